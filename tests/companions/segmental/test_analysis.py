"""Live load effects from the spans and axles, held to hand calculations and to a table of the same."""

import pytest
from pytest import approx

from adbox_calc.companions import segmental
from adbox_calc.notation.blocks import Figure, Table, as_plain
from tests.companions.segmental.girders import FOLDER, FORCES, STARTER, Girder, chapters, check
from tests.support.readback import check_book

MOMENT, SHEAR = "moment (kip-ft)", "shear (kip)"
CRANE = {"name": "Crane", "loads": [41.3, 27.9], "spacings": [11.5]}
FLEXURE = "longitudinal flexure"


def at(section, *vehicles, **geometry):
    girder = Girder(STARTER, section).set("girder", **geometry)
    girder.file["vehicles"] = list(vehicles)
    return girder


def effects(girder, load, column, lanes=1):
    """In kip and foot."""
    (found,) = girder.calculate()._outcome.girder.effects.values()
    return [row.values[column] / (1 if column == "shear" else 12) for row in found.of(load, column, lanes)]


def test_a_permit_on_a_simple_span_is_rated_as_by_hand():
    girder = at("Span 1", CRANE | {"permit": "single-trip-escorted", "impact": 10}, spans=[131.5])
    calc = girder.at(positive_moment_resistance=45000).calculate()
    M = 48 / 131.5 * (41.3 * 83.5 + 27.9 * 72)
    dead = 1.25 * 9400 + 1.5 * 990 + 1900 + 0.5 * 630
    assert check(calc.to_json(), "Crane alone", FLEXURE)["rf"] == approx((0.9 * 45000 - dead) / (1.15 * 1.1 * M))
    rating = calc.rating("Crane")
    assert (rating.level, rating.tons) == ("permit", approx(rating.rf * 34.6))
    assert rating.details["not_given"] == []


def test_two_equal_spans_meet_the_closed_forms():
    girder = at("Pier 2", {"name": "Axle", "loads": [37]}, spans=[120, 120])
    assert effects(girder, "HL-93 lane", "moment") == approx([0, -0.64 * 120**2 / 8])
    assert min(effects(girder, "Axle", "moment")) == approx(-37 * 120 / (6 * 3**0.5), rel=5e-4)


def test_a_deeper_pier_draws_moment():
    haunch = [{"at": x, "inertia": I} for x, I in ((0, 900), (120, 4000), (195, 900), (270, 4000), (390, 900))]
    even, haunched = (min(effects(at("Pier 2", **keys), "HL-93 lane", "moment")) for keys in ({}, {"inertias": haunch}))
    assert 1.05 < haunched / even < 1.4


def test_torsion_is_the_shear_of_a_simple_span_times_the_lever_arms():
    girder = at("Beside pier 2", roadway_offset=1.5)
    V = (32 * 142 + 32 * 128 + 8 * 114) / 150
    found = [effects(girder, "HL-93 truck", "torsion", lanes)[0] for lanes in (1, 2, 3)]
    assert found == approx([V * 16.5, V * (16.5 + 4.5), V * (16.5 + 4.5 - 7.5)])


def test_a_long_span_adds_the_light_lane_to_a_permit():
    girder = at("Span 1", CRANE | {"crossings": ["alone"]}, spans=[210]).at(positive_moment_resistance=45000)
    M = 1.33 * 48 / 210 * (41.3 * 162 + 27.9 * 150.5) + 0.2 * 48 * 162 / 2
    assert girder.rf("Crane alone", FLEXURE) == approx((0.9 * 45000 - 15450) / (1.15 * M))


def test_a_table_of_the_same_effects_rates_the_same():
    vehicles = CRANE, {"name": "Type 3-3", "level": "legal"}
    own, given = at("Pier 2", *vehicles).calculate(), at("Pier 2", {"name": "Crane", "level": "permit"}, vehicles[1])
    for row in own._outcome.girder.effects["Pier 2"].rows:
        if row.analyzed:
            given.add(row.load, {MOMENT: row.values["moment"] / 12})
    given.file["vehicles"][0]["crossings"] = ["mixed"]
    assert not [words for words in given.calculate().warnings if "analysis" in words]
    del given.file["girder"]
    given.at(span_over_200_ft=False, span_type="end or hinged")
    for ours, theirs in zip(own.ratings, given.calculate().ratings, strict=True):
        assert [one.rf for one in ours.checks] == approx([one.rf for one in theirs.checks])


