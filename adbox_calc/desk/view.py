"""What the panel shows of a rating, as HTML."""

import dataclasses
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from adbox_calc.analysis.envelope import envelope_at, table_places
from adbox_calc.box_beam.book import summaries
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.box_beam.span_ratings import along_span
from adbox_calc.box_beam.warnings import warnings_of
from adbox_calc.desk.plots import COLORS, Line, chart
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Block, Notice, Paragraph, Strong, Table
from adbox_calc.notation.page import Page, escape
from adbox_calc.rating.results import CheckResult, Rating, least
from adbox_calc.rating.tables import ratings_table


def factor_line(check: CheckResult) -> Line:
    """The factor of a check along the beam on which it is least."""
    # A check keeps its color whichever others are rated. Those of the user's own share the last.
    effects = [listed.effect for listed in check.point.member.beam.specification.checks]
    color = dict(zip(effects, COLORS)).get(check.effect, COLORS[-1])
    return Line(*along_span(check), color, (check.x_ft, check.rf), check.point.rated.searched)


def envelope_lines(rating: Rating, span: float) -> list[Line]:
    loading = rating.load.loading
    x = np.union1d(np.linspace(0, span, 101), table_places(loading, span))
    moment, shear = envelope_at(loading, span, x)
    return [
        Line(x / 12, y, color, (x[y.round(6).argmax()] / 12, y.max())) for y, color in zip((moment / 12, shear), COLORS)
    ]


def _plots(rating: Rating, span_name: str) -> str:
    worst = rating._replace(checks=tuple(check for check in rating.checks if check.span == span_name)).by_effect
    lines, span, lowest = list(map(factor_line, worst)), worst[0].point.member.beam.L, least(worst).rf
    # A factor soars where its load effect vanishes; what matters is near the least.
    top = max(1.5, 2 * lowest, min(1.2 * max(check.rf for check in worst), 4 * lowest))
    title = f"Rating factor of {rating.label}" + (f" on {span_name}" if span_name else "")
    factors = chart(title, lines, span / 12, (min(0, 1.2 * lowest), top), (620, 210), limit=1)
    legend = (
        f'<span><span style="color:{line.color}">●</span> {escape(check.effect)} {text.rating(check.rf)}</span>'
        for check, line in zip(worst, lines)
    )
    envelopes = (
        chart(f"{what}: up to {line.mark[1]:.1f} {unit}", [line], span / 12, (0, 1.1 * line.mark[1]), (305, 140))
        for (what, unit), line in zip((("Moment", "kip-ft"), ("Shear", "kip")), envelope_lines(rating, span))
    )
    return (
        f'<div style="display:flex">{factors}</div>'
        f'<div style="display:flex;flex-wrap:wrap;gap:0 1.2em;margin-bottom:.6em">{"".join(legend)}</div>'
        f'<div style="display:flex;gap:10px">{"".join(envelopes)}</div>'
        '<div style="opacity:.72;font-size:.88em">Envelopes of one '
        "lane, without distribution or impact.</div>"
    )


def _table(calc: BoxBeamCalculation, before: Mapping[str, float]) -> Table:
    table = ratings_table(calc.ratings)
    at = list(table.header).index("RF") + 1
    column = [text.rating(before[r.label]) if r.label in before else "" for r in calc.ratings]
    header, *rows = ([*r[:at], c, *r[at:]] for r, c in zip([table.header, *table.rows], ["At start", *column]))
    return dataclasses.replace(table, header=header, rows=rows, align=f"{table.align[:at]}r{table.align[at:]}")


def _limits(structure: Structure, changed: bool) -> Iterator[str]:
    """What the panel cannot follow."""
    fixed = {
        f"{table}.{key}": None
        for beam in structure.beams
        for table, key in (("distribution", "moment"), ("distribution", "shear"), ("losses", "total"))
        if key in getattr(beam.inputs, table).given
    }
    if fixed and changed:
        yield f"Given in the file, and not worked out again for these changes: {', '.join(fixed)}."
    if structure.common.platoons:
        yield "The file's platoons are not rated here. Save the bridge, and use adbox rate."


def _framed(content: str) -> str:
    return f'<div style="line-height:1.4">{content}</div>'


def results(
    calc: BoxBeamCalculation, rating: Rating, span_name: str, before: Mapping[str, float], changes: Sequence[str]
) -> str:
    """The changes stand with their results, so that the two agree even if the kernel has stopped."""
    outcome, check = calc._outcome, rating.governing
    warnings = [*warnings_of(outcome, calc._comparison, name_options=False), *calc.bridge._source.notes]
    warnings += _limits(outcome.structure, changed=bool(changes))
    verdict = [Strong(f"{rating.label}: RF {text.rating(rating.rf)}.", alert=rating.rf < 1)]
    if not rating.holds:
        verdict.append(Strong(" The permit is void, as the bridge needs posting.", alert=True))
    below: list[Block] = [
        Paragraph((Strong("Changed: "), "; ".join(changes) or "nothing")),
        summaries.posting_notice(outcome.posting),
    ]
    if warnings:
        verdict.append(Strong(" 1 warning below." if len(warnings) == 1 else f" {len(warnings)} warnings below.", True))
        below.append(Notice("Warnings", warnings))
    above = Page([summaries.method_line(outcome), Paragraph((*verdict, f"\n{check.name}, {check.where}."))])
    table = f'<div style="font-size:.9em">{Page([_table(calc, before), *summaries.table_notes(outcome)]).html()}</div>'
    return _framed(above.html() + _plots(rating, span_name) + Page(below).html() + table)


def refusal(problems: Sequence[str]) -> str:
    return _framed(Page([Notice("Not rated", problems)]).html())
