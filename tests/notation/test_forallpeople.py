"""Our quantities beside those of forallpeople, and inside handcalcs."""

import operator

import forallpeople as si
import pytest

import adbox_calc as ab
from adbox_calc.units import Quantity, ft, inch, kip, kip_ft, klf, ksi, lb

si.environment("structural")
M = 2121.87 * kip_ft


@pytest.mark.parametrize("name", ["add", "sub", "mul", "truediv", "eq", "ne", "lt", "le", "gt", "ge"])
@pytest.mark.parametrize("size", [100, 2121.87, 3000])
def test_their_quantity_works_on_either_side(name, size):
    operate, theirs, ours = getattr(operator, name), size * si.kip * si.ft, size * kip_ft
    for found, wanted in ((operate(theirs, M), operate(ours, M)), (operate(M, theirs), operate(M, ours))):
        if isinstance(wanted, Quantity):
            found, wanted = found.base, wanted.base
        assert found == pytest.approx(wanted, abs=1e-6)


def test_unlike_quantities_are_refused_in_our_units():
    with pytest.raises(ab.UnitError, match="2121.87 kip-ft and 5 kip"):
        5 * si.kip + M
    assert (2 * si.m + 3 * si.m).value == 5


@pytest.mark.parametrize(
    ("value", "unit", "shown"),
    [
        (M, si.kN * si.m, "2876.87 kN-m"),
        (M, si.kip * si.inch, "25462.4 kip-in"),
        (M, kip * inch, "25462.4 kip-in"),
        (M, lb * ft, "2121870 lb-ft"),
        (7 * ksi, si.MPa, "48.2633 MPa"),
        (7 * ksi, si.N / si.mm**2, "48.2633 MPa"),
        (1 * klf, si.kN / si.m, "14.5939 kN/m"),
        (288 * inch**2, ft**2, "2 ft²"),
        (3 * inch, si.mm, "76.2 mm"),
    ],
)
def test_conversion(value, unit, shown):
    assert repr(value.to(unit)) == shown
    assert value.to(unit) == value


def test_their_quantity_converts_to_a_unit_of_ours_and_still_to_theirs():
    assert repr((100 * si.kN * si.m).to(kip_ft)) == "73.7562 kip-ft"
    assert repr((4.4482216 * si.kN).to("kip")) == "1.000 kip"


def test_what_is_no_unit_or_the_wrong_one_is_refused():
    for unit in (si.kN, 7 * si.kN * si.m):
        with pytest.raises(ab.UnitError, match="cannot convert"):
            M.to(unit)


def test_a_converted_quantity_is_still_an_input():
    assert ab.formulas.modulus_of_rupture((7 * ksi).to(si.MPa)) / ksi == pytest.approx(0.24 * 7**0.5)
    bridge = ab.load("sample-15")
    one, other = (bridge.replace(surfacing_thickness=t) for t in ((3 * inch).to(si.mm), 3 * inch))
    assert ab.calculate(one).ratings[0].rf == pytest.approx(ab.calculate(other).ratings[0].rf)


def test_rounding_is_in_the_unit_shown():
    assert [repr(q) for q in (round(M), round(M, 1), round(M, -2), round(M.to(si.kN * si.m)))] == [
        "2122 kip-ft",
        "2121.9 kip-ft",
        "2100 kip-ft",
        "2877 kN-m",
    ]
