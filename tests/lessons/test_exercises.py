import numpy as np
import pytest
import sympy

from adbox_calc import InputError
from adbox_calc.lessons import exercise
from adbox_calc.lessons.bridge_checking import BridgeExercise
from adbox_calc.lessons.checking import Exercise, Feedback
from adbox_calc.lessons.course import QUESTIONS
from adbox_calc.notation.quantity import Quantity, quantity
from adbox_calc.units import ft, inch, kip, kip_ft, kip_in, lb, ton
from tests.lessons.running import NUMBERS, SOLUTIONS, run


def as_answer(value, unit):
    return value if isinstance(value, Quantity) else quantity(value, unit)


def right(number):
    question = exercise(number)._question
    return as_answer(question.answer, question.unit)


OF_BRIDGES = ["8.5", "9.1", "10.3", "10.4"]  # test_bridges.py has their wrong answers
OF_VALUES = [number for number in QUESTIONS if number not in OF_BRIDGES]


def test_every_exercise_has_a_solution_that_passes_from_the_printed_values():
    solved = run(SOLUTIONS)
    assert solved.of_kind(Exercise | BridgeExercise) == [exercise(number) for number in QUESTIONS]
    assert [repr(feedback) for feedback in solved.of_kind(Feedback) if not feedback.correct] == []
    assert len(solved.of_kind(Feedback)) == len(QUESTIONS)


@pytest.mark.parametrize("lesson", NUMBERS)
def test_a_lesson_sets_its_exercises_and_leaves_them_blank(lesson):
    own = [number for number in QUESTIONS if number.startswith(f"{lesson}.")]
    assert run(lesson).of_kind(Exercise | BridgeExercise) == [exercise(number) for number in own]
    assert [feedback.correct for feedback in run(lesson).of_kind(Feedback)] == [None] * len(own)
    written = [cell.source.split()[2] for cell in run(lesson).cells if cell.source.startswith("%%calc exercise")]
    assert written and set(written) <= set(own)


@pytest.mark.parametrize("number", OF_VALUES)
def test_each_usual_mistake_fails_with_its_own_hint(number):
    question = exercise(number)._question
    assert question.mistakes
    for hint, wrong in question.mistakes.items():
        feedback = exercise(number).check(as_answer(wrong, question.unit))
        assert feedback.correct is False
        assert hint in repr(feedback)


@pytest.mark.parametrize("number", OF_VALUES)
def test_an_answer_one_percent_out_fails(number):
    assert [exercise(number).check(right(number) * r).correct for r in (0.99, 1, 1.01)] == [False, True, False]


@pytest.mark.parametrize("number", OF_VALUES)
def test_the_unit_that_a_blank_suggests_is_imported_by_its_lesson_and_fits(number):
    example = repr(exercise(number).check(...)).removesuffix(".").partition("as in ")[2] or "7.5"
    assert "Not yet" in repr(exercise(number).check(eval(example, run(int(number.split(".")[0])).names)))


def test_answers_worked_by_statics_pass_in_any_unit():
    assert exercise("1.1").check((33.5 * 20 * 40 + 24 * 20 * 25) / 60 * kip_ft).correct
    assert exercise("1.2").check(1000 * (32 * 42 + 32 * 28 + 8 * 14) / 60 * lb).correct
    assert exercise("1.3").check(12 * (20 - (16 * 15 - 17 * 4) / 50 / 2) * inch).correct
    assert exercise("1.4").check(12 * 64 * 11.5**2 / 30 * kip_in).correct
    assert exercise("2.3").check(sympy.Float(round(right("2.3"), 3))).correct


@pytest.mark.parametrize(
    ("number", "answer", "words"),
    [
        ("1.2", 39.2, "has no unit. The question asks for a force"),
        ("1.2", 39.2 * ft, "is a length. The question asks for a force"),
        ("2.3", 0.3 * kip, "is a force. The question asks for a plain number"),
        ("1.2", -39.2 * kip, "sign"),
        ("1.2", 39.2 * lb, "factor of 1000"),
        ("1.4", 282.1 * kip_in, "factor of 12"),
        ("1.2", 38.5 * kip, "close"),
        ("1.2", 5 * kip, "jumps at the section"),
        *(
            ("1.2", odd, "not a number")
            for odd in ("39.2 kip", "", True, [39.2], np.ones(2), float("nan"), sympy.Symbol("V"), 1j, 10**400)
        ),
    ],
)
def test_a_wrong_answer_is_told_what_is_wrong(number, answer, words):
    feedback = exercise(number).check(answer)
    assert feedback.correct is False
    assert words in repr(feedback)
    assert "Correct" not in feedback.html()


def test_a_sign_shows_whole_tons():
    assert "a ton is 2 kip" in repr(exercise("6.2").check(right("6.2") / ton * kip))
    assert exercise("6.2").check(right("6.2") + 0.05 * ton).correct is False


def test_a_hint_keeps_the_answer_back():
    assert "39.2" not in exercise("1.2").check(40 * kip).html()


def test_an_unknown_exercise_or_value_names_those_there_are():
    with pytest.raises(InputError, match=r"'7\.9' does not exist\. Allowed: 0\.1, 0\.2"):
        exercise("7.9")
    with pytest.raises(AttributeError, match="span is not given; these are: L, P_1"):
        exercise("1.1").given.span  # noqa: B018
