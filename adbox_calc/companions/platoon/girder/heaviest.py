"""The heaviest truck that a platoon may be made of on a girder, at each headway."""

from collections.abc import Sequence

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.analysis.moving import absolute_maximum
from adbox_calc.companions.platoon import lanes
from adbox_calc.companions.platoon.girder.keys import GirderFile
from adbox_calc.companions.platoon.girder.live_load import Moving
from adbox_calc.companions.platoon.girder.run import Outcome, rate_instead
from adbox_calc.companions.platoon.headways import Allowed
from adbox_calc.companions.platoon.platoon import Platoon
from adbox_calc.notation.sheet import SILENT
from adbox_calc.rating.results import SHEAR


def missed_moment(file: GirderFile, vehicle: Vehicle) -> float:
    """By what share the greatest moment of a simple span exceeds that at the file's sections, if they have places."""
    L, places = file.layout.span, [section.at for section in file.moments]
    if None in places:
        return 0.0
    here: float = max(lanes.greatest_moment(SILENT, "", "", [vehicle], L, x) for x in places)
    return absolute_maximum(vehicle, L).moment / here - 1


def _at_given_sections(outcome: Outcome, load: Moving, platoon: Platoon, headway: float) -> Allowed:
    """Only the shear resistance depends on the weight, and it never rises with it.

    The greatest moment moves along the span with the headway, so the checks of moment are held to that one.
    """
    peak = 1 + missed_moment(outcome.by.file, platoon.train(headway))

    def ratios(ratio: float) -> dict[str, float]:
        checks = rate_instead(outcome, [load._replace(number=1, vehicle=platoon.train(headway, ratio))])
        return {c.label: ratio * c.rf / (1 if c.step.effect == SHEAR else peak) for c in checks}

    found = ratios(light := 1e-3)
    high = min(found.values())
    if high > light and min((trial := ratios(high)).values()) < high * (1 - 1e-9):
        low, found = max(min(trial.values()), light), trial
        while high - low > 1e-4:
            middle = (low + high) / 2
            low, high = (middle, high) if min(ratios(middle).values()) >= middle else (low, middle)
        found = ratios(high)
    return Allowed(headway, {label: ratio * platoon.one_truck.weight for label, ratio in found.items()})


def heaviest(outcome: Outcome, load: Moving, headways: Sequence[float]) -> list[Allowed]:
    """Of a platoon's ``load``. In a search every factor is in inverse proportion to the weight."""
    platoon = load.platoon
    assert platoon
    if not outcome.analysis:
        return [_at_given_sections(outcome, load, platoon, headway) for headway in headways]
    trains = [load._replace(number=n, vehicle=platoon.train(headway)) for n, headway in enumerate(headways, 1)]
    checks = rate_instead(outcome, trains)
    return [
        Allowed(headway, {c.label: c.rf * platoon.truck_weight for c in checks if c.load.number == n})
        for n, headway in enumerate(headways, 1)
    ]
