"""The girder in elevation, and the box beside its equivalent I-girder."""

import itertools

from matplotlib.axes import Axes
from matplotlib.patches import Polygon, Rectangle

from adbox_calc.book.drafting import SMALL, bearings, chain, feet, plain_axes, upright_chain
from adbox_calc.companions.steel_box.girder import Girder
from adbox_calc.companions.steel_box.section import Equivalent, Section, Shared
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.text import number
from adbox_calc.publish.figures import BLUE, CONCRETE, DECK, GREY, INK, PAGE_WIDTH, RED, canvas, finish

_TALLEST = 3.2  # inches on the page


def section_runs(girder: Girder) -> list[tuple[int, float, float]]:
    """Each unbroken length of one section: its number, start and end."""
    runs = (list(run) for _, run in itertools.groupby(girder.segments, lambda segment: segment.section))
    return [(run[0].section, run[0].start, run[-1].end) for run in runs]


def elevation(girder: Girder) -> Figure:
    length, runs = girder.supports[-1], section_runs(girder)
    with canvas(1.0, layout=None) as figure:
        axes = plain_axes(figure, (-0.03 * length, 1.03 * length), (-1.25, 1.55))
        for n, (_, start, end) in enumerate(runs):
            axes.add_patch(Rectangle((start, 0), end - start, 0.6, fc=(DECK, CONCRETE)[n % 2], ec=INK, lw=0.5))
        for pier in girder.supports[1:]:
            bearings(axes, pier, 0)
        chain(axes, [0, *(end for *_, end in runs)], 0.9, [str(n) for n, *_ in runs])
        spans = [f"{feet(span)} ft" for span in girder.file.geometry.spans]
        chain(axes, girder.supports, -0.7, spans, above=False)
        return finish(figure, "The girder, with the number of each section above it where there is room.")


def _plate(axes: Axes, center: float, base: float, width: float, height: float, color: str = BLUE) -> None:
    axes.add_patch(Rectangle((center - width / 2, base), width, height, fc=color, ec=color, lw=0.4))


def _web_and_top(axes: Axes, c: Shared, section: Section, foot: float, head: float, base: float) -> None:
    p, top = section.parts, base + c.D
    corners = [(foot - p.t_w / 2, base), (foot + p.t_w / 2, base), (head + p.t_w / 2, top), (head - p.t_w / 2, top)]
    axes.add_patch(Polygon(corners, fc=BLUE, ec=BLUE, lw=0.4))
    _plate(axes, head, top, p.b_t, max(c.t_h, p.t_t), CONCRETE)
    _plate(axes, head, top, p.b_t, p.t_t)


def _deck(axes: Axes, c: Shared, section: Section, center: float, width: float, top_of_web: float) -> None:
    base = top_of_web + c.t_h
    axes.add_patch(Rectangle((center - width / 2, base), width, c.t_s, fc=CONCRETE, ec=GREY, lw=0.5, zorder=0))
    if section.parts.A_r:
        bars = base + c.t_s - section.parts.d_r
        axes.plot([center - width / 2, center + width / 2], [bars, bars], color=RED, lw=0.7, ls=":")


def size(width: float, thickness: float) -> str:
    return f"{number(width, 4)} × {number(thickness, 4)}"


def box_and_equivalent(c: Shared, section: Section, girder: Equivalent, n: int) -> Figure:
    """Both to one scale, with the tops of their webs level."""
    p, t_b, run = section.parts, section.buckling.t_b, c.D * c.file.box.web_slope
    box_width, girder_width = max(2 * p.b_s, c.b + 2 * run + p.b_t), max(p.b_s, girder.b_eq)
    gap, top = 0.08 * (box_width + girder_width), c.D + c.t_h + c.t_s
    width = box_width + girder_width + 3 * gap
    scale = min(PAGE_WIDTH / width, (_TALLEST - 0.85) / top)  # page inches to an inch
    left, x_eq = -box_width / 2 - gap - (PAGE_WIDTH / scale - width) / 2, (box_width + girder_width) / 2 + gap
    below, above = 0.55 / scale, 0.3 / scale
    with canvas((top + below + above) * scale, layout=None) as figure:
        axes = plain_axes(figure, (left, left + PAGE_WIDTH / scale), (-below, top + above))
        _deck(axes, c, section, 0, 2 * p.b_s, c.D)
        _plate(axes, 0, -t_b, c.b_f, t_b)
        for side in (-1, 1):
            _web_and_top(axes, c, section, side * c.b / 2, side * (c.b / 2 + run), 0)
        for stiffener in range(1, section.cut.flange.stiffeners + 1):
            x = stiffener * section.buckling.w - c.b / 2
            _plate(axes, x, 0, t_b, c.D / 8, GREY)
            _plate(axes, x, c.D / 8, c.D / 10, t_b, GREY)
        _deck(axes, c, section, x_eq, p.b_s, c.D)
        _plate(axes, x_eq, -girder.t_eq, girder.b_eq, girder.t_eq)
        _web_and_top(axes, c, section, x_eq, x_eq, 0)
        upright_chain(axes, [0, c.D], box_width / 2 + gap / 4, [number(c.D, 4)], 0)
        shapes = (
            (0, 2 * p.b_s, "The box", size(c.b_f, t_b), size(c.D_w, p.t_w)),
            (x_eq, p.b_s, "Equivalent I-girder", size(girder.b_eq, girder.t_eq), size(c.D, p.t_w)),
        )
        for x, deck, title, bottom, web in shapes:
            chain(axes, [x - deck / 2, x + deck / 2], top + above / 3, [size(deck, c.t_s)])
            words = f"{title}\ntop {size(p.b_t, p.t_t)}, web {web}\nbottom {bottom}"
            axes.text(x, -0.12 / scale, words, ha="center", va="top", size=SMALL)
        return finish(
            figure,
            f"Section {n} and one of its two equivalent I-girders, to one scale, in inches. "
            "The deck is its effective width; stiffeners are schematic.",
        )
