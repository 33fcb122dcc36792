"""From the tables of a bridge file to the beams that are rated.

``[[spans]]`` and ``[exterior]`` hold tables that are laid over the file's own, key by key. Each beam of
each span is then checked as if it had a file to itself.
"""

import contextlib
import functools
import re
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from adbox_calc.agencies import profiles, vehicles
from adbox_calc.agencies.profiles import Profile
from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.box_beam.inputs import beam_rules, damage_rules, rules
from adbox_calc.box_beam.inputs.beam_keys import Beam
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.formula import AnyFormula
from adbox_calc.reading import records
from adbox_calc.reading.source import Source
from adbox_calc.reading.values import Refused, Words, nearest, normalize_name, quote

if TYPE_CHECKING:
    from adbox_calc.box_beam.check import Check

MAX_SPANS = 50
OF_A_BEAM = ("beam", "deck", "strands", "rebar", "loads", "losses", "distribution")
OF_A_SPAN = ("geometry", *OF_A_BEAM, "damage")
_SPAN_NAME = Words(40, empty=False)
_Layer = tuple[str, dict[str, Any]]  # the prefix of its keys, and its tables


class RatedBeam(NamedTuple):
    span: str  # empty when the bridge has one span
    position: str  # "exterior" or "interior"
    inputs: BeamInput

    @property
    def label(self) -> str:
        return f"{self.span}, {self.position} beam" if self.span else f"{self.position} beam"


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
    def legal_vehicles(self) -> list[Vehicle]:
        """The owner's, and the optional ones that the file asks for."""
        optional = [vehicles.STANDARD[name] for name in self.common.rating.optional_vehicles]
        return [*self.profile.rated("legal"), *optional]

    def given_factor(self, vehicle: Vehicle) -> float | None:
        """The live load factor that the file, or else the owner, gives a ``vehicle``."""
        for factors in (self.common.rating.live_load_factor, self.profile.live_load_factor):
            for name, factor in factors.items():
                if normalize_name(vehicles.NAMES.find(name) or name) == normalize_name(vehicle.name):
                    return factor
        return None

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


def _spans(typed: Any, problems: list[Problem]) -> list[tuple[str, list[_Layer], list[_Layer]]]:
    """Each span's name, its layer, and the layer of its exterior beam."""
    if typed is None:
        return [("", [], [])]
    if not isinstance(typed, list) or not 0 < len(typed) <= MAX_SPANS or not all(isinstance(t, dict) for t in typed):
        problems.append(Problem("spans", f"{quote(typed)} is not allowed. Allowed: 1 to {MAX_SPANS} [[spans]]."))
        return [("", [], [])]
    spans: list[tuple[str, list[_Layer], list[_Layer]]] = []
    for n, entry in enumerate(typed, 1):
        tables, (name, exterior) = _take(entry, "name", "exterior")
        try:
            name = _SPAN_NAME(f"Span {n}" if name is None else name)
            if any(normalize_name(name) == normalize_name(earlier) for earlier, _, _ in spans):
                raise Refused("is the name of another span")
        except Refused as refusal:
            problems.append(Problem(f"spans[{n}].name", _SPAN_NAME.complaint(name, refusal)))
        own = [] if exterior is None else [_layer(f"spans[{n}].exterior.", exterior, OF_A_BEAM, problems)]
        spans.append((str(name), [_layer(f"spans[{n}].", tables, OF_A_SPAN, problems)], own))
    return spans


def _profile(data: Mapping[str, Any], source: Source | None, problems: list[Problem]) -> Profile:
    """The default stands in for one that cannot be read, so that the file's other problems are found too."""
    _, (name,) = _take(data, "profile")
    try:
        return profiles.load_profile(name.strip() if isinstance(name, str) else profiles.DEFAULT, source)
    except InputError as error:
        problems += error.problems
        return profiles.load_profile(profiles.DEFAULT, None)


def build(data: Mapping[str, Any], source: Source | None = None) -> Structure:
    """Check the tables of a bridge file, read from ``source``. Raises InputError with every problem."""
    problems: list[Problem] = []
    profile = _profile(data, source, problems)
    every_rule: list[Callable[[BeamInput], Iterable[Problem]]] = [
        *rules.RULES,
        *(functools.partial(rule, profile=profile) for rule in rules.WITH_PROFILE),
    ]
    base, (typed_spans, exterior) = _take(data, "spans", "exterior")
    outer = [] if exterior is None else [_layer("exterior.", exterior, OF_A_BEAM, problems)]
    spans = _spans(typed_spans, problems)
    beams = []
    seen: dict[Problem, list[str]] = {}
    for name, span_layers, own_exterior in spans:
        inner, found = records.read(BeamInput, _laid_over(base, span_layers), every_rule)
        lines = {"exterior": (inner, found, span_layers), "interior": (inner, found, span_layers)}
        if outer or own_exterior:
            layers = outer + span_layers + own_exterior
            lines["exterior"] = (*records.read(BeamInput, _laid_over(base, layers), every_rule), layers)
        for position, (inputs, found, layers) in lines.items():
            with contextlib.suppress(records.Unreadable):
                if inputs.rating.beam in (position, "both"):
                    beams.append(RatedBeam(name, position, inputs))
                    found = [*found, *damage_rules.lost_strand_counts(inputs, position)]
            for problem in found:
                seen.setdefault(_located(problem, layers), []).append(name)
    for problem, where in seen.items():
        names = list(dict.fromkeys(where))
        partial = len(names) < len(spans) and not problem.key.startswith("spans[")
        problems.append(Problem(problem.key, f"in {', '.join(names)}, {problem.message}") if partial else problem)
    if problems:
        raise InputError(problems, source.name if source else "")
    return Structure(tuple(beams), beams[0].inputs.method_named(beams[0].inputs.method), profile)
