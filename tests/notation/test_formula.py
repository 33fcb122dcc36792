import ast
import dataclasses
import math
import random

import numpy as np
import pytest

import adbox_calc as ab
from adbox_calc.errors import BookError
from adbox_calc.maths import sqrt
from adbox_calc.notation import text, typeset
from adbox_calc.notation.formula import Formula
from adbox_calc.notation.sheet import WrittenSheet, agree
from adbox_calc.notation.units import INCH, coherent
from adbox_calc.notation.working import Term
from adbox_calc.units import Length, Modulus, Moment, Ratio, Stress, ft, inch, kip, ksi
from tests.support.readback import check_equation, keyed_in, undefined_symbols


def equations(result):
    for equation in result.working.blocks:
        check_equation(equation)
    return result.working.blocks


@ab.formula("Test 1")
def traps(a: Ratio, b: Ratio, c: Ratio, d: Ratio, g: Ratio, n: Ratio) -> Ratio:
    """Lines that handcalcs, used plainly, prints wrong or drops."""
    bracketed = 2.3 * (5.2 + 3.1)
    after_call = a / sqrt(b) * (c + d)
    arguments = max(a / b, (c + d) / g)
    deflection = a - n  # stirrups @ 6 in
    negated = -(a + b)
    y = bracketed * after_call
    y = min(y, arguments, deflection, negated**2)
    return y


@ab.formula()
def branches(a: Length, b: Length) -> Length:
    if a < b and a > 0:
        y = b - a
    elif a < 0:
        raise ValueError("a is negative")
    else:
        y = a - b
    return y


@ab.formula("LRFD 5")
def bending_stress(M: Moment, S: Modulus) -> Stress:
    """Bending stress."""
    f_b = M / S
    return f_b


def test_no_line_vanishes_and_each_keys_in():
    shown = equations(traps(3, 2, 5, 7, 4, -4))
    assert [e.defines.name for e in shown] == [
        "bracketed",
        "after_call",
        "arguments",
        "deflection",
        "negated",
        "y",
        "y",
    ]
    assert shown[3].substituted == ["3", r"- \left( -4 \right)"]
    assert [e.defines.value for e in shown[-2:]] == pytest.approx([19.09 * 36 / math.sqrt(2), 3])


def test_shows_the_branch_taken_with_its_condition():
    assert [(e.code, e.outcome) for e in equations(branches(5 * inch, 2 * inch))] == [
        ("a < b and a > 0", "false"),
        ("a < 0", "false"),
        ("a - b", ""),
    ]
    assert [e.outcome for e in equations(branches(1 * inch, 2 * inch))] == ["true", ""]
    with pytest.raises(ValueError, match="a is negative"):
        branches(-1 * inch, 2 * inch)


def test_a_conversion_is_printed():
    result = bending_stress(M=960 * kip * ft, S=10000 * inch**3)
    (shown,) = equations(result)
    assert result == 1.152 * ksi
    assert r"960 \cdot 12" in shown.substituted[0]
    assert (shown.description, shown.clause) == ("Bending stress", "LRFD 5")
    assert "LRFD 5" in result._repr_mimebundle_()["text/html"]


def test_bare_numbers_and_arrays_take_the_declared_units():
    assert bending_stress(960, 10000) == pytest.approx(1.152)
    assert bending_stress(np.array([960, 480]), 10000) == pytest.approx([1.152, 0.576])
    assert ab.formulas.concrete_modulus(1, 0.15, 7) == pytest.approx(5072.24, abs=0.01)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"M": 960 * ft, "S": 1 * inch**3}, "M = 960 ft is a length; it must be a moment"),
        ({"M": 960, "S": 1 * inch**3}, "M = 960.0 is a plain number; it must be a moment"),
        ({"M": math.nan, "S": 1}, "M = nan must be a finite"),
        ({"M": "960", "S": 1}, "M = '960' must be a finite"),
    ],
)
def test_refuses_the_wrong_dimension(arguments, words):
    with pytest.raises(ab.UnitError, match=words):
        bending_stress(**arguments)


def test_refuses_a_formula_whose_units_do_not_work_out():
    @ab.formula()
    def wrong(M: Moment, d: Length) -> Stress:
        f = M / d
        return f

    with pytest.raises(ab.UnitError, match="is a force, but is declared as a stress"):
        wrong(1 * kip * ft, 1 * inch)


