"""A calculation is written once, as steps on a sheet.

On the silent sheet the steps run bare, on floats or arrays. On a written sheet the same steps run with
units, keep their symbols, and leave equations behind.
"""

import dataclasses
import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeVar, cast

from adbox_calc.errors import BookError
from adbox_calc.notation import text as write
from adbox_calc.notation.blocks import GIVENS, Block, Heading, Paragraph, Table, prose, sym
from adbox_calc.notation.formula import Arguments, FormulaOf
from adbox_calc.notation.quantity import Quantity
from adbox_calc.notation.units import NONE, Unit, Value
from adbox_calc.notation.working import Term, as_term


class CodeValue(NamedTuple):
    """A number that a specification states, in the ``unit`` that it states it in."""

    symbol: str
    value: float
    meaning: str
    clause: str
    unit: Unit = NONE


Key = TypeVar("Key")
Entry = TypeVar("Entry")


class CodeTable(dict[Key, Entry]):
    """The ``entries`` of a table that a specification states, with its ``meaning`` and its ``clause``."""

    def __init__(self, meaning: str, clause: str, entries: Mapping[Key, Entry]) -> None:
        super().__init__(entries)
        self.meaning, self.clause = meaning, clause


class Sheet:
    """The silent sheet. All values are in kip and inch; a step that is given arrays returns an array."""

    written = False

    @property
    def silent(self) -> "Sheet":
        """A sheet that computes as this one does but prints nothing, for the trials of an iteration."""
        return SILENT

    def __call__(
        self, formula: FormulaOf[*Arguments], *values: *Arguments, name: str = "", text: str = "", clause: str = ""
    ) -> float:
        """Apply a formula. ``name``, ``text`` and ``clause`` replace its symbol, description and clause."""
        return formula.raw(*values)  # type: ignore[no-any-return]

    def given(self, name: str, value: Value, unit: Unit, text: str, source: str = "input") -> float:
        """Give a symbol to a value that no formula here produces: an input, or a tabulated figure."""
        return value  # type: ignore[no-any-return]

    def look_up(self, tabulated: CodeValue, name: str = "") -> float:
        """Take a value from a specification, under its own symbol or under ``name``."""
        symbol, value, meaning, clause, unit = tabulated
        return self.given(name or symbol, value * unit.scale, unit, meaning, clause)

    def constant(self, name: str, value: Quantity | float, text: str, source: str = "input") -> float:
        """Give a symbol to a quantity of your own, such as ``900 * kip_ft``, or to a plain number."""
        term = as_term(value, name)
        return self.given(name, float(term), term.unit, text, source)

    def heading(self, text: str, level: int = 3) -> None:
        """Start a part of the working."""

    def note(self, template: str, *values: str) -> None:
        """Explain a step, in the notation of ``prose``."""

    def add(self, *blocks: Block) -> None:
        """Put finished blocks on the sheet."""


SILENT = Sheet()
Sheets = Callable[[str], Sheet]  # the sheet for each named part of the working


def silent(part: str) -> Sheet:
    return SILENT


def _term(value: Value, unit: Unit | None) -> Any:
    if isinstance(value, list | tuple):
        return [_term(item, unit) for item in value]
    return value if isinstance(value, Term) else Term(value, "", unit or NONE)


class WrittenSheet(Sheet):
    """Keeps the ``blocks`` written so far, and the ``terms`` that they define."""

    written = True

    def __init__(self) -> None:
        self.blocks: list[Block] = []
        self.terms: list[Term] = []

    def __call__(
        self, formula: FormulaOf[*Arguments], *values: *Arguments, name: str = "", text: str = "", clause: str = ""
    ) -> float:
        pairs = zip(formula.parameters, cast(tuple[Any, ...], values), strict=True)
        result, equations = formula.work({k: _term(v, formula.units[k]) for k, v in pairs}, name, text, clause)
        bare: float = formula.raw(*values)
        if not isinstance(result, bool):
            if not math.isclose(result, bare, rel_tol=1e-7, abs_tol=1e-7):
                raise BookError(f"{formula.function.__name__} gives {result} with units but {bare} without")
            # Carry the bare value on, so that later steps take the same branches as the silent run.
            result = Term(bare, result.name, result.unit, result.identity)
            self.terms.append(result)
        self.blocks += equations
        return result

    def given(self, name: str, value: Value, unit: Unit, text: str, source: str = "input") -> float:
        term = Term(value, name, unit)
        term.absent = not term and source in ("input", "default")
        table = Table(GIVENS, (), align="llll")
        if self.blocks and isinstance(last := self.blocks[-1], Table) and last.header == GIVENS:
            table = last
            self.blocks.pop()
        row = (sym(name), write.plain(term, unit), text, source)
        defines = (*table.defines, term.definition(text))
        self.blocks.append(dataclasses.replace(table, rows=(*table.rows, row), defines=defines))
        self.terms.append(term)
        return term

    def heading(self, text: str, level: int = 3) -> None:
        self.blocks.append(Heading(text, level))

    def note(self, template: str, *values: str) -> None:
        self.blocks.append(Paragraph(prose(template, *values)))

    def add(self, *blocks: Block) -> None:
        self.blocks += blocks

    def include(self, other: "WrittenSheet") -> None:
        self.blocks += other.blocks
        self.terms += other.terms


def agree(what: str, shown: float, searched: float) -> None:
    """Stop the book where the working on the page does not give the number that the search found."""
    if not math.isclose(shown, searched, rel_tol=1e-6, abs_tol=1e-6):
        raise BookError(f"{what}: the working gives {shown:.9g} but the search gave {searched:.9g}")
