import pytest

import adbox_calc as ab
from tests.support.bridges import damaged, factor, sample


@pytest.mark.parametrize(
    ("number", "changes", "words"),
    [
        (15, {"skew": 35}, "over ODOT's limit"),
        (15, {"beam.concrete_strength": 11}, "beam.concrete_strength is 11 ksi"),
        (15, {"beam_count": 7}, "7 beams of 48 in make 28 ft"),
        (15, {"beam_count": 3, "total_width": 12}, "sharing dead load equally"),
        (15, {"yield_strength": 90}, "rebar.yield_strength is 90 ksi"),
        (15, {"strands.modulus": 24000}, "strands.modulus"),
        (15, {"beam.unit_weight": 0.136}, "beam.unit_weight"),
        (15, {"extra_beam_weight": 25}, "loads.extra_beam_weight is 25 %"),
        (15, {"diaphragms": [{"at": 30, "thickness": 90}]}, "beam.diaphragms[1].thickness"),
        (15, {"impact": {"design": 20}}, "rating.impact.design is 20 %"),
        (15, {"design_lanes": 1}, "One design lane"),
        (15, {"stirrups": [{"until": 30, "size": "#4", "legs": 2, "spacing": 30}]}, "maximum stirrup spacing"),
        (
            15,
            {"stirrups": [{"until": u, "size": "#4", "legs": 2, "spacing": s} for u, s in ((1, 12), (30, 6))]},
            "ends before it",
        ),
        (15, {"beam_count": 4, "total_width": 16}, "rating.system_factor"),
        (15, {"distribution": {"moment": 0.3}}, "refined analysis"),
        (14, {}, "does not fit a diameter of 0.5 in"),
        (1, {}, "stirrup regions stop at 9.5 ft"),
        (1, {}, "only on spans over 40 ft"),
        (2, {}, "moment of inertia"),
        (3, {"beam.area": 900}, "beam.area is 900 in², but the outline gives"),
        (4, {}, "allows that only for culverts"),
        (4, {"method": "aashto"}, "permit_one_lane is ignored"),
        (1, {"method": "aashto"}, "steel at the bearing rates under 1.0"),
    ],
)
def test_warns(number, changes, words):
    assert any(words in warning for warning in ab.calculate(sample(number, **changes)).warnings)


def test_an_ordinary_bridge_has_no_warnings():
    assert ab.calculate(sample(15, "aashto")).warnings == ()


def test_the_published_method_says_where_the_code_rates_lower_and_why():
    calc, code = ab.calculate(sample(8)), ab.calculate(sample(8, "aashto"))
    (told,) = (warning for warning in calc.warnings if "rates lower" in warning)
    drops = {theirs.label: 1 - theirs.rf / mine.rf for mine, theirs in zip(calc.ratings, code.ratings)}
    most = max(drops, key=drops.get)
    assert f"for {sum(drop > 0.01 for drop in drops.values())} of the 17 ratings" in told
    assert f"{100 * drops[most]:.1f} % ({most}, in shear, mainly because shear takes φ = 0.90" in told
    figures = {row[0]: row for row in calc.comparison.blocks[1].rows}
    assert all(f"{rating.rf:.3f}" in figures[rating.label] for rating in code.ratings)


def test_the_steps_between_the_methods_sum_to_their_difference():
    first = ab.calculate(sample(5))._comparison.differences[0]
    assert first.published.rf + sum(first.steps.values()) == pytest.approx(factor(sample(5, "aashto")))
    assert first.cause() == "barrier_offset"


@pytest.mark.parametrize("method", ["adbox", "aashto"])
def test_a_beam_that_fails_under_dead_load_says_so(method):
    calc = ab.calculate(sample(15, method, layers=[{"count": 3, "height": 2}]))
    assert calc.ratings[1].rf < 0
    assert calc.warnings[0].startswith("The beam fails in flexure under its own dead load")
    assert calc.to_json()["posting"]["status"] == "close"
    assert calc.to_json()["federal_items"]["B.LR.06"] == 0


def test_a_damaged_bridge_is_rated_intact_too():
    for rating, intact in zip(ab.calculate(damaged()).ratings, ab.calculate(damaged(damage=None)).ratings):
        assert rating.rf < rating.intact_rf == intact.rf
        assert rating.governing.damaged and intact.intact_rf is None


def test_posting_follows_the_rating_factors():
    result = ab.calculate(sample(layers=[{"count": 9, "height": 2}], surfacing_thickness=2)).to_json()
    statuses = set()
    for vehicle in result["posting"]["vehicles"]:
        rf, weight = vehicle["rf"], vehicle["weight_tons"]
        tons = int(rf * weight if vehicle["vehicle"].startswith("EV") else weight * (rf - 0.3) / 0.7)
        assert vehicle["safe_load_tons"] == (None if rf >= 1 else tons if tons >= 3 else 0)
        statuses.add(vehicle["status"])
    assert result["posting"]["status"] == "post" and "posted" in statuses


def test_a_vehicle_under_0_3_is_barred_while_lighter_ones_may_cross():
    posting = ab.calculate(sample(layers=[{"count": 8, "height": 2}], surfacing_thickness=3)).to_json()["posting"]
    by_name = {vehicle["vehicle"]: vehicle for vehicle in posting["vehicles"]}
    assert by_name["SU7"]["rf"] < 0.3 < by_name["2F1"]["rf"]
    assert (by_name["SU7"]["status"], by_name["2F1"]["status"], posting["status"]) == ("barred", "posted", "post")


def test_an_owner_s_threshold_flags_without_posting():
    posting = ab.calculate(
        sample(posting_threshold=1.08, live_load_factor={"SU7": 3}, condition_rating=4, surfacing_thickness=1)
    ).to_json()["posting"]
    flagged = [vehicle for vehicle in posting["vehicles"] if vehicle["status"] != "unrestricted"]
    assert [(v["vehicle"], v["status"], v["safe_load_tons"]) for v in flagged] == [("SU7", "review", None)]
    assert 1 < flagged[0]["rf"] < 1.08 and posting["status"] == "review"


def test_federal_items():
    items = ab.calculate(sample()).to_json()["federal_items"]
    assert [items[f"B.LR.0{n}"] for n in (4, 5, 6, 7)] == ["LRFR", 2.03, 2.63, 2.78]
    assert dict(zip(items["B.EP.01"], items["B.EP.02"]))["EV3"] == 3.13
