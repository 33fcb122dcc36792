import io

import nbformat
import pypdf
import pytest
from nbformat import v4

import adbox_calc as ab
from tests.support.bridges import AWKWARD_NAME, sample
from tests.support.commands import adbox, sheets


def rewritten(pdf, path, name, change):
    """A copy of the book with one attachment changed."""
    reader, writer = pypdf.PdfReader(io.BytesIO(pdf)), pypdf.PdfWriter()
    for page in reader.pages:
        writer.add_page(page)
    for attached, (content,) in reader.attachments.items():
        writer.add_attachment(attached, change(content) if attached == name else content)
    writer.write(path)
    return path


def test_the_summary_form_is_two_sheets_that_can_be_checked(tmp_path):
    bridge = sample(project={"name": AWKWARD_NAME, "date": "6/30/2025"})
    bridge.save(tmp_path / "b.toml")
    book, again = tmp_path / "book.pdf", tmp_path / "again.pdf"
    assert adbox("book", tmp_path / "b.toml", "--form", "summary", "-o", book).status == 0
    ab.write_book(bridge, again, "summary")
    pdf = book.read_bytes()
    assert pdf == again.read_bytes()
    assert b"<pdfaid:part>3</pdfaid:part>" in pypdf.PdfReader(book).root_object["/Metadata"].get_data()
    assert pypdf.PdfReader(book).attachments["input.toml"] == [bridge.to_toml().encode()]
    cover, summary = sheets(pdf)
    for number, sheet in enumerate((cover, summary), 1):
        marks = (
            AWKWARD_NAME,
            f"Sheet {number} of 2",
            ab.__version__,
            bridge._source.fingerprint,
            "2025-06-30",
            "2.032",
        )
        assert [mark for mark in marks if mark not in sheet] == []
    assert all(words in cover for words in ("Approved", "Seal", "rates lower", "No posting"))

    (tmp_path / "b.toml").unlink()
    ran = adbox("check", book)
    assert ran.status == 0 and "The results still hold." in ran.out
    ran = adbox("check", rewritten(pdf, again, "results.json", lambda text: text.replace(b"2.0320", b"2.1320")))
    assert ran.status == 1 and "the book has 2.132" in ran.out
    ran = adbox("check", rewritten(pdf, again, "input.toml", lambda text: text.replace(b"24 deg", b"20 deg")))
    assert ran.status == 1 and "not that of the sheets" in ran.out
    ran = adbox("check", rewritten(pdf, again, "results.json", lambda text: b"[1]"))
    assert ran.status == 2 and "damaged" in ran.err


OWN_FORMULA = '''
import adbox_calc as ab
from adbox_calc.units import Length, Moment, Force, kip, inch

@ab.formula("Office rule 4")
def couple(M: Moment, d: Length) -> Force:
    """Force of the couple."""
    T = M / d
    return T

couple(ab.calculate(ab.load("sample-15")).flexure.M_n, 30 * inch)
'''


def test_an_engineer_s_own_notebook_becomes_a_book(tmp_path, monkeypatch):
    cells = [
        v4.new_markdown_cell("# My check\n\nSome *text*."),
        v4.new_code_cell(OWN_FORMULA),
        v4.new_code_cell("print('noted')"),
    ]
    nbformat.write(v4.new_notebook(cells=cells), tmp_path / "my.ipynb")
    before = (tmp_path / "my.ipynb").read_bytes()
    monkeypatch.chdir(tmp_path)
    assert adbox("book", "my.ipynb").status == 0
    (sheet,) = sheets(tmp_path / "my.pdf")
    assert all(words in sheet for words in ("My check", "Force of the couple", "848.75", "Office rule 4", "noted"))
    assert "import" not in sheet and (tmp_path / "my.ipynb").read_bytes() == before


@pytest.mark.parametrize(
    ("code", "cause"),
    [("1 / 0", "cell 2 (1 / 0) failed: ZeroDivisionError"), ("import os; os._exit(1)", "kernel died")],
)
def test_a_cell_that_fails_stops_the_export_and_keeps_the_old_book(tmp_path, code, cause):
    nbformat.write(v4.new_notebook(cells=[v4.new_code_cell("x = 1"), v4.new_code_cell(code)]), tmp_path / "my.ipynb")
    (tmp_path / "my.pdf").write_bytes(b"old")
    ran = adbox("book", tmp_path / "my.ipynb", "-o", tmp_path / "my.pdf")
    assert ran.status == 2 and cause in ran.err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["my.ipynb", "my.pdf"]
    assert (tmp_path / "my.pdf").read_bytes() == b"old"
