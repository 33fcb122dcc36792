"""The factored permanent load of a case."""

from typing import NamedTuple

from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental import factors, rules
from adbox_calc.companions.segmental.cases import Case, Gauge
from adbox_calc.companions.segmental.keys import SHEAR
from adbox_calc.notation.common import sum_of_products
from adbox_calc.notation.formula import Arguments, FormulaOf
from adbox_calc.notation.sheet import Sheet, WrittenSheet
from adbox_calc.notation.units import NONE, Value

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


class Permanent(NamedTuple):
    """The factored ``total``; and at a strength limit state its ``parts``, in the order of the rating equation."""

    total: Value
    parts: tuple[Value, Value, Value, Value, Value] | None = None  # γ_DC, DC, γ_DW, DW, and the rest, factored


def symbol_of(load: str, column: str) -> str:
    return f"{e.COLUMNS[column].symbol}_{'perm' if load == e.PERMANENT else load}"


def meaning_of(load: str, column: str) -> str:
    return f"{e.COLUMNS[column].meaning}: {_MEANINGS[load]}"


def unprinted(sheet: Sheet, formula: FormulaOf[*Arguments], *values: *Arguments, name: str, text: str) -> Value:
    """A step that no printed equation needs, but whose symbol a notebook can read."""
    if not isinstance(sheet, WrittenSheet):
        return sheet(formula, *values)
    aside = WrittenSheet()
    result = aside(formula, *values, name=name, text=text)
    sheet.terms += aside.terms
    return result


def _given(sheet: Sheet, gauge: Gauge, row: e.Row, column: str) -> Value:
    value = gauge.signed(row, column)
    source = "input" if value == row.values.get(column, 0) else f"{row.source}, reversed"
    return sheet.given(symbol_of(row.load, column), value, e.COLUMNS[column].unit, meaning_of(row.load, column), source)


def _factored(sheet: Sheet, case: Case, gauge: Gauge, loads: list[tuple[e.Row, float]], tag: str, words: str) -> Value:
    given = {column: [_given(sheet, gauge, row, column) for row, _ in loads] for column in case.columns}
    sums = {
        column: sheet(
            sum_of_products,
            [factor for _, factor in loads],
            values,
            name=f"{e.COLUMNS[column].symbol}_{tag}",
            text=f"{e.COLUMNS[column].meaning}: {words}",
            clause="10A Table 8.1.A1",
        )
        for column, values in given.items()
    }
    return gauge.read(sheet, sums, tag, words)


def permanent_load(sheet: Sheet, case: Case, gauge: Gauge) -> Permanent:
    chosen = _chosen(sheet, case, gauge)
    if not case.strength:
        return Permanent(_factored(sheet, case, gauge, list(chosen.values()), "D", "factored permanent load"))

    def nil(tag: str, words: str) -> Value:
        return sheet.given(f"{gauge.symbol}_{tag}", 0.0, e.COLUMNS[case.columns[0]].unit, words, "input")

    def apart(load: str) -> tuple[Value, Value]:
        row, factor = chosen.get(load, (None, factors.STRENGTH[load]))
        source = "10A Table 8.1.A1" if factor == factors.STRENGTH[load] else "as noted"
        gamma = sheet.given(f"gamma_{load}", factor, NONE, f"Load factor of {load}", source)
        if row is None:
            return gamma, nil(load, f"There is no {load} here")
        values = {column: _given(sheet, gauge, row, column) for column in case.columns}
        return gamma, gauge.read(sheet, values, load, _MEANINGS[load])

    (gamma_DC, DC), (gamma_DW, DW) = apart("DC"), apart("DW")
    if rest := [pair for load, pair in chosen.items() if load not in ("DC", "DW")]:
        others = _factored(sheet, case, gauge, rest, "other", "other permanent loads, factored")
    else:
        others = nil("other", "There is no other permanent load here")
    terms, name, text = ([gamma_DC, gamma_DW, 1.0], [DC, DW, others]), f"{gauge.symbol}_D", "Factored permanent load"
    if case.check == SHEAR and (case.avoidance.resal or case.avoidance.crack_angle):
        total = sheet(sum_of_products, *terms, name=name, text=text)
    else:
        total = unprinted(sheet, sum_of_products, *terms, name=name, text=text)
    return Permanent(total, (gamma_DC, DC, gamma_DW, DW, others))
