"""Every warning of a rating: those of the input, and those that only the results show."""

import collections
from collections.abc import Iterator, Sequence

from adbox_calc.box_beam import input_warnings, other_beams
from adbox_calc.box_beam.comparison import NOTICEABLE, Comparison, change
from adbox_calc.box_beam.inputs import by_year
from adbox_calc.box_beam.inputs.methods import OPTIONS
from adbox_calc.box_beam.inspection import findings
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.worked_check import reported_limits
from adbox_calc.rating.posting import permits_barred
from adbox_calc.rating.results import Rating, least

_MOST_NAMED = 4


def _dead_load_failures(outcome: Outcome) -> Iterator[str]:
    failing = collections.defaultdict(list)
    for rating in outcome.ratings:
        for check in rating.checks:
            if check.rf <= 0:
                failing[check.span, check.beam_name, check.effect].append(check)
    for checks in failing.values():
        check = least(checks)
        if check.limit_state.startswith("Strength"):
            words = f"The beam fails in {check.effect} under its own dead load"
        else:
            words = f"The beam exceeds the {check.limit_state} limit on {check.effect} under its own dead load"
        yield f"{words} ({check.where}), unless an input is wrong."


def _overrides(outcome: Outcome) -> Iterator[str]:
    where = collections.defaultdict(list)
    for applied in outcome.overrides:
        where[applied.statement].append(applied.beam.label)
    for words, beams in where.items():
        yield words if len(beams) == len(outcome.structure.beams) else f"{words} ({'; '.join(beams)})"


def _named(labels: Sequence[str], ratings: Sequence[Rating]) -> str:
    """A few vehicles by name, and more by their number: the tables have the figures."""
    if len(labels) > _MOST_NAMED:
        return "every vehicle" if len(labels) == len(ratings) else f"{len(labels)} of the {len(ratings)} ratings"
    return " and ".join(filter(None, (", ".join(labels[:-1]), labels[-1])))


def _assumed_strengths(outcome: Outcome) -> Iterator[str]:
    return filter(None, dict.fromkeys(by_year.warning(beam.inputs) for beam in outcome.structure.beams))


def _under_one(ratings: Sequence[Rating]) -> Iterator[str]:
    if failing := [rating.label for rating in ratings if rating.rf < 1]:
        yield f"Rating factors are under 1.0 for {_named(failing, ratings)}."
    if any(rating.level == "permit" for rating in ratings) and (why := permits_barred(ratings)):
        yield why


def _bearings(ratings: Sequence[Rating]) -> Iterator[str]:
    short = {
        r.label: r.bearing
        for r in ratings
        if r.bearing and r.bearing.rf < 1 and all(check is not r.bearing for check in r.checks)
    }
    if short:
        yield (
            f"The longitudinal steel at the bearing rates under 1.0 for {_named(list(short), ratings)}, which does not "
            "count in the rating, so check the end details of the strands and bars."
        )


def _reported_limits(ratings: Sequence[Rating]) -> Iterator[str]:
    """Each limit that a check prints beside its factor, for the vehicle that misses it furthest."""
    missed = collections.defaultdict(list)
    for rating in ratings:
        for check in rating.checks:
            for limit in reported_limits(check):
                if not limit.ok:
                    missed[limit.what].append(
                        (limit.value / limit.limit, limit.warning(f"under {rating.label} ({check.where})"))
                    )
    return (min(found)[1] for found in missed.values())


def _code_rates_lower(outcome: Outcome, comparison: Comparison, name_options: bool) -> Iterator[str]:
    drops = [change(mine.rf, code.rf) for mine, code in zip(outcome.ratings, comparison.code)]
    if lower := [code.label for code, drop in zip(comparison.code, drops) if drop < -NOTICEABLE]:
        most = drops.index(min(drops))
        code, cause = comparison.code[most], ""
        if name_options:
            option = comparison.differences[most].cause(o for o in OPTIONS if not getattr(outcome.method, o))
            cause = f", mainly because {OPTIONS[option][1]}"
        yield (
            f"AASHTO LRFR rates lower for {_named(lower, outcome.ratings)}, by up to {-100 * drops[most]:.1f} % "
            f"({code.label}, in {code.governing.effect}{cause})."
        )


def warnings_of(
    outcome: Outcome, comparison: Comparison, name_options: bool = True, verdicts: bool = True
) -> list[str]:
    """Gravest first. Without ``name_options`` a comparison takes one more rating, not ten."""
    found = [*_dead_load_failures(outcome), *_overrides(outcome), *_assumed_strengths(outcome)]
    found += [*other_beams.beside_failed_keys(outcome), *other_beams.not_rated(outcome.structure)]
    if not outcome.method.is_code:
        found += _code_rates_lower(outcome, comparison, name_options)
    if verdicts:
        found += _under_one(outcome.ratings)
    found += [*_bearings(comparison.with_bearings[: len(outcome.ratings)]), *_reported_limits(outcome.ratings)]
    for member in outcome.intact:
        found += outcome.specification.warnings(member.loads)
    beams = [member.member.beam for member in outcome.intact]
    found += input_warnings.unused_options(outcome.structure)
    found += outcome.specification.bridge_warnings(outcome.structure, outcome.method, min(beam.L for beam in beams))
    where = collections.defaultdict(list)
    for beam in beams:
        for warning in (*findings.warnings(beam.rated), *input_warnings.of_beam(beam, outcome.structure.profile)):
            where[warning].append(beam.label)
    return found + [words if len(own) == len(beams) else f"{words} ({'; '.join(own)})" for words, own in where.items()]
