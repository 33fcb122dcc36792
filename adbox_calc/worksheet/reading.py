"""Read the text of a ``%%calc`` cell: its statements, its comments, and the quantities written in it."""

import ast
import io
import re
import tokenize
from collections.abc import Mapping
from typing import Any, NamedTuple

from adbox_calc import units
from adbox_calc.notation.quantity import Quantity
from adbox_calc.worksheet.known import CalcError, Known

UNITS = {name: value for name in units.__all__ if isinstance(value := getattr(units, name), Quantity)}


class Remark(NamedTuple):
    """``# Modulus of rupture [LRFD 5.4.2.6]`` has a description and a source."""

    text: str = ""
    source: str = ""


class Comments:
    """Those beside a statement describe it. Those on lines of their own are text."""

    def __init__(self, cell: str) -> None:
        self._beside: dict[int, str] = {}
        self._alone: dict[int, str] = {}
        for token in tokenize.generate_tokens(io.StringIO(cell).readline):
            if token.type == tokenize.COMMENT:
                kind = self._alone if token.line.lstrip().startswith("#") else self._beside
                kind[token.start[0]] = token.string.lstrip("# ").rstrip()

    def beside(self, node: ast.stmt) -> Remark:
        last = node.test.end_lineno if isinstance(node, ast.If) else node.end_lineno
        words = " ".join(self._beside[n] for n in range(node.lineno, (last or 0) + 1) if n in self._beside)
        cited = re.fullmatch(r"(.*?)\s*\[([^\[\]]+)\]", words)
        return Remark(cited[1], cited[2]) if cited else Remark(words)

    def above(self, node: ast.stmt) -> str:
        """A line that was commented out, and so begins as an assignment does, is not text."""
        first = node.lineno
        while first - 1 in self._alone:
            first -= 1
        lines = (self._alone[n] for n in range(first, node.lineno))
        return " ".join(line for line in lines if not re.match(r"\w+\s*(:.*)?=", line))


def parse(cell: str) -> list[ast.stmt]:
    try:
        return ast.parse(cell).body
    except SyntaxError as error:
        line = (error.text or "").strip()
        hint = " Write every multiplication, as in 7 * ksi." if re.search(r"\b[0-9.]+ ?[A-Za-z(]", line) else ""
        raise CalcError(f"Line {(error.lineno or 0) + 1}: {line}\nPython cannot read it: {error.msg}.{hint}") from None


def names(node: ast.AST, context: type[ast.expr_context]) -> list[str]:
    """Those that it reads, for ``ast.Load``, or sets, for ``ast.Store``."""
    found = (part.id for part in ast.walk(node) if isinstance(part, ast.Name) and isinstance(part.ctx, context))
    return list(dict.fromkeys(found))


def number(node: ast.expr) -> float | None:
    match node:
        case ast.Constant(int() | float() as value) if not isinstance(value, bool):
            return value
        case ast.UnaryOp(ast.USub(), ast.Constant(int() | float() as value)):
            return -value
    return None


def unit(node: ast.expr, known: Mapping[str, Known]) -> Any:
    """One of the unit that is written here, such as ``kip / ft``; or None. A line may take ``m`` for its own use."""
    match node:
        case ast.Name(name) if name in UNITS and name in known and not known[name].run:
            return UNITS[name] if known[name].value is UNITS[name] else None
        case ast.BinOp(left, ast.Pow(), right) if (base := unit(left, known)) and (power := number(right)):
            return base**power
        case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
            first, second = unit(left, known), unit(right, known)
            if first and second:
                both = first * second if isinstance(operator, ast.Mult) else first / second
                return both if isinstance(both, Quantity) else None
    return None


def _factors(node: ast.expr, known: Mapping[str, Known]) -> tuple[Any, Any] | None:
    """A number, or a list of numbers, and its unit."""
    if (alone := number(node)) is not None:
        return alone, 1
    match node:
        case ast.List(items) if None not in (numbers := [number(item) for item in items]):
            return numbers, 1
        case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
            if (one := unit(right, known)) and (found := _factors(left, known)):
                both = found[1] * one if isinstance(operator, ast.Mult) else found[1] / one
                return (found[0], both) if isinstance(both, Quantity) else None
    one = unit(node, known)
    return (1, one) if one else None


def literal(node: ast.expr, known: Mapping[str, Known]) -> Any:
    """The value that is written here, such as ``7 * ksi`` or ``[2, 4] * inch``; or None for anything else."""
    if not (found := _factors(node, known)):
        return None
    size, one = found
    if isinstance(one, Quantity):
        one = one.to(one)  # so that ft**2 prints as it was written
    return [item * one for item in size] if isinstance(size, list) else size * one
