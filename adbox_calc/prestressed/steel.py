"""What the strands and bars can give at a section: their stress, and the resistance that follows."""

import functools
from typing import NamedTuple

import numpy as np

from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.lrfd import shear
from adbox_calc.notation.common import product, sum_of_products, total
from adbox_calc.notation.units import Value
from adbox_calc.prestressed.development import Strands
from adbox_calc.prestressed.flexure import stress_block
from adbox_calc.prestressed.prestress_at import PrestressAt


class Force(NamedTuple):
    """What a group of strands or a layer of bars can give."""

    value: Value
    depth: Value
    in_tension: bool


class SteelAt(PrestressAt):
    """The steel at a section, or at an array of them. Each result is worked out once, when first needed."""

    @functools.cached_property
    def _groups(self) -> list[Strands]:
        """Like any other, a harped group counts as tension steel only where it lies in the lower half."""
        groups = []
        for group in self._member.strands:
            if self._girder.steel.strands[group.layer].harp:
                share, words = self._strands.rows[group.layer].on_tension_side, f"Area of group {group.tag} that counts"
                group = group._replace(area=self._sheet(product, share, group.area, name=f"A_h{group.tag}", text=words))
            groups.append(group)
        return groups

    def _depth(self, group: Strands) -> Value:
        return (self._strands.rows if self._harped else self._girder.steel.strands)[group.layer].depth

    @functools.cached_property
    def _stresses(self) -> list[tuple[Strands, Value]]:
        """Each group that flexure counts, with the stress that it can reach here."""
        sheet, member, known, found = self._sheet, self._member, dict[object, Value](), []
        for i, group in enumerate(self._groups):
            if group.f_ps is None:
                continue
            if (kind := (group.bond, group.f_ps)) not in known:
                final = self._name("f_px", group, 0, 1) if sheet.written else ""
                if self._all_count:
                    known[kind] = group.f_ps
                elif self._develops:
                    ends, each = self._bonded(group), []
                    for n, (length, l_d) in enumerate(ends, 1):
                        name = self._name("f_px", group, n, len(ends)) if sheet.written else ""
                        values = length, member.l_t, l_d, self.f_pe, group.f_ps
                        each.append(
                            sheet(
                                f.developed_stress, *values, name=name, text=self._about("Developed stress", group, n)
                            )
                        )
                    known[kind] = self._least(each, final)
                else:
                    known[kind] = sheet(product, self.transferred[i], group.f_ps, name=final, text="Strand stress here")
            found.append((group, known[kind]))
        return found

    @functools.cached_property
    def _bar_stresses(self) -> list[Value]:
        stresses = []
        for bars in self._member.bars:
            f_s = bars.f_s
            if self._develops:
                share = self._sheet(
                    f.developed_share, self.from_end(), bars.l_d, name=f"r_s{bars.tag}", clause="LRFD 5.10.8.2"
                )
                f_s = self._sheet(
                    product, share, f_s, name=f"f_sx{bars.tag}", text=f"Stress of bar layer {bars.tag} here"
                )
            stresses.append(f_s)
        return stresses

    @functools.cached_property
    def _as_at_midspan(self) -> bool:
        """True of one section where all the steel has its full stress, which saves repeating the working of midspan."""
        if self._all_count or self._harped or self._station.x.__class__ is np.ndarray:
            return self._all_count
        strands = all(stress == group.f_ps for group, stress in self._stresses)
        return strands and all(stress == bars.f_s for bars, stress in zip(self._member.bars, self._bar_stresses))

    @functools.cached_property
    def _forces(self) -> list[Force]:
        sheet, steel = self._sheet, self._girder.steel
        forces = []
        for group, stress in self._stresses:
            row, depth = steel.strands[group.layer], self._depth(group)
            if row.harp and group.f_ps is not None:
                at_midspan = self._girder.strand.f_pu, group.f_ps, row.depth
                stress = sheet(f.raised_strand_stress, stress, *at_midspan, depth, name=f"f_ph{group.tag}")
            force = sheet(
                product, group.area, stress, name=f"T_px{group.tag}", text=f"Force of strand group {group.tag}"
            )
            forces.append(Force(force, depth, row.in_tension))
        for bars, stress in zip(self._member.bars, self._bar_stresses):
            row = steel.bars[bars.layer]
            force = sheet(product, row.area, stress, name=f"T_sx{bars.tag}", text=f"Force of bar layer {bars.tag}")
            forces.append(Force(force, row.depth, row.in_tension))
        return forces

    @functools.cached_property
    def M_n(self) -> Value:
        """The nominal flexural resistance."""
        sheet = self._sheet
        if self._as_at_midspan:
            sheet.note("All the steel has its full stress here, so the nominal resistance is that of midspan.")
            return self._member.flexure.M_n
        values, depths = [force.value for force in self._forces], [force.depth for force in self._forces]
        T = sheet(total, values, name="T_x", text="Tension here")
        if along_span := self._member.flexure.along_span:
            return along_span(sheet, T, values, depths)
        compressions, tops, bottoms = stress_block(sheet, self._member.flexure.layers, T)
        if len(compressions) == 1:
            return sheet(f.nominal_moment, values, depths, bottoms[0], name="M_nx")
        return sheet(f.moment_of_forces, values, depths, compressions, tops, bottoms, name="M_nx")

    @functools.cached_property
    def T(self) -> Value:
        """The tension that the steel in the lower half can take."""
        if self._as_at_midspan:
            return self._member.flexure.T_n
        lower = [force.value for force in self._forces if force.in_tension]
        return self._sheet(total, lower, name="T_avail", text="Tension that the lower steel can take here")

    @functools.cached_property
    def A_ps(self) -> Value:
        """The strand area that the shear strain counts."""
        rows = self._girder.steel.strands
        lower = [(group, stress) for group, stress in self._stresses if rows[group.layer].in_tension]
        if self._all_count:
            return self._member.flexure.tension.A_ps
        columns = ([group.area for group, _ in lower], [stress for _, stress in lower], [g.f_ps for g, _ in lower])
        return self._sheet(shear.effective_strand_area, *columns)

    @functools.cached_property
    def A_s(self) -> Value:
        """The bar area that the shear strain counts."""
        rows = self._girder.steel.bars
        lower = [(bars, f) for bars, f in zip(self._member.bars, self._bar_stresses) if rows[bars.layer].in_tension]
        if not (self._develops and lower):
            return self._member.flexure.tension.A_s
        columns = ([rows[bars.layer].area for bars, _ in lower], [f for _, f in lower], [bars.f_s for bars, _ in lower])
        return self._sheet(
            shear.effective_strand_area, *columns, name="A_sx", text="Bar area, in proportion to its development"
        )

    @functools.cached_property
    def bonded_strands(self) -> tuple[Value, Value]:
        """The area of the lower strands that are at work, and their depth."""
        sheet, rows, tension = self._sheet, self._girder.steel.strands, self._member.flexure.tension
        if self._all_count:
            return tension.A_ps, tension.d_p
        lower = [(g, share) for g, share in zip(self._groups, self.transferred) if rows[g.layer].in_tension]
        areas = [
            sheet(product, r, g.area, name=f"A_pt{g.tag}", text=f"Area at work in group {g.tag}") for g, r in lower
        ]
        area = sheet(total, areas, name="A_pt", text="Area of the strands at work")
        moment = sheet(
            sum_of_products,
            areas,
            [self._depth(g) for g, _ in lower],
            name="Q_pt",
            text="First moment of the strands at work",
        )
        return area, sheet(f.depth_at_work, moment, area)

    @functools.cached_property
    def d_v(self) -> Value | None:
        """The shear depth, with the stress block of midspan. None if the strands are straight, so it is midspan's."""
        if not self._harped:
            return None
        sheet, rows = self._sheet, self._girder.steel.strands
        lower = [group for group in self._groups if rows[group.layer].in_tension]
        areas, depths = [group.area for group in lower], [self._depth(group) for group in lower]
        area = sheet(total, areas, name="A_low", text="Area of the strands in the lower half here")
        moment = sheet(sum_of_products, areas, depths, name="Q_low", text="Their first moment about the top")
        d_p = sheet(f.depth_at_work, moment, area, name="d_px", text="Their depth")
        return sheet(shear.shear_depth, d_p, self._member.flexure.a, self._girder.h_c, name="d_vx")
