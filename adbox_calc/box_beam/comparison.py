"""The two methods side by side, and the option behind each difference."""

import functools
from collections.abc import Iterable
from typing import NamedTuple

from adbox_calc.box_beam.inputs.methods import CODE, OPTIONS, PUBLISHED
from adbox_calc.box_beam.rate import Outcome, rate
from adbox_calc.rating.results import Rating

NOTICEABLE = 0.01


class Difference(NamedTuple):
    """One vehicle's rating with none of the ten options on, then the first, the first two, and so on."""

    stages: tuple[Rating, ...]

    @property
    def published(self) -> Rating:
        return self.stages[0]

    @property
    def code(self) -> Rating:
        return self.stages[-1]

    @property
    def steps(self) -> dict[str, float]:
        """The change of the rating factor with each option; they sum to the whole."""
        return {option: b.rf - a.rf for option, a, b in zip(OPTIONS, self.stages, self.stages[1:])}

    def cause(self, among: Iterable[str] = OPTIONS) -> str:
        """The option that moves the governing check furthest, even while another check still hides that."""
        rose = self.code.rf > self.published.rf
        effect = (self.published if rose else self.code).governing.effect
        factors = [min((c.rf for c in stage.checks if c.effect == effect), default=stage.rf) for stage in self.stages]
        moves = {option: b - a for option, a, b in zip(OPTIONS, factors, factors[1:])}
        return (max if rose else min)(among, key=moves.__getitem__)


def change(before: float, after: float) -> float:
    return (after - before) / max(abs(before), 1e-9)


class Comparison:
    """Of the intact bridge, since the published method cannot rate damage. Further options apply to both."""

    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome

    def _ratings(self, switched_on: int) -> tuple[Rating, ...]:
        outcome = self._outcome
        method = outcome.method.as_preset(CODE if switched_on == len(OPTIONS) else PUBLISHED)
        method = method._replace(**dict.fromkeys(list(OPTIONS)[:switched_on], True))  # type: ignore[arg-type]
        if method == outcome.method and outcome.ratings[0].intact_rf is None:
            return outcome.ratings
        return rate(outcome.structure, method, intact=True).ratings

    @functools.cached_property
    def code(self) -> tuple[Rating, ...]:
        return self._ratings(len(OPTIONS))

    @functools.cached_property
    def with_bearings(self) -> tuple[Rating, ...]:
        """The ratings. A method that does not develop its strands takes the bearing from AASHTO LRFR."""
        if self._outcome.method.strand_development:
            return self._outcome.ratings
        return tuple(own._replace(bearing=code.bearing) for own, code in zip(self._outcome.ratings, self.code))

    @functools.cached_property
    def differences(self) -> list[Difference]:
        runs = [*map(self._ratings, range(len(OPTIONS))), self.code]
        return [Difference(stages) for stages in zip(*runs)]
