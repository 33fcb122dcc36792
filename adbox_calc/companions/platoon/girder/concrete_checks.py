"""A prestressed girder in flexure and in service."""

from adbox_calc.companions.platoon.factors import BESIDE_TRAFFIC, STRENGTH_I, adjacent_bias
from adbox_calc.companions.platoon.formulas import loads
from adbox_calc.companions.platoon.formulas.steel import plates_centroid
from adbox_calc.companions.platoon.girder.checks import Checker, factored_moment
from adbox_calc.companions.platoon.girder.keys import MomentSection, Pier
from adbox_calc.companions.platoon.girder.prestress import PrestressWithGains
from adbox_calc.companions.platoon.reliability import Dead
from adbox_calc.companions.platoon.strands import strand_limit
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import materials
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.common import difference, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import IN2, INCH, KSI
from adbox_calc.prestressed import flexure
from adbox_calc.prestressed.flexure import FlexuralResistance, TensionSteel
from adbox_calc.prestressed.girder import Girder
from adbox_calc.rating.loads import SERVICE_I, SERVICE_III
from adbox_calc.rating.results import CONCRETE_TENSION, FLEXURE, STRAND_STRESS


def positive_resistance(sheet: Sheet, girder: Girder) -> FlexuralResistance:
    """As in the report, all the strands act at their centroid."""
    f_c = flexure.weaker_concrete(sheet, girder)
    d_p = sheet(difference, girder.h_c, girder.steel.y_p, name="d_p", text="Depth of the strands")
    return flexure.approximate(sheet, sheet, girder, TensionSteel(girder.steel.A_p, d_p, d_p, 0.0, 0.0), f_c)


def negative_resistance(sheet: Sheet, girder: Girder, pier: Pier) -> FlexuralResistance:
    """The deck bars against the bottom flange."""
    rows = list(enumerate(pier.bars, 1))
    areas = [sheet.given(f"A_s{n}", row.area, IN2, f"Area of the deck bars in row {n}") for n, row in rows]
    heights = [sheet.given(f"y_s{n}", row.height, INCH, f"Height of row {n}") for n, row in rows]
    f_y = sheet.given("f_y", pier.yield_strength, KSI, "Yield strength of the deck bars")
    b = sheet.given("b_bf", pier.flange_width, INCH, "Width of the bottom flange")
    A_s = sheet(total, areas, name="A_s", text="Area of the deck bars")
    d_s = sheet(plates_centroid, areas, heights, A_s, name="d_s", text="Height of the deck bars above the soffit")
    resistance = flexure.negative(sheet, girder, A_s, d_s, f_y, b)
    if resistance.a > pier.flange_thickness:
        message = (
            f"{plain(pier.flange_thickness, INCH)} does not hold the stress block. "
            f"Allowed: {plain(resistance.a, INCH)} or more; a flanged section at the pier is not covered."
        )
        raise InputError([Problem("prestressed.pier.flange_thickness", message)])
    return resistance


def in_flexure(
    sheet: Sheet, by: Checker, section: MomentSection, resistance: FlexuralResistance, dead: Dead, live: list[float]
) -> None:
    C = sheet(rating.capacity, by.phi_cs, resistance.phi_f, resistance.M_n, name="C_M", text="Flexural capacity")
    by.rate(sheet, by.strength, (STRENGTH_I, FLEXURE, section), (C, factored_moment(sheet, dead)), live.__getitem__)


def in_service(
    sheet: Sheet,
    by: Checker,
    section: MomentSection,
    girder: Girder,
    prestress: PrestressWithGains,
    dead: Dead,
    live: list[float],
) -> float:
    """Service III, with the cross-check of each platoon beside traffic. Returns the tension limit."""
    assert by.file.prestressed
    sheet.heading(f"{SERVICE_III}: {section.name}", 2)
    severe = by.file.prestressed.strands.corrosion == "severe"
    f_t: float = sheet(materials.severe_tension_limit if severe else materials.tension_limit, girder.concrete.f_c)
    f_R = sheet(total, [prestress.f_pb, f_t], name="f_R", text="Stress resistance", clause="MBE 6A.5.4.1")
    M_dnc = sheet(total, [dead.girder, dead.noncomposite], name="M_dnc", text="Moment on the girder alone")
    f_D = sheet(rating.dead_load_stress, M_dnc, girder.bare.S, dead.composite, dead.surfacing, girder.composite.S)
    stress = by.stresses(sheet, live, girder.composite.S)
    by.rate(sheet, by.service, (SERVICE_III, CONCRETE_TENSION, section), (f_R, f_D), stress)

    beside = [(level, rated) for level, rated in zip(by.service[1:], by.on.platoons) if rated.factors.alone]
    if beside:
        sheet.heading("Cross-check, with the adjacent lane explicit", 2)
        g_m, g_1 = by.on.g.g_m, by.on.g.g_m_permit
        M_adj = sheet(loads.adjacent_moment_from_girder, adjacent_bias(sheet, by.on.L), g_m, g_1, live[0])
        f_D = sheet(loads.stress_with_adjacent_lane, f_D, beside[0][1].factors.alone, M_adj, girder.composite.S)
        levels = [level._replace(gamma=rated.factors.alone_own) for level, rated in beside]
        by.rate(sheet, levels, (SERVICE_III, BESIDE_TRAFFIC, section), (f_R, f_D), stress)
    return f_t


def strand_stress(sheet: Sheet, by: Checker, section: MomentSection, M_n: float, dead: Dead, live: list[float]) -> None:
    for level, rated in zip(by.service[1:], by.on.platoons):
        sheet.heading(f"{SERVICE_I}: {section.name}, {level.label}", 2)
        one_lane = by.on.g if rated.platoon.one_lane else None
        RF, ratio = strand_limit(sheet, M_n, dead, live[level.number], one_lane, level.tag)
        by.record(level, SERVICE_I, STRAND_STRESS, section, RF, float(ratio))
