"""The tables and statements that both platoon books share. The terminal prints some, so none draws."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from adbox_calc.companions.platoon.factors import Factors
from adbox_calc.companions.platoon.headways import Allowed, rounded_down
from adbox_calc.companions.platoon.platoon import Platoon
from adbox_calc.companions.platoon.reliability import CRACKING, TARGETS, Reliability
from adbox_calc.companions.platoon.simulation import Estimate
from adbox_calc.notation.blocks import Strong, Table, Text, prose
from adbox_calc.notation.text import fixed
from adbox_calc.rating.tables import factor

_FEW = 30  # under so many samples on one side, the standard error is itself only a guide
SOURCE = (
    "Steelman, Puckett, Linzell and Yang (2023), Truck Platooning Effects on Girder Bridges: Phase II – "
    "Service, Nebraska DOT report SPR-FY22(011), cited in the margins as “Report”."
)
STANDING = (
    "The load factors are research proposals for a platoon permit, "
    "under LRFR. They are not provisions of the "
    "Manual for Bridge Evaluation."
)
CALIBRATION = (
    "The calibration used interior composite I-girders at 10 ft "
    "spacing, without skew or damage, that rate "
    "exactly 1.0 for HL-93, under four Notional Rating Load (NRL) trucks 5 to 50 ft apart."
)
STEPPING = (
    "The factors are taken as published. The report gives no rule for interpolating, "
    "so each condition steps up to the next one tabulated."
)
CROSS_CHECK = (
    "The Case III factor folds a fixed load in the next lane into a "
    "multiplier on the platoon, which is unsafe for "
    "a weak beam under a light or widely spaced platoon. So Service III "
    "is also rated with that lane explicit and "
    "the Case I factor, and the lesser result counts. This cross-check "
    "is derived here; it is not in the report."
)


class Verdict(NamedTuple):
    """``holds`` is False over a bridge that needs posting."""

    platoon: Platoon
    rf: float
    governed_by: str
    holds: bool = True


def outcome_of(rf: float, holds: bool) -> Text:
    if rf < 1:
        return Strong("FAILS", alert=True)
    return "passes" if holds else Strong("VOID", alert=True)


def verdicts(rows: Sequence[Verdict], caption: str = "") -> Table:
    cells = [
        (r.platoon.name, r.platoon.description, factor(r.rf), r.governed_by, outcome_of(r.rf, r.holds)) for r in rows
    ]
    return Table(("Platoon", "Trucks", "RF", "Governed by", "Outcome"), cells, caption, "llrll")


def failures(rows: Sequence[Verdict]) -> Iterator[str]:
    for row in rows:
        if row.rf < 1:
            yield f"{row.platoon.name} may not cross: it rates under 1.0 in {row.governed_by}."
        elif not row.holds:
            yield f"{row.platoon.name} may not cross: no permit holds while the bridge needs posting (MBE 6A.4.5.2)."


def heaviest(platoon: Platoon, rows: Sequence[Allowed]) -> Table:
    cells = [
        (
            f"{row.headway / 12:g}",
            rounded_down(row.weight, 1),
            rounded_down(row.weight / platoon.one_truck.weight, 2),
            row.governed_by,
        )
        for row in rows
    ]
    header = ("Headway, ft", "Each truck, kip", prose("Weight ratio $alpha$"), "Governed by")
    return Table(header, cells, f"{platoon.name}: the heaviest truck that rates 1.0, rounded down.", "rrrl")


def _index(estimate: Estimate) -> str:
    if estimate.beta is None:
        return f"under {-estimate.bound:.2f}" if estimate.failures else f"over {estimate.bound:.2f}"
    if min(estimate.failures, estimate.samples - estimate.failures) < _FEW:
        return f"roughly {fixed(estimate.beta, 1)} ± {estimate.beta_error:.1f}"
    return f"{fixed(estimate.beta, 3)} ± {estimate.beta_error:.3f}"


def _chance(estimate: Estimate) -> str:
    if estimate.beta is None:
        return "every sample" if estimate.failures else "no sample"
    decimals = 2 if 0.01 < estimate.probability < 0.99 else 4
    return f"{100 * estimate.probability:.{decimals}f} ± {100 * estimate.probability_error:.{decimals}f}"


def reliability(found: Reliability) -> Table:
    rows = [
        (
            event.load,
            f"cracking, at {event.rupture:.2f} √f′c" if event.limit_state == CRACKING else event.limit_state,
            f"{estimate.failures:,}",
            _chance(estimate),
            _index(estimate),
            f"{TARGETS[event.limit_state]:g}" if event.limit_state in TARGETS else "",
        )
        for event, estimate in found.estimates.items()
    ]
    header = ("Load", "Limit", "Failures", "Probability, %", prose("Index $beta$"), "Target")
    caption = f"Reliability at {found.where}: {found.samples:,} samples, seed {found.seed}, ± one standard error."
    return Table(header, rows, caption, "ll")


def platoon_json(platoon: Platoon, factors: Factors, allowed: Sequence[Allowed] | None) -> dict[str, Any]:
    """What a platoon's rating has beyond that of a vehicle."""
    return {
        "case": platoon.case,
        "trucks": platoon.trucks,
        "truck_kip": platoon.truck_weight,
        "headway_ft": platoon.headway / 12,
        "strength_factor": factors.strength,
        "service_factor": factors.service,
        "heaviest": allowed
        and [{"headway_ft": r.headway / 12, "truck_kip": r.weight, "governed_by": r.governed_by} for r in allowed],
    }
