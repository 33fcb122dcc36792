"""The tension that the steel can take at the inside edge of a bearing, with the end details."""

from adbox_calc.formulas import flexure as f
from adbox_calc.formulas import materials
from adbox_calc.model.sections import BARS
from adbox_calc.notation.common import product, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import IN2, INCH, NONE
from adbox_calc.rating.dead_load import given_place
from adbox_calc.rating.member import Member
from adbox_calc.rating.steel import SteelAt


def _extended_strands(s: Sheet, member: Member, l_px: float, right: bool) -> list[float]:
    b = member.basis
    if not b.beam.line.strands.extended:
        return []
    (given,) = b.beam.line.strands.extended
    rows = b.section.steel.strands
    layer = min(range(len(rows)), key=lambda n: rows[n].height)
    group = next(g for g in member.strands if g.layer == layer and not g.bond.debonded)
    lost = sum(
        entry.count
        for entry in member.harm.lost_strands
        if entry.layer == layer + 1 and (entry.end >= b.L / 2 if right else entry.start <= b.L / 2)
    )
    words = "Extended strands, less those lost in this half of the span" if lost else "Extended strands"
    N_ext = s.given("N_ext", max(given.count - lost, 0), NONE, words)
    l_dsh = s.given("l_dsh", given.length, INCH, "Their length beyond the end of the beam")
    f_pul = s(f.extended_strand_stress, l_dsh, group.f_ps)
    f_px = s(f.developed_stress, l_px, member.l_t, group.l_d, member.f_pe, group.f_ps, name="f_px_ext")
    return [s(f.extended_strand_force, N_ext, b.section.materials.A_strand, f_pul, f_px)]


def _end_bars(s: Sheet, member: Member, l_px: float) -> list[float]:
    m, forces = member.basis.section.materials, []
    for n, bars in enumerate(member.basis.beam.line.rebar.end_bars, 1):
        diameter, area = BARS[bars.size]
        count = s.given(f"N_e{n}", bars.count, NONE, f"End bars of group {n}")
        d_b = s.given(f"d_be{n}", diameter, INCH, f"Diameter of a {bars.size} bar", "ASTM A615")
        A_bar = s.given(f"A_bar_e{n}", area, IN2, f"Area of one {bars.size} bar", "ASTM A615")
        l_bar = s.given(f"l_e{n}", bars.length, INCH, "Their length from the end of the beam")
        A_s = s(product, count, A_bar, name=f"A_e{n}", text=f"Area of end bar group {n}")
        l_d = l_outer = s(materials.bar_development_length, d_b, m.f_y, m.f_c, A_s, A_s, name=f"l_de{n}")
        if bars.hooked:
            l_outer = s(materials.hook_development_length, d_b, m.f_y, m.f_c, name=f"l_dh{n}")
        forces.append(s(f.end_bar_force, A_s, m.f_y, l_px, l_outer, l_bar, l_d, name=f"T_e{n}"))
    return forces


def capacity(s: Sheet, member: Member, right: bool) -> float:
    b = member.basis
    edge = given_place(s, b.L, b.section.layout.b_brg / 2, right, "inside edge of the bearing")
    steel = SteelAt(s, member, edge)
    T, l_px = steel.T, steel._from_end(0.0, "")
    if details := [*_extended_strands(s, member, l_px, right), *_end_bars(s, member, l_px)]:
        T = s(total, [T, *details], name="T_end", text="Tension with the end details")
    return s(product, b.phi_cs, T, name="C_T", text="Capacity of the longitudinal steel")
