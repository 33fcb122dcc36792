"""A given value reaches all that depends on it, or is refused. None is accepted and ignored."""

import collections
import contextlib
import functools
import math

import numpy as np
import pytest

import adbox_calc as ab
from adbox_calc.box_beam.inputs.structure import build
from adbox_calc.box_beam.rate import rate
from adbox_calc.maths import sqrt
from adbox_calc.notation import common
from adbox_calc.notation.blocks import Equation, Notice
from adbox_calc.notation.sheet import Sheet
from adbox_calc.units import Force, Length, Ratio, Stress, inch, kip, kip_ft, ksi
from tests.support.bridges import damaged, sample, undrawn_blocks
from tests.support.commands import adbox, sheets
from tests.support.readback import check_book

CHAPTERS = [
    "information",
    "loads",
    "distribution",
    "centre",
    "critical_point",
    "shear_point",
    "flexure",
    "shear",
    "losses",
]
MOVE_A_RATING = {"M_n", "M_DC", "V_DC", "V_n", "V_s", "beta", "f_pb", "g_m", "d_v"}
LAYERS = [{"count": 20, "height": 2, "debonded": [{"count": 4, "length": 6.3}]}, {"count": 2, "height": 4}]


def factors(calc):
    return [check.rf for rating in calc.ratings for check in rating.checks]


@functools.cache
def usual(method):
    changes = {"layers": LAYERS} if method == "aashto" else {}
    return ab.calculate(sample(15, method, service=["design", "permit"], vehicles=None, **changes))


@functools.cache
def symbols(method):
    """Each symbol of the chapters on the beam, with the first value that it has there."""
    found = {}
    for chapter in CHAPTERS:
        for name, terms in getattr(usual(method), chapter)._terms.items():
            found.setdefault(name, terms[0])
    return found


def typed(term, times=1.0):
    return f"{times * term / term.unit.scale!r} {term.unit.label}".strip()


@functools.cache
def printed_uses(method):
    """For each value that the book prints, the formulas that it shows taking that value."""
    uses, formula = collections.defaultdict(set), ""
    for block in undrawn_blocks(usual(method)):
        if isinstance(block, Equation):
            formula = block.formula or formula
            for used in block.uses:
                uses[used.identity].add(formula)
    return uses


@contextlib.contextmanager
def watching_for(given, formulas):
    """For each of the ``formulas`` applied away from the page, whether it was ever handed the ``given`` value."""
    handed, apply = collections.defaultdict(bool), Sheet.__call__

    def holds(value):
        if isinstance(value, list | tuple):
            return any(map(holds, value))
        near = abs(value - given) <= 1e-9 * abs(given)
        return near.any() if isinstance(near, np.ndarray) else near

    def watched(sheet, formula, *values, **words):
        if (name := formula.function.__name__) in formulas:
            handed[name] = handed[name] or holds(values)
        return apply(sheet, formula, *values, **words)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Sheet, "__call__", watched)
        yield handed


def rated_with(method, name, value):
    entry = {"symbol": name, "value": value, "reason": "Trial"}
    return rate(build(usual(method).bridge._source.toml() | {"overrides": [entry]}))


@pytest.mark.slow
@pytest.mark.parametrize("method", ["aashto", "adbox"])
def test_every_symbol_is_honored_or_refused(method):
    """A clamp may keep a value from any rating, so it is followed into each formula that the book shows taking it."""
    tried_already = set(symbols("aashto")) - MOVE_A_RATING if method == "adbox" else ()
    tried = {name: term for name, term in symbols(method).items() if name not in tried_already}
    moved, missed = set(), []
    for name, term in tried.items():
        try:
            same = rated_with(method, name, typed(term))
        except ab.InputError as error:
            assert name in str(error) and "cannot be given" in str(error)
            continue
        assert factors(same) == pytest.approx(factors(usual(method)), rel=1e-9), name
        taking = printed_uses(method)[term.identity] - set(dir(common))  # a bare product names no step
        taking -= {"axle_effect"}  # beside a lane load the search takes live_effect for every vehicle
        with watching_for(0.97 * term, taking) as handed:
            other = rated_with(method, name, typed(term, 0.97))
        assert other.overrides[0].given == pytest.approx(0.97 * term), name
        missed += [f"{name} in {formula}" for formula in handed if not handed[formula]]
        if factors(other) != pytest.approx(factors(usual(method)), rel=1e-9):
            moved.add(name)
    assert not missed, ", ".join(missed)
    assert MOVE_A_RATING <= moved


