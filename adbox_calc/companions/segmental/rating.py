"""Rate every load at every place, and keep what governs."""

import dataclasses
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental import factors
from adbox_calc.companions.segmental.cases import HL93, Case, Traffic, cases, traffic
from adbox_calc.companions.segmental.checks import work
from adbox_calc.companions.segmental.girder import Girder
from adbox_calc.companions.segmental.keys import FLEXURE, PRINCIPAL, SHEAR, Comparison, Place, Section
from adbox_calc.companions.segmental.live import Pattern
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.sheet import SILENT
from adbox_calc.rating.results import CheckResult, Rating, in_tons
from adbox_calc.reading.values import normalize_name, quote


@dataclass(frozen=True)
class RatedCase:
    """``rf`` differs from ``computed_rf`` only where 9.7 raises that of principal tension to 1."""

    case: Case
    rf: float
    computed_rf: float
    pattern: Pattern
    rf_by_rule: float | None  # without the file's override of a factor, where that changes it
    rf_by_minimum_factors: float  # with 0.90 and 0.65 on a relieving DC and DW

    def result(self) -> CheckResult:
        case, pattern = self.case, self.pattern
        details: dict[str, object] = {"section": case.place.name, "where": case.where}
        details |= {"combination": pattern.combination, "lanes": pattern.lanes}
        if isinstance(case.place, Section) and case.place.location is not None:
            details["location_ft"] = case.place.location / 12
        if self.computed_rf != self.rf:
            details["computed_rf"] = self.computed_rf
        if self.rf_by_rule is not None:
            details["rf_without_override"] = self.rf_by_rule
        return CheckResult(case.limit_state, case.effect, "", None, self.rf, point=self, details=details)


@dataclass(frozen=True)
class Gap:
    """Something that was not rated at a place, for want of its effects."""

    place: str
    what: str
    one_sided: bool = False  # the load is given here, but not with this sign


@dataclass(frozen=True)
class RatedLoad:
    """``checks`` holds the worst case of each effect at each place. ``reduction`` is that of 8.2.3."""

    traffic: Traffic
    checks: Sequence[RatedCase]
    gaps: Sequence[Gap]
    reduction: float = 1.0

    @property
    def governing(self) -> RatedCase:
        return least(self.checks)

    @property
    def rf(self) -> float:
        rf = self.governing.rf
        return rf * self.reduction if rf > 0 else rf

    @property
    def tons(self) -> float | None:
        weight = self.traffic.weight
        return None if weight is None else in_tons(max(self.rf, 0), weight)

    @property
    def by_effect(self) -> list[RatedCase]:
        listed = ([check for check in self.checks if check.case.effect == name] for name in factors.EFFECTS)
        return [least(checks) for checks in listed if checks]

    @property
    def checks_not_made(self) -> list[str]:
        made = {factors.EFFECTS[check.case.effect].check for check in self.checks}
        return [name for name in factors.CHECKS if name not in made]

    @property
    def complete(self) -> bool:
        return not (self.gaps or self.checks_not_made)

    def result(self) -> Rating:
        details = {
            "crossing": self.traffic.crossing,
            "reduction": self.reduction,
            "complete": self.complete,
            "checks_not_made": self.checks_not_made,
            "not_given": [{"section": gap.place, "what": gap.what} for gap in self.gaps],
        }
        checks = tuple(check.result() for check in self.checks)
        return Rating(self.traffic.vehicle, self.traffic.level, self.rf, self.tons, checks, details=details)


@dataclass(frozen=True)
class Outcome:
    """``overstressed`` holds the cases whose permanent load alone passes a limit that is not rated."""

    girder: Girder
    ratings: Sequence[RatedLoad]
    unrated: Sequence[Traffic]
    overstressed: Sequence[Case]
    comparisons: Sequence[tuple[Comparison, RatedCase]]


def least(checks: Iterable[RatedCase]) -> RatedCase:
    return min(checks, key=lambda check: check.rf)


def _variant(case: Case, rf: float, **changes: bool) -> float:
    other = work(SILENT, dataclasses.replace(case, **changes)).rf  # type: ignore[arg-type]
    return rf if other is None else other


def _check(case: Case, rf: float, pattern: Pattern) -> RatedCase:
    by_rule = _variant(case, rf, overridden=False) if case.strength and case.place.override_reason else rf
    by_minimum = _variant(case, rf, minimum_factors=True) if case.strength and not case.minimum_factors else rf
    return RatedCase(case, rf, rf, pattern, None if by_rule == rf else by_rule, by_minimum)


