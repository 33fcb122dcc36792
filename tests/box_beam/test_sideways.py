"""Loss on one side of a beam that can bend sideways."""

from unittest import mock

import numpy as np
import pytest
from pytest import approx

import adbox_calc as ab
from adbox_calc.notation.blocks import Equation
from adbox_calc.prestressed.tilted_axis import Ring, StressBlock, balance
from adbox_calc.units import inch, kip_ft, ksi
from tests.support.bridges import factor, inspected, sample
from tests.support.figures import watching_labels
from tests.support.readback import check_equation, undefined_symbols


def broken(across, across_to):
    return {"beam": 1, "kind": "broken-strand", "across": across, "across_to": across_to, "start": 28, "end": 32}


LEFT, RIGHT, MIDDLE = broken(5, 11), broken(37, 43), broken(21, 27)


def test_a_rectangle_by_hand():
    """400 kip, 36 in from the left of a 48 in width, takes a triangle 36 in long: 2 · 400 / 4 / 36 = 5.556 in deep."""
    block = StressBlock([Ring.of("Beam", [(0, 0), (48, 0), (48, 27), (0, 27)])], 4.0, 0.8)
    found = balance(block, np.array([36.0]), np.array([[2.0]]), lambda strain: np.full_like(strain, 400.0))
    assert np.tan(np.radians(found.theta)) == approx(200 / 36 / 36)
    assert (found.C, found.z_C, found.y_C) == (approx(400), approx(36), approx(27 - 200 / 36 / 3))


@pytest.mark.parametrize("method", ["aashto", "lfr"])
def test_only_loss_to_one_side_of_a_free_beam_costs_more(method):
    def factors(seen, sideways):
        checks = ab.calculate(inspected(seen, method=method, bends_sideways=sideways)).ratings[0].checks
        return {check.effect: check.rf for check in checks if check.beam_numbers == (1,)}

    held, left = factors(LEFT, "none"), factors(LEFT, 1)
    assert factors(MIDDLE, 1) == approx(held) and factors(RIGHT, 1) == approx(left)
    assert {effect for effect in held if left[effect] < 0.999 * held[effect]} == {"flexure", "concrete tension"}


def test_failed_keys_free_the_beam_and_its_corner_loses_prestress():
    calc = ab.calculate(inspected(LEFT, failed_shear_keys=1))
    page, beam = calc.work("HL-93", "inventory", "concrete tension"), calc.beam(1)
    # The void is 37 by 16 in, less four chamfers of 3 in whose centroids are 17.5 in from the center.
    I_y = (27 * 48**3 - 16 * 37**3) / 12 + 4 * (3**4 / 36 + 4.5 * 17.5**2)
    lost_moment = (beam.losses.f_pi - beam.losses.Delta_f_pLT) / ksi * 0.153 * (19 + 17 + 15 + 13)
    assert (page.f_pbx - page.f_pb_corner) / ksi == approx(lost_moment * 24 / I_y)
    flexure = calc.work("HL-93", "inventory", "flexure")
    assert flexure.z_C / inch == approx(flexure.z_T / inch) and flexure.z_T > 26 * inch


def test_a_given_resistance_keeps_the_cost_of_the_tilt():
    bridge = inspected(LEFT, bends_sideways=1)
    usual, given = (
        ab.calculate(one).work("HL-93", "inventory", "flexure")
        for one in (bridge, bridge.override(M_n=1500 * kip_ft, reason="test"))
    )
    assert given.M_n_side < 0.8 * usual.M_n_side
    assert given.M_n_side / given.M_nx == approx(usual.M_n_side / usual.M_nx, rel=1e-3)


def test_strands_lost_by_count_have_no_side():
    by_count = [{"layer": 1, "count": 4, "start": 28, "end": 32}]
    bridge = inspected(lost_strands=by_count, bends_sideways=1)
    assert factor(bridge) == approx(factor(inspected(lost_strands=by_count)))
    assert "lost by count have no side" in " ".join(ab.calculate(bridge).warnings)
    with pytest.raises(ab.InputError, match="bends_sideways: needs the places of the strands"):
        sample(15, "aashto", bends_sideways=1)


@pytest.mark.slow
def test_the_working_of_a_draped_and_inspected_beam_reads_back():
    draped = {"count": 4, "height": 4, "across": [2, 4, 44, 46], "end_height": 22, "hold_down": 24.8}
    crack = {"beam": 1, "kind": "lengthwise-crack", "start": 14, "end": 19.5, "across": 14.2}
    layers = [{"count": 20, "height": 2, "spacing": 2}, draped]
    calc = ab.calculate(inspected(LEFT, crack, layers=layers, failed_shear_keys=1, losses_at_section=True))
    beam = calc.beam(1)
    with watching_labels() as figures:
        damage = beam.deterioration.blocks
    assert len(figures) == 3 and not any(figures), figures
    chapters = ("information", "loads", "distribution", "centre", "shear_point", "flexure", "shear", "losses")
    with mock.patch("matplotlib.figure.Figure.savefig"):
        before = [block for name in chapters for block in getattr(beam, name).blocks]
    checks = [
        block for effect in ("flexure", "concrete tension") for block in calc.work("HL-93", "inventory", effect).blocks
    ]
    own = [block for block in (*damage, *checks) if isinstance(block, Equation)]
    assert {"tilted_moment", "corner_prestress", "local_force_ratio"} <= {equation.formula for equation in own}
    for equation in own:
        check_equation(equation)
    assert undefined_symbols([*before, *damage, *checks]) == []
