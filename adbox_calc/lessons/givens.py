"""The values that a step or a question starts from."""

from collections.abc import Iterable, Mapping
from typing import Any

from adbox_calc.notation import text, units
from adbox_calc.notation.blocks import Definition, Table, Text, sym
from adbox_calc.notation.formula import AnyFormula
from adbox_calc.notation.quantity import quantity
from adbox_calc.notation.read_only import ReadOnly
from adbox_calc.notation.units import Unit, Value

STATED_IN = {unit.label: unit for unit in vars(units).values() if isinstance(unit, Unit) and not unit.decimals}


def given(name: str, value: float, unit: Unit, meaning: str) -> Definition:
    """A value that is stated in ``unit``."""
    return Definition(name, value * unit.scale, unit.label, meaning)


class Givens(ReadOnly, dict[str, Value]):
    """Quantities by symbol, rounded as they print, so that the screen and the handout pose one problem."""

    _way = "To try another value, give it a name of your own: L = 70 * ft."

    def __init__(self, definitions: Iterable[Definition]) -> None:
        self._definitions = tuple(definitions)
        for d in self._definitions:
            unit = STATED_IN[d.unit]
            self[d.name] = quantity(float(text.digits(d.value, unit)) * unit.scale, unit)

    def __getattr__(self, name: str) -> Value:
        if name not in self:
            raise AttributeError(f"{name} is not given; these are: {', '.join(self)}")
        return self[name]

    def __setitem__(self, name: str, value: Value) -> None:
        if self._sealed and name in self:  # a copy is filled after it is sealed
            setattr(self, name, value)  # which refuses, and says what to do instead
        super().__setitem__(name, value)

    def __dir__(self) -> list[str]:
        return list(self)

    def apply(self, formula: AnyFormula, **others: Any) -> Value:
        """A formula on the givens that bear its parameters' names, with ``others`` in their place."""
        values: Mapping[str, Any] = {**self, **others}
        return formula(**{name: values[name] for name in formula.parameters})

    def table(self) -> Table:
        """Two values to a row."""
        cells: list[Text] = []
        for d in self._definitions:
            cells += [(sym(d.name), f" = {text.plain(d.value, STATED_IN[d.unit])}".replace(" ", "\xa0"))]
            cells += [d.meaning]
        width = min(len(cells), 4)
        cells += [""] * (-len(cells) % width)
        return Table((), [cells[i : i + width] for i in range(0, len(cells), width)], align="l" * width)
