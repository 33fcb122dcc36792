"""A prestressed girder: its composite section, and its prestress on gross sections."""

from typing import NamedTuple

from adbox_calc.box_beam.section import Gross
from adbox_calc.companions.platoon.factors import Scenario
from adbox_calc.companions.platoon.formulas import concrete as f
from adbox_calc.companions.platoon.formulas.steel import plates_centroid, plates_inertia
from adbox_calc.companions.platoon.girder.keys import GirderFile, Prestressed
from adbox_calc.companions.platoon.girder.live_load import Slab
from adbox_calc.companions.platoon.reliability import Dead
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import losses, materials
from adbox_calc.formulas.statics import section as geometry
from adbox_calc.notation.common import difference, product, quotient, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DAY, IN2, IN4, INCH, KCF, KSI, NONE, PERCENT


class Tendons(NamedTuple):
    """The straight strands, the harped ones (of no area if there are none), and all of them at midspan."""

    f_pu: float
    E_p: float
    A_st: float
    y_st: float
    A_h: float
    y_mid: float
    A_ps: float
    y_p: float


class Girder(NamedTuple):
    deck: Slab
    h: float
    h_c: float
    y_d: float
    b_w: float
    f_c: float
    f_ci: float
    E_c: float
    E_ci: float
    bare: Gross
    composite: Gross
    tendons: Tendons


def _tendons(sheet: Sheet, girder: Prestressed) -> Tendons:
    given = girder.strands
    f_pu = sheet.given("f_pu", given.tensile_strength, KSI, "Strength of the strand", given.source("tensile_strength"))
    E_p = sheet.given("E_p", given.modulus, KSI, "Modulus of the strand", given.source("modulus"))
    one = sheet.given("A_strand", given.area, IN2, "Area of one strand")
    counts = [sheet.given(f"N_{n}", row.count, NONE, f"Strands in row {n}") for n, row in enumerate(given.straight, 1)]
    heights = [sheet.given(f"y_{n}", row.height, INCH, f"Height of row {n}") for n, row in enumerate(given.straight, 1)]
    N_h = y_mid = A_h = 0.0
    if given.harped:
        N_h = sheet.given("N_h", given.harped.count, NONE, "Harped strands")
        y_mid = sheet.given(
            "y_mid", given.harped.middle_height, INCH, "Height of the harped strands between the harp points"
        )
    y_p = given.centroid_height and sheet.given(
        "y_p", given.centroid_height, INCH, "Centroid of all strands, at midspan"
    )
    areas = [sheet(product, N, one, name=f"A_{n}", text=f"Area of row {n}") for n, N in enumerate(counts, 1)]
    A_ps = A_st = sheet(total, areas, name="A_st", text="Area of the straight strands")
    y_st = sheet(plates_centroid, areas, heights, A_st, name="y_st", text="Centroid of the straight strands")
    if given.harped:
        A_h = sheet(product, N_h, one, name="A_h", text="Area of the harped strands")
        A_ps = sheet(total, [A_st, A_h], name="A_ps", text="Area of all strands")
        y_p = y_p or sheet(
            geometry.combined_centroid, A_st, y_st, A_h, y_mid, name="y_p", text="Centroid of all strands"
        )
    return Tendons(f_pu, E_p, A_st, y_st, A_h, y_mid, A_ps, y_p or y_st)


