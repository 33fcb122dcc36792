"""Appendix C of FDOT Volume 10 A (Corven Engineering, 2004), and its tables."""

import pytest
from pytest import approx

from adbox_calc.companions import segmental
from adbox_calc.companions.segmental import factors
from adbox_calc.units import ft, inch, kip, ksf, psi
from tests.companions.segmental.girders import PUBLISHED, Girder, check, rating

CALC = segmental.calculate(PUBLISHED)
RESULT = CALC.to_json()


@pytest.mark.parametrize(
    ("section", "load", "effect", "published", "combination", "lanes"),
    [
        ("C.1", "HL-93 inventory", "longitudinal compression", 4.68, "1", 3),
        ("C.1", "HL-93 inventory", "longitudinal tension", 0.99, "1", 3),
        ("C.2", "HL-93 inventory", "slab tension", 1.01, "1", 1),
        ("C.3", "T160 alone", "principal tension", 3.27, "11", 1),
        ("C.3", "T160 mixed", "principal tension", 1.74, "8 + 9", 2),
        ("C.4", "Type 3-3 legal", "longitudinal flexure", 2.28, "7", 3),
        ("C.5", "T160 mixed", "slab flexure", 2.12, "8 + 9", 2),
        ("C.5", "T160 alone", "slab flexure", 3.62, "11", 1),
        ("C.6", "SU4 legal", "web shear", 1.36, "5", 3),
    ],
)
def test_the_nine_factors_round_to_those_printed(section, load, effect, published, combination, lanes):
    found = check(RESULT, load, effect, section)
    assert (round(found["rf"], 2), found["combination"], found["lanes"]) == (published, combination, lanes)


def test_c6_is_met_only_with_its_override():
    by_rule = Girder(PUBLISHED, "C.6").at(shear_system_factor=None, override_reason=None)
    assert by_rule.rf("SU4 legal", "web shear") == approx((0.85 * 1208 - 1023) / (2.55 * 1.35 * 33.62 * 1.33))
    assert rating(RESULT, "SU4 legal")["governing"]["rf_without_override"] == approx(0.0247, abs=5e-5)
    assert "rates 0.025 and not 1.359" in CALC.warnings[0]


def test_c1_is_flagged_although_the_source_accepts_it():
    assert "Rated below 1.0: HL-93, inventory (0.990)." in CALC.warnings


def test_the_printed_steps():
    wing = CALC.work("C.2", "HL-93", "inventory")
    assert (wing.A_c / ft**2, wing.S / ft**3) == approx((1.2533, 0.2618), abs=5e-5)
    assert wing.f_t / ksf == approx(32.04, abs=0.005)
    assert CALC.longitudinal_flexure.M_D / (kip * ft) == approx(9641, abs=0.5)
    assert CALC.slab_flexure.M_D / (kip * ft) == approx(1.033)
    assert CALC.web_shear.V_1_D / kip == approx(1023)


def test_the_slab_steel_gives_one_percent_more_than_the_source_prints():
    # The source prints 315.6 kip-in and no working. These are the LRFD equations on its steel.
    slab = CALC.slab_flexure
    assert (slab.c / inch, slab.f_ps / psi) == approx((1.55309, 245543.89), rel=1e-5)
    assert slab.M_n / (kip * inch) == approx(318.668, abs=0.001)


def test_a_formula_stands_alone():
    f_t = segmental.formulas.allowed_tension(k_t=4, f_c=5500 * psi)
    assert f_t / psi == approx(4 * 5500**0.5)
    assert "42.717" in f_t.working.html()


@pytest.mark.parametrize(
    ("construction", "span", "row"),
    [
        ("balanced cantilever", "interior", [0.9, 1.05, 1.15, 1.2, 1.2]),
        ("balanced cantilever", "end or hinged", [0.85, 1.0, 1.1, 1.15, 1.15]),
        ("balanced cantilever", "determinate", [None, 0.9, 1.0, 1.1, 1.1]),
        ("span by span", "interior", [None, 1.0, 1.1, 1.2, 1.2]),
        ("span by span", "end or hinged", [None, 0.95, 1.05, 1.15, 1.15]),
        ("span by span", "determinate", [None, None, 1.0, 1.1, 1.1]),
    ],
)
def test_table_7_2(construction, span, row):
    assert [factors.system_factor(construction, span, n, 2) for n in range(1, 6)] == row
    for webs in (3, 5):
        more = [factors.system_factor(construction, span, n, webs) for n in range(1, 6)]
        assert more == [value and approx(value + 0.1) for value in row]


@pytest.mark.parametrize(
    ("keys", "phi_c"),
    [
        ({"condition_rating": 5}, 0.95),
        ({"condition_rating": 4}, 0.85),
        ({"condition_rating": 4, "measured": True}, 0.9),
        ({"condition_rating": 8, "measured": True}, 1.0),
        ({"new_directions": True}, 1.1),
        ({"new_directions": True, "repaired": True}, 1.0),
        ({"new_directions": True, "condition_rating": 5}, 0.95),
        ({"tendon_condition": "corroded", "measured": True}, 0.85),
        ({"tendon_condition": "corroded and inspected"}, 0.9),
        ({"condition_factor": 0.93, "override_reason": "testing"}, 0.93),
    ],
)
def test_table_7_1(keys, phi_c):
    rf = Girder(PUBLISHED, "C.4").at(**keys).rf("Type 3-3 legal", "longitudinal flexure")
    assert rf == approx((0.9 * phi_c * 23385 - 9640.75) / (2.55 * 1.35 * 1092 * 1.33))


@pytest.mark.parametrize(
    ("joint", "inventory", "operating"),
    [
        ("type A reinforced", -3 * 5500**0.5, -7.5 * 5500**0.5),
        ("type A unreinforced", 0, 0),
        ("type B", 100, 0),
        ("beam bonded", -3 * 5500**0.5, -7.5 * 5500**0.5),
        ("beam unbonded", 0, 0),
        ("other reinforced", -6 * 5500**0.5, -6 * 5500**0.5),
        ("other unreinforced", 0, 0),
    ],
)
def test_table_8_2_a_in_psi(joint, inventory, operating):
    girder, lane = Girder(PUBLISHED, "C.1").at(joint=joint, levels=None), -21.15 * 1.33 - 26.42
    assert girder.rf("HL-93 inventory", "longitudinal tension") == approx(
        (0.144 * inventory - 110.2) / (2.55 * 0.8 * lane)
    )
    assert girder.rf("HL-93 operating", "longitudinal tension") == approx((0.144 * operating - 132) / (2 * lane))
