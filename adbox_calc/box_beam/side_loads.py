"""The barriers, sidewalks and pedestrians that one beam carries."""

from collections.abc import Sequence
from typing import NamedTuple

from adbox_calc.box_beam.inputs.rated_beams import RatedBeam
from adbox_calc.box_beam.inputs.sides import Edge, edges, has_sides
from adbox_calc.box_beam.section import Layout
from adbox_calc.formulas.statics import sharing as f
from adbox_calc.formulas.statics.loads import barrier_share
from adbox_calc.notation.common import greater, total
from adbox_calc.notation.sheet import CodeValue, Sheet
from adbox_calc.notation.units import FOOT, KLF, KSF, NONE


class SideLoad(NamedTuple):
    """The whole of one side. ``walk`` is the load of pedestrians and the width that they stand on, if they act."""

    edge: Edge
    weight: float
    walk: tuple[float, float] | None


def _walk(sheet: Sheet, edge: Edge, usual: CodeValue) -> tuple[float, float] | None:
    if not edge.pedestrians:
        return None
    name = f"q_PL_{edge.name}"
    if edge.pedestrian_load:
        load = sheet.given(name, edge.pedestrian_load, KSF, f"Pedestrians on the {edge.name} sidewalk")
    else:
        load = sheet.look_up(usual, name)
    return load, sheet.given(f"W_walk_{edge.name}", edge.sidewalk, FOOT, f"Clear width of the {edge.name} sidewalk")


def side_loads(sheet: Sheet, rated: RatedBeam, pedestrians: CodeValue) -> list[SideLoad]:
    """``pedestrians`` is the specification's load of them."""
    if not has_sides(rated.inputs):
        w_b = sheet.given("w_b", rated.inputs.loads.barrier, KLF, "Weight of each barrier")
        return [SideLoad(edge, w_b, None) for edge in edges(rated.inputs)]
    return [
        SideLoad(
            edge,
            sheet.given(f"w_b_{edge.name}", edge.weight, KLF, f"Weight of the {edge.name} barrier, with any sidewalk"),
            _walk(sheet, edge, pedestrians),
        )
        for edge in edges(rated.inputs)
    ]


def shares(
    sheet: Sheet, rated: RatedBeam, sides: Sequence[SideLoad], r_barrier: float, layout: Layout
) -> tuple[float, float]:
    """This beam's share of the barriers and sidewalks, and of the pedestrians."""
    if not has_sides(rated.inputs):
        return sheet(barrier_share, sides[0].weight, r_barrier, layout.sharing), 0.0
    number, count = rated.numbers[0], len(rated.across)
    carried = [side for side in sides if side.edge.carried_by(number, count)]
    sharing = {
        edge.name: sheet.given(f"N_{edge.name}", edge.outer_beams, NONE, f"Beams that carry the {edge.name} side")
        for edge, _, _ in carried
        if edge.outer_beams
    }
    walks = [(side.edge.name, side.walk) for side in carried if side.walk]
    barriers, crowds = [], []
    for edge, weight, _ in carried:
        name = f"w_{edge.name}" if len(carried) > 1 else "w_barrier"
        N, words = sharing.get(edge.name, layout.sharing), f"Share of the {edge.name} barrier or sidewalk"
        barriers.append(sheet(f.side_share, weight, r_barrier, N, name=name, text=words))
    for name, walk in walks:
        crowds.append(
            sheet(f.pedestrian_share, *walk, sharing[name], name=f"w_PL_{name}" if len(walks) > 1 else "w_PL")
        )
    if not carried:
        barriers.append(sheet.given("w_barrier", 0.0, KLF, "Barriers on this beam", "other beams carry them"))
    w_barrier = sheet(total, barriers, name="w_barrier", text="Both sides") if len(barriers) > 1 else barriers[0]
    if walks:
        sheet.note(
            "Pedestrians act with every vehicle, under its load factor and without impact. They do not grow with the "
            "rating factor, so they are taken from the capacity."
        )
    if len(crowds) > 1:
        return w_barrier, sheet(total, crowds, name="w_PL", text="Pedestrians on both sides")
    return w_barrier, crowds[0] if crowds else 0.0


def lies_under(rated: RatedBeam, edge: Edge) -> bool:
    """Whether any of the beams that ``rated`` stands for is under the barrier or sidewalk of that ``edge``."""
    widths = [inputs.beam.outline().width for inputs in rated.across]
    from_edge = widths if edge.name == "left" else widths[::-1]
    nearest = min(edge.nth(number, len(widths)) for number in rated.numbers)
    return nearest == 1 or sum(from_edge[: nearest - 1]) < edge.width


def pedestrians_alone(sheet: Sheet, above: Sequence[SideLoad], shared: float) -> float:
    """On a beam that acts alone: all the pedestrians of a side that is ``above`` it."""
    walks = [side.walk for side in above if side.walk]
    if not walks:
        return shared
    walk = max(walks, key=lambda pair: pair[0] * pair[1])
    whole = sheet(f.pedestrian_share, *walk, 1.0, name="w_PL_whole", text="All the pedestrians of its side")
    return sheet(greater, whole, shared, name="w_PL_alone", text="Or its share, if that is more")