def section(sheet: Sheet, girder: Prestressed, deck: Slab) -> Girder:
    sheet.heading("The girder")
    h = sheet.given("h", girder.height, INCH, "Depth of the girder")
    A_g = sheet.given("A_g", girder.area, IN2, "Area of the girder")
    I_g = sheet.given("I_g", girder.inertia, IN4, "Moment of inertia of the girder")
    y_b = sheet.given("y_b", girder.centroid_height, INCH, "Centroid of the girder, above the soffit")
    b_tf = sheet.given("b_tf", girder.top_flange_width, INCH, "Width of the top flange and the haunch")
    b_w = sheet.given("b_w", girder.web_width, INCH, "Width of the web")
    f_c = sheet.given("f_c", girder.concrete_strength, KSI, "Strength of the girder's concrete")
    f_ci = sheet.given("f_ci", girder.strength_at_transfer, KSI, "Strength at transfer")
    w_c = sheet.given("w_c", girder.unit_weight, KCF, "Unit weight of the girder")
    E_c = sheet(materials.current_concrete_modulus, 1.0, w_c, f_c)
    E_ci = sheet(materials.current_concrete_modulus, 1.0, w_c, f_ci, name="E_ci", text="Modulus at transfer")
    bare = Gross(A_g, I_g, y_b, sheet(geometry.section_modulus, I_g, y_b, name="S_b", text="Modulus at the soffit"))

    sheet.heading("The composite section")
    n = sheet(quotient, deck.E, E_c, name="n", text="Modular ratio of the deck")
    A_d = sheet(geometry.transformed_deck_area, n, deck.b, deck.t_s)
    A_f = sheet(geometry.transformed_deck_area, n, b_tf, deck.t_h, name="A_f", text="Area of the haunch, transformed")
    h_d = sheet(total, [h, deck.t_h], name="h_d", text="Underside of the deck")
    y_d = sheet(geometry.centre_height, h_d, deck.t_s, name="y_d", text="Centre of the deck")
    y_f = sheet(geometry.centre_height, h, deck.t_h, name="y_f", text="Centre of the haunch")
    h_c = sheet(total, [h_d, deck.t_s], name="h_c", text="Depth of the composite section")
    A_c = sheet(total, [A_g, A_d, A_f], name="A_c", text="Area of the composite section")
    y_bc = sheet(plates_centroid, [A_g, A_d, A_f], [y_b, y_d, y_f], A_c, name="y_bc")
    I_f = sheet(
        plates_inertia, [A_f], [deck.t_h], [y_f], y_bc, name="I_f", text="Inertia of the haunch about that centroid"
    )
    I_d = sheet(
        geometry.composite_inertia,
        I_g,
        A_g,
        y_b,
        A_d,
        deck.t_s,
        y_d,
        y_bc,
        name="I_gd",
        text="Inertia of girder and deck about it",
    )
    I_c = sheet(total, [I_d, I_f], name="I_c", text="Inertia of the composite section")
    S_bc = sheet(geometry.section_modulus, I_c, y_bc, name="S_bc", text="Composite modulus at the soffit")
    sheet.heading("The strands")
    composite = Gross(A_c, I_c, y_bc, S_bc)
    return Girder(deck, h, h_c, y_d, b_w, f_c, f_ci, E_c, E_ci, bare, composite, _tendons(sheet, girder))


class Prestress(NamedTuple):
    f_pi: float
    e_nc: float
    e_c: float
    M_sup: float
    refined_loss: float  # less the gain under dead load, however the girder was designed
    f_dead: float  # the effective prestress without the gain under live load
    f_pb: float


class _Stage(NamedTuple):
    """What the long-term loss starts from."""

    H: float
    ES: float
    k_f: float
    rho_g: float
    e_nc: float
    e_c: float
    M_nc: float
    M_sup: float


def _deck_shrinkage(
    sheet: Sheet, file: GirderFile, g: Girder, e_c: float, humidity: tuple[float, float], k_td: float
) -> float:
    """The stress that it leaves at the strands."""
    deck, (k_hs, k_hc) = g.deck, humidity
    sheet.note("As in the report's examples, the deck takes the girder's time factor, and is loaded at 1 day.")
    if given := file.deck.initial_strength:
        f_ci = sheet.given("f_ci_deck", given, KSI, "Strength of the deck when it starts to shrink")
    else:
        f_ci = sheet(product, 0.8, deck.f_c, name="f_ci_deck", text="Strength of the deck when it starts to shrink")
    k_f = sheet(losses.strength_factor, f_ci, name="k_f_deck")
    k_s = sheet(
        losses.size_factor, sheet(quotient, deck.t_s, 2.0, name="VS_deck", text="Volume over surface"), name="k_s_deck"
    )
    strain = sheet(losses.shrinkage_strain, k_s, k_hs, k_f, k_td, name="epsilon_deck", text="Shrinkage of the deck")
    creep = sheet(losses.creep_coefficient, k_s, k_hc, k_f, k_td, 1.0, name="psi_deck", text="Creep of the deck")
    P_sh = sheet(losses.deck_shrinkage_force, strain, deck.b, deck.t_s, deck.E, creep)
    e_d = sheet(difference, g.y_d, g.composite.y, name="e_d", text="Eccentricity of the deck")
    return sheet(losses.deck_shrinkage_stress, P_sh, g.composite.A, e_c, e_d, g.composite.I)


