"""Strengths that the plans do not give, assumed from the year built where the file asks for that by name."""

from typing import TYPE_CHECKING, Any

from adbox_calc.errors import Problem
from adbox_calc.formulas.mbe import values
from adbox_calc.notation.sheet import CodeValue
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import KSI
from adbox_calc.reading.records import Record, with_assumed
from adbox_calc.reading.values import Measure, normalize_name

if TYPE_CHECKING:
    from adbox_calc.box_beam.inputs.keys import BeamInput

BY_YEAR = "by year"
# Each table and key that takes it, with what a warning calls that strength.
KEYS = {
    ("beam", "concrete_strength"): "the beam's concrete",
    ("beam", "concrete_strength_at_transfer"): "the beam at transfer",
    ("deck", "concrete_strength"): "the deck's concrete",
    ("strands", "tensile_strength"): "the strand",
    ("rebar", "yield_strength"): "the bars",
}


class Strength(Measure):
    """A stress from ``low`` to ``high`` ksi, or "by year"."""

    def __init__(self, low: float, high: float) -> None:
        super().__init__(KSI, low, high)
        self.allowed += f', or "{BY_YEAR}" to assume one from project.year_built'

    def __call__(self, typed: object) -> Any:
        asked = isinstance(typed, str) and normalize_name(typed) == normalize_name(BY_YEAR)
        return BY_YEAR if asked else super().__call__(typed)


def of_year(table: dict[int, CodeValue], year: int) -> CodeValue:
    """The entry of a ``table`` that is keyed by the first year in which each holds."""
    return table[max(first for first in table if first <= year)]


def _assumed(table: str, name: str, record: Record, year: int) -> float | None:
    if name == "concrete_strength_at_transfer":
        f_c = getattr(record, "concrete_strength", None)
        return f_c and values.ASSUMED_TRANSFER_RATIO.value * f_c
    if table == "beam":
        return values.PRESTRESSED_INCREASE.value * of_year(values.CONCRETE_BY_YEAR, year).value
    tables = {"deck": values.CONCRETE_BY_YEAR, "strands": values.STRAND_BY_YEAR, "rebar": values.BARS_BY_YEAR}
    return of_year(tables[table], year).value


def assume(inputs: "BeamInput", problems: list[Problem]) -> dict[str, Record]:
    """The tables that ask for a strength by year, each with it. Without a year, that is one of the ``problems``."""
    tables: dict[str, Record] = {}
    year = getattr(getattr(inputs, "project", None), "year_built", None)
    for table, name in KEYS:
        record = tables.get(table) or getattr(inputs, table, None)
        if record is None or getattr(record, name, None) != BY_YEAR:
            continue
        if not year:
            message = f'"{BY_YEAR}" needs project.year_built. Allowed: give that year, or the strength itself.'
            problems.append(Problem(f"{table}.{name}", message))
        tables[table] = with_assumed(record, name, _assumed(table, name, record, year) if year else None)
    return tables


def warning(inputs: "BeamInput") -> str:
    """What a reader of the rating must be told; nothing if every strength is given."""
    records = ((getattr(inputs, table), name, words) for (table, name), words in KEYS.items())
    listed = [
        f"{plain(getattr(record, name), KSI)} for {words}"
        for record, name, words in records
        if record and name in record.worked_out
    ]
    if not listed:
        return ""
    return (
        f"Strengths are ASSUMED from the year built, {inputs.project.year_built}, and not taken from plans or tests: "
        f"{', '.join(listed)}. The table of them (MBE 6A.5.2) is from memory, and unconfirmed."
    )
