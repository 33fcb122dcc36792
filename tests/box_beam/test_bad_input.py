import pytest
import tomli
import tomli_w

import adbox_calc as ab
from adbox_calc.agencies import sections
from adbox_calc.formulas.lrfd.values import STRAND_CURVES
from tests.support.bridges import sample


def problems(number=15, method=None, **changes):
    with pytest.raises(ab.InputError) as caught:
        ab.calculate(sample(number, method, **changes))
    return {problem.key: problem.message for problem in caught.value.problems}


def lost(**entry):
    return {"lost_strands": [{"layer": 1, "count": 2, "start": 10, "end": 12, **entry}]}


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"span": 19.9}, "geometry.total_span", "20 to 120 ft"),
        ({"span": 121}, "geometry.total_span", "121 ft"),
        ({"skew": 61}, "geometry.skew", "0 to 60°"),
        ({"skew": -5}, "geometry.skew", "-5 is out of range"),
        ({"condition_rating": 10}, "rating.condition_rating", "0 to 9"),
        ({"condition_rating": 4.5}, "rating.condition_rating", "not a whole number"),
        ({"adtt": -1}, "rating.adtt", "-1"),
        ({"humidity": 101}, "losses.humidity", "0 % to 100 %"),
        ({"beam_count": 0}, "geometry.beam_count", "1 to 100"),
        ({"beam_count": True}, "geometry.beam_count", "true"),
        ({"barrier_width": 16}, "geometry.barrier_width", "no roadway"),
        ({"barrier": float("nan")}, "loads.barrier", "nan"),
        ({"total_width": "7 ksi"}, "geometry.total_width", "is not a length"),
        ({"diaphragms": [{"at": 61.5, "thickness": 18}]}, "beam.diaphragms[1].at", "-1 ft to 61 ft"),
        ({"layers": []}, "strands.layers", "1 to 20"),
        ({"layers": [{"count": 4, "height": 27}]}, "strands.layers[1].height", "outside the section"),
        ({"layers": [{"count": 4, "height": 24}]}, "strands.layers", "lower half"),
        ({"layers": [{"count": 90, "height": 2}] * 9}, "strands.layers", "strand"),
        ({"bars": [{"size": "#5", "count": 2, "height": 30}]}, "rebar.bars[1].height", "under 27 in"),
        ({"concrete_strength_at_transfer": 8}, "beam.concrete_strength_at_transfer", "up to 7 ksi"),
        ({"beam.concrete_strength": 7000}, "beam.concrete_strength", 'did you mean "7000 psi"'),
        ({"beam.unit_weight": 0.08}, "beam.unit_weight", "0.09 kcf to 0.175 kcf"),
        ({"age_at_deck": 20000}, "losses.final_age", "before losses.age_at_deck"),
        ({"section": "CB28-48"}, "beam.section", "Did you mean CB"),
        ({"section": "B27-48"}, "deck", 'Use "CB27-48"'),
        ({"deck": None}, "deck", "is composite"),
        ({"section": "CB27-36", "standard": "PSBD-1-25"}, "beam.section", "not in PSBD-1-25"),
        ({"end_web": 6}, "beam.end_web", 'only with "custom"'),
        ({"section": "custom"}, "beam.width", "is missing"),
        ({"geometry": {"skwe": 3}}, "geometry.skwe", "Did you mean skew?"),
        ({"format": 2}, "format", "later release"),
        ({"live_load_factor": {"EV4": 1.2}}, "rating.live_load_factor.EV4", "no known vehicle"),
        ({"impact": {"permit": 0.2}}, "rating.impact.permit", "20 %"),
        ({"vehicles": [{"name": "su7", "loads": [10]}]}, "vehicles[1].name", "is taken"),
        ({"vehicles": [{"name": "a", "loads": [9, 9], "spacings": [4, 4]}]}, "vehicles[1].spacings", "1 for 2"),
        ({"vehicles": [{"name": "a", "loads": [9] * 3, "positions": [0, 9, 4]}]}, "vehicles[1].positions[3]", "order"),
        ({"vehicles": [{"name": "a", "loads": [9] * 101}]}, "vehicles[1].loads", "1 to 100"),
        ({"total": 5}, "losses.total", "elastic shortening"),
        ({"damage": lost()}, "method", "cannot rate [damage]"),
        ({"method": "aashto", "damage": lost(count=21)}, "damage.lost_strands[1].count", "the layer's 20"),
        ({"method": "aashto", "damage": lost(layer=3)}, "damage.lost_strands[1].layer", "1 to 2"),
        ({"method": "aashto", "damage": lost(end=5)}, "damage.lost_strands[1].end", "before the start"),
        ({"method": "aashto", "damage": lost(beam="interior")}, "damage.lost_strands[1].beam", "not rated"),
    ],
)
def test_names_the_key_the_value_and_what_is_allowed(changes, key, words):
    assert words in problems(**changes)[key]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"top_flange": 13}, "beam.top_flange"),
        ({"end_web": 23}, "beam.end_web"),
        ({"chamfer": 6}, "beam.chamfer"),
        ({"centroid_height": 16}, "beam.centroid_height"),
        ({"inner_webs": [{"at": 20, "width": 3}]}, "beam.middle_web"),
    ],
)
def test_refuses_a_custom_section_that_cannot_be(changes, key):
    assert key in problems(17, **changes)


