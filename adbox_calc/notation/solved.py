"""A formula turned round. Each call tries every root that the algebra allows in the formula that it came from."""

import ast
import contextlib
import functools
import itertools
import linecache
import math
from collections import ChainMap
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, cast

import numpy as np

from adbox_calc.errors import UnitError
from adbox_calc.notation import algebra, source, text
from adbox_calc.notation.blocks import Block, Equation, Paragraph
from adbox_calc.notation.formula import AnyFormula, Formula
from adbox_calc.notation.maths import FUNCTIONS
from adbox_calc.notation.units import NONE, Unit
from adbox_calc.notation.working import Term

_CHOICES: dict[str, Callable[..., Any]] = {"least": min, "greatest": max}
_NUMBERS = itertools.count(1)
Given = Mapping[str, Term | Sequence[Term]]
Worked = tuple[Term, list[Equation]]


class _Branch(NamedTuple):
    """A formula, and whether each of the original's conditions that is free of the unknown must hold for it."""

    formula: AnyFormula
    conditions: Sequence[tuple[AnyFormula, bool]]


def _if_real() -> contextlib.suppress:
    """A branch that is not real for the values given, or that divides by zero, holds no root."""
    return contextlib.suppress(ArithmeticError, ValueError, UnitError)


def _same(a: float, b: float, tolerance: float = 1e-9) -> bool:
    return math.isclose(a, b, rel_tol=tolerance, abs_tol=0 if a and b else 1e-9)


