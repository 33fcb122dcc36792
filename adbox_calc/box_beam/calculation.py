"""A rating: its results as data, and its chapters as pages."""

import functools
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from adbox_calc.box_beam.book import judgments, summaries
from adbox_calc.box_beam.bridge import BoxBeamBridge
from adbox_calc.box_beam.comparison import Comparison
from adbox_calc.box_beam.inputs.beam_names import BEAMS
from adbox_calc.box_beam.inputs.methods import OPTIONS
from adbox_calc.box_beam.inputs.rated_beams import RatedBeam
from adbox_calc.box_beam.judgments import Priced, price
from adbox_calc.box_beam.rate import rate
from adbox_calc.box_beam.warnings import warnings_of
from adbox_calc.errors import InputError
from adbox_calc.notation.abridging import ABRIDGE
from adbox_calc.notation.blocks import Block, Marker
from adbox_calc.notation.chapter import Chapter, written
from adbox_calc.notation.page import Page
from adbox_calc.notation.text import runs
from adbox_calc.publish.origins import FromInput
from adbox_calc.rating import submittal
from adbox_calc.rating.calculation import Calculation, Ratings, Working
from adbox_calc.rating.posting import federal_items
from adbox_calc.rating.results import Rating, least
from adbox_calc.reading.values import Choice, checked, quote

if TYPE_CHECKING:
    from adbox_calc.box_beam.book.chapters import Book


def _named(key: str, typed: object, beams: Sequence[RatedBeam]) -> list[RatedBeam]:
    """Those of the ``beams`` that the argument ``key`` names."""
    if exact := [beam for beam in beams if beam.name == typed]:
        return exact
    if not any(character.isdigit() for character in str(typed)):
        typed = checked(key, typed, Choice(*dict.fromkeys(beam.position for beam in beams)))
    name = checked(key, typed, BEAMS)
    if named := [beam for beam in beams if beam.named_by(name)]:
        return named
    rated = runs(number for beam in beams for number in beam.numbers)
    raise InputError(f"{key}: {quote(typed)} is no beam that is rated. Allowed: {rated}.")


class _BeamChapter:
    def __init__(self, doc: str) -> None:
        self.__doc__ = doc

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, pages: "BeamPages", owner: type) -> Chapter:
        if pages is None:
            return self
        chapter = vars(pages)[self.name] = pages._book.led(self.name, pages._book.of_beams(self.name, pages._only))
        return chapter


class BeamPages(FromInput):
    """The chapters that describe a beam. Each displays its working, and its symbols are attributes."""

    _book: "Book"
    _only: tuple[str, str] | None = None

    information = _BeamChapter("Geometry, materials and section.")
    loads = _BeamChapter("Dead loads.")
    distribution = _BeamChapter("Live load distribution factors.")
    center = _BeamChapter("Moments at the center.")
    critical_point = _BeamChapter("Moments at the moment critical point.")
    shear_point = _BeamChapter("The stress block, and effects at the critical section for shear.")
    flexure = _BeamChapter("Nominal flexural resistance.")
    shear = _BeamChapter("Nominal shear resistance.")
    losses = _BeamChapter("Prestress losses.")
    deterioration = _BeamChapter("The damage, and what it changes.")

    @property
    def centre(self) -> Chapter:
        """The same as ``center``."""
        return self.center


