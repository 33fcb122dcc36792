"""A girder's rating: its results as data, and its chapters as pages."""

import collections
import functools
from typing import Any

from adbox_calc.agencies.vehicles import DESIGN_LOAD
from adbox_calc.companions.choosing import with_effect
from adbox_calc.companions.platoon import headways, tables
from adbox_calc.companions.platoon.girder import inputs, results, rules, run, statements, statics, vibration
from adbox_calc.companions.platoon.girder.checks import PERMIT
from adbox_calc.companions.platoon.girder.fatigue import TRUCK
from adbox_calc.companions.platoon.girder.heaviest import heaviest
from adbox_calc.companions.platoon.girder.keys import GirderFile
from adbox_calc.companions.platoon.girder.warnings import warnings_of
from adbox_calc.companions.platoon.reliability import Reliability, assess
from adbox_calc.companions.platoon.resonance import Resonance, resonance_warnings
from adbox_calc.companions.platoon.sheet import PlatoonSheet
from adbox_calc.errors import InputError
from adbox_calc.notation.abridging import ABRIDGE
from adbox_calc.notation.blocks import Block, Marker, Paragraph, Table, Text
from adbox_calc.notation.chapter import Chapter
from adbox_calc.notation.page import Page
from adbox_calc.notation.sheet import SILENT, WrittenSheet, agree
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, INCH, KSI
from adbox_calc.publish import front_matter
from adbox_calc.rating.bridge import Bridge
from adbox_calc.rating.calculation import Calculation, Ratings
from adbox_calc.rating.loads import STRENGTH_I, STRENGTH_II
from adbox_calc.rating.results import SHEAR, CheckResult
from adbox_calc.rating.tables import factor


