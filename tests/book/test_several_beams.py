"""The book of several spans says each thing once, and gives a beam that governs nothing one row."""

import pytest

import adbox_calc as ab
from adbox_calc.notation.blocks import Heading, Table, as_plain
from adbox_calc.units import kip_ft
from tests.support.bridges import sample, undrawn_blocks
from tests.support.readback import undefined_symbols

pytestmark = pytest.mark.slow
SHORT_AND_DAMAGED = {
    "geometry": {"total_span": 44.5},
    "beam": {"section": "CB21-48", "diaphragms": []},
    "strands": {"layers": [{"count": 14, "height": 2}]},
    "damage": {"lost_strands": [{"layer": 1, "count": 7, "start": 18, "end": 24, "beam": "exterior"}]},
}


@pytest.fixture(scope="module")
def calc():
    return ab.calculate(sample(15, "aashto", rating={"beam": "both"}, spans=[{}, SHORT_AND_DAMAGED]))


def tables(page):
    return [block for block in page.blocks if isinstance(block, Table)]


def test_a_beam_that_governs_nothing_is_a_row(calc):
    worked = [block.text for block in calc.flexure.blocks if isinstance(block, Heading) and block.level == 2]
    rows = {row[0]: row for row in tables(calc.center)[0].rows}
    assert "Span 2, exterior beam" in worked and "Span 1, interior beam" in rows and not rows.keys() & set(worked)
    M_n = calc.beam("interior", "Span 1").flexure.M_n
    assert float(rows["Span 1, interior beam"][-1]) == pytest.approx(M_n / kip_ft, rel=1e-4)
    with pytest.raises(AttributeError, match="M_n takes 2 values"):
        _ = calc.flexure.M_n


def test_no_factor_under_one_is_left_out_of_the_table_of_checks(calc):
    table = tables(calc.legal)[0]
    shown = {as_plain(cell) for row in table.rows for cell in row}
    legal = [rating for rating in calc.ratings if rating.level == "legal"]
    low = [check for rating in legal for check in rating.checks if check.rf < 0.999]
    assert low and {f"{check.rf:.3f}" for check in low} <= shown
    assert len(table.rows) < 4 * len(legal)


def test_the_conditions_are_one_table_that_names_the_beams_which_differ(calc):
    (table,) = (table for table in tables(calc.distribution) if "Condition" in table.header)
    beams = {(row[0], row[2]): row[1] for row in table.rows}
    assert beams["Number of beams", "8"] == "all"
    assert beams["Span", "42.5 ft"] == "Span 2, exterior beam; Span 2, interior beam"


def test_inputs_that_the_spans_share_stand_once(calc):
    blocks = undrawn_blocks(calc)
    (second,) = (b for b in blocks if isinstance(b, Table) and as_plain(b.caption).startswith("Inputs of Span 2"))
    assert "as for Span 1" in second.caption
    cells = [as_plain(cell) for row in second.rows for cell in row]
    listed = {label: value for label, value in zip(cells[::2], cells[1::2]) if value}
    assert listed == {"Beam length": "L_total = 44.5 ft", "Section": "CB21-48", "Diaphragms": "none"}
    assert undefined_symbols(blocks) == []
