"""Rules that span several keys of the damage. Each yields the problems that it finds."""

from adbox_calc.box_beam.inputs.damage_keys import Extent
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.places import Problems, feet, off_the_beam
from adbox_calc.box_beam.inputs.rated_beams import RatedBeam
from adbox_calc.errors import Problem


def _extent(inputs: BeamInput, key: str, extent: Extent) -> Problems:
    yield from off_the_beam(inputs, f"{key}.start", extent.start)
    yield from off_the_beam(inputs, f"{key}.end", extent.end)
    if extent.end < extent.start:
        yield Problem(f"{key}.end", f"{feet(extent.end)} is before the start. Allowed: {feet(extent.start)} or more.")


def damage_places(inputs: BeamInput) -> Problems:
    for name in ("lost_strands", "stirrup_loss"):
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


RULES = (damage_places,)
