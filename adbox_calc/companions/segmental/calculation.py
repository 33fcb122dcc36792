"""A rated girder, whose parts show themselves in a notebook."""

import os
from collections.abc import Iterable
from pathlib import Path
from types import ModuleType
from typing import Any

from adbox_calc.companions.choosing import with_effect
from adbox_calc.companions.segmental import basis, girder, rating, summaries
from adbox_calc.companions.segmental.effects import PlaceName
from adbox_calc.companions.segmental.keys import LEVELS, File
from adbox_calc.companions.segmental.warnings import warnings_of
from adbox_calc.errors import InputError
from adbox_calc.notation.abridging import ABRIDGE
from adbox_calc.notation.blocks import Block, Notice
from adbox_calc.notation.chapter import Chapter, written
from adbox_calc.notation.page import Page
from adbox_calc.rating.bridge import Bridge
from adbox_calc.rating.calculation import Calculation, Ratings
from adbox_calc.rating.results import Rating
from adbox_calc.reading.source import Source, open_source
from adbox_calc.reading.values import Choice, checked

_BUNDLED = {path.stem: path for path in sorted(Path(__file__).parent.glob("*-example*.toml"))}


def _book() -> ModuleType:
    """The book draws, and a rating alone should not wait for that to load."""
    from adbox_calc.companions.segmental import book

    return book


def _check(name: str) -> property:
    def chapter(self: "SegmentalCalculation") -> Chapter:
        return written(lambda sheet: _book().write_checks(sheet, self._outcome, name, self._every))

    return property(chapter, doc=f"The check of {name}.")


def _worked(checks: Iterable[rating.RatedCase]) -> Chapter:
    return written(lambda sheet: [_book().write_check(sheet, check) for check in checks])


class SegmentalBridge(Bridge):
    """A segmental box girder, with its force effects."""

    kind = "segmental"
    _FILE = File

    def _read(self) -> None:
        self._girder = girder.load(self._source)
        self._project = self._girder.file.project

    def _calculation(self) -> type[Calculation]:
        return SegmentalCalculation

    def _tabulated_texts(self) -> Iterable[tuple[str, str]]:
        file = self._girder.file
        typed = {place.name for place in (*file.sections, *file.slabs)}
        tabulated = [place for place in self._girder.places if place.name not in typed]
        values = [(place.name, key, getattr(place, key)) for place in tabulated for key in place.keys]
        return [(f"the row of {name}, {key}", value) for name, key, value in values if isinstance(value, str)]


class SegmentalCalculation(Calculation):
    """The rating of a segmental box girder. A permit has one rating for each way of crossing."""

    _TITLE = "Load rating of a post-tensioned segmental box girder"
    _NOTEBOOK = "segmental.ipynb"
    _FORMS = Choice("standard", "full")

    def __init__(self, bridge: SegmentalBridge, form: str = "standard") -> None:
        super().__init__(bridge, form)
        self._every = self._form == "full"
        self._outcome = rating.rate(bridge._girder)
        loads = self._outcome.ratings
        partial = [load.traffic.label for load in loads if not load.complete]
        lead = [Notice("Incomplete, so the true factor may be lower", ["; ".join(partial)])] if partial else []
        self.ratings = Ratings([load.result() for load in loads], self._origin, lead)
        self.warnings = tuple(warnings_of(self._outcome))
        names = (name for load in loads for name in (load.traffic.vehicle, load.traffic.name))
        self._vehicles = Choice(*dict.fromkeys(names))

    def _more_json(self) -> dict[str, Any]:
        loaded = self._outcome.girder
        return {
            "design_lanes": loaded.design_lanes,
            "striped_lanes": loaded.file.lanes.striped,
            "posting_avoidance": girder.measures(loaded.file.posting_avoidance),
        }

    def _summary(self) -> list[Block]:
        return [summaries.ratings_table(self._outcome.ratings), *summaries.avoidance(self._outcome)]

    @property
    def cover(self) -> Page:
        """The title, the ratings and every warning."""
        cover = _book().cover(self._title_block(), self._outcome, self.warnings)
        return Page(cover if self._every else [*cover, ABRIDGE])

    @property
    def summary(self) -> Page:
        """The least factor of each check and at each section, and what is not rated."""
        from adbox_calc.companions.segmental import figures

        found = self._outcome
        blocks = [summaries.effects_table(found), figures.by_check(found), *summaries.comparisons_table(found)]
        return Page([*blocks, summaries.places_table(found), figures.by_place(found), *summaries.gaps_table(found)])

    @property
    def basis(self) -> Chapter:
        """The choices made, what is not covered, and the load factors."""
        return written(lambda sheet: basis.basis(sheet, self._outcome))

    @property
    def inputs(self) -> Page:
        """The vehicles; and the inputs and force effects of the sections that are worked."""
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
        return written(lambda sheet: _book().write_loads(sheet, self._outcome))

    def _of_vehicle(self, vehicle: str) -> list[Rating]:
        name = checked("vehicle", vehicle, self._vehicles)
        pairs = zip(self._outcome.ratings, self.ratings)
        return [found for load, found in pairs if name in (load.traffic.vehicle, load.traffic.name)]

    def rating(self, vehicle: str, level: str | None = None) -> Rating:
        """One rating.

        Args:
            vehicle: Its name. A permit may take its crossing, as in "T160 alone"; without, the lower one is given.
            level: Needed only for HL-93: "inventory" or "operating".
        """
        found = self._of_vehicle(vehicle)
        levels = Choice(*dict.fromkeys(one.level for one in found))
        if level is not None or len(levels.names) > 1:
            level = checked("level", level, levels)
        return min((one for one in found if level in (None, one.level)), key=lambda one: one.rf)

    def _starts_with_section(self, names: tuple[str | None, ...]) -> bool:
        if len(names) < 2 or names[1] is None:
            return False
        first, second, *_ = names
        return bool(self._vehicles.find(second)) or not (self._vehicles.find(first) or Choice(*LEVELS).find(second))

    def work(self, *names: Any, **named: Any) -> Chapter:
        """The working of one rating, in either of two forms.

        ``work(vehicle, level, effect)`` works each check where it is worst, as for any structure.
        ``work(section, vehicle, level)`` works every check at one section: ``work("C.3", "T160 alone")``.
        """
        if "section" in named or (names and "vehicle" in named) or self._starts_with_section(names):
            return self._work_section(*names, **named)
        return self._work_rating(*names, **named)

    def _work_rating(self, vehicle: str, level: str | None = None, effect: str | None = None) -> Chapter:
        return _worked(check.point for check in with_effect(self.rating(vehicle, level).by_effect, effect))

    def _work_section(self, section: str, vehicle: str, level: str | None = None) -> Chapter:
        section = checked("section", section, PlaceName(self._outcome.girder.effects))
        found = self._of_vehicle(vehicle)
        level = level and checked("level", level, Choice(*dict.fromkeys(one.level for one in found)))
        checks = [c.point for one in found if level in (None, one.level) for c in one.checks if c.section == section]
        if not checks:
            raise InputError(f"{vehicle} is not rated at {section}{f' at {level} level' if level else ''}.")
        return _worked(checks)


def calculate(file: str | os.PathLike[str] | Source, form: str = "standard") -> SegmentalCalculation:
    """Rate a segmental girder's ``file``, or a bundled name. The "full" ``form`` works each check for every load."""
    return SegmentalCalculation(SegmentalBridge(open_source(file, _BUNDLED)), form)
