"""Read a checked file's values back as attributes, with their units: ``bridge.geometry.total_span``."""

from collections.abc import Mapping
from typing import Any

from adbox_calc.notation.quantity import quantity
from adbox_calc.notation.read_only import ReadOnly
from adbox_calc.reading.records import ByName, Many, Record, Shape, listing
from adbox_calc.reading.values import Count, Measure, nearest


def _with_unit(shape: Shape, value: Any, path: str) -> Any:
    if value is None:
        return None
    if isinstance(value, Record):
        return Inputs({"": value}, path)
    if isinstance(shape, Many):
        return tuple(_with_unit(shape.item, item, f"{path}[{n}]") for n, item in enumerate(value, 1))
    if isinstance(shape, ByName):
        return {name: _with_unit(shape.item, item, path) for name, item in value.items()}
    if isinstance(shape, Measure) and not isinstance(shape, Count) and isinstance(value, int | float):
        return quantity(value, shape.unit)
    return value


class Inputs(ReadOnly):
    """One table of an input file. ``records`` has that table as each beam reads it, by the beam's name."""

    def __init__(self, records: Mapping[str, Record], path: str = "") -> None:
        self._records, self._path = records, path
        self._first = next(iter(records.values()))

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        keys, path = self._first.keys, f"{self._path}.{name}".lstrip(".")
        if name not in keys:
            hint = nearest(name, keys) or f"Allowed: {', '.join(keys)}."
            raise AttributeError(f"{path} is not an input. {hint}")
        values = {beam: getattr(record, name) for beam, record in self._records.items()}
        if all(isinstance(value, Record) for value in values.values()):
            return Inputs(values, path)
        first, *others = values.values()
        if any(other != first for other in others):
            raise AttributeError(f"{path} differs among {'; '.join(values)}. Read it from calc.beam(position, span).")
        return _with_unit(keys[name].shape, first, path)

    def __dir__(self) -> list[str]:
        return list(self._first.keys)

    def __repr__(self) -> str:
        shown = {
            beam: "\n".join(f"{key} = {value}" for key, value, _, _ in listing(record))
            for beam, record in self._records.items()
        }
        if len(set(shown.values())) == 1:
            return next(iter(shown.values()))
        return "\n\n".join(f"{beam}:\n{lines}" for beam, lines in shown.items())
