"""A formula as a sympy expression, and the algebra that turns one round. Importing this imports sympy."""

import ast
import copy
import itertools
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import sympy

from adbox_calc.notation import source

_DEGREE = sympy.pi / 180
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": sympy.sqrt,
    "min": sympy.Min,
    "max": sympy.Max,
    "abs": sympy.Abs,
    "floor": sympy.floor,
    "log10": lambda x: sympy.log(x, 10),
    "sin": lambda x: sympy.sin(x * _DEGREE),
    "cos": lambda x: sympy.cos(x * _DEGREE),
    "tan": lambda x: sympy.tan(x * _DEGREE),
    "cot": lambda x: sympy.cot(x * _DEGREE),
    "asin": lambda x: sympy.asin(x) / _DEGREE,
    "atan": lambda x: sympy.atan(x) / _DEGREE,
}
_OPERATIONS: dict[type, Callable[..., Any]] = {
    ast.Add: sympy.Add,
    ast.Sub: lambda a, b: a - b,
    ast.Mult: sympy.Mul,
    ast.Div: lambda a, b: a / b,
    ast.Pow: sympy.Pow,
    ast.And: sympy.And,
    ast.Or: sympy.Or,
    ast.Lt: sympy.Lt,
    ast.LtE: sympy.Le,
    ast.Gt: sympy.Gt,
    ast.GtE: sympy.Ge,
    ast.Eq: sympy.Eq,
    ast.NotEq: sympy.Ne,
}
# What the argument of a function can be, where its value is y. A tangent's angle is taken within ±90°.
_INVERSES = {
    "sqrt": ["y ** 2"],
    "log10": ["10 ** y"],
    "sin": ["asin(y)", "180 - asin(y)"],
    "cos": ["90 - asin(y)", "asin(y) - 90"],
    "tan": ["atan(y)"],
    "cot": ["atan(1 / y)"],
    "asin": ["sin(y)"],
    "atan": ["tan(y)"],
}
# The same for an operator's left operand and for its right one, where the other operand is k.
_OTHER_SIDE: dict[type, tuple[str, str]] = {
    ast.Add: ("y - k", "y - k"),
    ast.Sub: ("y + k", "k - y"),
    ast.Mult: ("y / k", "y / k"),
    ast.Div: ("y * k", "k / y"),
    ast.Pow: ("y ** (1 / k)", "log10(y) / log10(k)"),
}


class NoClosedForm(ValueError):
    """Why a symbol cannot be brought to one side."""


def _sympy(node: ast.expr, known: Mapping[str, Any], number: Callable[[str], Any]) -> Any:
    def of(part: ast.expr) -> Any:
        return _sympy(part, known, number)

    match node:
        case ast.Name(name):
            return known[name] if name in known else sympy.Symbol(name)
        case ast.Constant(bool() as verdict):
            return sympy.S(verdict)
        case ast.Constant(value):
            return number(repr(value))
        case ast.UnaryOp(ast.USub(), inside):
            return -of(inside)
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATIONS:
            return _OPERATIONS[type(operator)](of(left), of(right))
        case ast.BoolOp(word, parts):
            return _OPERATIONS[type(word)](*map(of, parts))
        case ast.Compare(left, relations, others):
            pairs = itertools.pairwise(map(of, [left, *others]))
            return sympy.And(*(_OPERATIONS[type(relation)](*pair) for relation, pair in zip(relations, pairs)))
        case ast.Call(ast.Name(name), arguments) if name in _FUNCTIONS:
            return _FUNCTIONS[name](*map(of, arguments))
    if summed := source.summed(node):
        term, lists = summed
        index, count = sympy.symbols("i_ n_", integer=True)
        items = {item: sympy.IndexedBase(listed)[index] for item, listed in lists.items()}
        return sympy.Sum(_sympy(term, {**known, **items}, number), (index, 1, count))
    raise ValueError(f"cannot write {ast.unparse(node)!r} in sympy")


def expression(function: Callable[..., Any]) -> Any:
    """The result of a formula's function, with each ``if`` as a Piecewise."""

    def of(node: ast.expr) -> Any:
        return _sympy(node, {"pi": sympy.pi}, sympy.S)

    pieces = [
        (of(path.result), sympy.And(*(of(test) if holds else ~of(test) for test, holds in path.conditions)))
        for path in source.paths(function)
    ]
    return sympy.Piecewise(*pieces)


def count(node: ast.AST, name: str) -> int:
    """How often the symbol appears."""
    return sum(isinstance(part, ast.Name) and part.id == name for part in ast.walk(node))


def _filled(template: str, **parts: ast.expr) -> ast.expr:
    return source.substituted(ast.parse(template, mode="eval").body, parts)


