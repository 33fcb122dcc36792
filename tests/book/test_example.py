"""The bundled bridge of the 1970s: invented, rated both ways, and posted."""

import pytest

import adbox_calc as ab
from adbox_calc.box_beam.inputs.samples import SAMPLES
from adbox_calc.notation.blocks import Equation, Figure, Marker, Table, TitleBlock, as_plain
from tests.support.bridges import undrawn_blocks
from tests.support.readback import check_book

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def calc():
    return ab.calculate(ab.load("example-1970s"))


@pytest.fixture(scope="module")
def blocks(calc):
    return undrawn_blocks(calc)


def test_it_says_that_it_is_invented_and_is_no_sample(blocks):
    (title,) = (block for block in blocks if isinstance(block, TitleBlock))
    assert "Invented" in title.subject and not (title.rated_by or title.checked_by)
    assert "example-1970s" not in SAMPLES


def test_its_damaged_fascia_beam_governs_as_a_hand_calculation_has_it(calc):
    """12.5 of its 18 strands are left: four are in the spall, one is over the crack, and two lose a quarter."""
    f_ps = 270 * (1 - 0.4 / 0.775 * 18 * 0.153 * 270 / (47.25 * 31 * 5.5))
    T = 12.5 * 0.153 * f_ps
    M_n = T * 31 * (1 - 0.6 * T / (47.25 * 31 * 5.5)) / 12
    w = 766 / 144 * 0.15 + 0.35 / 2 + 5.5 / 12 * 0.145 * 28.75 / 9
    D = w * 64**2 / 8 + 818 / 144 * 0.15 * (8 / 12 * 16 + 0.75 * 0.375)
    L = 0.33854 * (11.5 * 9 + 8 * 12 + 8 * 14 + 17 * 16 + 17 * 14 + 8 * 12 + 8 * 10 - 11.5 * 2)  # axle 4 at midspan
    rating = calc.rating("SU7")
    assert (rating.governing.effect, rating.governing.beam_name) == ("flexure", "exterior 9")
    assert rating.rf == pytest.approx((M_n - 1.3 * D) / (1.3 * L * (1 + 50 / 189)), rel=1e-3)


def test_it_is_posted_with_signs_and_rated_both_ways(calc, blocks):
    assert calc.to_json()["posting"]["status"] == "post"
    assert any(isinstance(block, Figure) and "signs" in as_plain(block.caption) for block in blocks)
    assert any(isinstance(block, Table) and {"RF, LRFR", "RF, LFR"} <= set(block.header) for block in blocks)
    assert any("far higher than LRFR" in warning for warning in calc.warnings)
    assert not any("condition_rating" in warning for warning in calc.warnings)


def test_its_book_reads_back_with_the_rating_equation_of_part_6b(blocks):
    equations = [e for e in check_book(blocks) if isinstance(e, Equation) and e.formula == "load_factor_rating"]
    assert equations and all(e.boxed and r"L\,(1 + I)" in e.general[0] and "A_{1}" in e.general[0] for e in equations)


def test_nothing_is_said_of_what_the_bridge_lacks(calc, blocks):
    assert calc.permit.blocks[0] == Marker("empty")
    assert "permit" not in calc.cover.html().lower()
    assert "PSBD" not in calc.inputs.html()
