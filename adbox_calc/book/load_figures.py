"""Drawings of vehicles."""

import itertools
from collections.abc import Sequence

from matplotlib.axes import Axes

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.book import plain_svg as svg
from adbox_calc.book.drafting import arrows, feet, spaced
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.text import number
from adbox_calc.publish.figures import BLUE

_ROW = 32  # points from one vehicle to the next


def draw_axles(
    axes: Axes, places: Sequence[float], loads: Sequence[float], numbers: Sequence[int], base: float, size: float
) -> bool:
    """Arrows under their loads, which returns True; or, if those do not fit, under axle numbers."""
    low, high = axes.get_xlim()
    labels = spaced([(x, number(load, 4)) for x, load in zip(places, loads)], high - low, size)
    fits = len(labels) == len(places)
    arrows(axes, places, base + 0.36, base, BLUE)
    for x, label in labels if fits else spaced([(x, f"#{n}") for x, n in zip(places, numbers)], high - low, size):
        axes.text(x, base + 0.39, label, ha="center", va="bottom", size=size)
    return fits


def _row(vehicle: Vehicle, left: float, scale: float, y: float) -> tuple[str, bool]:
    places = [left + scale * position for position in vehicle.positions]
    arrows, fits = svg.axles(places, vehicle.loads, range(1, len(places) + 1), y, 10)
    return arrows + svg.chain(places, y + 1, [feet(b - a) for a, b in itertools.pairwise(vehicle.positions)]), fits


def standard_vehicles(vehicles: Sequence[Vehicle]) -> Figure:
    scale, parts = (svg.WIDTH - 120) / max(vehicle.length for vehicle in vehicles), []
    for n, vehicle in enumerate(vehicles):
        y = 22 + _ROW * n
        parts += [
            _row(vehicle, 105, scale, y)[0],
            svg.label(2, y - 7, vehicle.name, centered=False),
            svg.label(2, y + 2, f"{number(vehicle.weight)} kip", centered=False),
        ]
    caption = "The standard vehicles, to one scale: axle loads in kip above, spacings in ft below."
    return Figure(svg.drawing(_ROW * len(vehicles) + 2, parts), caption)


def custom_vehicle(vehicle: Vehicle) -> Figure:
    row, fits = _row(vehicle, 18, (svg.WIDTH - 36) / max(vehicle.length, 240), 26)
    above = "axle loads in kip" if fits else "axle numbers, as in its table,"
    caption = f"{vehicle.name}: {above} above, and below the spacings in ft that there is room for."
    return Figure(svg.drawing(42, [row]), caption)
