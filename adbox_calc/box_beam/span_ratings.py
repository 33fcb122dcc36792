"""Rate one member: each check of each case, along the span or at the points that the check names."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis import search
from adbox_calc.analysis.moving import Floats
from adbox_calc.analysis.search import Curves
from adbox_calc.analysis.stations import Station, stations_from
from adbox_calc.box_beam.check import Check
from adbox_calc.box_beam.first_stations import first_stations
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.moving_loads import MovingLoads, ShearTrials
from adbox_calc.errors import InputError
from adbox_calc.notation.units import Value
from adbox_calc.rating.loads import Case
from adbox_calc.rating.results import CheckResult

_OUT_OF_REACH = 1.15  # a curve this far above a value at its first stations does not dip under it between them
_ALWAYS_RATED = 0.05  # so that a failure under dead load is found, for its warning, even where it does not govern


class RatedCheck(NamedTuple):
    """The factors of one check: a curve for each case that it applies to, infinite where that is not rated."""

    check: Check
    limit_states: dict[int, str]  # by the row of the case
    curves: Curves
    searched: bool


class SpanRatings(NamedTuple):
    member: Member
    cases: Sequence[Case]
    loads: MovingLoads
    checks: list[RatedCheck]


class GoverningPoint(NamedTuple):
    """What is needed to work a check again: the ``row`` of its case, and its ``station``."""

    span_ratings: SpanRatings
    rated: RatedCheck
    row: int
    station: Station

    @property
    def member(self) -> Member:
        return self.span_ratings.member

    @property
    def case(self) -> Case:
        return self.span_ratings.cases[self.row]


class _Wanted(NamedTuple):
    """A check, and what it asks for on one member. Both tables go by the row of the case."""

    check: Check
    limit_states: dict[int, str]
    points: dict[int, Sequence[float]]  # empty for a check that searches the span

    @classmethod
    def of(cls, check: Check, member: Member, cases: Sequence[Case]) -> "_Wanted":
        suited = [(row, case.load) for row, case in enumerate(cases) if case.load.suits(check.uses_shear)]
        states = {row: state for row, load in suited if (state := check.limit_state(member, load))}
        points = {row: check.rated_points(member, cases[row].load.vehicle) or () for row in states}
        return cls(check, states, points if any(points.values()) else {})


def _stations(member: Member, wanted: Sequence[_Wanted], for_shear: bool) -> Station:
    """The stations that these checks share at first."""
    points = {x for one in wanted for own in one.points.values() for x in own}
    starts = [one.check.start(member) for one in wanted if not one.points]
    if not starts:
        return stations_from(member.beam.L, points, points)
    return first_stations(member, starts, for_shear, points)


def _at_points(loads: MovingLoads, wanted: _Wanted) -> RatedCheck:
    check = wanted.check
    trials = loads.for_shear(_stations(loads.member, [wanted], True)) if check.uses_shear else loads.first_moments
    every = trials.curves(check)
    distances = every.stations.x.tolist()
    own = [[x in listed for x in distances] for listed in wanted.points.values()]
    values = np.where(own, every.values[list(wanted.points)], np.inf)
    return RatedCheck(check, wanted.limit_states, Curves(every.stations, values), False)


def _from_its_start(member: Member, wanted: _Wanted, curves: Curves) -> Curves:
    return curves.take(curves.stations.x >= wanted.check.start(member), list(wanted.limit_states))


def _searched(loads: MovingLoads, wanted: _Wanted, first: Curves, ceiling: Value = np.inf) -> RatedCheck:
    check, rows = wanted.check, list(wanted.limit_states)

    def evaluate(stations: Station, asked: Value) -> Curves:
        trials = loads.for_shear(stations, rows, asked) if check.uses_shear else loads.for_moment(stations)
        return trials.curves(check).take(slice(None), rows)

    curves = search.refined(loads.member.beam.L, _from_its_start(loads.member, wanted, first), evaluate, ceiling)
    return RatedCheck(check, wanted.limit_states, curves, True)


def _least_of_each_case(loads: MovingLoads, rated: Sequence[RatedCheck]) -> Floats:
    least = np.full(len(loads.cases), np.inf)
    for one in rated:
        if one.check.governs(loads.member):
            rows = list(one.limit_states)
            least[rows] = np.minimum(least[rows], one.curves.values.min(axis=1))
    return least


def _where_it_may_govern(member: Member, wanted: _Wanted, trials: ShearTrials, clear: Floats, least: Floats) -> _Wanted:
    rows, curves = list(wanted.limit_states), _from_its_start(member, wanted, trials.curves(wanted.check))
    safe = search.stays_above(curves, clear[rows], np.maximum(least, 1e-9)[rows])
    return wanted._replace(limit_states={row: wanted.limit_states[row] for row, out in zip(rows, safe) if not out})


def _searched_for_shear(loads: MovingLoads, wanted: Sequence[_Wanted], least: Floats | None) -> Iterator[RatedCheck]:
    """Given the ``least`` factor of each case so far, a check that carries well more than that is left out."""
    stations = _stations(loads.member, wanted, True)
    if least is None or not np.isfinite(least).all():
        trials = loads.for_shear(stations)
        yield from (_searched(loads, one, trials.curves(one.check)) for one in wanted)
        return
    assumed = None
    for one in wanted:
        clear = np.maximum(_OUT_OF_REACH * least, _ALWAYS_RATED)
        assumed = assumed or loads.for_shear(stations, assumed_rf=clear)
        left = _where_it_may_govern(loads.member, one, assumed, clear, least)
        if rows := list(left.limit_states):
            ceiling = np.maximum(least[rows], _ALWAYS_RATED)
            rated = _searched(loads, left, loads.for_shear(stations, rows).curves(one.check), ceiling)
            least = np.minimum(least, _least_of_each_case(loads, [rated]))
            assumed = None  # those trials answer for one load only, and the next check asks about a lesser one
            yield rated


def span_ratings(member: Member, cases: Sequence[Case], checks: Sequence[Check], every_check: bool) -> SpanRatings:
    """Without ``every_check``, a search that uses shear is made only for the cases that it may govern."""
    wanted = [one for check in checks if (one := _Wanted.of(check, member, cases)).limit_states]
    for_moment = [one for one in wanted if not one.check.uses_shear]
    loads = MovingLoads(member, cases, _stations(member, for_moment, False) if for_moment else None)
    rated, for_shear = [], []
    # Both branches of an `if` are computed on arrays, and the one not taken may divide by zero.
    with np.errstate(divide="ignore", invalid="ignore"):
        for one in wanted:
            if one.points:
                rated.append(_at_points(loads, one))
            elif one.check.uses_shear:
                for_shear.append(one)
            else:
                rated.append(_searched(loads, one, loads.first_moments.curves(one.check)))
        if for_shear:
            rated += _searched_for_shear(loads, for_shear, None if every_check else _least_of_each_case(loads, rated))
    return SpanRatings(member, cases, loads, sorted(rated, key=lambda one: checks.index(one.check)))


def results(found: SpanRatings) -> Iterator[CheckResult]:
    """The least factor of each check for each case; of stations that tie, the first from the left."""
    member, beam, numbers = found.member, found.member.beam, found.member.beam.rated.shown_numbers
    for rated in found.checks:
        check, rf = rated.check, rated.curves.values
        lowest = rf.min(axis=1)
        if not np.isfinite(lowest).all():
            name = found.cases[list(rated.limit_states)[np.isfinite(lowest).argmin()]].load.name
            raise InputError(f"{name} has no finite {check.effect} rating; check the inputs.")
        worst = rated.curves.stations.take((rf <= lowest[:, None] + 1e-10).argmax(axis=1))
        stations = map(Station, worst.x.tolist(), worst.right.tolist(), worst.x_left.tolist())
        for (row, state), value, station in zip(rated.limit_states.items(), lowest.tolist(), stations):
            point, x_ft = GoverningPoint(found, rated, row, station), check.location(member, station) / 12
            yield CheckResult(
                state, check.effect, beam.position, x_ft, value, beam.span, member.damaged, point, beam_numbers=numbers
            )


def along_span(result: CheckResult) -> tuple[Floats, Floats]:
    """For a plot: the stations, in ft, at which this check was rated on its beam, and the factor at each."""
    point: GoverningPoint = result.point
    loads = [point.span_ratings.cases[row].load for row in point.rated.limit_states]
    own = [(load.name, load.level) == (point.case.load.name, point.case.load.level) for load in loads]
    rf = point.rated.curves.values[own].min(axis=0)
    return point.rated.curves.stations.x_left[np.isfinite(rf)] / 12, rf[np.isfinite(rf)]