def test_names_every_problem_at_once():
    found = problems(skew=70, humidity="wet", concrete_strength_at_transfer=9, loads={"barier": 1}, bearing_width=None)
    assert set(found) == {
        "geometry.skew",
        "geometry.bearing_width",
        "losses.humidity",
        "beam.concrete_strength_at_transfer",
        "loads.barier",
    }


@pytest.mark.parametrize("junk", [[], 3, "x", True, {"a": {"b": 1}}, [[1]], [{"a": 1}], 1e400, -1])
def test_any_key_may_hold_anything(junk, tmp_path):
    """Whatever stands in any place, the answer is a rating or an InputError."""
    data, refused = tomli.loads(sample(17).to_toml()), 0
    data |= {"spans": [{"name": "A"}], "exterior": {"loads": {"utilities": 0}}}
    places = [(data, key) for key in data]
    places += [(table, key) for table in data.values() if isinstance(table, dict) for key in table]
    for table, key in places:
        kept, table[key] = table[key], junk
        (path := tmp_path / "junk.toml").write_text(tomli_w.dumps(data), "utf-8")
        try:
            ab.calculate(ab.load(path))
        except ab.InputError:
            refused += 1
        table[key] = kept
    assert refused > len(places) / 2


@pytest.mark.parametrize("span", ["20 ft", "240 in", "20'-0\"", "6.096 m"])
def test_a_span_at_the_limit_is_accepted(span):
    bridge = sample(1, total_span=span, diaphragms=[])
    assert ab.calculate(bridge).ratings[0].rf == ab.calculate(sample(1, total_span=20, diaphragms=[])).ratings[0].rf


def test_given_factors_lift_the_limits_of_span_and_skew():
    bridge = sample(span=15, skew=65, distribution={"moment": 0.4, "shear": 0.7})
    assert ab.calculate(bridge).distribution.g_v == 0.7


@pytest.mark.parametrize(("standard", "name"), sections.STANDARD)
@pytest.mark.parametrize("composite", [False, True])
def test_every_standard_section_is_rated(standard, name, composite):
    deck = {} if composite else None
    calc = ab.calculate(
        sample(
            span=30,
            section="C" * composite + name,
            standard=standard,
            deck=deck,
            method="aashto",
            layers=[{"count": 10, "height": 2}],
        )
    )
    assert 0.3 < calc.ratings[0].rf < 10
    unpublished = not sections.STANDARD[standard, name].basis.startswith("published")
    assert any("not published" in warning for warning in calc.warnings) == unpublished


@pytest.mark.parametrize("curve", STRAND_CURVES)
def test_each_strand_curve_yields_at_one_percent(curve):
    grade, kind = curve
    stress = ab.formulas.strand_stress_at_strain(0.01, *STRAND_CURVES[curve][0], grade)
    assert stress == pytest.approx(grade * (0.9 if kind == "low-relaxation" else 0.85), rel=0.01)
