"""Rules that span several keys of the beam and its deck. Each yields the problems that it finds."""

import itertools

from adbox_calc.agencies import sections
from adbox_calc.agencies.sections import Outline
from adbox_calc.box_beam.inputs import outline_rules
from adbox_calc.box_beam.inputs.beam_keys import CUSTOM, Beam
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.places import SLACK, Problems, feet, inches
from adbox_calc.errors import Problem
from adbox_calc.formulas.lrfd.values import BARS
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import KSI
from adbox_calc.reading.records import Unreadable

_VOID_KEYS = ("top_flange", "bottom_flange", "end_web")
_PROPERTY_KEYS = ("area", "inertia", "centroid_height")
_WALL_KEYS = (*_VOID_KEYS, "middle_web", "inner_webs", "chamfer")
CUSTOM_KEYS = ("width", "height", *_WALL_KEYS, "corners", "voids", *_PROPERTY_KEYS)


def sound_outline(inputs: BeamInput) -> Outline:
    """The outline, unless another rule has found fault with it."""
    if any(section_keys(inputs)):
        raise Unreadable
    return inputs.beam.outline()


def _drawn_keys(beam: Beam) -> Problems:
    for name in ("width", "height"):
        if beam.corners and name in beam.given:
            yield Problem(f"beam.{name}", "is given beside beam.corners, which set it. Allowed: one of the two.")
        elif not beam.corners and name not in beam.given:
            yield Problem(f"beam.{name}", "is missing; a custom section needs it, or beam.corners. Allowed: a length.")
    for name in sorted(beam.given.intersection(_WALL_KEYS)):
        drawn_by = "beam.corners" if beam.corners else "beam.voids"
        yield Problem(f"beam.{name}", f"is given beside {drawn_by}. Allowed: give each cell in beam.voids.")


def section_keys(inputs: BeamInput) -> Problems:
    beam = inputs.beam
    if beam.section != CUSTOM:
        if (
            beam.section not in sections.DRAWN
            and (beam.standard, beam.section.removeprefix("C")) not in sections.STANDARD
        ):
            names = ", ".join(name for standard, name in sections.STANDARD if standard == beam.standard)
            yield Problem("beam.section", f'"{beam.section}" is not in {beam.standard}. Allowed: {names}.')
        for name in sorted(beam.given.intersection(CUSTOM_KEYS)):
            yield Problem(f"beam.{name}", f'is given for "{beam.section}". Allowed: only with "custom".')
        return
    if beam.drawn:
        yield from list(_drawn_keys(beam)) or outline_rules.drawing(beam)
        return
    hollow = beam.given.intersection((*_VOID_KEYS, "middle_web", "inner_webs"))
    for name in ("width", "height", *(_VOID_KEYS if hollow else ())):
        if name not in beam.given:
            kind = "a custom section" + (" with a void" if name in _VOID_KEYS else "")
            yield Problem(f"beam.{name}", f"is missing; {kind} needs it. Allowed: a length.")
    if {"middle_web", "inner_webs"} <= beam.given:
        yield Problem("beam.middle_web", "is given beside beam.inner_webs. Allowed: one of the two.")


def section_shape(inputs: BeamInput) -> Problems:
    if inputs.beam.section != CUSTOM:
        return
    o = sound_outline(inputs)
    if o.centroid_height and not 0.25 * o.height <= o.centroid_height <= 0.75 * o.height:
        allowed = f"{inches(0.25 * o.height)} to {inches(0.75 * o.height)}"
        yield Problem("beam.centroid_height", f"{inches(o.centroid_height)} cannot be. Allowed: {allowed}.")
    if o.solid or o.corners:
        return
    void = o.height - o.top_flange - o.bottom_flange
    if void <= 0:
        yield Problem(
            "beam.top_flange",
            f"{inches(o.top_flange)} and a bottom flange of {inches(o.bottom_flange)} leave no void. "
            f"Allowed: together under the height of {inches(o.height)}; leave both out for a solid beam.",
        )
    cells = [b - a - (t_a + t_b) / 2 for (a, t_a), (b, t_b) in itertools.pairwise(o.webs)]
    if min(cells) <= 0:
        webs = ", ".join(f"{inches(width)} at {inches(at)}" for at, width in o.webs)
        key = "beam.inner_webs" if inputs.beam.inner_webs else "beam.end_web"
        yield Problem(key, f"the webs ({webs}) touch. Allowed: a cell between each pair, within the width.")
    elif void > 0 and o.chamfer > (room := min(void / 2, cells[0], cells[-1], sum(cells) / 2)):
        yield Problem("beam.chamfer", f"{inches(o.chamfer)} does not fit. Allowed: up to {inches(room)}.")


