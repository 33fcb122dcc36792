"""Ratings against arithmetic that shares no code with the package."""

import math

import numpy as np
import pytest
from pytest import approx

from adbox_calc.companions.steel_box import checks
from adbox_calc.units import ft, inch
from tests.companions.steel_box import example_analysis
from tests.companions.steel_box.examples import SIMPLE, TABLE, TABULATED, check, continuous, rated, simple

COS = 4 / math.sqrt(17)  # of a web at 1 in 4
LANES = (0.1 + 1.7 + 0.85 / 2) / 4  # on one web


def properties(*layers):
    """Centroid and inertia of layers (area, bottom, top), by thin strips."""
    strips = (np.arange(2000) + 0.5) / 2000
    y = np.concatenate([low + (high - low) * strips for _, low, high in layers])
    area = np.repeat([layer[0] / 2000 for layer in layers], 2000)
    centroid = area @ y / area.sum()
    return centroid, area @ (y - centroid) ** 2


def simple_stresses(x, t_b, M_lane, top=(14, 1), height=0.0):
    """Dead and live stress in the simple example, at a height above the soffit; tension is positive."""
    steel = [(33 * t_b, 0, t_b), (0.4375 * 48 / COS, t_b, t_b + 48), (top[0] * top[1], t_b + 48, t_b + 48 + top[1])]
    stages = [properties(*steel, (96 * 8 / n, t_b + 51, t_b + 59)) for n in (math.inf, 24, 8)]
    bare, lasting, live = (12 * (y - height) / I for y, I in stages)
    unit = x * (100 - x) / 4
    return unit * (weight(top) * bare + 0.825 * lasting), LANES * (1 + 50 / 225) * M_lane * live


def weight(top=(14, 1)):
    plates = 66 * 0.75 + 2 * 0.4375 * 48 / COS + 2 * top[0] * top[1]
    return plates / 144 * 0.49 * 1.12 + 16.5 * 8 / 12 * 0.15 + 0.15


def truck_moment(x):
    """HS20 on 100 ft, left of midspan: its middle axle or its last stands at x."""
    return max(72 * x * (100 - x - 14 / 3) / 100 - 112, 72 * x * (100 - x - 28 / 3) / 100)


def test_flexure_and_overload_of_the_simple_span():
    stresses = [simple_stresses(x, 0.75, truck_moment(x)) for x in np.arange(45, 50, 0.05)]
    calc = rated(SIMPLE)
    inventory, operating = (calc.rating("HS20", level) for level in ("inventory", "operating"))
    assert inventory.rf == approx(min((50 - 1.3 * D) / (2.17 * L) for D, L in stresses), rel=1e-4)
    assert (operating.rf, operating.tons) == approx((inventory.rf * 2.17 / 1.3, 36 * operating.rf))
    overload = min((47.5 - D) / L for D, L in stresses)
    assert (inventory.checks[-1].rf, operating.checks[-1].rf) == approx((overload / 1.67, overload), rel=1e-4)


def test_a_light_top_flange_governs_with_the_web_shedding_load():
    found = check(simple(box__top_flanges=[{"until": 100, "width": 10, "thickness": 0.625}]), "flexure")
    D, L = simple_stresses(found.x_ft, 0.75, truck_moment(found.x_ft), (10, 0.625), height=49.375)
    y, _ = properties((24.75, 0, 0.75), (21 / COS, 0.75, 48.75), (6.25, 48.75, 49.375))
    D_c = (48.75 - y) / COS
    R_b = 1 - 0.002 * D_c * 0.4375 / 6.25 * (D_c / 0.4375 - 12500 / math.sqrt(50000))
    assert R_b < 0.95
    assert (found.mode, found.rf) == ("top flange in compression", approx((50 * R_b + 1.3 * D) / (-2.17 * L), rel=1e-5))


@pytest.mark.parametrize(("lever", "wheels"), [(1.25, 1.25), (0.812, 1.1125), (None, 1.1125)])
def test_shear_at_a_bearing_is_rated_on_the_sloped_end_panel(lever, wheels):
    D_w = 48 / COS
    V_u = 4.5e7 * (5 + 5 * (D_w / 60) ** 2) / ((D_w / 0.4375) ** 2 * 5e4) * 0.58 * 50 * D_w * 0.4375
    dead, live = (weight() + 0.825) * 50 / 2, wheels / 2 * (1 + 50 / 225) * (72 - 672 / 100)
    found = check(simple(rating__support_shear_factor=lever), "shear")
    assert (found.x_ft, found.rf) == (0, approx((V_u * COS - 1.3 * dead) / (2.17 * live)))


