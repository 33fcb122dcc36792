"""Dimensions as plans give them: in feet and inches, and every one shown however short it is.

All places here are in inches of paper, on axes that span the page.
"""

import functools
import itertools
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from adbox_calc.book.drafting import SMALL
from adbox_calc.publish.figures import GREY, PAGE_WIDTH

LINE = 0.125  # the height of a line of text
_LEADER = 0.1  # from a dimension line to a label that was moved aside


def inches(length: float) -> str:
    """Such as 6 1/2", to the nearest sixteenth."""
    whole, sixteenths = divmod(round(16 * length), 16)
    return f'{whole} {Fraction(sixteenths, 16)}"' if sixteenths else f'{whole}"'


def feet_and_inches(length: float) -> str:
    """A ``length`` in inches as 12'-6 1/2", to the nearest sixteenth."""
    feet, sixteenths = divmod(round(16 * abs(length)), 16 * 12)
    sign = "−" if length < 0 and (feet or sixteenths) else ""
    return f"{sign}{feet}'-{inches(sixteenths / 16)}"


@functools.lru_cache(1024)
def _width(label: str) -> float:
    """With a space at each side."""
    font = FontProperties(family=["DejaVu Sans"], size=SMALL)
    widths = [text_to_path.get_text_width_height_descent(line, font, False)[0] for line in label.split("\n")]
    return float(max(widths) + SMALL) / 72


def _height(label: str) -> float:
    return LINE * len(label.split("\n"))


def _spread(wanted: Sequence[float], widths: Sequence[float]) -> list[float]:
    """Centers as near the ``wanted`` ones as the page allows, with no two labels touching."""
    packed = np.cumsum(widths) - np.array(widths) / 2
    # Neighbors that would cross move as one group, by the mean of what each of them wants.
    groups: list[list[float]] = []
    for shift in wanted - packed:
        groups.append([shift])
        while len(groups) > 1 and np.mean(groups[-2]) > np.mean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    shifts = [np.clip(np.mean(group), 0, PAGE_WIDTH - sum(widths)) for group in groups for _ in group]
    return [float(center) for center in packed + shifts]


class Labels(NamedTuple):
    """A row of labels, each of a point along it. They move aside for room, and turn ``upright`` if they must."""

    points: Sequence[float]
    words: Sequence[str]
    centers: Sequence[float]
    upright: bool

    @classmethod
    def of(cls, points: Sequence[float], words: Sequence[str]) -> "Labels":
        """The ``points`` run from left to right."""
        upright = sum(map(_width, words)) > 0.95 * PAGE_WIDTH
        widths = [_height(label) if upright else _width(label) for label in words]
        return cls(points, words, _spread(points, widths), upright)

    @property
    def _gap(self) -> float:
        moved = max((abs(point - center) for point, center in zip(self.points, self.centers)), default=0)
        return 0.03 if moved < 0.01 else _LEADER + 0.06 * moved

    @property
    def height(self) -> float:
        return self._gap + max(map(_width if self.upright else _height, self.words), default=0)

    def draw(self, axes: Axes, y: float, below: bool = False) -> None:
        """Above the level ``y``, or ``below`` it."""
        edge = y - self._gap if below else y + self._gap
        if self._gap >= _LEADER:
            across = [x for pair in zip(self.points, self.centers) for x in (*pair, np.nan)]
            axes.plot(across, [y, edge, np.nan] * len(self.points), color=GREY, lw=0.4)
        side, turn = "top" if below else "bottom", 90 if self.upright else 0
        for center, label in zip(self.centers, self.words):
            axes.text(center, edge, label, size=SMALL, ha="center", va=side, rotation=turn, linespacing=1.1)


class Run(NamedTuple):
    """A dimension line with a tick at each of its ``stops``, and a label for each gap between them."""

    stops: Sequence[float]
    labels: Labels

    @classmethod
    def of(cls, stops: Sequence[float], words: Sequence[str]) -> "Run":
        return cls(stops, Labels.of([(a + b) / 2 for a, b in itertools.pairwise(stops)], words))

    @classmethod
    def noted(cls, start: float, end: float, note: str) -> "Run":
        """One dimension, whose ``note`` may be much longer than it, and so begins where it begins."""
        center = _spread([start + _width(note) / 2], [_width(note)])
        return cls([start, end], Labels(center, [note], center, upright=False))

    @property
    def height(self) -> float:
        return self.labels.height + 0.06

    def draw(self, axes: Axes, y: float, below: bool = False, color: str = GREY) -> None:
        axes.plot(self.stops, [y] * len(self.stops), color=color, lw=0.6, marker="|", ms=5, mew=0.7)
        self.labels.draw(axes, y, below)
