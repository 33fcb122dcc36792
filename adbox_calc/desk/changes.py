"""Change one span of a bridge, or one of its beams, and leave all else as the file has it."""

import copy
from collections.abc import Mapping
from typing import Any, NamedTuple

from adbox_calc.box_beam.bridge import BoxBeamBridge
from adbox_calc.box_beam.inputs import beam_rules, editing
from adbox_calc.box_beam.inputs.beam_names import EXTERIOR, INTERIOR, is_numbers, numbers_of
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.structure import (
    NUMBERS,
    RatedBeam,
    Structure,
    _laid_over,
    _Layers,
    _of_some_beams,
    _spans,
    _take,
)
from adbox_calc.notation.text import runs
from adbox_calc.reading import records
from adbox_calc.reading.editing import spelled
from adbox_calc.reading.values import normalize_name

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


def _layers(data: Tables, span: int) -> tuple[Tables, _Layers, _Layers]:
    """The file's own tables, and what the top of the file and that span lay over them."""
    tables, (spans,) = _take(data, "spans")
    return *_of_some_beams("", tables, []), _spans(spans, [])[span][1]


def _listed(data: Tables, span: int) -> list[str]:
    """The numbers of each entry of [[beams]] that is nearest to some beams of the span."""
    _, top, own = _layers(data, span)
    nearer = [numbers_of(entry.numbers, 0) for entry in own.listed]
    further = [numbers_of(entry.numbers, 0).difference(*nearer) for entry in top.listed]
    return [runs(numbers) for numbers in sorted(filter(None, (*nearer, *further)), key=min)]


def _tables(data: Tables, span: int, position: str) -> Tables:
    """``position`` may be the numbers of some ``_listed`` beams too."""
    base, top, own = _layers(data, span)
    if not is_numbers(position):
        return _laid_over(base, [*top.exterior, *own.every, *own.exterior] if position == EXTERIOR else own.every)
    first = min(numbers_of(position, 0))
    count = records.read(BeamInput, _laid_over(base, own.every), ())[0].geometry.beam_count
    return _laid_over(base, top.over(first, count) + own.over(first, count))


def _part(data: Tables, structure: Structure, span: int, position: str) -> Part:
    tables = _tables(data, span, position)
    return Part(tables, records.read(BeamInput, tables, ())[0], structure)


def parts(bridge: BoxBeamBridge, span: int) -> dict[str, Part]:
    """The beams of a span. The interior one stands for both, unless the file tells them apart."""
    data = bridge._source.toml()
    inner, outer = (_part(data, bridge._structure, span, position) for position in (INTERIOR, EXTERIOR))
    usual = {INTERIOR: inner} if inner.tables == outer.tables else {INTERIOR: inner, EXTERIOR: outer}
    return usual | {numbers: _part(data, bridge._structure, span, numbers) for numbers in _listed(data, span)}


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
        elif isinstance(table, list) and table != (before or []):
            found[BeamInput.spelling(name) or name] = table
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
    elif is_numbers(position):
        listed = layer.setdefault(spelled(layer, "beams"), [])
        if not (own := [one for one in listed if NUMBERS(entry(one, "numbers")) == position]):
            listed += (own := [{"numbers": position}])
        (layer,) = own
    if "section" in keys.get("beam", {}):
        # A layer that names a section inherits no dimension of a custom one.
        keys["beam"] |= {k: entry(wanted, "beam", k) for k in beam_rules.CUSTOM_KEYS}
    layer |= editing.changed(layer, structure, keys)
    return data


def changed(bridge: BoxBeamBridge, spans: Mapping[int, Mapping[str, Tables]], **shared: Any) -> BoxBeamBridge:
    """``spans`` holds the arguments of ``Bridge.replace`` for each of the ``parts`` of some spans."""
    data, structure = bridge._source.toml(), bridge._structure
    touched = {span: beams for span, beams in spans.items() if any(beams.values())}
    if all(entry(data, name) is None for name in ("spans", "beams", EXTERIOR)):
        shared |= touched.get(0, {}).get(INTERIOR, {})
        return bridge.replace(**shared) if shared else bridge
    for span, beams in touched.items():
        # The other beams inherit from the interior one, so they are written last and keep what was their own.
        for position, part in [
            (p, _part(data, structure, span, p)) for p in (INTERIOR, EXTERIOR, *_listed(data, span))
        ]:
            data = _written(data, structure, span, position, part.changed(beams.get(position, beams[INTERIOR])))
    if not touched and not shared:
        return bridge
    return bridge._with_text(editing.as_toml(editing.changed(data, structure, shared), bridge._source))