def test_the_interaction_factor_lies_on_the_interaction_line():
    found, D_w = check(rated(SIMPLE), "moment and shear"), 48 / COS
    assert (found.x_ft, found.section) == (22, 1)
    C = 4.5e7 * (5 + 5 * (D_w / 120) ** 2) / ((D_w / 0.4375) ** 2 * 5e4)
    V_u = 0.58 * 50 * D_w * 0.4375 * (C + 0.87 * (1 - C) / math.hypot(1, 120 / D_w))
    live = LANES * (1 + 50 / (78 + 125)) * (72 * 0.78 - 672 / 100)
    V = (1.3 * (weight() + 0.825) * 28 / 2 + 2.17 * found.rf * live) / COS
    D, L = simple_stresses(22, 0.5, truck_moment(22))
    assert V / V_u == approx(2.2 - 1.6 * (1.3 * D + 2.17 * found.rf * L) / 50, rel=1e-5)


def test_the_lane_loading_governs_a_long_span():
    plates = {
        "box__top_flanges": [{"until": 180, "width": 24, "thickness": 2}],
        "box__bottom_flanges": [{"until": 180, "thickness": 1.5}],
        "box__webs": [{"until": 180, "thickness": 0.625}],
    }
    calc = simple(geometry__spans=[180], box__web_depth=80, **plates)
    assert {one.loading for one in calc.rating("HS20", "inventory").checks} == {"HS20 lane"}
    lane = calc._girder.effects[0].at
    assert lane(90 * 12)["HS20 lane"] == approx([12 * (0.08 * 180**2 + 4.5 * 180), 0, 27.4, -27.4])
    assert lane(0)["HS20 lane"] == approx([0, 0, 0.32 * 180 + 26, 0])


def test_a_weak_web_at_the_far_end_is_found():
    found = check(simple(box__webs=[{"until": 90, "thickness": 0.5}, {"until": 100, "thickness": 0.375}]), "shear")
    mirror = check(simple(box__webs=[{"until": 10, "thickness": 0.375}, {"until": 100, "thickness": 0.5}]), "shear")
    assert (found.x_ft, mirror.x_ft, found.rf) == (100, 0, approx(mirror.rf))


def test_a_vehicles_own_impact_replaces_the_formula():
    crawling = {"name": "Slow", "loads": [8, 32, 32], "spacings": [14, 14], "impact": 0}
    calc = simple(vehicles=[crawling])
    assert calc.rating("Slow", "operating").rf == approx(calc.rating("HS20", "operating").rf * (1 + 50 / 225))


def test_negative_moment_of_the_continuous_example():
    """The place of example D, on the side with the thinner plate."""
    steel = [(79.5 / 2 * 0.375, 0, 0.375), (0.4375 * 42 / COS, 0.375, 42.375), (22.5, 42.375, 44.25)]
    bare, cracked = (I / y for y, I in (properties(*steel), properties(*steel, (8.891, 48.713, 48.713))))
    hogging = 0.1 * 92**2 - 4.37 * (92 - 4.37) / 2
    row = next(row for row in TABLE.read_text().split("\n") if row.startswith("HS20 lane,2,4.37,"))
    live = -12 * float(row.split(",")[4]) * LANES * (1 + 50 / 217) / cracked
    dead = 12 * hogging / 2 * (1.87 / bare + 0.75 / cracked)
    rating = rated(TABULATED).rating("HS20", "inventory")
    assert rating.rf == approx((31.3274 - 1.3 * dead) / (2.17 * live), rel=1e-4)
    check = rating.governing
    assert (check.name, check.mode, check.loading) == ("Strength flexure", "bottom flange buckling", "HS20 lane")
    assert (check.span, check.section) == (2, 4)
    assert rating.governing.x_ft == approx(96.37)


def test_a_slender_flange_buckles_where_only_the_live_load_hogs():
    stout = {"thickness": 1, "stiffeners": 3, "k": 4}
    flanges = [{"until": 60, **stout}, {"until": 66, "thickness": 0.375}, {"until": 276, **stout}]
    calc = continuous(box__bottom_flanges=flanges)
    found = check(calc, "flexure")
    assert (found.mode, found.x_ft) == ("bottom flange buckling", 66)
    assert calc._girder.effects[0].at(66 * 12)["DC1"][0] > 0
    assert any("66.00 ft; its effects are interpolated" in warning for warning in calc.warnings)


def test_the_effective_flange_is_a_fifth_of_the_distance_between_contraflexure_points():
    calc = continuous(box__flange_width=120, box__width_between_webs=118)
    zones = {round(one.cut.L_0 / 12, 1): 2 * one.parts.b_b for one in calc._girder.sections}
    # Three equal spans have them at 0.8 L in an end span, and 0.2764 L from each pier in the middle one.
    assert zones[73.6] == 120
    assert min(zones) == approx(0.4472 * 92, rel=0.02)
    assert zones[min(zones)] == approx(min(zones) * 12 / 5, abs=0.2)


