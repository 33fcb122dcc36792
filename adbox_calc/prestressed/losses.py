"""The loss of prestress at midspan."""

from typing import NamedTuple

from adbox_calc.box_beam.dead_load import DeadEffects
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.section import Gross, Section
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import losses as f
from adbox_calc.formulas.lrfd import values
from adbox_calc.formulas.statics import section as geometry
from adbox_calc.notation.common import difference, product, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DAY, KSI, PERCENT


class Transformed(NamedTuple):
    A: float
    I: float
    y: float
    e: float  # of the strands


class Prestress(NamedTuple):
    f_pi: float
    long_term_loss: float
    f_pe: float
    f_pb: float
    bare: Transformed
    S_btf: float
    S_btc: float
    f_shrinkage: float | None  # soffit tension from the deck's shrinkage, where it is counted


class _Climate(NamedTuple):
    H: float
    t_i: float
    t_d: float
    t_f: float


def _transformed(sheet: Sheet, section: Section, gross: Gross, m: float, tag: str, which: str) -> Transformed:
    steel = section.steel
    areas, heights = [row.area for row in steel.strands], [row.height for row in steel.strands]
    A = sheet(geometry.transformed_area, gross.A, m, steel.A_p, name=f"A_{tag}", text=f"Transformed area, {which}")
    y = sheet(geometry.transformed_centroid, gross.A, gross.y, m, steel.A_p, steel.y_p, A, name=f"y_{tag}")
    I = sheet(geometry.transformed_inertia, gross.I, gross.A, gross.y, y, m, areas, heights, name=f"I_{tag}")
    return Transformed(A, I, y, sheet(difference, y, steel.y_p, name=f"e_{tag}", text="Eccentricity of the strands"))


def _climate(sheet: Sheet, inputs: BeamInput) -> _Climate:
    given = inputs.losses
    return _Climate(
        sheet.given("H", given.humidity, PERCENT, "Relative humidity", given.source("humidity")),
        sheet.given("t_i", given.age_at_transfer, DAY, "Age at transfer", given.source("age_at_transfer")),
        sheet.given("t_d", given.age_at_deck, DAY, "Age when the deck is placed", given.source("age_at_deck")),
        sheet.given("t_f", given.final_age, DAY, "Final age", given.source("final_age")),
    )


def _deck_shrinkage(sheet: Sheet, section: Section, age: _Climate, k_hs: float, k_hc: float) -> tuple[float, float]:
    """The force in the deck, and its eccentricity."""
    m = section.materials
    f_ci = sheet(product, 0.8, m.f_c_deck, name="f_ci_deck", text="Strength of the deck when it starts to shrink")
    k_f = sheet(f.strength_factor, f_ci, name="k_f_deck")
    k_td = sheet(f.time_factor, age.t_f, age.t_d, f_ci, name="k_td_deck")
    strain = sheet(
        f.shrinkage_strain,
        1.0,
        k_hs,
        k_f,
        k_td,
        name="epsilon_deck",
        text="Shrinkage of the deck, at a size factor of 1",
    )
    creep = sheet(
        f.creep_coefficient, 1.0, k_hc, k_f, k_td, 1.0, name="psi_deck", text="Creep of the deck, loaded at 1 day"
    )
    P_sh = sheet(f.deck_shrinkage_force, strain, section.shape.b, section.deck.t_s, m.E_deck, creep)
    return P_sh, sheet(difference, section.deck.y_d, section.composite.y, name="e_d", text="Eccentricity of the deck")


