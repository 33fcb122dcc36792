"""The charts that both platoon books share."""

import itertools
from collections.abc import Sequence

import numpy as np
from matplotlib.patches import Rectangle

from adbox_calc.book.drafting import arrows, chain, feet, plain_axes
from adbox_calc.companions.platoon.headways import Allowed
from adbox_calc.companions.platoon.platoon import Platoon
from adbox_calc.companions.platoon.reliability import Event, Reliability, Steel
from adbox_calc.notation.blocks import Figure
from adbox_calc.publish.figures import BLUE, DECK, GREY, INK, RED, canvas, finish

MOST_CURVES = 6


def legend_name(name: str, fallback: str, longest: int = 24) -> str:
    """The chart's font covers less than the book's, and has less room."""
    return name if name.isascii() and len(name) <= longest and not name.startswith("_") else fallback


def whole_platoon(platoon: Platoon) -> Figure:
    train, truck = platoon.train(), platoon.one_truck
    starts = train.positions[:: len(truck.loads)]
    with canvas(0.8, layout=None) as figure:
        axes = plain_axes(figure, (-0.04 * train.length, 1.04 * train.length), (-0.5, 0.9))
        arrows(axes, train.positions, 0.36, 0.0, BLUE)
        for start in starts:
            axes.add_patch(Rectangle((start, 0.36), truck.length, 0.42, fc=DECK, ec=BLUE, lw=0.6))
        stops = [place for start in starts for place in (start, start + truck.length)]
        chain(axes, stops, -0.12, [feet(b - a) for a, b in itertools.pairwise(stops)], above=False)
        return finish(figure, "The whole platoon: the lengths of its trucks and their headways, in ft.")


def heaviest(platoon: Platoon, rows: Sequence[Allowed]) -> Figure:
    gaps, allowed = [row.headway / 12 for row in rows], [row.weight for row in rows]
    lowest = sorted(rows[0].by_check, key=lambda name: min(r.by_check[name] - r.weight for r in rows))
    top = 1.7 * max(*allowed, platoon.truck_weight / 1.5)
    with canvas(3.5) as figure:
        axes = figure.subplots()
        axes.fill_between(gaps, 0, allowed, color=DECK, lw=0, label="Allowed")
        for n, name in enumerate(lowest[:MOST_CURVES], 1):
            if min(weights := [row.by_check[name] for row in rows]) < top:
                axes.plot(gaps, weights, label=legend_name(name, f"Check {n}", 56))
        if gaps[0] <= platoon.headway / 12 <= gaps[-1]:
            place = platoon.headway / 12, platoon.truck_weight
            axes.plot(*place, "o", color=INK, ms=5, clip_on=False, zorder=5, label="As rated")
        axes.set(xlabel="Headway, ft", ylabel="Weight of each truck, kip", xlim=(gaps[0], gaps[-1]), ylim=(0, top))
        listed = platoon.one_truck.weight
        ratio = axes.secondary_yaxis(
            "right", functions=(lambda w: np.divide(w, listed), lambda a: np.multiply(a, listed))
        )
        ratio.set_ylabel("Weight ratio")
        axes.grid()
        figure.legend(loc="outside upper center", ncols=2 if max(map(len, lowest)) > 34 else 3)
        caption = (
            f"{platoon.name}: the heaviest allowed truck against headway, for {platoon.trucks} trucks in "
            f"Case {platoon.case}. Each curve is the weight at which one check rates 1.0."
        )
        return finish(figure, caption)


def margins(found: Reliability) -> Figure:
    state, steel = found.model.limit_state, isinstance(found.model.girder, Steel)
    with canvas(2.7) as figure:
        axes = figure.subplots()
        for n, live in enumerate(found.model.loads[:MOST_CURVES]):
            sample = found.estimates[Event(live.name, state)].margins / (12 if steel else 1)
            density, edges = np.histogram(sample, 60, density=True)
            label = legend_name(live.name, f"Platoon {n}")
            axes.stairs(density, edges, label=label, color=f"C{(0, 2, 3, 4, 5, 1)[n]}", lw=1.1)
        axes.axvline(0, color=GREY, lw=0.8, ls="--")
        low, high = axes.get_xlim()
        axes.axvspan(low, 0, color=RED, alpha=0.07, lw=0)
        axes.set(xlabel=f"Margin G, {'kip-ft' if steel else 'ksi'}", ylabel="Density", xlim=(low, high), yticks=[])
        figure.legend(loc="outside upper center", ncols=3)
        caption = f"The {state} margin in the first {len(sample):,} samples. In the shaded part the limit is exceeded."
        return finish(figure, caption)
