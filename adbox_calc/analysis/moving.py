"""Exact effects of a train of axles on a simple span. Nothing here steps the vehicle along.

An influence line is straight between the section and the supports, so the greatest moment or shear at a
section has an axle on it. The tables below try every axle there, in both directions of travel.
"""

import functools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from adbox_calc.agencies.vehicles import Vehicle

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]


class AxlePosition(NamedTuple):
    """Which axle stands at the section, counted from 0. Unless reversed, later axles lie beyond it."""

    axle: int
    reverse: bool


class Peak(NamedTuple):
    """The absolute maximum moment, and its distance from the nearer bearing."""

    moment: float
    x: float
    position: AxlePosition


def absolute_maximum(vehicle: Vehicle, span: float, lane: float = 0.0) -> Peak:
    """The greatest moment anywhere on the span, with a uniform ``lane`` load if one is given.

    For each run of axles that could be on the span, the moment under one of them is a parabola in its
    position. A run that is not what really stands there gives too little, so the greatest is the true one.
    """
    loads, places = vehicle.loads, vehicle.positions
    count = len(loads)
    best, best_x, best_axle = -1.0, 0.0, 0
    for first in range(count):
        weight = first_moment = 0.0
        for last in range(first, count):
            if places[last] - places[first] > span:
                break
            weight += loads[last]
            first_moment += loads[last] * places[last]
            if first and last + 1 < count and places[last + 1] - places[first - 1] < span:
                continue  # its neighbors cannot both be off the span
            curvature = weight / span + lane / 2
            center = first_moment / weight
            behind = behind_moment = 0.0
            for axle in range(first, last + 1):
                at = places[axle]
                x = (span + (at - center) * weight / span / curvature) / 2
                moment = curvature * x * x - (behind * at - behind_moment)
                if moment > best:
                    best, best_x, best_axle = moment, x, axle
                behind += loads[axle]
                behind_moment += loads[axle] * at
    return Peak(best, min(best_x, span - best_x), AxlePosition(best_axle, best_x > span / 2))


class _Ramps(NamedTuple):
    """For each position, the load that stands each distance behind the section and beyond it."""

    distances: Floats
    behind: Floats
    beyond: Floats


@functools.lru_cache(maxsize=256)
def _ramps(vehicles: tuple[Vehicle, ...]) -> _Ramps:
    offsets = [np.round(np.subtract.outer(v.positions, v.positions), 6).T for v in vehicles]
    distances = np.unique(np.abs(np.concatenate([table.ravel() for table in offsets])))
    behind, beyond = list[Floats](), list[Floats]()
    for vehicle, table in zip(vehicles, offsets):
        for facing in (table, -table):
            rows, columns = np.indices(facing.shape)
            where = rows, np.searchsorted(distances, np.abs(facing))
            for side, chosen in ((behind, facing < 0), (beyond, facing >= 0)):
                side.append(np.zeros((len(facing), len(distances))))
                np.add.at(side[-1], where, np.array(vehicle.loads)[columns] * chosen)
    return _Ramps(distances, np.vstack(behind), np.vstack(beyond))


class Traffic:
    """Several vehicles at once. Each has a run of rows: its axles forwards, then reversed."""

    def __init__(self, vehicles: Sequence[Vehicle]) -> None:
        self.vehicles = tuple(vehicles)
        counts = [2 * len(vehicle.loads) for vehicle in vehicles]
        self.first_row = np.cumsum([0, *counts[:-1]])
        self.owner = np.repeat(np.arange(len(counts)), counts)
        # The standard vehicles share most of their spacings, and so share one table.
        shared = next((n for n, v in enumerate(vehicles) if v.group == "custom"), len(counts))
        groups = [self.vehicles[:shared], *((vehicle,) for vehicle in self.vehicles[shared:])]
        self._tables = [_ramps(group) for group in groups if group]

    def effects(self, span: float, x: Floats) -> tuple[Floats, Floats]:
        """Moment and shear, a row for each position and a column for each section."""
        rest = span - x
        behind, beyond = np.empty((2, len(self.owner), len(x)))
        row = 0
        for distances, loads_behind, loads_beyond in self._tables:
            reach, rows = distances.searchsorted(span, "right"), slice(row, row + len(loads_behind))
            gaps = distances[:reach, None]
            # The moments of those loads about the two bearings.
            np.matmul(loads_behind[:, :reach], np.maximum(x - gaps, 0), out=behind[rows])
            np.matmul(loads_beyond[:, :reach], np.maximum(rest - gaps, 0), out=beyond[rows])
            row = rows.stop
        shear = (beyond - behind) / span
        return shear * x + behind, shear

    def greatest(self, effect: Floats) -> Floats:
        """The envelope: a row for each vehicle."""
        envelope: Floats = np.maximum.reduceat(effect, self.first_row)
        return envelope

    def for_shear(self, moment: Floats, shear: Floats) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
        """Which positions have the most shear at each section, and which give up shear for more moment.

        More shear or more moment only lowers a resistance, so no other position can govern.
        """

        def best(effect: Floats, among: NDArray[np.bool_] | None = None) -> Floats:
            return self.greatest(effect if among is None else np.where(among, effect, -np.inf)).take(self.owner, axis=0)

        most_shear = shear >= best(shear) - 1e-9
        moment_then, shear_then = best(moment, most_shear), best(shear, moment >= best(moment))
        return most_shear & (moment >= moment_then), (moment > moment_then + 1e-9) & (shear >= shear_then)

    def position(self, row: int) -> AxlePosition:
        owner = self.owner[row]
        reverse, axle = divmod(int(row - self.first_row[owner]), len(self.vehicles[owner].loads))
        return AxlePosition(axle, bool(reverse))


@functools.lru_cache(maxsize=64)
def traffic(vehicles: tuple[Vehicle, ...]) -> Traffic:
    """The tables hold axle geometry only, so one serves every span."""
    return Traffic(vehicles)


def worst_position(vehicle: Vehicle, span: float, x: float, for_shear: bool = False) -> AxlePosition:
    """The position with the most moment at ``x``; or with the most shear, and then the most moment."""
    alone = traffic((vehicle,))
    moment, shear = (effect[:, 0].round(8) for effect in alone.effects(span, np.array([float(x)])))
    order = np.lexsort((-moment, -shear)) if for_shear else np.lexsort((-shear, -moment))
    return alone.position(int(order[0]))
