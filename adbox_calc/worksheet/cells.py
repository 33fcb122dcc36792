"""Run the lines of a ``%%calc`` cell among a notebook's own names."""

import ast
from collections.abc import Sequence
from typing import Any

from adbox_calc.notation.blocks import Block
from adbox_calc.notation.numbering import Numbered, chapter_code
from adbox_calc.notation.page import Page
from adbox_calc.notation.screen import SCREEN, Screen
from adbox_calc.notation.sheet import WrittenSheet
from adbox_calc.worksheet import reading
from adbox_calc.worksheet.known import CalcError, Known, handed_out, taken_in
from adbox_calc.worksheet.statement import Statement


class CellPage(Page):
    """It keeps the ``lines`` that it was worked from, so that a book can tell whether they were edited since."""

    def __init__(self, blocks: Sequence[Block], numbered: Sequence[Numbered], lines: str) -> None:
        super().__init__(blocks)
        self._numbers, self._lines = numbered, lines

    def _numbered(self) -> Sequence[Numbered]:
        return self._numbers

    def _saved(self) -> dict[str, Any]:
        return super()._saved() | {"lines": self._lines}


class Worksheet:
    """``names`` are the notebook's own. They hold plain quantities, and this remembers how each was worked."""

    def __init__(self, names: dict[str, Any], screen: Screen = SCREEN) -> None:
        self.names, self.screen = names, screen
        self._worked: dict[str, tuple[Known, Any, Any]] = {}  # with what the notebook was given, and a copy of that
        self._cells: dict[str, str] = {}  # the cell that last set each name

    def _current(self, name: str) -> Known | None:
        """As a line gave it, unless plain Python has changed it since."""
        if name in self._worked and name in self.names:
            known, given, copy = self._worked[name]
            if self.names[name] is given and (not isinstance(given, list) or given == copy):
                return known
        return None

    def known(self, name: str) -> Known:
        value = self.names[name]
        is_unit = name in reading.UNITS and value is reading.UNITS[name]
        return self._current(name) or Known(name, value if is_unit else taken_in(name, value))

    def lines(self) -> dict[str, str]:
        """For each name that a line has set, the code of that line; nothing where plain Python has set it since."""
        found = {name: self._current(name) for name in self._worked if name in self.names}
        return {name: known.run.code if known and known.run else "" for name, known in found.items()}

    def run(self, lines: str, chapter: str = "", cell: str = "") -> tuple[CellPage, CalcError | None]:
        """The page of the ``lines`` as far as they could be worked, and the error that stopped them.

        ``cell`` is the same each time that one cell is run. Without it a cell is known by its text.
        """
        cell = cell or lines
        if chapter and chapter_code(f"{chapter} ") != chapter:
            raise CalcError(f"%%calc takes nothing, or the number of its chapter, such as B1.7; not {chapter!r}.")
        trees = reading.parse(lines)
        comments, sheet, stopped = reading.Comments(lines), WrittenSheet(), None
        statements = [Statement(tree, comments) for tree in trees]
        self._forget([name for name, setter in self._cells.items() if setter == cell], statements)
        for n, statement in enumerate(statements):
            try:
                found = statement.work(
                    {name: self.known(name) for name in statement.reads if name in self.names}, sheet
                )
            except CalcError as error:
                stopped = error
                self._forget([name for unworked in statements[n:] for name in unworked.sets], statements[n:])
                break
            for name, known in found.items():
                self.names[name] = given = handed_out(known.value)
                self._worked[name] = known, given, handed_out(known.value)
                self._cells[name] = cell
        return CellPage(sheet.blocks, self.screen.number(f"%%calc {cell}", chapter, sheet.blocks), lines), stopped

    def _forget(self, names: Sequence[str], statements: Sequence[Statement]) -> None:
        """So that no cell goes on with the value of an earlier run. What ``L = L / 2`` starts from has to stay."""
        needed, made = set[str](), set[str]()
        for statement in statements:
            own = statement.sets if isinstance(statement.tree, ast.If) else ()
            needed.update(name for name in statement.reads if name not in made and name not in own)
            made.update(statement.sets)
        for name in names:
            if self._current(name) and not (name in needed and name in made):
                del self.names[name]
