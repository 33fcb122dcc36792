"""Rate a bridge: every beam of every span, intact and damaged, and the least factor of each vehicle."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import Floats
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.rating import rating_in_tons
from adbox_calc.model.methods import Method
from adbox_calc.model.structure import Structure
from adbox_calc.notation import text
from adbox_calc.notation.units import TON
from adbox_calc.rating import cases
from adbox_calc.rating.basis import basis
from adbox_calc.rating.member import Harm, member
from adbox_calc.rating.statics import Place
from adbox_calc.rating.survey import (
    BAR_STRESS,
    BEARING,
    CONCRETE_TENSION,
    LONGITUDINAL,
    STRAND_STRESS,
    Survey,
    survey,
)
from adbox_calc.rating.sweep import ShearSweep


class Spot(NamedTuple):
    """What is needed to work a check again: its survey, its case and its section."""

    survey: Survey
    case: cases.Case
    x: float
    right: bool

    @property
    def place(self) -> Place:
        return Place.at(self.survey.member.basis.L, self.x, self.right)

    def __repr__(self) -> str:
        return "Spot(...)"


class Check(NamedTuple):
    """The worst place for one limit state and effect on one beam. ``x_ft`` is from the left bearing."""

    limit_state: str
    effect: str
    beam: str
    x_ft: float
    rf: float
    span: str
    damaged: bool
    spot: Spot

    @property
    def where(self) -> str:
        beam = f"{'damaged ' * self.damaged}{self.beam} beam"
        return f"{self.span + ', ' if self.span else ''}{beam}, {self.x_ft:.2f} ft"

    def __repr__(self) -> str:
        return f"{self.limit_state} {self.effect}, RF {text.rating(self.rf)} ({self.where})"


def along_span(check: Check) -> tuple[Floats, Floats]:
    """For a plot: the places, in ft, at which this check was rated on its beam, and the factor at each."""
    found = check.spot.survey
    curve = next(curve for curve in found.curves if curve.effect == check.effect)
    own = [n for n, row in enumerate(curve.cases) if found.cases[row].load[:2] == check.spot.case.load[:2]]
    rf = curve.rf[own]
    if check.effect == LONGITUDINAL and found.peak:  # the search understates these, far above the least
        with np.errstate(divide="ignore", invalid="ignore"):
            rf = ShearSweep(found.first_shear.cases, curve.place).longitudinal(found.peak)[own]
    rated = np.isfinite(rf[0]) | np.isfinite(rf[-1])
    return curve.place.x_left[rated] / 12, rf.min(axis=0)[rated]


def least(checks: Iterable[Check]) -> Check:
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
    checks: tuple[Check, ...]
    intact_rf: float | None
    bearing: Check | None = None  # the longitudinal steel at the bearing, which governs only if asked to

    @property
    def governing(self) -> Check:
        return least(self.checks)

    @property
    def load(self) -> cases.Load:
        return self.governing.spot.case.load

    @property
    def label(self) -> str:
        return f"{self.vehicle} {self.level}" if self.tons is None else self.vehicle

    def __repr__(self) -> str:
        return f"{self.label}: {self.governing!r}"


class Outcome(NamedTuple):
    structure: Structure
    method: Method
    ratings: tuple[Rating, ...]
    surveys: tuple[Survey, ...]


def _checks(found: Survey) -> Iterable[tuple[cases.Load, Check]]:
    beam, damaged = found.member.basis.beam, found.member.damaged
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
                Check(
                    state,
                    effect,
                    beam.position,
                    x_left / 12,
                    value,
                    beam.span,
                    damaged,
                    Spot(found, case, x, right),
                ),
            )


def _ratings(surveys: Sequence[Survey]) -> tuple[Rating, ...]:
    worst: dict[tuple[str, str], dict[tuple[str, str, str], Check]] = {}
    intact: dict[tuple[str, str], float] = {}
    bearings: dict[tuple[str, str], list[Check]] = {}
    for found in surveys:
        for load, check in _checks(found):
            name = load.name, load.level
            if check.effect == BEARING:
                bearings.setdefault(name, []).append(check)
                if not found.member.basis.method.bearing_rating:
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
        rf, load = min([check.rf for check in checks]), checks[0].spot.case.load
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
    loads: Sequence[cases.Load] | None = None,
    intact: bool = False,
    every_check: bool = True,
) -> Outcome:
    """Rate the file's own loads by its own method, unless others are given.

    A damaged beam stands among intact ones, so it is rated both ways and the lesser counts;
    ``intact`` leaves the damage out. Without ``every_check`` only the governing check of each rating is
    sure to be found, which is quicker.
    """
    method, rating = method or structure.method, structure.common.rating
    loads = cases.loads(structure.common) if loads is None else loads
    surveys = []
    for beam in structure.beams:
        try:
            b = basis(beam, method)
        except InputError as error:
            where = f"in {beam.span}, " if beam.span else ""
            raise InputError([Problem(p.key, where + p.message) for p in error.problems]) from None
        factored = [cases.case(load, rating, b.L, method) for load in loads]
        surveys.append(survey(member(b), factored, every_check))
        if not intact and any(harm := Harm.on(beam)):
            surveys.append(survey(member(b, harm), factored, every_check))
    return Outcome(structure, method, _ratings(surveys), tuple(surveys))
