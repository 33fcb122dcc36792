"""Each rule against arithmetic written out here, in kip, foot and ksf."""

import math

import pytest
from pytest import approx

from adbox_calc.companions import segmental
from adbox_calc.companions.segmental import formulas
from adbox_calc.units import inch, kip, psi
from tests.companions.segmental.girders import FORCES, PUBLISHED, Girder, check, rating

RESULT = segmental.calculate(FORCES).to_json()
ROOT, MOMENT, SHEAR = 0.144 * 6500**0.5, "moment (kip-ft)", "shear (kip)"
WIDTH = (18 - 3.5 / 2) / 12


def in_web(shear, torsion):
    return shear * 122 / (900 * 2 * WIDTH) + torsion / (2 * 150 * WIDTH)


def in_one_web(shear, torsion):
    return shear / 2 + torsion * (104 / 12) / (2 * 150)


def pier(**keys):
    return Girder(FORCES, "Near pier").at(**keys)


def test_every_check_is_made_at_every_level():
    assert [(r["level"], r["complete"], r["checks_not_made"]) for r in RESULT["ratings"]] == [
        (level, True, []) for level in ("inventory", "operating", "legal", "legal", "permit", "permit")
    ]
    assert all(r["rf"] == min(c["rf"] for c in r["checks"]) for r in RESULT["ratings"])
    (which_su4,) = RESULT["warnings"]
    assert "is not AASHTO's SU4" in which_su4


def test_stress_takes_the_worse_temperature_and_half_the_worse_gradient_at_inventory_only():
    axial, moment, live = 5200 - 50, 11000 + 1500 + 2500 - 19500 + 1250, (1900 * 1.33 + 1300) / 155
    inventory = (axial - 40) / 80 - (moment + 100 + 1500) / 155
    found = [check(RESULT, f"HL-93 {level}", "longitudinal tension", "Midspan") for level in ("inventory", "operating")]
    assert [c["rf"] for c in found] == approx(
        [inventory / (0.8 * 2.55 * live), (axial / 80 - moment / 155) / (2 * live)]
    )
    assert [c["lanes"] for c in found] == [3, 2]


def test_a_gradient_that_only_relieves_is_left_out():
    girder = Girder(PUBLISHED, "C.1").change("TG", {"bottom stress (ksf)": 43.6})
    assert girder.rf("HL-93 inventory", "longitudinal tension") == approx(132 / (2.04 * (21.15 * 1.33 + 26.42)))


def test_a_live_axial_force_counts():
    girder = Girder(PUBLISHED, "C.2").change("HL-93 tandem", {"axial (kip)": -2})
    area, modulus = 15.04 / 12, (15.04 / 12) ** 2 / 6
    left = 3 * 0.144 * 5500**0.5 + 48.87 / area + (14.90535 - 10.123) / modulus
    assert girder.rf("HL-93 inventory", "slab tension") == approx(left / (1.2 * 1.33 * (14.49 / modulus + 2 / area)))


@pytest.mark.parametrize(
    ("load", "combination", "live"),
    [
        ("HL-93 inventory", "2", 1.75 * 2.55 * 0.9 * (2250 * 1.33 + 1900)),
        ("HL-93 operating", "4", 1.35 * 2.55 * 0.9 * (2250 * 1.33 + 1900)),
        ("SU4 legal", "5", 1.35 * 2.55 * 1130 * 1.33),
        ("Type 3-3 legal", "6", 1.35 * 2.55 * (0.75 * 2200 * 1.33 + 594)),
        ("T160 mixed", "8 + 10", 1.35 * 0.85 * (2400 * 1.33 + 2 * 0.9 * (2250 * 1.33 + 1900))),
        ("T160 alone", "11", 1.15 * 2400 * 1.33),
    ],
)
def test_negative_moment_takes_the_pairs_of_trucks(load, combination, live):
    left = 0.9 * 1.2 * 98000 - (1.25 * 46000 + 1.5 * 2800 - 4000 - 0.5 * 1250)
    found = check(RESULT, load, "longitudinal flexure", "Near pier")
    assert (found["rf"], found["combination"], found["where"]) == (approx(left / live), combination, "negative")


