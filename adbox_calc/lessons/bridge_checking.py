"""An exercise whose answer is a whole bridge, or its calc book."""

import os
from collections.abc import Mapping
from operator import attrgetter
from pathlib import Path
from typing import Any, NamedTuple

from adbox_calc.api.loading import load
from adbox_calc.box_beam.bridge import BoxBeamBridge
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.errors import BookError, InputError
from adbox_calc.lessons.checking import Feedback, posed
from adbox_calc.notation.blocks import Paragraph
from adbox_calc.notation.read_only import ReadOnly
from adbox_calc.publish.embedded import extract
from adbox_calc.reading.records import Record

_SAME = 0.002  # of a rating factor: what reading a dimension to the nearest sixteenth can move it by


class Task(NamedTuple):
    """``hints`` has one for each of the keys that it names, such as "strands.area". With ``book`` it asks for a PDF."""

    text: str
    right: BoxBeamCalculation
    hints: Mapping[str, str]
    book: bool = False


def _plain(value: object) -> object:
    """So that neither the unit that was typed nor the order of a list tells two inputs apart."""
    if isinstance(value, Record):
        return [_plain(getattr(value, key)) for key in value.keys]
    if isinstance(value, tuple):
        return sorted(repr(_plain(item)) for item in value)
    return f"{value:.4g}" if isinstance(value, int | float) else value


def _read(inputs: BeamInput, key: str) -> object:
    if key == "rebar.stirrups":  # the last region runs on to midspan, wherever it is said to end
        regions = inputs.rebar.stirrups
        ends = [region.until for region in regions[:-1]]
        return _plain(tuple(ends)), [_plain((region.size, region.legs, region.spacing)) for region in regions]
    try:
        return _plain(attrgetter(key)(inputs))
    except AttributeError:  # the table is left out, as a deck may be
        return None


def _factors(calc: BoxBeamCalculation) -> dict[tuple[str, ...], float]:
    return {(rating.label, check.name, check.beam_name): check.rf for rating in calc.ratings for check in rating.checks}


class BridgeExercise(ReadOnly):
    """Displays its task. An answer is right if every check of every vehicle rates as the plans do."""

    _way = "To answer, pass your bridge to check: exercise(...).check(bridge)."

    def __init__(self, number: str, task: Task) -> None:
        self._number, self._task = number, task

    def check(self, answer: Any = None) -> Feedback:
        """Judge a bridge, or the path of its file or calc book. It never raises: ``...`` or None is a blank."""
        form = "the name of your PDF, in quotes" if self._task.book else "your bridge, or its file's name in quotes"
        if answer is None or answer is ...:
            return Feedback(None, "Not answered yet", f"Replace the three dots with {form}.")
        is_path = isinstance(answer, str | os.PathLike)
        is_book = is_path and Path(answer).suffix.lower() == ".pdf"
        try:
            bridge = load(extract(Path(answer)).source if is_book else answer) if is_path else answer
            if not isinstance(bridge, BoxBeamBridge) or (self._task.book and not is_book):
                return Feedback(False, "That is not what is asked for", f"Give {form}.")
            return self._judge(BoxBeamCalculation(bridge))
        except (InputError, BookError) as error:
            return Feedback(False, "That cannot be rated yet", str(error), plain_words=True)

    def _judge(self, calc: BoxBeamCalculation) -> Feedback:
        right = self._task.right
        own, wanted = calc.bridge._structure.common, right.bridge._structure.common
        found = _factors(calc)
        if any(name not in found or abs(found[name] - rf) > _SAME * abs(rf) for name, rf in _factors(right).items()):
            differing = [hint for key, hint in self._task.hints.items() if _read(own, key) != _read(wanted, key)]
            otherwise = "An input that the papers do not call for has been changed or added. Take it out again."
            return Feedback(False, "Not yet", "\n".join(dict.fromkeys(differing)) or otherwise)
        if self._task.book and not (own.project.bridge_id and own.project.rated_by):
            words = "The ratings are right. Fill in bridge_id and rated_by under [project], and write the book again."
            return Feedback(False, "Nearly", words)
        return Feedback(True, "Correct", f"Every check rates as it should. {calc._outcome.posting.statement}")

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        return posed(self._number, [Paragraph(self._task.text)], rows=6)

    def __repr__(self) -> str:
        return f"<Exercise {self._number}: it displays in a notebook>"
