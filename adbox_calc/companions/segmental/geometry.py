"""What ``[girder]`` asks of the rest of a file, and what it says of each section."""

import itertools
from collections.abc import Iterator, Sequence

from adbox_calc.analysis.continuous import Uniform
from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental import factors, rules
from adbox_calc.companions.segmental.analysis import EFFECTS, Analysis
from adbox_calc.companions.segmental.keys import PRINCIPAL, SHEAR, File, Geometry, Section
from adbox_calc.errors import Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT
from adbox_calc.reading.records import with_value
from adbox_calc.reading.values import quote

_NEAR = 0.5  # in
INTERIOR, END, DETERMINATE = factors.SPAN_TYPES


def girder_rule(file: File) -> Iterator[Problem]:
    if not file.girder or not (known := file.girder.inertias):
        return
    length = sum(file.girder.spans)
    for n, (before, after) in enumerate(itertools.pairwise(known), 2):
        if after.at <= before.at:
            words = f"{plain(after.at, FOOT)} is out of order. Allowed: more than {plain(before.at, FOOT)}."
            yield Problem(f"girder.inertias[{n}].at", words)
    if known[0].at > _NEAR or abs(known[-1].at - length) > _NEAR:
        yield Problem(
            "girder.inertias",
            f"runs from {plain(known[0].at, FOOT)} to {plain(known[-1].at, FOOT)}. "
            f"Allowed: the whole girder, from 0 to {plain(length, FOOT)}.",
        )


def _spans_at(geometry: Geometry, x: float) -> list[int]:
    """One span, or the two that meet at a pier, or none beyond the girder."""
    ends = itertools.pairwise(itertools.accumulate(geometry.spans, initial=0.0))
    return [span for span, (start, end) in enumerate(ends) if start - 1e-6 <= x <= end + 1e-6]


def span_type(geometry: Geometry, x: float) -> str:
    if len(geometry.spans) == 1 or not geometry.continuous:
        return DETERMINATE
    return END if {0, len(geometry.spans) - 1} & {*_spans_at(geometry, x)} else INTERIOR


def _is_long(geometry: Geometry, x: float) -> bool:
    return any(geometry.spans[span] > factors.LONG_SPAN for span in _spans_at(geometry, x))


def located(section: Section, geometry: Geometry) -> Section:
    """The section, with the keys that follow from its location."""
    if section.span_type is None:
        section = with_value(section, "span_type", span_type(geometry, section.location))
    return with_value(section, "span_over_200_ft", _is_long(geometry, section.location))


def _location_problems(section: Section, geometry: Geometry) -> Iterator[tuple[str, str]]:
    x, allowed = section.location, f"Allowed: 0 to {plain(sum(geometry.spans), FOOT)}, from the first bearing."
    if x is None:
        yield "location", f"is missing, and [girder] needs it. {allowed}"
        return
    if not (spans := _spans_at(geometry, x)):
        yield "location", f"{plain(x, FOOT)} is beyond the girder. {allowed}"
        return
    if len(spans) > 1 and {PRINCIPAL, SHEAR} & {*section.checks}:
        allowed = "Allowed: a section beside it, or `checks` without shear and principal tension."
        yield "location", f"{plain(x, FOOT)} is on a pier, which has a shear on each side. {allowed}"
    if section.span_over_200_ft not in (None, _is_long(geometry, x)):
        yield "span_over_200_ft", f"contradicts girder.spans at {plain(x, FOOT)}. Allowed: leave it out."
    order, actual = factors.SPAN_TYPES.index, span_type(geometry, x)
    if section.span_type and order(section.span_type) < order(actual):
        words = f"is {quote(section.span_type)}, but the span at {plain(x, FOOT)} is {quote(actual)}."
        yield "span_type", f"{words} Allowed: leave it out."


def section_problems(sections: Sequence[Section], file: File) -> Iterator[Problem]:
    if not file.girder:
        return
    for section in sections:
        for key, words in _location_problems(section, file.girder):
            yield Problem(f"section {quote(section.name)}, {key}", words)
    inertias = [section.inertia for section in sections if section.inertia]
    indeterminate = span_type(file.girder, 0) != DETERMINATE
    if indeterminate and not file.girder.inertias and inertias and max(inertias) > 1.1 * min(inertias):
        yield Problem(
            "girder.inertias",
            "is missing, and the inertias of the sections differ by over 10 %. Allowed: the inertia along the girder.",
        )
    twisted = [one for one in sections if {PRINCIPAL, SHEAR} & {*one.checks} and "torsion" not in one.without]
    if twisted and not file.lanes.roadway_width:
        yield Problem(
            "lanes.roadway_width",
            f"is missing, and the torsion of traffic at {quote(twisted[0].name)} needs it. "
            "Allowed: the width between barriers, in place of lanes.design.",
        )


def opposed(analysis: Analysis, section: Section, found: e.Effects, load: str, column: str) -> list[e.Row]:
    """The rows of a ``load`` whose sign is plainly not that of a downward load, where they meet our live loads.

    With another sign convention, they would be added to the lesser side of the envelope.
    """
    if not any(row.analyzed for row in found.live(column)):
        return []
    span = analysis.span_of(section)
    expected = analysis.beam.lines(EFFECTS[column], span, section.location).under([Uniform(1.0)])[0]
    L = analysis.beam.spans[span]
    # The way of building shifts the effects of DC, but not those of DW.
    near_zero = L**2 / 60 if column == e.MOMENT else L / 20 if load == "DW" else L / 5
    return [row for row in found.of(load, column) if abs(expected) > near_zero and row.values[column] * expected < 0]


def table_problems(analysis: Analysis, section: Section, found: e.Effects, file: File) -> Iterator[Problem]:
    """What keeps the table's effects from being added to those of the analysis."""
    where = f"{file.effects}, {quote(section.name)}"
    for load, column in (("DW", e.MOMENT), ("DC", e.SHEAR_FORCE), ("DW", e.SHEAR_FORCE)):
        rule = "sagging as positive" if column == e.MOMENT else "shear as positive just right of a support"
        for row in opposed(analysis, section, found, load, column):
            yield Problem(
                where,
                f"the {column} of {load} in row {row.number} has the opposite sign to that of a downward load at "
                f"{plain(section.location, FOOT)}. Allowed: {rule}, as in the analysis; or another location.",
            )
    read = {column for check in section.checks for column in rules.columns(section, found, check)}
    wanted = [e.TRUCK, *(v.name for v in file.vehicles if v.name in analysis.loads and v.level in section.levels)]
    for column in (e.TOP, e.BOTTOM, e.WEB):
        if column in read and (lacking := [load for load in wanted if not found.of(load, column)]):
            yield Problem(
                where,
                f"gives {column}, but not that of {', '.join(lacking)}, and the analysis gives only forces. "
                "Allowed: the permanent loads as forces, or the stresses of every live load too.",
            )
