"""A trainer's own exercise, with numbers that differ for each learner."""

import hashlib
import itertools
import keyword
import math
import unicodedata
from collections.abc import Callable, Mapping

from adbox_calc.errors import InputError
from adbox_calc.lessons.checking import IN_PYTHON, Exercise, Question
from adbox_calc.lessons.givens import STATED_IN, Givens
from adbox_calc.notation.blocks import Definition
from adbox_calc.notation.numbering import chapter_code
from adbox_calc.notation.quantity import Quantity, adopt
from adbox_calc.notation.units import NONE, Unit, Value
from adbox_calc.worksheet.reading import UNITS


def numbers_for(learner: str, exercise: str) -> Callable[[float, float, float], float]:
    """A function ``pick(low, high, step)``, which gives one learner the same run of numbers on any machine.

    Args:
        learner: A name. Capitals and spacing do not matter.
        exercise: Its number, so that a learner's exercises differ from each other.
    """
    if not isinstance(learner, str) or not learner.strip():
        raise InputError(f"learner: {learner!r:.40} is not a name. Allowed: any words, in quotes.")
    name, turns = " ".join(unicodedata.normalize("NFKC", learner).casefold().split()), itertools.count()

    def pick(low: float, high: float, step: float) -> float:
        plain = all(isinstance(one, int | float) and math.isfinite(one) for one in (low, high, step))
        if not plain or step <= 0 or high < low:
            raise InputError(
                f"pick({low}, {high}, {step}) has nothing to pick. Allowed: plain numbers, the lower first and a "
                "step over 0, as in pick(40, 80, 5) * ft."
            )
        # A digest, since the module `random` may give other numbers in another version of Python.
        drawn = int.from_bytes(hashlib.sha256(f"{name}\n{exercise}\n{next(turns)}".encode()).digest())
        return round(low + step * (drawn % (math.floor((high - low) / step + 1e-9) + 1)), 9)

    return pick


def _measured(what: str, value: Value) -> tuple[float, Unit]:
    """In kip and inch, with the unit that it is stated in."""
    value = adopt(value)
    size, unit = (value.base, value.unit) if isinstance(value, Quantity) else (value, NONE)
    if isinstance(size, bool) or not isinstance(size, int | float) or not math.isfinite(size):
        raise InputError(f"{what}: {value!r:.40} is not a value. Allowed: a number, or a number times its unit.")
    return float(size), unit


def _given(name: str, entry: tuple[Value, str]) -> Definition:
    if not str(name).isidentifier() or keyword.iskeyword(name) or name in (*UNITS, "f", "ws"):
        raise InputError(f"given: {name!r:.40} cannot be a symbol. Allowed: a name such as M_DC, and no unit's name.")
    if not isinstance(entry, tuple) or len(entry) != 2:
        raise InputError(f'given: {name} is {entry!r:.40}. Allowed: a value and its meaning, as (60 * ft, "Span").')
    size, unit = _measured(f"given: {name}", entry[0])
    if unit.label not in STATED_IN:
        raise InputError(f"given: {name} is in {unit.label}. Allowed: {', '.join(filter(None, STATED_IN))}.")
    return Definition(name, size, unit.label, str(entry[1]))


def own_exercise(
    number: str,
    text: str,
    *,
    given: Mapping[str, tuple[Value, str]],
    answer: Value,
    mistakes: Mapping[str, Value],
    method: str,
) -> Exercise:
    """An exercise that displays, and is checked, as those of the course are.

    Args:
        number: Such as "A1". The learner answers in a cell that begins ``%%calc exercise A1``.
        text: The question. ``$M_n$`` prints as a symbol, here and in the hints.
        given: For each symbol, its value and its meaning.
        answer: The right one, in the unit to ask for.
        mistakes: For each hint, the wrong answer that earns it.
        method: The hint for any other wrong answer.
    """
    if not isinstance(number, str) or not number[:1].isalpha() or chapter_code(f"{number} ") != number:
        raise InputError(f'number: {number!r:.40} cannot be used. Allowed: a capital and a number, as "A1" or "B2.1".')
    _, unit = _measured("answer", answer)
    if unit.label and unit.label not in IN_PYTHON:
        raise InputError(f"answer: it is in {unit.label}. Allowed: {', '.join(IN_PYTHON)}.")
    for hint, wrong in mistakes.items():
        if (other := _measured("mistakes", wrong)[1]).powers != unit.powers:
            raise InputError(f"mistakes: {hint!r:.40} is {other.measures}. Allowed: {unit.measures}, as the answer.")
    if any("{}" in words for words in (text, method, *mistakes)):
        raise InputError("A question or a hint holds {}. Allowed: any other text.")
    givens = Givens(_given(name, entry) for name, entry in given.items())
    wrong_answers = {hint: adopt(wrong) for hint, wrong in mistakes.items()}
    return Exercise(number, Question(text, givens, unit, adopt(answer), wrong_answers, method))
