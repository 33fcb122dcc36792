"""The examples of Eschbacher and Wisdom (2025), and cases worked independently from their method."""

import math

import pytest
from pytest import approx

from adbox_calc.companions.steel_box import published, section
from adbox_calc.companions.steel_box.formulas import strength
from adbox_calc.companions.steel_box.rules import read_file
from adbox_calc.companions.steel_box.web import Panel, web_strength
from adbox_calc.notation.sheet import SILENT
from adbox_calc.units import inch, ksi, psi
from tests.companions.steel_box.examples import CONTINUOUS, SIMPLE, rated, source


def shared(**changes):
    return section.shared(SILENT, read_file(source(SIMPLE, **changes)))


@pytest.mark.parametrize("one", published.comparisons(), ids=lambda one: f"{one.example} {one.quantity}")
def test_examples_a_to_e(one):
    assert one.computed == approx(one.published, abs=one.tolerance)


def test_example_b_is_held_to_the_limit_on_k():
    assert published.coefficient_of_b() == approx(4.572, abs=5e-4)
    flange = section.buckling(SILENT, shared(), section.Flange(0.4375, 2, inertia=192.71))
    assert (flange.w, flange.k, flange.F_cr) == approx((21.5, 4, 39.475), abs=5e-4)
    assert section.buckling(SILENT, shared(), section.Flange(0.4375)).F_cr == approx(4.831, abs=5e-4)


@pytest.mark.parametrize(("n", "phi"), [(1, 0.125 * 2**3), (2, 0.07 * 2**3 * 2**4), (5, 0.07 * 2**3 * 5**4)])
def test_a_light_stiffener_gives_the_k_that_it_was_sized_for(n, phi):
    flange = section.Flange(0.5, n, inertia=phi * 0.5**3 * 64.5 / (n + 1))
    assert section.buckling(SILENT, shared(), flange).k == approx(2)


@pytest.mark.parametrize("slenderness", range(10, 140, 6))
def test_an_unstiffened_flange_is_a_stiffened_one_with_k_of_4(slenderness):
    stress = strength.unstiffened_buckling.raw(50, slenderness, 1)
    assert stress == approx(strength.stiffened_buckling.raw(50, 4, slenderness, 1), rel=2e-3)
    assert strength.unstiffened_buckling.raw(50, slenderness + 6, 1) <= stress <= 50


def test_a_formula_stands_alone_with_units():
    assert strength.stiffened_buckling(36 * ksi, 4, 19.5 * inch, 0.375 * inch) / psi == approx(31327, abs=1)


def test_the_bundled_example_has_the_flanges_of_example_c():
    sections = [rated(CONTINUOUS).to_json()["sections"][n] for n in (0, 1, 2, 4)]
    stresses, widths, thicknesses = zip(*[list(one.values())[1:] for one in sections])
    assert stresses == approx([9.689, 17.226, 31.327, 35.398], abs=1e-3)
    # The source stops its trials within about 1 %; these are solved exactly.
    assert widths == approx([25.73, 25.70, 19.16, 21.49], rel=0.01)
    assert thicknesses == approx([0.573, 0.769, 0.773, 0.921], rel=0.01)
    for F_cr, b, t, plate in zip(stresses, widths, thicknesses, (0.375, 0.5, 0.375, 0.5)):
        assert (b * t, (4400 * t / b) ** 2) == approx((79.5 * plate / 2, 1000 * F_cr))
    assert 100 * (widths[2] * thicknesses[2] / (19.16 * 0.773) - 1) == approx(0.645, abs=1e-3)


def test_the_bundled_deck_gives_the_section_of_example_d():
    girder = rated(CONTINUOUS)._girder
    parts = girder.sections[3].parts._replace(A_b=19.16 * 0.773)
    stages = section.stages(SILENT, girder.shared, parts, 0.773, 42)
    assert stages["s"].S_bottom == approx(791.59, abs=0.01)
    assert (stages["r"].S_bottom, stages["r"].y - 0.773) == approx((856.76, 27.5025), rel=2e-5)


@pytest.mark.parametrize(
    ("spacing", "C", "real", "plumb"),
    [
        (None, 0.33764, 158.961, 163.853),
        (38, 0.77587, 434.281, 423.843),
        (76, 0.44719, 322.618, 316.090),
        (126, 0.37749, 260.582, 257.632),
    ],
)
def test_the_web_of_example_a_when_it_buckles(spacing, C, real, plumb):
    web = web_strength(SILENT, 50, math.hypot(42, 10.5), Panel(0.375, spacing))
    assert (web.C, web.V_u) == approx((C, real), rel=2e-5)
    assert web_strength(SILENT, 50, 42, Panel(0.375, spacing)).V_u == approx(plumb, rel=2e-5)


def test_no_tension_field_at_an_end_or_between_distant_stiffeners():
    end = web_strength(SILENT, 50, 42, Panel(0.375, 42, at_end=True))
    assert (end.k_v, end.V_u, end.tension_field) == (10, approx(4.5e7 * 10 / 112**2 / 5e4 * 456.75), False)
    assert web_strength(SILENT, 50, 42, Panel(0.375, 127)) == web_strength(SILENT, 50, 42, Panel(0.375))
    assert web_strength(SILENT, 50, 42, Panel(0.75, 42)).V_u == approx(0.58 * 50 * 42 * 0.75)


@pytest.mark.parametrize(
    ("top", "F_cr", "box", "ratios"),
    [
        (9, 44.3407, (784.389, 1212.176), (100.322, 101.419)),
        (12, 44.3407, (938.595, 1255.525), (100.154, 101.338)),
        (9, 4.8309, (784.389, 1212.176), (100.873, 100.474)),
    ],
)
def test_the_bare_steel_of_example_b(top, F_cr, box, ratios):
    c = shared(box__web_depth=39, box__web_slope=math.sqrt(40.25**2 - 39**2) / 39)
    cut = section.Cut(top, 0.75, section.Flange(0.4375), 0.375, 0, 0, 1224, 1224, 1224)
    real = section.section(SILENT, c, cut, section.Buckling(0.4375, 21.5, None, F_cr))
    assert (2 * real.stages["s"].S_top, 2 * real.stages["s"].S_bottom) == approx(box, abs=1e-3)
    assert section.modulus_ratios(real, section.equivalent(SILENT, c, real))["s"] == approx(ratios, abs=1e-3)
