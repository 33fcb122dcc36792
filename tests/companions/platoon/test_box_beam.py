"""Platoons on a box beam bridge."""

import functools

import numpy as np
import pytest
from pytest import approx

import adbox_calc as ab
from adbox_calc.companions.platoon import rate_box_beams
from adbox_calc.companions.platoon.box_beam import rating, weakest_beam
from adbox_calc.companions.platoon.factors import BESIDE_TRAFFIC
from adbox_calc.companions.platoon.reliability import assess
from adbox_calc.notation.sheet import SILENT
from tests.companions.platoon.files import NRL, bridge, refusals, source

TENSION = "concrete tension"
LOST = {"damage.lost_strands": [{"layer": 1, "count": 8, "start": 25, "end": 28}]}
usual = functools.cache(bridge)


def factor(platoons, effect):
    return min(check.rf for check in platoons.ratings[0].checks if check.effect == effect)


def test_the_bridges_own_result_is_kept():
    own = ab.calculate(ab.load(source("box", {"platoons": None}))).to_json()
    result = usual().to_json()
    assert result["warnings"][: len(own["warnings"])] == own.pop("warnings")
    assert {key: result[key] for key in own} == own
    assert result["platoons"][0]["rf"] == min(check["rf"] for check in result["platoons"][0]["checks"])
    assert any("I-girders, not for adjacent box beams" in warning for warning in result["warnings"])


def test_midspan_by_plain_arithmetic():
    beam = usual()._outcome.members[0].member.beam
    g, mid, S_bc = beam.distribution.factors, beam.dead_at_midspan, beam.section.composite.S
    train = usual()._entries.platoons[0].train()
    places = np.subtract.outer(np.arange(0, 3000, 6), train.positions)
    M = 1.33 * (np.maximum(240 - abs(places - 480) / 2, 0) @ train.loads).max()
    room = beam.prestress.f_pb + beam.f_t - mid.M_dnc / beam.section.bare.S - (mid.M_barrier + mid.M_DW) / S_bc
    beside = 1.052 * (g.g_m - g.g_m_permit) * 12 * (1.33 * 1160 + 512)
    expected = {
        TENSION: room * S_bc / (1.2 * g.g_m_permit * M),
        BESIDE_TRAFFIC: (room * S_bc - 0.75 * beside) / (0.75 * g.g_m_permit * M),
        "flexure": (beam.flexure.M_r - 1.25 * mid.M_DC - 1.5 * mid.M_DW) / (1.6 * g.g_m_permit * M),
        "strand stress": (0.75 * beam.flexure.M_n - mid.M_DC - mid.M_DW) / (g.g_m * M),
    }
    assert {effect: factor(usual(), effect) for effect in expected} == approx(expected, rel=5e-4)


def test_the_engine_counts_no_elastic_gain_so_the_factors_without_gains_match_it():
    beam = usual()._outcome.members[0].member.beam
    bare, m, mid = beam.section.bare, beam.section.materials, beam.dead_at_midspan
    A_p, e = beam.section.steel.A_p, bare.y - beam.section.steel.y_p
    rho = A_p * (1 / bare.A + e * e / bare.I)
    ES = (rho * 202.5 - (mid.M_beam + mid.M_diaphragms) * e / bare.I) / (rho + m.E_ci / m.E_p)
    P = A_p * (202.5 - ES - beam.prestress.long_term_loss)  # the report's force without gains
    assert beam.prestress.f_pb == approx(P / bare.A + P * e / bare.S, rel=0.01)
    design = next(check for check in usual().calc.ratings[0].checks if check.effect == TENSION)
    HL_93 = beam.distribution.factors.g_m * 12 * (1.33 * 1160 + 512) / beam.section.composite.S
    dead = beam.dead_at_midspan.M_dnc / bare.S + beam.dead_at_midspan.M_barrier / beam.section.composite.S
    assert design.rf == approx((beam.prestress.f_pb + beam.f_t - dead) / (0.8 * HL_93), rel=0.005)


@pytest.mark.parametrize("case", ["I", "III"])
def test_a_platoon_that_just_passes_service_three_is_about_as_reliable_as_the_target(case):
    ratio = factor(bridge(case=case), TENSION)
    limiting = bridge(case=case, weight_ratio=ratio)
    model = weakest_beam.model(SILENT, limiting._outcome.members[0].member.beam, limiting._entries.platoons)
    assert -0.6 <= list(assess("", model, 50_000).estimates.values())[1].beta < -0.1


