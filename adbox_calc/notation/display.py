"""A formula in symbols alone, before it is given any value."""

import ast
import copy
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from adbox_calc.notation import source, text, typeset
from adbox_calc.notation.blocks import Equation, Math, Text


class _Sums(ast.NodeTransformer):
    """``sum(A * y for A, y in zip(areas, heights))`` prints as Σ(areas_i · heights_i)."""

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if summed := source.summed(node):
            term, lists = summed
            items = {item: ast.Name(f"{listed}_i") for item, listed in lists.items()}
            return ast.Call(node.func, [source.substituted(term, items)], [])
        return self.generic_visit(node)


def _equations(body: Sequence[ast.stmt], name: str, note: Text, scope: dict[str, Any]) -> Iterator[Equation]:
    def pieces(node: ast.expr) -> list[str]:
        lengths = {part.id: 1 for part in ast.walk(node) if isinstance(part, ast.Name)}
        source.check(source.WriteOutSums(lengths).visit(copy.deepcopy(node)), scope)
        return typeset.pieces(_Sums().visit(copy.deepcopy(node)), text.symbol)

    for statement in body:
        match statement:
            case ast.Assign([ast.Name(symbol)], value) | ast.AnnAssign(ast.Name(symbol), _, ast.expr() as value):
                yield Equation(text.symbol(symbol), pieces(value), [], [], note=note)
            case ast.If(test, [ast.Return(ast.Constant(True))], []):
                yield Equation("", pieces(test), [], [], note=note)
            case ast.If(test, then, otherwise):
                lead = (*note, ", ") if isinstance(note, tuple) else ()
                condition = Math(" ".join(pieces(test)))
                if isinstance(then[-1], ast.Raise):
                    yield Equation("", pieces(test), [], [], note=(*lead, "refused"))
                yield from _equations(then, name, (*lead, "if ", condition), scope)
                yield from _equations(otherwise, name, (*lead, "otherwise"), scope)
                if isinstance(then[-1], ast.Return):
                    note = (*lead, "otherwise")
            case ast.Return(ast.Compare() | ast.BoolOp() as test):
                yield Equation("", pieces(test), [], [], note=note)
            case ast.Return(ast.Constant(bool())):
                pass
            case ast.Return(ast.expr() as value) if ast.unparse(value) != name:
                yield Equation(text.symbol(name), pieces(value), [], [], note=note)
            case ast.Return() | ast.Raise():
                pass
            case _:
                raise ValueError(f"cannot show {ast.unparse(statement).splitlines()[0]!r} in an equation")


def equations(function: Callable[..., Any], result: str) -> list[Equation]:
    """Every branch of the ``function``, each with its condition; ``result`` is the symbol of what it returns."""
    return list(_equations(source.definition(function).body, result, "", source.scope(function)))
