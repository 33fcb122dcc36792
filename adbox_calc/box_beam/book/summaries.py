"""The tables of results. The terminal prints them too, so nothing here draws."""

from collections.abc import Sequence

from adbox_calc.rating.results import Rating

from adbox_calc.agencies.vehicles import Loading
from adbox_calc.analysis.envelope import envelope_at, table_places
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.span_ratings import EFFECTS
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Block, Notice, Paragraph, Strong, Table, Text
from adbox_calc.rating.posting import Posting, federal_items, permits_barred

LEVELS = ("inventory", "operating", "legal", "permit")


def factor(rf: float) -> Text:
    return Strong(text.rating(rf), alert=True) if rf < 1 else text.rating(rf)


def tons(rating: Rating) -> str:
    """Rounded down, so that it never promises more than was computed."""
    if rating.tons is None:
        return ""
    return text.fixed(max(rating.tons, 0) * 10 // 1 / 10, 1)


def governing_by_level(ratings: Sequence[Rating]) -> list[Rating]:
    at_level = ([rating for rating in ratings if rating.level == level] for level in LEVELS)
    return [min(listed, key=lambda rating: rating.rf) for listed in at_level if listed]


def ratings_table(outcome: Outcome, ratings: Sequence[Rating], caption: str = "") -> Table:
    damaged = outcome.ratings[0].intact_rf is not None
    several = len({beam.span for beam in outcome.structure.beams}) > 1
    rows, barred = [], permits_barred(outcome.ratings)
    for rating in ratings:
        check = rating.governing
        level = Strong("permit: void", alert=True) if barred and rating.level == "permit" else rating.level
        row: list[Text] = [rating.vehicle, level, factor(rating.rf)]
        row += [factor(rating.intact_rf)] if rating.intact_rf is not None else []
        row += [tons(rating), f"{check.limit_state} {check.effect}", *[check.span] * several]
        rows.append(
            [
                *row,
                "damaged " * check.damaged + check.beam,
                text.fixed(check.x_ft, 2),
                factor(rating.bearing.rf) if rating.bearing else "",
            ]
        )
    header = [
        "Vehicle",
        "Level",
        "RF",
        *["Intact"] * damaged,
        "Tons",
        "Governed by",
        *["Span"] * several,
        "Beam",
        "x, ft",
        "RF at bearing",
    ]
    return Table(header, rows, caption, "llr" + "r" * damaged + "rl" + "l" * several + "lr")


def table_notes(outcome: Outcome) -> list[Block]:
    """What the last column of the ratings means, and why a permit is void."""
    method = "" if outcome.method.strand_development else ", by the code method"
    role = (
        "It counts in RF."
        if outcome.method.bearing_rating
        else "It hangs on end details, and does not count in RF."
    )
    notes: list[Block] = [
        Paragraph((Strong("RF at bearing: "), f"the longitudinal steel there{method}. {role}"))
    ]
    if barred := permits_barred(outcome.ratings):
        notes.append(Paragraph((Strong("Permits: ", alert=True), barred)))
    return notes


def method_line(outcome: Outcome) -> Paragraph:
    return Paragraph((Strong("Method: "), f"LRFR, {outcome.method.title}."))


def governing_span(outcome: Outcome) -> list[Block]:
    worst = governing_by_level(outcome.ratings)
    if not worst[0].governing.span:
        return []
    return [
        Paragraph(
            (Strong("Governing span: "), "; ".join(f"{r.level}, {r.governing.span}" for r in worst) + ".")
        )
    ]


def posting_notice(posting: Posting) -> Block:
    if posting.status == "open":
        return Paragraph((Strong("Posting: "), posting.statement))
    return Notice("Posting", [posting.statement])


def summary(outcome: Outcome, posting: Posting) -> list[Block]:
    table = ratings_table(outcome, outcome.ratings)
    return [
        method_line(outcome),
        table,
        *table_notes(outcome),
        *governing_span(outcome),
        posting_notice(posting),
    ]


def checks_table(ratings: Sequence[Rating], caption: str) -> Table:
    """Each check's least factor, with its place, a row for each vehicle and beam."""
    effects = [effect for effect in EFFECTS if any(c.effect == effect for r in ratings for c in r.checks)]
    beams = list(dict.fromkeys((check.span, check.beam) for check in ratings[0].checks))
    rows = []
    for rating in ratings:
        found = {(check.span, check.beam, check.effect): check for check in rating.checks}
        for beam in beams:
            row: list[Text] = [rating.label, *[", ".join(filter(None, beam))] * (len(beams) > 1)]
            for check in (found.get((*beam, effect)) for effect in effects):
                row += [factor(check.rf), text.fixed(check.x_ft, 2)] if check else ["", ""]
            rows.append(row)
    header = [
        "Vehicle",
        *["Beam"] * (len(beams) > 1),
        *(h for e in effects for h in (e.capitalize(), "at, ft")),
    ]
    return Table(header, rows, caption, "l" * (1 + (len(beams) > 1)))


def posting_table(posting: Posting) -> Table:
    rows = [
        (
            v.vehicle,
            text.number(v.weight_tons),
            factor(v.rf),
            "" if v.safe_load_tons is None else str(v.safe_load_tons),
            v.status,
        )
        for v in posting.vehicles
    ]
    return Table(("Vehicle", "Weight, tons", "RF", "Safe load, tons", "Outcome"), rows, "Posting.", "lrrrl")


def federal_table(ratings: Sequence[Rating]) -> Table:
    items = federal_items(ratings)
    names = {"B.LR.05": "Inventory", "B.LR.06": "Operating", "B.LR.07": "Controlling legal"}
    legal = ", ".join(f"{name} {rf:.2f}" for name, rf in zip(items["B.EP.01"], items["B.EP.02"]))
    rows = [
        ("B.LR.04", "Load rating method", items["B.LR.04"]),
        *((item, f"{name} load rating factor", f"{items[item]:.2f}") for item, name in names.items()),
        ("B.EP.01, B.EP.02", "Each legal vehicle and its factor", legal),
    ]
    caption = "Items of the national bridge inventory, rounded down to the hundredth."
    return Table(("Item", "Meaning", "Value"), rows, caption, "lll")


def envelope_table(loading: Loading, span: float) -> Table:
    places = table_places(loading, span)
    rows = [
        [text.fixed(v, 2) for v in (x / 12, M / 12, V)]
        for x, M, V in zip(places, *envelope_at(loading, span, places))
    ]
    lane = " (with its lane load, which for shear lies beyond the section)" * bool(loading.lane)
    caption = (
        f"Envelopes of {loading.name}{lane} on {text.number(span / 12)} ft, without distribution or impact."
    )
    return Table(("x, ft", "Moment, kip-ft", "Shear, kip"), rows, caption, "r")
