"""The wide table of force effects: a row for each section, and a column for each load and effect."""

import itertools
from collections.abc import Collection, Sequence
from typing import NamedTuple

from adbox_calc.companions.segmental import effects as e
from adbox_calc.errors import Problem
from adbox_calc.reading.tables import Table, plain, read_table
from adbox_calc.reading.values import Reader


class _Heading(NamedTuple):
    load: str
    column: str
    lanes: int
    side: str  # of an envelope; it says only which columns belong together


def _headings(loads: Sequence[str], most_lanes: int) -> dict[str, _Heading]:
    found = {}
    for load, column, side in itertools.product(loads, e.COLUMNS, ("", "max", "min")):
        for lanes in range(1, 2 if load in e.DEAD_LOADS else most_lanes + 1):
            for start in (f"{load} {column}", f"{column} {load}"):
                words = (start, side, f"{lanes} lanes" if lanes > 1 else "")
                found[" ".join(filter(None, words))] = _Heading(load, column, lanes, side)
    return found


def _read_wide(
    table: Table, headings: dict[str, _Heading], sections: Collection[str], problems: list[Problem], notes: list[str]
) -> dict[str, e.Effects]:
    table.check_units({name: e.COLUMNS[heading.column].unit for name, heading in headings.items()})
    readers: dict[str, Reader] = {name: e.EFFECT_READERS[heading.column] for name, heading in headings.items()}
    readers["section"] = e.PlaceName(sections)
    usual = [f"{load} {column}" for load, column in dict.fromkeys(heading[:2] for heading in headings.values())]
    spare = e.spare_columns(table, [*readers, "notes"], ["section", *usual], notes)
    found: dict[str, list[e.Row]] = {name: [] for name in sections}
    for number, cells in e.filled_rows(table, [*readers, "notes"], problems, spare):
        cells.pop("notes", None)
        read, where = e.read_cells(table, number, cells, readers, problems), f"{table.name}, row {number}"
        if cells and "section" not in cells:
            problems.append(Problem(where, "has no section. Allowed: a section in each row."))
        if not (section := read.pop("section", None)):
            continue
        rows: dict[tuple[str, int, str], dict[str, float]] = {}
        for name, value in read.items():
            load, column, lanes, side = headings[name]
            if column in (values := rows.setdefault((load, lanes, side), {})):
                problems.append(Problem(where, f"gives the {column} of {load} in two columns. Allowed: once."))
            values[column] = value
        found[section] += [e.Row(number, load, lanes, False, values) for (load, lanes, _), values in rows.items()]
    return {name: e.Effects(rows) for name, rows in found.items()}


def read_long_or_wide(
    content: bytes,
    name: str,
    sections: Collection[str],
    vehicles: Collection[str],
    most_lanes: int,
    problems: list[Problem],
    notes: list[str],
) -> dict[str, e.Effects]:
    """The effects at each section. A table is wide if it has a column such as "DC moment", and none of loads."""
    headings = _headings(list(dict.fromkeys((*e.LOADS, *vehicles))), most_lanes)
    table = read_table(content, name, [*e.HEADINGS, *headings])
    headed = {plain(column.name) for column in table.columns}
    if "load" not in headed and headed & {*map(plain, headings)}:
        found = _read_wide(table, headings, sections, problems, notes)
    else:
        found = e.read_effects(table, sections, vehicles, problems, notes)
    notes += table.notes
    return found
