"""The live loads that a file asks for, and their distribution to one web."""

from typing import NamedTuple

from adbox_calc.agencies.live_loads import LiveLoad, live_loads
from adbox_calc.companions.steel_box.formulas import loads as f
from adbox_calc.companions.steel_box.keys import BoxFile
from adbox_calc.notation.common import greater
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import FOOT, NONE

DEAD_LOADS = ("DC1", "DC2", "DW")


class Loading(NamedTuple):
    """One way that a ``vehicle`` loads a lane."""

    vehicle: str
    weight: float
    load: LiveLoad
    impact: float | None = None  # a fraction that replaces the formula

    @property
    def name(self) -> str:
        return self.load.name


def _loadings(name: str, loads: tuple[LiveLoad, ...], impact: float | None = None) -> list[Loading]:
    """The lane loading of HS20 counts as the tons of its truck."""
    weight = next(load.vehicle.weight for load in loads if load.vehicle)
    return [Loading(name, weight, load, impact) for load in loads]


def loadings(file: BoxFile) -> list[Loading]:
    found = [one for name in dict.fromkeys(file.rating.vehicles) for one in _loadings(name, live_loads(name))]
    for own in file.vehicles:
        found += _loadings(own.name, live_loads(own.vehicle()), None if own.impact is None else own.impact / 100)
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
