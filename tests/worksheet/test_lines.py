"""The lines of a %%calc cell, as a learner writes them."""

import math
import random

import pytest

import adbox_calc as ab
from adbox_calc import units
from adbox_calc.notation.blocks import Equation, Paragraph
from adbox_calc.notation.screen import Screen
from adbox_calc.units import ft, inch, kip, kip_ft, ksi
from adbox_calc.worksheet.cells import Worksheet
from adbox_calc.worksheet.known import CalcError
from adbox_calc.worksheet.reading import UNITS
from tests.support.readback import check_book

GIVEN = "L = 61.3 * ft\nw = 0.83 * kip / ft\nd = 27.5 * inch\nf_c = 6.5 * ksi\nP = [8, 32.5] * kip\n"


@ab.formula("Office manual 3.1")
def cracking_stress(f_c: units.Stress) -> units.Stress:
    """Cracking stress."""
    f_cr = f_c / 10 + 0.1 * ksi
    return f_cr


@pytest.fixture
def sheet():
    own = {"f": ab.formulas, "ws": ab.worksheet, "math": math, "cracking_stress": cracking_stress}
    return Worksheet(UNITS | own, Screen())


def run(sheet, lines, chapter=""):
    page, error = sheet.run(lines, chapter)
    if error:
        raise error
    return page


@pytest.mark.parametrize(
    ("line", "result"),
    [
        ("y = w * L**2 / 8", "389.86 kip-ft"),
        ("y: kip_in = w * L**2 / 8", "4678.32 kip-in"),
        ("y: inch = f.design_span(L, d)", "680.6 in"),
        ("y = L * L", "3757.69 ft²"),
        ("y = L - 2 * d", "56.7167 ft"),
        ("y = w * 2 * ft", "1.66 kip"),
        ("y = 2 * ft**2", "2 ft²"),
        ("y = -(L - 3 * ft) / sqrt(4) * (1 - -2)", "-87.45 ft"),
        ("y = 7.5 * sqrt(f_c / psi) * psi", "604.669 psi"),
        ("y = d * tan(30 * deg) + pi * d", "102.271 in"),
        ("y = max(d / 2, (L + d) / 100)", "13.75 in"),
        ("y = sum(2 * Q for Q in P) - min(P)", "73 kip"),
        ("y = f.modulus_of_rupture(f_c=7 * ksi)", "0.63498 ksi"),
        ("y = cracking_stress(f_c)", "0.75 ksi"),
        ("m = 2\ny = m * L", "122.6 ft"),
        ("L = L / 2\nL = L + d\ny = L", "32.9417 ft"),
        ("if d > 2 * ft and L < 100 * ft:\n    y = d\nelse:\n    y = L", "27.5 in"),
    ],
)
def test_a_line_is_printed_as_it_was_worked(sheet, line, result):
    page = run(sheet, GIVEN + line)
    assert repr(sheet.names["y"]) == result
    if "cracking_stress" not in line:  # it names the unit ksi, which no line defines
        check_book(page.blocks)


def test_si_gives_si(sheet):
    run(sheet, "P = 100 * kN\ne = 2.5 * m\nM = P * e")
    assert repr(sheet.names["M"]) == "250 kN-m"


def test_comments_describe_and_cite_and_stay_text(sheet):
    page = run(
        sheet, GIVEN + "# Now <b>the</b> moment.\n# M = 0\nM = w * L**2 / 8  # $5 & <i> [Statics]\nM >= 400 * kip_ft"
    )
    words, moment, limit = page.blocks[-3:]
    assert words == Paragraph("Now <b>the</b> moment.")
    assert (moment.symbol, moment.description, moment.clause, limit.outcome) == ("M", "$5 & <i>", "Statics", "NOT OK")
    assert "<i>" not in page.html()


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("y = L + 2", "both must be a length"),
        ("y = L^2", r"write a power with \*\*"),
        ("y = 7 ksi", "Write every multiplication"),
        ("y = Ll * 2", "Ll has no value yet"),
        ("y = L / (d - d)", "divides by zero"),
        ("y = sqrt(-4)", "square root of a negative"),
        ("y = 1e308 * 10", "not a finite number"),
        ("y = 0.24 * sqrt(f_c)", "An empirical formula takes a plain number"),
        ("y = math.sin(1)", "A formula needs a line of its own"),
        ("y = 2 * f.modulus_of_rupture(f_c)", "A formula needs a line of its own"),
        ("y = f.uniform_moment(w, L, L / 2)", "give L / 2 a name"),
        ("y = f.uniform_moment(w, L)", r"It is uniform_moment\(w, L, x\)"),
        ("y = f.modulus_of_rupture(7)", "must be a stress"),
        ("y = L if L > d else d", "lines of their own"),
        ("y = L % d", "cannot show"),
        ("y = (L > d) * 2", "cannot show"),
        ("y = L.to(inch)", "M: kip_ft ="),
        ("y: kip = L", "declared as a force"),
        ("y = 2 * P", "P is a list"),
        ("y = L > d", "a comparison needs no name"),
        ("L / 2", "give the result a name"),
        ("L += d", "plain cell"),
        ("if L: y = 1", "must be a comparison"),
        ("assert L < d  # A short span", "this is not so: A short span"),
        ("y = ws.moving_moment('SU77', L, d)", "SU7"),
        ("y = ws.moving_moment('SU7', L, 70 * ft)", "off the span"),
        ("y = ws.moving_moment('SU7', 60, d)", "must be a length"),
        ("x = 2 * L\ny = ws.again(x, d=1 * ft)", "no line that leads to x uses d"),
        ("x = 2 * L + d\ny = ws.least(x, d=[1 * ft, 2 * kip])", "both must be a length"),
    ],
)
def test_what_cannot_be_printed_truly_is_refused(sheet, line, words):
    with pytest.raises(CalcError, match=words) as raised:
        run(sheet, GIVEN + line)
    assert str(raised.value).startswith("Line ") and "y" not in sheet.names


