"""Each vehicle at each level, with its load factor, impact and lane load."""

import itertools
import math

from adbox_calc.agencies.vehicles import DESIGN_LOAD, Loading, Vehicle
from adbox_calc.analysis.moving import absolute_maximum, worst_position
from adbox_calc.analysis.stations import axles_on_span
from adbox_calc.box_beam.dead_load import DeadLoads, dead_loads
from adbox_calc.box_beam.inputs.keys import Rating
from adbox_calc.box_beam.inputs.structure import RatedBeam, Structure
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.owner_loads import legal_and_permit
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.box_beam.section import Section
from adbox_calc.formulas.lrfd.values import IMPACT, PEDESTRIANS
from adbox_calc.formulas.mbe import values
from adbox_calc.formulas.statics.loads import axle_effect, live_effect
from adbox_calc.notation.common import interpolate, quotient
from adbox_calc.notation.sheet import CodeTable, Sheet
from adbox_calc.notation.units import FOOT, KIP, NONE, Value
from adbox_calc.rating.loads import STRENGTH_I, STRENGTH_II, Case, Load, LoadFactors

_USUAL_IMPACT = round(100 * IMPACT.value, 9)
_DESIGN = Loading.of(DESIGN_LOAD)


def strength(load: Load) -> str:
    return STRENGTH_II if load.permit else STRENGTH_I


def _surface_factor(sheet: Sheet, rated: RatedBeam) -> float:
    """A measured wearing surface has a factor of its own, which the dead loads work out."""
    loads = rated.inputs.loads
    measured = loads.surfacing_measured and (loads.surfacing_thickness or loads.utilities)
    return values.GAMMA_DW.value if measured else sheet.look_up(values.GAMMA_DW)


def factored_dead_loads(sheet: Sheet, rated: RatedBeam, section: Section) -> DeadLoads:
    factors = sheet.look_up(values.GAMMA_DC), _surface_factor(sheet, rated)
    return dead_loads(sheet, rated, section, *factors, rated.inputs.loads.surfacing_measured, PEDESTRIANS)


def permit_load(rating: Rating, vehicle: Vehicle, permit: str, impact: float) -> Load:
    return Load(vehicle.name, "permit", vehicle, impact, permit, service="permit" in rating.service)


def loads(structure: Structure) -> list[Load]:
    """The design load at two levels, the owner's legal and permit vehicles, and the file's own."""
    rating, found = structure.common.rating, []
    for level, vehicle in itertools.product(values.DESIGN_FACTORS, _DESIGN.vehicles):
        service, impact = (
            level == "inventory" and "design" in rating.service,
            rating.impact.get("design", _USUAL_IMPACT),
        )
        found.append(Load(DESIGN_LOAD, level, vehicle, impact, service=service, lane=_DESIGN.lane))
    for load in legal_and_permit(structure, "LRFR"):
        impact = _USUAL_IMPACT if load.impact is None else load.impact
        found.append(load._replace(impact=impact, service=load.level in rating.service))
    return found


def by_traffic(sheet: Sheet, adtt: int | str, factors: CodeTable[int, float]) -> float:
    table, words, clause = list(factors.items()), factors.meaning, factors.clause
    trucks = math.inf if isinstance(adtt, str) else adtt
    for (low, first), (high, second) in itertools.pairwise(table):
        if low < trucks < high:
            count = sheet.given("ADTT", trucks, NONE, "Trucks a day, one way")
            return sheet(interpolate, count, low, first, high, second, name="gamma_LL", text=words, clause=clause)
    factor = next((factor for count, factor in table if trucks <= count), table[-1][1])
    return sheet.given("gamma_LL", factor, NONE, f"{words}; the ADTT is {adtt}", clause)


def _on_span(vehicle: Vehicle, span: float) -> tuple[float, float]:
    """Weight and length of the axles on the span, for moment or shear, whichever is lighter per foot."""
    peak, found = absolute_maximum(vehicle, span), []
    for x, position in ((peak.x, peak.position), (0.0, worst_position(vehicle, span, 0.0, for_shear=True))):
        on = axles_on_span(vehicle, span, x, position)
        found.append((sum(on.loads), round(max(on.positions) - min(on.positions), 6)))
    return max(found, key=lambda axles: axles[1] / axles[0])


def _routine_factor(sheet: Sheet, vehicle: Vehicle, beam: BeamProperties) -> float:
    on_span = beam.method.gvw_on_span
    weight, length = _on_span(vehicle, beam.L) if on_span else (vehicle.weight, vehicle.length)
    whose = "the axles on the span" if on_span else "the vehicle"
    return routine_factor(sheet, beam.inputs.rating.adtt, weight, length, whose)


def routine_factor(sheet: Sheet, adtt: int | str, weight: float, length: float, whose: str) -> float:
    """Of a routine permit, by the ``weight`` and ``length`` of the axles that ``whose`` names."""
    weight = sheet.given("GVW", weight, KIP, f"Weight of {whose}", "its axles")
    length = sheet.given("AL", length, FOOT, "First to last of those axles", "its axles")
    ratio = sheet(quotient, weight, length, name="w_GVW", text="Weight per length, GVW/AL") if length else math.inf
    *_, column = (column for least, column in values.ROUTINE_PERMIT_FACTORS.items() if round(12 * ratio, 9) >= least)
    return by_traffic(sheet, adtt, column)


def _service_factor(sheet: Sheet, load: Load, rating: Rating) -> float:
    if not load.service or load.permit:
        return 1.0
    tabulated = values.DESIGN_SERVICE_FACTOR if load.lane else values.LEGAL_SERVICE_FACTOR
    if load.lane and rating.service_load_factor != tabulated.value:
        return sheet.given(tabulated.symbol, rating.service_load_factor, NONE, tabulated.meaning)
    return sheet.look_up(tabulated)


def case(sheet: Sheet, load: Load, beam: BeamProperties) -> Case:
    rating, impact = beam.inputs.rating, _USUAL_IMPACT if load.impact is None else load.impact
    IM = sheet.given("IM", impact / 100, NONE, IMPACT.meaning, IMPACT.clause if impact == _USUAL_IMPACT else "input")
    special = values.SPECIAL_PERMIT_FACTORS.get(load.permit)
    one_lane = load.permit == "routine" and rating.permit_one_lane and not beam.method.code_permits
    if load.given_factor:
        gamma = sheet.given("gamma_LL", load.given_factor, NONE, "Live load factor", load.factor_source)
    elif load.level in values.DESIGN_FACTORS:
        gamma = sheet.look_up(values.DESIGN_FACTORS[load.level])
    elif load.vehicle.group == "emergency" and not load.as_commercial:
        gamma = sheet.look_up(values.EMERGENCY_FACTOR)
    elif not load.permit:
        gamma = by_traffic(sheet, rating.adtt, values.LEGAL_FACTORS)
    elif one_lane:
        gamma = sheet.look_up(values.ONE_LANE_PERMIT_FACTOR)
    elif special:
        gamma = sheet.look_up(special)
    else:
        gamma = _routine_factor(sheet, load.vehicle, beam)
    return Case(
        load, LoadFactors(gamma, IM, one_lane or bool(special), _service_factor(sheet, load, rating), load.lane)
    )


def on_beam(at: LoadedSection, g: Value, axles: Value, lane: Value | None, name: str, words: str) -> Value:
    if lane is None:
        return at.sheet(axle_effect, g, at.factors.IM, axles, name=name, text=words)
    return at.sheet(live_effect, g, at.factors.IM, axles, lane, name=name, text=words)
