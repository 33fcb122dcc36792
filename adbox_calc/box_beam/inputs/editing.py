"""Change the tables of a box beam file, where a new span moves what lies along it."""

import copy
from collections.abc import Mapping
from typing import Any

from adbox_calc.box_beam.inputs.keys import METHODS, BeamInput
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT
from adbox_calc.reading import editing
from adbox_calc.reading.editing import as_toml, put, spelled
from adbox_calc.reading.source import Source
from adbox_calc.reading.values import Measure, checked, normalize_name

__all__ = ["as_toml", "changed", "with_method"]
_SPAN = Measure(FOOT, 5, 250)


def _stretch(data: dict[str, Any], structure: Structure, typed: Any) -> None:
    """Set the design span. What stands along it keeps its share of it; stirrups run on to midspan."""
    if any(normalize_name(name) in ("spans", "exterior", "beams") for name in data):
        raise InputError(
            [Problem("span", "cannot be set where the file has [[spans]], [[beams]] or [exterior]; change those.")]
        )
    span = checked("span", typed, _SPAN)
    inputs = structure.common
    ends = 2 * inputs.geometry.end_offset
    old = inputs.geometry.total_span - ends
    if abs(span - old) < 1e-9:
        return

    def entries(table: str, key: str) -> list[dict[str, Any]]:
        inner = data.get(spelled(data, table), {})
        return list(inner.get(spelled(inner, key), []))

    def feet(value: float) -> str:
        return plain(value, FOOT, figures=10)

    put(data, "geometry", {"total_span": feet(span + ends)})
    for table, key, names in (
        ("beam", "diaphragms", ["at"]),
        *(("damage", k, ["start", "end"]) for k in ("lost_strands", "stirrup_loss", "observed")),
    ):
        for entry, record in zip(entries(table, key), getattr(getattr(inputs, table), key)):
            for name in names:
                at = getattr(record, name)
                put(entry, name, feet(at if at < 0 else span + at - old if at > old else at * span / old))
    for entry, layer in zip(entries("strands", "layers"), inputs.strands.layers):
        if layer.hold_down:
            put(entry, "hold_down", feet(layer.hold_down * (span + ends) / (old + ends)))
    for entry, load in zip(data.get(spelled(data, "point_loads"), []), inputs.point_loads):
        put(entry, "at", feet(load.at * span / old))
    if inputs.rebar.stirrups and old / 2 - 1 <= inputs.rebar.stirrups[-1].until < span / 2:
        put(entries("rebar", "stirrups")[-1], "until", feet(span / 2))


def changed(data: Mapping[str, Any], structure: Structure, changes: Mapping[str, Any]) -> dict[str, Any]:
    """A copy of the tables ``data`` of a ``structure``, with ``changes`` as ``Bridge.replace`` takes them."""
    edited, changes = copy.deepcopy(dict(data)), dict(changes)
    if "span" in changes:
        _stretch(edited, structure, changes.pop("span"))
    return editing.changed(edited, BeamInput, changes, ("span", "spans", "exterior", "beams"))


def with_method(source: Source, method: str) -> str:
    """The text of a bridge file with another ``method``."""
    data = source.toml()
    return as_toml({**data, spelled(data, "method"): checked("method", method, METHODS)}, source)
