"""The book: every equation reads back, every figure is legible, and the cover hides nothing."""

import base64
import json

import pytest

from adbox_calc.companions import steel_box
from adbox_calc.errors import InputError
from adbox_calc.notation.blocks import Figure, Notice, Table, as_plain
from adbox_calc.publish import notebooks
from adbox_calc.reading.source import Source
from tests.companions.books import book_of
from tests.companions.steel_box.examples import CONTINUOUS, SIMPLE, TABLE, TABULATED, rated, simple
from tests.support.figures import watching_labels
from tests.support.readback import check_book


@pytest.mark.parametrize("name", [CONTINUOUS, SIMPLE, TABULATED], ids=["continuous", "simple", "table"])
def test_the_book_reads_back(name):
    with watching_labels() as figures:
        blocks = book_of(rated(name))
    equations = check_book(blocks)
    assert figures and sum(isinstance(block, Figure) for block in blocks) >= 6
    assert not any(figures)
    printed = [e.defines.value for e in equations if e.defines and e.defines.name == "RF_inv"]
    least = min(rated(name).ratings, key=lambda rating: rating.rf)
    assert printed[:4] == pytest.approx([check.rf for check in least.checks])
    inventory = rated(name).ratings[::2]
    assert all(pytest.approx(rating.rf) in printed for rating in inventory)
    assert all(e.boxed for e in equations if e.defines and e.defines.name in ("RF_inv", "RF_op"))
    captions = [as_plain(block.caption) for block in blocks if isinstance(block, Figure)]
    for check in (rating.governing for rating in inventory if name != TABULATED):
        assert any(f"at {check.x_ft:.2f} ft (dashed), under {check.loading}:" in words for words in captions)
    assert sum("unconfirmed" in equation.clause for equation in equations) > 20


def test_the_rarer_steps_read_back():
    """Stiffeners by inertia, a stocky plate, the lane loading from the right, and no reserve."""
    calc = simple(
        geometry__spans=[200],
        box__web_depth=96,
        deck__effective_width=14,
        box__top_flanges=[{"until": 200, "width": 14, "thickness": 1}],
        box__bottom_flanges=[
            {"until": 80, "thickness": 0.5, "stiffeners": 1, "stiffener_inertia": 10},
            {"until": 150, "thickness": 1.5, "stiffeners": 2, "stiffener_inertia": 9000},
            {"until": 200, "thickness": 1.5},
        ],
        box__webs=[{"until": 150, "thickness": 1}, {"until": 200, "thickness": 0.5, "stiffener_spacing": 200}],
    )
    pages = (calc.geometry, calc.buckling, calc.shear, calc.work("HS20"), simple(loads__composite=12).working)
    names = {e.defines.name for e in check_book([b for page in pages for b in page.blocks]) if e.defines}
    assert {"k_s", "M_lane", "V_lane", "RF_inv_net"} <= names


def test_the_cover_and_the_inputs_mark_what_is_assumed():
    calc = rated(CONTINUOUS)
    notice = next(b for b in calc.cover.blocks if isinstance(b, Notice) and b.title == "Assumed inputs")
    assert all(name in " ".join(notice.items) for name in calc.to_json()["assumed"])
    given, top, bottom, *_ = (block for block in calc.inputs.blocks if isinstance(block, Table))
    sources = {row[2]: row[-1] for row in given.rows}
    meanings = ("Thickness of the deck", "Vertical depth of the web", "Unit weight of the deck")
    assert [sources[meaning] for meaning in meanings] == ["assumed", "input", "default"]
    assert ("assumed" in top.caption, "assumed" in bottom.caption) == (False, True)


def test_the_table_travels_with_the_book():
    calc = rated(TABULATED)
    files = {name: base64.b64decode(data) for name, data in calc.cover.blocks[0].attachments.items()}
    tables = {name: files[attached] for name, attached in json.loads(files["results.json"])["tables"].items()}
    assert tables == {TABLE.name: TABLE.read_bytes()}
    again = steel_box.calculate(Source(files["input.toml"].decode(), "book.pdf", files=tables))
    assert again.to_json() == calc.to_json()


def test_the_notebook_rates_the_bundled_example_until_it_is_given_another():
    assert f'calculate("{CONTINUOUS}")' in notebooks.read(notebooks.BUNDLED / "steel-box.ipynb").cells[0].source


def test_asking_for_what_is_not_there():
    calc = rated(CONTINUOUS)
    for ask, words in (
        (lambda: calc.section(6), "from 1 to 5"),
        (lambda: calc.work("SU7"), '"HS20", "Type 3", "Type 3-3"'),
        (lambda: calc.rating("HS20", "legal"), '"inventory", "operating"'),
    ):
        with pytest.raises(InputError, match=words):
            ask()
