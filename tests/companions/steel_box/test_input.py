"""Bad files and tables are refused in words that name the fault."""

import io
import json
import re

import openpyxl
import pytest

from adbox_calc.errors import InputError
from tests.companions.steel_box.examples import CONTINUOUS, SIMPLE, TABLE, TABULATED, continuous, rated, simple
from tests.support.commands import adbox

TEXT = TABLE.read_text("utf-8")
HEADER, *ROWS = TEXT.splitlines()


def flange(**keys):
    return {"box__bottom_flanges": [{"until": 100, "thickness": 0.5, **keys}]}


def table(rows, header=HEADER):
    return "\n".join([header, *rows, ""])


def scaled(factors, loads=("DC1", "DC2", "DW")):
    """The table with these loads' four effects multiplied."""

    def row(load, span, x, *cells):
        by = factors if load in loads else (1, 1, 1, 1)
        return ",".join([load, span, x, *(cell and f"{float(cell) * k:.3f}" for cell, k in zip(cells, by))])

    return table(row(*line.split(",")) for line in ROWS)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (
            flange(stiffeners=2, k=5.237),
            "bottom_flanges[1].k: 5.237 is out of range. Allowed: a number over 0, up to 4",
        ),
        (flange(stiffeners=2), "has stiffeners = 2 with no stiffness"),
        (flange(stiffeners=2, k=4, stiffener_inertia=9), "Allowed: one of stiffener_inertia and k"),
        (flange(k=4), "Allowed: neither without stiffeners"),
        (flange(stiffeners=6, k=4), "stiffeners: 6 is out of range"),
        (flange(until=90), "90 ft is not the end of the girder. Allowed: 100 ft"),
        (
            {"box__webs": [{"until": x, "thickness": 0.5} for x in (60, 30, 100)]},
            "webs[2].until: 30 ft is out of order",
        ),
        ({"box__yield_strength": 50000}, 'did you mean "50000 psi"'),
        ({"box__web_slope": 14}, "box.web_slope: 14 is out of range"),
        ({"box__width_between_webs": 21.5}, "21.5 in does not suit a plate 66 in wide"),
        ({"box__width_between_webs": 67}, "67 in does not suit a plate 66 in wide"),
        ({"geometry__boxes": 1}, "geometry.boxes: 1 is out of range"),
        ({"loads": None}, "loads: is missing"),
        ({"loads__composite": None}, "loads.composite: is missing"),
        ({"deck__effective_width": 20}, "20 ft is more than the deck on one box"),
        ({"deck__tributary_width": 5}, "5 ft is narrower than the box"),
        ({"deck__reinforcement": [{"until": 100, "area": 9, "depth": 8}]}, "8 in is below the deck"),
        ({"deck__thicknes": 8}, "Did you mean thickness?"),
        ({"rating__vehicles": ["HL-93"]}, 'rating.vehicles[1]: "HL-93" is not known'),
        ({"rating__vehicles": []}, "rating.vehicles: is empty"),
        ({"vehicles": [{"name": "hs20 LANE", "loads": [9]}]}, '"hs20 LANE" is taken'),
        ({"vehicles": [{"name": "Rig", "loads": [9, 9]}]}, "spacings: has 0 entries. Allowed: 1"),
        ({"vehicles": [{"name": "Rig", "loads": [9, 9], "positions": [9, 2]}]}, "positions[2]: 2 ft is out of order"),
        ({"assumed": [{"inputs": ["deck.thicknes"], "basis": "Guess."}]}, "Did you mean deck.thickness?"),
    ],
)
def test_a_bad_file(changes, words):
    with pytest.raises(InputError, match=re.escape(words)):
        simple(**changes)


