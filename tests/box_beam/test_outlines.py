"""Sections by outline, by name or drawn: what they rate, what they print, and what is refused."""

import numpy as np
import pytest

import adbox_calc as ab
from adbox_calc.agencies import sections
from adbox_calc.box_beam.book.beam_figures import cross_section
from adbox_calc.box_beam.inputs.beam_rules import CUSTOM_KEYS
from adbox_calc.box_beam.rate import rate
from adbox_calc.box_beam.shape import outline_properties
from adbox_calc.notation.blocks import Paragraph, as_plain
from adbox_calc.units import inch
from tests.support.bridges import factor, sample, undrawn_blocks
from tests.support.figures import watching_labels
from tests.support.readback import check_book, undefined_symbols

CELL = {"x": 24, "y": 13.5, "width": 36, "height": 16, "chamfer": 3}
SIDE = [(23.25, 0), (24, 0.75), (24, 5), (22.75, 6.25), (22.75, 21.5), (23.25, 22), (23.25, 27)]  # PSBD-1-25, B27-48


def points(*corners):
    return [{"x": x, "y": y} for x, y in corners]


KEYED = points(*((24 + x, y) for x, y in SIDE), *((24 - x, y) for x, y in reversed(SIDE)))
LOPSIDED = {
    "corners": points((0, 0), (47.3, 0), (47.3, 9.1), (45.2, 12.7), (45.2, 25.4), (0, 25.4)),
    "voids": [
        {"x": 34.1, "y": 13.3, "diameter": 12.7},
        {"x": 15.2, "y": 12.9, "width": 19.3, "height": 15.1, "chamfer": 3.1, "bottom_chamfer": 0},
    ],
}


def bridge(method="aashto", section="custom", beam=None, **changes):
    return sample(15, method, beam={**dict.fromkeys(CUSTOM_KEYS), "section": section, **(beam or {})}, **changes)


def beam_of(one):
    return rate(one._structure, every_check=False).members[0].member.beam


def factors(one):
    return [check.rf for rating in ab.calculate(one).ratings for check in rating.checks]


@pytest.mark.parametrize("method", ["aashto", "lfr"])
def test_a_plain_box_rates_alike_drawn_or_by_its_walls(method):
    size = {"width": 48, "height": 27}
    walls = bridge(method, beam={**size, "top_flange": 5.5, "bottom_flange": 5.5, "end_web": 6, "chamfer": 3})
    assert factors(bridge(method, beam={**size, "voids": [CELL]})) == pytest.approx(factors(walls), rel=1e-6)


def test_a_drawn_ohio_box_has_its_published_properties_and_its_least_web():
    section = beam_of(bridge(beam={"corners": KEYED, "voids": [CELL]})).section
    assert section.bare[:3] == pytest.approx((689.3, 65398, 13.38), rel=4e-4)  # published to four figures
    assert section.shape.b_w == pytest.approx(9.5)
    assert section.shape.A_fill == pytest.approx(2 * (1.25 * 1.25 / 2 + 1.25 * 15.25 + 0.5 + 0.75 * 5))


# The tables of the PCI Bridge Design Manual and of TxDOT, from memory. PCI's inertias take the keys as sloped.
@pytest.mark.parametrize(
    ("name", "A", "I", "y", "b_w"),
    [
        ("BI-36", 560.5, 50334, 13.35, 8.5),
        ("BIII-48", 812.5, 168367, 19.29, 8.5),
        ("BIV-48", 842.5, 203088, 20.78, 8.5),
        ("SII-36", 439, 9725, 7.5, 20),
        ("SIV-48", 703, 34517, 10.5, 14),
        ("4B28", 678.8, 68745, 13.62, 10),
        ("5B34", 924.8, 142161, 16.28, 10),
        ("4B40", 918.8, 176607, 18.69, 10),
    ],
)
def test_a_named_section_has_its_tabulated_properties(name, A, I, y, b_w):
    outline = sections.DRAWN[name]
    assert outline_properties(outline)[:3] == pytest.approx((A, I, y), rel=1.2e-3)
    assert min(width for _, width in sections.widths_of(outline)) == pytest.approx(b_w)


def test_a_named_section_takes_a_deck_or_none_and_states_its_source():
    composite = ab.calculate(bridge(section="sii 48", span=30))
    assert any("SII-48 is unconfirmed" in words and "PCI Bridge Design Manual" in words for words in composite.warnings)
    assert factor(bridge(section="BII-48", deck=None)) < factor(bridge(section="BII-48"))


