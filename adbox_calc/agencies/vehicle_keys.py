"""The keys of a vehicle that a bridge file or an owner's profile describes."""

import itertools
from collections.abc import Iterator

from adbox_calc.agencies.vehicles import MAX_AXLES, SILHOUETTES, Vehicle, positions_from
from adbox_calc.errors import Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, KIP, PERCENT
from adbox_calc.reading.records import Many, Record, key
from adbox_calc.reading.values import Choice, Measure, Words

PERMITS = Choice("routine", "single-trip-escorted", "single-trip", "multiple-trip")


class Axles(Record):
    name: str = key(Words(40, empty=False), "name")
    loads: tuple[float, ...] = key(Many(Measure(KIP, 0, 300, True), MAX_AXLES, 1), "axle loads")
    positions: tuple[float, ...] | None = key(Many(Measure(FOOT, 0, 2000), MAX_AXLES), "axles, from the first", None)
    spacings: tuple[float, ...] | None = key(Many(Measure(FOOT, 0, 500), MAX_AXLES), "or the gaps between axles", None)

    def vehicle(self) -> Vehicle:
        positions = self.positions or positions_from(self.spacings or ())
        return Vehicle(self.name, self.loads, tuple(round(p - positions[0], 6) for p in positions))


class CustomVehicle(Axles):
    permit: str = key(PERMITS, "permit type", "routine")
    impact: float = key(Measure(PERCENT, 0, 100), "dynamic load allowance", "33 %")


class OwnAxles(Axles):
    silhouette: str | None = key(SILHOUETTES, "of a legal vehicle on a posting sign; if not given, all three", None)

    def vehicle(self) -> Vehicle:
        return super().vehicle()._replace(silhouette=self.silhouette or "")


class FileVehicle(OwnAxles, CustomVehicle):
    keys = {**CustomVehicle.keys, **OwnAxles.keys}

    level: str = key(Choice("permit", "legal"), "level that it is rated at; a legal one is posted", "permit")


def axle_places(vehicle: Axles, key: str = "") -> Iterator[Problem]:
    count = len(vehicle.loads)
    if vehicle.positions is not None and vehicle.spacings is not None:
        yield Problem(f"{key}positions", "is given beside spacings. Allowed: one of the two.")
    elif vehicle.positions is not None:
        if len(vehicle.positions) != count:
            message = f"has {len(vehicle.positions)} entries. Allowed: {count}, one for each load."
            yield Problem(f"{key}positions", message)
        for n, (before, after) in enumerate(itertools.pairwise(vehicle.positions), 2):
            if after < before:
                message = (
                    f"{plain(after, FOOT)} is out of order. Allowed: {plain(before, FOOT)} or more; are these spacings?"
                )
                yield Problem(f"{key}positions[{n}]", message)
    elif (gaps := len(vehicle.spacings or ())) != count - 1:
        message = f"has {gaps} entries. Allowed: {count - 1} for {count} loads, or give positions."
        yield Problem(f"{key}spacings", message)
