"""Read and check an owner's rating policy: which vehicles are rated, with which factors, and when to post."""

import functools
from collections.abc import Iterator
from pathlib import Path

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.profile_keys import COMMERCIAL, LoadFactor, OwnVehicle, Profile, on_route, spelled
from adbox_calc.agencies.vehicle_keys import axle_places
from adbox_calc.errors import InputError, Problem
from adbox_calc.reading import records
from adbox_calc.reading.source import MAX_FILE_BYTES, Source, decode
from adbox_calc.reading.values import Choice, nearest, normalize_name, quote

_DATA = Path(__file__).parent / "data"
BUNDLED = Choice(*sorted(path.stem for path in _DATA.glob("*.toml")))
DEFAULT = "default"


def _vehicles(profile: Profile) -> Iterator[Problem]:
    for n, own in enumerate(profile.vehicles, 1):
        yield from axle_places(own, f"vehicles[{n}].")
        if vehicles.LOADINGS.find(own.name) or spelled(own.name) == COMMERCIAL:
            message = f"{quote(own.name)} is a standard vehicle. Allowed: a name that no other vehicle has."
            yield Problem(f"vehicles[{n}].name", message)
    names = [normalize_name(name) for name in profile.vehicle_names]
    for name in dict.fromkeys(name for name in profile.vehicle_names if names.count(normalize_name(name)) > 1):
        yield Problem("vehicles", f"{quote(name)} is listed twice. Allowed: each vehicle once.")
    for route_class in profile.route_classes or (None,):
        if all(vehicle.group == "emergency" for vehicle in profile.rated("legal", route_class)):
            where = f" for the route class {quote(route_class)}" if route_class else ""
            yield Problem("legal", f"has no commercial truck{where}. Allowed: one or more, standard or its own.")
    emergency = {"EV2", "EV3"}
    if len(emergency.intersection(profile.legal)) == 1:
        yield Problem("legal", "has one of EV2 and EV3. Allowed: both or neither, as their sign needs both.")
    if emergency.intersection(profile.optional):
        yield Problem("optional", "has an emergency vehicle. Allowed: EV2 and EV3 only in legal, and together.")


def _route_classes(profile: Profile) -> Iterator[Problem]:
    tables: dict[str, tuple[OwnVehicle | LoadFactor, ...]]
    tables = {"vehicles": profile.vehicles, "load_factors": profile.load_factors}
    for table, entries in tables.items():
        for n, entry in enumerate(entries, 1):
            if entry.route_class and not any(on_route(entry.route_class, known) for known in profile.route_classes):
                allowed = ", ".join(profile.route_classes) or "one that route_classes lists"
                message = f"{quote(entry.route_class)} is not a class of the profile. Allowed: {allowed}."
                yield Problem(f"{table}[{n}].route_class", message)


def _load_factors(profile: Profile) -> Iterator[Problem]:
    known, seen = [COMMERCIAL, *profile.vehicle_names], set()
    for n, rule in enumerate(profile.load_factors, 1):
        key = f"load_factors[{n}]"
        if bool(rule.vehicles) == bool(rule.permits):
            has = "has both vehicles and permits" if rule.vehicles else "has neither vehicles nor permits"
            yield Problem(key, f"{has}. Allowed: one of the two.")
        for name in rule.vehicles:
            if spelled(name) not in map(spelled, known):
                hint = nearest(name, known) or f"Allowed: {', '.join(known)}."
                yield Problem(f"{key}.vehicles", f"{quote(name)} is no vehicle of the profile. {hint}")
        if rule.factor == COMMERCIAL and not set(rule.subjects) <= {"ev2", "ev3"}:
            yield Problem(f"{key}.factor", f'"{COMMERCIAL}" is only for EV2 and EV3. Allowed here: a number.')
        for name, subject in zip((*rule.vehicles, *rule.permits), rule.subjects):
            if (case := (subject, rule.specification, normalize_name(rule.route_class or ""))) in seen:
                message = f"gives {quote(name)} a second factor. Allowed: one for each specification and route class."
                yield Problem(key, message)
            seen.add(case)


@functools.lru_cache(maxsize=32)
def _read(content: bytes, name: str) -> Profile:
    tables = Source(decode(content, name)[0], name).toml()
    profile, problems = records.read(Profile, tables, [_vehicles, _route_classes, _load_factors])
    if problems:
        raise InputError(problems, name)
    return profile


@functools.cache
def _bundled(name: str) -> Profile:
    return _read((_DATA / f"{name}.toml").read_bytes(), name)


def load_profile(name: str, bridge_file: Source | None) -> Profile:
    """A bundled profile by its ``name``, or a .toml file beside the ``bridge_file``, which it then travels with."""
    if bundled := BUNDLED.find(name):
        return _bundled(bundled)
    if bridge_file is None or not name.lower().endswith(".toml"):
        allowed = f"{BUNDLED.allowed}, or the name of a .toml file beside the bridge file or table"
        raise InputError([Problem("profile", f"{quote(name)} is not known. Allowed: {allowed}.")])
    try:
        return _read(bridge_file.read(name, MAX_FILE_BYTES), name)
    except InputError as error:
        raise InputError([Problem("profile", f"in {name}, {problem}") for problem in error.problems]) from None
