"""The JSON result, format 1. Other programs read it: keys may be added, never changed."""

from collections.abc import Sequence
from typing import Any

from adbox_calc.rating.results import CheckResult, Rating

from adbox_calc.box_beam.rate import Outcome
from adbox_calc.rating.posting import Posting, federal_items, permits_barred
from adbox_calc.reading.project import FORMAT


def _check(check: CheckResult) -> dict[str, Any]:
    found = {name: getattr(check, name) for name in ("limit_state", "effect", "beam", "x_ft", "rf")}
    return found | ({"span": check.span} if check.span else {}) | ({"damaged": True} if check.damaged else {})


def _rating(rating: Rating) -> dict[str, Any]:
    found = {name: getattr(rating, name) for name in ("vehicle", "level", "rf", "tons")}
    if rating.intact_rf is not None:
        found["intact_rf"] = rating.intact_rf
    if rating.bearing:
        found["bearing"] = _check(rating.bearing)
    return found | {
        "governing": _check(rating.governing),
        "checks": [_check(check) for check in rating.checks],
    }


def result(outcome: Outcome, posting: Posting, warnings: Sequence[str]) -> dict[str, Any]:
    barred = permits_barred(outcome.ratings)
    return {
        "format": FORMAT,
        "bridge_id": outcome.structure.common.project.bridge_id,
        "method": outcome.method.name,
        "options": outcome.method.departures,
        "ratings": [
            _rating(rating) | ({"holds": not barred} if rating.level == "permit" else {})
            for rating in outcome.ratings
        ],
        "posting": {
            "status": posting.status,
            "vehicles": [vehicle._asdict() for vehicle in posting.vehicles],
            "emergency": posting.emergency and posting.emergency._asdict(),
        },
        "federal_items": federal_items(outcome.ratings),
        "warnings": list(warnings),
    }
