"""What a rating could pass over: shear of the other sign, beams beside a failed key, and inputs of no rated beam."""

import numpy as np
import pytest

import adbox_calc as ab
from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.dead_load import dead_effects
from adbox_calc.notation.sheet import SILENT
from tests.support.bridges import factor, inspected, sample

PLANTER = {"name": "Planter", "weight": 40, "at": 21, "kind": "DC", "beams": 1}
MAIN = {"name": "Main", "weight": 0.2, "kind": "DW", "beams": 4}


def warned(bridge, words):
    return [warning for warning in ab.calculate(bridge).warnings if words in warning]


@pytest.mark.parametrize("kind", ["DC", "DW"])
def test_dead_load_shear_covers_both_signs_beyond_a_point_load(kind):
    bridge = sample(15, "aashto", diaphragms=[], point_loads=[PLANTER | {"kind": kind}], rating={"beam": 1})
    loads, x = ab.calculate(bridge)._outcome.members[0].member.loads, np.array([120.0, 264.0, 348.0])
    dead = dead_effects(SILENT, loads, 720.0, Station.at(720.0, x, np.zeros(3, bool)), True)
    uniform = (loads.w_beam + loads.w_deck + loads.w_barrier + loads.w_DW) * (360 - x)
    assert dead.V_DC + dead.V_DW - uniform == pytest.approx([26, 14, 14])  # by statics 26, -14 and -14


@pytest.mark.parametrize(("method", "design"), [("aashto", "HL-93"), ("lfr", "HS20")])
def test_a_point_load_lowers_the_rating_of_lost_stirrups_between_it_and_midspan(method, design):
    draped = [{"count": 18, "height": 2}, {"count": 4, "height": 4, "end_height": 20, "hold_down": 31}]
    lost = [{"loss": 100, "start": 25, "end": 29}]
    bridge = sample(15, method, layers=draped, stirrup_loss=lost, rating={"beam": 1})
    before, calc = ab.calculate(bridge), ab.calculate(bridge.replace(point_loads=[PLANTER]))
    without, beside = (
        next(check for check in one.rating(design, "inventory").checks if check.effect == "shear")
        for one in (before, calc)
    )
    assert 25 <= beside.x_ft <= 29 and beside.rf < 0.8 * without.rf
    assert calc.work(design, "inventory", "shear").V_either1.base == pytest.approx(14)


def test_a_weak_beam_beside_failed_keys_draws_a_warning_with_its_bound():
    lost = {"layer": 1, "count": 6, "start": 25, "end": 35}
    bridge = sample(15, "aashto", rating={"beam": "both"}, failed_shear_keys=4, lost_strands=[lost | {"beam": 5}])
    (warning,) = warned(bridge, "leave beam 5 with")
    bound = ab.calculate(bridge.replace(failed_shear_keys=[4, 5])).ratings
    assert any(f"{ab.notation.text.rating(rating.rf)} for {rating.label}" in warning for rating in bound)
    assert not warned(bridge.replace(lost_strands=[lost | {"beam": 7}]), "leave beam 7")
    assert warned(
        bridge.replace(lost_strands=[lost | {"beam": 2}]), "leave beam 2 with"
    )  # one of three that are cut off


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"line_loads": [MAIN]}, 'the load "Main"'),
        ({"beams": [{"numbers": 4, "beam": {"concrete_strength": 5}}]}, "the inputs of beam 4"),
        ({"right_side": {"weight": 0.5, "outer_beams": 2}}, "the right side"),
    ],
)
def test_what_no_rated_beam_has_draws_a_warning(changes, words):
    bridge = sample(15, "aashto", rating={"beam": 1}, **changes)
    assert warned(bridge, f"No rated beam has {words}.")
    assert not warned(bridge.replace(rating={"beam": "both"}), "No rated beam")


def test_a_heavier_barrier_than_either_side_is_said_to_be_unused():
    bridge = sample(15, "aashto", left_side={"weight": 0.3}, right_side={"weight": 0.3})
    assert warned(bridge.replace(barrier=0.5), "loads.barrier") and not warned(bridge, "loads.barrier")


def test_an_exposed_stirrup_asks_for_its_loss():
    bridge = inspected({"beam": 1, "kind": "exposed-stirrup", "start": 5, "end": 7, "across": 5})
    assert warned(bridge, "rated whole")
    assert warned(bridge.replace(stirrup_loss=[{"loss": 20, "start": 9, "end": 12}]), "rated whole")
    assert not warned(bridge.replace(stirrup_loss=[{"loss": 20, "start": 4, "end": 8}]), "rated whole")


def test_lfr_warns_of_observed_strands_as_of_counted_ones():
    seen = {"beam": 1, "kind": "broken-strand", "start": 25, "end": 27, "across": 5}
    assert warned(inspected(seen, method="lfr"), "far higher than LRFR")


def test_solve_finds_an_entry_of_a_list():
    bridge = sample(15, "adbox", line_loads=[MAIN | {"beams": "exterior"}])
    weight = ab.solve(bridge, "line_loads[1].weight", "SU7", rf=2)
    assert factor(bridge.replace(**{"line_loads[1].weight": weight}), vehicle="SU7") == pytest.approx(2, abs=1e-4)
    with pytest.raises(ab.InputError, match=r"line_loads\[2\]: is not an entry"):
        bridge.replace(**{"line_loads[2].weight": 1})


def test_solve_refuses_a_key_that_some_beams_would_not_follow():
    bridge = sample(15, "adbox", rating={"beam": "both"}, beams=[{"numbers": 1, "loads": {"surfacing_thickness": 0}}])
    with pytest.raises(ab.InputError, match="a table of their own"):
        ab.solve(bridge, "surfacing_thickness")
    with pytest.raises(ab.InputError, match="span: cannot be set"):
        ab.solve(bridge, "span")


def test_lfr_refuses_an_override_that_it_would_ignore():
    with pytest.raises(ab.InputError, match="no rating by LFR depends on it"):
        sample(15, "lfr").override(E_s="28000 ksi", reason="Mill test")
