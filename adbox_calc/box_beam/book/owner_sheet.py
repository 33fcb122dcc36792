"""The one sheet that is handed to the owner, and the signs that it shares with the posting chapter."""

from collections.abc import Sequence

from adbox_calc.book.signs import posting_signs
from adbox_calc.box_beam.book import front, summaries
from adbox_calc.box_beam.book.plan_words import in_plain_words
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Block, Marker, Notice, Paragraph, Strong, Table, Text, TitleBlock
from adbox_calc.notation.units import TON
from adbox_calc.publish import front_matter
from adbox_calc.rating.posting import Posted
from adbox_calc.rating.results import Rating
from adbox_calc.rating.signs import signs
from adbox_calc.rating.tables import factor, governing_by_level, tons

_MOST_WARNINGS = 4
_VERDICTS = {"post": "required, with the limits above.", "close": "closing the bridge is recommended."}
_CODES = {"U": "unknown", "X": "other"}


def sign_figure(outcome: Outcome) -> list[Block]:
    """The signs of a posted or closed bridge."""
    posting, chosen = outcome.posting, outcome.structure.common.rating.posting_sign
    return posting_signs(signs(posting, outcome.ratings, chosen), posting.status == "close")


def _facts(outcome: Outcome) -> Table:
    project = outcome.structure.common.project
    design = [_CODES.get(code, code) for code in (project.design_load, project.design_method) if code]
    given = [
        ("Owner", project.owner),
        ("Location", project.location),
        ("Designed for", ", ".join(design)),
        ("Rehabilitated", str(project.year_rehabilitated or "")),
        ("Purpose", project.purpose),
    ]
    of_bridge = front.bridge_facts(outcome.structure)
    pairs = [(name, value) for row in of_bridge.rows for name, value in zip(row[::2], row[1::2]) if name]
    return front_matter.facts([*((name, value) for name, value in given if value), *((str(n), v) for n, v in pairs)])


def _outcome_of(rating: Rating, posted: Posted | None) -> Text:
    if posted is None:
        return "" if rating.level != "permit" else "permit" if rating.holds else Strong("permit: void", alert=True)
    if posted.status == "posted":
        return Strong(f"post {posted.safe_load_tons}", alert=True)
    return Strong("barred", alert=True) if posted.status == "barred" else posted.status.replace("unrestricted", "none")


def _vehicles(outcome: Outcome) -> Table:
    """In two columns, so that an owner's long list fits."""
    posted = {vehicle.vehicle: vehicle for vehicle in outcome.posting.vehicles}
    cells: list[list[Text]] = []
    for rating in outcome.ratings:
        weight = rating.load.loading.weight
        shown = "" if weight is None else text.number(weight / TON.scale)
        status = _outcome_of(rating, posted[rating.vehicle] if rating.level == "legal" else None)
        cells.append([rating.label, shown, factor(rating.rf), tons(rating), status])
    half = -(-len(cells) // 2)
    blank: list[Text] = [""] * 5
    rows: list[list[Text]] = [[*left, "", *right] for left, right in zip(cells[:half], [*cells[half:], blank])]
    header = ("Vehicle", "Weight", "RF", "Rating", "Limit")
    caption = "Ratings. Weights and limits are in tons; the rating is RF times the weight, and is not a posting load."
    return Table((*header, "", *header), rows, caption, "lrrrlllrrrl")


def _governing(outcome: Outcome) -> Paragraph:
    worst = [rating for rating in governing_by_level(outcome.ratings) if rating.level in ("inventory", "legal")]
    words = "; ".join(f"{r.label}, {r.governing.name}, {r.governing.where}" for r in worst)
    return Paragraph((Strong("Governing: "), f"{words}. Locations are from the left bearing."))


def _posting(outcome: Outcome) -> Block:
    """In brief, as the table has each vehicle's limit."""
    status = outcome.posting.status
    if status in _VERDICTS:
        return Paragraph((Strong("Posting: "), Strong(_VERDICTS[status], alert=True)))
    return summaries.posting_notice(outcome.posting)


def _warnings(warnings: Sequence[str]) -> Block:
    if not warnings:
        return Paragraph("There are no warnings.")
    more = len(warnings) - _MOST_WARNINGS
    rest = [f"And {more} more, on the cover of the calc book."] if more > 0 else []
    return Notice("Warnings", [*map(in_plain_words, warnings[:_MOST_WARNINGS]), *rest])


def owner_sheet(title: TitleBlock, outcome: Outcome, warnings: Sequence[str]) -> list[Block]:
    """The layout is our own, and no agency's form."""
    return [
        Marker("one sheet"),
        title,
        _facts(outcome),
        summaries.method_line(outcome),
        _vehicles(outcome),
        _governing(outcome),
        _posting(outcome),
        *sign_figure(outcome),
        _warnings(warnings),
        Marker("end of sheet"),
        Marker("signatures"),
    ]
