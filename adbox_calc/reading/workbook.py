"""The sheets of an Excel workbook (.xlsx, .xlsm), streamed row by row.

openpyxl gives a formula or its stored value but not both, so a formula that was never calculated would pass
for an empty cell and take a default. When it streams it also drops merged cells. Hence the XML is read here.
"""

import contextlib
import datetime
import functools
import io
import itertools
import posixpath
import re
import sys
import urllib.parse
import zipfile
import zlib
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from adbox_calc.errors import InputError
from adbox_calc.reading import formats
from adbox_calc.reading.cells import MAX_COLUMNS, Cell, Grid, Merged, StoredRow, Unusable

MAX_UNPACKED_BYTES = 1_000_000_000
_MOST_MERGED_ROWS = 200  # that hold nothing of their own; a merge may run to the foot of the sheet
_MERGED = re.compile(rb"""mergeCell\s+ref=["']\$?([A-Z]+)\$?([0-9]+):\$?([A-Z]+)\$?([0-9]+)""")
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NOT_CALCULATED = "a formula with no stored value; open the workbook in Excel, calculate it and save it"
_OTHER_KINDS = {
    "meta-inf/manifest.xml": "an OpenDocument file (.ods)",
    "xl/workbook.bin": "a binary workbook (.xlsb)",
    "index/document.iwa": "a Numbers file",
}
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError),
    *(LookupError, ValueError, OverflowError, RuntimeError),
)


