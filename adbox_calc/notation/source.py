"""Read a formula's source: its statements, what it may contain, and its form for arrays."""

import ast
import builtins
import copy
import inspect
import math
import textwrap
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from adbox_calc.notation.maths import FUNCTIONS, choose

_EXPRESSIONS = (ast.Name, ast.Constant, ast.BinOp, ast.UnaryOp, ast.Call, ast.Compare, ast.BoolOp)
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.USub)
_RELATIONS = (ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq)
_SAME_MEANING = (builtins.min, builtins.max, math.sqrt, math.log10, np.sqrt)


def definition(function: Callable[..., Any]) -> ast.FunctionDef:
    """The function's syntax tree, without its decorators and docstring."""
    node = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    if not isinstance(node, ast.FunctionDef):
        raise ValueError(f"{function.__name__}: a formula must be written with def")
    node.decorator_list = []
    if ast.get_docstring(node) is not None:
        del node.body[0]
    return node


def check(node: ast.expr, scope: Mapping[str, Any]) -> None:
    """Refuse whatever would not print as it is computed."""
    for part in ast.walk(node):
        operators = [*getattr(part, "ops", ())]
        if isinstance(part, ast.BinOp | ast.UnaryOp):
            operators.append(part.op)
        allowed = all(isinstance(operator, _OPERATORS + _RELATIONS) for operator in operators)
        if isinstance(part, ast.expr) and not (allowed and isinstance(part, _EXPRESSIONS)):
            raise ValueError(
                f"cannot show {ast.unparse(part)!r} in an equation. Allowed: names, numbers, + - * / **, "
                f"comparisons, `if` statements, sum and {', '.join(FUNCTIONS)}"
            )
        if isinstance(part, ast.Call):
            name = ast.unparse(part.func)
            meant = scope.get(name, FUNCTIONS.get(name))
            if part.keywords or name not in FUNCTIONS or meant not in (FUNCTIONS[name], *_SAME_MEANING):
                raise ValueError(
                    f"cannot show the call {ast.unparse(part)!r}. Allowed, without keywords: "
                    f"{', '.join(FUNCTIONS)} from adbox_calc.maths, whose angles are in degrees"
                )


class Rename(ast.NodeTransformer):
    def __init__(self, names: Mapping[str, str]) -> None:
        self.names = names

    def visit_Name(self, node: ast.Name) -> ast.Name:
        return ast.Name(self.names.get(node.id, node.id), ast.Load())


class _Substitute(ast.NodeTransformer):
    def __init__(self, parts: Mapping[str, ast.expr]) -> None:
        self.parts = parts

    def visit_Name(self, node: ast.Name) -> ast.expr:
        return copy.deepcopy(self.parts.get(node.id, node))


def substituted(node: ast.expr, parts: Mapping[str, ast.expr]) -> ast.expr:
    """A copy of the expression with these ``parts`` in place of their names."""
    made: ast.expr = _Substitute(parts).visit(copy.deepcopy(node))
    return made


def scope(function: Callable[..., Any]) -> dict[str, Any]:
    """The names from outside that the function can use."""
    if not function.__closure__:
        return function.__globals__
    return {**function.__globals__, **inspect.getclosurevars(function).nonlocals}


class Path(NamedTuple):
    """One way through a formula: each condition with whether it holds, and the result in terms of the parameters."""

    conditions: tuple[tuple[ast.expr, bool], ...]
    result: ast.expr


def paths(function: Callable[..., Any]) -> list[Path]:
    """Every way through the function's ``if`` statements that ends in a result."""

    def follow(
        body: Sequence[ast.stmt], known: Mapping[str, ast.expr], *conditions: tuple[ast.expr, bool]
    ) -> list[Path]:
        match body:
            case [ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, ast.expr() as value), *rest]:
                return follow(rest, {**known, name: substituted(value, known)}, *conditions)
            case [ast.If(test, then, otherwise), *rest]:
                test = substituted(test, known)
                if_true = follow([*then, *rest], known, *conditions, (test, True))
                return if_true + follow([*otherwise, *rest], known, *conditions, (test, False))
            case [ast.Return(ast.expr() as value), *_]:
                return [Path(conditions, substituted(value, known))]
            case [ast.Raise(), *_]:
                return []
        raise ValueError(f"{function.__name__}: a formula holds assignments and `if`, and ends by returning its result")

    return follow(definition(function).body, {})


