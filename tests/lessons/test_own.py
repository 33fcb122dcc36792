"""A trainer's own exercise, from the example in docs/exercises.md."""

import re
from pathlib import Path

import pytest

from adbox_calc import InputError
from adbox_calc.lessons import numbers_for, own_exercise
from adbox_calc.notation.screen import Screen
from adbox_calc.units import ft, kip, kN
from adbox_calc.worksheet.cells import Worksheet
from tests.lessons.running import run_cell

PAGE = Path(__file__).parents[2] / "docs" / "exercises.md"
WRITING, SETTING, ANSWERING, MARKING = re.findall(r"```python\n(.*?)```", PAGE.read_text("utf-8"), re.DOTALL)


@pytest.fixture
def notebook():
    worksheet = Worksheet({}, Screen())
    run_cell(WRITING, worksheet)
    return worksheet


@pytest.mark.parametrize("learner", ["Learner 1", "Learner 2", "Zoë"])
def test_the_page_s_example_takes_its_right_and_its_wrong_answers(notebook, learner):
    (shown,) = run_cell(SETTING.replace("Your name", learner), notebook)
    assert "Exercise A1" in shown._repr_mimebundle_()["text/html"]
    assert run_cell(ANSWERING, notebook)[-1].correct
    assert "load factor" in repr(run_cell(ANSWERING.replace("1.5 * ", ""), notebook)[-1])
    assert "share" in repr(run_cell(ANSWERING.replace(" / N_b", ""), notebook)[-1])


def test_the_instructor_gets_each_learner_s_answer_again(notebook):
    (key,) = run_cell(MARKING, notebook)
    assert len({str(answer) for answer in key.values()}) == len(key) > 1
    assert all(notebook.names["overlay"](f" {name.upper()} ").check(answer).correct for name, answer in key.items())


def test_numbers_are_the_same_on_every_machine_and_cover_their_range():
    pick = numbers_for("Learner 1", "A1")
    assert [pick(40, 80, 2), pick(1.5, 4, 0.25)] == [78, 3.0]
    assert {pick(0.1, 0.4, 0.1) for _ in range(60)} == {0.1, 0.2, 0.3, 0.4}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (dict(number="3.1"), "number: '3.1' cannot be used"),
        (dict(given={"L": 60 * ft}), "a value and its meaning"),
        (dict(given={"ft": (60 * ft, "Span")}), "cannot be a symbol"),
        (dict(given={"P": (60 * kN, "Load")}), "P is in kN"),
        (dict(answer="3 kip"), "answer: '3 kip' is not a value"),
        (dict(mistakes={"Oops": 3 * ft}), "is a length. Allowed: a force"),
        (dict(text="a {} b"), "holds {}"),
    ],
)
def test_a_faulty_exercise_is_refused_by_name(change, words):
    sound = dict(number="A2", text="How much?", given={}, answer=3 * kip, mistakes={}, method="Add.")
    with pytest.raises(InputError, match=re.escape(words)):
        own_exercise(**sound | change)


def test_a_missing_name_or_an_empty_range_is_refused():
    with pytest.raises(InputError, match="is not a name"):
        numbers_for(" ", "A1")
    for odd in ((80, 40, 2), (40, 80, 0), (40 * ft, 80 * ft, 2 * ft)):
        with pytest.raises(InputError, match="nothing to pick"):
            numbers_for("Learner 1", "A1")(*odd)
