"""An owner's rating policy: which vehicles are rated, with which factors, and when posting is reviewed."""

import functools
from collections.abc import Iterator
from pathlib import Path

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicle_keys import Axles, axle_places
from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.units import DEGREE, NONE
from adbox_calc.reading import records
from adbox_calc.reading.records import ByName, Many, Record, key
from adbox_calc.reading.source import Source, decode
from adbox_calc.reading.values import Choice, Measure, Words, nearest, normalize_name, quote

_DATA = Path(__file__).parent / "data"
_BUNDLED = Choice(*sorted(path.stem for path in _DATA.glob("*.toml")))
_STANDARD = Choice(*(name for name, vehicle in vehicles.STANDARD.items() if vehicle.group != "design"))
DEFAULT = "default"


class OwnVehicle(Axles):
    level: str = key(Choice("legal", "permit"), "level that it is rated at", "legal")


class Profile(Record):
    name: str = key(Words(60, empty=False), "the owner")
    legal: tuple[str, ...] = key(Many(_STANDARD, 50), "standard legal vehicles that every bridge is rated for")
    optional: tuple[str, ...] = key(Many(_STANDARD, 50), "those that rating.optional_vehicles may add", [])
    permit: tuple[str, ...] = key(Many(_STANDARD, 50), "standard permit vehicles", [])
    vehicles: tuple[OwnVehicle, ...] = key(Many(OwnVehicle, 50), "vehicle of the owner's own", [])
    live_load_factor: dict[str, float] = key(ByName(Measure(NONE, 0.5, 3)), "by vehicle, where not from the tables", {})
    posting_threshold: float = key(Measure(NONE, 1, 2), "commercial trucks under this are flagged", 1)
    skew_limit: float | None = key(Measure(DEGREE, 0, 85), "skew over which a bridge draws a warning", None)

    def rated(self, level: str) -> list[Vehicle]:
        """The standard vehicles and then the owner's own, at the ``level`` "legal" or "permit"."""
        standard = [vehicles.STANDARD[name] for name in (self.legal if level == "legal" else self.permit)]
        return standard + [own.vehicle() for own in self.vehicles if own.level == level]

    @property
    def vehicle_names(self) -> list[str]:
        return [*self.legal, *self.optional, *self.permit, *(own.name for own in self.vehicles)]


def _vehicles(profile: Profile) -> Iterator[Problem]:
    for n, own in enumerate(profile.vehicles, 1):
        yield from axle_places(own, f"vehicles[{n}].")
        if vehicles.NAMES.find(own.name):
            message = f"{quote(own.name)} is a standard vehicle. Allowed: a name that no other vehicle has."
            yield Problem(f"vehicles[{n}].name", message)
    names = [normalize_name(name) for name in profile.vehicle_names]
    for name in dict.fromkeys(name for name in profile.vehicle_names if names.count(normalize_name(name)) > 1):
        yield Problem("vehicles", f"{quote(name)} is listed twice. Allowed: each vehicle once.")
    if not profile.legal and not any(own.level == "legal" for own in profile.vehicles):
        yield Problem("legal", "is empty. Allowed: at least one legal vehicle, standard or the owner's own.")
    if len({"EV2", "EV3"}.intersection(profile.legal)) == 1:
        yield Problem("legal", "has one of EV2 and EV3. Allowed: both or neither, as their sign needs both.")
    for name, factor in profile.live_load_factor.items():
        if normalize_name(vehicles.NAMES.find(name) or name) not in names:
            hint = nearest(name, profile.vehicle_names) or f"Allowed: {', '.join(profile.vehicle_names)}."
            yield Problem(f"live_load_factor.{name}", f"{factor:g} is for no vehicle of the profile. {hint}")


@functools.lru_cache(maxsize=32)
def _read(content: bytes, name: str) -> Profile:
    profile, problems = records.read(Profile, Source(decode(content, name)[0], name).toml(), [_vehicles])
    if problems:
        raise InputError(problems, name)
    return profile


@functools.cache
def _bundled(name: str) -> Profile:
    return _read((_DATA / f"{name}.toml").read_bytes(), name)


def load_profile(name: str, bridge_file: Source | None) -> Profile:
    """A bundled profile by its ``name``, or a .toml file beside the ``bridge_file``, which it then travels with."""
    if bundled := _BUNDLED.find(name):
        return _bundled(bundled)
    if bridge_file is None or not name.lower().endswith(".toml"):
        allowed = f"{_BUNDLED.allowed}, or in a bridge file the name of a .toml file beside it"
        raise InputError([Problem("profile", f"{quote(name)} is not known. Allowed: {allowed}.")])
    try:
        return _read(bridge_file.read(name), name)
    except InputError as error:
        raise InputError([Problem("profile", f"in {name}, {problem}") for problem in error.problems]) from None
