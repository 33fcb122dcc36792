"""The moment resistance from the tendons, held to the closed forms of the specification."""

import pytest
from pytest import approx

from tests.companions.segmental.girders import STARTER, Girder
from tests.support.readback import check_book

F_BLOCK, BETA = 0.85 * 6.5, 0.725
BONDED = {"area": 15.62, "depth": 103, "bonded": True, "effective_stress": 165}
EXTERNAL = {"area": 31.3, "depth": 92, "bonded": False, "effective_stress": 170, "length": 143, "support_hinges": 1}


def with_tendons(*tendons, section="Span 1"):
    girder = Girder(STARTER, section)
    girder.file["tendons"] = [{"sections": [section]} | tendon for tendon in tendons]
    return girder


def resistance(girder, sign="positive"):
    bending = girder.calculate()._outcome.girder.bending
    return next(one.resistance.M_n for (_, which), one in bending.items() if which == sign)


def test_bonded_beside_unbonded():
    T_u = 31.3 * 170
    c = (15.62 * 270 + T_u) / (F_BLOCK * BETA * 432 + 0.28 * 15.62 * 270 / 103)
    T_b, a = 15.62 * 270 * (1 - 0.28 * c / 103), BETA * c
    assert resistance(with_tendons(BONDED, EXTERNAL)) == approx(T_b * (103 - a / 2) + T_u * (92 - a / 2))


@pytest.mark.parametrize("length", [143, 60])
def test_unbonded_alone_gains_stress_up_to_yield(length):
    gain = 900 / (2 * length * 12 / 3)
    c = 31.3 * (170 + gain * 92) / (F_BLOCK * BETA * 432 + 31.3 * gain)
    T = 31.3 * min(170 + gain * (92 - c), 243)
    assert (T == 31.3 * 243) == (length == 60)
    assert resistance(with_tendons(EXTERNAL | {"length": length})) == approx(T * (92 - T / (F_BLOCK * 432) / 2))


def test_negative_moment_on_a_t_with_a_tendon_in_compression():
    girder = with_tendons(BONDED | {"area": 47.1, "depth": 7}, BONDED | {"area": 5.2}, section="Pier 2")
    C_f, T_low = F_BLOCK * (192 - 36) * 9, 5.2 * 165
    c = (47.1 * 270 + T_low - C_f) / (F_BLOCK * BETA * 36 + 0.28 * 47.1 * 270 / 101)
    T, a = 47.1 * 270 * (1 - 0.28 * c / 101), BETA * c
    about_the_bottom = T * 101 + T_low * 5 - C_f * 4.5 - F_BLOCK * 36 * a**2 / 2
    assert a > 9 and resistance(girder, "negative") == approx(about_the_bottom)
    assert check_book(girder.calculate().longitudinal_flexure.blocks)


@pytest.mark.slow
def test_a_given_resistance_is_used_and_compared():
    girder = with_tendons(EXTERNAL)
    own, before = resistance(girder) / 12, girder.rf("HL-93 inventory", "longitudinal flexure")
    assert girder.at(positive_moment_resistance=own).rf("HL-93 inventory", "longitudinal flexure") == approx(before)
    assert "tendons give" not in girder.warnings()
    calc = girder.at(positive_moment_resistance=1.06 * own).calculate()
    assert any("where its tendons give" in words for words in calc.warnings)
    blocks = calc.longitudinal_flexure.blocks
    assert check_book(blocks) and blocks[-1].rows[0][-1] == "1.060"


def test_a_deep_neutral_axis_is_warned_of_and_then_refused():
    assert "under 0.005" in with_tendons(BONDED | {"area": 66, "depth": 7}, section="Pier 2").warnings()
    assert "too deep" in with_tendons(BONDED | {"area": 90, "depth": 7}, section="Pier 2").refusal()


REFUSED = [
    (lambda: with_tendons(), "positive_moment_resistance: is missing"),
    (lambda: with_tendons(BONDED | {"sections": ["Span 11"]}), "Did you mean Span 1?"),
    (lambda: with_tendons(BONDED | {"depth": 108}), "less than the height"),
    (lambda: with_tendons(BONDED | {"effective_stress": 120}), "Allowed: 135 ksi to 216 ksi"),
    (lambda: with_tendons(BONDED | {"strength": 150}), "yield_strength: is 243 ksi"),
    (lambda: with_tendons(BONDED | {"bonded": False}), "length: is missing"),
    (lambda: with_tendons(BONDED).at(top_flange_width=None), "its tendons need it"),
    (lambda: with_tendons(BONDED).at(bottom_flange_width=50, web_thickness=30), "no less than the webs"),
]


@pytest.mark.parametrize(("make", "words"), REFUSED, ids=[words[:40] for _, words in REFUSED])
def test_refused(make, words):
    assert words in make().refusal()
