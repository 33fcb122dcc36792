"""The framing plan of each span, to scale and with its skew."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Arc, Polygon

from adbox_calc.analysis.moving import Floats
from adbox_calc.book.dimensions import Run, feet_and_inches
from adbox_calc.book.drafting import SMALL, plain_axes, upright_chain
from adbox_calc.box_beam.inputs.beam_names import numbers_of
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.structure import RatedBeam, Structure
from adbox_calc.notation.blocks import Block, Figure
from adbox_calc.notation.text import number
from adbox_calc.notation.units import DEGREE
from adbox_calc.publish.figures import BLUE, CONCRETE, GREY, INK, PAGE_WIDTH, RED, canvas, finish

_DEEPEST, _MARGIN, _BAND = 1.3, 1.1, 0.26  # inches of paper: for the beams, at each side, and above and below


def _named_loads(axes: Axes, inputs: BeamInput, starts: Floats, scale: float, centers: Floats) -> str:
    """Mark each on the beams that share it, whose left bearings are at ``starts``. Returns words for the caption."""
    for load in inputs.point_loads:
        on = [n - 1 for n in numbers_of(load.beams, len(centers))]
        axes.plot(starts[on] + load.at * scale, centers[on], ls="", marker="o", ms=2.5, mew=0, color=RED)
    for line in inputs.line_loads:
        on = [n - 1 for n in numbers_of(line.beams, len(centers))]
        axes.hlines(centers[on], starts[on], starts[on] + inputs.span * scale, color=RED, lw=0.5, ls="--")
    return " Named loads are in red, on each beam that shares them." if inputs.point_loads or inputs.line_loads else ""


def _plan(beam: RatedBeam, name: str) -> Figure:
    """Beam 1 is at the top, which is on the left as seen from the left bearing."""
    inputs, geometry, count = beam.inputs, beam.inputs.geometry, len(beam.across)
    widths = [other.beam.outline().width for other in reversed(beam.across)]
    width, degrees = max(geometry.total_width, sum(widths)), geometry.skew / DEGREE.scale
    lean = math.tan(math.radians(degrees))
    extent = geometry.total_span + lean * width
    scale = min((PAGE_WIDTH - 2 * _MARGIN) / extent, _DEEPEST / width)
    left, deep = (PAGE_WIDTH - extent * scale) / 2, width * scale
    length, offset = geometry.total_span * scale, geometry.end_offset * scale
    joints = (np.cumsum([0, *widths]) + (width - sum(widths)) / 2) * scale
    centers = (joints[:-1] + joints[1:]) / 2
    far, bearing_lines = left + lean * deep, (left + offset, left + length - offset)
    with canvas(deep + 2 * _BAND, layout=None) as figure:
        axes = plain_axes(figure, (0, PAGE_WIDTH), (-_BAND, deep + _BAND))
        corners = [(left, 0), (left + length, 0), (far + length, deep), (far, deep)]
        axes.add_patch(Polygon(corners, fc=CONCRETE, ec=INK, lw=0.7))
        axes.hlines(joints, left + lean * joints, left + length + lean * joints, color=INK, lw=0.3)
        for x in bearing_lines:
            axes.plot([x, x + lean * deep], [0, deep], color=BLUE, lw=0.5, ls="-.")
            axes.plot(x + lean * centers, centers, ls="", marker="s", ms=min(3, 40 * deep / count), mew=0, color=BLUE)
        from_left = centers[::-1]
        starts = bearing_lines[0] + lean * from_left
        loads = _named_loads(axes, inputs, starts, scale, from_left)
        if beam.numbered or loads:
            for n in range(count) if deep / count > 0.09 else {0, count - 1}:
                axes.text(starts[n] + 0.06, from_left[n], str(n + 1), size=SMALL, va="center_baseline")
        skew = "no skew"
        if degrees:
            skew, corner = f"{number(degrees)}° skew", (bearing_lines[0], 0)
            axes.plot([corner[0]] * 2, [0, deep], color=GREY, lw=0.5, ls="--")
            axes.add_patch(Arc(corner, 1.6 * deep, 1.6 * deep, theta1=90 - degrees, theta2=90, color=INK, lw=0.5))
        axes.text(left - 0.05, 0.8 * deep, skew, size=SMALL, ha="right", va="center_baseline")
        ends = f"{feet_and_inches(geometry.end_offset)} beyond each bearing"
        Run.of([far, far + length], [f"{feet_and_inches(geometry.total_span)} beams, {ends}"]).draw(axes, deep + 0.08)
        Run.of(bearing_lines, [f"{feet_and_inches(inputs.span)} c/c bearings"]).draw(axes, -0.08, below=True)
        spare = (deep - geometry.total_width * scale) / 2
        across = f"{feet_and_inches(geometry.total_width)} wide\n{count} beam{'s' if count > 1 else ''}"
        upright_chain(axes, [spare, deep - spare], far + length + 0.12, [across], 0)
        hand = " The skew may be of either hand: the rating is the same." if degrees else ""
        return finish(figure, f"Plan of {name}, to scale, with the bearings in blue.{loads}{hand}")


def plans(structure: Structure) -> list[Block]:
    """One for each span, or for several that are alike in plan."""
    alike: dict[str, tuple[RatedBeam, list[str]]] = {}
    for span, beam in {beam.span: beam for beam in structure.beams}.items():
        inputs, widths = beam.inputs, [other.beam.outline().width for other in beam.across]
        shape = repr((inputs.geometry, widths, beam.numbered, inputs.line_loads, inputs.point_loads))
        alike.setdefault(shape, (beam, []))[1].append(span or "the bridge")
    return [_plan(beam, ", ".join(names)) for beam, names in alike.values()]
