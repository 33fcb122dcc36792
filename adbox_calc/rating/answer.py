"""The row that opens a check: its capacity, dead load, live load and rating factor."""

import math
import re
from collections.abc import Mapping, Sequence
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
# Each of these takes one of two rating factors.
_CHOICES = [f.function.__name__ for f in (rating.either_factor, by_load_factors.lesser_rating_factor)]


class Answer(NamedTuple):
    """The symbols of a check's capacity, dead load and live load. One that only feeds another is left out."""

    capacity: Sequence[str]
    dead_load: Sequence[str]
    live_load: Sequence[str]


def _cell(values: Sequence[Definition]) -> Text:
    runs: list[str | Math] = []
    for value in values:
        unit = _UNITS.get(value.unit) or Unit(value.unit)
        runs += [", ", sym(value.name), f" = {text.plain(value.value, unit)}"]
    return tuple(runs[1:])


def _governing(sources: Mapping[int, Equation], equation: Equation) -> Equation:
    """Where an ``equation`` only chooses between factors, the equation of the one that it takes."""
    if equation.formula in _CHOICES and equation.defines:
        for used in equation.uses:
            if used.identity in sources and math.isclose(used.value, equation.defines.value):
                return _governing(sources, sources[used.identity])
    return equation


def _operands(equation: Equation) -> list[Sequence[Definition]]:
    loads = [used for used in equation.uses if not used.name.startswith("gamma")]
    loads.sort(key=lambda used: re.findall(r"\w+", f"{equation.code} {used.name}").index(used.name))  # as they print
    return [loads[:1], loads[1:-1], loads[-1:]] if len(loads) > 2 else []


def _traced(sources: Mapping[int, Equation], equation: Equation, named: Answer) -> list[Sequence[Definition]]:
    """The ``named`` values that an ``equation`` comes from; the working may use their symbols for others too."""
    wanted = {name for names in named for name in names}
    found: dict[str, Definition] = {}
    reached = list(equation.uses)
    for used in reached:  # it grows, so the nearest come first
        if used.name in wanted:
            found.setdefault(used.name, used)
        elif used.identity in sources:
            reached += [earlier for earlier in sources[used.identity].uses if earlier not in reached]
    return [[found[name] for name in names if name in found] for names in named]


def answer_row(working: Sequence[Block], RF: float, named: Answer | None = None) -> Table:
    """The answer of the ``working`` of one check, whose factor is ``RF``.

    The loads are those of the rating equation that gives it; if that is one of several, the row says which.
    A check whose factor may come from another formula has the loads of that one ``named``.
    """
    equations = [block for block in working if isinstance(block, Equation)]
    sources = {equation.defines.identity: equation for equation in equations if equation.defines}
    parts: list[Sequence[Definition]] = []
    cells: dict[str, Text] = {}
    if last := next((equation for equation in reversed(equations) if equation.boxed), None):
        governing = _governing(sources, last)
        if governing.formula in _RATING_EQUATIONS:
            parts = _operands(governing)
            if governing is not last:
                cells["Governed by"] = governing.description
        elif named:
            parts = _traced(sources, governing, named)
    cells.update(zip(("Capacity", "Dead load", "Live load, with impact"), map(_cell, parts), strict=False))
    cells.update({"RF": Strong(text.rating(RF), alert=RF < 1), "RF ≥ 1": verdict(RF >= 1)})
    return Table(tuple(cells), [tuple(cells.values())], align="l" * len(cells))
