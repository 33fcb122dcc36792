"""Tables in each form that people and spreadsheets save them in."""

import datetime
import io
import re
import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from adbox_calc.errors import InputError
from adbox_calc.notation.units import FOOT, KIP, PERCENT
from adbox_calc.reading import tables, workbook
from adbox_calc.reading.cells import Unusable, as_text
from adbox_calc.reading.tables import read_table
from adbox_calc.reading.values import Measure, Refused

KNOWN = ("id", "load", "span")
CLEAN = "id,load (lb),span (ft)\n007,16778,62.5\nCafé,20000,31.125\n"
EXPECTED = [("007", 16.778, 750), ("Café", 20, 373.5)]


def values(raw):
    table = read_table(raw, "t", KNOWN)
    found = []
    for _, cells in table.rows():
        row = {c.name.lower(): cell if c.name == "id" else c.typed(cell) for c, cell in zip(table.columns, cells)}
        found.append((as_text(row["id"]), Measure(KIP)(row["load"]), Measure(FOOT)(row["span"])))
    return found


def saved(book):
    book.save(raw := io.BytesIO())
    return raw.getvalue()


def book_of(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def cells_of(raw):
    return [cells for _, cells in read_table(raw, "t", KNOWN).rows()]


SAVED = {
    **{code: CLEAN.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252")},
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": CLEAN.replace(",", ";"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ",").replace("16778", "16.778"),
    "quoted decimal commas": CLEAN.replace("62.5", '"62,5"').replace("31.125", '"31,125"'),
    "declared delimiter": "sep=|\n" + CLEAN.replace(",", "|"),
    "thousands": CLEAN.replace("16778", '"16,778"').replace("20000", "20\xa0000"),
    "title": "Loads; spans, and more\nid\n\n" + CLEAN,
    "empty rows and rules": CLEAN.replace("\n", "\n,,\n\n--,--,--\n"),
    "stray spaces": CLEAN.replace(",", " , "),
    "extra columns": "".join(f",{line},x\n" for line in CLEAN.splitlines()),
    "trailing delimiter": CLEAN.replace("5\n", "5,\n"),
    "repeated header": CLEAN.replace("Café", "id,load (lb),span (ft)\nCafé"),
    "units in a row": CLEAN.replace(" (lb)", "").replace(" (ft)", "\n-,lb,(ft)"),
    "units as words": CLEAN.replace("load (lb)", "LOAD_lb").replace("span (ft)", "Span in feet"),
    "units in other brackets": CLEAN.replace("(lb)", "[lb]").replace("(ft)", "（ft）"),
    "units in cells": CLEAN.replace("62.5", "62'-6\"").replace("20000", "20 kip"),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_saved_form_gives_the_same_values(form):
    raw = SAVED[form]
    assert values(raw if isinstance(raw, bytes) else raw.encode()) == EXPECTED


def test_rows_keep_their_numbers_and_columns_their_letters():
    table = read_table(b'Title\n\n,id,load\n,"a\nb",1\n\n,c\n', "t", KNOWN)
    assert [column.letter for column in table.columns] == ["A", "B", "C"]
    assert list(table.rows()) == [(4, [None, "a\nb", "1"]), (6, [None, "c", None])]
    assert [tables.letter(n) for n in (25, 26, 701, 702)] == ["Z", "AA", "ZZ", "AAA"]


def test_rows_that_are_only_formatted_do_not_count():
    book = book_of(KNOWN, ["a", 1, 2])
    book.active["A900"].number_format = "@"
    assert read_table(saved(book), "t", KNOWN).length == 1
    assert read_table(b"id,load\na,1\n" + b",\n" * 900, "t", KNOWN).length == 1


def test_a_comma_that_could_mark_decimals_or_thousands_is_not_guessed():
    [[name, load]] = cells_of(b"id;load\n12.345;16,778\n")
    assert "decimals or thousands" in load.cause
    assert as_text(name) == "12.345"


def test_an_id_survives_decimal_commas():
    assert values(b"id;load;span\n12.345;1,5;2\n") == [("12.345", 1.5, 24)]


@pytest.mark.parametrize(
    ("raw", "cause"),
    [(b"id,load,span\na,1,2\nb,16,778,\n", "quotation marks"), (b"id,load,span,x,y\na,1,2,3,4\nb,1", "cut short")],
)
def test_a_shifted_or_cut_row_is_unusable_and_the_others_stand(raw, cause):
    good, bad = cells_of(raw)
    assert good[:3] == ["a", "1", "2"]
    assert cause in bad[1].cause


def test_a_number_in_brackets_is_negative():
    table = read_table(b'id,load (lb)\nMidspan,"(19,500)"\n', "t", KNOWN)
    [(_, [_, load])] = table.rows()
    assert Measure(KIP, -100)(table.columns[1].typed(load)) == -19.5


def test_a_fraction_under_a_percent_heading_is_queried():
    column = read_table(b"id,load (%)\n", "t", KNOWN).columns[1]
    assert Measure(PERCENT)(column.typed("33")) == 33
    with pytest.raises(Refused, match="fraction or a percentage"):
        Measure(PERCENT)(column.typed(0.33))


@pytest.mark.parametrize(
    ("value", "shown", "expected"),
    [
        (0.33, "0%", "33 %"),
        (1, "0.00%", "100 %"),
        (123, "0000000", "0000123"),
        (16778, "#,##0", 16778),
        (2.375, "0.0", 2.375),
        (150, '0 "mm"', "150 mm"),
        (5, '[Red]0 "days"', "5 days"),
        (datetime.date(2025, 6, 30), "d-mmm-yy", "2025-06-30"),
        (" 007 ", "@", "007"),
        ("0123", '"BR-"@', "BR-0123"),
        (250123, "000-0000", "025-0123"),
        (30000, '#,##0,"k"', "30 k"),
        (133, "0 [$kN-409]", "133 kN"),
        (54, '0\\"', '54 "'),
        (17, "0_);[Red](0)", 17),
        (False, "General", False),
        ("#DIV/0!", "General", Unusable("#DIV/0!", "an Excel error")),
    ],
)
def test_an_excel_cell_means_what_it_shows(value, shown, expected):
    book = book_of(["id", "load"], ["a", value])
    book.active["B2"].number_format = shown
    assert cells_of(saved(book)) == [["a", expected]]


def test_dates_of_a_mac_workbook():
    book = book_of(["id"], [datetime.date(2025, 6, 30)])
    book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    assert cells_of(saved(book)) == [["2025-06-30"]]


def test_a_formula_gives_its_stored_value_and_is_never_taken_as_empty():
    rich = CellRichText("ri", TextBlock(InlineFont(b=True), "ch"))
    parts = zipfile.ZipFile(io.BytesIO(saved(book_of([*KNOWN, "x"], [rich, "=6", "=0", "=2*4"]))))
    with zipfile.ZipFile(raw := io.BytesIO(), "w") as calculated:
        for part in parts.namelist():
            calculated.writestr(part, re.sub(rb"<f>(\d)</f>", rb"\g<0><v>\1</v>", parts.read(part)))
    [[name, stored, placeholder, missing]] = cells_of(raw.getvalue())
    assert (name, stored) == ("rich", 6)
    assert "no stored value" in placeholder.cause and "no stored value" in missing.cause


def test_a_merged_cell_counts_in_each_of_its_rows():
    book = book_of(["id", "load"], ["a", 5], ["b"], ["c"])
    book.active.merge_cells("B2:B3")
    assert cells_of(saved(book)) == [["a", 5], ["b", 5], ["c", None]]


def test_the_sheet_with_the_table_is_found_and_a_second_is_reported():
    book = book_of(["Read me"])
    for title in ("Old", "North", "South"):
        for row in (["District"], [], KNOWN, [title, 1, 2]):
            (book[title] if title in book else book.create_sheet(title)).append(row)
    book["Old"].sheet_state = "hidden"
    table = read_table(saved(book), "t", KNOWN)
    assert list(table.rows()) == [(4, ["North", 1, 2])]
    assert table.notes == ('t: only sheet "North" was read, not "Old" (hidden), "South".',)
    with pytest.raises(InputError, match='"North", "South"'):
        read_table(saved(book), "t", KNOWN, alone=True)


def _zip():
    with zipfile.ZipFile(raw := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", "<a/>")
    return raw.getvalue()


@pytest.mark.parametrize(
    ("raw", "cause"),
    [
        (b"\n,,\n", "is empty"),
        (b"1,2\n3,4\n", "has no header"),
        (b"id,Load,load (lb)\n", "columns B and C"),
        (b'id,load\n"a,1\nb,2\nc,3\n', "line 2 opens a quotation mark"),
        (b"id" + b",x" * 2000, "too many columns"),
        (b"id\n" + b"1\n" * 2_000_000, "up to 2,000,000"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", r"\.xls workbook"),
        (saved(book_of(KNOWN))[:900], "is damaged"),
        (_zip(), "not an Excel workbook"),
    ],
    ids=range(9),
)
def test_what_is_not_a_table_is_refused(raw, cause):
    with pytest.raises(InputError, match=cause):
        cells_of(raw)


def test_a_workbook_that_unpacks_too_large_is_refused(monkeypatch):
    monkeypatch.setattr(workbook, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks to"):
        cells_of(saved(book_of(KNOWN)))
