"""An inventory, from a folder of bridge files or a table, as a stream of entries that workers can read."""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from adbox_calc.agencies.profile_keys import Profile
from adbox_calc.box_beam.inputs.damage_keys import RuleFile
from adbox_calc.box_beam.inputs.samples import SAMPLES
from adbox_calc.box_beam.inputs.structure import Structure, build
from adbox_calc.errors import InputError, Problem
from adbox_calc.inventory import headings, ids
from adbox_calc.inventory.rows import Layout
from adbox_calc.rating.bridge import kind_of
from adbox_calc.reading.cells import Cell, Unusable, as_text
from adbox_calc.reading.header import filled, is_number, listed
from adbox_calc.reading.source import MAX_TABLE_BYTES, Source, open_source, read_bytes
from adbox_calc.reading.tables import Column, Table, read_table
from adbox_calc.reading.values import normalize_name, quote

MAX_BRIDGES = 500_000
BUNDLED = "samples"
_TOTALS = re.compile(r"(?i)(grand |sub-?)?totals?\b|(sum|average|mean|count)\b|.* total:?$")
_PLATOONS = "Its [[platoons]] are not rated here; `adbox rate` rates them."


class Entry(NamedTuple):
    """One bridge, unread. ``source`` is "row 12" or a file's name."""

    source: str
    content: list[Cell] | str  # its cells, or its path
    name: str  # its id or, for a file, the name without its ending
    folder: Path | None = None  # of its table, where a profile that it names lies


class Refusal(NamedTuple):
    """A bridge that was not rated. Each problem has its column (in a table), its key and its cause."""

    bridge_id: str
    source: str
    problems: tuple[tuple[str, str, str], ...]

    @property
    def causes(self) -> list[str]:
        return [
            str(Problem(", ".join(filter(None, (column and f"column {column}", key))), cause))
            for column, key, cause in self.problems
        ]


class Draft:
    """An entry that has been read but not yet checked. Its id is known even if it is then refused."""

    def __init__(self, entry: Entry, layout: Layout | None, method: str | None) -> None:
        self.source, self.bridge_id, self._layout = entry.source, entry.name, layout
        self.kind = "box-beam"  # a row is always that
        self.data: dict[str, Any] = {}
        self.notes: list[str] = []
        self._problems: list[Problem] = []
        self._structure: Structure | None = None
        self.file: Source | None = None
        self.beside = Source("", "", entry.folder)  # holds the files that a row names
        if isinstance(entry.content, str):
            self._read_file(entry.content)
        elif layout:
            self._read_row(entry.content, layout)
        if method and not self.is_box_beam:
            self.notes.append(f"The method {quote(method)} is for box beams; this {self.kind} girder keeps its own.")
        elif method and self.data:
            self.data = {name: table for name, table in self.data.items() if normalize_name(name) != "method"}
            self.data["method"] = method
        if not self.bridge_id:
            self.bridge_id = entry.source
            self.notes.append("It has no bridge_id, and goes by its row.")

    @property
    def is_box_beam(self) -> bool:
        return self.kind == "box-beam"

    def _read_row(self, cells: list[Cell], layout: Layout) -> None:
        if isinstance(first := cells[0], Unusable) and first.whole_row:
            self._problems.append(Problem("", f"cannot be used: {first.cause}."))
        elif len(filled(cells)) <= 3:
            held = ", ".join(map(quote, filled(cells)))
            self._problems.append(Problem("", f"holds only {held}. Allowed: a whole bridge, or an empty row."))
        else:
            self.data, self._problems = layout.tables(cells)
        if fault := ids.ruined(self.bridge_id):
            self._problems.append(Problem("project.bridge_id", f"{quote(self.bridge_id)} {fault}"))
        self.notes += ids.doubts(self.bridge_id)

    def _read_file(self, path: str) -> None:
        try:
            self.file = open_source(path, {})
            data = self.file.toml()
            self.kind = kind_of(self.file, data)
        except InputError as error:
            self._problems += error.problems
            return
        tables = {normalize_name(name): table for name, table in data.items()}
        if isinstance(project := tables.get("project"), dict):
            given = [str(value).strip() for name, value in project.items() if normalize_name(name) == "bridgeid"]
            self.bridge_id = "".join(given[:1]) or self.bridge_id
        self.data = data
        if self.is_box_beam:
            self.notes += self.file.notes
            if tables.get("platoons"):
                self.notes.append(_PLATOONS)

    def structure(self) -> Structure:
        """Of a box beam bridge. Raises InputError with every problem."""
        if not self._problems:
            self._structure = self._structure or build(self.data, self.file or self.beside)
            return self._structure
        found = list(self._problems)
        try:
            if self.data:
                build(self.data, self.file or self.beside)
        except InputError as error:
            found += [p for p in error.problems if not any(p.key == own.key for own in self._problems)]
        raise InputError(found)

    def refusal(self, error: Exception) -> Refusal:
        """Any failure is the failure of one bridge: the others must still be rated."""
        cause = f"could not be rated ({type(error).__name__}: {error})."
        problems = error.problems if isinstance(error, InputError) else [Problem("", cause)]
        layout = self._layout
        located = [(layout.column_of(p.key) if layout else "", p.key, p.message) for p in problems]
        return Refusal(self.bridge_id, self.source, tuple(located))


