"""What the rules share: places along the beam and in its depth, and how a message writes them."""

from collections.abc import Iterator

from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.errors import Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, INCH

Problems = Iterator[Problem]
SLACK = 1e-6


def feet(value: float) -> str:
    return plain(value, FOOT)


def inches(value: float) -> str:
    return plain(value, INCH)


def off_the_beam(inputs: BeamInput, key: str, place: float) -> Problems:
    low, high = -inputs.geometry.end_offset, inputs.geometry.total_span - inputs.geometry.end_offset
    if not low - SLACK <= place <= high + SLACK:
        yield Problem(key, f"{feet(place)} is off the beam. Allowed: {feet(low)} to {feet(high)}.")


def outside(key: str, heights: list[float], depth: float) -> Problems:
    for n, height in enumerate(heights, 1):
        if height >= depth:
            message = f"{inches(height)} is outside the section. Allowed: under {inches(depth)}."
            yield Problem(f"{key}[{n}].height", message)
