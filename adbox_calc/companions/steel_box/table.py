"""Read the table of load effects from the engineer's own analysis."""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from adbox_calc.companions.steel_box.effects import M_MAX, M_MIN, V_MAX, V_MIN, SpanEffects
from adbox_calc.companions.steel_box.keys import NEAR, Geometry
from adbox_calc.companions.steel_box.traffic import DEAD_LOADS
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation import text
from adbox_calc.notation.units import FOOT, KIP, KIP_FT
from adbox_calc.reading import numbers
from adbox_calc.reading.cells import Unusable, as_text
from adbox_calc.reading.tables import Table, plain, read_table
from adbox_calc.reading.values import Choice, Count, Measure, Reader, Refused, nearest, quote

_EFFECTS = {
    **dict.fromkeys(("M_max", "M_min"), Measure(KIP_FT, -1e6, 1e6)),
    **dict.fromkeys(("V_max", "V_min"), Measure(KIP, -1e5, 1e5)),
}
COLUMNS = ("load", "span", "x", *_EFFECTS)
_ALONG = Measure(FOOT, 0, 6000)
_MOST_PROBLEMS = 30
# By load, then by span and place along it: the row's number and its four effects.
Rows = dict[str, dict[tuple[int, float], tuple[int, list[float]]]]


def _ft(length: float) -> str:
    return text.plain(length, FOOT)


def _columns(table: Table) -> dict[str, int]:
    """Where each column is. Others, such as remarks, are passed over."""
    found = {plain(column.name): n for n, column in enumerate(table.columns)}
    spare = [c.name for c in table.columns if c.name and plain(c.name) not in map(plain, COLUMNS)]
    problems = [
        Problem(
            f"column {name}",
            f"is missing. Allowed: the columns {', '.join(COLUMNS)}."
            + (f" The table has {', '.join(map(quote, spare[:8]))}." if nearest(name, spare) else ""),
        )
        for name in COLUMNS
        if plain(name) not in found
    ]
    if problems:
        raise InputError(problems, table.name)
    return {name: found[plain(name)] for name in COLUMNS}


class _RowReader:
    def __init__(self, table: Table, spans: Sequence[float], names: Sequence[str]) -> None:
        self.table, self.spans, self.where = table, spans, _columns(table)
        self.names = Choice(*names)
        self.problems: list[Problem] = []

    def refuse(self, number: int, name: str, message: str) -> None:
        letter = self.table.columns[self.where[name]].letter
        self.problems.append(Problem(f"row {number}, column {letter} ({name})", message))

    def cell(self, number: int, cells: list[Any], name: str, reader: Reader) -> Any:
        cell = cells[self.where[name]]
        if reader is self.names and getattr(cell, "legible", True):
            cell = as_text(cell) or None  # a name such as 3,5 t is no number
        if cell is None:
            self.refuse(number, name, f"is empty. Allowed: {reader.allowed}.")
        elif isinstance(cell, Unusable):
            self.refuse(number, name, f"{quote(cell.original)} cannot be used: {cell.cause}.")
        else:
            typed = self.table.columns[self.where[name]].typed(cell)
            try:
                return reader(typed)
            except Refused as refusal:
                if reader is self.names:
                    refusal.hint += " A vehicle must also be in rating.vehicles or [[vehicles]]."
                self.refuse(number, name, reader.complaint(typed, refusal).replace(".  ", ". "))
        return None

    def place(self, number: int, cells: list[Any]) -> tuple[int, float] | None:
        span = self.cell(number, cells, "span", Count(1, len(self.spans)))
        x = self.cell(number, cells, "x", _ALONG)
        if span is None or x is None:
            return None
        L = self.spans[span - 1]
        if x > L + NEAR:
            allowed = f"0 to {_ft(L)}, from the left support of that span"
            self.refuse(number, "x", f"{_ft(x)} is beyond span {span}. Allowed: {allowed}.")
            return None
        return span, 0.0 if x <= NEAR else L if x >= L - NEAR else round(x, 6)

    def effects(self, number: int, cells: list[Any], dead: bool) -> list[float]:
        values: list[float] = []
        for most, least in (("M_max", "M_min"), ("V_max", "V_min")):
            reader = _EFFECTS[most]
            high = low = self.cell(number, cells, most, reader)
            if not dead or cells[self.where[least]] is not None:
                low = self.cell(number, cells, least, reader)
            values += [high, low]
            if high is None or low is None:
                continue
            limit = reader.show(high)
            if dead and not math.isclose(low, high):
                message = f"{reader.show(low)} is a second value of a dead load. Allowed: empty, or {limit}."
                self.refuse(number, least, message)
            elif low > high:
                message = f"{reader.show(low)} is over {most}. Allowed: up to {limit}, with its sign."
                self.refuse(number, least, message)
        return values

    def read(self) -> Rows:
        rows: Rows = {name: {} for name in self.names.names}
        for number, cells in self.table.rows():
            if len(self.problems) >= _MOST_PROBLEMS:
                self.problems.append(Problem("", f"Reading stopped at row {number}; there may be more."))
                break
            load, place = self.cell(number, cells, "load", self.names), self.place(number, cells)
            if load is None or place is None:
                continue
            if place in rows[load]:
                first = rows[load][place][0]
                message = f"{load} at {_ft(place[1])} in span {place[0]} repeats row {first}. Allowed: once."
                self.refuse(number, "x", message)
            rows[load][place] = number, self.effects(number, cells, load in DEAD_LOADS)
        return rows


