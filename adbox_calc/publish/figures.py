"""One style for every figure, and an SVG that is the same bytes each time."""

import contextlib
import functools
import io
from collections.abc import Iterator
from typing import Any, Literal

import matplotlib
from matplotlib.figure import Figure as Canvas
from matplotlib.rcsetup import cycler

from adbox_calc.notation.blocks import Figure, Text
from adbox_calc.publish.palette import AMBER, BLUE, CONCRETE, DECK, GREEN, GREY, INK, PAGE_WIDTH, RED

__all__ = ["AMBER", "BLUE", "CONCRETE", "DECK", "GREEN", "GREY", "INK", "PAGE_WIDTH", "RED", "canvas", "finish"]

_STYLE: dict[Any, Any] = {
    "font.size": 8,
    "axes.titlesize": 8.5,
    "axes.titley": 1.0,  # or each title is placed by measuring every tick
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.prop_cycle": cycler(color=[BLUE, RED, GREEN, AMBER, "#6c3483", GREY]),
    "grid.color": "#dddddd",
    "grid.linewidth": 0.5,
    "lines.linewidth": 1.2,
    "legend.frameon": False,
    "svg.hashsalt": "adbox_calc",
    "text.parse_math": False,  # a user's "$12" stays text
}


@functools.cache
def _settings() -> dict[Any, Any]:
    """All but the backend, which is the notebook's own."""
    return {key: value for key, value in dict.items(matplotlib.rcParamsDefault) if key != "backend"} | dict(
        matplotlib.RcParams(_STYLE)
    )


@contextlib.contextmanager
def canvas(
    height: float, width: float = PAGE_WIDTH, layout: Literal["constrained"] | None = "constrained"
) -> Iterator[Canvas]:
    """A figure in the book's style, whatever the user's own settings. Call ``finish`` inside the block."""
    with matplotlib.rc_context():
        dict.update(matplotlib.rcParams, _settings())  # they were checked once already
        yield Canvas(figsize=(width, height), layout=layout)


def finish(figure: Canvas, caption: Text) -> Figure:
    svg = io.StringIO()
    figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None})
    return Figure(svg.getvalue(), caption)
