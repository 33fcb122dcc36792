"""Run a formula statement by statement, with units, and write down each step."""

import ast
import copy
import dataclasses
import functools
import itertools
import math
import re
from collections.abc import Callable, Mapping, Sequence
from types import CodeType
from typing import Any, NamedTuple, Self

from adbox_calc.errors import UnitError
from adbox_calc.notation import source, text, typeset
from adbox_calc.notation.blocks import Definition, Equation, Text, sym
from adbox_calc.notation.maths import FUNCTIONS
from adbox_calc.notation.quantity import Quantity, adopt, quantity
from adbox_calc.notation.units import KCF, KLF, KSI, NONE, Unit, coherent, declared, usual

_IDENTITIES = itertools.count(1)
_OPERAND = re.compile(r"\b[^\W\d]\w*\b(?!\()")


class Term(float):
    """A kip-inch value that knows its symbol and its unit. Without a name it prints as its value."""

    name: str
    unit: Unit
    identity: int
    absent = False  # an input of zero, whose terms are left out of a sum

    def __new__(cls, value: float, name: str = "", unit: Unit = NONE, identity: int = 0) -> Self:
        term = super().__new__(cls, value)
        term.name, term.unit, term.identity = name, unit, identity or next(_IDENTITIES)
        return term

    def definition(self, meaning: str = "") -> Definition:
        return Definition(self.name, float(self), self.unit.label, meaning, self.identity)


def as_term(value: Any, name: str, unit: Unit = NONE) -> Term:
    """A quantity or a plain number as a term; ``unit`` is that of a plain number."""
    value = adopt(value)
    if isinstance(value, Quantity):
        return Term(value.base, name, value.unit)
    return Term(value * unit.scale, name, unit)


def _works_in_feet(operands: Sequence[Unit], result: Unit) -> bool:
    """One length unit to an equation, so that a checker can key it in as printed."""
    if any(unit.powers == KSI.powers and not unit.in_feet for unit in (*operands, result)):
        return False
    if KCF in operands or KLF in operands:
        return True
    systems = {unit.in_feet for unit in operands if unit.length}
    return systems.pop() if len(systems) == 1 else result.in_feet


def _conversion(term: Term, unit: Unit) -> str:
    """What takes a value from its own unit to this one, such as " * 12"."""
    ratio = term.unit.scale / unit.scale
    if not term or math.isclose(ratio, 1, abs_tol=1e-9):
        return ""
    return f" * {text.number(ratio, 12)}" if ratio > 1 else f" / {text.number(1 / ratio, 12)}"


def _converted(term: Term, unit: Unit, figures: int, show_unit: bool) -> str:
    """A value with the digits that it was defined with, and any conversion in plain sight."""
    shown = text.digits_latex(text.digits(term, term.unit, figures))
    if conversion := _conversion(term, unit):
        shown = typeset.bracket(shown + conversion.replace("*", r"\cdot"))
    return shown + (text.unit_latex(unit) if show_unit else "")


@functools.cache
def _statements(function: Callable[..., Any]) -> list[ast.stmt]:
    return source.definition(function).body


@functools.cache
def _returned_names(function: Callable[..., Any]) -> frozenset[str]:
    nodes = (node for statement in _statements(function) for node in ast.walk(statement))
    return frozenset(n.value.id for n in nodes if isinstance(n, ast.Return) and isinstance(n.value, ast.Name))


class _Prepared(NamedTuple):
    """An expression with its sums written out, the names of its operands, and its Python."""

    node: ast.expr
    keys: list[str]
    text: str
    code: CodeType


@functools.lru_cache(maxsize=4096)
def _prepared(
    written: ast.expr,
    lengths: tuple[tuple[str, int], ...],
    functions: tuple[tuple[str, Any], ...],
    zeros: tuple[str, ...],
) -> _Prepared:
    node = source.WriteOutSums(dict(lengths)).visit(copy.deepcopy(written)) if lengths else written
    source.check(node, dict(functions))
    if zeros:
        node = source.DropZeros(zeros).visit(copy.deepcopy(node))
    called = {id(part.func) for part in ast.walk(node) if isinstance(part, ast.Call)}
    names = [part.id for part in ast.walk(node) if isinstance(part, ast.Name) and id(part) not in called]
    python = ast.unparse(node)
    return _Prepared(node, list(dict.fromkeys(names)), python, compile(python, "<equation>", "eval"))


