"""A box beam bridge's platoon ratings: the results as data, and the chapters as pages."""

import functools
from typing import TYPE_CHECKING, Any

from adbox_calc.api.loading import load
from adbox_calc.box_beam.bridge import BoxBeamBridge
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.companions.choosing import with_effect
from adbox_calc.companions.platoon import headways, tables
from adbox_calc.companions.platoon.box_beam import rating, weakest_beam
from adbox_calc.companions.platoon.box_beam.warnings import EXTRAPOLATED, warnings_of
from adbox_calc.companions.platoon.factors import Factors
from adbox_calc.companions.platoon.reliability import Reliability, assess
from adbox_calc.companions.platoon.sheet import PlatoonSheet
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.abridging import ABRIDGE
from adbox_calc.notation.blocks import Block, Heading, Marker, Notice, Paragraph, Table
from adbox_calc.notation.chapter import Chapter
from adbox_calc.notation.page import Page
from adbox_calc.notation.sheet import SILENT, WrittenSheet
from adbox_calc.rating.calculation import Calculation, Ratings
from adbox_calc.rating.loads import SERVICE_III
from adbox_calc.rating.posting import permits_barred
from adbox_calc.rating.results import CheckResult, Rating
from adbox_calc.rating.tables import factor
from adbox_calc.reading.source import Source

if TYPE_CHECKING:
    from adbox_calc.box_beam.span_ratings import SpanRatings
    from adbox_calc.box_beam.worked_check import WrittenBeam


def load_with_platoons(source: Source, method: str | None) -> BoxBeamBridge:
    """The bridge of a file. If it cannot be read, the problems of its platoons are named with its own."""
    typed = source.toml()
    try:
        bridge = load(source, method)
    except InputError as error:
        raise _with_platoon_problems(error, typed) from None
    if not isinstance(bridge, BoxBeamBridge):
        raise InputError([Problem("kind", f'is "{bridge.kind}". Allowed here: "box-beam".')], source.name)
    return bridge


def _with_platoon_problems(error: InputError, typed: dict[str, Any]) -> InputError:
    named = {problem.key for problem in error.problems}
    _, own = rating.read(typed, None)
    return InputError([*error.problems, *(problem for problem in own if problem.key not in named)], error.source)


