"""From the tables of a bridge file to the beams that are rated.

``[exterior]``, ``[[beams]]`` and ``[[spans]]`` hold tables that are laid over the file's own, key by key. Each beam
of each span is then checked as if it had a file to itself.
"""

import contextlib
import functools
import re
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from adbox_calc.agencies import profiles
from adbox_calc.agencies.profile_keys import Profile
from adbox_calc.box_beam.inputs import beam_rules, owner_defaults, rules
from adbox_calc.box_beam.inputs.beam_keys import Beam
from adbox_calc.box_beam.inputs.beam_names import BeamNames, numbers_of
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.load_keys import NAMED_LOADS, SIDES
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.rated_beams import RatedBeam, alike, off_the_bridge, some_beam_is_rated
from adbox_calc.box_beam.inspection.rule_table import rule_table
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.formula import AnyFormula
from adbox_calc.notation.text import runs
from adbox_calc.reading import records
from adbox_calc.reading.source import Source
from adbox_calc.reading.values import Refused, Words, nearest, normalize_name, quote

if TYPE_CHECKING:
    from adbox_calc.box_beam.check import Check

__all__ = ["MAX_SPANS", "NUMBERS", "OF_A_BEAM", "OF_A_SPAN", "RatedBeam", "Structure", "build"]
MAX_SPANS = 50
NUMBERS = BeamNames()
OF_A_BEAM = ("beam", "deck", "strands", "rebar", "loads", "losses", "distribution")
OF_A_SPAN = ("geometry", *OF_A_BEAM, *SIDES, *NAMED_LOADS, "damage")
_SPAN_NAME = Words(40, empty=False)
_Rule = Callable[[BeamInput], Iterable[Problem]]
_Layer = tuple[str, dict[str, Any]]  # the prefix of its keys, and its tables


class _Listed(NamedTuple):
    """An entry of [[beams]]."""

    numbers: str
    layer: _Layer


class _Layers(NamedTuple):
    """What the top of a file, or one of its [[spans]], lays over all its beams, the exterior ones, and those listed."""

    every: list[_Layer]
    exterior: list[_Layer]
    listed: list[_Listed]

    def over(self, number: int, count: int) -> list[_Layer]:
        own = [entry.layer for entry in self.listed if number in numbers_of(entry.numbers, count)]
        return [*self.every, *(self.exterior if number in (1, count) else []), *own]


class Structure(NamedTuple):
    beams: tuple[RatedBeam, ...]
    method: Method
    profile: Profile
    own_checks: tuple["Check", ...] = ()
    own_formulas: Mapping[str, AnyFormula] = {}  # by the text that records each in the file

    @property
    def posting_threshold(self) -> float:
        return self.common.rating.posting_threshold or self.profile.posting_threshold

    @property
    def names_a_profile(self) -> bool:
        return self.profile is not profiles.load_profile(profiles.DEFAULT, None)

    @property
    def common(self) -> BeamInput:
        """For the keys that all beams share: project, rating, options and vehicles."""
        return self.beams[0].inputs


def _take(tables: Mapping[str, Any], *names: str) -> tuple[dict[str, Any], list[Any]]:
    """The tables without the named ones, and those, whatever their letter case."""
    spelt = {normalize_name(typed): typed for typed in reversed(list(tables))}
    taken = [spelt.get(name) for name in names]
    rest = {typed: value for typed, value in tables.items() if typed not in taken}
    return rest, [None if typed is None else tables[typed] for typed in taken]


def _layer(prefix: str, tables: Any, allowed: tuple[str, ...], problems: list[Problem]) -> _Layer:
    if not isinstance(tables, dict):
        problems.append(Problem(prefix[:-1], f"{quote(tables)} is not a table. Allowed: {', '.join(allowed)}."))
        return prefix, {}
    kept = {}
    for typed, table in tables.items():
        if (name := BeamInput.spelling(typed)) in allowed and name not in kept:
            kept[name] = table
        else:
            hint = ("" if name else nearest(typed, allowed)) or f"Allowed, once each: {', '.join(allowed)}."
            problems.append(Problem(prefix + typed, f"cannot stand here. {hint}"))
    return prefix, kept


