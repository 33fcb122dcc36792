"""How much can I add: the value of one input at which a rating factor reaches a target."""

import math
from collections.abc import Callable
from typing import Any

from adbox_calc.api.loading import calculate
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Paragraph, Table
from adbox_calc.notation.formula import shown
from adbox_calc.notation.units import FOOT, NONE
from adbox_calc.rating.bridge import Bridge
from adbox_calc.rating.results import Rating
from adbox_calc.reading.editing import numbered, path_of
from adbox_calc.reading.records import Record
from adbox_calc.reading.values import Count, Measure, checked

_STEPS = [2.0**-n for n in range(7, -1, -1)]  # the share of the way to each end of the input's range
_FIGURES = 6

Trial = Callable[[float], Rating | None]  # None where the file is refused with that value


def _input(bridge: Bridge, key: str) -> tuple[Measure, float]:
    """What the input allows, and its present value in kip and inch."""
    values: list[Any] = list(bridge._records().values())
    shape: object = Measure(FOOT, 5, 250)
    path = ["span"] if key == "span" and bridge.kind == "box-beam" else path_of(key, bridge._FILE)
    for name, number in map(numbered, path):
        if not all(isinstance(value, Record) and hasattr(value, name) for value in values):
            allowed = 'Allowed: a key of its own tables, as "deck.thickness" or "line_loads[1].weight".'
            raise InputError([Problem("key", f'"{key}" is not an input of this bridge. {allowed}')])
        if name in values[0].keys:
            shape = values[0].keys[name].shape
        values = [getattr(value, name) for value in values]
        if number is not None:
            if not all(isinstance(value, tuple) and 1 <= number <= len(value) for value in values):
                raise InputError([Problem("key", f'"{key}" names an entry that {name} lacks. They count from 1.')])
            values = [value[number - 1] for value in values]
    if not isinstance(shape, Measure) or not all(isinstance(value, int | float) for value in values):
        raise InputError([Problem("key", f'"{key}" holds no number. Allowed: an input that is a number.')])
    if len(set(values)) > 1:
        message = (
            "differs among the beams, or some have it from a table of their own. Allowed: an input that they share."
        )
        raise InputError([Problem("key", f'"{key}" {message}')])
    return shape, float(values[0])


def _edge(inside: float, outside: float, holds: Callable[[float], bool], whole: bool) -> float:
    """By halving: the last value from ``inside`` toward ``outside`` that ``holds``."""
    close_enough = 1 if whole else max(abs(inside), abs(outside)) * 10.0**-_FIGURES
    while abs(outside - inside) > close_enough:
        middle = (inside + outside) // 2 if whole else (inside + outside) / 2
        if holds(middle):
            inside = middle
        else:
            outside = middle
    return inside


def _crossing(trial: Trial, start: float, end: float, target: float, whole: bool) -> float | None:
    """The first value from ``start`` toward ``end`` where the rating crosses ``target``, on the side that passes."""

    def passes(value: float) -> bool:
        rating = trial(value)
        return rating is not None and rating.rf >= target

    before = start
    for step in _STEPS:
        value = start + step * (end - start)
        value = round(value) if whole else value
        refused = trial(value) is None
        if refused:
            value = _edge(before, value, lambda value: trial(value) is not None, whole)
        if passes(value) != passes(start):
            return _edge(before, value, passes, whole) if passes(start) else _edge(value, before, passes, whole)
        if refused:
            break
        before = value
    return None


def solve(bridge: Bridge, key: str, vehicle: str | None = None, rf: float = 1.0, level: str | None = None) -> Any:
    """The value of an input, nearest to its present one, at which a rating factor reaches ``rf``.

    The result is a quantity that displays the rating before and after. The bridge still passes at that value.

    Args:
        bridge: Any kind of structure.
        key: An input that holds one number, as ``replace`` names it: "surfacing_thickness", "deck.thickness",
            "line_loads[1].weight".
        vehicle: Its name. Without one, the lowest legal rating is taken, which gives the limit for posting.
        rf: The rating factor to reach.
        level: For a vehicle that is rated at two: "inventory" or "operating".

    Raises:
        InputError: No value that the input allows gives that factor.
    """
    target: float = checked("rf", rf, Measure(NONE, 0, 100))

    def rating_of(trial_bridge: Bridge) -> Rating:
        calc = calculate(trial_bridge)
        if vehicle is not None:
            return calc.rating(vehicle, level)
        if not (legal := [rating for rating in calc.ratings if rating.level == (level or "legal")]):
            raise InputError([Problem("vehicle", f"is needed, as nothing is rated at the {level or 'legal'} level.")])
        return min(legal, key=lambda rating: rating.rf)

    now = rating_of(bridge)
    allowed, start = _input(bridge, key)
    unit, whole = allowed.unit, isinstance(allowed, Count)
    tried: dict[float, Rating | None] = {start: now}

    def with_value(value: float) -> Bridge:
        return bridge.replace(**{key: text.plain(value, unit, figures=12)})

    with_value(start)  # a key that cannot be set at all says why

    def trial(value: float) -> Rating | None:
        if value not in tried:
            try:
                tried[value] = rating_of(changed := with_value(value))
            except InputError:
                tried[value] = None
            else:
                _input(changed, key)  # a beam that kept its own value would make the answer too high
        return tried[value]

    reach = 100 * max(abs(start), unit.scale)
    ends = [end if math.isfinite(end) else math.copysign(reach, end) for end in (allowed.low, allowed.high)]
    found = [value for end in ends if (value := _crossing(trial, start, end, target, whole)) is not None]
    what = now.label if vehicle else f"the lowest {now.level} rating"
    rated = {value: rating for value, rating in tried.items() if rating is not None}
    if not found:
        factors = [rating.rf for rating in rated.values()]
        raise InputError(
            f"there is no answer: with {key} from {text.plain(min(rated), unit)} to {text.plain(max(rated), unit)}, "
            f"{what} stays between {text.rating(min(factors))} and {text.rating(max(factors))}, and never {target:g}."
        )
    answer = min(found, key=lambda value: abs(value - start))
    rows = [
        (when, text.plain(value, unit), rated[value].label, text.rating(rated[value].rf), rated[value].governing.name)
        for when, value in (("Now", start), ("At the limit", answer))
    ]
    side = "at most" if (answer >= start) == (now.rf >= target) else "at least"
    statement = f"For {what} to be {target:g} or more, {key} is {side} {text.plain(answer, unit)}."
    table = Table(("", key, "Vehicle", "RF", "Governed by"), rows, align="lrlrl")
    return shown(answer, unit, [Paragraph(statement), table])
