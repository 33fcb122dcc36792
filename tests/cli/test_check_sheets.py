"""`adbox check` makes a book again, and finds what was changed on its sheets."""

import collections
import io
import json
import re

import pypdf
import pytest
from nbformat import v4
from pypdf.annotations import FreeText
from pypdf.generic import DecodedStreamObject, NameObject

import adbox_calc as ab
from adbox_calc.publish import notebooks
from tests.support.bridges import sample
from tests.support.commands import adbox, sheets

pytestmark = pytest.mark.slow
HOLDS = "The results still hold."


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    """Of a file saved as Windows-1252, whose cover has a warning that the attached text alone would not give."""
    folder = tmp_path_factory.mktemp("book")
    (folder / "b.toml").write_bytes(sample(project={"name": "Rivière"}).to_toml().encode("cp1252", "replace"))
    assert adbox("book", folder / "b.toml", "--form", "summary", "-o", folder / "b.pdf").status == 0
    return folder / "b.pdf"


def check(writer, tmp_path):
    writer.write(tmp_path / "changed.pdf")
    return adbox("check", tmp_path / "changed.pdf")


def with_digits_swapped(book, sheet, number):
    """The book with the last two digits of a printed factor changed round, as a PDF editor would leave it."""
    writer = pypdf.PdfWriter(clone_from=book)
    page = writer.pages[sheet - 1]
    drawn, wanted = page.get_contents().get_data(), number[:-2] + number[-1] + number[-2]
    glyph = rb"(?:\\[0-7]{3}|\\.|[^\\()]){2}"
    words = list(re.finditer(rb"\(%s(?P<point>%s)%s(?P<one>%s)(?P<two>%s)\)" % ((glyph,) * 5), drawn, re.DOTALL))
    ((point, _),) = collections.Counter(word["point"] for word in words).most_common(1)
    for found in (word for word in words if word["point"] == point):
        stream = DecodedStreamObject()
        stream.set_data(drawn[: found.start("one")] + found["two"] + found["one"] + drawn[found.end("two") :])
        page[NameObject("/Contents")] = writer._add_object(stream)
        if wanted in page.extract_text():
            return writer
    raise AssertionError(f"{number} is not on sheet {sheet}")


def test_a_book_as_it_was_written_holds(book):
    ran = adbox("check", book)
    assert ran.status == 0 and ran.out.splitlines()[-1] == HOLDS
    assert f"The text of all {len(sheets(book))} sheets" in ran.out and "Windows-1252" in "".join(sheets(book))


def test_a_changed_number_is_named_with_its_sheet(book, tmp_path):
    ran = check(with_digits_swapped(book, 2, "2.634"), tmp_path)
    assert ran.status == 1 and "the sheets DO NOT hold" in ran.out and HOLDS not in ran.out
    assert re.search(r'1 of the 1 .*\n  sheet 2 has ".*2\.643.*" in place of ".*2\.634.*"', ran.out)


def test_a_missing_sheet_is_found(book, tmp_path):
    writer = pypdf.PdfWriter(clone_from=book)
    del writer.pages[1]
    ran = check(writer, tmp_path)
    assert ran.status == 1 and "sheets in place of" in ran.out and " lacks " in ran.out


def test_a_note_laid_over_a_sheet_is_pointed_out(book, tmp_path):
    writer = pypdf.PdfWriter(clone_from=book)
    writer.add_annotation(1, FreeText(text="3.100", rect=(200, 600, 240, 612)))
    ran = check(writer, tmp_path)
    assert ran.status == 0 and "look at sheets 2, which" in ran.out


def test_the_sheets_of_another_version_are_not_said_to_hold(book, tmp_path):
    reader, writer = pypdf.PdfReader(book), pypdf.PdfWriter()
    writer.append_pages_from_reader(reader)
    files = {name: content for name, (content,) in reader.attachments.items()}
    files["results.json"] = json.dumps(json.loads(files["results.json"]) | {"version": "0.1.0"}).encode()
    for name, content in files.items():
        writer.add_attachment(name, content)
    ran = check(writer, tmp_path)
    assert ran.status == 0 and "sheets were NOT compared, as another version" in ran.out


def test_an_engineer_s_own_cells_are_listed_as_not_verified(tmp_path):
    notebook = ab.calculate(sample(), "summary")._notebook()
    notebook["cells"].append(v4.new_markdown_cell("By my own count the factor is 9.876."))
    ran = check(pypdf.PdfWriter(clone_from=io.BytesIO(notebooks.as_pdf(notebook))), tmp_path)
    assert ran.status == 0 and "cells of its own" in ran.out and "NOT verified" in ran.out.splitlines()[-1]
    assert re.search(r"sheet \d .*9\.876", ran.out)
