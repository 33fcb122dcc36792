"""A beam of any number of spans on rigid supports, and its influence lines. All values are in kip and inch.

Every location is from the first bearing, and spans count from 0. Sagging moment is positive, and so is
the shear just right of the first bearing.

The moments over the piers are the redundants. The stiffness is constant between its changes, so each
influence line is a run of cubics, and its ordinates and areas are exact.
"""

import itertools
from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from adbox_calc.analysis.moving import Floats, Indices

Effect: TypeAlias = Literal["moment", "shear"]
_TAPER_STEPS = 16  # in each tapered length
_LANE_STEPS = 40  # in each span, to find where a line changes sign


class Stiffness(NamedTuple):
    """The ``EI`` of the beam, from the end of the entry before ``until`` this location. Only ratios matter."""

    until: float
    EI: float


def tapered(locations: Sequence[float], EI: Sequence[float]) -> list[Stiffness]:
    """Short steps for a stiffness known at some ``locations``, in order, between which the depth varies linearly."""
    steps = [Stiffness(locations[0], EI[0])]
    for (start, first), (end, last) in itertools.pairwise(zip(locations, EI, strict=True)):
        edges = np.linspace(start, end, 2 if first == last else _TAPER_STEPS + 1)
        roots = np.interp((edges[:-1] + edges[1:]) / 2, (start, end), np.cbrt([first, last]))
        steps += [Stiffness(float(until), float(root**3)) for until, root in zip(edges[1:], roots)]
    return steps


class Uniform(NamedTuple):
    """A load ``w`` on each inch from ``start`` to ``end``; without those, on the whole beam."""

    w: float
    start: float = 0.0
    end: float = np.inf


class Point(NamedTuple):
    """A load ``P`` at a location."""

    P: float
    at: float


class Beam:
    """The ``spans`` in one stage of construction, with their ``stiffness`` then; constant if none is given.

    The last entry of the stiffness runs to the end. Spans that are not yet ``continuous`` are simple ones.
    """

    def __init__(self, spans: Sequence[float], stiffness: Sequence[Stiffness] = (), continuous: bool = True) -> None:
        ends, EI = np.array(stiffness or [Stiffness(0.0, 1.0)], float).T
        if not len(spans) or min(spans) <= 0 or EI.min() <= 0 or (np.diff(ends) < 0).any():
            raise ValueError("a beam needs spans and stiffnesses above zero, and its stiffness in order along it")
        self.spans = tuple(spans)
        self.supports: Floats = np.cumsum([0.0, *spans]).round(6)
        self.length = float(self.supports[-1])
        # The beam in pieces, each within one span and of one stiffness.
        self.edges: Floats = np.union1d(self.supports, ends.round(6).clip(0, self.length))
        middles = (self.edges[:-1] + self.edges[1:]) / 2
        self._span_of_piece = self.span_at(middles)
        self._support_moments = np.zeros((len(self.supports), len(middles), 4))
        if continuous and len(spans) > 1:
            self._support_moments[1:-1] = self._pier_moments(EI[ends[:-1].searchsorted(middles)] / EI.max())

    def span_at(self, x: ArrayLike) -> Indices:
        """The span of each location. A pier belongs to the span on its right."""
        return self.supports[1:-1].searchsorted(np.asarray(x, float), "right")

    def _pier_moments(self, EI: Floats) -> Floats:
        """For each pier and each piece, the cubic that gives the pier's moment from the location of a unit load."""
        count = len(self.supports)
        flexibility, deflections = np.zeros((count, count)), np.zeros_like(self._support_moments)
        for span, (start, end) in enumerate(itertools.pairwise(self.supports)):
            pieces, L = np.flatnonzero(self._span_of_piece == span), end - start
            a, h = self.edges[pieces] - start, np.diff(self.edges)[pieces]
            # A unit moment at either end bends the simple span. By Maxwell's theorem, its deflection
            # at a point is the rotation of that end under a unit load there.
            for support, moment, rise in ((span, 1 - a / L, -1 / L), (span + 1, a / L, 1 / L)):
                square, cube = -moment / (2 * EI[pieces]), -rise / (6 * EI[pieces])
                slope = np.cumsum([0, *(2 * square * h + 3 * cube * h**2)])
                sag = np.cumsum([0, *(slope[:-1] * h + square * h**2 + cube * h**3)])
                turn = -sag[-1] / L  # about the left end, which brings the right end back to its support
                deflections[support, pieces] = np.column_stack([sag[:-1] + turn * a, slope[:-1] + turn, square, cube])
                flexibility[span, support] += turn
                flexibility[span + 1, support] -= slope[-1] + turn
        moments: Floats = -np.tensordot(np.linalg.inv(flexibility[1:-1, 1:-1]), deflections[1:-1], 1)
        return moments

    def lines(self, effect: Effect, span: int, x: ArrayLike) -> "InfluenceLines":
        """The influence lines of "moment" or "shear" at the sections ``x``, which all lie in one ``span``."""
        start, end = self.supports[span], self.supports[span + 1]
        sections, L = np.atleast_1d(np.asarray(x, float)), end - start
        if not 0 <= span < len(self.spans) or sections.min() < start - 1e-5 or sections.max() > end + 1e-5:
            raise ValueError(f"sections from {sections.min()} to {sections.max()} in are not all in span {span}")
        sections = sections.clip(start, end)
        left, right = self._support_moments[span : span + 2]
        # The shear at the left end of the span: that of the end moments, and the reaction of a simple span.
        shear, here = (right - left) / L, self._span_of_piece == span
        shear[here, 0] += (end - self.edges[:-1][here]) / L
        shear[here, 1] -= 1 / L
        if effect == "shear":
            return InfluenceLines(self, effect, span, sections, np.broadcast_to(shear, (len(sections), *shear.shape)))
        return InfluenceLines(self, effect, span, sections, left + np.multiply.outer(sections - start, shear))

    def effects(self, loads: Sequence[Uniform | Point], span: int, x: ArrayLike) -> tuple[Floats, Floats]:
        """The moment and the shear of fixed ``loads`` at the sections ``x`` of one ``span``."""
        return self.lines("moment", span, x).under(loads), self.lines("shear", span, x).under(loads)


