"""A sheet that prints nothing, but lists every symbol with its value and unit."""

import collections
from typing import Any, NamedTuple, cast

from adbox_calc.errors import UnitError
from adbox_calc.notation.formula import AnyFormula, Arguments, FormulaOf
from adbox_calc.notation.quantity import Quantity, quantity
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import NONE, Unit, Value
from adbox_calc.notation.working import Term


class Step(NamedTuple):
    term: Term
    formula: AnyFormula | None  # None for a value that is given


def _terms(value: Any) -> list[Term]:
    return [term for term in (value if isinstance(value, list | tuple) else [value]) if isinstance(term, Term)]


def _with_unit(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return [_with_unit(item) for item in value]
    return quantity(value, value.unit) if isinstance(value, Term) else value


def _unit_of(formula: AnyFormula, values: tuple[Any, ...]) -> Unit:
    """The declared unit; or, for a formula such as a product, the one that its operands give it."""
    if declared := formula.units["return"]:
        return declared
    units = [term.unit for value in values for term in _terms(value) if any(term.unit.powers)]
    try:
        result = formula.function(*map(_with_unit, values))
    except UnitError:  # a sum, one of whose parts comes bare from a table that only a written sheet has
        return units[0]
    if not isinstance(result, Quantity):
        return NONE
    return next((unit for unit in units if unit.powers == result.unit.powers), result.unit)


class FormulaSheet(Sheet):
    """A silent sheet that notes which formulas are applied."""

    def __init__(self) -> None:
        self.formulas: set[AnyFormula] = set()

    def __call__(
        self, formula: FormulaOf[*Arguments], *values: *Arguments, name: str = "", text: str = "", clause: str = ""
    ) -> float:
        self.formulas.add(formula)
        return super().__call__(formula, *values)


class SymbolSheet(FormulaSheet):
    """Far quicker than a written sheet, as it sets no equations."""

    def __init__(self) -> None:
        super().__init__()
        self.steps: dict[str, list[Step]] = collections.defaultdict(list)

    def __call__(
        self, formula: FormulaOf[*Arguments], *values: *Arguments, name: str = "", text: str = "", clause: str = ""
    ) -> float:
        result = super().__call__(formula, *values)
        if not formula.symbol:
            return result
        term = Term(result, name or formula.symbol, _unit_of(formula, cast(tuple[Any, ...], values)))
        self.steps[term.name].append(Step(term, formula))
        return term

    def given(self, name: str, value: Value, unit: Unit, text: str, source: str = "input") -> float:
        term = Term(value, name, unit)
        self.steps[name].append(Step(term, None))
        return term
