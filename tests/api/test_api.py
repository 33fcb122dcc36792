import pytest

import adbox_calc as ab
from adbox_calc.units import ft, inch, kip, ksi
from tests.support.bridges import factor, sample


def test_the_public_surface():
    assert sorted(ab.__all__) == [
        *("BookError", "Bridge", "Calculation", "Check", "InputError", "UnitError", "__version__", "calculate"),
        *("compare", "envelope", "formula", "formulas", "load", "maths", "solve", "units", "worksheet", "write_book"),
    ]
    assert all(getattr(ab, name) for name in ab.__all__)


def test_any_intermediate_value_is_a_quantity():
    calc = ab.calculate(sample())
    assert repr(calc.flexure.M_n) == "2121.87 kip-ft"
    assert calc.flexure.M_n / (kip * ft) == pytest.approx(2121.87, abs=0.005)
    assert calc.work("su7", effect="shear").V_n > 200 * kip
    with pytest.raises(AttributeError, match="no symbol Mn; it has M_n"):
        _ = calc.flexure.Mn


def test_a_provision_stands_alone():
    assert ab.formulas.modulus_of_rupture(f_c=7 * ksi) / ksi == pytest.approx(0.24 * 7**0.5)


def test_replace_leaves_the_original_alone():
    bridge = sample()
    longer = bridge.replace(span=66 * ft, deck={"thickness": 7 * inch})
    assert factor(longer) < factor(bridge) == factor(sample())
    assert 'total_span = "68 ft"' in longer.to_toml() and '"22 ft"' in longer.to_toml()
    assert not any("stop at" in warning for warning in ab.calculate(longer).warnings)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"concrete_strength": 8}, "several tables"),
        ({"skwe": 8}, "Did you mean skew"),
        ({"span": 7 * ksi}, "7 ksi is not a length"),
        ({"skew": object()}, "cannot stand in a bridge file"),
    ],
)
def test_replace_never_guesses(changes, words):
    with pytest.raises(ab.InputError, match=words):
        sample().replace(**changes)


def test_a_saved_bridge_loads_again_and_overwrites_nothing(tmp_path):
    bridge, path = sample(skew=10), tmp_path / "mine.toml"
    bridge.save(path)
    assert ab.calculate(ab.load(path)).to_json() == ab.calculate(bridge).to_json()
    with pytest.raises(ab.InputError, match="exists already"):
        sample().save(path)
    assert path.read_text() == bridge.to_toml()


def test_another_method_keeps_the_file_s_comments():
    assert sample(15, "AASHTO").to_toml() == sample().to_toml().replace('"adbox"', '"aashto"')


def test_a_rating_is_found_by_name():
    calc = ab.calculate(sample())
    assert calc.rating("HL93", "operating").rf == pytest.approx(2.634, abs=5e-4)
    assert calc.rating("S-PL65T").tons == pytest.approx(65 * calc.rating("PL65T").rf)
    with pytest.raises(ab.InputError, match='"inventory", "operating"'):
        calc.rating("HL-93")


def test_every_summary_names_the_method():
    calc = ab.calculate(sample(15, "aashto", code_shear=False))
    for shown in (calc, calc.ratings, calc.cover, calc.summary, calc.results):
        assert "AASHTO LRFR, except that shear takes φ = 1.0" in shown._repr_mimebundle_()["text/html"]
