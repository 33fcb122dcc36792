"""The table of force effects: a row for each section and load, a column for each effect."""

import difflib
import itertools
import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from adbox_calc.companions.segmental import factors
from adbox_calc.errors import Problem
from adbox_calc.notation.units import KIP, KIP_FT, KSF, Unit
from adbox_calc.reading import numbers
from adbox_calc.reading.cells import Unusable, as_text
from adbox_calc.reading.tables import Column, Table, plain
from adbox_calc.reading.values import Choice, Count, Flag, Measure, Reader, Refused, nearest, quote

PERMANENT = "permanent"  # the sum of the lasting loads, which serves a service check
TRUCK, TANDEM, TRUCK_PAIR, LANE = "HL-93 truck", "HL-93 tandem", "HL-93 two trucks", "HL-93 lane"
TYPE_3_3, TYPE_3_3_PAIR, LIGHT_LANE, PEDESTRIANS = "Type 3-3", "two Type 3-3", "0.2 klf lane", "pedestrians"
DEAD_LOADS = (*factors.LONGITUDINAL, PERMANENT)
WITHOUT_IMPACT = (LANE, LIGHT_LANE, PEDESTRIANS)
LOADS = (*DEAD_LOADS, TRUCK, TANDEM, TRUCK_PAIR, TYPE_3_3_PAIR, *WITHOUT_IMPACT)

AXIAL, MOMENT, SHEAR_FORCE, TORSION = "axial", "moment", "shear", "torsion"
TOP, BOTTOM, WEB = "top stress", "bottom stress", "web stress"


class Kind(NamedTuple):
    symbol: str
    unit: Unit
    meaning: str


COLUMNS = {
    AXIAL: Kind("N", KIP, "Axial force"),
    MOMENT: Kind("M", KIP_FT, "Moment"),
    SHEAR_FORCE: Kind("V", KIP, "Shear"),
    TORSION: Kind("T", KIP_FT, "Torsion"),
    TOP: Kind("f", KSF, "Stress at the top"),
    BOTTOM: Kind("f", KSF, "Stress at the bottom"),
    WEB: Kind("v", KSF, "Shear stress in the web"),
}
HEADINGS = ("section", "load", "lanes", "with impact", *COLUMNS, "notes")
MOST_PROBLEMS = 60
_TEXT = ("section", "load", "name", "notes", "override_reason")


@dataclass(frozen=True)
class Row:
    """``values`` holds the cells that are filled, in kip and inch. An ``analyzed`` row is ours, not the table's."""

    number: int
    load: str
    lanes: int
    with_impact: bool
    values: Mapping[str, float]
    analyzed: bool = False

    @property
    def source(self) -> str:
        return "analysis" if self.analyzed else f"row {self.number}"


class Effects:
    """The rows of one section."""

    def __init__(self, rows: Collection[Row]) -> None:
        self.rows = tuple(rows)
        self.columns = {column for row in rows for column in row.values}
        self._found: dict[tuple[str, str, int], list[Row]] = {}
        for row in rows:
            for column in row.values:
                self._found.setdefault((row.load, column, row.lanes), []).append(row)

    def of(self, load: str, column: str, lanes: int = 1) -> list[Row]:
        """The rows that give this effect of this load. Several are the sides of an envelope."""
        return self._found.get((load, column, lanes), [])

    def live(self, column: str) -> list[Row]:
        return [row for row in self.rows if column in row.values and row.load not in DEAD_LOADS]


class _Effect(Measure):
    """Models report in any of a dozen units, so a bare number takes none by default."""

    def __init__(self, unit: Unit) -> None:
        super().__init__(unit, -math.inf)
        self.allowed = f"{unit.measures}, with its unit in the heading or the cell, such as {unit.label}"

    def __call__(self, typed: Any) -> Any:
        value = super().__call__(typed)
        if abs(value) > 1e12:
            raise Refused("is out of range")
        if value and (not isinstance(typed, str) or numbers.is_bare(typed)):
            raise Refused("has no unit")
        return value


EFFECT_READERS: dict[str, Reader] = {name: _Effect(kind.unit) for name, kind in COLUMNS.items()}


def folded(name: str) -> str:
    """A section's name without its case. Hyphens count: segments 1-11 and 11-1 are not the same."""
    return " ".join(name.casefold().split())


class PlaceName(Reader):
    allowed = "the name of one of the file's sections or slabs"

    def __init__(self, names: Iterable[str]) -> None:
        self._known = {folded(name): name for name in names}

    def __call__(self, typed: Any) -> Any:
        if name := self._known.get(folded(str(typed))):
            return name
        raise Refused("is not known", nearest(str(typed), self._known.values()))


