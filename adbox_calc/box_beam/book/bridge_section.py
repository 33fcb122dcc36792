"""The cross-section of a span: each beam as it is, and what stands on each side."""

from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from adbox_calc.book.drafting import SMALL, chain, feet, plain_axes
from adbox_calc.box_beam.book.beam_figures import draw_box, topping
from adbox_calc.box_beam.inputs.beam_names import is_numbers, numbers_of
from adbox_calc.box_beam.inputs.rated_beams import RatedBeam
from adbox_calc.box_beam.inputs.sides import Edge, edges, has_sides
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.text import runs
from adbox_calc.publish.figures import BLUE, CONCRETE, DECK, GREY, INK, PAGE_WIDTH, RED, canvas, finish

_BARRIER, _CURB = 12.0, 6.0  # in above the road, as drawn: a file gives no heights


def _alone(beam: RatedBeam) -> set[int]:
    """The beams to draw as acting alone. One stands for all that a position names."""
    name, count = beam.inputs.damage.failed_shear_keys, len(beam.across)
    if is_numbers(name):
        return set(numbers_of(name, count))
    return {"none": set[int](), "exterior": {1}, "interior": {count // 2 + 1}, "both": {1, count // 2 + 1}}[name]


def _side(axes: Axes, edge: Edge, outside: float, top: float, road: float) -> None:
    """From the ``outside`` of the bridge inward, on the ``top`` of the beams. The sidewalk is drawn at the curb."""
    inward, rail = (1 if edge.name == "left" else -1), edge.width - edge.sidewalk
    style = {"fc": CONCRETE, "ec": INK, "lw": 0.9}
    axes.add_patch(Rectangle((outside, top), inward * rail, road - top + _BARRIER, **style))  # type: ignore[arg-type]
    if edge.sidewalk:
        start = outside + inward * rail
        axes.add_patch(Rectangle((start, top), inward * edge.sidewalk, road - top + _CURB, **style))  # type: ignore[arg-type]
        middle, words = start + inward * edge.sidewalk / 2, "pedestrians" if edge.pedestrians else "sidewalk"
        axes.text(middle, road + _CURB + 1, words, size=SMALL, ha="center", va="bottom", color=BLUE)


def _carried(edge: Edge, count: int) -> str:
    if not edge.outer_beams:
        return ""
    numbers = [n for n in range(1, count + 1) if edge.carried_by(n, count)]
    return f" The {edge.name} side is carried by beam{'s' if len(numbers) > 1 else ''} {runs(numbers)}."


def bridge_section(beam: RatedBeam, caption: str) -> Figure:
    """The span of which ``beam`` is one."""
    across, geometry, alone = beam.across, beam.inputs.geometry, _alone(beam)
    outlines, middle = [inputs.beam.outline() for inputs in across], across[len(across) // 2]
    joints = [*(inputs.beam.joint_width for inputs in across[1:]), 0.0]
    beams = sum(outline.width for outline in outlines) + sum(joints)
    whole, (left_edge, right_edge) = max(geometry.total_width, beams), edges(middle)
    # Beams of several depths have their tops in line.
    deepest = max(outline.height for outline in outlines)
    top = deepest + topping(middle)
    road = top + middle.loads.surfacing_thickness
    scale = min((PAGE_WIDTH - 0.6) / whole, 0.02)
    below = 0.44 if beam.numbered else 0.3  # inches of paper
    height = (road + _BARRIER) * scale + below + 0.32
    with canvas(height, layout=None) as figure:
        margin = (PAGE_WIDTH / scale - whole) / 2
        axes = plain_axes(figure, (-margin, whole + margin), (-below / scale, (height - below) / scale))
        left = (whole - beams) / 2
        for number, (outline, joint) in enumerate(zip(outlines, joints), 1):
            soffit, right = deepest - outline.height, left + outline.width
            draw_box(axes, outline, left, "#f6d5d1" if number in alone else CONCRETE, soffit)
            if number in alone:
                keys = [x for x, at_edge in ((left, number == 1), (right, number == len(across))) if not at_edge]
                axes.vlines(keys, soffit, deepest, color=RED, lw=2.2, zorder=5)
            if beam.numbered and (len(across) <= 40 or number % 5 == 0):
                axes.text((left + right) / 2, -0.04 / scale, str(number), size=SMALL, ha="center", va="top")
            left = right + joint
        start, end = (whole - geometry.total_width) / 2, (whole + geometry.total_width) / 2
        curbs = start + left_edge.width, end - right_edge.width
        if middle.deck:
            axes.add_patch(Rectangle((start, deepest), end - start, top - deepest, fc=DECK, ec=INK, lw=0.6))
        axes.add_patch(Rectangle((curbs[0], top), curbs[1] - curbs[0], road - top, fc=GREY, lw=0))
        _side(axes, left_edge, start, top, road)
        _side(axes, right_edge, end, top, road)
        stops, labels = [*curbs], [f"roadway {feet(curbs[1] - curbs[0])} ft"]
        if has_sides(middle):
            stops, labels = (
                [start, *curbs, end],
                [f"{feet(left_edge.width)} ft", *labels, f"{feet(right_edge.width)} ft"],
            )
        chain(axes, stops, road + _BARRIER + 0.14 / scale, labels)
        words = [f"{len(across)} beams, {feet(geometry.total_width)} ft"]
        chain(axes, [start, end], (0.18 - below) / scale, words, above=False)
        caption += _carried(left_edge, len(across)) + _carried(right_edge, len(across))
        return finish(figure, caption + (" Failed shear keys are in red." if alone else ""))
