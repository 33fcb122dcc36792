"""A provision as one function: fast on plain numbers, and showing itself when called with units."""

import ast
import dataclasses
import functools
import inspect
import math
import typing
from collections.abc import Callable, Mapping, Sequence
from numbers import Real
from typing import Any, Generic, NamedTuple, Self, TypeAlias, TypeVar, TypeVarTuple

import numpy as np

from adbox_calc.errors import UnitError
from adbox_calc.notation import display, source, typeset
from adbox_calc.notation.blocks import STEP_TOWARD, Block, Equation, Paragraph, Table, sym
from adbox_calc.notation.page import Page
from adbox_calc.notation.quantity import Degrees, Quantity, adopt, quantity
from adbox_calc.notation.read_only import WRITE_A_FORMULA, ReadOnly
from adbox_calc.notation.text import symbol
from adbox_calc.notation.units import DEGREE, NONE, Unit, Value, declared
from adbox_calc.notation.working import Term, Working, as_term


class _Shown(ReadOnly):
    """A result that displays its own working in a notebook."""

    _working: Page

    @property
    def working(self) -> Page:
        return self._working

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        return self.working._repr_mimebundle_()

    def showing(self, blocks: Sequence[Block]) -> Self:
        self._working = Page(blocks)
        return self


class ShownQuantity(_Shown, Quantity):
    pass


class ShownNumber(_Shown, float):
    pass


class ShownVerdict(_Shown, int):
    def __repr__(self) -> str:
        return "OK" if self else "NOT OK"


def shown(value: float, unit: Unit, blocks: Sequence[Block]) -> ShownQuantity | ShownNumber:
    """A kip-inch ``value`` as a quantity in ``unit``, or a number where that has none. It displays ``blocks``."""
    if any(unit.powers):
        return ShownQuantity(quantity(value, unit)._physical, unit).showing(blocks)
    return ShownNumber(value / unit.scale).showing(blocks)


class Symbol(NamedTuple):
    """A symbol of a formula. One without a ``unit`` takes whatever its neighbors give it."""

    name: str
    meaning: str
    unit: Unit | None

    @property
    def unit_in_words(self) -> str:
        if self.unit is None:
            return "as the values given"
        return {"": "no unit", "°": "degrees"}.get(self.unit.label, self.unit.label)


Arguments = TypeVarTuple("Arguments")
Function = TypeVar("Function", covariant=True)


