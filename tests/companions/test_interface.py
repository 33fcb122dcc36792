"""Every kind of structure is loaded, changed and rated in the same way, and its examples keep their results."""

import functools
import json
from pathlib import Path

import pytest
from pytest import approx

import adbox_calc as ab
from adbox_calc.cli.opening import open_calculation
from adbox_calc.rating.bridge import KINDS
from adbox_calc.rating.results import CheckResult, Rating
from tests.companions.steel_box.examples import TABULATED

# For each example, [vehicle, level, the factor of each check] as version 0.1.0 gave them.
RELEASED = json.loads((Path(__file__).parent / "released-ratings.json").read_text())

# An example of each kind, and a change that weakens it.
EXAMPLES = {
    "box-beam": ("sample-11", {"surfacing_thickness": 9}),
    "platoon": ("platoon-example-e", {"steel": {"yield_strength": "33 ksi"}}),
    "segmental": ("segmental-example-forces", {"lanes": {"striped": 3}}),
    "steel-box": ("steel-box-example-simple", {"loads": {"composite": 1.5}}),
}


@functools.cache
def rated(kind):
    return ab.calculate(ab.load(EXAMPLES[kind][0]))


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_has_the_same_results(kind):
    calc = rated(kind)
    assert isinstance(calc.bridge, ab.Bridge) and isinstance(calc, ab.Calculation)
    assert {type(rating) for rating in calc.ratings} == {Rating}
    assert {type(check) for rating in calc.ratings for check in rating.checks} == {CheckResult}
    result = json.loads(json.dumps(calc.to_json(), allow_nan=False))
    assert result["kind"] == calc.kind == kind and result["warnings"] == list(calc.warnings)
    assert [rating["rf"] for rating in result["ratings"]] == [rating.rf for rating in calc.ratings]


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_finds_and_works_a_rating(kind):
    calc = rated(kind)
    first = calc.ratings[0]
    assert calc.rating(first.vehicle.lower(), first.level) is first
    assert f"{first.rf:.3f}" in calc.work(first.vehicle, first.level, first.governing.effect).html()
    with pytest.raises(ab.InputError, match="vehicle"):
        calc.rating("no such truck")
    with pytest.raises(ab.InputError, match="effect"):
        calc.work(first.vehicle, first.level, "no such check")


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_is_changed_and_saved(kind, tmp_path):
    before = rated(kind)
    changed = before.bridge.replace(**EXAMPLES[kind][1])
    changed.save(tmp_path / "changed.toml")
    after = ab.calculate(ab.load(tmp_path / "changed.toml"))
    assert sum(rating.rf for rating in after.ratings) < sum(rating.rf for rating in before.ratings)
    with pytest.raises(ab.InputError, match="no_such_key"):
        changed.replace(no_such_key=1)


@pytest.mark.slow
@pytest.mark.parametrize("name", RELEASED)
def test_the_examples_keep_their_ratings(name):
    # The box beam search may settle on a neighboring station of a flat minimum.
    tolerance = 1e-4 if name == "platoon-example-box-beam" else 1e-6
    # The bundled steel box now has its own analysis; its released file, with its table, is kept.
    file = str(TABULATED) if name == "steel-box-example" else name
    for rating, (vehicle, level, factors) in zip(open_calculation(file).ratings, RELEASED[name], strict=True):
        assert (rating.vehicle, rating.level) == (vehicle, level)
        for check, rf in zip(rating.checks, factors, strict=True):
            if name == "segmental-example-forces" and check.effect == "principal tension":
                # Axial tension from creep, shrinkage and temperature now counts: see the release notes.
                assert 0.99 * rf < check.rf < rf
            else:
                assert check.rf == approx(rf, rel=tolerance, abs=1e-6)
