"""An engineer's own arithmetic, set by the same typesetter as the package's formulas."""

import ast
import dataclasses
from collections.abc import Mapping, Sequence
from typing import Any

from adbox_calc.notation import source
from adbox_calc.notation.blocks import Equation
from adbox_calc.notation.maths import FUNCTIONS
from adbox_calc.notation.units import Unit, coherent
from adbox_calc.notation.working import Arithmetic, Term
from adbox_calc.worksheet import reading
from adbox_calc.worksheet.known import CalcError, Known, taken_in, tidied
from adbox_calc.worksheet.reading import Remark


class OwnArithmetic(Arithmetic):
    def _unit_of(self, node: ast.expr, operands: Sequence[Unit], found: Unit) -> Unit:
        """Feet give feet, SI gives SI, and the lesser of two angles is an angle."""
        if not any(found.powers):
            chosen = isinstance(node, ast.Name) or (
                isinstance(node, ast.Call) and ast.unparse(node.func) in ("min", "max", "abs")
            )
            if chosen and len(set(operands)) == 1 and not any(operands[0].powers):  # min(a / b, 1) is no length
                return operands[0]
        elif not any(unit.powers == found.powers for unit in operands):
            if found.metric:
                return found
            if all(unit.in_feet for unit in operands if unit.length):
                return coherent(found.powers, feet=True)
        return super()._unit_of(node, operands, found)

    def described(self, name: str, node: ast.expr, unit: Unit | None, remark: Remark) -> tuple[Term, Equation]:
        """The result, and its equation with the words of the line's comment."""
        result = tidied(self.assign(name, node, unit))
        if any(power != int(power) for power in result.unit.powers):
            raise CalcError(
                f"the result would be in {result.unit.label}. An empirical formula takes a plain number, "
                "as in  0.24 * sqrt(f_c / ksi) * ksi"
            )
        defines = result.definition(remark.text)
        return result, dataclasses.replace(
            self.equations[-1], description=remark.text, clause=remark.source, defines=defines
        )


class _Quantities(ast.NodeTransformer):
    """Puts a name in place of each ``7 * ksi``, so that it prints as 7 ksi."""

    def __init__(self, known: Mapping[str, Known]) -> None:
        self.known = known
        self.terms: dict[str, Term] = {}

    def visit(self, node: ast.AST) -> Any:
        if not isinstance(node, ast.expr) or reading.number(node) is not None:
            return self.generic_visit(node)
        if isinstance(term := taken_in("", reading.literal(node, self.known)), Term):
            self.terms[key := f"_quantity{len(self.terms)}"] = term
            return ast.Name(key, ast.Load())
        match node:
            # Python reads w * 2 * ft as (w * 2) * ft.
            case ast.BinOp(ast.BinOp(first, ast.Mult(), size), ast.Mult(), one) if reading.unit(one, self.known):
                if reading.number(size) is not None:
                    return ast.BinOp(self.visit(first), ast.Mult(), self.visit(ast.BinOp(size, ast.Mult(), one)))
        return self.generic_visit(node)


def _refuse_in_plain_words(written: ast.expr) -> None:
    for part in ast.walk(written):
        match part:
            case ast.BinOp(op=ast.BitXor()):
                raise CalcError("write a power with **, as in L**2; ^ means something else in Python")
            case ast.Call(ast.Attribute(attr="to")):
                raise CalcError("choose the unit of a result after its name, as in  M: kip_ft = w * L**2 / 8")
            case ast.Call(ast.Name(name)) if name in (*FUNCTIONS, "sum", "zip"):
                pass
            case ast.Call(function):
                raise CalcError(
                    f"cannot show {ast.unparse(function)}(...) in an equation. A formula needs a line of its own, "
                    f"and a function of your own needs @ab.formula. Arithmetic may call sum, {', '.join(FUNCTIONS)}"
                )
            case ast.Attribute() | ast.Subscript():
                raise CalcError(f"give {ast.unparse(part)} a name, on a line of its own, and use that name here")
            case ast.IfExp():
                raise CalcError("write the `if` and the `else` on lines of their own, each with its equation under it")
            case ast.Constant(value) if isinstance(value, bool) or not isinstance(value, int | float):
                raise CalcError(f"{value!r} is not a number")


class Expression:
    """The arithmetic of one line. Once it has been worked with units, the same units need no second check."""

    def __init__(self, written: ast.expr, known: Mapping[str, Known]) -> None:
        _refuse_in_plain_words(written)
        quantities = _Quantities(known)
        self.node: ast.expr = quantities.visit(ast.parse(ast.unparse(written), mode="eval").body)
        self._quantities = quantities.terms
        called = {ast.unparse(part.func) for part in ast.walk(self.node) if isinstance(part, ast.Call)}
        own = {*called, *self._quantities, *reading.names(self.node, ast.Store)}
        self.names = [name for name in reading.names(self.node, ast.Load) if name not in own]
        self._scope = {name: known[name].value for name in called if name in known}
        self._code = compile(ast.unparse(self.node), "<calc>", "eval")
        for name in self._scope.keys() & {"sum", "zip"}:
            raise CalcError(f"{name} has been given another meaning in this notebook; delete that with  del {name}")

    def working(self, operands: Mapping[str, Any]) -> OwnArithmetic:
        summed = {name for part in ast.walk(self.node) if (s := source.summed(part)) for name in s[1].values()}
        summed |= {name for name in map(source.compared, ast.walk(self.node)) if operands.get(name)}
        for name, value in operands.items():
            if isinstance(value, list) and name not in summed:
                raise CalcError(f"{name} is a list. Sum over it, or work each item: [2 * x for x in {name}]")
            if not all(isinstance(item, Term) for item in (value if isinstance(value, list) else [value])):
                raise CalcError(f"{name} is {value!r:.40}, which is not a number or a quantity")
        return OwnArithmetic("", self._scope, {}, {**operands, **self._quantities})

    def bare(self, operands: Mapping[str, Any]) -> Any:
        return eval(self._code, {**FUNCTIONS, "min": min, "max": max, **operands, **self._quantities})