@pytest.mark.slow
@pytest.mark.parametrize("method", ["adbox", "aashto"])
def test_the_page_takes_what_the_search_took(method):
    """Many at once. The book stops if a page and the search disagree, and every equation is proved."""
    names = [
        "f_c",
        "N_p1",
        "A_ps",
        "d_p",
        "M_n",
        "T_n",
        "g_m",
        "w_DW",
        "M_DC",
        "M_DW",
        "V_DC",
        "beta",
        "V_s",
        "V_n",
        "d_v",
        "f_pe",
        "f_pb",
        "t_dia",
        "L",
        "phi_v",
    ]
    given = {name: typed(symbols(method)[name], 0.97 - n / 400) for n, name in enumerate(names)}
    calc = ab.calculate(usual(method).bridge.override(**given, reason="All at once"))
    blocks = undrawn_blocks(calc)
    assert len(check_book(blocks)) > 250
    assert calc.flexure.M_n / kip_ft == pytest.approx(float(given["M_n"].split()[0]))
    assert calc.shear.V_n / kip == pytest.approx(float(given["V_n"].split()[0]))
    uses = [used for block in blocks if isinstance(block, Equation) for used in block.uses]
    assert not [used for used in uses if used.name in ("f_c_calc", "M_n_calc", "g_m_calc", "d_v_calc", "L_calc")]


@pytest.mark.parametrize(
    ("symbol", "key", "value"),
    [
        ("f_c", "beam.concrete_strength", "6.3 ksi"),
        ("t_s", "deck.thickness", "5.6 in"),
        ("theta_skew", "skew", "23.4 deg"),
        ("w_b", "barrier", "0.37 klf"),
        ("H", "humidity", "55 %"),
        ("A_strand", "strands.area", "0.153 in2"),
        ("phi_s", "system_factor", 0.9),
    ],
)
def test_a_given_input_rates_as_the_changed_file_does(symbol, key, value):
    bridge = usual("aashto").bridge
    by_override, by_file = bridge.override(**{symbol: value}, reason="Measured"), bridge.replace(**{key: value})
    assert factors(ab.calculate(by_override)) == pytest.approx(factors(ab.calculate(by_file)), rel=1e-7)


def test_a_given_resistance_sets_the_scale_along_a_damaged_span():
    plain = ab.calculate(damaged(vehicles=None))
    ratio = 1900 * kip_ft / plain.beam("exterior").flexure.M_n
    calc = ab.calculate(plain.bridge.override(M_n=1900 * kip_ft, reason="Load test", beam="exterior"))
    steps = calc.work("SU7", effect="flexure")
    assert steps.M_nx / steps.M_nx_calc == pytest.approx(ratio) and steps.M_nx < 1600 * kip_ft
    assert calc.beam("interior").flexure.M_n == plain.beam("interior").flexure.M_n
    assert any("M_n is given as 1900 kip-ft" in words and "exterior beam" in words for words in calc.warnings)


def test_an_override_is_an_input(tmp_path):
    bridge = sample().override(M_n=1912.3 * kip_ft, reason="Load test of $3 <May>")
    assert bridge._source.fingerprint != sample()._source.fingerprint
    bridge.save(tmp_path / "tested.toml")
    (listed,) = ab.calculate(ab.load(tmp_path / "tested.toml")).to_json()["overrides"]
    assert (listed["value"], listed["computed"], listed["unit"]) == pytest.approx((1912.3, 2121.87, "kip-ft"), abs=0.01)
    rf = ab.calculate(bridge).rating("SU7").rf
    assert rf < 0.9 * ab.calculate(sample()).rating("SU7").rf
    assert adbox("batch", tmp_path, "-o", tmp_path / "out.csv").status == 0
    assert f"{rf:.3f}" in (tmp_path / "out.csv").read_text() and "Load test" in (tmp_path / "out.csv").read_text()
    ab.write_book(bridge, tmp_path / "book.pdf", "summary")
    assert "Load test of $3 <May>" in " ".join(sheets(tmp_path / "book.pdf")[0].split())
    assert adbox("check", tmp_path / "book.pdf").status == 0
    assert "Override" in [block.title for block in ab.calculate(bridge).flexure.blocks if isinstance(block, Notice)]
    assert bridge.override(M_n=None).to_toml().strip() == sample().to_toml().strip()
    assert len(bridge.override(M_n=1800 * kip_ft, reason="Again")._structure.common.overrides) == 1


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"M_n": 1900}, "has no unit"),
        ({"M_n": 1900 * kip}, "is a moment"),
        ({"M_n": -1900 * kip_ft}, "other sign"),
        ({"Mn": 1900 * kip_ft}, "M_n"),
        ({"M_r": 1900 * kip_ft}, "phi_f times M_n"),
        ({"IM": 0.2}, "rating.impact"),
        ({"d_v": 0 * inch}, "cannot be worked"),
        ({"M_DW": 9 * kip_ft}, "Give the load itself"),
        ({"M_n": 1900 * kip_ft, "reason": ""}, "reason"),
        ({"M_n": 1900 * kip_ft, "beam": "interior"}, "no beam that is rated"),
        ({"M_n": 1900 * kip_ft, "span": "North"}, "no beam that is rated"),
        ({"E_c": math.sqrt}, "@ab.formula"),
        ({"E_c": None}, "no override to remove"),
    ],
)
def test_what_cannot_be_honored_is_refused(given, words):
    with pytest.raises(ab.InputError, match=words):
        sample().override(**{"reason": "Why not", **given})


