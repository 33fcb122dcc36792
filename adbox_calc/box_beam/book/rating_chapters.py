"""B1.10 onwards: the ratings worked in full, the results, posting and the two methods."""

from collections.abc import Callable, Sequence

from adbox_calc.analysis.moving import worst_position
from adbox_calc.book.envelopes import envelope_chart, envelopes_side_by_side
from adbox_calc.box_beam.book import charts, summaries
from adbox_calc.box_beam.book.beam_chapters import draw_axles
from adbox_calc.box_beam.book.choices import PROVISIONS
from adbox_calc.box_beam.book.owner_sheet import sign_figure
from adbox_calc.box_beam.comparison import NOTICEABLE, Comparison, change
from adbox_calc.box_beam.inputs.methods import OPTIONS
from adbox_calc.box_beam.loaded_section import axle_by_axle
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.span_ratings import SpanRatings
from adbox_calc.box_beam.worked_check import WrittenBeam, work_check
from adbox_calc.formulas.mbe.rating import rating_in_tons
from adbox_calc.notation import text
from adbox_calc.notation.abridging import said_before
from adbox_calc.notation.blocks import Block, Notice, Table, Text, prose
from adbox_calc.notation.sheet import SILENT, Sheet, WrittenSheet
from adbox_calc.notation.units import TON
from adbox_calc.rating import posting
from adbox_calc.rating.loads import Case
from adbox_calc.rating.results import FLEXURE, SHEAR, CheckResult, Rating, least
from adbox_calc.rating.tables import factor, governing_by_level, ratings_table, tons

Written = Callable[[SpanRatings], WrittenBeam]
_LEAST_STEP = 0.0005  # of a rating factor; less would print as zero


def work_rating(
    sheet: WrittenSheet, written: Written, rating: Rating, checks: Sequence[CheckResult], draw_all: bool = True
) -> None:
    """Without ``draw_all``, the vehicle is drawn on the span only for the check that governs it."""
    sheet.heading(rating.label, 2)
    factored: dict[str, Case] = {}
    for check in checks:
        worked, load = written(check.point.span_ratings), check.point.case.load
        if check.span not in factored:
            factored[check.span] = worked.beam.specification.case(sheet, load, worked.beam)
        which = f", {load.vehicle.name}" if load.design else ""
        sheet.heading(f"{check.limit_state}, {check.effect}: {check.where} from the left bearing{which}")
        draw = draw_axles if draw_all or check is rating.governing else None
        on_page = factored[check.span].factors  # the parts of a design load share these three
        factors = check.point.case.factors._replace(
            gamma=on_page.gamma, IM=on_page.IM, gamma_service=on_page.gamma_service
        )
        RF = work_check(sheet, worked, Case(load, factors), check, draw)
        if check is rating.governing and (weight := load.loading.weight):
            W = sheet.given("W_v", weight, TON, "Gross weight of the vehicle", "its axles")
            worked.beam.cited(sheet)(rating_in_tons, RF, W, text="Rating in tons: this check governs the vehicle")


def _worth_working(rating: Rating, outcome: Outcome) -> list[CheckResult]:
    """What governs; and, but for the operating level, flexure, shear and any check that inventory has not shown."""
    if rating.level == "operating":
        return [rating.governing]
    shown = {check.effect for other in outcome.ratings if other.level == "inventory" for check in other.checks}
    left_out = shown - {FLEXURE, SHEAR, rating.governing.effect} if rating.level != "inventory" else set()
    return [check for check in rating.by_effect if check.effect not in left_out]


def level(sheet: WrittenSheet, written: Written, outcome: Outcome, levels: Sequence[str], every: bool) -> None:
    """The table of every vehicle at these levels, then the working of the lowest, or of ``every`` one."""
    ratings = [rating for rating in outcome.ratings if rating.level in levels]
    sheet.add(summaries.checks_table(ratings, every))
    for rating in ratings if every else governing_by_level(ratings):
        work_rating(sheet, written, rating, rating.by_effect if every else _worth_working(rating, outcome), every)
    bearings = [(rating, rating.bearing) for rating in ratings if rating.bearing]
    if bearings and "legal" in levels and outcome.method.strand_development and not outcome.method.bearing_rating:
        rating, check = min(bearings, key=lambda pair: pair[1].rf)
        words = "The steel at the bearing does not govern. Its least legal factor follows, under the critical shear."
        sheet.note(words)
        work_rating(sheet, written, rating, [check], every)
    if "permit" in levels and (barred := posting.permits_barred(outcome.ratings)):
        sheet.add(Notice("Permits", [barred]))


