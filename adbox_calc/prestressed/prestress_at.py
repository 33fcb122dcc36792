"""The prestress at a section: how much of it is transferred, and what the losses leave."""

import functools
from collections.abc import Callable

from adbox_calc.analysis.stations import Station
from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.lrfd import losses
from adbox_calc.notation.common import lesser, product, sum_of_products, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import FOOT, Value
from adbox_calc.prestressed.development import Bond, BondedGirder, Strands, soffit_stress
from adbox_calc.prestressed.girder import Girder
from adbox_calc.prestressed.harping import StrandsAt
from adbox_calc.prestressed.prestress import Losses

LossesHere = Callable[[Girder], Losses]  # of the girder with the strands of this section


class PrestressAt:
    """At a section, or at an array of them. Each result is worked out once, when first needed.

    Without ``losses_here`` the losses are those of midspan.
    """

    def __init__(
        self, sheet: Sheet, member: BondedGirder, station: Station, losses_here: LossesHere | None = None
    ) -> None:
        self._sheet, self._member, self._station, self._losses_here = sheet, member, station, losses_here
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
                "x_left", self._station.x_left, FOOT, "Location, from the left bearing", "the section"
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
        free_end = "its debonding" if group.bond.debonded else "the end"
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
                        words = self._about("Share transferred", group, n)
                        each.append(sheet(f.developed_share, length, self._member.l_t, name=name, text=words))
                    else:
                        each.append(sheet(f.bonded_share, length, name=name))
                shares[group.bond] = self._least(each, self._name("r_t", group, 0, 1) if sheet.written else "")
        return [shares[group.bond] for group in self._member.strands]

    @functools.cached_property
    def _strands(self) -> StrandsAt:
        return StrandsAt(self._sheet, self._girder, self._station.x)

    @functools.cached_property
    def _all_count(self) -> bool:
        """Without development, debonding or harping, every section is as midspan."""
        return not (self._develops or self._harped or any(group.bond.debonded for group in self._member.strands))

    @functools.cached_property
    def _losses(self) -> Losses | None:
        """Of the strands as they were built: the losses came before any damage."""
        if not self._losses_here:
            return None
        sheet, groups = self._sheet, self._member.strands
        sheet.note("The losses are worked again, with the strands and the dead load of this section:")
        areas, heights = [self._bonded_area(g) for g in groups], [self._strands.rows[g.layer].height for g in groups]
        A_p = sheet(total, areas, name="A_p_x", text="Area of all the strands bonded here")
        Q_p = sheet(sum_of_products, areas, heights, name="Q_p_x", text="Their first moment about the soffit")
        y_p = sheet(f.depth_at_work, Q_p, A_p, name="y_p_x", text="Their centroid")
        return self._losses_here(self._girder._replace(steel=self._girder.steel._replace(A_p=A_p, y_p=y_p)))

    def _bonded_area(self, group: Strands) -> Value:
        """In full from where its bond starts: with less, a transfer length would seem to lose almost nothing."""
        if not group.bond.debonded:
            return group.area
        length, words = self.from_end(group.bond.debonded, group.tag), f"Whether group {group.tag} is bonded here"
        bonded = self._sheet(f.bonded_share, length, name=f"r_b{group.tag}", text=words, clause="LRFD 5.9.4.3.3")
        return self._sheet(product, bonded, group.area, name=f"A_b{group.tag}", text="Its area that is bonded")

    @property
    def f_pe(self) -> Value:
        """The effective prestress of a strand that has all of it."""
        return self._losses.f_pe if self._losses else self._member.f_pe

    @functools.cached_property
    def _force_ratio(self) -> Value:
        assert self._losses
        midspan = self._member.prestress
        return self._sheet(losses.local_force_ratio, midspan.f_pi, self._losses.long_term_loss, midspan.long_term_loss)

    def with_losses_here(self, value: Value, name: str) -> Value:
        """A force or a stress from the prestress of midspan, as the losses here leave it."""
        if not self._losses:
            return value
        return self._sheet(product, self._force_ratio, value, name=name, text="The same, with the losses here")

    @functools.cached_property
    def f_pb(self) -> Value:
        """The compression that prestress leaves at the soffit."""
        whole = self._member.prestress.f_pb
        if self._all_count:
            return self.with_losses_here(whole, "f_pb_here")
        stresses: list[Value] = list(self._member.soffit_stresses or [whole])
        for i, group in enumerate(self._member.strands):
            if self._girder.steel.strands[group.layer].harp:
                height = self._strands.rows[group.layer].height
                stresses[i] = soffit_stress(self._sheet, self._member.prestress, group, height)
        f_pbx = self._sheet(losses.transferred_total, self.transferred[: len(stresses)], stresses)
        return self.with_losses_here(f_pbx, "f_pb_here")

    @property
    def f_pb_least(self) -> Value:
        """The same at the corner that has least of it. The soffit is stressed evenly, unless it bends sideways."""
        return self.f_pb

    @functools.cached_property
    def transferred_area(self) -> Value:
        """The area of all the strands, each in proportion to the prestress that it has here."""
        areas, words = [group.area for group in self._member.strands], "Area of all the strands at work"
        return self._sheet(sum_of_products, self.transferred, areas, name="A_p_work", text=words)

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
        return self._strands.V_p(self.f_pe, at_work)