def test_the_pair_of_trucks_governs_the_stresses_of_negative_moment():
    for effect, face in (("longitudinal tension", "top"), ("longitudinal compression", "bottom")):
        found = check(RESULT, "HL-93 inventory", effect, "Near pier")
        assert (found["combination"], found["where"]) == ("2", face)


def test_a_span_over_200_ft_adds_the_light_lane_load():
    result = Girder(FORCES, "Midspan").at(span_over_200_ft=True).calculate().to_json()
    left = 0.9 * 1.15 * 52000 - (1.25 * 11000 + 1.5 * 1500 + 2500 + 0.5 * 1250)
    live = {"Type 3-3 legal": 1.35 * 2.55 * (0.75 * 1800 * 1.33 + 406), "T160 alone": 1.15 * (3500 * 1.33 + 406)}
    for load, effect in live.items():
        assert check(result, load, "longitudinal flexure")["rf"] == approx(left / effect)


def test_principal_tension_scales_the_shear_by_lanes_but_not_the_torsion():
    limit = math.sqrt(((11500 - 30 - 20) / 80 + 4 * ROOT) * 4 * ROOT)
    live = in_web(2 * (67 * 1.33 + 61), 960 * 1.33 + 828)
    assert check(RESULT, "HL-93 operating", "principal tension")["rf"] == approx((limit - in_web(871, 50)) / live)


@pytest.mark.parametrize("factor", [0.8, 1.0])
def test_principal_tension_at_inventory(factor):
    limit, live = (
        math.sqrt(((11500 - 30 - 20 - 40) / 80 + 3 * ROOT) * 3 * ROOT),
        0.85 * in_web(3 * (67 * 1.33 + 61), 720 * 1.33 + 621),
    )
    rf = (
        pier(checks=["principal tension"])
        .set("rating", inventory_principal_factor=factor)
        .rf("HL-93 inventory", "principal tension")
    )
    assert rf == approx((limit - in_web(871 + 3 + 2.5, 50)) / (factor * live))


def test_vertical_tendons_raise_the_limit_of_shear_stress():
    tendons = {"area": 1, "spacing": 50, "force": 100, "strength": 150}
    girder = Girder(PUBLISHED, "C.3").at(
        levels=["inventory"],
        axial_stress="1000 psi",
        web_thickness=10,
        without=["TU"],
        **{f"vertical_tendon_{name}": value for name, value in tendons.items()},
    )
    f_t = 3 * 5500**0.5
    assert girder.calculate().principal_tension.v_cap / psi == approx(math.sqrt((1000 + f_t) * (200 + f_t)))


@pytest.mark.parametrize(("tension", "K"), [("0 psi", 2), ("483 psi", 2), ("484 psi", 1)])
def test_web_shear_with_torsion(tension, K):
    nominal = 2 * K * 6500**0.5 * 12 * WIDTH * 100 / 1000 + 1.2 * 60 * 94 / 8
    permanent = in_one_web(1.25 * 1080 + 1.5 * 95 + 10 - 310 - 2, 1.25 * 60 + 1.5 * 10 - 20)
    live = 1.35 * 0.85 * in_one_web(136 * 1.33 + 2 * (67 * 1.33 + 61), (1600 + 960) * 1.33 + 828)
    rf = pier(checks=["shear"], flexural_tension=tension).rf("T160 mixed", "web shear")
    assert rf == approx((0.85 * nominal - permanent) / live)


def test_light_prestress_gains_less_than_the_cap():
    worked = pier(checks=["shear"], axial_stress="300 psi").calculate().work("Near pier", "SU4")
    assert worked.K == approx(math.sqrt(1 + 300 / (2 * 6500**0.5)))


def test_the_signs_of_shear_and_torsion_do_not_matter():
    for column in (SHEAR, "torsion (kip-ft)"):
        girder = pier(checks=["shear", "principal tension"])
        for row in girder.rows:
            row[column] = row[column] and -float(row[column])
        result = girder.calculate().to_json()
        for effect in ("web shear", "principal tension"):
            assert check(result, "HL-93 inventory", effect)["rf"] == approx(
                check(RESULT, "HL-93 inventory", effect)["rf"]
            )


