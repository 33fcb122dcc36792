"""Beams named by number: which are rated together, what applies to each, and how the governing one is named."""

import pytest

import adbox_calc as ab
from adbox_calc.units import kip_ft
from tests.support.bridges import sample

FEWER = {"strands": {"layers": [{"count": 14, "height": 2}]}}
LOST = {"layer": 1, "count": 6, "start": 20, "end": 40}


def bridge(**changes):
    return sample(15, "aashto", rating={"beam": "both"}, beam_count=8, total_width=32).replace(**changes)


def names(of):
    return [beam.name for beam in of._structure.beams]


def factors(of):
    return [rating.rf for rating in ab.calculate(of).ratings]


def test_a_file_with_no_numbers_names_none():
    assert names(bridge()) == ["exterior", "interior"]
    assert "beam_numbers" not in ab.calculate(bridge()).ratings[0].governing.to_json()


def test_beams_that_are_alike_are_rated_once():
    listed = [{"numbers": 3, **FEWER}, {"numbers": "6", **FEWER}, {"numbers": [4]}]
    assert names(bridge(beams=listed)) == ["exterior 1, 8", "interior 2, 4, 5, 7", "interior 3, 6"]


def test_a_listed_beam_rates_as_a_bridge_of_such_beams_and_is_named():
    calc = ab.calculate(bridge(beams=[{"numbers": 3, **FEWER}]))
    rating = calc.rating("SU7")
    assert rating.rf == ab.calculate(bridge(rating={"beam": "interior"}, **FEWER)).rating("SU7").rf
    assert rating.governing.to_json().items() >= {"beam": "interior", "beam_numbers": [3]}.items()
    assert rating.governing.where.startswith("interior beam 3, ")
    assert calc.beam(3).information.A_p < calc.beam(4).information.A_p == calc.beam("exterior").information.A_p
    with pytest.raises(ab.InputError, match="names beams that differ"):
        calc.beam("interior")
    with pytest.raises(ab.InputError, match=r"9 is no beam that is rated. Allowed: 1 to 8"):
        calc.beam(9)


def test_damage_falls_on_its_own_beam_only():
    apart = bridge(lost_strands=[{**LOST, "beam": 1}, {**LOST, "beam": 8}])
    assert names(apart) == ["exterior 1", "interior 2 to 7", "exterior 8"]
    assert factors(apart) == factors(bridge(lost_strands=[{**LOST, "beam": "exterior"}]))


def test_an_override_falls_on_its_own_beams_only():
    calc = ab.calculate(bridge().override(M_n=900 * kip_ft, reason="Test", beam=[2, 3]))
    assert [entry["beam_numbers"] for entry in calc._more_json()["overrides"]] == [[2, 3]]
    assert calc.rating("SU7").governing.beam_numbers == (2, 3)


@pytest.mark.parametrize(
    ("typed", "rated"),
    [(8, ["exterior 8"]), ("1-3", ["exterior 1", "interior 2, 3"]), ("2 to 4, 6", ["interior 2 to 4, 6"])],
)
def test_the_beams_to_rate_may_be_numbers(typed, rated):
    assert names(bridge(rating={"beam": typed})) == rated


def test_a_span_lays_its_listed_beams_over_those_of_the_file():
    two = bridge(beams=[{"numbers": 3, **FEWER}], spans=[{}, {"beams": [{"numbers": 3, "loads": {"utilities": 0.1}}]}])
    thirds = [beam.inputs for beam in two._structure.beams if beam.numbers == (3,)]
    assert [(x.strands.layers[0].count, bool(x.loads.utilities)) for x in thirds] == [(14, False), (14, True)]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"beams": [{"numbers": 9}]}, r"beams\[1\].numbers: 9 names a beam that the bridge lacks. Allowed: 1 to 8"),
        ({"beams": [{"numbers": 0}]}, r"beams\[1\].numbers: 0 is out of range"),
        ({"beams": [{"numbers": 2.5}]}, r"2.5 is not known"),
        ({"beams": [{"numbers": "4-2"}]}, r"runs backward"),
        ({"beams": [FEWER]}, r"beams\[1\].numbers: is missing"),
        ({"beams": [{"numbers": "1-3"}, {"numbers": 3}]}, r"beams\[2\].numbers: 3 lists beam 3 again"),
        ({"beams": {"numbers": 1}}, "in double brackets"),
        ({"beams": [{"numbers": 1, "geometry": {"skew": 5}}]}, r"beams\[1\].geometry: cannot stand here"),
        ({"beams": [{"numbers": 1, "loads": {"utilities": -1}}]}, r"beams\[1\].loads.utilities: -1 is out of range"),
        ({"rating": {"beam": 12}}, "rating.beam: 12 names a beam that the bridge lacks"),
        ({"rating": {"beam": 2}, "lost_strands": [{**LOST, "beam": [2, 3]}]}, "its damage would be missed"),
        ({"rating": {"beam": 2}, "failed_shear_keys": "exterior"}, "its damage would be missed"),
        ({"failed_shear_keys": 2}, 'leaves no key to beam 1. Allowed: "1, 2"'),
        ({"beams": [{"numbers": 3, **FEWER}], "lost_strands": [{**LOST, "count": 15}]}, "up to the layer's 14"),
        ({"overrides": [{"symbol": "M_n", "value": 900, "reason": "x", "beam": [2, 9]}]}, "beam 9, which is not rated"),
    ],
)
def test_bad_numbers_are_refused(changes, message):
    with pytest.raises(ab.InputError, match=message):
        ab.calculate(bridge(**changes))
