"""The package's formulas, held to the sympy expressions that the lessons derive on the page."""

import functools
import itertools

import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from adbox_calc.agencies.vehicles import STANDARD, Vehicle, positions_from
from adbox_calc.analysis.moving import absolute_maximum, traffic
from adbox_calc.box_beam.torsion import torsion_constant
from adbox_calc.formulas.statics import loads, section
from adbox_calc.lessons.example import member_of
from adbox_calc.lessons.samples import varied
from adbox_calc.lessons.topics.distribution import moved_web, shear_flows
from adbox_calc.notation.sheet import SILENT
from tests.lessons.running import run


@functools.cache
def derived(lesson, name, arguments):
    names = run(lesson).names
    return sp.lambdify([names[symbol] for symbol in arguments.split()], eval(name, names), "math")


@pytest.mark.parametrize(
    ("lesson", "formula", "arguments", "expression"),
    [
        (1, loads.uniform_moment, "w, L, x", "M_w"),
        (1, loads.partial_uniform_shear, "w, L, x", "V_w"),
        (1, loads.uniform_shear, "w, L, x", "V_w + w * sp.integrate(v_behind, (p, 0, x))"),
        (1, loads.critical_position, "L, e_R", "x_crit"),
        (2, section.closed_torsion_constant, "A_0, S_st", "J_equal"),
        (2, section.multicell_torsion_constant, "[flows[q_1], flows[q_2]], [A_1, A_2]", "J"),
        (2, section.cell_twist, "flows[q_1], S_1, S_m, A_1, [flows[q_2]], [1]", "1"),
        (2, section.cell_twist, "flows[q_2], S_2, 3 * S_m, A_2, [flows[q_1]], [3]", "1"),
    ],
)
def test_a_formula_run_on_symbols_is_the_derivation(lesson, formula, arguments, expression):
    names = run(lesson).names
    assert sp.cancel(formula.function(*eval(arguments, names)) - eval(expression, names)) == 0


def test_the_ordinates_are_the_derived_influence_lines():
    m, v = derived(1, "m", "p L x"), derived(1, "v", "p L x")
    for L, i, j in itertools.product((240.0, 1000.0), range(11), range(11)):
        p, x = L * i / 10, L * j / 10
        assert loads.moment_ordinate.raw(p, L, x) == pytest.approx(m(p, L, x), abs=1e-9)
        assert loads.shear_ordinate.raw(p, L, x) == pytest.approx(v(p, L, x), abs=1e-12)


@st.composite
def vehicles(draw):
    axles = draw(st.lists(st.tuples(st.integers(1, 40), st.integers(24, 400)), min_size=1, max_size=7))
    weights, gaps = zip(*axles)
    return Vehicle("any", tuple(map(float, weights)), positions_from(gaps[1:]))


ANY_VEHICLE = st.sampled_from(list(STANDARD.values())) | vehicles()


def summed(line, vehicle, span, x, position):
    places = [x + offset for offset in vehicle.offsets(*position)]
    return sum(P * line(p, span, x) for P, p in zip(vehicle.loads, places) if 0 <= p <= span)


@settings(max_examples=30)
@given(ANY_VEHICLE, st.integers(240, 1440), st.integers(1, 99))
def test_the_moving_load_tables_sum_the_derived_ordinates(vehicle, span, percent):
    x, alone = span * percent / 100, traffic((vehicle,))
    for name, effects in zip("mv", alone.effects(span, np.array([x]))):
        line = derived(1, name, "p L x")
        expected = [summed(line, vehicle, span, x, alone.position(row)) for row in range(len(effects))]
        assert effects[:, 0] == pytest.approx(expected, abs=1e-6)


@settings(max_examples=30)
@given(ANY_VEHICLE, st.integers(240, 1440))
def test_the_absolute_maximum_is_the_best_of_the_derived_critical_positions(vehicle, span):
    position, moment = derived(1, "x_crit", "L e_R"), derived(1, "M", "L x R e_R M_b")
    candidates, count = [], len(vehicle.loads)
    for first, axle, last in itertools.combinations_with_replacement(range(count), 3):
        offsets = vehicle.offsets(axle, False)
        P, d = vehicle.loads[first : last + 1], offsets[first : last + 1]
        e_R = loads.resultant_offset.raw(P, d, sum(P))
        x = position(span, e_R)
        if [n for n in range(count) if 0 <= x + offsets[n] <= span] == list(range(first, last + 1)):
            behind = -sum(load * at for load, at in zip(P, d) if at < 0)
            candidates.append((moment(span, x, sum(P), e_R, behind), min(x, span - x)))
    peak = absolute_maximum(vehicle, span)
    assert peak.moment == pytest.approx(max(candidates)[0])
    assert any((peak.moment, peak.x) == pytest.approx(candidate) for candidate in candidates)


@pytest.mark.parametrize(("sample", "web"), [(18, 10), (18, 24), (18, 33), (17, 14)])
def test_the_rating_finds_the_derived_flows_and_torsion_constant(sample, web):
    calc = varied(sample, beam=moved_web(web))
    found = member_of(calc).beam.section
    shape, t_top = found.shape, found.shape.t_tf + found.deck.t_s
    (t_w, t_m, _), h_0 = shape.webs, found.deck.h_c - (t_top + shape.t_bf) / 2
    widths = web - t_w / 2, shape.b - t_w / 2 - web
    walls = [b / t_top + b / shape.t_bf + h_0 / t_w + h_0 / t_m for b in widths]
    cells = *(b * h_0 for b in widths), *walls, h_0 / t_m
    J, *flows = derived(2, "[J, flows[q_1], flows[q_2]]", "A_1 A_2 S_1 S_2 S_m")(*cells)
    assert torsion_constant(SILENT, found) == pytest.approx(J)
    assert shear_flows(calc) == pytest.approx(flows)


def test_the_web_between_equal_cells_carries_nothing():
    assert run(2).names["in_the_web"] == 0
