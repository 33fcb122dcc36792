"""The book of a Load Factor Rating, and the other places that show one."""

import re

import pytest

import adbox_calc as ab
from adbox_calc.desk.panel import Panel
from adbox_calc.inventory import rate_all, screen
from adbox_calc.notation.blocks import Equation, Table, as_plain, sym
from adbox_calc.notation.page import Page
from adbox_calc.publish import notebooks
from tests.support.bridges import damaged, sample, undrawn_blocks
from tests.support.readback import check_book, check_equation, undefined_symbols

pytestmark = pytest.mark.slow
# Each with a formula that only it reaches.
UNUSUAL = {
    "flanged_strength": lambda: sample(10, "lfr", total=50, layers=[{"count": 21, "height": h} for h in (2, 4)]),
    "severe_allowable_tension": lambda: sample(15, "lfr", corrosion="severe", yield_strength=75),
    "stress_relieved_loss": lambda: sample(15, "lfr", strands={"type": "stress-relieved"}),
}


def test_the_book_of_a_damaged_and_posted_bridge_reads_back():
    equations = check_book(undrawn_blocks(ab.calculate(damaged(method="lfr", vehicles=None, surfacing_thickness=6))))
    assert {"lone_beam_factor", "operating_posting_load", "end_axle_shear"} <= {e.formula for e in equations}


def test_the_chapter_on_shear_states_what_it_takes_from_the_losses():
    draped = [{"count": 18, "height": 2}, {"count": 4, "height": 4, "end_height": 22, "hold_down": 25}]
    calc = ab.calculate(sample(15, "lfr", layers=draped, losses_at_section=True))
    pages = ["inputs", "information", "loads", "distribution", "center", "shear_point", "flexure", "shear"]
    assert undefined_symbols([block for page in pages for block in getattr(calc, page).blocks]) == []


def proved(blocks, formula):
    equations = [block for block in blocks if isinstance(block, Equation) and block.formula == formula]
    for equation in equations:
        check_equation(equation)
    return equations


@pytest.mark.parametrize("formula", UNUSUAL)
def test_an_unusual_equation_reads_back(formula):
    calc = ab.calculate(UNUSUAL[formula]())
    assert proved([*calc.flexure.blocks, *calc.losses.blocks, *calc.work("SU7").blocks], formula)


def test_the_lane_loading_of_a_long_span_reads_back():
    calc = ab.calculate(sample(15, "lfr", span=160, section="CB42-48", distribution={"moment": 0.3, "shear": 0.4}))
    assert proved(calc.work("HS20", "inventory").blocks, "lane_loading_effect")


@pytest.fixture(scope="module")
def calc():
    return ab.calculate(sample(15, "lfr"))


def test_the_book_says_nothing_of_lrfr_but_where_it_compares(calc):
    compared = calc.side_by_side.blocks
    blocks = [block for block in undrawn_blocks(calc) if block not in compared]
    prose = [cell["source"] for cell in notebooks.bundled("rating.ipynb")["cells"] if cell["cell_type"] == "markdown"]
    words = " ".join([Page([b for b in blocks if not isinstance(b, Equation)]).html(), *prose])
    assert re.findall(r"LRFR|HL-93|MBE (?:Table )?6A|Service I|Strength I|RF at bearing", words) == []
    cited = {b.clause for b in blocks if isinstance(b, Equation) and re.search(r"LRFD|6A", b.clause)}
    assert cited == {"LRFD 5.10.8.2", "LRFD 5.10.8.2.1"}  # the development of bars, which is taken over
    assert "from memory" in Page(calc.basis.blocks).html()


@pytest.mark.parametrize(
    ("effect", "symbols"),
    [
        ("flexure", ["C_M", "M_d", "M_LL"]),
        ("shear", ["C_V", "V_d", "V_LL"]),
        ("strand stress", ["f_lim", "f_pe", "f_pL"]),
    ],
)
def test_a_check_opens_with_its_capacity_dead_load_and_live_load(calc, effect, symbols):
    blocks = calc.work("SU7", effect=effect).blocks
    (row,) = next(block for block in blocks if isinstance(block, Table) and "Capacity" in block.header).rows
    assert [cell[0] for cell in row[:3]] == [sym(name) for name in symbols]


def test_side_by_side_has_what_each_method_gives_alone(calc):
    by_lrfr = ab.calculate(sample(15, "aashto"))
    table = calc.side_by_side.blocks[0]
    assert table == by_lrfr.side_by_side.blocks[0]
    for column, own in ((2, by_lrfr), (5, calc)):
        shown = [float(as_plain(row[column])) for row in table.rows]
        assert shown == pytest.approx([rating.rf for rating in own.ratings], abs=0.002)


def test_explain_and_the_judgments(calc):
    formulas = {b.formula for b in calc.explain("RF", "HS20", "inventory").blocks if isinstance(b, Equation)}
    assert {"impact_fraction", "wheel_line_width", "ultimate_strand_stress"} <= formulas
    subjects = [as_plain(row[0]) for row in calc.judgments.blocks[0].rows]
    assert subjects == ["As rated", "Deck", "Concrete stresses", "Axle at the end", "Losses"]


def test_the_panel_follows_the_design_load_from_one_method_to_another(calc):
    panel = Panel(sample(15))
    panel._method.field.value = "lfr"
    assert f"HS20 inventory: RF {calc.ratings[0].rf:.3f}" in panel._results.value


def test_an_inventory_may_mix_methods(calc, tmp_path):
    for method in ("lfr", "aashto"):
        (tmp_path / f"{method}.toml").write_text(sample(15, method, bridge_id=method).to_toml(), "utf-8")
    batch = rate_all(tmp_path, jobs=1)
    by_lfr = next(bridge for bridge in batch.bridges if bridge.method == "lfr")
    assert [factor.rf for factor in by_lfr.ratings] == pytest.approx([r.rf for r in calc.ratings], rel=5e-4)
    assert "HL-93 or HS20 inventory" in batch._repr_mimebundle_()["text/html"]

    crossings = screen(tmp_path, "PL65T", "single-trip", impact=20, jobs=1).bridges
    crossing = next(one for one in crossings if one.method == "lfr")
    assert crossing.rf == pytest.approx(calc.rating("PL65T").rf, rel=5e-4)
    assert crossing.factors["escort"] == pytest.approx(crossing.rf)
