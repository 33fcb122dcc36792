"""A route: the ids of the bridges that a vehicle is to cross."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from adbox_calc.errors import InputError
from adbox_calc.inventory import ids
from adbox_calc.inventory.headings import ID_HEADINGS
from adbox_calc.inventory.sources import MAX_BRIDGES
from adbox_calc.reading.cells import Unusable, as_text
from adbox_calc.reading.header import listed
from adbox_calc.reading.source import MAX_TABLE_BYTES, read_bytes
from adbox_calc.reading.tables import NoHeader, is_code, plain, read_cells, read_table
from adbox_calc.reading.values import quote

_HEADINGS = ("project.bridge_id", *ID_HEADINGS[:-1], "bridge", "bridges", "bridge ids", ID_HEADINGS[-1])


class Route(NamedTuple):
    ids: tuple[str, ...]
    notes: tuple[str, ...] = ()


def _from_file(path: Path) -> Route:
    raw = read_bytes(path, MAX_TABLE_BYTES)
    try:
        table = read_table(raw, str(path), _HEADINGS, alone=True, units=False)
    except NoHeader:
        every, warnings = read_cells(raw, str(path))
        return Route(tuple(map(as_text, every)), warnings)
    names = [plain(column.name) for column in table.columns]
    at = next(names.index(plain(name)) for name in _HEADINGS if plain(name) in names)
    column, found, notes = table.columns[at], [], []

    def refusal(number: int, cause: str) -> InputError:
        allowed = "one bridge of the route in each row under the header"
        return InputError(f"row {number}, column {column.letter} {cause}. Allowed: {allowed}.", str(path))

    for number, cells in table.titles:
        if at < len(cells) and is_code(cells[at]):
            raise refusal(number, f"holds {quote(as_text(cells[at]))}, which may be an id, above the header")
        if any(map(str.isdigit, listed(cells))):
            notes.append(f"{path.name}: row {number}, {listed(cells)}, was taken for a title.")
    unread: set[str] = set()
    for number, cells in table.rows():
        if (cell := cells[at]) is None:
            raise refusal(number, "has no id")
        if isinstance(cell, Unusable) and not cell.legible:
            raise refusal(number, f"cannot be used: {cell.cause}")
        found.append(as_text(cell))
        unread |= {other.name for other, held in zip(table.columns, cells) if is_code(held)}
    if others := sorted(name for name in unread - {column.name, ""} if name[0] != "#"):
        notes.append(f"{path.name}: ids were read under {quote(column.name)}, not {ids.some(others)}.")
    return Route(tuple(found), (*table.notes, *notes))


def read_route(given: str | os.PathLike[str] | Iterable[str]) -> Route:
    """From a file or from the ids themselves. A bridge that is crossed twice is listed once."""
    if isinstance(given, str | os.PathLike):
        name, route = os.fspath(given), _from_file(Path(given))
    else:
        name, route = "route", Route(tuple(filter(None, (str(one).strip() for one in given))))
    if not 0 < len(route.ids) <= MAX_BRIDGES:
        raise InputError(f"has {len(route.ids):,} bridge ids. Allowed: 1 to {MAX_BRIDGES:,}.", name)
    once: dict[str, str] = {}
    for bridge_id in route.ids:
        once.setdefault(ids.same(bridge_id), ids.unwrapped(bridge_id))
    return route._replace(ids=tuple(once.values()))
