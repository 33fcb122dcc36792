"""The shortening of a book, on a working that is of no bridge."""

import dataclasses

import pytest

from adbox_calc.formulas.mbe.rating import rating_factor
from adbox_calc.formulas.statics.loads import shear_ordinate, uniform_moment
from adbox_calc.notation.abridging import ABRIDGE, Repeat, abridged
from adbox_calc.notation.blocks import Equation, Heading, Marker, Paragraph, Table
from adbox_calc.notation.common import at_least, sum_of_products
from adbox_calc.notation.sheet import WrittenSheet
from adbox_calc.notation.units import FOOT, KIP, KLF
from adbox_calc.publish.document import Document
from adbox_calc.publish.markdown import Markdown
from tests.support.readback import check_abridged, check_row


@pytest.fixture
def sheet():
    sheet = WrittenSheet()
    sheet.add(ABRIDGE)
    sheet.L, sheet.x = sheet.given("L", 727.0, FOOT, "Span"), sheet.given("x", 131.0, FOOT, "Location")
    return sheet


def moment(sheet, name, w):
    return sheet(uniform_moment, sheet.given(f"w_{name}", w, KLF, "Load"), sheet.L, sheet.x, name=f"M_{name}")


def steps(sheet):
    return [block for block in check_abridged(sheet.blocks) if isinstance(block, Equation | Repeat)]


def test_a_repeat_is_a_row_that_names_its_equation_and_what_changes(sheet):
    moment(sheet, "beam", 0.061), moment(sheet, "deck", 0.023)
    first, row = steps(sheet)
    assert (row.model, row.swaps) == (first, [("w_deck", "w_beam")])
    source = Document(sheet.blocks, "").source
    assert '"as (" + link(<e4>, box("4"))' in source and 'from " + (link(<e5>, box("5")), link(<e2>' in source


def test_a_row_that_cites_the_wrong_symbols_is_found(sheet):
    moment(sheet, "beam", 0.061), moment(sheet, "deck", 0.023)
    with pytest.raises(AssertionError):
        check_row(dataclasses.replace(steps(sheet)[1], swaps=[]))


def test_nothing_is_shortened_unless_asked(sheet):
    moment(sheet, "beam", 0.061), moment(sheet, "beam", 0.061)
    assert abridged(sheet.blocks[1:]) == sheet.blocks[1:]


def test_what_is_printed_already_is_left_out_with_its_heading(sheet):
    for heading in ("First", "Second"):
        sheet.heading(heading)
        moment(sheet, "beam", 0.061)
    sheet.heading("Third")
    assert [block.text for block in abridged(sheet.blocks) if isinstance(block, Heading)] == ["First", "Third"]
    assert len(steps(sheet)) == 1


def test_an_equal_value_of_another_thing_is_printed(sheet):
    for vehicle in ("5C1", "Type 3-3"):
        sheet.heading(vehicle)
        sheet.given("W", 80.0, KIP, f"Weight of {vehicle}", "its axles")
    sheet.heading("Left empty")
    printed = abridged([*sheet.blocks, Markdown("# Next", {})])
    assert [type(block) for block in printed] == [Table, Heading, Table, Heading, Table, Markdown]


def test_a_branch_not_yet_taken_is_worked_in_full(sheet):
    for n, p in enumerate((200.0, 300.0, 50.0)):
        sheet(shear_ordinate, sheet.given(f"p_{n}", p, FOOT, "Load"), sheet.L, sheet.x)
    assert [type(step) for step in steps(sheet)] == [Equation, Equation, Repeat, Repeat, Equation]
    assert steps(sheet)[-1].clause == "Statics"


def test_a_longer_sum_of_like_terms_is_a_row(sheet):
    for count in (2, 5):
        loads = [sheet.given(f"P_{n}", 7.0 + count + n, KIP, "Load") for n in range(count)]
        sheet(sum_of_products, loads, [sheet.given(f"m_{n}", 9.0 + n, FOOT, "Arm") for n in range(count)], name="M")
    assert steps(sheet)[1].terms == 5


def test_a_rating_factor_and_a_missed_limit_stay_in_full(sheet):
    for C in (9.0, 5.0):
        values = [sheet.given(name, value, KIP, name) for name, value in (("C", C), ("D", 3.0), ("LL", 4.0))]
        sheet(at_least, sheet(rating_factor, *values), 1.0)
    assert [(type(step), step.boxed) for step in steps(sheet)] == [(Equation, True), (Equation, False)] * 2


def test_a_default_that_no_equation_takes_is_left_out(sheet):
    sheet.given("w_spare", 0.02, KLF, "Load", "default")
    (table,) = (block for block in abridged(sheet.blocks) if isinstance(block, Table))
    assert [value.name for value in table.defines] == ["L", "x"]


def test_an_empty_chapter_is_left_out():
    source = Document([Markdown("# B1 Damage", {}), Marker("empty"), Paragraph("None."), Paragraph("Next")], "").source
    assert "Damage" not in source and "None." not in source and "Next" in source
