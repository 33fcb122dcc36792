"""The kind of an output file, and rows written to CSV. Text never becomes a formula."""

import contextlib
import csv
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from adbox_calc.errors import InputError

AddRow = Callable[[Sequence[Any]], object]
_FORMULA_STARTS = frozenset("=+-@\t\r\n＝＋－＠")


def ending(path: Path, allowed: Sequence[str]) -> str:
    """The ending of ``path``, in lower case. Raises InputError unless it is ``allowed``."""
    if path.suffix.lower() not in allowed:
        raise InputError(f"is not a kind of file that is written. Allowed: {', '.join(allowed)}.", str(path))
    return path.suffix.lower()


@contextlib.contextmanager
def csv_rows(path: Path, header: Sequence[str]) -> Iterator[AddRow]:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    with path.open("w", encoding="utf-8", errors="backslashreplace", newline="") as file:
        write = csv.writer(file).writerow
        write(header)
        yield lambda row: write(
            ["'" + cell if cell.__class__ is str and cell[:1] in _FORMULA_STARTS else cell for cell in row]
        )