@pytest.mark.parametrize("deck", [None, {"thickness": 3}])
@pytest.mark.parametrize("name", ["SIV-48", "SII-36", "4B28", "4B40ch", "BI-36"])
@pytest.mark.parametrize("count", [8, 22])
def test_the_stress_block_is_close_to_the_real_one_and_never_better(name, count, deck):
    """The real section is summed in thin slices, under the same tension."""
    layers = [{"count": count, "height": 2}]
    beam = beam_of(bridge(section=name, deck=deck, layers=layers, bars=[], span=30, beam={"joint_width": 1}))
    outline, t_s, flexure = sections.DRAWN[name], beam.section.deck.t_s, beam.flexure
    depths = np.arange(0.005, t_s + outline.height, 0.01)
    cuts = [outline.concrete_at(outline.height + t_s - z) if z > t_s else [(0, outline.width + 1)] for z in depths]
    forces = flexure.layers[0].stress * 0.01 * np.array([sum(b - a for a, b in cut) for cut in cuts])
    forces = np.diff(np.minimum(forces.cumsum(), flexure.T_n), prepend=0)
    real = flexure.T_n * flexure.tension.d_p - forces @ depths
    assert 0.97 * real < flexure.M_n <= real * (1 + 1e-5)
    assert flexure.a >= depths[forces > 0][-1] - 0.01


def test_joints_widen_the_deck_and_weigh_and_a_haunch_deepens_it():
    plain, wide = beam_of(sample(15, "aashto")), beam_of(sample(15, "aashto", joint_width=1.5))
    n, t, w_c = plain.section.materials.n, plain.section.deck.t_s, plain.section.materials.w_c_deck
    assert wide.section.composite.A - plain.section.composite.A == pytest.approx(n * 1.5 * t)
    assert wide.loads.w_deck == pytest.approx(plain.loads.w_deck * 49.5 / 48 + 1.5 * 27 * 0.15 / 1728)
    assert wide.distribution.factors.g_m > plain.distribution.factors.g_m
    assert wide.flexure.a < plain.flexure.a
    raised = beam_of(sample(15, "aashto", haunch=0.5, end_haunch=2, extra_beam_weight=0))
    assert raised.section.deck.h_c == 27 + t + 0.5
    assert raised.loads.w_deck == pytest.approx(48 * (t + 1) * w_c)


def test_the_fill_of_the_keys_loads_a_beam_with_no_deck_unless_it_is_given():
    filled, empty = (beam_of(bridge(section="4B28", deck=None, beam={"joint_fill": w})) for w in (None, 0))
    assert filled.loads.w_deck == pytest.approx(2 * (12.5 + 55 + 10.5 + 8) * 0.15 / 1728)
    assert filled.dead_at_midspan.M_DC - empty.dead_at_midspan.M_DC == pytest.approx(
        filled.loads.w_deck * filled.L**2 / 8
    )


def test_solid_ends_and_a_weighed_diaphragm_load_the_span():
    beam = beam_of(sample(15, "aashto", solid_ends="3 ft", end_offset=6, diaphragms=[{"at": 20, "weight": 0.73}]))
    P = 30 * beam.section.shape.A_void * beam.section.materials.w_c
    assert beam.loads.diaphragms.loads == pytest.approx([0.73, P, P])
    assert beam.dead_at_midspan.M_diaphragms == pytest.approx(0.73 * 120 + P * 15)
    solid = beam_of(bridge(section="SI-48", span=24, solid_ends=24, diaphragms=[{"at": 12, "weight": 1}]))
    assert solid.loads.diaphragms.loads == [1]


def test_an_override_reaches_a_drawn_section():
    named = bridge(section="BI-48")
    assert factor(named.override(b_w=5 * inch, reason="spalled"), "shear") < factor(named, "shear")
    assert factor(named.override(A_void1=500 * inch**2, reason="measured"), "flexure") < factor(named, "flexure")


@pytest.mark.slow
def test_the_book_of_a_lopsided_lightweight_beam_reads_back():
    beam = {**LOPSIDED, "joint_width": 0.7, "solid_ends": 31, "unit_weight": 0.118, "area": 760}
    beam["diaphragms"] = [{"at": 20, "weight": 0.73}, {"at": 41, "thickness": 9}]
    deck = {"haunch": 0.6, "end_haunch": 1.9, "wearing_depth": 0.5, "unit_weight": 0.165, "thickness": 4}
    one = bridge(beam=beam, deck=deck, strain_compatibility=True)
    with watching_labels() as figures:
        cross_section(one._structure.beams[0])
    assert figures == [[]]
    blocks = undrawn_blocks(ab.calculate(one))
    assert len(check_book(blocks)) > 250
    assert not undefined_symbols(blocks)
    assert any("on the safe side" in as_plain(block.text) for block in blocks if isinstance(block, Paragraph))


