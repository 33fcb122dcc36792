"""One vehicle in one position, worked axle by axle."""

from typing import NamedTuple

from adbox_calc.rating.loads import Case

from adbox_calc.agencies.vehicles import LANE_LOAD, Vehicle
from adbox_calc.analysis.moving import AxlePosition
from adbox_calc.analysis.stations import PointLoads, Station, point_effects
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.statics import loads as f
from adbox_calc.notation.common import greater, product
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KLF


class LaneEffects(NamedTuple):
    """One lane, without impact. The lane load's effects are None for a vehicle that has none."""

    M_axles: float
    V_axles: float | None
    M_lane: float | None
    V_lane: float | None


def axles_on_span(vehicle: Vehicle, span: float, x: float, position: AxlePosition) -> PointLoads:
    places = [x + offset for offset in vehicle.offsets(*position)]
    on = [n for n, p in enumerate(places) if 0 <= p <= span]
    return PointLoads(
        "axle", "a", [n + 1 for n in on], [vehicle.loads[n] for n in on], [places[n] for n in on]
    )


def lane_effects(
    sheet: Sheet,
    beam: BeamProperties,
    station: Station,
    axles: PointLoads,
    lane: bool,
    shear: bool,
    example: int | None = None,
) -> LaneEffects:
    M, V = point_effects(sheet, axles, beam.L, station, shear, example)
    M_lane = V_lane = None
    if lane:
        w = sheet.given("w_lane", LANE_LOAD, KLF, "Design lane load", "LRFD 3.6.1.2.4")
        M_lane = sheet(f.uniform_moment, w, beam.L, station.x, name="M_lane", text="Moment of the lane load")
        if shear:
            formula = f.partial_uniform_shear if beam.method.partial_lane_load else f.uniform_shear
            V_lane = sheet(formula, w, beam.L, station.x, name="V_lane", text="Shear of the lane load")
    return LaneEffects(M, V if shear else None, M_lane, V_lane)


def _on_beam(
    sheet: Sheet, name: str, what: str, g: float, IM: float, axles: float, lane: float | None
) -> float:
    words = f"Live load {what} on the beam, with impact"
    if lane is None:
        return sheet(f.axle_effect, g, IM, axles, name=name, text=words)
    return sheet(f.live_effect, g, IM, axles, lane, name=name, text=words)


def beam_moment(sheet: Sheet, member: Member, case: Case, effects: LaneEffects) -> float:
    g = member.factors.g_m_permit if case.one_lane else member.factors.g_m
    return _on_beam(sheet, "M_LL", "moment", g, case.IM, effects.M_axles, effects.M_lane)


def factored_moment(sheet: Sheet, member: Member, case: Case, effects: LaneEffects) -> float:
    M_LL = beam_moment(sheet, member, case, effects)
    return sheet(product, case.gamma, M_LL, name="M_L", text="Factored live load moment")


def factored_shear(sheet: Sheet, member: Member, case: Case, effects: LaneEffects) -> float:
    g = member.factors.g_v_permit if case.one_lane else member.factors.g_v
    V_LL = _on_beam(sheet, "V_LL", "shear", g, case.IM, effects.V_axles or 0.0, effects.V_lane)
    if V_LL < 0:
        V_LL = sheet(greater, V_LL, 0.0, name="V_LL_net", text="Shear of the other sign gives no relief")
    return sheet(product, case.gamma, V_LL, name="V_L", text="Factored live load shear")
