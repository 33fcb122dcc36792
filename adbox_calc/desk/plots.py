"""Line charts written straight as SVG: matplotlib takes many times as long to draw as a bridge takes to rate.

Their text and grid take the color of the page, so they suit a dark theme too.
"""

import html
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.ticker import MaxNLocator

from adbox_calc.analysis.moving import Floats
from adbox_calc.notation.text import number

# Okabe and Ito's colors, which the color-blind can tell apart.
COLORS = ("#0091d5", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#999999")
_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 12, 22, 34


class Line(NamedTuple):
    """``mark`` is a point to ring. Points that are not ``joined`` show as dots."""

    x: Floats
    y: Floats
    color: str
    mark: tuple[float, float]
    joined: bool = True


def _ticks(low: float, high: float, most: int) -> list[float]:
    ticks = MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(low, high)
    return [float(tick) for tick in ticks if low - 1e-9 <= tick <= high + 1e-9]


def _text(x: float, y: float, words: str, anchor: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{html.escape(words)}</text>'


def chart(
    title: str,
    lines: Sequence[Line],
    span_ft: float,
    reach: tuple[float, float],
    size: tuple[int, int],
    limit: float | None = None,
) -> str:
    """Lines along the span, cut off outside ``reach``. A dashed line stands at ``limit``."""
    (low, high), (width, height) = reach, size
    across, down = width - _LEFT - _RIGHT, height - _TOP - _BOTTOM

    def right(x: float) -> float:
        return across * x / span_ft

    def below(y: float) -> float:
        return down * (high - y) / (high - low)

    xs, ys = _ticks(0, span_ft, width // 60), _ticks(low, high, 5)
    grid = [*(f"M{right(x):.1f} 0V{down}" for x in xs), *(f"M0 {below(y):.1f}H{across}" for y in ys)]
    drawn, rings = [], []
    if limit is not None:
        drawn.append(f'<path d="M0 {below(limit):.1f}H{across}" stroke="currentColor" stroke-dasharray="5 4"/>')
    for line in lines:
        # Far outside the frame a number overflows the browser's drawing.
        y = np.clip(line.y, low - 100 * (high - low), high + 100 * (high - low))
        points = [f"{right(a):.1f} {below(b):.1f}" for a, b in zip(line.x.tolist(), y.tolist())]
        path = "M" + "L".join(points) if line.joined else "".join(f"M{point}h0" for point in points)
        drawn.append(f'<path d="{path}" stroke="{line.color}" stroke-width="{2 if line.joined else 6}"/>')
        if low <= line.mark[1] <= high:
            center = f'cx="{right(line.mark[0]):.1f}" cy="{below(line.mark[1]):.1f}"'
            rings.append(f'<circle {center} r="5" fill="none" stroke="{line.color}" stroke-width="1.5"/>')
    labels = [
        _text(-_LEFT, -9, title, "start"),
        *(_text(right(x), down + 14, number(x), "middle") for x in xs),
        *(_text(-8, below(y) + 4, number(y), "end") for y in ys),
        _text(across / 2, down + 29, "From the left bearing, ft", "middle"),
    ]
    return (
        f'<svg role="img" aria-label="{html.escape(title)}" viewBox="{-_LEFT} {-_TOP} {width} {height}" '
        f'style="flex:1 1 0;min-width:0;max-width:{width}px;height:auto" font-size="12" fill="currentColor">'
        f'<path d="{"".join(grid)}" stroke="currentColor" opacity=".18"/>'
        f'<svg width="{across}" height="{down}" fill="none" stroke-linecap="round" stroke-linejoin="round">'
        f"{''.join(drawn)}</svg>{''.join(rings + labels)}</svg>"
    )
