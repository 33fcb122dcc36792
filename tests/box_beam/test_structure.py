import pytest

import adbox_calc as ab
from tests.support.bridges import factor, sample

SHORT = {
    "name": "Approach",
    "geometry": {"total_span": 32},
    "beam": {"section": "B17-48", "diaphragms": []},
    "deck": False,
    "strands": {"layers": [{"count": 8, "height": 2}]},
}


def test_a_file_that_names_no_method_takes_the_code_method():
    assert sample().replace(method=None).method == "aashto"
    assert {ab.load(f"sample-{n:02}").method for n in range(1, 19)} == {"adbox"}


def test_each_span_rates_as_it_would_alone_and_the_least_governs():
    calc = ab.calculate(sample(15, "aashto", spans=[{"name": "Main"}, SHORT]))
    tables = {key: value for key, value in SHORT.items() if key != "name"} | {"deck": None}
    alone = {"Main": factor(sample(15, "aashto")), "Approach": factor(sample(15, "aashto", **tables))}
    rating = calc.ratings[0]
    assert {span: min(c.rf for c in rating.checks if c.span == span) for span in alone} == alone
    assert (rating.rf, rating.governing.span) == (alone["Approach"], "Approach")
    assert calc.to_json()["ratings"][0]["governing"]["span"] == "Approach"
    assert "Approach, at every level" in calc.cover.html()
    assert calc.beam("exterior", "Approach").information.L == 30 * ab.units.ft


def test_a_problem_is_named_where_it_was_written():
    spans = [{"geometry": {"skew": 99}}, {"geometry": {"total_span": 40}, "rating": {}}]
    with pytest.raises(ab.InputError) as caught:
        sample(spans=spans)
    found = {problem.key: problem.message for problem in caught.value.problems}
    assert set(found) >= {"spans[1].geometry.skew", "spans[2].rating", "beam.diaphragms[4].at"}
    assert found["beam.diaphragms[4].at"].startswith("in Span 2, 57.28 ft is off the beam")


def test_both_beams_are_rated_in_one_run():
    both = ab.calculate(sample(rating={"beam": "both"})).ratings[0]
    for beam in ("exterior", "interior"):
        assert min(c.rf for c in both.checks if c.beam == beam) == factor(sample(rating={"beam": beam}))


def test_the_exterior_beam_may_have_its_own_section():
    own = {"beam": {"section": "CB33-48"}}
    calc = ab.calculate(sample(rating={"beam": "both"}, exterior=own))
    assert min(c.rf for c in calc.ratings[0].checks if c.beam == "exterior") == factor(sample(**own))
    assert calc.ratings[0].rf == factor(sample(rating={"beam": "interior"}))
    with pytest.raises(AttributeError, match="M_n takes 2 values"):
        _ = calc.flexure.M_n


def test_a_standard_section_replaces_a_custom_one_whole():
    calc = ab.calculate(sample(17, exterior={"beam": {"section": "CB17-48"}}))
    assert calc.information.A_g == 590.3 * ab.units.inch**2


def test_a_custom_section_takes_its_properties_from_its_outline():
    chapter = ab.calculate(sample(3, beam={"area": None}, inertia=None, centroid_height=None, chamfer=None)).information
    inch = ab.units.inch
    area = 48 * 33 - 38 * 22.5
    centroid = (48 * 33 * 16.5 - 38 * 22.5 * 16.25) / area
    about_soffit = 48 * 33**3 / 3 - 38 * (27.5**3 - 5**3) / 3
    found = chapter.A_g / inch**2, chapter.y_b / inch, chapter.I_g / inch**4
    assert found == pytest.approx((area, centroid, about_soffit - area * centroid**2))


def test_chamfers_add_to_the_inertia():
    strips = [(n + 0.5) / 1000 for n in range(22500)]
    width = [38 - 2 * max(0, 3 - min(y, 22.5 - y)) for y in strips]
    expected = sum(b * (y - 11.25) ** 2 / 1000 for b, y in zip(width, strips))
    assert ab.formulas.void_inertia(38, 22.5, 3) == pytest.approx(expected, rel=1e-6)
