"""The ways in which a vehicle or a design load may stand in one lane of a continuous beam."""

import math
from typing import NamedTuple

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicles import DESIGN_LOAD, LANE_LOAD, STANDARD, Vehicle


class Gap(NamedTuple):
    """The spacing behind the first ``axles`` of a vehicle may grow by up to ``more`` inches."""

    axles: int
    more: float


class LiveLoad(NamedTuple):
    """One way to load a lane: a ``vehicle``, or concentrated loads, with a uniform ``lane`` load where it adds."""

    name: str
    vehicle: Vehicle | None = None
    gap: Gap | None = None
    lane: float = 0.0
    moment_load: float = 0.0  # concentrated; for negative moment a second stands in another span
    shear_load: float = 0.0
    skip_relieving: bool = False  # whether axles that lessen the effect are left off
    over_piers: bool = False  # only for negative moment, where a uniform load on every span gives that
    share: float = 1.0  # of the whole effect


def two_of(vehicle: Vehicle, headway: float) -> Vehicle:
    """Two of a ``vehicle`` in line, with the ``headway`` from the last axle of one to the first of the other."""
    behind = (position + vehicle.length + headway for position in vehicle.positions)
    return Vehicle(f"two of {vehicle.name}", vehicle.loads * 2, (*vehicle.positions, *behind))


_TRUCK, _TANDEM = STANDARD["HL-93 truck"], STANDARD["HL-93 tandem"]
_REAR_AXLE = Gap(2, 16 * 12.0)  # 14 to 30 ft

# LRFD 3.6.1.2 and 3.6.1.3.1. The two trucks are not held to adjacent spans, which is on the safe side.
HL_93 = (
    LiveLoad(_TRUCK.name, _TRUCK, _REAR_AXLE, LANE_LOAD, skip_relieving=True),
    LiveLoad(_TANDEM.name, _TANDEM, None, LANE_LOAD, skip_relieving=True),
    LiveLoad(
        "HL-93 two trucks",
        two_of(_TRUCK, 50 * 12.0),
        Gap(3, math.inf),
        LANE_LOAD,
        skip_relieving=True,
        over_piers=True,
        share=0.9,
    ),
)
# Standard Specifications 3.7 and 3.11.3.
_HS20_TRUCK, _FOR_MOMENT, _FOR_SHEAR = vehicles.HS20.vehicles
HS20 = (
    LiveLoad(_HS20_TRUCK.name, _HS20_TRUCK, _REAR_AXLE),
    LiveLoad("HS20 lane", lane=vehicles.HS20.lane, moment_load=_FOR_MOMENT.weight, shear_load=_FOR_SHEAR.weight),
)
_DESIGN = {DESIGN_LOAD: HL_93, vehicles.HS20.name: HS20, _TRUCK.name: (HL_93[0]._replace(lane=0.0),)}


def live_loads(vehicle: Vehicle | str) -> tuple[LiveLoad, ...]:
    """Each way that a ``vehicle``, or a standard one or a design load by name, loads a lane. The worst governs."""
    if isinstance(vehicle, str):
        return _DESIGN.get(vehicle) or live_loads(STANDARD[vehicle])
    return (LiveLoad(vehicle.name, vehicle),)
