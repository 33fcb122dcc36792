"""HS20 at two levels, the legal and permit vehicles at the operating level, and their impact."""

import itertools

import numpy as np

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.box_beam.dead_load import DeadLoads, dead_loads
from adbox_calc.box_beam.inputs.keys import Rating
from adbox_calc.box_beam.inputs.structure import RatedBeam, Structure
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.owner_loads import legal_and_permit
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.box_beam.section import Section
from adbox_calc.formulas.standard import live_load as f
from adbox_calc.formulas.standard import values
from adbox_calc.formulas.statics.loads import axle_effect
from adbox_calc.notation.maths import choose
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import NONE, Value
from adbox_calc.rating.loads import DESIGN_LEVELS, Case, Load, LoadFactors


def factored_dead_loads(sheet: Sheet, rated: RatedBeam, section: Section) -> DeadLoads:
    gamma = sheet.look_up(values.DEAD_FACTOR)
    short = section.layout.L <= values.SHORT_SPAN.value * values.SHORT_SPAN.unit.scale
    crowd = values.SHORT_SPAN_PEDESTRIANS if short else values.PEDESTRIANS
    return dead_loads(sheet, rated, section, gamma, gamma, measured=False, crowd=crowd)


def permit_load(rating: Rating, vehicle: Vehicle, permit: str, impact: float | None) -> Load:
    """Every type of permit is rated alike, with traffic in the other lanes."""
    return Load(vehicle.name, "permit", vehicle, impact, permit)


def loads(structure: Structure) -> list[Load]:
    """An impact that the file does not give is None, and follows from the span."""
    rating, found = structure.common.rating, []
    for level, part in itertools.product(DESIGN_LEVELS, vehicles.HS20.parts):
        service, impact = level == "inventory" and "design" in rating.service, rating.impact.get("design")
        name = vehicles.HS20.name
        found.append(Load(name, level, part.vehicle, impact, service=service, lane=part.lane, only=part.only))
    return found + legal_and_permit(structure, "LFR")


def case(sheet: Sheet, load: Load, beam: BeamProperties) -> Case:
    sheet = beam.cited(sheet)
    if load.given_factor:
        gamma = sheet.given("gamma_LL", load.given_factor, NONE, "Live load factor", load.factor_source)
    else:
        gamma = sheet.look_up(values.LIVE_FACTORS[load.level])
    if load.impact is None:
        IM = sheet(f.impact_fraction, beam.L)
    else:
        IM = sheet.given("IM", load.impact / 100, NONE, "Impact")
    limit = values.STRAND_STRESS_RATIO["inventory" if load.level == "inventory" else "operating"]
    factors = LoadFactors(gamma, IM, one_lane=False, w_lane=load.lane, strand_limit=limit)
    return Case(load, factors._replace(IM_by_length=load.impact is None, P_max=max(load.vehicle.loads)))


def impact(sheet: Sheet, at: LoadedSection) -> Value:
    """In a check of shear the moment is that of the same load, so takes the same impact."""
    by_length = at.factors.IM_by_length
    if at.lane.V_axles is None or not np.count_nonzero(by_length):
        return at.factors.IM
    return choose(by_length, sheet(f.shear_impact_fraction, at.beam.L, at.station.x), at.factors.IM)


def on_beam(at: LoadedSection, g: Value, axles: Value, lane: Value | None, name: str, words: str) -> Value:
    IM = at.once(impact)
    if lane is None:
        return at.sheet(axle_effect, g, IM, axles, name=name, text=words)
    return at.sheet(f.lane_loading_effect, g, IM, axles, lane, name=name, text=words)
