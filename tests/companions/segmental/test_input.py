"""The file and its tables: what is read, and what is refused."""

import io
import json

import openpyxl
import pytest
from pytest import approx

from adbox_calc.companions import segmental
from tests.companions.segmental.girders import FORCES, PUBLISHED, Girder
from tests.support.commands import adbox

MOMENT, TORSION = "moment (kip-ft)", "torsion (kip-ft)"
TYPE_3_3 = "Type 3-3 legal", "longitudinal flexure"


def end_span():
    return Girder(PUBLISHED, "C.4")


def pier():
    return Girder(FORCES, "Near pier")


def slab():
    return Girder(FORCES, "Slab centre")


def headed(girder, old, new):
    girder.rows = [{new if name == old else name: cell for name, cell in row.items()} for row in girder.rows]
    return girder


def with_vehicle(girder, **vehicle):
    girder.file["vehicles"].append(vehicle)
    return girder


def twice(girder):
    girder.file["sections"].append({"name": "c.4"})
    return girder


REFUSED = [
    (lambda: end_span().change("DW", {MOMENT: "52b"}), 'row 3, column F (moment): "52b" is not a moment'),
    (lambda: end_span().change("DW", {MOMENT: "nan"}), "row 3, column F (moment)"),
    (lambda: end_span().change("DW", {MOMENT: "5 ksi"}), "is not a moment"),
    (lambda: end_span().change("DW", {MOMENT: ""}), "row 3: has no force effect"),
    (lambda: end_span().change("DW", {"section": ""}), "row 3: has no section"),
    (lambda: end_span().change("DW", {"section": "C.44"}), "Did you mean C.4?"),
    (lambda: end_span().change("Type 3-3", {"load": "Type 33x"}), "Did you mean Type 3-3?"),
    (lambda: end_span().drop("DW", "CR"), "needs the moment of DW, CR. A blank is not taken as zero"),
    (lambda: end_span().at(without=None), "needs the moment of FR"),
    (lambda: end_span().at(without=["FR", "CR"]), "gives CR, but the section is said to be without it"),
    (lambda: end_span().add("DC", {MOMENT: 1}), "row 8: gives the moment of DC again, after row 2"),
    (lambda: end_span().add("permanent", {MOMENT: 1}), "which is part of permanent in row 8"),
    (lambda: end_span().add("Type 3-3", {MOMENT: 9, "lanes": 2}), "the effects of one lane"),
    (lambda: end_span().add("Type 3-3", {MOMENT: -9}), "negative_moment_resistance: is missing"),
    (lambda: end_span().change("DC", {"with impact": "yes"}), "impact on vehicles only"),
    (lambda: end_span().at(span_over_200_ft=True), "needs the moment of 0.2 klf lane"),
    (lambda: end_span().at(span_over_200_ft=None), "span_over_200_ft: is missing"),
    (lambda: end_span().at(checks=None), "the shear check needs the shear of DC"),
    (lambda: end_span().at(levels=["permit"]), "nothing can be rated"),
    (lambda: end_span().at(phi_flexur=0.9), "Did you mean phi_flexure?"),
    (lambda: end_span().at(span_type="determinate", tendons_per_web=1), "1 is too few for Table 7.2"),
    (lambda: end_span().at(flexure_system_factor=1.2), "override_reason: is missing"),
    (lambda: end_span().set("lanes", roadway_width=40), "both of design and roadway_width"),
    (
        lambda: headed(end_span(), MOMENT, "momnet (kip-ft)"),
        'column F: "momnet" is not a known heading. Did you mean moment?',
    ),
    (lambda: headed(end_span(), MOMENT, "moment"), "has no unit"),
    (lambda: headed(end_span(), "load", "notes"), "has no column headed load"),
    (lambda: twice(end_span()), "names more than one section"),
    (lambda: with_vehicle(end_span(), name="C5", level="legal"), '"C5" has no row'),
    (lambda: with_vehicle(end_span(), name="dc", level="legal"), "is the name of another load"),
    (lambda: with_vehicle(Girder(PUBLISHED, "C.6"), name="type 33", level="legal"), "has rules of its own"),
    (lambda: Girder(PUBLISHED, "C.6").at(without=["EL", "FR"]), "needs the torsion of DC"),
    (lambda: Girder(PUBLISHED, "C.2").change("P", {"axial (kip)": -48.87}), "compression as positive"),
    (lambda: Girder(PUBLISHED, "C.2").change("DC", {"axial (kip)": ""}), "needs the axial of DC"),
    (lambda: pier().drop("HL-93 lane"), "needs the moment of HL-93 lane"),
    (lambda: pier().change("SU4", {TORSION: ""}), "needs the torsion of SU4 in 1 lane"),
    (lambda: pier().set("lanes", striped=4), "needs the torsion of HL-93 truck in 4 lanes"),
    (lambda: pier().change("SU4", {"axial (kip)": 5}), "has no axial force"),
    (lambda: pier().at(webs=3), "web_share: is missing"),
    (lambda: pier().at(web_share=0.3), "one of 2 webs takes an even share"),
    (lambda: pier().at(lever_arm="10 ft"), "lever_arm: is 120 in. Allowed: less than the height, 108 in"),
    (lambda: pier().at(vertical_tendon_area=1), "vertical_tendon_force: is missing"),
    (lambda: pier().at(joint="type B", sealed_epoxy_joint=True), "Allowed: true at a type A joint"),
    (lambda: slab().add("HL-93 lane", {MOMENT: 1}), "gives HL-93 lane in the slab"),
    (lambda: slab().at(tendon_area=3), "the neutral axis is too deep"),
    (lambda: slab().at(reinforcement="unbonded"), "is for bonded tendons"),
]


