"""Each number among the judgments is the rating of the file with that change."""

import pytest

import adbox_calc as ab
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Notice, as_plain
from adbox_calc.units import kip_ft
from tests.support.bridges import sample

LOOSE = {"distribution": {"connection": "loose"}}
OTHER_WAYS = {
    "Beams": LOOSE,
    "Deck": {"wearing_depth": "1 in"},
    "Service III": {"service_load_factor": 1},
    "Deck shrinkage": {"deck_shrinkage_stress": True},
    "Steel at the bearing": {"bearing_rating": True},
    "Shear strain": {"converged_strain": False},
    "Flexure": {"strain_compatibility": True},
}


def rows(bridge):
    table, *_ = ab.calculate(bridge).judgments.blocks
    return {as_plain(row[0]): [as_plain(cell) for cell in row[1:]] for row in table.rows}


def least_factors(bridge):
    ratings = ab.calculate(bridge).ratings
    levels = ("inventory", "operating", "legal", "permit")
    least = [min((r for r in ratings if r.level == level), key=lambda r: r.rf) for level in levels]
    return [text.rating(r.rf) + ("" if r.holds else " void") for r in least]


def two_spans():
    """Damaged, with an exterior beam of its own and an override."""
    spans = [{"name": "West"}, {"name": "East", "loads": {"surfacing_thickness": "3.25 in"}}]
    lost = {"lost_strands": [{"layer": 1, "count": 3, "start": 20, "end": 26.4, "beam": "exterior"}]}
    bridge = sample(
        15,
        "aashto",
        rating={"beam": "both"},
        damage=lost,
        spans=spans,
        exterior={"loads": {"utilities": "0.037 kip/ft"}},
    )
    return bridge.override(M_n=1900 * kip_ft, beam="interior", span="East", reason="load test")


@pytest.mark.slow
@pytest.mark.parametrize("make", [lambda: sample(15, "aashto"), two_spans])
def test_each_row_is_the_rating_of_the_changed_file(make):
    bridge = make()
    found = rows(bridge)
    assert list(found) == ["As rated", *OTHER_WAYS]
    for subject, change in {"As rated": {}, **OTHER_WAYS}.items():
        assert found[subject][2:6] == least_factors(bridge.replace(**change)), subject
    assert found["Beams"][2:6] != found["As rated"][2:6]


def test_a_file_that_takes_every_other_way_is_priced_back():
    bridge = sample(15, "aashto", **{key: value for change in OTHER_WAYS.values() for key, value in change.items()})
    found, usual = rows(bridge), rows(sample(15, "aashto"))
    assert all(found[subject][:2] == usual[subject][1::-1] for subject in OTHER_WAYS)
    assert found["Beams"][2:6] == least_factors(bridge.replace(connection="unit"))
    assert found["Deck"][2:6] == least_factors(bridge.replace(wearing_depth=0))


def test_a_judgment_of_one_span_is_taken_the_other_way_too():
    found = rows(sample(15, spans=[{"name": "West"}, {"name": "East", **LOOSE}]))
    assert found["Beams"][:6] == ["some acting as a unit", "loosely tied", *least_factors(sample(15, **LOOSE))]


def test_judgments_that_play_no_part_are_left_out():
    bridge = sample(15, "adbox", deck=None, section="B27-48", service=[], distribution={"moment": 0.31})
    assert list(rows(bridge)) == ["As rated", "Shear strain", "Flexure"]


def test_a_way_that_cannot_be_rated_says_why():
    table, *notes = ab.calculate(sample(15, tensile_strength="300 ksi", design_lanes=7)).judgments.blocks
    assert [row[0] for row in table.rows if row[-1] == "not rated"] == ["Beams", "Flexure"]
    assert "7 design lanes" in notes[0].text and "300 ksi has no published curve" in notes[1].text


def test_only_a_judgment_that_changes_the_posting_is_on_the_cover():
    def on_cover(bridge):
        notices = [block for block in ab.calculate(bridge).cover.blocks if isinstance(block, Notice)]
        return [line for notice in notices if notice.title.startswith("Judgments") for line in notice.items]

    assert on_cover(sample(15, "adbox")) == []
    bridge = sample(15, "adbox", surfacing_thickness="26 in")
    before, after = (ab.calculate(one).to_json()["posting"] for one in (bridge, bridge.replace(**LOOSE)))
    assert before["status"] != after["status"] == "post"
    least = min(after["vehicles"], key=lambda vehicle: vehicle["rf"])
    assert on_cover(bridge)[0] == f"Beams loosely tied: posting, with {least['vehicle']} at {least['rf']:.3f}."
