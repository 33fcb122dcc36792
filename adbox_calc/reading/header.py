"""The header of a table: its row, the rows of units and of groups beside it, and the titles above it."""

import itertools
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from adbox_calc.errors import InputError
from adbox_calc.reading import numbers
from adbox_calc.reading.cells import MAX_COLUMNS, Cell, Grid, Merged, Row, as_text, letter, own, unmerged
from adbox_calc.reading.values import quote

_TITLE_ROWS = 50
_BRACKETED = re.compile(r"(.+?) ?(?:\(([^()]*)\)|\[([^\[\]0-9][^\[\]]*)\])")
_MARKED = re.compile(r"""([^"'‘“].*?)[ ,_]*(''|["'°%′″’”])""")
_LAST_WORD = re.compile(r"(.+?)(?:, ?|[ _])(?:in )?([^ _,]+)")


def plain(heading: str) -> str:
    """A heading without its case, spaces and punctuation: ``Total Span`` and ``total_span`` are alike."""
    return re.sub(r"[\W_]", "", heading.casefold())


def is_number(cell: Cell | Merged) -> bool:
    """Whether the cell holds a number, with or without a unit."""
    return numbers.is_measure(cell) if isinstance(cell, str) else type(cell) in (int, float)


def is_bare(cell: Cell) -> bool:
    """Whether the cell holds a number with no unit."""
    return numbers.is_bare(cell) if isinstance(cell, str) else type(cell) in (int, float)


@dataclass(frozen=True)
class Column:
    """``name`` is the heading without its ``unit``. ``letter`` is the column as a spreadsheet names it."""

    name: str
    unit: str
    letter: str

    def typed(self, cell: Cell) -> Cell:
        """The cell, with the heading's unit if it is a bare number."""
        if not self.unit:
            return cell
        if numbers.is_feet_and_inches(self.unit) and (length := numbers.feet_and_inches(str(cell))):
            return length
        # 0.33 under "(%)" stays bare, so that the reader asks whether 33 % was meant.
        if not is_bare(cell) or (self.unit == "%" and re.match(r"0?\.", str(cell))):
            return cell
        return f"{cell} {self.unit}"


def filled(cells: Iterable[Cell]) -> list[Cell]:
    """The cells that are not empty."""
    return [cell for cell in cells if cell is not None]


def listed(cells: Iterable[Cell]) -> str:
    """A row, for a message."""
    return quote(", ".join(map(as_text, filled(cells))))


def is_blank(cells: Iterable[Cell]) -> bool:
    """Empty, or a rule drawn with dashes."""
    return all(cell is None or (isinstance(cell, str) and not cell.strip("-–—=_")) for cell in cells)


def name_and_unit(cell: Cell, known: Collection[str]) -> tuple[str, str]:
    """From ``span (ft)``, ``span [ft]``, ``span, ft``, ``span_ft`` or ``span'``."""
    heading = " ".join(as_text(cell)[:300].replace("（", "(").replace("）", ")").split())
    if bracketed := _BRACKETED.fullmatch(heading):
        return bracketed[1], (bracketed[2] or bracketed[3] or "").strip()
    if marked := _MARKED.fullmatch(heading):
        return marked[1], marked[2]
    last = _LAST_WORD.fullmatch(heading)
    if last and plain(heading) not in known and plain(last[1]) in known and numbers.is_unit(last[2]):
        return last[1], last[2]
    return heading, ""


def score(cells: Sequence[Cell], known: Collection[str]) -> int:
    """How many of the ``known`` headings a row holds."""
    return len({plain(name_and_unit(cell, known)[0]) for cell in filled(cells[:MAX_COLUMNS])} & set(known))


def _unit_in(cell: Cell) -> str:
    return re.sub(r"(?i)^in (?=\w)", "", as_text(cell).strip("()[]-–— "))


