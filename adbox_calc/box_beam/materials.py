"""The strengths, weights and moduli of the concrete and the steel."""

from collections.abc import Callable
from typing import NamedTuple

from adbox_calc.box_beam.inputs.by_year import of_year
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.formulas.lrfd import materials as f
from adbox_calc.formulas.lrfd.values import HEAVIEST_CONCRETE, YIELD_RATIO
from adbox_calc.formulas.mbe import values
from adbox_calc.notation.common import lesser, product, quotient
from adbox_calc.notation.sheet import CodeValue, Sheet
from adbox_calc.notation.units import IN2, INCH, KCF, KSI, NONE
from adbox_calc.reading.records import Record

DensityFactor = Callable[[Sheet, float], float]  # a specification's λ, for lightweight concrete of a unit weight


class Materials(NamedTuple):
    """Without a deck, the deck's values are the beam's and ``n`` is 1."""

    f_c: float
    f_ci: float
    w_c: float
    E_ci: float
    E_c: float
    f_c_deck: float
    w_c_deck: float
    E_deck: float
    n: float
    f_pu: float
    f_py: float
    E_p: float
    d_b: float
    A_strand: float
    f_y: float
    E_s: float
    f_c_t: float  # what stands under the root in cracking, shear and bond: f_c, unless the beam is lightweight


def _beam_strengths(sheet: Sheet, inputs: BeamInput) -> tuple[float, float]:
    beam, words = inputs.beam, "Strength of the beam's concrete"
    if "concrete_strength" in beam.worked_out:
        base = sheet.look_up(of_year(values.CONCRETE_BY_YEAR, inputs.project.year_built or 0), "f_c_year")
        f_c = sheet(product, sheet.look_up(values.PRESTRESSED_INCREASE), base, name="f_c", text=f"{words}, assumed")
    else:
        f_c = sheet.given("f_c", beam.concrete_strength, KSI, words)
    if "concrete_strength_at_transfer" in beam.worked_out:
        share = sheet.look_up(values.ASSUMED_TRANSFER_RATIO)
        return f_c, sheet(product, share, f_c, name="f_ci", text="Strength at transfer, assumed")
    return f_c, sheet.given("f_ci", beam.concrete_strength_at_transfer, KSI, "Strength at transfer")


def _for_modulus(sheet: Sheet, w_c: float, name: str) -> float:
    """A heavier weight than the formula covers is an allowance for steel, which adds no stiffness to the concrete."""
    if w_c <= HEAVIEST_CONCRETE.value * KCF.scale * (1 + 1e-9):
        return w_c
    return sheet(lesser, w_c, sheet.look_up(HEAVIEST_CONCRETE), name=name, text="Unit weight for the modulus")


def _tensile_strength(sheet: Sheet, inputs: BeamInput, density_factor: DensityFactor, f_c: float, w_c: float) -> float:
    if not inputs.beam.lightweight:
        return f_c
    if inputs.beam.density_factor:
        factor = sheet.given("lamb", inputs.beam.density_factor, NONE, "Factor for lightweight concrete")
    else:
        factor = density_factor(sheet, w_c)
    sheet.note(
        "Cracking, the tension limit, shear and the development of bars take λ times the root of the strength. "
        "That is the root of the value below, which stands for the strength in those formulas. "
        "The resistance factors are those of normal weight concrete."
    )
    return sheet(f.lightweight_strength, factor, f_c)


def materials(sheet: Sheet, inputs: BeamInput, method: Method, density_factor: DensityFactor) -> Materials:
    beam, deck, strands, rebar = inputs.beam, inputs.deck, inputs.strands, inputs.rebar

    def strength(symbol: str, table: Record, key: str, by_year: dict[int, CodeValue], words: str) -> float:
        if key in table.worked_out:
            return sheet.look_up(of_year(by_year, inputs.project.year_built or 0), symbol)
        return sheet.given(symbol, getattr(table, key), KSI, words)

    sheet.heading("Materials")
    f_c, f_ci = _beam_strengths(sheet, inputs)
    w_c = sheet.given("w_c", beam.unit_weight, KCF, "Unit weight of the concrete")
    K_1 = sheet.given("K_1", beam.aggregate_factor, NONE, "Aggregate factor", beam.source("aggregate_factor"))
    f_c_deck, w_c_deck = f_c, w_c
    if deck:
        words = "Strength of the deck's concrete"
        f_c_deck = strength("f_c_deck", deck, "concrete_strength", values.CONCRETE_BY_YEAR, words)
        if deck.unit_weight:
            w_c_deck = sheet.given("w_c_deck", deck.unit_weight, KCF, "Unit weight of the deck")
    d_b = sheet.given("d_b", strands.diameter, INCH, "Diameter of a strand")
    A_strand = sheet.given("A_strand", strands.area, IN2, "Area of one strand")
    f_pu = strength("f_pu", strands, "tensile_strength", values.STRAND_BY_YEAR, "Tensile strength of the strand")
    E_p = sheet.given("E_p", strands.modulus, KSI, "Modulus of the strand", strands.source("modulus"))
    f_y = strength("f_y", rebar, "yield_strength", values.BARS_BY_YEAR, "Yield strength of bars and stirrups")
    E_s = sheet.given("E_s", rebar.modulus, KSI, "Modulus of the bars", rebar.source("modulus"))

    modulus = f.current_concrete_modulus if method.current_modulus else f.concrete_modulus
    w_E = _for_modulus(sheet, w_c, "w_E")
    E_ci = sheet(modulus, K_1, w_E, f_ci, name="E_ci", text="Modulus of the beam at transfer")
    E_c = E_deck = sheet(modulus, K_1, w_E, f_c, text="Modulus of the beam")
    n = 1.0
    if deck:
        w_E_deck = _for_modulus(sheet, w_c_deck, "w_E_deck") if deck.unit_weight else w_E
        E_deck = sheet(modulus, K_1, w_E_deck, f_c_deck, name="E_deck", text="Modulus of the deck")
        n = sheet(quotient, E_deck, E_c, name="n", text="Modular ratio of the deck")
    share, words = YIELD_RATIO[strands.type], f"Yield strength of {strands.type} strand"
    f_py = sheet(product, share, f_pu, name="f_py", text=words, clause="LRFD 5.4.4.1")
    f_c_t = _tensile_strength(sheet, inputs, density_factor, f_c, w_c)
    return Materials(
        f_c, f_ci, w_c, E_ci, E_c, f_c_deck, w_c_deck, E_deck, n, f_pu, f_py, E_p, d_b, A_strand, f_y, E_s, f_c_t
    )
