"""Outlines, numbered beams, sides, named loads, draped strands, observations and profiles, all on one bridge."""

import copy
import csv
import functools
from pathlib import Path

import pytest
import tomli_w

import adbox_calc as ab
from adbox_calc.box_beam.rate import rate
from adbox_calc.inventory import rate_all, screen, template
from tests.validation.mixed_bridges import DRAWN, WALLS, mixed, turned
from tests.validation.random_bridges import TOLERANCE, excess, load

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("error::RuntimeWarning")]
SEEDS = (2, 3, 4, 7)


def factors(file):
    """Of every check, for every vehicle, on every beam."""
    ratings = rate(load(file)._structure).ratings
    return {(r.label, n, check.effect): check.rf for r in ratings for check in r.checks for n in check.beam_numbers}


@functools.cache
def usual(seed):
    return factors(mixed(seed))


def alike(found):
    return pytest.approx(found, rel=TOLERANCE, abs=TOLERANCE / 10)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_bridge_rates_alike_from_its_other_end(seed):
    count = mixed(seed)["geometry"]["beam_count"]
    found = factors(turned(mixed(seed)))
    assert {(label, count + 1 - n, effect): rf for (label, n, effect), rf in found.items()} == alike(usual(seed))


@pytest.mark.parametrize("seed", SEEDS[:2])
@pytest.mark.parametrize(
    ("path", "more"),
    [
        (("left_side", "weight"), 0.1),
        (("line_loads", 0, "weight"), 0.1),
        (("point_loads", 0, "weight"), 8),
        (("damage", "observed", 0, "across_to"), 4),
    ],
    ids=str,
)
def test_more_load_or_damage_lowers_some_factor_and_raises_none(seed, path, more):
    file, before = mixed(seed), usual(seed)
    functools.reduce(lambda table, key: table[key], path[:-1], file)[path[-1]] += more
    moves = [excess(rf, before[key]) for key, rf in factors(file).items()]
    assert min(moves) < -TOLERANCE and max(moves) < TOLERANCE


@pytest.mark.parametrize("seed", SEEDS[:2])
def test_the_same_bridge_in_other_keys_rates_alike(seed):
    plain = {key: table for key, table in mixed(seed).items() if not key.endswith(("_side", "_loads", "beams"))}
    materials = {key: value for key, value in plain["beam"].items() if key not in DRAWN | WALLS}
    plain["beam"] = materials | WALLS | {"chamfer": 0, "joint_fill": 0}
    plain["loads"] |= {"utilities": 0.05, "surfacing_measured": True}
    plain["damage"].pop("failed_shear_keys", None)  # a beam that acts alone takes the whole of a named load
    other, count = copy.deepcopy(plain), plain["geometry"]["beam_count"]
    other["left_side"] = {"edge_to_curb": 1.25, "weight": 0.3, "outer_beams": count}
    other["beams"] = [{"numbers": [2, count], "beam": {"concrete_strength": plain["beam"]["concrete_strength"]}}]
    other["line_loads"] = [
        {"name": "Main", "weight": count * other["loads"].pop("utilities"), "kind": "DW", "beams": "all"}
    ]
    assert factors(other) == alike(factors(plain))


@pytest.mark.parametrize("seed", SEEDS[2:])
def test_the_page_a_folder_a_row_and_a_screening_agree(seed, tmp_path):
    file = mixed(seed) | {"profile": "county.toml", "inspection_rules": {"rule_file": "rules.toml"}}
    file["rating"].pop("route_class", None)
    file["vehicles"] = [{"name": "Crane", "loads": [21, 33], "spacings": [9.5], "permit": "single-trip", "impact": 33}]
    (tmp_path / "county.toml").write_text('name = "County"\nlegal = ["SU7"]\ndefaults.loads.extra_beam_weight = 4')
    rules = Path(ab.__file__).with_name("box_beam") / "inspection" / "rules.toml"
    (tmp_path / "rules.toml").write_text(rules.read_text("utf-8").replace("25 %", "80 %"), "utf-8")
    (tmp_path / "bridge.toml").write_text(tomli_w.dumps(file))
    with open(tmp_path / "table.csv", "w", newline="", encoding="utf-8") as table:
        listed = file["beams"][0]["numbers"][0], file["beams"][0]["beam"]["concrete_strength"]
        headings = (*template.columns(), "beams[1].numbers", "beams[1].beam.concrete_strength")
        csv.writer(table).writerows([headings, [*template.row_of(file), *listed]])

    calc = ab.calculate(ab.load(tmp_path / "bridge.toml"))
    assert calc.work("SU7").blocks  # it raises where a page differs from the search
    for inventory in (tmp_path, tmp_path / "table.csv"):
        found = rate_all(inventory, jobs=1)
        assert not found.refused
        assert [factor.rf for factor in found.bridges[0].ratings] == alike([rating.rf for rating in calc.ratings])
    (crossing,) = screen(tmp_path, {"loads": [21, 33], "spacings": [9.5]}, "single-trip", jobs=1).bridges
    assert crossing.rf == alike(calc.rating("Crane").rf)