def _laid_over(base: dict[str, Any], layers: list[_Layer]) -> dict[str, Any]:
    merged = base
    for _, tables in layers:
        for name, table in tables.items():
            merged, (under,) = _take(merged, name)
            if name == "deck" and table is False:
                continue
            if isinstance(under, dict) and isinstance(table, dict):
                replaced = {normalize_name(key) for key in table}
                if name == "beam" and "section" in map(Beam.spelling, table):
                    replaced |= set(map(normalize_name, (*beam_rules.CUSTOM_KEYS, "shear_width")))
                table = {key: value for key, value in under.items() if normalize_name(key) not in replaced} | table
            merged[name] = table
    return merged


def _located(problem: Problem, layers: list[_Layer]) -> Problem:
    """Name the key where the user wrote it."""
    table, key, *_ = [*re.split(r"[.\[]", problem.key), ""]
    for prefix, tables in reversed(layers):
        if table in tables and (
            not isinstance(tables[table], dict) or normalize_name(key) in map(normalize_name, tables[table])
        ):
            return Problem(prefix + problem.key, problem.message)
    return problem


def _listed(prefix: str, typed: Any, problems: list[Problem]) -> list[_Listed]:
    if typed is None:
        return []
    if not isinstance(typed, list) or not all(isinstance(entry, dict) for entry in typed):
        message = f"{quote(typed)} is not allowed. Allowed: [[beams]], in double brackets, each with its numbers."
        problems.append(Problem(f"{prefix}beams", message))
        return []
    listed, taken = [], set[int]()
    for n, entry in enumerate(typed, 1):
        key, (tables, (numbers,)) = f"{prefix}beams[{n}].", _take(entry, "numbers")
        layer = _layer(key, tables, OF_A_BEAM, problems)
        if numbers is None:
            problems.append(Problem(f"{key}numbers", f"is missing (beams that it is for). Allowed: {NUMBERS.allowed}."))
            continue
        try:
            name = NUMBERS(numbers)
            if twice := taken & numbers_of(name, 0):
                raise Refused(f"lists beam {runs(twice)} again", "Give each beam in one entry only.")
            taken |= numbers_of(name, 0)
            listed.append(_Listed(name, layer))
        except Refused as refusal:
            problems.append(Problem(f"{key}numbers", NUMBERS.complaint(numbers, refusal)))
    return listed


def _of_some_beams(prefix: str, data: Mapping[str, Any], problems: list[Problem]) -> tuple[dict[str, Any], _Layers]:
    """The tables that are for every beam, and the layers of [exterior] and [[beams]]."""
    tables, (exterior, beams) = _take(data, "exterior", "beams")
    outer = [] if exterior is None else [_layer(f"{prefix}exterior.", exterior, OF_A_BEAM, problems)]
    return tables, _Layers([], outer, _listed(prefix, beams, problems))


def _spans(typed: Any, problems: list[Problem]) -> list[tuple[str, _Layers]]:
    """Each span's name and layers."""
    if typed is None:
        return [("", _Layers([], [], []))]
    if not isinstance(typed, list) or not 0 < len(typed) <= MAX_SPANS or not all(isinstance(t, dict) for t in typed):
        problems.append(Problem("spans", f"{quote(typed)} is not allowed. Allowed: 1 to {MAX_SPANS} [[spans]]."))
        return [("", _Layers([], [], []))]
    spans: list[tuple[str, _Layers]] = []
    for n, entry in enumerate(typed, 1):
        tables, (name,) = _take(entry, "name")
        try:
            name = _SPAN_NAME(f"Span {n}" if name is None else name)
            if any(normalize_name(name) == normalize_name(earlier) for earlier, _ in spans):
                raise Refused("is the name of another span")
        except Refused as refusal:
            problems.append(Problem(f"spans[{n}].name", _SPAN_NAME.complaint(name, refusal)))
        tables, layers = _of_some_beams(f"spans[{n}].", tables, problems)
        spans.append((str(name), layers._replace(every=[_layer(f"spans[{n}].", tables, OF_A_SPAN, problems)])))
    return spans


