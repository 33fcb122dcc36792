"""Find where each check of each load is least, along the whole girder."""

import collections
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from adbox_calc.analysis.moving import Floats
from adbox_calc.analysis.search import BESIDE
from adbox_calc.companions.platoon.girder import stations
from adbox_calc.companions.platoon.girder.analysis import Analysis
from adbox_calc.companions.platoon.girder.checks import Check, Checker
from adbox_calc.companions.platoon.girder.live_load import Moving
from adbox_calc.notation.sheet import SILENT

_ROUNDS, _SPLIT = 2, np.array([0.25, 0.5, 0.75])  # each round cuts the gaps beside a dip in four
_CLOSE = 0.03  # a dip that is within this share of the least factor may still hide a lower one

Curves = dict[tuple[int, str, str], list[Check]]  # by load, level and check


def _rate(analysis: Analysis, by: Checker, loads: Sequence[Moving], span: int, x: Floats) -> Iterator[Check]:
    for at in stations.at_stations(analysis, loads, by.loads[0], span, x):
        for step in analysis.member.steps(at):
            yield from by.rate(SILENT, step, "", lambda _: at)  # noqa: B023 - it is called at once


def _lowest(checks: Iterable[Check]) -> Check:
    """Of sections that tie, as those of a symmetric girder do, the first."""
    return min(checks, key=lambda check: (round(check.rf, 6), check.place.x, check.place.span))


def _beside_dips(curve: Sequence[Check], span: int, ceiling: float) -> Iterator[float]:
    """New stations around each dip of one check in one ``span`` that is under the ``ceiling``."""
    least: dict[float, float] = {}
    for check in curve:
        if check.place.span == span and (x := check.place.x) is not None:
            least[x] = min(check.rf, least.get(x, np.inf))
    places = sorted(least)
    for i, x in enumerate(places):
        # The other side of a jump says nothing of this side.
        beside = [other for other in places[max(i - 1, 0) : i + 2] if abs(other - x) > 3 * BESIDE]
        if least[x] <= ceiling and all(least[x] <= least[other] for other in beside):
            yield from (x + (other - x) * share for other in beside for share in _SPLIT)


def search(analysis: Analysis, by: Checker, loads: Sequence[Moving], every_check: bool = True) -> Curves:
    """The factors of the ``loads`` at every station tried. Unless ``every_check``, only a load's least is refined."""
    curves: Curves = collections.defaultdict(list)
    spans = range(len(analysis.spans))

    def add(some: Sequence[Moving], span: int, x: Floats) -> None:
        for check in _rate(analysis, by, some, span, x):
            curves[check.load.number, check.level, check.label].append(check)

    for span in spans:
        add(loads, span, stations.first_stations(analysis, span))
    for load in [*loads] * _ROUNDS:
        own = [curve for (number, _, _), curve in curves.items() if number == load.number]
        lows = [min(check.rf for check in curve) for curve in own]
        ceilings = [low + _CLOSE * abs(low) for low in (lows if every_check else [min(lows)] * len(lows))]
        for span in spans:
            if x := [new for curve, ceiling in zip(own, ceilings) for new in _beside_dips(curve, span, ceiling)]:
                add([load], span, np.unique(np.round(x, 4)))
    return curves


def governing(curves: Curves) -> list[Check]:
    """The least of each curve: flexure, then shear, then service."""
    order = ("flexure", "shear", "service")
    found = [_lowest(curve) for curve in curves.values()]
    return sorted(
        found, key=lambda c: (c.load.number, c.level, order.index(c.step.chapter), c.place.name != stations.POSITIVE)
    )
