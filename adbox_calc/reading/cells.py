"""The cells of a table: what one may hold, and the meaning of a comma or a point between digits."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

MAX_ROWS = 2_000_000
MAX_COLUMNS = 2000

_DIGITS = re.compile(r"[0-9]+(?:[.,][0-9]+)+")
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED_BY_POINTS = re.compile(r"[1-9][0-9]{0,2}(?:\.[0-9]{3})+(?:,[0-9]+)?")
_ONE_COMMA = re.compile(r"[0-9]+,[0-9]+")
_STARTS_AS_NUMBER = re.compile(r"[-+−(]? ?[0-9]")


@dataclass(frozen=True)
class Unusable:
    """A cell with no value that can be trusted. Every reader refuses it, and it is never taken as empty."""

    original: str
    cause: str
    legible: bool = False  # as text it is sound, and only as a number in doubt
    whole_row: bool = False

    def __str__(self) -> str:
        return f"{self.original} ({self.cause})".lstrip()


class Resolved(str):
    """A number in plain American form. A column of text wants its ``original``."""

    original: str

    @classmethod
    def of(cls, number: str, original: str) -> "Resolved":
        """The ``number`` that was typed or shown as ``original``."""
        cell = cls(number)
        cell.original = original
        return cell


Cell: TypeAlias = str | float | Unusable | None  # None is an empty cell


class Row(NamedTuple):
    """A row's ``number``, counted from 1 as a spreadsheet does, and its ``cells``."""

    number: int
    cells: list[Cell]


@dataclass(frozen=True)
class Merged:
    """A cell that is covered by a merged one: from a column to its left if ``across``, or else from above."""

    value: Cell
    across: bool


StoredRow: TypeAlias = tuple[int, Sequence[Cell | Merged]]


class Grid(NamedTuple):
    """A sheet's rows, before the header is known."""

    title: str
    rows: Callable[[], Iterator[StoredRow]]
    length: int  # at least the number of filled rows
    delimiter: str = ""  # none in a workbook
    open_line: int = 0  # the number of the last line, if it has no line end
    hidden: bool = False


def own(cells: Iterable[Cell | Merged]) -> list[Cell]:
    """A row with each merged value in its first cell only."""
    return [None if isinstance(cell, Merged) else cell for cell in cells]


def unmerged(cell: Cell | Merged) -> Cell:
    """The value that shows in a cell."""
    return cell.value if isinstance(cell, Merged) else cell


def letter(index: int) -> str:
    """A, B, ... Z, AA for the columns 0, 1, ... 25, 26."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def as_text(cell: object) -> str:
    """A cell as it was typed, for names and ids."""
    return "" if cell is None else str(getattr(cell, "original", cell))


def with_points(typed: str, decimal_mark: str) -> str:
    """The text with each number in American form. Raises ValueError if one could be read two ways."""

    def american(found: re.Match[str]) -> str:
        digits = found[0]
        if decimal_mark == "?" and _EITHER.fullmatch(digits):
            raise ValueError(
                f"the file does not show whether the {'comma' if ',' in digits else 'point'} in {digits} "
                "marks decimals or thousands; leave out a thousands mark, or add a fourth decimal"
            )
        if _GROUPED_BY_POINTS.fullmatch(digits) or _ONE_COMMA.fullmatch(digits):
            return digits.replace(".", "").replace(",", ".")
        return digits

    return typed if decimal_mark == "." else _DIGITS.sub(american, typed)


def resolved(cell: str, decimal_mark: str) -> str | Unusable:
    """A cell of a file that may use decimal commas."""
    if not _STARTS_AS_NUMBER.match(cell):
        return cell
    try:
        rewritten = with_points(cell, decimal_mark)
    except ValueError as error:
        return Unusable(cell, str(error), legible=True)
    return cell if rewritten == cell else Resolved.of(rewritten, cell)
