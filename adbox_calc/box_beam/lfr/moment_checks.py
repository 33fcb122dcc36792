"""The checks that moment governs: flexure, and the stresses in the concrete and the strands."""

from collections.abc import Callable

from adbox_calc.box_beam.check import Check, StressCheck
from adbox_calc.box_beam.lfr.rating_equation import dead_moment, strength_rating
from adbox_calc.box_beam.lfr.stresses import bare_beam_compression, soffit_tension
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.member import Member
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.standard import strength, stresses, values
from adbox_calc.formulas.standard.rating import lesser_rating_factor
from adbox_calc.notation.common import difference, product, quotient, total
from adbox_calc.notation.sheet import CodeValue, Sheet
from adbox_calc.notation.units import NONE, Value
from adbox_calc.rating.loads import SERVICE, STRENGTH, Load
from adbox_calc.rating.results import CONCRETE_TENSION, FLEXURE, STRAND_STRESS


class Flexure(Check):
    effect = FLEXURE

    def limit_state(self, member: Member, load: Load) -> str | None:
        return STRENGTH

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        beam, section, M_LL, M_d = at.beam, at.beam.section, at.M_LL, at.once(dead_moment)
        M_r = sheet(product, beam.flexure.phi_f, at.steel.M_n, name="M_rx", text="Design strength here")
        moduli = section.composite.S, at.dead.M_dnc, section.bare.S
        M_cr = sheet(strength.standard_cracking_moment, beam.f_r, at.steel.f_pb, *moduli)
        return strength_rating(sheet, at, sheet(strength.minimum_steel_capacity, M_r, M_cr), M_d, at.dead.M_PL, M_LL)


class ConcreteTension(StressCheck):
    effect = CONCRETE_TENSION

    def limit_state(self, member: Member, load: Load) -> str | None:
        return SERVICE if load.service else None

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        f_LL = sheet(rating.live_load_stress, at.M_LL, at.beam.section.composite.S)
        f_R = sheet(
            total, [at.steel.f_pb_least, at.beam.f_t], name="f_R", text="Stress resistance", clause="MBE 6B.5.3.3"
        )
        f_D = at.with_pedestrians(at.once(soffit_tension), 1.0, at.at_the_soffit, "f_DP")
        return sheet(rating.rating_factor, f_R, f_D, f_LL, clause="MBE 6B.5.3.3")


def _from_pedestrians(sheet: Sheet, n: float, c: float, I: float, name: str) -> Callable[[Value], Value]:
    """The stress that their moment gives a fiber ``c`` from the centroid, in a material of modular ratio ``n``."""
    return lambda M_PL: sheet(stresses.fiber_stress, n, M_PL, c, I, name=name, text="From the pedestrians")


def _by_both_limits(
    sheet: Sheet, at: LoadedSection, f_c: float, f_D: Value, f_L: Value, fiber: tuple[float, float], tag: str, name: str
) -> Value:
    """``fiber`` is the modular ratio there, and its height above the centroid."""
    whole, half = values.COMPRESSION_RATIO, values.SUSTAINED_COMPRESSION_RATIO
    f_D1, f_D2 = f_D, sheet(quotient, f_D, 2.0, name=f"f_half_{tag}", text="Half the permanent compression")
    if at.member.loads.w_PL:
        f_PL = _from_pedestrians(sheet, *fiber, at.beam.section.composite.I, f"f_PL_{tag}")(at.dead.M_PL)
        f_D1 = sheet(rating.with_pedestrians, f_D1, 1.0, f_PL, name=f"f_DP_{tag}1")
        f_D2 = sheet(rating.with_pedestrians, f_D2, 1.0, f_PL, name=f"f_DP_{tag}2")

    def factor(n: int, share: CodeValue, f_dead: Value, under: str) -> Value:
        f_lim = sheet(
            product, share.value, f_c, name=f"f_lim_{tag}{n}", text=f"Limit under {under}", clause=share.clause
        )
        words = f"Top of the {'deck' if tag == 'deck' else 'beam'}, under {under}"
        return sheet(rating.rating_factor, f_lim, f_dead, f_L, name=f"RF_{tag}{n}", text=words, clause=share.clause)

    first, second = factor(1, whole, f_D1, "all the load"), factor(2, half, f_D2, "half the permanent load")
    return sheet(lesser_rating_factor, first, second, name=name)


