"""B1.3: the share of a lane that one beam carries."""

from typing import NamedTuple

from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas import distribution as f
from adbox_calc.model.keys import BeamLine
from adbox_calc.model.methods import Method
from adbox_calc.notation.common import greater, product, quotient
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import NONE
from adbox_calc.rating.section import Section
from adbox_calc.rating.torsion import torsion_constant


class Factors(NamedTuple):
    """The governing factors, and those of one lane without multiple presence, for special permits."""

    g_m: float
    g_m_permit: float
    g_v: float
    g_v_permit: float


class Distribution(NamedTuple):
    factors: Factors
    J: float
    d_e: float
    lanes: float


class Floor(NamedTuple):
    """The least factors that statics allows: with one lane loaded, and with all of them."""

    one: float
    every: float


def floor_of_statics(s: Sheet, lanes: float, N_b: float) -> Floor:
    """A further lane always adds more than the multiple presence factor takes away, so all are loaded."""
    one = every = s(
        f.equal_share,
        f.MULTIPLE_PRESENCE[0],
        1.0,
        N_b,
        name="g_min1",
        text="One lane, shared equally by all the beams",
    )
    if lanes > 1:
        m = f.MULTIPLE_PRESENCE[min(int(lanes), 4) - 1]
        every = s(f.equal_share, m, lanes, N_b, name="g_min2", text="All the lanes, shared equally")
    return Floor(one, every)


def _floored(
    s: Sheet, g: str, one: float, two: float | None, floor: Floor | None
) -> tuple[float, float | None]:
    if floor is None:
        return one, two
    one = s(greater, one, floor.one, name=f"{g}1_net", text="One lane, held to the floor of statics")
    if two:
        two = s(greater, two, floor.every, name=f"{g}2_net", text="Several lanes, held to that floor")
    return one, two


def _governing(
    s: Sheet, effect: str, r: float, one: float, two: float | None, presence_included: bool = True
) -> tuple[float, float]:
    name, words = "g_m" if effect == "moment" else "g_v", f"Distribution factor for {effect}"
    if two:
        g = s(f.governing_factor, r, one, two, name=name, text=words)
    else:
        g = s(product, r, one, name=name, text=words)
    if presence_included:
        return g, s(f.single_lane_factor, r, one, name=f"{name}_permit")
    s.note("No multiple presence factor is taken out of this formula: special permits take it whole.")
    return g, g


def _given(s: Sheet, effect: str, name: str, g: float, permit: float | None) -> tuple[float, float]:
    g = s.given(name, g, NONE, f"Distribution factor for {effect}, from the engineer's own analysis")
    if permit:
        return g, s.given(f"{name}_permit", permit, NONE, "The same for one lane without multiple presence")
    s.note("No one-lane factor is given, so special permits take this factor too.")
    return g, g


def _loosely_tied(s: Sheet, section: Section, J: float, lanes: float) -> float:
    if lanes > 6:
        message = f'"loose" cannot be rated with {lanes:g} design lanes. Allowed: up to 6, or a given factor.'
        raise InputError([Problem("distribution.connection", message)])
    mu = s.given("mu", 0.2, NONE, "Poisson's ratio", "LRFD 5.4.2.5")
    K_t = s(f.stiffness_constant, mu, section.composite.I, J)
    D_t = s(f.distribution_width, lanes, s(f.stiffness_parameter, K_t, section.layout.W, section.layout.L))
    return s(quotient, section.shape.b, D_t, name="g_m1", text="Interior beam, moment, any number of lanes")


def distribution(s: Sheet, line: BeamLine, section: Section, method: Method, exterior: bool) -> Distribution:
    layout, given, b, I = section.layout, line.distribution, section.shape.b, section.composite.I
    L = layout.L
    s.heading("Torsion constant and lanes")
    J = torsion_constant(s, section)
    if line.geometry.design_lanes:
        lanes = s.given("N_L", line.geometry.design_lanes, NONE, "Number of design lanes")
    else:
        lanes = s(f.design_lanes, layout.W_r)
    several = lanes > 1
    d_e = 0.0
    if exterior:
        t_w = section.shape.webs[0]
        d_e = s(f.web_to_barrier, t_w, layout.W_barrier) if method.barrier_offset else s(f.half_web, t_w)
    floor = None
    if method.statics_floor and not (given.moment and given.shear):
        floor = floor_of_statics(s, lanes, layout.N_b)

    s.heading("Moment")
    if given.moment:
        moment = _given(s, "moment", "g_m", given.moment, given.permit_moment)
    else:
        if loose := given.connection == "loose":
            one = _loosely_tied(s, section, J, lanes)
            two = one if several else None
        else:
            k_N = s(f.beam_count_factor, layout.N_b)
            one = s(f.moment_factor_one_lane, k_N, b, L, I, J)
            two = s(f.moment_factor_two_lanes, k_N, b, L, I, J) if several else None
        if exterior:
            one = s(f.exterior_moment_one_lane, d_e, one)
            two = two and s(f.exterior_moment_two_lanes, d_e, two)
        one, two = _floored(s, "g_m", one, two, floor)
        r_m = s(f.moment_skew_factor, layout.skew)
        moment = _governing(s, "moment", r_m, one, two, presence_included=not loose)

    s.heading("Shear")
    if given.shear:
        shear = _given(s, "shear", "g_v", given.shear, given.permit_shear)
    else:
        one = s(f.shear_factor_one_lane, b, L, I, J)
        two = s(f.shear_factor_two_lanes, b, L, I, J) if several else None
        if exterior:
            one = s(f.exterior_shear_one_lane, d_e, one)
            two = two and s(f.exterior_shear_two_lanes, d_e, b, two)
        one, two = _floored(s, "g_v", one, two, floor)
        shear = _governing(s, "shear", s(f.shear_skew_factor, L, section.shape.h, layout.skew), one, two)
    return Distribution(Factors(*moment, *shear), J, d_e, lanes)


def acting_alone(s: Sheet, shared: Factors) -> Factors:
    """The factors of a beam whose shear keys have failed."""
    m_1 = s.given(
        "m_1", f.MULTIPLE_PRESENCE[0], NONE, "Multiple presence factor for one lane", "LRFD 3.6.1.1.2"
    )
    return Factors._make(
        s(f.lone_beam_factor, 1.0 if "permit" in name else m_1, g, name=f"{name}_alone")
        for name, g in zip(Factors._fields, shared)
    )
