"""Change the tables of an input file, and write them as TOML."""

import copy
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import tomlkit
from tomlkit.exceptions import TOMLKitError

from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.quantity import Quantity, adopt
from adbox_calc.notation.text import plain
from adbox_calc.reading.records import Record
from adbox_calc.reading.source import Source
from adbox_calc.reading.values import nearest, normalize_name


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


def spelled(table: Mapping[str, Any], name: str) -> str:
    """The key ``name`` as the ``table`` spells it."""
    return next((typed for typed in table if normalize_name(typed) == normalize_name(name)), name)


def put(table: dict[str, Any], name: str, value: Any) -> None:
    """Set a key; a table is merged key by key, and None removes."""
    name = spelled(table, name)
    if value is None:
        table.pop(name, None)
    elif isinstance(value, dict):
        if not isinstance(table.get(name), dict):
            table[name] = {}
        for inner, item in value.items():
            put(table[name], inner, item)
    else:
        table[name] = value


def path_of(name: str, file: type[Record], others: Sequence[str] = ()) -> list[str]:
    """The tables that lead to the key ``name``, and that key."""
    top = [*file.keys, *others]
    if "." in name or name in top:
        return name.split(".")
    nested = [
        (table, key)
        for table, declared in file.keys.items()
        if isinstance(declared.shape, type) and issubclass(declared.shape, Record)
        for key in declared.shape.keys
    ]
    paths = [[table, key] for table, key in nested if key == name]
    if len(paths) == 1:
        return paths[0]
    if paths:
        ways = " or ".join(f"{table}={{{key!r}: ...}}" for table, key in paths)
        raise InputError([Problem(name, f"is a key of several tables. Write {ways}.")])
    hint = nearest(name, [*top, *(key for _, key in nested)])
    raise InputError([Problem(name, f"is not a key of a bridge file. {hint}".strip())])


def numbered(name: str) -> tuple[str, int | None]:
    """The list and the number of its entry, from 1, of a ``name`` such as "layers[2]"; None for any other name."""
    found = re.fullmatch(r"(.+)\[([0-9]{1,3})\]", name)
    return (found[1], int(found[2])) if found else (name, None)


def _within_lists(table: dict[str, Any], path: list[str]) -> tuple[dict[str, Any], list[str]]:
    """The last entry of a list that a ``path`` leads through, or else the ``table``; and the rest of the way."""
    inner: Any = table
    rest = path
    for depth, (name, number) in enumerate(map(numbered, path[:-1]), 1):
        inner = inner.get(spelled(inner, name)) if isinstance(inner, dict) else None
        if number is not None:
            count = len(inner) if isinstance(inner, list) else 0
            if not 1 <= number <= count or not isinstance(inner[number - 1], dict):
                raise InputError([Problem(".".join(path[:depth]), f"is not an entry: the file has {count} {name}.")])
            table = inner = inner[number - 1]
            rest = path[depth:]
    return table, rest


def changed(
    data: Mapping[str, Any], file: type[Record], changes: Mapping[str, Any], others: Sequence[str] = ()
) -> dict[str, Any]:
    """A copy of the tables ``data``, with ``changes`` as ``Bridge.replace`` takes them.

    The record ``file`` declares their keys; ``others`` are further keys of the top level.
    """
    edited = copy.deepcopy(dict(data))
    for name, value in changes.items():
        table, (first, *inner) = _within_lists(edited, path_of(name, file, others))
        value = _as_typed(value)
        for key in reversed(inner):
            value = {key: value}
        put(table, first, value)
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


def typed_in(tables: Mapping[str, Any]) -> str:
    """The text of a file that holds these ``tables``, whose values may be quantities."""
    data: dict[str, Any] = {}
    for name, value in tables.items():
        put(data, name, _as_typed(value))
    return as_toml(data)
