"""Sides that differ, pedestrians and named loads: against hand values, and wherever a bridge is shown or rated."""

import csv
import json
from pathlib import Path

import pytest

import adbox_calc as ab
from adbox_calc.box_beam.book import front, plan
from adbox_calc.inventory import template
from adbox_calc.units import ft, kip, kip_ft
from tests.support.bridges import AWKWARD_NAME, factor, sample, undrawn_blocks
from tests.support.commands import adbox
from tests.support.figures import watching_labels
from tests.support.readback import check_book

PATH = Path(__file__).parent / "bridges" / "as-built.toml"
BUILT = ab.load(PATH)
WALK = {"edge_to_curb": 6, "weight": 0.6, "outer_beams": 2, "sidewalk_width": 5, "pedestrians": True}
LINE = {"name": "Main", "weight": 0.2, "kind": "DW", "beams": "all"}
POINT = {"name": "Pole", "weight": 3, "at": 15, "kind": "DC", "beams": 1}


def plain(method="aashto", **changes):
    return sample(15, method, rating={"beam": "both"}).replace(**changes)


def factors(bridge):
    return [rating.rf for rating in ab.calculate(bridge).ratings]


@pytest.fixture(scope="module")
def calc():
    return ab.calculate(BUILT)


def test_the_shares_of_the_example_by_hand(calc):
    assert [beam.name for beam in BUILT._structure.beams] == [
        *("exterior 1", "interior 2, 3", "interior 4, 7", "interior 5, 6", "interior 8", "exterior 9")
    ]
    first, last, per_foot = calc.beam(1), calc.beam(9), kip / ft
    assert first.information.W_r / ft == pytest.approx(34 - 6.25 - 1.25)
    assert first.loads.w_barrier / per_foot == pytest.approx(0.93 / 3)
    assert first.loads.w_PL / per_foot == pytest.approx(0.075 * 5 / 3)
    assert (last.loads.w_barrier / per_foot, last.loads.w_q1 / per_foot) == pytest.approx((0.41 / 2, 0.11 / 2))
    assert calc.beam(4).loads.w_barrier / per_foot == 0
    assert (first.distribution.d_e - last.distribution.d_e) / ft == pytest.approx(-5)
    assert first.centre.M_points2 / kip_ft == pytest.approx(2.3 * 19 / 2)


def test_sides_that_only_repeat_the_file_change_nothing():
    same = plain(left_side={"weight": 0.08}, right_side={"edge_to_curb": 0})
    assert [beam.name for beam in same._structure.beams] == ["exterior 1, 8", "interior 2 to 7"]
    assert factors(same) == pytest.approx(factors(plain()))


def test_a_bridge_and_its_mirror_image_rate_alike():
    left = plain(diaphragms=[], left_side=WALK, point_loads=[POINT])
    right = plain(diaphragms=[], right_side=WALK, point_loads=[{**POINT, "at": 45, "beams": 8}])
    assert factors(left) == pytest.approx(factors(right), rel=1e-6)


def test_a_line_load_of_dw_on_every_beam_is_a_utility():
    assert factors(plain(line_loads=[LINE])) == pytest.approx(factors(plain(utilities=0.2 / 8)))


def test_a_load_on_the_bare_beam_costs_more_in_service():
    bare, composite = (plain(line_loads=[{**LINE, "on": on}]) for on in ("bare", "composite"))
    assert factor(bare, "concrete tension") < factor(composite, "concrete tension")
    assert factor(bare, "flexure") == pytest.approx(factor(composite, "flexure"))


@pytest.mark.parametrize(("span", "ksf"), [(25, 0.085), (26, 0.06)])
def test_under_lfr_pedestrians_at_the_operating_level_weigh_as_dead_load(span, ksf):
    """Both take 1.3 there, and neither grows with the factor."""
    walked = plain("lfr", span=span, left_side=WALK)
    weighted = plain("lfr", span=span, left_side={**WALK, "pedestrians": False, "weight": 0.6 + 5 * ksf})
    assert factor(walked, "flexure", "SU7") == pytest.approx(factor(weighted, "flexure", "SU7"), rel=1e-4)


def test_what_a_side_leaves_out_is_warned_of():
    warnings = " ".join(ab.calculate(plain(left_side={**WALK, "pedestrians": False, "outer_beams": None})).warnings)
    assert "all the beams share it equally" in warnings and "taken not to act together" in warnings


def test_a_new_span_moves_point_loads_with_it():
    assert plain(point_loads=[POINT]).replace(span=40)._structure.common.point_loads[0].at == 120