class Formula(ReadOnly, Generic[Function]):
    # Call it with quantities, or with bare numbers in the units that its annotations declare.
    # ``raw`` is the same function on kip-inch floats and arrays, with no checks.
    # The class has no docstring, because each formula writes its own for help().

    _way = WRITE_A_FORMULA
    # adbox_calc.formulas fills these in for its own. Nothing is claimed for a formula from elsewhere.
    _meanings: Mapping[str, str] = {}
    _status = ""
    _in_its_own_symbols = False  # whether it prints as its source writes it, before the symbols that it is given

    def __init__(self, function: Callable[..., Any], clause: str, empirical: bool, elementwise: bool) -> None:
        functools.update_wrapper(self, function, [a for a in functools.WRAPPER_ASSIGNMENTS if a != "__doc__"])
        self.function, self.clause, self.empirical = function, clause, empirical
        self._elementwise = elementwise

    @property
    def __doc__(self) -> str:  # type: ignore[override]
        listed = [f"    {s.name} [{s.unit_in_words}]: {s.meaning}".removesuffix(": ") for s in self.symbols]
        parts = [inspect.getdoc(self.function), "\n".join(["Symbols:", *listed]), self.clause, self.status]
        return "\n\n".join(part for part in parts if part)

    @property
    def status(self) -> str:
        """How the provision was confirmed, and the edition of its source."""
        return self._status

    @property
    def symbols(self) -> list[Symbol]:
        """Its result, its parameters, and the steps between them."""
        result = [Symbol(self.symbol, self.description, self.units["return"])] if self.symbol else []
        names = [name for name in self.function.__code__.co_varnames if name not in (*self.parameters, self.symbol)]
        others = (Symbol(n, self._meanings.get(n, ""), self.units.get(n)) for n in (*self.parameters, *names))
        return [*result, *others]

    @functools.cached_property
    def description(self) -> str:
        first = (inspect.getdoc(self.function) or "").split("\n\n")[0]
        return " ".join(first.split()).removesuffix(".")

    @functools.cached_property
    def parameters(self) -> tuple[str, ...]:
        code = self.function.__code__
        return code.co_varnames[: code.co_argcount]

    @functools.cached_property
    def symbol(self) -> str:
        """The name of its result, or "" where it gives a verdict."""
        last = source.definition(self.function).body[-1]
        match last:
            case ast.Return(ast.Name(name)):
                return name
            case ast.Return(ast.Compare() | ast.BoolOp() | ast.Constant()):
                return ""
        return self.function.__name__

    @functools.cached_property
    def units(self) -> dict[str, Unit | None]:
        """The declared unit of each parameter and of ``"return"``; None takes any unit."""
        hints = self.function.__annotations__
        if any(isinstance(hint, str) for hint in hints.values()):
            hints = typing.get_type_hints(self.function, include_extras=True)
        return {name: declared(hints.get(name)) for name in (*self.parameters, "return")}

    @functools.cached_property
    def raw(self) -> Callable[..., Any]:
        function = source.elementwise(self.function) if self._elementwise else self.function
        *scales, back = [(unit or NONE).scale for unit in self.units.values()]
        if not self.empirical or {*scales, back} == {1.0}:
            return function
        return lambda *values: function(*[v / scale for v, scale in zip(values, scales)]) * back

    def _check_units(self, arguments: Mapping[str, Term | Sequence[Term]]) -> None:
        for key, argument in arguments.items():
            wanted = self.units[key]
            for term in [argument] if isinstance(argument, Term) else argument:
                if wanted and term.unit.powers != wanted.powers:
                    raise UnitError(
                        f"{self.function.__name__}: {key} = {quantity(term, term.unit)} is "
                        f"{term.unit.measures}; it must be {wanted.measures}"
                        + (f", such as {wanted.label}" if wanted.label else "")
                    )

    def work(
        self, arguments: Mapping[str, Term | Sequence[Term]], name: str = "", text: str = "", clause: str = ""
    ) -> tuple[Term | bool, list[Equation]]:
        """The result and its equations; the description and clause go on the first of them."""
        self._check_units(arguments)
        working = Working(self.function, self.units, self.empirical, arguments, name)
        description = text or self.description
        final = getattr(working.result, "name", None)

        def meaning(name: str) -> str:
            return description if name == final else STEP_TOWARD + description

        equations = [
            dataclasses.replace(e, defines=dataclasses.replace(e.defines, meaning=meaning(e.defines.name)))
            if e.defines
            else e
            for e in working.equations
        ]
        for n in range(len(equations) - 1, 0, -1):
            if equations[n].note == equations[n - 1].note:
                equations[n] = dataclasses.replace(equations[n], note="")
            elif equations[n - 1].outcome and not equations[n].outcome:
                equations[n] = dataclasses.replace(equations[n], description="Therefore")
        if self._in_its_own_symbols:
            line = source.definition(self.function).body[0]
            assert isinstance(line, ast.Assign)
            if (general := typeset.pieces(line.value, symbol)) != equations[0].symbolic:
                equations[0] = dataclasses.replace(equations[0], general=general)
        if equations:
            equations[0] = dataclasses.replace(
                equations[0], description=description, clause=clause or self.clause, formula=self.function.__name__
            )
        return working.result, equations

    def __call__(self, *args: Value, **kwargs: Value) -> Any:
        bound = inspect.signature(self.function).bind(*args, **kwargs)
        bound.apply_defaults()
        given = {key: self._in_degrees(key, value) for key, value in bound.arguments.items()}
        scale = {key: (unit or NONE).scale for key, unit in self.units.items()}
        if any(isinstance(value, np.ndarray) for value in given.values()):
            if any(isinstance(adopt(value), Quantity) for value in given.values()):
                raise UnitError(f"{self.function.__name__}: beside an array, give every value as a bare number")
            return self.raw(*[value * scale[key] for key, value in given.items()]) / scale["return"]
        listed = {k: list(v) if isinstance(v, list | tuple) else [v] for k, v in given.items()}
        with_units = any(isinstance(adopt(v), Quantity) for values in listed.values() for v in values)
        arguments: dict[str, Any] = {}
        for key, value in given.items():
            bare = self.units[key] or NONE
            bare = NONE if with_units and any(bare.powers) else bare
            if isinstance(value, list | tuple):
                arguments[key] = [self._term(v, f"{key}_{i}", bare) for i, v in enumerate(value, 1)]
            else:
                arguments[key] = self._term(value, key, bare)
        result, equations = self.work(arguments)
        if isinstance(result, bool):
            return ShownVerdict(result).showing(equations)
        if with_units and any(result.unit.powers):
            return shown(result, result.unit, equations)
        return ShownNumber(result / result.unit.scale).showing(equations)

    def _in_degrees(self, name: str, value: Value) -> Value:
        """A formula takes an angle as a number of degrees. Any other value is left alone."""
        if not isinstance(value, Degrees):
            return value
        if (wanted := self.units[name]) not in (DEGREE, None):
            raise UnitError(f"{self.function.__name__}: {name} = {value} is an angle; it must be {wanted.measures}")
        return value.base

    def _term(self, value: Value, name: str, bare: Unit) -> Term:
        if isinstance(adopt(value), Quantity | Real) and math.isfinite(term := as_term(value, name, bare)):
            return term
        raise UnitError(f"{self.function.__name__}: {name} = {value!r} must be a finite number or quantity")

    def to_sympy(self) -> Any:
        """Its result as a sympy expression of its parameters. Angles are in degrees."""
        from adbox_calc.notation import algebra

        return algebra.expression(self.function)

    def solve_for(self: "AnyFormula", symbol: str, root: str | None = None) -> "AnyFormula":
        """The formula turned round: a new one that takes this one's result and its other parameters.

        Each call puts its answer back into this formula, and raises ValueError unless just one value fits.

        Args:
            symbol: The parameter to find.
            root: "least" or "greatest", to choose where several values fit.
        """
        from adbox_calc.notation.solved import Solved

        return self if symbol and symbol == self.symbol else Solved(self, symbol, root)

    def _equations(self) -> list[Block]:
        shown = display.equations(self.function, self.symbol)
        return [
            *(dataclasses.replace(e, description=self.description, clause=self.clause) for e in shown[:1]),
            *shown[1:],
        ]

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        rows = [(sym(s.name), s.name, s.meaning, s.unit_in_words) for s in self.symbols]
        notes = ["The equation holds only in these units." if self.empirical else "", self.status]
        table = Table(("Symbol", "Name", "Meaning", "Unit"), rows, align="llll")
        return Page([*self._equations(), table, *(Paragraph(note) for note in notes if note)])._repr_mimebundle_()

    def __repr__(self) -> str:
        takes = ", ".join(f"{p} [{u.label}]" if (u := self.units[p]) and u.label else p for p in self.parameters)
        return f"{self.function.__name__}({takes}): {self.description}. {self.clause}".strip()


AnyFormula: TypeAlias = Formula[Callable[..., Any]]
# mypy counts the arguments of a Callable, but not those of a generic class whose arguments are all Any.
FormulaOf: TypeAlias = Formula[Callable[[*Arguments], Any]]


def formula(
    clause: str = "", *, empirical: bool = False, elementwise: bool = False
) -> Callable[[Callable[[*Arguments], Any]], FormulaOf[*Arguments]]:
    """Make a function a formula that shows itself. Its docstring is the description.

    ``clause`` is where the formula comes from, and prints beside it.
    An ``empirical`` formula holds only in its declared units: it runs on bare numbers and says so.
    An ``elementwise`` formula may be given arrays although it has an ``if``.
    """
    if not isinstance(clause, str):
        raise TypeError('write @formula("its clause"), or @formula() where there is none')
    return lambda function: Formula(function, clause, empirical, elementwise)
