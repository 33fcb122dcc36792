"""Charts of a girder's ratings and of its fatigue cycles."""

from collections.abc import Sequence

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.companions.platoon.figures import MOST_CURVES, legend_name
from adbox_calc.companions.platoon.girder import fatigue
from adbox_calc.companions.platoon.girder.checks import Check
from adbox_calc.notation.blocks import Figure
from adbox_calc.publish.figures import INK, canvas, finish


def factors(checks: Sequence[Check]) -> Figure:
    shown = [check for check in checks if check.level != "operating"]
    labels = list(dict.fromkeys(check.label for check in shown))
    loads = list(dict.fromkeys(check.vehicle for check in shown))[:MOST_CURVES]
    with canvas(0.9 + 0.22 * len(labels)) as figure:
        axes = figure.subplots()
        for n, load in enumerate(loads):
            own = [check for check in shown if check.vehicle == load]
            name = legend_name(load, f"Platoon {n}") if n else f"{load} inventory"
            places = [check.rf for check in own], [labels.index(check.label) for check in own]
            axes.plot(*places, "os^Dvp"[n], ms=5, mfc="none" if n == 0 else None, label=name)
        names = [name if name.isascii() else f"Row {n} of the table" for n, name in enumerate(labels, 1)]
        axes.set_yticks(range(len(labels)), names)
        axes.axvline(1, color=INK, lw=0.8, ls="--")
        axes.set(xlabel="Rating factor", xlim=(min(0, axes.get_xlim()[0]), None), ylim=(len(labels) - 0.5, -0.5))
        axes.grid()
        figure.legend(loc="outside upper center", ncols=3)
        return finish(figure, "The rating factor of each check. A load passes to the right of the dashed line.")


def records(vehicles: Sequence[Vehicle], span: float, x: float) -> Figure:
    with canvas(2.6) as figure:
        axes = figure.subplots()
        for n, vehicle in enumerate(vehicles[:MOST_CURVES]):
            either = [fatigue.history(vehicle, span, place) for place in (x, span - x)]
            gone, moments = max(either, key=lambda record: fatigue.cycles(record[1]))
            axes.plot(gone / 12, moments / 12, label=legend_name(vehicle.name, f"Platoon {n}"))
        axes.set(xlabel="Travel of the first axle, ft", ylabel="Moment, kip-ft", xlim=(0, None), ylim=(0, None))
        axes.grid()
        figure.legend(loc="outside upper center", ncols=3)
        return finish(figure, "The static moment of one lane at the detail during a crossing.")
