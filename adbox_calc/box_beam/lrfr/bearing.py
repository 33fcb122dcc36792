"""The longitudinal steel at the inside edge of a bearing, with the end details."""

import math
from collections.abc import Sequence

import numpy as np

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.analysis.stations import Station, given_station
from adbox_calc.box_beam.check import Check
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.lrfr.load_factors import strength
from adbox_calc.box_beam.lrfr.web import LoadedWeb, loaded_web, rated_strain, stirrup_share
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.box_beam.steel_at import steel_at
from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.lrfd import materials, shear
from adbox_calc.formulas.lrfd.values import BARS
from adbox_calc.notation.common import product, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import IN2, INCH, NONE, Value
from adbox_calc.rating.answer import Answer
from adbox_calc.rating.loads import Load


def _extended_strands(sheet: Sheet, member: Member, l_px: float, f_pe: float, right: bool) -> list[float]:
    beam = member.beam
    if not beam.inputs.strands.extended:
        return []
    (given,) = beam.inputs.strands.extended
    rows = beam.section.steel.strands
    layer = min(range(len(rows)), key=lambda n: rows[n].height)
    group = next(g for g in member.strands if g.layer == layer and not g.bond.debonded)
    lost = member.damage.lost_between(layer + 1, (beam.L / 2, math.inf) if right else (-math.inf, beam.L / 2))
    words = "Extended strands, less those lost in this half of the span" if lost else "Extended strands"
    N_ext = sheet.given("N_ext", max(given.count - lost, 0), NONE, words)
    l_dsh = sheet.given("l_dsh", given.length, INCH, "Their length beyond the end of the beam")
    f_pul = sheet(f.extended_strand_stress, l_dsh, group.f_ps)
    f_px = sheet(f.developed_stress, l_px, member.l_t, group.l_d, f_pe, group.f_ps, name="f_px_ext")
    return [sheet(f.extended_strand_force, N_ext, beam.section.materials.A_strand, f_pul, f_px)]


def _end_bars(sheet: Sheet, member: Member, l_px: float) -> list[float]:
    m, forces = member.beam.section.materials, []
    for n, bars in enumerate(member.beam.inputs.rebar.end_bars, 1):
        diameter, area = BARS[bars.size]
        count = sheet.given(f"N_e{n}", bars.count, NONE, f"End bars of group {n}")
        d_b = sheet.given(f"d_be{n}", diameter, INCH, f"Diameter of a {bars.size} bar", "ASTM A615")
        A_bar = sheet.given(f"A_bar_e{n}", area, IN2, f"Area of one {bars.size} bar", "ASTM A615")
        l_bar = sheet.given(f"l_e{n}", bars.length, INCH, "Their length from the end of the beam")
        A_s = sheet(product, count, A_bar, name=f"A_e{n}", text=f"Area of end bar group {n}")
        l_d = l_outer = sheet(materials.bar_development_length, d_b, m.f_y, m.f_c_t, A_s, A_s, name=f"l_de{n}")
        if bars.hooked:
            l_outer = sheet(materials.hook_development_length, d_b, m.f_y, m.f_c_t, name=f"l_dh{n}")
        forces.append(sheet(f.end_bar_force, A_s, m.f_y, l_px, l_outer, l_bar, l_d, name=f"T_e{n}"))
    return forces


def _capacity(sheet: Sheet, member: Member, right: bool) -> float:
    beam = member.beam
    edge = given_station(sheet, beam.L, beam.section.layout.b_brg / 2, right, "inside edge of the bearing")
    steel = steel_at(sheet, member, edge)
    T, l_px = steel.T, steel.from_end()
    if details := [*_extended_strands(sheet, member, l_px, steel.f_pe, right), *_end_bars(sheet, member, l_px)]:
        T = sheet(total, [T, *details], name="T_end", text="Tension with the end details")
    return sheet(product, beam.phi_cs, T, name="C_T", text="Capacity of the longitudinal steel")


def _factor(sheet: Sheet, beam: BeamProperties, web: LoadedWeb, strain: Value) -> Value:
    """The moment at the bearing is nil."""
    V_s, c_theta = stirrup_share(sheet, web, strain)
    return sheet(shear.longitudinal_rating_factor, web.C_T, 0.0, web.V_D, web.V_L, V_s, beam.web.phi_v, c_theta)


class SteelAtTheBearing(Check):
    """The shear and the crack are those of the critical section; the steel is that of the bearing beside it."""

    effect = "steel at the bearing"
    uses_shear = True
    answer = Answer(["C_T"], ["V_D", "V_DP"], ["V_L"])

    def limit_state(self, member: Member, load: Load) -> str | None:
        return strength(load) if member.beam.method.strand_development else None

    def rated_points(self, member: Member, vehicle: Vehicle) -> Sequence[float] | None:
        return (member.beam.web.x_v,)

    def governs(self, member: Member) -> bool:
        return member.beam.method.bearing_rating

    def location(self, member: Member, station: Station) -> float:
        return float(Station.at(member.beam.L, member.beam.section.layout.b_brg / 2, station.right).x_left)

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        web, right = at.once(loaded_web), at.station.right
        if np.ndim(right):
            web = web._replace(
                C_T=np.where(right, _capacity(sheet, at.member, True), _capacity(sheet, at.member, False))
            )
        else:
            web = web._replace(C_T=_capacity(sheet, at.member, right))
        return _factor(sheet, at.beam, web, rated_strain(sheet, at.beam, web, _factor))
