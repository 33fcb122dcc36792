"""The tables of results. The terminal prints them too, so nothing here draws."""

from collections.abc import Sequence

from adbox_calc.box_beam.book.owners_rules import profile_line
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Block, Notice, Paragraph, Strong, Table, Text
from adbox_calc.rating.posting import Posting, federal_items, permits_barred
from adbox_calc.rating.results import Rating
from adbox_calc.rating.tables import factor, governing_by_level, ratings_table


def table_notes(outcome: Outcome) -> list[Block]:
    """What the last column of the ratings means, and why a permit is void."""
    method = "" if outcome.method.strand_development else ", by AASHTO LRFR"
    role = "It counts in RF." if outcome.method.bearing_rating else "It depends on the end details, and is not in RF."
    notes: list[Block] = []
    if any(rating.bearing for rating in outcome.ratings):
        notes.append(Paragraph((Strong("RF at bearing: "), f"the longitudinal steel there{method}. {role}")))
    if any(rating.level == "permit" for rating in outcome.ratings) and (barred := permits_barred(outcome.ratings)):
        notes.append(Paragraph((Strong("Permits: ", alert=True), barred)))
    return notes


def method_line(outcome: Outcome) -> Paragraph:
    name, title = outcome.specification.name, outcome.method.title
    method = f"{title}." if name in title else f"{name}, by the {title}."
    return Paragraph((Strong("Method: "), method + profile_line(outcome.structure)))


def governing_span(outcome: Outcome) -> list[Block]:
    worst = governing_by_level(outcome.ratings)
    if not worst[0].governing.span:
        return []
    words = "; ".join(f"{rating.level}, {rating.governing.span}" for rating in worst)
    if len({rating.governing.span for rating in worst}) == 1:
        words = f"{worst[0].governing.span}, at every level"
    return [Paragraph((Strong("Governing span: "), f"{words}."))]


def posting_notice(posting: Posting) -> Block:
    if posting.status == "open":
        return Paragraph((Strong("Posting: "), posting.statement))
    return Notice("Posting", [posting.statement])


def summary(outcome: Outcome) -> list[Block]:
    table = ratings_table(outcome.ratings)
    return [
        method_line(outcome),
        table,
        *table_notes(outcome),
        *governing_span(outcome),
        posting_notice(outcome.posting),
    ]


def checks_table(ratings: Sequence[Rating], every: bool) -> Table:
    """Each check's least factor, with its place, a row for each vehicle and beam: ``every`` one, or those that tell."""
    lowest = governing_by_level(ratings)
    effects = list(dict.fromkeys(check.effect for rating in ratings for check in rating.checks))
    beams = list(dict.fromkeys((check.span, check.beam_name) for check in ratings[0].checks))
    rows = []
    for rating in ratings:
        found = {(check.span, check.beam_name, check.effect): check for check in rating.checks}
        telling = (*rating.by_effect, *(check for check in rating.checks if check.rf < 1))
        shown = beams if every or any(rating is one for one in lowest) else [(c.span, c.beam_name) for c in telling]
        for beam in (beam for beam in beams if beam in shown):
            row: list[Text] = [rating.label, ", ".join(filter(None, beam))] if len(beams) > 1 else [rating.label]
            for check in (found.get((*beam, effect)) for effect in effects):
                row += [factor(check.rf), text.fixed(check.x_ft, 2)] if check else ["", ""]
            rows.append(row)
    names = ["Vehicle", "Beam"] if len(beams) > 1 else ["Vehicle"]
    header = [*names, *(heading for effect in effects for heading in (effect.capitalize(), "at, ft"))]
    caption = "The least rating factor of each check, and where it is."
    if len(rows) < len(ratings) * len(beams):
        caption += " The lowest vehicle is shown on every beam; the others, on a beam that governs or is under 1.0."
    return Table(header, rows, caption, "l" * len(names))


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


def federal_table(outcome: Outcome) -> Table:
    items = federal_items(outcome.ratings, outcome.specification.name)
    names = {"B.LR.05": "Inventory", "B.LR.06": "Operating", "B.LR.07": "Controlling legal"}
    legal = "; ".join(f"{name}: {rf:.2f}" for name, rf in zip(items["B.EP.01"], items["B.EP.02"]))
    rows = [
        ("B.LR.04", "Load rating method", items["B.LR.04"]),
        *((item, f"{name} load rating factor", f"{items[item]:.2f}") for item, name in names.items()),
        ("B.EP.01, B.EP.02", "Each legal vehicle and its factor", legal),
    ]
    caption = "Items of the national bridge inventory, rounded down to the hundredth."
    return Table(("Item", "Meaning", "Value"), rows, caption, "lll")