def test_the_service_factor_follows_the_loss_method():
    assert bridge({"options.losses": "approximate"})._rated[0].factors[2:4] == (1.30, 0.80)
    assert "losses.total" in refusals(bridge, {"losses.total": 45})["platoons[1].service_factor"]
    assert bridge({"losses.total": 45}, service_factor=1.7)._rated[0].factors[2:4] == (1.7, 0.90)


def test_the_cross_check_governs_a_weak_beam_under_a_light_platoon():
    weak = bridge({"loads.surfacing_thickness": 11}, weight_ratio=0.5, headway=50)
    assert weak.ratings[0].rf == factor(weak, BESIDE_TRAFFIC) < 1 < factor(weak, TENSION)
    warnings = weak.warnings
    assert any("cross-check gives" in warning for warning in warnings)


def test_cases_one_and_two_differ_by_the_distribution_factor_and_have_no_cross_check():
    one, two = bridge(case="I"), bridge(case="II")
    g = one._outcome.members[0].member.factors
    for effect in ("flexure", TENSION):
        assert factor(one, effect) / factor(two, effect) == approx(g.g_m / g.g_m_permit)
    assert factor(one, "strand stress") == approx(factor(two, "strand stress"))
    assert {check.limit_state for check in one.ratings[0].checks} == {"Strength I", "Service III", "Service I"}
    assert BESIDE_TRAFFIC not in {check.effect for check in (*one.ratings[0].checks, *two.ratings[0].checks)}


@pytest.mark.parametrize(
    ("example", "changes", "case"),
    [("box", {}, "III"), ("box", LOST, "II"), ("sample-01", {}, "I"), ("sample-13", {"method": "aashto"}, "III")],
)
def test_the_heaviest_truck_rates_one(example, changes, case):
    first = bridge(changes, example, case=case)
    for row in rating.heaviest(first._structure, first._entries.platoons[0], [60.0, 420.0]):
        again = bridge(changes, example, case=case, headway=row.headway / 12, weight_ratio=row.weight / 80)
        assert again.ratings[0].rf == approx(1, abs=1e-3)
        assert again.ratings[0].governing.name == row.governed_by


def test_damage_is_rated_where_it_is_and_is_not_simulated():
    damaged = bridge(LOST)
    governing = damaged.ratings[0].governing
    assert governing.damaged and 25 <= governing.x_ft <= 28.01 and governing.rf < usual().ratings[0].rf
    assert damaged._simulated is None


def test_each_span_and_beam_is_rated():
    spans = [{"name": "long"}, {"name": "short", "geometry": {"total_span": 51}, "beam": {"diaphragms": []}}]
    both = bridge({"spans": spans, "rating.beam": "both", "project.year_built": 1990})
    assert len({(check.span, check.beam) for check in both.ratings[0].checks}) == 4
    assert both.ratings[0].rf == approx(usual().ratings[0].rf)
    warnings = " ".join(both.warnings)
    assert "span of 50 ft is outside" in warnings and "Standard Specifications" in warnings


def test_a_platoon_does_not_hold_on_a_bridge_that_needs_posting():
    damage = {"damage.lost_strands": [{"layer": 1, "count": 16, "start": 30, "end": 50}]}
    posted = bridge(damage | {"loads.surfacing_thickness": 12}, weight_ratio=0.5, case="I")
    assert min(rating.rf for rating in posted.calc.ratings if rating.level == "legal") < 1
    assert posted.ratings[0].holds is posted.to_json()["platoons"][0]["holds"] is False
    assert usual().ratings[0].holds


def test_a_limit_that_is_not_met_under_a_platoon_is_a_warning():
    light = bridge({"method": "adbox", "strands.layers": [{"count": 4, "height": 2}]}, weight_ratio=2, case="I")
    assert any("The minimum reinforcement is not met under P" in warning for warning in light.warnings)


def test_a_bridge_of_one_lane_has_no_lane_beside_the_platoon():
    assert "second lane" in refusals(bridge, {"geometry.design_lanes": 1})["platoons[1].case"]


def test_the_problems_of_the_bridge_and_of_its_platoons_are_named_together():
    changes = {"geometry.skew": 95, "platoons": [NRL | {"cov": 0.4, "hedway": 5}, NRL | {"truck": "Typ 3"}]}
    keys = {"geometry.skew", "platoons[1].cov", "platoons[1].hedway", "platoons[2].truck", "platoons[2].name"}
    assert set(refusals(rate_box_beams, source("box", changes))) == keys
    assert "is missing" in refusals(rate_box_beams, source("sample-15"))["platoons"]
