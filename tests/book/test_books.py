"""Whole books as blocks: every equation reads back, every symbol is defined first, and no label collides."""

import re
from pathlib import Path

import pypdf
import pytest

import adbox_calc as ab
from adbox_calc import desk
from adbox_calc.analysis.moving import Traffic
from adbox_calc.box_beam.inputs.methods import OPTIONS
from adbox_calc.notation.blocks import Equation, Figure, Heading, Notice, Table, as_plain
from adbox_calc.publish.pdf import compile_book
from adbox_calc.units import ft, kip_ft
from reports.build import FOLDER
from tests.support.bridges import book_blocks, damaged, sample, undrawn_blocks
from tests.support.figures import watching_labels
from tests.support.readback import check_book, undefined_symbols
from tests.support.thorough import THOROUGH

EVERY_SERVICE = ["design", "legal", "permit"]
ALL_LOST = [{"layer": n, "count": count, "start": 2, "end": 33} for n, count in ((1, 20), (2, 2))]
UNUSUAL = {
    "damaged, with 35 axles": damaged,
    "fails under dead load": lambda: damaged(bars=[], lost_strands=ALL_LOST, stirrups=[]),
    "unequal cells, by strain": lambda: sample(
        17,
        "aashto",
        middle_web=None,
        inner_webs=[{"at": 15, "width": 3}, {"at": 30, "width": 4}],
        options={"strain_compatibility": True, "losses": "approximate", "deck_shrinkage_stress": True},
        service=EVERY_SERVICE,
    ),
    "T section, loosely tied": lambda: sample(
        10, "aashto", connection="loose", total=50, layers=[{"count": 21, "height": h} for h in (2, 4)]
    ),
    "lightly reinforced": lambda: sample(
        15,
        "aashto",
        span=25,
        section="CB42-48",
        layers=[{"count": 4, "height": 2}],
        stirrups=[{"until": 5, "size": "#3", "legs": 2, "spacing": 30, "lap": 30}],
        vehicles=[{"name": "100", "loads": [12] * 100, "spacings": [1] * 99}],
        gvw_on_span=True,
    ),
    "two spans, one solid": lambda: sample(
        15,
        service=EVERY_SERVICE,
        layers=[{"count": 20, "height": 2, "debonded": [{"count": 6, "length": 8}]}],
        spans=[{}, {"geometry": {"total_span": 24}, "beam": {"section": "CB12-48", "diaphragms": []}}],
        distribution={"shear": 0.6},
    ),
}


def proved(bridge):
    """No label collides in any drawing or chart. Only the diagrams of axles, which are plain SVG, are not watched."""
    watched = set()
    with watching_labels(watched) as figures:
        blocks = book_blocks(ab.calculate(bridge))
    assert not any(figures), figures
    captions = {block.svg: as_plain(block.caption) for block in blocks if isinstance(block, Figure)}
    assert [caption for svg, caption in captions.items() if svg not in watched and "axle" not in caption] == []
    for kind in ("Plan", "Cross-section", "Section", "Elevation", "ating factors", "Envelopes"):
        assert any(kind in captions.get(svg, "") for svg in watched), kind
    assert len(check_book(blocks)) > 250
    return blocks


@pytest.mark.parametrize("number", range(1, 19) if THOROUGH else (1, 5, 8, 13, 15, 18))
def test_the_book_of_each_sample_is_proved(number):
    blocks = undrawn_blocks(ab.calculate(sample(number)))
    assert len(check_book(blocks)) > 250


@pytest.fixture(scope="module")
def usual_equations():
    """Those of the committed report, which test_reports.py typesets."""
    return {block.code for block in undrawn_blocks(ab.calculate(sample())) if isinstance(block, Equation)}


@pytest.mark.parametrize("name", UNUSUAL)
def test_the_book_of_an_unusual_bridge_builds(name, usual_equations):
    """Typesetting is half of the time, so all but the largest book give Typst only their rarer equations."""
    blocks = proved(UNUSUAL[name]())
    if not THOROUGH and name != "damaged, with 35 axles":
        blocks = [block for block in blocks if isinstance(block, Equation) and block.code not in usual_equations]
    assert compile_book(blocks).startswith(b"%PDF")


@pytest.mark.parametrize(("method", "option"), [(m, option) for m in ("adbox", "aashto") for option in OPTIONS])
def test_each_option_can_be_switched_alone(method, option):
    calc = ab.calculate(sample(8, method, options={option: method == "adbox"}, service=EVERY_SERVICE))
    rating = calc.rating("12-axle")
    factors = [
        b.defines.value
        for b in calc.work("12-axle").blocks
        if isinstance(b, Equation) and b.defines and b.defines.name == "RF"
    ]
    assert factors == pytest.approx([check.rf for check in rating.checks])