def test_the_steel_of_a_web_is_capped_and_its_tendons_count():
    tendons = {"area": 1, "spacing": 47, "force": 100, "strength": 150}
    girder = pier(checks=["shear"], **{f"vertical_tendon_{name}": value for name, value in tendons.items()})
    worked = girder.calculate().work("Near pier", "SU4")
    assert worked.V_steel / kip == approx(1.2 * 60 * 94 / 8 + 0.9 * 150 * 2)
    assert worked.V_s / kip == approx(8 * 6500**0.5 * 12 * WIDTH * 100 / 1000)


def test_the_crack_angle_is_that_of_mohrs_circle():
    for sigma_x, sigma_y in ((1.0, 0.0), (0.2, 0.9), (0.5, 0.5)):
        r = formulas.circle_radius.raw((sigma_x + sigma_y) / 2, sigma_y, 0.7)
        angle = math.degrees(math.atan2(2 * 0.7, sigma_x - sigma_y)) / 2
        assert formulas.crack_angle.raw(0.7, r, sigma_x, sigma_y) == approx(angle)


def test_the_computed_angle_is_found_anew_for_each_vehicle():
    calc = pier(checks=["shear"], stirrup_area=0.5).avoid(crack_angle=True).calculate()
    light, heavy = calc.work("Near pier", "SU4"), calc.work("Near pier", "T160 mixed")
    stress = light.V_u / kip * 122 / (900 * WIDTH)
    assert light.theta == approx(math.degrees(math.atan(2 * stress / ((11500 - 30 - 20) / 80))) / 2)
    assert light.L_c / inch == approx(94 / math.tan(math.radians(light.theta)))
    assert "do not scale" in calc.warnings[1]
    assert sum("V_{u}" == getattr(b, "symbol", "") for b in calc.web_shear.blocks) >= 1
    assert light.theta < heavy.theta < calc.work("Near pier", "HL-93", "operating").theta == 45


def test_the_slab_takes_totals_and_computes_its_resistance():
    c = (0.275 * 270 + 12) / (0.85 * 6.5 * 0.725 * 12 + 0.28 * 0.275 * 270 / 5.5)
    nominal = 0.275 * 270 * (1 - 0.28 * c / 5.5) * (5.5 - 0.725 * c / 2) + 12 * (7.25 - 0.725 * c / 2)
    found = check(RESULT, "HL-93 inventory", "slab flexure")
    assert (found["rf"], found["lanes"]) == (approx((nominal / 12 - 1.875) / (1.75 * 6.4 * 1.33)), 2)


def test_a_slab_turned_over_has_the_same_resistance():
    girder = Girder(FORCES, "Slab centre").at(
        tendon_depth=3.5, bottom_bar_area=None, bottom_bar_depth=None, top_bar_area=0.2, top_bar_depth=1.75
    )
    for row in girder.rows:
        row[MOMENT] = -float(row[MOMENT])
    for effect in ("slab flexure", "slab tension", "slab compression"):
        assert girder.rf("SU4 legal", effect) == approx(check(RESULT, "SU4 legal", effect)["rf"])


def test_bars_that_cannot_yield_in_compression_never_add_strength():
    girder = Girder(FORCES, "Slab centre").at(top_bar_area=0.3, top_bar_depth=0.6)
    assert girder.rf("SU4 legal", "slab flexure") == approx(check(RESULT, "SU4 legal", "slab flexure")["rf"])


@pytest.mark.parametrize(
    ("keys", "product"),
    [
        ({"condition_rating": 4, "tendons_per_web": 1}, 0.85),
        ({"new_directions": True, "tendons_per_web": 4, "webs": 3}, 1.3),
    ],
)
def test_the_product_of_the_factors_is_bounded(keys, product):
    assert Girder(PUBLISHED, "C.4").at(**keys).calculate().longitudinal_flexure.phi_cs == product


@pytest.mark.parametrize(("width", "lanes"), [(17, 1), (20, 2), (35.9, 2), (36, 3), (48, 2.6), (60, 3.25)])
def test_the_worst_number_of_design_lanes(width, lanes):
    girder = Girder(PUBLISHED, "C.4")
    girder.file["lanes"] = {"striped": 1, "roadway_width": width}
    effective = 2.55 if lanes == 3 else lanes
    assert girder.rf("Type 3-3 legal", "longitudinal flexure") == approx(11405.75 / (effective * 1.35 * 1092 * 1.33))


