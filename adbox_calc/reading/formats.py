"""What an Excel number format adds to a number: a unit, a percentage, a date, or the rest of an id.

A format's rounding is the one thing that does not count. The codes are in ECMA-376 Part 1, 18.8.30 and 31.
"""

import datetime
import re
from collections.abc import Callable

from adbox_calc.reading.cells import Cell, Resolved, Unusable

Show = Callable[[float], Cell]
BUILT_IN = {
    2: "0.00",
    9: "0%",
    10: "0.00%",
    **dict.fromkeys((*range(14, 18), 22, *range(27, 37), *range(50, 59)), "yyyy"),
    **dict.fromkeys((*range(18, 22), *range(45, 48)), "h:mm"),
}
# Text is quoted, escaped, or a currency such as [$kN]. Colors, conditions and padding show nothing.
_TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(general|e[-+]|.)', re.IGNORECASE)
_DIGITS = ("0", "#", "?", "general", "@")  # where the value goes
_Part = tuple[str, str]  # a code, or else text


def _sections(code: str) -> list[list[_Part]]:
    sections: list[list[_Part]] = [[]]
    for *texts, mark in _TOKEN.findall(code):
        if mark == ";":
            sections.append([])
        elif mark.lower() in (*_DIGITS, *".,/%dyhs", "e+", "e-"):
            sections[-1].append((mark.lower(), ""))
        elif text := "".join(texts) or mark:
            sections[-1].append(("", text))
    return sections


def _text(parts: list[_Part]) -> str:
    return "".join(text for _, text in parts)


def _spread(value: float, parts: list[_Part]) -> Cell:
    """The digits of a whole number among text, as in 025-0123."""
    if not isinstance(value, int) or value < 0 or (".", "") in parts:
        return Unusable(f"{value:.15g}", "its number format puts text among the digits; type what it shows")
    digits, shown = str(value), ""
    first = next(n for n, (code, _) in enumerate(parts) if code in _DIGITS)
    for n, (code, text) in reversed(list(enumerate(parts))):
        if code in _DIGITS:
            cut = 0 if n == first else -1
            digits, text = digits[:cut], digits[cut:] or ("0" if code == "0" else "")
        shown = text + shown
    return shown.strip()


def _number(parts: list[_Part]) -> Show | None:
    places = [n for n, (code, _) in enumerate(parts) if code in _DIGITS]
    if not places:
        return None
    pattern = "".join(code for code, _ in parts)
    if _text(parts[places[0] : places[-1]]) and "/" not in pattern:
        return lambda value: _spread(value, parts)
    before, after = _text(parts[: places[0]]).lstrip(), _text(parts[places[-1] :]).strip()
    scale = 1000 ** (len(pattern) - len(pattern.rstrip(",")))  # each comma at the end shows thousands
    width = len(pattern) if re.fullmatch("0+", pattern) else 1
    if before or after or scale > 1 or width > 1:
        return lambda value: f"{before}{value / scale:0{width}.15g} {after}".strip()
    if not re.fullmatch(r"0\.0+", pattern):
        return None

    def with_zeros(value: float) -> Cell:
        """As an id, 12.30 is not 12.3."""
        shown = f"{value:.{len(pattern) - 2}f}"
        return Resolved.of(str(value), shown) if float(shown) == value and shown != str(value) else value

    return with_zeros


def around_text(code: str) -> tuple[str, str]:
    """What the format ``code`` shows before and after a cell of text, as ``"BR-"@`` does."""
    parts = _sections(code)[-1]
    if ("@", "") not in parts:
        return "", ""
    at = parts.index(("@", ""))
    return _text(parts[:at]), _text(parts[at:])


def reader(code: str, epoch: datetime.date) -> Show | None:
    """From a stored number to the cell that it shows, or None if the format ``code`` adds nothing.

    ``epoch`` is the day from which the workbook counts dates.
    """
    parts, *others = _sections(code)
    codes = {mark for mark, _ in parts}
    if re.search(r"\[[<>=]", code) and any(_text(other) != _text(parts) for other in others):
        cause = "its number format changes with the value; type what it shows"
        return lambda value: Unusable(f"{value:.15g}", cause)
    if "%" in codes:
        return lambda value: f"{100 * value:.12g} %"
    if not codes & set(_DIGITS) and (codes & {"d", "y"} or "mmm" in _text(parts).lower()):
        return lambda days: (epoch + datetime.timedelta(int(days))).isoformat() if 0 < days < 2e6 else days
    if codes & {"h", "s"} and ":" in code:
        return lambda days: Unusable(f"{days:.15g}", "a time of day, which a spreadsheet makes of 4:6")
    return _number([("", mark) if mark.isalpha() and len(mark) == 1 else (mark, t) for mark, t in parts])