def is_units(cells: Sequence[Cell], share: float = 0) -> bool:
    """Whether a row holds no bare number, and units in more than ``share`` of its filled cells."""
    words = [word for word in map(_unit_in, cells) if word]
    units = sum(numbers.is_unit(word) or word.lower() in numbers.UNIT_LIKE for word in words)
    return units > max(share * len(words), sum(map(is_number, cells))) and not any(map(is_bare, cells))


def with_units(columns: Sequence[Column], row: Row, source: str) -> list[Column]:
    """The columns with the units of a row. Raises InputError where a column has another unit already."""
    number, cells = row
    found = list(columns)
    for n, (column, cell) in enumerate(zip(columns, cells)):
        unit = _unit_in(cell)
        if not unit or unit.lower() in numbers.NO_UNIT or plain(unit).startswith(plain(column.name) or "?"):
            continue  # a heading that is merged down into this row is no unit
        if column.unit and not numbers.same_unit(unit, column.unit):
            raise InputError(
                f"cell {column.letter}{number} puts {quote(column.name)} in {quote(unit)}, but it is headed "
                f"{quote(column.unit)}. Allowed: one unit for a column.",
                source,
            )
        found[n] = Column(column.name, column.unit or unit, column.letter)
    return found


def _with_groups(columns: Sequence[Column], groups: Sequence[Cell], known: Collection[str]) -> list[Column]:
    """Join the two rows of a header, as ``geometry`` over ``skew``. A group runs on until the next."""
    found, group = [], ""
    for column, above in zip(columns, itertools.chain(groups, itertools.repeat(None))):
        group = as_text(above) or ("" if "." in column.name else group)
        joined = f"{group}.{column.name}"
        grouped = group and column.name and plain(joined) in known
        found.append(Column(joined, column.unit, column.letter) if grouped else column)
    return found


class Head:
    """The first rows of a grid, parted at the one that holds the most of the ``known`` headings.

    That row has the index ``at`` in ``rows``, the ``number`` in the sheet, and ``score`` known headings.
    """

    def __init__(self, grid: Grid, known: Collection[str]) -> None:
        self.grid, self.known = grid, known
        not_blank = ((number, cells) for number, cells in grid.rows() if not is_blank(own(cells)))
        stored = dict(itertools.islice(not_blank, _TITLE_ROWS + 1))
        self.rows = [Row(number, own(cells)) for number, cells in stored.items()]
        self._spread = [Row(number, list(map(unmerged, cells))) for number, cells in stored.items()]
        scores = [score(cells, known) if known else len(filled(cells)) for _, cells in self.rows]
        self.score = max(scores, default=0)
        best = [n for n, found in enumerate(scores) if found == self.score]
        self.at = best[0] if best else 0
        if best and len(filled(self.rows[self.at].cells)) == 1:
            # A title such as "Bridges" may be a known heading too, but the header is wider.
            self.at = max(best, key=lambda n: len(filled(self.rows[n].cells)))
        self.number = self.rows[self.at].number if best else 0
        # A heading that is merged down from the row above counts. One merged across heads one column only.
        self.cells = [
            None if isinstance(cell, Merged) and cell.across else unmerged(cell) for cell in stored.get(self.number, ())
        ]

    def columns(self, source: str, units: bool) -> tuple[list[Column], list[Row], int]:
        """The columns, the rows of titles, and the number of the header's last row.

        ``source`` names the file in errors. With ``units``, a row of units beside the header is part of it.
        """
        columns = [Column(*name_and_unit(cell, self.known), letter(n)) for n, cell in enumerate(self.cells)]
        titles: list[Row] = []
        last = self.number
        for (number, cells), spread in zip(self.rows[: self.at], self._spread):
            if units and is_units(cells, share=0.5):
                columns = with_units(columns, spread, source)
            else:
                titles.append(Row(number, cells))
        for number, groups in reversed(self._spread[: self.at]):
            if titles and number >= titles[-1].number - 1:
                columns = _with_groups(columns, groups, self.known)
        for (number, cells), spread in zip(self.rows[self.at + 1 :], self._spread[self.at + 1 :]):
            if not units or not is_units(cells):
                break
            columns, last = with_units(columns, spread, source), number
        return columns, titles, last
