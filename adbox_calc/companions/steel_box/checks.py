"""The checks of one web at one location, written once for the search and for the book.

Within a check, effects are positive in the sense of the live load that is rated, so a dead load that
acts the other way is negative.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from adbox_calc.analysis.continuous import Effect
from adbox_calc.analysis.extremes import position
from adbox_calc.book.influence import work_dead_load, work_live_load
from adbox_calc.companions.steel_box.effects import M_MAX, M_MIN, V_MAX, V_MIN
from adbox_calc.companions.steel_box.formulas import loads as f
from adbox_calc.companions.steel_box.formulas.strength import overload_limit
from adbox_calc.companions.steel_box.girder import Girder, Station
from adbox_calc.companions.steel_box.loads import LIVE_STAGE, STAGE_OF
from adbox_calc.companions.steel_box.section import STAGES
from adbox_calc.companions.steel_box.traffic import DEAD_LOADS, Loading
from adbox_calc.notation.common import at_most, product, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import DEGREE, FOOT, IN3, KIP, KIP_FT, KSI, NONE

LEVELS = {"inventory": "inv", "operating": "op"}  # each with its subscript
STRENGTH, OVERLOAD = "Strength", "Overload"
FLEXURE, SHEAR, INTERACTION = "flexure", "shear", "moment and shear"
# The dead load factor, the live load factor of each level, and their source.
_FACTORS = {
    STRENGTH: (1.3, (2.17, 1.3), "MBE 6B.4, unconfirmed"),
    OVERLOAD: (1.0, (1.67, 1.0), "Std 10.57, unconfirmed"),
}


class Case(NamedTuple):
    """``bending`` and ``shearing`` are the signs of the live load effects, or 0 where one plays no part."""

    limit_state: str
    effect: str
    loading: Loading
    station: Station
    bending: int = 0
    flange: str = ""
    shearing: int = 0

    @property
    def compressed(self) -> bool:
        return (self.flange == "top") == (self.bending > 0)

    def rows(self, effect: Effect) -> tuple[int, int]:
        """The sign of the effect, and its row in the envelope."""
        if effect == "moment":
            return self.bending, M_MAX if self.bending > 0 else M_MIN
        return self.shearing, V_MAX if self.shearing > 0 else V_MIN


def cases(girder: Girder, loading: Loading, station: Station) -> Iterator[Case]:
    """Every check that this loading can make fail here."""
    M_max, M_min, V_max, V_min = station.effects[loading.name]
    shears = [sign for sign, V in ((1, V_max), (-1, V_min)) if sign * V > 1e-6]
    for shearing in shears:
        yield Case(STRENGTH, SHEAR, loading, station, shearing=shearing)
    for bending in (sign for sign, M in ((1, M_max), (-1, M_min)) if sign * M > 1e-6):
        for flange in ("bottom", "top"):
            yield Case(STRENGTH, FLEXURE, loading, station, bending, flange)
            yield Case(OVERLOAD, FLEXURE, loading, station, bending, flange)
            for shearing in shears if girder.webs[station.segment.panel].tension_field else ():
                yield Case(STRENGTH, INTERACTION, loading, station, bending, flange, shearing)


def _by_analysis(sheet: Sheet, girder: Girder, case: Case, effect: Effect, letter: str) -> list[float]:
    """What ``_effects`` gives, summed on the influence lines."""
    sign, span, x, analysis = case.rows(effect)[0], case.station.segment.span - 1, case.station.x, girder.analysis
    worst = position(analysis.beams[LIVE_STAGE], [case.loading.load], effect, sign, span, x)
    axles, lane = work_live_load(sheet, worst)
    if worst.lanes:
        axles = sheet(total, [lane, axles], name=f"{letter}_lane", text=f"{effect.capitalize()} of one lane")
    dead = [
        work_dead_load(sheet, analysis.beams[STAGE_OF[name]].lines(effect, span, x), analysis.dead_loads[name], name)
        for name in DEAD_LOADS
    ]
    if sign > 0:
        return [*dead, axles]
    return [
        sheet(
            f.reversed_sign, value, name=f"{letter}_{name}_r", text=f"The {effect} of {words}, with its sign reversed"
        )
        for value, name, words in zip((*dead, axles), (*DEAD_LOADS, "lane"), (*DEAD_LOADS, "one lane"))
    ]


def _effects(sheet: Sheet, girder: Girder, case: Case, effect: Effect) -> list[float]:
    """The three dead loads on one box, and the live load of one lane."""
    sign, row = case.rows(effect)
    values = [sign * case.station.effects[name][row] + 0.0 for name in (*DEAD_LOADS, case.loading.name)]
    if not sheet.written:
        return values
    letter, unit = ("M", KIP_FT) if effect == "moment" else ("V", KIP)
    if not girder.file.effects:
        return _by_analysis(sheet, girder, case, effect, letter)
    origin = (
        "table"
        + (", interpolated" if girder.is_interpolated(case.station) else "")
        + (", sign reversed" if sign < 0 else "")
    )
    meanings = [*(f"{name} {effect} on one box" for name in DEAD_LOADS), f"{effect.capitalize()} of one lane"]
    return [
        sheet.given(f"{letter}_{name}", value, unit, meaning, origin)
        for name, value, meaning in zip((*DEAD_LOADS, "lane"), values, meanings)
    ]


def loaded_length(girder: Girder, case: Case, effect: Effect) -> tuple[float, str]:
    """The length that sets the impact, and the rule that gave it."""
    span, x, spans = case.station.segment.span, case.station.x, girder.file.geometry.spans
    start, end = girder.supports[span - 1 : span + 1]
    if effect == "shear":
        return end - x if case.shearing > 0 else x - start, "from here to the support beyond the load"
    if case.bending > 0 or len(spans) == 1:
        return spans[span - 1], "the span"
    leftwards = span == len(spans) or (span > 1 and x - start <= end - x)
    return (spans[span - 1] + spans[span - 2 if leftwards else span]) / 2, "mean of the spans at the pier"


def _on_one_web(sheet: Sheet, girder: Girder, case: Case, effect: Effect, lane: float) -> tuple[float, float]:
    """The live load, and its impact fraction."""
    at_support = effect == "shear" and case.station.x in girder.supports
    factors = girder.distribution
    DF = sheet.given("DF", factors.DF_support if at_support else factors.DF, NONE, "Wheel lines", "distribution")
    if case.loading.impact is None:
        length, rule = loaded_length(girder, case, effect)
        I = sheet(f.impact, sheet.given("L_I", length, FOOT, f"Loaded length: {rule}", f.impact.clause))
    else:
        I = sheet.given("I", case.loading.impact, NONE, "Impact fraction")
    return sheet(f.live_load, DF, lane, name="M_live" if effect == "moment" else "V_live"), I


class Demand(NamedTuple):
    """A capacity, with the unfactored dead and live load on it, and the impact fraction of that."""

    C: float
    D: float
    L: float
    I: float


def flange_stresses(sheet: Sheet, girder: Girder, case: Case) -> Demand:
    M_DC1, M_DC2, M_DW, lane = _effects(sheet, girder, case, "moment")
    M_1 = sheet(f.half, M_DC1, name="M_1", text="Dead load moment on the steel alone, for one web")
    M_2 = sheet(f.half_of_both, M_DC2, M_DW, name="M_2", text="Dead load moment on the composite section")
    M_live, I = _on_one_web(sheet, girder, case, "moment", lane)
    section, top = girder.section_at(case.station), case.flange == "top"
    origin, tags = f"section {case.station.segment.section}", ("s", "3n", "n") if case.bending > 0 else "srr"
    S = {
        tag: sheet.given(
            f"S_{case.flange[0]}_{tag}",
            section.stages[tag].S_top if top else section.stages[tag].S_bottom,
            IN3,
            f"Modulus at the {case.flange}: {STAGES[tag]}",
            origin,
        )
        for tag in dict.fromkeys(tags)
    }
    if case.limit_state == OVERLOAD:
        F = sheet(overload_limit, sheet.given("F_y", girder.shared.F_y, KSI, "Yield strength", origin))
    elif case.compressed:
        F_u = (section.top if top else section.bottom).F_u
        F = sheet.given("F_u", F_u, KSI, "Strength of the flange in compression", origin)
    else:
        F = sheet.given("F_y", girder.shared.F_y, KSI, "Strength of the flange in tension", origin)
    f_D = sheet(f.staged_stress, M_1, S[tags[0]], M_2, S[tags[1]])
    return Demand(F, f_D, sheet(f.live_stress, M_live, S[tags[2]]), I)


def web_shears(sheet: Sheet, girder: Girder, case: Case) -> Demand:
    V_DC1, V_DC2, V_DW, lane = _effects(sheet, girder, case, "shear")
    V_dead = sheet(f.dead_shear, V_DC1, V_DC2, V_DW)
    V_live, I = _on_one_web(sheet, girder, case, "shear", lane)
    theta = sheet.given("theta", girder.shared.theta, DEGREE, "Angle of the web from plumb", "geometry")
    V_u = sheet.given("V_u", girder.webs[case.station.segment.panel].V_u, KIP, "Strength of the web", "its panel")
    V_D = sheet(f.shear_along_web, V_dead, theta, name="V_D", text="Dead load shear in the plane of the web")
    V_web = sheet(f.shear_along_web, V_live, theta, name="V_web", text="Live load shear in the plane of the web")
    return Demand(V_u, V_D, V_web, I)


def demands(sheet: Sheet, girder: Girder, case: Case) -> list[Demand]:
    """That of the flange, that of the web, or both."""
    found = [flange_stresses(sheet, girder, case)] if case.bending else []
    return [*found, web_shears(sheet, girder, case)] if case.shearing else found


def rating_factors(sheet: Sheet, case: Case, on: Sequence[Demand]) -> tuple[float, ...]:
    """The factor at each level, from the ``demands`` of the case. It is negative where dead load alone is too much."""
    dead, live, source = _FACTORS[case.limit_state]
    A_1 = sheet.given("A_1", dead, NONE, "Dead load factor", source)
    C, D, L, I = on[-1]
    if not L:  # the neutral axis is in the deck, so no multiple of the live load harms the top flange
        carried = sheet(at_most, sheet(product, A_1, D, name="f_u", text="Factored dead load stress"), C)
        return (math.inf if carried else 0.0,) * len(LEVELS)
    factors = [sheet.given(f"A_2_{LEVELS[n]}", A, NONE, f"Live load factor, {n}", source) for n, A in zip(LEVELS, live)]
    flange = on[0]
    if case.effect == INTERACTION:
        f_L = sheet(f.with_impact, flange.L, flange.I, name="f_L", text="Live load stress, with impact")
        V_L = sheet(f.with_impact, L, I, name="V_L", text="Live load shear, with impact")
    found = []
    for level, A_2 in zip(LEVELS, factors):
        named = {"name": f"RF_{LEVELS[level]}", "text": f"Rating factor, {level}"}
        if case.effect == INTERACTION:
            found.append(sheet(f.interaction_factor, C, D, V_L, flange.C, flange.D, f_L, A_1, A_2, **named))
        else:
            found.append(sheet(f.rating_factor, C, A_1, D, A_2, L, I, **named))
    return tuple(found)