def test_every_problem_is_named_at_once():
    with pytest.raises(InputError) as error:
        simple(geometry__boxes=0, deck__haunch="3 kip", **flange(k=4))
    assert [p.key for p in error.value.problems] == ["geometry.boxes", "deck.haunch", "box.bottom_flanges[1]"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (TEXT.replace("553.97", "55x.97", 1), 'row 3, column D (M_max): "55x.97'),
        (TEXT.replace("553.97", "", 1), "row 3, column D (M_max): is empty"),
        (TEXT.replace("553.97,", "553.97,1", 1), "row 3, column E (M_min): 1 kip-ft is a second value"),
        (TEXT.replace("M_min", "M_mn"), "column M_min: is missing. Allowed: the columns load, span, x"),
        (TEXT.replace("M_max (kip-ft)", "M_max (kip)"), "is not a moment"),
        (TEXT.replace("DC1,1,9.2", "DC1,4,9.2"), "row 3, column B (span)"),
        (TEXT.replace("DC1,1,9.2", "DC1,1,101.2"), "101.2 ft is beyond span 1"),
        (TEXT.replace("DC1,1,9.2", "DC1,1,0"), "DC1 at 0 ft in span 1 repeats row 2"),
        (TEXT.replace("Type 3-3", "SU7"), "must also be in rating.vehicles"),
        (table([*ROWS[:-1], "Type 3-3,3,92,0,,5,-50"]), "(M_min): is empty"),
        (table([*ROWS[:-1], "Type 3-3,3,92,0,0,5,50"]), "50 kip is over V_max"),
        (table(ROWS[:-2]), "load HS20 lane: has no row at 82.8 ft in span 3, 92 ft in span 3"),
        (table(row for row in ROWS if not row.startswith("DW")), "load DW: has no rows"),
        (table(row for row in ROWS if not row.startswith("HS20 lane")), "load HS20 lane: has no rows"),
        (table(row for row in ROWS if ",2,92," not in row), "span 2: lacks a support"),
        (table(row for row in ROWS if not re.search(r",2,(36.8|46),", row)), "no row between 27.6 ft and 55.2"),
        (scaled((-1, -1, 1, 1)), "has no negative dead load moment at a pier"),
        (scaled((1, 1, -1, -1)), "does not fall along span 1"),
        (scaled((1, 0, 1, 1), ["Type 3"]), "load Type 3: has no negative M_min"),
        ("", "is empty"),
    ],
    ids=lambda value: value if 0 < len(value) < 80 else "",
)
def test_a_bad_table(text, words):
    with pytest.raises(InputError, match=re.escape(words)) as error:
        continuous(text)
    assert error.value.source == TABLE.name


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (scaled((0.5,) * 4), "dead load of a whole box, not of one web"),
        (scaled((0.5,) * 4, ["HS20 lane"]), "must hold this vehicle in one whole lane"),
        (scaled((1 / 12, 1 / 12, 1, 1)), "moments do not follow from the shears"),
        (table(row for row in ROWS if ",2,46," not in row), "Span 2: rows are up to 18.4 ft apart"),
    ],
    ids=("one web", "one wheel line", "units", "gap"),
)
def test_a_doubtful_table_is_rated_with_a_warning(text, words):
    assert any(words in warning for warning in continuous(text).warnings)


def test_a_workbook_in_another_order_gives_the_same_ratings():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Load effects"])
    book.active.append([*HEADER.split(",")[::-1], "Remark"])
    for load, *cells in (row.split(",") for row in ROWS[::-1]):
        book.active.append([*(float(cell) if cell else None for cell in cells[::-1]), load.lower(), "ok"])
    book.save(saved)
    calc = continuous(saved.getvalue())
    assert (calc.ratings, calc.warnings) == (rated(TABULATED).ratings, ())


@pytest.mark.parametrize(("cell", "words"), [("12.5", "the numbers in column H"), ("both", 'column H, "Other"')])
def test_a_column_that_is_not_read_is_named(cell, words):
    text = "\n".join([f"{HEADER},Other", *(f"{row},{cell}" for row in ROWS)])
    assert any(words in warning for warning in continuous(text).warnings)


def test_the_json_result():
    ran = adbox("rate", CONTINUOUS, "--json")
    result = json.loads(ran.out)
    assert (ran.status, result["format"], result["kind"]) == (0, 1, "steel-box")
    assert [(r["vehicle"], r["level"]) for r in result["ratings"][:2]] == [("HS20", "inventory"), ("HS20", "operating")]
    for rating in result["ratings"]:
        assert rating["rf"] == rating["governing"]["rf"] == min(one["rf"] for one in rating["checks"])
    assert "deck" in result["assumed"]
    assert result["warnings"][0] in ran.err


def test_the_commands_name_what_they_refuse(tmp_path):
    assert re.search(r"Crane +1\.132 +64\.5", adbox("rate", SIMPLE).out)
    ran = adbox("book", CONTINUOUS, "--form", "full", "-o", tmp_path / "book.pdf")
    assert (ran.status, list(tmp_path.iterdir())) == (2, [])
    assert '--form: "full" is not known. Allowed: "standard"' in ran.err
    (alone := tmp_path / "bridge.toml").write_bytes(TABLE.with_suffix(".toml").read_bytes())
    ran = adbox("rate", alone)
    assert (ran.status, TABLE.name in ran.err) == (2, True)
