"""A platoon in service: Service III with its factor and with the adjacent lane explicit, and Service I."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis import search
from adbox_calc.analysis.moving import Floats
from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.dead_load import DeadEffects
from adbox_calc.box_beam.lrfr import moment_checks
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.moving_loads import Cases, MomentSweep
from adbox_calc.box_beam.span_ratings import GoverningPoint, SpanRatings, service_start
from adbox_calc.companions.platoon import lanes
from adbox_calc.companions.platoon.factors import BESIDE_TRAFFIC, Factors, adjacent_bias
from adbox_calc.companions.platoon.formulas import loads as f
from adbox_calc.companions.platoon.strands import strand_limit
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.common import product
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import Value
from adbox_calc.prestressed.steel import SteelAt
from adbox_calc.rating.loads import SERVICE_I, SERVICE_III, Case
from adbox_calc.rating.results import CONCRETE_TENSION, STRAND_STRESS, CheckResult


class Loaded(NamedTuple):
    """A section, or an array of them, with the platoon's moment on the beam."""

    member: Member
    place: Station
    steel: SteelAt
    dead: DeadEffects
    M_LL: Value
    one_lane: bool


def factor(sheet: Sheet, at: Loaded, factors: Factors, effect: str) -> Value:
    if effect == STRAND_STRESS:
        shares = at.member.factors if at.one_lane else None
        return strand_limit(sheet, at.steel.M_n, (at.dead.M_DC, at.dead.M_DW), at.M_LL, shares)[0]
    beam = at.member.beam
    S_bc, gamma = beam.section.composite.S, factors.service
    f_R, f_D = moment_checks.concrete_tension(sheet, beam, at.steel, at.dead)
    if effect == BESIDE_TRAFFIC:
        g, gamma = at.member.factors, factors.alone_own
        bias = adjacent_bias(sheet, beam.L)
        M_adj = sheet(f.adjacent_moment, bias, g.g_m, g.g_m_permit, *lanes.design_moments(sheet, beam.L, at.place.x))
        f_D = sheet(f.stress_with_adjacent_lane, f_D, factors.alone, M_adj, S_bc)
    f_L = sheet(
        product, gamma, sheet(rating.live_load_stress, at.M_LL, S_bc), name="f_L", text="Factored live load stress"
    )
    return sheet(rating.rating_factor, f_R, f_D, f_L)


def checks(found: SpanRatings, cases: Sequence[Case], factors: Factors) -> Iterator[CheckResult]:
    """The worst place along the span for each case, by either method: a platoon has no one critical point."""
    member, columns = found.member, Cases(found.member, cases)
    beam = member.beam.rated
    for effect in (CONCRETE_TENSION, *[BESIDE_TRAFFIC] * bool(factors.alone), STRAND_STRESS):
        state = SERVICE_I if effect == STRAND_STRESS else SERVICE_III

        def along(station: Station, effect: str = effect) -> Floats:
            sweep = MomentSweep(columns, station)
            rf: Floats = factor(
                SILENT, Loaded(member, station, sweep.steel, sweep.dead, sweep.M_LL, cases[0].one_lane), factors, effect
            )
            return rf

        first = search.first_sections(member, service_start(member), False)
        with np.errstate(divide="ignore", invalid="ignore"):
            station, curves = search.refined(member.beam.L, first, along(first), lambda new, _: along(new))
        for case, rf in zip(cases, curves):
            at = int((rf <= rf.min() + 1e-10).argmax())
            spot = GoverningPoint(found, case, float(station.x[at]), bool(station.right[at]))
            x_ft = float(station.x_left[at]) / 12
            yield CheckResult(state, effect, beam.position, x_ft, float(rf[at]), beam.span, member.damaged, spot)
