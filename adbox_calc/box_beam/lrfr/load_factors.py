"""B1.10 to B1.12: each vehicle at each level, with its load factor, impact and lane."""

import itertools
import math
from typing import NamedTuple

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicles import DESIGN_LOAD, Vehicle
from adbox_calc.analysis.moving import absolute_maximum, worst_position
from adbox_calc.box_beam.inputs.keys import BeamInput, Rating
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.notation.common import interpolate, quotient
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import FOOT, KIP, NONE
from adbox_calc.reading.values import normalize_name

SERVICE_III, SERVICE_I = "Service III", "Service I"
_LEGAL_TABLE, _PERMIT_TABLE = "MBE Table 6A.4.4.2.3a-1", "MBE Table 6A.4.5.4.2a-1"
_LEGAL = ((1000, 1.30), (5000, 1.45))
# By ADTT, for a GVW/AL under 2, from 2 to 3, and of 3 kip/ft or more.
_ROUTINE = (
    ((100, 1.30), (1000, 1.35), (5000, 1.40)),
    ((100, 1.20), (1000, 1.25), (5000, 1.35)),
    ((100, 1.15), (1000, 1.20), (5000, 1.30)),
)
_SPECIAL = {"single-trip-escorted": 1.10, "single-trip": 1.20, "multiple-trip": 1.40}


class Load(NamedTuple):
    """What is to be rated. The truck and the tandem of HL-93 are two loads under one name."""

    name: str
    level: str  # inventory, operating, legal or permit
    vehicle: Vehicle
    impact: float  # percent
    permit: str = ""
    given_factor: float | None = None
    service: str = ""
    gamma_service: float = 1.0

    @property
    def strength(self) -> str:
        return "Strength II" if self.permit else "Strength I"

    @property
    def commercial(self) -> bool:
        """A legal truck other than an emergency vehicle."""
        return self.level == "legal" and self.vehicle.group != "emergency"

    @property
    def lane(self) -> bool:
        return self.name == DESIGN_LOAD


class Case(NamedTuple):
    """A load with its factors on one span. ``one_lane`` takes the factors of a special permit."""

    load: Load
    gamma: float
    IM: float
    one_lane: bool


def permit_load(
    rating: Rating, vehicle: Vehicle, permit: str, impact: float, factor: float | None = None
) -> Load:
    return Load(
        vehicle.name, "permit", vehicle, impact, permit, factor, SERVICE_I * ("permit" in rating.service)
    )


def loads(inputs: BeamInput) -> list[Load]:
    """The design load at two levels, the legal vehicles, the two permit trucks and the file's own."""
    rating, found = inputs.rating, []
    factors = {
        normalize_name(vehicles.NAMES.find(name) or name): f for name, f in rating.live_load_factor.items()
    }
    design = [vehicle for vehicle in vehicles.STANDARD.values() if vehicle.group == "design"]
    for level, vehicle in itertools.product(("inventory", "operating"), design):
        service = SERVICE_III * (level == "inventory" and "design" in rating.service)
        found.append(
            Load(
                DESIGN_LOAD,
                level,
                vehicle,
                rating.impact.get("design", 33.0),
                service=service,
                gamma_service=rating.service_load_factor,
            )
        )
    for name, vehicle in vehicles.STANDARD.items():
        if vehicle.group in vehicles.LEGAL_GROUPS or name in rating.optional_vehicles:
            group = "ohio-legal" if vehicle.group == "optional" else vehicle.group
            impact = rating.impact.get(group, rating.impact.get("legal", 33.0))
            service = SERVICE_III * ("legal" in rating.service)
            found.append(Load(name, "legal", vehicle, impact, "", factors.get(normalize_name(name)), service))
    permits = [
        (v, rating.permit, rating.impact.get("permit", 33.0))
        for v in vehicles.STANDARD.values()
        if v.group == "permit"
    ]
    permits += [(given.vehicle(), given.permit, given.impact) for given in inputs.vehicles]
    return found + [
        permit_load(rating, *permit, factors.get(normalize_name(permit[0].name))) for permit in permits
    ]