def test_an_angle_in_radians_is_refused(sheet):
    sheet.names["sin"] = math.sin
    with pytest.raises(CalcError, match="degrees"):
        run(sheet, "y = sin(30)")


def test_an_error_stops_the_cell_and_leaves_no_old_value(sheet):
    run(sheet, GIVEN + "a = L / 2\nb = a / 2\nc = b / 2")
    page, error = sheet.run("a = L / 4\nb = a + 1\nc = b / 2")
    assert str(error).startswith("Line 3: b = a + 1") and len(page.blocks) == 1
    assert sheet.names["a"] == 61.3 * ft / 4 and not {"b", "c"} & sheet.names.keys()


def test_a_line_that_is_deleted_or_not_reached_leaves_no_old_value(sheet):
    sheet.run("a = 1\nb = 2\nif a > 0:\n    c = 3", cell="first")
    sheet.run("a = 5\nd = a + b", cell="second")
    sheet.run("a = 0\nif a > 0:\n    c = 3", cell="first")
    assert not {"b", "c"} & sheet.names.keys() and sheet.names["d"] == 7


def test_a_line_takes_what_plain_python_has_changed(sheet):
    run(sheet, GIVEN)
    sheet.names["L"] = 10 * ft
    sheet.names["P"].append(1 * kip)
    run(sheet, "M = sum(P) * L")
    assert sheet.names["M"] == 415 * kip_ft


def test_lines_are_worked_again_with_other_values(sheet):
    run(sheet, GIVEN + "if d > 2 * ft:\n    e = d\nelse:\n    e = 100 * d\nM = w * L * e\nk = 2 * L")
    page = run(sheet, "M_2 = ws.again(M, d=1 * ft)\nM_3 = ws.least(M, d=[1 * ft, 25 * inch], L=[L, 10 * ft])")
    assert sheet.names["M_2"] / kip_ft == pytest.approx(0.83 * 61.3 * 100)
    assert sheet.names["M_3"] / kip_ft == pytest.approx(0.83 * 10 * 25 / 12)
    assert sheet.names["e"] == 27.5 * inch
    assert "k" not in [block.symbol for block in page.blocks if isinstance(block, Equation)]


def test_a_cell_that_is_run_again_keeps_its_numbers(sheet):
    cells = [("a = 1", "B2"), ("b = 2 * a\nc = b + a", ""), ("d = 2 * c", "B3")]
    first = [run(sheet, *cell).html() for cell in cells]
    assert "(B2-3)" in first[1] and '<a href="#eB2-3">B2-3</a>' in first[2] and "(B3-1)" in first[2]
    assert [run(sheet, *cell).html() for cell in cells[1:]] == first[1:]


def test_a_capped_ratio_of_lengths_is_a_plain_number(sheet):
    run(sheet, GIVEN + "IM = min(50 * ft / (L + 125 * ft), 0.3)\nr = abs(L / L)")
    assert (sheet.names["IM"], sheet.names["r"]) == pytest.approx((50 / 186.3, 1))


def _random_arithmetic(chance, depth):
    if not depth:
        return chance.choice(["L", "d", "d", "L", "w", "f_c", "2", "0.37", "(3 * ft)", "(4.5 * kip)", "(L / d)"])
    a, b = (_random_arithmetic(chance, chance.randrange(depth)) for _ in "ab")
    forms = [f"({a} * {b})", f"({a} / {b})", f"({a} + {b})", f"({a} - {b})", f"min({a}, {b})", f"max({a}, {b})"]
    return chance.choice([*forms, *forms[:2], f"abs({a})", f"(-{a})", f"({a} ** 2)", f"sqrt({a} * {a})"])


def test_any_line_gives_what_plain_python_gives_or_both_refuse_it(sheet):
    chance, worked = random.Random(11), 0
    blocks = list(run(sheet, GIVEN + "one = w * L * d * f_c\n").blocks)
    for _ in range(150):
        line = _random_arithmetic(chance, 3)
        try:
            expected = eval(line, {**sheet.names, "sqrt": ab.maths.sqrt})
        except (ab.UnitError, ZeroDivisionError):
            expected = None
        page, error = sheet.run(f"y = {line}")
        assert (error is None) == (expected is not None), (line, error)
        if expected:
            assert sheet.names["y"] / expected == pytest.approx(1), line
            worked += 1
            blocks += page.blocks
    assert worked > 60 and check_book(blocks)
