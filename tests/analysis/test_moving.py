"""The exact effects of any train of axles against a fine sweep of it across the span. Kip and inch."""

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from adbox_calc.agencies.vehicles import STANDARD, Vehicle, positions_from
from adbox_calc.analysis.moving import absolute_maximum, traffic, worst_position

# Whole inches everywhere, so that a sweep in steps of an inch misses no axle at a section or on a support.
SPANS = st.integers(60, 1440)
SHARES = st.floats(0, 1)
LANES = st.sampled_from([0.0, 0.64 / 12])


def train(axles):
    loads, gaps = zip(*axles)
    return Vehicle("Train", loads, positions_from(gaps[1:]))


AXLE = st.tuples(st.floats(0.5, 60), st.integers(0, 60) | st.integers(0, 600))
VEHICLES = (
    st.sampled_from([1, 2, 3, 6, 15, 35, 100]).flatmap(lambda n: st.lists(AXLE, min_size=n, max_size=n)).map(train)
)
LONGEST = train([(10.0 + 7 * n % 23, 48 + 37 * n % 200) for n in range(100)])


def statics(vehicle, span, x, places):
    """Moment and shear at x with the axles at ``places``, a row for each position of the vehicle."""
    loads = np.where((places >= 0) & (places <= span), vehicle.loads, 0)
    moment = loads * np.minimum(places * (span - x), x * (span - places)) / span
    return moment.sum(-1), (loads * ((places >= x) - places / span)).sum(-1)


def swept(vehicle, span, x):
    """The greatest moment and shear at x, as the vehicle crosses each way an inch at a time."""
    row = np.bincount(np.array(vehicle.positions, int), vehicle.loads)
    p = np.arange(span + 1)
    lines = np.minimum(p * (span - x), x * (span - p)) / span, (p >= x) - p / span
    return [max(np.convolve(way, line).max() for way in (row, row[::-1])) for line in lines]


@given(VEHICLES, SPANS, SHARES)
@example(LONGEST, 1000, 0.3)
def test_the_envelope_is_that_of_a_sweep(vehicle, span, share):
    x = round(share * span)
    moment, shear = traffic((vehicle,)).effects(span, np.array([float(x)]))
    assert [moment.max(), max(shear.max(), 0)] == pytest.approx(swept(vehicle, span, x), abs=1e-6)


@given(VEHICLES, SPANS, SHARES)
def test_each_position_has_the_effects_of_statics(vehicle, span, share):
    alone, x = traffic((vehicle,)), float(round(share * span))
    moment, shear = alone.effects(span, np.array([x]))
    places = x + np.array([vehicle.offsets(*alone.position(row)) for row in range(len(moment))])
    assert np.array([moment[:, 0], shear[:, 0]]) == pytest.approx(np.array(statics(vehicle, span, x, places)), abs=1e-6)


@given(VEHICLES, SPANS, SHARES)
def test_the_worst_position_gives_the_envelope(vehicle, span, share):
    x = round(share * span / 2)
    for effect, expected in enumerate(swept(vehicle, span, x)):
        places = x + np.array(vehicle.offsets(*worst_position(vehicle, span, x, for_shear=bool(effect))))
        assert statics(vehicle, span, x, places)[effect] == pytest.approx(expected, abs=1e-6)


@given(VEHICLES, SPANS, LANES)
@example(LONGEST, 1000, 0.0)
def test_the_absolute_maximum_is_reached_and_never_passed(vehicle, span, lane):
    peak = absolute_maximum(vehicle, span, lane)
    places = peak.x + np.array(vehicle.offsets(*peak.position))
    reached = statics(vehicle, span, peak.x, places)[0] + lane * peak.x * (span - peak.x) / 2
    assert 0 < peak.x <= span / 2 and reached == pytest.approx(peak.moment)

    x, positions = np.linspace(0, span, 201)[:, None], np.array(vehicle.positions)
    under_each = [statics(vehicle, span, x, x + positions - at)[0] for at in positions]
    sweep = (np.max(under_each, axis=0) + lane * x[:, 0] * (span - x[:, 0]) / 2).max()
    assert peak.moment * (1 - 2e-4) < sweep < peak.moment * (1 + 1e-9)


@given(st.lists(VEHICLES, min_size=1, max_size=2), SPANS)
def test_vehicles_together_are_as_each_alone(custom, span):
    vehicles, x = (*STANDARD.values(), *custom), np.linspace(0, span, 7)
    together = traffic(vehicles)
    for n, effect in enumerate(together.effects(span, x)):
        alone = [traffic((vehicle,)).effects(span, x)[n].max(axis=0) for vehicle in vehicles]
        assert together.greatest(effect) == pytest.approx(np.array(alone), abs=1e-6)
