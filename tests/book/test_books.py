"""Whole books as blocks: every equation reads back, every symbol is defined first, and no label collides."""

import pytest

import adbox_calc as ab
from adbox_calc.analysis.moving import Traffic
from adbox_calc.box_beam.inputs.methods import OPTIONS
from adbox_calc.notation.blocks import Equation, Heading
from adbox_calc.publish.pdf import compile_book
from tests.support.bridges import book_blocks, damaged, sample, undrawn_blocks
from tests.support.figures import watching_labels
from tests.support.readback import check_book, undefined_symbols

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
    with watching_labels() as figures:
        blocks = book_blocks(ab.calculate(bridge))
    assert len(figures) > 10 and not any(figures), figures
    assert len(check_book(blocks)) > 250
    return blocks


@pytest.mark.parametrize("number", range(1, 19))
def test_the_book_of_each_sample_is_proved(number):
    blocks = undrawn_blocks(ab.calculate(sample(number)))
    assert len(check_book(blocks)) > 250


@pytest.mark.parametrize("name", UNUSUAL)
def test_the_book_of_an_unusual_bridge_builds(name):
    assert compile_book(proved(UNUSUAL[name]())).startswith(b"%PDF")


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


def test_defaults_are_marked():
    rows = {row[0]: row[2:] for row in ab.calculate(sample()).inputs.blocks[0].rows}
    assert rows["rebar.modulus"] == ("29000 ksi", "default")
    assert rows["strands.modulus"] == ("28500 ksi", "given")
