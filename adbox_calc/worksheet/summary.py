"""The cover of a worksheet's book: the worksheet's own results, and where they depart from the package's."""

import ast
import math
from collections.abc import Iterator, Sequence

from adbox_calc.box_beam.book import summaries
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.formulas import status
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Block, Equation, Heading, Marker, Notice, Paragraph, Table, Text, verdict
from adbox_calc.notation.page import Page
from adbox_calc.publish import front_matter, notebooks
from adbox_calc.publish.cells import tags
from adbox_calc.rating.posting import permits_barred, posting
from adbox_calc.rating.results import Rating
from adbox_calc.rating.tables import factor, governing_by_level, ratings_table
from adbox_calc.worksheet import magic, reading
from adbox_calc.worksheet.cells import Worksheet
from adbox_calc.worksheet.known import CalcError
from adbox_calc.worksheet.repeats import Rated

NOTEBOOK, INPUTS = "appendix-b.ipynb", "inputs"  # the bundled worksheet, and the tag of its cells of inputs
_TITLE = "Load rating of an adjacent box beam bridge"


def _changed_lines(worksheet: Worksheet) -> list[str]:
    """The names, other than inputs, that are not set as the bundled worksheet sets them."""
    inputs, lines = set[str](), set[str]()
    for cell in notebooks.bundled(NOTEBOOK)["cells"]:
        if cell["source"].startswith("%%calc"):
            for tree in reading.parse(cell["source"].partition("\n")[2]):
                lines.add(ast.unparse(tree))
                inputs.update(reading.names(tree, ast.Store) if INPUTS in tags(cell) else ())
    return [name for name, code in worksheet.lines().items() if name not in inputs and code not in lines]


def _factors(rating: Rating | None) -> dict[str, float]:
    return {check.name: check.rf for check in rating.by_effect} if rating else {}


def _shown(factors: dict[str, float], check: str) -> str:
    return text.rating(factors[check]) if check in factors else "not rated"


def _comparison(own: Sequence[Rating], package: Sequence[Rating]) -> Iterator[tuple[list[Text], bool]]:
    """A row for each rating of either, and whether every one of its checks agrees."""
    mine, theirs = ({rating.label: rating for rating in ratings} for ratings in (own, package))
    for label in mine | theirs:
        here, there = _factors(mine.get(label)), _factors(theirs.get(label))
        unlike = [
            f"{name}: {_shown(here, name)} and {_shown(there, name)}"
            for name in here | there
            if not math.isclose(here.get(name, math.nan), there.get(name, math.nan), rel_tol=1e-6, abs_tol=1e-6)
        ]
        rfs = [factor(min(side.values())) if side else "not rated" for side in (here, there)]
        yield [label, *rfs, verdict(not unlike), "; ".join(unlike)], not unlike


def _departure(changed: Sequence[str], unlike: int, count: int) -> Block:
    if not changed and not unlike:
        return Paragraph("Every check of every vehicle agrees with the package's own calculation of these inputs.")
    items = ["The ratings on this cover and in the summary are the worksheet's own."]
    if changed:
        items.append(f"The lines that set these were changed or added: {', '.join(changed)}.")
    items.append(
        f"{unlike or 'None'} of the {count} ratings differ from the package's in some check. The last chapter compares."
    )
    return Notice("This worksheet departs from the package's calculation", items)


def cover(calc: BoxBeamCalculation, *rated: Rated) -> Page:
    """The cover and the summary of a worksheet, and its ratings beside the package's. The PDF puts the cover first.

    Args:
        calc: The package's calculation of the worksheet's inputs, from ``calculate``.
        rated: What each call of ``rate`` gave.
    """
    from adbox_calc.box_beam.book.front import bridge_facts

    if not isinstance(calc, BoxBeamCalculation) or not rated or not all(isinstance(one, Rated) for one in rated):
        raise CalcError("cover takes ab.calculate(bridge), and then the result of each ws.rate(...).")
    worksheet, own = magic.current(), [rating for one in rated for rating in one]
    if len({rating.label for rating in own}) < len(own):
        raise CalcError("cover was given two ratings of one vehicle at one level.")
    if permits_barred(own):
        own = [rating._replace(holds=rating.level != "permit") for rating in own]
    rows, agreed = zip(*_comparison(own, calc.ratings))
    changed, structure, shown = _changed_lines(worksheet), calc.bridge._structure, worksheet.screen.blocks
    warnings = list(calc.warnings)
    if not all(agreed):
        warnings = [f"Of the package's calculation: {warning}" for warning in warnings]
    failed = (
        block.description or block.code for block in shown if isinstance(block, Equation) and block.outcome == "NOT OK"
    )
    warnings[:0] = [f"A line of the worksheet is NOT OK: {words}." for words in dict.fromkeys(failed)]

    order = [rating.label for rating in calc.ratings]
    own.sort(key=lambda rating: order.index(rating.label) if rating.label in order else len(order))
    results = {"ratings": [{"vehicle": r.vehicle, "level": r.level, "rf": r.rf, "tons": r.tons} for r in own]}
    title = front_matter.title_block(_TITLE, calc.bridge._project, calc.bridge._source, results, "standard")
    body = [
        _departure(changed, agreed.count(False), len(agreed)),
        bridge_facts(structure),
        Paragraph(f"Worked line by line, by the method {structure.method.title}."),
        ratings_table(governing_by_level(own)),
        summaries.posting_notice(posting(own, structure.posting_threshold, calc._outcome.specification.posting)),
    ]
    header = ("Vehicle", "Worksheet", "Package", "Every check", "Checks that differ: worksheet and package")
    return Page(
        [
            *front_matter.cover(title, body, warnings),
            Heading("Summary of ratings", 1),
            ratings_table(own),
            Marker("contents"),
            Marker("front"),
            Table(header, rows, "The worksheet beside the package's calculation of the same inputs.", "lrrll"),
            Notice("For the checker to confirm", status.unconfirmed(shown), alert=False),
            Heading("Symbols", 1),
            Marker("symbols"),
        ]
    )
