"""An influence line with its loads on it, and their effect summed as a hand check would: P × ordinate, w × area."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.continuous import InfluenceLines, Point, Uniform
from adbox_calc.analysis.extremes import Axle, Position
from adbox_calc.notation.blocks import Figure, Table, prose
from adbox_calc.notation.common import product, sum_of_products, total
from adbox_calc.notation.sheet import Sheet, agree
from adbox_calc.notation.text import fixed, number
from adbox_calc.notation.units import FOOT, KIP, KIP_FT, KLF, NONE, Unit, coherent
from adbox_calc.notation.working import Term


class _Notation(NamedTuple):
    letter: str
    ordinate: Unit
    area: Unit
    result: Unit


_NOTATION = {
    "moment": _Notation("M", FOOT, coherent((0, 2), feet=True), KIP_FT),
    "shear": _Notation("V", NONE, FOOT, KIP),
}
_CLEAR = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}


def _in(unit: Unit) -> str:
    return f", {unit.label}" if unit.label else ""


def _points(sheet: Sheet, line: InfluenceLines, points: Sequence[Axle], what: str, tag: str) -> float:
    """``what`` is one of them, such as "axle"; ``tag`` sets their symbols apart."""
    letter, unit, _, result = _NOTATION[line.effect]
    values = line.ordinates([point.at for point in points])[0].round(10)
    loads = [Term(point.P, f"P_{tag}{point.number}", KIP) for point in points]
    ordinates = [Term(y, f"{letter.lower()}_{tag}{point.number}", unit) for point, y in zip(points, values)]
    rows = [
        (str(point.number), number(P), fixed(point.at / 12, 2), number(y / unit.scale), number(P * y / result.scale))
        for point, P, y in zip(points, loads, ordinates)
    ]
    header = (
        what.capitalize(),
        prose(f"$P_{tag}$, kip"),
        "At, ft",
        prose(f"Ordinate ${letter.lower()}_{tag}${_in(unit)}"),
        line.effect.capitalize() + _in(result),
    )
    defines = [
        term.definition(f"{meaning} of {what} {point.number}")
        for meaning, terms in (("Load", loads), ("Influence ordinate", ordinates))
        for point, term in zip(points, terms)
    ]
    sheet.add(Table(header, rows, f"Each {what} that counts, located from the first bearing.", defines=defines))
    words = f"{line.effect.capitalize()} of the {what}s"
    return sheet(sum_of_products, loads, ordinates, name=f"{letter}_{what}s", text=words)


def _lengths(sheet: Sheet, line: InfluenceLines, lengths: Sequence[Uniform], tag: str, words: str) -> float:
    """``words`` name the load, as in "the lane load"; ``tag`` sets its symbols apart."""
    letter, _, unit, result = _NOTATION[line.effect]
    values = line.areas([one.start for one in lengths], [one.end for one in lengths])[0].round(8)
    loads = [Term(one.w, f"w_{tag}_{n}", KLF) for n, one in enumerate(lengths, 1)]
    areas = [Term(area, f"A_{tag}_{n}", unit) for n, area in enumerate(values, 1)]
    rows = [
        (
            f"{fixed(one.start / 12, 2)} to {fixed(min(one.end, line.beam.length) / 12, 2)}",
            number(one.w / KLF.scale),
            number(area / unit.scale),
            number(one.w * area / result.scale),
        )
        for one, area in zip(lengths, areas)
    ]
    header = (
        "Loaded, ft",
        prose(f"$w_{tag}$, kip/ft"),
        prose(f"Area $A_{tag}${_in(unit)}"),
        line.effect.capitalize() + _in(result),
    )
    defines = [
        term.definition(f"{meaning} of length {n} of {words}")
        for meaning, terms in (("Load", loads), ("Influence area", areas))
        for n, term in enumerate(terms, 1)
    ]
    sheet.add(Table(header, rows, f"Each length under {words}, and the area of the line there.", defines=defines))
    return sheet(sum_of_products, loads, areas, name=f"{letter}_{tag}", text=f"{line.effect.capitalize()} of {words}")


def work_live_load(sheet: Sheet, position: Position) -> tuple[float, float]:
    """The effects of the axles and of the lane load at a ``position``: signed, and without impact or share.

    A written ``sheet`` gets the drawing and the sums, and stops if they are not what the search found.
    """
    line, load, found = position.line, position.load, position.found
    if not sheet.written:
        return float(found.axles[0]), float(found.lane[0])
    sheet.add(influence_figure(position))
    axles = lane = 0.0
    if position.axles:
        axles = _points(sheet, line, position.axles, "axle" if load.vehicle else "load", "a")
    if position.lanes:
        lane = _lengths(sheet, line, position.lanes, "w", "the lane load")
    agree(f"{load.name}, {line.effect} of the axles", axles, found.axles[0])
    agree(f"{load.name}, {line.effect} of the lane load", lane, found.lane[0])
    return axles, lane


def work_dead_load(
    sheet: Sheet, line: InfluenceLines, loads: Sequence[Uniform | Point], name: str, called: str = ""
) -> float:
    """The signed effect of fixed ``loads`` on one ``line``. Their ``name``, such as "DC1", is the subscript.

    They are ``called`` by that name too, unless other words are given.
    """
    called = called or name
    searched = float(line.under(loads)[0])
    if not sheet.written:
        return searched
    letter, _, unit, result = _NOTATION[line.effect]
    symbol, words = f"{letter}_{name}", f"{line.effect.capitalize()} of {called}"
    lengths = [load for load in loads if isinstance(load, Uniform)]
    carried = [load for load in loads if isinstance(load, Point) and line.under([load])[0]]
    points = [Axle(n, load.P, load.at) for n, load in enumerate(carried, 1)]
    if points and lengths:
        parts = [_lengths(sheet, line, lengths, "w", called), _points(sheet, line, points, "load", "d")]
        shown = sheet(total, parts, name=symbol, text=words)
    elif points:
        shown = sheet(total, [_points(sheet, line, points, "load", "d")], name=symbol, text=words)
    elif len(lengths) > 1:
        shown = _lengths(sheet, line, lengths, name, called)
    elif lengths:
        w, start, end = lengths[0]
        w = w if isinstance(w, Term) else sheet.given(f"w_{name}", w, KLF, f"Uniform load, {called}", "dead loads")
        area = line.areas(start, end)[0, 0].round(8)
        A = sheet.given(f"A_{name}", area, unit, f"Area of the influence line under {called}", "analysis")
        shown = sheet(product, w, A, name=symbol, text=words)
    else:
        shown = sheet.given(symbol, 0.0, result, words, "no load")
    agree(words, shown, searched)
    return shown


def influence_figure(position: Position) -> Figure:
    """The beam with the load at its ``position``, over the influence line."""
    from adbox_calc.book.drafting import SMALL, bearings, chain, feet, plain_axes, spaced
    from adbox_calc.book.load_figures import draw_axles
    from adbox_calc.publish.figures import BLUE, DECK, GREY, INK, RED, canvas, finish

    line, length, x = position.line, position.line.beam.length, float(position.line.x[0])
    supports, unit = line.beam.supports.tolist(), _NOTATION[line.effect].ordinate
    ends = [end for lane in position.lanes for end in (lane.start, lane.end)]
    p = np.union1d(np.linspace(0, length, 300), np.clip([*supports, *ends, x - 1e-6, x + 1e-6], 0, length))
    y = line.ordinates(p)[0]
    scale = 1.15 / (np.ptp(y) or 1.0)
    base = -0.75 - scale * y.max()
    with canvas(1.75, layout=None) as figure:
        axes = plain_axes(figure, (-0.04 * length, 1.04 * length), (-2.2, 0.72))
        axes.plot([0, length], [0, 0], color=INK, lw=1.8, solid_capstyle="butt")
        for left, right in itertools.pairwise(supports):
            bearings(axes, right, 0, left)
        chain(axes, supports, -0.26, [f"{feet(span)} ft" for span in line.beam.spans], above=False)
        for lane in position.lanes:
            axes.fill_between([lane.start, lane.end], 0.03, 0.15, color=DECK, lw=0)
            under = (p >= lane.start) & (p <= lane.end)
            axes.fill_between(p[under], base, base + scale * y[under], color=DECK, lw=0)
        axes.plot([0, length], [base, base], color=GREY, lw=0.5)
        axes.plot(p, base + scale * y, color=BLUE)
        axes.plot([x, x], [-1.95, 0], color=RED, lw=0.8, ls="--")
        at = [axle.at for axle in position.axles]
        numbers, loads = [axle.number for axle in position.axles], [axle.P for axle in position.axles]
        fits = draw_axles(axes, at, loads, numbers, 0.03, SMALL)
        ordinates = dict(zip(at, line.ordinates(at)[0]))
        heights = [base + scale * ordinate for ordinate in ordinates.values()]
        axes.vlines(list(ordinates), base, heights, color=BLUE, lw=0.5)
        axes.plot(list(ordinates), heights, "o", ms=2.5, color=BLUE)
        for place, label in spaced([(a, fixed(v / unit.scale, 3)) for a, v in ordinates.items()], 1.08 * length):
            # Across the axis from the line, where there is room.
            lift, side = (-0.05, "top") if ordinates[place] > 0 else (0.04, "bottom")
            axes.text(place, base + lift, label, ha="center", va=side, size=SMALL, bbox=_CLEAR)
        caption = (
            f"Influence line of {line.effect} at {fixed(x / 12, 2)} ft (dashed), under {position.load.name}: "
            f"{'loads in kip' if fits else 'axle numbers'}, and their ordinates{' in ft' if unit.label else ''}."
        )
        return finish(figure, caption + (" The lane load is shaded." if position.lanes else ""))
