"""A vehicle standing on the span."""

from adbox_calc.analysis.stations import PointLoads, Station
from adbox_calc.book import plain_svg as svg
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.text import number
from adbox_calc.publish.palette import DECK, INK, RED

_LEFT, _RIGHT, _BEAM, _CHAIN = 23, svg.WIDTH - 23, 35, 54  # points


def on_the_span(span: float, station: Station, axles: PointLoads, lane_from: float | None) -> Figure:
    """``lane_from`` is where the lane load starts, from the near bearing."""

    def drawn(x: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * (span - x if station.right else float(x)) / span, 1)

    parts = []
    if lane_from is not None:
        parts.append(svg.path(f"M{drawn(lane_from)} {_BEAM - 4}H{drawn(span)}", DECK, 6))
    arrows, fits = svg.axles([drawn(p) for p in axles.positions], axles.loads, axles.numbers, _BEAM - 2, 16)
    lengths = [f"{number(round(length / 12, 2))} ft" for length in (station.x, span - station.x)]
    parts += [
        svg.path(f"M{_LEFT} {_BEAM}H{_RIGHT}", INK, 1.8),
        *(svg.path(f"M{x} {_BEAM + 1}l-4 7h8z", INK, 0.7, 'fill="white"') for x in (_LEFT, _RIGHT)),
        arrows,
        svg.path(f"M{drawn(station.x)} {_BEAM}V{_CHAIN}", RED, 0.8, 'stroke-dasharray="3 1.5"'),
        svg.chain([drawn(0), drawn(station.x), drawn(span)], _CHAIN, lengths, every_label=True),
    ]
    lane = "" if lane_from is None else ", and the lane load"
    if lane_from:
        lane += " for shear; its moment is that of the whole span"
    above = "axle loads in kip" if fits else "axle numbers"
    return Figure(svg.drawing(68, parts), f"The governing position: {above}{lane}. The section is dashed.")