def _top_of_beam(sheet: Sheet, at: LoadedSection, M_sup: Value, name: str) -> Value:
    section, M_LL = at.beam.section, at.M_LL
    h, I = section.shape.h, section.composite.I
    c = sheet(difference, h, section.composite.y, name="c_top", text="Top of the beam above the centroid")
    f_nc = bare_beam_compression(sheet, at, h, "f_nc", "at the top of the beam")
    f_sup = sheet(stresses.fiber_stress, 1.0, M_sup, c, I, name="f_sup", text="From the superimposed dead load")
    f_D = sheet(total, [f_nc, f_sup], name="f_D_top", text="Permanent compression at the top of the beam")
    f_L = sheet(stresses.fiber_stress, 1.0, M_LL, c, I, name="f_L_top", text="From the live load")
    return _by_both_limits(sheet, at, section.materials.f_c, f_D, f_L, (1.0, c), "top", name)


def _top_of_deck(sheet: Sheet, at: LoadedSection, M_sup: Value, name: str) -> Value:
    section, M_LL = at.beam.section, at.M_LL
    n, I = section.materials.n, section.composite.I
    c = sheet(
        difference, section.deck.h_c, section.composite.y, name="c_deck", text="Top of the deck above the centroid"
    )
    f_D = sheet(stresses.fiber_stress, n, M_sup, c, I, name="f_D_deck", text="Permanent compression in the deck")
    f_L = sheet(stresses.fiber_stress, n, M_LL, c, I, name="f_L_deck", text="From the live load")
    return _by_both_limits(sheet, at, section.materials.f_c_deck, f_D, f_L, (n, c), "deck", name)


class ConcreteCompression(ConcreteTension):
    """Both limits, at the top of the beam and at the top of a composite deck."""

    effect = "concrete compression"

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        section = at.beam.section
        M_sup = sheet(total, [at.dead.M_barrier, at.dead.M_DWc], name="M_sup_x", text="Superimposed moment here")
        if not section.girder.deck:
            return _top_of_beam(sheet, at, M_sup, "RF")
        if section.composite.y >= section.shape.h:  # live load does not compress the beam
            return _top_of_deck(sheet, at, M_sup, "RF")
        both = _top_of_beam(sheet, at, M_sup, "RF_top"), _top_of_deck(sheet, at, M_sup, "RF_deck")
        return sheet(lesser_rating_factor, *both, name="RF")


class StrandStress(StressCheck):
    """The lowest strands, from their effective prestress, on the uncracked section."""

    effect = STRAND_STRESS

    def limit_state(self, member: Member, load: Load) -> str | None:
        return SERVICE

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        section, m, M_LL = at.beam.section, at.beam.section.materials, at.M_LL
        lowest = min(row.height for row in section.steel.strands)
        n_p = sheet(quotient, m.E_p, m.E_c, name="n_p", text="Modular ratio of the strand")
        c = sheet(difference, section.composite.y, lowest, name="c_p", text="Lowest strands below the centroid")
        words = "Tension in them from the live load"
        f_L = sheet(stresses.fiber_stress, n_p, M_LL, c, section.composite.I, name="f_pL", text=words)
        ratios = values.STRAND_STRESS_RATIO
        r_y = sheet.given("r_y", at.factors.strand_limit, NONE, ratios.meaning, ratios.clause)
        f_lim = sheet(product, r_y, m.f_py, name="f_lim", text="Limit on the strand stress")
        f_PL = _from_pedestrians(sheet, n_p, c, section.composite.I, "f_pPL")
        f_pe = at.with_pedestrians(at.steel.f_pe, 1.0, f_PL, "f_pDP")
        return sheet(rating.rating_factor, f_lim, f_pe, f_L, clause="MBE 6B.5.3.3")
