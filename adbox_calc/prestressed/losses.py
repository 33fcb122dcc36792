"""The long-term loss of prestress, by the refined or the approximate method."""

from typing import NamedTuple, Protocol

from adbox_calc.formulas.lrfd import losses as f
from adbox_calc.formulas.lrfd import values
from adbox_calc.notation.common import difference, product, quotient, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import DAY, KSI, PERCENT
from adbox_calc.prestressed.girder import CompositeDeck, Girder
from adbox_calc.prestressed.prestress import Transfer


class GivenClimate(Protocol):
    """The humidity in percent and the ages in days, each with the ``source`` that it came from."""

    humidity: float
    age_at_transfer: float
    age_at_deck: float
    final_age: float

    def source(self, name: str) -> str: ...


class Climate(NamedTuple):
    """The same, on a sheet."""

    H: float
    t_i: float
    t_d: float
    t_f: float


class LossOptions(NamedTuple):
    """Where the sources apply the refined method differently."""

    fixed_relaxation: bool = False  # the flat value for low-relaxation strand, in place of the formula
    deck_size_factor: bool = False  # from the deck's thickness, in place of 1
    deck_ages_as_girder: bool = False  # the deck takes the girder's time factor, in place of its own
    f_ci_deck: float | None = None  # the deck's strength when it starts to shrink, if not 80 % of its last


class DeckShrinkage(NamedTuple):
    """The force in the deck, and its height above the composite centroid."""

    P_sh: float
    e_d: float


class Aging(NamedTuple):
    """Creep and shrinkage by period, which are the same at every section, and the deck's shrinkage if there is one."""

    psi: dict[str, float]
    epsilon: dict[str, float]
    deck: DeckShrinkage | None


def climate(sheet: Sheet, given: GivenClimate) -> Climate:
    """Give the humidity and the ages their symbols."""
    return Climate(
        sheet.given("H", given.humidity, PERCENT, "Relative humidity", given.source("humidity")),
        sheet.given("t_i", given.age_at_transfer, DAY, "Age at transfer", given.source("age_at_transfer")),
        sheet.given("t_d", given.age_at_deck, DAY, "Age when the deck is placed", given.source("age_at_deck")),
        sheet.given("t_f", given.final_age, DAY, "Final age", given.source("final_age")),
    )


def _humidity_factors(sheet: Sheet, age: Climate) -> tuple[float, float]:
    return sheet(f.shrinkage_humidity_factor, age.H), sheet(f.creep_humidity_factor, age.H)


def _deck_shrinkage(
    sheet: Sheet,
    girder: Girder,
    deck: CompositeDeck,
    age: Climate,
    humidity_factors: tuple[float, float],
    options: LossOptions,
    k_td_girder: float | None = None,
) -> DeckShrinkage:
    (k_hs, k_hc), k_td = humidity_factors, k_td_girder
    words = "Strength of the deck when it starts to shrink"
    if options.f_ci_deck:
        f_ci = sheet.given("f_ci_deck", options.f_ci_deck, KSI, words)
    else:
        f_ci = sheet(product, 0.8, deck.f_c, name="f_ci_deck", text=words)
    k_f = sheet(f.strength_factor, f_ci, name="k_f_deck")
    if k_td is not None and options.deck_ages_as_girder:
        sheet.note("The deck takes the girder's time factor.")
    else:
        k_td = sheet(f.time_factor, age.t_f, age.t_d, f_ci, name="k_td_deck")
    k_s, words = 1.0, "Shrinkage of the deck, at a size factor of 1"
    if options.deck_size_factor:
        VS = sheet(quotient, deck.t_s, 2.0, name="VS_deck", text="Volume over surface")
        k_s, words = sheet(f.size_factor, VS, name="k_s_deck"), "Shrinkage of the deck"
    strain = sheet(f.shrinkage_strain, k_s, k_hs, k_f, k_td, name="epsilon_deck", text=words)
    creep = sheet(
        f.creep_coefficient, k_s, k_hc, k_f, k_td, 1.0, name="psi_deck", text="Creep of the deck, loaded at 1 day"
    )
    P_sh = sheet(f.deck_shrinkage_force, strain, deck.b or girder.b, deck.t_s, deck.E, creep)
    return DeckShrinkage(
        P_sh, sheet(difference, deck.y_d, girder.composite.y, name="e_d", text="Eccentricity of the deck")
    )


def _relaxation(sheet: Sheet, girder: Girder, transfer: Transfer, options: LossOptions) -> float:
    if options.fixed_relaxation:
        return sheet.look_up(values.FIXED_RELAXATION)
    K_L, f_py = sheet.look_up(values.RELAXATION_CONSTANT[girder.strand.type]), girder.strand.f_py
    f_pt = sheet(f.stress_after_transfer, transfer.f_pi, transfer.elastic_shortening, f_py)
    return sheet(f.relaxation_loss, f_pt, K_L, f_py)


