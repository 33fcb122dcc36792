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
SILHOUETTES = Choice("single unit", "semitrailer", "truck and trailer")


class Vehicle(NamedTuple):
    """Axle loads in kip, and their positions in inches behind the first axle.

    ``silhouette`` is that under which a posting sign shows it, or empty if that is not known.
    """

    name: str
    loads: tuple[float, ...]
    positions: tuple[float, ...]
    group: str = "custom"
    silhouette: str = ""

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
        row.get("silhouette", ""),
    )
    for row in _ROWS
}
LEGAL_GROUPS = tuple(dict.fromkeys(v.group for v in STANDARD.values() if v.group not in ("design", "permit")))
_ALIASES = {row["alias"]: row["name"] for row in _ROWS if "alias" in row}
NAMES = Choice(DESIGN_LOAD, *STANDARD, aliases=_ALIASES)


def _named(*groups: str) -> Choice:
    names = [name for name, vehicle in STANDARD.items() if vehicle.group in groups]
    return Choice(*names, aliases={alias: name for alias, name in _ALIASES.items() if name in names})


LEGAL, TRUCKS = _named(*LEGAL_GROUPS), _named(*LEGAL_GROUPS, "permit")


class Part(NamedTuple):
    """Axles with the uniform load that goes with them. ``only`` is "moment" or "shear" if it is for that alone."""

    vehicle: Vehicle
    lane: float = 0.0
    only: str = ""


class Loading(NamedTuple):
    """One vehicle, or a design load: the worst of its ``parts``. Tons are of its ``weight``, if it has one."""

    name: str
    parts: tuple[Part, ...]
    weight: float | None

    @property
    def vehicles(self) -> tuple[Vehicle, ...]:
        return tuple(part.vehicle for part in self.parts)

    @property
    def lane(self) -> float:
        return max(part.lane for part in self.parts)

    @classmethod
    def of(cls, vehicle: Vehicle | str) -> "Loading":
        if isinstance(vehicle, str) and vehicle in DESIGN_LOADS:
            return DESIGN_LOADS[vehicle]
        chosen = STANDARD[vehicle] if isinstance(vehicle, str) else vehicle
        return cls(chosen.name, (Part(chosen),), chosen.weight)


HL93 = Loading(DESIGN_LOAD, tuple(Part(v, LANE_LOAD) for v in STANDARD.values() if v.group == "design"), None)
# STD 3.7.6. On a simple span the truck is worst at its least spacing.
_HS20_TRUCK = STANDARD["HL-93 truck"]._replace(name="HS20 truck")  # HL-93 took over its truck and its uniform load
HS20 = Loading(
    "HS20",
    (
        Part(_HS20_TRUCK),
        Part(Vehicle("HS20 lane, for moment", (18.0,), (0.0,), "design"), LANE_LOAD, "moment"),
        Part(Vehicle("HS20 lane, for shear", (26.0,), (0.0,), "design"), LANE_LOAD, "shear"),
    ),
    _HS20_TRUCK.weight,
)
DESIGN_LOADS = {loading.name: loading for loading in (HL93, HS20)}
# HS20 is not among the NAMES, which a file's own vehicle may not take: files have called a permit vehicle so.
LOADINGS = Choice(*DESIGN_LOADS, *STANDARD, aliases={**_ALIASES, "HS20-44": HS20.name})
