"""A steel box rating: its results as data, and its chapters as pages."""

import functools
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from adbox_calc.companions.choosing import with_effect
from adbox_calc.companions.steel_box import checks, results
from adbox_calc.companions.steel_box.girder import Girder
from adbox_calc.companions.steel_box.keys import BoxFile
from adbox_calc.companions.steel_box.rules import read_file
from adbox_calc.companions.steel_box.summary import assumed, checks_table, ratings_table
from adbox_calc.companions.steel_box.warnings import warnings_of
from adbox_calc.notation.abridging import ABRIDGE
from adbox_calc.notation.blocks import Block, Marker, Paragraph
from adbox_calc.notation.chapter import Chapter
from adbox_calc.notation.page import Page
from adbox_calc.publish import front_matter
from adbox_calc.rating.bridge import Bridge
from adbox_calc.rating.calculation import Calculation, Ratings
from adbox_calc.reading.source import Source, open_source
from adbox_calc.reading.values import Count, checked

if TYPE_CHECKING:
    from adbox_calc.companions.steel_box.chapters import Book

EXAMPLES = {path.stem: path for path in sorted(Path(__file__).parent.glob("*-example*.toml"))}
_METHOD = Paragraph("Composite steel box girder, by load factor rating.")


class SteelBoxBridge(Bridge):
    """A composite steel box girder, with its load effects."""

    kind = "steel-box"
    _FILE = BoxFile

    def _read(self) -> None:
        self._girder = Girder(read_file(self._source), self._source)
        self._project = self._girder.file.project

    def _calculation(self) -> type[Calculation]:
        return SteelBoxCalculation


class SteelBoxCalculation(Calculation):
    """The load factor rating of a steel box girder."""

    _TITLE = "Load factor rating of a composite steel box girder"
    _NOTEBOOK = "steel-box.ipynb"

    def __init__(self, bridge: SteelBoxBridge, form: str = "standard") -> None:
        super().__init__(bridge, form)
        self._girder = girder = bridge._girder
        self._rated = results.search(girder)
        found = (rating for name, rated in self._rated.items() for rating in results.ratings(girder, name, rated))
        self.ratings = Ratings(found, self._origin, [_METHOD])
        self.warnings = (*warnings_of(girder, self.ratings), *bridge._source.notes)
        self._least = min(self.ratings, key=lambda rating: rating.rf)

    def _more_json(self) -> dict[str, Any]:
        return results.girder_json(self._girder)

    def _summary(self) -> list[Block]:
        return [_METHOD, ratings_table(self.ratings), *assumed(self._girder.file)]

    @functools.cached_property
    def _book(self) -> "Book":
        from adbox_calc.companions.steel_box.chapters import Book

        flexure = next(check for check in self._least.checks if check.effect == checks.FLEXURE)
        return Book(self._girder, flexure.section)

    @property
    def cover(self) -> Page:
        """The title, the ratings, the assumed inputs and every warning."""
        from adbox_calc.companions.steel_box import front

        body = [front.facts(self._girder), ratings_table(self.ratings), *assumed(self._girder.file)]
        return Page([*front_matter.cover(self._title_block(), body, self.warnings), ABRIDGE])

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

    def work(self, vehicle: str, level: str | None = None, effect: str | None = None) -> Chapter:
        """Each check of a ``vehicle``, or that of one ``effect``, where it is worst. Both levels are always worked."""
        from adbox_calc.companions.steel_box.rating_chapters import some_checks, vehicle_rating

        rating = self.rating(vehicle, level or "inventory")
        if effect is None:
            return vehicle_rating(self._girder, rating.vehicle, self._rated[rating.vehicle])
        return some_checks(self._girder, rating.vehicle, [check.point for check in with_effect(rating.checks, effect)])

    @functools.cached_property
    def working(self) -> Page:
        """Each check of the vehicle with the least factor, and the check that governs each other vehicle."""
        from adbox_calc.companions.steel_box.rating_chapters import vehicle_rating

        blocks = self.work(self._least.vehicle).blocks
        for vehicle, rated in self._rated.items():
            if vehicle != self._least.vehicle:
                blocks += vehicle_rating(self._girder, vehicle, rated, every_check=False).blocks
        return Page(blocks)

    @property
    def examples(self) -> Page:
        """The published examples, beside what these formulas give."""
        from adbox_calc.companions.steel_box import front

        return Page(front.examples())


def calculate(bridge: "str | os.PathLike[str] | Source") -> SteelBoxCalculation:
    """Rate the file of a steel box ``bridge``, or a bundled one such as "steel-box-example".

    Raises InputError, which names every problem.
    """
    return SteelBoxCalculation(SteelBoxBridge(open_source(bridge, EXAMPLES)))
