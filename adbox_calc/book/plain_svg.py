"""Axles and dimensions written straight as SVG, in points with y downwards. A book has too many for matplotlib."""

import html
from collections.abc import Iterable, Sequence

from adbox_calc.notation.text import number
from adbox_calc.publish.palette import BLUE, GREY, PAGE_WIDTH

WIDTH, LETTERS = round(72 * PAGE_WIDTH), 8


def drawing(height: float, parts: Iterable[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}pt" height="{height}pt" viewBox="0 0 {WIDTH} {height}" '
        f'font-family="Libertinus Serif, serif" font-size="{LETTERS}" text-anchor="middle">{"".join(parts)}</svg>'
    )


def path(steps: str, stroke: str, width: float, more: str = 'fill="none"') -> str:
    return f'<path d="{steps}" stroke="{stroke}" stroke-width="{width}" {more}/>'


def label(x: float, y: float, words: str, centered: bool = True) -> str:
    anchor = "" if centered else ' text-anchor="start"'
    return f'<text x="{x:.1f}" y="{y}"{anchor}>{html.escape(words)}</text>'


def _room(words: str) -> float:
    return (0.5 * len(words) + 0.3) * LETTERS


def _spaced(labels: Iterable[tuple[float, str]]) -> list[tuple[float, str]]:
    """From left to right, the labels that have room."""
    kept: list[tuple[float, str]] = []
    for x, words in sorted(labels):
        if not kept or x - kept[-1][0] >= (_room(words) + _room(kept[-1][1])) / 2:
            kept.append((x, words))
    return kept


def axles(
    places: Sequence[float], loads: Sequence[float], numbers: Iterable[int], y: float, size: int
) -> tuple[str, bool]:
    """Arrows down to ``y`` under their loads, and True; or, if those do not fit, under axle numbers."""
    labels = _spaced((x, number(load, 4)) for x, load in zip(places, loads))
    fits = len(labels) == len(places)
    labels = labels if fits else _spaced((x, f"#{n}") for x, n in zip(places, numbers))
    arrows = path("".join(f"M{x:.1f} {y}l-1.2 -4h2.4zv-{size}" for x in places), BLUE, 0.9, f'fill="{BLUE}"')
    return arrows + "".join(label(x, y - size - 3, words) for x, words in labels), fits


def chain(stops: Sequence[float], y: float, labels: Sequence[str], every_label: bool = False) -> str:
    """A run of dimensions. Unless ``every_label`` is asked for, one too long for its gap is left to the tables."""
    ticks = "".join(f"M{x:.1f} {y - 2.5}v5" for x in stops)
    gaps = zip(stops, stops[1:], labels)
    line = path(f"M{stops[0]:.1f} {y}H{stops[-1]:.1f}{ticks}", GREY, 0.5)
    return line + "".join(
        label((start + end) / 2, y + 9, words)
        for start, end, words in gaps
        if every_label or _room(words) <= abs(end - start)
    )