def deck(inputs: BeamInput) -> Problems:
    section, has_deck = inputs.beam.section, "deck" in inputs.given
    if section in sections.DRAWN:
        return
    if section.startswith("C") and not has_deck:
        yield Problem("deck", f'is missing, but "{section}" is composite. Add [deck], or use "{section[1:]}".')
    if section.startswith("B") and has_deck:
        yield Problem("deck", f'is given, but "{section}" has no deck. Use "C{section}", or remove [deck].')


def wearing_depth(inputs: BeamInput) -> Problems:
    if inputs.deck and inputs.deck.wearing_depth >= inputs.deck.thickness:
        message = f"leaves no structural deck. Allowed: under {inches(inputs.deck.thickness)}."
        yield Problem("deck.wearing_depth", f"{inches(inputs.deck.wearing_depth)} {message}")


def shear_width(inputs: BeamInput) -> Problems:
    outline = sound_outline(inputs)
    webs = outline.width if outline.solid else sum(width for _, width in outline.webs)
    if outline.corners:
        webs = min(width for _, width in sections.widths_of(outline))
    if inputs.beam.shear_width and inputs.beam.shear_width > webs + SLACK:
        message = f"is more than the webs together. Allowed: up to {inches(webs)}."
        yield Problem("beam.shear_width", f"{inches(inputs.beam.shear_width)} {message}")


def transfer_strength(inputs: BeamInput) -> Problems:
    early, final = inputs.beam.concrete_strength_at_transfer, inputs.beam.concrete_strength
    if early > final:
        yield Problem(
            "beam.concrete_strength_at_transfer",
            f"{plain(early, KSI)} is over beam.concrete_strength. Allowed: up to {plain(final, KSI)}.",
        )


def haunch(inputs: BeamInput) -> Problems:
    if inputs.deck and inputs.deck.end_haunch is not None and inputs.deck.end_haunch < inputs.deck.haunch:
        message = f"is under deck.haunch, which counts all along. Allowed: {inches(inputs.deck.haunch)} or more."
        yield Problem("deck.end_haunch", f"{inches(inputs.deck.end_haunch)} {message}")


def diaphragm_sizes(inputs: BeamInput) -> Problems:
    for n, one in enumerate(inputs.beam.diaphragms, 1):
        if (one.thickness is None) == (one.weight is None):
            fault = "is missing" if one.weight is None else "is given beside a weight"
            yield Problem(f"beam.diaphragms[{n}].thickness", f"{fault}. Allowed: a thickness or a weight.")


def solid_ends(inputs: BeamInput) -> Problems:
    if inputs.beam.solid_ends > (most := inputs.geometry.total_span / 4):
        message = f"is over a quarter of the beam. Allowed: up to {feet(most)}."
        yield Problem("beam.solid_ends", f"{feet(inputs.beam.solid_ends)} {message}")


def lightweight_losses(inputs: BeamInput) -> Problems:
    if inputs.beam.lightweight and inputs.options.losses == "approximate":
        message = '"approximate" is for normal weight concrete only. Allowed: "refined", or losses.total.'
        yield Problem("options.losses", message)


def steel_in_concrete(inputs: BeamInput) -> Problems:
    outline, strands = sound_outline(inputs), inputs.strands
    if not outline.corners:
        return
    rows = [
        (f"strands.layers[{n}]", layer.count, layer.height, strands.diameter)
        for n, layer in enumerate(strands.layers, 1)
        if not (layer.spacing or layer.across)  # a layer that places its strands has each of them checked
    ]
    for n, bars in enumerate(inputs.rebar.bars, 1):
        rows.append((f"rebar.bars[{n}]", bars.count, bars.height, BARS[bars.size][0]))
    for key, count, height, diameter in rows:
        if height < outline.height and count > (room := outline_rules.room_for(outline, height, diameter)):
            webs = " + ".join(inches(end - start) for start, end in outline.concrete_at(height))
            yield Problem(
                f"{key}.count",
                f"{count} at a height of {inches(height)} would put some in a void or outside the beam. "
                f"Allowed: up to {room}, in the {webs} of concrete there.",
            )


RULES = (
    section_keys,
    section_shape,
    deck,
    wearing_depth,
    shear_width,
    transfer_strength,
    haunch,
    diaphragm_sizes,
    solid_ends,
    lightweight_losses,
    steel_in_concrete,
)
