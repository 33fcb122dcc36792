"""A girder's rating: its results as data, and its chapters as pages."""

import collections
import functools
from typing import Any

from adbox_calc.agencies.vehicles import DESIGN_LOAD
from adbox_calc.companions.choosing import with_effect
from adbox_calc.companions.platoon import headways, tables
from adbox_calc.companions.platoon.girder import results, rules, run, statements, statics
from adbox_calc.companions.platoon.girder.checks import PERMIT
from adbox_calc.companions.platoon.girder.fatigue import TRUCK
from adbox_calc.companions.platoon.girder.keys import GirderFile
from adbox_calc.companions.platoon.reliability import Reliability, assess
from adbox_calc.companions.platoon.sheet import PlatoonSheet
from adbox_calc.errors import InputError
from adbox_calc.notation.blocks import Block, Marker, Paragraph, Table, Text
from adbox_calc.notation.chapter import Chapter
from adbox_calc.notation.page import Page
from adbox_calc.notation.sheet import WrittenSheet, agree, silent
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, INCH, KSI
from adbox_calc.publish import front_matter
from adbox_calc.rating.bridge import Bridge
from adbox_calc.rating.calculation import Calculation, Ratings
from adbox_calc.rating.loads import STRENGTH_I
from adbox_calc.rating.results import SHEAR, CheckResult
from adbox_calc.rating.tables import factor


def _chapter_of(check: CheckResult) -> str:
    if check.limit_state != STRENGTH_I:
        return "service"
    return "shear" if check.effect == SHEAR else "flexure"


def _part(name: str, doc: str, otherwise: str = "") -> Any:
    def chapter(self: "GirderCalculation") -> Chapter:
        sheet = self._written[0][name]
        return Chapter(sheet.blocks or [Paragraph(otherwise)], sheet.terms)

    return property(chapter, doc=doc)


class GirderBridge(Bridge):
    """An I-girder and its platoons."""

    kind = "platoon"
    _FILE = GirderFile

    def _read(self) -> None:
        self._file = rules.read(self._source)
        self._project = self._file.project

    def _calculation(self) -> type[Calculation]:
        return GirderCalculation