class BoxBeamPlatoons(Calculation):
    """The platoons of a box beam bridge, made by ``rate_box_beams``.

    Attributes:
        calc: The bridge's own calculation.
        ratings: Those of the platoons alone.
    """

    _TITLE, _FORMS = BoxBeamCalculation._TITLE, BoxBeamCalculation._FORMS
    _NOTEBOOK = "platoon-box-beam.ipynb"

    def __init__(self, bridge: BoxBeamBridge, form: str = "standard") -> None:
        super().__init__(bridge, form)
        typed = bridge._source.toml()
        try:
            self.calc = BoxBeamCalculation(bridge, form)
        except InputError as error:
            raise _with_platoon_problems(error, typed) from None
        self._outcome, self._structure = self.calc._outcome, self.calc._outcome.structure
        self._entries, problems = rating.read(typed, self._structure)
        problems += rating.problems_on(self._outcome, getattr(self._entries, "platoons", ()))
        if problems:
            raise InputError(problems, bridge._source.name)
        self._rated = [rating.rate_platoon(self._outcome, platoon) for platoon in self._entries.platoons]
        self.ratings = Ratings([rated.rating for rated in self._rated], self._origin, [Paragraph(EXTRAPOLATED)])
        self._verdicts = [
            tables.Verdict(p, r.rf, f"{r.governing.name}, {r.governing.where}", r.holds)
            for p, r in zip(self._entries.platoons, self.ratings)
        ]

    @functools.cached_property
    def _allowed(self) -> list[list[headways.Allowed]]:
        return [rating.heaviest(self._structure, p, headways.TABULATED) for p in self._entries.platoons]

    @functools.cached_property
    def _simulated(self) -> Reliability | None:
        if not (found := weakest_beam.weakest(self._outcome, self._rated)):
            return None
        beam = found.member.beam
        return assess(f"midspan ({beam.label})", weakest_beam.model(SILENT, beam, self._entries.platoons))

    @functools.cached_property
    def warnings(self) -> tuple[str, ...]:  # type: ignore[override]
        """Those of the bridge, then those of its platoons."""
        simulated = self._simulated.warnings() if self._simulated else []
        own = *tables.failures(self._verdicts), *warnings_of(self._outcome, self._rated), *simulated
        return (*self.calc._own_warnings, *own)

    def to_json(self) -> dict[str, Any]:
        """The bridge's own result, with ``platoons`` and ``reliability`` added."""
        platoons = [
            rated.rating.to_json() | tables.platoon_json(rated.platoon, rated.factors, allowed)
            for rated, allowed in zip(self._rated, self._allowed)
        ]
        return self.calc.to_json() | {
            "platoons": platoons,
            "reliability": self._simulated and self._simulated.to_json(),
            "warnings": list(self.warnings),
        }

    def _checks_table(self) -> Table:
        rows = [(r.vehicle, check.name, factor(check.rf), check.where) for r in self.ratings for check in r.by_effect]
        return Table(("Platoon", "Check", "RF", "Where"), rows, "The least factor of each platoon check.", "llrl")

    def _summary(self) -> list[Block]:
        return [*self.calc._summary(), *self.summary.blocks, self._checks_table()]

    def _notebook(self) -> dict[str, Any]:
        """The bridge's own book, with the platoons' cover, summary and chapters in it."""
        from adbox_calc.publish import notebooks

        if self._form == "owner":  # platoons are no part of it
            return self.calc._notebook()
        book, own = (notebooks.bundled(calc._NOTEBOOK) for calc in (self.calc, self))
        shown, added = [cell["source"] for cell in book["cells"]], {cell["source"]: cell for cell in own["cells"]}
        last = next(n for n, words in enumerate(shown) if words.startswith("# Symbols"))
        book["cells"][last:last] = [
            cell for cell in own["cells"] if "platoon-chapter" in cell["metadata"].get("tags", [])
        ]
        book["cells"].insert(shown.index("calc.summary") + 1, added["platoons.summary"])
        book["cells"][shown.index("calc.cover")] = added["platoons.cover"]
        only = "summary" if self._form == "summary" else ""
        return notebooks.filled(book, {"calc": self.calc, "platoons": self}, only)

    def _written_beam(self, found: "SpanRatings") -> "WrittenBeam":
        return self.calc._book._written_beam(found)

    @functools.cached_property
    def _factors(self) -> tuple[WrittenSheet, dict[str, Factors]]:
        from adbox_calc.companions.platoon import pages

        sheet, found = WrittenSheet(), {}
        for platoon in self._entries.platoons:
            pages.introduce(sheet, platoon)
            found[platoon.name] = rating.factors_on(sheet, self._structure, platoon)
        return sheet, found

    @property
    def cover(self) -> Page:
        """The bridge's cover, with the platoons' ratings and warnings."""
        from adbox_calc.box_beam.book import front

        blocks = front.cover(self._title_block(), self._outcome, self.warnings, self.calc._priced)
        blocks.insert(blocks.index(Marker("signatures")) - 1, tables.verdicts(self._verdicts))
        return Page(blocks if self._form == "full" else [*blocks, ABRIDGE])

    @property
    def summary(self) -> Page:
        """Each platoon's rating."""
        return Page([Heading("Truck platoons", 2), Paragraph(EXTRAPOLATED), tables.verdicts(self._verdicts)])

    @property
    def basis(self) -> Page:
        """The source of the factors, and how far they apply."""
        from adbox_calc.companions.platoon.box_beam import chapters

        return Page(chapters.basis(self._outcome))

    @property
    def factors(self) -> Chapter:
        """Each platoon and its load factors."""
        sheet, _ = self._factors
        return Chapter(sheet.blocks, sheet.terms)

    def _work(self, sheet: WrittenSheet, own: Rating, checks: list[CheckResult]) -> None:
        from adbox_calc.companions.platoon.box_beam import chapters

        _, factors = self._factors
        sheet.heading(own.vehicle, 2)
        chapters.work(sheet, self._written_beam, factors[own.vehicle], checks)

    def work(self, vehicle: str, level: str | None = None, effect: str | None = None) -> Chapter:
        own, sheet = self.rating(vehicle, level), PlatoonSheet()
        self._work(sheet, own, with_effect(own.by_effect, effect))
        return Chapter(sheet.blocks, sheet.terms)

    @functools.cached_property
    def working(self) -> Chapter:
        """Every check of the lowest platoon; of the others, Service III and the check that governs."""
        sheet, lowest = PlatoonSheet(), min(self.ratings, key=lambda own: own.rf)
        sheet.add(self._checks_table())
        for own in self.ratings:
            checks = own.by_effect
            if self._form != "full" and own is not lowest:
                checks = [c for c in checks if c.limit_state == SERVICE_III or c.effect == own.governing.effect]
            self._work(sheet, own, checks)
        return Chapter(sheet.blocks, sheet.terms)

    @functools.cached_property
    def heaviest(self) -> Page:
        """The heaviest allowed truck against headway."""
        from adbox_calc.companions.platoon import pages

        sheet = WrittenSheet()
        if why := permits_barred(self._outcome.ratings):
            sheet.add(Notice("These weights are void", [why]))
        for platoon, tabulated in zip(self._entries.platoons, self._allowed):
            pages.heaviest(sheet, platoon, rating.heaviest(self._structure, platoon, headways.CHARTED), tabulated)
        return Page(sheet.blocks)

    @functools.cached_property
    def reliability(self) -> Chapter:
        """The reliability index and the cracking probability of the weakest beam."""
        from adbox_calc.companions.platoon import pages

        sheet = WrittenSheet()
        if self._simulated and (found := weakest_beam.weakest(self._outcome, self._rated)):
            model = weakest_beam.model(sheet, self._written_beam(found).beam, self._entries.platoons)
            pages.simulation(sheet, model, self._simulated)
        else:
            sheet.note("Not simulated. The model is of an intact beam whose strands are all at work at midspan.")
        return Chapter(sheet.blocks, sheet.terms)

    def __repr__(self) -> str:
        return f"<Platoon ratings of {self.calc.bridge!r}>"
