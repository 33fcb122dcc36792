"""Rate one member: each check of each case, along the span or at the points that the check names."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis import search
from adbox_calc.analysis.moving import Floats
from adbox_calc.analysis.search import BESIDE, Curves
from adbox_calc.analysis.stations import Station, mirrored, stations_from
from adbox_calc.box_beam.check import Check
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.moving_loads import MomentTrials, MovingLoads, ShearTrials
from adbox_calc.errors import InputError
from adbox_calc.rating.loads import Case
from adbox_calc.rating.results import CheckResult

# Shares of the span. Moment peaks near the center, so its first stations are closest there.
_COARSE = np.linspace(0, 0.5, 21)
_FINE = np.concatenate([_COARSE[:14], np.linspace(0.35, 0.5, 31)])
_OUT_OF_REACH = 1.1  # a curve this far above another at its first stations does not dip under it between them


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


def first_stations(member: Member, starts: Sequence[float], for_shear: bool) -> Station:
    """A regular grid up to midspan, with each check's start and every jump and corner of load or resistance."""
    beam = member.beam
    L, e_end = beam.L, beam.section.layout.e_end
    # From either bearing; and, for what lies on one side only, from the left one.
    corners, jumps = [*starts, *(start + BESIDE for start in starts), L / 2 - BESIDE], []
    left_corners, left_jumps = list[float](), list[float]()
    (left_jumps if for_shear else left_corners).extend(member.loads.diaphragms.positions)
    for bond in {group.bond for group in member.strands}:
        if bond.debonded:
            jumps.append(bond.debonded - e_end)
        corners.append(bond.debonded - e_end + member.l_t)
        for first, last in bond.lost:
            left_jumps += [first, last]
            left_corners += [first - member.l_t, last + member.l_t]
            if first > last:  # between two losses, the strand is least developed halfway
                left_corners.append((first + last) / 2)
    if for_shear:
        jumps += [region.start for region in beam.web.regions[1:]]
        left_jumps += [end for entry in member.damage.stirrup_loss for end in (entry.start, entry.end)]

    def half(own_corners: list[float], own_jumps: list[float]) -> list[float]:
        around_jumps = [x + gap for x in (*jumps, *own_jumps) for gap in (-BESIDE, 0, BESIDE)]
        chosen = (*(L * (_COARSE if for_shear else _FINE)).tolist(), *corners, *own_corners, *around_jumps)
        return [x for x in chosen if nearest <= x <= L / 2]

    nearest = min(starts)
    right_corners, right_jumps = ([mirrored(L, x) for x in listed] for listed in (left_corners, left_jumps))
    return stations_from(L, half(left_corners, left_jumps), half(right_corners, right_jumps))


def _at_points(loads: MovingLoads, check: Check, rows: list[int], points: list[Sequence[float]]) -> Curves:
    """``points`` are those of each of the cases in ``rows``."""
    every = {x for own in points for x in own}
    stations = stations_from(loads.member.beam.L, every, every)
    own = [[x in listed for x in stations.x.tolist()] for listed in points]
    return Curves(stations, np.where(own, loads.trials(check, stations).curves(check).values[rows], np.inf))


def _refined(loads: MovingLoads, check: Check, rows: list[int], first: Curves) -> Curves:
    def evaluate(stations: Station) -> Curves:
        return loads.trials(check, stations).curves(check).take(slice(None), rows)

    return search.refined(loads.member.beam.L, first, evaluate)


def span_ratings(member: Member, cases: Sequence[Case], checks: Sequence[Check], every_check: bool) -> SpanRatings:
    """Without ``every_check``, a check that is far from governing is rated at the first stations only."""
    loads, rated = MovingLoads(member, cases), []
    states = {check: [check.limit_state(member, case.load) for case in cases] for check in checks}
    checks = [check for check in checks if any(states[check])]
    first_trials: dict[bool, MomentTrials | ShearTrials] = {}  # the checks of moment share theirs, as do those of shear
    least = np.full(len(cases), np.inf)
    # Both branches of an `if` are computed on arrays, and the one not taken may divide by zero.
    with np.errstate(divide="ignore", invalid="ignore"):
        for check in checks:
            applies = {row: state for row, state in enumerate(states[check]) if state}
            rows = list(applies)
            points = [check.rated_points(member, cases[row].load.vehicle) or () for row in rows]
            if searched := not any(points):
                if check.uses_shear not in first_trials:
                    starts = [other.start(member) for other in checks if other.uses_shear == check.uses_shear]
                    first_trials[check.uses_shear] = loads.trials(
                        check, first_stations(member, starts, check.uses_shear)
                    )
                curves = first_trials[check.uses_shear].curves(check)
                curves = curves.take(curves.stations.x >= check.start(member), rows)
                if every_check or (curves.values.min(axis=1) <= _OUT_OF_REACH * np.abs(least[rows])).any():
                    curves = _refined(loads, check, rows, curves)
            else:
                curves = _at_points(loads, check, rows, points)
            if check.governs(member):
                least[rows] = np.minimum(least[rows], curves.values.min(axis=1))
            rated.append(RatedCheck(check, applies, curves, searched))
    return SpanRatings(member, cases, loads, rated)


def results(found: SpanRatings) -> Iterator[CheckResult]:
    """The least factor of each check for each case; of stations that tie, the first from the left."""
    member, beam = found.member, found.member.beam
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
            yield CheckResult(state, check.effect, beam.position, x_ft, value, beam.span, member.damaged, point)


def along_span(result: CheckResult) -> tuple[Floats, Floats]:
    """For a plot: the stations, in ft, at which this check was rated on its beam, and the factor at each."""
    point: GoverningPoint = result.point
    loads = [point.span_ratings.cases[row].load for row in point.rated.limit_states]
    own = [(load.name, load.level) == (point.case.load.name, point.case.load.level) for load in loads]
    rf = point.rated.curves.values[own].min(axis=0)
    return point.rated.curves.stations.x_left[np.isfinite(rf)] / 12, rf[np.isfinite(rf)]
