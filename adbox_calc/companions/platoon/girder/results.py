"""The ratings of a girder, as data and as tables."""

import collections
from collections.abc import Sequence
from typing import Any, NamedTuple

from adbox_calc.companions.platoon.girder.checks import PERMIT, Check
from adbox_calc.companions.platoon.girder.fatigue import Fatigued
from adbox_calc.companions.platoon.girder.run import Outcome
from adbox_calc.formulas.mbe.rating import rating_in_tons
from adbox_calc.notation.blocks import Block, Table, Text
from adbox_calc.notation.text import fixed
from adbox_calc.notation.units import TON
from adbox_calc.rating.tables import factor


class Rating(NamedTuple):
    """One load at one level. ``tons`` is that of the whole platoon, and None for HL-93."""

    vehicle: str
    level: str
    rf: float
    tons: float | None
    checks: tuple[Check, ...]

    @property
    def governing(self) -> Check:
        return min(self.checks, key=lambda check: check.rf)


def _check_json(check: Check) -> dict[str, Any]:
    names = ("limit_state", "effect", "section", "x_ft", "rf", *["ratio"] * (check.ratio is not None))
    return {name: getattr(check, name) for name in names}


def to_json(rating: Rating) -> dict[str, Any]:
    checks = [_check_json(check) for check in rating.checks]
    return rating._asdict() | {"governing": _check_json(rating.governing), "checks": checks}


def ratings(outcome: Outcome) -> tuple[Rating, ...]:
    """HL-93 at inventory and at operating, then each platoon."""
    by_load = collections.defaultdict(list)
    for check in outcome.checks:
        by_load[check.vehicle, check.level].append(check)
    weights = {rated.vehicle.name: rated.vehicle.weight for rated in outcome.on.platoons}
    found = []
    for (name, level), checks in by_load.items():
        rf = min(check.rf for check in checks)
        tons = rating_in_tons.raw(rf, weights[name]) / TON.scale if level == PERMIT else None
        found.append(Rating(name, level, rf, tons, tuple(checks)))
    return tuple(found)


def checks_table(rated: Sequence[Rating], checks: Sequence[Check]) -> Table:
    labels = {check.label: check for check in checks}
    found = [{check.label: check.rf for check in rating.checks} for rating in rated]
    if len(rated) > 6:  # too many loads for a column each
        rows = [[c.vehicle, c.level, c.label, factor(c.rf)] for r in rated for c in r.checks]
        return Table(("Load", "Level", "Check", "RF"), rows, "The rating factor of each check.", "lll")
    rows = [
        [f"{c.limit_state} {c.effect}", c.section, *(factor(own[name]) if name in own else "" for own in found)]
        for name, c in labels.items()
    ]
    rows.append(["Least", "", *(factor(rating.rf) for rating in rated)])
    loads = [r.vehicle if r.level == PERMIT else f"{r.vehicle} {r.level}" for r in rated]
    return Table(("Check", "Section", *loads), rows, "The rating factor of each check.", "ll")


def fatigue_table(loads: Sequence[Fatigued]) -> list[Block]:
    def cells(row: Fatigued) -> list[Text]:
        factors = row.rf_infinite_life, row.rf_finite_life, row.stud_rf_infinite_life, row.stud_rf_finite_life
        others = row.cycles_per_crossing, row.damage, row.equivalent_trucks
        return [
            row.vehicle,
            fixed(row.stress_range_ksi, 3),
            *("" if rf is None else factor(rf) for rf in factors),
            *("" if value is None else fixed(value, 3) for value in others),
        ]

    header = ("Load", "Range, ksi", "Detail, I", "Detail, II", "Studs, I", "Studs, II", "Cycles", "Damage", "Trucks")
    caption = (
        "Fatigue: rating factors for infinite (I) and finite (II) life, cycles in a crossing, damage over "
        "the life, and fatigue trucks that equal one platoon."
    )
    rows = [cells(row) for row in loads]
    return [Table(header, rows, caption)] if rows else []
