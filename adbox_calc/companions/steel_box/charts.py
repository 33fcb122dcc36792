"""Charts: flange buckling, load effects and rating factors along the girder."""

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from adbox_calc.companions.steel_box.effects import M_MAX, M_MIN, V_MAX, V_MIN
from adbox_calc.companions.steel_box.formulas.strength import K_LIMIT, stiffened_buckling
from adbox_calc.companions.steel_box.girder import Girder
from adbox_calc.companions.steel_box.results import KINDS_OF_CHECK, Rated, worst
from adbox_calc.companions.steel_box.section import Buckling
from adbox_calc.notation.blocks import Figure
from adbox_calc.publish.figures import BLUE, GREY, INK, RED, canvas, finish


def buckling_curve(F_y: float, flanges: Sequence[Buckling]) -> Figure:
    # Dividing by the root of k puts every flange on one curve.
    points = [(flange.w / flange.t_b / math.sqrt(flange.k or K_LIMIT), flange.F_cr) for flange in flanges]
    x = np.linspace(5, max(60, 1.15 * max(points)[0]), 200)
    with canvas(2.2) as figure:
        axes = figure.subplots()
        axes.plot(x, [stiffened_buckling.raw(F_y, 1, slenderness, 1) for slenderness in x])
        axes.plot(*zip(*points), "o", color=RED, ms=4)
        last = -math.inf
        for (slenderness, F_cr), n in sorted((point, n) for n, point in enumerate(points, 1)):
            if slenderness - last > x[-1] / 30:
                axes.annotate(str(n), (slenderness, F_cr), (3, 4), textcoords="offset points")
                last = slenderness
        axes.set(xlabel="w / (t √k)", ylabel="Buckling stress, ksi", xlim=(0, x[-1]), ylim=(0, 1.15 * F_y))
        axes.grid()
        return finish(figure, "The buckling curve, with each bottom flange by number. Unstiffened, k is 4.")


def _along(axes: Axes, girder: Girder) -> None:
    axes.set_xlim(0, girder.supports[-1] / 12)
    axes.grid(axis="y")
    for pier in girder.supports[1:-1]:
        axes.axvline(pier / 12, color=GREY, lw=0.5, ls="--")


def envelopes(girder: Girder, vehicle: str) -> Figure:
    x = np.concatenate([span.x for span in girder.effects]) / 12
    names = [loading.name for loading in girder.loadings if loading.vehicle == vehicle]
    rows = (("Moment, kip-ft", 12, M_MAX, M_MIN), ("Shear, kip", 1, V_MAX, V_MIN))
    with canvas(3.8) as figure:
        for axes, (label, unit, most, least) in zip(figure.subplots(2, sharex=True), rows):
            dead = np.concatenate([span.dead(most) for span in girder.effects])
            lines = axes.plot(x, dead / unit, color=INK)
            for name, color in zip(names, (BLUE, RED)):
                live = np.hstack([span.loads[name] for span in girder.effects]) / unit
                lines += axes.plot(x, live[most], x, live[least], color=color, lw=0.9)[:1]
            axes.set_ylabel(label)
            _along(axes, girder)
        axes.set_xlabel("From the first bearing, ft")
        labels = ["Dead load, one box", *(f"{n if len(names) > 1 else 'Live load'}, one lane" for n in names)]
        figure.legend(lines, labels, loc="outside upper center", ncols=3)
        return finish(figure, f"Unfactored dead load and {vehicle}, without impact. Sagging is positive.")


def factors_along(girder: Girder, vehicle: str, rated: Sequence[Rated]) -> Figure:
    least = min(worst(rated), key=lambda one: one.factors[0])
    top = max(3.0, 3 * least.factors[0])
    with canvas(2.7) as figure:
        axes = figure.subplots()
        for kind in KINDS_OF_CHECK:
            lowest: dict[int, float] = {}
            for case, factors in rated:
                if (case.limit_state, case.effect) == kind:
                    lowest[id(case.station)] = min(factors[0], lowest.get(id(case.station), math.inf))
            if lowest:
                y = np.clip([lowest.get(id(station), math.nan) for station in girder.stations], 0, 10 * top)
                axes.plot([station.x / 12 for station in girder.stations], y, label=", ".join(kind), lw=1)
        axes.axhline(1, color=INK, lw=0.6)
        axes.plot(least.case.station.x / 12, max(least.factors[0], 0), "o", color=INK, ms=4, clip_on=False)
        axes.set(xlabel="From the first bearing, ft", ylabel="Inventory rating factor", ylim=(0, top))
        _along(axes, girder)
        figure.legend(loc="outside upper center", ncols=4)
        return finish(figure, f"{vehicle}: the inventory factor of each check. The dot governs.")
