import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import adbox_calc as ab
from adbox_calc.box_beam.inputs.methods import OPTIONS
from adbox_calc.units import ft, kip
from tests.support.bridges import factor, sample

METHODS = ["adbox", "aashto"]


@settings(max_examples=25)
@given(st.integers(1, 18), st.sampled_from(METHODS), st.floats(0, 12), st.floats(0.5, 12))
def test_more_surfacing_never_raises_a_rating(number, method, thickness, more):
    thin, thick = (ab.calculate(sample(number, method, surfacing_thickness=t)) for t in (thickness, thickness + more))
    assert all(heavier.rf <= lighter.rf for lighter, heavier in zip(thin.ratings, thick.ratings))


def test_impact_acts_on_the_axles_only():
    working = ab.calculate(sample(distribution={"moment": 1.0})).work("HL-93", "inventory", "concrete tension")
    assert working.M_LL / (kip * ft) == pytest.approx(1.33 * 800 + 288)


@pytest.mark.parametrize(("span", "governs"), [(35, "HL-93 tandem"), (47.71, "HL-93 truck")])
def test_both_design_vehicles_are_rated(span, governs):
    flexure = ab.calculate(sample(span=span)).ratings[0].checks[0]
    assert (flexure.effect, flexure.point.case.load.vehicle.name) == ("flexure", governs)


@pytest.mark.parametrize("method", METHODS)
def test_odd_vehicles_are_rated_like_any_other(method):
    vehicles = [
        {"name": "one", "loads": [40]},
        {"name": "two together", "loads": [15, 25], "positions": [0, 0]},
        {"name": "hundred apart", "loads": [40] * 100, "spacings": [0] + [0] * 98},
        {"name": "train", "loads": [20] * 100, "spacings": [5] * 99},
        {"name": "enough of it", "loads": [20] * 14, "spacings": [5] * 13},
    ]
    one, two, hundred, train, enough = ab.calculate(sample(15, method, vehicles=vehicles)).ratings[-5:]
    assert two.rf == pytest.approx(one.rf)
    assert hundred.checks[0].rf == pytest.approx(one.checks[0].rf / 100)
    assert train.rf == pytest.approx(enough.rf)


def test_a_critical_section_inside_the_transfer_length_rates_lower():
    short = {"total_span": 21, "end_offset": 6, "diaphragms": []}
    developed = factor(sample(1, "aashto", strand_development=False, **short), "shear")
    assert 0 < factor(sample(1, "aashto", **short), "shear") < developed < math.inf


@pytest.mark.parametrize("place", [4, 56])
def test_a_diaphragm_exactly_at_a_section_counts_on_the_worse_side(place):
    toward_midspan = 0.0001 if place == 4 else -0.0001
    on, beyond, before = (
        factor(sample(diaphragms=[{"at": at, "thickness": 48}]), "shear")
        for at in (place, place + toward_midspan, place - toward_midspan)
    )
    assert on == pytest.approx(beyond, rel=1e-6) and on < before


def test_a_diaphragm_on_a_bearing_loads_no_section():
    on_bearings = [{"at": at, "thickness": 48} for at in (0, 60, 60.5)]
    assert factor(sample(diaphragms=on_bearings), "shear") == pytest.approx(factor(sample(diaphragms=[]), "shear"))


def test_the_published_method_drops_debonded_strands_only_where_they_are_debonded():
    def layers(length):
        return [{"count": 20, "height": 2, "debonded": [{"count": 16, "length": length}]}, {"count": 2, "height": 4}]

    assert factor(sample(layers=layers(8)), "flexure") == pytest.approx(factor(sample(), "flexure"))
    assert factor(sample(layers=layers(8)), "shear") < factor(sample(), "shear")
    assert factor(sample(layers=layers(2)), "shear") == pytest.approx(factor(sample(), "shear"))


def test_top_strands_count_in_the_prestress_only():
    layers = [{"count": 20, "height": 2}, {"count": 2, "height": 4}, {"count": 4, "height": 24}]
    assert factor(sample(layers=layers), "flexure") == pytest.approx(factor(sample(), "flexure"))
    assert factor(sample(layers=layers), "concrete tension") < factor(sample(), "concrete tension")


def test_stirrups_that_are_not_anchored_do_not_count():
    def stirrups(**keys):
        return sample(stirrups=[{"until": 30, "size": "#4", "legs": 2, "spacing": 6} | keys])

    assert factor(stirrups(lap=36), "shear") == factor(stirrups(), "shear")
    assert factor(stirrups(lap=18, required_area=0.2), "shear") == factor(stirrups(legs=1), "shear")
    assert factor(stirrups(lap=15, required_area=0.18), "shear") == factor(stirrups(legs=0), "shear")


@pytest.mark.parametrize(("start", "end"), [(0, 1.5), (58.5, 60)])
def test_stirrups_lost_at_the_very_end_count_at_the_critical_section(start, end):
    rusted = ab.calculate(sample(15, "aashto", stirrup_loss=[{"start": start, "end": end, "loss": 100}])).ratings[0]
    assert rusted.rf < 0.7 * rusted.intact_rf
    assert abs(rusted.governing.x_ft - (start + end) / 2) < 2


def test_the_system_factor_joins_the_condition_factor_down_to_0_85():
    assert factor(sample(system_factor=0.95)) == factor(sample(condition_rating=5))
    assert factor(sample(system_factor=0.85, condition_rating=5)) == factor(sample(condition_rating=4))


@pytest.mark.parametrize("number", [5, 15])
def test_the_two_methods_are_presets_of_one_calculation(number):
    for start, end, setting in (("adbox", "aashto", True), ("aashto", "adbox", False)):
        switched = ab.calculate(sample(number, start, options=dict.fromkeys(OPTIONS, setting)))
        assert [r.rf for r in switched.ratings] == [r.rf for r in ab.calculate(sample(number, end)).ratings]


def test_the_current_modulus_and_a_given_loss_reach_the_rating():
    calc = ab.calculate(sample(current_modulus=True, total=45))
    assert calc.information.E_c / ab.units.ksi == pytest.approx(120000 * 0.15**2 * 7**0.33)
    assert calc.losses.f_pe / ab.units.ksi == pytest.approx(202.5 - 45)
