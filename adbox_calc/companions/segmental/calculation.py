"""A rated girder, whose parts show themselves in a notebook."""

import os
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from typing import Any

from adbox_calc.companions.segmental import cautions, girder, rating, summaries
from adbox_calc.companions.segmental.effects import PlaceName
from adbox_calc.errors import InputError
from adbox_calc.notation.blocks import Marker, Notice
from adbox_calc.notation.chapter import Chapter
from adbox_calc.notation.page import Page
from adbox_calc.notation.sheet import WrittenSheet
from adbox_calc.publish.origins import FromFile, origin_of
from adbox_calc.reading.source import Source, open_source
from adbox_calc.reading.values import Choice, checked

FORMS = Choice("standard", "full")
_BUNDLED = {path.stem: path for path in sorted(Path(__file__).parent.glob("*-example*.toml"))}


def _book() -> ModuleType:
    """The book draws, and a rating alone should not wait for that to load."""
    from adbox_calc.companions.segmental import book

    return book


def _chapter(write: Callable[..., None], *arguments: object) -> Chapter:
    sheet = WrittenSheet()
    write(sheet, *arguments)
    return Chapter(sheet.blocks, sheet.terms)


def _check(name: str) -> property:
    return property(
        lambda self: _chapter(_book().write_checks, self._outcome, name, self._every), doc=f"The check of {name}."
    )


class Calculation(FromFile):
    """Made by ``calculate``. Each attribute is a part of the book."""

    def __init__(self, source: Source, form: str) -> None:
        self._every = checked("form", form, FORMS) == "full"
        self._outcome = rating.rate(girder.load(source))
        self.warnings = tuple(cautions.warnings(self._outcome))
        self._origin = origin_of(source)

    def to_json(self) -> dict[str, Any]:
        """What ``adbox rate --json`` prints."""
        return summaries.result(self._outcome, self.warnings)

    @property
    def cover(self) -> Page:
        from adbox_calc.publish.front_matter import title_block

        loaded = self._outcome.girder
        title = title_block(summaries.TITLE, loaded.file.project, loaded.source, self.to_json())
        return Page(_book().cover(title, self._outcome, self.warnings))

    @property
    def contents(self) -> Page:
        return Page([Marker("contents")])

    @property
    def summary(self) -> Page:
        from adbox_calc.companions.segmental import figures

        found = self._outcome
        blocks = [summaries.effects_table(found), figures.by_check(found), *summaries.comparisons_table(found)]
        return Page([*blocks, summaries.places_table(found), figures.by_place(found), *summaries.gaps_table(found)])

    @property
    def basis(self) -> Chapter:
        return _chapter(_book().basis, self._outcome)

    @property
    def inputs(self) -> Page:
        return Page(_book().inputs(self._outcome, self._every))

    longitudinal_stress = _check("longitudinal stress")
    slab_stress = _check("slab stress")
    principal_tension = _check("principal tension")
    longitudinal_flexure = _check("longitudinal flexure")
    slab_flexure = _check("slab flexure")
    web_shear = _check("web shear")

    @property
    def loads(self) -> Chapter:
        """The reduction for Type 3-3, and the ratings in tons."""
        return _chapter(_book().write_loads, self._outcome)

    @property
    def symbols(self) -> Page:
        return Page([Marker("symbols")])

    def work(self, section: str, vehicle: str, level: str | None = None) -> Chapter:
        """Every check of one vehicle at one section. A permit may take its crossing: "T160 alone"."""
        ratings = self._outcome.ratings
        section = checked("section", section, PlaceName(self._outcome.girder.effects))
        names = dict.fromkeys(name for r in ratings for name in (r.traffic.vehicle, r.traffic.name))
        vehicle = checked("vehicle", vehicle, Choice(*names))
        loads = [r for r in ratings if vehicle in (r.traffic.vehicle, r.traffic.name)]
        level = level and checked("level", level, Choice(*dict.fromkeys(r.traffic.level for r in loads)))
        checks = [
            c for r in loads if level in (None, r.traffic.level) for c in r.checks if c.case.place.name == section
        ]
        if not checks:
            raise InputError(f"{vehicle} is not rated at {section}{f' at {level} level' if level else ''}.")
        sheet = WrittenSheet()
        for check in checks:
            _book().write_check(sheet, check)
        return Chapter(sheet.blocks, sheet.terms)

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        listed = [Notice("Warnings", self.warnings)] if self.warnings else []
        return self._own(Page([*summaries.headline(self._outcome), *listed]))._repr_mimebundle_()


def calculate(file: str | os.PathLike[str] | Source, form: str = "standard") -> Calculation:
    """Rate a segmental girder's file, or a bundled name. The "full" form works each check for every load."""
    return Calculation(open_source(file, _BUNDLED), form)
