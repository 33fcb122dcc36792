"""How a file names beams: by position, or by number from the left edge of the bridge."""

import functools
import re
from collections.abc import Iterator
from typing import Any

from adbox_calc.notation.text import runs
from adbox_calc.reading.numbers import tidy
from adbox_calc.reading.records import Record
from adbox_calc.reading.values import Choice, Reader, Refused, nearest

MAX_BEAMS = 100
EXTERIOR, INTERIOR, BOTH, ALL, NO_BEAM = "exterior", "interior", "both", "all", "none"
_RUN = re.compile(r"([0-9]{1,3})(?: ?(?:-|to) ?([0-9]{1,3}))?")


def _numbers(typed: object) -> set[int]:
    if isinstance(typed, list | tuple | range) and 0 < len(typed) <= MAX_BEAMS:
        return set().union(*map(_numbers, typed))
    if isinstance(typed, float) and typed.is_integer():  # a spreadsheet's number
        typed = int(typed)
    found = set[int]()
    for part in re.split(r",|;|\band\b", re.sub(r"^\[(.*)\]$", r"\1", tidy(str(typed)[:1000]))):
        if not (run := _RUN.fullmatch(part.strip())):
            raise Refused("is not known")
        first, last = int(run[1]), int(run[2] or run[1])
        if not 1 <= first <= last <= MAX_BEAMS:
            raise Refused("is out of range" if first <= last else "runs backward")
        found.update(range(first, last + 1))
    return found


class BeamNames(Reader):
    """One of some ``words``, or numbers. Either is read into text: "exterior", "3", "1 to 3, 7"."""

    def __init__(self, *words: str) -> None:
        self._words = Choice(*words, aliases={ALL: BOTH} if BOTH in words else None)
        by_number = 'beams by number from the left: 3, [1, 7] or "2 to 4"'
        self.allowed = f"{self._words.allowed}, or {by_number}" if words else by_number

    def __call__(self, typed: object) -> str:
        if word := self._words.find(typed):
            return word
        try:
            return runs(_numbers(typed))
        except Refused as refusal:
            raise Refused(str(refusal), nearest(str(typed), self._words.names)) from None


BEAMS = BeamNames(EXTERIOR, INTERIOR, BOTH)


def is_numbers(name: str) -> bool:
    return name[0].isdigit()


@functools.lru_cache(maxsize=1024)
def numbers_of(name: str, count: int) -> frozenset[int]:
    """The beams that a ``name`` stands for, on a bridge of ``count`` beams."""
    if is_numbers(name):
        return frozenset(_numbers(name))
    every, outer = frozenset(range(1, count + 1)), frozenset({1, count})
    return {BOTH: every, ALL: every, EXTERIOR: outer, INTERIOR: every - outer, NO_BEAM: frozenset[int]()}[name]


def names_in(record: Record, path: str = "") -> Iterator[tuple[str, str]]:
    """Every key in a ``record`` that is given and is read by ``BeamNames``, with its value."""
    values: dict[str, Any] = vars(record)
    for name in _may_name_beams(type(record)):  # type: ignore[arg-type]
        value = values.get(name) if name in record.given else None
        if isinstance(value, str):
            yield path + name, value
        elif isinstance(value, Record):
            yield from names_in(value, f"{path}{name}.")
        elif value:
            for n, entry in enumerate(value, 1):
                yield from names_in(entry, f"{path}{name}[{n}].")


@functools.cache
def _may_name_beams(record: type[Record]) -> list[str]:
    shapes = {name: getattr(key.shape, "item", key.shape) for name, key in record.keys.items()}
    return [
        name
        for name, shape in shapes.items()
        if isinstance(shape, BeamNames) or (isinstance(shape, type) and _may_name_beams(shape))
    ]
