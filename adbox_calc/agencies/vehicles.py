"""Vehicles: the standard ones, and the names that people call them by."""

import itertools
import json
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from adbox_calc.reading.values import Choice

MAX_AXLES = 100
DESIGN_LOAD = "HL-93"
LANE_LOAD = 0.64 / 12  # kip/in, LRFD 3.6.1.2.4


class Vehicle(NamedTuple):
    """Axle loads in kip, and their positions in inches behind the first axle."""

    name: str
    loads: tuple[float, ...]
    positions: tuple[float, ...]
    group: str = "custom"

    @property
    def weight(self) -> float:
        return sum(self.loads)

    @property
    def length(self) -> float:
        return self.positions[-1] - self.positions[0]

    def offsets(self, axle: int, reverse: bool) -> list[float]:
        """Where each axle stands, along the span, from the given one."""
        at = self.positions[axle]
        return [round(at - p if reverse else p - at, 6) + 0.0 for p in self.positions]


def positions_from(spacings: Sequence[float]) -> tuple[float, ...]:
    return tuple(round(p, 6) for p in itertools.accumulate(spacings, initial=0.0))


_ROWS = json.loads((Path(__file__).parent / "data" / "vehicles.json").read_text("utf-8"))
STANDARD = {
    row["name"]: Vehicle(
        row["name"],
        tuple(map(float, row["loads_kip"])),
        positions_from([12 * spacing for spacing in row["spacings_ft"]]),
        row["group"],
    )
    for row in _ROWS
}
LEGAL_GROUPS = tuple(dict.fromkeys(v.group for v in STANDARD.values() if v.group not in ("design", "permit")))
NAMES = Choice(DESIGN_LOAD, *STANDARD, aliases={row["alias"]: row["name"] for row in _ROWS if "alias" in row})


class Loading(NamedTuple):
    """One vehicle; or, for HL-93, the worse of two with a lane load."""

    name: str
    vehicles: tuple[Vehicle, ...]
    lane: float = 0.0

    @classmethod
    def of(cls, vehicle: Vehicle | str) -> "Loading":
        if vehicle == DESIGN_LOAD:
            return cls(DESIGN_LOAD, tuple(v for v in STANDARD.values() if v.group == "design"), LANE_LOAD)
        chosen = STANDARD[vehicle] if isinstance(vehicle, str) else vehicle
        return cls(chosen.name, (chosen,))
