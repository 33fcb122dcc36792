"""Charts of a girder's ratings and of its fatigue cycles."""

import collections
from collections.abc import Sequence

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.analysis.continuous import Beam
from adbox_calc.companions.platoon.figures import MOST_CURVES, legend_name
from adbox_calc.companions.platoon.girder import fatigue
from adbox_calc.companions.platoon.girder.checks import Check
from adbox_calc.notation.blocks import Figure
from adbox_calc.publish.figures import GREY, INK, canvas, finish


def along(curves: Sequence[Sequence[Check]], beam: Beam) -> Figure:
    """The ``curves`` of one load: each check at every station of the search."""
    lowest = sorted(curves, key=lambda curve: min(check.rf for check in curve))[:MOST_CURVES]
    least = min(check.rf for check in lowest[0])
    with canvas(2.8) as figure:
        axes = figure.subplots()
        for curve in lowest:
            values = collections.defaultdict(list)
            for check in curve:
                values[check.place.span or 0, (check.place.x or 0) / 12].append(check.rf)
            places = sorted(values)
            axes.plot([x for _, x in places], [min(values[place]) for place in places], label=curve[0].label)
        for pier in beam.supports[1:-1]:
            axes.axvline(pier / 12, color=GREY, lw=0.6)
        axes.axhline(1, color=INK, lw=0.8, ls="--")
        limits = {"xlim": (0, beam.length / 12), "ylim": (min(least, 0), 3.5 * max(least, 1))}
        axes.set(xlabel="From the first bearing, ft", ylabel="Rating factor", **limits)
        axes.grid()
        figure.legend(loc="outside upper center", ncols=2)
        return finish(figure, f"{lowest[0][0].vehicle}: the rating factor of each check along the girder.")


def records(vehicles: Sequence[Vehicle], beam: Beam, x: float) -> Figure:
    with canvas(2.2) as figure:
        axes = figure.subplots()
        for n, vehicle in enumerate(vehicles[:MOST_CURVES]):
            gone, moments = fatigue.history(vehicle, beam, x)
            axes.plot(gone / 12, moments / 12, label=legend_name(vehicle.name, f"Platoon {n}"))
        axes.set(xlabel="Travel of the first axle, ft", ylabel="Moment, kip-ft", xlim=(0, None))
        axes.grid()
        figure.legend(loc="outside upper center", ncols=3)
        return finish(figure, "The static moment of one lane at the detail during a crossing.")
