"""`adbox batch`: its results, its exit status and its files."""

import json
import os
import signal
import subprocess
import sys
import time

import openpyxl
import pytest

import adbox_calc as ab
from adbox_calc.api import books
from adbox_calc.box_beam.inputs.samples import SAMPLES
from adbox_calc.errors import BookError
from adbox_calc.inventory import batch, excel, rate_all, workers
from adbox_calc.inventory.template import write_template
from adbox_calc.reading.tables import read_table
from tests.inventory.tables import bridge, read, write
from tests.support.commands import adbox
from tests.support.figures import watching_labels


@pytest.fixture
def mixed(tmp_path):
    rows = bridge("007"), bridge("bad", {"geometry.skew (deg)": 99}), bridge("=1+1"), bridge("<r>x</r>")
    return write(tmp_path / "in.csv", *rows)


@pytest.mark.parametrize("method", [None, "aashto"])
def test_a_batch_gives_what_rating_each_file_gives(method):
    found = rate_all("samples", method)
    assert len(found.bridges) == 18
    for rated, name in zip(found.bridges, SAMPLES):
        calc = ab.calculate(ab.load(name, method))
        assert [(f.vehicle, f.level) for f in rated.ratings] == [(r.vehicle, r.level) for r in calc.ratings]
        assert [f.rf for f in rated.ratings] == pytest.approx([r.rf for r in calc.ratings], rel=1e-6)
        if method:
            assert list(rated.warnings) == calc.to_json()["warnings"]


def test_workers_on_a_table_give_the_ratings_of_the_files(tmp_path):
    write_template(tmp_path / "t.xlsx")
    from_table = rate_all(tmp_path / "t.xlsx", "aashto", jobs=2).bridges
    assert [b._replace(source="") for b in from_table] == [
        b._replace(source="") for b in rate_all("samples", "aashto").bridges
    ]


def test_workers_keep_the_order_and_read_only_a_little_ahead():
    numbers = iter(range(10**6))
    results = workers.spread(abs, numbers, jobs=2, chunk=5)
    assert [next(results) for _ in range(100)] == list(range(100))
    results.close()
    assert next(numbers) < 200


def test_a_bad_row_is_reported_and_the_rest_are_rated(mixed, tmp_path):
    status, out, err = adbox("batch", mixed, "-o", tmp_path / "out.csv")
    assert status == 1 and "3 bridges rated" in out and "1 refused" in out
    assert 'row 3 (bad): column I, geometry.skew: "99" is out of range' in err
    rows = read(tmp_path / "out.csv")
    assert list(rows[0])[:4] == ["bridge_id", "vehicle", "level", "rf"]
    assert [row["bridge_id"] for row in rows] == ["007"] * 17 + ["'=1+1"] * 17 + ["<r>x</r>"] * 17


def test_json_and_the_workbook_hold_the_same_ratings_and_keep_text_as_text(mixed, tmp_path):
    for name in ("out.json", "out.xlsx"):
        assert adbox("batch", mixed, "-o", tmp_path / name).status == 1
    record, book = (json.loads((tmp_path / "out.json").read_text()), openpyxl.load_workbook(tmp_path / "out.xlsx"))
    expected = [(b["bridge_id"], r["vehicle"], r["level"], r["rf"]) for b in record["bridges"] for r in b["ratings"]]
    assert [row[:4] for row in book["Ratings"].values][1:] == [(*e[:3], pytest.approx(e[3])) for e in expected]
    assert {cell.data_type for cell in book["Ratings"]["A"]} == {"s"}
    assert [row[1] for row in book["Bridges"].values] == ["posting", "open", "not rated", "open", "open"]
    assert list(book["Refused"].values)[1][:4] == ("bad", "row 3", "I", "geometry.skew")
    assert record["refused"][0]["problems"][0]["column"] == "I"


def test_a_factor_under_one_is_red_and_never_shows_as_one(tmp_path):
    with excel.workbook(tmp_path / "out.xlsx") as book:
        sheet = book.sheet("S", ("rf", "id"), ["rf"])
        for rf in (1, 0.9998, 0.5):
            sheet.add((rf, "a\x01 & _x0041_"))
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A"][1:]
    assert [(cell.number_format, cell.fill.fill_type) for cell in cells] == [
        ("0.000", None),
        ('"0.999"', "solid"),
        ("0.000", "solid"),
    ]
    table = read_table((tmp_path / "out.xlsx").read_bytes(), "out", ["rf"])
    assert next(table.rows()) == (2, ["1", "a\x01 & _x0041_"])


def test_any_text_stays_text_in_a_workbook(tmp_path):
    texts = ["=1+1", "{=A1}", "<r>&</r>", "<r></r>", "http://a.example", "007", "_x0041_\x01", "a\nb"]
    with excel.workbook(tmp_path / "out.xlsx") as book:
        sheet = book.sheet("S", ["id"])
        for text in [*texts, "caf\udce9"]:
            sheet.add([text])
    table = read_table((tmp_path / "out.xlsx").read_bytes(), "out", ["id"])
    assert [cell for _, [cell] in table.rows()] == [*texts, "caf\\udce9"]


