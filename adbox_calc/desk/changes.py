"""Change one span of a bridge, or one of its beams, and leave all else as the file has it."""

import copy
from collections.abc import Mapping
from typing import Any, NamedTuple

from adbox_calc.box_beam.bridge import BoxBeamBridge
from adbox_calc.box_beam.inputs import beam_rules, editing
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.structure import RatedBeam, Structure, _laid_over, _of_some_beams, _spans, _take
from adbox_calc.reading import records
from adbox_calc.reading.values import normalize_name

INTERIOR, EXTERIOR = "interior", "exterior"
Tables = dict[str, Any]


def entry(table: Mapping[str, Any], *names: str) -> Any:
    """What the file holds under these keys, whatever their letter case; None if nothing."""
    for name in names:
        table = _take(table or {}, normalize_name(name))[1][0]
    return table


class Part(NamedTuple):
    """One beam of one span, as if it had a file to itself."""

    tables: Tables
    inputs: BeamInput
    structure: Structure  # of the whole bridge

    def changed(self, changes: Tables) -> Tables:
        alone = self.structure._replace(beams=(RatedBeam("", INTERIOR, self.inputs),))
        return editing.changed(self.tables, alone, changes)


def _tables(data: Tables, span: int, position: str) -> Tables:
    tables, (spans,) = _take(data, "spans")
    base, top = _of_some_beams("", tables, [])
    _, own = _spans(spans, [])[span]
    return _laid_over(base, [*top.exterior, *own.every, *own.exterior] if position == EXTERIOR else own.every)


def _part(data: Tables, structure: Structure, span: int, position: str) -> Part:
    tables = _tables(data, span, position)
    return Part(tables, records.read(BeamInput, tables, ())[0], structure)


def parts(bridge: BoxBeamBridge, span: int) -> dict[str, Part]:
    """The beams of a span. The interior one stands for both, unless the file tells them apart."""
    data = bridge._source.toml()
    inner, outer = (_part(data, bridge._structure, span, position) for position in (INTERIOR, EXTERIOR))
    return {INTERIOR: inner} if inner.tables == outer.tables else {INTERIOR: inner, EXTERIOR: outer}


def _difference(old: Tables, new: Tables) -> Tables:
    """The keys that turn the old tables into the new; None removes one."""
    found: Tables = {}
    for name, table in new.items():
        before = entry(old, name) or {}
        if isinstance(table, dict):
            keys = {k: v for k, v in table.items() if entry(before, k) != v}
            keys |= {k: None for k in before if entry(table, k) is None}
            if keys:
                found[BeamInput.spelling(name) or name] = keys
    return found


def _written(data: Tables, structure: Structure, span: int, position: str, wanted: Tables) -> Tables:
    """The file with a beam's new tables, in the layer that is nearest to that beam."""
    keys = _difference(_tables(data, span, position), wanted)
    if not keys:
        return data
    data = copy.deepcopy(data)
    layer = (entry(data, "spans") or [data])[span]
    if position == EXTERIOR:
        if entry(layer, EXTERIOR) is None:
            layer[EXTERIOR] = {}
        layer = entry(layer, EXTERIOR)
    if "section" in keys.get("beam", {}):
        # A layer that names a section inherits no dimension of a custom one.
        keys["beam"] |= {k: entry(wanted, "beam", k) for k in beam_rules.CUSTOM_KEYS}
    layer |= editing.changed(layer, structure, keys)
    return data


def changed(bridge: BoxBeamBridge, spans: Mapping[int, Mapping[str, Tables]], **shared: Any) -> BoxBeamBridge:
    """``spans`` holds the arguments of ``Bridge.replace`` for each of the ``parts`` of some spans."""
    data, structure = bridge._source.toml(), bridge._structure
    touched = {span: beams for span, beams in spans.items() if any(beams.values())}
    if entry(data, "spans") is None and entry(data, EXTERIOR) is None:
        shared |= touched.get(0, {}).get(INTERIOR, {})
        return bridge.replace(**shared) if shared else bridge
    for span, beams in touched.items():
        # The exterior beam inherits from the interior, so it is written last and keeps what was its own.
        for position, part in [(p, _part(data, structure, span, p)) for p in (INTERIOR, EXTERIOR)]:
            data = _written(data, structure, span, position, part.changed(beams.get(position, beams[INTERIOR])))
    if not touched and not shared:
        return bridge
    return bridge._with_text(editing.as_toml(editing.changed(data, structure, shared), bridge._source))
