"""Readers: each turns one typed value into a checked one, and can say what it allows."""

import datetime
import difflib
import functools
import json
import math
import re
from collections.abc import Iterable, Mapping
from typing import Any

from adbox_calc.errors import InputError, Problem
from adbox_calc.notation import text
from adbox_calc.notation.quantity import Quantity, adopt
from adbox_calc.notation.units import NONE, PERCENT, Unit
from adbox_calc.reading import numbers

_LIKELY_SLIPS = ("psi", "ksi", "MPa", "pcf", "kcf", "plf", "kip/ft", "lb", "kip", "in", "ft", "mm", "mm^2")


class Refused(ValueError):
    """Why a value is refused, worded to follow the value: "is not a length"."""

    def __init__(self, reason: str, hint: str = "") -> None:
        super().__init__(reason)
        self.hint = hint


def quote(value: object) -> str:
    """A value as the user wrote it, cut short and on one line."""
    shown = json.dumps(value, ensure_ascii=False) if isinstance(value, str | bool) else str(value)
    return shown if len(shown) <= 80 else shown[:77] + "..."


@functools.lru_cache(maxsize=4096)
def normalize_name(name: str) -> str:
    """A name without its case, spaces, hyphens and underscores: ``Type3_3`` and ``Type 3-3`` are alike."""
    return re.sub(r"[\s_\-]", "", numbers.tidy(name))


def nearest(name: str, known: Iterable[str]) -> str:
    """ "Did you mean ...?", or nothing when no known name is close."""
    spelled = {normalize_name(option): option for option in known}
    close = difflib.get_close_matches(normalize_name(name)[:80], spelled, n=1)
    return f"Did you mean {spelled[close[0]]}?" if close else ""


class Reader:
    """Reads one value. ``allowed`` completes the sentence "Allowed: ..."."""

    allowed = ""

    def __call__(self, typed: object) -> Any:
        """The checked value, whose type is the reader's own. Raises Refused."""
        raise NotImplementedError

    def show(self, value: Any) -> str:
        """A ``value`` that this reader gave, as the book prints it."""
        return str(value)

    def complaint(self, typed: object, refusal: Refused) -> str:
        """The whole message about the ``refusal`` of what was ``typed``."""
        return f"{quote(typed)} {refusal}. Allowed: {self.allowed}. {refusal.hint}".rstrip()


def checked(name: str, typed: object, reader: Reader) -> Any:
    """Read the argument ``name`` of a function or a command, as ``typed``. Raises InputError."""
    try:
        return reader(typed)
    except Refused as refusal:
        raise InputError([Problem(name, reader.complaint(typed, refusal))]) from None


class Measure(Reader):
    """A number, read into kip and inch. A bare one takes ``unit``, as do the limits.

    With ``positive`` the lower limit itself is refused. A percentage is kept as typed: 33, not 0.33.
    """

    def __init__(self, unit: Unit = NONE, low: float = 0, high: float = math.inf, positive: bool = False) -> None:
        self.unit, self.positive = unit, positive
        self.low, self.high = low * unit.scale, high * unit.scale
        self._read_text = functools.lru_cache(maxsize=2048)(self._from_text)

    @functools.cached_property
    def allowed(self) -> str:  # type: ignore[override]
        kind = self.unit.measures if self.unit.label else "a number"
        low, high = (text.plain(limit, self.unit) for limit in (self.low, self.high))
        if self.low == -math.inf:
            return f"{kind}, in {self.unit.label} unless a unit is given" if self.unit.label else kind
        if self.high == math.inf:
            return f"{kind} over {low}" if self.positive else f"{kind} of {low} or more"
        return f"{kind} over {low}, up to {high}" if self.positive else f"{kind} from {low} to {high}"

    def _fits(self, value: float) -> bool:
        if self.positive and value <= self.low:
            return False
        return self.low - 1e-9 * abs(self.low) <= value <= self.high + 1e-9 * abs(self.high)

    def _checked(self, value: float, bare: bool) -> float:
        if not math.isfinite(value):
            raise Refused("is not a finite number")
        typed = value / self.unit.scale
        if bare and self.unit is PERCENT and 0 < value < 1:
            hint = f'Write "{100 * typed:g} %", or "{typed:g} %" if that is what you mean.'
            raise Refused("could be a fraction or a percentage", hint)
        if not self._fits(value):
            sizes = {name: numbers.unit_size(name, self.unit) for name in _LIKELY_SLIPS if bare}
            meant = [name for name, size in sizes.items() if size and self._fits(typed * size)]
            hints = (f'A bare number is in {self.unit.label}; did you mean "{typed:g} {name}"?' for name in meant)
            raise Refused("is out of range", next(hints, ""))
        return float(f"{value:.12g}")  # 6.096 m is 20 ft, not a hair under

    def _from_text(self, typed: str) -> float:
        try:
            value, bare = numbers.parse(typed[:200], self.unit)
        except ValueError as error:
            raise Refused(str(error)) from None
        return self._checked(value, bare)

    def __call__(self, typed: object) -> float:
        if isinstance(typed, str):
            return self._read_text(typed)
        if isinstance(typed, int | float) and not isinstance(typed, bool):
            return self._checked(typed * self.unit.scale if abs(typed) < 1e300 else math.inf, bare=True)
        if isinstance(given := adopt(typed), Quantity) and given.unit.powers == self.unit.powers:
            return self._checked(given.base, bare=False)
        raise Refused(f"is not {self.unit.measures}")

    def show(self, value: float) -> str:
        return text.plain(value, self.unit, figures=8 if self.unit.length > 1 else text.FIGURES)


