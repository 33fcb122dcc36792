"""The 306 rating factors of the 18 bridges in Maharjan, Dhungel and Guner (2025), Ohio DOT PID 120635."""

import functools

import pytest
import tomli

import adbox_calc as ab
from adbox_calc.verification import published

ROWS = published.ratings()
BY_NAME = {(row.sample, row.vehicle, row.level): row for row in ROWS}
# The report's PL60T: 119.5 kip, where the 60 ton truck has 19.5 kip on its last axle.
LIGHT_PL60T = {
    "name": "light",
    "loads": [13, 24.25, 24.25, 19.5, 19.5, 19.0],
    "spacings": [14.5, 4.25, 37.333, 4.5, 4.5],
}


def bridge(sample):
    return ab.load(f"sample-{sample:02}")


@functools.cache
def calculation(sample):
    return ab.calculate(bridge(sample))


def without_shear(rating):
    return min(check.rf for check in rating.checks if check.effect != "shear")


def by_hand(sample, vehicle, level="permit"):
    return pytest.approx(BY_NAME[sample, vehicle, level].factors["hand_calculation"], rel=0.002)


def test_every_rating_of_every_sample_has_a_row():
    rated = {(n, r.vehicle, r.level) for n in range(1, 19) for r in calculation(n).ratings}
    assert len(ROWS) == 306
    assert set(BY_NAME) == rated


def test_a_target_is_a_published_value_unless_it_is_marked():
    for row in ROWS:
        printed = row.factors["hand_calculation"], row.factors["spreadsheet"]
        assert (row.target not in printed) == row.recomputed
        assert row.tolerance == (0.01 if row.vehicle == "PL60T" else 0.002)
    assert sum(row.recomputed for row in ROWS) == 11


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row.sample}-{row.vehicle}-{row.level}")
def test_published_rating(row):
    rating = calculation(row.sample).rating(row.vehicle, row.level)
    assert without_shear(rating) == pytest.approx(row.target, rel=row.tolerance)


def with_light_pl60t(changed, **keys):
    impact = tomli.loads(changed.to_toml())["rating"].get("impact", {}).get("permit", 33)
    vehicles = [{**LIGHT_PL60T, "impact": impact, **keys}]
    return without_shear(ab.calculate(changed.replace(vehicles=vehicles)).rating("light"))


@pytest.mark.parametrize(
    "row", [row for row in ROWS if row.vehicle == "PL60T" and not row.recomputed], ids=lambda row: row.sample
)
def test_pl60t_meets_the_usual_tolerance_with_a_last_axle_of_19_kip(row):
    assert with_light_pl60t(bridge(row.sample)) == pytest.approx(row.target, rel=0.002)


def test_the_bundled_pl60t_weighs_60_tons():
    rating = calculation(15).rating("PL60T")
    assert rating.tons / rating.rf == pytest.approx(60)


def test_sample_9_passes_only_because_service_iii_is_off():
    assert calculation(9).rating("HL-93", "inventory").rf > 1
    rating = ab.calculate(bridge(9).replace(service=["design"])).rating("HL-93", "inventory")
    assert rating.rf == pytest.approx(0.894, abs=0.001)
    assert rating.governing.limit_state == "Service III"


def test_sample_14_warns_that_its_strand_area_does_not_fit_the_diameter():
    assert any("strands.area" in warning and "0.5 in" in warning for warning in calculation(14).warnings)


# Each test below makes the slip that the verification gives as a reason, and gets the published value.


def test_sample_4_ev2_by_hand_takes_another_load_factor():
    changed = ab.calculate(bridge(4).replace(live_load_factor={"EV2": 1.45}))
    hand, spreadsheet, _ = BY_NAME[4, "EV3", "legal"].factors.values()
    lighter_dead_load = hand / spreadsheet  # as in all of this sample's hand values
    assert without_shear(changed.rating("EV2")) * lighter_dead_load == by_hand(4, "EV2", "legal")


def test_sample_12_by_hand_takes_severe_corrosion():
    changed = ab.calculate(bridge(12).replace(corrosion="severe"))
    assert without_shear(changed.rating("HL-93", "inventory")) == by_hand(12, "HL-93", "inventory")


@pytest.mark.parametrize(("sample", "impact", "divisor"), [(12, 0, 1), (13, 10, 1.2), (14, 10, 1.2)])
def test_permits_by_hand_take_less_impact_or_distribution(sample, impact, divisor):
    changed = bridge(sample).replace(impact={"permit": impact}, live_load_factor={"PL65T": 1.4})
    assert divisor * without_shear(ab.calculate(changed).rating("PL65T")) == by_hand(sample, "PL65T")
    assert divisor * with_light_pl60t(changed) == by_hand(sample, "PL60T")
