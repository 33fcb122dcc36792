"""The live load on the girder: its share of a lane, and its effects at a section."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.agencies.vehicles import DESIGN_LOAD, Vehicle
from adbox_calc.analysis.moving import traffic, worst_position
from adbox_calc.analysis.stations import Station, axles_on_span, point_effects
from adbox_calc.companions.platoon import lanes
from adbox_calc.companions.platoon.factors import Factors
from adbox_calc.companions.platoon.formulas import loads as f
from adbox_calc.companions.platoon.girder.keys import Deck, GirderFile, MomentSection, ShearSection
from adbox_calc.companions.platoon.platoon import Platoon
from adbox_calc.formulas.lrfd import materials
from adbox_calc.formulas.statics import loads
from adbox_calc.notation.common import greater, quotient
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import FOOT, INCH, KCF, KIP, KIP_FT, KSI
from adbox_calc.prestressed.girder import Gross
from adbox_calc.rating.loads import DistributionFactors
from adbox_calc.reading.values import normalize_name

_DESIGN_IMPACT = 0.33


class Slab(NamedTuple):
    b: float
    t_s: float
    t_h: float
    f_c: float
    E: float


def slab(sheet: Sheet, deck: Deck) -> Slab:
    b = sheet.given("b", deck.width, INCH, "Effective width of the deck")
    t_s = sheet.given("t_s", deck.thickness, INCH, "Effective thickness of the deck")
    t_h = sheet.given("t_h", deck.haunch, INCH, "Haunch", deck.source("haunch"))
    f_c = sheet.given("f_c_deck", deck.concrete_strength, KSI, "Strength of the deck")
    w_c = sheet.given("w_c_deck", deck.unit_weight, KCF, "Unit weight of the deck")
    return Slab(b, t_s, t_h, f_c, sheet(materials.concrete_modulus, 1.0, w_c, f_c, name="E_deck"))


class Rated(NamedTuple):
    """A platoon as it is rated: its entry, its axles and its factors."""

    platoon: Platoon
    vehicle: Vehicle
    factors: Factors


class Traffic(NamedTuple):
    L: float
    g: DistributionFactors
    platoons: Sequence[Rated]


def shares(
    sheet: Sheet, file: GirderFile, deck: Slab, bare: Gross, h: float, E: float
) -> tuple[float, DistributionFactors]:
    """The span, and the distribution factors of an interior girder without skew."""
    L = sheet.given("L", file.layout.span, FOOT, "Span")
    S = sheet.given("S", file.layout.spacing, FOOT, "Spacing of the girders")
    t_g = deck.t_s
    if given := file.deck.thickness_for_distribution:
        t_g = sheet.given("t_g", given, INCH, "Thickness of the deck, for distribution")
    K_g = sheet(
        f.longitudinal_stiffness, E, deck.E, bare.I, bare.A, sheet(f.deck_eccentricity, h, bare.y, deck.t_h, t_g)
    )
    k_g = sheet(f.stiffness_term, K_g, L, t_g)
    moment = sheet(f.girder_moment_one_lane, S, L, k_g), sheet(f.girder_moment_two_lanes, S, L, k_g)
    shear = sheet(f.girder_shear_one_lane, S), sheet(f.girder_shear_two_lanes, S)
    found = []
    for tag, effect, (one, two) in (("m", "moment", moment), ("v", "shear", shear)):
        words = f"For {effect}, one lane without multiple presence: Cases I and III"
        found += [
            sheet(greater, one, two, name=f"g_{tag}", text=f"For {effect}: HL-93, and Case II"),
            sheet(quotient, one, 1.2, name=f"g_{tag}_one", text=words, clause="MBE 6A.4.5.4.2b"),
        ]
    return L, DistributionFactors(*found)


def by_name(effects: Mapping[str, float], name: str) -> float | None:
    return next((value for typed, value in effects.items() if normalize_name(typed) == normalize_name(name)), None)


def _symbol(letter: str, n: int) -> str:
    return f"{letter}_LL{n}" if n else f"{letter}_HL93"


def given_effects(
    sheet: Sheet, on: Traffic, effects: Mapping[str, float], shear: bool, sign: float = 1.0
) -> list[float | None]:
    """Those of HL-93 and then of each platoon; None where the file has none."""
    letter, unit, what = ("V", KIP, "Shear") if shear else ("M", KIP_FT, "Moment")
    names = [DESIGN_LOAD, *(rated.platoon.name for rated in on.platoons)]
    return [
        (value := by_name(effects, name))
        and sheet.given(_symbol(letter, n), sign * value, unit, f"{what} of {name} on the girder, with impact")
        for n, name in enumerate(names)
    ]


def _placed(sheet: Sheet, span: float, station: Station, vehicles: Sequence[Vehicle], shear: bool, lane: bool) -> float:
    """The static effect of the worst of the vehicles, axle by axle."""
    every = traffic(tuple(vehicles))
    worst = vehicles[int(every.greatest(every.effects(span, np.array([station.x]))[shear]).argmax())]
    axles = axles_on_span(worst, span, station.x, worst_position(worst, span, station.x, shear))
    if sheet.written:
        from adbox_calc.book.on_the_span import on_the_span

        sheet.add(on_the_span(span, station, axles, (station.x if shear else 0.0) if lane else None))
    effect: float = point_effects(sheet, axles, span, station, shear)[shear]
    return effect


def from_axles(sheet: Sheet, on: Traffic, station: Station, shear: bool, worked: bool = True) -> list[float]:
    """Those of HL-93 and then of each platoon. Unless ``worked``, a moment is quoted from the search."""
    letter, what = ("V", "Shear") if shear else ("M", "Moment")
    all_lanes, one_lane = on.g[2:] if shear else on.g[:2]
    found = []
    for n, rated in enumerate([None, *on.platoons]):
        name, vehicles = (rated.platoon.name, [rated.vehicle]) if rated else (DESIGN_LOAD, lanes.HL_93.vehicles)
        if worked:
            sheet.note("{}, where its {} is greatest:", name, what.lower())
            axles = _placed(sheet, on.L, station, vehicles, shear, lane=not rated)
        else:
            axles = lanes.greatest_moment(sheet, f"M_max{n}", name, vehicles, on.L, station.x)
        naming = {"name": _symbol(letter, n), "text": f"{what} of {name} on the girder, with impact"}
        if rated:
            g = one_lane if rated.platoon.one_lane else all_lanes
            found.append(sheet(loads.axle_effect, g, rated.factors.IM, axles, **naming))
        else:
            formula, words = (
                loads.partial_uniform_shear if shear else loads.uniform_moment,
                f"{what} of the lane load",
            )
            lane = sheet(formula, lanes.lane_load(sheet), on.L, station.x, name=f"{letter}_lane", text=words)
            found.append(sheet(loads.live_effect, all_lanes, _DESIGN_IMPACT, axles, lane, **naming))
    return found


def place_of(sheet: Sheet, span: float, at: float) -> Station:
    right = at > span / 2
    words = f"Section, from the {'right' if right else 'left'} bearing"
    return Station.at(span, sheet.given("x", span - at if right else at, FOOT, words), right)


class Effects(NamedTuple):
    """At one section: ``live`` is of HL-93 and then of each platoon, in the sense that is rated."""

    place: Station | None
    live: list[float]
    moments: Sequence[float | None] = ()  # beside a shear, with their signs


def effects(sheet: Sheet, on: Traffic, section: MomentSection | ShearSection, with_moments: bool) -> Effects:
    shear = isinstance(section, ShearSection)
    sheet.heading(f"{'Shear' if shear else 'Moment'}: {section.name}", 2)
    place = None if section.at is None else place_of(sheet, on.L, section.at)
    if section.live is None:
        assert place
        live = from_axles(sheet, on, place, shear)
        return Effects(place, live, from_axles(sheet, on, place, False, worked=False) if with_moments else ())
    if hogging := section.negative and not shear:
        sheet.note("The moment here is negative. Hogging is taken as positive for this section.")
    live = [value or 0.0 for value in given_effects(sheet, on, section.live, shear, -1.0 if hogging else 1.0)]
    if with_moments and isinstance(section, ShearSection):
        return Effects(place, live, given_effects(sheet, on, section.live_moment or {}, shear=False))
    return Effects(place, live)
