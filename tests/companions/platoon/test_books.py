"""The books, run cell by cell in this process, and the commands."""

import base64
import json

import pytest

from adbox_calc.cli.opening import open_calculation
from adbox_calc.companions.platoon import headways
from adbox_calc.notation.blocks import Marker, Notice, Table, TitleBlock, as_plain
from adbox_calc.publish import notebooks
from tests.companions.books import blocks_of, book_of
from tests.companions.platoon.files import NRL, bridge, girder, source
from tests.support.commands import adbox
from tests.support.figures import watching_labels
from tests.support.readback import check_book, check_equation, undefined_symbols

ODD_NAME = "_$x$ <b>#1 車隊"


@pytest.fixture(autouse=True)
def few_headways(monkeypatch):
    monkeypatch.setattr(headways, "CHARTED", (60.0, 300.0, 600.0))
    monkeypatch.setattr(headways, "TABULATED", (60.0, 600.0))


def words(blocks):
    texts = [cell for b in blocks if isinstance(b, Table) for row in b.rows for cell in row]
    return " ".join(map(as_plain, texts + [item for b in blocks if isinstance(b, Notice) for item in b.items]))


@pytest.mark.parametrize(("example", "changes"), [("C", {}), ("E", {"platoons.1.case": "III"})])
def test_a_girders_book_reads_back(example, changes):
    calc = open_calculation(source(example, changes))
    with watching_labels() as figures:
        blocks = book_of(calc)
    assert len(check_book(blocks)) > 150 and len(figures) > 3 and not any(figures)
    assert ("calc.fatigue" in [cell["source"] for cell in calc._notebook()["cells"]]) == (example == "E")
    assert "SPR-FY22(011)" in str(blocks) and "377.3" in words(blocks)


@pytest.mark.parametrize(
    ("example", "changes"),
    [
        ("D", {"shears.0.live.NRL-5": 200, "moments.1.composite": 50, "deck.initial_strength": None}),
        (
            "D",
            {
                "prestressed.design": "Approx-0.8-No-gains",
                "prestressed.strands.harped": None,
                "prestressed.strands.centroid_height": None,
                "deck.width": 55,
                "platoons.0.impact": 10,
            },
        ),
        ("F", {"deck.width": 60, "moments.2.flange_resistance": 40, "fatigue.loads.1.ranges": [5, 3]}),
    ],
)
def test_the_other_branches_read_back(example, changes):
    calc = girder(example, changes)
    sheets = calc._written[0]
    parts = ("platoons", "section", "distribution", "effects", "prestress", "flexure", "shear", "service", "fatigue")
    assert len(check_book([block for part in parts for block in sheets[part].blocks])) > 100


def test_the_box_beam_notebook_defines_every_symbol_that_its_platoons_use():
    notebook = notebooks.read(notebooks.BUNDLED / "platoon-box-beam.ipynb")
    changes = {"platoons": [NRL | {"name": ODD_NAME, "impact": 20}], "rating.beam": "interior"}
    platoons = bridge(changes)
    with watching_labels() as figures:
        blocks = blocks_of(notebook, platoons=platoons, calc=platoons.calc)
    assert undefined_symbols(blocks) == [] and not any(figures) and ODD_NAME in words(blocks)
    assert "extrapolation" in words(blocks)


def test_the_platoon_working_of_a_damaged_beam_reads_back():
    damage = {"lost_strands": [{"layer": 1, "count": 4, "start": 38, "end": 41}], "failed_shear_keys": "both"}
    platoons = bridge({"damage": damage}, trucks=2, headway=50, truck="Type 3")
    equations = [b for b in platoons.working.blocks if getattr(b, "clause", "").startswith(("Report", "Der", "MBE"))]
    for equation in equations:
        check_equation(equation)
    assert len(equations) > 10


def test_the_bridges_book_gains_the_platoon_chapters_and_hides_no_failure():
    heavy = source("box", {"platoons": [NRL | {"weight_ratio": 2}]})
    calc = open_calculation(heavy)
    cells = [cell["source"].split("\n")[0] for cell in calc._notebook()["cells"]]
    places = [
        cells.index(c) for c in ("platoons.cover", "platoons.summary", "calc.legal", "platoons.working", "# Symbols")
    ]
    assert places == sorted(places) and "calc.cover" not in cells
    blocks = blocks_of(open_calculation(heavy, form="summary")._notebook(), platoons=calc, calc=calc.calc)
    end = blocks.index(Marker("signatures"))
    assert "P may not cross" in words(blocks[:end]) and all("FAILS" in words(b) for b in (blocks[:end], blocks[end:]))
    (title,) = (block for block in blocks if isinstance(block, TitleBlock))
    stored = json.loads(base64.b64decode(title.attachments["results.json"]))["result"]
    assert stored["platoons"][0]["rf"] == pytest.approx(calc.to_json()["platoons"][0]["rf"])


def test_rate_prints_the_same_json_each_time(tmp_path):
    (path := tmp_path / "c.toml").write_text(source("C").text)
    first, second = (adbox("rate", path, "--json") for _ in range(2))
    result = json.loads(first.out)
    assert first == second and (result["format"], result["kind"], len(result["warnings"])) == (1, "platoon", 2)
    assert [(r["vehicle"], r["level"]) for r in result["ratings"]][1:] == [("HL-93", "operating"), ("NRL-5", "permit")]


def test_the_commands():
    assert "1.607" in adbox("rate", "platoon-example-f").out
    ran = adbox("rate", "platoon-example-box-beam", "--method", "adbox")
    assert "published AD-BOX" in ran.out and "Heavy alone" in ran.out and "extrapolation" in ran.err


@pytest.mark.parametrize(("example", "form"), [("platoon-example-d", "summary"), ("platoon-example-box-beam", "short")])
def test_a_form_that_the_book_does_not_have_is_refused(example, form, tmp_path):
    ran = adbox("book", example, "--form", form, "-o", tmp_path / "out.pdf")
    assert ran.status == 2 and f'--form: "{form}"' in ran.err and not list(tmp_path.iterdir())
