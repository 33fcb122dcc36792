"""The keys of an owner's profile."""

from typing import Any

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicle_keys import PERMITS, OwnAxles
from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.notation.units import DEGREE, NONE
from adbox_calc.reading.records import Many, Opaque, Record, key
from adbox_calc.reading.values import Choice, Measure, Words, normalize_name

COMMERCIAL = "commercial"  # every legal truck but the emergency vehicles
CONFIRMED, NOT_STATED = "confirmed", "not stated"
_STATUS = Choice(CONFIRMED, "second-hand", "inferred", NOT_STATED)
_NAME = Words(40, empty=False)


def spelled(vehicle: str) -> str:
    """The one spelling of all the names that a vehicle goes by."""
    return normalize_name(vehicles.NAMES.find(vehicle) or vehicle)


class Factor(Measure):
    """A live load factor, or the word for that of the commercial trucks."""

    def __init__(self) -> None:
        super().__init__(NONE, 0.5, 3)
        self.allowed += f', or "{COMMERCIAL}" for the factor of the commercial trucks'

    def __call__(self, typed: Any) -> Any:
        return COMMERCIAL if normalize_name(str(typed)) == COMMERCIAL else super().__call__(typed)

    def show(self, value: Any) -> str:
        return "that of the commercial trucks" if value == COMMERCIAL else super().show(value)


class Cited(Record):
    reference: str = key(Words(200), "the document and clause", "")
    status: str = key(_STATUS, "how sure that is", NOT_STATED)


class References(Record):
    legal: Cited = key(Cited, "of the standard legal vehicles", {})
    permit: Cited = key(Cited, "of the standard permit vehicles", {})
    vehicles: Cited = key(Cited, "of the owner's own vehicles", {})
    posting_threshold: Cited = key(Cited, "of the posting threshold", {})
    skew_limit: Cited = key(Cited, "of the limit on skew", {})
    defaults: Cited = key(Cited, "of the defaults", {})


class OwnVehicle(OwnAxles):
    level: str = key(Choice("legal", "permit"), "level that it is rated at", "legal")
    route_class: str | None = key(_NAME, "the class of route that it is rated on, if not all", None)


class LoadFactor(Cited):
    vehicles: tuple[str, ...] = key(Many(_NAME, 100), f'vehicles that take it, by name, or "{COMMERCIAL}"', [])
    permits: tuple[str, ...] = key(Many(PERMITS, 4), "or the types of permit that take it", [])
    factor: float | str = key(Factor(), "live load factor")
    specification: str = key(Choice("LRFR", "LFR"), "the one specification that it is for", "LRFR")
    route_class: str | None = key(_NAME, "the class of route that it is for, if not all", None)

    @property
    def subjects(self) -> list[str]:
        """What it is for, as ``Profile.load_factor`` looks that up."""
        return [*map(spelled, self.vehicles), *(f"{permit} permit" for permit in self.permits)]


def on_route(wanted: str | None, route_class: str | None) -> bool:
    """Whether a rule for the ``wanted`` class of route, or for all if None, holds on a ``route_class``."""
    return wanted is None or normalize_name(wanted) == normalize_name(route_class or "")


class Profile(Record):
    name: str = key(Words(60, empty=False), "the owner")
    notes: tuple[str, ...] = key(Many(Words(400, empty=False), 10), "what a checker should know of it", [])
    route_classes: tuple[str, ...] = key(Many(_NAME, 10), "those that it covers; a bridge must then name its own", [])
    legal: tuple[str, ...] = key(Many(vehicles.LEGAL, 50), "standard legal vehicles that every bridge is rated for")
    optional: tuple[str, ...] = key(Many(vehicles.LEGAL, 50), "those that rating.optional_vehicles may add", [])
    permit: tuple[str, ...] = key(Many(vehicles.TRUCKS, 50), "standard permit vehicles", [])
    vehicles: tuple[OwnVehicle, ...] = key(Many(OwnVehicle, 50), "vehicle of the owner's own", [])
    load_factors: tuple[LoadFactor, ...] = key(Many(LoadFactor, 50), "live load factor, where not the MBE's", [])
    posting_threshold: float = key(Measure(NONE, 1, 2), "commercial trucks under this are flagged", 1)
    skew_limit: float | None = key(Measure(DEGREE, 0, 85), "skew over which a bridge draws a warning", None)
    defaults: dict[str, Any] = key(Opaque(), "keys that a bridge file may leave out", {})
    references: References = key(References, "where the rules come from", {})

    def rated(self, level: str, route_class: str | None = None) -> list[Vehicle]:
        """The standard vehicles and then the owner's own, at the ``level`` "legal" or "permit", on a class of route."""
        standard = [vehicles.STANDARD[name] for name in (self.legal if level == "legal" else self.permit)]
        own = [own for own in self.vehicles if own.level == level and on_route(own.route_class, route_class)]
        return standard + [entry.vehicle() for entry in own]

    def load_factor(self, subject: str, specification: str, route_class: str | None) -> LoadFactor | None:
        """The rule for one of ``LoadFactor.subjects``. One for this ``route_class`` comes before one for all."""
        rules = [
            rule
            for rule in self.load_factors
            if rule.specification == specification
            and on_route(rule.route_class, route_class)
            and subject in rule.subjects
        ]
        return min(rules, key=lambda rule: rule.route_class is None, default=None)

    @property
    def vehicle_names(self) -> list[str]:
        return [*self.legal, *self.optional, *self.permit, *(own.name for own in self.vehicles)]