class Count(Measure):
    """A whole number from ``low`` to ``high``."""

    def __init__(self, low: int, high: int) -> None:
        super().__init__(NONE, low, high)
        self.allowed = f"a whole number from {low} to {high}"

    def __call__(self, typed: object) -> int:
        if type(typed) is int and self.low <= typed <= self.high:
            return typed
        value = super().__call__(typed)
        if value != int(value):
            raise Refused("is not a whole number")
        return int(value)


class Choice(Reader):
    """One of a few names, in any letter case. ``aliases`` maps other spellings to them."""

    def __init__(self, *names: str, aliases: Mapping[str, str] | None = None) -> None:
        self.names = names
        self.allowed = ", ".join(f'"{name}"' for name in names)
        self._known = {normalize_name(typed): name for typed, name in [*zip(names, names), *(aliases or {}).items()]}

    def find(self, typed: object) -> str | None:
        """The name that ``typed`` spells, if any."""
        return self._known.get(normalize_name(typed if isinstance(typed, str) else str(typed)))

    def __call__(self, typed: object) -> str:
        if name := self.find(typed):
            return name
        raise Refused("is not known", nearest(str(typed), self.names))


class Flag(Reader):
    """Yes or no."""

    allowed = "true or false"
    _words = {
        **dict.fromkeys(("true", "yes", "y", "1", "on"), True),
        **dict.fromkeys(("false", "no", "n", "0", "off"), False),
    }

    def __call__(self, typed: object) -> bool:
        flag = self._words.get(str(typed).strip().lower())
        if flag is None:
            raise Refused("is neither true nor false")
        return flag

    def show(self, value: bool) -> str:
        return "yes" if value else "no"


class Words(Reader):
    """The user's own text, kept as typed but for the spaces around it.

    It has up to ``longest`` characters. The flags say whether it may have several ``lines``, or be ``empty``.
    """

    def __init__(self, longest: int, lines: bool = False, empty: bool = True) -> None:
        self.longest, self.lines, self.empty = longest, lines, empty
        self._unprintable = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff" + ("]" if lines else r"\n]"))
        self.allowed = f"{'text' if lines else 'one line'} of up to {longest} characters"

    def __call__(self, typed: object) -> str:
        if isinstance(typed, bool) or not isinstance(typed, str | int | float):
            raise Refused("is not text")
        words = str(typed).strip().replace("\r\n", "\n")
        if len(words) > self.longest:
            raise Refused(f"has {len(words)} characters")
        if found := self._unprintable.search(words):
            raise Refused(f"holds the control character U+{ord(found[0]):04X}")
        if not words and not self.empty:
            raise Refused("is empty")
        return words


class Date(Reader):
    """A date, kept as ISO text. Slashes are read month first, as Americans write them."""

    allowed = "a date such as 2025-06-30, 6/30/2025 or June 30, 2025"
    _forms = (
        *("%Y %m %d", "%m %d %Y", "%m %d %y", "%Y%m%d"),
        *(form.replace("M", month) for form in ("M %d %Y", "%d M %Y", "%d M %y") for month in ("%B", "%b")),
    )

    def __call__(self, typed: object) -> str:
        if isinstance(typed, datetime.date):
            return typed.isoformat()[:10]
        words = numbers.tidy(str(typed))
        if re.fullmatch(r"[2-7][0-9]{4}(\.[0-9]+)?", words):  # Excel's count of days
            return (datetime.date(1899, 12, 30) + datetime.timedelta(int(words[:5]))).isoformat()
        if dotted := re.fullmatch(r"([0-9]{1,2})\.([0-9]{1,2})\.([0-9]{4})", words):
            if int(dotted[1]) <= 12 and int(dotted[2]) <= 12 and int(dotted[1]) != int(dotted[2]):
                raise Refused("could be day first or month first")
            words = " ".join([*sorted(dotted.groups()[:2], key=int), dotted[3]])
        words = re.sub(r"^(mon|tues|wednes|thurs|fri|satur|sun)day,? |[ t][0-9]{1,2}:[0-9]{2}.*$", "", words)
        words = " ".join(re.split(r"[ ,./-]+", re.sub(r"(?<=[0-9])(st|nd|rd|th)\b|(?<=sep)t\b", "", words)))
        for form in self._forms:
            try:
                date = datetime.datetime.strptime(words, form).date()
            except ValueError:
                continue
            if date.year >= 1900 and (form != "%Y%m%d" or len(words) == 8):
                return date.isoformat()
        if not words:
            return ""
        if re.fullmatch(r"(1[3-9]|2[0-9]|3[01]) (0?[1-9]|1[0-2]) [0-9]{2,4}", words):
            raise Refused("has the day before the month")  # read so, 05/06 in the next row would be misread
        raise Refused("is not a date")
