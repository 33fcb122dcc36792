"""A rating: its results as data, and its chapters as pages."""

import functools
from typing import TYPE_CHECKING, Any, Self

from adbox_calc.rating.results import CheckResult, Rating

from adbox_calc.agencies import vehicles
from adbox_calc.box_beam import result_json, warnings
from adbox_calc.box_beam.book import summaries
from adbox_calc.box_beam.bridge import BoxBeamBridge
from adbox_calc.box_beam.comparison import Comparison
from adbox_calc.box_beam.rate import Outcome, rate
from adbox_calc.errors import InputError
from adbox_calc.notation.blocks import Block, Heading, Marker, Notice
from adbox_calc.notation.chapter import Chapter
from adbox_calc.notation.origin import Origin
from adbox_calc.notation.page import Page
from adbox_calc.notation.read_only import CHANGE_THE_BRIDGE, explain_refusals
from adbox_calc.publish.origins import FromInput
from adbox_calc.rating.posting import Posting, posting
from adbox_calc.reading.values import Choice, checked

if TYPE_CHECKING:
    from adbox_calc.box_beam.book.chapters import Book

FORMS = Choice("standard", "summary", "full")
explain_refusals(Rating, CheckResult, way=CHANGE_THE_BRIDGE)


class Ratings(FromInput, tuple[Rating, ...]):
    """One ``Rating`` for each vehicle and level. It displays as a table."""

    _outcome: Outcome

    def __new__(cls, outcome: Outcome, origin: Origin | None = None) -> Self:
        ratings = super().__new__(cls, outcome.ratings)
        ratings._outcome, ratings._origin = outcome, origin
        return ratings

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        blocks: list[Block] = [
            summaries.method_line(self._outcome),
            summaries.ratings_table(self._outcome, self),
        ]
        return self._own(Page(blocks))._repr_mimebundle_()


class _BeamChapter:
    def __init__(self, doc: str) -> None:
        self.__doc__ = doc

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, pages: "BeamPages", owner: type) -> Chapter:
        if pages is None:
            return self
        chapter = vars(pages)[self.name] = pages._book.of_beams(self.name, pages._only)
        return chapter


class BeamPages(FromInput):
    """The chapters that describe a beam. Each displays its working, and its symbols are attributes."""

    _book: "Book"
    _only: tuple[str, str] | None = None

    information = _BeamChapter("B1.1: geometry, materials and section.")
    loads = _BeamChapter("B1.2: dead loads.")
    distribution = _BeamChapter("B1.3: live load distribution factors.")
    centre = _BeamChapter("B1.4: moments at the centre.")
    critical_point = _BeamChapter("B1.5: moments at the moment critical point.")
    shear_point = _BeamChapter("B1.6: the stress block, and effects at the critical section for shear.")
    flexure = _BeamChapter("B1.7: nominal flexural resistance.")
    shear = _BeamChapter("B1.8: nominal shear resistance.")
    losses = _BeamChapter("B1.9: prestress losses.")
    deterioration = _BeamChapter("The damage, and what it changes.")


