"""A table from CSV, tab-separated text or an Excel workbook, told apart by content and not by file name.

Whatever looks like data is read, refused, or named in a warning.
"""

import itertools
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from adbox_calc.errors import InputError
from adbox_calc.notation.units import Unit
from adbox_calc.reading import delimited, header, numbers, workbook
from adbox_calc.reading.cells import (
    MAX_COLUMNS,
    MAX_ROWS,
    Cell,
    Grid,
    Merged,
    Row,
    Unusable,
    as_text,
    letter,
    own,
    resolved,
    unmerged,
)
from adbox_calc.reading.header import Column, Head, filled, is_number, listed, plain
from adbox_calc.reading.source import MAX_TABLE_BYTES, decode
from adbox_calc.reading.values import quote

__all__ = ["Column", "NoHeader", "Table", "letter", "plain", "read_cells", "read_table"]

_SAMPLE_ROWS = 10_000  # in which the decimal mark is looked for
_MOST_NAMED = 8
_MARKUP = re.compile(r"\s*(<(!doctype|html|table|head|body|meta|style|div|\?xml)|mime-version)", re.I)


class NoHeader(InputError):
    """No row of the file holds a known heading."""


def is_code(cell: Cell) -> bool:
    """Whether the cell is a number, or a word with a digit in it, as an id is."""
    return is_number(cell) or bool(re.fullmatch(r"(?=\D*\d)\S+", as_text(cell)))


def _named(cells: Iterable[tuple[str, Cell]]) -> str:
    first = [f"{place} {quote(as_text(cell))}" for place, cell in itertools.islice(cells, _MOST_NAMED + 1)]
    return ", ".join(first[:_MOST_NAMED]) + (" and more" if len(first) > _MOST_NAMED else "")


