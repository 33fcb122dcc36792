"""Where an observation and the strands lie in the cross-section: from the left face, and above the soffit."""

from typing import NamedTuple

from adbox_calc.box_beam.inputs.damage_keys import Observation
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.places import SLACK
from adbox_calc.box_beam.inputs.strand_keys import Layer


class PlacedStrand(NamedTuple):
    """Its ``layer`` as listed and its ``number`` from the left both count from 1."""

    layer: int
    number: int
    across: float
    height: float
    radius: float


class Zone(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float

    def widened(self, beside: float, above: float) -> "Zone":
        return Zone(self.left - beside, self.right + beside, self.bottom - above, self.top + above)

    def touches(self, strand: PlacedStrand) -> bool:
        reach = self.widened(strand.radius + SLACK, strand.radius + SLACK)
        return reach.left <= strand.across <= reach.right and reach.bottom <= strand.height <= reach.top


def _height(layer: Layer, seen: Observation, inputs: BeamInput) -> float:
    """A draped layer is taken at its lowest over the length observed."""
    x = min(max(inputs.span / 2, seen.start), seen.end)
    return layer.height_at(min(x, inputs.span - x) + inputs.geometry.end_offset)


def strands_at(seen: Observation, inputs: BeamInput) -> list[PlacedStrand]:
    """Every strand that has a place, where that was ``seen``."""
    width, radius = inputs.beam.outline().width, inputs.strands.diameter / 2
    return [
        PlacedStrand(n, number, across, _height(layer, seen, inputs), radius)
        for n, layer in enumerate(inputs.strands.layers, 1)
        for number, across in enumerate(layer.places(width), 1)
    ]


def zone_of(seen: Observation, inputs: BeamInput) -> Zone:
    """A spall reaches from the soffit to its depth, and anything else to the lowest strands, or lies at its layer."""
    right, layers = seen.across if seen.across_to is None else seen.across_to, inputs.strands.layers
    if seen.layer:
        height = _height(layers[seen.layer - 1], seen, inputs)
        return Zone(seen.across, right, height, height)
    return Zone(seen.across, right, 0.0, seen.depth or min(_height(layer, seen, inputs) for layer in layers))
