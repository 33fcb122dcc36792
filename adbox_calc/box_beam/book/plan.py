"""The framing plan of each span, to scale and with its skew."""

import itertools
import math

import numpy as np
from matplotlib.patches import Arc, Polygon

from adbox_calc.book.dimensions import Run, feet_and_inches
from adbox_calc.book.drafting import SMALL, plain_axes, upright_chain
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.notation.blocks import Block, Figure
from adbox_calc.notation.text import number
from adbox_calc.notation.units import DEGREE
from adbox_calc.publish.figures import BLUE, CONCRETE, GREY, INK, PAGE_WIDTH, canvas, finish

_DEEPEST, _MARGIN, _BAND = 1.3, 1.1, 0.26  # inches of paper: for the beams, at each side, and above and below


def _plan(inputs: BeamInput, exterior_width: float, name: str) -> Figure:
    geometry, count = inputs.geometry, inputs.geometry.beam_count
    widths = [exterior_width if n in (0, count - 1) else inputs.beam.outline().width for n in range(count)]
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
        return finish(figure, f"Plan of {name}, to scale, with the bearings in blue.{hand}")


def plans(structure: Structure) -> list[Block]:
    """One for each span, or for several that are alike in plan."""
    alike: dict[str, tuple[BeamInput, float, list[str]]] = {}
    for span, listed in itertools.groupby(structure.beams, key=lambda beam: beam.span):
        beams = list(listed)
        inputs, exterior_width = beams[-1].inputs, beams[0].inputs.beam.outline().width
        shape = repr((inputs.geometry, inputs.beam.outline().width, exterior_width))
        alike.setdefault(shape, (inputs, exterior_width, []))[2].append(span or "the bridge")
    return [_plan(inputs, exterior_width, ", ".join(names)) for inputs, exterior_width, names in alike.values()]
