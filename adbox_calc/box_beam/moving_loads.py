"""Many sections of a beam under many vehicles at once, on arrays: the trials of the search."""

import functools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import AxlePosition, Floats, Indices, traffic
from adbox_calc.analysis.search import Curves
from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.check import Check
from adbox_calc.box_beam.dead_load import dead_effects
from adbox_calc.box_beam.loaded_section import LoadedSection, lane_effects
from adbox_calc.box_beam.member import Member
from adbox_calc.formulas.mbe.rating import rating_factor
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.units import Value
from adbox_calc.rating.loads import Case, LoadFactors

# Shares of the span, from each bearing. Only a long vehicle has its greatest moment far from the center.
_MIDDLE_HALF = np.concatenate([np.linspace(0.25, 0.4, 30, endpoint=False), np.linspace(0.4, 0.5, 101)])


class MomentTrials(NamedTuple):
    """Each vehicle where it gives the most moment: a row for each case and a column for each station."""

    at: LoadedSection
    shape: tuple[int, int]

    def curves(self, check: Check) -> Curves:
        rf, floor = check.rating_factor(self.at.sheet, self.at), check.floor(self.at)
        zeros = np.zeros(self.shape)
        return Curves(self.at.station, rf + zeros, None if floor is None else floor + zeros)


class ShearTrials(NamedTuple):
    """Each position of each vehicle that could govern at each station, in one long list."""

    at: LoadedSection
    stations: Station
    cases: int
    cell: Indices  # of each trial, in a table with a row for each case and a column for each station
    position: Indices  # of each trial, as a row of the traffic's tables
    most_shear: Value

    def factors(self, check: Check) -> Floats:
        """A section that fails under dead load has no true factor; the position with the most shear stands for it."""
        rf = check.rating_factor(self.at.sheet, self.at)
        return np.where((rf < 0) & ~self.most_shear, np.inf, rf)

    def _least(self, values: Floats) -> Floats:
        least = np.full(self.cases * len(self.stations.x), np.inf)
        np.minimum.at(least, self.cell, values)
        return least.reshape(self.cases, -1)

    def curves(self, check: Check) -> Curves:
        rf, floor = self.factors(check), check.floor(self.at)
        return Curves(self.stations, self._least(rf), None if floor is None else self._least(floor))


class MovingLoads:
    """The ``cases`` of one ``member``, as arrays."""

    def __init__(self, member: Member, cases: Sequence[Case]) -> None:
        self.member, self.cases, self._L = member, cases, member.beam.L
        vehicles = {id(case.load.vehicle): case.load.vehicle for case in cases}
        self._traffic = traffic(tuple(vehicles.values()))
        self._vehicle = np.array([list(vehicles).index(id(case.load.vehicle)) for case in cases])
        self._factors = np.array([case.factors for case in cases], float).T

    def _axle_effects(self, stations: Station) -> tuple[Floats, Floats, Indices]:
        """Moment and shear of every position, and each station's column in them: mirror images share one."""
        columns: dict[float, int] = {}
        column = np.array([columns.setdefault(x, len(columns)) for x in stations.x.tolist()])
        return *self._traffic.effects(self._L, np.array(list(columns))), column

    def _loaded(self, stations: Station, case: Indices, M_axles: Floats, V_axles: Floats | None) -> LoadedSection:
        member, factors = self.member, LoadFactors(*self._factors[:, case])
        sheet = member.beam.along_span(SILENT)
        dead = dead_effects(sheet, member.loads, self._L, stations, V_axles is not None)
        lane = lane_effects(sheet, member, stations, factors.w_lane, M_axles, V_axles)
        at = LoadedSection(sheet, member, stations, dead, lane, factors)
        at.first_to_reach = functools.partial(self._first_to_reach, case)
        return at

    def for_moment(self, stations: Station) -> MomentTrials:
        M, _, column = self._axle_effects(stations)
        M_axles = self._traffic.greatest(M)[self._vehicle].take(column, axis=1)
        return MomentTrials(self._loaded(stations, np.arange(len(self.cases))[:, None], M_axles, None), M_axles.shape)

    def for_shear(self, stations: Station) -> ShearTrials:
        M, V, column = self._axle_effects(stations)
        most_shear, more_moment = self._traffic.for_shear(M, V)
        tried = most_shear | more_moment if self.member.beam.method.converged_strain else most_shear
        case_of, position_of = (self._vehicle[:, None] == self._traffic.owner).nonzero()
        pair, station = tried[position_of].take(column, axis=1).nonzero()
        case, position = case_of[pair], position_of[pair]
        where = position, column[station]
        at = self._loaded(stations.take(station), case, M[where], V[where])
        cell = case * len(stations.x) + station
        return ShearTrials(at, stations, len(self.cases), cell, position, most_shear[where])

    def trials(self, check: Check, stations: Station) -> MomentTrials | ShearTrials:
        return self.for_shear(stations) if check.uses_shear else self.for_moment(stations)

    def worst_shear_position(self, check: Check, row: int, station: Station) -> AxlePosition:
        """The position of the case in this ``row`` that gives a ``check`` of shear its least factor at one station."""
        trials = self.for_shear(Station.at(self._L, np.array([station.x]), np.array([station.right])))
        own = np.where(trials.cell == row, trials.factors(check), np.inf)
        return self._traffic.position(trials.position[own.argmin()])

    @functools.cached_property
    def _middle(self) -> LoadedSection:
        """The middle half of the span, where the greatest moment of any load lies."""
        L, loads = self._L, self.member.loads
        x = np.array([*L * _MIDDLE_HALF, *(p for p in self.member.point_loads if L / 4 <= p <= L / 2)])
        # A vehicle gives a station and its mirror image the same moment, so the one with more dead load counts.
        left, right = (
            dead_effects(SILENT, loads, L, Station.at(L, x, np.full(len(x), side)), False) for side in (False, True)
        )
        return self.for_moment(Station.at(L, x, right.M_DC > left.M_DC + 1e-6)).at

    def where_first_to_reach(self, case: Value, M_limit: Value) -> Station:
        """Where the factored moment of each ``case`` first reaches its ``M_limit`` as the vehicle grows heavier."""
        return self._middle.station.take(self._column_to_reach(case, M_limit))

    def _column_to_reach(self, case: Value, M_limit: Value) -> Value:
        limits, which = np.unique(M_limit, return_inverse=True)
        factors = rating_factor.raw(limits[:, None], self._middle.M_D, self._middle.M_L[:, None, :])
        return factors.argmin(axis=2)[case, which.reshape(np.shape(M_limit))]

    def _first_to_reach(self, case: Indices, M_limit: Value) -> LoadedSection:
        column = self._column_to_reach(case, M_limit)
        return self._loaded(self._middle.station.take(column), case, self._middle.lane.M_axles[case, column], None)
