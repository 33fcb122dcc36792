"""A girder's given load effects, held against statics and against each other."""

from pathlib import Path

import pytest
from pytest import approx

from tests.companions.platoon.files import NRL, factors, girder, refusals

PLATE_GIRDER = str(Path(__file__).parent / "data" / "plate-girder.toml")


def new_warnings(example, changes):
    usual = girder(example).warnings
    return "\n".join(w for w in girder(example, changes).warnings if w not in usual)


@pytest.mark.parametrize(("DC", "DW"), [(82.3, 12.4), (-82.3, -12.4), (-82.3, 12.4), (82.3, -12.4)])
def test_a_dead_load_shear_adds_whatever_its_sign(DC, DW):
    calc = girder(PLATE_GIRDER, {"shears.0.components": DC, "shears.0.surfacing": DW})
    assert calc.ratings[2].rf == approx(0.812, abs=5e-4)
    assert "P0 may not cross" in calc.warnings[0]
    assert any("shear at right bearing is negative" in w for w in calc.warnings) == (min(DC, DW) < 0)
    assert calc.shear.blocks


@pytest.mark.parametrize(("example", "shear"), [("C", -126.0), ("D", -49.15)])
def test_so_does_that_of_a_prestressed_girder(example, shear):
    flipped, section = girder(example, {"shears.1.components": shear}), "change of stirrups"
    assert factors(flipped, "shear", section) == factors(girder(example), "shear", section)


@pytest.mark.parametrize(
    ("example", "changes", "key", "words"),
    [
        ("F", {"platoons.0.weight_ratio": 3}, "moments[1].live", "not multiplied by weight_ratio"),
        ("D", {"platoons.0.weight_ratio": 2}, "moments[1].live", "not multiplied by weight_ratio"),
        ("E", {"platoons.1.weight_ratio": 1.6}, "shears[1].live", "gives NRL-50 57 kip"),
        ("F", {"platoons.0.case": "II", "platoons.0.crossings_per_day": 1}, "moments[1].live", "its axles"),
        ("C", {"deck.width": "132 in", "layout.spacing": "8 ft"}, "deck.width", "the girders, 96 in"),
        ("F", {"deck.width": 120}, "deck.width", "the girders, 118 in"),
        ("C", {"deck.thickness_for_distribution": 12}, "deck.thickness_for_distribution", "too great"),
        ("C", {"prestressed.inertia": 4588930}, "prestressed.inertia", "does not suit"),
        ("F", {"moments.2.noncomposite": 933.7}, "moments[3].noncomposite", "opposes the live load"),
        ("F", {"moments.1.noncomposite": -648.9}, "moments[2].noncomposite", "opposes the live load"),
        ("C", {"shears.1.components_moment": -1078.3}, "shears[2].components_moment", "is negative"),
        (PLATE_GIRDER, {"moments.0.noncomposite": 187.6}, "moments[1].noncomposite", "weigh enough"),
        (PLATE_GIRDER, {"moments.0.resistance": 20000}, "moments[1].resistance", "more than the section"),
        ("E", {"shears.1.stiffener_spacing": 4}, "shears[2].stiffener_spacing", 'Did you mean "4 ft"'),
    ],
)
def test_refused(example, changes, key, words):
    assert words in refusals(girder, example, changes)[key]


OWN_TRUCK = {name: value for name, value in NRL.items() if name != "truck"}


@pytest.mark.parametrize(
    ("example", "changes", "words"),
    [
        ("F", {"platoons.0.weight_ratio": 1.1}, "not multiplied by its weight_ratio of 1.1"),
        ("F", {"platoons.0.impact": 10}, "include its impact of 10 %"),
        ("F", {"moments.1.noncomposite": 64.9}, "the girder and deck weigh enough"),
        ("F", {"moments.0.noncomposite": -600}, "At end span the noncomposite moment opposes"),
        ("F", {"shears.1.components": 6.7}, "shear of the components at pier, 6.7 kip, is less"),
        ("F", {"shears.1.live": {"HL-93": 57, "NRL-5": 54}}, "given for HL-93 at pier is 57 kip"),
        ("F", {"fatigue.loads.1.moments": [445, -38]}, "given for NRL-5 in fatigue"),
        ("D", {"moments.1.live.HL-93": -800}, "HL-93 at 0.00 ft is 800 kip-ft, where this program's analysis"),
        ("D", {"shears.1.live.NRL-5": 50}, "where this program's analysis gives 62.4"),
        ("D", {"moments.1.composite": 74.7}, "At pier the composite moment opposes"),
        ("D", {"shears.1.components_moment": -1101.6}, "moment at change of stirrups opposes"),
        ("C", {"shears.0.components": 65}, "the moment at midspan implies 130.7 kip"),
        (PLATE_GIRDER, {"shears.0.surfacing": 0}, "wearing surface at right bearing is 0 kip"),
        (PLATE_GIRDER, {"platoons": [OWN_TRUCK | {"loads": [17, 17], "spacings": [50]}]}, "50 ft apart"),
    ],
)
def test_warned_of(example, changes, words):
    assert words in new_warnings(example, changes)


def test_a_short_platoon_may_hog_a_long_girder_much_less_than_hl_93_does():
    # Two spans of 200 ft, from influence lines: HL-93 has two trucks at the pier, and the platoon no more.
    sagging, hogging = {"HL-93": 3650, "NRL-5": 2330}, {"HL-93": -3710, "NRL-5": -1270}
    changes = {"layout.span": 200, "platoons.0.trucks": 2, "shears": None, "fatigue": None}
    changes |= {"moments.0.live": sagging, "moments.1.live": sagging, "moments.2.live": hogging}
    assert not [w for w in girder("F", changes).warnings if "given for" in w]


@pytest.mark.parametrize("example", "CDEF")
def test_the_published_effects_raise_no_doubt(example):
    doubts = ("given for", "weigh", "opposes", "implies", "negative.")
    assert not [w for w in girder(example).warnings if any(words in w for words in doubts)]
