"""Why did it change: two bridges' inputs and ratings side by side, and each input's share of the change."""

import copy
import dataclasses
import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from adbox_calc.api.loading import calculate, load
from adbox_calc.errors import InputError
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Block, Heading, Paragraph, Table, Text
from adbox_calc.notation.page import Page
from adbox_calc.rating.bridge import Bridge
from adbox_calc.rating.calculation import Calculation
from adbox_calc.rating.tables import factor, governing_by_level
from adbox_calc.reading.editing import as_toml, put, spelled
from adbox_calc.reading.values import normalize_name

Factors = dict[str, float]  # by vehicle and level
Side = Bridge | Calculation | str | os.PathLike[str]
_NOTHING = 1e-6  # a book stores its results to nine figures


class Change(NamedTuple):
    """One input that differs. A value is None where the file leaves the key out."""

    path: tuple[str, ...]
    before: Any
    after: Any

    @property
    def key(self) -> str:
        return ".".join(self.path)


def _changes(before: Mapping[str, Any], after: Mapping[str, Any], path: tuple[str, ...] = ()) -> Iterator[Change]:
    for name in {normalize_name(name): name for name in (*before, *after)}.values():
        old, new = before.get(spelled(before, name)), after.get(spelled(after, name))
        if isinstance(old, dict) and isinstance(new, dict):
            yield from _changes(old, new, (*path, name))
        elif old != new:
            yield Change((*path, name), old, new)


def _in_words(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} {_in_words(item)}" for key, item in value.items())
    if isinstance(value, list):
        return "; ".join(map(_in_words, value)) or "none"
    return "not given" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _factors(results: Mapping[str, Any]) -> Factors:
    return {f"{rating['vehicle']} {rating['level']}": rating["rf"] for rating in results["ratings"]}


def _rated(bridge: Bridge) -> Factors:
    return {f"{rating.vehicle} {rating.level}": rating.rf for rating in calculate(bridge).ratings}


def _opened(side: Side) -> tuple[Bridge, Factors]:
    """The bridge, and its ratings: for a calc book, those that it printed."""
    if isinstance(side, Calculation):
        side = side.bridge
    if isinstance(side, Bridge):
        return side, _rated(side)
    if not isinstance(side, str | os.PathLike):
        raise InputError(f"compare takes two bridges, files or calc books, not {side!r:.60}.")
    if Path(side).suffix.lower() != ".pdf":
        return _opened(load(side))
    from adbox_calc.publish.embedded import extract

    book = extract(Path(side))
    return load(book.source), _factors(book.result)


def _changed(bridge: Bridge, changes: Sequence[Change]) -> Bridge:
    data = copy.deepcopy(bridge._source.toml())
    for change in changes:
        *tables, key = change.path
        table = data
        for name in tables:
            table = table[spelled(table, name)]
        put(table, key, copy.deepcopy(change.after))
    return bridge._with_text(as_toml(data))


def _stages(bridge: Bridge, changes: list[Change]) -> Iterator[tuple[list[Change], Factors | None]]:
    """Make the changes one at a time; those that make no sound bridge alone go by table, or else all together."""
    while changes:
        by_table = [[other for other in changes if other.path[0] == change.path[0]] for change in changes]
        for group in (*([change] for change in changes), *by_table):
            try:
                after = _changed(bridge, group)
                factors = _rated(after)
            except InputError:
                continue
            if after._records() != bridge._records():  # else it is the same value in other words or units
                yield group, factors
            bridge, changes = after, [change for change in changes if change not in group]
            break
        else:
            yield changes, None
            return


