"""The table of judgments, and what the cover says of those that would change the posting."""

from collections.abc import Sequence

from adbox_calc.box_beam.judgments import Priced, same_posting
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Block, Notice, Paragraph, Strong, Table, Text
from adbox_calc.rating.posting import Posting
from adbox_calc.rating.tables import factor, governing_by_level

_DECISIONS = {"open": "no posting", "review": "review for posting", "post": "posting", "close": "closing"}


def _posting_change(before: Posting, after: Posting) -> str:
    if same_posting(before, after):
        return ""
    if before.status != after.status:
        return _DECISIONS[after.status]
    return "review of other vehicles" if after.status == "review" else "other posted loads"


def _factors(outcome: Outcome) -> list[Text]:
    return [
        factor(rating.rf) if rating.holds else Strong(f"{text.rating(rating.rf)} void", alert=True)
        for rating in governing_by_level(outcome.ratings)
    ]


def table(outcome: Outcome, priced: Sequence[Priced]) -> list[Block]:
    """The least factor at each level: as rated, and then with each judgment taken the other way."""
    levels = [rating.level.capitalize() for rating in governing_by_level(outcome.ratings)]
    rows: list[Sequence[Text]] = [(Strong("As rated"), "", "", *_factors(outcome), _DECISIONS[outcome.posting.status])]
    notes: list[Block] = []
    for way, other, refusal in priced:
        if other is None:
            rows.append((way.subject, way.taken, way.other, *("" for _ in levels), "not rated"))
            notes.append(Paragraph(f"{way.subject} {way.other} cannot be rated. {refusal}"))
            continue
        change = _posting_change(outcome.posting, other.posting)
        decision: Text = Strong(change, alert=True) if change else "the same"
        rows.append((way.subject, way.taken, way.other, *_factors(other), decision))
    caption = "Judgments, priced: the least rating factor at each level, with one at a time taken the other way."
    header = ("Judgment", "Taken as", "The other way", *levels, "Outcome")
    return [Table(header, rows, caption, "lll" + "r" * len(levels) + "l"), *notes]


def cover_notice(outcome: Outcome, priced: Sequence[Priced]) -> list[Block]:
    """Nothing, unless a judgment would change the posting."""
    lines = []
    for way, other, _ in priced:
        if other and (change := _posting_change(outcome.posting, other.posting)):
            least = min(other.posting.vehicles, key=lambda vehicle: vehicle.rf)
            lines.append(f"{way.subject} {way.other}: {change}, with {least.vehicle} at {text.rating(least.rf)}.")
    return [Notice("Judgments that would change the posting, if taken the other way", lines)] if lines else []
