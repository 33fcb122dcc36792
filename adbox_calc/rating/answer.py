"""The row that opens a check: its capacity, dead load, live load and rating factor."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.standard import rating as by_load_factors
from adbox_calc.notation import text, units
from adbox_calc.notation.blocks import Block, Definition, Equation, Math, Strong, Table, Text, sym, verdict
from adbox_calc.notation.units import Unit

_UNITS = {unit.label: unit for unit in vars(units).values() if isinstance(unit, Unit)}
# Each of these takes its capacity first and its live load last.
_RATING_EQUATIONS = [
    f.function.__name__
    for f in (rating.rating_equation, rating.rating_beside_pedestrians, rating.service_rating, rating.rating_factor)
    + (by_load_factors.load_factor_rating, by_load_factors.load_factor_rating_beside_pedestrians)
]


class Answer(NamedTuple):
    """The symbols of a check's capacity, dead load and live load."""

    capacity: Sequence[str]
    dead_load: Sequence[str]
    live_load: Sequence[str]


def _cell(values: Sequence[Definition]) -> Text:
    runs: list[str | Math] = []
    for value in values:
        unit = _UNITS.get(value.unit) or Unit(value.unit)
        runs += [", ", sym(value.name), f" = {text.plain(value.value, unit)}"]
    return tuple(runs[1:])


def _parts(equations: Sequence[Equation], last: Equation, named: Answer | None) -> list[Sequence[Definition]]:
    if named:
        first = {used.name: used for equation in reversed(equations) for used in equation.uses}
        return [[first[name] for name in names if name in first] for names in named]
    loads = [used for used in last.uses if not used.name.startswith("gamma")]
    loads.sort(key=lambda used: re.findall(r"\w+", f"{last.code} {used.name}").index(used.name))  # as they print
    return [loads[:1], loads[1:-1], loads[-1:]] if last.formula in _RATING_EQUATIONS and len(loads) > 2 else []


def answer_row(working: Sequence[Block], RF: float, named: Answer | None = None) -> Table:
    """The answer of the ``working`` of one check, whose factor is ``RF``.

    The loads are those of its rating equation. A check that ends in another formula has them ``named``.
    """
    equations = [block for block in working if isinstance(block, Equation)]
    last = next((equation for equation in reversed(equations) if equation.boxed), None)
    parts = _parts(equations, last, named) if last else []
    header = ("Capacity", "Dead load", "Live load, with impact")[: len(parts)]
    row = (*map(_cell, parts), Strong(text.rating(RF), alert=RF < 1), verdict(RF >= 1))
    return Table((*header, "RF", "RF ≥ 1"), [row], align="l" * (len(parts) + 2))
