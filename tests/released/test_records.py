"""Every later release keeps the published method's ratings and the public names of version 0.1.0."""

import inspect
import json

import pytest

import adbox_calc as ab
from tests.released import records

RATINGS = json.loads((records.SAVED / "published-ratings.json").read_text("utf-8"))
SURFACE = json.loads((records.SAVED / "surface.json").read_text("utf-8"))


@pytest.mark.parametrize("name", RATINGS)
def test_the_published_method_keeps_every_factor(name, tmp_path):
    found = records.factors(records.published_bridge(name, tmp_path))
    assert found.keys() == RATINGS[name].keys()
    for vehicle, checks in RATINGS[name].items():
        assert found[vehicle] == pytest.approx(checks, abs=1e-6), vehicle


def test_the_public_names_remain():
    assert [name for name in SURFACE["names"] if not hasattr(ab, name)] == []
    assert [name for name in SURFACE["units"] if not hasattr(ab.units, name)] == []


def test_every_formula_takes_the_same_arguments():
    """Any further parameter comes last and has a default, so that a call by name or by place still works."""
    found = records.formula_parameters()
    for name, released in SURFACE["formulas"].items():
        assert found[name][: len(released)] == released, name
        inspect.signature(getattr(ab.formulas, name)).bind(*released)


def test_every_json_key_remains():
    assert set(SURFACE["json"]) - records.json_keys() == set()
