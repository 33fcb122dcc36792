"""Take the input and the results back out of a calc book. Both are data: nothing in a PDF is run."""

import io
import json
import logging
import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pypdf

from adbox_calc.errors import InputError
from adbox_calc.publish.front_matter import INPUT, RESULTS
from adbox_calc.reading.source import MAX_FILE_BYTES, MAX_TABLE_BYTES, Source, read_bytes

TOLERANCE = 1e-6  # relative; the stored results have nine figures


@dataclass(frozen=True)
class Embedded:
    source: Source
    result: dict[str, Any]
    version: str
    fingerprint: str
    sheets: tuple[str, ...]  # the text of the first and last sheets
    form: str
    layout: str  # of the notebook that it was exported from; empty in a book of the first release
    pdf: bytes


def extract(path: Path) -> Embedded:
    raw = read_bytes(path, MAX_TABLE_BYTES)
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = pypdf.PdfReader(io.BytesIO(raw))
        files = {name: contents[0] for name, contents in reader.attachments.items()}
        sheets = tuple(reader.pages[n].extract_text() for n in (0, -1))
    except Exception as error:  # a damaged PDF raises almost anything
        raise InputError(f"is not a PDF that can be read ({error}).", str(path)) from None
    if INPUT not in files or RESULTS not in files:
        raise InputError(f"holds no {INPUT} and {RESULTS}. Allowed: a book made by `adbox book`.", str(path))
    if len(files[INPUT]) > MAX_FILE_BYTES:
        raise InputError(f"holds an input of more than {MAX_FILE_BYTES:,} bytes.", str(path))
    try:
        record = json.loads(files[RESULTS])
        tables = {name: files[attached] for name, attached in record["tables"].items()}
        notes = tuple(map(str, record.get("notes", ())))
        source = Source(files[INPUT].decode(), f"{path} ({INPUT})", notes=notes, files=tables)
        version, fingerprint = str(record["version"]), str(record["fingerprint"])
        form, layout = str(record.get("form", "standard")), str(record.get("layout", ""))
        return Embedded(source, dict(record["result"]), version, fingerprint, sheets, form, layout, raw)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise InputError(f"holds a damaged {INPUT} or {RESULTS}.", str(path)) from None


def _label(item: Any, index: int) -> str:
    names = [value for value in item.values() if isinstance(value, str)] if isinstance(item, dict) else []
    return " ".join(names[:3]) or str(index + 1)


def differences(stored: Any, fresh: Any, path: str = "") -> Iterator[str]:
    """Where today's result departs from the book's. Warnings, and keys added since, are not compared."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for key in stored:
            if key != "warnings":
                yield from differences(stored[key], fresh.get(key), f"{path}.{key}" if path else key)
    elif isinstance(stored, list) and isinstance(fresh, list | tuple):
        if len(stored) != len(fresh):
            yield f"{path}: the book has {len(stored)} entries, and now there are {len(fresh)}"
        for index, (then, now) in enumerate(zip(stored, fresh)):
            yield from differences(then, now, f"{path}[{_label(then, index)}]")
    elif isinstance(stored, int | float) and isinstance(fresh, int | float):
        if not math.isclose(stored, fresh, rel_tol=TOLERANCE, abs_tol=1e-9):
            yield f"{path}: the book has {stored:.7g}, and now it is {fresh:.7g}"
    elif stored != fresh:
        yield f"{path}: the book has {stored!r:.80}, and now it is {fresh!r:.80}"
