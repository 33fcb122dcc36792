"""An exercise: a question, and a check that says what is wrong with an answer without giving it away."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, SupportsFloat

from adbox_calc.lessons import answer_cell
from adbox_calc.lessons.givens import Givens
from adbox_calc.notation.blocks import Block, Figure, Heading, Notice, Paragraph, prose, runs
from adbox_calc.notation.page import Page
from adbox_calc.notation.quantity import Quantity, adopt, quantity
from adbox_calc.notation.read_only import ReadOnly
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import INCH, KIP, NONE, TON, Unit, Value
from adbox_calc.worksheet import magic
from adbox_calc.worksheet.reading import UNITS

TOLERANCE = 0.005  # what a hand calculation to four figures can drift by
_NEAR = 0.03
IN_PYTHON = {one.unit.label: name for name, one in UNITS.items()}
IN_PYTHON |= {"in²": "inch**2", "in³": "inch**3", "in⁴": "inch**4"}


def _squared_paper(rows: int, columns: int = 35, side: int = 14) -> Figure:
    width, height = columns * side, rows * side
    lines = [f"M0 {n * side}H{width}" for n in range(rows + 1)]
    lines += [f"M{n * side} 0V{height}" for n in range(columns + 1)]
    return Figure(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width + 2}pt" height="{height + 2}pt" '
        f'viewBox="-1 -1 {width + 2} {height + 2}">'
        f'<path d="{"".join(lines)}" fill="none" stroke="#cfd9e4" stroke-width="0.4"/></svg>'
    )


class Question(NamedTuple):
    """``text`` is in the notation of ``prose``. ``mistakes`` has each hint with the answer that earns it."""

    text: str
    given: Givens
    unit: Unit
    answer: Value
    mistakes: Mapping[str, Value]
    method: str  # the hint for an answer that no known mistake explains
    tolerance: float = TOLERANCE
    drawings: Sequence[Block] = ()


class Feedback(Page):
    """``correct`` is None for an answer left blank. ``plain_words`` quote the learner, so hold no symbols."""

    def __init__(self, correct: bool | None, title: str, words: str, plain_words: bool = False) -> None:
        lines = words.splitlines()
        items = [prose(line) if correct is False and not plain_words else line for line in lines]
        super().__init__([Notice(title, items, correct is False)])
        self.correct, self._words = correct, f"{title}. {words}"

    def __repr__(self) -> str:
        return self._words


def posed(number: str, blocks: Sequence[Block], on_screen: Sequence[Block] = (), rows: int = 12) -> dict[str, Any]:
    """What a question displays. On paper it is followed by so many ``rows`` of room to answer it."""
    blocks = [Heading(f"Exercise {number}"), *blocks]
    on_paper = Page([*blocks, _squared_paper(rows)])._repr_mimebundle_()
    return on_paper | {"text/html": Page([*blocks, *on_screen]).html()}


def _base(value: Value) -> float:
    return value.base if isinstance(value, Quantity) else float(value)


def _number(answer: Any) -> float:
    """The answer in kip and inch, or NaN if it is not one number."""
    if isinstance(answer, bool) or not isinstance(answer, SupportsFloat):
        return math.nan
    try:
        return _base(answer)
    except (TypeError, ValueError, OverflowError):  # an array, or an expression with a symbol left in it
        return math.nan


def _slips(unit: Unit, answer: float) -> dict[str, list[float]]:
    """Wrong answers that any question invites."""
    slips = {"The size is right. Check the sign.": [-answer]}
    if unit.length or unit is NONE:
        slips["That is out by a factor of 12: feet and inches are mixed somewhere."] = [answer * 12, answer / 12]
    if unit.force:
        slips["That is out by a factor of 1000: check kip against lb, or ksi against psi."] = [
            answer * 1000,
            answer / 1000,
        ]
    if unit is TON:
        ratio = TON.scale / KIP.scale
        slips["That is out by a factor of 2: a ton is 2 kip."] = [answer * ratio, answer / ratio]
    return slips


class Exercise(ReadOnly):
    """Displays its question. ``given`` holds the question's values as quantities: ``given.L``."""

    _way = "To answer, pass your value to check: exercise(...).check(answer)."

    def __init__(self, number: str, question: Question) -> None:
        self._number, self._question = number, question
        self.given = question.given
        magic.EXERCISES[number] = self._work

    def _work(self, lines: str) -> list[Page]:
        """The equations of a ``%%calc exercise`` cell, and the reply to the last of them."""
        page, error, answer = answer_cell.work(lines, self._number, self.given)
        if error:
            reply = Feedback(False, "This cannot be worked yet", error, plain_words=True)
        elif answer is None:
            reply = Feedback(None, "Not answered yet", "Replace the dots with equations. The last is your answer.")
        else:
            reply = self.check(answer)
        return [page, reply] if page.blocks else [reply]

    @property
    def answer(self) -> Value:
        """The right one, for the instructor."""
        return quantity(_base(self._question.answer), self._question.unit)

    @property
    def _form(self) -> str:
        label = self._question.unit.label
        return f"a number times its unit, as in 7.5 * {IN_PYTHON[label]}" if label else "a plain number"

    def check(self, answer: Any = None) -> Feedback:
        """Judge an answer. It never raises: ``...`` or None is a blank, and anything else gets a reply."""
        if answer is None or answer is ...:
            return Feedback(None, "Not answered yet", f"Replace the three dots with {self._form}.")
        q, answer = self._question, adopt(answer)
        value = _number(answer)
        if not math.isfinite(value):
            return Feedback(False, "That is not a number", f"Write {self._form}, without quotes.")
        unit = answer.unit if isinstance(answer, Quantity) else NONE
        if unit.powers != q.unit.powers:
            found = "has no unit" if unit is NONE else f"is {unit.measures}"
            wanted = f"The question asks for {q.unit.measures}. Write {self._form}." if q.unit.label else ""
            return Feedback(False, f"Your answer {found}", wanted or "The question asks for a plain number.")
        right = _base(q.answer)
        if self._close(value, right):
            return Feedback(True, "Correct", f"The package computes {plain(right, q.unit)}.")
        return Feedback(False, f"Not yet: {quantity(value, q.unit):.5g}", self._hint(value, right))

    def _close(self, value: float, target: float) -> bool:
        return abs(value - target) <= max(self._question.tolerance, 1e-9) * abs(target)

    def _hint(self, value: float, right: float) -> str:
        q = self._question
        known = {hint: [_base(wrong)] for hint, wrong in q.mistakes.items()} | _slips(q.unit, right)
        near = [(abs(value - v), hint) for hint, wrong in known.items() for v in wrong if self._close(value, v)]
        if near:
            return min(near)[1]
        if q.tolerance and abs(value - right) <= _NEAR * abs(right):
            return f"You are close. Carry four figures through every step, and check each term. {q.method}"
        return q.method

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        q = self._question
        label = "inches" if q.unit is INCH else q.unit.label
        wanted = f" Answer in {label}." if label else " Answer as a plain number."
        asked = Paragraph((*runs(prose(q.text)), f"{wanted} Given:" if q.given else wanted))
        blocks = [asked, q.given.table(), *q.drawings] if q.given else [asked, *q.drawings]
        names = [Paragraph(f"Type them as {', '.join(q.given)}.")] if q.given else []
        return posed(self._number, blocks, names, rows=8 if q.drawings else 12)

    def __repr__(self) -> str:
        return f"<Exercise {self._number}: it displays in a notebook>"