def worked(chapter):
    return [block.text for block in chapter.blocks if isinstance(block, Heading) and block.level == 2]


def test_the_standard_form_works_the_vehicles_that_govern():
    calc = ab.calculate(sample())
    assert worked(calc.design) == ["HL-93 inventory", "HL-93 operating"]
    assert (worked(calc.legal), worked(calc.permit)) == (["SU7"], ["PL65T"])


def test_the_full_form_works_every_vehicle():
    calc = ab.calculate(sample(), form="full")
    assert worked(calc.design) + worked(calc.legal) + worked(calc.permit) == [r.label for r in calc.ratings]
    assert undefined_symbols(undrawn_blocks(calc)) == []


def test_a_search_that_is_wrong_cannot_be_printed(monkeypatch):
    right = Traffic.greatest
    monkeypatch.setattr(Traffic, "greatest", lambda self, effect: 0.999 * right(self, effect))
    with pytest.raises(ab.BookError, match="HL-93 flexure: the working gives 2.03"):
        _ = ab.calculate(sample()).design


def listed_inputs(bridge):
    table = next(block for block in ab.calculate(bridge).inputs.blocks if isinstance(block, Table))
    return {as_plain(cell) for row in table.rows for cell in row}


def test_defaults_are_marked_and_those_that_play_no_part_are_left_out():
    with_bars = listed_inputs(sample())
    assert {"E_s = 29000 ksi (default)", "E_p = 28500 ksi", "Beam length"} <= with_bars
    assert not {"Utilities on the beam", "Allowance on the barrier", "Owner's profile"} & with_bars
    assert "E_s = 29000 ksi (default)" not in listed_inputs(sample(bars=[]))


def test_a_check_opens_with_its_answer_and_is_located_from_the_left():
    calc = ab.calculate(sample())
    check, work = calc.rating("HL-93", "inventory").governing, calc.work("HL-93", "inventory", "flexure")
    heading = next(n for n, block in enumerate(work.blocks) if isinstance(block, Heading) and block.level == 3)
    (row,) = work.blocks[heading + 1].rows
    assert list(map(as_plain, row)) == [
        f"C_M = {work.C_M / kip_ft:.5g} kip-ft",
        f"M_DC = {work.M_DC / kip_ft:.5g} kip-ft, M_DW = 0 kip-ft",
        f"M_LL = {work.M_LL / kip_ft:.5g} kip-ft",
        f"{check.rf:.3f}",
        "OK",
    ]
    assert check.x_ft > 30 and work.x / ft == pytest.approx(check.x_ft)
    (boxed,) = (block for block in work.blocks if isinstance(block, Equation) and block.boxed)
    assert r"\text{LL} + \text{IM}" in boxed.general[0] and rf"\boxed{{{check.rf:.3f}}}" in work.html()


def test_of_two_checks_that_tie_the_more_familiar_is_named():
    rating = ab.calculate(sample(3, "aashto")).rating("SU7")
    tied = [check for check in rating.checks if check.rf == pytest.approx(rating.rf, abs=1e-9)]
    assert {check.effect for check in tied} == {"flexure", "longitudinal reinforcement"}
    assert rating._replace(checks=rating.checks[::-1]).governing.effect == "flexure"


def test_a_warning_on_the_cover_names_no_key():
    calc = ab.calculate(sample(yield_strength=80), "summary")
    (notice,) = (block for block in calc.cover.blocks if isinstance(block, Notice))
    assert any("rebar.yield_strength" in warning for warning in calc.warnings)
    assert any(
        item.startswith("The input “yield strength of bars and stirrups” (rebar) is 80") for item in notice.items
    )


def assert_short_and_plain(pdf, most):
    sheets = pypdf.PdfReader(pdf).pages
    assert len(sheets) <= most
    front = " ".join(sheet.extract_text() for sheet in sheets[:5]).replace("adbox_calc", "")
    assert re.findall(r"\b[a-z]{3,}[_.][a-z]{3,}\b|centre|code method", front) == []


def test_the_standard_form_is_short_and_speaks_no_program_keys(tmp_path):
    ab.write_book(ab.load(Path(desk.__file__).with_name("starter.toml")), tmp_path / "book.pdf")
    assert_short_and_plain(tmp_path / "book.pdf", 45)


def test_the_committed_book_of_sample_15_is_short_too():
    """test_reports.py holds it to today's code."""
    assert_short_and_plain(FOLDER / "sample-15.pdf", 36)