@pytest.mark.parametrize(("make", "words"), REFUSED, ids=[words[:40] for _, words in REFUSED])
def test_refused(make, words):
    assert words in make().refusal()


def test_every_bad_cell_is_named_at_once():
    message = end_span().change("DC", {MOMENT: "x"}).change("SH", {"lanes": "0"}).refusal()
    assert "row 2, column F (moment)" in message and "row 6, column C (lanes)" in message


def test_too_few_tendons_are_rated_with_an_override():
    girder = end_span().at(
        span_type="determinate", tendons_per_web=1, flexure_system_factor=0.85, override_reason="A.4"
    )
    assert girder.rf(*TYPE_3_3) == approx((0.9 * 0.85 * 23385 - 9640.75) / (2.55 * 1.35 * 1092 * 1.33))
    assert "flexure_system_factor = 0.85 (A.4)" in girder.warnings()


def test_the_unit_of_a_heading_is_used():
    girder = headed(end_span(), MOMENT, "Moment [kip-in]")
    for row in girder.rows:
        row["Moment [kip-in]"] = 12 * float(row["Moment [kip-in]"])
    assert girder.rf(*TYPE_3_3) == approx(end_span().rf(*TYPE_3_3))


def test_a_column_of_remarks_is_passed_over():
    assert end_span().change("DC", {"Remarks": "stage 41"}).rf(*TYPE_3_3) == end_span().rf(*TYPE_3_3)


def test_a_workbook_gives_the_same_result():
    girder, book, raw = Girder(FORCES), openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Force effects"])
    book.active.append(list(girder.rows[0]))
    for row in girder.rows:
        section, load, *cells = row.values()
        book.active.append([section, load, *(float(cell) if cell else None for cell in cells)])
    book.save(raw)
    girder.file["effects"], girder.tables = "effects.xlsx", {"effects.xlsx": raw.getvalue()}
    assert girder.calculate().to_json() == segmental.calculate(FORCES).to_json()


def many_sections(table):
    girder = end_span().set("every_section", **{k: v for k, v in end_span().file["sections"][0].items() if k != "name"})
    girder.file |= {"sections": [], "section_table": "sections.csv"}
    girder.tables = {"sections.csv": table.encode()}
    girder.rows = [row | {"section": name} for name in ("1-11", "11-1") for row in girder.rows]
    return girder


def test_sections_may_come_from_a_table():
    table = 'name,positive moment resistance (kip-in),without\n1-11,280620,\n11-1,240000,"FR; TU"\n'
    (rated,) = many_sections(table).calculate().to_json()["ratings"]
    live = 2.55 * 1.35 * 1092 * 1.33
    assert {c["section"]: c["rf"] for c in rated["checks"]} == approx(
        {"1-11": 11405.75 / live, "11-1": (18000 - 9640.75) / live}
    )
    assert "sections.csv, row 3, column B (webs)" in many_sections("name,webs\n1-11,2\n11-1,one\n").refusal()


def test_the_command_prints_json_and_refuses_what_does_not_apply(tmp_path):
    ran = adbox("rate", PUBLISHED, "--json")
    result = json.loads(ran.out)
    assert (ran.status, result["format"], result["kind"], len(result["ratings"])) == (0, 1, "segmental", 6)
    assert result["warnings"][0] in ran.err
    assert "Strength I web shear, overridden" in adbox("rate", PUBLISHED).out
    ran = adbox("book", PUBLISHED, "--form", "summary", "-o", tmp_path / "book.pdf")
    assert (ran.status, list(tmp_path.iterdir())) == (2, [])
    assert 'Allowed: "standard", "full"' in ran.err
