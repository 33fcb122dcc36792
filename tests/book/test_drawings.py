"""The plan and the elevation: every dimension is there, and none lies over another."""

import html
import re

import pytest

from adbox_calc.book.dimensions import feet_and_inches
from adbox_calc.box_beam.book.elevation import elevation
from adbox_calc.box_beam.book.plan import plans
from tests.support.bridges import damaged, sample
from tests.support.figures import watching_labels


def regions(*ends):
    return [{"until": until, "size": "#4", "legs": 2, "spacing": 3.5 + n} for n, until in enumerate(ends)]


def awkward():
    debonded = [{"count": 2, "length": "7 in"}, {"count": 4, "length": "12 ft 6.5 in"}]
    return sample(
        geometry={"skew": 60, "beam_count": 30, "total_width": "120 ft"},
        stirrups=regions(0.3, 0.8, 1.29, 2, 4.5, 29, 40),
        diaphragms=[{"at": at, "thickness": 9.25} for at in (-0.25, 1, 2, 30.1, 59.9)],
        layers=[{"count": 20, "height": 2, "debonded": debonded}, {"count": 6, "height": 4, "debonded": debonded}],
    )


def the_most_of_everything():
    return sample(
        geometry={"skew": 85, "beam_count": 2, "total_width": "8 ft"},
        distribution={"moment": 0.5, "shear": 0.7},
        stirrups=regions(*(0.41 * n for n in range(1, 20)), 40),
        diaphragms=[{"at": 0.93 * n, "thickness": 5.3} for n in range(1, 41)],
    )


def drawings(bridge):
    structure = bridge._structure
    beam = structure.beams[0]
    return [*plans(structure), elevation(beam), *([elevation(beam, True)] if beam.inputs.damage.given else [])]


def labels(figure):
    """Matplotlib draws text as outlines, each after a comment that holds its words."""
    return [html.unescape(words) for words in re.findall(r"<!-- (.*) -->", figure.svg)]


@pytest.mark.parametrize(
    ("length", "written"),
    [(150.5, "12'-6 1/2\""), (0, "0'-0\""), (11.99, "1'-0\""), (12.19, "1'-0 3/16\""), (-3, "−0'-3\"")],
)
def test_feet_and_inches(length, written):
    assert feet_and_inches(length) == written


@pytest.mark.slow
@pytest.mark.parametrize("make", [damaged, awkward, the_most_of_everything])
def test_no_label_overlaps_another_or_leaves_the_drawing(make):
    with watching_labels() as faults:
        count = len(drawings(make()))
    assert faults == [[]] * count


def test_every_dimension_is_shown_however_short():
    plan, side = map(labels, drawings(awkward()))
    assert {"60° skew", "60'-0\" c/c bearings", "120'-0\" wide", "30 beams"} <= set(plan)
    lengths = ["0'-3 5/8\"", "0'-6\"", "0'-5 7/8\"", "0'-8 1/2\"", "2'-6\"", "24'-6\"", "1'-0\""]
    stirrups = [words for n, length in enumerate(lengths) for words in (length, f'2-#4 @ {3 + n} 1/2"')]
    assert side == [
        *["0'-9 1/4\""] * 5,
        *("0'-3\"", "1'-0\"", "1'-0\"", "28'-1 3/16\"", "29'-9 5/8\"", "0'-1 3/16\""),
        *stirrups,
        "mirrored",
        '0\'-7" debonded at each end: 2 at 2", 2 at 4" above the soffit',
        '12\'-6 1/2" debonded at each end: 4 at 2", 4 at 4" above the soffit',
        "60'-0\" c/c bearings",
    ]


def test_spans_that_are_alike_share_a_plan():
    bridge = sample(spans=[{"name": "A"}, {"name": "B", "geometry": {"skew": 0}}, {"name": "C"}])
    assert [figure.caption.partition(", to scale")[0] for figure in plans(bridge._structure)] == [
        "Plan of A, C",
        "Plan of B",
    ]
