"""Charts along the span: envelopes, and rating factors."""

from collections.abc import Sequence

import numpy as np
from adbox_calc.rating.results import Rating, least

from adbox_calc.agencies.vehicles import Loading
from adbox_calc.analysis.envelope import envelope_at, table_places
from adbox_calc.box_beam.span_ratings import EFFECTS, along_span
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Figure
from adbox_calc.publish.figures import GREY, canvas, finish


def _legend_name(name: str) -> str:
    """The chart's font covers less than the book's, and has less room."""
    return name if name.isascii() and len(name) <= 20 else "the custom vehicle"


def envelope_chart(loadings: Sequence[Loading], span: float) -> Figure:
    with canvas(2.6, layout=None) as figure:
        moment, shear = figure.subplots(
            1, 2, gridspec_kw={"left": 0.09, "right": 0.99, "top": 0.87, "bottom": 0.16, "wspace": 0.25}
        )
        lines = []
        for loading in loadings:
            x = np.union1d(np.linspace(0, span, 201), table_places(loading, span))
            M, V = envelope_at(loading, span, x)
            lines += moment.plot(x / 12, M / 12)
            moment.plot(x[M.round(6).argmax()] / 12, M.max() / 12, "o", ms=3.5, color=lines[-1].get_color())
            shear.plot(x / 12, V)
        for axes, label in ((moment, "Moment, kip-ft"), (shear, "Positive shear, kip")):
            axes.set(xlabel="From the left bearing, ft", ylabel=label, xlim=(0, span / 12), ylim=(0, None))
            axes.grid()
        figure.legend(
            lines, [_legend_name(loading.name) for loading in loadings], loc="upper center", ncols=4
        )
        return finish(
            figure, "Envelopes of one lane, without distribution or impact. A dot marks the absolute maximum."
        )


def factors_along_span(ratings: Sequence[Rating], span_name: str = "") -> Figure:
    """A panel for each check, with each rating's curve on its worst beam and its least factor marked."""
    checks = [[c for c in rating.checks if c.span == span_name] for rating in ratings]
    effects = [effect for effect in EFFECTS if any(c.effect == effect for own in checks for c in own)]
    height = 1.4 * len(effects) + 0.7
    with canvas(height, layout=None) as figure:
        margins = {
            "left": 0.08,
            "right": 0.985,
            "top": 1 - 0.5 / height,
            "bottom": 0.42 / height,
            "hspace": 0.32,
        }
        panels = figure.subplots(len(effects), sharex=True, squeeze=False, gridspec_kw=margins)[:, 0]
        handles = {}
        for axes, effect in zip(panels, effects):
            worst = [
                (n, least(c for c in own if c.effect == effect))
                for n, own in enumerate(checks)
                if any(c.effect == effect for c in own)
            ]
            for n, check in worst:
                style = "-" if check.point.member.beam.method.whole_span else "."
                (handles[n],) = axes.plot(*along_span(check), style, color=f"C{n}")
                axes.plot(check.x_ft, check.rf, "o", mfc="none", ms=7, color=f"C{n}", clip_on=False)
            lowest, highest = least(check for _, check in worst), max(check.rf for _, check in worst)
            axes.axhline(1, color=GREY, lw=0.7, ls="--")
            axes.set(
                xlim=(0, lowest.point.member.beam.L / 12),
                ylim=(min(0, 1.3 * lowest.rf), max(2 * highest, 1.5)),
                ylabel="RF",
            )
            axes.set_title(
                f"{effect.capitalize()}: least {text.rating(lowest.rf)} at {lowest.x_ft:.2f} ft", loc="left"
            )
            axes.grid()
        panels[-1].set_xlabel("From the left bearing, ft")
        figure.legend(
            [handles[n] for n in sorted(handles)],
            [_legend_name(r.label) for r in ratings],
            loc="upper center",
            ncols=4,
        )
        where = f"{span_name}: rating" if span_name else "Rating"
        return finish(
            figure,
            f"{where} factors at the sections rated. A ring marks the governing point of each vehicle.",
        )
