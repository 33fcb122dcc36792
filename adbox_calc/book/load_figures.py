"""Drawings of vehicles, alone and standing on the span."""

import itertools
from collections.abc import Sequence

from matplotlib.axes import Axes

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.book.drafting import SMALL, arrows, chain, feet, plain_axes, spaced
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.text import number
from adbox_calc.publish.figures import BLUE, canvas, finish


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


def _row(axes: Axes, vehicle: Vehicle, base: float) -> bool:
    places = vehicle.positions
    fits = draw_axles(axes, places, vehicle.loads, range(1, len(places) + 1), base, 6.5)
    chain(axes, places, base - 0.04, [feet(b - a) for a, b in itertools.pairwise(places)], 6.5, above=False)
    return fits


def standard_vehicles(vehicles: Sequence[Vehicle]) -> Figure:
    longest = max(vehicle.length for vehicle in vehicles)
    with canvas(0.44 * len(vehicles), layout=None) as figure:
        axes = plain_axes(figure, (-0.27 * longest, 1.04 * longest), (-1.1 * len(vehicles) + 0.75, 0.75))
        for n, vehicle in enumerate(vehicles):
            _row(axes, vehicle, -1.1 * n)
            axes.text(
                -0.265 * longest,
                -1.1 * n + 0.2,
                f"{vehicle.name}\n{number(vehicle.weight)} kip",
                size=SMALL,
                va="center",
            )
        return finish(figure, "The standard vehicles, to one scale: axle loads in kip above, spacings in ft below.")


def custom_vehicle(vehicle: Vehicle) -> Figure:
    length = max(vehicle.length, 240)
    with canvas(0.6, layout=None) as figure:
        fits = _row(plain_axes(figure, (-0.04 * length, 1.04 * length), (-0.45, 0.8)), vehicle, 0)
        above = "axle loads in kip" if fits else "axle numbers, as in its table,"
        return finish(figure, f"{vehicle.name}: {above} above, and below the spacings in ft that there is room for.")