def spare_columns(table: Table, known: Collection[str], usual: Collection[str], notes: list[str]) -> list[Column]:
    """The columns that are not read, which a note names. A near miss of a ``usual`` heading is not one of them."""
    spelled, headed = {*map(plain, known), "remarks", "comments"}, {plain(column.name) for column in table.columns}
    absent = [plain(name) for name in usual if plain(name) not in headed]
    spare = [
        column
        for column in table.columns
        if column.name.startswith("#")
        or (
            column.name
            and plain(column.name) not in spelled
            and not difflib.get_close_matches(plain(column.name), absent, 1, 0.8)
        )
    ]
    if spare:
        named = ", ".join(f"{column.letter} {quote(column.name)}" for column in spare)
        notes.append(f"{Path(table.name).name}: these spare columns were not read: {named}.")
    return spare


def filled_rows(
    table: Table, known: Collection[str], problems: list[Problem], spare: Collection[Column] = ()
) -> Iterator[tuple[int, dict[str, tuple[Column, Any]]]]:
    """Each row's filled cells, by the ``known`` name of their column. Any other but a ``spare`` is refused."""
    spelled = {plain(name): name for name in known} | dict.fromkeys(("remarks", "comments"), "notes")
    names = [None if column in spare else spelled.get(plain(column.name)) for column in table.columns]
    rows = list(table.rows())
    for n, (column, name) in enumerate(zip(table.columns, names)):
        if name is None and column not in spare and (column.name or any(cells[n] is not None for _, cells in rows)):
            hint = nearest(column.name, known) or f"Allowed: {', '.join(itertools.islice(known, 80))}."
            if column.name and "section" in known:
                hint += " Start the heading with # if the column is a spare."
            problems.append(
                Problem(f"{table.name}, column {column.letter}", f"{quote(column.name)} is not a known heading. {hint}")
            )
    for number, cells in rows:
        if len(problems) > MOST_PROBLEMS:
            return
        filled = {n: (c, cell) for n, c, cell in zip(names, table.columns, cells) if n and cell is not None}
        before = len(problems)
        for name, (column, cell) in filled.items():
            if isinstance(cell, Unusable) and not (cell.legible and name in _TEXT):
                problems.append(Problem(cell_name(table, number, column), f"{quote(cell.original)}: {cell.cause}."))
                if cell.whole_row:
                    break
            elif name in _TEXT:
                filled[name] = column, as_text(cell)
        if before == len(problems):
            yield number, filled


def cell_name(table: Table, number: int, column: Column) -> str:
    return f"{table.name}, row {number}, column {column.letter} ({column.name})"


def read_cells(
    table: Table,
    number: int,
    cells: Mapping[str, tuple[Column, Any]],
    readers: Mapping[str, Reader],
    problems: list[Problem],
) -> dict[str, Any]:
    """The values of those ``cells`` of a row that can be read."""
    read = {}
    for name, (column, cell) in cells.items():
        typed = column.typed(cell) if isinstance(readers[name], _Effect) else cell
        try:
            read[name] = readers[name](typed)
        except Refused as refusal:
            problems.append(Problem(cell_name(table, number, column), readers[name].complaint(typed, refusal)))
    return read


def read_effects(
    table: Table, sections: Collection[str], vehicles: Collection[str], problems: list[Problem], notes: list[str]
) -> dict[str, Effects]:
    """The long table, with a row for each section and load."""
    table.check_units({name: column.unit for name, column in COLUMNS.items()})
    loads = list(dict.fromkeys((*LOADS, *vehicles)))
    readers: dict[str, Reader] = {
        "section": PlaceName(sections),
        "load": Choice(*loads),
        "lanes": Count(1, 12),
        "with impact": Flag(),
        **EFFECT_READERS,
    }
    readers["load"].allowed = f"{', '.join(loads)}; name any other vehicle under [[vehicles]]"
    headed = {plain(column.name) for column in table.columns}
    absent = [name for name in ("section", "load") if name not in headed]
    problems += [
        Problem(
            table.name, f"has no column headed {name}. Allowed: section and load, or section and such as DC moment."
        )
        for name in absent
    ]
    found: dict[str, list[Row]] = {name: [] for name in sections}
    for number, cells in filled_rows(table, HEADINGS, problems, spare_columns(table, HEADINGS, HEADINGS[:-1], notes)):
        cells.pop("notes", None)
        if absent or not cells:
            continue
        before = len(problems)
        read = read_cells(table, number, cells, readers, problems)
        values = {name: read[name] for name in COLUMNS if name in read}
        blank = [name for name in ("section", "load") if name not in cells]
        if not cells.keys() & COLUMNS.keys() and before == len(problems):
            blank.append("force effect")
        problems += [
            Problem(
                f"{table.name}, row {number}", f"has no {name}. Allowed: rows with a section, a load and an effect."
            )
            for name in blank
        ]
        if before == len(problems):
            row = Row(number, read["load"], read.get("lanes", 1), read.get("with impact", False), values)
            found[read["section"]].append(row)
    return {name: Effects(rows) for name, rows in found.items()}
