"""The measures of Chapter 9."""

import pytest
from pytest import approx

from adbox_calc.notation.blocks import Table
from tests.companions.segmental.girders import FORCES, PUBLISHED, Girder, check, rating

EVERY = {
    **dict.fromkeys(("legal_impact", "slow_permits", "refined_analysis", "barrier_stiffness"), True),
    **dict.fromkeys(("joint_tension", "slab_tension", "uncracked_webs", "limerock", "crack_angle", "resal"), True),
    **{"riding_surface": "smooth", "dead_load": "weighed", "surveyed_dw_factor": 1.25},
}


@pytest.mark.parametrize(
    ("measure", "impact", "dc", "dw"),
    [
        ({"legal_impact": True}, 0.25, 1.25, 1.5),
        ({"slow_permits": True}, 0.33, 1.25, 1.5),
        ({"riding_surface": "minor defects", "legal_impact": True}, 0.2, 1.25, 1.5),
        ({"riding_surface": "smooth"}, 0.1, 1.25, 1.5),
        ({"dead_load": "as built"}, 0.33, 1.15, 1.5),
        ({"dead_load": "weighed", "surveyed_dw_factor": 1.3}, 0.33, 1.1, 1.3),
    ],
)
def test_impact_and_load_factors(measure, impact, dc, dw):
    left = 0.9 * 23385 - (dc * 5409 + dw * 526 + 2042 + 48.5)
    rf = Girder(PUBLISHED, "C.4").avoid(**measure).rf("Type 3-3 legal", "longitudinal flexure")
    assert rf == approx(left / (2.55 * 1.35 * 1092 * (1 + impact)))


def test_the_traffic_beside_a_slow_permit_keeps_its_impact():
    rf = Girder(PUBLISHED, "C.3").avoid(slow_permits=True).rf("T160 mixed", "principal tension")
    assert rf == approx((89.72 - 61.73) / (5.48 + 1.26 + 2.65 * 1.33 + 4.05), rel=1e-4)
    slab = Girder(FORCES, "Slab centre")
    before = slab.rf("T160 mixed", "slab flexure"), slab.rf("T160 alone", "slab flexure")
    slab.avoid(slow_permits=True)
    assert (slab.rf("T160 mixed", "slab flexure"), slab.rf("T160 alone", "slab flexure")) == approx(
        (before[0], before[1] * 1.33)
    )


def test_an_impact_that_is_in_the_effect_stays():
    girder = Girder(PUBLISHED, "C.5").avoid(slow_permits=True)
    assert girder.rf("T160 alone", "slab flexure") == approx(3.62, abs=0.005)
    assert "The impact is not lowered" in girder.warnings()


def test_joint_tension_is_for_the_bottom_of_a_sealed_joint():
    def gain(section, sealed):
        girder = Girder(FORCES, section).at(checks=["stress"], sealed_epoxy_joint=sealed)
        before = girder.rf("SU4 legal", "longitudinal tension")
        return girder.avoid(joint_tension=True).rf("SU4 legal", "longitudinal tension") - before

    assert gain("Midspan", True) == approx(28.8 * 155 / (2 * 1950 * 1.33))
    assert gain("Midspan", False) == gain("Near pier", True) == 0


def test_slab_tension_needs_bonded_steel():
    def gain(**keys):
        girder = Girder(FORCES, "Slab centre").at(checks=["stress"], **keys)
        before = girder.rf("SU4 legal", "slab tension")
        return girder.avoid(slab_tension=True).rf("SU4 legal", "slab tension") - before

    assert gain() == approx(1.5 * 0.144 * 6500**0.5 * (0.75**2 / 6) / (6.1 * 1.33))
    no_tendons = {f"tendon_{part}": None for part in ("area", "depth", "strength", "yield")}
    assert gain(reinforcement="unbonded", **no_tendons) == 0


@pytest.mark.parametrize(
    ("keys", "raised"),
    [({}, True), ({"stirrup_area": 0.2}, False), ({"checks": ["principal tension", "flexure"]}, False)],
)
def test_uncracked_webs_rate_one_only_where_strength_is_shown(keys, raised):
    calc = Girder(FORCES, "Near pier").at(axial_stress=25, **keys).avoid(uncracked_webs=True).calculate()
    found = check(calc.to_json(), "T160 mixed", "principal tension")
    assert found.get("computed_rf", found["rf"]) < 1
    assert (found["rf"] == 1) == raised == all("was not applied" not in warning for warning in calc.warnings)


def test_the_resal_effect_counts_only_when_asked():
    girder, live = Girder(PUBLISHED, "C.6").at(resal_shear=100), 2.55 * 1.35 * 33.62 * 1.33
    before = girder.rf("SU4 legal", "web shear")
    assert before == approx(1.36, abs=0.005)
    assert girder.avoid(resal=True).rf("SU4 legal", "web shear") == approx(before + 50 / live)


def test_every_measure_is_printed_and_none_touches_hl93():
    before, calc = Girder(FORCES).calculate(), Girder(FORCES).avoid(**EVERY, approval="Letter 12").calculate()
    for load in ("HL-93 inventory", "HL-93 operating"):
        assert rating(calc.to_json(), load) == rating(before.to_json(), load)

    def listed(calc):
        tables = [block for block in calc.basis.blocks if isinstance(block, Table)]
        return [row for table in tables if "Posting avoidance" in table.caption for row in table.rows]

    assert (len(listed(calc)), listed(before)) == (len(EVERY), [])
    assert set(calc.to_json()["posting_avoidance"]) == set(EVERY)
    assert "approval: Letter 12" in calc.warnings[0]
    assert any(warning.startswith("resal changes nothing") for warning in calc.warnings)


def test_a_new_design_may_use_none():
    assert (
        "posting_avoidance.resal: is set" in Girder(FORCES).set("rating", new_design=True).avoid(resal=True).refusal()
    )
