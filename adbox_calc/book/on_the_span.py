"""A vehicle standing on the span. A book has many of these, so they are plain SVG, which needs no matplotlib."""

from adbox_calc.analysis.stations import PointLoads, Station
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.text import number
from adbox_calc.publish.palette import BLUE, DECK, GREY, INK, PAGE_WIDTH, RED

# In points, with y downwards.
_WIDTH, _HEIGHT, _MARGIN, _LETTERS = round(72 * PAGE_WIDTH), 68, 23, 8
_BEAM, _ARROW, _CHAIN = 35, 16, 54


def _path(steps: str, stroke: str, width: float, more: str = 'fill="none"') -> str:
    return f'<path d="{steps}" stroke="{stroke}" stroke-width="{width}" {more}/>'


def _label(x: float, y: float, words: str) -> str:
    return f'<text x="{x:.1f}" y="{y}">{words}</text>'


def _room(words: str) -> float:
    return (0.55 * len(words) + 0.5) * _LETTERS


def _spaced(labels: list[tuple[float, str]]) -> list[tuple[float, str]]:
    """From left to right, the labels that have room."""
    kept: list[tuple[float, str]] = []
    for x, words in sorted(labels):
        if not kept or x - kept[-1][0] >= (_room(words) + _room(kept[-1][1])) / 2:
            kept.append((x, words))
    return kept


def on_the_span(span: float, station: Station, axles: PointLoads, lane_from: float | None) -> Figure:
    """``lane_from`` is where the lane load starts, from the near bearing."""
    left, right = _MARGIN, _WIDTH - _MARGIN

    def drawn(x: float) -> float:
        return round(left + (right - left) * (span - x if station.right else float(x)) / span, 1)

    parts = []
    if lane_from is not None:
        parts.append(_path(f"M{drawn(lane_from)} {_BEAM - 4}H{drawn(span)}", DECK, 6))
    parts.append(_path(f"M{left} {_BEAM}H{right}", INK, 1.8))
    parts += [_path(f"M{x} {_BEAM + 1}l-4 7h8z", INK, 0.7, 'fill="white"') for x in (left, right)]

    places = [drawn(p) for p in axles.positions]
    labels = _spaced([(x, number(load, 4)) for x, load in zip(places, axles.loads)])
    fits = len(labels) == len(places)
    arrows = "".join(f"M{x} {_BEAM - 2}l-1.2 -4h2.4zv-{_ARROW}" for x in places)
    parts.append(_path(arrows, BLUE, 0.9, f'fill="{BLUE}"'))
    labels = labels if fits else _spaced([(x, f"#{n}") for x, n in zip(places, axles.numbers)])
    parts += [_label(x, _BEAM - _ARROW - 5, words) for x, words in labels]

    section = drawn(station.x)
    parts.append(_path(f"M{section} {_BEAM}V{_CHAIN}", RED, 0.8, 'stroke-dasharray="3 1.5"'))
    ticks = "".join(f"M{x} {_CHAIN - 2.5}v5" for x in (left, section, right))
    parts.append(_path(f"M{left} {_CHAIN}H{right}{ticks}", GREY, 0.5))
    for start, end in ((0, station.x), (station.x, span)):
        words = f"{number(round((end - start) / 12, 2))} ft"
        if end > start:
            parts.append(_label((drawn(start) + drawn(end)) / 2, _CHAIN + 10, words))

    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}pt" height="{_HEIGHT}pt" viewBox="0 0 {_WIDTH} '
        f'{_HEIGHT}" font-family="Libertinus Serif, serif" font-size="{_LETTERS}" text-anchor="middle">'
        f"{''.join(parts)}</svg>"
    )
    lane = "" if lane_from is None else ", and the lane load"
    if lane_from:
        lane += " for shear; its moment is that of the whole span"
    return Figure(
        svg, f"The governing position: {'axle loads in kip' if fits else 'axle numbers'}{lane}. The section is dashed."
    )