class Arithmetic:
    """Works expressions of the ``arguments``, and keeps their ``equations``. Errors begin with the ``title``."""

    _empirical = False
    _name = ""  # in place of the result's own
    _returned: frozenset[str] = frozenset()

    def __init__(
        self,
        title: str,
        scope: dict[str, Any],
        units: Mapping[str, Unit | None],
        arguments: Mapping[str, Term | Sequence[Term]],
    ) -> None:
        self._title, self._scope, self._units = title, scope, dict(units)
        self.equations: list[Equation] = []
        self._terms: dict[str, Term] = {}
        self._lengths: dict[str, int] = {}
        for key, argument in arguments.items():
            if isinstance(argument, Term):
                self._terms[key] = argument
                continue
            self._lengths[key] = len(argument)
            for index, term in enumerate(argument):
                self._terms[f"{key}__{index}"], self._units[f"{key}__{index}"] = term, units.get(key)

    def _unit(self, key: str) -> Unit:
        """The unit in which an empirical formula takes this operand."""
        return self._units.get(key) or self._terms[key].unit

    def _value(self, key: str) -> Any:
        term = self._terms[key]
        return float(term) / self._unit(key).scale if self._empirical else quantity(term, term.unit)

    def _evaluate(self, written: ast.expr) -> tuple[_Prepared, Any]:
        functions = tuple((name, self._scope[name]) for name in FUNCTIONS if name in self._scope)
        zeros = tuple(key for key, term in self._terms.items() if term.absent or not (term or term.name))
        prepared = _prepared(written, tuple(self._lengths.items()), functions, zeros)
        keys = prepared.keys
        for key in keys:
            if key not in self._terms:
                if key not in self._scope:
                    raise NameError(f"{self._title} uses {key}, which is not defined")
                self._terms[key] = as_term(self._scope[key], key)
        try:
            value = eval(prepared.code, {**FUNCTIONS, **{key: self._value(key) for key in keys}})
        except UnitError as error:
            raise UnitError(f"{self._title}, in {ast.unparse(written)}: {error}") from None
        if isinstance(value, complex):
            raise ValueError(f"{ast.unparse(written)} raises a negative number to a fractional power")
        return prepared, value

    def _unit_of(self, node: ast.expr, operands: Sequence[Unit], found: Unit) -> Unit:
        """The unit of a result that declares none: that of an operand like it, or else the usual one."""
        alike = [unit for unit in operands if unit.powers == found.powers]
        return alike[0] if alike and any(found.powers) else usual(found.powers)

    def assign(self, key: str, written: ast.expr, unit: Unit | None) -> Term:
        prepared, value = self._evaluate(written)
        final = key in self._returned
        unit = unit or (self._units.get("return") if final else None)
        name = self._name if final and self._name else key
        result = as_term(value, name, unit or NONE) if self._empirical else as_term(value, name)
        if unit and result and result.unit.powers != unit.powers:
            raise UnitError(
                f"{self._title}: {key} = {value} is {result.unit.measures}, but is declared as {unit.measures}"
            )
        result.unit = unit or self._unit_of(prepared.node, [self._terms[k].unit for k in prepared.keys], result.unit)
        equation, feet = self._equation(prepared, result.unit, text.FIGURES)
        worked = result.unit
        if any(result.unit.powers) and not self._empirical:
            worked = coherent(result.unit.powers, feet)
        results = list(dict.fromkeys(text.latex(result, u) for u in (worked, result.unit)))
        # A step that would only repeat its neighbor is left out.
        for side in ("substituted", "symbolic"):
            if " ".join(getattr(equation, side)) == results[0]:
                del results[0]
                break
        defines = result.definition()
        self.equations.append(dataclasses.replace(equation, symbol=text.symbol(name), results=results, defines=defines))
        self._terms[key], self._units[key] = result, result.unit
        return result

    def decide(self, written: ast.expr, yes: str, no: str) -> bool:
        prepared, value = self._evaluate(written)
        values = {float(self._terms[key]) for key in prepared.keys}
        # Values that differ only beyond the usual figures would print a verdict that looks wrong.
        close = any(a < b and math.isclose(a, b, rel_tol=2e-4) for a in values for b in values)
        equation, _ = self._equation(prepared, NONE, 9 if close else text.FIGURES)
        self.equations.append(dataclasses.replace(equation, outcome=yes if value else no))
        return bool(value)

    def _equation(self, prepared: _Prepared, result: Unit, figures: int) -> tuple[Equation, bool]:
        node, terms = prepared.node, {key: self._terms[key] for key in prepared.keys}
        feet = _works_in_feet([term.unit for term in terms.values()], result)
        shared = {term.unit for term in terms.values() if any(term.unit.powers)}
        like_with_like = isinstance(node, ast.Compare) and len(shared) == 1

        def unit(key: str) -> Unit:
            own = terms[key].unit
            if self._empirical:
                return self._unit(key)
            return own if like_with_like or not any(own.powers) else coherent(own.powers, feet)

        values = {key: _converted(term, unit(key), figures, not self._empirical) for key, term in terms.items()}

        named = {key: term for key, term in terms.items() if term.name}
        symbolic = typeset.pieces(node, lambda k: text.symbol(named[k].name) if k in named else values[k])
        substituted = typeset.pieces(node, lambda k: values[k])
        as_printed = {
            key: term.name or f"({text.digits(term, term.unit, figures)}{_conversion(term, unit(key))})"
            for key, term in terms.items()
        }
        equation = Equation(
            symbol="",
            symbolic=symbolic,
            substituted=substituted if substituted != symbolic else [],
            results=[],
            note=self._note(named) if self._empirical else "",
            uses=[t.definition() for t in named.values() if t.name != "pi"],
            code=_OPERAND.sub(lambda name: as_printed.get(name[0], name[0]), prepared.text),
        )
        return equation, feet

    def _note(self, named: Mapping[str, Term]) -> Text:
        parts: list[Any] = []
        for key, term in {term.name: (key, term) for key, term in named.items()}.values():
            if label := self._unit(key).label:
                spelt = {"°": "degrees", "in": "inches"}.get(label, label)
                parts += [", " if parts else "with ", sym(term.name), f" in {spelt}"]
        return tuple(parts)