def test_one_striped_lane_takes_1_2_under_hl93_only():
    result = Girder(FORCES, "Midspan").set("lanes", striped=1).calculate().to_json()
    left = 5150 / 80 + 3250 / 155
    assert check(result, "HL-93 operating", "longitudinal tension")["rf"] == approx(
        left * 155 / (1.2 * (1900 * 1.33 + 1300))
    )
    assert check(result, "SU4 legal", "longitudinal tension")["rf"] == approx(left * 155 / (1950 * 1.33))


def test_pedestrians_count_as_a_lane():
    girder, left = (Girder(FORCES, "Midspan").add("pedestrians", {MOMENT: 3000}), (5150 / 80 + 3250 / 155) * 155)
    assert girder.rf("HL-93 operating", "longitudinal tension") == approx(
        left / (0.85 * (2 * (1900 * 1.33 + 1300) + 3000))
    )
    assert girder.rf("SU4 legal", "longitudinal tension") == approx(left / (2 * 1950 * 1.33))
    girder.set("rating", pedestrians_with_all=True)
    assert girder.rf("SU4 legal", "longitudinal tension") == approx(left / (0.85 * (2 * 1950 * 1.33 + 3000)))


def test_a_relieving_load_keeps_its_factor_with_a_warning_unless_asked():
    girder, lowered = Girder(PUBLISHED, "C.5"), (26.3 - (2.125 - 0.65 * 0.27 - 0.687)) / (1.35 * 8.82)
    assert f"would rate {lowered:.3f} and not 2.122" in girder.warnings()
    assert girder.set("rating", minimum_load_factors=True).rf("T160 mixed", "slab flexure") == approx(lowered)
    assert "relieves" not in girder.warnings()


def test_type_3_3_below_one_reduces_the_other_legal_loads():
    calc = Girder(FORCES, "Midspan").change("Type 3-3", {MOMENT: 6000}).calculate()
    heavy, light = rating(calc.to_json(), "Type 3-3 legal"), rating(calc.to_json(), "SU4 legal")
    assert heavy["rf"] == heavy["governing"]["rf"] < 1
    assert light["rf"] == approx(light["governing"]["rf"] * heavy["rf"]) == calc.loads.RF_legal
    assert rating(calc.to_json(), "T160 alone")["reduction"] == 1


def test_two_negative_factors_do_not_make_a_positive_one():
    calc = Girder(FORCES, "Midspan").at(positive_moment_resistance=10000).calculate()
    assert rating(calc.to_json(), "SU4 legal")["rf"] < 0
    assert rating(calc.to_json(), "Type 3-3 legal")["tons"] == 0
    assert any("exceeded under permanent load" in warning for warning in calc.warnings)


def test_a_limit_passed_under_permanent_load_is_reported_though_live_load_moves_away():
    girder = Girder(PUBLISHED, "C.1").change("permanent", {"top stress (ksf)": -20})
    assert "longitudinal tension at C.1 (top)" in girder.warnings()


def test_a_live_shear_given_only_against_the_permanent_shear_is_a_gap():
    result = Girder(PUBLISHED, "C.6").change("SU4", {SHEAR: -67.24}).calculate().to_json()
    assert rating(result, "SU4 legal")["not_given"] == [
        {"section": "C.6", "what": "positive shear, the sign of the permanent load"}
    ]


def test_what_the_table_lacks_is_listed():
    result = Girder(FORCES).drop("HL-93 two trucks", "HL-93 tandem").calculate().to_json()
    found = rating(result, "HL-93 inventory")
    assert not found["complete"] and rating(result, "SU4 legal")["complete"]
    assert {"section": "Near pier", "what": "HL-93 two trucks"} in found["not_given"]
    assert {"section": "Slab centre", "what": "HL-93 tandem"} in found["not_given"]


def test_a_permit_is_not_rated_in_mixed_traffic_without_the_traffic():
    calc = Girder(PUBLISHED, "C.3").drop("HL-93 truck", "HL-93 lane").calculate()
    assert [r["crossing"] for r in calc.to_json()["ratings"]] == ["alone"]
    assert any("Not rated at all" in warning and "T160 mixed" in warning for warning in calc.warnings)
