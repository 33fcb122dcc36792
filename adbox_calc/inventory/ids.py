"""Bridge ids: when two are the same, what a spreadsheet may have done to one, and a file name for each."""

import collections
import re
import unicodedata
from collections.abc import Sequence

from adbox_calc.reading.numbers import tidy
from adbox_calc.reading.values import quote

_AS_TEXT = "Format the column as text, and enter the ids again."
_SCIENTIFIC = re.compile(r"[0-9](?:[.,][0-9]+)?e\+[0-9]{2,3}", re.IGNORECASE)
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(
    rf"[0-9]{{1,2}}-{_MONTH}|{_MONTH}-[0-9]{{2}}|[0-9]{{1,2}}/[0-9]{{1,2}}/[0-9]{{4}}"
    r"|(?:19|20)[0-9]{2}-[01][0-9]-[0-3][0-9]",
    re.IGNORECASE,
)
_DEVICES = re.compile(r"con|prn|aux|nul|com[0-9]|lpt[0-9]", re.IGNORECASE)  # Windows keeps these names


def unwrapped(typed: str) -> str:
    """An id without what exports add: the quotes of ``'0100021'``, or the ``.0`` of ``2500124.0``."""
    words = " ".join(typed.split())
    if wrapped := re.fullmatch(r"""'(.*)'|=?"(.*)"|'(.*)|([0-9]{5,})[.,]0+""", words):
        return "".join(wrapped.groups("")).strip()
    return words


def same(bridge_id: str) -> str:
    """Letter case and stray spaces do not tell two ids apart. Leading zeros do."""
    return unwrapped(tidy(bridge_id))


def without_zeros(bridge_id: str) -> str:
    """The id as it is compared once a spreadsheet has dropped its leading zeros."""
    return same(bridge_id).lstrip("0")


def some(names: Sequence[str], most: int = 5) -> str:
    """Up to ``most`` of the ``names``, and the count of the rest, for a message."""
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(map(quote, names[:most])) + more


def ruined(bridge_id: str) -> str:
    """Why the id cannot be used, or nothing."""
    if _SCIENTIFIC.fullmatch(bridge_id):
        return f"is an id that a spreadsheet rounded as a number, so its digits are lost. {_AS_TEXT}"
    return ""


def doubts(bridge_id: str) -> list[str]:
    """Warnings about the id."""
    if _DATE.fullmatch(bridge_id):
        return [f"The id {quote(bridge_id)} may be one that a spreadsheet turned into a date. {_AS_TEXT}"]
    return []


def lost_zeros(ids: Sequence[str]) -> list[str]:
    """A warning if most ids have one count of digits, none starts with 0, and some are a little short."""
    digits = [name for name in ids if name.isdecimal()]
    lengths = collections.Counter(map(len, digits))
    usual = max(lengths, default=0)
    short = [name for name in digits if len(name) < usual]
    if usual < 6 or not 0 < 2 * len(short) <= len(digits) or any(name[0] == "0" for name in digits):
        return []
    return [f"Most ids have {usual} digits; {some(short)} may have lost leading zeros. {_AS_TEXT}"]


class FileNames:
    """Names that any file system takes, that stay in their folder, and that differ in more than case."""

    def __init__(self) -> None:
        self._taken: collections.Counter[str] = collections.Counter()

    def of(self, bridge_id: str) -> str:
        letters = unicodedata.normalize("NFKD", bridge_id).encode("ascii", "ignore").decode()
        name = re.sub(r"[^A-Za-z0-9_]+", "-", letters).strip("-")[:80] or "bridge"
        if _DEVICES.fullmatch(name):
            name += "-bridge"
        self._taken[name.lower()] += 1
        return name if (count := self._taken[name.lower()]) == 1 else f"{name}.{count}"