class Table:
    """``columns`` come from the header, and ``titles`` are the rows above it.

    ``length`` is at least the number of rows. The other arguments are those of ``read_table``.
    """

    def __init__(
        self, head: Head, name: str, notes: Sequence[str], alone: bool, units: bool, lists: tuple[str, ...]
    ) -> None:
        self.name, self._head, self._grid, self._alone, self._units = name, head, head.grid, alone, units
        if len(head.cells) > MAX_COLUMNS:
            raise InputError(f"has too many columns. Allowed: up to {MAX_COLUMNS:,}.", name)
        columns, self.titles, self._start = head.columns(name, units)
        self.columns = tuple(columns)
        self.length = head.grid.length - 1
        self._notes = [*notes, *self._data_above()]
        self._strays: dict[str, Cell] = {}
        # A heading such as "in" only continues the one before it.
        self._headless = [n for n, c in enumerate(columns) if not c.name or numbers.is_length(c.name)]
        below = [cells for number, cells in head.rows if number > self._start]
        # Some programs end every row but the header with a delimiter.
        self._spare = int(bool(below) and all(cells[len(columns) :] == [None] for cells in below))
        self.decimal_mark = self._decimal_mark(lists) if head.grid.delimiter else "."
        for repeated, count in Counter(plain(column.name) for column in columns).items():
            if count > 1 and repeated in head.known:
                twins = [column for column in columns if plain(column.name) == repeated]
                raise InputError(
                    f"columns {' and '.join(column.letter for column in twins)} are both headed "
                    f"{quote(twins[0].name)}. Allowed: each heading once.",
                    name,
                )

    @property
    def notes(self) -> tuple[str, ...]:
        """Warnings. They are complete once the rows have been read."""
        if not self._strays:
            return tuple(self._notes)
        named = _named(self._strays.items())
        return (*self._notes, f"{Path(self.name).name}: cells with no heading were not read: {named}.")

    def _decimal_mark(self, lists: tuple[str, ...]) -> str:
        single = [not plain(column.name).endswith(lists) for column in self.columns]
        rows = itertools.islice(self._grid.rows(), self._start, self._start + _SAMPLE_ROWS)
        sample = {cell for _, cells in rows for cell in itertools.compress(cells, single)}
        return delimited.decimal_mark([cell for cell in sample if isinstance(cell, str)], self._grid.delimiter)

    def _two_tables(self, *starts: int) -> InputError:
        return InputError(
            f"has two tables, headed in rows {min(starts)} and {max(starts)}. Allowed: one table under one "
            "header; join them, or give each a file of its own.",
            self.name,
        )

    def _data_above(self) -> Iterator[str]:
        """Refuse a row of data above the header, and warn of a title that might be one."""
        head, earlier = self._head, 0
        for number, cells in self.titles:
            given, count = filled(cells), sum(map(is_number, cells))
            if not count and header.score(cells, head.known) > 1:
                earlier = number
            elif count and earlier and 2 * len(given) >= head.score:
                raise self._two_tables(earlier, head.number)
            elif count > 1 or count == len(given):
                found = f"row {number}, {listed(cells)}, is above the header"
                counts_columns = list(map(as_text, given)) == [str(n + 1) for n in range(len(given))]
                if count > 1 and 2 * count > len(given) >= head.score / 2 and not counts_columns:
                    raise InputError(f"{found} and looks like data. Allowed: only titles there.", self.name)
                yield f"{Path(self.name).name}: {found} and was not read."

    def _is_heading(self, row: Row) -> bool:
        """Whether a row repeats the header or its units. Raises InputError if it changes them."""
        number, cells = row
        head = self._head
        if cells == head.cells:
            return True
        if any(map(is_number, cells)):
            return False
        pairs = itertools.zip_longest(cells, head.cells)
        if all(as_text(cell).lower() == as_text(heading).lower() for cell, heading in pairs):
            return True
        if header.score(cells, head.known) > 1:
            raise self._two_tables(head.number, number)
        if not self._units or not header.is_units(cells, share=0.5):
            return False
        if tuple(header.with_units(self.columns, row, self.name)) != self.columns:
            raise InputError(
                f"row {number}, {listed(cells)}, gives units among the data. Allowed: in the headings, or in "
                "a row next to them.",
                self.name,
            )
        return True

    def _column(self, n: int) -> Iterator[tuple[str, Cell]]:
        """The place and the value of each filled cell of a column, under the header."""
        for number, stored in self._grid.rows():
            if number > self._start and (found := filled(own(stored[n : n + 1]))):
                yield f"{letter(n)}{number}", found[0]

    def _check_strays(self, number: int, cells: Sequence[Cell]) -> None:
        """Refuse a cell with no heading that may be the rest of a value, and note any other."""
        for n in (*self._headless, *range(len(self.columns), len(cells))):
            if n >= len(cells) or header.is_blank([cell := cells[n]]):
                continue
            left = [c for c in self.columns[:n] if c.name]
            beside = left and left[-1].letter == letter(n - 1) and left[-1].name[0] != "#"
            is_read = beside and (plain(left[-1].name) in self._head.known or "." in left[-1].name)
            if (is_read and is_number(cell)) or (self._alone and left and is_code(cell)):
                raise InputError(
                    f"has cells with no heading of their own, beside {quote(left[-1].name)} in column "
                    f"{left[-1].letter}: {_named(self._column(n))}. Allowed: each value whole in one cell. "
                    "If the column is your own, give it a heading that starts with #.",
                    self.name,
                )
            if len(self._strays) <= _MOST_NAMED and not (n < len(self.columns) and self.columns[n].name):
                self._strays[f"{letter(n)}{number}"] = cell

    def _unmerged(self, stored: Sequence[Cell | Merged]) -> list[Cell]:
        """A merged cell counts in each of its rows, and in each of its columns that has a heading."""
        is_banner = len(filled(own(stored))) == 1 and all(c.across for c in stored if isinstance(c, Merged))
        headed = {n for n, column in enumerate(self.columns) if column.name and not is_banner}
        return [
            None if isinstance(cell, Merged) and cell.across and n not in headed else unmerged(cell)
            for n, cell in enumerate(stored)
        ]

    def rows(self, merged: bool = False) -> Iterator[Row]:
        """Each row's number and one cell a column. Empty rows and repeats of the header are skipped.

        So is a row that holds only cells merged down into it, unless ``merged``. Raises InputError.
        """
        width, grid, mark = len(self.columns), self._grid, self.decimal_mark
        all_full = True
        for number, stored in grid.rows():
            if number <= self._start:
                continue
            cells = own(stored)
            if (merged or not header.is_blank(cells)) and cells != stored:
                cells = self._unmerged(stored)
            if header.is_blank(cells) or self._is_heading(Row(number, cells)):
                continue
            remedy = ""
            if grid.delimiter and (len(cells) > width + self._spare or filled(cells[width:])):
                remedy = f"put quotation marks around a value that holds {quote(grid.delimiter)}"
            elif number == grid.open_line and all_full and len(cells) < width - 2:
                remedy = "if the file is not cut short, end its last line"
            all_full &= len(cells) >= width
            if remedy:
                cause = f"the row has {len(cells)} cells and the header {width}; {remedy}"
                cells = [Unusable(as_text(cell), cause, whole_row=True) for cell in cells]
            else:
                if mark != ".":
                    cells = [resolved(cell, mark) if isinstance(cell, str) else cell for cell in cells]
                self._check_strays(number, cells)
            if filled(cells[:width]):
                yield Row(number, cells[:width] + [None] * (width - len(cells)))

    def check_units(self, assumed: Mapping[str, Unit]) -> None:
        """Refuse bare numbers if the file names a unit other than the one ``assumed`` for their heading.

        It may do so in a title, a footnote, the name of the sheet or a column of units.
        """
        units = {plain(heading): unit for heading, unit in assumed.items() if unit.label}
        bare = {n: units[plain(c.name)] for n, c in enumerate(self.columns) if plain(c.name) in units and not c.unit}
        if not bare:
            return
        remarks = {self._grid.title: "the sheet's name"}
        of_units = [n for n, c in enumerate(self.columns) if re.search("^$|unit(s|$)|uom", plain(c.name))]
        used: set[int] = set()
        for number, stored in self._grid.rows():
            cells = own(stored)
            is_data = number > self._start and any(map(is_number, cells))
            for n, cell in enumerate(cells):
                if is_data and n in bare and n not in used and header.is_bare(cell):
                    used.add(n)
                is_remark = self._alone or n in of_units or n >= len(self.columns) or not is_data
                if not is_remark or not isinstance(cell, str) or is_number(cell):
                    continue
                # The unit that heads one column says nothing of another.
                has_unit = n < len(self.columns) and self.columns[n].unit
                if not (has_unit and (cells == self._head.cells or header.is_units(cells))):
                    remarks.setdefault(cell, f"cell {letter(n)}{number}")
        for (words, place), n in itertools.product(remarks.items(), sorted(used)):
            if numbers.names_other_unit(words, bare[n]):
                column = self.columns[n]
                raise InputError(
                    f"{place} says {quote(words)}, and column {column.letter}, {quote(column.name)}, has no "
                    f'unit. Allowed: a unit in its heading, such as "{column.name} ({bare[n].label})".',
                    self.name,
                )