def _rate_place(
    girder: Girder, load: Traffic, place: Place, overstressed: list[Case]
) -> tuple[list[RatedCase], list[Gap]]:
    found: dict[str, list[RatedCase]] = {}
    gaps: list[str] = []
    one_sided: list[str] = []
    for name in dict.fromkeys(place.checks):
        for case in cases(girder, load, place, name):
            what = f"{case.face} {name}".lstrip()
            if case.columns[0] not in case.found.columns:
                gaps.append(what)
                continue
            worked = work(SILENT, case)
            if not worked.loads.given:
                gaps.append(what)
                continue
            one_sided += worked.loads.one_sided
            if worked.rf is not None and worked.pattern:
                found.setdefault(case.effect, []).append(_check(case, worked.rf, worked.pattern))
                gaps += worked.loads.lacking
            elif worked.capacity is not None and (worked.permanent - worked.capacity) * worked.loads.gauge.toward > 0:
                overstressed.append(case)
            if not case.face and not (worked.loads.leads or worked.loads.analyzed) and worked.permanent > 0:
                gaps.append(f"{case.where} {case.columns[0]}, the sign of the permanent load")
    checks = [
        dataclasses.replace(least(listed), rf_by_minimum_factors=min(c.rf_by_minimum_factors for c in listed))
        for listed in found.values()
    ]
    return checks, [Gap(place.name, what, what in one_sided) for what in dict.fromkeys(gaps + one_sided)]


def _with_uncracked_webs(checks: list[RatedCase]) -> list[RatedCase]:
    """9.7 asks that strength be satisfied: every strength check, and the shear of that very web."""
    strength = [check for check in checks if check.case.check in (FLEXURE, SHEAR)]
    if any(check.rf < 1 for check in strength):
        return checks
    proven = {check.case.place.name for check in strength if check.case.check == SHEAR}
    return [
        dataclasses.replace(c, rf=max(c.rf, 1.0))
        if c.case.check == PRINCIPAL and c.case.avoidance.uncracked_webs and c.case.place.name in proven
        else c
        for c in checks
    ]


def is_florida_legal(load: Traffic) -> bool:
    return load.level == "legal" and load.vehicle not in (e.TYPE_3_3, e.TRUCK, e.TANDEM)


def _reduced(ratings: list[RatedLoad]) -> list[RatedLoad]:
    """8.2.3: a factor under 1 in combination 6 or 7 multiplies that of each Florida legal load."""
    along = [c.rf for r in ratings if r.traffic.vehicle == e.TYPE_3_3 for c in r.checks if not c.case.transverse]
    reduction = max(min([*along, 1.0]), 0.0)
    return [dataclasses.replace(r, reduction=reduction) if is_florida_legal(r.traffic) else r for r in ratings]


def _comparisons(girder: Girder, ratings: Sequence[RatedLoad]) -> list[tuple[Comparison, RatedCase]]:
    matched, problems = [], []
    for n, other in enumerate(girder.file.comparisons, 1):
        wanted = normalize_name(other.vehicle), other.level, other.crossing
        checks = [
            check
            for rating in ratings
            if (normalize_name(rating.traffic.vehicle), rating.traffic.level, rating.traffic.crossing) == wanted
            for check in rating.checks
            if (e.folded(check.case.place.name), check.case.effect) == (e.folded(other.section), other.effect)
        ]
        matched += [(other, check) for check in checks]
        if not checks:
            problems.append(
                Problem(
                    f"comparisons[{n}]",
                    f"{other.effect} at {quote(other.section)} is not rated for "
                    f"{quote(other.vehicle)} at {other.level} "
                    "level. Allowed: a check that is rated, with the crossing of a permit.",
                )
            )
    if problems:
        raise InputError(problems, girder.source.name)
    return matched


def rate(girder: Girder) -> Outcome:
    ratings, unrated, overstressed = [], [], list[Case]()
    for load in traffic(girder.file):
        checks, gaps = list[RatedCase](), list[Gap]()
        for place in girder.places:
            if load.level in place.levels:
                here = _rate_place(girder, load, place, overstressed)
                checks += here[0]
                gaps += here[1]
            else:
                gaps.append(Gap(place.name, f"{load.level} level"))
        if checks:
            ratings.append(RatedLoad(load, _with_uncracked_webs(checks), gaps))
        else:
            unrated.append(load)
    if not ratings:
        raise InputError(
            f"nothing can be rated from {girder.file.effects}. Allowed: effects of {HL93} or of a listed "
            "vehicle that are not all zero, at a section that is rated at its level.",
            girder.source.name,
        )
    ratings = _reduced(ratings)
    return Outcome(girder, ratings, unrated, overstressed, _comparisons(girder, ratings))
