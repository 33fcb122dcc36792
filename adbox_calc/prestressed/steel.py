"""What the strands and bars can give at a section: their stress, and the resistance that follows."""

import functools
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.stations import Station
from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.lrfd import losses, shear
from adbox_calc.notation.common import lesser, product, sum_of_products, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import FOOT, Value
from adbox_calc.prestressed.development import Bond, BondedGirder, Strands, soffit_stress
from adbox_calc.prestressed.flexure import stress_block
from adbox_calc.prestressed.harping import StrandsAt


class _Force(NamedTuple):
    value: Value
    depth: Value
    in_tension: bool


class SteelAt:
    """The steel at a section, or at an array of them. Each result is worked out once, when first needed."""

    def __init__(self, sheet: Sheet, member: BondedGirder, station: Station) -> None:
        self._sheet, self._member, self._station = sheet, member, station
        self._girder, self._develops, self._harped = member.girder, member.develops, member.girder.harped
        self._lengths: dict[object, Value] = {}

    def from_end(self, debonded: float = 0.0, tag: str = "") -> Value:
        """The bonded length up to the section, of steel that is ``debonded`` so far from the end."""
        if debonded not in self._lengths:
            values = self._station.x, self._girder.e_end, debonded
            self._lengths[debonded] = self._sheet(f.bonded_length, *values, name=f"l_px{tag}" if debonded else "l_px")
        return self._lengths[debonded]

    @functools.cached_property
    def _x_left(self) -> Value:
        if self._sheet.written and self._station.right:
            return self._sheet.given(
                "x_left", self._station.x_left, FOOT, "The section, from the left bearing", "L − x"
            )
        return self._station.x_left

    def _bonded(self, group: Strands) -> list[tuple[Value, float]]:
        """How far the section is from each free end of the group, and the length to develop from there."""
        ends = [(self.from_end(group.bond.debonded, group.tag), group.l_d)]
        for n, stretch in enumerate(group.bond.lost, 1):
            if stretch not in self._lengths:
                self._lengths[stretch] = self._sheet(
                    f.length_from_damage, self._x_left, *stretch, name=f"l_px{group.tag}_{n}"
                )
            ends.append((self._lengths[stretch], group.l_d_lost))
        return ends

    def _least(self, values: list[Value], name: str) -> Value:
        least = values[0]
        for n, value in enumerate(values[1:], 2):
            least = self._sheet(lesser, least, value, name=name if n == len(values) else f"{name}_to{n}")
        return least

    def _name(self, stem: str, group: Strands, end: int, ends: int) -> str:
        alike = len({(other.bond, other.f_ps) for other in self._member.strands if other.f_ps is not None}) == 1
        tag = "" if alike and group.f_ps is not None else group.tag
        return f"{stem}{tag}" + (f"_{end}" if ends > 1 and end else "")

    def _about(self, what: str, group: Strands, end: int) -> str:
        if not self._sheet.written:
            return ""
        whose = f" in group {group.tag}" if self._name("", group, 0, 1) else ""
        free_end = "the end of its debonding" if group.bond.debonded else "the end of the beam"
        return f"{what}{whose}, from {'the damage' if end > 1 else free_end}"

    @functools.cached_property
    def transferred(self) -> list[Value]:
        """The share of its prestress that each group has here."""
        sheet, shares = self._sheet, dict[Bond, Value]()
        for group in self._member.strands:
            if group.bond not in shares:
                ends, each = self._bonded(group), []
                for n, (length, _) in enumerate(ends, 1):
                    name = self._name("r_t", group, n, len(ends)) if sheet.written else ""
                    if self._develops:
                        words = self._about("Share of the prestress transferred", group, n)
                        each.append(sheet(f.developed_share, length, self._member.l_t, name=name, text=words))
                    else:
                        each.append(sheet(f.bonded_share, length, name=name))
                shares[group.bond] = self._least(each, self._name("r_t", group, 0, 1) if sheet.written else "")
        return [shares[group.bond] for group in self._member.strands]

    @functools.cached_property
    def _strands(self) -> StrandsAt:
        return StrandsAt(self._sheet, self._girder, self._station.x)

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
    def _all_count(self) -> bool:
        """Without development, debonding or harping, every section is as midspan."""
        return not (self._develops or self._harped or any(group.bond.debonded for group in self._member.strands))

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
                        values = length, member.l_t, l_d, member.f_pe, group.f_ps
                        each.append(
                            sheet(
                                f.developed_stress,
                                *values,
                                name=name,
                                text=self._about("Stress that can be developed", group, n),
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
    def _forces(self) -> list[_Force]:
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
            forces.append(_Force(force, depth, row.in_tension))
        for bars, stress in zip(self._member.bars, self._bar_stresses):
            row = steel.bars[bars.layer]
            force = sheet(product, row.area, stress, name=f"T_sx{bars.tag}", text=f"Force of bar layer {bars.tag}")
            forces.append(_Force(force, row.depth, row.in_tension))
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
    def f_pb(self) -> Value:
        """The compression that prestress leaves at the soffit."""
        whole = self._member.prestress.f_pb
        if self._all_count:
            return whole
        stresses: list[Value] = list(self._member.soffit_stresses or [whole])
        for i, group in enumerate(self._member.strands):
            if self._girder.steel.strands[group.layer].harp:
                height = self._strands.rows[group.layer].height
                stresses[i] = soffit_stress(self._sheet, self._member.prestress, group, height)
        return self._sheet(losses.transferred_total, self.transferred[: len(stresses)], stresses)

    @functools.cached_property
    def transferred_area(self) -> Value:
        """The area of all the strands, each in proportion to the prestress that it has here."""
        areas, words = [group.area for group in self._member.strands], "Area of all the strands at work"
        return self._sheet(sum_of_products, self.transferred, areas, name="A_p_work", text=words)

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

    @functools.cached_property
    def V_p(self) -> Value | None:
        """The upward force of the harped strands, as far as their prestress is transferred. None if none slopes."""
        if not self._harped:
            return None
        at_work = {}
        for i, row in enumerate(self._girder.steel.strands):
            if row.harp:
                own = [(group.area, r) for group, r in zip(self._member.strands, self.transferred) if group.layer == i]
                areas, shares = [area for area, _ in own], [r for _, r in own]
                at_work[i] = self._sheet(
                    sum_of_products, areas, shares, name=f"A_ht{i + 1}", text="Harped area at work"
                )
        return self._strands.V_p(self._member.f_pe, at_work)