def _gaps(rows: Rows, spans: Sequence[float]) -> Iterator[Problem]:
    places = sorted({place for listed in rows.values() for place in listed})
    for name, listed in rows.items():
        if not listed:
            zeros = " Give zeros if there is no such load." if name in DEAD_LOADS else ""
            yield Problem(f"load {name}", f"has no rows. Allowed: a row at every place.{zeros}")
        elif missing := [place for place in places if place not in listed]:
            some = ", ".join(f"{_ft(x)} in span {span}" for span, x in missing[:4])
            more = f" and {len(missing) - 4} more" if len(missing) > 4 else ""
            yield Problem(f"load {name}", f"has no row at {some}{more}. Allowed: the same places for all.")
    for span, L in enumerate(spans, 1):
        along = [x for n, x in places if n == span]
        if along[:1] != [0] or along[-1:] != [L]:
            yield Problem(f"span {span}", f"lacks a support. Allowed: rows at x = 0 and at x = {_ft(L)}.")
        for a, b in itertools.pairwise(along):
            if b - a > L / 4 + NEAR:
                message = f"has no row between {_ft(a)} and {_ft(b)}. Allowed: gaps of up to {_ft(L / 4)}."
                yield Problem(f"span {span}", message)


def _signs(spans: list[SpanEffects]) -> Iterator[Problem]:
    """The wrong sign would put the slender bottom flange in tension, and so overrate it."""
    piers = [span.dead(M_MAX)[0] for span in spans[1:]]
    if piers and min(piers) >= 0:
        yield Problem("column M_max", "has no negative dead load moment at a pier. Allowed: sagging positive.")
    if not piers and spans[0].dead(M_MAX).sum() <= 0:
        yield Problem("column M_max", "has no positive dead load moment. Allowed: sagging positive.")
    for n, span in enumerate(spans, 1):
        if span.dead(V_MAX)[0] <= span.dead(V_MAX)[-1]:
            message = f"has a dead load shear that does not fall along span {n}."
            yield Problem("column V_max", f"{message} Allowed: shear positive just right of a support.")
    for name in spans[0].loads:
        peaks = np.hstack([span.loads[name] for span in spans])
        lacking = (peaks * np.array([[1], [-1], [1], [-1]])).max(axis=1) <= 0
        for column in itertools.compress(_EFFECTS, lacking):
            if name not in DEAD_LOADS and (piers or column != "M_min"):
                sign = "positive" if column.endswith("max") else "negative"
                message = f"has no {sign} {column}. Allowed: the envelope of one lane, with its signs."
                yield Problem(f"load {name}", message)


