"""The two sides of a span: what stands on each, and which beams carry it."""

from typing import NamedTuple

from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.load_keys import Side


class Edge(NamedTuple):
    """One side, with the values of both sides where the file gives it none of its own."""

    name: str  # "left" or "right"
    width: float
    weight: float
    outer_beams: int | None = None  # None where all share it
    sidewalk: float = 0.0
    pedestrians: bool = False
    pedestrian_load: float | None = None

    def nth(self, number: int, count: int) -> int:
        """The place of beam ``number`` of ``count``, counted from this side."""
        return number if self.name == "left" else count + 1 - number

    def carried_by(self, number: int, count: int) -> bool:
        return self.nth(number, count) <= (self.outer_beams or count)


def has_sides(inputs: BeamInput) -> bool:
    return inputs.left_side is not None or inputs.right_side is not None


def _edge(name: str, side: Side | None, inputs: BeamInput) -> Edge:
    usual = Edge(name, inputs.geometry.barrier_width, inputs.loads.barrier)
    if side is None:
        return usual
    width = usual.width if side.edge_to_curb is None else side.edge_to_curb
    weight = usual.weight if side.weight is None else side.weight
    walk = side.sidewalk_width or 0.0, bool(side.pedestrians), side.pedestrian_load
    return Edge(name, width, weight, side.outer_beams, *walk)


def edges(inputs: BeamInput) -> tuple[Edge, Edge]:
    return _edge("left", inputs.left_side, inputs), _edge("right", inputs.right_side, inputs)


def bearing_on(inputs: BeamInput, number: int) -> frozenset[object]:
    """What the sides are to beam ``number``. It is the same for a beam and its mirror image, if the sides are alike."""
    count = inputs.geometry.beam_count
    return frozenset(
        (edge._replace(name=""), edge.nth(number, count) == 1, edge.carried_by(number, count)) for edge in edges(inputs)
    )
