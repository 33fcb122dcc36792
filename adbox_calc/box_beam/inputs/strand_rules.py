"""Rules that span several keys of the strands. Each yields the problems that it finds."""

import itertools

from adbox_calc.agencies.sections import Outline
from adbox_calc.box_beam.inputs import beam_rules
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.places import SLACK, Problems, feet, inches, outside
from adbox_calc.box_beam.inputs.strand_keys import Layer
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


def _debonded_numbers(key: str, layer: Layer) -> Problems:
    seen: set[int] = set()
    for m, group in enumerate(layer.debonded, 1):
        here = f"{key}.debonded[{m}].numbers"
        if group.numbers and len(group.numbers) != group.count:
            yield Problem(here, f"names {len(group.numbers)} strands. Allowed: one for each of the {group.count}.")
        elif not group.numbers and any(other.numbers for other in layer.debonded):
            yield Problem(here, "is missing, but another group of the layer has it. Allowed: in all of them or none.")
        for number in group.numbers:
            if number > layer.count or number in seen:
                yield Problem(here, f"{number} cannot be. Allowed: 1 to {layer.count}, each once in the layer.")
            seen.add(number)


def _in_concrete(outline: Outline, across: float, height: float) -> bool:
    if outline.corners:
        return any(start < across < end for start, end in outline.concrete_at(height))
    if not 0 < across < outline.width:
        return False
    into_void = min(height - outline.bottom_flange, outline.height - outline.top_flange - height)
    if outline.solid or into_void <= 0 or any(abs(across - at) <= width / 2 for at, width in outline.webs):
        return True
    return min(across, outline.width - across) - outline.end_web + into_void <= outline.chamfer


def _places(inputs: BeamInput, key: str, layer: Layer) -> Problems:
    outline, diameter = beam_rules.sound_outline(inputs), inputs.strands.diameter
    places, given = layer.places(outline.width), f"{key}.{'spacing' if layer.spacing else 'across'}"
    if layer.spacing and layer.across:
        yield Problem(given, f"{inches(layer.spacing)} is given beside across. Allowed: one of the two.")
    elif places and len(places) != layer.count:
        yield Problem(given, f"places {len(places)} strands. Allowed: one place for each of the {layer.count}.")
    elif close := [(a, b) for a, b in itertools.pairwise(places) if b - a < diameter - SLACK]:
        pair = " and ".join(map(inches, close[0]))
        yield Problem(given, f"puts strands at {pair}, where they overlap. Allowed: {inches(diameter)} apart or more.")
    elif (top := layer.end_height or layer.height) < outline.height:
        heights = [layer.height + (top - layer.height) * n / 10 for n in range(11)]
        if out := [(z, y) for z in places for y in heights if not _in_concrete(outline, z, y)]:
            where = f"{inches(out[0][0])} from the left face and {inches(out[0][1])} up"
            yield Problem(given, f"puts a strand {where}, which is not in the concrete. Allowed: in a flange or a web.")


def strand_places(inputs: BeamInput) -> Problems:
    for n, layer in enumerate(inputs.strands.layers, 1):
        yield from _debonded_numbers(f"strands.layers[{n}]", layer)
        if layer.spacing or layer.across:
            yield from _places(inputs, f"strands.layers[{n}]", layer)


def draping(inputs: BeamInput) -> Problems:
    layers, geometry = inputs.strands.layers, inputs.geometry
    if not any(layer.end_height or layer.hold_down for layer in layers):
        return
    depth = beam_rules.sound_outline(inputs).height
    for n, layer in enumerate(layers, 1):
        key = f"strands.layers[{n}]"
        if bool(layer.end_height) != bool(layer.hold_down):
            missing = "hold_down" if layer.end_height else "end_height"
            yield Problem(f"{key}.{missing}", "is missing. Allowed: a draped layer has both end_height and hold_down.")
        if layer.end_height and layer.height > depth / 2:
            message = f"is in the upper half. Allowed for a draped layer: up to {inches(depth / 2)}."
            yield Problem(f"{key}.height", f"{inches(layer.height)} {message}")
        elif layer.end_height and not layer.height < layer.end_height < depth:
            allowed = f"over the layer's height of {inches(layer.height)}, and under {inches(depth)}"
            yield Problem(f"{key}.end_height", f"{inches(layer.end_height)} cannot be. Allowed: {allowed}.")
        if layer.hold_down and not geometry.end_offset < layer.hold_down <= geometry.total_span / 2 + SLACK:
            allowed = f"over {feet(geometry.end_offset)}, and up to midspan at {feet(geometry.total_span / 2)}"
            yield Problem(f"{key}.hold_down", f"{feet(layer.hold_down)} cannot be. Allowed: {allowed}.")
    if min(layer.height for layer in layers) <= depth / 2 < min(layer.height_at(0) for layer in layers):
        message = f"all rise into the upper half. Allowed: a layer that stays at or under {inches(depth / 2)}."
        yield Problem("strands.layers", message)
    if inputs.strands.extended and min(layers, key=lambda layer: layer.height).end_height:
        yield Problem("strands.extended", "are of the lowest layer, which is draped. Allowed: a straight one.")


def losses_at_section(inputs: BeamInput) -> Problems:
    if inputs.options.losses_at_section:
        method = inputs.method_named(inputs.method)
        if inputs.losses.total or (method.specification == "LFR" and method.losses == "approximate"):
            message = "true would change nothing, as the loss is one given sum. Allowed: with worked losses."
            yield Problem("options.losses_at_section", message)


RULES = (extended_strands, strands_inside, debonding, strand_places, draping, losses_at_section)
