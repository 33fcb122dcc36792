"""The limits on the web that are reported without being rated: its stress, stirrup spacing and tension."""

from collections.abc import Iterator
from typing import NamedTuple

from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.critical_shear import heavier_end, most_shear_of, under_most_shear
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.lrfr.shear_checks import stirrup_changes
from adbox_calc.box_beam.lrfr.web import loaded_web, resisted, strained
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.moving_loads import MovingLoads
from adbox_calc.formulas.lrfd import shear as f
from adbox_calc.notation.common import total
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import INCH, KIP, KSI
from adbox_calc.rating.limits import Limit, lower_limit, upper_limit
from adbox_calc.rating.loads import Case


class WebLimits(NamedTuple):
    """A section under a factored load, and its limits."""

    V_u: float
    V_n: float
    stress: Limit
    spacing: Limit
    tension: Limit


def web_limits(sheet: Sheet, at: LoadedSection) -> WebLimits:
    beam, web = at.beam, at.once(loaded_web)
    M_u, V_u, strain = strained(sheet, web)
    V_n, V_s, c_theta = resisted(sheet, web, strain)
    v_u = sheet(f.shear_stress, V_u, beam.web.phi_v, beam.web.b_w, web.section.d_v)
    v_max = sheet(f.sectional_shear_limit, beam.web.f_c)
    stress = upper_limit(sheet, v_u, v_max, KSI, "The shear stress limit of the sectional model", "LRFD 5.7.3.2")
    s_max = sheet(f.maximum_spacing, v_u, beam.web.f_c, web.section.d_v)
    spacing = upper_limit(sheet, web.section.spacing, s_max, INCH, "The maximum stirrup spacing", "LRFD 5.7.2.6")
    T_M = sheet(f.moment_tension, M_u, web.section.d_v, beam.flexure.phi_f)
    T_V = sheet(f.shear_tension, V_u, beam.web.phi_v, V_s, c_theta)
    T_req = sheet(total, [T_M, T_V], name="T_req", text="Tension required")
    tension = lower_limit(sheet, at.steel.T, T_req, KIP, "The longitudinal steel requirement", "LRFD 5.7.3.5")
    return WebLimits(V_u, V_n, stress, spacing, tension)


def design_shear(sheet: Sheet, loads: MovingLoads) -> WebLimits:
    """The critical section under the design load, as the chapter on shear shows it."""
    case, _ = most_shear_of(loads)
    return web_limits(sheet, under_most_shear(sheet, loads.member, case, heavier_end(loads.member.beam)))


def limits_by_region(member: Member, case: Case) -> dict[float, WebLimits]:
    """At the critical section and at each later change of stirrups, by location from the left bearing."""
    beam = member.beam
    sheet, right = beam.along_span(SILENT), heavier_end(beam).right
    stations = [Station.at(beam.L, x, right) for x in stirrup_changes(beam)]
    return {station.x_left: web_limits(sheet, under_most_shear(sheet, member, case, station)) for station in stations}


def warnings(loads: MovingLoads) -> Iterator[str]:
    """The limits that the book prints for the design load, and the shear stress under the heaviest load of all."""
    printed, heaviest = most_shear_of(loads)
    for case in dict.fromkeys((printed, heaviest)):
        for x, at in limits_by_region(loads.member, case).items():
            for limit in (at.stress, at.spacing, at.tension) if case == printed else (at.stress,):
                if not limit.ok:
                    where = f"{x / 12:.2f} ft from the left bearing ({loads.member.beam.label})"
                    yield limit.warning(f"{where} under {case.load.vehicle.name}")
