"""Stations on the span, and the effect there of point loads: diaphragms or axles."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.analysis.moving import AxlePosition
from adbox_calc.formulas.statics import loads as f
from adbox_calc.notation.blocks import Table, prose, sym
from adbox_calc.notation.common import difference, sum_of_products
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import number
from adbox_calc.notation.units import FOOT, KIP, NONE, Value
from adbox_calc.notation.working import Term


class Station(NamedTuple):
    """A section, or an array of them. ``x`` is from the nearer bearing, so shear there is positive."""

    x: Value
    right: Value
    x_left: Value

    @classmethod
    def at(cls, span: float, x: Value, right: Value = False) -> "Station":
        return cls(x, right, seen_from(span, x, right))

    @property
    def side(self) -> str:
        return "right" if self.right else "left"

    def take(self, index: Any) -> "Station":
        return Station(self.x[index], self.right[index], self.x_left[index])


def stations_from(span: float, left: Iterable[float], right: Iterable[float]) -> Station:
    """Stations in order along the span, from their distances to the left and to the right bearing."""
    near_left, near_right = sorted(set(left)), sorted(set(right), reverse=True)
    x = np.array(near_left + near_right, float)
    return Station.at(span, x, np.arange(len(x)) >= len(near_left))


def given_station(sheet: Sheet, span: float, x: float, right: bool, why: str) -> Station:
    """A station that a search or a rule has chosen."""
    if not sheet.written:
        return Station.at(span, x, right)
    location = sheet.given("x", span - x if right else x, FOOT, "Location, from the left bearing", why)
    if not right:
        return Station.at(span, location)
    near = sheet(difference, span, location, name="x_R", text="Distance to the right bearing, the nearer")
    assert isinstance(near, Term)
    # To the last bit, so that a section at a diaphragm or a change of stirrups stays on its side of that.
    return Station.at(span, Term(x, near.name, near.unit, near.identity), right)


def mirrored(span: float, position: Value) -> Value:
    """Rounded, so that a section placed at a diaphragm is exactly there from either end."""
    return np.rint((span - position) * 1e6) / 1e6 if position.__class__ is np.ndarray else round(span - position, 6)


def seen_from(span: float, position: Value, right: Value) -> Value:
    if right.__class__ is np.ndarray:
        return np.where(right, mirrored(span, position), position)
    return mirrored(span, position) if right else position


class PointLoads(NamedTuple):
    """Loads on the span. ``tag`` is the letter that sets their symbols apart; ``numbers`` count them.

    ``sum_tag`` sets the symbols of their sums apart, if the plural of ``what`` does not.
    """

    what: str
    tag: str
    numbers: Sequence[int]
    loads: Sequence[Value]
    positions: Sequence[Value]
    sum_tag: str = ""


def axles_on_span(vehicle: Vehicle, span: float, x: float, position: AxlePosition) -> PointLoads:
    """The axles that stand on the span when the one of ``position`` is at ``x``."""
    locations = [x + offset for offset in vehicle.offsets(*position)]
    on = [n for n, p in enumerate(locations) if 0 <= p <= span]
    return PointLoads("axle", "a", [n + 1 for n in on], [vehicle.loads[n] for n in on], [locations[n] for n in on])


def point_effects(
    sheet: Sheet, points: PointLoads, L: float, station: Station, shear: bool, example: int | None = None
) -> tuple[Value, Value]:
    """The moment and, if asked for, the shear. ``example`` is the load whose ordinates are worked in full."""
    x, tag = station.x, points.tag
    moments = [f.moment_ordinate.raw(p, L, x) for p in points.positions]
    shears = [f.shear_ordinate.raw(p, L, x) for p in points.positions] if shear else []
    loads = list(points.loads)
    if sheet.written and loads:
        columns = [("P", KIP, loads), ("p", FOOT, points.positions), ("m", FOOT, moments), ("v", NONE, shears)]
        terms = [[Term(v, f"{name}_{tag}{n}", unit) for n, v in zip(points.numbers, vs)] for name, unit, vs in columns]
        loads, positions, moments, shears = terms
        sheet.add(_table(points, L, station, terms))
        if example is not None:
            for formula, ordinates in ((f.moment_ordinate, moments), (f.shear_ordinate, shears)):
                if ordinates:
                    words = f"{formula.description}, for {points.what} {points.numbers[example]}"
                    sheet(formula, positions[example], L, x, name=ordinates[example].name, text=words)
    if not loads:
        return 0.0, 0.0
    plural = f"{points.what}s"
    sums = points.sum_tag or plural
    M = sheet(sum_of_products, loads, moments, name=f"M_{sums}", text=f"Moment of the {plural}")
    V = sheet(sum_of_products, loads, shears, name=f"V_{sums}", text=f"Shear of the {plural}") if shear else 0.0
    return M, V


def effects_at_many(points: PointLoads, L: float, station: Station, shear: bool) -> tuple[Value, Value]:
    """The same at an array of sections, for loads placed from the left bearing."""
    if not points.loads:
        return 0.0, 0.0
    both = np.array([points.positions, [mirrored(L, p) for p in points.positions]])[:, :, None]
    loads, p = np.array(points.loads), np.where(station.right, both[1], both[0])
    V = loads @ f.shear_ordinate.raw(p, L, station.x) if shear else 0.0
    return loads @ f.moment_ordinate.raw(p, L, station.x), V


def fixed_effects(
    sheet: Sheet, points: PointLoads, L: float, station: Station, shear: bool, example: int | None = None
) -> tuple[Value, Value]:
    """The same at one section or at many, for loads placed from the left bearing."""
    if station.x.__class__ is np.ndarray:
        return effects_at_many(points, L, station, shear)
    seen = points._replace(positions=[seen_from(L, p, station.right) for p in points.positions])
    return point_effects(sheet, seen, L, station, shear, example)


def _table(points: PointLoads, L: float, station: Station, terms: list[list[Term]]) -> Table:
    loads, positions, moments, shears = terms
    tag = points.tag
    header: list[Any] = [points.what[0].upper() + points.what[1:], prose(f"$P_{tag}$, kip"), prose(f"$p_{tag}$, ft")]
    if station.right:
        header[2:] = ["Location, ft", prose(f"$p_{tag}$, ft")]
    header += [prose(f"$m_{tag}$, ft"), "Moment, kip-ft", *([sym(f"v_{tag}"), "Shear, kip"] if shears else [])]
    rows = []
    for i, n in enumerate(points.numbers):
        values = [loads[i], *([mirrored(L, positions[i]) / 12] if station.right else [])]
        values += [positions[i] / 12, moments[i] / 12, loads[i] * moments[i] / 12]
        values += [shears[i], loads[i] * shears[i]] if shears else []
        rows.append([str(n), *map(number, values)])
    meanings = ("Load", "Position", "Moment ordinate", "Shear ordinate")
    defines = [
        term.definition(f"{meaning} of {points.what} {n}")
        for meaning, column in zip(meanings, terms)
        for n, term in zip(points.numbers, column)
    ]
    caption = f"Each {points.what}: load $P$, {'' if station.right else 'location $p$, '}influence ordinate and effect."
    if station.right:
        caption += " $p$ is $L$ less the location."
    return Table(header, rows, prose(caption), defines=defines)