def branches(node: ast.expr, unknown: str) -> Iterator[ast.expr]:
    """The expression once for each way in which a min, a max or an abs of the ``unknown`` can fall."""
    if not count(node, unknown):
        yield node
        return
    match node:
        case ast.Call(ast.Name("min" | "max"), arguments):
            for argument in arguments:
                yield from branches(argument, unknown)
        case ast.Call(ast.Name("abs"), [inside]):
            for branch in branches(inside, unknown):
                yield from (branch, _filled("-y", y=branch))
        case ast.Call(ast.Name("floor")):
            raise NoClosedForm("it rounds, so that many values give one result")
        case ast.Call(function, [inside]):
            yield from (ast.Call(function, [branch], []) for branch in branches(inside, unknown))
        case ast.UnaryOp(sign, inside):
            yield from (ast.UnaryOp(sign, branch) for branch in branches(inside, unknown))
        case ast.BinOp(left, operator, right):
            for a, b in itertools.product(branches(left, unknown), branches(right, unknown)):
                yield ast.BinOp(a, operator, b)
        case _:
            yield node


def _bases(exponent: ast.expr) -> Sequence[str]:
    """What x can be, where x to this ``exponent``, k, is y."""
    power = _sympy(exponent, {}, sympy.Rational)
    if power == 2:
        return ["sqrt(y)", "-sqrt(y)"]
    if power == sympy.S.Half:
        return ["y ** 2"]
    if power.is_Integer:
        return ["y ** (1 / k)", "-y ** (1 / k)" if power.is_even else "-(-y) ** (1 / k)"]
    return ["y ** (1 / k)"]


def _undo(node: ast.expr, y: ast.expr, unknown: str) -> Iterator[ast.expr]:
    """Take each operation to the other side in turn, as one would by hand. The unknown appears once."""
    steps: Sequence[str]
    k = y
    match node:
        case ast.UnaryOp(_, inside):
            steps = ["-y"]
        case ast.Call(ast.Name(name), [inside]):
            steps = _INVERSES[name]
        case ast.BinOp(inside, operator, k) if count(inside, unknown):
            steps = _bases(k) if isinstance(operator, ast.Pow) else [_OTHER_SIDE[type(operator)][0]]
        case ast.BinOp(k, operator, inside):
            steps = [_OTHER_SIDE[type(operator)][1]]
        case _:
            yield y
            return
    for step in steps:
        yield from _undo(inside, _filled(step, y=y, k=k), unknown)


class _SetAside(ast.NodeTransformer):
    """Puts a name in place of each call and coefficient that is free of the unknown, so that it prints as written."""

    def __init__(self, unknown: str) -> None:
        self.unknown = unknown
        self.parts: dict[str, ast.expr] = {}
        self._names: dict[str, str] = {}

    def _named(self, node: ast.expr) -> ast.Name:
        name = self._names.setdefault(ast.unparse(node), f"_{len(self._names)}")
        self.parts[name] = node
        return ast.Name(name)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        return self.generic_visit(node) if count(node, self.unknown) else self._named(node)

    def visit_Constant(self, node: ast.Constant) -> ast.AST:
        return node if node.value in (0, 1, 2) else self._named(node)

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        if isinstance(node.op, ast.Pow):
            return ast.BinOp(self.visit(node.left), node.op, node.right)
        return self.generic_visit(node)


def roots(node: ast.expr, result: str, unknown: str) -> list[ast.expr]:
    """Every expression that the ``unknown`` may be, where a branch equals ``result``. Some may be false roots."""
    if count(node, unknown) == 1:
        return list(_undo(node, ast.Name(result), unknown))
    aside, x = _SetAside(unknown), sympy.Symbol(unknown)
    whole = _sympy(aside.visit(copy.deepcopy(node)), {}, sympy.Rational)

    def written(found: Any) -> ast.expr:
        return _filled(str(found), **aside.parts)

    if whole.is_rational_function(x):
        numerator, _ = sympy.fraction(sympy.together(whole - sympy.Symbol(result)))
        match sympy.Poly(numerator, x).all_coeffs():
            case [a, b]:
                return [written(sympy.factor(-b / a))]
            case [a, b, c]:
                # The max keeps a double root, which rounding can leave a hair short of being real.
                parts = {name: written(sympy.factor(k)) for name, k in zip("abc", (a, -b, c))}
                return [_filled(f"(b {sign} sqrt(max(b ** 2 - 4 * a * c, 0))) / (2 * a)", **parts) for sign in "+-"]
    else:
        factor, power = sympy.expand_power_base(whole, force=True).as_independent(x, as_Add=False)
        base, exponent = sympy.powdenest(power, force=True).as_base_exp()
        if base == x and exponent.is_Rational:
            return roots(written(factor * x**exponent), result, unknown)
    raise NoClosedForm(f"{unknown} appears {count(node, unknown)} times, and no closed form was found")
