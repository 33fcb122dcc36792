"""Envelopes of a simple span, as a table and as a chart."""

from collections.abc import Sequence

import numpy as np

from adbox_calc.agencies.vehicles import Loading
from adbox_calc.analysis.envelope import envelope_at, table_places
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Figure, Table


def envelope_table(loading: Loading, span: float) -> Table:
    places = table_places(loading, span)
    rows = [
        [text.fixed(v, 2) for v in (x / 12, M / 12, V)] for x, M, V in zip(places, *envelope_at(loading, span, places))
    ]
    lane = " (with its lane load, which for shear lies beyond the section)" if loading.lane else ""
    caption = f"Envelopes of {loading.name}{lane} on {text.number(span / 12)} ft, without distribution or impact."
    return Table(("x, ft", "Moment, kip-ft", "Shear, kip"), rows, caption, "r")


def envelopes_side_by_side(loadings: Sequence[Loading], span: float) -> Table:
    """One table for several vehicles, at the tenth points and at the absolute maximum of each."""
    locations = sorted({round(x, 6) for loading in loadings for x in table_places(loading, span)})
    effects = [effect for loading in loadings for effect in envelope_at(loading, span, locations)]
    rows = [
        [text.fixed(x / 12, 2), *(text.fixed(effect[n] / (1 if i % 2 else 12), 2) for i, effect in enumerate(effects))]
        for n, x in enumerate(locations)
    ]
    header = [f"{loading.name}: {what}" for loading in loadings for what in ("moment, kip-ft", "shear, kip")]
    lane = " For shear, a lane load lies beyond the section." if any(loading.lane for loading in loadings) else ""
    caption = f"Envelopes on {text.number(span / 12)} ft, without distribution or impact.{lane}"
    return Table(("x, ft", *header), rows, caption, "r")


def legend_name(name: str) -> str:
    """The chart's font covers less than the book's, and has less room."""
    return name if name.isascii() and len(name) <= 20 else "the custom vehicle"


def envelope_chart(loadings: Sequence[Loading], span: float) -> Figure:
    from adbox_calc.publish.figures import canvas, finish  # the terminal prints the table without matplotlib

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
            axes.locator_params(nbins=4)
            axes.grid()
        figure.legend(lines, [legend_name(loading.name) for loading in loadings], loc="upper center", ncols=4)
        return finish(
            figure, "Envelopes of one lane, without distribution or impact. A dot marks the absolute maximum."
        )
