"""The two notebooks that are kept with their outputs, in a real kernel and as books."""

import copy
import functools
import html
import re
import tempfile
from pathlib import Path

import pypdf
import pytest

import adbox_calc as ab
from adbox_calc.notation.abridging import ABRIDGE
from adbox_calc.notation.blocks import MIME
from adbox_calc.publish import cells, notebooks
from adbox_calc.publish.document import Document
from reports.refresh import WITH_OUTPUTS, lightened
from tests.support.commands import adbox
from tests.worksheet.running import NAME, with_lines

pytestmark = pytest.mark.slow


def execute(notebook):
    with tempfile.TemporaryDirectory() as folder:
        return notebooks.execute(notebook, Path(folder))


@functools.cache
def executed(name):
    return execute(notebooks.template(name))


def markup(cell):
    return "".join(output.get("text") or output.data.get("text/html", "") for output in cell.get("outputs", []))


def words(cell):
    return html.unescape(re.sub(r"<[^>]*>", " ", markup(cell)))


def index_of(notebook, code):
    return next(n for n, cell in enumerate(notebook.cells) if code in cell.source and cell.cell_type == "code")


@pytest.mark.parametrize("name", WITH_OUTPUTS)
def test_the_kept_outputs_are_current_and_no_cell_is_blank(name):
    kept, stale = notebooks.read(notebooks.BUNDLED / name), "is out of date: run python reports/refresh.py"
    for number, (old, new) in enumerate(zip(kept.cells, lightened(executed(name)).cells, strict=True), 1):
        then, now = (re.split(r"([0-9]+\.[0-9]+)", words(cell)) for cell in (old, new))
        assert then[::2] == now[::2], f"cell {number} {stale}"
        for a, b in zip(then[1::2], now[1::2]):  # a value that falls halfway may round either way elsewhere
            assert abs(float(a) - float(b)) < 1.5 * 10.0 ** -max(len(x.partition(".")[2]) for x in (a, b)), stale
        shows = new.cell_type == "code" and notebooks.PARAMETERS not in cells.tags(new)
        assert not shows or words(new).strip(), f"cell {number} is blank"
    assert (notebooks.BUNDLED / name).stat().st_size < 1_500_000


@pytest.mark.parametrize("name", WITH_OUTPUTS)
def test_the_notebook_has_the_numbers_and_the_links_of_its_book(name, monkeypatch):
    monkeypatch.setattr("adbox_calc.publish.pandoc.convert", lambda fragments: dict.fromkeys(fragments, ""))
    notebook = executed(name)
    whole = [item for item in cells.items(notebook, Path()) if item != ABRIDGE]
    book = Document(cells.cover_first(whole), "").source
    screen = "".join(map(markup, notebook.cells))
    numbers = re.findall(r'id="(e[^"]+)"', screen)
    assert len(numbers) > 200 and numbers == re.findall(r"[)\"] <(e[^>]+)>[\]\n]", book)
    links = re.findall(r'href="#([^"]+)"', screen)
    assert links == re.findall(r"link\(<([^>]+)>, box", book)
    assert set(links) <= set(re.findall(r'id="([^"]+)"', screen))


def test_a_changed_line_follows_through_to_the_book(tmp_path):
    notebook = notebooks.template(NAME)
    cell = notebook.cells[index_of(notebook, "\nM_n = ")]
    cell.source = with_lines(cell.source, {"M_n": "1901 * kip * ft  # Resistance [Load test]"})
    (tmp_path / "own.pdf").write_bytes(notebooks.as_pdf(execute(notebook)))
    pages = pypdf.PdfReader(tmp_path / "own.pdf").pages
    cover, summary = (" ".join(page.extract_text().split()) for page in pages[:2])
    assert "departs from the package" in cover and "changed or added: M_n." in cover
    RF = (1901 - 1.25 * 536.47) / (1.75 * (1.33 * 242.20 + 85.96))  # from the figures of Appendix B
    assert f"inventory {RF:.3f}" in cover and f"inventory {RF:.3f}" in summary
    checked = adbox("check", tmp_path / "own.pdf")
    assert checked.status == 1 and f"{RF:.3f} in the book, 2.032 now" in checked.out


def test_a_book_is_refused_while_a_cell_is_stale():
    notebook = copy.deepcopy(executed(NAME))
    cell = notebook.cells[index_of(notebook, "\nV_n = ")]
    cell.source = with_lines(cell.source, {"V_n": "V_c"})
    with pytest.raises(ab.BookError, match="edited and not run again"):
        notebooks.as_pdf(notebook)
    # It is run, and then every cell below it but the one that makes the cover.
    cell.outputs[0].data[MIME]["lines"] = cell.source.partition("\n")[2]
    for later in notebook.cells[notebook.cells.index(cell) : -1]:
        if later.cell_type == "code":
            later.execution_count += 1000
    with pytest.raises(ab.BookError, match=f"run out of turn: cell {len(notebook.cells)} \\(ws.cover"):
        notebooks.as_pdf(notebook)


def test_the_kept_outputs_reach_no_book_and_no_new_notebook(tmp_path):
    with pytest.raises(ab.BookError, match="has not been run"):
        notebooks.as_pdf(notebooks.read(notebooks.BUNDLED / NAME))
    assert adbox("new", tmp_path / "creek").status == 0
    assert not any(cell.get("outputs") for cell in notebooks.read(tmp_path / "creek.ipynb").cells)
