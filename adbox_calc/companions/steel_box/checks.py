"""The checks of one web at one place, written once for the search and for the book.

Within a check, effects are positive in the sense of the live load that is rated, so a dead load that
acts the other way is negative.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from adbox_calc.analysis import stations
from adbox_calc.companions.steel_box import statics
from adbox_calc.companions.steel_box.effects import M_MAX, M_MIN, V_MAX, V_MIN
from adbox_calc.companions.steel_box.formulas import loads as f
from adbox_calc.companions.steel_box.formulas.strength import overload_limit
from adbox_calc.companions.steel_box.girder import Girder, Station
from adbox_calc.companions.steel_box.section import STAGES
from adbox_calc.companions.steel_box.traffic import DEAD_LOADS, Loading
from adbox_calc.formulas.statics.loads import uniform_moment, uniform_shear
from adbox_calc.notation.common import at_most, product
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import DEGREE, FOOT, IN3, KIP, KIP_FT, KLF, KSI, NONE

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

    def rows(self, effect: str) -> tuple[int, int]:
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


def seen_from(girder: Girder, case: Case, effect: str) -> stations.Station:
    """On a simple span, negative shear is positive shear seen from the other bearing."""
    L, x, right = girder.supports[-1], case.station.x, effect == "shear" and case.shearing < 0
    return stations.Station(stations.mirrored(L, x) if right else x, right, x)


def _by_statics(sheet: Sheet, girder: Girder, case: Case, effect: str, letter: str) -> list[float]:
    assert girder.file.loads
    place = seen_from(girder, case, effect)
    L = sheet.given("L", girder.supports[-1], FOOT, "Span", girder.file.origin("geometry.spans"))
    x = sheet.given("x", place.x, FOOT, f"Place, from the {place.side} bearing", "the search")
    loads = [
        sheet.given(f"w_{name}", w, KLF, f"{name} on one box", "load effects")
        for name, w in statics.dead_loads(SILENT, girder.shared, girder.file.loads).items()
    ]
    formula = uniform_moment if effect == "moment" else uniform_shear
    dead = [
        sheet(formula, w, L, x, name=f"{letter}_{name}", text=f"{name} {effect} on one box")
        for name, w in zip(DEAD_LOADS, loads)
    ]
    if case.loading.axles:
        return [*dead, statics.axle_effect(sheet, case.loading, L, place._replace(x=x), effect)[0]]
    return [*dead, statics.lane_effect(sheet, L, x, effect)]


def _effects(sheet: Sheet, girder: Girder, case: Case, effect: str) -> list[float]:
    """The three dead loads on one box, and the live load of one lane."""
    sign, row = case.rows(effect)
    values = [sign * case.station.effects[name][row] + 0.0 for name in (*DEAD_LOADS, case.loading.name)]
    if not sheet.written:
        return values
    letter, unit = ("M", KIP_FT) if effect == "moment" else ("V", KIP)
    if not girder.file.effects:
        return _by_statics(sheet, girder, case, effect, letter)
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


def loaded_length(girder: Girder, case: Case, effect: str) -> tuple[float, str]:
    """The length that sets the impact, and the rule that gave it."""
    span, x, spans = case.station.segment.span, case.station.x, girder.file.geometry.spans
    start, end = girder.supports[span - 1 : span + 1]
    if effect == "shear":
        return end - x if case.shearing > 0 else x - start, "from here to the support beyond the load"
    if case.bending > 0 or len(spans) == 1:
        return spans[span - 1], "the span"
    leftwards = span == len(spans) or (span > 1 and x - start <= end - x)
    return (spans[span - 1] + spans[span - 2 if leftwards else span]) / 2, "mean of the spans at the pier"


def _on_one_web(sheet: Sheet, girder: Girder, case: Case, effect: str, lane: float) -> float:
    at_support = effect == "shear" and case.station.x in girder.supports
    factors = girder.distribution
    DF = sheet.given("DF", factors.DF_support if at_support else factors.DF, NONE, "Wheel lines", "distribution")
    if case.loading.impact is None:
        length, rule = loaded_length(girder, case, effect)
        I = sheet(f.impact, sheet.given("L_I", length, FOOT, f"Loaded length: {rule}", f.impact.clause))
    else:
        I = sheet.given("I", case.loading.impact, NONE, "Impact fraction")
    return sheet(f.live_load, DF, I, lane, name="M_LL" if effect == "moment" else "V_LL")


class Demand(NamedTuple):
    """A capacity, with the unfactored dead and live load on it."""

    C: float
    D: float
    L: float


def flange_stresses(sheet: Sheet, girder: Girder, case: Case) -> Demand:
    M_DC1, M_DC2, M_DW, lane = _effects(sheet, girder, case, "moment")
    M_1 = sheet(f.half, M_DC1, name="M_1", text="Dead load moment on the steel alone, for one web")
    M_2 = sheet(f.half_of_both, M_DC2, M_DW, name="M_2", text="Dead load moment on the composite section")
    M_LL = _on_one_web(sheet, girder, case, "moment", lane)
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
    return Demand(F, f_D, sheet(f.live_stress, M_LL, S[tags[2]]))


def web_shears(sheet: Sheet, girder: Girder, case: Case) -> Demand:
    V_DC1, V_DC2, V_DW, lane = _effects(sheet, girder, case, "shear")
    V_dead, V_LL = sheet(f.dead_shear, V_DC1, V_DC2, V_DW), _on_one_web(sheet, girder, case, "shear", lane)
    theta = sheet.given("theta", girder.shared.theta, DEGREE, "Angle of the web from plumb", "geometry")
    V_u = sheet.given("V_u", girder.webs[case.station.segment.panel].V_u, KIP, "Strength of the web", "its panel")
    V_D = sheet(f.shear_along_web, V_dead, theta, name="V_D", text="Dead load shear in the plane of the web")
    V_L = sheet(f.shear_along_web, V_LL, theta, name="V_L", text="Live load shear in the plane of the web")
    return Demand(V_u, V_D, V_L)


def rating_factors(sheet: Sheet, girder: Girder, case: Case) -> tuple[float, ...]:
    """The factor at each level. It is negative where the dead load alone is too much."""
    demands = [flange_stresses(sheet, girder, case)] if case.bending else []
    demands += [web_shears(sheet, girder, case)] if case.shearing else []
    dead, live, source = _FACTORS[case.limit_state]
    A_1 = sheet.given("A_1", dead, NONE, "Dead load factor", source)
    C, D, L = demands[-1]
    if not L:  # the neutral axis is in the deck, so no multiple of the live load harms the top flange
        carried = sheet(at_most, sheet(product, A_1, D, name="f_u", text="Factored dead load stress"), C)
        return (math.inf if carried else 0.0,) * len(LEVELS)
    factors = [sheet.given(f"A_2_{LEVELS[n]}", A, NONE, f"Live load factor, {n}", source) for n, A in zip(LEVELS, live)]
    found = []
    for level, A_2 in zip(LEVELS, factors):
        named = {"name": f"RF_{LEVELS[level]}", "text": f"Rating factor, {level}"}
        if case.effect == INTERACTION:
            found.append(sheet(f.interaction_factor, C, D, L, *demands[0], A_1, A_2, **named))
        else:
            found.append(sheet(f.rating_factor, C, A_1, D, A_2, L, **named))
    return tuple(found)