def test_a_limit_says_ok_or_not_ok_with_enough_figures():
    @ab.formula()
    def limit(f: Stress, f_max: Stress) -> bool:
        return f <= f_max

    assert repr(limit(1 * ksi, 2 * ksi)) == "OK"
    barely = limit(2.000001 * ksi, 2 * ksi)
    assert not barely
    assert equations(barely)[0].outcome == "NOT OK"


def test_refuses_what_it_cannot_show():
    from math import tan

    def conditional(a):
        return a if a > 1 else 1

    def attribute(a):
        return math.sqrt(a)

    def radians(a):
        return tan(a)

    def loop(a):
        for _ in range(2):
            a = a * 2
        return a

    for function in (conditional, attribute, radians, loop):
        with pytest.raises(ValueError, match="cannot show"):
            ab.formula()(function)(2.0)


def _expression(chance, depth):
    if depth == 0 or chance.random() < 0.15:
        return chance.choice([*"abcd", "2", "0.5"])
    one, other = _expression(chance, depth - 1), _expression(chance, depth - 1)
    forms = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "max({}, {})", "min({}, {})"]
    return chance.choice([*forms, "(-{})", "({}) ** 2", "sqrt(abs({}))"]).format(one, other)


def test_random_expressions_print_as_they_compute():
    chance, values, checked = random.Random(7), {"a": 1.5, "b": -2.25, "c": 3.125, "d": 7.0}, 0
    for _ in range(300):
        code = _expression(chance, 4)
        try:
            expected = eval(code, {"sqrt": math.sqrt}, values)
        except ZeroDivisionError:
            continue
        line = " ".join(typeset.pieces(ast.parse(code, mode="eval").body, lambda name: text.number(values[name])))
        assert keyed_in(line)[0] == pytest.approx(expected), code
        checked += 1
    assert checked > 250


@pytest.mark.parametrize("name", dir(ab.formulas))
def test_every_provision_prints_as_its_code(name):
    """On made-up values, so that formulas which no sample reaches are proved too."""
    provision, chance = getattr(ab.formulas, name), random.Random(name)
    assert isinstance(provision, Formula) and provision.description
    proved = 0
    for _ in range(12):
        values = []
        for key in provision.parameters:
            unit = provision.units[key] or coherent((0, 1), feet=False)
            listed = "Sequence" in str(provision.function.__annotations__[key])
            each = [Term(chance.uniform(0.6, 9) * unit.scale, f"{key}_{n}", unit) for n in (1, 2)]
            values.append(each if listed else each[0])
        sheet = WrittenSheet()
        try:
            sheet(provision, *values)
        except (ValueError, OverflowError):
            continue  # the root of a negative number
        for equation in sheet.blocks:
            check_equation(equation)
            proved += 1
    assert proved


def test_the_read_back_catches_a_misprint():
    (right,) = bending_stress(M=960 * kip * ft, S=10000 * inch**3).working.blocks
    for misprint in (
        {"symbolic": [r"\frac{ S }{ M }"]},
        {"substituted": [right.substituted[0].replace(r" \cdot 12", "")]},
        {"substituted": [right.substituted[0].replace("kip-in", "kip-ft")]},
        {"substituted": []},
        {"results": [r"1.162\,\text{ksi}"]},
    ):
        with pytest.raises(AssertionError):
            check_equation(dataclasses.replace(right, **misprint))
    assert len(undefined_symbols([right])) == 2


def test_a_sheet_carries_symbols_from_step_to_step():
    sheet = WrittenSheet()
    length = sheet(ab.formulas.transfer_length, sheet.given("d_strand", 0.5, INCH, "Diameter"), name="l_one")
    sheet(ab.formulas.stirrup_lap_length, length)
    assert [block.code for block in sheet.blocks[1:]] == ["60 * d_strand", "1.3 * l_one"]
    assert undefined_symbols(sheet.blocks) == []


def test_a_working_that_disagrees_with_the_search_stops_the_book():
    with pytest.raises(BookError, match="the working gives 2.01 but the search gave 2"):
        agree("flexure", 2.01, 2.0)