def _refined(
    sheet: Sheet,
    inputs: BeamInput,
    section: Section,
    mid: DeadEffects,
    age: _Climate,
    f_pi: float,
    ES: float,
    sections: tuple[Transformed, Transformed],
) -> tuple[float, tuple[float, float] | None]:
    m, steel, shape, bare, composite = (
        section.materials,
        section.steel,
        section.shape,
        section.bare,
        section.composite,
    )
    k_s = sheet(f.size_factor, sheet(f.volume_to_surface, bare.A, shape.b, shape.h, shape.p_void))
    k_hs, k_hc = sheet(f.shrinkage_humidity_factor, age.H), sheet(f.creep_humidity_factor, age.H)
    k_f = sheet(f.strength_factor, m.f_ci)
    psi, epsilon = {}, {}
    for tag, t, t_0, period in (
        ("di", age.t_d, age.t_i, "transfer to deck"),
        ("fi", age.t_f, age.t_i, "transfer to final"),
        ("fd", age.t_f, age.t_d, "deck to final"),
    ):
        k_td = sheet(f.time_factor, t, t_0, m.f_ci, name=f"k_td_{tag}", text=f"Time factor, {period}")
        psi[tag] = sheet(f.creep_coefficient, k_s, k_hc, k_f, k_td, t_0, name=f"psi_{tag}", text=f"Creep, {period}")
        if tag != "fd":
            epsilon[tag] = sheet(
                f.shrinkage_strain, k_s, k_hs, k_f, k_td, name=f"epsilon_{tag}", text=f"Shrinkage, {period}"
            )

    sheet.heading("From transfer to the deck")
    e_g = e_c = sheet(difference, bare.y, steel.y_p, name="e_g", text="Eccentricity on the gross beam")
    rho_g = rho_c = sheet(f.strand_restraint, steel.A_p, bare.A, e_g, bare.I, name="rho_g")
    K_id = sheet(f.section_coefficient, m.E_p, m.E_ci, rho_g, psi["fi"], name="K_id")
    SR = sheet(f.early_shrinkage_loss, epsilon["di"], m.E_p, K_id)
    CR = sheet(f.early_creep_loss, ES, psi["di"], K_id)
    K_L = sheet.look_up(values.RELAXATION_CONSTANT[inputs.strands.type])
    R = sheet(f.relaxation_loss, sheet(f.stress_after_transfer, f_pi, ES, m.f_py), K_L, m.f_py)
    early = sheet(total, [SR, CR, R], name="Delta_f_pid", text="Loss before the deck")

    sheet.heading("From the deck to the final age")
    if inputs.deck:
        e_c = sheet(difference, composite.y, steel.y_p, name="e_c", text="Eccentricity on the gross composite section")
        rho_c = sheet(f.strand_restraint, steel.A_p, composite.A, e_c, composite.I, name="rho_c")
    K_df = sheet(f.section_coefficient, m.E_p, m.E_ci, rho_c, psi["fi"], name="K_df", clause="LRFD 5.9.3.4.3a")
    SD = sheet(f.late_shrinkage_loss, epsilon["fi"], epsilon["di"], m.E_p, K_df)
    M_sup = sheet(total, [mid.M_barrier, mid.M_DW], name="M_sup", text="Superimposed moment at midspan")
    tf, tc = sections
    change = sheet(f.stress_change_at_strands, early, rho_g, mid.M_deck, tf.e, tf.I, M_sup, tc.e, tc.I)
    parts = [early, SD, sheet(f.late_creep_loss, ES, psi["fi"], psi["di"], K_df, m.E_p, m.E_c, change, psi["fd"]), R]
    deck = None
    if inputs.deck:
        deck = P_sh, e_d = _deck_shrinkage(sheet, section, age, k_hs, k_hc)
        stress = sheet(f.deck_shrinkage_stress, P_sh, composite.A, e_c, e_d, composite.I)
        parts.append(sheet(f.deck_shrinkage_gain, m.E_p, m.E_c, stress, K_df, psi["fd"]))
    return sheet(total, parts, name="Delta_f_pLT", text="Long-term loss", clause="LRFD 5.9.3.4.1"), deck


