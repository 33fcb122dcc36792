"""A permit vehicle from a table with one axle a row: its load, and its spacing or its position."""

import itertools
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicle_keys import CustomVehicle, axle_places
from adbox_calc.agencies.vehicles import MAX_AXLES, Vehicle
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation import text
from adbox_calc.notation.units import FOOT, KIP
from adbox_calc.reading import records
from adbox_calc.reading.cells import Cell, Row, Unusable, as_text
from adbox_calc.reading.header import filled, is_number
from adbox_calc.reading.source import MAX_FILE_BYTES, read_bytes
from adbox_calc.reading.tables import Column, Table, plain, read_table
from adbox_calc.reading.values import Measure, Refused, nearest, quote

_AHEAD = ("spacing to next", "distance to next", "spacing to next axle", "distance to next axle")
_BEHIND = tuple(name.replace("to next", "from previous") for name in _AHEAD)
_HEADINGS = {
    "load": ("load", "loads", "axle load", "axle loads", "weight", "weights", "axle weight", "axle weights"),
    "spacing": ("spacing", "spacings", "axle spacing", "axle spacings", *_AHEAD, *_BEHIND),
    "position": ("position", "positions", "axle position", "distance from first axle"),
    "axle": ("axle", "axle no", "axle number"),
}
_ROLES = {plain(name): role for role, names in _HEADINGS.items() for name in names}
_LISTS: dict[str, Any] = {role: CustomVehicle.keys[f"{role}s"].shape for role in ("load", "spacing", "position")}
_TOTAL = re.compile(r"(?i)(totals?|sum|gvw|gross)\b( vehicle| weight| load)*\W*")
# Such a column or title means that a row is not one whole axle.
_PART_OF_A_LOAD = re.compile(r"(?i)\b(left|right|qty|quantity|count|axles|wheel (load|weight)|(load|weight) ?[0-9])\b")
_OF_TIRES = re.compile(r"(?i)\b(tires?|wheels|width|gauge|gage)\b")
_PER_WHEEL = re.compile(r"(?i)\bwheel (load|weight)s?\b|\b(per|each) (wheel|tire|side)\b|^wheel$|\bhalf\b.* axle")
_NOTHING = ("", "-", "–", "—", "n/a")


class Axles(NamedTuple):
    vehicle: Vehicle
    notes: tuple[str, ...] = ()


def describe(vehicle: Vehicle) -> str:
    """The vehicle's name, axles, weight and length, on one line."""
    count = f"{len(vehicle.loads)} axles" if len(vehicle.loads) > 1 else "1 axle"
    return f"{vehicle.name}: {count}, {text.plain(vehicle.weight, KIP)} over {text.plain(vehicle.length, FOOT)}"


def _is_total(cells: list[Cell]) -> bool:
    """A row that starts with such a word, or is labeled by it alone. A remark on an axle is neither."""
    first, *others = map(as_text, filled(cells))
    return bool(_TOTAL.match(first)) or any(map(_TOTAL.fullmatch, others))


