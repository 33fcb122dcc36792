"""One bridge under each specification, vehicle by vehicle."""

from adbox_calc.box_beam.inputs.methods import BY_THE_CODE
from adbox_calc.box_beam.rate import Outcome, rate
from adbox_calc.errors import InputError
from adbox_calc.notation.blocks import Block, Paragraph, Strong, Table, Text
from adbox_calc.rating.tables import factor, tons

_CAPTION = (
    "The same bridge under each specification. Their design loads differ, so those factors do not compare directly. "
    "A load factor, impact or override that the file gives is taken by both."
)


def side_by_side(outcome: Outcome) -> list[Block]:
    """The ``outcome`` stands for its own specification; any other is rated here, by the code."""
    outcomes, notes = [], list[Block]()
    for method in map(outcome.structure.common.method_named, BY_THE_CODE):
        own = method.specification == outcome.method.specification
        try:
            outcomes.append(outcome if own else rate(outcome.structure, method, every_check=False))
        except InputError as error:
            notes.append(Paragraph(f"{method.title} cannot rate this bridge. {error.problems[0]}"))
    header: list[Text] = ["Vehicle", "Level"]
    for each in outcomes:
        header += [f"RF, {each.specification.name}", "Tons", "Governed by"]
        notes.append(Paragraph((Strong(f"By {each.method.title}: "), each.posting.statement)))
    rows = []
    for ratings in zip(*(each.ratings for each in outcomes), strict=True):
        row: list[Text] = ["; ".join(dict.fromkeys(rating.vehicle for rating in ratings)), ratings[0].level]
        for rating in ratings:
            effect = rating.governing.effect if rating.holds else Strong("void, as posted", alert=True)
            row += [factor(rating.rf), tons(rating), effect]
        rows.append(row)
    return [Table(header, rows, _CAPTION, "ll" + "rrl" * len(outcomes)), *notes]
