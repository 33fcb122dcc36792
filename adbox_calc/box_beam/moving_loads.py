"""Many sections of a beam under many vehicles at once, on arrays: the trials of the search."""

import functools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import AxlePosition, Floats, Indices, traffic
from adbox_calc.analysis.search import Curves
from adbox_calc.analysis.stations import Station, mirrored
from adbox_calc.box_beam.check import Check
from adbox_calc.box_beam.dead_load import DeadEffects, dead_effects
from adbox_calc.box_beam.first_stations import first_stations
from adbox_calc.box_beam.loaded_section import LoadedSection, lane_effects
from adbox_calc.box_beam.member import Member
from adbox_calc.formulas.mbe.rating import rating_factor
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.units import Value
from adbox_calc.rating.loads import Case, LoadFactors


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
        if np.count_nonzero(self.at.assumed_rf):  # then a negative factor says only that the assumed load is too much
            return np.asarray(rf)
        return np.where((rf < 0) & ~self.most_shear, np.inf, rf)

    def _least(self, values: Floats) -> Floats:
        least = np.full(self.cases * len(self.stations.x), np.inf)
        np.minimum.at(least, self.cell, values)
        return least.reshape(self.cases, -1)

    def curves(self, check: Check) -> Curves:
        rf, floor = self.factors(check), check.floor(self.at)
        return Curves(self.stations, self._least(rf), None if floor is None else self._least(floor))


class _Positions(NamedTuple):
    """A row for each position of each vehicle, and a column for each distance from a bearing."""

    M: Floats
    V: Floats
    most_shear: Value
    tried: Value


def _distances(stations: Station) -> tuple[tuple[float, ...], Indices]:
    """The distances from a bearing, and each station's index in them: mirror images share one."""
    columns: dict[float, int] = {}
    column = np.array([columns.setdefault(x, len(columns)) for x in stations.x.tolist()])
    return tuple(columns), column


def _picked(dead: DeadEffects, columns: Indices) -> DeadEffects:
    return DeadEffects._make(effect[columns] if isinstance(effect, np.ndarray) else effect for effect in dead)


class MovingLoads:
    """The ``cases`` of one ``member``, as arrays. Every check of moment begins at the ``moment_stations``."""

    def __init__(self, member: Member, cases: Sequence[Case], moment_stations: Station | None = None) -> None:
        self.member, self.cases, self._L = member, cases, member.beam.L
        self._moment_stations = moment_stations or first_stations(member, [self._L / 4], for_shear=False)
        self._sheet = member.beam.along_span(SILENT)
        vehicles = {id(case.load.vehicle): case.load.vehicle for case in cases}
        self._traffic = traffic(tuple(vehicles.values()))
        self._vehicle = np.array([list(vehicles).index(id(case.load.vehicle)) for case in cases])
        self._factors = np.array([case.factors for case in cases], float).T
        self._case_of, self._position_of = (self._vehicle[:, None] == self._traffic.owner).nonzero()
        self._known: dict[tuple[float, ...], _Positions] = {}

    def _positions(self, distances: tuple[float, ...]) -> _Positions:
        """Kept, because several checks of shear ask for the same stations."""
        if distances not in self._known:
            M, V = self._traffic.effects(self._L, np.array(distances))
            most_shear, more_moment = self._traffic.for_shear(M, V)
            tried = most_shear | more_moment if self.member.beam.method.converged_strain else most_shear
            self._known[distances] = _Positions(M, V, most_shear, tried)
        return self._known[distances]

    def _loaded(
        self, stations: Station, dead: DeadEffects, case: Indices, M_axles: Floats, V_axles: Floats | None
    ) -> LoadedSection:
        factors = LoadFactors(*self._factors.take(case, axis=1))
        lane = lane_effects(self._sheet, self.member, stations, factors.w_lane, M_axles, V_axles)
        at = LoadedSection(self._sheet, self.member, stations, dead, lane, factors)
        at.first_to_reach = functools.partial(self._first_to_reach, case)
        return at

    def for_moment(self, stations: Station) -> MomentTrials:
        distances, column = _distances(stations)
        M, _ = self._traffic.effects(self._L, np.array(distances))
        M_axles = self._traffic.greatest(M)[self._vehicle].take(column, axis=1)
        dead = dead_effects(self._sheet, self.member.loads, self._L, stations, False)
        at = self._loaded(stations, dead, np.arange(len(self.cases))[:, None], M_axles, None)
        return MomentTrials(at, M_axles.shape)

    @functools.cached_property
    def first_moments(self) -> MomentTrials:
        return self.for_moment(self._moment_stations)

    def for_shear(
        self, stations: Station, rows: Value = slice(None), asked: Value = True, assumed_rf: Floats | None = None
    ) -> ShearTrials:
        """For the cases in ``rows``, at the stations where each is ``asked`` for; the others have no trials.

        ``assumed_rf``, one for each case, is that of ``LoadedSection``.
        """
        distances, column = _distances(stations)
        M, V, most_shear, tried = self._positions(distances)
        wanted = np.zeros((len(self.cases), len(stations.x)), bool)
        wanted[rows] = asked
        chosen = tried[self._position_of].take(column, axis=1) & wanted[self._case_of]
        pair, station = np.divmod(np.flatnonzero(chosen), len(column))
        case, position = self._case_of[pair], self._position_of[pair]
        where = position * M.shape[1] + column[station]
        dead = _picked(dead_effects(self._sheet, self.member.loads, self._L, stations, True), station)
        at = self._loaded(stations.take(station), dead, case, M.take(where), V.take(where))
        if assumed_rf is not None:
            at.assumed_rf = assumed_rf[case]
        cell = case * len(stations.x) + station
        return ShearTrials(at, stations, len(self.cases), cell, position, most_shear.take(where))

    def worst_shear_position(self, check: Check, row: int, station: Station) -> AxlePosition:
        """The position of the case in this ``row`` that gives a ``check`` of shear its least factor at one station."""
        trials = self.for_shear(Station.at(self._L, np.array([station.x]), np.array([station.right])))
        own = np.where(trials.cell == row, trials.factors(check), np.inf)
        return self._traffic.position(trials.position[own.argmin()])

    def where_first_to_reach(self, case: Value, M_limit: Value) -> Station:
        """Where the factored moment of each ``case`` first reaches its ``M_limit`` as the vehicle grows heavier."""
        return self._moment_stations.take(self._column_to_reach(case, M_limit))

    def _column_to_reach(self, case: Value, M_limit: Value) -> Value:
        """Among the stations of flexure, so that steel which has its full tension never rates under flexure."""
        at = self.first_moments.at
        # The greatest moment lies in the middle half, or between that and a heavy point load.
        nearest = min([self._L / 4, *(min(p, mirrored(self._L, p)) for p in self.member.loads.named_points)])
        (middle,) = (at.station.x >= nearest).nonzero()
        limits = np.unique(M_limit)
        factors = rating_factor.raw(limits[:, None], at.M_D[..., None, middle], at.M_L.take(middle, axis=1)[:, None, :])
        return middle[factors.argmin(axis=2)][case, limits.searchsorted(M_limit)]

    def _first_to_reach(self, case: Indices, M_limit: Value) -> LoadedSection:
        at, column = self.first_moments.at, self._column_to_reach(case, M_limit)
        return self._loaded(
            at.station.take(column), _picked(at.dead, column), case, at.lane.M_axles[case, column], None
        )
