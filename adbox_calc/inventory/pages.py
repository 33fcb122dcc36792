"""The results of a batch and of a screening as blocks, for a notebook or a terminal."""

import collections
import math
from collections.abc import Sequence

from adbox_calc.inventory import axles, permits
from adbox_calc.inventory.batch import Factor, Rated
from adbox_calc.inventory.permits import Application, Crossing
from adbox_calc.inventory.sources import Refusal
from adbox_calc.notation.blocks import Block, Figure, Notice, Paragraph, Strong, Table, Text
from adbox_calc.rating import tables
from adbox_calc.rating.results import beam_name

SHOWN = 25
CROSSING_HEADER = ("Bridge", "Verdict", "RF", "RF, restricted", "Governs")


def counted(count: int, noun: str = "bridge") -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def about(result: Rated | Refusal | Crossing) -> str:
    """A bridge, for the start of a message: ``row 12 (2500123)``."""
    if result.source in ("", result.bridge_id):
        return result.bridge_id
    return f"{result.source} ({' '.join(result.bridge_id.split())[:60]})"


def _rf(value: float | None) -> Text:
    return "" if value is None else tables.factor(value)


def _where(factor: Factor) -> str:
    location = "" if factor.x_ft is None else f"{factor.x_ft:.1f} ft"
    span = f"span {factor.span}" if factor.span.isdigit() else factor.span
    beam = factor.beam and beam_name(factor.beam, factor.beam_numbers)
    return ", ".join(filter(None, (factor.effect, span, beam, location)))


def _notice(title: str, items: Sequence[str], alert: bool = True) -> list[Block]:
    more = [f"And {len(items) - SHOWN:,} more, which save() writes."] if len(items) > SHOWN else []
    return [Notice(title, [*items[:SHOWN], *more], alert)] if items else []


def _warnings(results: Sequence[Rated] | Sequence[Crossing], notes: Sequence[str]) -> list[Block]:
    each = [f"{result.bridge_id}: {warning}" for result in results for warning in result.warnings]
    return _notice("Warnings", [*notes, *each], alert=False)


def _design(bridge: Rated, level: str) -> float | None:
    return next((f.rf for f in bridge.ratings if f.is_design and f.level == level), None)


def _legal(bridge: Rated) -> float | None:
    return bridge.least_legal.rf if bridge.least_legal else None


def _lowest_first(bridge: Rated) -> float:
    """A bridge with no legal rating is listed first, so that it is not taken for a good one."""
    return bridge.least_legal.rf if bridge.least_legal else -math.inf


def _design_load(bridges: Sequence[Rated]) -> str:
    """Its name; or, where the methods differ, each of theirs."""
    return " or ".join(sorted({f.vehicle for bridge in bridges for f in bridge.ratings if f.is_design})) or "Design"


def ratings(bridges: Sequence[Rated], refused: Sequence[Refusal], notes: Sequence[str]) -> list[Block]:
    rows = [
        (
            bridge.bridge_id,
            bridge.method,
            *(_rf(_design(bridge, level)) for level in ("inventory", "operating")),
            _rf(_legal(bridge)),
            f"{legal.vehicle}: {_where(legal)}" if (legal := bridge.least_legal) else "no legal truck is rated",
            bridge.posting,
        )
        for bridge in sorted(bridges, key=_lowest_first)[:SHOWN]
    ]
    design = _design_load(bridges)
    header = ("Bridge", "Method", f"{design} inventory", f"{design} operating", "Least legal", "Governs", "Posting")
    low = sum(rf is not None and rf < 1 for rf in map(_legal, bridges))
    caption = f"The {SHOWN} lowest legal ratings" if len(bridges) > SHOWN else "Ratings, the lowest legal first"
    return [
        Paragraph(f"{counted(len(bridges))} rated, {low:,} under 1.0 for a legal vehicle; {len(refused):,} refused."),
        *_notice("Refused", [f"{about(r)}: {cause}" for r in refused for cause in r.causes]),
        *([Table(header, rows, caption, "llrrrll")] if rows else []),
        *_warnings(bridges, notes),
    ]


def chart(bridges: Sequence[Rated]) -> Figure:
    import numpy as np
    from matplotlib.ticker import MaxNLocator

    from adbox_calc.publish import figures

    design = _design_load(bridges)
    series = {
        f"{design} inventory": [_design(bridge, "inventory") for bridge in bridges],
        f"{design} operating": [_design(bridge, "operating") for bridge in bridges],
        "Least of the legal vehicles": [_legal(bridge) for bridge in bridges],
    }
    edges = np.arange(21) / 5  # 1.0 is an edge, so no bar mixes bridges that pass and fail
    with figures.canvas(2.4) as canvas:
        panels = canvas.subplots(1, len(series), sharey=True)
        for axes, (title, listed) in zip(panels, series.items()):
            factors = [rf for rf in listed if rf is not None]
            counts, _ = np.histogram(np.clip(factors, 0, edges[-1]), edges)
            colors = [figures.RED if edge < 1 else figures.BLUE for edge in edges[:-1]]
            axes.bar(edges[:-1], counts, 0.2, align="edge", color=colors, edgecolor="white", linewidth=0.4)
            axes.axvline(1, color=figures.INK, linewidth=0.6, linestyle="--")
            axes.set_title(f"{title}\n{sum(rf < 1 for rf in factors):,} of {len(factors):,} under 1.0")
            axes.set_xticks(range(5), ["≤ 0", "1", "2", "3", "≥ 4"])
            axes.set_xlabel("Rating factor")
        panels[0].set_ylabel("Bridges")
        panels[0].yaxis.set_major_locator(MaxNLocator(integer=True))
        return figures.finish(canvas, "Rating factors of the inventory. Bridges under 1.0 are in red.")


def terms(application: Application) -> str:
    return f"{axles.describe(application.vehicle)}; {application.permit} permit, impact {application.impact:g} %."


def crossing_row(c: Crossing) -> tuple[Text, ...]:
    """The restricted factor is that of the named restriction or, for a failure, the best of them all."""
    verdict = f"pass with {c.restriction}" if c.restriction else c.verdict
    best = max(c.factors.values(), default=None) if c.verdict == permits.FAIL else c.factors.get(c.restriction)
    return (
        c.bridge_id,
        verdict if c.passes else Strong(verdict, True),
        _rf(c.rf),
        _rf(best),
        c.cause or (_where(c.governing) if c.governing else ""),
    )


def conclusion(crossings: Sequence[Crossing]) -> list[str]:
    counts = collections.Counter(c.verdict for c in crossings)
    words = {permits.RESTRICTED: "pass with a restriction"}
    tally = ", ".join(f"{counts[v]:,} {words.get(v, v)}" for v in permits.WORST_FIRST if counts[v])
    named = {c.restriction for c in crossings}
    return [
        f"{counted(len(crossings))}: {tally}.",
        *(f"{n.capitalize()}: {meaning}." for n, meaning in permits.MEANINGS.items() if any(n in r for r in named)),
    ]


def screening(application: Application, crossings: Sequence[Crossing], notes: Sequence[str]) -> list[Block]:
    first, *meanings = conclusion(crossings)
    caption = f"The {4 * SHOWN} worst bridges" if len(crossings) > 4 * SHOWN else "Bridges, worst first"
    return [
        Paragraph(terms(application)),
        Notice(first, meanings, not all(c.passes for c in crossings)),
        Table(CROSSING_HEADER, list(map(crossing_row, crossings[: 4 * SHOWN])), caption, "llrrl"),
        *_warnings(crossings, notes),
    ]