def test_an_effect_of_the_table_is_used_and_compared():
    girder = at("Span 1").add("HL-93 lane", {MOMENT: 500}).add("HL-93 lane", {MOMENT: -210})
    assert effects(girder, "HL-93 lane", "moment") == approx([500, -210])
    assert "HL-93 lane: the table's moment at 48.00 ft is 500 kip-ft, where this program's" in girder.warnings()
    weak_side = at("Span 1").add("HL-93 lane", {MOMENT: 945}).add("HL-93 lane", {MOMENT: -250})
    assert "the table's moment at 48.00 ft is -250 kip-ft" in weak_side.warnings()
    tables = [block for block in girder.calculate().inputs.blocks if isinstance(block, Table)]
    assert [row[3] for row in tables[-1].rows] == ["500 kip-ft", "-210 kip-ft"]


def test_the_two_su4_are_kept_apart():
    assert at("Span 1", {"name": "AASHTO SU4", "level": "legal"}).calculate()._outcome.ratings[-1].traffic.weight == 54
    assert "is not AASHTO's SU4" in Girder(FORCES, "Midspan").warnings()


def without_geometry():
    girder = Girder(FORCES, "Midspan")
    girder.file["vehicles"].append(CRANE)
    return girder


REFUSED = [
    (without_geometry, '"Crane" is given by its axles, but this file takes its live loads from'),
    (lambda: at("Span 1", {"name": "SU4", "level": "legal"}), "has no row in starter.csv. Florida's SU4"),
    (lambda: at("Span 1", CRANE | {"name": "su 4"}), "could be taken for another truck"),
    (lambda: at("Span 1", {"name": "FL SU4", "loads": [12, 8, 17, 17], "spacings": [10, 4, 4]}), "another truck"),
    (lambda: at("Span 1", {"name": "AASHTO SU4", "level": "legal", "weight": 70}), "weigh 54 kip"),
    (lambda: at("Span 1", CRANE | {"name": "SU7"}), "is a standard truck"),
    (lambda: at("Span 1", {"name": "C5", "level": "legal"}), "or its loads and spacings"),
    (lambda: at("Span 1", {"name": "Type 3"}), "level: is missing"),
    (lambda: at("Span 1", CRANE | {"spacings": [4, 4]}), "spacings: has 2 entries"),
    (lambda: at("Span 1").at(location=None), "location: is missing"),
    (lambda: at("Span 1").at(location=391), "is beyond the girder"),
    (lambda: at("Span 1").at(span_type="interior"), 'the span at 48 ft is "end or hinged"'),
    (lambda: at("Span 1").at(span_over_200_ft=True), "contradicts girder.spans"),
    (lambda: at("Span 1", inertias=[{"at": 0, "inertia": 9}, {"at": 99, "inertia": 9}]), "from 0 to 390 ft"),
    (lambda: at("Span 1").change("DW", {MOMENT: -990}), "sagging as positive"),
    (lambda: at("Span 1").change("DC", {"top stress (ksf)": 9}), "the analysis gives only forces"),
    (lambda: at("Beside pier 2").at(location=120), "is on a pier"),
    (lambda: at("Beside pier 2").change("DC", {SHEAR: -864}), "positive just right of a support"),
]


@pytest.mark.parametrize(("make", "words"), REFUSED, ids=[words[:40] for _, words in REFUSED])
def test_refused(make, words):
    assert words in make().refusal()


def widened(girder, **spare):
    wide = {"section": girder.rows[0]["section"], **spare}
    for row in girder.rows:
        side = "" if row["load"] not in ("TU", "TG") else " min" if row[MOMENT].startswith("-") else " max"
        wide[f"{row['load']} moment{side} (kip-ft)"] = row[MOMENT]
        wide[f"Axial {row['load']}{side} (kip)"] = row["axial (kip)"]
    girder.rows = [wide]
    return girder


def test_a_wide_table_rates_as_a_long_one_and_spare_columns_are_named():
    long = at("Span 1").change("DC", {"Element": 17, "moment y (kip-ft)": 3}).calculate()
    wide = widened(at("Span 1"), Node=41).calculate()
    assert wide.to_json()["ratings"] == long.to_json()["ratings"] == at("Span 1").calculate().to_json()["ratings"]
    assert 'spare columns were not read: H "Element", I "moment y".' in long.warnings[0]
    assert 'spare columns were not read: B "Node".' in wide.warnings[0]
    assert "is not a known heading" in widened(at("Span 1"), **{"HL-93 lane momnet (kip-ft)": 5}).refusal()
    assert "moment of DC in two columns" in widened(at("Span 1"), **{"moment DC (kip-ft)": 5}).refusal()


@pytest.mark.slow
def test_the_starter_is_complete_and_its_book_reads_back():
    calc = segmental.calculate(FOLDER / "starter.toml")
    assert calc.warnings == () and all(rating.details["complete"] for rating in calc.ratings)
    blocks = chapters(calc)
    check_book(blocks)
    assert sum(isinstance(block, Figure) and "Influence line" in as_plain(block.caption) for block in blocks) == 4
    assert check_book(at("Pier 2", CRANE).calculate().work("Crane", effect=FLEXURE).blocks)
