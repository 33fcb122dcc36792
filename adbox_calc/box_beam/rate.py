"""Rate a bridge: every beam of every span, intact and damaged, and the least factor of each vehicle."""

import collections
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from adbox_calc.box_beam import lfr, lrfr
from adbox_calc.box_beam.check import Check
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.box_beam.member import BeamDamage, member
from adbox_calc.box_beam.overrides.resolving import Applied, resolve
from adbox_calc.box_beam.properties import beam_properties
from adbox_calc.box_beam.span_ratings import SpanRatings, results, span_ratings
from adbox_calc.box_beam.specification import Specification
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.sheet import SILENT
from adbox_calc.rating.loads import Load
from adbox_calc.rating.posting import Posting, permits_barred, posting
from adbox_calc.rating.results import CheckResult, Rating, in_tons, least

SPECIFICATIONS = {specification.name: specification for specification in (lrfr.SPECIFICATION, lfr.SPECIFICATION)}


class Outcome(NamedTuple):
    structure: Structure
    method: Method
    ratings: tuple[Rating, ...]
    members: tuple[SpanRatings, ...]
    overrides: Sequence[Applied] = ()

    @property
    def specification(self) -> Specification:
        return SPECIFICATIONS[self.method.specification]

    @property
    def posting(self) -> Posting:
        return posting(self.ratings, self.structure.posting_threshold, self.specification.posting)

    @property
    def intact(self) -> list[SpanRatings]:
        return [found for found in self.members if not found.member.damaged]


def _worst_of_each(found: Iterable[CheckResult]) -> tuple[CheckResult, ...]:
    """One result for each check of each beam: the worse of truck and tandem, and of intact and damaged."""
    worst: dict[object, CheckResult] = {}
    for result in found:
        kind = result.span, result.beam, result.beam_numbers, result.effect
        if kind not in worst or result.rf < worst[kind].rf - 1e-10:
            worst[kind] = result
    return tuple(worst.values())


def _rating(found: Sequence[CheckResult], damaged: bool) -> Rating:
    counted = [result for result in found if result.point.rated.check.governs(result.point.member)]
    checks, bearings = _worst_of_each(counted), [result for result in found if result.effect == lrfr.BEARING]
    governing = least(checks)
    rf, load = min(check.rf for check in checks), governing.point.case.load
    intact = min(result.rf for result in counted if not result.damaged) if damaged else None
    weight = load.loading.weight
    tons = None if weight is None else in_tons(rf, weight)
    return Rating(load.name, load.level, rf, tons, checks, intact, least(bearings) if bearings else None, load=load)


def _ratings(members: Sequence[SpanRatings]) -> tuple[Rating, ...]:
    by_load: dict[tuple[str, str], list[CheckResult]] = collections.defaultdict(list)
    for found in members:
        lists = [by_load[case.load.name, case.load.level] for case in found.cases]
        for result in results(found):
            lists[result.point.row].append(result)
    damaged = any(found.member.damaged for found in members)
    ratings = [_rating(listed, damaged) for listed in by_load.values()]
    if permits_barred(ratings):
        return tuple(rating._replace(holds=rating.level != "permit") for rating in ratings)
    return tuple(ratings)


def rate(
    structure: Structure,
    method: Method | None = None,
    loads: Sequence[Load] | None = None,
    checks: Sequence[Check] | None = None,
    intact: bool = False,
    every_check: bool = True,
) -> Outcome:
    """Rate the file's own loads by its own method and that method's checks, unless others are given.

    A damaged beam stands among intact ones, so it is rated both ways and the lesser counts; ``intact`` leaves
    the damage out. Without ``every_check`` a check that cannot govern a rating may be left out of it, which is
    quicker.
    """
    method = method or structure.method
    specification = SPECIFICATIONS[method.specification]
    loads = specification.loads(structure) if loads is None else loads
    checks = [*(specification.checks if checks is None else checks), *structure.own_checks]
    resolved, members = resolve(structure, specification, method), []
    for rated, overrides in zip(structure.beams, resolved.by_beam):
        try:
            beam = beam_properties(rated, specification, method, overrides)
        except InputError as error:
            where = f"in {rated.span}, " if rated.span else ""
            raise InputError([Problem(p.key, where + p.message) for p in error.problems]) from None
        cases = [specification.case(SILENT, load, beam) for load in loads]
        members.append(span_ratings(member(beam), cases, checks, every_check))
        if not intact and any(damage := BeamDamage.on(rated)):
            members.append(span_ratings(member(beam, damage), cases, checks, every_check))
    return Outcome(structure, method, _ratings(members), tuple(members), resolved.applied)