def test_impact_uses_the_mean_of_unequal_spans_for_negative_moment():
    girder = rated(TABULATED)._girder
    unequal = type("Girder", (), {"supports": [0, 600, 1800, 2700], "file": type("File", (), {})})
    unequal.file.geometry = type("Geometry", (), {"spans": (600, 1200, 900)})

    def length(span, x, effect, sign):
        station = girder.stations[0]._replace(segment=girder.segments[0]._replace(span=span), x=x)
        return checks.loaded_length(unequal, checks.Case("", "", None, station, sign, "", sign), effect)[0]

    places = ((1, 100), (2, 700), (2, 1700), (3, 2600))
    assert [length(*place, "moment", -1) for place in places] == [900, 900, 1050, 1050]
    assert [length(2, 700, *case) for case in (("moment", 1), ("shear", 1), ("shear", -1))] == [1200, 1100, 100]


def test_the_deck_width_is_the_least_of_three_or_as_given():
    assert rated(SIMPLE).section(1).b_s == 12 * 8 * inch
    assert simple(deck__tributary_width=12).section(1).b_s == 6 * ft
    assert simple(deck__effective_width=10).section(1).b_s == 5 * ft


def test_a_table_of_a_simple_spans_effects_rates_as_the_statics_do():
    calc = simple()
    span = calc._girder.effects[0]
    rows = [
        f"{name},1,{x} in,{M_max} kip-in,{M_min} kip-in,{V_max},{V_min}"
        for name, values in span.loads.items()
        for x, M_max, M_min, V_max, V_min in zip(span.x, *values)
    ]
    table = "\n".join(["load,span,x,M_max,M_min,V_max,V_min", *rows, ""])
    again = simple(loads=None, effects={"table": TABLE.name, "analysis": "Statics."}, table=table)
    assert again.warnings == ()
    for one, other in zip(calc.ratings, again.ratings, strict=True):
        assert [c.rf for c in one.checks] == approx([c.rf for c in other.checks])


def test_the_bundled_table_is_what_its_analysis_gives():
    def numbers(table):
        return [float(cell or 0) for row in table.splitlines()[1:] for cell in row.split(",")[1:]]

    assert numbers(TABLE.read_text()) == approx(numbers(example_analysis.table()), abs=0.011)


def test_that_analysis_gives_the_coefficients_of_three_equal_spans():
    pier, sagging, w, L = example_analysis.effects(0, 92), example_analysis.effects(0, 36.8), 1.87, 92
    assert (pier["DC1"][0], pier["DC1"][2]) == approx((-0.1 * w * L**2, -0.6 * w * L), rel=1e-4)
    assert sagging["DC1"][0] == approx(0.08 * w * L**2, rel=1e-4)
    riders = 18 * L * (0.10264 + 0.08011)  # the peaks of the influence line in the two spans
    assert pier["HS20 lane"][1] == approx(-7 / 60 * 0.64 * L**2 - riders, rel=1e-4)
    assert pier["HS20 lane"][3] == approx(-37 / 60 * 0.64 * L - 26, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"box__web_slope": 0.3}, "web slope, 0.3, is more than 1 in 4. Out of scope"),
        ({"box__flange_width": 250, "box__width_between_webs": 248, "deck__tributary_width": 30}, "20 % of the"),
        ({"geometry__skew": 21}, "skew of 21° is ignored"),
        ({"geometry__roadway_width": 50}, "R = 2, is outside"),
        ({"geometry__boxes": 5}, "0.5 is used"),
        ({"geometry__roadway_width": 22}, "set geometry.design_lanes = 2"),
        ({"rating__support_shear_factor": None}, "lever rule"),
        ({"box__webs": [{"until": 100, "thickness": 0.3125}]}, "158.3, more than the 150.0 of an unstiffened"),
        (
            {"box__web_slope": 0.6, "box__web_depth": 150, "deck__tributary_width": 21},
            "Section 1: a modulus of the equivalent I-girder is",
        ),
    ],
)
def test_warnings(changes, words):
    assert any(words in warning for warning in simple(**changes).warnings)


def test_r_is_raised_to_its_lower_limit_but_not_held_to_its_upper():
    assert simple(geometry__boxes=5).distribution.W_L == approx(0.1 + 1.7 * 0.5 + 0.85 / 2)
    assert simple(geometry__design_lanes=4).distribution.W_L == approx(0.1 + 1.7 * 2 + 0.85 / 4)


def test_a_girder_that_cannot_carry_its_dead_load_rates_zero():
    calc = simple(loads__composite=12)
    assert [(rating.rf, rating.tons) for rating in calc.ratings] == [(0, 0), (0, 0)]
    assert "dead load alone exceeds" in calc.warnings[0]
