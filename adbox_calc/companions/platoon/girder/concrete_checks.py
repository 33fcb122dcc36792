"""A prestressed girder in flexure and in service."""

from typing import NamedTuple

from adbox_calc.companions.platoon.factors import BESIDE_TRAFFIC, STRENGTH_I, adjacent_bias
from adbox_calc.companions.platoon.formulas import concrete as f
from adbox_calc.companions.platoon.formulas import loads
from adbox_calc.companions.platoon.formulas.steel import plates_centroid
from adbox_calc.companions.platoon.girder.checks import Checker, factored_moment
from adbox_calc.companions.platoon.girder.keys import MomentSection, Pier
from adbox_calc.companions.platoon.girder.prestress import Girder, Prestress
from adbox_calc.companions.platoon.reliability import Dead
from adbox_calc.companions.platoon.strands import strand_limit
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import flexure, materials
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.common import difference, lesser, product, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import IN2, INCH, KSI
from adbox_calc.prestressed.flexure import Tension, refuse_if_over_reinforced
from adbox_calc.rating.loads import SERVICE_I, SERVICE_III
from adbox_calc.rating.results import CONCRETE_TENSION, FLEXURE, STRAND_STRESS


class Bent(NamedTuple):
    """A flexural resistance, with the depth and the area of its tension steel."""

    M_n: float
    phi_f: float
    a: float
    d: float
    A_s: float = 0.0


def sagging(sheet: Sheet, g: Girder) -> Bent:
    t, deck = g.tendons, g.deck
    f_c = sheet(lesser, deck.f_c, g.f_c, name="f_c_min", text="The weaker concrete of girder and deck")
    f_blk = sheet(product, sheet(flexure.stress_block_intensity, f_c), f_c, name="f_blk", text="Stress in the block")
    beta_1 = sheet(flexure.stress_block_ratio, f_c)
    k = sheet(flexure.strand_type_factor, sheet(product, 0.9, t.f_pu, name="f_py", text="Yield strength"), t.f_pu)
    d_p = sheet(difference, g.h_c, t.y_p, name="d_p", text="Depth of the strands")
    values = t.A_ps, t.f_pu, 0.0, f_blk, beta_1, deck.b, k, d_p
    tag = "_rect" * (flanged := beta_1 * flexure.neutral_axis_rectangular.raw(*values) > deck.t_s)
    c = sheet(flexure.neutral_axis_rectangular, *values, name=f"c{tag}")
    a = sheet(product, beta_1, c, name=f"a{tag}", text="Depth of the stress block")
    if sheet(flexure.block_below_flange, a, deck.t_s):
        sheet.note("Below the deck only the width of the web is counted, which is on the safe side.")
        C_f = sheet(flexure.overhang_force, f_blk, deck.b, g.b_w, deck.t_s)
        c = sheet(flexure.neutral_axis_flanged, t.A_ps, t.f_pu, 0.0, C_f, f_blk, beta_1, g.b_w, k, d_p)
        a = sheet(product, beta_1, c, name="a", text="Depth of the stress block")
    try:
        refuse_if_over_reinforced(c, Tension(t.A_ps, d_p, d_p, 0.0, 0.0))
    except InputError as error:
        raise InputError([Problem("prestressed.strands", error.problems[0].message)]) from None
    T_ps = sheet(
        product, t.A_ps, sheet(flexure.strand_stress, t.f_pu, k, c, d_p), name="T_ps", text="Force in the strands"
    )
    M_n = sheet(flexure.nominal_moment, [T_ps], [d_p], a, name="M_web" if flanged else "M_n")
    if flanged:
        M_n = sheet(flexure.flanged_moment, M_n, C_f, a, deck.t_s)
    return Bent(M_n, sheet(flexure.flexure_resistance_factor, sheet(flexure.section_strain, d_p, c)), a, d_p)


