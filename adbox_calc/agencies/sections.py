"""The outline of a beam, from the tables of standard sections or from the file."""

import csv
import functools
import itertools
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from adbox_calc.agencies.shapes import Point, Strip, Void, strips_of

_HAIR = 1e-9  # in; keeps a cut on one side of a step in the outline
_CUTS = 40  # between two heights at which a side turns


class Outline(NamedTuple):
    """Inch units. A solid beam has no flanges or webs; a property left as None comes from the outline.

    A plain box is a rectangle with walls. A drawn one has ``corners`` and ``voids``, and its walls are those that
    would be left if the outline and each void were the rectangle that encloses it.
    """

    width: float
    height: float
    top_flange: float = 0.0
    bottom_flange: float = 0.0
    end_web: float = 0.0
    chamfer: float = 0.0
    area: float | None = None
    inertia: float | None = None
    centroid_height: float | None = None
    bottom_modulus: float | None = None
    key_depth: float = 0.0  # how far each keyway cuts into its end web; 0 where that is not known
    basis: str = "input"
    inner_webs: tuple[tuple[float, float], ...] = ()  # center from the left face, and width
    source: str = "input"
    corners: tuple[Point, ...] = ()
    voids: tuple[Void, ...] = ()  # from the left

    @property
    def solid(self) -> bool:
        return not self.end_web

    @property
    def webs(self) -> list[tuple[float, float]]:
        """Every web, left to right: its center and its width."""
        left = right = self.end_web
        if self.voids:
            left, right = self.voids[0].left, self.width - self.voids[-1].right
        return [(left / 2, left), *self.inner_webs, (self.width - right / 2, right)]

    @property
    def strips(self) -> list[Strip]:
        return _strips(self.corners or rectangle(self.width, self.height))

    def faces(self, y: float) -> tuple[float, float]:
        """The left and the right face at a height within the beam; at a step, those above it."""
        return next(strip for strip in reversed(self.strips) if strip.bottom <= y).faces(y)

    def concrete_at(self, y: float) -> list[tuple[float, float]]:
        """Where each stretch of concrete starts and ends, from the left, at the height ``y`` of a drawn outline."""
        left, right = self.faces(y)
        cut = [(void.x, width / 2) for void in self.voids if (width := void.width_at(y))]
        edges = [left, *(edge for x, half in cut for edge in (x - half, x + half)), right]
        return list(zip(edges[::2], edges[1::2]))


def rectangle(width: float, height: float) -> tuple[Point, ...]:
    return (0.0, 0.0), (width, 0.0), (width, height), (0.0, height)


def rings(outline: Outline) -> list[list[Point]]:
    """The corners of the outside, and then of each void."""
    if outline.corners:
        return [list(outline.corners), *(void.corners() for void in outline.voids)]
    found = [list(rectangle(outline.width, outline.height))]
    low, high = outline.bottom_flange, outline.height - outline.top_flange
    cells = [] if outline.solid else list(itertools.pairwise(outline.webs))
    for n, ((at, width), (next_at, next_width)) in enumerate(cells):
        a, b = at + width / 2, next_at - next_width / 2
        c, d = outline.chamfer * (n == 0), outline.chamfer * (n == len(cells) - 1)
        right = [(b - d, low), (b, low + d), (b, high - d), (b - d, high)]
        found.append([*right, (a + c, high), (a, high - c), (a, low + c), (a + c, low)])
    return found


_strips = functools.lru_cache(maxsize=256)(strips_of)


@functools.lru_cache(maxsize=256)
def widths_of(outline: Outline) -> tuple[tuple[float, float], ...]:
    """Close cuts through a drawn outline, from the top down: the height of each, and its width of concrete."""
    turns = {y for _, y in outline.corners} | {y for void in outline.voids for y in void.levels}
    # The cuts crowd toward each turn, as a round void opens fastest there.
    shares = [(1 - math.cos(math.pi * n / _CUTS)) / 2 for n in range(_CUTS + 1)]
    heights = [
        top - _HAIR - share * (top - bottom - 2 * _HAIR)
        for top, bottom in itertools.pairwise(sorted({round(y, 7) for y in turns}, reverse=True))
        for share in shares
    ]
    return tuple((y, sum(end - start for start, end in outline.concrete_at(y))) for y in heights)


def drawn(corners: Sequence[Point], voids: Sequence[Void]) -> Outline:
    """The outline with these ``corners``, whose left face and soffit are at zero, and these ``voids``."""
    width, height = max(x for x, _ in corners), max(y for _, y in corners)
    outline, voids = Outline(width, height, corners=tuple(corners)), tuple(sorted(voids))
    if not voids:
        return outline
    return outline._replace(
        top_flange=height - max(void.top for void in voids),
        bottom_flange=min(void.bottom for void in voids),
        end_web=min(voids[0].left, width - voids[-1].right),
        inner_webs=tuple(((a.right + b.left) / 2, b.left - a.right) for a, b in itertools.pairwise(voids)),
        voids=voids,
    )


def _rows(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((Path(__file__).parent / "data" / name).read_text("utf-8").splitlines()))


def _plain_box(row: dict[str, str]) -> Outline:
    sizes: dict[str, Any] = {name: float(row[name] or 0) for name in Outline._fields if name in row and name != "basis"}
    return Outline(**sizes, basis=row["basis"], source=f"{row['agency']} {row['standard']}")


def _drawn_section(row: dict[str, str]) -> Outline:
    def entries(column: str) -> list[list[float]]:
        return [[float(word) for word in entry.split()] for entry in row[column].split(";") if entry]

    side = entries("right_side")
    center = max(x for x, _ in side)
    corners = [(center + x, y) for x, y in side] + [(center - x, y) for x, y in reversed(side)]
    voids = [Void(center + x, y, size, size, round=True) for x, y, size in entries("round_voids")]
    voids += [Void(center, y, width, height, top, bottom) for y, width, height, top, bottom in entries("box_void")]
    return drawn(corners, voids)._replace(basis=f"{row['status']} ({row['source']})", source=row["family"])


STANDARD = {(row["standard"], row["name"]): _plain_box(row) for row in _rows("sections.csv")}
DRAWINGS = tuple(dict.fromkeys(standard for standard, _ in STANDARD))  # the first is the default
DRAWN = {row["name"]: _drawn_section(row) for row in _rows("outlines.csv")}  # a name alone says which