@ab.formula("Office manual 3.1", empirical=True)
def office_modulus(f_c: Stress) -> Stress:
    """Modulus by the office's rule."""
    E_c = 1820 * sqrt(f_c)
    return E_c


@ab.formula("Office manual 5.2", empirical=True)
def office_concrete_shear(beta: Ratio, f_c: Stress, b_w: Length, d_v: Length) -> Force:
    """Shear resistance of the concrete, with beta held to 2."""
    if beta > 2:
        V_c = 0.0316 * 2 * sqrt(f_c) * b_w * d_v
    else:
        V_c = 0.0316 * beta * sqrt(f_c) * b_w * d_v
    return V_c


def test_a_formula_is_replaced_everywhere_or_for_one_symbol():
    everywhere = ab.calculate(sample().override(concrete_modulus=office_modulus, reason="Office rule")).information
    once = ab.calculate(sample().override(E_c=office_modulus, reason="Office rule")).information
    assert everywhere.E_c / ksi == pytest.approx(1820 * 7**0.5) == once.E_c / ksi
    assert everywhere.E_ci / ksi == pytest.approx(1820 * 5**0.5) and once.E_ci == usual("adbox").information.E_ci
    assert "Office manual 3.1" in once.html() and "Formula replaced" in once.html()


def test_the_search_takes_a_replaced_formula_and_check_says_that_it_cannot(tmp_path):
    bridge = sample(15, "aashto").override(concrete_shear=office_concrete_shear, reason="Office rule").replace(skew=9.5)
    calc, plain = ab.calculate(bridge), ab.calculate(sample(15, "aashto", skew=9.5))
    assert calc.work("SU7", effect="shear").RF <= plain.work("SU7", effect="shear").RF
    assert calc.shear.V_c < plain.shear.V_c and "office_concrete_shear" in " ".join(calc.warnings)
    ab.write_book(bridge, tmp_path / "book.pdf", "summary")
    checked = adbox("check", tmp_path / "book.pdf")
    assert checked.status == 1 and "could not repeat the formula office_concrete_shear" in checked.out
    bridge.save(tmp_path / "saved.toml")
    with pytest.raises(ab.InputError, match="a file runs no code"):
        ab.calculate(ab.load(tmp_path / "saved.toml"))
    again = ab.load(tmp_path / "saved.toml").override(concrete_shear=office_concrete_shear, reason="Office rule")
    assert factors(ab.calculate(again)) == factors(calc)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"current_concrete_modulus": office_modulus}, "does not use"),
        ({"safe_posting_load": office_modulus}, "does not use"),
        ({"stress_block_ratio": office_modulus}, "result of office_modulus"),
        ({"transfer_length": office_concrete_shear}, "does not use"),
        ({"live_effect": office_modulus}, "differs for each vehicle"),
        ({"f_c": office_modulus}, "comes from no formula"),
        ({"E_c": office_concrete_shear}, "arguments among K_1, w_c, f_c"),
    ],
)
def test_a_formula_that_does_not_fit_is_refused(given, words):
    with pytest.raises(ab.InputError, match=words):
        sample().override(**given, reason="Office rule")
