"""Point loads and moving loads, as calls that draw and tabulate what they do."""

from collections.abc import Mapping, Sequence
from typing import Any

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.analysis.moving import absolute_maximum, worst_position
from adbox_calc.analysis.stations import PointLoads, Station, axles_on_span, point_effects, seen_from
from adbox_calc.book.on_the_span import on_the_span
from adbox_calc.formulas.statics import loads as f
from adbox_calc.notation.blocks import Paragraph, Table
from adbox_calc.notation.common import total
from adbox_calc.notation.formula import Arguments, FormulaOf
from adbox_calc.notation.sheet import SILENT, WrittenSheet, agree
from adbox_calc.notation.text import number, plain
from adbox_calc.notation.units import FOOT, KIP, KIP_FT, Feet, Force, Unit, Value
from adbox_calc.notation.working import Term
from adbox_calc.reading.values import Choice, checked
from adbox_calc.worksheet.known import CalcError
from adbox_calc.worksheet.step import Line, step

_STANDARD = Choice(*vehicles.STANDARD)
_ENDS = Choice("left", "right")


def as_vehicle(vehicle: Vehicle | str) -> Vehicle:
    if isinstance(vehicle, Vehicle):
        return vehicle
    return vehicles.STANDARD.get(vehicle) or vehicles.STANDARD[checked("vehicle", vehicle, _STANDARD)]


class Renaming(WrittenSheet):
    """Gives the results of the package's own steps the names on the engineer's line."""

    def __init__(self, names: Mapping[str, str]) -> None:
        super().__init__()
        self._names = names

    def __call__(
        self, formula: FormulaOf[*Arguments], *values: *Arguments, name: str = "", text: str = "", clause: str = ""
    ) -> float:
        return super().__call__(formula, *values, name=self._names.get(name, name), text=text, clause=clause)

    def given(self, name: str, value: Value, unit: Unit, text: str, source: str = "input") -> float:
        return super().given(self._names.get(name, name), value, unit, text, source)


def _effects(line: Line, points: PointLoads, L: float, x: float, right: bool = False) -> list[Term]:
    """The moment; and the shear too, if the line has a second name."""
    if not 0 <= x <= L:
        raise CalcError(f"the section, at {plain(x, FOOT)}, is off the span of {plain(L, FOOT)}")
    units = dict(zip(line.names, (KIP_FT, KIP)))
    if not points.loads:
        words = f"No {points.what} is on the span"
        return [line.given(0, unit, words, "statics", n) for n, unit in enumerate(units.values())]
    sheet = Renaming(dict(zip((f"M_{points.what}s", f"V_{points.what}s"), units))) if line.sheet.written else SILENT
    found = point_effects(sheet, points, L, Station.at(L, x, right), shear=len(units) > 1)
    if isinstance(sheet, WrittenSheet):
        line.sheet.add(*sheet.blocks)
        return list(found[: len(units)])
    return [Term(value, name, unit) for value, (name, unit) in zip(found, units.items())]


def _diaphragms(line: Line, P: float, places: Sequence[float], L: float, x: float, end: str) -> list[Term]:
    right = checked("end", end, _ENDS) == "right"
    on = {n: seen_from(L, round(p, 6), right) for n, p in enumerate(places, 1) if 0 <= p <= L + 1e-6}
    return _effects(line, PointLoads("diaphragm", "d", list(on), [P] * len(on), list(on.values())), L, x, right)


@step()
def diaphragm_moment(line: Line, P: Force, places: Sequence[Feet], L: Feet, x: Feet) -> Term:
    """The moment at ``x`` of a load ``P`` at each of the ``places`` on the span ``L``, all from the left bearing."""
    return _diaphragms(line, P, places, L, x, "left")[0]


@step(results=2)
def diaphragm_shear(line: Line, P: Force, places: Sequence[Feet], L: Feet, x: Feet, end: str) -> list[Term]:
    """The moment and the shear of those loads, at ``x`` from the bearing at the "left" or "right" ``end``."""
    return _diaphragms(line, P, places, L, x, end)


def _moving(line: Line, given: Vehicle | str, L: float, x: float) -> list[Term]:
    vehicle, for_shear = as_vehicle(given), len(line.names) > 1
    axles = axles_on_span(vehicle, L, x, worst_position(vehicle, L, x, for_shear))
    if line.sheet.written and 0 <= x <= L:
        line.sheet.add(Paragraph(f"{vehicle.name}, where it gives the most {'shear' if for_shear else 'moment'}:"))
        line.sheet.add(on_the_span(L, Station.at(L, x), axles, None))
    return _effects(line, axles, L, x)


@step()
def moving_moment(line: Line, vehicle: Vehicle | str, L: Feet, x: Feet) -> Term:
    """The greatest moment at ``x`` on the span ``L`` of one lane of a ``vehicle``: a ``truck``, or a name as "SU7"."""
    return _moving(line, vehicle, L, x)[0]


@step(results=2)
def moving_shear(line: Line, vehicle: Vehicle | str, L: Feet, x: Feet) -> list[Term]:
    """The moment and the shear at ``x`` from the nearer bearing, where the ``vehicle`` gives the most shear."""
    return _moving(line, vehicle, L, x)


@step()
def critical_point(line: Line, vehicle: Vehicle | str, L: Feet) -> Any:
    """Where a ``vehicle`` gives its greatest moment on the span ``L``, from the nearer bearing."""
    sheet, moving = line.sheet, as_vehicle(vehicle)
    peak = absolute_maximum(moving, L)
    if not sheet.written:
        return Term(peak.x, line.names[0], FOOT)
    axles = axles_on_span(moving, L, peak.x, peak.position)
    loads, offsets = [Term(P, "", KIP) for P in axles.loads], [Term(p - peak.x, "", FOOT) for p in axles.positions]
    listed = ", ".join(map(str, axles.numbers))
    sheet.note(
        "The greatest moment of {} is under axle {}, with these axles on the span: {}.",
        moving.name,
        str(peak.position.axle + 1),
        listed,
    )
    R = sheet(total, loads, name="R", text="Resultant of those axles")
    x = sheet(f.critical_position, L, sheet(f.resultant_offset, loads, offsets, R), name=line.names[0])
    agree("the critical point", x, peak.x)
    return x


@step()
def truck(line: Line, name: str, loads: Sequence[Force], spacings: Sequence[Feet]) -> Vehicle:
    """A vehicle of your own: its ``name``, its axle ``loads`` from the front, and the ``spacings`` between them."""
    if len(spacings) != len(loads) - 1 or min(loads) <= 0 or min(spacings, default=0) < 0:
        raise CalcError("a truck needs axle loads over zero, and one spacing fewer than loads, none of them negative")
    made = Vehicle(name, tuple(map(float, loads)), vehicles.positions_from(spacings))
    rows = [[str(n), number(P), number(p / FOOT.scale)] for n, (P, p) in enumerate(zip(loads, made.positions), 1)]
    line.sheet.add(Table(("Axle", "Load, kip", "Position, ft"), rows, f"The axles of {name}.", "r"))
    return made


@step(results=2)
def weight_and_length(line: Line, vehicle: Vehicle | str) -> list[Term]:
    """The gross weight of a ``vehicle``, and the distance from its first axle to its last."""
    moving = as_vehicle(vehicle)
    return [
        line.given(moving.weight, KIP, f"Gross weight of {moving.name}", "its axles"),
        line.given(moving.length, FOOT, "First axle to last", "its axles", which=1),
    ]
