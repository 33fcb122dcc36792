"""A box beam bridge's platoon ratings: the results as data, and the chapters as pages."""

import functools
from typing import TYPE_CHECKING, Any

from adbox_calc.api.loading import calculate, load
from adbox_calc.box_beam import result_json
from adbox_calc.box_beam.calculation import FORMS, BoxBeamCalculation
from adbox_calc.companions.platoon import headways, tables
from adbox_calc.companions.platoon.box_beam import findings, rating
from adbox_calc.companions.platoon.factors import Factors
from adbox_calc.companions.platoon.reliability import Reliability, assess
from adbox_calc.companions.platoon.sheet import PlatoonSheet
from adbox_calc.errors import InputError
from adbox_calc.notation.blocks import Block, Heading, Marker, Notice, Paragraph, Table
from adbox_calc.notation.chapter import Chapter
from adbox_calc.notation.page import Page
from adbox_calc.notation.sheet import SILENT, WrittenSheet
from adbox_calc.publish import front_matter
from adbox_calc.publish.origins import FromFile
from adbox_calc.rating.loads import SERVICE_III
from adbox_calc.rating.results import least
from adbox_calc.rating.tables import factor
from adbox_calc.reading.source import Source
from adbox_calc.reading.values import checked

if TYPE_CHECKING:
    from adbox_calc.box_beam.span_ratings import SpanRatings
    from adbox_calc.box_beam.worked_check import WrittenBeam


def _read(source: Source, method: str | None, form: str) -> tuple[BoxBeamCalculation, rating.Entries]:
    """The problems of the bridge and those of its platoons are named together."""
    typed = source.toml()
    try:
        calc = calculate(load(source, method), form)
    except InputError as error:
        named = {problem.key for problem in error.problems}
        own = [problem for problem in rating.read(typed, None)[1] if problem.key not in named]
        raise InputError([*error.problems, *own], error.source) from None
    entries, problems = rating.read(typed, calc._outcome.structure)
    problems += rating.problems_on(calc._outcome, getattr(entries, "platoons", ()))
    if problems:
        raise InputError(problems, source.name)
    return calc, entries


