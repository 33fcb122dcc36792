"""The state of a section under a given load, and the limits that are reported without being rated."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from adbox_calc.rating.loads import Case

from adbox_calc.analysis.moving import traffic, worst_position
from adbox_calc.analysis.stations import PointLoads, Station
from adbox_calc.box_beam import loaded_section
from adbox_calc.box_beam.dead_load import DeadEffects, dead_effects
from adbox_calc.box_beam.lrfr import shear_checks
from adbox_calc.box_beam.lrfr.moment_checks import factored_dead_moment
from adbox_calc.box_beam.lrfr.shear_checks import Loaded
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd import shear as f
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.common import total
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import INCH, KIP, KSI, NONE
from adbox_calc.prestressed.steel import SteelAt
from adbox_calc.rating.limits import Limit, lower_limit, upper_limit

NO_AXLES = PointLoads("axle", "a", [], [], [])


class Strained(NamedTuple):
    M_u: float
    V_u: float
    strain: float


def loaded(
    sheet: Sheet,
    member: Member,
    case: Case,
    station: Station,
    dead: DeadEffects,
    effects: loaded_section.LaneEffects,
) -> tuple[Loaded, SteelAt]:
    """The section with its factored loads; the capacity of the lower steel is left for whoever needs it."""
    M_L, V_L = (
        loaded_section.factored_moment(sheet, member, case, effects),
        loaded_section.factored_shear(sheet, member, case, effects),
    )
    steel = SteelAt(sheet, member, station)
    return Loaded(
        shear_checks.web_at(sheet, member, station, steel, dead, factored_dead_moment(sheet, dead)),
        M_L,
        V_L,
        None,
    ), steel


def most_shear(sheet: Sheet, member: Member, case: Case, station: Station) -> tuple[Loaded, SteelAt]:
    """The section under the placement that gives it the most shear."""
    beam, vehicle = member.beam, case.load.vehicle
    dead = dead_effects(sheet, member.loads, beam.L, station, shear=True)
    axles = loaded_section.axles_on_span(
        vehicle, beam.L, station.x, worst_position(vehicle, beam.L, station.x, for_shear=True)
    )
    return loaded(
        sheet,
        member,
        case,
        station,
        dead,
        loaded_section.lane_effects(sheet, beam, station, axles, case.load.lane, True),
    )


def strained(sheet: Sheet, beam: BeamProperties, at: Loaded, times: float | None = None) -> Strained:
    """Under the factored load, or with the live load so many times over."""
    web = at.web
    if times is None:
        M_u = sheet(total, [web.M_D, at.M_L], name="M_u", text="Factored moment")
        V_u = sheet(total, [web.V_D, at.V_L], name="V_u", text="Factored shear")
    else:
        M_u = sheet(
            rating.rated_load, web.M_D, times, at.M_L, name="M_u", text="Moment at that rating factor"
        )
        V_u = sheet(rating.rated_load, web.V_D, times, at.V_L, name="V_u", text="Shear at that rating factor")
    if web.EA > 0:
        strain = sheet(
            f.limited_strain,
            sheet(f.longitudinal_strain, M_u, V_u, beam.web.d_v, web.P_o, web.EA),
            f.MAX_STRAIN,
        )
    else:
        strain = sheet.given(
            "epsilon_s",
            f.MAX_STRAIN,
            NONE,
            "No steel is bonded, so the strain is at its limit",
            "LRFD 5.7.3.4.2",
        )
    return Strained(M_u, V_u, strain)


def required_tension(
    sheet: Sheet, beam: BeamProperties, state: Strained, V_s: float, c_theta: float
) -> float:
    T_M = sheet(f.moment_tension, state.M_u, beam.web.d_v, beam.flexure.phi_f)
    T_V = sheet(f.shear_tension, state.V_u, beam.web.phi_v, V_s, c_theta)
    return sheet(total, [T_M, T_V], name="T_req", text="Tension required")


class WebLimits(NamedTuple):
    """A section under a factored load, and the limits there that are reported without being rated."""

    V_u: float
    V_n: float
    stress: Limit
    spacing: Limit
    tension: Limit


def web_limits(sheet: Sheet, beam: BeamProperties, at: Loaded, steel: SteelAt) -> WebLimits:
    state = strained(sheet, beam, at)
    resisted = shear_checks.resisted(sheet, beam, at.web, state.strain)
    v_u = sheet(f.shear_stress, state.V_u, beam.web.phi_v, beam.web.b_w, beam.web.d_v)
    v_max = sheet(f.sectional_shear_limit, beam.web.f_c)
    stress = upper_limit(
        sheet, v_u, v_max, KSI, "The shear stress limit of the sectional model", "LRFD 5.7.3.2"
    )
    s_max = sheet(f.maximum_spacing, v_u, beam.web.f_c, beam.web.d_v)
    spacing = upper_limit(sheet, at.web.spacing, s_max, INCH, "The maximum stirrup spacing", "LRFD 5.7.2.6")
    T_req = required_tension(sheet, beam, state, resisted.V_s, resisted.c_theta)
    tension = lower_limit(sheet, steel.T, T_req, KIP, "The longitudinal steel requirement", "LRFD 5.7.3.5")
    return WebLimits(state.V_u, resisted.V_n, stress, spacing, tension)


def heavier_end(beam: BeamProperties) -> Station:
    """The critical section with the more dead load shear."""
    ends = [Station.at(beam.L, beam.web.x_v, right) for right in (False, True)]
    return max(ends, key=lambda end: round(dead_effects(SILENT, beam.loads, beam.L, end, True).V_DC, 6))


def most_shear_of(cases: Sequence[Case], member: Member) -> Case:
    """The case with the most factored shear at the critical section."""
    beam = member.beam
    moving = traffic(tuple(case.load.vehicle for case in cases))
    V_axles = moving.greatest(moving.effects(beam.L, np.array([float(beam.web.x_v)]))[1])[:, 0].tolist()
    lane = loaded_section.lane_effects(
        SILENT, beam, Station.at(beam.L, beam.web.x_v), NO_AXLES, True, True
    ).V_lane

    def V_L(n: int) -> float:
        effects = loaded_section.LaneEffects(0.0, V_axles[n], None, lane if cases[n].load.lane else None)
        return loaded_section.factored_shear(SILENT, member, cases[n], effects)

    return cases[max(range(len(cases)), key=V_L)]


def limits_by_region(member: Member, case: Case) -> dict[float, WebLimits]:
    """At the critical section and at each later change of stirrups, by distance from the bearing."""
    beam, right = member.beam, heavier_end(member.beam).right
    starts = (beam.web.x_v, *(region.start for region in beam.web.regions if region.start > beam.web.x_v))
    return {
        x: web_limits(SILENT, beam, *most_shear(SILENT, member, case, Station.at(beam.L, x, right)))
        for x in starts
    }
