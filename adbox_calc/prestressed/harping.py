"""Where each row of strands lies at a station, and the shear that the sloping ones carry."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from adbox_calc.formulas.lrfd import shear as f
from adbox_calc.notation.common import difference, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Value
from adbox_calc.prestressed.girder import Girder


class RowAt(NamedTuple):
    """A row of strands at a station. ``on_tension_side`` is 1 or 0."""

    height: Value
    depth: Value
    on_tension_side: Value


class StrandsAt:
    """The ``rows`` of strands at ``x`` from the nearer bearing, or at an array of such stations."""

    def __init__(self, sheet: Sheet, girder: Girder, x: Value) -> None:
        self._sheet, self._girder = sheet, girder
        self.rows = [RowAt(row.height, row.depth, float(row.in_tension)) for row in girder.steel.strands]
        self._harped = [(i, row, row.harp) for i, row in enumerate(girder.steel.strands) if row.harp]
        if self._harped:
            self._l_end = sheet(total, [x, girder.e_end], name="l_end", text="The section, from the end of the girder")
        for i, row, harp in self._harped:
            height = sheet(
                f.harped_height, harp.end_height, row.height, self._l_end, harp.length, name=self._of("y_h", i)
            )
            depth = sheet(difference, girder.h_c, height, name=self._of("d_h", i), text="Their depth")
            side = sheet(f.on_tension_side, height, girder.mid_height, name=self._of("r_h", i))
            self.rows[i] = RowAt(height, depth, side)

    def _of(self, symbol: str, row: int) -> str:
        return f"{symbol}{row + 1}" if len(self._harped) > 1 else symbol

    def V_p(self, f_p: float, areas: Mapping[int, Value]) -> Value | None:
        """The upward force at a stress ``f_p``, of the ``areas`` at work by index of row. None if no row slopes."""
        forces = []
        for i, row, harp in self._harped:
            if np.count_nonzero(self._l_end < harp.length):
                slope = harp.end_height, row.height, self._l_end, harp.length
                forces.append(self._sheet(f.harped_shear, f_p, areas[i], *slope, name=self._of("V_p", i)))
        if forces and len(self._harped) > 1:
            return self._sheet(total, forces, name="V_p", text="Upward force of all harped strands")
        return forces[0] if forces else None
