"""Rules that span several keys of the beam and its deck. Each yields the problems that it finds."""

import itertools
from collections.abc import Iterator

from adbox_calc.agencies import sections
from adbox_calc.agencies.sections import Outline
from adbox_calc.box_beam.inputs.beam_keys import CUSTOM
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.errors import Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import INCH, KSI
from adbox_calc.reading.records import Unreadable

Problems = Iterator[Problem]
_SLACK = 1e-6
_VOID_KEYS = ("top_flange", "bottom_flange", "end_web")
_PROPERTY_KEYS = ("area", "inertia", "centroid_height")
CUSTOM_KEYS = ("width", "height", *_VOID_KEYS, "middle_web", "inner_webs", "chamfer", *_PROPERTY_KEYS)


def _inches(value: float) -> str:
    return plain(value, INCH)


def sound_outline(inputs: BeamInput) -> Outline:
    """The outline, unless another rule has found fault with it."""
    if any(section_keys(inputs)):
        raise Unreadable
    return inputs.beam.outline()


def section_keys(inputs: BeamInput) -> Problems:
    beam = inputs.beam
    if beam.section != CUSTOM:
        if (beam.standard, beam.section.removeprefix("C")) not in sections.STANDARD:
            names = ", ".join(name for standard, name in sections.STANDARD if standard == beam.standard)
            yield Problem("beam.section", f'"{beam.section}" is not in {beam.standard}. Allowed: {names}.')
        for name in sorted(beam.given.intersection(CUSTOM_KEYS)):
            yield Problem(f"beam.{name}", f'is given for "{beam.section}". Allowed: only with "custom".')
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
        allowed = f"{_inches(0.25 * o.height)} to {_inches(0.75 * o.height)}"
        yield Problem("beam.centroid_height", f"{_inches(o.centroid_height)} cannot be. Allowed: {allowed}.")
    if o.solid:
        return
    void = o.height - o.top_flange - o.bottom_flange
    if void <= 0:
        yield Problem(
            "beam.top_flange",
            f"{_inches(o.top_flange)} and a bottom flange of {_inches(o.bottom_flange)} leave no void. "
            f"Allowed: together under the height of {_inches(o.height)}; leave both out for a solid beam.",
        )
    cells = [b - a - (t_a + t_b) / 2 for (a, t_a), (b, t_b) in itertools.pairwise(o.webs)]
    if min(cells) <= 0:
        webs = ", ".join(f"{_inches(width)} at {_inches(at)}" for at, width in o.webs)
        key = "beam.inner_webs" if inputs.beam.inner_webs else "beam.end_web"
        yield Problem(key, f"the webs ({webs}) touch. Allowed: a cell between each pair, within the width.")
    elif void > 0 and o.chamfer > (room := min(void / 2, cells[0], cells[-1], sum(cells) / 2)):
        yield Problem("beam.chamfer", f"{_inches(o.chamfer)} does not fit. Allowed: up to {_inches(room)}.")


def deck(inputs: BeamInput) -> Problems:
    section, has_deck = inputs.beam.section, "deck" in inputs.given
    if section.startswith("C") and not has_deck:
        yield Problem("deck", f'is missing, but "{section}" is composite. Add [deck], or use "{section[1:]}".')
    if section.startswith("B") and has_deck:
        yield Problem("deck", f'is given, but "{section}" has no deck. Use "C{section}", or remove [deck].')


def wearing_depth(inputs: BeamInput) -> Problems:
    if inputs.deck and inputs.deck.wearing_depth >= inputs.deck.thickness:
        message = f"leaves no structural deck. Allowed: under {_inches(inputs.deck.thickness)}."
        yield Problem("deck.wearing_depth", f"{_inches(inputs.deck.wearing_depth)} {message}")


def shear_width(inputs: BeamInput) -> Problems:
    outline = sound_outline(inputs)
    webs = outline.width if outline.solid else sum(width for _, width in outline.webs)
    if inputs.beam.shear_width and inputs.beam.shear_width > webs + _SLACK:
        message = f"is more than the webs together. Allowed: up to {_inches(webs)}."
        yield Problem("beam.shear_width", f"{_inches(inputs.beam.shear_width)} {message}")


def transfer_strength(inputs: BeamInput) -> Problems:
    early, final = inputs.beam.concrete_strength_at_transfer, inputs.beam.concrete_strength
    if early > final:
        yield Problem(
            "beam.concrete_strength_at_transfer",
            f"{plain(early, KSI)} is over beam.concrete_strength. Allowed: up to {plain(final, KSI)}.",
        )


RULES = (section_keys, section_shape, deck, wearing_depth, shear_width, transfer_strength)