def _chapter_of(check: CheckResult) -> str:
    if check.limit_state not in (STRENGTH_I, STRENGTH_II):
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
        if self._outcome.on and (problems := list(statics.problems(self._file, self._outcome.on))):
            raise InputError(problems, bridge._source.name)
        self.ratings = Ratings(results.ratings(self._outcome), self._origin, [Paragraph(tables.STANDING)])

    @functools.cached_property
    def _verdicts(self) -> list[tables.Verdict]:
        permits = [rating for rating in self.ratings if rating.level == PERMIT]
        return [tables.Verdict(p, r.rf, results.governed_by(r)) for p, r in zip(self._file.platoons, permits)]

    @functools.cached_property
    def _simulated(self) -> Reliability | None:
        if not (check := run.simulated_section(self._outcome)):
            return None
        place, sampling = check.place, self._file.reliability
        where = f"{plain(place.x or 0, FOOT, 4)} from the first bearing" if self._file.loads else place.name
        return assess(where, run.model(SILENT, self._outcome, check), sampling.samples, sampling.seed)

    @functools.cached_property
    def _resonance(self) -> list[Resonance]:
        return vibration.screen(SILENT, self._outcome)

    @property
    def _from_axles(self) -> bool:
        return all(section.live is None for section in self._file.sections)

    @functools.cached_property
    def _allowed(self) -> dict[str, list[headways.Allowed]]:
        platoons = [load for load in self._outcome.by.loads if load.platoon and self._from_axles]
        return {load.name: heaviest(self._outcome, load, headways.TABULATED) for load in platoons}

    @functools.cached_property
    def warnings(self) -> tuple[str, ...]:  # type: ignore[override]
        """Sentences, the gravest first."""
        failures = *tables.failures(self._verdicts), *results.permit_warnings(self.ratings)
        simulated = self._simulated.warnings() if self._simulated else []
        found = *failures, *warnings_of(self._file, self._outcome), *simulated, *resonance_warnings(self._resonance)
        return (*dict.fromkeys(found), *self.bridge._source.notes)

    def to_json(self) -> dict[str, Any]:
        found, loads = super().to_json(), {load.name: load for load in self._outcome.by.loads}
        for rating in found["ratings"]:
            if (load := loads[rating["vehicle"]]).platoon:
                rating |= tables.platoon_json(load.platoon, load.factors, self._allowed.get(load.name))
        return found

    def _more_json(self) -> dict[str, Any]:
        return {
            "fatigue": [row._asdict() for row in self._outcome.fatigue],
            "reliability": self._simulated and self._simulated.to_json(),
            "resonance": [row._asdict() for row in self._resonance],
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
        return [results.checks_table(self.ratings), *results.fatigue_table(self._outcome.fatigue)]

    def _outcomes(self) -> list[Block]:
        return [tables.verdicts(self._verdicts), *results.permits_table(self.ratings)]

    def _summary(self) -> list[Block]:
        simulated = [tables.reliability(self._simulated)] if self._simulated else []
        return [Paragraph(tables.STANDING), *self._outcomes(), *self._results(), *simulated]

    def _notebook(self) -> dict[str, Any]:
        """Without the chapters that this girder has nothing in. Each is a heading and the cell after it."""
        notebook, file = super()._notebook(), self._file
        has = {"prestress": file.prestressed, "fatigue": file.fatigue, "resonance": self._resonance}
        empty = [f"calc.{name}" for name, content in has.items() if not content]
        cells = [n for n, cell in enumerate(notebook["cells"]) if cell["source"] in empty]
        kept = [cell for n, cell in enumerate(notebook["cells"]) if n not in cells and n + 1 not in cells]
        return notebook | {"cells": kept}

    @functools.cached_property
    def _written(self) -> tuple[dict[str, WrittenSheet], run.Outcome]:
        sheets: dict[str, WrittenSheet] = collections.defaultdict(PlatoonSheet)
        outcome = run.run(self._file, sheets.__getitem__, self._outcome.checks)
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
        spans = ", ".join(plain(span, FOOT) for span in file.layout.lengths)
        effects = "given, with the live load from the axles" if self._from_axles else "given"
        facts: list[tuple[str, Text]] = [
            (
                "Spans" if len(file.layout.lengths) > 1 else "Span",
                f"{spans}, {'continuous' if file.layout.continuous else 'simple'}",
            ),
            ("Spacing", plain(file.layout.spacing, FOOT)),
            ("Girder", girder),
            ("Load effects", "from this analysis" if file.loads else effects),
            ("HL-93 inventory RF", factor(self.rating(DESIGN_LOAD, "inventory").rf)),
            ("HL-93 operating RF", factor(self.rating(DESIGN_LOAD, "operating").rf)),
        ]
        body: list[Block] = [front_matter.facts(facts), *self._outcomes(), Paragraph(tables.STANDING)]
        return Page([*front_matter.cover(self._title_block(), body, self.warnings), ABRIDGE])

    @property
    def summary(self) -> Page:
        """Every rating factor, with those of the lowest platoon along the girder, and the fatigue results."""
        from adbox_calc.companions.platoon.girder import figures

        lowest = min(self._verdicts, key=lambda verdict: verdict.rf).platoon
        curves = [curve for curve in self._outcome.curves.values() if curve[0].vehicle == lowest.name]
        chart = [figures.along(curves, self._outcome.beam)] if curves else []
        return Page([*self._results(), *chart, Marker("contents")])

    @property
    def basis(self) -> Page:
        """The source, the assumptions, and what is not covered."""
        return Page(statements.basis(self._file))

    @property
    def inputs(self) -> Page:
        """The inputs of the girder, with the defaults marked."""
        parts = ["distribution", "section", "prestress", "fatigue", *(["effects"] if self._file.loads else [])]
        return Page(inputs.inputs(self._file, [self._written[0][part].blocks for part in parts]))

    platoons = _part("platoons", "Each platoon, and the load factors.")
    section = _part("section", "Materials and section properties.")
    distribution = _part("distribution", "Live load distribution factors.")
    effects = _part("effects", "The dead loads; or, where the file names sections, the effects at each.")
    prestress = _part("prestress", "Losses and gains of prestress.", "A steel girder has no prestress.")
    flexure = _part("flexure", "Strength I in flexure.")
    shear = _part("shear", "Strength I in shear.", "The file names no section for shear.")
    service = _part("service", "Service III and I for a prestressed girder; Service II for a steel one.")

    @property
    def fatigue(self) -> Chapter:
        """Fatigue of a steel detail and of the studs."""
        from adbox_calc.companions.platoon.girder import figures

        sheet, given = self._written[0]["fatigue"], self._file.fatigue
        if not given:
            why = "The file names no detail." if self._file.steel else "The report does not treat strand fatigue."
            return Chapter([Paragraph(f"Not checked. {why}")])
        vehicles = [TRUCK, *(platoon.train() for platoon in self._file.platoons)]
        chart = [figures.records(vehicles, self._outcome.beam, given.at)] if given.at and not given.loads else []
        return Chapter([*chart, *sheet.blocks], sheet.terms)

    @functools.cached_property
    def heaviest(self) -> Page:
        """The heaviest allowed truck against headway."""
        from adbox_calc.companions.platoon import pages

        if not self._allowed:
            return Page([Paragraph("Not found: the live load effects are given, and hold for one headway only.")])
        sheet = WrittenSheet()
        if not self._file.loads:
            sheet.note(
                "The greatest moment moves along the span as the headway changes. So each check of moment is reduced "
                "here by the ratio of the moment at the file's sections to the greatest in the span."
            )
        for load in self._outcome.by.loads:
            if load.platoon:
                pages.heaviest(sheet, load.platoon, self._allowed[load.name], self._allowed[load.name])
        return Page(sheet.blocks)

    @functools.cached_property
    def reliability(self) -> Chapter:
        """The reliability index and the cracking probability."""
        from adbox_calc.companions.platoon import pages

        sheet, outcome = WrittenSheet(), self._written[1]
        if not (self._simulated and (check := run.simulated_section(outcome))):
            why = "The model needs the girder's own analysis, or a section of a simple span whose location is given."
            return Chapter([Paragraph(f"Not simulated. {why}")])
        pages.simulation(sheet, run.model(sheet, outcome, check), self._simulated)
        return Chapter(sheet.blocks, sheet.terms)

    @functools.cached_property
    def resonance(self) -> Chapter:
        """The speed that each platoon should avoid."""
        sheet = WrittenSheet()
        if not vibration.screen(sheet, self._written[1]):
            sheet.note("Not screened: the effects that are given do not tell what each span weighs.")
        return Chapter(sheet.blocks, sheet.terms)

    @property
    def errata(self) -> Page:
        """Where this calculation departs from the report."""
        return Page([statements.errata()])
