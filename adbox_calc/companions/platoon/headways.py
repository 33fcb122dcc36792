"""The heaviest truck that a platoon may be made of, at each headway."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from adbox_calc.companions.platoon.platoon import HEADWAYS

TABULATED = tuple(float(h) for h in range(int(HEADWAYS[0]), int(HEADWAYS[1]) + 1, 60))
CHARTED = tuple(float(h) for h in range(int(HEADWAYS[0]), int(HEADWAYS[1]) + 1, 12))


class Allowed(NamedTuple):
    """The weight of each truck at which each check rates exactly 1."""

    headway: float
    by_check: Mapping[str, float]

    @property
    def governed_by(self) -> str:
        least = min(self.by_check.values())
        return next(name for name, weight in self.by_check.items() if weight <= least + 1e-6)

    @property
    def weight(self) -> float:
        return max(min(self.by_check.values()), 0.0)


def rounded_down(value: float, decimals: int) -> str:
    return f"{math.floor(value * 10**decimals + 1e-9) / 10**decimals:.{decimals}f}"
