"""One row of an inventory table as the tables of a bridge file, and each fault back at its column."""

import functools
import re
from collections.abc import Callable, Sequence
from typing import Any

from adbox_calc.errors import Problem
from adbox_calc.inventory import entries, headings, ids
from adbox_calc.inventory.headings import Path, Target
from adbox_calc.notation.units import Unit
from adbox_calc.reading.cells import Cell, Unusable, as_text, with_points
from adbox_calc.reading.records import ByName, Many
from adbox_calc.reading.tables import Column, plain
from adbox_calc.reading.values import Date, Measure, Reader, Words, quote

_NOT_APPLICABLE = {"-", "--", "–", "—", "n/a", "na", "none"}


def _converter(column: Column, target: Target, decimal_mark: str) -> Callable[[Cell], object]:
    """From a cell to the value of its key; None leaves the key out. Raises ValueError."""
    shape = target.shape
    own_unit = bool(entries.unit_of(shape)) and column.unit not in ("", entries.unit_of(shape))
    typed = column.typed if own_unit else lambda cell: cell
    # A dash may stand for an empty cell only where that takes no value by default.
    optional = target.key.default in (None, ()) or "deck" in target.path[-2:-1]

    def convert(cell: Cell) -> object:
        if isinstance(shape, Words | Date) and not (isinstance(cell, Unusable) and not cell.legible):
            if target.path == headings.ID:
                return ids.unwrapped(as_text(cell))
            keeps_lines = isinstance(shape, Words) and shape.lines
            return as_text(cell) if keeps_lines else re.sub(r"\s*[\r\n]\s*", " ", as_text(cell))
        if isinstance(cell, Unusable):
            raise ValueError(f"cannot be used: {cell.cause}.")
        if headings.is_deck_switch(target):
            if as_text(cell).lower() not in ("none", "no", "false"):
                raise ValueError('is not known. Allowed: "none", for no deck.')
            return False
        if optional and isinstance(cell, str) and cell.lower() in _NOT_APPLICABLE:
            return [] if cell.lower() == "none" and isinstance(shape, Many) else None
        if isinstance(shape, Reader):
            return typed(cell)
        try:
            value = entries.parse(shape, with_points(as_text(cell), decimal_mark))
        except ValueError as error:
            raise ValueError(f"{error}. Allowed: {entries.form(shape)}.") from None
        if own_unit and isinstance(shape, ByName):
            return {name: typed(item) for name, item in value.items()}
        return list(map(typed, value)) if own_unit else value

    # Most columns hold few different values. Equal text may have been typed differently, as 1,5 and 1.5.
    return convert if isinstance(shape, Words | Date) else functools.lru_cache(512, typed=True)(convert)


def _place(data: Any, path: Path, value: object) -> None:
    for part, following in zip(path, [*path[1:], None]):
        inner: Any = value if following is None else [] if isinstance(following, int) else {}
        if isinstance(part, int):
            data += [{} if isinstance(inner, dict) else "" for _ in range(part - len(data))]
            if following is None:
                data[part - 1] = value
            data = data[part - 1]
        else:
            data = data.setdefault(part, inner)
        if following is not None and data is False:
            raise ValueError('is given beside a deck of "none". Allowed: one of the two.')


def _steps(key: str) -> list[str]:
    return [plain(step) for step in re.split(r"[.\[]", key)]


class Layout:
    """How the columns of one table fill the keys. Raises InputError if a heading is in doubt."""

    def __init__(self, columns: tuple[Column, ...], decimal_mark: str, source: str) -> None:
        self._arguments = columns, decimal_mark, source
        self.used = headings.match(columns, source)
        outer_first = sorted(self.used, key=lambda column: len(self.used[column].path))
        self._fields = [
            (columns.index(column), self.used[column], _converter(column, self.used[column], decimal_mark))
            for column in outer_first
        ]
        self._id = next((n for n, target, _ in self._fields if target.path == headings.ID), None)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Layout, self._arguments

    def assumed_units(self) -> dict[str, Unit]:
        """The unit that a bare number takes under each heading, unless that gives one."""
        shapes = {c: t.shape.item if isinstance(t.shape, Many) else t.shape for c, t in self.used.items()}
        return {column.name: shape.unit for column, shape in shapes.items() if isinstance(shape, Measure)}

    def bridge_id(self, cells: Sequence[Cell]) -> str:
        """The id among the ``cells`` of a row, or nothing."""
        return "" if self._id is None else ids.unwrapped(as_text(cells[self._id]))

    def tables(self, cells: Sequence[Cell]) -> tuple[dict[str, Any], list[Problem]]:
        """The row as a bridge file, without the cells that could not be read, and why they could not."""
        data: dict[str, Any] = {}
        problems = []
        for n, target, convert in self._fields:
            if (cell := cells[n]) is None:
                continue
            try:
                if (value := convert(cell)) is not None:
                    _place(data, target.path, value)
            except ValueError as error:
                problems.append(Problem(target.name, f"{quote(as_text(cell))} {error}"))
        return data, problems

    def column_of(self, key: str) -> str:
        """The letter of the column that holds a key, or the first part of it; empty if there is none."""
        steps = _steps(key)
        for column, target in self.used.items():
            if key and all(a == b for a, b in zip(steps, _steps(target.name))):
                return column.letter
        return ""
