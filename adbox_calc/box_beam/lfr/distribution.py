"""The share of a lane that one beam carries: S/D, the same for every beam, for moment and for shear."""

from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.properties import Distribution
from adbox_calc.box_beam.section import Section
from adbox_calc.box_beam.torsion import torsion_constant
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd.distribution import (
    design_lanes,
    equal_share,
    stiffness_constant,
    stiffness_parameter,
    web_to_barrier,
)
from adbox_calc.formulas.lrfd.values import POISSON
from adbox_calc.formulas.standard.live_load import wheel_line_width
from adbox_calc.formulas.standard.values import LOADED_LANES
from adbox_calc.formulas.statics.sharing import unlike_width_factor
from adbox_calc.notation.common import greater, product, quotient
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import NONE
from adbox_calc.rating.loads import DistributionFactors

_MOST_LANES = 6


def floor_of_statics(sheet: Sheet, lanes: float, N_b: float) -> float:
    """A further lane always adds more than the reduction takes away, so all are loaded."""
    return sheet(equal_share, LOADED_LANES[min(max(int(lanes), 1), 4)], lanes, N_b, text="All lanes, shared equally")


def _by_formula(sheet: Sheet, section: Section, J: float, lanes: float) -> tuple[float, float]:
    """The share by S/D, and the least that statics allows."""
    if lanes > _MOST_LANES:
        message = (
            f"{lanes:g} design lanes are beyond S/D. "
            f"Allowed: up to {_MOST_LANES}, or give distribution.moment and distribution.shear."
        )
        raise InputError([Problem("geometry.design_lanes", message)])
    layout = section.layout
    K_t = sheet(stiffness_constant, sheet.look_up(POISSON), section.composite.I, J, text="Stiffness constant")
    D_w = sheet(wheel_line_width, lanes, sheet(stiffness_parameter, K_t, layout.W, layout.L))
    wheels = sheet(
        quotient, section.shape.spacing, D_w, name="g_wheel", text="S/D, in lines of wheels", clause="STD 3.23.4.3"
    )
    if layout.unlike:
        k_w = sheet(unlike_width_factor, *layout.unlike.beside_the_mean)
        wheels = sheet(product, k_w, wheels, name="g_wheel_u", text="With the factor for beams that differ")
    g_lane = sheet(quotient, wheels, 2.0, name="g_lane", text="S/D, in lanes")
    return g_lane, floor_of_statics(sheet, lanes, layout.sharing)


def distribution(sheet: Sheet, rated: RatedBeam, section: Section, method: Method) -> Distribution:
    inputs, given = rated.inputs, rated.inputs.distribution
    sheet.heading("Torsion constant and lanes")
    J = torsion_constant(sheet, section)
    if inputs.geometry.design_lanes:
        lanes = sheet.given("N_L", inputs.geometry.design_lanes, NONE, "Number of design lanes")
    else:
        lanes = sheet(design_lanes, section.layout.W_r)
    sheet.heading("Moment and shear")
    shares = (0.0, 0.0) if given.moment and given.shear else _by_formula(sheet, section, J, lanes)

    def factor(name: str, effect: str, own: float | None) -> float:
        words = f"Distribution factor for {effect}"
        if own:
            return sheet.given(name, own, NONE, f"{words}, from the engineer's own analysis")
        return sheet(greater, *shares, name=name, text=words)

    g_m, g_v = factor("g_m", "moment", given.moment), factor("g_v", "shear", given.shear)
    t_w, W_barrier = section.shape.webs[0], section.layout.barrier_beside(rated)
    d_e = sheet.silent(web_to_barrier, t_w, W_barrier)  # only for the range of sharing dead load
    return Distribution(DistributionFactors(g_m, g_m, g_v, g_v), J, d_e, lanes)