class Solved(Formula[Callable[..., Any]]):
    __doc__ = vars(Formula)["__doc__"]  # Python would give a subclass None

    def __init__(self, original: AnyFormula, unknown: str, root: str | None) -> None:
        self._original, self._unknown, self._root = original, unknown, root
        self._refuse_what_has_no_answer()
        self._roots: list[_Branch] = []
        self._plateaus: list[_Branch] = []  # results that do not depend on the unknown, such as a cap
        try:
            for path in source.paths(original.function):
                self._add(path)
            if not self._roots:
                raise algebra.NoClosedForm(f"{unknown} only chooses between its branches")
        except algebra.NoClosedForm as why:
            raise ValueError(f"cannot solve {original.function.__name__} for {unknown}: {why}") from None
        first, _ = self._roots[0]
        super().__init__(first.function, original.clause, original.empirical, elementwise=False)
        self._meanings = ChainMap({original.symbol: original.description}, dict(original._meanings))
        self._status = original.status

    def _refuse_what_has_no_answer(self) -> None:
        original = self._original
        if self._root is not None and self._root not in _CHOICES:
            raise ValueError(f'root = {self._root!r} is not known. Allowed: "least", "greatest"')
        if not original.symbol:
            why = "it gives a verdict, not a value"
        elif self._unknown not in original.parameters:
            why = f"its symbols are {', '.join(original.parameters)}"
        elif original.symbol in original.parameters:
            why = f"its result has the name of its parameter {original.symbol}"
        elif any(source.summed(node) for node in ast.walk(source.definition(original.function))):
            why = "it sums over lists"
        else:
            return
        raise ValueError(f"cannot solve {original.function.__name__} for {self._unknown}: {why}")

    def _add(self, path: source.Path) -> None:
        original, unknown = self._original, self._unknown
        source.check(path.result, source.scope(original.function))
        conditions = [
            (self._formula(f"return {ast.unparse(test)}", None), holds)
            for test, holds in path.conditions
            if not algebra.count(test, unknown)
        ]
        for branch in algebra.branches(path.result, unknown):
            if not algebra.count(branch, unknown):
                plateau = self._formula(f"return {ast.unparse(branch)}", original.units["return"])
                self._plateaus.append(_Branch(plateau, conditions))
                continue
            for found in algebra.roots(branch, original.symbol, unknown):
                body = f"{unknown} = {ast.unparse(found)}; return {unknown}"
                self._roots.append(_Branch(self._formula(body, original.units[unknown]), conditions))

    def _formula(self, body: str, unit: Unit | None) -> AnyFormula:
        """A formula with this ``body``, which takes the original's result and its other parameters."""
        original, unknown = self._original, self._unknown
        others = {name: original.units[name] for name in original.parameters if name != unknown}
        name, takes = (
            f"{original.function.__name__}_for_{unknown}",
            {original.symbol: original.units["return"]} | others,
        )
        code, file = f"def {name}({', '.join(takes)}):\n    {body}\n", f"<solved formula {next(_NUMBERS)}>"
        linecache.cache[file] = (len(code), None, code.splitlines(keepends=True), file)  # a formula prints its source
        scope = {**source.scope(original.function), **FUNCTIONS}
        exec(compile(code, file, "exec"), scope)
        function = scope[name]
        meaning = original._meanings.get(unknown) or unknown
        function.__doc__ = f"{meaning}, from the formula for {original.symbol}."
        function.__annotations__ = takes | {"return": unit}
        defaults = zip(reversed(original.parameters), reversed(original.function.__defaults__ or ()))
        function.__defaults__ = tuple(value for key, value in defaults if key != unknown)[::-1]
        return Formula(function, original.clause, original.empirical, elementwise=False)

    def _gives(self, value: Term, arguments: Given, wanted: Term) -> bool:
        given = {name: arguments.get(name, value) for name in self._original.parameters}
        with _if_real():
            return _same(self._original.work(given)[0], wanted)
        return False

    def work(
        self, arguments: Given, name: str = "", text: str = "", clause: str = ""
    ) -> tuple[Term | bool, list[Equation]]:
        self._check_units(arguments)
        wanted = cast(Term, arguments[self._original.symbol])

        def worked(branches: Sequence[_Branch]) -> list[Worked]:
            found = []
            for formula, conditions in branches:
                if all(test.work(arguments)[0] == holds for test, holds in conditions):
                    with _if_real():
                        value, equations = formula.work(arguments, name, text, clause)
                        found.append((cast(Term, value), equations))
            return found

        for limit, _ in worked(self._plateaus):
            if _same(limit, wanted):
                raise ValueError(f"{self._aim(wanted)} is a limit, at which {self._unknown} has no single value")
        found: list[Worked] = []
        for value, equations in worked(self._roots):
            if self._gives(value, arguments, wanted) and not any(_same(value, other, 1e-6) for other, _ in found):
                found.append((value, equations))
        return self._choose(found, wanted)

    def _aim(self, wanted: Term) -> str:
        return f"{self._original.function.__name__}: {self._original.symbol} = {text.plain(wanted, wanted.unit)}"

    def _choose(self, found: list[Worked], wanted: Term) -> Worked:
        by_value = dict(found)
        if not by_value:
            raise ValueError(f"{self._aim(wanted)} fixes no value of {self._unknown}, with the other values as given")
        if len(by_value) > 1 and not self._root:
            listed = " and at ".join(text.plain(value, value.unit) for value in sorted(by_value))
            raise ValueError(
                f"{self._aim(wanted)} at {self._unknown} = {listed}. "
                f'Choose with solve_for("{self._unknown}", root="least") or root="greatest"'
            )
        value = _CHOICES[self._root or "least"](by_value)
        return value, by_value[value]

    @functools.cached_property
    def raw(self) -> Callable[..., Any]:
        def one(*values: float) -> float:
            pairs = zip(self.parameters, values, strict=True)
            return float(self.work({key: Term(value, key, self.units[key] or NONE) for key, value in pairs})[0])

        return lambda *values: np.vectorize(one, otypes=[float])(*values)[()]

    def _equations(self) -> list[Block]:
        shown = {repr(block): block for root, _ in self._roots for block in root._equations()}
        if len(shown) == 1:
            return [*shown.values()]
        return [*shown.values(), Paragraph(f"A call takes the one of these that gives {self._original.symbol} back.")]

    def to_sympy(self) -> Any:
        found = [root.to_sympy() for root, _ in self._roots]
        return found[0] if len(found) == 1 else found

    def solve_for(self, symbol: str, root: str | None = None) -> AnyFormula:
        return self._original.solve_for(symbol, root)
