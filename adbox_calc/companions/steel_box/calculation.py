"""A steel box rating: its results as data, and its chapters as pages."""

import functools
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from adbox_calc.companions.steel_box import cautions, checks, results
from adbox_calc.companions.steel_box.girder import Girder
from adbox_calc.companions.steel_box.keys import HS20
from adbox_calc.companions.steel_box.rules import read_file
from adbox_calc.companions.steel_box.summary import assumed, checks_table, ratings_table
from adbox_calc.notation.blocks import Block, Heading, Marker, Paragraph
from adbox_calc.notation.chapter import Chapter
from adbox_calc.notation.page import Page
from adbox_calc.notation.read_only import CHANGE_THE_FILE, explain_refusals
from adbox_calc.publish.origins import FromFile, origin_of
from adbox_calc.reading.source import Source, open_source
from adbox_calc.reading.values import Choice, Count, checked

if TYPE_CHECKING:
    from adbox_calc.companions.steel_box.chapters import Book

EXAMPLES = {path.stem: path for path in sorted(Path(__file__).parent.glob("*-example*.toml"))}
explain_refusals(results.Rating, way=CHANGE_THE_FILE)


class Calculation(FromFile):
    """Made by ``calculate``. The ratings are computed at once; a chapter is written when it is asked for."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._girder = girder = Girder(read_file(source), source)
        self._rated = results.search(girder)
        self.ratings = tuple(r for pair in self._rated.items() for r in results.ratings(girder, *pair))
        self.warnings = (*cautions.warnings(girder, self.ratings), *source.notes)
        self._least = min(self.ratings, key=lambda rating: rating.rf)
        self._origin = origin_of(source)

    def _vehicle(self, name: str) -> str:
        return str(checked("vehicle", name, Choice(*self._rated)))

    def rating(self, vehicle: str, level: str) -> results.Rating:
        """One vehicle's rating, at the level "inventory" or "operating"."""
        wanted = self._vehicle(vehicle), checked("level", level, Choice(*checks.LEVELS))
        return next(rating for rating in self.ratings if (rating.vehicle, rating.level) == wanted)

    def to_json(self) -> dict[str, Any]:
        """The result as `adbox rate --json` prints it."""
        return results.as_json(self._girder, self.ratings, self.warnings)

    def _headline(self) -> list[Block]:
        return [
            Heading(self._girder.file.project.bridge_id or self._source.name, 2),
            Paragraph("Composite steel box girder, by load factor rating."),
            ratings_table(self.ratings),
            *assumed(self._girder.file),
        ]

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        return self._own(Page(self._headline()))._repr_mimebundle_()

    @functools.cached_property
    def _book(self) -> "Book":
        from adbox_calc.companions.steel_box.chapters import Book

        flexure = next(check for check in self._least.checks if check.effect == checks.FLEXURE)
        return Book(self._girder, flexure.section)

    @property
    def cover(self) -> Page:
        """The title, the ratings, the assumed inputs and every warning."""
        from adbox_calc.companions.steel_box import front

        return Page(front.cover(self._girder, self._source, self.ratings, self.to_json()))

    @property
    def summary(self) -> Page:
        """Every check of every vehicle, and the table of contents, which only the PDF fills."""
        return Page([checks_table(self.ratings), Marker("contents")])

    @property
    def basis(self) -> Page:
        """What is assumed, what is not covered, and what is unconfirmed."""
        from adbox_calc.companions.steel_box import front

        return Page(front.basis(self._girder))

    @property
    def inputs(self) -> Page:
        """Every input in force, and the trucks."""
        from adbox_calc.companions.steel_box import front

        return Page(front.inputs(self._girder))

    @functools.cached_property
    def geometry(self) -> Chapter:
        """The box, and where each section lies."""
        return self._book.geometry()

    @functools.cached_property
    def distribution(self) -> Chapter:
        """Wheel lines on one web."""
        return self._book.distribution()

    @functools.cached_property
    def buckling(self) -> Chapter:
        """The buckling stress of each bottom flange."""
        return self._book.buckling()

    @functools.cached_property
    def properties(self) -> Chapter:
        """Properties by stage and flange strengths: worked where flexure is worst, and listed for all."""
        return self._book.properties()

    @functools.cached_property
    def equivalent(self) -> Chapter:
        """The equivalent I-girder."""
        return self._book.equivalent()

    @functools.cached_property
    def shear(self) -> Chapter:
        """The shear strength of each kind of web panel."""
        return self._book.shear()

    @functools.cached_property
    def loads(self) -> Chapter:
        """Dead loads, and the effects of the vehicle with the least factor."""
        return self._book.loads(self._least.vehicle)

    def section(self, number: int) -> Chapter:
        """The whole working of any section, drawn beside its equivalent girder."""
        return self._book.section(checked("section", number, Count(1, len(self._girder.sections))))

    def work(self, vehicle: str) -> Chapter:
        """Each check of any vehicle, at its worst place."""
        name = self._vehicle(vehicle)
        return self._book.rating(name, self._rated[name])

    @functools.cached_property
    def working(self) -> Page:
        """Each check of the vehicle with the least factor, and the check that governs HS20."""
        blocks = self.work(self._least.vehicle).blocks
        if HS20 in self._rated and self._least.vehicle != HS20:
            blocks += self._book.rating(HS20, self._rated[HS20], every_check=False).blocks
        return Page(blocks)

    @property
    def examples(self) -> Page:
        """The published examples, beside what these formulas give."""
        from adbox_calc.companions.steel_box import front

        return Page(front.examples())

    @property
    def symbols(self) -> Page:
        """The list of symbols, which only the PDF fills."""
        return Page([Marker("symbols")])


def calculate(bridge: "str | os.PathLike[str] | Source") -> Calculation:
    """Rate a steel box file, or a bundled one such as "steel-box-example".

    Raises InputError, which names every problem.
    """
    return Calculation(open_source(bridge, EXAMPLES))