def _is_bridge_file(name: str) -> bool:
    return name.lower().endswith(".toml") and not name.startswith((".", "~$"))


def _is_an_owners(path: str) -> bool:
    """A profile, or a file of inspection rules, is kept beside the bridge files that name it."""
    try:
        if b"geometry" in read_bytes(Path(path), MAX_TABLE_BYTES):  # most bridge files need no parsing here
            return False
        names = open_source(path, {}).toml()
    except InputError:  # reported when it is read as a bridge
        return False
    of_profile, of_rules = [*map(Profile.spelling, names)], [*map(RuleFile.spelling, names)]
    return ("legal" in of_profile and all(of_profile)) or ("rules" in of_rules and all(of_rules))


def _is_totals(cells: list[Cell]) -> bool:
    """A label such as "Total", and then only numbers. A bridge of that name has its section too."""
    words = [cell for cell in cells if isinstance(cell, str) and not is_number(cell)]
    return len(words) == 1 and bool(_TOTALS.match(as_text(words[0])))


def _natural(name: str) -> list[int | str]:
    """Bridge 2 comes before bridge 10."""
    return [int(part) if n % 2 else part.casefold() for n, part in enumerate(re.split("([0-9]+)", name))]


class Inventory:
    """``length`` is at least the number of bridges. ``notes`` are complete once the entries are read."""

    def __init__(self, where: str | os.PathLike[str]) -> None:
        self.name, self.path = os.fspath(where), Path(where)
        self.layout: Layout | None = None
        self.notes: list[str] = []
        self._table: Table | None = None
        self._files: list[str] = []
        if self.name == BUNDLED and not self.path.exists():
            self.path = next(iter(SAMPLES.values())).parent
        if self.path.is_dir():
            self._open_folder()
        elif self.path.suffix.lower() == ".toml" and self.path.is_file():
            self._files = [str(self.path)]
        else:
            raw = read_bytes(self.path, MAX_TABLE_BYTES)
            self._table = table = read_table(raw, self.name, headings.KNOWN, lists=headings.LISTS)
            self.layout = Layout(table.columns, table.decimal_mark, self.name)
            table.check_units(self.layout.assumed_units())
            self.notes += table.notes
        self.length = self._table.length if self._table else len(self._files)
        if self.length > MAX_BRIDGES:
            raise InputError(f"has {self.length:,} entries. Allowed: up to {MAX_BRIDGES:,}.", self.name)

    def _open_folder(self) -> None:
        found = list(os.scandir(self.path))
        names = sorted((e.name for e in found if _is_bridge_file(e.name) and not e.is_dir()), key=_natural)
        paths = [os.path.join(self.path, name) for name in names]
        self._files = [path for path in paths if not _is_an_owners(path)]
        if not self._files:
            raise InputError("holds no bridge file. Allowed: a folder of .toml files, or a table.", self.name)
        missed = [e.name for e in found if e.name.lower().endswith(".toml.txt")]
        missed += [e.name for e in found if e.is_dir() and e.name[0] != "." and any(Path(e).glob("*.toml"))]
        if missed:
            self.notes.append(f"Only .toml files in the folder itself are read, not {ids.some(sorted(missed))}.")

    def _rows(self, table: Table, layout: Layout) -> Iterator[Entry]:
        unread = {n: c for n, c in enumerate(table.columns) if c not in layout.used and c.name[:1] not in ("", "#")}
        ignored: dict[int, Column] = {}
        seen, folder = [], self.path.parent
        for number, cells in table.rows():
            if _is_totals(cells) and len(filled(cells)) < len(layout.used):
                self.notes.append(f"Row {number}, {listed(cells)}, was taken for totals and was not rated.")
                continue
            if any(cells[n] is not None for n in unread):
                ignored |= {n: unread.pop(n) for n in list(unread) if cells[n] is not None}
            seen.append(layout.bridge_id(cells))
            yield Entry(f"row {number}", cells, seen[-1], folder)
        self.notes += [note for note in table.notes if note not in self.notes]
        if not seen:
            raise InputError("has no bridge under its header.", self.name)
        if ignored:
            names = ", ".join(f"{c.letter} {quote(c.name)}" for _, c in sorted(ignored.items()))
            self.notes.append(f"These columns are not keys and were not read: {names}.")
        self.notes += ids.lost_zeros(seen)

    def entries(self) -> Iterator[Entry]:
        if self._table and self.layout:
            return self._rows(self._table, self.layout)
        names = map(os.path.basename, self._files)
        return (Entry(name, path, name[: -len(".toml")]) for name, path in zip(names, self._files))
