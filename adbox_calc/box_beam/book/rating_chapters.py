"""B1.10 onwards: the ratings worked in full, the results, posting and the two methods."""

from collections.abc import Callable, Sequence

from adbox_calc.analysis.moving import worst_position
from adbox_calc.book.envelopes import envelope_chart, envelope_table
from adbox_calc.box_beam.book import charts, summaries
from adbox_calc.box_beam.book.beam_chapters import draw_axles
from adbox_calc.box_beam.comparison import NOTICEABLE, Comparison, change
from adbox_calc.box_beam.inputs.methods import CODE, OPTIONS, PUBLISHED
from adbox_calc.box_beam.loaded_section import axle_by_axle
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.span_ratings import SpanRatings
from adbox_calc.box_beam.worked_check import WrittenBeam, work_check
from adbox_calc.formulas.mbe.rating import rating_in_tons
from adbox_calc.formulas.mbe.values import LEAST_FACTOR
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Block, Notice, Table, Text, prose
from adbox_calc.notation.sheet import SILENT, Sheet, WrittenSheet
from adbox_calc.notation.units import TON
from adbox_calc.rating import posting
from adbox_calc.rating.loads import Case
from adbox_calc.rating.results import FLEXURE, CheckResult, Rating, least
from adbox_calc.rating.tables import factor, governing_by_level, ratings_table

Written = Callable[[SpanRatings], WrittenBeam]


def work_rating(sheet: Sheet, written: Written, rating: Rating, checks: Sequence[CheckResult]) -> None:
    sheet.heading(rating.label, 2)
    factored: dict[str, Case] = {}
    for check in checks:
        worked, load = written(check.point.span_ratings), check.point.case.load
        if check.span not in factored:
            factored[check.span] = worked.beam.specification.case(sheet, load, worked.beam)
        which = f", {load.vehicle.name}" if load.lane else ""
        sheet.heading(f"{check.limit_state}, {check.effect}: {check.where} from the left{which}")
        RF = work_check(sheet, worked, factored[check.span]._replace(load=load), check, draw_axles)
        if check is rating.governing and not load.lane:
            W = sheet.given("W_v", load.vehicle.weight, TON, "Gross weight of the vehicle", "its axles")
            sheet(rating_in_tons, RF, W, text="Rating in tons: this check governs the vehicle")


def level(sheet: WrittenSheet, written: Written, outcome: Outcome, levels: Sequence[str], every: bool) -> None:
    """The table of every vehicle at these levels, then the working of the lowest, or of ``every`` one."""
    ratings = [rating for rating in outcome.ratings if rating.level in levels]
    sheet.add(summaries.checks_table(ratings, "The least rating factor of each check, and where it is."))
    for rating in ratings if every else governing_by_level(ratings):
        brief = rating.level == "operating" and not every
        work_rating(sheet, written, rating, [rating.governing] if brief else rating.by_effect)
    if "legal" in levels and outcome.method.strand_development and not outcome.method.bearing_rating:
        bearings = [(rating, rating.bearing) for rating in ratings if rating.bearing]
        rating, check = min(bearings, key=lambda pair: pair[1].rf)
        sheet.note("The steel at the bearing does not govern the rating. Its least legal factor follows.")
        work_rating(sheet, written, rating, [check])
    if "permit" in levels and (barred := posting.permits_barred(outcome.ratings)):
        sheet.add(Notice("Permits", [barred]))


def _flexure_row(rating: Rating) -> list[Text]:
    check = least(check for check in rating.checks if check.effect == FLEXURE)
    member, case, station = check.point.member, check.point.case, check.point.station
    position = worst_position(case.load.vehicle, member.beam.L, station.x)
    at = axle_by_axle(member.beam.along_span(SILENT), member, station, case, position, shear=False)
    moments = [text.fixed(M / 12, 2) for M in (at.dead.M_DC, at.dead.M_DW, at.M_LL)]
    factors = [text.fixed(case.factors.gamma, 3), text.fixed(case.factors.IM, 2)]
    return [rating.label, *factors, text.fixed(check.x_ft, 2), *moments, factor(check.rf)]


def results(outcome: Outcome) -> list[Block]:
    header = (
        "Vehicle",
        "$gamma_LL$",
        "$IM$",
        "$x$, ft",
        "$M_DC$, kip-ft",
        "$M_DW$, kip-ft",
        "$M_LL$, kip-ft",
        "Flexure RF",
    )
    caption = (
        "Load factors, and the moments on one beam where flexure is worst. DC takes "
        "1.25 and DW 1.50, unless B1.2 gives less; the live load includes impact."
    )
    return [
        summaries.method_line(outcome),
        ratings_table(outcome.ratings, "The rating of each vehicle, and what governs it."),
        *summaries.table_notes(outcome),
        *summaries.governing_span(outcome),
        Table([prose(h) for h in header], [_flexure_row(rating) for rating in outcome.ratings], caption),
    ]


def posting_chapter(sheet: Sheet, outcome: Outcome) -> None:
    posted = outcome.posting
    sheet.add(summaries.posting_notice(posted), summaries.posting_table(posted))
    for rating in outcome.ratings:
        if rating.level == "legal" and LEAST_FACTOR.value <= rating.rf < 1:
            posting.safe_load(sheet, rating, outcome.specification.posting)
    posting.emergency_limits(sheet, outcome.ratings, outcome.specification.posting)
    sheet.add(summaries.federal_table(outcome.ratings))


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
        blocks += [envelope_chart(loadings, L), *(envelope_table(loading, L) for loading in loadings)]
    return blocks


def two_methods(sheet: Sheet, outcome: Outcome, comparison: Comparison) -> None:
    if outcome.ratings[0].intact_rf is not None:
        sheet.note("The published method cannot rate damage, so both are compared on the intact bridge.")
    rows, steps = [], []
    for d in comparison.differences:
        moved = change(d.published.rf, d.code.rf)
        sides = [cell for r in (d.published, d.code) for cell in (factor(r.rf), r.governing.effect)]
        rows.append(
            [d.code.label, *sides, text.fixed(100 * moved, 1), d.cause() if abs(moved) > NOTICEABLE / 10 else ""]
        )
        steps.append([d.code.label, *(f"{step:+.3f}" if abs(step) >= 0.0005 else "" for step in d.steps.values())])
    header = ("Vehicle", PUBLISHED, "governed by", CODE, "governed by", "Change, %", "Main cause")
    sheet.add(
        Table(
            header,
            rows,
            "The rating factors by the two methods. The main cause is the "
            "option that moves the governing check "
            "furthest, even where another check hides that step in the next table.",
            "lrlrlrl",
        ),
        Table(
            ("Vehicle", *map(str, range(1, len(OPTIONS) + 1))),
            steps,
            "The change of each factor as the ten options are switched on, one after another. A blank is no change.",
        ),
        Table(
            ("", "Option", f"Off, as in {PUBLISHED}", f"On, as in {CODE}"),
            [(str(n), name, *words) for n, (name, words) in enumerate(OPTIONS.items(), 1)],
            "The ten options.",
            "rlll",
        ),
    )