def _by_traffic(
    sheet: Sheet, adtt: int | str, table: tuple[tuple[int, float], ...], words: str, clause: str
) -> float:
    trucks = math.inf if isinstance(adtt, str) else adtt
    for (low, first), (high, second) in itertools.pairwise(table):
        if low < trucks < high:
            count = sheet.given("ADTT", trucks, NONE, "Trucks a day, one way")
            return sheet(
                interpolate, count, low, first, high, second, name="gamma_LL", text=words, clause=clause
            )
    factor = next((factor for count, factor in table if trucks <= count), table[-1][1])
    return sheet.given("gamma_LL", factor, NONE, f"{words}; the ADTT is {adtt}", clause)


def _on_span(vehicle: Vehicle, span: float) -> tuple[float, float]:
    """Weight and length of the axles on the span, for moment or shear, whichever is lighter per foot."""
    peak, found = absolute_maximum(vehicle, span), []
    for x, position in (
        (peak.x, peak.position),
        (0.0, worst_position(vehicle, span, 0.0, for_shear=True)),
    ):
        on = [(P, d) for P, d in zip(vehicle.loads, vehicle.offsets(*position)) if 0 <= x + d <= span]
        found.append((sum(P for P, _ in on), abs(on[-1][1] - on[0][1])))
    return max(found, key=lambda axles: axles[1] / axles[0])


def _routine_factor(sheet: Sheet, vehicle: Vehicle, adtt: int | str, span: float, method: Method) -> float:
    weight, length = _on_span(vehicle, span) if method.gvw_on_span else (vehicle.weight, vehicle.length)
    whose = "the axles on the span" if method.gvw_on_span else "the vehicle"
    weight = sheet.given("GVW", weight, KIP, f"Weight of {whose}", "its axles")
    length = sheet.given("AL", length, FOOT, "First to last of those axles", "its axles")
    ratio = (
        sheet(quotient, weight, length, name="w_GVW", text="Weight per length, GVW/AL")
        if length
        else math.inf
    )
    column = sum(round(12 * ratio, 9) >= limit for limit in (2, 3))
    words = f"Routine permit, GVW/AL {('under 2', 'from 2 to 3', 'of 3 or more')[column]} kip/ft"
    return _by_traffic(sheet, adtt, _ROUTINE[column], words, _PERMIT_TABLE)


def case(load: Load, rating: Rating, span: float, method: Method, sheet: Sheet = SILENT) -> Case:
    IM = sheet.given(
        "IM",
        load.impact / 100,
        NONE,
        "Dynamic load allowance",
        "LRFD 3.6.2.1" if load.impact == 33 else "input",
    )
    as_culvert = load.permit == "routine" and rating.permit_one_lane and not method.code_permits
    if load.given_factor:
        gamma = sheet.given("gamma_LL", load.given_factor, NONE, "Live load factor")
    elif load.lane:
        factor = 1.75 if load.level == "inventory" else 1.35
        gamma = sheet.given(
            "gamma_LL", factor, NONE, f"Live load factor, {load.level}", "MBE Table 6A.4.3.2.2-1"
        )
    elif load.vehicle.group == "emergency":
        gamma = sheet.given("gamma_LL", 1.3, NONE, "Live load factor of an emergency vehicle", "default")
    elif not load.permit:
        gamma = _by_traffic(sheet, rating.adtt, _LEGAL, "Legal load factor", _LEGAL_TABLE)
    elif as_culvert:
        gamma = sheet.given("gamma_LL", 1.4, NONE, "Routine permit rated with one lane", "published method")
    elif load.permit in _SPECIAL:
        gamma = sheet.given(
            "gamma_LL", _SPECIAL[load.permit], NONE, f"Load factor of a {load.permit} permit", _PERMIT_TABLE
        )
    else:
        gamma = _routine_factor(sheet, load.vehicle, rating.adtt, span, method)
    return Case(load, gamma, IM, as_culvert or load.permit in _SPECIAL)


def service_factor(load: Load, sheet: Sheet = SILENT) -> float:
    return sheet.given(
        "gamma_ser",
        load.gamma_service,
        NONE,
        f"Live load factor, {load.service}",
        "input" if load.lane and load.gamma_service != 0.8 else "MBE Table 6A.4.2.2-1",
    )