class BoxBeamCalculation(BeamPages, Calculation):
    """The rating of a box beam bridge."""

    bridge: BoxBeamBridge
    _TITLE = "Load rating of an adjacent box beam bridge"
    _NOTEBOOK = "rating.ipynb"
    _FORMS = Choice("standard", "summary", "full", "owner")

    def __init__(self, bridge: BoxBeamBridge, form: str = "standard") -> None:
        Calculation.__init__(self, bridge, form)
        self._every = self._form == "full"
        try:
            outcome = rate(bridge._structure)
        except InputError as error:
            raise InputError(error.problems, bridge._source.name) from None
        self._comparison = Comparison(outcome)
        self._outcome = outcome._replace(ratings=self._comparison.with_bearings)
        self.ratings = Ratings(self._outcome.ratings, self._origin, [summaries.method_line(outcome)])

    @functools.cached_property
    def warnings(self) -> tuple[str, ...]:  # type: ignore[override]
        """Sentences, the gravest first."""
        if self._outcome.structure.common.platoons:
            return (
                *self._own_warnings,
                "The file's [[platoons]] are not rated here; `adbox rate` and `adbox book` rate them.",
            )
        return self._own_warnings

    @functools.cached_property
    def _own_warnings(self) -> tuple[str, ...]:
        return (*warnings_of(self._outcome, self._comparison), *self.bridge._source.notes)

    def _more_json(self) -> dict[str, Any]:
        outcome = self._outcome
        return {
            "method": outcome.method.name,
            "options": outcome.method.departures,
            "profile": outcome.structure.profile.name,
            "own_checks": [check.effect for check in outcome.structure.own_checks],
            "overrides": [applied.to_json() for applied in outcome.overrides],
            "posting": outcome.posting.to_json(),
            "federal_items": federal_items(outcome.ratings, outcome.specification.name),
        }

    def _summary(self) -> list[Block]:
        return summaries.summary(self._outcome)

    @functools.cached_property
    def _sections(self) -> list[Block]:
        from adbox_calc.box_beam.book import front

        return front.bridge_sections(self._outcome.structure)

    @functools.cached_property
    def _book(self) -> "Book":  # type: ignore[override]
        from adbox_calc.box_beam.book.chapters import Book

        return Book(self._outcome, self._every)

    def beam(self, position: str | int, span: str | None = None) -> BeamPages:
        """The chapters of one beam alone, where several are rated.

        Args:
            position: "exterior" or "interior", or its number from the left.
            span: Its name, where there are several.
        """
        spans = Choice(*dict.fromkeys(name for name, _ in self._book.beams))
        name = spans.names[0] if span is None and len(spans.names) == 1 else checked("span", span, spans)
        pages = BeamPages()
        pages._book, pages._origin = self._book, self._origin
        beams = [beam for beam in self._outcome.structure.beams if beam.span == name]
        named = _named("position", position, beams)
        if len(named) > 1:
            listed = "; ".join(beam.name for beam in named)
            raise InputError(f"position: {quote(position)} names beams that differ ({listed}). Allowed: one number.")
        pages._only = (name, named[0].name)
        return pages

    def work(self, vehicle: str, level: str | None = None, effect: str | None = None) -> Chapter:
        rating = self.rating(vehicle, level)
        checks = {check.effect: check for check in rating.by_effect}
        chosen = [checks[checked("effect", effect, Choice(*checks))]] if effect else list(checks.values())
        return self._book.of_checks(rating, chosen)

    def _workings(self, rating: Rating, **which: str) -> tuple[Working, Working]:
        checks = list(rating.checks)
        for name, wanted in which.items():
            checked("explain's argument", name, Choice("effect", "beam", "span"))
            if name == "beam":
                named = _named(name, wanted, [check.point.member.beam.rated for check in checks])
                checks = [check for check in checks if any(check.point.member.beam.rated is beam for beam in named)]
                continue
            chosen = checked(name, wanted, Choice(*dict.fromkeys(getattr(check, name) for check in checks)))
            checks = [check for check in checks if getattr(check, name) == chosen]
        check = least(checks)
        pages = self.beam(check.beam_name, check.span or None)
        chapters = [getattr(pages, name) for name, one in vars(BeamPages).items() if isinstance(one, _BeamChapter)]
        return (
            (check.point.member.beam.label, [block for chapter in chapters for block in chapter.blocks]),
            (f"{rating.label}, {check.name}, {check.where}", self._book.of_checks(rating, [check]).blocks),
        )

    @property
    def cover(self) -> Page:
        """The cover, which also gives the PDF its title block and its attached input."""
        from adbox_calc.box_beam.book import front

        cover = front.cover(self._title_block(), self._outcome, self.warnings, self._priced)
        return Page(cover if self._every else [*cover, ABRIDGE])

    @property
    def owner_sheet(self) -> Page:
        """The one sheet that is handed in: every rating, the posting and its signs, and blank lines to sign."""
        from adbox_calc.box_beam.book.owner_sheet import owner_sheet

        return Page(owner_sheet(self._title_block(), self._outcome, self.warnings))

    def federal_fragment(self) -> submittal.Fragment:
        """The federal items in the submittal's own codes: its ``record``, and ``notes`` on what is left out."""
        outcome, inputs = self._outcome, self._outcome.structure.common
        identity = submittal.Identity._make(getattr(inputs.project, key) for key in submittal.Identity._fields)
        method, sign = outcome.specification.name, inputs.rating.posting_sign
        return submittal.fragment(identity, method, outcome.ratings, outcome.posting, sign)

    def _notebook(self) -> dict[str, Any]:
        if self._form != "owner":
            return super()._notebook()
        from adbox_calc.publish import notebooks

        cell = {"cell_type": "code", "source": "calc.owner_sheet", "metadata": {}}
        return notebooks.filled(notebooks.bundled(self._NOTEBOOK) | {"cells": [cell]}, {"calc": self})

    @functools.cached_property
    def _priced(self) -> list[Priced]:
        return price(self._outcome)

    @property
    def judgments(self) -> Page:
        """The governing ratings with each judgment taken the other way."""
        return Page(judgments.table(self._outcome, self._priced))

    @property
    def summary(self) -> Page:
        """Every rating, the posting, and the cross-section."""
        drawing = self._sections if len(self._sections) == 1 else []
        federal = summaries.federal_table(self._outcome)
        return Page([*summaries.summary(self._outcome), federal, *drawing])

    @property
    def contents(self) -> Page:
        """The table of contents, which only the PDF fills."""
        return Page([Marker("pagebreak"), Marker("contents")])

    @property
    def basis(self) -> Page:
        """The method, its options and the assumptions."""
        from adbox_calc.box_beam.book import front

        return Page([*self._book.lead("basis"), *front.basis(self._outcome, self._working())])

    def _working(self) -> list[Block]:
        worked = [name for name, chapter in vars(BeamPages).items() if isinstance(chapter, _BeamChapter)]
        chapters = [getattr(self, name) for name in (*worked, "design", "legal", "permit", "posting")]
        return [block for chapter in chapters for block in chapter.blocks]

    @property
    def inputs(self) -> Page:
        """The inputs, and the defaults that play a part."""
        from adbox_calc.box_beam.book import front, plan

        sections = self._sections
        return Page(
            [
                *plan.plans(self._outcome.structure),
                *(sections if len(sections) > 1 else []),
                *front.inputs(self._outcome, self._working()),
            ]
        )

    @property
    def vehicles(self) -> Page:
        """A diagram of each vehicle rated."""
        from adbox_calc.box_beam.book import front

        return Page([*self._book.lead("vehicles"), *front.vehicles(self._outcome)])

    @functools.cached_property
    def design(self) -> Chapter:
        """Design load rating."""
        return self._book.led("design", self._book.of_levels(("inventory", "operating"), self._every))

    @functools.cached_property
    def legal(self) -> Chapter:
        """Legal load rating."""
        return self._book.led("legal", self._book.of_levels(("legal",), self._every))

    @functools.cached_property
    def permit(self) -> Chapter:
        """Permit load rating."""
        return self._book.led("permit", self._book.of_levels(("permit",), self._every))

    @property
    def results(self) -> Page:
        """One row for each vehicle."""
        from adbox_calc.box_beam.book import rating_chapters

        return Page(rating_chapters.results(self._outcome))

    @property
    def posting(self) -> Page:
        """Posting loads and the federal inventory items."""
        from adbox_calc.box_beam.book import rating_chapters

        return self._book.led("posting", written(lambda sheet: rating_chapters.posting_chapter(sheet, self._outcome)))

    @property
    def along_span(self) -> Page:
        """The rating factor of each check along the span."""
        from adbox_calc.box_beam.book import rating_chapters

        return Page([*self._book.lead("along_span"), *rating_chapters.along_span(self._outcome)])

    @property
    def comparison(self) -> Page:
        """The published method beside the code; or, where a specification has no such two, ``side_by_side``."""
        from adbox_calc.box_beam.book import rating_chapters

        if not set(OPTIONS) <= set(self._outcome.method.takes):
            return self.side_by_side
        methods = written(lambda sheet: rating_chapters.two_methods(sheet, self._outcome, self._comparison))
        return self._book.led("comparison", methods)

    @functools.cached_property
    def side_by_side(self) -> Page:
        """Each vehicle's rating by LRFR beside that by LFR, and the posting by each."""
        from adbox_calc.box_beam.book.side_by_side import side_by_side

        return Page(side_by_side(self._outcome))

    @property
    def envelopes(self) -> Page:
        """Envelopes of the vehicles that govern."""
        from adbox_calc.box_beam.book import rating_chapters

        return Page(rating_chapters.envelopes(self._outcome))
