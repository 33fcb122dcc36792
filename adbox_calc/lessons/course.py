"""The lessons' figures and exercises, by number."""

import functools
from collections.abc import Callable

from adbox_calc.errors import InputError, Problem
from adbox_calc.lessons.bridge_checking import BridgeExercise, Task
from adbox_calc.lessons.checking import Exercise, Question
from adbox_calc.lessons.playground import Playground
from adbox_calc.lessons.topics import (
    capstone,
    distribution,
    flexure,
    influence,
    inspection,
    losses,
    plans,
    posting,
    review,
    shear,
    why,
)
from adbox_calc.reading.values import Count, checked

TOPICS = (influence, distribution, flexure, shear, losses, posting)  # lessons 1 to 6, which have a figure each
QUESTIONS: dict[str, Callable[[], Question | Task]] = {
    f"{lesson}.{n}": ask
    for lesson, topic in enumerate((why, *TOPICS, plans, inspection, review, capstone))
    for n, ask in enumerate(topic.EXERCISES, 1)
}


def figure(lesson: int) -> Playground:
    """A lesson's figure: with its controls in JupyterLab, and still in a PDF."""
    topic = TOPICS[checked("lesson", lesson, Count(1, len(TOPICS))) - 1]
    return Playground(topic.draw, topic.CONTROLS)


@functools.cache
def _exercise(number: str) -> Exercise | BridgeExercise:
    asked = QUESTIONS[number]()
    return BridgeExercise(number, asked) if isinstance(asked, Task) else Exercise(number, asked)


def exercise(number: str) -> Exercise | BridgeExercise:
    """An exercise such as "3.1". It displays its question, and its ``check`` takes an answer."""
    if str(number) not in QUESTIONS:
        allowed = ", ".join(QUESTIONS)
        raise InputError([Problem("exercise", f"{number!r:.40} does not exist. Allowed: {allowed}.")])
    return _exercise(str(number))