class Working(Arithmetic):
    """One run of a formula. An empirical one runs on bare numbers, in the units that it declares."""

    def __init__(
        self,
        function: Callable[..., Any],
        units: Mapping[str, Unit | None],
        empirical: bool,
        arguments: Mapping[str, Term | Sequence[Term]],
        name: str = "",
    ) -> None:
        super().__init__(function.__name__, source.scope(function), units, arguments)
        self._empirical, self._name = empirical, name
        self._returned = _returned_names(function)
        result = self._run(_statements(function))
        if result is None:
            raise ValueError(f"{function.__name__} must end by returning its result")
        self.result: Term | bool = result

    def _run(self, body: Sequence[ast.stmt]) -> Term | bool | None:
        for statement in body:
            match statement:
                case ast.Assign([ast.Name(name)], value):
                    self.assign(name, value, None)
                case ast.AnnAssign(ast.Name(name), kind, ast.expr() as value):
                    self.assign(name, value, declared(eval(ast.unparse(kind), dict(self._scope))))
                case ast.If(test, then, otherwise):
                    result = self._run(then if self.decide(test, "true", "false") else otherwise)
                    if result is not None:
                        return result
                case ast.Return(ast.Compare() | ast.BoolOp() as test):
                    return self.decide(test, "OK", "NOT OK")
                case ast.Return(ast.Constant(bool() as answer)):
                    return answer
                case ast.Return(ast.Name(name)) if name in self._terms:
                    return self._terms[name]
                case ast.Return(ast.expr() as value):
                    self._returned |= {self._title}
                    return self.assign(self._title, value, None)
                case ast.Raise():
                    values = {key: self._value(key) for key in self._terms}
                    exec(ast.unparse(statement), {**self._scope, **values})
                case _:
                    line = ast.unparse(statement).splitlines()[0]
                    raise ValueError(f"cannot show {line!r}: a formula holds assignments, `if` and `return`")
        return None
