"""The share of a lane that one beam carries."""

from typing import NamedTuple

from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.properties import Distribution
from adbox_calc.box_beam.section import Layout, Section
from adbox_calc.box_beam.torsion import torsion_constant
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import distribution as f
from adbox_calc.formulas.lrfd.values import MULTIPLE_PRESENCE, POISSON
from adbox_calc.notation.common import greater, product, quotient
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import NONE
from adbox_calc.rating.loads import DistributionFactors


class Floor(NamedTuple):
    """The least factors that statics allows: with one lane loaded, and with all of them."""

    one: float
    every: float


def floor_of_statics(sheet: Sheet, lanes: float, N_b: float) -> Floor:
    """A further lane always adds more than the multiple presence factor takes away, so all are loaded."""
    one = every = sheet(
        f.equal_share, MULTIPLE_PRESENCE[1], 1.0, N_b, name="g_min1", text="One lane, shared equally by all the beams"
    )
    if lanes > 1:
        m = MULTIPLE_PRESENCE[min(int(lanes), 4)]
        every = sheet(f.equal_share, m, lanes, N_b, name="g_min2", text="All the lanes, shared equally")
    return Floor(one, every)


def _floored(sheet: Sheet, g: str, one: float, two: float | None, floor: Floor | None) -> tuple[float, float | None]:
    if floor is None:
        return one, two
    one = sheet(greater, one, floor.one, name=f"{g}1_net", text="One lane, at least the equal share")
    if two:
        two = sheet(greater, two, floor.every, name=f"{g}2_net", text="Several lanes, at least the equal share")
    return one, two


def _with_unlike_beams(sheet: Sheet, layout: Layout, r: float, name: str) -> float:
    if layout.unlike is None:
        return r
    return sheet(product, layout.unlike.k_u, r, name=name, text="With the factor for beams that differ")


def _governing(
    sheet: Sheet, effect: str, r: float, one: float, two: float | None, presence_included: bool = True
) -> tuple[float, float]:
    name, words = "g_m" if effect == "moment" else "g_v", f"Distribution factor for {effect}"
    if two:
        g = sheet(f.governing_factor, r, one, two, name=name, text=words)
    else:
        g = sheet(product, r, one, name=name, text=words)
    if presence_included:
        return g, sheet(f.single_lane_factor, r, one, name=f"{name}_permit")
    sheet.note("No multiple presence factor is taken out of this formula: special permits take it whole.")
    return g, g


def _given(sheet: Sheet, effect: str, name: str, g: float, permit: float | None) -> tuple[float, float]:
    g = sheet.given(name, g, NONE, f"Distribution factor for {effect}, from the engineer's own analysis")
    if permit:
        return g, sheet.given(f"{name}_permit", permit, NONE, "The same for one lane without multiple presence")
    sheet.note("No one-lane factor is given, so special permits take this factor too.")
    return g, g


def _loosely_tied(sheet: Sheet, section: Section, J: float, lanes: float) -> float:
    if lanes > 6:
        message = f'"loose" cannot be rated with {lanes:g} design lanes. Allowed: up to 6, or a given factor.'
        raise InputError([Problem("distribution.connection", message)])
    mu = sheet.look_up(POISSON)
    K_t = sheet(f.stiffness_constant, mu, section.composite.I, J)
    D_t = sheet(f.distribution_width, lanes, sheet(f.stiffness_parameter, K_t, section.layout.W, section.layout.L))
    return sheet(quotient, section.shape.spacing, D_t, name="g_m1", text="Interior beam, moment, any number of lanes")


def distribution(sheet: Sheet, rated: RatedBeam, section: Section, method: Method) -> Distribution:
    inputs, exterior = rated.inputs, rated.position == "exterior"
    layout, given, b, I = section.layout, inputs.distribution, section.shape.spacing, section.composite.I
    L = layout.L
    sheet.heading("Torsion constant and lanes")
    J = torsion_constant(sheet, section)
    if inputs.geometry.design_lanes:
        lanes = sheet.given("N_L", inputs.geometry.design_lanes, NONE, "Number of design lanes")
    else:
        lanes = sheet(f.design_lanes, layout.W_r)
    several = lanes > 1
    d_e = 0.0
    if exterior:
        t_w = section.shape.webs[0]
        d_e = (
            sheet(f.web_to_barrier, t_w, layout.barrier_beside(rated))
            if method.barrier_offset
            else sheet(f.half_web, t_w)
        )
    floor = None
    if method.statics_floor and not (given.moment and given.shear):
        floor = floor_of_statics(sheet, lanes, layout.N_b)

    sheet.heading("Moment")
    if given.moment:
        moment = _given(sheet, "moment", "g_m", given.moment, given.permit_moment)
    else:
        if loose := given.connection == "loose":
            one = _loosely_tied(sheet, section, J, lanes)
            two = one if several else None
        else:
            k_N = sheet(f.beam_count_factor, layout.N_b)
            one = sheet(f.moment_factor_one_lane, k_N, b, L, I, J)
            two = sheet(f.moment_factor_two_lanes, k_N, b, L, I, J) if several else None
        if exterior:
            one = sheet(f.exterior_moment_one_lane, d_e, one)
            two = two and sheet(f.exterior_moment_two_lanes, d_e, two)
        one, two = _floored(sheet, "g_m", one, two, floor)
        r_m = _with_unlike_beams(sheet, layout, sheet(f.moment_skew_factor, layout.skew), "r_m_u")
        moment = _governing(sheet, "moment", r_m, one, two, presence_included=not loose)

    sheet.heading("Shear")
    if given.shear:
        shear = _given(sheet, "shear", "g_v", given.shear, given.permit_shear)
    else:
        one = sheet(f.shear_factor_one_lane, b, L, I, J)
        two = sheet(f.shear_factor_two_lanes, b, L, I, J) if several else None
        if exterior:
            one = sheet(f.exterior_shear_one_lane, d_e, one)
            two = two and sheet(f.exterior_shear_two_lanes, d_e, b, two)
        one, two = _floored(sheet, "g_v", one, two, floor)
        r_v = _with_unlike_beams(sheet, layout, sheet(f.shear_skew_factor, L, section.shape.h, layout.skew), "r_v_u")
        shear = _governing(sheet, "shear", r_v, one, two)
    return Distribution(DistributionFactors(*moment, *shear), J, d_e, lanes)
