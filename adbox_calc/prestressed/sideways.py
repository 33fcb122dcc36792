"""The steel at a section of a girder that nothing holds sideways, where more is left on one side than on the other."""

import functools
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import Floats
from adbox_calc.analysis.stations import Station
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import flexure, materials
from adbox_calc.formulas.statics import sideways as f
from adbox_calc.notation.common import lesser, sum_of_products
from adbox_calc.notation.sheet import Sheet, agree
from adbox_calc.notation.units import Value
from adbox_calc.prestressed.development import BondedGirder
from adbox_calc.prestressed.prestress_at import LossesHere
from adbox_calc.prestressed.steel import SteelAt
from adbox_calc.prestressed.tilted_axis import Balance, StressBlock, balance
from adbox_calc.prestressed.tilted_working import Curves, Piece, worked_moment

_OFF_CENTER = 1e-4  # kip-in; less is the rounding of a symmetric pattern


class Place(NamedTuple):
    """A strand by its ``number`` from the left, and the ``area`` of it that a group has."""

    number: str
    z: float
    area: float


class FreeSection(NamedTuple):
    """What bending sideways needs to know of a girder. ``places`` go by the tag of a group of its strands."""

    block: StressBlock
    curve: tuple[float, float, float, float]  # the constants of the strand's power formula
    phi_level: float  # the resistance factor that the strain of the intact midspan earns
    places: Mapping[str, Sequence[Place]]
    width: float
    I_y: float
    first_moments: Sequence[float]  # of each group, about the center of the width


class SidewaysSteel(SteelAt):
    """Where the steel is off center the neutral axis tilts, and the prestress at one corner of the soffit falls."""

    def __init__(
        self, sheet: Sheet, member: BondedGirder, station: Station, losses_here: LossesHere | None, free: FreeSection
    ) -> None:
        super().__init__(sheet, member, station, losses_here)
        self._free = free

    @functools.cached_property
    def pieces(self) -> list[Piece]:
        """Each strand and each layer of bars that flexure counts, held to its share of what its group can give."""
        h_c, rows, pieces = self._girder.h_c, self._girder.steel.bars, []
        for (group, _), force in zip(self._stresses, self._forces):
            places = self._free.places[group.tag]
            f_max = force.value / sum(place.area for place in places)
            pieces += [Piece(f"{group.tag}, no. {n}", z, h_c - force.depth, area, f_max, True) for n, z, area in places]
        for bars, f_s in zip(self._member.bars, self._bar_stresses):
            row = rows[bars.layer]
            pieces.append(Piece(f"Bars {bars.tag}", self._free.width / 2, row.height, row.area, f_s, False))
        return pieces

    def _columns(self, values: Sequence[Value]) -> Floats:
        return np.column_stack([np.broadcast_to(value, np.size(self._station.x)) for value in values])

    @functools.cached_property
    def _limits(self) -> Floats:
        return self._columns([piece.area * piece.f_max for piece in self.pieces])

    @functools.cached_property
    def _z(self) -> Floats:
        return np.array([piece.z for piece in self.pieces], float)

    @functools.cached_property
    def off_center(self) -> Value:
        """A flag for each section."""
        return np.abs(self._limits @ (self._z - self._free.width / 2)) > _OFF_CENTER

    @property
    def _curves(self) -> Curves:
        strand, steel = self._girder.strand, self._girder.steel
        return Curves(self.f_pe, strand.E_p, self._free.curve, strand.f_pu, steel.E_s, steel.f_y)

    @functools.cached_property
    def _heights(self) -> Floats:
        return self._columns([piece.y for piece in self.pieces])[self.off_center]

    @functools.cached_property
    def balance(self) -> Balance:
        """At the sections that are ``off_center``. Raises InputError where there is none."""
        sheet, curves, limits = self._sheet.silent, self._curves, self._limits[self.off_center]
        f_pe = self._columns([curves.f_pe])[self.off_center]
        areas, is_strand = np.array([(piece.area, piece.is_strand) for piece in self.pieces], float).T

        def tensions(strain: Floats) -> Floats:
            stretched = sheet(flexure.strand_strain, f_pe, curves.E_p, strain)
            strand = sheet(materials.strand_stress_at_strain, stretched, *curves.constants, curves.f_pu)
            bar = sheet(materials.bar_stress_at_strain, strain, curves.E_s, curves.f_y)
            return np.asarray(np.minimum(areas * np.where(is_strand, strand, bar), limits))

        with np.errstate(divide="ignore", invalid="ignore"):
            found = balance(self._free.block, self._z, self._heights, tensions)
            misses = found.z_C - found.center(self._z), found.C - found.tensions.sum(axis=1)
        if not (np.abs(misses) < 1e-5).all():
            message = "leave steel so far to one side that no neutral axis balances it. Allowed: check their places."
            raise InputError([Problem(self._girder.strands_name, message)])
        return found

    def _tilted_moment(self) -> Value:
        found, sheet = self.balance, self._sheet
        at_work = self._limits[self.off_center] > 0
        lowest = np.where(at_work, found.d, -np.inf).argmax(axis=1)
        strain = found.strain[np.arange(len(lowest)), lowest]
        M_tilt = sheet.silent(f.tilted_moment, found.C, found.y_C, found.center(self._heights))
        if not np.ndim(self._station.x):
            searched = float(np.ravel(M_tilt)[0])
            M_tilt, strain = worked_moment(sheet, self._free.block, self._curves, self.pieces, found, int(lowest[0]))
            agree("the moment about a tilted axis", M_tilt, searched)
        if np.any(sheet.silent(flexure.flexure_resistance_factor, strain) < self._free.phi_level):
            phi_na = sheet(flexure.flexure_resistance_factor, strain, name="phi_na", clause=f.TILTED_AXIS)
            return sheet(f.with_less_ductility, M_tilt, phi_na, self._free.phi_level)
        return M_tilt

    @functools.cached_property
    def M_n(self) -> Value:
        """The lesser of the nominal flexural resistance about a level axis and about the tilted one."""
        level = super().M_n
        if not self.off_center.any():
            return level
        tilted = self._tilted_moment()
        if np.ndim(self._station.x):
            tilted, solved = np.full(len(self.off_center), np.inf), tilted
            tilted[self.off_center] = solved
        return self._sheet(lesser, level, tilted, name="M_n_side", text="Nominal resistance here, bending sideways")

    @functools.cached_property
    def f_pb_least(self) -> Value:
        """The compression that prestress leaves at the corner of the soffit that has least of it."""
        sheet, free, f_pb = self._sheet, self._free, self.f_pb
        if not np.any(np.abs(sheet.silent(sum_of_products, self.transferred, free.first_moments)) > 1e-9):
            return f_pb
        words = "First moment of the strands at work, about the center of the beam"
        Q_z = sheet(sum_of_products, self.transferred, free.first_moments, name="Q_z", text=words)
        P_pe = self.with_losses_here(self._member.prestress.P_pe, "P_pe_here")
        return sheet(f.corner_prestress, f_pb, P_pe, self._girder.steel.A_p, Q_z, free.width, free.I_y)
