"""The live loads that a file asks for, and their distribution to one web."""

from typing import NamedTuple

from adbox_calc.agencies.vehicles import STANDARD, Vehicle, positions_from
from adbox_calc.companions.steel_box.formulas import loads as f
from adbox_calc.companions.steel_box.keys import HS20, BoxFile
from adbox_calc.notation.common import greater
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import FOOT, NONE

DEAD_LOADS = ("DC1", "DC2", "DW")
HS20_LOADINGS = ("HS20 truck", "HS20 lane")
# HL-93 took over the HS20 truck. Its closest axle spacing governs a simple span.
HS20_TRUCK = STANDARD["HL-93 truck"]._replace(name=HS20_LOADINGS[0])
LANE_RIDERS = {"moment": 18.0, "shear": 26.0}  # kip, the concentrated load of the HS20 lane


class Loading(NamedTuple):
    """One way that a vehicle loads a lane. The lane loading has no ``axles``."""

    name: str
    vehicle: str
    weight: float
    axles: Vehicle | None
    impact: float | None = None  # a fraction that replaces the formula


def loadings(file: BoxFile) -> list[Loading]:
    found = []
    for name in dict.fromkeys(file.rating.vehicles):
        if name == HS20:
            both = zip(HS20_LOADINGS, (HS20_TRUCK, None))
            found += [Loading(label, HS20, HS20_TRUCK.weight, axles) for label, axles in both]
        else:
            found.append(Loading(name, name, STANDARD[name].weight, STANDARD[name]))
    for own in file.vehicles:
        axles = Vehicle(own.name, own.loads, positions_from(own.spacings))
        impact = None if own.impact is None else own.impact / 100
        found.append(Loading(own.name, own.name, axles.weight, axles, impact))
    return found


class Distribution(NamedTuple):
    """``DF`` is in wheel lines on one web."""

    N_w: float
    R: float
    W_L: float
    DF: float
    DF_support: float


def distribution(sheet: Sheet, file: BoxFile) -> Distribution:
    geometry, lever = file.geometry, file.rating.support_shear_factor
    N_b = sheet.given("N_b", geometry.boxes, NONE, "Number of boxes", file.origin("geometry.boxes"))
    if geometry.design_lanes:
        N_w = sheet.given("N_w", geometry.design_lanes, NONE, "Design lanes", file.origin("geometry.design_lanes"))
    else:
        origin = file.origin("geometry.roadway_width")
        N_w = sheet(f.design_lanes, sheet.given("W_c", geometry.roadway_width, FOOT, "Roadway width", origin))
    R = sheet(f.lanes_per_box, N_w, N_b)
    W_L = sheet(f.wheel_lines_per_box, R, N_w)
    DF = DF_support = sheet(f.half, W_L, name="DF", text="Wheel lines on one web, or one equivalent girder")
    if lever:
        origin = file.origin("rating.support_shear_factor")
        DF_lever = sheet.given("DF_lever", lever, NONE, "Wheel lines on one web, by the lever rule", origin)
        words = "For shear at a support: no less than the web just beside it carries"
        DF_support = sheet(greater, DF_lever, DF, name="DF_sup", text=words)
    return Distribution(N_w, R, W_L, DF, DF_support)