def summed(node: ast.AST) -> tuple[ast.expr, dict[str, str]] | None:
    """If this is a sum: its term, and the list from which each item in the term comes."""
    match node:
        case ast.Call(ast.Name("sum"), [ast.Name(name) as item]):
            return item, {name: name}
        case ast.Call(ast.Name("sum"), [ast.GeneratorExp(term, [ast.comprehension(target, over, [])])]):
            zipped = isinstance(over, ast.Call) and ast.unparse(over.func) == "zip"
            lists = getattr(over, "args", []) if zipped else [over]
            return term, {ast.unparse(a): ast.unparse(b) for a, b in zip(getattr(target, "elts", [target]), lists)}
    return None


def compared(node: ast.AST) -> str:
    """If this is the least or the greatest of one list, the name of that list."""
    match node:
        case ast.Call(ast.Name("min" | "max"), [ast.Name(items)]):
            return items
    return ""


class DropZeros(ast.NodeTransformer):
    """Leave out of each sum the terms that these names make zero."""

    def __init__(self, zeros: Collection[str]) -> None:
        self.zeros = zeros

    def _is_zero(self, node: ast.expr) -> bool:
        match node:
            case ast.Name(name):
                return name in self.zeros
            case ast.BinOp(left, ast.Mult(), right):
                return self._is_zero(left) or self._is_zero(right)
            case ast.BinOp(left, ast.Div(), _):
                return self._is_zero(left)
        return False

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        self.generic_visit(node)
        match node:
            case ast.BinOp(left, ast.Add() | ast.Sub(), right) if self._is_zero(right):
                return left
            case ast.BinOp(left, ast.Add(), right) if self._is_zero(left):
                return right
            case ast.BinOp(left, ast.Mult(), ast.Constant(1)):  # what is left of (1 + 0)
                return left
        return node


class WriteOutSums(ast.NodeTransformer):
    """``sum(A * y for A, y in zip(areas, heights))`` becomes ``areas__0 * heights__0 + ...``."""

    def __init__(self, lengths: Mapping[str, int]) -> None:
        self.lengths = lengths

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if (items := compared(node)) and (count := self.lengths.get(items)):
            each: list[ast.expr] = [ast.Name(f"{items}__{index}") for index in range(count)]
            return ast.Call(node.func, each, []) if count > 1 else each[0]
        if not (found := summed(node)):
            return self.generic_visit(node)
        term, pairs = found
        counts = {self.lengths.get(items, -1) for items in pairs.values()}
        if len(counts) != 1 or -1 in counts:
            raise ValueError(f"{ast.unparse(node)!r} must run over arguments that are lists of one length")
        total: ast.expr | None = None
        for index in range(counts.pop()):
            one = Rename({name: f"{items}__{index}" for name, items in pairs.items()})
            written = one.visit(copy.deepcopy(term))
            total = written if total is None else ast.BinOp(total, ast.Add(), written)
        return total or ast.Constant(0)


class _SelectBranches(ast.NodeTransformer):
    def visit_If(self, node: ast.If) -> ast.Assign:
        self.generic_visit(node)
        match node:
            case ast.If(test, [ast.Assign([one], yes)], [ast.Assign([other], no)]):
                if ast.unparse(one) == ast.unparse(other):
                    return ast.Assign([one], ast.Call(ast.Name("_select", ast.Load()), [test, yes, no], []))
        raise ValueError("each branch of an elementwise formula must be one assignment to the same name")


def elementwise(function: Callable[..., Any]) -> Callable[..., Any]:
    """The same function with each ``if`` decided element by element, so that it runs on arrays."""
    tree = ast.fix_missing_locations(ast.Module([_SelectBranches().visit(definition(function))], []))
    names = {**function.__globals__, "_select": choose}
    exec(compile(tree, f"<{function.__name__} on arrays>", "exec"), names)
    compiled: Callable[..., Any] = names[function.__name__]
    return compiled
