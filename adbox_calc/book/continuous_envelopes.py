"""Envelopes of several continuous spans of constant stiffness, as a table and as a chart."""

from collections.abc import Sequence

import numpy as np

from adbox_calc.agencies.live_loads import LiveLoad
from adbox_calc.analysis.continuous import Beam
from adbox_calc.analysis.extremes import envelopes, extreme
from adbox_calc.analysis.moving import Floats
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Figure, Table


def _tabulated(beam: Beam, loads: Sequence[LiveLoad], span: int) -> Floats:
    """The tenth points of a span and the location of its greatest moment."""
    start, end = beam.supports[span : span + 2]
    tenths, peak = np.linspace(start, end, 11), (start + end) / 2
    for reach in (end - start) / np.array([2, 50, 1250]):
        x = np.linspace(peak - reach, peak + reach, 51).clip(start, end)
        peak = x[extreme(beam, loads, "moment", 1, span, x).value.round(5).argmax()]
    return tenths if abs(tenths - peak).min() < 0.06 else np.sort([*tenths, peak])


def columns(beam: Beam, loads: Sequence[LiveLoad], divisions: int = 0) -> Floats:
    """x, M_max, M_min, V_max and V_min as rows: for the table, or at ``divisions`` of each span. A pier comes twice."""
    found = []
    for span in range(len(beam.spans)):
        start, end = beam.supports[span : span + 2]
        x = np.linspace(start, end, divisions + 1) if divisions else _tabulated(beam, loads, span)
        found.append(np.vstack([x, envelopes(beam, loads, span, x).values]))
    return np.hstack(found)


def table(name: str, beam: Beam, found: Floats) -> Table:
    """``found`` is what ``columns`` gave for the load of this ``name``."""
    spans = 1 + np.cumsum(np.diff(found[0], prepend=-1) == 0)
    rows = [
        [str(span), *(text.fixed(value, 2) for value in row / (12, 12, 12, 1, 1))] for span, row in zip(spans, found.T)
    ]
    header = ("Span", "x, ft", "Moment, kip-ft", "Negative moment", "Shear, kip", "Negative shear")
    lengths = " + ".join(text.number(span / 12) for span in beam.spans)
    caption = (
        f"Envelopes of {name} on {lengths} ft, continuous and of constant stiffness, without distribution or impact."
    )
    return Table(header, rows, caption, "r")


def chart(beam: Beam, loads: Sequence[LiveLoad]) -> Figure:
    from adbox_calc.publish.figures import BLUE, GREY, RED, canvas, finish  # the terminal needs no matplotlib

    x, M_max, M_min, V_max, V_min = columns(beam, loads, 50)
    with canvas(3.8) as figure:
        effects = (("Moment, kip-ft", M_max / 12, M_min / 12), ("Shear, kip", V_max, V_min))
        for axes, (label, most, least) in zip(figure.subplots(2, sharex=True), effects):
            axes.plot(x / 12, most, color=BLUE)
            axes.plot(x / 12, least, color=RED)
            for pier in beam.supports[1:-1]:
                axes.axvline(pier / 12, color=GREY, lw=0.5, ls="--")
            axes.set(ylabel=label, xlim=(0, beam.length / 12))
            axes.grid(axis="y")
        axes.set_xlabel("From the left bearing, ft")
        return finish(figure, "Envelopes of one lane, without distribution or impact. The piers are dashed.")
