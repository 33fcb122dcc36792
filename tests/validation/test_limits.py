"""Limits and choices that few bridges reach, each with its value worked by hand."""

import pytest

import adbox_calc as ab
from adbox_calc.units import ft, inch, kip, ksi


@pytest.mark.parametrize(
    ("v_u", "d_v", "s_max"), [(0.874, 20, 0.8 * 20), (0.874, 35, 24), (0.875, 20, 0.4 * 20), (0.875, 35, 12)]
)
def test_stirrups_are_closer_from_an_eighth_of_the_concrete_strength(v_u, d_v, s_max):
    found = ab.formulas.maximum_spacing(v_u=v_u * ksi, f_c=7 * ksi, d_v=d_v * inch)
    assert found / inch == pytest.approx(s_max)


@pytest.mark.parametrize(
    ("loads", "spacings", "weight", "length"),
    [
        # The pair stands alone at midspan, at 15 kip/ft. At the end, the third axle is on the span too.
        ([30, 30, 10], [4, 45], 70, 49),
        # At midspan all four axles are on the span. At the end one is off it, which leaves 2.6 kip/ft.
        ([2, 30, 30, 2], [20, 4, 20], 64, 44),
    ],
)
def test_gvw_on_span_takes_the_axles_that_are_lighter_per_foot(loads, spacings, weight, length):
    vehicle = {"name": "T", "loads": loads, "spacings": spacings}
    bridge = ab.load("sample-15", "aashto").replace(span=60 * ft, gvw_on_span=True, vehicles=[vehicle])
    work = ab.calculate(bridge).work("T", effect="flexure")
    assert (work.GVW / kip, work.AL / ft, work.gamma_LL) == pytest.approx((weight, length, 1.40))


@pytest.mark.parametrize(("rf", "tons", "status"), [(0.37, 0, "barred"), (0.43, 0, "barred"), (0.45, 3, "posted")])
def test_no_truck_is_posted_under_three_tons(rf, tons, status):
    """The 2F1 weighs 15 tons, so 15 (RF - 0.3) / 0.7 is 1.5, 2.8 and 3.2 tons."""
    bridge = ab.load("sample-11", "adbox").replace(utilities=0.37, service=[], live_load_factor={"2F1": 1.0})
    # By the published method a strength factor is in inverse proportion to the load factor.
    gamma = ab.calculate(bridge).rating("2F1").rf / rf
    result = ab.calculate(bridge.replace(live_load_factor={"2F1": gamma})).to_json()
    (posted,) = (each for each in result["posting"]["vehicles"] if each["vehicle"] == "2F1")
    assert (posted["rf"], posted["safe_load_tons"], posted["status"]) == (pytest.approx(rf), tons, status)
