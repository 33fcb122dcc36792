"""Moving loads whose effects are known, in kip and ft, without impact or distribution."""

import numpy as np
import pytest

import adbox_calc as ab
from adbox_calc.agencies.vehicles import STANDARD, Loading, Vehicle
from adbox_calc.analysis.envelope import envelope_at
from adbox_calc.analysis.moving import absolute_maximum, traffic, worst_position

TRUCK, TANDEM = STANDARD["HL-93 truck"], STANDARD["HL-93 tandem"]


def peak(vehicle, span):
    found = absolute_maximum(vehicle, 12 * span)
    return found.moment / 12, found.x / 12


def greatest(vehicle, span, x):
    moment, shear = envelope_at(Loading.of(vehicle), 12 * span, [12 * x])
    return moment[0] / 12, shear[0]


def printed(values):
    return pytest.approx(values, abs=0.0051)


def test_the_design_truck_on_50_ft():
    assert peak(TRUCK, 50) == printed((627.84, 22.67))
    assert greatest(TRUCK, 50, 25)[0] == printed(620)
    assert greatest(TRUCK, 50, 2.5)[1] == printed(54.96)


def test_the_peak_may_have_axles_off_the_span():
    vehicle = STANDARD["Type 3-3"]
    found = absolute_maximum(vehicle, 600)
    assert (found.moment / 12, 50 - found.x / 12) == printed((398.55, 27.27))
    assert sum(not 0 <= found.x + offset <= 600 for offset in vehicle.offsets(*found.position)) == 3


def test_the_most_shear_goes_with_its_own_moment():
    offsets = TRUCK.offsets(*worst_position(TRUCK, 720, 360, for_shear=True))
    assert offsets == [336, 168, 0]
    moment, shear = traffic((TRUCK,)).effects(720, np.array([360.0]))
    assert (shear.max(), moment[shear.argmax(), 0] / 12, moment.max() / 12) == printed((24.8, 744, 800))


def test_both_supports_see_the_same_shear():
    assert (greatest(TRUCK, 60, 0)[1], greatest(TRUCK, 60, 3)[1]) == printed((60.8, 57.2))
    backwards = Vehicle("Backwards", TRUCK.loads[::-1], TRUCK.positions)
    assert greatest(backwards, 60, 0)[1] == printed(60.8)


@pytest.mark.parametrize(("span", "moment", "shear"), [(7, 56, 32), (14, 112, 32), (28, 252, 48)])
def test_an_axle_exactly_on_a_support(span, moment, shear):
    assert (peak(TRUCK, span)[0], greatest(TRUCK, span, 0)[1]) == printed((moment, shear))


def test_impact_is_on_the_axles_only():
    """Service III governs at midspan of this 60 ft span, where only the live load moment changes."""
    bridge = ab.load("sample-15").replace(beam={"diaphragms": []}, rating={"impact": {"design": 33}})
    still = bridge.replace(rating={"impact": {"design": 0}})
    at_midspan = [
        next(c for c in ab.calculate(b).rating("HL-93", "inventory").checks if c.effect == "concrete tension")
        for b in (bridge, still)
    ]
    assert [check.x_ft for check in at_midspan] == [30, 30]
    assert at_midspan[1].rf / at_midspan[0].rf == pytest.approx(1352 / (800 + 288))
    assert greatest("HL-93", 60, 30)[0] == printed(800 + 288)


@pytest.mark.parametrize(("span", "governs"), [(35, TANDEM), (47.71, TRUCK)])
def test_the_worse_design_vehicle_governs(span, governs):
    found = ab.envelope(span, "HL-93")
    assert max(found.moment_kip_ft) == printed(absolute_maximum(governs, 12 * span, 0.64 / 12).moment / 12)
    assert max((TRUCK, TANDEM), key=lambda vehicle: peak(vehicle, span)) == governs


@pytest.mark.parametrize("vehicle", [{"loads": [40], "spacings": []}, {"loads": [15, 25], "spacings": [0]}])
def test_axles_at_one_place_are_a_point_load(vehicle):
    found = ab.envelope(50, vehicle)
    assert found.moment_kip_ft == pytest.approx([40 * x * (50 - x) / 50 for x in found.x_ft])
    assert found.shear_kip == pytest.approx([40 * (50 - x) / 50 for x in found.x_ft])


def test_a_hundred_axles_are_nearly_a_uniform_load():
    found = ab.envelope(50, {"loads": [2] * 100, "spacings": [1] * 99})
    assert (max(found.moment_kip_ft), found.shear_kip[0]) == pytest.approx((2 * 50**2 / 8, 51), rel=3e-4)


def test_the_type_3_3_envelope():
    """From Maharjan, Dhungel and Guner (2025), Ohio DOT PID 120635, which misprints 16.74 as 16.83."""
    found = ab.envelope(65.5, "Type 3-3")
    assert found.x_ft == printed([0, 6.55, 13.1, 19.65, 26.2, 32.04, 32.75, 39.3, 45.85, 52.4, 58.95, 65.5])
    assert found.moment_kip_ft == printed([0, 280.4, 464, 581.74, 628.8, 658.02, 657.5, 628.8, 581.74, 464, 280.4, 0])
    # The peak is at 32.043 ft, and the shear is printed for 32.04 ft.
    shear = [*found.shear_kip[:5], greatest("Type 3-3", 65.5, 32.04)[1], *found.shear_kip[6:]]
    assert shear == printed([50.81, 42.81, 35.1, 28.3, 21.5, 16.74, 16.26, 11.86, 7.55, 4.75, 1.95, 0])
