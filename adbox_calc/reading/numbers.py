"""Numbers with units, as people type them: ``62'-6"``, ``5 1/2 in``, ``16,778 in⁴``, ``48 MPa``."""

import functools
import math
import re
import unicodedata
from typing import NamedTuple

from adbox_calc.notation.units import Unit

_KIP_PER_KN = 1 / 4.4482216152605
_LENGTHS = {
    **dict.fromkeys(("in", "inch", "inches", '"'), 1.0),
    **dict.fromkeys(("ft", "foot", "feet", "'"), 12.0),
    **dict.fromkeys(("m", "meter", "meters", "metre", "metres"), 1 / 0.0254),
    **dict.fromkeys(("cm", "centimeters", "centimetres"), 1 / 2.54),
    **dict.fromkeys(("mm", "millimeters", "millimetres"), 1 / 25.4),
}
_FORCES = {
    **dict.fromkeys(("kip", "kips", "k"), 1.0),
    **dict.fromkeys(("lb", "lbs", "lbf", "pound", "pounds"), 0.001),
    **dict.fromkeys(("ton", "tons", "shortton", "shorttons", "uston", "ustons"), 2.0),
    **dict.fromkeys(("tonne", "tonnes", "metricton", "metrictons", "mg"), _KIP_PER_KN * 9.80665),
    **dict.fromkeys(("kn", "kilonewtons"), _KIP_PER_KN),
    "n": _KIP_PER_KN / 1000,
    # A mass stands for its weight.
    **dict.fromkeys(("kg", "kgs", "kgf", "kilograms"), _KIP_PER_KN * 9.80665 / 1000),
}
_MPA = _KIP_PER_KN / 1000 * 25.4**2


_Dimension = str | tuple[float, float]  # the powers of force and length, or else a label such as "days"


class _Meaning(NamedTuple):
    dimension: _Dimension
    size: float  # in kip and inch


def _spellings() -> dict[str, tuple[_Dimension, float]]:
    """Each spelling, with its dimension and its size."""
    table: dict[str, tuple[_Dimension, float]] = {}
    for length, inches in _LENGTHS.items():
        raised = {length: 1, f"sq{length}": 2, f"cu{length}": 3, **{f"{length}{n}": n for n in (2, 3, 4)}}
        table |= {name: ((0, n), inches**n) for name, n in raised.items()}
        for force, kips in _FORCES.items():
            table[force] = (1, 0), kips
            table[force + length] = table[length + force] = (1, 1), kips * inches
            table |= {f"{force}/{name}": ((1, -n), kips / inches**n) for name, n in raised.items()}
    for short, long in {"klf": "kip/ft", "plf": "lb/ft", "kcf": "kip/ft3", "pcf": "lb/ft3"}.items():
        table[short] = table[long]
    for short, long in {"ksi": "kip/in2", "psi": "lb/in2", "ksf": "kip/ft2", "psf": "lb/ft2"}.items():
        table[short] = table[long]
    table |= {name: ((1, -2), _MPA * 1000.0**n) for n, name in enumerate(("pa", "kpa", "mpa", "gpa"), -2)}
    table |= dict.fromkeys(("°", "deg", "degs", "degree", "degrees"), ("°", 1.0))
    table |= dict.fromkeys(("day", "days", "d"), ("days", 1.0))
    table |= dict.fromkeys(("year", "years", "yr", "yrs"), ("days", 365.0))
    table |= dict.fromkeys(("hour", "hours", "hr", "hrs", "h"), ("days", 1 / 24))
    return table | dict.fromkeys(("%", "percent", "pct"), ("%", 1.0))


