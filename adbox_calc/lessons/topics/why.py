"""Lesson 0: why and how a bridge is rated."""

import functools

from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.formulas.lrfd.values import IMPACT
from adbox_calc.formulas.mbe import rating as f
from adbox_calc.formulas.mbe import values as mbe
from adbox_calc.formulas.standard import values as standard
from adbox_calc.formulas.standard.live_load import impact_fraction
from adbox_calc.formulas.statics.loads import axle_effect
from adbox_calc.lessons.checking import Question
from adbox_calc.lessons.givens import Givens, given
from adbox_calc.lessons.samples import sample, symbols, values, varied
from adbox_calc.notation.units import NONE, RATING, TON, Value

SHOWN, SET = 15, 16
_LRFR = {level: factor.value for level, factor in mbe.DESIGN_FACTORS.items()}
_LFR = {level: factor.value for level, factor in standard.LIVE_FACTORS.items()}


@functools.cache
def _by_lfr() -> BoxBeamCalculation:
    return varied(SET, method="lfr")


def _operating() -> Question:
    calc = sample(SET)
    work = calc.work("HL-93", "operating", "flexure")
    g = values(calc, "C_M M_DC M_DW M_LL", work)
    dead, live = f.factored_dead_load(g.M_DC, g.M_DW), work.gamma_LL * g.M_LL
    return Question(
        f"By LRFR, what is the HL-93 operating factor of sample {SET} in flexure? No moment is factored yet.",
        g,
        RATING,
        work.RF,
        {
            "That is the inventory factor. The operating level has the lower load factor.": (
                f.rating_factor(g.C_M, dead, _LRFR["inventory"] * g.M_LL)
            ),
            "The dead loads take their load factors too.": f.rating_factor(g.C_M, g.M_DC + g.M_DW, live),
            "The wearing surface is less certain than the beam, and has a higher load factor.": (
                f.rating_factor(g.C_M, mbe.GAMMA_DC.value * (g.M_DC + g.M_DW), live)
            ),
            "That is the capacity over all the load. Only the live load can grow: take the dead load off first.": (
                f.rating_factor(g.C_M, 0 * dead, dead + live)
            ),
            "The live load is not yet factored.": f.rating_factor(g.C_M, dead, g.M_LL),
        },
        "Take the three load factors from the table, and put them in the rating equation.",
    )


def _load_factor_rating() -> Question:
    calc = _by_lfr()
    work = calc.work("HS20", "inventory", "flexure")
    g = values(calc, "C_M M_DC M_DW M_axles g_m L", work)
    dead = standard.DEAD_FACTOR.value * (g.M_DC + g.M_DW)

    def RF(gamma: float = work.gamma_LL, IM: float = g.apply(impact_fraction), share: float = g.g_m) -> Value:
        return f.rating_factor(g.C_M, dead, gamma * axle_effect(share, IM, g.M_axles))

    return Question(
        "By LFR, what is the HS20 inventory factor of the same beam in flexure? The truck governs. Its moment is of "
        "one lane, without impact.",
        g,
        RATING,
        work.RF,
        {
            "That impact is LRFR's. Under LFR it falls as the span grows.": RF(IM=IMPACT.value),
            # On this span the two slips give one answer.
            "Either impact is missing, or the live load factor is LRFR's.": RF(_LRFR["inventory"]),
            "That is the operating factor.": RF(_LFR["operating"]),
            "One beam carries only the share $g_m$ of a lane.": RF(share=1),
        },
        "Find the impact from the span in feet, then the live load on one beam. All dead load has one factor.",
    )


def _tons() -> Question:
    work = _by_lfr().work("HS20", "inventory", "flexure")
    operating = _by_lfr().work("HS20", "operating", "flexure")
    factor = given("RF_inv", round(work.RF, 3), NONE, "Inventory factor in flexure, by LFR")
    weight = _by_lfr().rating("HS20", "operating").load.vehicle.weight / TON.scale
    g = Givens([factor, given("W_v", weight, TON, "Weight of the HS20 truck")])
    return Question(
        "LFR reports a rating in tons. What is the HS20 operating rating in flexure?",
        g,
        TON,
        f.rating_in_tons(operating.RF, g.W_v),
        {
            "That is the inventory rating. Find the operating factor first.": f.rating_in_tons(g.RF_inv, g.W_v),
            "Those load factors are LRFR's.": f.rating_in_tons(
                g.RF_inv * _LRFR["inventory"] / _LRFR["operating"], g.W_v
            ),
            "The ratio is upside down: a lower load factor gives a higher rating.": (
                f.rating_in_tons(g.RF_inv * _LFR["operating"] / _LFR["inventory"], g.W_v)
            ),
        },
        "The two levels differ only in the live load factor, which divides the rating factor.",
    )


def _governing() -> Question:
    calc = sample(SET)
    names = {"flexure": "C_M M_D M_L", "shear": "C_V V_D V_L", "concrete tension": "f_R f_D f_L"}
    works = {effect: calc.work("HL-93", "inventory", effect) for effect in names}
    factors = [work.RF for work in works.values()]
    return Question(
        f"Here are three checks of sample {SET}, each at its own worst section, and with its loads factored. What is "
        "the HL-93 inventory rating of the bridge?",
        Givens(one for effect, work in works.items() for one in symbols(calc, names[effect], work)),
        RATING,
        calc.rating("HL-93", "inventory").rf,
        {
            "That is the factor for flexure. Another check is lower.": works["flexure"].RF,
            "That is the factor for shear. Another check is lower.": works["shear"].RF,
            "A strong check cannot help a weak one: take the least, not the mean.": sum(factors) / len(factors),
        },
        "Work the rating equation for each check, and take the least with min(...).",
    )


EXERCISES = (_operating, _load_factor_rating, _tons, _governing)
