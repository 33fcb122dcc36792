"""The envelopes of a lane of live load on a ``Beam``, and the position of the load that gives each value."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from adbox_calc.agencies.live_loads import LiveLoad
from adbox_calc.analysis.continuous import Beam, Effect, InfluenceLines, Uniform
from adbox_calc.analysis.moving import Floats, Indices
from adbox_calc.analysis.placing import HAIR, place


class Extreme(NamedTuple):
    """The greatest effect of one sign at each section, with that sign; zero where no load gives it."""

    value: Floats  # share × ((1 + impact) × axles + lane)
    concurrent: Floats  # the shear that goes with a moment, or the moment with a shear, summed in the same way
    axles: Floats  # of the axles or concentrated loads alone, with no impact or share
    lane: Floats  # of the uniform load alone
    governing: Indices  # which of the loads gives it


class Envelopes(NamedTuple):
    M_max: Extreme
    M_min: Extreme
    V_max: Extreme
    V_min: Extreme

    @property
    def values(self) -> Floats:
        """The four envelopes as rows."""
        return np.array([extreme.value for extreme in self])


def _applies(load: LiveLoad, lines: InfluenceLines, sign: int) -> Floats:
    """At each section 1, or 0 where the load is not meant to be used."""
    if not load.over_piers:
        return np.ones(len(lines.x))
    return np.where(lines.under([Uniform(1.0)]) < 0, float(lines.effect == "moment" and sign < 0), 0.0)


def _of_one(lines: InfluenceLines, other: InfluenceLines, load: LiveLoad, sign: int, impact: float) -> Floats:
    """The value, the concurrent effect, the axles and the lane, as rows."""
    applies = _applies(load, lines, sign)
    if not applies.any():
        return np.zeros((4, len(lines.x)))
    loads, locations = place(lines, load, sign)
    lane = lane_beside = np.zeros(len(lines.x))
    if load.lane:
        lengths = lines.lengths_of_sign(sign)
        lane, lane_beside = (load.lane * line.areas(*lengths).sum(axis=1) for line in (lines, other))
    axles = (loads * lines.ordinates(locations)).sum(axis=1)
    # The shear jumps at an axle on the section: the side with more of it is taken.
    left, right = (
        (1 + impact) * (loads * other.ordinates(locations + side)).sum(axis=1) + lane_beside
        for side in (-2 * HAIR, 2 * HAIR)
    )
    concurrent = np.where(abs(left) > abs(right), left, right)
    rows: Floats = applies * np.array(
        [load.share * ((1 + impact) * axles + lane), load.share * concurrent, axles, lane]
    )
    return rows


def extreme(
    beam: Beam, loads: Sequence[LiveLoad], effect: Effect, sign: int, span: int, x: ArrayLike, impact: float = 0.0
) -> Extreme:
    """The greatest ``effect`` with a ``sign`` that any of the ``loads`` gives at the sections ``x`` of a ``span``.

    ``impact`` is a fraction that is added to the axles, and not to the lane load.
    """
    lines, other = beam.lines(effect, span, x), beam.lines("shear" if effect == "moment" else "moment", span, x)
    found = np.array([_of_one(lines, other, load, sign, impact) for load in loads]).round(7) + 0.0
    governing = (sign * found[:, 0]).argmax(axis=0)
    value, concurrent, axles, lane = found[governing, :, np.arange(len(governing))].T
    return Extreme(value, concurrent, axles, lane, governing)


def envelopes(beam: Beam, loads: Sequence[LiveLoad], span: int, x: ArrayLike, impact: float = 0.0) -> Envelopes:
    """All four envelopes; the arguments are those of ``extreme``."""
    effects: tuple[Effect, ...] = ("moment", "shear")
    return Envelopes(*(extreme(beam, loads, effect, sign, span, x, impact) for effect in effects for sign in (1, -1)))


class Axle(NamedTuple):
    """An axle, or a concentrated load, that is counted. Its ``number`` is from 1 at the front."""

    number: int
    P: float
    at: float


class Position(NamedTuple):
    """A ``load`` where it does the most on one influence ``line``, and what the search ``found`` there."""

    line: InfluenceLines
    load: LiveLoad
    axles: tuple[Axle, ...]
    lanes: tuple[Uniform, ...]
    found: Extreme


def _lanes(line: InfluenceLines, w: float, sign: int) -> tuple[Uniform, ...]:
    """The loaded lengths, each within one span."""
    lanes = list[Uniform]()
    starts, ends = line.lengths_of_sign(sign)
    for start, end in zip(starts[0].tolist(), ends[0].tolist()):
        if lanes and lanes[-1].end == start and start not in line.beam.supports:
            lanes[-1] = lanes[-1]._replace(end=end)
        elif end > start:
            lanes.append(Uniform(w, start, end))
    return tuple(lane for lane in lanes if abs(line.under([lane])[0]) > 1e-7)


def position(
    beam: Beam, loads: Sequence[LiveLoad], effect: Effect, sign: int, span: int, x: float, impact: float = 0.0
) -> Position:
    """The position behind one value of an envelope; the arguments are those of ``extreme``, for one section."""
    found, line = extreme(beam, loads, effect, sign, span, x, impact), beam.lines(effect, span, x)
    load = loads[found.governing[0]]
    if not found.value[0]:
        return Position(line, load, (), (), found)
    placed = place(line, load, sign)
    listed = enumerate(zip(placed.loads[0].tolist(), placed.locations[0].tolist()), 1)
    axles = tuple(Axle(number, P, at) for number, (P, at) in listed if P)
    return Position(line, load, axles, _lanes(line, load.lane, sign) if load.lane else (), found)