class BoxBeamCalculation(BeamPages):
    """Made by ``calculate``. The ratings are computed at once; a chapter is written when it is asked for."""

    def __init__(self, bridge: BoxBeamBridge, form: str = "standard") -> None:
        self.bridge, self._origin = bridge, bridge._origin
        self._every = checked("form", form, FORMS) == "full"
        try:
            self._outcome = rate(bridge._structure)
        except InputError as error:
            raise InputError(error.problems, bridge._source.name) from None
        self._comparison = Comparison(self._outcome)
        self._outcome = self._outcome._replace(ratings=self._comparison.with_bearings)
        self.ratings = Ratings(self._outcome, self._origin)

    def rating(self, vehicle: str, level: str | None = None) -> Rating:
        """One vehicle's rating. HL-93 needs its ``level``: "inventory" or "operating"."""
        names = Choice(*dict.fromkeys(rating.vehicle for rating in self.ratings))
        name = checked("vehicle", vehicles.NAMES.find(vehicle) or vehicle, names)
        found = {rating.level: rating for rating in self.ratings if rating.vehicle == name}
        return (
            found[checked("level", level, Choice(*found))] if level or len(found) > 1 else found.popitem()[1]
        )

    @functools.cached_property
    def warnings(self) -> tuple[str, ...]:
        unrated = ["The file's [[platoons]] are not rated here; `adbox rate` and `adbox book` rate them."]
        return (*self._own_warnings, *unrated * bool(self._outcome.structure.common.platoons))

    @functools.cached_property
    def _own_warnings(self) -> tuple[str, ...]:
        return (*warnings.warnings(self._outcome, self._comparison), *self.bridge._source.notes)

    @functools.cached_property
    def _posting(self) -> Posting:
        return posting(self.ratings, self._outcome.structure.common.rating.posting_threshold)

    def to_json(self) -> dict[str, Any]:
        """The result as `adbox rate --json` prints it."""
        return result_json.result(self._outcome, self._posting, self.warnings)

    @functools.cached_property
    def _book(self) -> "Book":  # type: ignore[override]
        from adbox_calc.box_beam.book.chapters import Book

        return Book(self._outcome)

    def beam(self, position: str, span: str | None = None) -> BeamPages:
        """Chapters B1.1 to B1.9 of one beam alone, where several are rated."""
        spans = Choice(*dict.fromkeys(name for name, _ in self._book.beams))
        name = spans.names[0] if span is None and len(spans.names) == 1 else checked("span", span, spans)
        pages = BeamPages()
        pages._book, pages._origin = self._book, self._origin
        pages._only = (
            name,
            checked("position", position, Choice(*(p for s, p in self._book.beams if s == name))),
        )
        return pages

    def work(self, vehicle: str, level: str | None = None, effect: str | None = None) -> Chapter:
        """The working of any vehicle: every check at its worst place, or only that of ``effect``."""
        from adbox_calc.box_beam.book.rating_chapters import worst_checks

        rating = self.rating(vehicle, level)
        checks = {check.effect: check for check in worst_checks(rating)}
        chosen = [checks[checked("effect", effect, Choice(*checks))]] if effect else list(checks.values())
        return self._book.of_checks(rating, chosen)

    @property
    def cover(self) -> Page:
        """The cover, which also gives the PDF its title block and its attached input."""
        from adbox_calc.box_beam.book import front
        from adbox_calc.publish.front_matter import title_block

        title = title_block(
            front.TITLE, self._outcome.structure.common.project, self.bridge._source, self.to_json()
        )
        return Page(front.cover(title, self._outcome, self._posting, self.warnings))

    @property
    def summary(self) -> Page:
        """Every rating, the posting, and the cross-section."""
        from adbox_calc.box_beam.book import front

        sections = front.bridge_sections(self._outcome.structure)
        drawing = sections if len(sections) == 1 else []
        federal = summaries.federal_table(self.ratings)
        return Page([*summaries.summary(self._outcome, self._posting), federal, *drawing])

    @property
    def contents(self) -> Page:
        """The table of contents, which only the PDF fills."""
        return Page([Marker("pagebreak"), Marker("contents")])

    @property
    def basis(self) -> Page:
        """The method, its options and the assumptions."""
        from adbox_calc.box_beam.book import front

        return Page(front.basis(self._outcome))

    @property
    def inputs(self) -> Page:
        """Every input, with the defaults marked."""
        from adbox_calc.box_beam.book import front

        sections = front.bridge_sections(self._outcome.structure)
        return Page([*(sections if len(sections) > 1 else []), *front.inputs(self._outcome.structure)])

    @property
    def vehicles(self) -> Page:
        """A diagram of each vehicle rated."""
        from adbox_calc.box_beam.book import front

        return Page(front.vehicles(self._outcome))

    @functools.cached_property
    def design(self) -> Chapter:
        """B1.10: design load rating."""
        return self._book.of_levels(("inventory", "operating"), self._every)

    @functools.cached_property
    def legal(self) -> Chapter:
        """B1.11: legal load rating."""
        return self._book.of_levels(("legal",), self._every)

    @functools.cached_property
    def permit(self) -> Chapter:
        """B1.12: permit load rating."""
        return self._book.of_levels(("permit",), self._every)

    @property
    def results(self) -> Page:
        """B2: one row for each vehicle."""
        from adbox_calc.box_beam.book import rating_chapters

        return Page(rating_chapters.results(self._outcome))

    @property
    def posting(self) -> Page:
        """Posting loads and the federal inventory items."""
        from adbox_calc.box_beam.book import chapters, rating_chapters

        return chapters.written(
            lambda sheet: rating_chapters.posting_chapter(sheet, self._outcome, self._posting)
        )

    @property
    def along_span(self) -> Page:
        """The rating factor of each check along the span."""
        from adbox_calc.box_beam.book import rating_chapters

        return Page(rating_chapters.along_span(self._outcome))

    @property
    def comparison(self) -> Page:
        """The two methods side by side."""
        from adbox_calc.box_beam.book import chapters, rating_chapters

        return chapters.written(
            lambda sheet: rating_chapters.two_methods(sheet, self._outcome, self._comparison)
        )

    @property
    def envelopes(self) -> Page:
        """Envelopes of the vehicles that govern."""
        from adbox_calc.box_beam.book import rating_chapters

        return Page(rating_chapters.envelopes(self._outcome))

    @property
    def symbols(self) -> Page:
        """The list of symbols, which only the PDF fills."""
        return Page([Marker("symbols")])

    def _headline(self) -> list[Block]:
        return [
            Heading(self.bridge.bridge_id or self.bridge._source.name, 2),
            *summaries.summary(self._outcome, self._posting),
        ]

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        warned = [Notice("Warnings", self.warnings)] if self.warnings else []
        return self._own(Page([*self._headline(), *warned]))._repr_mimebundle_()

    def __repr__(self) -> str:
        return f"<Calculation of {self.bridge!r}: {len(self.ratings)} ratings>"


def calculate(bridge: BoxBeamBridge, form: str = "standard") -> BoxBeamCalculation:
    """Rate a bridge. With ``form="full"`` the chapters work every vehicle, not only those that govern."""
    if not isinstance(bridge, BoxBeamBridge):
        raise InputError(f"calculate takes a bridge, not {bridge!r:.60}. Write calculate(load(...)).")
    return BoxBeamCalculation(bridge, form)
