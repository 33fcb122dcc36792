"""Rules for a section that is drawn by its corners and voids. Each yields the problems that it finds."""

import itertools

from adbox_calc.agencies import shapes
from adbox_calc.agencies.sections import Outline
from adbox_calc.box_beam.inputs.beam_keys import Beam, Opening
from adbox_calc.box_beam.inputs.places import SLACK, Problems, inches
from adbox_calc.errors import Problem

THINNEST_WALL = 0.5  # in; a thinner one is a slip in the figures


def _corners(points: list[shapes.Point]) -> Problems:
    def problem(message: str) -> Problem:
        return Problem("beam.corners", message)

    xs, heights = [x for x, _ in points], sorted({y for _, y in points})
    if repeated := [n for n, point in enumerate(points, 1) if point in points[: n - 1]]:
        yield problem(f"corner {repeated[0]} repeats an earlier one. Allowed: each once; the outline closes itself.")
    elif sides := shapes.crossing(points):
        first, second = (f"from corner {n + 1} to {(n + 1) % len(points) + 1}" for n in sides)
        yield problem(f"the side {first} meets the side {second}. Allowed: corners in order around the outline.")
    elif min(xs) > 0 or heights[0] > 0:
        least = f"the least x is {inches(min(xs))} and the least y is {inches(heights[0])}"
        yield problem(f"{least}. Allowed: 0 for both, as x is from the left face and y is above the soffit.")
    elif max(xs) < 12 or heights[-1] < 6:
        size = f"{inches(max(xs))} wide and {inches(heights[-1])} deep"
        yield problem(f"the outline is {size}. Allowed: at least 12 in wide and 6 in deep.")
    elif split := [pair for pair in itertools.pairwise(heights) if len(shapes.faces_between(points, *pair)) != 2]:
        where = " to ".join(map(inches, split[0]))
        yield problem(
            f"the outline is in several pieces from {where} above the soffit. "
            "Allowed: one piece at every height; leave out drip grooves, and give a cell in beam.voids."
        )
    else:
        widths = [(strip.width_at(y), y) for strip in shapes.strips_of(points) for y in (strip.bottom, strip.top)]
        width, y = min(widths)
        if width < max(xs) / 4:
            yield problem(
                f"the outline is {inches(width)} wide at {inches(y)} above the soffit. Allowed: {inches(max(xs) / 4)} "
                "or more at every height, as in a box or a slab; draw the soffit and the top level."
            )


def _void_keys(key: str, void: Opening) -> Problems:
    boxed = sorted(void.given.intersection(("width", "height", "chamfer", "bottom_chamfer")))
    if "diameter" in void.given:
        if boxed:
            yield Problem(f"{key}.{boxed[0]}", "is given beside a diameter. Allowed: a round void or a rectangle.")
    elif not {"width", "height"} <= void.given:
        yield Problem(key, "has no size. Allowed: a diameter, or a width and a height.")
    else:
        shape = void.shape()
        top, bottom = shape.top_chamfer, shape.bottom_chamfer
        if top + bottom > shape.height + SLACK or 2 * max(top, bottom) > shape.width + SLACK:
            yield Problem(
                f"{key}.chamfer",
                f"{inches(top)} at the top and {inches(bottom)} at the bottom do not fit. "
                f"Allowed: each up to {inches(shape.width / 2)}, and together up to {inches(shape.height)}.",
            )


def _void_inside(key: str, void: shapes.Void, outline: Outline) -> Problems:
    wall = THINNEST_WALL - SLACK
    allowed = f"Allowed: {inches(THINNEST_WALL)} or more of concrete around the rectangle that encloses it"
    if void.bottom < wall or void.top > outline.height - wall:
        reach = f"reaches from {inches(void.bottom)} to {inches(void.top)} above the soffit"
        yield Problem(key, f"{reach}. {allowed}, in a beam {inches(outline.height)} deep.")
        return
    faces = [
        strip.faces(y)
        for strip in outline.strips
        if strip.bottom < void.top and void.bottom < strip.top
        for y in (max(strip.bottom, void.bottom), min(strip.top, void.top))
    ]
    left, right = max(left for left, _ in faces), min(right for _, right in faces)
    if void.left < left + wall or void.right > right - wall:
        reach = f"reaches from {inches(void.left)} to {inches(void.right)} across the beam"
        yield Problem(key, f"{reach}. {allowed}; the concrete there is from {inches(left)} to {inches(right)}.")


def drawing(beam: Beam) -> Problems:
    """Whatever keeps the corners and the voids of a ``beam`` from making a section."""
    found = list(_corners([(corner.x, corner.y) for corner in beam.corners])) if beam.corners else []
    given = {f"beam.voids[{n}]": void for n, void in enumerate(beam.voids or (), 1)}
    found += [problem for key, void in given.items() for problem in _void_keys(key, void)]
    if found:
        yield from found
        return
    outline, voids = beam.outline(), sorted((void.shape(), key) for key, void in given.items())
    for void, key in voids:
        yield from _void_inside(key, void, outline)
    for (before, other), (void, key) in itertools.pairwise(voids):
        if void.left - before.right < THINNEST_WALL - SLACK:
            yield Problem(
                key,
                f"starts at {inches(void.left)}, and {other} ends at {inches(before.right)}. "
                f"Allowed: voids side by side, with {inches(THINNEST_WALL)} or more between them.",
            )


def room_for(outline: Outline, height: float, diameter: float) -> int:
    """How many strands or bars the concrete of a drawn ``outline`` holds at a ``height``, three diameters apart."""
    return sum(int((end - start) / (3 * diameter) + SLACK) for start, end in outline.concrete_at(height))
