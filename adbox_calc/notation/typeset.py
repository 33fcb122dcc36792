"""Set a Python expression as LaTeX, through handcalcs.

handcalcs drops brackets after a function call and gives up on a leading minus. It also takes 30 ms a line.
So it is handed one operation at a time, with a slot in place of each operand, and its answers are kept.
"""

import ast
import functools
import re
from collections.abc import Callable

from adbox_calc.notation import text

Operand = Callable[[str], str]  # a name to its LaTeX: a symbol, or a value with its unit

_IN_A_ROW = ("Add", "Sub", "Mult")
_RELATIONS = {ast.Lt: "<", ast.LtE: r"\le", ast.Gt: ">", ast.GtE: r"\ge", ast.Eq: "=", ast.NotEq: r"\ne"}
_AROUND = {
    "sqrt": (r"\sqrt{", "}"),
    "abs": (r"\left|", r"\right|"),
    "floor": (r"\left\lfloor", r"\right\rfloor"),
    "log10": (r"\log_{10}\left(", r"\right)"),
    "asin": (r"\arcsin\left(", r"\right)"),
    "atan": (r"\arctan\left(", r"\right)"),
}


class _Slot:
    def __init__(self, name: str) -> None:
        self.name = name

    def __str__(self) -> str:
        return self.name

    def __format__(self, spec: str) -> str:
        return self.name


@functools.cache
def _template(shape: str) -> str:
    """handcalcs' substituted line for arithmetic on the slots Q0, Q1 and so on."""
    from handcalcs.handcalcs import LatexRenderer

    slots = {name: _Slot(name) for name in [*re.findall(r"Q\d+", shape), "y"]}
    options = {"override": "long", "precision": 3, "sci_not": False}
    line: str = LatexRenderer(f"y = {shape}", slots, options).render().split(r"\\&=")[1].strip()
    if re.findall(r"Q\d+", line) != re.findall(r"Q\d+", shape):
        raise ValueError(f"handcalcs set {shape} as {line}")
    return line


@functools.cache
def _operation(operator: str) -> str:
    """One operation on Q0 and Q1. The three that stand in a row come from one line, as each line is slow."""
    if operator not in _IN_A_ROW:
        return _template("Q0 / Q1" if operator == "Div" else "Q0 ** Q1")
    signs = re.split(r"Q\d", _template("Q0 + Q1 - Q2 * Q3"))[1:]
    return f"Q0{signs[_IN_A_ROW.index(operator)]}Q1"


def name_units() -> None:
    """Have handcalcs' ``%%render`` set the name ``kip_ft`` as a unit, and not as kip with a subscript."""
    from handcalcs import global_config

    names = {"kip_ft": r"\text{kip-ft}", "kip_in": r"\text{kip-in}"}
    global_config.set_option("custom_symbols", names | global_config._config["custom_symbols"])


def bracket(latex: str) -> str:
    return rf"\left( {latex} \right)"


def _is(node: ast.expr, *operators: type) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, operators)


def _inner(node: ast.expr, operand: Operand) -> str:
    """An operand of a sum or a product, where a leading minus needs brackets."""
    latex = _set(node, operand)
    return bracket(latex) if latex.startswith("-") else latex


def _arithmetic(node: ast.BinOp, operand: Operand) -> str:
    line = _operation(type(node.op).__name__)
    if _is(node, ast.Div, ast.Pow):
        left, right = _set(node.left, operand), _set(node.right, operand)
        if isinstance(node.left, ast.Name | ast.Constant) and not re.search(r"^-|'|\\,|\^|\\frac", left):
            line = line.replace(bracket("Q0"), "{Q0}")
    else:
        left, right = _inner(node.left, operand), _inner(node.right, operand)
        if _is(node, ast.Mult) and _is(node.left, ast.Add, ast.Sub):
            left = bracket(left)
        if _is(node.right, ast.Add, ast.Sub):
            right = bracket(right)
    before, between, after = re.split("Q[01]", line)
    return f"{before}{left}{between}{right}{after}"


def _set(node: ast.expr, operand: Operand) -> str:
    match node:
        case ast.Name(name):
            return operand(name)
        case ast.Constant(int() | float() as value):
            return text.digits_latex(text.number(value, figures=12))
        case ast.UnaryOp(ast.USub(), inside):
            whole = _is(inside, ast.Add, ast.Sub)
            return "-" + (bracket(_set(inside, operand)) if whole else _inner(inside, operand))
        case ast.BinOp(op=ast.Add() | ast.Sub() | ast.Mult() | ast.Div() | ast.Pow()):
            return _arithmetic(node, operand)
        case ast.Call(ast.Name(name), arguments):
            before, after = _AROUND.get(name, (rf"\{name}\left(", r"\right)"))
            between = r",\ "
            return f"{before} {between.join(_set(a, operand) for a in arguments)} {after}"
    raise ValueError(f"cannot show {ast.unparse(node)!r} in an equation")


def pieces(node: ast.expr, operand: Operand) -> list[str]:
    """The expression as LaTeX, in the pieces between which a line may break."""
    match node:
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
            last = _inner(right, operand)
            last = bracket(last) if _is(right, ast.Add, ast.Sub) else last
            return [*pieces(left, operand), f"{'+' if isinstance(sign, ast.Add) else '-'} {last}"]
        case ast.Compare(left, relations, others):
            line = pieces(left, operand)
            for relation, other in zip(relations, others):
                first, *rest = pieces(other, operand)
                line += [f"{_RELATIONS[type(relation)]} {first}", *rest]
            return line
        case ast.BoolOp(word, [head, *tail]):
            line = _clause(head, operand)
            for part in tail:
                line += [rf"\;\text{{{type(word).__name__.lower()}}}\;", *_clause(part, operand)]
            return line
    return [_set(node, operand)]


def _clause(node: ast.expr, operand: Operand) -> list[str]:
    line = pieces(node, operand)
    return [bracket(" ".join(line))] if isinstance(node, ast.BoolOp) else line
