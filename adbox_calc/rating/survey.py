"""Rate one member: each check of each case, at the places that the method asks for."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import Floats, absolute_maximum
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.units import Value
from adbox_calc.rating import search
from adbox_calc.rating.cases import SERVICE_I, SERVICE_III, Case
from adbox_calc.rating.member import Member
from adbox_calc.rating.statics import Place
from adbox_calc.rating.steel import SteelAt
from adbox_calc.rating.sweep import BearingSweep, Cases, MomentSweep, Peak, ShearSweep, fully_developed

FLEXURE, SHEAR, LONGITUDINAL = "flexure", "shear", "longitudinal reinforcement"
CONCRETE_TENSION, STRAND_STRESS = "concrete tension", "strand stress"
BAR_STRESS, BEARING = "bar stress", "steel at the bearing"
EFFECTS = (FLEXURE, SHEAR, LONGITUDINAL, CONCRETE_TENSION, STRAND_STRESS, BAR_STRESS, BEARING)


class Curve(NamedTuple):
    """The factors of one check: a row for each of ``cases``, a column for each place; inf where not rated."""

    effect: str
    cases: Sequence[int]
    place: Place
    rf: Floats


class Survey(NamedTuple):
    member: Member
    cases: Sequence[Case]
    curves: list[Curve]
    first_shear: ShearSweep
    peak: Peak | None


def flexure_start(member: Member) -> float:
    """The inside edge of the bearing."""
    return max(member.basis.section.layout.b_brg / 2, 1.0)


def service_start(member: Member) -> float:
    """The end of the transfer length."""
    b = member.basis
    return min(max(member.l_t - b.section.layout.e_end, flexure_start(member)), b.L / 4)


def _service_checks(cases: Cases) -> list[tuple[str, list[int], Callable[[MomentSweep, list[int]], Floats]]]:
    b = cases.member.basis
    limits_bars = b.method.code_permits and b.flexure.tension.A_s
    checks = (
        (CONCRETE_TENSION, cases.with_service(SERVICE_III), MomentSweep.concrete_tension),
        (STRAND_STRESS, cases.with_service(SERVICE_I), MomentSweep.strand_stress),
        (BAR_STRESS, cases.with_service(SERVICE_I) if limits_bars else [], MomentSweep.bar_stress),
    )
    return [check for check in checks if check[1]]


def _at_fixed_points(cases: Cases) -> Survey:
    """Flexure at each vehicle's critical point, its mirror image and midspan; shear where stirrups change."""
    b, every = cases.member.basis, range(len(cases.cases))
    critical = np.array([absolute_maximum(vehicle, b.L).x for vehicle in cases.traffic.vehicles])
    moments = MomentSweep(cases, search.places(b.L, [*critical.tolist(), b.L / 2], critical.tolist()))
    place = moments.place
    midspan = place.x == b.L / 2
    own = midspan | (place.x == critical[cases.vehicle, None])
    curves = [Curve(FLEXURE, every, place, np.where(own, moments.flexure(), np.inf))]

    starts = [b.web.x_v, *(region.start for region in b.web.regions if region.start > b.web.x_v)]
    shears, peak = ShearSweep(cases, search.places(b.L, starts, starts)), None
    curves.append(Curve(SHEAR, every, shears.place, shears.shear()))
    if b.method.longitudinal_rating:
        peak = Peak([moments])
        curves.append(Curve(LONGITUDINAL, every, shears.place, shears.longitudinal(peak)))
    for effect, rows, check in _service_checks(cases):
        rated = midspan if effect == CONCRETE_TENSION else own[rows]
        curves.append(Curve(effect, rows, place, np.where(rated, check(moments, rows), np.inf)))
    return Survey(cases.member, cases.cases, curves, shears, peak)


def _moment_curves(cases: Cases) -> tuple[list[Curve], list[MomentSweep]]:
    member, L, start = cases.member, cases.member.basis.L, service_start(cases.member)
    first = MomentSweep(cases, search.first_sections(member, flexure_start(member), False, also=start))
    sweeps = [first]

    def flexure(place: Place, _: Value) -> Floats:
        sweeps.append(MomentSweep(cases, place))
        return sweeps[-1].flexure()

    curves = [
        Curve(FLEXURE, range(len(cases.cases)), *search.refined(L, first.place, first.flexure(), flexure))
    ]
    inside = first.place.x >= start
    for effect, rows, check in _service_checks(cases):

        def service(
            place: Place, _: Value, rows: list[int] = rows, check: Callable[..., Floats] = check
        ) -> Floats:
            return check(MomentSweep(cases, place), rows)

        found = search.refined(L, first.place.take(inside), check(first, rows)[:, inside], service)
        curves.append(Curve(effect, rows, *found))
    return curves, sweeps


def _along_the_span(cases: Cases, every_check: bool) -> Survey:
    member, b = cases.member, cases.member.basis
    curves, moments = _moment_curves(cases)
    first = ShearSweep(cases, search.first_sections(member, b.web.x_v, True))
    peak = Peak(moments) if b.method.longitudinal_rating else None

    def tension_floor(place: Place) -> Floats:
        """Steel that has its full tension matches the greatest moment, so it rates no lower than flexure."""
        steel = first.steel if place is first.place else SteelAt(SILENT, member, place)
        return np.where(fully_developed(steel, b, place), curves[0].rf.min(axis=1)[:, None], -np.inf)

    def least_so_far() -> Floats:
        least = np.full(len(cases.cases), np.inf)
        for curve in curves if not every_check else ():
            least[curve.cases] = np.minimum(least[curve.cases], curve.rf.min(axis=1))
        return least

    every, ceiling = range(len(cases.cases)), None if every_check else least_so_far()
    found = search.refined(
        b.L, first.place, first.shear(ceiling), lambda *new: ShearSweep(cases, *new).shear(ceiling), ceiling
    )
    curves.insert(1, Curve(SHEAR, every, *found))
    limit = least_so_far()
    if peak and (every_check or first.longitudinal_may_govern(limit)):

        def longitudinal(place: Place, asked: Value) -> Floats:
            return ShearSweep(cases, place, asked).longitudinal_near_least(peak, limit)

        found = search.refined(
            b.L, first.place, first.longitudinal_near_least(peak, limit), longitudinal, limit, tension_floor
        )
        curves.insert(2, Curve(LONGITUDINAL, every, *found))
    return Survey(member, cases.cases, curves, first, peak)


def survey(member: Member, cases: Sequence[Case], every_check: bool = True) -> Survey:
    """Without ``every_check``, a check that does not govern its case may be understated or left out."""
    columns = Cases(member, cases)
    # Both branches of an `if` are computed on arrays, and the one not taken may divide by zero.
    with np.errstate(divide="ignore", invalid="ignore"):
        found = (
            _along_the_span(columns, every_check)
            if member.basis.method.whole_span
            else _at_fixed_points(columns)
        )
        b = member.basis
        if b.method.strand_development:
            ends = BearingSweep(columns, search.places(b.L, [b.web.x_v], [b.web.x_v]))
            edge = [b.section.layout.b_brg / 2]
            found.curves.append(
                Curve(BEARING, range(len(cases)), search.places(b.L, edge, edge), ends.factors())
            )
        return found
