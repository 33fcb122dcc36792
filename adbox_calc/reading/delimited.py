"""CSV and its kin: text whose cells are parted by commas, semicolons, tabs or bars."""

import csv
import functools
import itertools
import re
from collections.abc import Collection, Iterator

from adbox_calc.errors import InputError
from adbox_calc.reading.cells import MAX_ROWS, Grid, Row

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=([^\n])"?[^\n]*\n', re.IGNORECASE)
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_FILLED_LINE = re.compile(r"\n[,;\t| ]*+[^\n]")
_BLANKS = " \t\n\xa0\u2007\u202f\u200b\ufeff"
_AS_FORMULA = re.compile(r'="([^"]*)"')  # how programs keep Excel from dropping leading zeros


def _cell(typed: str) -> str | None:
    cell = typed.strip(_BLANKS)
    if cell[:1] == "=" and (wrapped := _AS_FORMULA.fullmatch(cell)):
        cell = wrapped[1].strip()
    return cell or None


def _rows(words: str, delimiter: str, name: str) -> Iterator[Row]:
    ended = False

    def lines() -> Iterator[str]:
        nonlocal ended
        yield from (line[0] for line in _LINE.finditer(words))
        ended = True  # before the last row is complete, only if a quotation mark is still open

    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
    line = 0
    try:
        for number, cells in enumerate(reader, 1):
            if reader.line_num > line + 1 and (ended or _swallows_rows(cells, delimiter)):
                raise csv.Error
            line = reader.line_num
            yield Row(number, list(map(_cell, cells)))
    except csv.Error:
        raise InputError(
            f'line {line + 1} opens a quotation mark (") that is not closed, or holds a cell of over '
            f"{csv.field_size_limit():,} characters. Close the mark, or remove it.",
            name,
        ) from None


def _swallows_rows(row: list[str], delimiter: str) -> bool:
    """Whether a cell of several lines is really the rows between two stray quotation marks."""
    parting = re.compile(re.escape(delimiter) + "(?! [A-Za-z])")  # a comma before a word may be prose
    lines = [line for cell in row if "\n" in cell for line in cell.split("\n")]
    starts_with_number = re.compile(rf" *[0-9.]+ *{re.escape(delimiter)}")
    if len(row) < 6 and any(map(starts_with_number.match, lines[1:])):
        return True  # the rows of a narrow table, such as a vehicle's, have too few delimiters to count
    return any(len(parting.findall(line)) >= max(1, len(row) // 2) for line in lines)


def decimal_mark(cells: Collection[str], delimiter: str) -> str:
    """A point or a comma, by the cells that can be read only one way, such as 0,153 and 5.5; or else "?"."""

    def seen(mark: str) -> bool:
        either = rf"[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}(?![0-9])"
        number = re.compile(rf"[-(]?(?!{either})[0-9]+[{mark}][0-9]+(?: ?[^0-9.,][^.,]{{0,8}})?")
        return any(map(number.fullmatch, cells))

    points = seen(".")
    if points and delimiter == ",":
        return "."
    commas = seen(",")
    if commas != points:
        return "," if commas else "."
    return "?" if commas or delimiter == ";" else "."


def grids(words: str, name: str) -> list[Grid]:
    """The text as each delimiter would part it. The header decides among them."""
    declared = _DECLARED.match(words)
    if declared:
        words = words[declared.end() :]
    head = words[:100_000]
    delimiters = [declared[1]] if declared else [mark for mark in _DELIMITERS if mark in head] or [","]
    open_line = 0 if words.endswith("\n") else words.count("\n") + 1
    # Excel saves a row of bare delimiters for each row that was ever formatted.
    length = 1 + sum(1 for _ in itertools.islice(_FILLED_LINE.finditer(words), MAX_ROWS))
    return [Grid("", functools.partial(_rows, words, mark, name), length, mark, open_line) for mark in delimiters]
