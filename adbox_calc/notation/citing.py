"""A sheet that cites another specification for steps that two specifications share."""

from collections.abc import Mapping

from adbox_calc.notation.blocks import Block
from adbox_calc.notation.formula import Arguments, FormulaOf
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Unit, Value


def citing(sheet: Sheet, clauses: Mapping[str, str]) -> Sheet:
    """The ``sheet``, printing each of the ``clauses`` as the one that it maps to. No value changes."""
    return _Citing(sheet, clauses) if sheet.written and clauses else sheet


class _Citing(Sheet):
    written = True

    def __init__(self, sheet: Sheet, clauses: Mapping[str, str]) -> None:
        self._sheet, self._clauses = sheet, clauses

    @property
    def silent(self) -> Sheet:
        return self._sheet.silent

    def _cited(self, clauses: str) -> str:
        return ", ".join(self._clauses.get(clause, clause) for clause in clauses.split(", "))

    def __call__(
        self, formula: FormulaOf[*Arguments], *values: *Arguments, name: str = "", text: str = "", clause: str = ""
    ) -> float:
        return self._sheet(formula, *values, name=name, text=text, clause=self._cited(clause or formula.clause))

    def given(self, name: str, value: Value, unit: Unit, text: str, source: str = "input") -> float:
        return self._sheet.given(name, value, unit, text, self._cited(source))

    def heading(self, text: str, level: int = 3) -> None:
        self._sheet.heading(text, level)

    def note(self, template: str, *values: str) -> None:
        self._sheet.note(template, *values)

    def add(self, *blocks: Block) -> None:
        self._sheet.add(*blocks)
