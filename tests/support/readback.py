"""Read printed equations back, as a checker would, and hold them to the code that ran.

The reader works from the LaTeX alone and shares nothing with the typesetter.
"""

import functools
import math
import re

import sympy

from adbox_calc.notation.abridging import Repeat, abridged
from adbox_calc.notation.blocks import Equation, Table
from adbox_calc.notation.text import symbol

# Feet and inches are unrelated numbers here, so a line that mixes them cannot come out right.
BASE = {"kip": 2.0, "in": 3.0, "ft": 7.0, "lb": 11.0, "tons": 13.0, "days": 1.0, "day": 1.0, "%": 1.0, "1": 1.0}
NAMED = {"ksi": "kip/in²", "kcf": "kip/ft³", "ksf": "kip/ft²", "psi": "lb/in²"}
FUNCTIONS = ("min", "max", "sin", "cos", "tan", "cot", "asin", "atan", "log10", "floor", "abs", "sqrt")
NUMERIC = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "log10": math.log10,
    "floor": lambda x: math.floor(x + 1e-9),
    "cot": lambda x: 1 / math.tan(math.radians(x)),
    **{f.__name__: lambda x, f=f: f(math.radians(x)) for f in (math.sin, math.cos, math.tan)},
    **{f.__name__: lambda x, f=f: math.degrees(f(x)) for f in (math.asin, math.atan)},
}
SPELLINGS = [
    (r"^{\circ}", ""),
    (r"\left|", "abs("),
    (r"\right|", ")"),
    (r"\left\lfloor", "floor("),
    (r"\right\rfloor", ")"),
    (r"\left(", "("),
    (r"\right)", ")"),
    (r"\log_{10}", "log10"),
    (r"\arc", "a"),
    (r"\cdot", "*"),
    (r"\le", "<="),
    (r"\ge", ">="),
    (r"\ne", "!="),
    (r"\;\text{and}\;", " and "),
    (r"\;\text{or}\;", " or "),
    ("\\ ", " "),
]
UNIT = re.compile(r"\\,\\text\{([^}]*)\}")


