"""Work one statement of a ``%%calc`` cell, and write it on a sheet."""

import ast
import dataclasses
import functools
import inspect
import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

from adbox_calc.errors import UnitError
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Paragraph
from adbox_calc.notation.formula import AnyFormula, Formula
from adbox_calc.notation.sheet import CodeTable, CodeValue, Sheet
from adbox_calc.notation.units import NONE, Unit
from adbox_calc.notation.working import Term
from adbox_calc.worksheet import reading
from adbox_calc.worksheet.arithmetic import Expression
from adbox_calc.worksheet.givens import give
from adbox_calc.worksheet.known import CalcError, Known, Run, taken_in
from adbox_calc.worksheet.operands import Operands
from adbox_calc.worksheet.reading import Comments, Remark
from adbox_calc.worksheet.step import Line, Step

_ALLOWED = "A line is  name = ...,  a comparison, a formula, an `if` or an `assert`; other Python goes in a plain cell"


def _units(operands: Iterable[Any]) -> Hashable:
    return tuple([_units(value) if isinstance(value, list) else getattr(value, "unit", None) for value in operands])


class Statement:
    """A statement, with what is remembered from one working of it to the next."""

    def __init__(self, tree: ast.stmt, comments: Comments) -> None:
        self.tree, self.comments, self.code = tree, comments, ast.unparse(tree)
        self.reads, self.sets = reading.names(tree, ast.Load), reading.names(tree, ast.Store)
        self.memory: dict[Hashable, Any] = {}

    def work(self, inputs: Mapping[str, Known], sheet: Sheet) -> dict[str, Known]:
        """What it assigns, given these ``inputs``."""
        worker = _Worker(self, inputs, sheet)
        worker.run([self.tree])
        run = Run(self.work, self.code, inputs)
        return {name: Known(name, value, run) for name, value in worker.assigned.items()}