class InfluenceLines:
    """Made by ``Beam.lines``: a line for each section. An array of locations has a row for each, or one for all."""

    def __init__(self, beam: Beam, effect: Effect, span: int, x: Floats, cubics: Floats) -> None:
        """The ``cubics`` leave out a load between the left support of the span and the section."""
        self.beam, self.effect, self.span, self.x = beam, effect, span, x
        self._start = beam.supports[span]
        self._cubics = np.moveaxis(cubics, 2, 0).reshape(4, -1)
        integrals = (cubics * np.diff(beam.edges)[:, None] ** np.arange(1, 5) / np.arange(1, 5)).sum(axis=2)
        self._area_before = (integrals.cumsum(axis=1) - integrals).ravel()

    def _find(self, p: Floats) -> tuple[Floats, Indices, Floats]:
        """The sections, shaped to suit ``p``; the cubic of each location; and how far into its piece that is."""
        edges, shape = self.beam.edges, (-1, *[1] * (p.ndim - 1))
        piece = edges[1:-1].searchsorted(p, "right")
        first_piece = np.arange(len(self.x)) * (len(edges) - 1)
        return self.x.reshape(shape), first_piece.reshape(shape) + piece, p - edges[piece]

    def ordinates(self, locations: ArrayLike) -> Floats:
        """The effect of a unit load at each location: none off the beam. A load at the section is beyond it."""
        p = np.atleast_2d(np.asarray(locations, float))
        x, cubic, t = self._find(p)
        c0, c1, c2, c3 = self._cubics.take(cubic, axis=1)
        behind = (p >= self._start) & (p < x)
        line = c0 + t * (c1 + t * (c2 + t * c3)) - (behind if self.effect == "shear" else behind * (x - p))
        found: Floats = line * ((p >= 0) & (p < self.beam.length))
        return found

    def _area_to(self, locations: ArrayLike) -> Floats:
        p = np.atleast_2d(np.asarray(locations, float)).clip(0, self.beam.length)
        x, cubic, t = self._find(p)
        c0, c1, c2, c3 = self._cubics.take(cubic, axis=1)
        behind = p.clip(self._start, x) - self._start
        if self.effect == "moment":
            behind = behind * (x - self._start - behind / 2)
        area: Floats = self._area_before[cubic] + t * (c0 + t * (c1 / 2 + t * (c2 / 3 + t * c3 / 4))) - behind
        return area

    def areas(self, starts: ArrayLike, ends: ArrayLike) -> Floats:
        """The area under the line from each of the ``starts`` to its end."""
        return self._area_to(ends) - self._area_to(starts)

    def under(self, loads: Sequence[Uniform | Point]) -> Floats:
        """The effect of fixed ``loads`` at each section. A point load over a support goes straight into it."""
        total = np.zeros(len(self.x))
        for load in loads:
            if isinstance(load, Uniform):
                total += load.w * self.areas(load.start, load.end)[:, 0]
            elif abs(self.beam.supports - load.at).min() > 1e-5:
                total += load.P * self.ordinates(load.at)[:, 0]
        return total.round(8) + 0.0

    def lengths_of_sign(self, sign: int) -> tuple[Floats, Floats]:
        """The starts and the ends of short lengths, some empty, that cover all of each line that has this ``sign``."""
        supports, hair = self.beam.supports, 1e-5
        grid = np.append(np.linspace(supports[:-1], supports[1:], _LANE_STEPS, endpoint=False), supports[-1])
        stops = np.sort(np.column_stack([np.tile(grid, (len(self.x), 1)), self.x]))
        starts, ends = stops[:, :-1], stops[:, 1:]
        # Just inside each length, since a line is nil at a support and jumps at its section.
        first, last = sign * self.ordinates(starts + hair), sign * self.ordinates(ends - hair)
        crosses = first * last < 0
        zero = starts + (ends - starts) * np.divide(first, first - last, out=np.zeros_like(first), where=crosses)
        return np.where(first > 0, starts, zero), np.where(last > 0, ends, np.where(crosses | (first <= 0), zero, ends))