_UNITS = _spellings()
NO_UNIT = {"ea", "ea.", "each", "no", "no.", "#", "count", "qty", "pcs", "n/a", "none", "text", "unitless"}
_TONS = ("t", "mt")  # of 2,000 lb to some, and of 1,000 kg to others
UNIT_LIKE = {*NO_UNIT, *_TONS, "ft-in"}
# In a remark, a short name is a unit only where one is expected: "Ft. Wayne" and "cracks in beam" have none.
_NAMED_UNIT = re.compile(
    r"(?:^|\b(?:in|and|units?|are) |[(\[:=,/] ?)"
    r"(?=([a-z]+(?:[-·][a-z]+)?|[\"'])(?:$|[)\],;/]|\.?$| and\b| unless\b))"
    r"|(?<![0-9])(?<![0-9][ -])\b(tons|tonnes|kn|kg|lbs|pounds|meters|metres|inches|feet|mm|cm|psi|mpa)\b"
)
_TYPED = str.maketrans(
    {
        **dict.fromkeys("‘’′´`", "'"),
        **dict.fromkeys("“”„″", '"'),
        **dict.fromkeys("−–—‐‑", "-"),
        **dict.fromkeys("\u200b\ufeff", ""),
        **dict.fromkeys("º˚", "°"),
        **{raised: f"^{n}" for n, raised in enumerate("²³⁴", 2)},
        **{part: " " + unicodedata.normalize("NFKC", part).replace("⁄", "/") for part in "½¼¾⅛⅜⅝⅞⅓⅔"},
        "⁄": "/",
        **{chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)},  # full-width forms
    }
)
_DECIMAL = r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?|[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?"
_NUMBER = rf"(?:(?:[0-9]+[ -])?[0-9]+/[0-9]+|{_DECIMAL})"
# A no-break or thin space groups thousands. A plain one may part two numbers, and is refused.
_GROUPING_SPACE = re.compile(r"(?<=[0-9])[\xa0\u2009\u202f](?=[0-9]{3}(?![0-9/]))")
_BARE = re.compile(rf"[-+]? ?{_NUMBER}|\({_DECIMAL}\)")
_IN_BRACKETS = re.compile(rf"^\(({_DECIMAL}[^()]*)\)")  # an accountant's minus sign
_WITH_UNIT = re.compile(rf"([-+]?) ?({_NUMBER}) ?([^0-9 ,.].*)?")
_FEET_AND_INCHES = re.compile(
    rf"([-+]?)({_DECIMAL}) ?(?:'|ft\.?|feet|foot)[ ,-]*({_NUMBER}) ?(?:\"|in\.?|inch|inches)?"
)
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}-(?:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)")
_DEGREES_AND_MINUTES = re.compile(rf"([0-9]+) ?°[ -]*({_DECIMAL}) ?'(?:[ -]*({_DECIMAL}) ?\")?")


def tidy(typed: str) -> str:
    """Lower case, straight quotes and single spaces."""
    return " ".join(typed.translate(_TYPED).lower().split()).replace("''", '"')


def _number(typed: str) -> float:
    if "/" not in typed:
        return float(typed.replace(",", ""))
    *whole, above, below = map(float, re.split(r"[ /-]", typed))
    if above >= below:
        raise ValueError(f"has the fraction {above:g}/{below:g}, which is not under 1; write it as 5 1/2")
    return sum(whole) + above / below


@functools.lru_cache(maxsize=1024)
def _measure(spelling: str) -> _Meaning:
    return _Meaning(*_UNITS.get(re.sub(r"[ .^*·-]", "", tidy(spelling).replace(" per ", "/")), ("", 0.0)))


def is_unit(spelling: str) -> bool:
    """Whether the text is the name of a unit."""
    return bool(_measure(spelling).size)


def is_length(spelling: str) -> bool:
    """Whether the text is the name of a unit of length."""
    return _measure(spelling).dimension == (0, 1)


def same_unit(one: str, other: str) -> bool:
    """Whether two spellings mean the same, as ``ft`` and ``feet`` do."""
    return tidy(one) == tidy(other) or (is_unit(one) and _measure(one) == _measure(other))