@contextlib.contextmanager
def _sound(name: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except _DAMAGE:
        raise InputError("is damaged, or is not an Excel workbook. Save it as .xlsx or CSV.", name) from None


@functools.cache
def _index(letters: str) -> int:
    return functools.reduce(lambda sum_, letter: 26 * sum_ + ord(letter) - 64, letters, 0) - 1


def _text(typed: str) -> str | None:
    if "_x" in typed:
        typed = _ESCAPED.sub(lambda code: chr(int(code[1], 16)), typed)
    return typed.strip().strip("\u200b\ufeff") or None


def _string(item: Element, space: str) -> str | None:
    """Rich text is a series of runs; phonetic guides are left out."""
    runs = [part if part.tag == space + "t" else part.find(space + "t") for part in item if part.tag[-3:] != "rPh"]
    return _text("".join([run.text or "" for run in runs if run is not None]))


class _Merge(NamedTuple):
    top: int
    bottom: int
    left: int
    right: int


def _with_merges(rows: Iterator[tuple[int, dict[int, Cell]]], merges: list[_Merge]) -> Iterator[StoredRow]:
    """The rows, with what a merged cell covers. A row that is wholly covered may be missing from the file."""
    waiting = sorted(merges, reverse=True)
    active: dict[_Merge, Cell] = {}

    def covered(number: int, values: dict[int, Cell]) -> Iterator[StoredRow]:
        while waiting and waiting[-1].top <= number:
            merge = waiting.pop()
            if merge.top == number and merge.left in values:
                active[merge] = values[merge.left]
        cells: dict[int, Cell | Merged] = dict(values)
        for merge, value in list(active.items()):
            first = merge.left + (number == merge.top)
            cells |= {n: Merged(value, n > merge.left) for n in range(first, merge.right + 1)}
            if number >= merge.bottom:
                del active[merge]
        yield number, list(map(cells.get, range(max(cells) + 1)))

    last = 0
    for number, values in itertools.chain(rows, [(sys.maxsize, {})]):
        for between in range(last + 1, min(number, last + _MOST_MERGED_ROWS)):
            if not active:
                break
            yield from covered(between, {})
        for merge in [merge for merge in active if merge.bottom < number]:
            del active[merge]
        if values:
            yield from covered(number, values)
        last = number


class _Workbook:
    def __init__(self, raw: bytes, name: str) -> None:
        self.name, self.archive = name, zipfile.ZipFile(io.BytesIO(raw))
        if (size := sum(part.file_size for part in self.archive.infolist())) > MAX_UNPACKED_BYTES:
            raise InputError(f"unpacks to {size:,} bytes. Allowed: up to {MAX_UNPACKED_BYTES:,}.", name)
        # The names of parts are not case sensitive (ECMA-376 Part 2).
        self.parts = {part.replace("\\", "/").lower(): part for part in self.archive.namelist()}
        for part, kind in _OTHER_KINDS.items():
            if part in self.parts:
                raise InputError(f"is {kind}, which is not read. Save it as .xlsx or CSV.", name)
        main = self._links("")["officeDocument"]
        book, self.links = self._xml(main), self._links(main)
        if not book.tag.endswith("workbook"):
            raise ValueError
        self.space = book.tag.removesuffix("workbook")
        self.sheets = list(book.iter(self.space + "sheet"))
        settings = {key for part in book for key, value in part.items() if value in ("1", "true")}
        # A program that cannot calculate its formulas stores 0 or "", and asks Excel to calculate on loading.
        self.placeholders = ("", "0") if "fullCalcOnLoad" in settings else ()
        epoch = datetime.date(1904, 1, 1) if "date1904" in settings else datetime.date(1899, 12, 30)
        strings = self._stream(self.links.get("sharedStrings"), "si")
        self.strings = [_string(item, self.space) for item in strings]
        codes = self._format_codes(self._xml(self.links["styles"])) if "styles" in self.links else {}
        self.formats = {style: formats.reader(code, epoch) for style, code in codes.items()}
        self.around_text = {style: formats.around_text(code) for style, code in codes.items()}

    def _xml(self, path: str) -> Element:
        return ElementTree.fromstring(self.archive.read(self.parts[path]))

    def _links(self, path: str) -> dict[str, str]:
        """The parts that a part refers to, by the id and by the kind of each relationship."""
        folder, file = posixpath.split(path)
        found = {}
        for link in self._xml(posixpath.join(folder, "_rels", f"{file}.rels")):
            target = urllib.parse.unquote(link.get("Target", "")).replace("\\", "/").lower()
            part = posixpath.normpath(posixpath.join("/", folder, target))[1:]
            found[link.get("Id", "")] = found[link.get("Type", "").rpartition("/")[2]] = part
        return found

    def _stream(self, path: str | None, tag: str) -> Iterator[Element]:
        if path:
            tag = self.space + tag
            with self.archive.open(self.parts[path]) as part:
                for _, element in ElementTree.iterparse(part):
                    if element.tag == tag:
                        yield element
                        element.clear()

    def _format_codes(self, styles: Element) -> dict[str, str]:
        """The number format of each style."""
        own = styles.iterfind(f"{self.space}numFmts/{self.space}numFmt")
        codes = formats.BUILT_IN | {int(code.get("numFmtId", 0)): code.get("formatCode", "") for code in own}
        used = styles.iterfind(f"{self.space}cellXfs/{self.space}xf")
        return {str(n): codes.get(int(style.get("numFmtId", 0)), "") for n, style in enumerate(used)}

    def _shown(self, cell: Element, words: str | None) -> str | None:
        before, after = self.around_text.get(cell.get("s", "0"), ("", ""))
        return words and f"{before}{words}{after}".strip()

    def _value(self, cell: Element) -> Cell:
        kind, stored = cell.get("t", "n"), cell.findtext(self.space + "v")
        if kind == "inlineStr" and (inline := cell.find(self.space + "is")) is not None:
            return self._shown(cell, _string(inline, self.space))
        # Only a formula that gives text may store an empty value.
        uncalculated = stored is None or stored in self.placeholders or (not stored and kind != "str")
        if uncalculated and cell[0].tag == self.space + "f":
            return Unusable(f"={cell[0].text or ''}"[:40], _NOT_CALCULATED)
        if not stored:
            return None
        if kind == "n":
            number = float(stored)
            value = int(number) if number.is_integer() and abs(number) < 1e15 else number
            shown = self.formats.get(cell.get("s", "0"))
            return shown(value) if shown else value
        if kind == "s":
            return self._shown(cell, self.strings[int(stored)])
        if kind == "e":
            return Unusable(stored, "an Excel error")
        return stored == "1" if kind == "b" else self._shown(cell, _text(stored))

    def _scan(self, path: str) -> tuple[int, list[_Merge]]:
        """The count of filled rows, and the merged cells, which the file lists after its rows."""
        count, merges = 0, []
        with self.archive.open(self.parts[path]) as part:
            rest = b""
            while more := part.read(1 << 22):
                block, end, rest = (rest[-200:] + more).rpartition(b">")
                block += end
                count += sum(b"v>" in row or b"is>" in row or b"f>" in row for row in block.split(b"row>"))
                for left, top, right, bottom in _MERGED.findall(block):
                    last = min(_index(right.decode()), MAX_COLUMNS - 1)
                    merges.append(_Merge(int(top), int(bottom), _index(left.decode()), last))
        return count, merges

    def _rows(self, path: str) -> Iterator[tuple[int, dict[int, Cell]]]:
        number = 0
        with _sound(self.name):
            for row in self._stream(path, "row"):
                number = int(row.get("r", number + 1))
                values: dict[int, Cell] = {}
                column = -1
                for cell in row:
                    place = cell.get("r")
                    column = _index(place.rstrip("0123456789")) if place else column + 1
                    if len(cell) and (value := self._value(cell)) is not None:
                        values[min(column, MAX_COLUMNS)] = value
                if values:
                    yield number, values

    def grid(self, sheet: Element) -> Grid:
        [path] = [self.links[link] for attribute, link in sheet.items() if attribute.endswith("}id")]
        count, merges = self._scan(path)
        hidden = sheet.get("state", "visible") != "visible"
        return Grid(sheet.get("name", ""), lambda: _with_merges(self._rows(path), merges), count, hidden=hidden)


def grids(raw: bytes, name: str) -> list[Grid]:
    """The sheets in the bytes of the workbook ``name``. Raises InputError."""
    with _sound(name):
        workbook = _Workbook(raw, name)
        return list(map(workbook.grid, workbook.sheets))
