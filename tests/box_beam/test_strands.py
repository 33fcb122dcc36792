"""Strands by their place, draped strands, and the losses of the section rated, from the bridge file."""

import math
import re

import pytest
from pytest import approx

import adbox_calc as ab
from adbox_calc.formulas.lrfd.shear import harped_shear_either_way
from adbox_calc.units import ft, kip, ksi
from tests.support.bridges import factor, sample

STRAIGHT = {"count": 16, "height": 2, "spacing": 2, "debonded": [{"count": 4, "length": 6}]}
DRAPED = {"count": 4, "height": 4, "across": [2, 4, 44, 46], "end_height": 22, "hold_down": "24.8 ft"}


def draped(method="aashto", **changes):
    return sample(15, method, layers=[STRAIGHT, DRAPED], **changes)


def test_draped_strands_carry_shear():
    calc = ab.calculate(draped(stirrups=[{"until": 30, "size": "#4", "legs": 2, "spacing": 12}]))
    page = calc.shear
    assert page.V_p / kip == approx(calc.losses.f_pe / ksi * 4 * 0.153 * 18 / math.hypot(18, 24.8 * 12))
    assert page.V_n / kip == approx((page.V_c + page.V_s + page.V_p) / kip)


def test_at_one_hold_down_at_midspan_the_strands_add_to_the_shear():
    assert harped_shear_either_way(V_p=9, V_DC=0, V_L=60, L=60, x=30) == -9
    assert harped_shear_either_way(V_p=9, V_DC=7, V_L=70, L=60, x=24) == 9


def test_a_new_span_moves_the_hold_downs():
    layers = draped().replace(span=48 * ft)._structure.common.strands.layers
    assert layers[1].hold_down == approx(0.4 * 50 * 12)


def test_places_alone_change_no_rating():
    placed = [{"count": 20, "height": 2, "spacing": 2}, {"count": 2, "height": 4, "across": [3, 45]}]
    assert factor(sample(15, "aashto", layers=placed)) == factor(sample(15, "aashto"))


@pytest.mark.parametrize("method", ["aashto", "lfr"])
def test_losses_at_the_section_are_those_of_midspan_there_and_greater_elsewhere(method):
    def tension(**options):
        layers = [{"count": 20, "height": 2, "debonded": [{"count": 12, "length": 20}]}]
        calc = ab.calculate(sample(15, method, layers=layers, options=options))
        return calc, calc.work(calc.ratings[0].vehicle, "inventory", "concrete tension")

    (calc, usual), (_, here) = tension(), tension(losses_at_section=True)
    # Where the debonding ends all the strands are bonded, under less dead load than at midspan.
    assert [abs(page.x / ft - 30) for page in (usual, here)] == approx([11, 11], abs=0.01)
    assert here.f_pe_x < calc.losses.f_pe and here.RF < usual.RF
    plain, at_section = (ab.calculate(sample(15, method, diaphragms=[], losses_at_section=on)) for on in (False, True))
    page = at_section.work(plain.ratings[0].vehicle, "inventory", "concrete tension")
    assert 0.998 < page.f_pe_x / plain.losses.f_pe <= 1


def test_losses_at_the_section_follow_an_override():
    bridge = sample(15, "aashto", diaphragms=[], losses_at_section=True)
    for given in ({"Delta_f_pLT": 35 * ksi}, {"f_pb": 1.5 * ksi}, {"f_cgp": 2 * ksi}):
        with_them, without = (
            factor(one.override(**given, reason="test"), "concrete tension")
            for one in (bridge, bridge.replace(losses_at_section=False))
        )
        assert with_them == approx(without, rel=2e-3), given


@pytest.mark.slow
@pytest.mark.parametrize("method", ["aashto", "lfr"])
def test_the_working_reads_back(method):
    damage = {"lost_strands": [{"layer": 2, "count": 1, "start": 8, "end": 9}], "failed_shear_keys": "exterior"}
    calc = ab.calculate(draped(method, losses_at_section=True, damage=damage, service=["design", "permit"]))
    rating = calc.ratings[0]
    pages = [calc.work(rating.vehicle, rating.level, check.effect) for check in rating.checks]
    assert all(page.RF == approx(check.rf) for page, check in zip(pages, rating.checks))
    assert any("V_p" in dir(page) for page in pages)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"hold_down": None}, "layers[2].hold_down: is missing"),
        ({"hold_down": 32}, "32 ft cannot be. Allowed: over 1 ft, and up to midspan at 31 ft"),
        ({"end_height": 3}, "3 in cannot be. Allowed: over the layer's height of 4 in, and under 27 in"),
        ({"height": 20}, "20 in is in the upper half"),
        ({"across": [2, 4, 44]}, "places 3 strands. Allowed: one place for each of the 4"),
        ({"across": [2, 2.2, 44, 46]}, "at 2 in and 2.2 in, where they overlap"),
        ({"across": [2, 12, 44, 46]}, "12 in from the left face and 5.8 in up, which is not in the concrete"),
        ({"across": [2, 4, 44, 50]}, "50 in from the left face"),
        ({"spacing": 2}, "is given beside across"),
        ({"debonded": [{"count": 2, "length": 3, "numbers": [1]}]}, "names 1 strands"),
        ({"debonded": [{"count": 2, "length": 3, "numbers": [1, 5]}]}, "5 cannot be. Allowed: 1 to 4"),
    ],
)
def test_bad_layers(change, words):
    layer = {name: value for name, value in (DRAPED | change).items() if value is not None}
    with pytest.raises(ab.InputError, match=re.escape(words)):
        sample(15, layers=[STRAIGHT, layer])


def test_what_cannot_go_together():
    with pytest.raises(ab.InputError, match="all rise into the upper half"):
        sample(15, layers=[DRAPED])
    with pytest.raises(ab.InputError, match="losses_at_section: true would change nothing"):
        sample(15, total=40, losses_at_section=True)
