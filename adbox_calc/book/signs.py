"""Drawings of the posting signs. They show the values, and are not to the MUTCD's dimensions."""

import functools
from collections.abc import Callable, Sequence

from matplotlib.axes import Axes
from matplotlib.patches import Circle, FancyBboxPatch, Polygon, Rectangle

from adbox_calc.book.drafting import SMALL, plain_axes
from adbox_calc.notation.blocks import Block
from adbox_calc.publish.figures import PAGE_WIDTH, canvas, finish
from adbox_calc.rating.signs import BY_SILHOUETTE, EMERGENCY, GROSS, Limit, Signs

# In inches on the page. A sign is drawn about its own center line.
_HEIGHT, _GAP, _LABEL = 1.3, 0.35, 0.17
_TRUCK = 0.0115  # inches for each foot of a silhouette
# In feet from the bumper: the two ends of each body, and the wheels.
_SILHOUETTES = {
    "single unit": ([(13, 42)], [5, 29, 37]),
    "semitrailer": ([(15, 66)], [5, 19, 27, 53, 61]),
    "truck and trailer": ([(13, 37), (42, 70)], [5, 24, 32, 47, 57, 65]),
}
_CAB = [(0, 3), (0, 9), (3, 9.5), (5, 14), (11.5, 14), (11.5, 3)]


def _words(axes: Axes, x: float, y: float, words: str, size: float, side: str = "center") -> None:
    axes.text(x, y, words, size=size, weight="bold", color="black", ha=side, va="center")


def _silhouette(axes: Axes, shape: str, left: float, base: float) -> None:
    bodies, wheels = _SILHOUETTES[shape]

    def at(x: float, y: float) -> tuple[float, float]:
        return left + x * _TRUCK, base + y * _TRUCK

    axes.add_patch(Polygon([at(x, y) for x, y in _CAB], color="black", lw=0))
    axes.add_patch(Rectangle(at(0, 3), wheels[-1] * _TRUCK, 1.2 * _TRUCK, color="black", lw=0))
    for start, end in bodies:
        axes.add_patch(Rectangle(at(start, 5), (end - start) * _TRUCK, 10 * _TRUCK, color="black", lw=0))
    for wheel in wheels:
        axes.add_patch(Circle(at(wheel, 2.4), 3.3 * _TRUCK, fc="black", ec="white", lw=0.5))


def _gross(limit: Limit, axes: Axes, x: float) -> None:
    for y, words, size in ((1.1, "WEIGHT", 12), (0.88, "LIMIT", 12), (0.54, str(limit.tons), 24), (0.2, "TONS", 12)):
        _words(axes, x, y, words, size)


def _by_silhouette(limits: dict[str, Limit], axes: Axes, x: float) -> None:
    _words(axes, x, 1.1, "WEIGHT LIMIT", 11)
    for n, (shape, limit) in enumerate(limits.items()):
        y = 0.52 + 0.29 * ((len(limits) - 1) / 2 - n)
        _silhouette(axes, shape, x - 0.7, y - 0.075)
        _words(axes, x + 0.71, y, f"{limit.tons}T", 14, "right")


def _emergency(tons: Sequence[int], axes: Axes, x: float) -> None:
    _words(axes, x, 1.1, "EMERGENCY VEHICLE", 10)
    _words(axes, x, 0.92, "WEIGHT LIMIT", 10)
    for y, words, value in zip((0.66, 0.43, 0.2), ("SINGLE AXLE", "TANDEM", "GROSS"), tons):
        _words(axes, x - 0.85, y, words, 10, "left")
        _words(axes, x + 0.85, y, f"{value}T", 12, "right")


def _closed(axes: Axes, x: float) -> None:
    _words(axes, x, 0.85, "BRIDGE", 22)
    _words(axes, x, 0.43, "CLOSED", 22)


def _row_of_signs(plates: Sequence[tuple[str, float, Callable[[Axes, float], None]]], caption: str) -> Block:
    """Each plate has its label, its width, and what draws its legend."""
    with canvas(_HEIGHT + _LABEL + 0.03, layout=None) as figure:
        axes = plain_axes(figure, (0, PAGE_WIDTH), (-_LABEL, _HEIGHT + 0.03))
        left = (PAGE_WIDTH + _GAP - sum(width + _GAP for _, width, _ in plates)) / 2
        for label, width, legend in plates:
            border = "round,pad=0,rounding_size=0.09"
            axes.add_patch(FancyBboxPatch((left, 0), width, _HEIGHT, border, fc="white", ec="black", lw=1.8))
            legend(axes, left + width / 2)
            axes.text(left + width / 2, -0.05, label, size=SMALL, ha="center", va="top")
            left += width + _GAP
        return finish(figure, caption)


def _caption(signs: Signs) -> str:
    limits = signs.silhouettes or ({"all trucks": signs.gross} if signs.gross else {})
    words = ["The signs, in tons; their layout is from memory, so make them to the MUTCD."]
    if signs.gross and signs.silhouettes:
        words.append(f"Trucks take either {GROSS} or {BY_SILHOUETTE}.")
    if limits:
        set_by = ", ".join(f"{shape} by {limit.vehicle}" for shape, limit in limits.items())
        words.append(f"Each limit is the least safe load of the trucks that it covers: {set_by}.")
        words.append("It raises no legal weight.")
    if passing := [shape for shape in _SILHOUETTES if signs.silhouettes and shape not in signs.silhouettes]:
        words.append(f"No limit is needed for: {', '.join(passing)}.")
    if 0 in (*signs.emergency, *(limit.tons for limit in limits.values())):
        words.append("0 means that those vehicles must be barred.")
    return " ".join(words)


def posting_signs(signs: Signs, closed: bool) -> list[Block]:
    """One figure of the ``signs``, or of the sign of a ``closed`` bridge; nothing for an open one."""
    if closed:
        return [_row_of_signs([("", 1.9, _closed)], "Closing is recommended, so no weight limit is drawn.")]
    plates: list[tuple[str, float, Callable[[Axes, float], None]]] = []
    if signs.gross:
        plates.append((GROSS, 1.05, functools.partial(_gross, signs.gross)))
    if signs.silhouettes:
        plates.append((BY_SILHOUETTE, 1.6, functools.partial(_by_silhouette, signs.silhouettes)))
    if signs.emergency:
        plates.append((EMERGENCY, 1.95, functools.partial(_emergency, signs.emergency)))
    return [_row_of_signs(plates, _caption(signs))] if plates else []