def _flexure_row(rating: Rating, pedestrians: bool) -> list[Text]:
    check = least(check for check in rating.checks if check.effect == FLEXURE)
    member, case, station = check.point.member, check.point.case, check.point.station
    position = worst_position(case.load.vehicle, member.beam.L, station.x)
    at = axle_by_axle(member.beam.along_span(SILENT), member, station, case, position, shear=False)
    walking = [at.dead.M_PL] if pedestrians else []
    moments = [text.fixed(M / 12, 2) for M in (at.dead.M_DC, at.dead.M_DW, *walking, at.M_LL)]
    factors = [text.fixed(case.factors.gamma, 3), text.fixed(case.factors.IM, 2)]
    return [
        rating.label,
        *factors,
        text.fixed(check.x_ft, 2),
        *moments,
        factor(check.rf),
        factor(rating.rf),
        tons(rating),
    ]


def results(outcome: Outcome) -> list[Block]:
    pedestrians = any(found.member.loads.w_PL for found in outcome.members)
    header = (
        "Vehicle",
        "$gamma_LL$",
        "$IM$",
        "$x$, ft",
        "$M_DC$",
        "$M_DW$",
        *(["$M_PL$"] if pedestrians else []),
        "$M_LL$",
        "Flexure RF",
        "Least RF",
        "Tons",
    )
    caption = (
        "Load factors, and the moments in kip-ft on one beam where flexure is worst. B1.2 has the factors of DC "
        "and DW; the live load includes impact. The summary names the check that gives the least RF."
    )
    return [
        *said_before(
            summaries.method_line(outcome),
            ratings_table(outcome.ratings, "The rating of each vehicle, and what governs it."),
            *summaries.table_notes(outcome),
            *summaries.governing_span(outcome),
        ),
        Table([prose(h) for h in header], [_flexure_row(rating, pedestrians) for rating in outcome.ratings], caption),
    ]


def posting_chapter(sheet: Sheet, outcome: Outcome) -> None:
    posted = outcome.posting
    table = summaries.posting_table(posted)
    sheet.add(summaries.posting_notice(posted), *(said_before(table) if posted.status == "open" else [table]))
    for rating in outcome.ratings:
        if rating.level == "legal" and posted.rule.least_factor <= rating.rf < 1:
            posting.safe_load(sheet, rating, outcome.specification.posting)
    posting.emergency_limits(sheet, outcome.ratings, outcome.specification.posting)
    sheet.add(*sign_figure(outcome), *said_before(summaries.federal_table(outcome)))


def _plotted(outcome: Outcome) -> list[Rating]:
    return [rating for rating in governing_by_level(outcome.ratings) if rating.level != "operating"]


def along_span(outcome: Outcome) -> list[Block]:
    spans = dict.fromkeys(beam.span for beam in outcome.structure.beams)
    return [charts.factors_along_span(_plotted(outcome), span) for span in spans]


def envelopes(outcome: Outcome) -> list[Block]:
    loadings = [r.load.loading for r in _plotted(outcome)]
    spans = dict.fromkeys(found.member.beam.L for found in outcome.members)
    blocks: list[Block] = []
    for L in spans:
        blocks += [envelope_chart(loadings, L), envelopes_side_by_side(loadings, L)]
    return blocks


def two_methods(sheet: Sheet, outcome: Outcome, comparison: Comparison) -> None:
    if outcome.ratings[0].intact_rf is not None:
        sheet.note("The published method cannot rate damage, so both are compared on the intact bridge.")
    differences = comparison.differences
    moving = [option for option in OPTIONS if any(abs(d.steps[option]) >= _LEAST_STEP for d in differences)]
    rows, named = [], set(moving)
    for d in differences:
        moved = change(d.published.rf, d.code.rf)
        steps = [f"{d.steps[option]:+.3f}" if abs(d.steps[option]) >= _LEAST_STEP else "" for option in moving]
        effects = ", then ".join(dict.fromkeys(rating.governing.effect for rating in (d.published, d.code)))
        cause = d.cause() if abs(moved) > NOTICEABLE / 10 else ""
        named.add(cause)
        rows.append(
            [
                d.code.label,
                factor(d.published.rf),
                *steps,
                factor(d.code.rf),
                text.fixed(100 * moved, 1),
                PROVISIONS[cause].lower() if cause else "",
                effects,
            ]
        )
    header = (
        "Vehicle",
        "AD-BOX",
        *(PROVISIONS[option] for option in moving),
        "AASHTO LRFR",
        "Change, %",
        "Main cause",
        "Governed by",
    )
    caption = (
        "The rating factors by the two methods, and between them the change as each provision is taken in "
        "turn. The main cause is the one that moves the governing check furthest, even where another check hides that."
    )
    sheet.add(Table(header, rows, caption, "l" + "r" * (len(header) - 3) + "ll"))
    if provisions := [(PROVISIONS[option], *words) for option, words in OPTIONS.items() if option in named]:
        sheet.add(
            Table(("Provision", "Published AD-BOX method", "AASHTO LRFR"), provisions, "Those provisions.", "lll")
        )
