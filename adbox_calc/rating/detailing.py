"""The state of a section under a given load, and the limits that are reported without being rated."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import traffic, worst_placement
from adbox_calc.formulas import rating
from adbox_calc.formulas import shear as f
from adbox_calc.notation.common import total
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import INCH, KIP, KSI, NONE
from adbox_calc.rating import live_load, shear_checks
from adbox_calc.rating.basis import Basis
from adbox_calc.rating.cases import Case
from adbox_calc.rating.dead_load import DeadEffects, dead_effects
from adbox_calc.rating.limits import Limit, lower_limit, upper_limit
from adbox_calc.rating.member import Member
from adbox_calc.rating.moment_checks import factored_dead_moment
from adbox_calc.rating.shear_checks import Loaded
from adbox_calc.rating.statics import Place, PointLoads
from adbox_calc.rating.steel import SteelAt

NO_AXLES = PointLoads("axle", "a", [], [], [])


class Strained(NamedTuple):
    M_u: float
    V_u: float
    strain: float


def loaded(
    s: Sheet, member: Member, case: Case, place: Place, dead: DeadEffects, effects: live_load.LaneEffects
) -> tuple[Loaded, SteelAt]:
    """The section with its factored loads; the capacity of the lower steel is left for whoever needs it."""
    M_L, V_L = (
        live_load.factored_moment(s, member, case, effects),
        live_load.factored_shear(s, member, case, effects),
    )
    steel = SteelAt(s, member, place)
    return Loaded(
        shear_checks.web_at(s, member, place, steel, dead, factored_dead_moment(s, dead)), M_L, V_L, None
    ), steel


def most_shear(s: Sheet, member: Member, case: Case, place: Place) -> tuple[Loaded, SteelAt]:
    """The section under the placement that gives it the most shear."""
    b, vehicle = member.basis, case.load.vehicle
    dead = dead_effects(s, member.loads, b.L, place, shear=True)
    axles = live_load.axles_on_span(
        vehicle, b.L, place.x, worst_placement(vehicle, b.L, place.x, for_shear=True)
    )
    return loaded(
        s, member, case, place, dead, live_load.lane_effects(s, b, place, axles, case.load.lane, True)
    )


def strained(s: Sheet, b: Basis, at: Loaded, times: float | None = None) -> Strained:
    """Under the factored load, or with the live load so many times over."""
    web = at.web
    if times is None:
        M_u = s(total, [web.M_D, at.M_L], name="M_u", text="Factored moment")
        V_u = s(total, [web.V_D, at.V_L], name="V_u", text="Factored shear")
    else:
        M_u = s(rating.rated_load, web.M_D, times, at.M_L, name="M_u", text="Moment at that rating factor")
        V_u = s(rating.rated_load, web.V_D, times, at.V_L, name="V_u", text="Shear at that rating factor")
    if web.EA > 0:
        strain = s(
            f.limited_strain, s(f.longitudinal_strain, M_u, V_u, b.web.d_v, web.P_o, web.EA), f.MAX_STRAIN
        )
    else:
        strain = s.given(
            "epsilon_s",
            f.MAX_STRAIN,
            NONE,
            "No steel is bonded, so the strain is at its limit",
            "LRFD 5.7.3.4.2",
        )
    return Strained(M_u, V_u, strain)


def required_tension(s: Sheet, b: Basis, state: Strained, V_s: float, c_theta: float) -> float:
    T_M = s(f.moment_tension, state.M_u, b.web.d_v, b.flexure.phi_f)
    T_V = s(f.shear_tension, state.V_u, b.web.phi_v, V_s, c_theta)
    return s(total, [T_M, T_V], name="T_req", text="Tension required")


class WebLimits(NamedTuple):
    """A section under a factored load, and the limits there that are reported without being rated."""

    V_u: float
    V_n: float
    stress: Limit
    spacing: Limit
    tension: Limit


def web_limits(s: Sheet, b: Basis, at: Loaded, steel: SteelAt) -> WebLimits:
    state = strained(s, b, at)
    resisted = shear_checks.resisted(s, b, at.web, state.strain)
    v_u = s(f.shear_stress, state.V_u, b.web.phi_v, b.web.b_w, b.web.d_v)
    v_max = s(f.sectional_shear_limit, b.web.f_c)
    stress = upper_limit(s, v_u, v_max, KSI, "The shear stress limit of the sectional model", "LRFD 5.7.3.2")
    s_max = s(f.maximum_spacing, v_u, b.web.f_c, b.web.d_v)
    spacing = upper_limit(s, at.web.spacing, s_max, INCH, "The maximum stirrup spacing", "LRFD 5.7.2.6")
    T_req = required_tension(s, b, state, resisted.V_s, resisted.c_theta)
    tension = lower_limit(s, steel.T, T_req, KIP, "The longitudinal steel requirement", "LRFD 5.7.3.5")
    return WebLimits(state.V_u, resisted.V_n, stress, spacing, tension)


def heavier_end(b: Basis) -> Place:
    """The critical section with the more dead load shear."""
    ends = [Place.at(b.L, b.web.x_v, right) for right in (False, True)]
    return max(ends, key=lambda end: round(dead_effects(SILENT, b.loads, b.L, end, True).V_DC, 6))


def most_shear_of(cases: Sequence[Case], member: Member) -> Case:
    """The case with the most factored shear at the critical section."""
    b = member.basis
    moving = traffic(tuple(case.load.vehicle for case in cases))
    V_axles = moving.greatest(moving.effects(b.L, np.array([float(b.web.x_v)]))[1])[:, 0].tolist()
    lane = live_load.lane_effects(SILENT, b, Place.at(b.L, b.web.x_v), NO_AXLES, True, True).V_lane

    def V_L(n: int) -> float:
        effects = live_load.LaneEffects(0.0, V_axles[n], None, lane if cases[n].load.lane else None)
        return live_load.factored_shear(SILENT, member, cases[n], effects)

    return cases[max(range(len(cases)), key=V_L)]


def limits_by_region(member: Member, case: Case) -> dict[float, WebLimits]:
    """At the critical section and at each later change of stirrups, by distance from the bearing."""
    b, right = member.basis, heavier_end(member.basis).right
    starts = (b.web.x_v, *(region.start for region in b.web.regions if region.start > b.web.x_v))
    return {
        x: web_limits(SILENT, b, *most_shear(SILENT, member, case, Place.at(b.L, x, right))) for x in starts
    }
