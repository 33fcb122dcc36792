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
LEGAL_GROUPS = ("ohio-legal", "aashto-legal", "hauling", "emergency")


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


STANDARD = {
    row["name"]: Vehicle(
        row["name"],
        tuple(map(float, row["loads_kip"])),
        positions_from([12 * spacing for spacing in row["spacings_ft"]]),
        row["group"],
    )
    for row in json.loads((Path(__file__).parent / "data" / "vehicles.json").read_text("utf-8"))
}
NAMES = Choice(
    DESIGN_LOAD,
    *STANDARD,
    aliases={"S-PL60T": "PL60T", "S-PL65T": "PL65T", "3S2": "Type 3S2", "3-3": "Type 3-3"},
)