def unit_value(label):
    value = 1.0
    for n, part in enumerate(NAMED.get(label, label.replace("\\", "")).split("/")):
        for factor in part.split("-"):
            name, raised, written = re.fullmatch(r"([a-z%1]+)([⁰¹²³⁴⁵⁶⁷⁸⁹]*)(?:\^(.*))?", factor).groups()
            power = float(written or raised.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")) or 1)
            value *= BASE[name] ** (-power if n else power)
    return value


def to_python(latex, names=()):
    """LaTeX as Python. Braces print as nothing, so they group only in a fraction, a root or an exponent."""
    latex = UNIT.sub(lambda m: f"*UNIT[{m[1].encode().hex()!r}]", latex)
    for printed, name in sorted(((symbol(name), name) for name in names), key=lambda pair: -len(pair[0])):
        pattern = r"(?<![A-Za-z0-9\\_'\[])(?<!\\text\{)" + re.escape(printed) + r"(?![A-Za-z0-9_'])"
        latex = re.sub(pattern, f"v_{name.encode().hex()}", latex)
    for printed, python in SPELLINGS:
        latex = latex.replace(printed, python)
    out, closers, previous = "", [], ""
    for token in re.findall(r"\\frac|\\sqrt|[{}^]|\\|[^{}^\\]+", latex):
        if token == "{":
            kind = previous if previous in ("\\frac", "\\sqrt", "^", "over") else ""
            out += {"\\frac": "((", "\\sqrt": "sqrt(", "^": "**(", "over": "(", "": ""}[kind]
            closers.append(kind)
        elif token == "}":
            kind = closers.pop()
            out += {"\\frac": ")/", "over": "))", "": ""}.get(kind, ")")
            token = "over" if kind == "\\frac" else token
        elif token not in ("\\frac", "\\sqrt", "^", "\\"):
            out += token
        previous = token if token.strip() else previous
    return re.sub(r"(?<![<>!])=", "==", out).strip()


class _Units(dict):
    def __missing__(self, label):
        return unit_value(bytes.fromhex(label).decode())


def _evaluate(python):
    return eval(python, {**NUMERIC, "UNIT": _Units()})


def keyed_in(latex):
    """The value of a printed line, and how far the rounding of its numbers could move it."""
    python = to_python(latex)
    value, slack = _evaluate(python), 0.0
    if isinstance(value, bool):
        return value, 0.0
    for number in re.finditer(r"(?<![\w'.])[0-9]+\.?[0-9]*(?![\w'])", python):
        printed = float(number[0])
        three_decimals = re.fullmatch(r"[0-9]+\.[0-9]{3}", number[0])  # a rating factor
        if printed and (three_decimals or len(number[0].replace(".", "").strip("0")) >= 3):
            step = max(5e-5 * printed, 5e-4 if three_decimals else 0)
            moved = _evaluate(f"{python[: number.start()]}{printed + step!r}{python[number.end() :]}")
            slack += abs(moved - value)
    return value, slack


@functools.cache
def _same_expression(printed, code):
    """min and max are left as unknown functions, so that an argument which never wins is compared too."""
    scope = {name: sympy.Function(f"f_{name}") for name in FUNCTIONS}

    def parts(python):
        pieces = re.split(r"(<=|>=|==|!=|<|>| and | or )", python)
        if len(pieces) > 1 and any(piece.count("(") != piece.count(")") for piece in pieces):
            return [re.sub(r"\s", "", python)]
        return [p.strip() if n % 2 else sympy.sympify(p, scope, rational=True) for n, p in enumerate(pieces)]

    mine, theirs = parts(printed), parts(code)
    return len(mine) == len(theirs) and all(
        a == b or (not isinstance(a, str) and sympy.simplify(a - b) == 0) for a, b in zip(mine, theirs)
    )


def check_equation(equation):
    """The symbols are the code; the substituted line, keyed in, is the result; and so is each conversion."""
    names = [used.name for used in equation.uses] + ["pi"]
    printed = re.sub(r"\*UNIT\[[^\]]*\]", "", to_python(" ".join(equation.symbolic), names))
    code = re.sub(r"\b[A-Za-z_]\w*\b", lambda m: f"v_{m[0].encode().hex()}" if m[0] in names else m[0], equation.code)
    order = {name: f"v{n}" for n, name in enumerate(dict.fromkeys(re.findall(r"v_\w+", code)))}
    alike = [re.sub(r"v_\w+", lambda m: order.get(m[0], m[0]), python) for python in (printed, code)]
    assert _same_expression(*alike), f"{equation.code} is printed as {equation.symbolic}"

    assert equation.substituted or not equation.uses, f"{equation.code} has no substituted line"
    value, slack = keyed_in(" ".join(equation.substituted or equation.symbolic))
    if equation.outcome:
        assert value == (equation.outcome in ("OK", "true")), equation
        return
    for n, result in enumerate(equation.results):
        stated, rounding = keyed_in(result)
        if n == 0:
            empirical = not UNIT.search(" ".join(equation.substituted or equation.symbolic))
            bare, bare_rounding = keyed_in(UNIT.sub("", result))
            stated, rounding = (bare, bare_rounding) if empirical else (stated, rounding)
            assert abs(value - stated) <= slack + rounding + 6e-5 * abs(stated) + 1e-9, (value, equation)
        if n == len(equation.results) - 1 and equation.defines.unit in SIZES:
            digits, rounding = keyed_in(UNIT.sub("", result))
            computed = equation.defines.value / SIZES[equation.defines.unit]
            assert abs(digits - computed) <= rounding + 6e-5 * abs(computed) + 1e-12, equation


SIZES = {"ft": 12, "kip-ft": 12, "kip/ft": 1 / 12, "kcf": 1 / 1728, "ksf": 1 / 144, "psi": 1e-3, "tons": 2}
SIZES |= dict.fromkeys(("", "°", "in", "in²", "in³", "in⁴", "kip", "ksi", "kip-in"), 1)


def undefined_symbols(blocks):
    """Each operand that no earlier equation or table has given that very value."""
    known, missing = {}, []
    for block in (getattr(block, "step", block) for block in blocks):
        if isinstance(block, Equation):
            for used in block.uses:
                if not any(math.isclose(used.value, v, rel_tol=1e-9, abs_tol=1e-12) for v in known.get(used.name, [])):
                    missing.append(f"{used.name} = {used.value} in {block.code}")
        defined = block.defines if isinstance(block, Table) else [getattr(block, "defines", None)]
        for definition in filter(None, defined):
            known.setdefault(definition.name, []).append(definition.value)
    return missing


def _in_symbols(equation):
    python = to_python(" ".join(equation.symbolic), [used.name for used in equation.uses])
    return re.sub(r"v_(\w+)", lambda m: f"[{bytes.fromhex(m[1]).decode()}]", python).replace(" ", "")


def _stated(result):
    return getattr(result[-1], "latex", None) or result[-1].split()[1].replace("−", "-")


def check_row(row):
    """The equation that a row cites, changed as the row says, is the row's own; and it prints that one's result."""
    cited, own = _in_symbols(row.model), _in_symbols(row.step)
    if row.terms:
        assert len(own.split("+")) == row.terms
        assert len({re.sub(r"[0-9]+\]", "]", term) for term in f"{cited}+{own}".split("+")}) == 1, row
    else:
        swaps = {theirs: mine for mine, theirs in row.swaps}
        assert re.sub(r"\[(\w+)\]", lambda m: f"[{swaps.get(m[1], m[1])}]", cited) == own, row
    if row.step.outcome:
        assert row.result[-1].text == row.step.outcome
    elif row.step.defines.unit in SIZES:
        digits, rounding = keyed_in(UNIT.sub("", _stated(row.result)))
        computed = row.step.defines.value / SIZES[row.step.defines.unit]
        assert abs(digits - computed) <= rounding + 6e-5 * abs(computed) + 1e-12, row


def check_abridged(blocks):
    """As printed, each row cites an equation that stands in full before it, and values that are printed too."""
    printed, in_full = abridged(blocks), set()
    for block in printed:
        if isinstance(block, Repeat):
            assert id(block.model) in in_full
            check_row(block)
        in_full.add(id(block))
    assert undefined_symbols(printed) == []
    return printed


def check_book(blocks):
    """Every equation and row reads back, and every symbol is defined before it is used. Returns the equations."""
    equations = [block for block in blocks if isinstance(block, Equation)]
    for equation in {repr((e.symbolic, e.substituted, e.results)): e for e in equations}.values():
        check_equation(equation)
    assert undefined_symbols(blocks) == []
    check_abridged(blocks)
    return equations
