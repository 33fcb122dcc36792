"""The pages of the verification, as its notebook shows them."""

from adbox_calc.box_beam.inputs.methods import CODE, PUBLISHED
from adbox_calc.notation.blocks import Block, Marker, Notice, Paragraph, TitleBlock
from adbox_calc.notation.chapter import Chapter
from adbox_calc.notation.page import Page
from adbox_calc.notation.sheet import WrittenSheet
from adbox_calc.verification import charts, tables
from adbox_calc.verification.pgsuper import PGSuper
from adbox_calc.verification.published import BRR, HAND, SPREADSHEET
from adbox_calc.verification.results import Results
from adbox_calc.verification.statistics import agreement

_LARGE_FALL = 0.10


def outcome(results: Results) -> list[Block]:
    """Whether every target is met, with those that are not."""
    count, missed = len(results.rows), results.missed
    if not missed:
        return [Notice(f"All {count} rating factors are within their tolerance.", alert=False)]
    return [
        Notice(f"{len(missed)} of {count} rating factors MISS their tolerance."),
        tables.every_factor(missed, "The factors that miss."),
    ]


class Verification:
    """Rates the 18 samples. Each attribute displays in a notebook."""

    def __init__(self) -> None:
        self._results = Results()

    @property
    def summary(self) -> Page:
        results = self._results
        hand, spreadsheet = (len(results.not_reproduced(column)) for column in (HAND, SPREADSHEET))
        worst = [min(map(tables.moved, own)) for own in results.differences.values()]
        findings = (
            f"The published sources do not always agree: {hand} factors of the hand calculations and "
            f"{spreadsheet} of the spreadsheet are not reproduced. V4 lists them. Most of the spreadsheet's "
            "are unexplained, and some are lower than our rating. "
            f'AASHTO LRFR ("{CODE}") rates some vehicle more than {100 * _LARGE_FALL:g} % '
            f'below the published method ("{PUBLISHED}") on {sum(fall < -_LARGE_FALL for fall in worst)} of '
            f"the {len(worst)} bridges, and by up to {-100 * min(worst):.0f} %."
        )
        return Page(
            [
                TitleBlock("Verification of adbox_calc", f"{len(worst)} Ohio box beam bridges"),
                *outcome(results),
                Paragraph(findings),
                tables.targets(results),
                tables.statistics(results),
                Marker("contents"),
                Marker("pagebreak"),
            ]
        )

    def _against(self, column: str, whose: str, *more: Block) -> Chapter:
        rows, sheet = self._results.rows, WrittenSheet()
        points = [(row, ours / theirs) for row in rows for ours, theirs in tables.pairs([row], column)]
        sheet.add(charts.ratios(points, f"Ours / {whose}", f"Our rating factor over that of {whose}."))
        agreement(sheet, tables.pairs(rows, column))
        return Chapter([*sheet.blocks, *more], sheet.terms)

    @property
    def hand_calculations(self) -> Chapter:
        return self._against(HAND, "the hand calculation")

    @property
    def brr(self) -> Chapter:
        return self._against(BRR, "BrR", tables.far_from_brr(self._results))

    @property
    def nominal_moments(self) -> Page:
        return Page([tables.moments(self._results), Marker("pagebreak")])

    @property
    def hand_values_not_reproduced(self) -> Page:
        return Page(tables.not_reproduced(self._results, HAND))

    @property
    def spreadsheet_values_not_reproduced(self) -> Page:
        return Page([*tables.not_reproduced(self._results, SPREADSHEET), tables.shear_gaps(self._results)])

    @property
    def two_methods(self) -> Page:
        results = self._results
        points = [(row, code.rating.rf / row.rating.rf) for row, code in zip(results.rows, results.code_rows)]
        caption = "The governing factor by AASHTO LRFR over that by the published method."
        return Page([charts.ratios(points, f"{CODE} / {PUBLISHED}", caption), tables.two_methods(results)])

    @property
    def pgsuper(self) -> Page:
        compared = PGSuper()
        return Page([compared.ratings(), compared.steps(), compared.moments(), compared.shears()])

    @property
    def every_factor(self) -> Page:
        return Page([tables.every_factor(self._results.rows, "Every factor. A star marks a recomputed target.")])