def _refined(sheet: Sheet, file: GirderFile, given: Prestressed, g: Girder, at: _Stage, name: str) -> float:
    ages, E_p = given.losses, g.tendons.E_p
    t_i, t_d, t_f = (
        sheet.given(symbol, getattr(ages, key), DAY, words, ages.source(key))
        for symbol, key, words in (
            ("t_i", "age_at_transfer", "Age at transfer"),
            ("t_d", "age_at_deck", "Age when the deck is placed"),
            ("t_f", "final_age", "Final age"),
        )
    )
    R = sheet.given("Delta_f_pR", 1.2, KSI, "Relaxation, in each of the two periods", "LRFD 5.9.3.4.2c")
    k_s = sheet(losses.size_factor, sheet.given("VS", given.volume_to_surface, INCH, "Volume over surface"))
    k_hs, k_hc = sheet(losses.shrinkage_humidity_factor, at.H), sheet(losses.creep_humidity_factor, at.H)

    def period(tag: str, start: float, end: float, words: str) -> tuple[float, float]:
        k_td = sheet(losses.time_factor, end, start, g.f_ci, name=f"k_td_{tag}", text=f"Time factor, {words}")
        return k_td, sheet(losses.creep_coefficient, k_s, k_hc, at.k_f, k_td, start, name=f"psi_{tag}")

    (k_di, psi_di), (k_fi, psi_fi) = period("di", t_i, t_d, "to the deck"), period("fi", t_i, t_f, "in all")
    k_fd, psi_fd = period("fd", t_d, t_f, "after the deck")
    to_deck = sheet(losses.shrinkage_strain, k_s, k_hs, at.k_f, k_di, name="epsilon_di", text="Shrinkage to the deck")
    in_all = sheet(losses.shrinkage_strain, k_s, k_hs, at.k_f, k_fi, name="epsilon_fi", text="Shrinkage in all")
    K_id = sheet(losses.section_coefficient, E_p, g.E_ci, at.rho_g, psi_fi, name="K_id")
    parts = [
        sheet(losses.early_shrinkage_loss, to_deck, E_p, K_id),
        sheet(losses.early_creep_loss, at.ES, psi_di, K_id),
        R,
    ]
    early = sheet(total, parts, name="Delta_f_pid", text="Loss before the deck")
    rho_c = sheet(losses.strand_restraint, g.tendons.A_ps, g.composite.A, at.e_c, g.composite.I, name="rho_c")
    K_df = sheet(losses.section_coefficient, E_p, g.E_ci, rho_c, psi_fi, name="K_df", clause="LRFD 5.9.3.4.3a")
    SD = sheet(losses.late_shrinkage_loss, in_all, to_deck, E_p, K_df)
    later = at.M_nc, at.e_nc, g.bare.I, at.M_sup, at.e_c, g.composite.I
    change = sheet(losses.stress_change_at_strands, early, at.rho_g, *later)
    CD = sheet(losses.late_creep_loss, at.ES, psi_fi, psi_di, K_df, E_p, g.E_c, change, psi_fd)
    stress = _deck_shrinkage(sheet, file, g, at.e_c, (k_hs, k_hc), k_fd)
    SS = sheet(losses.deck_shrinkage_gain, E_p, g.E_c, stress, K_df, psi_fd)
    return sheet(total, [early, SD, CD, R, SS], name=name, text="Long-term loss", clause="LRFD 5.9.3.4.1")


