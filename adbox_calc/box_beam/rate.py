"""Rate a bridge: every beam of every span, intact and damaged, and the least factor of each vehicle."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from adbox_calc.rating.results import CONCRETE_TENSION, STRAND_STRESS

from adbox_calc.analysis.moving import Floats
from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.box_beam.lrfr import load_factors
from adbox_calc.box_beam.member import BeamDamage, member
from adbox_calc.box_beam.moving_loads import ShearSweep
from adbox_calc.box_beam.properties import beam_properties
from adbox_calc.box_beam.span_ratings import BAR_STRESS, BEARING, LONGITUDINAL, SpanRatings, survey
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.mbe.rating import rating_in_tons
from adbox_calc.notation import text
from adbox_calc.notation.units import TON


class GoverningPoint(NamedTuple):
    """What is needed to work a check again: its survey, its case and its section."""

    survey: SpanRatings
    case: load_factors.Case
    x: float
    right: bool

    @property
    def place(self) -> Station:
        return Station.at(self.survey.member.beam.L, self.x, self.right)

    def __repr__(self) -> str:
        return "Spot(...)"


class CheckResult(NamedTuple):
    """The worst place for one limit state and effect on one beam. ``x_ft`` is from the left bearing."""

    limit_state: str
    effect: str
    beam: str
    x_ft: float
    rf: float
    span: str
    damaged: bool
    spot: GoverningPoint

    @property
    def where(self) -> str:
        beam = f"{'damaged ' * self.damaged}{self.beam} beam"
        return f"{self.span + ', ' if self.span else ''}{beam}, {self.x_ft:.2f} ft"

    def __repr__(self) -> str:
        return f"{self.limit_state} {self.effect}, RF {text.rating(self.rf)} ({self.where})"


def along_span(check: CheckResult) -> tuple[Floats, Floats]:
    """For a plot: the places, in ft, at which this check was rated on its beam, and the factor at each."""
    found = check.point.span_ratings
    curve = next(curve for curve in found.curves if curve.effect == check.effect)
    own = [n for n, row in enumerate(curve.cases) if found.cases[row].load[:2] == check.point.case.load[:2]]
    rf = curve.rf[own]
    if check.effect == LONGITUDINAL and found.peak:  # the search understates these, far above the least
        with np.errstate(divide="ignore", invalid="ignore"):
            rf = ShearSweep(found.first_shear.cases, curve.place).longitudinal(found.peak)[own]
    rated = np.isfinite(rf[0]) | np.isfinite(rf[-1])
    return curve.place.x_left[rated] / 12, rf.min(axis=0)[rated]


def least(checks: Iterable[CheckResult]) -> CheckResult:
    """The lowest; of those that tie, the first, so that rounding never decides which check is named."""
    listed = list(checks)
    lowest = min(check.rf for check in listed)
    return next(check for check in listed if check.rf <= lowest + 1e-9)


class Rating(NamedTuple):
    """One vehicle at one level. ``tons`` is None for HL-93; ``intact_rf`` is None unless there is damage."""

    vehicle: str
    level: str
    rf: float
    tons: float | None
    checks: tuple[CheckResult, ...]
    intact_rf: float | None
    bearing: CheckResult | None = (
        None  # the longitudinal steel at the bearing, which governs only if asked to
    )

    @property
    def governing(self) -> CheckResult:
        return least(self.checks)

    @property
    def load(self) -> load_factors.Load:
        return self.governing.point.case.load

    @property
    def label(self) -> str:
        return f"{self.vehicle} {self.level}" if self.tons is None else self.vehicle

    def __repr__(self) -> str:
        return f"{self.label}: {self.governing!r}"


class Outcome(NamedTuple):
    structure: Structure
    method: Method
    ratings: tuple[Rating, ...]
    surveys: tuple[SpanRatings, ...]


def _checks(found: SpanRatings) -> Iterable[tuple[load_factors.Load, CheckResult]]:
    beam, damaged = found.member.beam.rated, found.member.damaged
    for effect, rows, place, rf in found.curves:
        lowest = rf.min(axis=1)
        at = (rf <= lowest[:, None] + 1e-10).argmax(axis=1)
        for row, value, x, right, x_left in zip(
            rows, lowest.tolist(), *(column[at].tolist() for column in place)
        ):
            case = found.cases[row]
            load = case.load
            if not math.isfinite(value):
                raise InputError(
                    [Problem("", f"{load.name} has no finite {effect} rating; check the inputs.")]
                )
            state = load.service if effect in (CONCRETE_TENSION, STRAND_STRESS, BAR_STRESS) else load.strength
            yield (
                load,
                CheckResult(
                    state,
                    effect,
                    beam.position,
                    x_left / 12,
                    value,
                    beam.span,
                    damaged,
                    GoverningPoint(found, case, x, right),
                ),
            )


def _ratings(surveys: Sequence[SpanRatings]) -> tuple[Rating, ...]:
    worst: dict[tuple[str, str], dict[tuple[str, str, str], CheckResult]] = {}
    intact: dict[tuple[str, str], float] = {}
    bearings: dict[tuple[str, str], list[CheckResult]] = {}
    for found in surveys:
        for load, check in _checks(found):
            name = load.name, load.level
            if check.effect == BEARING:
                bearings.setdefault(name, []).append(check)
                if not found.member.beam.method.bearing_rating:
                    continue
            known, kind = worst.setdefault(name, {}), (check.span, check.beam, check.effect)
            if kind not in known or check.rf < known[kind].rf - 1e-10:
                known[kind] = check
            if not check.damaged and check.rf < intact.get(name, math.inf):
                intact[name] = check.rf
    damaged = any(found.member.damaged for found in surveys)
    ratings = []
    for name, known in worst.items():
        checks = tuple(known.values())
        rf, load = min([check.rf for check in checks]), checks[0].point.case.load
        tons = None if load.lane else rating_in_tons.raw(rf, load.vehicle.weight) / TON.scale
        ratings.append(
            Rating(
                *name,
                rf,
                tons,
                checks,
                intact[name] if damaged else None,
                least(bearings[name]) if bearings else None,
            )
        )
    return tuple(ratings)


def rate(
    structure: Structure,
    method: Method | None = None,
    loads: Sequence[load_factors.Load] | None = None,
    intact: bool = False,
    every_check: bool = True,
) -> Outcome:
    """Rate the file's own loads by its own method, unless others are given.

    A damaged beam stands among intact ones, so it is rated both ways and the lesser counts;
    ``intact`` leaves the damage out. Without ``every_check`` only the governing check of each rating is
    sure to be found, which is quicker.
    """
    method, rating = method or structure.method, structure.common.rating
    loads = load_factors.loads(structure.common) if loads is None else loads
    surveys = []
    for beam in structure.beams:
        try:
            b = beam_properties(beam, method)
        except InputError as error:
            where = f"in {beam.span}, " if beam.span else ""
            raise InputError([Problem(p.key, where + p.message) for p in error.problems]) from None
        factored = [load_factors.case(load, rating, b.L, method) for load in loads]
        surveys.append(survey(member(b), factored, every_check))
        if not intact and any(damage := BeamDamage.on(beam)):
            surveys.append(survey(member(b, damage), factored, every_check))
    return Outcome(structure, method, _ratings(surveys), tuple(surveys))