def _grids(raw: bytes, name: str) -> tuple[list[Grid], tuple[str, ...]]:
    if len(raw) > MAX_TABLE_BYTES:
        raise InputError(f"is {len(raw):,} bytes. Allowed: up to {MAX_TABLE_BYTES:,}.", name)
    if raw.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("is an .xls workbook or has a password. Save it as a plain .xlsx or as CSV.", name)
    if raw.startswith(b"PK\x03\x04"):
        return workbook.grids(raw, name), ()
    words, notes = decode(raw, name)
    if _MARKUP.match(words):
        raise InputError("is a web page (HTML) or XML. Open it in Excel, and save it as .xlsx or CSV.", name)
    return delimited.grids(words, name), notes


def _sheets(grids: Sequence[Grid]) -> str:
    return ", ".join(quote(grid.title) + (" (hidden)" if grid.hidden else "") for grid in grids)


def _other_sheets(best: Head, heads: Sequence[Head], name: str, alone: bool) -> list[str]:
    """A warning that names each other sheet with such a header, or with rows of data."""
    sheets = [head for head in heads if head.grid.title and head is not best]
    rivals = [head for head in sheets if head.score >= min(2 if alone else 3, best.score)]
    if alone and (visible := [head.grid for head in rivals if not head.grid.hidden]):
        names = _sheets([best.grid, *visible])
        raise InputError(f"has such a table on each of the sheets {names}. Allowed: one; hide the rest.", name)
    unread = [
        head.grid
        for head in sheets
        if head in rivals
        or any(sum(map(is_number, cells)) > 1 or (alone and any(map(is_code, cells))) for _, cells in head.rows)
    ]
    if not unread:
        return []
    return [f"{Path(name).name}: only sheet {quote(best.grid.title)} was read, not {_sheets(unread)}."]


