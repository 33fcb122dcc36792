"""How numbers, units and symbol names are written, as plain text and as LaTeX."""

import functools
import itertools
import math
import re
from collections.abc import Iterable

from adbox_calc.notation.units import NONE, Unit

FIGURES = 5
_GREEK = {
    *("alpha", "beta", "gamma", "delta", "eta", "theta", "kappa", "mu", "nu", "xi", "pi", "rho"),
    *("sigma", "tau", "phi", "chi", "psi", "omega", "Gamma", "Delta", "Theta", "Sigma", "Phi", "Omega"),
}
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SPELT = {"epsilon": r"\varepsilon", "lamb": r"\lambda"}


def number(value: float, figures: int = FIGURES) -> str:
    """A number to so many significant figures, in plain digits wherever that is readable."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0.0:g}"
    magnitude = math.floor(math.log10(abs(value)))
    if not -7 <= magnitude < 12:
        return f"{value:.{figures}g}"
    digits = f"{value:.{max(figures - 1 - magnitude, 0)}f}"
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


def fixed(value: float, decimals: int) -> str:
    """A number for a table column, with no minus sign on a zero."""
    return f"{round(float(value), decimals) + 0.0:.{decimals}f}"


def rating(value: float) -> str:
    """A rating factor to three decimals. One just short of 1 is never rounded up to a pass."""
    return "0.999" if 0.999 < value < 1 else fixed(value, 3)


def digits(value: float, unit: Unit, figures: int = FIGURES) -> str:
    """The digits of a kip-inch value in the given unit."""
    if unit.decimals is None or figures > FIGURES or 0.9995 <= value < 1:
        shown = number(value / unit.scale, figures)
        return "0.99999" if unit.decimals and value < 1 and shown == "1" else shown
    return fixed(value / unit.scale, unit.decimals)


def plain(value: float, unit: Unit = NONE, figures: int = FIGURES) -> str:
    """A kip-inch value as text with its unit: ``plain(720, FOOT)`` is "60 ft"."""
    gap = "" if unit.label in ("", "°") else " "
    shown = digits(value, unit, figures)
    return f"{shown}{gap}{'day' if (shown, unit.label) == ('1', 'days') else unit.label}"


def unit_latex(unit: Unit) -> str:
    if unit.label in ("", "°"):
        return r"^{\circ}" if unit.label else ""
    return r"\,\text{" + unit.label.replace("%", r"\%") + "}"


def _raised(unit: re.Match[str]) -> str:
    words = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"}}^{{{power[0].translate(_LOWERED)}}}\\text{{", unit[0])
    return unit[0] if words == unit[0] else "{" + words.replace(r"\text{}", "") + "}"


def with_raised_powers(latex: str) -> str:
    """MathJax's font has no ² or ⁴, and those that it borrows are too small to tell apart."""
    return latex if latex.isascii() else re.sub(r"\\text\{[^{}]*\}", _raised, latex)


def digits_latex(text: str) -> str:
    mantissa, _, exponent = text.partition("e")
    return rf"\left( {mantissa} \cdot 10^{{{int(exponent)}}} \right)" if exponent else text


def latex(value: float, unit: Unit, figures: int = FIGURES) -> str:
    return digits_latex(digits(value, unit, figures)) + unit_latex(unit)


def _word(word: str, upright: bool) -> str:
    if word in _SPELT or word in _GREEK:
        return _SPELT.get(word, "\\" + word)
    return rf"\text{{{word}}}" if upright and not word.isdigit() else word


@functools.lru_cache(maxsize=4096)
def symbol(name: str) -> str:
    """A Python name as a LaTeX symbol: ``Delta_f_pES``, ``phi_c``, ``M_DC_mid``, ``d_prime_s``.

    ``f_c`` and ``f_ci`` are concrete strengths and take their prime without being asked.
    """
    if name == "L_1I":
        return r"L\,(1 + I)"
    if name == "LL_IM":
        return r"\left( \text{LL} + \text{IM} \right)"
    parts = [part for part in re.split(r"[\W_]", name) if part] or ["x"]
    prefix = r"\Delta " if parts[0] == "Delta" and len(parts) > 1 and parts.pop(0) else ""
    base, *rest = parts
    primed = "prime" in rest or (base == "f" and not prefix and rest[:1] in (["c"], ["ci"]))
    # As a subscript, "pi" is prestress, initial.
    words = (r"\text{pi}" if part == "pi" else _word(part, len(part) > 1) for part in rest if part != "prime")
    below = "{,}".join(words)
    return prefix + _word(base, len(base) > 1) + ("'" if primed else "") + (f"_{{{below}}}" if below else "")


def runs(numbers: Iterable[int]) -> str:
    """Whole ``numbers`` in order, with three or more in a row as a range: "1, 2, 4 to 7"."""
    parts = []
    for _, pairs in itertools.groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0]):
        run = [str(value) for _, value in pairs]
        parts += [f"{run[0]} to {run[-1]}"] if len(run) > 2 else run
    return ", ".join(parts)
