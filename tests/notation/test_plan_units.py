"""The units that plans use, SI, and angles."""

import math

import pytest

import adbox_calc as ab
from adbox_calc import maths
from adbox_calc.units import MPa, deg, ft, inch, kcf, kip, klf, kN, ksf, ksi, m, mm, pcf, plf, psf


def test_sizes():
    assert (150 * pcf, 25 * psf, 640 * plf) == (0.15 * kcf, 0.025 * ksf, 0.64 * klf)
    assert (25.4 * mm, 0.3048 * m) == (1 * inch, 1 * ft)
    assert (kip / kN, ksi / MPa) == pytest.approx((4.4482216, 6.8947573))


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (150 * pcf, "150 pcf"),
        (25 * psf, "25 psf"),
        (48 * MPa, "48 MPa"),
        (2 * m + 300 * mm, "2.3 m"),
        (100 * kN * (2 * m), "200 kN-m"),
        (24 * kN / m**3, "24 kN/m³"),
        (100 * kN / (200 * mm) ** 2, "2.5 MPa"),
        (200 * mm * (30 * mm), "6000 mm²"),
        (40 * MPa * (1000 * mm**2), "40 kN"),
        (1 * kip * (0.3048 * m), "1 kip-ft"),
        ((1 * ft).to(mm), "304.8 mm"),
        (abs(round(10.2 * deg - 80 * deg / 2)), "30°"),
    ],
)
def test_printing(value, printed):
    assert str(value) == printed


def test_formulas_take_them():
    f = ab.formulas
    assert f.moment_skew_factor(30 * deg) == f.moment_skew_factor(30)
    assert f.shear_skew_factor(18.288 * m, 27 * inch, 30 * deg) == pytest.approx(f.shear_skew_factor(60, 27, 30))
    assert f.concrete_modulus(1, 150 * pcf, (7 * ksi).to(MPa)) / ksi == pytest.approx(5072.24, abs=0.01)
    assert maths.tan(45 * deg) == pytest.approx(1)
    assert 30 * deg / deg == 30


def test_a_bridge_takes_them():
    bridge = ab.load("sample-15")
    ratings = [
        ab.calculate(bridge.replace(skew=skew, span=span, surfacing_thickness=t)).rating("SU7").rf
        for skew, span, t in [(30 * deg, 18.288 * m, 76.2 * mm), (30, 60, 3)]
    ]
    assert ratings[0] == pytest.approx(ratings[1])
    with pytest.raises(ab.InputError):
        bridge.replace(surfacing_thickness=3 * deg)


@pytest.mark.parametrize(
    "slip",
    [
        lambda: math.tan(30 * deg),
        lambda: 30 * deg + 2 * ft,
        lambda: 2 * ft * deg,
        lambda: 2 * ft / deg,
        lambda: ab.formulas.modulus_of_rupture(7 * deg),
        lambda: ab.formulas.beam_count_factor(7 * deg),
    ],
)
def test_an_angle_is_not_a_number(slip):
    with pytest.raises(ab.UnitError):
        slip()
