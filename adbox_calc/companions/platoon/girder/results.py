"""The ratings of a girder, as data and as tables."""

import collections
from collections.abc import Iterator, Sequence

from adbox_calc.companions.platoon.girder.checks import PERMIT, Check
from adbox_calc.companions.platoon.girder.fatigue import Fatigued
from adbox_calc.companions.platoon.girder.run import Outcome
from adbox_calc.notation.blocks import Block, Table, Text
from adbox_calc.notation.text import fixed
from adbox_calc.rating.results import CheckResult, Rating, in_tons
from adbox_calc.rating.tables import factor


def _result(check: Check) -> CheckResult:
    details = {name: getattr(check, name) for name in ("section", "ratio", "label", "vehicle", "level")}
    return CheckResult(check.limit_state, check.effect, "", check.x_ft, check.rf, details=details)


def ratings(outcome: Outcome) -> Iterator[Rating]:
    """HL-93 at inventory and at operating, then each platoon, whose tons are those of all its trucks."""
    by_load = collections.defaultdict(list)
    for check in outcome.checks:
        by_load[check.vehicle, check.level].append(_result(check))
    weights = {rated.vehicle.name: rated.vehicle.weight for rated in outcome.on.platoons}
    for (name, level), checks in by_load.items():
        rf = min(check.rf for check in checks)
        yield Rating(name, level, rf, in_tons(rf, weights[name]) if level == PERMIT else None, tuple(checks))


def checks_table(rated: Sequence[Rating]) -> Table:
    labels = {check.label: check for rating in rated for check in rating.checks}
    found = [{check.label: check.rf for check in rating.checks} for rating in rated]
    if len(rated) > 6:  # too many loads for a column each
        rows = [[c.vehicle, c.level, c.label, factor(c.rf)] for r in rated for c in r.checks]
        return Table(("Load", "Level", "Check", "RF"), rows, "The rating factor of each check.", "lll")
    rows = [
        [f"{c.limit_state} {c.effect}", c.section, *(factor(own[name]) if name in own else "" for own in found)]
        for name, c in labels.items()
    ]
    rows.append(["Least", "", *(factor(rating.rf) for rating in rated)])
    loads = [rating.label for rating in rated]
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