def _profile(data: Mapping[str, Any], source: Source | None, problems: list[Problem]) -> Profile:
    """The default stands in for one that cannot be read, so that the file's other problems are found too."""
    _, (typed,) = _take(data, "profile")
    name = typed.strip() if isinstance(typed, str) else profiles.DEFAULT
    try:
        profile = profiles.load_profile(name, source)
        if profile.defaults and (wrong := list(owner_defaults.problems_of(profile.defaults))):
            raise InputError([Problem("profile", f"in {name}, {problem}") for problem in wrong])
        return profile
    except InputError as error:
        problems += error.problems
        return profiles.load_profile(profiles.DEFAULT, None)


def _span_beams(
    name: str, base: dict[str, Any], top: _Layers, own: _Layers, profile: Profile, found: list[Problem]
) -> list[RatedBeam]:
    """The beams of one span that are rated. Their problems are added to those ``found``."""
    every_rule: list[_Rule] = [*rules.RULES, *(functools.partial(rule, profile=profile) for rule in rules.WITH_PROFILE)]
    read: dict[tuple[str, ...], BeamInput] = {}

    def with_layers(layers: list[_Layer]) -> BeamInput:
        if (prefixes := tuple(prefix for prefix, _ in layers)) not in read:
            tables = owner_defaults.with_defaults(_laid_over(base, layers), profile.defaults)
            read[prefixes], problems = records.read(BeamInput, tables, every_rule)
            found.extend(_located(problem, layers) for problem in problems)
        return read[prefixes]

    interior, listed = with_layers(own.every), [*top.listed, *own.listed]
    exterior = with_layers([*top.exterior, *own.every, *own.exterior])
    beams = []
    with contextlib.suppress(records.Unreadable):
        count = interior.geometry.beam_count
        across = [exterior if number in (1, count) else interior for number in range(1, count + 1)]
        for numbers, (prefix, _) in listed:
            found.extend(off_the_bridge(f"{prefix}numbers", numbers, count))
        if listed:
            across = [with_layers(top.over(n, count) + own.over(n, count)) for n in range(1, count + 1)]
        beams = [beam for beam in alike(name, across, interior, bool(listed)) if beam.named_by(interior.rating.beam)]
        found.extend(some_beam_is_rated(interior, beams))
    for beam in beams:
        with contextlib.suppress(records.Unreadable):
            found.extend(_located(problem, own.every) for rule in rules.OF_A_RATED_BEAM for problem in rule(beam))
    return beams


def _with_inspection_rules(beams: list[RatedBeam], source: Source | None, problems: list[Problem]) -> list[RatedBeam]:
    with contextlib.suppress(records.Unreadable):
        if any("inspection_rules" in beam.inputs.given or beam.inputs.damage.observed for beam in beams):
            try:
                table = rule_table(beams[0].inputs.inspection_rules, source)
            except InputError as error:
                problems += error.problems
            else:
                return [beam._replace(inspection_rules=table) for beam in beams]
    return beams


def build(data: Mapping[str, Any], source: Source | None = None) -> Structure:
    """Check the tables of a bridge file, read from ``source``. Raises InputError with every problem."""
    problems: list[Problem] = []
    profile = _profile(data, source, problems)
    tables, (typed_spans,) = _take(data, "spans")
    base, top = _of_some_beams("", tables, problems)
    spans = _spans(typed_spans, problems)
    beams = []
    seen: dict[Problem, list[str]] = {}
    for name, own in spans:
        found: list[Problem] = []
        beams += _span_beams(name, base, top, own, profile, found)
        for problem in found:
            seen.setdefault(problem, []).append(name)
    for problem, where in seen.items():
        names = list(dict.fromkeys(where))
        partial = len(names) < len(spans) and not problem.key.startswith("spans[")
        problems.append(Problem(problem.key, f"in {', '.join(names)}, {problem.message}") if partial else problem)
    beams = _with_inspection_rules(beams, source, problems)
    if problems:
        raise InputError(problems, source.name if source else "")
    return Structure(tuple(beams), beams[0].inputs.method_named(beams[0].inputs.method), profile)