class _Sheet:
    """Reads the columns of the table, and gathers what is wrong with them."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.problems: list[Problem] = []
        self.columns: dict[str, Column] = {}
        for column in table.columns:
            role = _ROLES.get(plain(column.name))
            if role and (other := self.columns.setdefault(role, column)) != column:
                self.fault(None, role, f"column {column.letter} gives the {role} too. Allowed: {other.letter} alone.")
        if "load" not in self.columns or not {"spacing", "position"} & set(self.columns):
            found = ", ".join(quote(column.name) for column in table.columns[:10])
            allowed = 'one axle a row, under "load (kip)" and "spacing (ft)" or "position (ft)"'
            self.problems.append(Problem("", f"has the headings {found}. Allowed: {allowed}."))
        self.check()
        table.check_units({c.name: _LISTS[role].item.unit for role, c in self.columns.items() if role in _LISTS})
        self.unread = [c for c in table.columns if c not in self.columns.values() and c.name[:1] not in ("", "#")]

    def check_whole_axles(self, rows: list[Row]) -> None:
        """Loads of one wheel, or rows that each stand for a group, would give too light a vehicle."""
        allowed = "Allowed: one axle a row, with its whole load in one column."
        for number, cells in self.table.titles:
            for words in filter(_PER_WHEEL.search, map(as_text, cells)):
                self.problems.append(Problem(f"row {number}", f"says {quote(words)}. {allowed}"))
        for column in self.unread:
            name, at = column.name.replace("_", " "), self.table.columns.index(column)
            counts = any(is_number(cells[at]) and as_text(cells[at]) != "1" for _, cells in rows)
            if counts and _PART_OF_A_LOAD.search(name) and not _OF_TIRES.search(name):
                message = f"{quote(column.name)} may change the loads. {allowed} If not, start its heading with #."
                self.problems.append(Problem(f"column {column.letter}", message))

    def check(self) -> None:
        if self.problems:
            raise InputError(self.problems, self.table.name)

    def fault(self, row: Row | None, role: str, message: str) -> None:
        column = self.columns[role]
        self.problems.append(
            Problem(f"{f'row {row.number}, ' if row else ''}column {column.letter}, {column.name}", message)
        )

    def cell(self, row: Row, role: str) -> Cell:
        return row.cells[self.table.columns.index(self.columns[role])]

    def value(self, row: Row, role: str, needed: bool = True) -> Any:
        column, reader = self.columns[role], _LISTS[role].item
        cell = self.cell(row, role)
        if as_text(cell).lower() in _NOTHING:
            if needed:
                self.fault(row, role, f"is empty. Allowed: {reader.allowed}.")
            return None
        if isinstance(cell, Unusable):
            self.fault(row, role, f"{quote(cell.original)} cannot be used: {cell.cause}.")
            return None
        cell = cell if column.unit == reader.unit.label else column.typed(cell)
        try:
            return reader(cell)
        except Refused as refusal:
            self.fault(row, role, reader.complaint(cell, refusal))
            return None

    def axle_rows(self) -> tuple[list[Row], Row | None]:
        """The axles, and the row of totals if there is one."""
        own, rows = (list(itertools.islice(self.table.rows(merged), 4 * MAX_AXLES)) for merged in (False, True))
        # A row of merged cells is one more axle, unless every axle is drawn several rows tall.
        covered = dict(rows).keys() - dict(own).keys()
        if all(number + 1 in covered for number, cells in own if not _is_total(cells)):
            rows = own
        total = rows.pop() if rows and _is_total(rows[-1].cells) else None
        if not 0 < len(rows) <= MAX_AXLES:
            count = f"over {MAX_AXLES}" if rows else "no"
            raise InputError(f"has {count} axles. Allowed: 1 to {MAX_AXLES}.", self.table.name)
        return rows, total

    def spacings(self, rows: list[Row]) -> list[float]:
        """Of n axles' n - 1 gaps, the empty cell shows whether each is to the next or from the last."""
        gaps = [self.value(row, "spacing", 0 < n < len(rows) - 1) for n, row in enumerate(rows)]
        self.check()
        heading = plain(self.columns["spacing"].name)
        ahead = not gaps[-1] and heading not in map(plain, _BEHIND)
        behind = not gaps[0] and heading not in map(plain, _AHEAD)
        kept = slice(0, -1) if ahead else slice(1, None)
        if len(rows) > 1 and ahead == behind:
            ends = " and ".join(text.plain(gap, FOOT) if gap else "none" for gap in (gaps[0], gaps[-1]))
            message = f"the first and last axles have {ends}. Allowed: {len(rows) - 1} spacings; leave the first "
            self.fault(None, "spacing", message + "empty if each is from the axle before, or else the last.")
            return []
        for row, gap in zip(rows[kept], gaps[kept]):
            if not gap:
                self.fault(row, "spacing", "puts two axles in one place. Allowed: a length over 0 ft.")
        return gaps[kept]

    def positions(self, rows: list[Row]) -> Sequence[float]:
        if "position" not in self.columns:
            gaps = self.spacings(rows)
            self.check()
            return vehicles.positions_from(gaps)
        places = [self.value(row, "position") for row in rows]
        gaps = self.spacings(rows) if "spacing" in self.columns else []
        self.check()
        for n, (row, before, after) in enumerate(zip(rows[1:], places, places[1:])):
            shown, last = text.plain(after, FOOT), text.plain(before, FOOT)
            if after <= before:
                self.fault(row, "position", f"{shown} is out of order. Allowed: over {last}; are these spacings?")
            elif gaps and abs(after - before - gaps[n]) > 1:
                allowed = text.plain(before + gaps[n], FOOT)
                self.fault(row, "position", f"{shown} does not agree with the spacing. Allowed: {allowed}.")
        return [round(place - places[0], 6) for place in places]

    def check_count(self, rows: list[Row], total: Row | None, loads: list[float]) -> None:
        """A missing axle, or a total taken for an axle, would give a vehicle that looks right."""
        if "axle" in self.columns:
            for n, row in enumerate(rows, 1):
                typed = as_text(self.cell(row, "axle"))
                if re.sub(r"(?i)^(axle|a|#) *|\.0*$", "", typed) != str(n):
                    self.fault(row, "axle", f"{quote(typed)} is out of order. Allowed: {n}; one axle a row.")
                    break
        elif len(loads) > 3 and abs(loads[-1] - sum(loads[:-1])) < 0.01:
            self.fault(rows[-1], "load", 'is the sum of the others. Remove a total, or add a column "axle".')
        if total:
            cell = self.columns["load"].typed(self.cell(total, "load"))
            try:
                given = Measure(KIP)(cell)
            except Refused:
                return
            if abs(given - sum(loads)) > 0.005 * given:
                message = f"the total of {text.plain(given, KIP)} is not that of the axles."
                self.fault(total, "load", f"{message} Allowed: {text.plain(sum(loads), KIP)}.")

    def notes(self) -> list[str]:
        notes = list(self.table.notes)
        if unread := ", ".join(quote(column.name) for column in self.unread):
            notes.append(f"{Path(self.table.name).name}: these columns were not read: {unread}.")
        return notes


