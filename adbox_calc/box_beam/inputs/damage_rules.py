"""Rules that span several keys of the damage. Each yields the problems that it finds."""

from adbox_calc.box_beam.inputs import beam_rules
from adbox_calc.box_beam.inputs.damage_keys import BROKEN_STRAND, EXPOSED_STRAND, SPALL, Extent, Observation
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.places import Problems, feet, inches, off_the_beam
from adbox_calc.box_beam.inputs.rated_beams import RatedBeam
from adbox_calc.box_beam.inspection.zones import strands_at, zone_of
from adbox_calc.errors import Problem
from adbox_calc.notation.text import runs


def _extent(inputs: BeamInput, key: str, extent: Extent) -> Problems:
    yield from off_the_beam(inputs, f"{key}.start", extent.start)
    yield from off_the_beam(inputs, f"{key}.end", extent.end)
    if extent.end < extent.start:
        yield Problem(f"{key}.end", f"{feet(extent.end)} is before the start. Allowed: {feet(extent.start)} or more.")


def damage_places(inputs: BeamInput) -> Problems:
    for name in ("lost_strands", "stirrup_loss", "observed"):
        for n, extent in enumerate(getattr(inputs.damage, name), 1):
            yield from _extent(inputs, f"damage.{name}[{n}]", extent)


def lost_strand_counts(beam: RatedBeam) -> Problems:
    inputs, layers = beam.inputs, beam.inputs.strands.layers
    entries = [(n, e) for n, e in enumerate(inputs.damage.lost_strands, 1) if beam.named_by(e.beam)]
    for n, entry in entries:
        key = f"damage.lost_strands[{n}]"
        if entry.layer > len(layers):
            yield Problem(f"{key}.layer", f"{entry.layer} is not a layer. Allowed: 1 to {len(layers)}.")
            continue
        here = sum(e.count for _, e in entries if e.layer == entry.layer and e.start <= entry.start <= e.end)
        if here > (count := layers[entry.layer - 1].count):
            message = f"{entry.count} makes {here} lost at {feet(entry.start)}. Allowed: up to the layer's {count}."
            yield Problem(f"{key}.count", message)


def observation_keys(inputs: BeamInput) -> Problems:
    for n, seen in enumerate(inputs.damage.observed, 1):
        key = f"damage.observed[{n}]"
        if seen.across_to is not None and seen.across_to < seen.across:
            message = f"{inches(seen.across_to)} is left of across. Allowed: {inches(seen.across)} or more."
            yield Problem(f"{key}.across_to", message)
        if seen.kind == SPALL:
            for name in ("across_to", "depth"):
                if getattr(seen, name) is None:
                    yield Problem(f"{key}.{name}", "is missing; a spall needs it. Allowed: a length.")
            if seen.layer:
                yield Problem(f"{key}.layer", f"{seen.layer} is given for a spall. Allowed: its depth alone.")
        elif seen.depth:
            yield Problem(
                f"{key}.depth", f'{inches(seen.depth)} is given for "{seen.kind}". Allowed: for a spall only.'
            )


def _observation_on(inputs: BeamInput, key: str, seen: Observation) -> Problems:
    outline, layers = beam_rules.sound_outline(inputs), inputs.strands.layers
    if off := [name for name in ("across", "across_to") if (getattr(seen, name) or 0) > outline.width]:
        message = f"is off the beam. Allowed: up to its width, {inches(outline.width)}."
        yield Problem(f"{key}.{off[0]}", f"{inches(getattr(seen, off[0]))} {message}")
    elif seen.depth and seen.depth > outline.height / 2:
        yield Problem(f"{key}.depth", f"{inches(seen.depth)} cannot be. Allowed: up to {inches(outline.height / 2)}.")
    elif seen.layer and seen.layer > len(layers):
        yield Problem(f"{key}.layer", f"{seen.layer} is not a layer. Allowed: 1 to {len(layers)}.")
    elif seen.layer and not layers[seen.layer - 1].places(outline.width):
        yield Problem(f"{key}.layer", f"{seen.layer} has no places. Allowed: a layer with spacing or across.")
    elif seen.kind in (EXPOSED_STRAND, BROKEN_STRAND) and seen.end >= seen.start:
        zone, strands = zone_of(seen, inputs), strands_at(seen, inputs)
        level = [strand for strand in strands if zone.widened(outline.width, 0).touches(strand)]
        if level and not any(map(zone.touches, level)):
            nearest = sorted({strand.across for strand in level}, key=lambda across: abs(across - seen.across))[:2]
            places = " or ".join(map(inches, sorted(nearest)))
            yield Problem(f"{key}.across", f"{inches(seen.across)} is at no strand. Allowed: a place such as {places}.")


def _needs_places(inputs: BeamInput, key: str) -> Problems:
    middle = beam_rules.sound_outline(inputs).height / 2
    if bare := [n for n, one in enumerate(inputs.strands.layers, 1) if one.height <= middle and not one.places(0)]:
        message = f"needs the places of the strands. Allowed: give spacing or across to strands.layers {runs(bare)}."
        yield Problem(key, message)


def sideways_has_places(beam: RatedBeam) -> Problems:
    if beam.named_by(beam.inputs.damage.bends_sideways):
        yield from _needs_places(beam.inputs, "damage.bends_sideways")


def observations_fit(beam: RatedBeam) -> Problems:
    inputs = beam.inputs
    if not (own := [(n, seen) for n, seen in enumerate(inputs.damage.observed, 1) if beam.named_by(seen.beam)]):
        return
    if unplaced := list(_needs_places(inputs, f"damage.observed[{own[0][0]}]")):
        yield from unplaced
        return
    for n, seen in own:
        yield from _observation_on(inputs, f"damage.observed[{n}]", seen)


RULES = (damage_places, observation_keys)
