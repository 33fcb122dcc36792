"""The continuous beam, against closed forms that sympy derives and against a sweep that shares no code with it."""

import json

import numpy as np
import pytest
import sympy as sp

import adbox_calc as ab
from adbox_calc.agencies.live_loads import HL_93, HS20, LiveLoad, live_loads, two_of
from adbox_calc.agencies.vehicles import STANDARD, Loading, Vehicle
from adbox_calc.analysis.comparing import disagreement
from adbox_calc.analysis.continuous import Beam, Point, Stiffness, Uniform, tapered
from adbox_calc.analysis.envelope import envelope_at
from adbox_calc.analysis.extremes import envelopes, extreme, position
from adbox_calc.book.influence import work_dead_load, work_live_load
from adbox_calc.errors import BookError
from adbox_calc.notation.blocks import Figure, Table
from adbox_calc.notation.sheet import SILENT, WrittenSheet
from adbox_calc.notation.units import KIP_FT
from tests.support.commands import adbox

t = sp.Symbol("t")


def least_work(length, piers, flexibility, free_moment, stops):
    """The pier reactions that make the strain energy least. Between ``stops`` every term is a polynomial."""
    reactions = sp.symbols(f"R:{len(piers)}")
    equations = [0] * len(piers)
    for start, end in zip(stops, stops[1:]):
        middle = sp.Rational(start + end, 2)
        units = [t * (length - p) / length if middle < p else p * (length - t) / length for p in piers]
        moment = free_moment(middle) - sum(R * unit for R, unit in zip(reactions, units))
        for n, unit in enumerate(units):
            integral = sp.Poly(moment * unit * flexibility(middle), t).integrate().as_expr()
            equations[n] += integral.subs(t, end) - integral.subs(t, start)
    solved = sp.solve(equations, reactions)

    def moment_at(x):
        units = [t * (length - p) / length if x < p else p * (length - t) / length for p in piers]
        return free_moment(x) - sum(solved[R] * unit for R, unit in zip(reactions, units))

    return moment_at


@pytest.mark.parametrize("load", [Point(7, 311), Point(7, 1290), Uniform(2), Uniform(3, 640, 1500)])
def test_three_stepped_spans_meet_the_theorem_of_least_work(load):
    length, steps = 2820, [(600, 2), (830, 5), (1750, 3), (2820, 4)]
    start, end = (load.at, load.at) if isinstance(load, Point) else (int(load.start), min(load.end, length))
    weight = load.P if isinstance(load, Point) else load.w * (end - start)
    center = sp.Rational(start + end, 2)

    def free_moment(x):
        behind = 0 if x < start else weight * (t - center) if x >= end else load.w * (t - start) ** 2 / 2
        return weight * (length - center) / length * t - behind

    stops = sorted({0, 710, 1890, start, end, *(until for until, _ in steps)})
    exact = least_work(
        length, [710, 1890], lambda x: sp.Rational(1, next(EI for u, EI in steps if x < u)), free_moment, stops
    )
    beam = Beam([710, 1180, 930], [Stiffness(*step) for step in steps])
    for span, x in ((0, 0), (0, 403), (1, 710), (1, 1333), (2, 1890), (2, 2500)):
        M, V = beam.effects([load], span, x)
        assert M[0] == pytest.approx(float(exact(x).subs(t, x)), rel=1e-9, abs=1e-7)
        assert V[0] == pytest.approx(float(exact(x).diff(t).subs(t, x)), rel=1e-9, abs=1e-7)