def aging(sheet: Sheet, girder: Girder, age: Climate, VS: float, options: LossOptions) -> Aging:
    """``VS`` is the girder's volume over its surface."""
    f_ci = girder.concrete.f_ci
    k_s = sheet(f.size_factor, VS)
    k_hs, k_hc = _humidity_factors(sheet, age)
    k_f = sheet(f.strength_factor, f_ci)
    k_td, psi, epsilon = {}, {}, {}
    for tag, t, t_0, period in (
        ("di", age.t_d, age.t_i, "transfer to deck"),
        ("fi", age.t_f, age.t_i, "transfer to final"),
        ("fd", age.t_f, age.t_d, "deck to final"),
    ):
        k = k_td[tag] = sheet(f.time_factor, t, t_0, f_ci, name=f"k_td_{tag}", text=f"Time factor, {period}")
        psi[tag] = sheet(f.creep_coefficient, k_s, k_hc, k_f, k, t_0, name=f"psi_{tag}", text=f"Creep, {period}")
        if tag != "fd":
            epsilon[tag] = sheet(
                f.shrinkage_strain, k_s, k_hs, k_f, k, name=f"epsilon_{tag}", text=f"Shrinkage, {period}"
            )
    if not girder.deck:
        return Aging(psi, epsilon, None)
    return Aging(psi, epsilon, _deck_shrinkage(sheet, girder, girder.deck, age, (k_hs, k_hc), options, k_td["fd"]))


def refined(
    sheet: Sheet,
    girder: Girder,
    transfer: Transfer,
    aged: Aging,
    M_deck: float,
    M_sup: float,
    options: LossOptions,
    name: str = "Delta_f_pLT",
) -> float:
    """The loss, under this ``name``.

    After transfer, ``M_deck`` comes on the bare girder and ``M_sup`` on the composite section.
    """
    concrete, steel, bare, composite = girder.concrete, girder.steel, girder.bare, girder.composite
    E_p, ES, psi, epsilon = girder.strand.E_p, transfer.elastic_shortening, aged.psi, aged.epsilon
    sheet.heading("From transfer to the deck")
    rho_g, e_c = transfer.rho_g, transfer.composite.e
    if rho_g is None:  # the restraint is that of the gross sections, even where the stresses are not
        e_g = sheet(difference, bare.y, steel.y_p, name="e_g", text="Eccentricity on the gross beam")
        rho_g = sheet(f.strand_restraint, steel.A_p, bare.A, e_g, bare.I, name="rho_g")
    K_id = sheet(f.section_coefficient, E_p, concrete.E_ci, rho_g, psi["fi"], name="K_id")
    SR = sheet(f.early_shrinkage_loss, epsilon["di"], E_p, K_id)
    CR = sheet(f.early_creep_loss, ES, psi["di"], K_id)
    R = _relaxation(sheet, girder, transfer, options)
    early = sheet(total, [SR, CR, R], name="Delta_f_pid", text="Loss before the deck")

    sheet.heading("From the deck to the final age")
    rho_c = rho_g
    if girder.deck:
        if transfer.rho_g is None:
            words = "Eccentricity on the gross composite section"
            e_c = sheet(difference, composite.y, steel.y_p, name="e_c", text=words)
        rho_c = sheet(f.strand_restraint, steel.A_p, composite.A, e_c, composite.I, name="rho_c")
    K_df = sheet(f.section_coefficient, E_p, concrete.E_ci, rho_c, psi["fi"], name="K_df", clause="LRFD 5.9.3.4.3a")
    SD = sheet(f.late_shrinkage_loss, epsilon["fi"], epsilon["di"], E_p, K_df)
    later = M_deck, transfer.bare.e, transfer.bare.I, M_sup, transfer.composite.e, transfer.composite.I
    change = sheet(f.stress_change_at_strands, early, rho_g, *later)
    CD = sheet(f.late_creep_loss, ES, psi["fi"], psi["di"], K_df, E_p, concrete.E_c, change, psi["fd"])
    parts = [early, SD, CD, R]
    if shrinkage := aged.deck:
        stress = sheet(f.deck_shrinkage_stress, shrinkage.P_sh, composite.A, e_c, shrinkage.e_d, composite.I)
        parts.append(sheet(f.deck_shrinkage_gain, E_p, concrete.E_c, stress, K_df, psi["fd"]))
    return sheet(total, parts, name=name, text="Long-term loss", clause="LRFD 5.9.3.4.1")


def approximate(sheet: Sheet, girder: Girder, transfer: Transfer, age: Climate, relaxation_name: str = "") -> float:
    """The loss. Give a ``relaxation_name`` where the refined method's relaxation is on the same sheet."""
    R = sheet.look_up(values.APPROXIMATE_RELAXATION[girder.strand.type], relaxation_name)
    gamma_h, k_f = sheet(f.approximate_humidity_factor, age.H), sheet(f.strength_factor, girder.concrete.f_ci)
    return sheet(f.approximate_loss, transfer.f_pi, girder.steel.A_p, girder.bare.A, gamma_h, k_f, R)


def shrinkage_tension(sheet: Sheet, girder: Girder, age: Climate, known: DeckShrinkage | None) -> float | None:
    """At the soffit, if there is a deck. Its shrinkage is ``known`` if the refined method has found it."""
    if not girder.deck:
        return None
    P_sh, e_d = known or _deck_shrinkage(sheet, girder, girder.deck, age, _humidity_factors(sheet, age), LossOptions())
    composite = girder.composite
    change = sheet(f.deck_shrinkage_stress, P_sh, composite.A, composite.y, e_d, composite.I, name="Delta_f_cb")
    return sheet(f.shrinkage_tension, change)
