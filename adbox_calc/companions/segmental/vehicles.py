"""The vehicles of a file: whose axles are known, and which names they may take."""

from collections.abc import Iterator

from adbox_calc.agencies.vehicle_keys import axle_places
from adbox_calc.agencies.vehicles import NAMES, STANDARD, Vehicle
from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental.keys import ALONE, MIXED, File, ListedVehicle
from adbox_calc.errors import Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import KIP
from adbox_calc.reading.values import Choice, normalize_name, quote

SU4, AASHTO_SU4 = "SU4", "AASHTO SU4"
TWO_SU4 = "Florida's SU4 (70 kip) is not AASHTO's SU4 (54 kip)"
WHICH_SU4 = f'{TWO_SU4}. Allowed: name = "Florida SU4" with its loads and spacings, or name = "{AASHTO_SU4}" alone.'


def is_bare_su4(listed: ListedVehicle) -> bool:
    """Whether its name leaves open which of the two trucks it is."""
    return NAMES.find(listed.name) == SU4


def _standard(listed: ListedVehicle) -> Vehicle | None:
    if normalize_name(listed.name) == normalize_name(AASHTO_SU4):
        return STANDARD[SU4]
    return None if is_bare_su4(listed) else STANDARD.get(NAMES.find(listed.name) or "")


def axles_of(listed: ListedVehicle) -> Vehicle | None:
    """Its own axles, or those of the standard truck that it names; None if only a table knows it."""
    if listed.loads:
        return listed.vehicle()
    standard = _standard(listed)
    return standard._replace(name=listed.name) if standard else None


def weight_of(listed: ListedVehicle, file: File) -> float | None:
    axles = axles_of(listed) if file.girder else None
    return axles.weight if axles else listed.weight


def crossings_of(listed: ListedVehicle) -> tuple[str, ...]:
    """Those that the file lists; or else that of its type of permit; or else both."""
    if listed.crossings:
        return tuple(dict.fromkeys(listed.crossings))
    if listed.loads or "permit" in listed.given:
        return (ALONE,) if listed.permit == "single-trip-escorted" else (MIXED,)
    return MIXED, ALONE


def _own_axles(listed: ListedVehicle, file: File, path: str) -> Iterator[Problem]:
    yield from axle_places(listed, f"{path}.")
    if not file.girder:
        yield Problem(
            path,
            f"{quote(listed.name)} is given by its axles, but this file takes its live loads from {file.effects} "
            "and cannot rate it. Allowed: [girder] with the spans, and a location for each section; "
            "or the vehicle's effects in the table, in place of its axles.",
        )
    florida = normalize_name(listed.name) in map(normalize_name, ("Florida SU4", "FL SU4", "FDOT SU4"))
    if is_bare_su4(listed) or (florida and listed.loads == STANDARD[SU4].loads):
        yield Problem(f"{path}.name", f"{quote(listed.name)} could be taken for another truck: {WHICH_SU4}")
    elif _standard(listed):
        yield Problem(
            f"{path}.name",
            f"{quote(listed.name)} is a standard truck. Allowed: that name without axles, or a name of its own.",
        )


def _axle_problems(listed: ListedVehicle, file: File, path: str) -> Iterator[Problem]:
    if listed.loads:
        yield from _own_axles(listed, file, path)
    elif listed.given & {"spacings", "positions"}:
        yield Problem(f"{path}.loads", "is missing (axle loads). Allowed: a load for each axle.")
    elif "level" not in listed.given:
        yield Problem(f"{path}.level", 'is missing (level at which it is rated). Allowed: "legal", "permit".')
    axles = axles_of(listed) if file.girder else None
    if axles and listed.weight and abs(listed.weight / axles.weight - 1) > 0.005:
        yield Problem(
            f"{path}.weight",
            f"is {plain(listed.weight, KIP)}, but the axles of {quote(listed.name)} weigh "
            f"{plain(axles.weight, KIP)}. Allowed: that weight, or none.",
        )


def vehicle_rule(file: File) -> Iterator[Problem]:
    reserved, seen = Choice(*e.LOADS, "HL-93"), set()
    for n, listed in enumerate(file.vehicles, 1):
        name, load, path = normalize_name(listed.name), reserved.find(listed.name), f"vehicles[{n}]"
        for special in (e.TRUCK, e.TANDEM, e.TYPE_3_3):
            if name == normalize_name(special) or (file.girder and NAMES.find(listed.name) == special):
                load = None
                if (listed.name, listed.level) != (special, "legal"):
                    yield Problem(
                        path,
                        f"{quote(listed.name)} at {listed.level} level has rules of its own. "
                        f'Allowed: name = "{special}" with level = "legal".',
                    )
        if load or name in seen:
            yield Problem(
                f"{path}.name", f"{quote(listed.name)} is the name of another load. Allowed: a name of its own."
            )
        for key in ("crossings", "permit"):
            if key in listed.given and listed.level != "permit":
                yield Problem(f"{path}.{key}", "is set for a legal vehicle. Allowed: for a permit only.")
        seen.add(name)
        yield from _axle_problems(listed, file, path)


def unrated_problems(file: File, loads: set[str]) -> Iterator[Problem]:
    """``loads`` are those that have effects, from the table or from the analysis."""
    for n, listed in enumerate(file.vehicles, 1):
        if listed.name in loads:
            continue
        allowed = "Allowed: vehicles whose effects are given."
        if file.girder and not axles_of(listed):
            allowed = WHICH_SU4 if is_bare_su4(listed) else "Allowed: its effects, or its loads and spacings."
        yield Problem(f"vehicles[{n}]", f"{quote(listed.name)} has no row in {file.effects}. {allowed}")
    if e.TYPE_3_3_PAIR in loads and e.TYPE_3_3 not in [listed.name for listed in file.vehicles]:
        yield Problem(
            "vehicles",
            f'{file.effects} has rows of {e.TYPE_3_3_PAIR}. Allowed: those with a legal vehicle named "{e.TYPE_3_3}".',
        )
