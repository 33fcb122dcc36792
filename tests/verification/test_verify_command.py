import pytest

import adbox_calc as ab
from adbox_calc.publish import notebooks
from adbox_calc.verification import results as results_module
from tests.support.commands import adbox


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    """An empty folder, and an exporter that starts no kernel: it returns the notebook's first cell."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(notebooks, "export", lambda notebook: notebook.cells[0].source.encode())
    return tmp_path


@pytest.fixture
def rated_once(results, monkeypatch):
    monkeypatch.setattr(results_module, "Results", lambda: results)


@pytest.mark.parametrize(
    ("has_reports", "arguments", "written"),
    [(False, [], "verification.pdf"), (True, [], "reports/verification.pdf"), (True, ["-o", "v.pdf"], "v.pdf")],
)
def test_where_the_report_goes(here, rated_once, has_reports, arguments, written):
    if has_reports:
        (here / "reports").mkdir()
    ran = adbox("verify", *arguments)
    assert (ran.status, ran.err) == (0, "")
    assert "All 306 rating factors are within their tolerance." in ran.out
    assert [path for path in here.rglob("*") if path.is_file()] == [here / written]
    assert b"Verification()" in (here / written).read_bytes()


def test_a_miss_exits_with_1_and_still_writes_the_report(here, one_target_off):
    ran = adbox("verify")
    assert ran.status == 1
    assert "2F1" in ran.out and "NOT OK" in ran.out
    assert (here / "verification.pdf").exists()


@pytest.mark.parametrize(("name", "words"), [("v.txt", "ends in .pdf"), ("absent/v.pdf", "no folder absent")])
def test_a_bad_output_is_refused(here, name, words):
    ran = adbox("verify", "-o", name)
    assert (ran.status, ran.out) == (2, "")
    assert words in ran.err
    assert not list(here.iterdir())


def test_a_failed_export_keeps_the_old_report(here, rated_once, monkeypatch):
    def fail(notebook):
        raise ab.BookError("a cell failed")

    monkeypatch.setattr(notebooks, "export", fail)
    (here / "verification.pdf").write_text("old")
    assert adbox("verify").status == 2
    assert [path.read_text() for path in here.iterdir()] == ["old"]
