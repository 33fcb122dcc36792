"""The load effects of a simple span: as arrays for the search, and worked at one place for the book."""

from collections.abc import Sequence

import numpy as np

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicles import LANE_LOAD
from adbox_calc.analysis import envelope
from adbox_calc.analysis.moving import Floats, absolute_maximum, worst_position
from adbox_calc.analysis.stations import PointLoads, Station, axles_on_span, point_effects
from adbox_calc.companions.steel_box.effects import SpanEffects
from adbox_calc.companions.steel_box.formulas import loads as f
from adbox_calc.companions.steel_box.keys import Loads, region_at
from adbox_calc.companions.steel_box.section import Shared
from adbox_calc.companions.steel_box.traffic import DEAD_LOADS, LANE_RIDERS, Loading
from adbox_calc.formulas.statics import loads as statics
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import INCH, KCF, KIP, KLF, NONE, Value

DIVISIONS = 100
STEEL_WEIGHT = 0.490 / 1728  # kip/in³


def heaviest_plates(s: Sheet, c: Shared) -> float:
    """The greatest area of steel in one box, anywhere along it."""
    box, origin = c.file.box, c.file.origin

    def area(sheet: Sheet, x: float) -> float:
        top, bottom = region_at(box.top_flanges, x), region_at(box.bottom_flanges, x)
        t_b = sheet.given("t_b", bottom.thickness, INCH, "Bottom flange", origin("box.bottom_flanges"))
        t_w = sheet.given("t_w", region_at(box.webs, x).thickness, INCH, "Web", origin("box.webs"))
        b_t = sheet.given("b_t", top.width, INCH, "Top flange, width", origin("box.top_flanges"))
        t_t = sheet.given("t_t", top.thickness, INCH, "Top flange, thickness", origin("box.top_flanges"))
        return sheet(f.plate_area, c.b_f, t_b, t_w, c.D_w, b_t, t_t)

    starts = [0.0, *(region.until for regions in c.file.regions().values() for region in regions)]
    return area(s, max(starts, key=lambda x: area(SILENT, x)))


def dead_loads(sheet: Sheet, c: Shared, loads: Loads) -> dict[str, float]:
    """The uniform loads on one box."""

    def origin(name: str) -> str:
        return c.file.origin(f"loads.{name}") if name in loads.given else "default"

    A_box = heaviest_plates(sheet, c)
    w_s = sheet.given("w_s", STEEL_WEIGHT, KCF, "Unit weight of steel", "")
    r_det = sheet.given("r_det", loads.steel_details / 100, NONE, "Stiffeners and bracing", origin("steel_details"))
    w_c = sheet.given("w_c", loads.concrete_weight, KCF, "Unit weight of the deck", origin("concrete_weight"))
    w_add = sheet.given("w_add", loads.noncomposite, KLF, "Haunches and forms", origin("noncomposite"))
    w_DC2 = sheet.given("w_DC2", loads.composite, KLF, "Barriers and sidewalks", origin("composite"))
    w_DW = sheet.given("w_DW", loads.wearing_surface, KLF, "Surfacing and utilities", origin("wearing_surface"))
    w_DC1 = sheet(f.noncomposite_load, A_box, w_s, r_det, c.b_trib, c.t_s, w_c, w_add)
    return dict(zip(DEAD_LOADS, (w_DC1, w_DC2, w_DW)))


def lane_effect(sheet: Sheet, L: float, x: Value, effect: str) -> Value:
    """The greatest moment, or positive shear, of the HS20 lane loading."""
    clause = f.lane_loading.clause
    w = sheet.given("w_lane", LANE_LOAD, KLF, "Lane load", clause)
    P = sheet.given("P", LANE_RIDERS[effect], KIP, f"Its concentrated load for {effect}", clause)
    if effect == "moment":
        uniform = sheet(statics.uniform_moment, w, L, x, name="M_w")
        return sheet(f.lane_loading, uniform, P, sheet(statics.moment_ordinate, x, L, x), name="M_lane")
    uniform = sheet(statics.partial_uniform_shear, w, L, x, name="V_w", clause="Statics")
    return sheet(f.lane_loading, uniform, P, sheet(statics.shear_ordinate, x, L, x), name="V_lane")


def axle_effect(sheet: Sheet, loading: Loading, L: float, station: Station, effect: str) -> tuple[float, PointLoads]:
    """The greatest moment, or positive shear, of a truck, and where its axles then stand."""
    assert loading.axles
    shear = effect == "shear"
    position = worst_position(loading.axles, L, station.x, shear)
    axles = axles_on_span(loading.axles, L, float(station.x), position)
    return point_effects(sheet, axles, L, station, shear)[shear], axles


def live_effects(loading: Loading, L: float, x: Floats) -> tuple[Floats, Floats]:
    """The greatest moment and positive shear of one lane."""
    if loading.axles:
        return envelope.envelope_at(vehicles.Loading.of(loading.axles), L, x)
    return lane_effect(SILENT, L, x, "moment"), lane_effect(SILENT, L, x, "shear")


def simple_span(c: Shared, loads: Loads, loadings: Sequence[Loading]) -> SpanEffects:
    """At the hundredth points, each change of section, and the peak moment of each truck."""
    L = c.file.geometry.supports[-1]
    peaks = [absolute_maximum(one.axles, L).x for one in loadings if one.axles]
    panels = [web.stiffener_spacing or 0 for web in (c.file.box.webs[0], c.file.box.webs[-1])]
    changes = [region.until for regions in c.file.regions().values() for region in regions]
    places = [*np.linspace(0, L, DIVISIONS + 1), *peaks, *(L - x for x in peaks), *changes]
    x = np.unique(np.clip([*places, panels[0], L - panels[1]], 0, L).round(6))

    found = {}
    for name, w in dead_loads(SILENT, c, loads).items():
        M, V = statics.uniform_moment.raw(w, L, x), statics.uniform_shear.raw(w, L, x)
        found[name] = np.array([M, M, V, V])
    for loading in loadings:
        M, V = live_effects(loading, L, x)
        found[loading.name] = np.array([M, 0 * M, V, -live_effects(loading, L, L - x)[1]])
    return SpanEffects(x, found)