def prestress(
    sheet: Sheet, file: GirderFile, g: Girder, scenario: Scenario, dead: Dead, design_load: tuple[float, float]
) -> Prestress:
    """``design_load`` is the service factor on HL-93, and its moment."""
    given, t = file.prestressed, g.tendons
    assert given
    sheet.note("The girder was designed as {}: {}.", scenario.name, scenario.words)
    H = sheet.given("H", given.losses.humidity, PERCENT, "Relative humidity", given.losses.source("humidity"))
    f_pi = sheet(product, 0.75, t.f_pu, name="f_pi", text="Stress just before transfer", clause="LRFD 5.9.2.2")
    e_nc = sheet(difference, g.bare.y, t.y_p, name="e_nc", text="Eccentricity on the girder")
    e_c = sheet(difference, g.composite.y, t.y_p, name="e_c", text="Eccentricity on the composite section")
    M_sup = sheet(total, [dead.composite, dead.surfacing], name="M_sup", text="Superimposed moment")
    rho_g = sheet(losses.strand_restraint, t.A_ps, g.bare.A, e_nc, g.bare.I, name="rho_g")
    ES = sheet(f.direct_elastic_shortening, rho_g, f_pi, dead.girder, e_nc, g.bare.I, g.E_ci, t.E_p)
    stage = _Stage(H, ES, sheet(losses.strength_factor, g.f_ci), rho_g, e_nc, e_c, dead.noncomposite, M_sup)

    approximate = scenario.losses == "approximate"
    sheet.heading("Refined long-term loss" + ", for the simulation only" * approximate)
    LT = refined = _refined(sheet, file, given, g, stage, "Delta_f_pLT" + "_ref" * approximate)
    if approximate:
        sheet.heading("Approximate long-term loss")
        R = sheet.given("Delta_f_pR_all", 2.4, KSI, "Relaxation", "LRFD 5.9.3.3")
        gamma_h = sheet(losses.approximate_humidity_factor, H)
        LT = sheet(losses.approximate_loss, f_pi, t.A_ps, g.bare.A, gamma_h, stage.k_f, R)

    sheet.heading("Elastic gains and effective prestress")
    gain = sheet(f.dead_load_gain, t.E_p, g.E_c, dead.noncomposite, e_nc, g.bare.I, M_sup, e_c, g.composite.I)
    whole = sheet(total, [ES, refined], name="Delta_f_pT", text="Refined loss, with elastic shortening")
    net = sheet(difference, whole, gain, name="Delta_f_s", text="Less the gain: the loss that is simulated")
    f_pe = f_dead = sheet(losses.effective_prestress, f_pi, ES, LT, name="f_p0" if scenario.gains else "f_pe")
    if scenario.gains:
        f_dead = sheet(total, [f_pe, gain], name="f_pD", text="With the gain under dead load")
        live = sheet(f.live_load_gain, t.E_p, g.E_c, *design_load, e_c, g.composite.I)
        f_pe = sheet(total, [f_dead, live], name="f_pe", text="Effective prestress, with both gains")
    if not (0 < f_dead and f_pe < 0.9 * t.f_pu and e_nc > 0):
        message = (
            f"with the dead load moments leave {plain(f_pe, KSI)} at an eccentricity of {plain(e_nc, INCH)}. "
            f"Allowed: over 0 and under {plain(0.9 * t.f_pu, KSI)}, below the girder's centroid."
        )
        raise InputError([Problem("prestressed.strands", message)])
    P_e = sheet(product, t.A_ps, f_pe, name="P_e", text="Effective prestress force")
    f_pb = sheet(losses.soffit_prestress, P_e, g.bare.A, e_nc, g.bare.S)
    return Prestress(f_pi, e_nc, e_c, M_sup, net, f_dead, f_pb)
