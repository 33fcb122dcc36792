"""Close in on the least value of curves along a span, and on the fixed point of an iteration."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import Floats, Indices
from adbox_calc.analysis.stations import Station
from adbox_calc.notation.units import Value

BESIDE = 0.001  # in: a station this far from a jump sees the other side of it
TOLERANCE = 3e-4  # on the bound of what a gap could hide, which overstates it about fourfold
_SPLIT = np.arange(1, 6) / 6  # where a gap that could hide a lower value gets new stations
# On a curve with corners, a gap wider than _NARROW inches may hide a dip of _DIP that no slope foretells.
_NARROW, _DIP = 3.0, 0.04
_SHARP = 0.01  # a bend that moves the value by this share within one gap is taken for a corner


class Curves(NamedTuple):
    """Several curves: a row of ``values`` for each, and a column for each of the ``stations``.

    Curves that have corners between their stations come with a ``floor``: between two stations they stay
    above the lesser floor of the two.
    """

    stations: Station
    values: Floats
    floor: Floats | None = None

    def take(self, columns: Value, rows: Value = slice(None)) -> "Curves":
        floor = None if self.floor is None else self.floor[rows][:, columns]
        return Curves(self.stations.take(columns), self.values[rows][:, columns], floor)

    def joined(self, other: "Curves") -> "Curves":
        stations = Station._make(np.concatenate(pair) for pair in zip(self.stations, other.stations))
        floor = None if self.floor is None or other.floor is None else np.hstack([self.floor, other.floor])
        return Curves(stations, np.hstack([self.values, other.values]), floor)


def _could_hide(curves: Curves, wanted: Floats) -> Value:
    """For each curve, whether each gap between its stations could hide a value below ``wanted``.

    Near its least value a smooth curve is convex, so in a gap it lies above the two lines that extend the
    neighboring gaps. A corner can spoil either line, so where the slopes show one, only the lower line counts.
    """
    gap = np.diff(curves.stations.x_left)
    first, second = curves.values[:, :-1], curves.values[:, 1:]
    rise = second - first
    slope = rise / np.maximum(gap, 1e-9)
    # Across a jump, or across midspan, the slope says nothing of the next gap.
    slope[(gap < 1e-5) | ((gap < 2 * BESIDE) & (np.abs(rise) > TOLERANCE * np.abs(second)))] = np.nan
    before, after = np.full((2, *slope.shape), np.nan)
    before[:, 1:], after[:, :-1] = slope[:, :-1], slope[:, 1:]
    fall, climb = np.minimum(before, 0), np.maximum(after, 0)
    from_left, from_right = first + fall * gap, second - climb * gap
    bound = np.fmin(from_left, from_right)
    lower = np.minimum(first, second)
    dip = _DIP * np.abs(lower)
    if curves.floor is None:
        crossing = np.minimum(np.maximum((climb * gap - rise) / (climb - fall + 1e-30), 0), gap)
        sharp = ((after - before) * gap > _SHARP * np.abs(lower)) & (lower - dip < wanted)
        corner = (before > slope) | (slope > after) | sharp
        bound = np.where(corner, bound, np.fmax(first + fall * crossing, np.fmax(from_left, from_right)))
    else:
        bound = np.minimum(bound, np.where(gap > _NARROW, lower - dip, lower))
        bound = np.fmax(bound, np.minimum(curves.floor[:, :-1], curves.floor[:, 1:]))
    return ~(bound >= wanted) & (gap > 10 * BESIDE)


def _straight_across(table: Floats, gaps: Indices) -> Floats:
    """Values at the new stations of these ``gaps``, a hair above the line so that none of them is ever the least."""
    first, second = table[:, gaps, None], table[:, gaps + 1, None]
    return (first + (second - first) * _SPLIT).reshape(len(table), -1) + 1e-8


def refined(
    span: float, curves: Curves, evaluate: Callable[[Station, Value], Curves], ceiling: Value = np.inf
) -> Curves:
    """The ``curves`` with more stations, until no gap can hide a lower value.

    ``evaluate(stations, asked)`` gives them at new stations. A curve that can hide nothing in a gap is not
    ``asked`` for there; if it comes back infinite, it is drawn straight across. Values above the ``ceiling``,
    which may differ by curve, are not looked for.
    """
    for _ in range(6):
        least = np.minimum(curves.values.min(axis=1), ceiling)[:, None]
        hiding = _could_hide(curves, least - TOLERANCE * np.maximum(np.abs(least), 0.01))
        (gaps,) = hiding.any(axis=0).nonzero()
        if not len(gaps):
            break
        x, split = curves.stations.x, gaps.repeat(len(_SPLIT))
        inside = (x[gaps, None] + (x[gaps + 1] - x[gaps])[:, None] * _SPLIT).ravel()
        new = evaluate(Station.at(span, inside, curves.stations.right[split]), hiding[:, split])
        if (left_out := np.isinf(new.values)).any():
            new = new._replace(values=np.where(left_out, _straight_across(curves.values, gaps), new.values))
            if curves.floor is not None and new.floor is not None:
                new = new._replace(floor=np.where(left_out, _straight_across(curves.floor, gaps), new.floor))
        curves = curves.joined(new).take(np.argsort(np.concatenate([np.arange(len(x)), split]), kind="stable"))
    return curves


def stays_above(curves: Curves, clear: Floats, least: Floats) -> Value:
    """For each curve, whether both ends of every gap are ``clear``, or have a floor no lower than ``least``."""
    high = curves.values >= clear[:, None]
    safe = high[:, :-1] & high[:, 1:]
    if curves.floor is not None:
        held_up = curves.floor >= least[:, None] - 1e-10
        safe |= held_up[:, :-1] & held_up[:, 1:]
    return safe.all(axis=1)


def fixed_points(implied: Callable[[Value, Indices], Floats], count: int, most: float, within: float) -> Floats:
    """For each of ``count`` problems, the value from 0 to ``most`` that implies itself to ``within`` so much.

    ``implied(values, problems)`` gives what the trial values imply, and falls as they rise. Where no value in
    the range implies itself, the answer is the nearer end.
    """
    answers, every = np.zeros(count), np.arange(count)
    excess = implied(0.0, every)
    left = every[excess > 0]
    last, last_excess = answers[left], excess[left]
    trial = np.minimum(1.2 * last_excess, most / 1.5)
    for _ in range(12):  # the secant method
        if not len(left):
            return answers
        answers[left] = trial
        excess = implied(trial, left) - trial
        following = np.minimum(np.maximum(trial + excess * (trial - last) / (last_excess - excess + 1e-300), 0), most)
        go_on = (np.abs(excess) > within) & ((trial < most) | (excess < 0))
        left, last, last_excess, trial = left[go_on], trial[go_on], excess[go_on], following[go_on]
    low, high = np.zeros(len(left)), np.full(len(left), most)
    for _ in range(32):  # bisection, for the few that a corner has kept from settling
        answers[left] = middle = (low + high) / 2
        too_low = implied(middle, left) > middle
        low, high = np.where(too_low, middle, low), np.where(too_low, high, middle)
    return answers
