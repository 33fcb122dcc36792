"""The geometry of a beam's outline and voids. ``x`` is from its left face and ``y`` above its soffit, in inches."""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

Point = tuple[float, float]


class Void(NamedTuple):
    """A circle, or a rectangle with 45° chamfers, whose center is at ``x`` and ``y``."""

    x: float
    y: float
    width: float
    height: float
    top_chamfer: float = 0.0
    bottom_chamfer: float = 0.0
    round: bool = False

    @property
    def left(self) -> float:
        return self.x - self.width / 2

    @property
    def right(self) -> float:
        return self.x + self.width / 2

    @property
    def bottom(self) -> float:
        return self.y - self.height / 2

    @property
    def top(self) -> float:
        return self.y + self.height / 2

    @property
    def levels(self) -> tuple[float, ...]:
        """The heights at which its sides turn."""
        if self.round:
            return self.bottom, self.y, self.top
        return self.bottom, self.bottom + self.bottom_chamfer, self.top - self.top_chamfer, self.top

    def width_at(self, y: float) -> float:
        if not self.bottom < y < self.top:
            return 0.0
        if self.round:
            return 2 * math.sqrt((y - self.bottom) * (self.top - y))
        return self.width - 2 * max(0.0, self.bottom + self.bottom_chamfer - y, y - self.top + self.top_chamfer)

    def corners(self, sides: int = 48) -> list[Point]:
        """Counterclockwise. A circle has this many ``sides``."""
        if self.round:
            angles = (math.tau * n / sides for n in range(sides))
            return [(self.x + self.width / 2 * math.cos(a), self.y + self.width / 2 * math.sin(a)) for a in angles]
        insets = (self.bottom_chamfer, 0.0, 0.0, self.top_chamfer)
        right = [(self.right - inset, y) for inset, y in zip(insets, self.levels)]
        return list(dict.fromkeys([*right, *((2 * self.x - x, y) for x, y in reversed(right))]))


class Strip(NamedTuple):
    """The trapezoid between two successive heights of corners. Each face has its ``x`` at the bottom and the top."""

    bottom: float
    top: float
    left: tuple[float, float]
    right: tuple[float, float]

    def faces(self, y: float) -> tuple[float, float]:
        share = (y - self.bottom) / (self.top - self.bottom)
        left, right = (low + share * (high - low) for low, high in (self.left, self.right))
        return left, right

    def width_at(self, y: float) -> float:
        left, right = self.faces(y)
        return right - left


def sides_of(corners: Sequence[Point]) -> list[tuple[Point, Point]]:
    return list(itertools.pairwise([*corners, corners[0]]))


def faces_between(corners: Sequence[Point], bottom: float, top: float) -> list[tuple[float, float]]:
    """Each side that runs between two successive heights of corners, from the left: its ``x`` at both."""

    def x_at(a: Point, b: Point, y: float) -> float:
        return a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1])

    through = [(a, b) for a, b in sides_of(corners) if min(a[1], b[1]) <= bottom and top <= max(a[1], b[1])]
    return sorted(((x_at(a, b, bottom), x_at(a, b, top)) for a, b in through), key=sum)


def strips_of(corners: Sequence[Point]) -> list[Strip]:
    """From the soffit up, for an outline that is in one piece at every height."""
    heights = itertools.pairwise(sorted({y for _, y in corners}))
    return [Strip(bottom, top, *faces_between(corners, bottom, top)) for bottom, top in heights]


def _turn(a: Point, b: Point, c: Point) -> int:
    """1 if ``c`` is to the left of the line from ``a`` to ``b``, -1 if to its right, and 0 if on it."""
    area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
    return 0 if abs(area) < 1e-9 else 1 if area > 0 else -1


def _on_side(a: Point, b: Point, c: Point) -> bool:
    return not _turn(a, b, c) and min(a, b) <= c <= max(a, b)


def crossing(corners: Sequence[Point]) -> tuple[int, int] | None:
    """The first two sides that cross, touch or double back, each by the index of the corner that it starts from."""
    for (m, (a, b)), (n, (c, d)) in itertools.combinations(enumerate(sides_of(corners)), 2):
        through = _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0
        touches = _on_side(a, b, c) + _on_side(a, b, d) + _on_side(c, d, a) + _on_side(c, d, b)
        neighbors = n - m in (1, len(corners) - 1)
        if through or touches > (2 if neighbors else 0):
            return m, n
    return None
