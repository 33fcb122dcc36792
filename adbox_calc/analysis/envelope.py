"""Envelopes of moment and positive shear for one lane, without distribution or impact."""

from collections.abc import Sequence

import numpy as np

from adbox_calc.agencies.vehicles import Loading
from adbox_calc.analysis.moving import Floats, absolute_maximum, traffic
from adbox_calc.formulas.statics.loads import partial_uniform_shear, uniform_moment


def envelope_at(loading: Loading, span: float, x: Sequence[float] | Floats) -> tuple[Floats, Floats]:
    """The greatest moment and the greatest positive shear at each section, in kip and inch."""
    places = np.asarray(x, dtype=float)
    moment, shear = traffic(loading.vehicles).effects(span, places)
    return (
        np.maximum(moment.max(axis=0), 0).round(9) + uniform_moment.raw(loading.lane, span, places),
        np.maximum(shear.max(axis=0), 0).round(9) + partial_uniform_shear.raw(loading.lane, span, places),
    )


def peak_place(loading: Loading, span: float) -> float:
    return max(absolute_maximum(vehicle, span, loading.lane) for vehicle in loading.vehicles).x


def table_places(loading: Loading, span: float) -> list[float]:
    """The tenth points and the place of the absolute maximum moment."""
    tenths = [span * n / 10 for n in range(11)]
    peak = peak_place(loading, span)
    return tenths if any(abs(peak - x) < 1e-6 for x in tenths) else sorted([*tenths, peak])
