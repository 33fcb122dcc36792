"""How ratings read in a table."""

from collections.abc import Sequence

from adbox_calc.notation import text
from adbox_calc.notation.blocks import Strong, Table, Text
from adbox_calc.rating.results import Rating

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


def ratings_table(ratings: Sequence[Rating], caption: str = "") -> Table:
    """A row for each rating, and what governs it. A column that no rating fills is left out."""
    governing = [rating.governing for rating in ratings]
    void = Strong("permit: void", alert=True)
    columns: list[tuple[str, str, list[Text]]] = [
        ("Vehicle", "l", [r.vehicle for r in ratings]),
        ("Level", "l", [r.level if r.holds else void for r in ratings]),
        ("Crossing", "l", [r.details.get("crossing") or "" for r in ratings]),
        ("RF", "r", [factor(r.rf) for r in ratings]),
        ("Intact", "r", ["" if r.intact_rf is None else factor(r.intact_rf) for r in ratings]),
        ("Tons", "r", [tons(r) for r in ratings]),
        ("Governed by", "l", [check.name for check in governing]),
        ("Span", "l", [str(check.span) for check in governing]),
        ("Beam", "l", [f"damaged {c.beam_name}" if c.damaged else c.beam_name for c in governing]),
        ("Section", "l", [str(check.details.get("section", "")) for check in governing]),
        ("x, ft", "r", ["" if check.x_ft is None else text.fixed(check.x_ft, 2) for check in governing]),
        ("RF at bearing", "r", [factor(r.bearing.rf) if r.bearing else "" for r in ratings]),
    ]
    header, align, cells = zip(*((name, side, cells) for name, side, cells in columns if any(cells)))
    return Table(header, list(zip(*cells)), caption, "".join(align))