def test_the_lane_loading_on_two_equal_spans_meets_its_closed_form():
    L, a = 1200, sp.Symbol("a", positive=True)
    # The pier turns as far from the left as from the right.
    turn = sp.integrate(t * (L - a) / L * t / L, (t, 0, a)) + sp.integrate(a * (L - t) / L * t / L, (t, a, L))
    line = sp.expand(-turn / (2 * sp.integrate((t / L) ** 2, (t, 0, L))))
    (peak,) = sp.solve(line.diff(a), a)
    found = position(Beam([L, L]), HS20[1:], "moment", -1, 0, L)
    exact = 2 * 18 * line.subs(a, peak) + 2 * HS20[1].lane * sp.integrate(line, (a, 0, L))
    assert found.found.value[0] == pytest.approx(float(exact), rel=1e-6)
    assert [axle.at for axle in found.axles] == pytest.approx([float(peak), 2 * L - float(peak)], abs=0.5)
    # At 0.9 L the line changes sign within the span, and the lane load stops there.
    x = sp.Rational(9, 10) * L
    before, beyond = line * x / L + a * (L - x) / L, line * x / L + x * (L - a) / L
    (zero,) = sp.solve(before, a)
    area = sp.integrate(before, (a, zero, x)) + sp.integrate(beyond, (a, x, L))
    assert extreme(Beam([L, L]), [LiveLoad("lane", lane=1.0)], "moment", 1, 0, 1080).lane[0] == pytest.approx(
        float(area), rel=1e-5
    )


def test_a_tapered_beam_meets_the_integral():
    depth = 1 + t / 1000  # twice as deep at the pier
    turn, flexibility = (sp.Integral(m * t / 1000 / depth**3, (t, 0, 1000)) for m in (t * (1000 - t) / 2, t / 1000))
    beam = Beam([1000, 1000], tapered([0, 1000, 2000], [1, 8, 1]))
    assert beam.effects([Uniform(1)], 0, 1000)[0][0] == pytest.approx(-float(turn / flexibility), rel=1e-3)


def test_spans_that_are_not_yet_continuous_are_simple():
    M, V = Beam([500, 800], continuous=False).effects([Uniform(2), Point(9, 500)], 1, [500, 900])
    assert [*M, *V] == pytest.approx([0, 2 * 800**2 / 8, 800, 0])


@pytest.mark.parametrize("name", ["HL-93", "Type 3-3", "SU7"])
def test_one_span_has_the_envelopes_of_a_simple_span(name):
    x = np.linspace(0, 743.0, 23)
    found, (M, V) = envelopes(Beam([743.0]), live_loads(name), 0, x), envelope_at(Loading.of(name), 743.0, x)
    assert found.values == pytest.approx(np.array([M, 0 * M, V, -V[::-1]]), abs=1e-5)


