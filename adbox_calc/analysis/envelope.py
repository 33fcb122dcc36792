"""Envelopes of moment and positive shear for one lane, without distribution or impact."""

from collections.abc import Sequence

import numpy as np

from adbox_calc.agencies.vehicles import Loading
from adbox_calc.analysis.moving import Floats, absolute_maximum, traffic
from adbox_calc.formulas.statics.loads import partial_uniform_shear, uniform_moment


def envelope_at(loading: Loading, span: float, x: Sequence[float] | Floats) -> tuple[Floats, Floats]:
    """The greatest moment and the greatest positive shear at each section, in kip and inch."""
    places = np.asarray(x, dtype=float)
    moments, shears = [], []
    for vehicle, lane, only in loading.parts:
        moment, shear = (np.maximum(e.max(axis=0), 0).round(9) for e in traffic((vehicle,)).effects(span, places))
        if only != "shear":
            moments.append(moment + uniform_moment.raw(lane, span, places))
        if only != "moment":
            shears.append(shear + partial_uniform_shear.raw(lane, span, places))
    return np.max(moments, axis=0), np.max(shears, axis=0)


def peak_place(loading: Loading, span: float) -> float:
    return max(absolute_maximum(part.vehicle, span, part.lane) for part in loading.parts if part.only != "shear").x


def table_places(loading: Loading, span: float) -> list[float]:
    """The tenth points and the place of the absolute maximum moment."""
    tenths = [span * n / 10 for n in range(11)]
    peak = peak_place(loading, span)
    return tenths if any(abs(peak - x) < 1e-6 for x in tenths) else sorted([*tenths, peak])
