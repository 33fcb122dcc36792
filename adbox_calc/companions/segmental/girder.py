"""Read a segmental girder's file and its tables, and check them together."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from adbox_calc.companions.segmental import consistency, geometry, rules, tendons, vehicles
from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental.analysis import Analysis
from adbox_calc.companions.segmental.keys import Avoidance, File, Lanes, Place, Section, Slab
from adbox_calc.companions.segmental.wide import read_long_or_wide
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd.distribution import design_lanes
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import FOOT, NONE
from adbox_calc.reading import records
from adbox_calc.reading.source import Source
from adbox_calc.reading.tables import read_table
from adbox_calc.reading.values import Measure, quote

P = TypeVar("P", Section, Slab)


@dataclass(frozen=True)
class Girder:
    """``places`` holds the sections and then the slabs, each with the keys that all of them share.

    ``effects`` holds the table's rows and those of the ``analysis``. ``bending`` is by section and sign of moment.
    """

    source: Source
    file: File
    places: Sequence[Place]
    effects: Mapping[str, e.Effects]
    design_lanes: int
    notes: Sequence[str]
    analysis: Analysis | None
    bending: Mapping[tuple[str, str], tendons.Bending]

    @property
    def sections(self) -> list[Section]:
        return [place for place in self.places if isinstance(place, Section)]


def count_design_lanes(sheet: Sheet, lanes: Lanes) -> int:
    if lanes.design:
        return int(sheet.given("N_L", lanes.design, NONE, "Number of design lanes"))
    return int(sheet(design_lanes, sheet.given("W_r", lanes.roadway_width, FOOT, "Width of the roadway")))


def measures(options: Avoidance) -> list[str]:
    """The keys of the measures of posting avoidance that are switched on."""
    return [name for name in options.keys if name != "approval" and getattr(options, name)]


def _lane_rule(file: File) -> Iterator[Problem]:
    if (file.lanes.design is None) == (file.lanes.roadway_width is None):
        how_many = "neither" if file.lanes.design is None else "both"
        yield Problem("lanes", f"has {how_many} of design and roadway_width. Allowed: one of them.")


def _avoidance_rule(file: File) -> Iterator[Problem]:
    if file.rating.new_design:
        for name in measures(file.posting_avoidance):
            yield Problem(
                f"posting_avoidance.{name}",
                "is set, but so is rating.new_design. Allowed: posting avoidance on an existing bridge only.",
            )


def _name_rule(file: File) -> Iterator[Problem]:
    for name in ("sections", "slabs"):
        for n, place in enumerate(getattr(file, name), 1):
            if "name" not in place.given:
                yield Problem(f"{name}[{n}].name", f"is missing. Allowed: {place.keys['name'].meaning}.")
    for name in ("every_section", "every_slab"):
        if "name" in getattr(file, name).given:
            yield Problem(f"{name}.name", "cannot be shared. Allowed: a name in each entry.")


def _completed(place: P, shared: P) -> P:
    """The place, with the shared keys that it does not set."""
    whole = object.__new__(type(place))
    own = {name: getattr(place, name) for name in place.given}
    vars(whole).update(vars(shared), **own, given=place.given | shared.given)
    return whole


def _tabulated(source: Source, name: str | None, kind: type[P], problems: list[Problem], notes: list[str]) -> list[P]:
    """A row for each place and a column for each key. A list is written with commas or semicolons."""
    if name is None:
        return []
    table, places = read_table(source.read(name), name, kind.keys), []
    shapes = {name: key.shape for name, key in kind.keys.items()}
    table.check_units({name: shape.unit for name, shape in shapes.items() if isinstance(shape, Measure)})
    for number, cells in e.filled_rows(table, kind.keys, problems):
        typed = {
            key: re.split(r"\s*[,;]\s*", str(cell))
            if isinstance(kind.keys[key].shape, records.Many)
            else column.typed(cell)
            for key, (column, cell) in cells.items()
        }
        place, faults = records.read(kind, typed)
        problems += [Problem(e.cell_name(table, number, cells[f.key.partition("[")[0]][0]), f.message) for f in faults]
        if "name" not in cells:
            problems.append(Problem(f"{name}, row {number}", "has no name. Allowed: a name in each row."))
        places.append(place)
    notes += table.notes
    return places


def _stop_at(problems: Sequence[Problem], source: Source) -> None:
    listed = list(dict.fromkeys(problems))
    if len(listed) > e.MOST_PROBLEMS:
        listed[e.MOST_PROBLEMS :] = [Problem("", "and more, which are not listed.")]
    if listed:
        raise InputError(listed, source.name)


def _place_problems(girder: Girder, most_lanes: int) -> Iterator[Problem]:
    for place in girder.places:
        found, kind = girder.effects[place.name], "slab" if isinstance(place, Slab) else "section"
        for problem in rules.key_problems(place, found, girder.file):
            by_tendons = (place.name, problem.key.removesuffix("_moment_resistance")) in girder.bending
            if not by_tendons:
                yield Problem(f"{kind} {quote(place.name)}, {problem.key}", problem.message)
        yield from rules.row_problems(place, found, girder.file, most_lanes)
    loads = {row.load for found in girder.effects.values() for row in found.rows}
    yield from vehicles.unrated_problems(girder.file, loads)


def load(source: Source) -> Girder:
    """Raises InputError, with the problems of the file, or else of the cells, or else of the sections."""
    file, problems = records.read(
        File, source.toml(), (_lane_rule, _avoidance_rule, vehicles.vehicle_rule, _name_rule, geometry.girder_rule)
    )
    _stop_at(problems, source)
    notes = list(source.notes)
    sections = [*file.sections, *_tabulated(source, file.section_table, Section, problems, notes)]
    slabs = [*file.slabs, *_tabulated(source, file.slab_table, Slab, problems, notes)]
    _stop_at(problems, source)
    places: list[Place] = [_completed(section, file.every_section) for section in sections]
    places += [_completed(slab, file.every_slab) for slab in slabs]
    if not places:
        problems.append(Problem("sections", "there are none, and no slabs. Allowed: at least one of either."))
    counts = Counter(e.folded(place.name) for place in places)
    problems += [
        Problem("name", f"{quote(place.name)} names more than one section or slab. Allowed: each name once.")
        for place in places
        if counts[e.folded(place.name)] > 1
    ]
    _stop_at(problems, source)

    sections = [place for place in places if isinstance(place, Section)]
    _stop_at([*geometry.section_problems(sections, file), *tendons.tendon_problems(sections, file)], source)
    if file.girder:
        sections = [geometry.located(section, file.girder) for section in sections]
        places[: len(sections)] = sections

    lanes = count_design_lanes(SILENT, file.lanes)
    most_lanes = max(lanes, file.lanes.striped)
    names, listed = [place.name for place in places], [vehicle.name for vehicle in file.vehicles]
    effects = read_long_or_wide(source.read(file.effects), file.effects, names, listed, most_lanes, problems, notes)
    _stop_at(problems, source)
    analysis = Analysis(file, sections) if file.girder else None
    bending = {}
    for section in sections:
        if analysis:
            given = effects[section.name]
            effects[section.name] = e.Effects([*given.rows, *analysis.rows(section, given, most_lanes)])
            problems += geometry.table_problems(analysis, section, effects[section.name], file)
        if crossing := tendons.tendons_at(section, file):
            for sign in ("positive", "negative"):
                bending[section.name, sign] = tendons.Bending(section, crossing, sign == "positive")
    girder = Girder(source, file, places, effects, lanes, notes, analysis, bending)
    _stop_at([*problems, *_place_problems(girder, most_lanes)], source)
    _stop_at([p for place in places for p in consistency.problems(place, effects[place.name], file)], source)
    return girder