def _upward(spans: list[SpanEffects]) -> Iterator[Problem]:
    """Weight makes the shear fall along a span, and hangs the moment on the sagging side of its chord."""
    for name in DEAD_LOADS:
        # A load on one span leaves the others with a trace of either sign.
        M_trace, V_trace = (0.02 * max(abs(s.loads[name][row]).max() for s in spans) for row in (M_MAX, V_MAX))
        for n, span in enumerate(spans, 1):
            M, V = span.loads[name][M_MAX], span.loads[name][V_MAX]
            sag = M - np.interp(span.x, span.x[[0, -1]], M[[0, -1]])
            if sag.mean() < -M_trace or V[-1] - V[0] > V_trace:
                yield Problem(
                    f"load {name}",
                    f"acts upward in span {n}, by its {'moments' if sag.mean() < -M_trace else 'shears'}. "
                    "Allowed: a weight, with sagging positive and shear positive just right of a support.",
                )
                break


def _unloaded(spans: list[SpanEffects], live: Sequence[str]) -> Iterator[Problem]:
    """A check with no live load is not made, so zeros would hide a span or a pier from the rating."""
    for name, (n, span) in itertools.product(live, enumerate(spans, 1)):
        effects = span.loads[name]
        piers = effects[M_MIN][[0, -1]][[n > 1, n < len(spans)]]
        for given, what in (
            (effects[M_MAX][1:-1].max() > 0, "positive M_max within"),
            ((piers < 0).all(), "negative M_min at a pier of"),
            (effects[V_MAX][0] > 0, "positive V_max at the start of"),
            (effects[V_MIN][-1] < 0, "negative V_min at the end of"),
        ):
            if not given:
                message = f"has no {what} span {n}. Allowed: the envelope of one lane, with its signs."
                yield Problem(f"load {name}", message)


def _unread(table: Table) -> Iterator[str]:
    """Name each other column that holds something, unless it is text under a heading such as "notes"."""
    rows = [cells for _, cells in table.rows()]
    for n, column in enumerate(table.columns):
        filled = [as_text(cells[n]) for cells in rows if cells[n] is not None]
        if plain(column.name) in map(plain, COLUMNS):
            continue
        if any(map(numbers.is_bare, filled)):
            yield f"{table.name}: the numbers in column {column.letter}, {quote(column.name)}, are not read."
        elif filled and column.name and plain(column.name).rstrip("s") not in ("note", "remark", "comment"):
            # The table's own notes name the cells that have no heading.
            yield f"{table.name}: column {column.letter}, {quote(column.name)}, is not read."


def read_effects(
    raw: bytes, name: str, geometry: Geometry, live: Sequence[str]
) -> tuple[list[SpanEffects], tuple[str, ...]]:
    """The effects of each span, and warnings. Raises InputError."""
    table = read_table(raw, name, COLUMNS)
    table.check_units({"x": FOOT} | {heading: measure.unit for heading, measure in _EFFECTS.items()})
    reader = _RowReader(table, geometry.spans, (*DEAD_LOADS, *live))
    rows = reader.read()
    if problems := reader.problems or list(_gaps(rows, geometry.spans)):
        raise InputError(problems, name)
    spans = []
    for span, start in enumerate(geometry.supports[:-1], 1):
        places = sorted(place for place in rows[DEAD_LOADS[0]] if place[0] == span)
        loads = {load: np.array([listed[place][1] for place in places]).T for load, listed in rows.items()}
        spans.append(SpanEffects(np.round([start + x for _, x in places], 6), loads))
    if problems := list(_signs(spans)) or [*_upward(spans), *_unloaded(spans, live)]:
        raise InputError(problems, name)
    return spans, (*table.notes, *_unread(table))
