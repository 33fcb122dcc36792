"""Lists and tables in one cell, as a person types them: ``20, 2 in, debonded (4, 3 ft); 2, 4 in``.

Semicolons part the entries, and commas the values of one. The values that an entry must have stand in
order; the others are named, so that a stray comma cannot fill one.
"""

import re
from typing import Any

from adbox_calc.reading.records import REQUIRED, ByName, Many, Record, Shape
from adbox_calc.reading.values import Measure, Reader, quote

LONGEST = 20_000
# A comma before exactly three digits may mark thousands, so it never parts two values.
_COMMA = r",(?![0-9]{3}(?![0-9]))|(?<![0-9]),"
_ENTRIES = re.compile(r"[()]|[;|\n]")
_VALUES = re.compile(rf"[()]|@|{_COMMA}")
_ITEMS = re.compile(rf"[()]|[;|\n]|{_COMMA}")
_DECIMAL_COMMA = re.compile(r"(?<![0-9.#])(?<![0-9],)[0-9]+,(?![0-9]{3}(?![0-9]))[0-9]+(?![0-9./]|,[0-9])")
_NAMED = re.compile(r"([^=:(]+?) *(?:[=:] *(.*)|(\(.*\)))", re.DOTALL)


def in_order(record: type[Record]) -> list[str]:
    """The keys of a ``record`` that an entry gives by their place, with no name."""
    return [name for name, key in record.keys.items() if key.default is REQUIRED or name in record.by_place]


def unit_of(shape: Shape) -> str:
    """The unit of a bare number, in characters that every spreadsheet program keeps."""
    if isinstance(shape, Many | ByName):
        return unit_of(shape.item)
    label = shape.unit.label if isinstance(shape, Measure) else ""
    return label.replace("°", "deg").replace("²", "^2").replace("⁴", "^4")


def legend(shape: Shape) -> str:
    """What stands in brackets in a heading: the unit, or the values of one entry."""
    if isinstance(shape, Many) and isinstance(shape.item, type):
        keys = shape.item.keys
        return ", ".join(f"{name} {unit_of(keys[name].shape)}".strip() for name in in_order(shape.item))
    return unit_of(shape)


def _split(typed: str, marks: re.Pattern[str]) -> list[str]:
    """The parts between the marks that are outside brackets."""
    parts, depth, start = [], 0, 0
    for mark in marks.finditer(typed):
        if mark[0] in "()":
            depth += 1 if mark[0] == "(" else -1
        elif depth == 0:
            parts.append(typed[start : mark.start()].strip())
            start = mark.end()
    if depth:
        raise ValueError("has brackets that do not pair")
    last = typed[start:].strip()
    return [*parts, last] if last else parts


def _unbracketed(typed: str) -> str:
    return typed[1:-1].strip() if typed[:1] == "(" and typed[-1:] == ")" else typed


def _entry(record: type[Record], typed: str) -> dict[str, Any]:
    values: dict[str, Any] = {}
    waiting = in_order(record)
    for part in _split(typed, _VALUES):
        named = _NAMED.fullmatch(part)
        name = named and record.spelling(named[1])
        if named and name:
            part = named[3] or named[2]
        else:
            name = next((name for name in waiting if name not in values), None)
        if not name or name in values:
            raise ValueError(f"has a value too many, {quote(part)}")
        values[name] = parse(record.keys[name].shape, _unbracketed(part))
    return values


def parse(shape: Shape, typed: str) -> Any:
    """The text as a bridge file would hold it, with its values still unchecked. Raises ValueError."""
    if isinstance(shape, Reader):
        return typed
    if len(typed) > LONGEST:
        raise ValueError(f"has over {LONGEST:,} characters")
    if isinstance(shape, type):
        return _entry(shape, typed)
    none = typed.lower() == "none"
    if isinstance(shape, Many):
        if isinstance(shape.item, type):
            entries = [] if none else filter(None, _split(typed, _ENTRIES))
            return [_entry(shape.item, _unbracketed(entry)) for entry in entries]
        if doubt := _DECIMAL_COMMA.search(typed):
            raise ValueError(f"has {doubt[0]}, which could be one number or two; write decimals with a point")
        return [] if none else _split(re.sub(r"[,;] *\n", ";", typed), _ITEMS)
    pairs = [] if none else [_NAMED.fullmatch(item) for item in _split(typed, _ITEMS) if item]
    values = {pair[1]: pair[2] for pair in pairs if pair and pair[2]}
    if len(values) < len(pairs):
        raise ValueError("has a value with no name, or a name twice")
    return values


def form(shape: Shape) -> str:
    """Completes the sentence "Allowed: ..." for a cell of this shape."""
    if isinstance(shape, Reader):
        return shape.allowed
    if isinstance(shape, ByName):
        names = f", where a name is one of {shape.names.allowed}" if shape.names else ""
        return f'"name = value; name = value"{names}'
    record = shape if isinstance(shape, type) else shape.item
    if not isinstance(record, type):
        return f"values parted by semicolons, each {form(record)}"
    others = ", ".join(name for name in record.keys if name not in in_order(record))
    return f'entries parted by semicolons, each "{", ".join(in_order(record))}"' + (
        f", then by name any of {others}" if others else ""
    )


def written(shape: Shape, value: Any) -> str:
    """The cell that ``parse`` reads back as this value of a bridge file."""
    if isinstance(shape, Reader):
        return str(value)
    if isinstance(shape, Many):
        return "; ".join(written(shape.item, item) for item in value) or "none"
    if isinstance(shape, ByName):
        return "; ".join(f"{name} = {item}" for name, item in value.items()) or "none"
    parts = []
    for name in sorted(value, key=list(shape.keys).index):
        part = written(shape.keys[name].shape, value[name])
        part = f"({part})" if re.search(r"[,;|@=:(]", part) else part
        parts.append(part if name in in_order(shape) else f"{name} = {part}")
    return ", ".join(parts)
