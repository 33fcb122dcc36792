"""Read a bridge's platoons, rate it for each, and find the heaviest truck at each headway."""

import contextlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.box_beam import rate
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.companions.platoon import convoy
from adbox_calc.companions.platoon.box_beam import service
from adbox_calc.companions.platoon.convoy import Platoon
from adbox_calc.companions.platoon.factors import SCENARIOS, STRENGTH_I, Factors, Scenario, factors
from adbox_calc.companions.platoon.headways import Allowed
from adbox_calc.errors import Problem
from adbox_calc.formulas.mbe.rating import rating_in_tons
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import TON
from adbox_calc.rating.loads import Load
from adbox_calc.rating.results import CheckResult, Rating
from adbox_calc.reading import records
from adbox_calc.reading.records import Many, Record, key
from adbox_calc.reading.values import normalize_name, quote

PERMIT = "permit"


class Entries(Record):
    platoons: tuple[Platoon, ...] = key(Many(Platoon, convoy.MOST_PLATOONS, 1), "truck platoon")


def read(tables: Mapping[str, Any], structure: Structure | None) -> tuple[Entries, list[Problem]]:
    """``structure`` is None where the rest of the file could not be read."""
    taken = [*vehicles.NAMES.names, *(own.name for own in (structure.common.vehicles if structure else ()))]
    own = {name: value for name, value in tables.items() if normalize_name(name) == "platoons"}
    return records.read(Entries, own, [lambda entries: convoy.problems(entries.platoons, taken)])


def problems_on(outcome: Outcome, platoons: Sequence[Platoon]) -> Iterator[Problem]:
    """What this bridge rules out."""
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


def _rated(structure: Structure, method: Method, platoon: Platoon, trains: Sequence[Vehicle]) -> list[Rating]:
    gamma = factors_on(SILENT, structure, platoon)
    lane = "single-trip" * platoon.one_lane  # that permit takes one lane without multiple presence
    outcome = rate.rate(
        structure, method, [Load(v.name, PERMIT, v, platoon.impact, lane, gamma.strength) for v in trains]
    )
    found = {r.vehicle: [check._replace(limit_state=STRENGTH_I) for check in r.checks] for r in outcome.ratings}
    worst: dict[tuple[str, ...], CheckResult] = {}
    for survey in outcome.members:
        for check in service.checks(survey, survey.cases, gamma):
            kind = check.point.case.load.name, check.span, check.beam, check.effect
            worst[kind] = rate.least([worst.get(kind, check), check])
    ratings = []
    for train in trains:
        checks = (*found[train.name], *(check for kind, check in worst.items() if kind[0] == train.name))
        rf = min(check.rf for check in checks)
        ratings.append(Rating(train.name, PERMIT, rf, rating_in_tons.raw(rf, train.weight) / TON.scale, checks, None))
    return ratings


class Rated(NamedTuple):
    platoon: Platoon
    factors: Factors
    rating: Rating


def rate(structure: Structure, platoon: Platoon, method: Method | None = None) -> Rated:
    (rating,) = _rated(structure, method or structure.method, platoon, [platoon.train()])
    return Rated(platoon, factors_on(SILENT, structure, platoon), rating)


def label(check: CheckResult) -> str:
    return f"{check.limit_state} {check.effect}"


def heaviest(structure: Structure, platoon: Platoon, headways: Sequence[float]) -> list[Allowed]:
    """A factor is in inverse proportion to the weight, once the shear strain is that of the rated load."""
    method = structure.method._replace(converged_strain=True)
    trains = [platoon.train(headway)._replace(name=str(headway)) for headway in headways]
    rows = []
    for headway, rating in zip(headways, _rated(structure, method, platoon, trains)):
        ordered = sorted(rating.checks, key=lambda check: -check.rf)
        rows.append(Allowed(headway, {label(check): check.rf * platoon.truck_weight for check in ordered}))
    return rows
