"""The six lessons' figures and exercises, by number."""

import functools

from adbox_calc.errors import InputError, Problem
from adbox_calc.lessons.checking import Exercise
from adbox_calc.lessons.playground import Playground
from adbox_calc.lessons.topics import distribution, flexure, influence, losses, posting, shear
from adbox_calc.reading.values import Count, checked

TOPICS = (influence, distribution, flexure, shear, losses, posting)
QUESTIONS = {f"{lesson}.{n}": ask for lesson, topic in enumerate(TOPICS, 1) for n, ask in enumerate(topic.EXERCISES, 1)}


def figure(lesson: int) -> Playground:
    """A lesson's figure: with its controls in JupyterLab, and still in a PDF."""
    topic = TOPICS[checked("lesson", lesson, Count(1, len(TOPICS))) - 1]
    return Playground(topic.draw, topic.CONTROLS)


@functools.cache
def _exercise(number: str) -> Exercise:
    return Exercise(number, QUESTIONS[number]())


def exercise(number: str) -> Exercise:
    """An exercise such as "3.1". It displays its question, and its ``check`` takes an answer."""
    if str(number) not in QUESTIONS:
        allowed = ", ".join(QUESTIONS)
        raise InputError([Problem("exercise", f"{number!r:.40} does not exist. Allowed: {allowed}.")])
    return _exercise(str(number))