class Comparison(Page):
    """Made by ``compare``. It displays as tables.

    Attributes:
        inputs: For each key that differs, its two values as typed; None where a file leaves it out.
        ratings: For each vehicle and level, its two factors; None where it is not rated.
        shares: For each input, the change that it makes in each rating. They sum to the whole change.
    """

    def __init__(self, a: Side, b: Side) -> None:
        (first, before), (second, after) = _opened(a), _opened(b)
        if first.kind != second.kind:
            raise InputError(f"a {first.kind} bridge cannot be compared with a {second.kind} one. Allowed: one kind.")
        self.inputs: dict[str, tuple[Any, Any]] = {}
        self.ratings = {name: (before.get(name), after.get(name)) for name in before | after}
        self.shares: dict[str, Factors] = {}
        self._reached = before
        today = _rated(second)
        self._share("A's book, rated by this version", _rated(first), even_if_nothing=False)
        # The second file's tables are at hand for when a key comes to name one.
        files = second._source.files | first._source.files
        start = copy.copy(first)
        start._source = dataclasses.replace(first._source, files=files)
        for group, factors in _stages(start, list(_changes(first._source.toml(), second._source.toml()))):
            self.inputs |= {change.key: (change.before, change.after) for change in group}
            self._share(", ".join(change.key for change in group), factors or today)
        rewritten = [name for name, content in second._source.files.items() if files[name] != content]
        self.inputs |= dict.fromkeys(rewritten, ("one content", "another"))
        self._share(", ".join(rewritten) or "Checks or formulas of your own", today, even_if_nothing=bool(rewritten))
        self._share("B's book, as its version rated it", after, even_if_nothing=False)
        lowest = [f"{rating.vehicle} {rating.level}" for rating in governing_by_level(calculate(second).ratings)]
        title = Heading(f"A: {_name(a, first)}, and B: {_name(b, second)}", 2)
        super().__init__([title, *self._tables_of([name for name in lowest if name in before and name in after])])

    def _share(self, cause: str, factors: Factors, even_if_nothing: bool = True) -> None:
        moves = {name: rf - self._reached[name] for name, rf in factors.items() if name in self._reached}
        if even_if_nothing or any(abs(move) > _NOTHING for move in moves.values()):
            self.shares[cause] = moves
        self._reached = self._reached | factors

    def _tables_of(self, lowest: list[str]) -> Iterator[Block]:
        if self.inputs:
            rows = [(key, _in_words(a), _in_words(b)) for key, (a, b) in self.inputs.items()]
            yield Table(("Input", "A", "B"), rows, "The inputs that differ", "lll")
        else:
            yield Paragraph("The inputs are the same.")
        sides = [_side_by_side(name, a, b) for name, (a, b) in self.ratings.items()]
        yield Table(("Rating", "A", "B", "Change"), sides, "The rating factors")
        if self.shares:
            shares = [[cause, *(_signed(moves.get(name)) for name in lowest)] for cause, moves in self.shares.items()]
            yield Table(("Input", *lowest), shares, "Each input's share of the change in the lowest ratings")
            yield Paragraph("The inputs are changed from A to B in this order, so the shares sum to the whole change.")

    def to_json(self) -> dict[str, Any]:
        """As `adbox compare --json` prints it."""
        return {
            "inputs": [{"key": key, "a": _in_words(a), "b": _in_words(b)} for key, (a, b) in self.inputs.items()],
            "ratings": [{"rating": name, "a": a, "b": b} for name, (a, b) in self.ratings.items()],
            "shares": [{"input": cause, "changes": moves} for cause, moves in self.shares.items()],
        }


def _name(side: Side, bridge: Bridge) -> str:
    return os.fspath(side) if isinstance(side, str | os.PathLike) else bridge._title


def _side_by_side(name: str, a: float | None, b: float | None) -> list[Text]:
    factors = ["not rated" if rf is None else factor(rf) for rf in (a, b)]
    return [name, *factors, "" if a is None or b is None else _signed(b - a)]


def _signed(move: float | None) -> str:
    if move is None:
        return ""
    return f"+{text.fixed(move, 3)}" if move >= 0.0005 else text.fixed(move, 3)


def compare(a: Side, b: Side) -> Comparison:
    """The inputs that differ, the ratings side by side, and each input's share of the change.

    Args:
        a: A bridge or its calculation; or the path of a bridge file or of a calc book.
        b: Another, of the same kind of structure.
    """
    return Comparison(a, b)
