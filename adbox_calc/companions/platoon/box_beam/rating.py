"""Read a bridge's platoons, rate it for each, and find the heaviest truck at each headway."""

import contextlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.box_beam import lrfr
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.box_beam.rate import SPECIFICATIONS, Outcome, rate
from adbox_calc.companions.platoon.box_beam import service
from adbox_calc.companions.platoon.factors import SCENARIOS, STRENGTH_I, Factors, Scenario, factors
from adbox_calc.companions.platoon.headways import Allowed
from adbox_calc.companions.platoon.platoon import MOST_PLATOONS, Platoon, platoon_problems
from adbox_calc.errors import Problem
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.rating.loads import STRENGTH_II, Load
from adbox_calc.rating.posting import permits_barred
from adbox_calc.rating.results import CheckResult, Rating
from adbox_calc.reading import records
from adbox_calc.reading.records import Many, Record, key
from adbox_calc.reading.values import normalize_name, quote

PERMIT = "permit"


class Entries(Record):
    platoons: tuple[Platoon, ...] = key(Many(Platoon, MOST_PLATOONS, 1), "truck platoon")


def read(tables: Mapping[str, Any], structure: Structure | None) -> tuple[Entries, list[Problem]]:
    """``structure`` is None where the rest of the file could not be read."""
    taken = [*vehicles.NAMES.names, *(own.name for own in (structure.common.vehicles if structure else ()))]
    own = {name: value for name, value in tables.items() if normalize_name(name) == "platoons"}
    return records.read(Entries, own, [lambda entries: platoon_problems(entries.platoons, taken)])


def problems_on(outcome: Outcome, platoons: Sequence[Platoon]) -> Iterator[Problem]:
    """What this bridge rules out."""
    if outcome.specification is not lrfr.SPECIFICATION:
        message = (
            f"{quote(outcome.method.name)} has no load factors for platoons, which are calibrated for LRFR. Allowed: "
        )
        yield Problem("method", message + '"aashto" or "adbox", or a file without [[platoons]].')
    one_lane = any(found.member.beam.distribution.lanes < 2 for found in outcome.members)
    given_loss = any(beam.inputs.losses.total for beam in outcome.structure.beams)
    for n, platoon in enumerate(platoons, 1):
        with contextlib.suppress(records.Unreadable):
            if one_lane and platoon.case != "I":
                message = f'{quote(platoon.case)} needs a second lane, and the bridge has one. Allowed: "I".'
                yield Problem(f"platoons[{n}].case", message)
        if given_loss and "service_factor" not in platoon.given:
            message = (
                "is missing. No Service III factor was calibrated for a "
                "loss that is given, as losses.total is. "
                "Allowed: your own factor, or losses that are computed."
            )
            yield Problem(f"platoons[{n}].service_factor", message)


def scenario(structure: Structure) -> Scenario:
    """The row of factors that matches how the engine finds the stresses.

    It puts the prestress on the transformed section, which gives the elastic shortening, but every load on
    the gross section, which gives no elastic gain; and it takes 0.8 on HL-93. A given loss matches no row, so
    its cross-check takes the greatest Case I factor.
    """
    if any(beam.inputs.losses.total for beam in structure.beams):
        return max(SCENARIOS.values(), key=lambda row: row.single_trip)
    wanted = structure.method.losses, 0.8, False
    return next(row for row in SCENARIOS.values() if (row.losses, row.design_factor, row.gains) == wanted)


def factors_on(sheet: Sheet, structure: Structure, platoon: Platoon) -> Factors:
    return factors(sheet, platoon, scenario(structure), structure.common.rating.adtt)


def _in_strength_one(rating: Rating) -> Rating:
    """The engine rates a permit in Strength II, but the platoon factors were calibrated as Strength I."""

    def renamed(check: CheckResult) -> CheckResult:
        return check._replace(limit_state=STRENGTH_I) if check.limit_state == STRENGTH_II else check

    checks = sorted(map(renamed, rating.checks), key=lambda check: check.limit_state != STRENGTH_I)
    return rating._replace(checks=tuple(checks), bearing=rating.bearing and renamed(rating.bearing))


def _rated(structure: Structure, method: Method, platoon: Platoon, trains: Sequence[Vehicle]) -> list[Rating]:
    gamma = factors_on(SILENT, structure, platoon)
    permit = "single-trip" if platoon.one_lane else ""  # that permit takes one lane without multiple presence
    loads = [Load(train.name, PERMIT, train, platoon.impact, permit, gamma.strength) for train in trains]
    # These loads do not ask for service, so of the specification's checks only those of strength apply.
    checks = [*SPECIFICATIONS[method.specification].checks, *service.checks(gamma)]
    return [_in_strength_one(rating) for rating in rate(structure, method, loads, checks).ratings]


class Rated(NamedTuple):
    platoon: Platoon
    factors: Factors
    rating: Rating


def rate_platoon(outcome: Outcome, platoon: Platoon, method: Method | None = None) -> Rated:
    """``outcome`` is the bridge's own rating. A platoon is a permit load, so it is void if that calls for posting."""
    (rating,) = _rated(outcome.structure, method or outcome.method, platoon, [platoon.train()])
    holds = not permits_barred(outcome.ratings)
    return Rated(platoon, factors_on(SILENT, outcome.structure, platoon), rating._replace(holds=holds))


def heaviest(structure: Structure, platoon: Platoon, headways: Sequence[float]) -> list[Allowed]:
    """A factor is in inverse proportion to the weight, once the shear strain is that of the rated load."""
    method = structure.method._replace(converged_strain=True)
    trains = [platoon.train(headway)._replace(name=str(headway)) for headway in headways]
    rows = []
    for headway, rating in zip(headways, _rated(structure, method, platoon, trains)):
        ordered = sorted(rating.checks, key=lambda check: -check.rf)
        rows.append(Allowed(headway, {check.name: check.rf * platoon.truck_weight for check in ordered}))
    return rows