def hogging(sheet: Sheet, g: Girder, pier: Pier) -> Bent:
    """The deck bars against the bottom flange. The strands are left out."""
    rows = list(enumerate(pier.bars, 1))
    areas = [sheet.given(f"A_s{n}", row.area, IN2, f"Area of the deck bars in row {n}") for n, row in rows]
    heights = [sheet.given(f"y_s{n}", row.height, INCH, f"Height of row {n}") for n, row in rows]
    f_y = sheet.given("f_y", pier.yield_strength, KSI, "Yield strength of the deck bars")
    b = sheet.given("b_bf", pier.flange_width, INCH, "Width of the bottom flange")
    A_s = sheet(total, areas, name="A_s", text="Area of the deck bars")
    d_s = sheet(plates_centroid, areas, heights, A_s, name="d_s", text="Height of the deck bars above the soffit")
    T_s = sheet(product, A_s, f_y, name="T_s", text="Force in the bars")
    alpha_1 = sheet(flexure.stress_block_intensity, g.f_c, name="alpha_1neg")
    a = sheet(f.bar_block_depth, T_s, alpha_1, g.f_c, b, name="a_neg")
    if a > pier.flange_thickness:
        message = (
            f"{plain(pier.flange_thickness, INCH)} does not hold the stress block. "
            f"Allowed: {plain(a, INCH)} or more; a flanged section at the pier is not covered."
        )
        raise InputError([Problem("prestressed.pier.flange_thickness", message)])
    beta_1 = sheet(flexure.stress_block_ratio, g.f_c, name="beta_1neg")
    c = sheet(f.block_axis, a, beta_1, name="c_neg")
    phi_f = sheet(
        f.reinforced_resistance_factor, sheet(flexure.section_strain, d_s, c, name="epsilon_neg"), name="phi_neg"
    )
    return Bent(sheet(flexure.nominal_moment, [T_s], [d_s], a, name="M_n_neg"), phi_f, a, d_s, A_s)


def in_flexure(sheet: Sheet, by: Checker, section: MomentSection, bent: Bent, dead: Dead, live: list[float]) -> None:
    C = sheet(rating.capacity, by.phi_cs, bent.phi_f, bent.M_n, name="C_M", text="Flexural capacity")
    by.rate(sheet, by.strength, (STRENGTH_I, FLEXURE, section), (C, factored_moment(sheet, dead)), live.__getitem__)


def in_service(
    sheet: Sheet, by: Checker, section: MomentSection, g: Girder, p: Prestress, dead: Dead, live: list[float]
) -> float:
    """Service III, with the cross-check of each platoon beside traffic. Returns the tension limit."""
    assert by.file.prestressed
    sheet.heading(f"{SERVICE_III}: {section.name}", 2)
    severe = by.file.prestressed.strands.corrosion == "severe"
    f_t: float = sheet(materials.severe_tension_limit if severe else materials.tension_limit, g.f_c)
    f_R = sheet(total, [p.f_pb, f_t], name="f_R", text="Stress resistance", clause="MBE 6A.5.4.1")
    M_dnc = sheet(total, list(dead[:2]), name="M_dnc", text="Moment on the girder alone")
    f_D = sheet(rating.dead_load_stress, M_dnc, g.bare.S, dead.composite, dead.surfacing, g.composite.S)
    stress = by.stresses(sheet, live, g.composite.S)
    by.rate(sheet, by.service, (SERVICE_III, CONCRETE_TENSION, section), (f_R, f_D), stress)

    beside = [(level, rated) for level, rated in zip(by.service[1:], by.on.platoons) if rated.factors.alone]
    if beside:
        sheet.heading("Cross-check, with the adjacent lane explicit", 2)
        g_m, g_1 = by.on.g[:2]
        M_adj = sheet(loads.adjacent_moment_from_girder, adjacent_bias(sheet, by.on.L), g_m, g_1, live[0])
        f_D = sheet(loads.stress_with_adjacent_lane, f_D, beside[0][1].factors.alone, M_adj, g.composite.S)
        levels = [level._replace(gamma=rated.factors.alone_own) for level, rated in beside]
        by.rate(sheet, levels, (SERVICE_III, BESIDE_TRAFFIC, section), (f_R, f_D), stress)
    return f_t


def strand_stress(sheet: Sheet, by: Checker, section: MomentSection, M_n: float, dead: Dead, live: list[float]) -> None:
    for level, rated in zip(by.service[1:], by.on.platoons):
        sheet.heading(f"{SERVICE_I}: {section.name}, {level.label}", 2)
        one_lane = by.on.g if rated.platoon.one_lane else None
        RF, ratio = strand_limit(sheet, M_n, dead, live[level.number], one_lane, level.tag)
        by.record(level, SERVICE_I, STRAND_STRESS, section, RF, float(ratio))
