"""The factored permanent load of a case."""

from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental import factors, rules
from adbox_calc.companions.segmental.cases import Case, Gauge
from adbox_calc.notation.common import sum_of_products
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Value

_MEANINGS = {
    "DC": "structure and attachments",
    "DW": "surfacing and utilities",
    "EL": "erection and secondary prestress",
    "P": "primary prestress",
    "FR": "friction",
    "CR": "creep",
    "SH": "shrinkage",
    "TU": "uniform temperature",
    "TG": "full thermal gradient",
    e.PERMANENT: "all lasting loads",
}


def _chosen(sheet: Sheet, case: Case, gauge: Gauge) -> dict[str, tuple[e.Row, float]]:
    """The row and the factor of each load that acts."""
    lead, chosen = case.columns[0], {}
    usual = rules.permanent_factors(case.place, case.found, case.check, lead, case.inventory)
    lowered = {"DC": factors.DEAD_LOAD.get(case.avoidance.dead_load), "DW": case.avoidance.surveyed_dw_factor}

    def damage(row: e.Row) -> float:
        return gauge.harm({column: gauge.signed(row, column) for column in case.columns})

    for load, factor in usual.items():
        rows = case.found.of(load, lead)
        row = max(rows, key=damage) if len(rows) > 1 else rows[0]
        if load in factors.REVERSIBLE and damage(row) <= 0:
            sheet.note("{} does not move the section toward this limit, and is left out.", load)
            continue
        if case.strength and case.minimum_factors and load in factors.MINIMUM and damage(row) < 0:
            factor = factors.MINIMUM[load]
            sheet.note("{} relieves the section, and takes its minimum factor (LRFD Table 3.4.1-2).", load)
        elif case.strength and (lower := lowered.get(load)):
            factor = lower
            sheet.note(
                "Posting avoidance: {} takes a factor of {} (10A {}).",
                load,
                f"{lower:g}",
                "9.8" if load == "DC" else "9.9",
            )
        chosen[load] = row, factor
    return chosen


def permanent_load(sheet: Sheet, case: Case, gauge: Gauge) -> Value:
    chosen = _chosen(sheet, case, gauge)
    given = {
        column: [
            sheet.given(
                f"{e.COLUMNS[column].symbol}_{'perm' if load == e.PERMANENT else load}",
                gauge.signed(row, column),
                e.COLUMNS[column].unit,
                f"{e.COLUMNS[column].meaning}: {_MEANINGS[load]}",
                f"row {row.number}",
            )
            for load, (row, _) in chosen.items()
        ]
        for column in case.columns
    }
    weights = [factor for _, factor in chosen.values()]
    sums = {
        column: sheet(
            sum_of_products,
            weights,
            values,
            name=f"{e.COLUMNS[column].symbol}_D",
            text=f"{e.COLUMNS[column].meaning}: factored permanent load",
            clause="10A Table 8.1.A1",
        )
        for column, values in given.items()
    }
    return gauge.read(sheet, sums, "D", "factored permanent load")