@pytest.mark.slow
def test_the_book_of_a_named_beam_with_assumed_strengths_reads_back():
    beam = {"concrete_strength": "by year", "concrete_strength_at_transfer": "by year"}
    one = bridge("lfr", section="4B34", beam=beam, deck=None, year_built=1961, tensile_strength="by year")
    blocks = undrawn_blocks(ab.calculate(one))
    assert len(check_book(blocks)) > 250
    assert not undefined_symbols(blocks)


BOX = {"width": 48, "height": 27}
ROUND = {"x": 12, "y": 13, "diameter": 12}


@pytest.mark.parametrize(
    ("beam", "words"),
    [
        ({"corners": points((0, 0), (48, 0), (0, 27), (48, 27))}, "corner 2 to 3 meets the side from corner 4 to 1"),
        ({"corners": points((0, 0), (48, 0), (48, 30), (48, 27), (0, 27))}, "corner 2 to 3 meets"),
        ({"corners": points((0, 0), (48, 0), (48, 27), (0, 27), (0, 0))}, "corner 5 repeats"),
        ({"corners": points((0, 0), (10, 0), (20, 0), (30, 0))}, "meets the side"),
        ({"corners": points((1, 0), (48, 0), (48, 27), (1, 27))}, "the least x is 1 in"),
        ({"corners": points((0, 0), (4, 0), (4, 2.25), (0, 2.25))}, "4 in wide"),
        ({"corners": points((0, 0), (48, 0), (48, 27), (24, 20), (0, 27))}, "several pieces from 20 in to 27 in"),
        ({"corners": points((0, 0), (48, 0), (48, 27), (0, 28))}, "the top level"),
        ({"corners": points((0, 0), (48, 0), (48, 27))}, "beam.corners: has 3 entries"),
        ({"corners": KEYED, "width": 48}, "beam.width: is given beside beam.corners"),
        ({"corners": KEYED, "end_web": 5}, "beam.end_web: is given beside beam.corners"),
        ({"voids": [CELL]}, "beam.width: is missing"),
        ({"corners": KEYED, "voids": [{**CELL, "width": 46}]}, "the concrete there is from 1.25 in to 46.75 in"),
        ({**BOX, "voids": [{**ROUND, "y": 24}]}, "voids[1]: reaches from 18 in to 30 in above"),
        ({**BOX, "voids": [{**ROUND, "x": 60}]}, "voids[1]: reaches from 54 in to 66 in across"),
        ({**BOX, "voids": [{**ROUND, "x": 20}, ROUND]}, "voids[1]: starts at 14 in, and beam.voids[2] ends at 18 in"),
        ({**BOX, "voids": [{**ROUND, "width": 3}]}, "voids[1].width: is given beside a diameter"),
        ({**BOX, "voids": [{"x": 24, "y": 12, "width": 3}]}, "has no size"),
        ({**BOX, "voids": [{**CELL, "chamfer": 9}]}, "do not fit"),
        ({**BOX, "voids": [{**CELL, "y": "high"}]}, "voids[1].y"),
        ({**BOX, "voids": [{**CELL, "y": 9.5}]}, "20 at a height of 2 in would put some in a void"),
        ({"section": "BI-48", "voids": [CELL]}, 'beam.voids: is given for "BI-48"'),
        ({"section": "BI-48", "shear_width": 10}, "up to 8.5 in"),
        ({"section": "BI-48", "solid_ends": "10 ft", "joint_width": "2 ft"}, "beam.joint_width"),
        ({"section": "BI-48", "diaphragms": [{"at": 9}]}, "thickness: is missing"),
        ({"section": "BI-48", "diaphragms": [{"at": 9, "thickness": 8, "weight": 1}]}, "a thickness or a weight"),
    ],
)
def test_a_bad_section_is_refused(beam, words):
    with pytest.raises(ab.InputError) as refusal:
        bridge(beam=beam)
    assert words in str(refusal.value)


def test_a_haunch_that_thins_toward_the_bearings_is_refused():
    with pytest.raises(ab.InputError, match=r"deck.end_haunch: 1 in is under deck.haunch"):
        sample(15, haunch=2, end_haunch=1)