def read_table(
    raw: bytes,
    name: str,
    known: Collection[str],
    alone: bool = False,
    *,
    units: bool = True,
    lists: Collection[str] = (),
) -> Table:
    """The table in the bytes of the file ``name`` whose header has the most of the ``known`` headings.

    A table that describes one thing, such as a vehicle, stands ``alone``: a second such sheet or a stray
    number is then an error, not a warning. Without ``units``, no row is taken for a row of units. ``lists``
    ends the headings of columns in which a comma may part two values. Raises InputError.
    """
    spelled = {plain(heading) for heading in known}
    grids, notes = _grids(raw, name)
    heads, faults = [], []
    for grid in grids:
        if grid.length > MAX_ROWS:
            raise InputError(f"has too many rows. Allowed: up to {MAX_ROWS:,}.", name)
        try:
            heads.append(Head(grid, spelled))
        except InputError as fault:  # under the wrong delimiter, quotation marks do not pair
            faults.append(fault)
    # A filled sheet goes before an empty template, though that has more headings.
    best = max(
        (head for head in heads if not head.grid.hidden),
        key=lambda head: (head.score > 2 and len(head.rows) > head.at + 1, head.score),
        default=None,
    )
    found = best.score if best else 0
    if faults and (best is None or found < 2 or not best.grid.delimiter):
        raise faults[0]
    if found < 2 and (hidden := [head.grid for head in heads if head.grid.hidden and head.score > found]):
        raise InputError(f"has its table on the sheet {_sheets(hidden)}. Unhide it to have it read.", name)
    if best is None or not any(head.rows for head in heads):
        raise InputError("is empty. Allowed: a row of headings, and rows under it.", name)
    if not found:
        first = listed(next(head.rows[0].cells for head in heads if head.rows))
        some = ", ".join(itertools.islice(known, 6))
        raise NoHeader(f"has no header: it starts with {first}. Allowed: headings such as {some}.", name)
    notes += tuple(_other_sheets(best, heads, name, alone))
    return Table(best, name, notes, alone, units, tuple(map(plain, lists)))


def read_cells(raw: bytes, name: str) -> tuple[list[Cell], tuple[str, ...]]:
    """Every filled cell of a file that has no header, in reading order, and warnings."""
    grids, notes = _grids(raw, name)
    found = [[c for _, cells in grid.rows() for c in filled(own(cells))] for grid in grids if not grid.hidden]
    if grids[0].delimiter:
        return max(found, key=len), notes
    if hidden := [grid for grid in grids if grid.hidden and grid.length]:
        notes += (f"{Path(name).name}: sheet {_sheets(hidden)} was not read.",)
    return [cell for sheet in found for cell in sheet], notes
