"""Change the tables of a bridge file, and write them as TOML."""

import copy
from collections.abc import Mapping
from typing import Any

import numpy as np
import tomlkit
from tomlkit.exceptions import TOMLKitError

from adbox_calc.box_beam.inputs.keys import METHODS, BeamInput
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.quantity import Quantity, adopt
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT
from adbox_calc.reading.records import Record
from adbox_calc.reading.source import Source
from adbox_calc.reading.values import Measure, checked, nearest, normalize_name

_SPAN = Measure(FOOT, 5, 250)
_TOP = [*BeamInput.keys, "spans", "exterior"]
_NESTED = [
    (table, name)
    for table, declared in BeamInput.keys.items()
    if isinstance(declared.shape, type) and issubclass(declared.shape, Record)
    for name in declared.shape.keys
]


def _as_typed(value: Any) -> Any:
    """A value as a file would hold it."""
    value = adopt(value)
    if isinstance(value, Quantity):
        return plain(value.base, value.unit, figures=12)
    if isinstance(value, Mapping):
        return {name: _as_typed(item) for name, item in value.items()}
    if isinstance(value, list | tuple | np.ndarray):
        return [_as_typed(item) for item in value]
    return value.item() if isinstance(value, np.generic) else value


def _spelled(table: Mapping[str, Any], name: str) -> str:
    return next((typed for typed in table if normalize_name(typed) == normalize_name(name)), name)


def _put(table: dict[str, Any], name: str, value: Any) -> None:
    """Set a key; a table is merged key by key, and None removes."""
    name = _spelled(table, name)
    if value is None:
        table.pop(name, None)
    elif isinstance(value, dict):
        if not isinstance(table.get(name), dict):
            table[name] = {}
        for inner, item in value.items():
            _put(table[name], inner, item)
    else:
        table[name] = value


def _path(name: str) -> list[str]:
    if "." in name or name in _TOP:
        return name.split(".")
    paths = [[table, key] for table, key in _NESTED if key == name]
    if len(paths) == 1:
        return paths[0]
    if paths:
        ways = " or ".join(f"{table}={{{key!r}: ...}}" for table, key in paths)
        raise InputError([Problem(name, f"is a key of several tables. Write {ways}.")])
    hint = nearest(name, ["span", *_TOP, *(key for _, key in _NESTED)])
    raise InputError([Problem(name, f"is not a key of a bridge file. {hint}".strip())])


def _stretch(data: dict[str, Any], structure: Structure, typed: Any) -> None:
    """Set the design span. Diaphragms and damage keep their share of it; stirrups run on to midspan."""
    if any(normalize_name(name) in ("spans", "exterior") for name in data):
        raise InputError([Problem("span", "cannot be set where the file has [[spans]] or [exterior]; change those.")])
    span = checked("span", typed, _SPAN)
    inputs = structure.common
    ends = 2 * inputs.geometry.end_offset
    old = inputs.geometry.total_span - ends
    if abs(span - old) < 1e-9:
        return

    def entries(table: str, key: str) -> list[dict[str, Any]]:
        inner = data.get(_spelled(data, table), {})
        return list(inner.get(_spelled(inner, key), []))

    def feet(value: float) -> str:
        return plain(value, FOOT, figures=10)

    _put(data, "geometry", {"total_span": feet(span + ends)})
    for table, key, names in (
        ("beam", "diaphragms", ["at"]),
        *(("damage", k, ["start", "end"]) for k in ("lost_strands", "stirrup_loss")),
    ):
        for entry, record in zip(entries(table, key), getattr(getattr(inputs, table), key)):
            for name in names:
                at = getattr(record, name)
                _put(entry, name, feet(at if at < 0 else span + at - old if at > old else at * span / old))
    if inputs.rebar.stirrups and old / 2 - 1 <= inputs.rebar.stirrups[-1].until < span / 2:
        _put(entries("rebar", "stirrups")[-1], "until", feet(span / 2))


def changed(data: Mapping[str, Any], structure: Structure, changes: Mapping[str, Any]) -> dict[str, Any]:
    """A copy of the tables ``data`` of a ``structure``, with ``changes`` as ``Bridge.replace`` takes them."""
    edited, changes = copy.deepcopy(dict(data)), dict(changes)
    if "span" in changes:
        _stretch(edited, structure, changes.pop("span"))
    for name, value in changes.items():
        first, *inner = _path(name)
        value = _as_typed(value)
        for key in reversed(inner):
            value = {key: value}
        _put(edited, first, value)
    return edited


def _item(value: Any) -> Any:
    """Text of several lines is written on as many, so that no line break can pass for a Windows path."""
    return tomlkit.string(value, multiline=True) if isinstance(value, str) and "\n" in value else value


def _update(written: Any, old: Mapping[Any, Any], new: Mapping[Any, Any]) -> None:
    """Turn a table or a list of a tomlkit document from ``old`` into ``new``, touching only what differs."""
    for name in old.keys() - new.keys():
        del written[name]
    for name, value in new.items():
        before = old.get(name)
        if repr(before) == repr(value):  # == would take 1 for true
            continue
        if isinstance(value, dict):
            if not isinstance(before, dict):
                written[name], before = {}, {}
            _update(written[name], before, value)
        elif isinstance(value, list) and isinstance(before, list) and 0 < len(before) <= len(value):
            _update(written[name], dict(enumerate(before)), dict(enumerate(value[: len(before)])))
            written[name].extend(value[len(before) :])
        else:
            written[name] = _item(value)


def as_toml(data: Mapping[str, Any], original: Source | None = None) -> str:
    """The tables ``data`` as TOML, with the comments and layout of the ``original`` file if there is one."""
    text, old = original.parsed() if original else ("", {})
    try:
        document = tomlkit.parse(text)
        _update(document, old, data)
        edited = document.as_string()
        # tomlkit can misplace a key among dotted keys or scattered tables, and the values matter most.
        if not original or Source(edited, original.name).toml() == data:
            return edited
    except (TOMLKitError, InputError) as error:
        if not original:
            raise InputError(f"a value cannot stand in a bridge file: {error}.") from None
    return as_toml(data)


def with_method(source: Source, method: str) -> str:
    """The text of a bridge file with another ``method``."""
    data = source.toml()
    return as_toml({**data, _spelled(data, "method"): checked("method", method, METHODS)}, source)
