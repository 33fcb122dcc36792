"""Rules that span several keys of the strands. Each yields the problems that it finds."""

from adbox_calc.box_beam.inputs import beam_rules
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.places import Problems, feet, inches, outside
from adbox_calc.errors import Problem


def extended_strands(inputs: BeamInput) -> Problems:
    lowest = min(inputs.strands.layers, key=lambda layer: layer.height)
    bonded = lowest.count - sum(group.count for group in lowest.debonded)
    if (count := sum(group.count for group in inputs.strands.extended)) > bonded:
        message = f"is too many. Allowed: up to the {bonded} fully bonded strands of the lowest layer."
        yield Problem("strands.extended[1].count", f"{count} {message}")


def strands_inside(inputs: BeamInput) -> Problems:
    outline, heights = beam_rules.sound_outline(inputs), [layer.height for layer in inputs.strands.layers]
    yield from outside("strands.layers", heights, outline.height)
    if outline.height / 2 < min(heights) < outline.height:
        yield Problem(
            "strands.layers",
            f"the lowest is at {inches(min(heights))}. "
            f"Allowed: at least one layer in the lower half, up to {inches(outline.height / 2)}.",
        )
    for n, layer in enumerate(inputs.strands.layers, 1):
        if layer.count > (room := int(outline.width / inputs.strands.diameter)):
            message = f"{layer.count} strands do not fit in the width. Allowed: up to {room}."
            yield Problem(f"strands.layers[{n}].count", message)


def debonding(inputs: BeamInput) -> Problems:
    for n, layer in enumerate(inputs.strands.layers, 1):
        key = f"strands.layers[{n}].debonded"
        if (count := sum(group.count for group in layer.debonded)) > layer.count:
            yield Problem(key, f"holds {count} strands. Allowed: up to the layer's {layer.count}.")
        for m, group in enumerate(layer.debonded, 1):
            if group.length >= (half := inputs.geometry.total_span / 2):
                message = f"{feet(group.length)} reaches midspan. Allowed: under {feet(half)}."
                yield Problem(f"{key}[{m}].length", message)


RULES = (extended_strands, strands_inside, debonding)