def test_a_load_is_given_on_the_beam_and_not_at_a_section():
    pole = plain(point_loads=[POINT])
    heavier = pole.override(P_q1=6 * kip, reason="Weighed", beam=1)
    assert factors(heavier) == pytest.approx(factors(plain(point_loads=[{**POINT, "weight": 6}])))
    with pytest.raises(ab.InputError, match="worked anew at each section"):
        pole.override(M_points1=5 * kip_ft, reason="Weighed")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"left_side": {"edge_to_curb": 20}, "right_side": {"edge_to_curb": 12}},
            "20 ft and 12 ft on the right leave no",
        ),
        ({"left_side": {**WALK, "sidewalk_width": 7}}, "7 ft is more than the 6 ft from the edge to the curb"),
        ({"right_side": {"outer_beams": 9}}, "right_side.outer_beams: 9 is more beams than there are"),
        ({"left_side": {**WALK, "pedestrians": None}}, "left_side.pedestrians: is missing"),
        ({"left_side": {**WALK, "outer_beams": None}}, "left_side.outer_beams: is missing"),
        ({"left_side": {**WALK, "sidewalk_width": None}}, "left_side.sidewalk_width: is missing"),
        ({"left_side": {"pedestrian_load": 0.05}}, "would not be used"),
        ({"left_side": {**WALK, "pedestrian_load": 75}}, "75 is out of range"),
        ({"exterior": {"left_side": WALK}}, "exterior.left_side: cannot stand here"),
        ({"line_loads": [LINE], "point_loads": [{**POINT, "name": "main"}]}, '"main" is taken'),
        ({"line_loads": [{**LINE, "beams": 9}]}, r"line_loads\[1\].beams: 9 names a beam that the bridge lacks"),
        ({"line_loads": [{**LINE, "kind": "LL"}]}, '"LL" is not known. Allowed: "DC", "DW"'),
        ({"line_loads": [{**LINE, "beams": "interior"}], "beam_count": 2}, '"interior" is no beam of 2'),
        ({"point_loads": [{**POINT, "at": 60.5}]}, "60.5 ft is not between the bearings. Allowed: 0 ft to 60 ft"),
        ({"point_loads": [{**POINT, "weight": -3}]}, "-3 is out of range"),
        ({"point_loads": [POINT], "options": {"whole_span": False}}, "could miss the section under a point load"),
    ],
)
def test_bad_sides_and_loads_are_refused(changes, message):
    with pytest.raises(ab.InputError, match=message):
        plain(**changes)


@pytest.mark.slow
@pytest.mark.parametrize("method", ["aashto", "lfr"])
def test_every_equation_of_the_book_reads_back(method):
    bridge = ab.load(PATH, method).replace(
        rating={"beam": 1, "service": ["design", "permit"]},
        failed_shear_keys=1,
        surfacing_measured=True,
        line_loads=[LINE],
        point_loads=[{**POINT, "name": AWKWARD_NAME}, {**POINT, "kind": "DW", "on": "bare", "at": 41.3}],
    )
    blocks = undrawn_blocks(ab.calculate(bridge))
    check_book(blocks)
    assert "PL" in repr(ab.calculate(bridge).results.blocks[-1].header)
    assert "Pedestrians" in repr(blocks) and "draws load in proportion" in repr(blocks)


def test_a_beam_never_refers_to_one_with_a_load_that_it_lacks(calc):
    words = [block.text for block in calc.loads.blocks if hasattr(block, "text")]
    after = words[words.index("Interior beams 4, 7") + 1]
    assert "beam 1" not in str(after) and "beams 2, 3" not in str(after)


def test_only_the_beams_that_govern_are_worked_beyond_their_loads(calc):
    def headed(chapter):
        return {block.text for block in chapter.blocks if getattr(block, "level", 0) == 2}

    governing = {check.point.member.beam.label.capitalize() for rating in calc.ratings for check in rating.by_effect}
    every = {beam.label.capitalize() for beam in BUILT._structure.beams}
    assert governing <= headed(calc.losses) < every
    assert "interior beams 2, 3" in [row[0] for row in calc.center.blocks[0].rows]
    in_full = repr(ab.calculate(BUILT, form="full").centre.blocks).lower()
    assert all(name.lower() in in_full for name in every) and "govern no check" not in in_full


@pytest.mark.slow
def test_the_drawings_are_clear():
    with watching_labels() as faults:
        (section,), (drawn,) = front.bridge_sections(BUILT._structure), plan.plans(BUILT._structure)
    assert faults == [[], []]
    assert "left side is carried by beams 1 to 3" in section.caption and "Named loads are in red" in drawn.caption


@pytest.mark.slow
def test_a_row_of_an_inventory_rates_as_its_file_and_names_the_beam(tmp_path, calc):
    row = dict(zip(template.columns(), template.row_of(BUILT._source.toml())))
    row |= {"beams[1].numbers": "5-6", "beams[1].beam.section": "CB27-36", "beams[1].strands.layers": "14, 2; 4, 4"}
    row |= {"line_loads": "Water main, 110 plf, DW, 8-9, on = bare", "Beams": 9}
    row = {heading: cell for heading, cell in row.items() if not heading.startswith("line_loads ")}
    with (table := tmp_path / "bridges.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([row, row.values()])
    assert adbox("batch", table, "-j", 1, "-o", tmp_path / "out.json").status == 0
    (found,) = json.loads((tmp_path / "out.json").read_text("utf-8"))["bridges"]
    assert [r["rf"] for r in found["ratings"]] == pytest.approx([r.rf for r in calc.ratings], rel=5e-4)
    assert {(r["beam"], *r["beam_numbers"]) for r in found["ratings"]} == {("exterior", 1)}
    assert (
        adbox("screen", table, "--vehicle", "PL65T", "--permit", "routine", "-j", 1, "-o", tmp_path / "out.csv").status
        == 0
    )
    (crossing,) = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert crossing["beam_numbers"] == "1"
