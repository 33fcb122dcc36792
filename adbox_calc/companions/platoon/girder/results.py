"""The ratings of a girder, as data and as tables."""

import collections
from collections.abc import Iterator, Sequence

from adbox_calc.companions.platoon.girder.checks import PERMIT, Check
from adbox_calc.companions.platoon.girder.fatigue import Fatigued
from adbox_calc.companions.platoon.girder.run import Outcome
from adbox_calc.companions.platoon.tables import outcome_of
from adbox_calc.notation.blocks import Block, Table, Text
from adbox_calc.notation.text import fixed
from adbox_calc.rating.loads import Load
from adbox_calc.rating.results import CheckResult, Rating, in_tons
from adbox_calc.rating.tables import factor


def _result(check: Check, several_spans: bool) -> CheckResult:
    place = check.place
    details = {"section": place.name} | {name: getattr(check, name) for name in ("ratio", "label", "vehicle", "level")}
    x_ft, span = None if place.x is None else place.x / 12, (place.span or 0) + 1 if several_spans else ""
    return CheckResult(check.limit_state, check.step.effect, "", x_ft, check.rf, span, details=details)


def may_need_posting(outcome: Outcome) -> bool:
    """No legal load is rated, but a girder that carries HL-93 at the operating level carries those of AASHTO."""
    return any(check.rf < 1 for check in outcome.checks if check.level == "operating")


def ratings(outcome: Outcome) -> Iterator[Rating]:
    """HL-93 at inventory and at operating; each platoon, whose tons are those of all its trucks; each permit."""
    by_load = collections.defaultdict(list)
    for check in outcome.checks:
        by_load[check.load.number, check.level].append(_result(check, len(outcome.beam.spans) > 1))
    for (number, level), checks in by_load.items():
        load, rf = outcome.by.loads[number], min(check.rf for check in checks)
        rating = Rating(load.name, level, rf, in_tons(rf, load.vehicle.weight) if load.vehicle else None, tuple(checks))
        if load.permit and load.vehicle:
            moved = Load(load.name, PERMIT, load.vehicle, round(100 * load.factors.IM, 9), load.permit)
            rating = rating._replace(holds=not may_need_posting(outcome), load=moved)
        yield rating


def permit_warnings(rated: Sequence[Rating]) -> Iterator[str]:
    for rating in rated:
        if rating.load and rating.rf < 1:
            yield f"{rating.vehicle} may not cross: it rates under 1.0 in {rating.governing.label}."
        elif not rating.holds:
            yield f"{rating.vehicle} may not cross: HL-93 operating is under 1.0, so the bridge may need posting."


def permits_table(rated: Sequence[Rating]) -> list[Block]:
    rows = [
        (r.vehicle, r.load.permit, factor(r.rf), governed_by(r), outcome_of(r.rf, r.holds)) for r in rated if r.load
    ]
    return [Table(("Vehicle", "Permit", "RF", "Governed by", "Outcome"), rows, align="llrll")] if rows else []


def governed_by(rating: Rating) -> str:
    return f"{rating.governing.name}, {rating.governing.where}"


def _row(check: CheckResult) -> tuple[str, str]:
    """A permit's Strength II shares the row of Strength I."""
    return check.name.replace("Strength II", "Strength").replace("Strength I", "Strength"), check.section


def checks_table(rated: Sequence[Rating]) -> Table:
    caption = "The least rating factor of each check."
    if len(rated) > 6:  # too many loads for a column each
        rows = [[c.vehicle, c.level, c.label, factor(c.rf)] for r in rated for c in r.checks]
        return Table(("Load", "Level", "Check", "RF"), rows, caption, "lll")
    found = [{_row(check): check.rf for check in rating.checks} for rating in rated]
    names = dict.fromkeys(name for own in found for name in own)
    rows = [[*name, *(factor(own[name]) if name in own else "" for own in found)] for name in names]
    rows.append(["Least", "", *(factor(rating.rf) for rating in rated)])
    return Table(("Check", "Section", *(rating.label for rating in rated)), rows, caption, "ll")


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