def names_other_unit(remark: str, unit: Unit) -> bool:
    """Whether a remark such as "Loads in tons" names another unit for what ``unit`` measures."""
    words = tidy(remark[:1000])
    if any(unit.powers) and re.search(r"\bmetric\b|\bsi units\b|\bunits\W+si\b|^si$", words):
        return True
    named = {"tonne" if word in _TONS else word for word in map("".join, _NAMED_UNIT.findall(words))}
    sizes = [unit_size(word, unit) for word in named - {"pa", "n", "d", "h"}]  # PA is a state, and N north
    return any(size and not math.isclose(size, unit.scale) for size in sizes)


def is_feet_and_inches(spelling: str) -> bool:
    """Whether a heading's unit is ``ft-in``."""
    return bool(re.fullmatch(r"""(ft|feet|')[ .,&+/-]*(and )?(in\.?|inch|inches|")""", tidy(spelling)))


def feet_and_inches(typed: str) -> str:
    """``62`` or ``62-6`` under a heading in ft-in, with its units; nothing for the doubtful ``62.6``."""
    both = re.fullmatch(r"([0-9]+)(?:[ -]+([0-9.]+(?: [0-9]+/[0-9]+)?))?", tidy(typed))
    return f"{both[1]} ft {both[2] or 0} in" if both else ""


@functools.lru_cache(maxsize=8192)
def is_measure(typed: str) -> bool:
    """Whether the text is a number, with a unit or without."""
    words = tidy(typed[:200])
    if is_bare(typed) or re.fullmatch(r"-?[0-9][0-9.,]*", words) or _FEET_AND_INCHES.fullmatch(words):
        return True
    match = _WITH_UNIT.fullmatch(words)
    return bool(match and match[3] and (is_unit(match[3]) or match[3] in _TONS))


def is_bare(typed: str) -> bool:
    """Whether the text is a number with no unit."""
    return bool(_BARE.fullmatch(typed) or _BARE.fullmatch(tidy(_GROUPING_SPACE.sub("", typed))))


def unit_size(spelling: str, unit: Unit) -> float | None:
    """The size in kip and inch of a typed unit, or None if it does not measure what ``unit`` does."""
    dimension, size = _measure(spelling)
    return size if dimension == (unit.powers if any(unit.powers) else unit.label or None) else None


@functools.lru_cache(maxsize=8192)
def parse(typed: str, unit: Unit) -> tuple[float, bool]:
    """The kip-inch value of the text, and whether it was bare and so took ``unit``.

    Raises ValueError with the cause.
    """
    words = _IN_BRACKETS.sub(r"-\1", tidy(_GROUPING_SPACE.sub("", typed)))
    if unit.powers == (0, 1) and (both := _FEET_AND_INCHES.fullmatch(words)):
        if (inches := _number(both[3])) >= 12:
            raise ValueError("has 12 or more inches after the feet")
        return (-1 if both[1] == "-" else 1) * (12 * _number(both[2]) + inches), False
    if unit.label == "°" and (angle := _DEGREES_AND_MINUTES.fullmatch(words)):
        return int(angle[1]) + _number(angle[2]) / 60 + _number(angle[3] or "0") / 3600, False
    if _DATE.fullmatch(words):
        raise ValueError("is a date, which is what a spreadsheet makes of 1/2 or 5-6; write a decimal")
    match = _WITH_UNIT.fullmatch(words)
    if not match:
        if re.search(r"[0-9],(?![0-9]{3}(?![0-9]))[0-9]|(?<![0-9])0,[0-9]|[0-9]{4},[0-9]", words):
            raise ValueError("has a comma that does not mark thousands; write decimals with a point")
        raise ValueError("is not a number")
    value = (-1 if match[1] == "-" else 1) * _number(match[2])
    if not match[3] or (match[3] in NO_UNIT and not unit.label):
        return value * unit.scale, True
    size = unit_size(match[3], unit)
    if size is None and match[3] in _TONS and unit.powers == (1, 0):
        raise ValueError('could be in US or metric tons; write "tons" or "tonnes"')
    if size is None and is_feet_and_inches(match[3]):
        raise ValueError("could be decimal feet, or feet and inches; write it as 62'-6\" or 62.5 ft")
    if size is None:
        raise ValueError(f"is not {unit.measures}")
    return value * size, False