class GirderCalculation(Calculation):
    """The rating of an I-girder for HL-93 and for its platoons."""

    _TITLE = "Load rating of a girder for truck platoons"
    _NOTEBOOK = "platoon.ipynb"

    def __init__(self, bridge: GirderBridge, form: str = "standard") -> None:
        super().__init__(bridge, form)
        self._file = bridge._file
        try:
            self._outcome = run.run(self._file)
        except InputError as error:
            raise InputError(error.problems, bridge._source.name) from None
        if problems := list(statics.problems(self._file, self._outcome.on)):
            raise InputError(problems, bridge._source.name)
        self.ratings = Ratings(results.ratings(self._outcome), self._origin, [Paragraph(tables.STANDING)])

    @functools.cached_property
    def _verdicts(self) -> list[tables.Verdict]:
        permits = [rating for rating in self.ratings if rating.level == PERMIT]
        return [tables.Verdict(p, r.rf, r.governing.label) for p, r in zip(self._file.platoons, permits)]

    @functools.cached_property
    def _simulated(self) -> Reliability | None:
        model, sampling = run.model(silent, self._file, self._outcome), self._file.reliability
        return model and assess(self._outcome.sampled[0].name, model, sampling.samples, sampling.seed)

    @functools.cached_property
    def _allowed(self) -> dict[str, list[headways.Allowed]]:
        file = self._file
        platoons = file.platoons if run.from_axles_only(file) else ()
        return {p.name: [run.heaviest(file, p, headway) for headway in headways.TABULATED] for p in platoons}

    @functools.cached_property
    def warnings(self) -> tuple[str, ...]:  # type: ignore[override]
        """Sentences, the gravest first."""
        simulated = self._simulated.warnings() if self._simulated else []
        found = *tables.failures(self._verdicts), *run.warnings(self._file, self._outcome), *simulated
        return (*dict.fromkeys(found), *self.bridge._source.notes)

    def to_json(self) -> dict[str, Any]:
        found, platoons = super().to_json(), {rated.platoon.name: rated for rated in self._outcome.on.platoons}
        for rating in found["ratings"]:
            if rated := platoons.get(rating["vehicle"]):
                rating |= tables.platoon_json(rated.platoon, rated.factors, self._allowed.get(rated.platoon.name))
        return found

    def _more_json(self) -> dict[str, Any]:
        return {
            "fatigue": [row._asdict() for row in self._outcome.fatigue],
            "reliability": self._simulated and self._simulated.to_json(),
        }

    def work(self, vehicle: str, level: str | None = None, effect: str | None = None) -> Chapter:
        """One rating's factors, then the chapters that work them, where every load stands side by side."""
        rating = self.rating(vehicle, level)
        checks = with_effect(rating.checks, effect)
        sheet = WrittenSheet()
        sheet.heading(rating.label, 2)
        sheet.add(Table(("Check", "RF"), [(check.label, factor(check.rf)) for check in checks]))
        for name in dict.fromkeys(map(_chapter_of, checks)):
            sheet.include(self._written[0][name])
        return Chapter(sheet.blocks, sheet.terms)

    def _results(self) -> list[Block]:
        simulated = [tables.reliability(self._simulated)] if self._simulated else []
        return [results.checks_table(self.ratings), *results.fatigue_table(self._outcome.fatigue), *simulated]

    def _summary(self) -> list[Block]:
        return [Paragraph(tables.STANDING), tables.verdicts(self._verdicts), *self._results()]

    @functools.cached_property
    def _written(self) -> tuple[dict[str, WrittenSheet], run.Outcome]:
        sheets: dict[str, WrittenSheet] = collections.defaultdict(PlatoonSheet)
        outcome = run.run(self._file, sheets.__getitem__)
        for shown, found in zip(outcome.checks, self._outcome.checks, strict=True):
            agree(f"{found.vehicle}, {found.label}", shown.rf, found.rf)
        return sheets, outcome

    @property
    def cover(self) -> Page:
        """The cover, which also gives the PDF its title block and its attached input."""
        file = self._file
        if given := file.prestressed:
            girder = f"prestressed, {plain(given.height, INCH)} deep, {given.design}"
        else:
            girder = f"steel, {plain(file.steel.yield_strength if file.steel else 0, KSI)}"
        facts: list[tuple[str, Text]] = [
            ("Span", f"{plain(file.layout.span, FOOT)}, {'continuous' if file.layout.continuous else 'simple'}"),
            ("Spacing", plain(file.layout.spacing, FOOT)),
            ("Girder", girder),
            ("Live load effects", "from the axles" if run.from_axles_only(file) else "given"),
            ("HL-93 inventory RF", factor(self.rating(DESIGN_LOAD, "inventory").rf)),
            ("HL-93 operating RF", factor(self.rating(DESIGN_LOAD, "operating").rf)),
        ]
        body: list[Block] = [front_matter.facts(facts), tables.verdicts(self._verdicts), Paragraph(tables.STANDING)]
        return Page(front_matter.cover(self._title_block(), body, self.warnings))

    @property
    def summary(self) -> Page:
        """Every rating factor, the fatigue results and the reliability."""
        from adbox_calc.companions.platoon.girder import figures

        table, *rest = self._results()
        return Page([table, figures.factors(self._outcome.checks), *rest, Marker("pagebreak"), Marker("contents")])

    @property
    def basis(self) -> Page:
        """The source, the assumptions, and what is not covered."""
        return Page(statements.basis(self._file))

    @property
    def inputs(self) -> Page:
        """Every input, with the defaults marked."""
        return Page([front_matter.inputs_table(self._file, "Every input.", ("project.notes", "kind"))])

    platoons = _part("platoons", "Each platoon, and the load factors.")
    section = _part("section", "Materials and section properties.")
    distribution = _part("distribution", "Live load distribution factors.")
    effects = _part("effects", "The live load at each section.")
    prestress = _part("prestress", "Losses and gains of prestress.", "A steel girder has no prestress.")
    flexure = _part("flexure", "Strength I in flexure.")
    shear = _part("shear", "Strength I in shear.", "The file names no section for shear.")
    service = _part("service", "Service III and I for a prestressed girder; Service II for a steel one.")

    @property
    def fatigue(self) -> Chapter:
        """Fatigue of a steel detail and of the studs."""
        from adbox_calc.companions.platoon.girder import figures

        sheet, given, on = self._written[0]["fatigue"], self._file.fatigue, self._outcome.on
        if not given:
            why = "The file names no detail." if self._file.steel else "The report does not treat strand fatigue."
            return Chapter([Paragraph(f"Not checked. {why}")])
        vehicles = [TRUCK, *(rated.vehicle for rated in on.platoons)]
        chart = [figures.records(vehicles, on.L, given.at)] if given.at and not given.loads else []
        return Chapter([*chart, *sheet.blocks], sheet.terms)

    @functools.cached_property
    def heaviest(self) -> Page:
        """The heaviest allowed truck against headway."""
        from adbox_calc.companions.platoon import pages

        if not self._allowed:
            return Page([Paragraph("Not found: the live load effects are given, and hold for one headway only.")])
        sheet = WrittenSheet()
        sheet.note(
            "The greatest moment moves along the span as the headway changes. "
            "So each check of moment is reduced here by "
            "the ratio of the moment at the file's sections to the greatest in the span."
        )
        for platoon in self._file.platoons:
            charted = [run.heaviest(self._file, platoon, headway) for headway in headways.CHARTED]
            pages.heaviest(sheet, platoon, charted, self._allowed[platoon.name])
        return Page(sheet.blocks)

    @functools.cached_property
    def reliability(self) -> Chapter:
        """The reliability index and the cracking probability."""
        from adbox_calc.companions.platoon import pages

        sheets, outcome = self._written
        sheet = sheets["resistance"]
        if not (self._simulated and (model := run.model(lambda _: sheet, self._file, outcome))):
            why = "The model needs the static effects of a simple span, at a section whose place is given."
            return Chapter([Paragraph(f"Not simulated. {why}")])
        pages.simulation(sheet, model, self._simulated)
        return Chapter(sheet.blocks, sheet.terms)

    @property
    def errata(self) -> Page:
        """Where this calculation departs from the report."""
        return Page([statements.errata()])
