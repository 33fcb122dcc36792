"""The live load envelope of a girder of constant stiffness. It checks a table; no rating rests on it."""

from collections.abc import Sequence

import numpy as np

from adbox_calc.agencies.vehicles import LANE_LOAD
from adbox_calc.analysis.moving import Floats
from adbox_calc.companions.steel_box.traffic import LANE_RIDERS, Loading

_STEPS = 200  # in each span


class Prismatic:
    """The influence lines of a continuous beam on rigid ``supports``, given from the first bearing."""

    def __init__(self, supports: Sequence[float]) -> None:
        self._supports, L = supports, np.diff(supports)
        # A unit load stands at the middle of each step, ``a`` from the left support of its span.
        self._span = np.repeat(np.arange(len(L)), _STEPS)
        length = L[self._span]
        self._a = a = np.tile((np.arange(_STEPS) + 0.5) / _STEPS, len(L)) * length
        self._places, self._step = np.array(supports)[self._span] + a, length / _STEPS
        # The three-moment equation at each pier; the moments at the two ends are nil.
        matrix, loads = np.eye(len(supports)), np.zeros((len(supports), len(a)))
        for pier in range(1, len(L)):
            matrix[pier, pier - 1 : pier + 2] = L[pier - 1], 2 * (L[pier - 1] + L[pier]), L[pier]
            far = np.select([self._span == pier - 1, self._span == pier], [a, length - a])
            loads[pier] = -far * (length**2 - far**2) / length
        self._support_moments = np.linalg.solve(matrix, loads)

    def _extremes(self, loading: Loading, line: Floats, effect: str) -> list[float]:
        if not (truck := loading.axles):
            sides = np.maximum(line, 0), np.maximum(-line, 0)
            most, least = (LANE_LOAD * side @ self._step + LANE_RIDERS[effect] * side.max() for side in sides)
            return [most, -least]
        behind = np.array(truck.positions)
        # Either way along the girder, with the first, the heaviest and the last axle at each place.
        axles = {0, int(np.argmax(truck.loads)), -1}
        offsets = [way * (behind - behind[n]) for way in (1, -1) for n in axles]
        ordinates = np.interp(np.add.outer(self._places, offsets), self._places, line, left=0, right=0)
        effects = ordinates @ np.array(truck.loads)
        return [effects.max(initial=0), effects.min(initial=0)]

    def envelope(self, loading: Loading, span: int, places: Floats) -> Floats:
        """M_max, M_min, V_max and V_min of one lane, as rows, at places in a span counted from 0."""
        start, end = self._supports[span : span + 2]
        left, right = self._support_moments[span : span + 2]
        L, a, here, found = end - start, self._a, self._span == span, []
        for x in places - start:
            M = here * np.minimum(a * (L - x), x * (L - a)) / L + left + (right - left) * x / L
            V = here * ((a > x) - a / L) + (right - left) / L
            found.append([*self._extremes(loading, M, "moment"), *self._extremes(loading, V, "shear")])
        return np.array(found).T
