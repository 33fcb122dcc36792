"""Rate one member: each check of each case, at the places that the method asks for."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from adbox_calc.rating.loads import SERVICE_I, SERVICE_III, Case

from adbox_calc.analysis import search
from adbox_calc.analysis.moving import Floats, absolute_maximum
from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.moving_loads import (
    BearingSweep,
    Cases,
    MomentSweep,
    Peak,
    ShearSweep,
    fully_developed,
)
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.units import Value
from adbox_calc.prestressed.steel import SteelAt

FLEXURE, SHEAR, LONGITUDINAL = "flexure", "shear", "longitudinal reinforcement"
CONCRETE_TENSION, STRAND_STRESS = "concrete tension", "strand stress"
BAR_STRESS, BEARING = "bar stress", "steel at the bearing"
EFFECTS = (FLEXURE, SHEAR, LONGITUDINAL, CONCRETE_TENSION, STRAND_STRESS, BAR_STRESS, BEARING)


class Curve(NamedTuple):
    """The factors of one check: a row for each of ``cases``, a column for each place; inf where not rated."""

    effect: str
    cases: Sequence[int]
    place: Station
    rf: Floats


class SpanRatings(NamedTuple):
    member: Member
    cases: Sequence[Case]
    curves: list[Curve]
    first_shear: ShearSweep
    peak: Peak | None


def flexure_start(member: Member) -> float:
    """The inside edge of the bearing."""
    return max(member.beam.section.layout.b_brg / 2, 1.0)


def service_start(member: Member) -> float:
    """The end of the transfer length."""
    beam = member.beam
    return min(max(member.l_t - beam.section.layout.e_end, flexure_start(member)), beam.L / 4)


def _service_checks(cases: Cases) -> list[tuple[str, list[int], Callable[[MomentSweep, list[int]], Floats]]]:
    beam = cases.member.beam
    limits_bars = beam.method.code_permits and beam.flexure.tension.A_s
    checks = (
        (CONCRETE_TENSION, cases.with_service(SERVICE_III), MomentSweep.concrete_tension),
        (STRAND_STRESS, cases.with_service(SERVICE_I), MomentSweep.strand_stress),
        (BAR_STRESS, cases.with_service(SERVICE_I) if limits_bars else [], MomentSweep.bar_stress),
    )
    return [check for check in checks if check[1]]


def _at_fixed_points(cases: Cases) -> SpanRatings:
    """Flexure at each vehicle's critical point, its mirror image and midspan; shear where stirrups change."""
    beam, every = cases.member.beam, range(len(cases.cases))
    critical = np.array([absolute_maximum(vehicle, beam.L).x for vehicle in cases.traffic.vehicles])
    moments = MomentSweep(cases, search.places(beam.L, [*critical.tolist(), beam.L / 2], critical.tolist()))
    place = moments.place
    midspan = place.x == beam.L / 2
    own = midspan | (place.x == critical[cases.vehicle, None])
    curves = [Curve(FLEXURE, every, place, np.where(own, moments.flexure(), np.inf))]

    starts = [beam.web.x_v, *(region.start for region in beam.web.regions if region.start > beam.web.x_v)]
    shears, peak = ShearSweep(cases, search.places(beam.L, starts, starts)), None
    curves.append(Curve(SHEAR, every, shears.place, shears.shear()))
    if beam.method.longitudinal_rating:
        peak = Peak([moments])
        curves.append(Curve(LONGITUDINAL, every, shears.place, shears.longitudinal(peak)))
    for effect, rows, check in _service_checks(cases):
        rated = midspan if effect == CONCRETE_TENSION else own[rows]
        curves.append(Curve(effect, rows, place, np.where(rated, check(moments, rows), np.inf)))
    return SpanRatings(cases.member, cases.cases, curves, shears, peak)


def _moment_curves(cases: Cases) -> tuple[list[Curve], list[MomentSweep]]:
    member, L, start = cases.member, cases.member.beam.L, service_start(cases.member)
    first = MomentSweep(cases, search.first_sections(member, flexure_start(member), False, also=start))
    sweeps = [first]

    def flexure(station: Station, _: Value) -> Floats:
        sweeps.append(MomentSweep(cases, station))
        return sweeps[-1].flexure()

    curves = [
        Curve(FLEXURE, range(len(cases.cases)), *search.refined(L, first.place, first.flexure(), flexure))
    ]
    inside = first.place.x >= start
    for effect, rows, check in _service_checks(cases):

        def service(
            station: Station, _: Value, rows: list[int] = rows, check: Callable[..., Floats] = check
        ) -> Floats:
            return check(MomentSweep(cases, station), rows)

        found = search.refined(L, first.place.take(inside), check(first, rows)[:, inside], service)
        curves.append(Curve(effect, rows, *found))
    return curves, sweeps


def _along_the_span(cases: Cases, every_check: bool) -> SpanRatings:
    member, beam = cases.member, cases.member.beam
    curves, moments = _moment_curves(cases)
    first = ShearSweep(cases, search.first_sections(member, beam.web.x_v, True))
    peak = Peak(moments) if beam.method.longitudinal_rating else None

    def tension_floor(station: Station) -> Floats:
        """Steel that has its full tension matches the greatest moment, so it rates no lower than flexure."""
        steel = first.steel if station is first.place else SteelAt(SILENT, member, station)
        return np.where(fully_developed(steel, beam, station), curves[0].rf.min(axis=1)[:, None], -np.inf)

    def least_so_far() -> Floats:
        least = np.full(len(cases.cases), np.inf)
        for curve in curves if not every_check else ():
            least[curve.cases] = np.minimum(least[curve.cases], curve.rf.min(axis=1))
        return least

    every, ceiling = range(len(cases.cases)), None if every_check else least_so_far()
    found = search.refined(
        beam.L,
        first.place,
        first.shear(ceiling),
        lambda *new: ShearSweep(cases, *new).shear(ceiling),
        ceiling,
    )
    curves.insert(1, Curve(SHEAR, every, *found))
    limit = least_so_far()
    if peak and (every_check or first.longitudinal_may_govern(limit)):

        def longitudinal(station: Station, asked: Value) -> Floats:
            return ShearSweep(cases, station, asked).longitudinal_near_least(peak, limit)

        found = search.refined(
            beam.L,
            first.place,
            first.longitudinal_near_least(peak, limit),
            longitudinal,
            limit,
            tension_floor,
        )
        curves.insert(2, Curve(LONGITUDINAL, every, *found))
    return SpanRatings(member, cases.cases, curves, first, peak)


def survey(member: Member, cases: Sequence[Case], every_check: bool = True) -> SpanRatings:
    """Without ``every_check``, a check that does not govern its case may be understated or left out."""
    columns = Cases(member, cases)
    # Both branches of an `if` are computed on arrays, and the one not taken may divide by zero.
    with np.errstate(divide="ignore", invalid="ignore"):
        found = (
            _along_the_span(columns, every_check)
            if member.beam.method.whole_span
            else _at_fixed_points(columns)
        )
        beam = member.beam
        if beam.method.strand_development:
            ends = BearingSweep(columns, search.places(beam.L, [beam.web.x_v], [beam.web.x_v]))
            edge = [beam.section.layout.b_brg / 2]
            found.curves.append(
                Curve(BEARING, range(len(cases)), search.places(beam.L, edge, edge), ends.factors())
            )
        return found
