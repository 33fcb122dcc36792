"""Values and formulas of the engineer's own, which a sheet takes in place of those that it would use."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from adbox_calc.notation.blocks import Block, Notice, prose
from adbox_calc.notation.common import product
from adbox_calc.notation.formula import AnyFormula, Arguments, FormulaOf
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import NONE, Unit, Value
from adbox_calc.notation.working import Term

COMPUTED = "_calc"  # ends the symbol of a value that was overridden


class Given(NamedTuple):
    """A value in kip and inch, or a ratio, and why it is taken."""

    value: float
    reason: str


class Replacement(NamedTuple):
    """A formula for another. ``takes`` has the place of each of its arguments among the other's."""

    formula: AnyFormula
    takes: tuple[int, ...]
    reason: str


class Overrides(NamedTuple):
    """``values`` replace their symbols, and ``scales`` multiply theirs.

    ``formulas`` replace another formula wherever it is used, or only where it gives one symbol.
    """

    values: Mapping[str, Given]
    scales: Mapping[str, Given]
    formulas: Mapping[AnyFormula | str, Replacement]

    def on(self, sheet: Sheet) -> Sheet:
        """The ``sheet``, taking these overrides."""
        return _Overriding(sheet, self) if any(self) else sheet


NO_OVERRIDES = Overrides({}, {}, {})


class _Overriding(Sheet):
    def __init__(self, sheet: Sheet, overrides: Overrides) -> None:
        self._sheet, self._overrides, self.written = sheet, overrides, sheet.written

    @property
    def silent(self) -> Sheet:
        return self._overrides._replace(values={}).on(self._sheet.silent)

    def __call__(
        self, formula: FormulaOf[*Arguments], *values: *Arguments, name: str = "", text: str = "", clause: str = ""
    ) -> float:
        symbol = name or formula.symbol
        given, scale = self._overrides.values.get(symbol), self._overrides.scales.get(symbol)
        name = symbol + COMPUTED if given or scale else symbol
        if replacement := self._overrides.formulas.get(symbol) or self._overrides.formulas.get(formula):
            computed: float = self._replaced(formula, replacement, values, name, text)
        else:
            computed = self._sheet(formula, *values, name=name, text=text, clause=clause)
        if given:
            return self._take(symbol, given, computed, text or formula.description)
        if scale:
            ratio = self._sheet.given(f"r_{symbol}", scale.value, NONE, scale.reason, "override")
            return self._sheet(product, ratio, computed, name=symbol, text="In that proportion here")
        return computed

    def _replaced(
        self, ours: AnyFormula, replacement: Replacement, values: tuple[Any, ...], name: str, text: str
    ) -> Any:
        own, taken = replacement.formula, [values[n] for n in replacement.takes]
        if any(isinstance(value, np.ndarray) for value in taken):
            return np.vectorize(own.raw, otypes=[float])(*taken)  # its author need not have thought of arrays
        words = f"The engineer's own formula stands here in place of {ours.clause or 'the usual one'}. Reason: {{}}"
        self.add(Notice("Formula replaced", [prose(words, replacement.reason)]))
        return self._sheet(own, *taken, name=name, text=text)

    def _take(self, symbol: str, given: Given, computed: float, meaning: str) -> float:
        unit = computed.unit if isinstance(computed, Term) else NONE
        if self.written:
            words = f"${symbol}$ is given as {{}} in place of {{}}. Reason: {{}}"
            self.add(Notice("Override", [prose(words, plain(given.value, unit), plain(computed, unit), given.reason)]))
        return self._sheet.given(symbol, given.value, unit, meaning, "override")

    def given(self, name: str, value: Value, unit: Unit, text: str, source: str = "input") -> float:
        given = self._overrides.values.get(name)
        if given is None or (isinstance(value, Term) and value.name == name):  # the latter is taken already
            return self._sheet.given(name, value, unit, text, source)
        return self._take(name, given, self._sheet.given(name + COMPUTED, value, unit, text, source), text)

    def heading(self, text: str, level: int = 3) -> None:
        self._sheet.heading(text, level)

    def note(self, template: str, *values: str) -> None:
        self._sheet.note(template, *values)

    def add(self, *blocks: Block) -> None:
        self._sheet.add(*blocks)