def test_a_long_sheet_runs_on(mixed, tmp_path, monkeypatch):
    monkeypatch.setattr(excel, "EXCEL_ROWS", 31)
    rate_all(mixed).save(tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert (book["Ratings"].max_row, book["Ratings 2"].max_row) == (31, 22)


def test_warnings_reach_the_terminal_and_each_kind_of_file(tmp_path):
    path = write(tmp_path / "in.csv", bridge("A", {"geometry.skew (deg)": 35}), bridge("a "), bridge(""))
    for ending in ("csv", "json", "xlsx"):
        output = tmp_path / f"out.{ending}"
        status, _, err = adbox("batch", path, "-o", output)
        kept = (
            str(list(openpyxl.load_workbook(output)["Warnings"].values))
            if ending == "xlsx"
            else output.read_text("utf-8")
        )
        assert status == 0
        for words in ("The skew of 35", "also that of row 2", "has no bridge_id"):
            assert words in err and words in kept


def test_a_folder_with_other_files_in_it(tmp_path):
    text = SAMPLES["sample-15"].read_text("utf-8")
    (tmp_path / "old").mkdir()
    files = {
        "b10.TOML": text.replace('bridge_id = "Sample 15"', ""),
        "b2.toml": text + "\n[[platoons]]\ntrucks = 3\n",
        "broken.toml": "= 1",
        "steel.toml": 'kind = "steel-box"',
        "._b2.toml": "\0",
        "old/b2.toml": text,
    }
    for name, words in files.items():
        (tmp_path / name).write_text(words, "utf-8")
    found = rate_all(tmp_path)
    assert [rated.bridge_id for rated in found.bridges] == ["Sample 15", "b10"]
    assert "[[platoons]] are not rated" in found.bridges[0].warnings[-1]
    assert [refusal.source for refusal in found.refused] == ["broken.toml", "steel.toml"]
    assert '"old"' in found.warnings[0]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["bad.csv", "-o", "out.csv"], "no bridge could be rated"),
        (["in.csv", "-o", "in.csv"], "is an input"),
        (["in.csv", "-o", "out.txt"], ".csv, .json, .xlsx"),
        (["in.csv", "-o", "nowhere/out.csv"], "no folder"),
        (["absent.csv", "-o", "out.csv"], "cannot be read"),
        (["in.csv", "-o", "out.csv", "--method", "asr"], '"aashto", "adbox"'),
        (["in.csv", "-o", "out.csv", "--jobs", "0"], "from 1 to 60"),
        (["in.csv", "-o", "out.csv", "--books", "in.csv"], "cannot be a folder"),
    ],
)
def test_bad_input_changes_no_file(mixed, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "bad.csv", bridge("A", {"geometry.skew": "steep"}))
    (tmp_path / "out.csv").write_text("earlier results")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    status, _, err = adbox("batch", *arguments)
    assert status == 2 and cause in err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_failure_inside_one_rating_does_not_stop_the_rest(mixed, monkeypatch):
    def rate(structure, real=batch.rate, **options):
        return 1 / 0 if structure.common.project.bridge_id == "007" else real(structure, **options)

    monkeypatch.setattr(batch, "rate", rate)
    found = rate_all(mixed)
    assert len(found.bridges) == 2 and "ZeroDivisionError" in found.refused[0].causes[0]


def test_each_rated_bridge_gets_its_book_and_a_failed_book_is_reported(mixed, tmp_path, monkeypatch):
    asked = []

    def write_book(bridge, path, form):
        if bridge.bridge_id == "007":
            raise BookError("no room")
        asked.append((bridge.bridge_id, bridge.method, path.relative_to(tmp_path).as_posix(), form))

    monkeypatch.setattr(books, "write_book", write_book)
    options = "--books", tmp_path / "books", "--form", "summary", "--method", "aashto", "-j", 1
    _, out, err = adbox("batch", mixed, "-o", tmp_path / "out.csv", *options)
    assert asked == [
        ("=1+1", "aashto", "books/1-1.pdf", "summary"),
        ("<r>x</r>", "aashto", "books/r-x-r.pdf", "summary"),
    ]
    assert "Wrote 2 books" in out and "(007): Its book was not written: no room" in err


@pytest.mark.skipif(sys.platform == "win32", reason="sends Ctrl-C to a process group")
def test_ctrl_c_leaves_no_file_and_no_traceback(tmp_path):
    path = write(tmp_path / "in.csv", *(bridge(f"B{n}") for n in range(3000)))
    command = [sys.executable, "-m", "adbox_calc", "batch", path, "-o", tmp_path / "out.csv", "-j", "2"]
    with subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not list(tmp_path.glob(".*.part")):
            time.sleep(0.01)
        time.sleep(0.2)  # into the start of the workers, where they are most exposed
        os.killpg(process.pid, signal.SIGINT)
        err = process.communicate()[1]
    assert (process.returncode, err.splitlines()[-1]) == (130, "interrupted")
    assert "Traceback" not in err and list(tmp_path.iterdir()) == [path]


def test_the_results_show_themselves(mixed):
    found = rate_all(mixed)
    html = found._repr_mimebundle_()["text/html"]
    assert "3 bridges rated" in html and "&lt;r&gt;x" in html and "geometry.skew" in html
    with watching_labels() as faults:
        assert "0 of 3 under 1.0" in found.chart().blocks[0].svg
    assert faults == [[]]
