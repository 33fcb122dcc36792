"""A table of load effects, held against statics."""

import csv
import io
from pathlib import Path

import pytest
from pytest import approx

from adbox_calc.companions import steel_box
from adbox_calc.errors import InputError
from adbox_calc.reading.source import Source
from tests.companions.steel_box.examples import continuous, simple

DATA = Path(__file__).parent / "data"
MOMENTS, SHEARS = (3, 4), (5, 6)  # columns of the table
HS20 = ("HS20 truck", "HS20 lane")


def scaled(loads=(), columns=(), factor=1, spans="123"):
    rows = list(csv.reader((DATA / "three-spans.csv").read_text().splitlines()))
    for row in rows:
        for n in columns:
            if row[0] in loads and row[1] in spans and row[n]:
                row[n] = factor * float(row[n])
    table = io.StringIO()
    csv.writer(table).writerows(rows)
    files = {"three-spans.csv": table.getvalue().encode()}
    return steel_box.calculate(Source((DATA / "three-spans.toml").read_text(), "bridge.toml", files=files))


def test_a_sound_table_raises_no_doubt():
    assert scaled().rating("HS20", "inventory").rf == approx(0.916, abs=5e-4)
    assert scaled().warnings == ()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ((("DC2", "DW"), MOMENTS + SHEARS, -1), "load DW: acts upward in span 1, by its moments"),
        ((("DW",), SHEARS, -1), "load DW: acts upward in span 1, by its shears"),
        ((("DC2",), MOMENTS, -1, "2"), "load DC2: acts upward in span 2"),
        ((("HS20 truck",), MOMENTS + SHEARS, 0, "3"), "has no positive M_max within span 3"),
        ((HS20, (4,), 0, "3"), "has no negative M_min at a pier"),
    ],
)
def test_refused(change, words):
    with pytest.raises(InputError, match=words):
        scaled(*change)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ((("DW",), MOMENTS, 1 / 12), "the DW moments do not follow from the shears"),
        ((("DC2",), MOMENTS + SHEARS, 0), "DC2 is zero throughout span 1, 2, 3"),
        ((("DC1",), MOMENTS + SHEARS, 0.8, "2"), "Support 2: the DC1 moment jumps"),
        ((HS20, MOMENTS, 0.5), "HS20 truck: the table's M_"),
        ((("HS20 lane",), MOMENTS + SHEARS, 0.6, "1"), "HS20 lane: the table's"),
    ],
)
def test_warned_of(change, words):
    assert words in "\n".join(scaled(*change).warnings)


def test_a_short_zone_of_sagging_does_not_shrink_the_flange():
    # The dead load sags over only 0.5 ft of the 84 ft span.
    calc = steel_box.calculate(DATA / "short-middle-span.toml")
    assert calc.rating("HS20", "inventory").rf == approx(1.90, abs=0.01)
    assert {2 * one.parts.b_b for one in calc._girder.sections} == {66}
    assert calc.warnings == ()


def test_dead_loads_beside_a_table_check_it_and_change_no_rating():
    loads = {"steel_details": 10, "noncomposite": 0.04, "composite": 0.4, "wearing_surface": 0.35}
    alike, heavier = continuous(loads=loads), continuous(loads=loads | {"composite": 0.8})
    assert alike.warnings == () and alike.ratings[0].rf == heavier.ratings[0].rf == continuous().ratings[0].rf
    (warning,) = heavier.warnings
    assert warning.startswith("DC2: the table's M_max at") and "the dead loads that the file gives" in warning


@pytest.mark.parametrize(("spacing", "too_far"), [(146, False), (150, True)])
def test_a_not_ok_in_the_book_is_a_warning(spacing, too_far):
    # Three times the depth is 144 in plumb, and 148.4 in along the slope.
    calc = simple(box__webs=[{"until": 100, "thickness": 0.5, "stiffener_spacing": spacing}])
    assert ("NOT OK" in calc.shear._repr_mimebundle_()["text/html"]) == too_far
    assert any("too far apart to count" in warning for warning in calc.warnings) == too_far


def test_an_axle_spacing_that_looks_like_inches_is_warned_of():
    calc = simple(vehicles=[{"name": "Dump", "loads": [16, 20, 20], "spacings": [14, 52]}])
    assert any("Dump has axles 52 ft apart" in warning for warning in calc.warnings)