class BoxBeamPlatoons(FromFile):
    """Made by ``rate_box_beams``. ``calc`` is the bridge's own calculation; ``ratings`` are the platoons'."""

    def __init__(self, source: Source, method: str | None = None, form: str = "standard") -> None:
        self._every = checked("form", form, FORMS) == "full"
        self.calc, self._entries = _read(source, method, form)
        self._origin = self.calc._origin
        self._outcome, self._structure = self.calc._outcome, self.calc._outcome.structure
        self._rated = [rating.rate(self._structure, platoon) for platoon in self._entries.platoons]
        self.ratings = tuple(rated.rating for rated in self._rated)
        self._verdicts = [
            tables.Verdict(p, r.rf, f"{rating.label(r.governing)}, {r.governing.where}")
            for p, r in zip(self._entries.platoons, self.ratings)
        ]

    @functools.cached_property
    def _allowed(self) -> list[list[headways.Allowed]]:
        return [rating.heaviest(self._structure, p, headways.TABULATED) for p in self._entries.platoons]

    @functools.cached_property
    def _simulated(self) -> Reliability | None:
        if not (found := findings.weakest(self._outcome, self._rated)):
            return None
        b = found.member.beam
        return assess(f"midspan ({b.label})", findings.model(SILENT, b, self._entries.platoons))

    @functools.cached_property
    def warnings(self) -> tuple[str, ...]:
        """Those of the bridge, then those of its platoons."""
        simulated = self._simulated.cautions() if self._simulated else []
        own = *tables.failures(self._verdicts), *findings.warnings(self._outcome, self._rated), *simulated
        return (*self.calc._own_warnings, *own)

    def to_json(self) -> dict[str, Any]:
        """The bridge's own result, with ``platoons`` and ``reliability`` added."""
        platoons = [
            result_json._rating(rated.rating) | tables.platoon_json(rated.platoon, rated.factors, allowed)
            for rated, allowed in zip(self._rated, self._allowed)
        ]
        return self.calc.to_json() | {
            "kind": "box-beam",
            "platoons": platoons,
            "reliability": self._simulated and self._simulated.to_json(),
            "warnings": list(self.warnings),
        }

    def _checks_table(self) -> Table:
        rows = []
        for own in self.ratings:
            for name in dict.fromkeys(map(rating.label, own.checks)):
                check = least(check for check in own.checks if rating.label(check) == name)
                rows.append((own.vehicle, name, factor(check.rf), check.where))
        return Table(("Platoon", "Check", "RF", "Where"), rows, "The least factor of each platoon check.", "llrl")

    def _summary(self) -> list[Block]:
        return [Heading("Truck platoons", 2), Paragraph(findings.EXTRAPOLATED), tables.verdicts(self._verdicts)]

    def _headline(self) -> list[Block]:
        return [*self.calc._headline(), *self._summary(), self._checks_table()]

    def _written_beam(self, found: "SpanRatings") -> "WrittenBeam":
        return self.calc._book._written_beam(found)

    @functools.cached_property
    def _factors(self) -> tuple[WrittenSheet, list[Factors]]:
        from adbox_calc.companions.platoon import pages

        sheet, found = WrittenSheet(), []
        sheet.add(front_matter.inputs_table(self._entries, "The platoons of the bridge file."))
        for platoon in self._entries.platoons:
            pages.introduce(sheet, platoon)
            found.append(rating.factors_on(sheet, self._structure, platoon))
        return sheet, found

    @property
    def cover(self) -> Page:
        """The bridge's cover, with the platoons' ratings and warnings."""
        from adbox_calc.box_beam.book import front

        project, source = self._structure.common.project, self.calc.bridge._source
        title = front_matter.title_block(front.TITLE, project, source, self.to_json())
        blocks = front.cover(title, self._outcome, self.calc._posting, self.warnings)
        blocks.insert(blocks.index(Marker("signatures")) - 1, tables.verdicts(self._verdicts))
        return Page(blocks)

    @property
    def summary(self) -> Page:
        """Each platoon's rating."""
        return Page(self._summary())

    @property
    def basis(self) -> Page:
        """The source of the factors, and how far they apply."""
        from adbox_calc.companions.platoon.box_beam import chapters

        return Page(chapters.basis(self._outcome))

    @property
    def factors(self) -> Chapter:
        """Each platoon and its load factors."""
        return Chapter(self._factors[0].blocks, self._factors[0].terms)

    @functools.cached_property
    def working(self) -> Chapter:
        """Every check of the lowest platoon; of the others, Service III and the check that governs."""
        from adbox_calc.companions.platoon.box_beam import chapters

        sheet, lowest = PlatoonSheet(), min(self._rated, key=lambda rated: rated.rating.rf)
        sheet.add(self._checks_table())
        for rated, factors in zip(self._rated, self._factors[1]):
            checks = chapters.worst_checks(rated)
            if not (self._every or rated is lowest):
                governs = rated.rating.governing.effect
                checks = [c for c in checks if c.limit_state == SERVICE_III or c.effect == governs]
            chapters.work(sheet, self._written_beam, rated, factors, checks)
        return Chapter(sheet.blocks, sheet.terms)

    @functools.cached_property
    def heaviest(self) -> Page:
        """The heaviest allowed truck against headway."""
        from adbox_calc.companions.platoon import pages

        sheet = WrittenSheet()
        for platoon, tabulated in zip(self._entries.platoons, self._allowed):
            pages.heaviest(sheet, platoon, rating.heaviest(self._structure, platoon, headways.CHARTED), tabulated)
        return Page(sheet.blocks)

    @functools.cached_property
    def reliability(self) -> Chapter:
        """The reliability index and the cracking probability of the weakest beam."""
        from adbox_calc.companions.platoon import pages

        sheet = WrittenSheet()
        if self._simulated and (found := findings.weakest(self._outcome, self._rated)):
            model = findings.model(sheet, self._written_beam(found).basis, self._entries.platoons)
            pages.simulation(sheet, model, self._simulated)
        else:
            sheet.note("Not simulated. The model is of an intact beam whose strands are all at work at midspan.")
        return Chapter(sheet.blocks, sheet.terms)

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        return self._own(Page([*self._headline(), Notice("Warnings", self.warnings)]))._repr_mimebundle_()

    def __repr__(self) -> str:
        return f"<Platoon ratings of {self.calc.bridge!r}>"
