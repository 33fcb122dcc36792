"""Answers as a learner writes them: in a `%%calc exercise` cell."""

import re
from pathlib import Path

import pytest

from adbox_calc.lessons import exercise
from adbox_calc.notation.blocks import Equation
from adbox_calc.worksheet.known import CalcError
from tests.lessons.running import calc_cell


def answer(number, lines):
    exercise(number)
    return calc_cell(f"%%calc exercise {number}\n{lines}")


@pytest.mark.parametrize(
    ("number", "lines", "words"),
    [
        ("0.1", "RF = (C_M - 1.25 * M_DC - 1.5 * M_DW) / (1.75 * M_LL)", "That is the inventory factor"),
        ("0.3", "RT = RF_inv * W_v", "Find the operating factor first"),
        ("1.1", "M = (P_1 + P_2) * x * (L - x) / L", "cannot both stand on the peak"),
        ("2.4", "g_v = max(g_v1_ext, g_v2_ext)", "Skew is missing"),
        ("3.4", "RF = (C_M - 1.25*M_DC - 1.5*M_DW) / (1.75 * g_m * (1 + IM) * (M_axles + M_lane))", "axles only"),
        ("4.1", "x_v = max(d_p - a / 2, 0.9 * d_p, 0.72 * h_c)", "from the face of the bearing"),
        ("5.4", "M = (f_R - f_D - f_L) * S_b", "composite section"),
        ("6.2", "W_post = floor(RF * W / ton) * ton", "shows less"),
        ("7.1", "I_g = (48 * inch) * (27 * inch)**3 / 12", "solid rectangle"),
        ("7.4", "w = (1.5 * inch) * (0.145 * kcf) * (29 * ft) / 8", "The inspection found more"),
        ("8.1", "N = 2 + 2 + 2 * 0.25", "sounds hollow"),
        ("8.3", "RF = (M_rx - M_D) / M_L", "applies as well as the lost strands"),
        ("9.2", "RF = (C_M - 1.25 * M_DC - 1.5 * M_DW) / M_L", "the book's own factor"),
        ("1.2", "V = P_1 + L", "cannot be worked yet. Line 2"),
        ("1.2", "V = 32 kip", "as in 7 * ksi"),
        ("1.2", "V = P_9", "set it on a line above"),
        ("1.2", "V = P_1 * L", "is a moment. The question asks for a force"),
        ("1.2", 'V = "$x$ {}"', "not a number"),
        ("1.2", "V = $x$ {}", "V = $x$ {}"),
        ("1.2", "v = ...\nV = P_1 * v", "v has no value yet"),
    ],
)
def test_a_usual_slip_is_told_what_it_got_wrong(number, lines, words):
    reply = answer(number, lines)[-1]
    assert reply.correct is False and words in repr(reply)


def test_the_steps_so_far_are_shown_while_the_last_line_is_blank():
    page, reply = answer("1.2", "v_3 = 1 - x / L  # Ordinate\nv_2 = ...  # Next\nV: kip = ...")
    assert [block.defines.name for block in page.blocks if isinstance(block, Equation)] == ["v_3"]
    assert reply.correct is None and answer("1.2", "# nothing yet")[-1].correct is None


def test_the_last_value_set_is_the_answer():
    shear = "(P_3 * (42 * ft) + P_2 * (28 * ft) + P_1 * (14 * ft)) / L"
    lines = f"v = ...\nif x < L:\n    V = {shear}\nelse:\n    U = P_1\nV > P_1"
    assert answer("1.2", lines)[-1].correct


def test_no_value_passes_from_one_cell_to_another():
    answer("1.4", "L = 2 * L\nmine = L")
    assert "30 ft" in repr(answer("1.3", "x = 30 * ft")[-1]) and "no value" in repr(answer("1.4", "M = mine")[-1])
    assert answer("1.4", "M = 64 * kip * (11.5 * ft)**2 / L")[-1].correct


def test_an_exercise_that_is_not_set_says_what_to_run():
    with pytest.raises(CalcError, match="Exercise Z9 has not been set"):
        calc_cell("%%calc exercise Z9\nx = 1")


def test_the_answer_in_the_trainers_guide_is_right():
    guide = (Path(__file__).parents[2] / "docs" / "trainers.md").read_text("utf-8")
    ((number, lines),) = re.findall(r"```python\n%%calc exercise (\S+)\n(.*?)```", guide, re.DOTALL)
    assert answer(number, lines)[-1].correct
