"""A platoon's axles, its calibrated factors, and the conditions outside which they are refused."""

import itertools

import numpy as np
import pytest
from pytest import approx

from adbox_calc.analysis.moving import traffic
from adbox_calc.companions.platoon.factors import SCENARIOS, adjacent_bias, factors
from adbox_calc.companions.platoon.platoon import Platoon
from adbox_calc.notation.sheet import SILENT
from adbox_calc.reading import records
from tests.companions.platoon import files
from tests.companions.platoon.files import NRL, REFERENCE, girder, refusals


def platoon(**keys):
    entry, problems = records.read(Platoon, NRL | keys)
    assert not problems
    return entry


def test_static_effects_of_the_axles():
    for row in (row for row in REFERENCE["static_effects"] if row["n_trucks"] > 1):
        train, L = platoon(trucks=row["n_trucks"], headway=row["headway_ft"]).train(), 12 * row["span_ft"]
        M, V = traffic((train,)).effects(L, np.array([L / 2, 0]))
        assert (M[:, 0].max() / 12, V[:, 1].max()) == approx((row["M_midspan"], row["V_support"]), abs=0.005)


def test_the_headway_is_the_gap_between_trucks_and_the_ratio_scales_every_axle():
    train = platoon(truck=None, loads=[10, 20], spacings=[12], trucks=2, headway=7, weight_ratio=1.5).train()
    assert (train.loads, train.positions) == ((15, 30, 15, 30), (0, 144, 228, 372))


def test_every_strength_factor():
    table = REFERENCE["strength_I"]
    for row in table["rows"]:
        adtt = {">5000": 6000, "1000": 1000, "<100": 99}.get(row["adtt"])
        keys = {"case": row["case"], "crossings_per_day": row["crossings_per_day"], "adtt": adtt}
        assert [factors(SILENT, platoon(cov=cov, **keys), None).strength for cov in table["cov"]] == row["gamma"]


def test_every_service_factor():
    for case in ("I", "II", "III"):
        for row in REFERENCE["service_III"]:
            scenario = SCENARIOS[row["scenario"]]
            assert factors(SILENT, platoon(case=case), scenario).service == row[f"case_{case}"]
            losses = {"5.9.3.4": "refined", "5.9.3.3": "approximate"}[row["loss_article"]]
            assert scenario[1:5] == (row["table"], losses, row["design_gamma"], row["elastic_gains"])
        table = REFERENCE["service_II"]
        found = [factors(SILENT, platoon(case=case, cov=cov), None).service for cov in table["cov"]]
        assert found == table[f"case_{case}"]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"cov": 0.151}, 1.60),
        ({"cov": 0.15, "adtt": 1001}, 1.50),
        ({"cov": 0.05, "adtt": 100}, 1.40),
        ({"crossings_per_day": 11, "adtt": 500}, 1.55),
        ({"crossings_per_day": 1, "adtt": 0}, 1.50),
    ],
)
def test_a_condition_between_rows_steps_up(keys, expected):
    assert factors(SILENT, platoon(**keys), None).strength == expected


def test_the_bias_of_the_next_lane_is_interpolated_and_held_at_the_ends():
    assert [adjacent_bias(SILENT, 12 * L) for L in (20, 45, 120, 250)] == approx([1.172, 1.117, 1.059, 1.061])


def test_a_lower_impact_gains_nothing_where_the_factor_is_calibrated():
    usual, slow = (girder("C", {"platoons.0.impact": IM}).ratings[2].checks for IM in ("33 %", "10 %"))
    assert [check.rf for check in slow[:-1]] == approx([check.rf for check in usual[:-1]])


def test_each_scenario_keeps_its_own_losses_and_factor():
    def tension(design):
        return files.factors(girder("C", {"prestressed.design": design}), "concrete tension", "midspan")[1]

    found = {name: tension(name) for name in SCENARIOS}
    assert found["Post-0.8-No-gains"] == approx(1.095, abs=0.001)
    assert all(abs(a - b) > 0.005 for a, b in itertools.combinations(found.values(), 2))


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ({"cov": 0.21}, "cov", "Allowed: 0 to 0.2"),
        ({"headway": 4.9}, "headway", "Allowed: 5 ft to 50 ft"),
        ({"headway": 51, "service_factor": 2}, "headway", "your own strength_factor and service_factor"),
        ({"crossings_per_day": 101}, "crossings_per_day", "Allowed: 1 to 100"),
        ({"case": "II", "crossings_per_day": 2}, "crossings_per_day", "single trips"),
        ({"trucks": 5}, "trucks", "from 2 to 4"),
        ({"case": "IV"}, "case", '"I", "II", "III"'),
        ({"loads": [10]}, "loads", "beside truck"),
        ({"name": "hl93"}, "name", "is taken"),
    ],
)
def test_what_is_outside_the_calibration_is_refused(keys, key, words):
    assert words in refusals(girder, "C", {"platoons": [NRL | keys]})[f"platoons[1].{key}"]


def test_the_engineers_own_factors_lift_the_conditions_and_are_warned_of():
    own = {"headway": 80, "cov": 0.3, "strength_factor": 2, "service_factor": 1.8}
    result = girder("C", {"platoons": [NRL | own]}).to_json()
    assert (result["ratings"][2]["strength_factor"], result["ratings"][2]["service_factor"]) == (2, 1.8)
    assert any("engineer's own" in warning for warning in result["warnings"])
