"""Where axles and concentrated loads do the most on a set of influence lines.

The effect of a rigid train is smooth in its position, except where an axle passes the section or an end of
the beam. Those positions are all tried. The smooth peaks are found on a grid, and then closed in on.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from adbox_calc.agencies.live_loads import LiveLoad
from adbox_calc.analysis.continuous import InfluenceLines
from adbox_calc.analysis.moving import Floats

HAIR = 1e-8  # in: an axle on the section stands this far to the side on which it adds to the shear
_STEPS = 24  # of the grid, in the shortest span
_CLOSER = np.linspace(-0.75, 0.75, 7)  # steps to either side of a peak; each round makes them four times finer
_ROUNDS = 3
_PEAKS = 3  # the highest peaks of the grid that are closed in on
_PEAKS_OF_A_PAIR = 8  # more, since the highest may be too near each other or too far apart


class Placed(NamedTuple):
    """A row for each section: the load and the location of each axle. One that is left off has no load."""

    loads: Floats
    locations: Floats


class _Trials(NamedTuple):
    """Positions of a train. ``locations`` is by section, position and axle; ``effects`` by section and position."""

    locations: Floats
    effects: Floats


class _Search:
    """The greatest effect of one ``sign``, which it counts as positive."""

    def __init__(self, lines: InfluenceLines, sign: int, skip_relieving: bool) -> None:
        self.lines, self.sign, self.skip_relieving = lines, sign, skip_relieving
        self.rows = np.arange(len(lines.x))

    def _effects(self, loads: Floats, locations: Floats) -> Floats:
        ordinates = self.sign * self.lines.ordinates(locations)
        effects: Floats = (ordinates.clip(0) if self.skip_relieving else ordinates) @ loads
        return effects

    def peaks(self, loads: Floats, offsets: Floats, count: int = _PEAKS) -> _Trials:
        """The positions at which a rigid train may do the most. Its axles stand at ``offsets`` from a point."""
        beam, rows = self.lines.beam, self.rows[:, None]
        low, high = -offsets.max(), beam.length - offsets.min()
        grid, step = np.linspace(low, high, int((high - low) / min(beam.spans) * _STEPS) + 2, retstep=True)
        effects = self._effects(loads, (grid[:, None] + offsets)[None])
        beside = np.pad(effects, ((0, 0), (1, 1)), constant_values=-np.inf)
        at_peaks = np.where((effects >= beside[:, :-2]) & (effects >= beside[:, 2:]), effects, -np.inf)
        best = grid[np.argsort(-at_peaks, kind="stable")[:, :count]]
        for finer in 4.0 ** np.arange(_ROUNDS):
            closer = _CLOSER * step / finer
            best = best + closer[self._effects(loads, (best[..., None] + closer)[..., None] + offsets).argmax(axis=2)]
        corners = np.column_stack(np.broadcast_arrays(self.lines.x + self.sign * HAIR, -HAIR, beam.length + HAIR))
        on_corners = (corners[..., None] - offsets).reshape(len(rows), -1)
        locations = np.hstack([on_corners, best])[..., None] + offsets
        return _Trials(locations, self._effects(loads, locations))

    @staticmethod
    def pairs(first: _Trials, second: _Trials, allowed: NDArray[np.bool_]) -> _Trials:
        """The best of the pairs of positions that are ``allowed``, which is by section, first and second."""
        effects = np.where(allowed, first.effects[:, :, None] + second.effects[:, None, :], -np.inf)
        rows, effects = np.arange(len(effects)), effects.reshape(len(effects), -1)
        one, other = np.divmod(effects.argmax(axis=1), second.effects.shape[1])
        locations = np.hstack([first.locations[rows, one], second.locations[rows, other]])
        return _Trials(locations[:, None], effects.max(axis=1, keepdims=True))

    def best(self, loads: Floats, trials: list[_Trials]) -> Placed:
        effects = np.hstack([trial.effects for trial in trials])
        # Rounded, so that of two positions that tie the first is taken, whatever the last bit of a sum.
        locations = np.hstack([trial.locations for trial in trials])[self.rows, effects.round(7).argmax(axis=1)]
        counted = (locations >= 0) & (locations <= self.lines.beam.length) & (effects.max(axis=1) > 1e-6)[:, None]
        if self.skip_relieving:
            counted &= self.sign * self.lines.ordinates(locations) > 0
        return Placed(loads * counted, locations)


def _vehicle_trials(search: _Search, load: LiveLoad, loads: Floats, positions: Floats) -> Iterator[_Trials]:
    """A variable spacing is at one of its limits, or else the axles on each side of it are at a peak of their own."""
    for way in (1, -1):
        yield search.peaks(loads, way * positions)
        if load.gap:
            split, more = load.gap
            if np.isfinite(more):
                yield search.peaks(loads, way * (positions + more * (np.arange(len(loads)) >= split)))
            front = search.peaks(loads[:split], way * positions[:split], _PEAKS_OF_A_PAIR)
            rear = search.peaks(loads[split:], way * positions[split:], _PEAKS_OF_A_PAIR)
            spacing = way * (rear.locations[:, None, :, 0] - front.locations[:, :, None, -1])
            growth = spacing - (positions[split] - positions[split - 1])
            yield search.pairs(front, rear, (growth >= 0) & (growth <= more))


def place(lines: InfluenceLines, load: LiveLoad, sign: int) -> Placed:
    """The axles of a ``load``, or its concentrated loads, where they give the most effect of this ``sign``."""
    if load.vehicle:
        search, loads = _Search(lines, sign, load.skip_relieving), np.array(load.vehicle.loads)
        return search.best(loads, list(_vehicle_trials(search, load, loads, np.array(load.vehicle.positions))))
    search = _Search(lines, sign, skip_relieving=True)
    P = np.array([load.moment_load if lines.effect == "moment" else load.shear_load])
    one = search.peaks(P, np.zeros(1), _PEAKS_OF_A_PAIR)
    if lines.effect == "shear" or sign > 0 or len(lines.beam.spans) == 1:
        return search.best(P, [one])
    spans = lines.beam.span_at(one.locations[..., 0])
    return search.best(np.tile(P, 2), [search.pairs(one, one, spans[:, :, None] < spans[:, None, :])])
