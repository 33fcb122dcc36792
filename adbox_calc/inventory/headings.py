"""The headings of an inventory table. Each is a key of the bridge file: ``geometry.total_span (ft)``."""

import difflib
import functools
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from adbox_calc.agencies.vehicle_keys import FileVehicle
from adbox_calc.box_beam.inputs.beam_names import MAX_BEAMS
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.load_keys import SIDES
from adbox_calc.box_beam.inputs.project_keys import OwnersProject
from adbox_calc.box_beam.inputs.structure import MAX_SPANS, NUMBERS, OF_A_BEAM, OF_A_SPAN
from adbox_calc.errors import InputError, Problem
from adbox_calc.inventory import entries
from adbox_calc.reading import numbers
from adbox_calc.reading.project import Project
from adbox_calc.reading.records import REQUIRED, ByName, Key, Many, Record, Shape, key
from adbox_calc.reading.tables import Column, plain
from adbox_calc.reading.values import Measure, Reader, Words, quote

Path = tuple[str | int, ...]  # entries of a list count from 1
ID: Path = ("project", "bridge_id")
ID_HEADINGS = (
    *("bridge_id", "sfn", "structure file number", "structure file no"),
    *("structure_number_008", "8 - structure number", "nbi structure number", "nbi number"),  # federal
    *("structure number", "structure no", "structure id", "bridge number", "bridge no", "id"),
)
# One word alone, such as "total" or "width", may be a column of the owner's that means something else.
_PLAIN_WORDS = ("skew", "section", "diaphragms", "layers", "stirrups", "bars", "corrosion", "humidity", "adtt")
_ALIKE = 0.8


def _record(name: str, keys: Mapping[str, Key]) -> type[Record]:
    return type(name, (Record,), dict(keys))


_Exterior = _record("Exterior", {name: BeamInput.keys[name] for name in OF_A_BEAM})
_Listed = _record("Listed", {"numbers": key(NUMBERS, "beams, from the left", None), **_Exterior.keys})
_SOME_BEAMS = {
    "exterior": key(_Exterior, "the exterior beam, where it differs", None),
    "beams": key(Many(_Listed, MAX_BEAMS), "beams that differ", None),
}
_Span = _record(
    "Span", {"name": key(Words(40), "name", None), **{n: BeamInput.keys[n] for n in OF_A_SPAN}, **_SOME_BEAMS}
)
_Bridge = _record(
    "Bridge",
    {name: declared for name, declared in BeamInput.keys.items() if name != "platoons"}
    | _SOME_BEAMS
    | {"spans": key(Many(_Span, MAX_SPANS), "span", None)},
)


class Target(NamedTuple):
    """The key that a column fills."""

    path: Path
    shape: Shape
    key: Key

    @property
    def name(self) -> str:
        return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in self.path)[1:]


def leaves(record: type[Record], path: Path = ()) -> Iterator[Target]:
    """Each key that takes one cell."""
    for name, declared in record.keys.items():
        if isinstance(declared.shape, type):
            yield from leaves(declared.shape, (*path, name))
        elif name != "platoons":
            yield Target((*path, name), declared.shape, declared)


USUAL = {target.name: target for target in leaves(BeamInput)}
# Owners keep columns of these names in codes of their own. No rating depends on them, so only the full key counts.
_IN_FULL = {"rating.posting_sign", *(f"project.{name}" for name in OwnersProject.keys if name not in Project.keys)}


def _by_last_name() -> dict[str, list[Target]]:
    found: dict[str, list[Target]] = {}
    for target in USUAL.values():
        if target.name not in _IN_FULL and target.path[0] not in SIDES:
            found.setdefault(plain(str(target.path[-1])), []).append(target)
    return found


_BY_LAST_NAME = _by_last_name()
_SHORT = {
    str(only.path[-1]): only
    for only, *others in _BY_LAST_NAME.values()
    if not others and (only.path[0] == "project" or only.path[-1] in _PLAIN_WORDS or "_" in str(only.path[-1]))
}
_FURTHER = [*leaves(_Exterior, ("exterior",)), *leaves(FileVehicle, ("vehicles", 1))]
KNOWN = (*_SHORT, *USUAL, *(target.name for target in _FURTHER))
LISTS = ("debonded", *(str(t.path[-1]) for t in (*USUAL.values(), *_FURTHER) if isinstance(t.shape, Many)))


def _below(target: Target, rest: str, heading: str) -> Target | None:
    """Follow the rest of a heading, which has lost its punctuation, down from a key."""
    path, shape, declared = target
    if not rest:
        return target
    if isinstance(shape, ByName):
        last = heading.rpartition(".")[2].strip()
        return Target((*path, last if plain(last) == rest else rest), shape.item, declared)
    if isinstance(shape, Many):
        if (entry := re.match("[0-9]{1,3}", rest)) and 1 <= int(entry[0]) <= shape.most:
            return _below(Target((*path, int(entry[0])), shape.item, declared), rest[entry.end() :], heading)
    elif isinstance(shape, type):
        for name, inner in shape.keys.items():
            if rest.startswith(start := plain(name)) and (
                found := _below(Target((*path, name), inner.shape, inner), rest[len(start) :], heading)
            ):
                return found
    return None


def is_deck_switch(target: Target) -> bool:
    """``spans[2].deck`` takes "none", for a span or an exterior beam that has no deck."""
    return target.path[-1] == "deck" and len(target.path) > 1


