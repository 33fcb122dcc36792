"""Small drafting tools: dimension lines, bearings, and labels that do not collide."""

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas

from adbox_calc.notation.text import number
from adbox_calc.publish.figures import GREY, INK, PAGE_WIDTH

SMALL = 7  # points


def plain_axes(figure: Canvas, x: tuple[float, float], y: tuple[float, float]) -> Axes:
    """Axes that fill the figure and show no frame."""
    axes = figure.add_axes((0, 0, 1, 1), xlim=x, ylim=y)
    axes.set_axis_off()
    return axes


def feet(inches: float) -> str:
    return number(round(inches / 12, 2))


def label_width(label: str, drawn_width: float, size: float = SMALL) -> float:
    """About how wide a label is, in the units of a drawing that spans the page."""
    return (0.64 * len(label) + 0.5) * size / 72 * drawn_width / PAGE_WIDTH


def spaced(labels: Sequence[tuple[float, str]], drawn_width: float, size: float = SMALL) -> list[tuple[float, str]]:
    """From left to right, the labels that have room."""
    kept, edge = [], -float("inf")
    for x, label in sorted(labels):
        half = label_width(label, drawn_width, size) / 2
        if x - half >= edge:
            kept.append((x, label))
            edge = x + half
    return kept


def chain(
    axes: Axes, stops: Sequence[float], y: float, labels: Sequence[str], size: float = SMALL, above: bool = True
) -> None:
    """A horizontal run of dimensions. A label too long for its gap is left to the tables."""
    axes.plot(stops, [y] * len(stops), color=GREY, lw=0.5, marker="|", markersize=5, markeredgewidth=0.6)
    low, high = axes.get_xlim()
    for start, end, label in zip(stops, stops[1:], labels):
        if label_width(label, high - low, size) <= abs(end - start):
            offset, side = ((0, 1.5), "bottom") if above else ((0, -2.5), "top")
            axes.annotate(
                label, ((start + end) / 2, y), offset, textcoords="offset points", ha="center", va=side, size=size
            )


def upright_chain(
    axes: Axes, stops: Sequence[float], x: float, labels: Sequence[str], least: float, left: bool = False
) -> None:
    """A vertical run of dimensions; ``least`` is the height of a label."""
    axes.plot([x] * len(stops), stops, color=GREY, lw=0.5, marker="_", markersize=5, markeredgewidth=0.6)
    last = -float("inf")
    for start, end, label in zip(stops, stops[1:], labels):
        if (middle := (start + end) / 2) - last >= least:
            offset, side = ((-4, 0), "right") if left else ((4, 0), "left")
            axes.annotate(label, (x, middle), offset, textcoords="offset points", ha=side, va="center", size=SMALL)
            last = middle


def bearings(axes: Axes, right: float, y: float, left: float = 0) -> None:
    # The marker is a triangle whose tip is its origin.
    axes.plot(
        [left, right],
        [y, y],
        ls="",
        marker=[(0, 0), (-0.6, -1), (0.6, -1), (0, 0)],
        ms=14,
        mfc="white",
        mec=INK,
        mew=0.7,
    )


def arrows(axes: Axes, places: Sequence[float], top: float, bottom: float, colour: str) -> None:
    axes.vlines(places, bottom, top, color=colour, lw=0.9)
    axes.plot(
        places, [bottom] * len(places), ls="", marker=[(0, 0), (-0.35, 1), (0.35, 1), (0, 0)], ms=9, color=colour, mew=0
    )