def _from_table(path: Path) -> Axles:
    known = [name for names in _HEADINGS.values() for name in names]
    sheet = _Sheet(read_table(read_bytes(path, MAX_FILE_BYTES), str(path), known, alone=True))
    rows, total = sheet.axle_rows()
    sheet.check_whole_axles(rows)
    loads = [sheet.value(row, "load") for row in rows]
    positions = sheet.positions(rows)
    sheet.check_count(rows, total, loads)
    sheet.check()
    vehicle = Vehicle(path.stem[:40], tuple(loads), tuple(positions))
    notes = sheet.notes()
    if len(loads) > 2 and min(b - a for a, b in zip(positions, positions[1:])) >= 30 * 12:
        notes.append(f"No two axles of {vehicle.name} are within 30 ft. Are its spacings in inches?")
    if vehicle.weight < 26:  # kip; no lighter vehicle needs a permit for its weight
        notes.append(f"{vehicle.name} weighs only {text.plain(vehicle.weight, KIP)}. Are its loads in tons?")
    return Axles(vehicle, tuple(notes))


def read_vehicle(given: str | os.PathLike[str] | dict[str, Any]) -> Axles:
    """From a table's path, a standard vehicle's name, or the name, loads and spacings of [[vehicles]]."""
    if isinstance(given, dict):
        record, problems = records.read(CustomVehicle, {"name": "vehicle"} | given, [axle_places])
        problems += [
            Problem(name, "is not a key of the vehicle here. Allowed: as an argument of screen().")
            for name in sorted(record.given & {"permit", "impact"})
        ]
        if problems:
            raise InputError(problems, "vehicle")
        return Axles(record.vehicle())
    if os.path.exists(given):
        return _from_table(Path(given))
    standard = {name: v for name, v in vehicles.STANDARD.items() if v.group != "design"}
    if (name := vehicles.NAMES.find(os.fspath(given))) in standard:
        return Axles(standard[str(name)])
    hint = nearest(os.fspath(given), standard) or f"Allowed: a table of axles, or {', '.join(standard)}."
    raise InputError(f"no such file or vehicle. {hint}", os.fspath(given))
