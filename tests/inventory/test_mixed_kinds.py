"""A route has every kind of structure. One that cannot be rated for the vehicle never passes."""

import csv
import json

import pytest

import adbox_calc as ab
from adbox_calc.inventory import rate_all, screen
from adbox_calc.publish import notebooks
from adbox_calc.rating.bridge import KINDS
from tests.support.commands import adbox

pytestmark = pytest.mark.slow
LIGHT = {"loads": [9.5, 17.3, 17.3], "spacings": [13.2, 4.4]}


@pytest.fixture(scope="module")
def route(tmp_path_factory):
    folder = tmp_path_factory.mktemp("route")
    for kind in KINDS:
        assert adbox("new", folder / kind, "--kind", kind).status == 0
    ab.load("segmental-example").replace(bridge_id="given").save(folder / "given.toml")
    return folder


@pytest.mark.parametrize("kind", KINDS)
def test_a_new_file_of_each_kind_has_its_notebook(route, kind, monkeypatch):
    monkeypatch.chdir(route)
    names = {}
    exec(notebooks.read(route / f"{kind}.ipynb").cells[0].source, names)
    assert (names["calc"].kind, names["calc"].bridge.bridge_id) == (kind, kind)


def test_an_unknown_kind_and_a_table_of_girders_are_refused(tmp_path):
    assert "steel-box" in adbox("new", tmp_path / "a", "--kind", "truss").err
    assert "no inventory table" in adbox("new", tmp_path / "a.csv", "--kind", "platoon").err
    assert list(tmp_path.iterdir()) == []


def test_a_batch_rates_each_kind_as_its_own_calculation_does(route, tmp_path):
    rated = rate_all(route, method="aashto", jobs=1)
    assert not rated.refused and {bridge.kind for bridge in rated.bridges} == set(KINDS)
    for bridge in rated.bridges:
        alone = ab.calculate(ab.load(route / bridge.source))
        assert [f.rf for f in bridge.ratings] == pytest.approx([r.rf for r in alone.ratings], rel=1e-3)
        assert any("is for box beams" in words for words in bridge.warnings) == (bridge.kind != "box-beam")
    for ending in ("csv", "json", "xlsx"):
        rated.save(tmp_path / f"out.{ending}")
    assert len({row["bridge_id"] for row in csv.DictReader((tmp_path / "out.csv").open(encoding="utf-8-sig"))}) == 5
    assert {bridge["kind"] for bridge in json.loads((tmp_path / "out.json").read_text())["bridges"]} == set(KINDS)
    assert "not assessed" in rated._repr_mimebundle_()["text/html"] and rated.chart().blocks


def test_a_screening_rates_each_kind_for_the_vehicle_or_does_not_pass_it(route):
    found = screen(route, LIGHT, "single-trip", jobs=1)
    crossings = {crossing.bridge_id: crossing for crossing in found.bridges}
    assert crossings.pop("given").verdict == "not rated" and not found.passes
    slab = crossings.pop("segmental")
    assert slab.verdict == "not rated" and "as far as it can be rated" in slab.cause
    for kind, crossing in crossings.items():
        bridge = ab.load(route / f"{kind}.toml")
        calc = ab.calculate(bridge.replace(vehicles=[{"name": "P", **LIGHT, "permit": "single-trip", "impact": 33}]))
        own = [rating.rf for rating in calc.ratings if rating.vehicle == "P" and rating.level != "inventory"]
        assert crossing.rf == pytest.approx(min(own), rel=1e-3) and crossing.verdict == "pass", kind


@pytest.mark.parametrize(
    ("vehicles", "verdict", "words"),
    [(["HS20", "Type 3-3"], "fail", "needs posting"), (["HS20"], "not rated", "whether the bridge needs posting")],
)
def test_no_permit_crosses_a_girder_that_may_need_posting(route, tmp_path, vehicles, verdict, words):
    overloaded = ab.load(route / "steel-box.toml").replace(rating={"vehicles": vehicles}, wearing_surface="4.3 kip/ft")
    overloaded.save(tmp_path / "heavy.toml")
    (crossing,) = screen(tmp_path, {"loads": [1.5], "spacings": []}, "routine", jobs=1).bridges
    assert crossing.verdict == verdict and words in crossing.cause