def target_of(heading: str) -> Target | None:
    """The key that a ``heading`` without its unit names, if any."""
    spelled = plain(heading)
    found = spelled and _below(Target((), _Bridge, key(_Bridge, "")), spelled, heading)
    if found and found.path[-1] not in ("spans", "beams"):
        is_table = isinstance(found.shape, type) and (
            isinstance(found.path[-1], str) or found.shape in (_Span, _Listed)
        )
        if not is_table or is_deck_switch(found):
            return found
    return next((target for name, target in _SHORT.items() if plain(name) == spelled), None)


def _unit_fault(column: Column, shape: Shape) -> str:
    reader = shape.item if isinstance(shape, Many | ByName) else shape
    legend = entries.legend(shape)
    if not column.unit or column.unit == legend:
        return ""
    if not isinstance(reader, Reader):
        if legend and plain(column.unit) == plain(legend):
            return ""
        return f"Allowed: {f'({legend}) or ' if legend else ''}no brackets; give other units in the cells."
    if re.search(r"(?i)000|thousand|hundred|million", column.unit):
        return "Allowed: numbers that are not scaled."
    unit = "ft" if numbers.is_feet_and_inches(column.unit) else column.unit
    if not isinstance(reader, Measure) or numbers.unit_size(unit, reader.unit):
        return ""
    if legend:
        return f"Allowed: the unit of {reader.unit.measures}, such as ({legend})."
    return "Allowed: a plain number, with no unit." if numbers.is_unit(column.unit) else ""


def _suspicion(heading: str, unused: Mapping[str, str]) -> str:
    """Why an unknown heading may be a key that was meant to count, or nothing."""
    spelled = plain(heading)
    if meant := [t.name for t in _BY_LAST_NAME.get(spelled, ()) if plain(t.name) in unused]:
        return f"Did you mean {' or '.join(meant)}?"
    if spelled in (*OF_A_SPAN, "spans", "exterior", "platoons"):
        return "It names a table of the bridge file. Allowed: its keys, as in the template."
    # The exterior beam, the listed ones and the spans take the same keys again.
    prefix = re.match(r"(?:spans?([0-9]+))?(?:(exterior)|beams?([0-9]+))?", spelled)
    names = {plain(name): name for name in USUAL} if prefix and prefix[0] else unused
    close = difflib.get_close_matches(spelled[prefix.end() if prefix else 0 :][:80], names, 1, _ALIKE)
    if close:
        span, exterior, listed = prefix.groups() if prefix else (None, None, None)
        within = [span and f"spans[{span}]", exterior, listed and f"beams[{listed}]"]
        return f"Did you mean {'.'.join(filter(None, [*within, names[close[0]]]))}?"
    table = re.match(r"([A-Za-z]+)(\.[A-Za-z]|\[[0-9])", heading)
    if table and difflib.get_close_matches(table[1].lower(), [*_Bridge.keys, "platoons"], 1, _ALIKE):
        return "Allowed: the keys of a bridge file, as in the template."
    return ""


def _needed(targets: Sequence[Target]) -> list[str]:
    """The keys that every bridge must have, and that no column gives."""
    given = {pair for target in targets for pair in zip(target.path, target.path[1:])}
    return [
        name
        for name, target in USUAL.items()
        if target.key.default is REQUIRED and target.path[0] != "deck" and target.path not in given
    ]


def _overlaps(used: Mapping[Column, Target]) -> Iterator[Problem]:
    owners: dict[Path, Column] = {}
    for column in sorted(used, key=lambda column: len(used[column].path)):
        target = used[column]
        path = tuple(plain(str(part)) for part in target.path)
        if other := next((owners[path[: n + 1]] for n in range(len(path)) if path[: n + 1] in owners), None):
            message = f"gives {target.name}, as column {other.letter} does. Allowed: one of the two."
            yield Problem(f"column {column.letter}", f"{quote(column.name)} {message}")
        if not is_deck_switch(target):
            owners[path] = column


@functools.lru_cache(maxsize=4)
def match(columns: tuple[Column, ...], source: str) -> dict[Column, Target]:
    """The key of each column that has one. Raises InputError if a heading is in doubt."""
    headed = [column for column in columns if column.name and column.name[0] != "#"]
    used = {column: target for column in headed if (target := target_of(column.name))}
    if ID not in [target.path for target in used.values()]:
        ids = [column for name in ID_HEADINGS for column in headed if plain(column.name) == plain(name)]
        used |= dict.fromkeys(ids[:1], _SHORT["bridge_id"])
    taken = {target.name for target in used.values()}
    unused = {plain(name): t.name for name, t in (USUAL | _SHORT).items() if t.name not in taken | _IN_FULL}
    problems = list(_overlaps(used))
    for column in headed:
        if column in used:
            if fault := _unit_fault(column, used[column].shape):
                message = f"{quote(column.name)} cannot be in {quote(column.unit)}. {fault}"
                problems.append(Problem(f"column {column.letter}", message))
        elif hint := _suspicion(column.name, unused):
            message = f"{quote(column.name)} is not a key. {hint} If it is your own, start its heading with #."
            problems.append(Problem(f"column {column.letter}", message))
    if needed := _needed(list(used.values())):
        problems.append(Problem("", f"has no column for {', '.join(needed)}. `adbox new` writes a template."))
    if problems:
        raise InputError(problems, source)
    return used