class Sweep:
    """Beam elements a foot long, with every load stepped 3 in at a time, both ways and at every spacing."""

    STEP = 3

    def __init__(self, spans, stiffness):
        self.supports = np.cumsum([0, *spans])
        nodes = self.supports[-1] // 12 + 1
        K, h = np.zeros((2 * nodes, 2 * nodes)), 12
        element = np.array([[12, 72, -12, 72], [72, 576, -72, 288], [-12, -72, 12, -72], [72, 288, -72, 576]]) / h**3
        self.p = np.arange(0, self.supports[-1] + 1, self.STEP)
        F = np.zeros((2 * nodes, len(self.p)))
        for n in range(nodes - 1):
            K[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += element * next(EI for until, EI in stiffness if n * h < until)
            for k, s in enumerate(np.arange(4) / 4):
                shapes = [1 - 3 * s**2 + 2 * s**3, h * s * (1 - s) ** 2, 3 * s**2 - 2 * s**3, h * s**2 * (s - 1)]
                F[2 * n : 2 * n + 4, 4 * n + k] = shapes
        F[-2, -1] = 1
        held = 2 * (self.supports // 12)
        free = np.setdiff1d(np.arange(2 * nodes), held)
        self.reactions = F[held] - K[np.ix_(held, free)] @ np.linalg.solve(K[np.ix_(free, free)], F[free])

    def line(self, effect, sign, span, x):
        left = self.reactions[: span + 1]
        if effect == "moment":
            return (x - self.supports[: span + 1]) @ left - (x - self.p).clip(0)
        return left.sum(axis=0) - (self.p < x if sign > 0 else self.p <= x)

    def worst(self, load, effect, sign, span, x):
        line = sign * self.line(effect, sign, span, x)
        if load.over_piers and (effect, sign, line.sum() > 0) != ("moment", -1, True):
            return 0
        # The trapezoid rule on each side of the section.
        before, beyond = (sign * self.line(effect, side, span, x) for side in (-1, 1))
        lane = (
            load.lane
            * self.STEP
            * sum(
                part[:-1].clip(0).sum() / 2 + part[1:].clip(0).sum() / 2
                for part in (before[self.p <= x], beyond[self.p >= x])
            )
        )
        if not load.vehicle:
            peaks = sorted(line[(self.p >= a) & (self.p <= b)].max() for a, b in zip(self.supports, self.supports[1:]))
            count = 2 if (effect, sign) == ("moment", -1) else 1
            return lane + (load.moment_load if effect == "moment" else load.shear_load) * sum(peaks[-count:])
        split, more = load.gap or (0, 0)
        steps = np.rint(np.array(load.vehicle.positions) / self.STEP).astype(int)
        best = 0
        for way in (line, line[::-1]):
            padded = np.pad(way.clip(0) if load.skip_relieving else way, steps[-1] + 100)
            each = np.array([P * np.roll(padded, -step) for P, step in zip(load.vehicle.loads, steps)])
            front, rear = each[:split].sum(axis=0), each[split:].sum(axis=0)
            if np.isfinite(more):
                rear = np.lib.stride_tricks.sliding_window_view(rear, int(more / self.STEP) + 1).max(axis=1)
            else:
                rear = np.maximum.accumulate(rear[::-1])[::-1]
            best = max(best, (front[: len(rear)] + rear).max())
        return load.share * (best + lane)


NRL = Vehicle("NRL", (6, 8, 8, 17, 17, 8, 8, 8), (0, 72, 120, 168, 216, 264, 312, 360))
PLATOON = LiveLoad("platoon", two_of(two_of(NRL, 132), 132))
LOADS = [*HL_93, *HS20, PLATOON, *live_loads("Type 3-3")]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("spans", "stiffness"),
    [
        ([852, 1416, 1116], [(720, 1), (1020, 2.6), (2100, 1.3), (2460, 3), (3384, 1)]),
        ([276, 324], [(600, 1)]),  # so short that the rear axle's spacing lies between its limits
        ([480, 252, 732, 396], [(600, 1), (1860, 1.7)]),
    ],
)
def test_every_envelope_meets_a_fine_sweep(spans, stiffness):
    beam, sweep = Beam(spans, [Stiffness(*step) for step in stiffness]), Sweep(spans, stiffness)
    for span, L in enumerate(spans):
        x = sweep.supports[span] + 3 * np.rint(L * np.array([0, 0.11, 0.43, 0.86, 1]) / 3)
        for load in LOADS:
            swept = [
                [sign * sweep.worst(load, effect, sign, span, at) for at in x]
                for effect in ("moment", "shear")
                for sign in (1, -1)
            ]
            assert envelopes(beam, [load], span, x).values == pytest.approx(np.array(swept), rel=5e-4, abs=0.02), load


@pytest.mark.parametrize("loads", [HL_93, HS20, [PLATOON]])
def test_a_position_gives_its_value_and_the_concurrent_effect(loads):
    beam = Beam([853.3, 1417.1, 1110.9], [Stiffness(700, 1), Stiffness(1000, 2), Stiffness(3381.3, 1.2)])
    for effect, sign, x in (("moment", -1, 901.7), ("shear", 1, 1003.0), ("shear", -1, 2270.4), ("moment", 1, 1500.5)):
        found = position(beam, loads, effect, sign, 1, x, impact=0.33)
        sides = []
        for side in (-1e-4, 1e-4):
            standing = [*(Point(1.33 * axle.P, axle.at + side) for axle in found.axles), *found.lanes]
            sides.append([found.load.share * float(value[0]) for value in beam.effects(standing, 1, x)])
        M, V = max(sides, key=lambda pair: abs(pair[1]) if effect == "moment" else sign * pair[1])
        expected = (M, V) if effect == "moment" else (V, M)
        assert (found.found.value[0], found.found.concurrent[0]) == pytest.approx(expected, rel=1e-5, abs=0.01)


def test_two_trucks_govern_only_over_a_pier():
    found = envelopes(Beam([1440, 1440]), HL_93, 0, [576, 1000, 1200, 1440], impact=0.33)
    assert found.M_min.governing.tolist() == [0, 0, 0, 2] and found.M_max.governing.max() < 2
    assert extreme(Beam([1440, 1440]), HL_93[2:], "moment", -1, 0, [1079, 1081]).value.astype(bool).tolist() == [0, 1]
    pier = found.M_min
    assert pier.value[3] == pytest.approx(0.9 * (1.33 * pier.axles[3] + pier.lane[3]))


def test_the_page_sums_what_the_search_found():
    beam, sheet = Beam([852, 1416, 1116]), WrittenSheet()
    found = position(beam, HL_93, "moment", -1, 1, 852, 0.33)
    assert work_live_load(sheet, found) == pytest.approx(work_live_load(SILENT, found))
    axles, lanes = (block for block in sheet.blocks if isinstance(block, Table))
    assert len(axles.rows) == 6 and [row[0] for row in lanes.rows] == ["0.00 to 71.00", "71.00 to 189.00"]
    assert isinstance(sheet.blocks[0], Figure)
    with pytest.raises(BookError, match="the search gave"):
        work_live_load(WrittenSheet(), found._replace(axles=found.axles[1:]))
    for dead in ([], [Uniform(0.1)], [Point(3, 900)], [Uniform(0.1, 0, 900), Uniform(0.2, 900), Point(3, 400)]):
        for line in (found.line, beam.lines("shear", 1, 1000)):
            assert work_dead_load(WrittenSheet(), line, dead, "DC1") == pytest.approx(line.under(dead)[0])


def test_a_given_effect_is_compared_with_our_own():
    x, own = [0, 120, 240], [12.0, 1200.0, -2400.0]
    assert disagreement("M", x, [100, 1300, -2200], own, KIP_FT) is None
    assert disagreement("DC1: the table's M", x, [12, 9000, -1200], own, KIP_FT) == (
        "DC1: the table's M at 20.00 ft is -100 kip-ft, where this program's analysis gives -200 kip-ft."
    )


def test_a_section_outside_its_span_is_refused():
    with pytest.raises(ValueError, match="not all in span 0"):
        envelopes(Beam([500, 500]), live_loads(STANDARD["SU4"]), 0, [400, 600])


def test_the_envelope_of_several_spans():
    found = ab.envelope([100, "100 ft"], {"loads": [10]})
    pier = found.x_ft.index(100)
    assert found.x_ft[pier + 1] == 100 and len(found.x_ft) == 24
    # One load on two equal spans: -P L / (6 √3) over the pier, and 0.2074 P L at 0.4323 L.
    assert found.negative_moment_kip_ft[pier] == pytest.approx(-1000 / 6 / 3**0.5)
    assert (found.x_ft[5], found.moment_kip_ft[5]) == pytest.approx((43.23, 207.43), abs=0.01)
    assert (found.negative_shear_kip[pier], found.shear_kip[pier + 1]) == pytest.approx((-10, 10))
    ran = adbox("envelope", "--span", 71, 118, 93, "--vehicle", "HL-93", "--json")
    assert json.loads(ran.out) == ab.envelope((71, 118, 93), "HL-93").to_json()
    assert "Negative moment" in found._repr_mimebundle_()["text/html"]


def test_one_span_in_a_list_is_a_simple_span():
    found = ab.envelope([61.3], "SU7")
    assert found.to_json() == ab.envelope(61.3, "SU7").to_json() and not any(found.negative_moment_kip_ft)
    assert (found.negative_shear_kip[0], found.negative_shear_kip[-1]) == pytest.approx((0, -found.shear_kip[0]))


@pytest.mark.parametrize(
    ("spans", "words"),
    [([], "has 0 entries"), ([70, -4, "3 kip"], r"(?s)span\[2\]: -4.*span\[3\]"), ([2, 900], "up to 20 times")],
)
def test_bad_spans_are_named(spans, words):
    with pytest.raises(ab.InputError, match=words):
        ab.envelope(spans, "SU7")
