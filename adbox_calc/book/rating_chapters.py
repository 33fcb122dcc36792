"""B1.10 onwards: the ratings worked in full, the results, posting and the two methods."""

from collections.abc import Callable, Sequence

from adbox_calc.analysis.envelope import Loading
from adbox_calc.analysis.moving import worst_placement
from adbox_calc.book import charts, summaries
from adbox_calc.book.beam_chapters import draw_axles
from adbox_calc.formulas.rating import rating_in_tons
from adbox_calc.model.methods import CODE, ITEMS, PUBLISHED
from adbox_calc.model.vehicles import DESIGN_LOAD
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Block, Notice, Table, Text, prose
from adbox_calc.notation.sheet import SILENT, Sheet, WrittenSheet
from adbox_calc.notation.units import TON
from adbox_calc.rating import cases, live_load, posting
from adbox_calc.rating.comparison import NOTICEABLE, Comparison, change
from adbox_calc.rating.dead_load import dead_effects
from adbox_calc.rating.replay import WrittenBeam, replay
from adbox_calc.rating.results import Check, Outcome, Rating, least
from adbox_calc.rating.survey import EFFECTS, FLEXURE, Survey

Written = Callable[[Survey], WrittenBeam]


def worst_checks(rating: Rating) -> list[Check]:
    """The worst of each effect, over all beams and spans."""
    by_effect = ([check for check in rating.checks if check.effect == effect] for effect in EFFECTS)
    return [least(checks) for checks in by_effect if checks]


def work_rating(s: Sheet, written: Written, rating: Rating, checks: Sequence[Check]) -> None:
    s.heading(rating.label, 2)
    factored: dict[str, cases.Case] = {}
    for check in checks:
        beam, load = written(check.spot.survey), check.spot.case.load
        if check.span not in factored:
            factored[check.span] = cases.case(load, beam.beam.line.rating, beam.basis.L, beam.basis.method, s)
        which = f", {load.vehicle.name}" * load.lane
        s.heading(f"{check.limit_state}, {check.effect}: {check.where} from the left{which}")
        RF = replay(s, beam, factored[check.span]._replace(load=load), check, draw_axles)
        if check is rating.governing and not load.lane:
            W = s.given("W_v", load.vehicle.weight, TON, "Gross weight of the vehicle", "its axles")
            s(rating_in_tons, RF, W, text="Rating in tons: this check governs the vehicle")


def level(s: WrittenSheet, written: Written, outcome: Outcome, levels: Sequence[str], every: bool) -> None:
    """The table of every vehicle at these levels, then the working of the lowest, or of ``every`` one."""
    ratings = [rating for rating in outcome.ratings if rating.level in levels]
    s.add(summaries.checks_table(ratings, "The least rating factor of each check, and where it is."))
    for rating in ratings if every else summaries.governing_by_level(ratings):
        brief = rating.level == "operating" and not every
        work_rating(s, written, rating, [rating.governing] if brief else worst_checks(rating))
    if "legal" in levels and outcome.method.strand_development and not outcome.method.bearing_rating:
        bearings = [(rating, rating.bearing) for rating in ratings if rating.bearing]
        rating, check = min(bearings, key=lambda pair: pair[1].rf)
        s.note("The steel at the bearing does not govern the rating. Its least legal factor follows.")
        work_rating(s, written, rating, [check])
    if "permit" in levels and (barred := posting.permits_barred(outcome.ratings)):
        s.add(Notice("Permits", [barred]))


def _flexure_row(rating: Rating) -> list[Text]:
    check = least(check for check in rating.checks if check.effect == FLEXURE)
    member, case, place = check.spot.survey.member, check.spot.case, check.spot.place
    b, vehicle = member.basis, case.load.vehicle
    dead = dead_effects(SILENT, member.loads, b.L, place, shear=False)
    axles = live_load.axles_on_span(vehicle, b.L, place.x, worst_placement(vehicle, b.L, place.x))
    M_LL = live_load.beam_moment(
        SILENT, member, case, live_load.lane_effects(SILENT, b, place, axles, case.load.lane, False)
    )
    moments = [text.fixed(M / 12, 2) for M in (dead.M_DC, dead.M_DW, M_LL)]
    factors = [text.fixed(case.gamma, 3), text.fixed(case.IM, 2)]
    return [rating.label, *factors, text.fixed(check.x_ft, 2), *moments, summaries.factor(check.rf)]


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
        summaries.ratings_table(outcome, outcome.ratings, "The rating of each vehicle, and what governs it."),
        *summaries.table_notes(outcome),
        *summaries.governing_span(outcome),
        Table([prose(h) for h in header], [_flexure_row(rating) for rating in outcome.ratings], caption),
    ]


def posting_chapter(s: Sheet, outcome: Outcome, posted: posting.Posting) -> None:
    s.add(summaries.posting_notice(posted), summaries.posting_table(posted))
    for rating in outcome.ratings:
        if rating.level == "legal" and posting.LEAST_FACTOR <= rating.rf < 1:
            posting.safe_load(s, rating)
    posting.emergency_limits(s, outcome.ratings)
    s.add(summaries.federal_table(outcome.ratings))


def _plotted(outcome: Outcome) -> list[Rating]:
    return [rating for rating in summaries.governing_by_level(outcome.ratings) if rating.level != "operating"]


def along_span(outcome: Outcome) -> list[Block]:
    spans = dict.fromkeys(beam.span for beam in outcome.structure.beams)
    return [charts.factors_along_span(_plotted(outcome), span) for span in spans]


def envelopes(outcome: Outcome) -> list[Block]:
    loadings = [Loading.of(DESIGN_LOAD if r.load.lane else r.load.vehicle) for r in _plotted(outcome)]
    spans = dict.fromkeys(found.member.basis.L for found in outcome.surveys)
    blocks: list[Block] = []
    for L in spans:
        blocks += [
            charts.envelopes(loadings, L),
            *(summaries.envelope_table(loading, L) for loading in loadings),
        ]
    return blocks


def two_methods(s: Sheet, outcome: Outcome, comparison: Comparison) -> None:
    if outcome.ratings[0].intact_rf is not None:
        s.note("The published method cannot rate damage, so both are compared on the intact bridge.")
    rows, steps = [], []
    for d in comparison.differences:
        moved = change(d.published.rf, d.code.rf)
        sides = [cell for r in (d.published, d.code) for cell in (summaries.factor(r.rf), r.governing.effect)]
        rows.append(
            [
                d.code.label,
                *sides,
                text.fixed(100 * moved, 1),
                d.cause() if abs(moved) > NOTICEABLE / 10 else "",
            ]
        )
        steps.append(
            [d.code.label, *(f"{step:+.3f}" if abs(step) >= 0.0005 else "" for step in d.steps.values())]
        )
    header = ("Vehicle", PUBLISHED, "governed by", CODE, "governed by", "Change, %", "Main cause")
    s.add(
        Table(
            header,
            rows,
            "The rating factors by the two methods. The main cause is the "
            "option that moves the governing check "
            "furthest, even where another check hides that step in the next table.",
            "lrlrlrl",
        ),
        Table(
            ("Vehicle", *map(str, range(1, len(ITEMS) + 1))),
            steps,
            "The change of each factor as the ten options are switched on, "
            "one after another. A blank is no change.",
        ),
        Table(
            ("", "Option", f"Off, as in {PUBLISHED}", f"On, as in {CODE}"),
            [(str(n), name, *words) for n, (name, words) in enumerate(ITEMS.items(), 1)],
            "The ten options.",
            "rlll",
        ),
    )