class _Worker(Operands):
    def __init__(self, statement: Statement, inputs: Mapping[str, Known], sheet: Sheet) -> None:
        super().__init__(inputs, statement.memory)
        self.comments, self.sheet = statement.comments, sheet
        self.assigned: dict[str, Any] = {}
        self.remark = Remark()

    def run(self, body: Sequence[ast.stmt]) -> None:
        for node in body:
            self.remark = self._once(node, functools.partial(self.comments.beside, node))
            if self.sheet.written and (words := self.comments.above(node)):
                self.sheet.add(Paragraph(words))
            try:
                self._statement(node)
            except (ValueError, ArithmeticError, TypeError, AttributeError, LookupError) as error:
                if str(error).startswith("Line "):
                    raise
                why = "it divides by zero" if isinstance(error, ZeroDivisionError) else str(error).removeprefix(": ")
                why = why.replace("math domain error", "it takes the square root of a negative number")
                if isinstance(error, UnitError) and why.startswith(", in "):
                    why = why.partition(": ")[2]
                line = ast.unparse(node).splitlines()[0]
                raise CalcError(f"Line {node.lineno + 1}: {line:.110}\nStopped: {why.rstrip('.')}.") from None

    def _statement(self, node: ast.stmt) -> None:
        match node:
            case ast.Assign([ast.Name(name)], value):
                self._keep([name], [self._assign(name, value, None)])
            case ast.AnnAssign(ast.Name(name), written, ast.expr() as value):
                if not (one := reading.unit(written, self.known)):
                    raise CalcError(f"{ast.unparse(written)} is not a unit, such as ft or kip / ft, that was imported")
                self._keep([name], [self._assign(name, value, one.to(one).unit)])
            case ast.Assign([ast.Tuple(targets)], ast.Call() as call) if isinstance(step := self._callee(call), Step):
                names = [ast.unparse(target) for target in targets]
                self._keep(names, self._step(step, call, names))
            case ast.If(test, then, otherwise):
                self.run(then if self._decide(test, "true", "false") else otherwise)
            case ast.Assert(test, message):
                self.remark = self.remark._replace(
                    text=self.remark.text or (ast.literal_eval(message) if message else "")
                )
                if not self._decide(test, "OK", "NOT OK"):
                    raise CalcError(f"this is not so: {self.remark.text or ast.unparse(test)}")
            case ast.Expr(ast.Compare() | ast.BoolOp() as test):
                self._decide(test, "OK", "NOT OK")
            case ast.Expr(ast.Call() as call) if isinstance(formula := self._callee(call), Formula):
                self._formula(formula, call, "", None)
            case ast.Expr():
                raise CalcError(f"give the result a name, as in  y = {ast.unparse(node):.60}")
            case _:
                raise CalcError(_ALLOWED)

    def _keep(self, names: Sequence[str], values: Sequence[Any]) -> None:
        for name, value in zip(names, values, strict=True):
            if isinstance(value, Term) and not math.isfinite(value):
                raise CalcError(f"{name} is not a finite number")
            self.assigned[name], self.known[name] = value, Known(name, value)

    def _assign(self, name: str, node: ast.expr, unit: Unit | None) -> Any:
        if (written := self._literal(node)) is not None:
            return give(self.sheet, name, written, unit, self.remark)
        match node:
            case ast.Constant(str()) | ast.List():
                return give(self.sheet, name, self._argument(node).value, unit, self.remark)
            case ast.Attribute() | ast.Subscript():
                return self._looked_up(name, node, unit)
            case ast.ListComp(item, [ast.comprehension(target, over, [])]):
                return self._each(name, item, target, over, unit)
            case ast.Compare() | ast.BoolOp():
                raise CalcError("a comparison needs no name: put it alone on its line, and it prints OK or NOT OK")
            case ast.Call() if isinstance(formula := self._callee(node), Formula):
                return self._formula(formula, node, name, unit)
            case ast.Call() if isinstance(step := self._callee(node), Step):
                if unit:
                    raise CalcError("this call chooses its own unit; convert its result on the next line")
                return self._step(step, node, [name])
        return self._arithmetic(name, node, unit, {})

    def _looked_up(self, name: str, node: ast.Attribute | ast.Subscript, unit: Unit | None) -> Any:
        found, owner, cited = self._found(node), self._found(node.value), Remark("", ast.unparse(node))
        if isinstance(found, CodeValue):
            cited = Remark(found.meaning, found.clause)
            found = Term(found.value * found.unit.scale, "", found.unit)
        elif isinstance(owner, CodeTable):
            cited = Remark(owner.meaning, owner.clause)
        remark = Remark(self.remark.text or cited.text, self.remark.source or cited.source)
        return give(self.sheet, name, found if isinstance(found, Term) else taken_in("", found), unit, remark)

    def _each(self, name: str, item: ast.expr, target: ast.expr, over: ast.expr, unit: Unit | None) -> list[Term]:
        zipped = isinstance(over, ast.Call) and ast.unparse(over.func) == "zip"
        lists = [self._argument(part).value for part in (getattr(over, "args", []) if zipped else [over])]
        names = reading.names(target, ast.Store)
        if len(names) != len(lists) or not all(isinstance(each, list) and len(each) == len(lists[0]) for each in lists):
            raise CalcError("it must run over lists of one length, with one name for each list")
        rows = enumerate(zip(*lists), 1)
        return [self._arithmetic(f"{name}_{n}", item, unit, dict(zip(names, row))) for n, row in rows]

    def _expression(self, node: ast.expr, items: Mapping[str, Term]) -> tuple[Expression, dict[str, Any]]:
        known = {**self.known, **{name: Known(name, item) for name, item in items.items()}} if items else self.known
        expression = self._once(("expression", node), lambda: Expression(node, known))
        return expression, {name: items[name] if name in items else self._value(name) for name in expression.names}

    def _arithmetic(self, name: str, node: ast.expr, unit: Unit | None, items: Mapping[str, Term]) -> Term:
        expression, operands = self._expression(node, items)
        checked = node, _units(operands.values())
        if not self.sheet.written and checked in self.memory:
            return Term(expression.bare(operands), name, self.memory[checked])
        result, equation = expression.working(operands).described(name, expression.node, unit, self.remark)
        if result or any(result.unit.powers):  # a plain zero may stand for any unit
            self.memory[checked] = result.unit
        self.sheet.add(equation)
        return result

    def _decide(self, test: ast.expr, yes: str, no: str) -> bool:
        match test:
            case ast.Call() if isinstance(formula := self._callee(test), Formula) and not formula.symbol:
                return bool(self._formula(formula, test, "", None))
            case ast.Compare(ast.Name(name), [ast.Eq() | ast.NotEq() as relation], [ast.Constant(str() as words)]):
                if not isinstance(choice := self._value(name), str):
                    raise CalcError(f'{name} is not text, so it cannot be compared with "{words}"')
                holds = (choice == words) == isinstance(relation, ast.Eq)
                outcome = f": {yes if holds else no}" if yes == "OK" else ""
                self.sheet.add(Paragraph(f'The {name.replace("_", " ")} is "{choice}"{outcome}.'))
                return holds
            case ast.Compare() | ast.BoolOp() if _only_comparisons(test):
                expression, operands = self._expression(test, {})
                working = expression.working(operands)
                holds = working.decide(expression.node, yes, no)
                (equation,) = working.equations
                self.sheet.add(dataclasses.replace(equation, description=self.remark.text, clause=self.remark.source))
                return holds
        raise CalcError("a condition must be a comparison, such as  a <= h_f")

    def _formula(self, formula: AnyFormula, call: ast.Call, name: str, unit: Unit | None) -> Any:
        title, signature = formula.function.__name__, self._once(formula, lambda: inspect.signature(formula.function))
        try:
            bound = signature.bind(*call.args, **{str(keyword.arg): keyword.value for keyword in call.keywords})
        except TypeError as error:
            raise CalcError(f"{error}. It is {title}({', '.join(formula.parameters)})") from None
        bound.apply_defaults()
        arguments = {
            key: self._argument(given).value
            if isinstance(given, ast.expr)
            else formula._term(given, "", formula.units[key] or NONE)
            for key, given in bound.arguments.items()
        }
        checked = call, _units(arguments.values())
        if not self.sheet.written and checked in self.memory:
            return Term(formula.raw(*arguments.values()), name, self.memory[checked])
        for key, value in arguments.items():
            if not all(isinstance(item, Term) for item in (value if isinstance(value, list) else [value])):
                raise CalcError(f"{title}: {key} = {value!r:.40} must be a number or a quantity")
        result, equations = formula.work(arguments, name, *self.remark)
        if isinstance(result, bool):
            if name:
                raise CalcError(f"{title} gives a verdict, which needs no name: put it alone on its line")
        else:
            if unit and unit != result.unit:
                if unit.powers != result.unit.powers:
                    raise CalcError(f"{title} gives {result.unit.measures}, but {name} is declared as {unit.measures}")
                result.unit, last = unit, equations[-1]
                meaning = last.defines.meaning if last.defines else ""
                results = [*last.results, text.latex(result, unit)]
                equations[-1] = dataclasses.replace(last, results=results, defines=result.definition(meaning))
            # The package's own formulas are proved to run alike on bare numbers.
            if formula.status and (result or formula.units["return"] or any(result.unit.powers)):
                self.memory[checked] = result.unit
        self.sheet.add(*equations)
        return result

    def _step(self, step: Step, call: ast.Call, names: Sequence[str]) -> Any:
        named = {str(keyword.arg): self._argument(keyword.value) for keyword in call.keywords}
        return step.work(Line(self.sheet, names, self.remark), [self._argument(node) for node in call.args], named)


def _only_comparisons(test: ast.expr) -> bool:
    return all(map(_only_comparisons, test.values)) if isinstance(test, ast.BoolOp) else isinstance(test, ast.Compare)
