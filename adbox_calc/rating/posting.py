"""Posting loads, and the items of the national bridge inventory."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from adbox_calc.formulas.mbe import rating as f
from adbox_calc.formulas.mbe.values import CLOSING_TRUCKS, EMERGENCY_AXLES, LEAST_FACTOR, LEAST_TONS
from adbox_calc.formulas.standard.live_load import operating_posting_load
from adbox_calc.notation import text
from adbox_calc.notation.formula import AnyFormula
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import RATING, TON
from adbox_calc.rating.results import Rating


class PostingRule(NamedTuple):
    """The formula for the ``safe_load`` of a truck, and the ``least_factor`` at which a vehicle may cross."""

    safe_load: AnyFormula
    least_factor: float


BY_INTERPOLATION = PostingRule(f.safe_posting_load, LEAST_FACTOR.value)
AT_THE_OPERATING_LEVEL = PostingRule(operating_posting_load, 0.0)


class Posted(NamedTuple):
    """``status`` is "unrestricted", "review", "posted" or "barred"; the safe load is None unless posted."""

    vehicle: str
    rf: float
    weight_tons: float
    safe_load_tons: int | None
    status: str


class EmergencyLimits(NamedTuple):
    """The limits on emergency vehicles. The sign shows each rounded down to a ton."""

    single_axle_tons: float
    tandem_tons: float
    gross_tons: float


class Posting(NamedTuple):
    """``status`` is "open", "review", "post" or "close"."""

    status: str
    vehicles: tuple[Posted, ...]
    threshold: float
    emergency: EmergencyLimits | None  # None unless an emergency vehicle rates under 1.0
    rule: PostingRule = BY_INTERPOLATION

    @property
    def statement(self) -> str:
        def names(*statuses: str) -> str:
            listed = [v for v in self.vehicles if v.status in statuses]
            return ", ".join(
                v.vehicle + {"posted": f" {v.safe_load_tons} tons", "barred": " barred"}.get(v.status, "")
                for v in listed
            )

        axles = ""
        if self.emergency:
            axles = " Emergency vehicles: single axle {:g} tons, tandem {:g} tons, gross {:g} tons.".format(
                *map(math.floor, self.emergency)
            )
        if self.status == "close":
            closing = [v.vehicle for v in self.vehicles if v.vehicle in CLOSING_TRUCKS]
            trucks = ", ".join(closing) or "the commercial trucks"
            return (
                f"Closing the bridge is recommended ({self.rule.safe_load.clause}): none of {trucks} may carry "
                f"{LEAST_TONS.value} tons. Should it stay open: {names('posted', 'barred')}.{axles}"
            )
        review = names("review") and f"Review for posting, under the owner's {self.threshold:g}: {names('review')}."
        if self.status == "post":
            return f"Posting is required: {names('posted', 'barred')}.{axles} {review}".strip()
        return review or "No posting is required: every legal vehicle rates 1.0 or more."

    def to_json(self) -> dict[str, Any]:
        vehicles = [vehicle._asdict() for vehicle in self.vehicles]
        return {"status": self.status, "vehicles": vehicles, "emergency": self.emergency and self.emergency._asdict()}


def safe_load(sheet: Sheet, rating: Rating, rule: PostingRule = BY_INTERPOLATION) -> float:
    vehicle = rating.load.vehicle
    W = sheet.given("W_v", vehicle.weight, TON, f"Gross weight of {vehicle.name}", "its axles")
    RF = sheet.given("RF", rating.rf, RATING, f"Rating factor of {vehicle.name}", "results")
    return sheet(f.emergency_posting_load if vehicle.group == "emergency" else rule.safe_load, W, RF)


def emergency_limits(
    sheet: Sheet, ratings: Sequence[Rating], rule: PostingRule = BY_INTERPOLATION
) -> EmergencyLimits | None:
    """EV2's rear axle sets the limit on a single axle, and EV3's rear axles that on a tandem."""
    rated = {rating.vehicle: rating for rating in ratings if rating.load.vehicle.group == "emergency"}
    short = [rating for rating in rated.values() if rating.rf < 1]
    if not short:
        return None
    limits = []
    for what, (name, axles) in EMERGENCY_AXLES.items():
        rating = rated[name]
        W = sheet.given(
            f"W_{what}", sum(rating.load.vehicle.loads[-axles:]), TON, f"Rear {what} axle of {name}", "its axles"
        )
        RF = sheet.given(f"RF_{name}", rating.rf, RATING, f"Rating factor of {name}", "results")
        limit = sheet(f.emergency_axle_limit, W, RF, name=f"W_{what}_max", text=f"Limit on a {what} axle")
        limits.append(limit / TON.scale if _posted_tons(rating, rule) != 0 else 0.0)
    return EmergencyLimits(limits[0], limits[1], min(_posted_tons(rating, rule) or 0 for rating in short))


def _posted_tons(rating: Rating, rule: PostingRule) -> int | None:
    """None for a vehicle that needs no posting, and 0 for one that is barred."""
    if rating.rf >= 1:
        return None
    tons = round(safe_load(SILENT, rating, rule) / TON.scale) if rating.rf >= rule.least_factor else 0
    return tons if tons >= LEAST_TONS.value else 0


def no_permits(truck: str, rf: float) -> str:
    """The words for a bridge on which a commercial ``truck`` has a factor ``rf`` under 1.0."""
    return (
        f"No permit rating holds, as the bridge needs posting: {truck} rates {text.rating(rf)}, "
        "and permits need 1.0 for every commercial legal truck (MBE 6A.4.5.2)."
    )


def permits_barred(ratings: Sequence[Rating]) -> str:
    """Why no permit may be issued, or nothing."""
    trucks = [rating for rating in ratings if rating.load.commercial and rating.rf < 1]
    if not trucks:
        return ""
    worst = min(trucks, key=lambda rating: rating.rf)
    return no_permits(worst.vehicle, worst.rf)


def posting(ratings: Sequence[Rating], threshold: float, rule: PostingRule = BY_INTERPOLATION) -> Posting:
    posted, commercial = [], []
    for rating in ratings:
        if rating.level != "legal":
            continue
        vehicle = rating.load.vehicle
        emergency, weight = vehicle.group == "emergency", vehicle.weight / TON.scale
        status = "review" if rating.rf < threshold and not emergency else "unrestricted"
        if (tons := _posted_tons(rating, rule)) is not None:
            status = "posted" if tons else "barred"
        posted.append(Posted(rating.vehicle, rating.rf, weight, tons, status))
        if not emergency:
            commercial.append(status)
    found = {vehicle.status for vehicle in posted}
    status = "post" if found & {"posted", "barred"} else "review" if "review" in found else "open"
    closing = [vehicle.rf for vehicle in posted if vehicle.vehicle in CLOSING_TRUCKS]
    if set(commercial) == {"barred"} or (len(closing) == len(CLOSING_TRUCKS) and max(closing) < rule.least_factor):
        status = "close"
    return Posting(status, tuple(posted), threshold, emergency_limits(SILENT, ratings, rule), rule)


def _reported(rf: float) -> float:
    """The inventory takes a factor rounded down to the hundredth, and none below zero."""
    return max(math.floor(100 * rf + 1e-9), 0) / 100


def federal_items(ratings: Sequence[Rating], method: str = "LRFR") -> dict[str, Any]:
    """Items of the Specifications for the National Bridge Inventory."""
    design = {rating.level: rating.rf for rating in ratings}
    legal = [rating for rating in ratings if rating.level == "legal"]
    return {
        "B.LR.04": method,
        "B.LR.05": _reported(design["inventory"]),
        "B.LR.06": _reported(design["operating"]),
        "B.LR.07": _reported(min(rating.rf for rating in legal)),
        "B.EP.01": [rating.vehicle for rating in legal],
        "B.EP.02": [_reported(rating.rf) for rating in legal],
    }
