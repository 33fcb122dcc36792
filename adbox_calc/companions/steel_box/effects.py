"""Unfactored load effects along the girder, however they were found. Sagging moments are positive."""

import itertools
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import Floats
from adbox_calc.companions.steel_box.traffic import DEAD_LOADS

M_MAX, M_MIN, V_MAX, V_MIN = range(4)
EFFECTS = ("M_max", "M_min", "V_max", "V_min")


class SpanEffects(NamedTuple):
    """``x`` is from the first bearing of the girder. Each load has four rows: M_max, M_min, V_max, V_min.

    Dead loads are those of one box. Live loads are those of one lane, without impact.
    """

    x: Floats
    loads: dict[str, Floats]

    def at(self, x: float) -> dict[str, list[float]]:
        return {name: [float(np.interp(x, self.x, row)) for row in rows] for name, rows in self.loads.items()}

    def dead(self, row: int) -> Floats:
        total: Floats = np.sum([self.loads[name][row] for name in DEAD_LOADS], axis=0)
        return total


def contraflexure(spans: list[SpanEffects]) -> list[float]:
    """Where the dead load moment changes sign, with the two ends of the girder."""
    x = np.concatenate([span.x for span in spans])
    M = np.concatenate([span.dead(M_MAX) for span in spans])
    M[[0, -1]] = 0  # rounding leaves a trace of moment, of either sign, at a simple support
    crossings = [
        x[i + 1] if j > i + 1 else x[i] + (x[j] - x[i]) * M[i] / (M[i] - M[j])
        for i, j in itertools.pairwise(np.flatnonzero(M))
        if M[i] * M[j] < 0
    ]
    return [round(float(place), 6) for place in (x[0], *crossings, x[-1])]