def _given_loss(sheet: Sheet, given: float, ES: float) -> float:
    if given < ES:
        message = f"{plain(given, KSI)} is less than the elastic shortening alone. Allowed: {plain(ES, KSI)} or more."
        raise InputError([Problem("losses.total", message)])
    loss = sheet.given("Delta_f_pT", given, KSI, "Total loss, with elastic shortening")
    return sheet(difference, loss, ES, name="Delta_f_pLT", text="Long-term loss")


def prestress(sheet: Sheet, inputs: BeamInput, section: Section, mid: DeadEffects, method: Method) -> Prestress:
    m, steel, composite = section.materials, section.steel, section.composite
    sheet.heading("Transformed sections")
    m_i = sheet(geometry.added_area_ratio, m.E_p, m.E_ci, name="m_i", text="Added area ratio at transfer")
    ti = _transformed(sheet, section, section.bare, m_i, "ti", "bare beam at transfer")
    m_f = sheet(geometry.added_area_ratio, m.E_p, m.E_c, name="m_f", text="Added area ratio in service")
    tf = tc = _transformed(sheet, section, section.bare, m_f, "tf", "bare beam in service")
    S_btf = S_btc = sheet(geometry.section_modulus, tf.I, tf.y, name="S_btf", text="Transformed modulus at the soffit")
    if inputs.deck:
        tc = _transformed(sheet, section, composite, m_f, "tc", "composite")
        S_btc = sheet(geometry.section_modulus, tc.I, tc.y, name="S_btc", text="Composite transformed modulus")

    sheet.heading("Elastic shortening")
    share = values.JACKING_RATIO[inputs.strands.type]
    f_pi = sheet(product, share, m.f_pu, name="f_pi", text="Stress just before transfer", clause="LRFD 5.9.2.2")
    P_pi = sheet(product, f_pi, steel.A_p, name="P_pi", text="Force just before transfer")
    M_g = sheet(total, [mid.M_beam, mid.M_diaphragms], name="M_g", text="Moment at transfer, at midspan")
    ES = sheet(f.elastic_shortening, m.E_p, m.E_ci, sheet(f.stress_at_strands, P_pi, ti.A, ti.e, ti.I, M_g))

    sheet.heading("Creep and shrinkage")
    age, deck = _climate(sheet, inputs), None
    if inputs.losses.total:
        LT = _given_loss(sheet, inputs.losses.total, ES)
    elif method.losses == "approximate":
        R = sheet.look_up(values.APPROXIMATE_RELAXATION[inputs.strands.type])
        gamma_h, k_f = sheet(f.approximate_humidity_factor, age.H), sheet(f.strength_factor, m.f_ci)
        LT = sheet(f.approximate_loss, f_pi, steel.A_p, section.bare.A, gamma_h, k_f, R)
    else:
        LT, deck = _refined(sheet, inputs, section, mid, age, f_pi, ES, (tf, tc))

    sheet.heading("Effective prestress")
    f_pe = sheet(f.effective_prestress, f_pi, ES, LT)
    if not 0 < f_pe < m.f_py:
        message = f"leave an effective prestress of {plain(f_pe, KSI)}. Allowed: over 0 and under the yield strength."
        raise InputError([Problem("strands.layers", f"{plain(steel.A_p)} in² of strand and the losses {message}")])
    f_pb = sheet(f.soffit_prestress, sheet(f.prestress_force, f_pi, LT, steel.A_p), tf.A, tf.e, S_btf)
    f_shrinkage = None
    if inputs.deck and method.deck_shrinkage_stress:
        if deck is None:
            humidity = sheet(f.shrinkage_humidity_factor, age.H), sheet(f.creep_humidity_factor, age.H)
            deck = _deck_shrinkage(sheet, section, age, *humidity)
        P_sh, e_d = deck
        change = sheet(f.deck_shrinkage_stress, P_sh, composite.A, composite.y, e_d, composite.I, name="Delta_f_cb")
        f_shrinkage = sheet(f.shrinkage_tension, change)
    return Prestress(f_pi, LT, f_pe, f_pb, tf, S_btf, S_btc, f_shrinkage)
