"""The search for the least rating factors, and the results as data."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from adbox_calc.companions.steel_box import checks
from adbox_calc.companions.steel_box.checks import LEVELS, Case
from adbox_calc.companions.steel_box.girder import Girder
from adbox_calc.companions.steel_box.section import equivalent
from adbox_calc.notation.sheet import SILENT
from adbox_calc.rating.results import CheckResult, Rating, in_tons

KINDS_OF_CHECK = (
    (checks.STRENGTH, checks.FLEXURE),
    (checks.STRENGTH, checks.SHEAR),
    (checks.STRENGTH, checks.INTERACTION),
    (checks.OVERLOAD, checks.FLEXURE),
)


class Rated(NamedTuple):
    """A case, with its factor at each level."""

    case: Case
    factors: tuple[float, ...]


def mode(girder: Girder, case: Case) -> str:
    """What fails, in words."""
    if not case.bending:
        return "web shear"
    if not case.compressed:
        return f"{case.flange} flange in tension"
    slender = girder.section_at(case.station).buckling.F_cr < girder.shared.F_y
    buckles = case.flange == "bottom" and slender and case.limit_state == checks.STRENGTH
    return f"{case.flange} flange {'buckling' if buckles else 'in compression'}"


def search(girder: Girder) -> dict[str, list[Rated]]:
    """Every case of every vehicle, in order along the girder."""
    found: dict[str, list[Rated]] = {loading.vehicle: [] for loading in girder.loadings}
    for station in girder.stations:
        for loading in girder.loadings:
            for case in checks.cases(girder, loading, station):
                factors = checks.rating_factors(SILENT, case, checks.demands(SILENT, girder, case))
                if math.isfinite(factors[0]):
                    found[loading.vehicle].append(Rated(case, factors))
    return found


def worst(rated: Sequence[Rated]) -> list[Rated]:
    """The worst case of each kind of check. The levels differ by a constant ratio, so they share it."""
    kinds = ([r for r in rated if (r.case.limit_state, r.case.effect) == kind] for kind in KINDS_OF_CHECK)
    # Rounded, so that of two mirror locations the first is named, whatever the last bit of a sum.
    return [min(listed, key=lambda r: round(r.factors[0], 7)) for listed in kinds if listed]


def _result(girder: Girder, rated: Rated, level: int) -> CheckResult:
    """Its location is from the first bearing, and spans count from 1."""
    case, segment = rated.case, rated.case.station.segment
    details = {"mode": mode(girder, case), "loading": case.loading.name, "section": segment.section}
    x_ft, rf = round(case.station.x / 12, 6), max(rated.factors[level], 0.0)
    return CheckResult(case.limit_state, case.effect, "", x_ft, rf, segment.span, point=rated, details=details)


def ratings(girder: Girder, vehicle: str, rated: Sequence[Rated]) -> list[Rating]:
    """A factor is 0 where the dead load leaves nothing for the vehicle."""
    cases, found = worst(rated), []
    for n, level in enumerate(LEVELS):
        listed = tuple(_result(girder, one, n) for one in cases)
        rf = min(check.rf for check in listed)
        found.append(Rating(vehicle, level, rf, in_tons(rf, cases[0].case.loading.weight), listed))
    return found


def girder_json(girder: Girder) -> dict[str, Any]:
    """What the JSON of a steel box has beyond its ratings."""
    sections = []
    for n, section in enumerate(girder.sections, 1):
        plumb = equivalent(SILENT, girder.shared, section)
        sections.append(
            {
                "section": n,
                "buckling_stress_ksi": section.buckling.F_cr,
                "equivalent_flange_width_in": plumb.b_eq,
                "equivalent_flange_thickness_in": plumb.t_eq,
            }
        )
    return {
        "method": "LFR",
        "wheel_lines_per_web": float(girder.distribution.DF),
        "sections": sections,
        "assumed": [name for entry in girder.file.assumed for name in entry.inputs],
    }
