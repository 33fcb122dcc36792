"""Compare the sheets of a book with those of the same book made again."""

import difflib
import io
import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import pypdf
from pypdf.generic import DictionaryObject

from adbox_calc.errors import InputError

_SHEET_NUMBER = re.compile(r"Sheet \d+ of \d+")
_MOST_QUOTED = 100  # characters


class Line(NamedTuple):
    sheet: int
    words: str


class Compared(NamedTuple):
    """``changes`` are sentences on the text. ``marked`` are sheets of the same text that may yet look different."""

    sheets: int
    changes: Sequence[str] = ()
    marked: Sequence[int] = ()


def _lines(pages: Sequence[pypdf.PageObject], numbered: bool, alike: Collection[int]) -> list[Line]:
    """Reading text is slow, so a sheet that is known to be ``alike`` in both books stands as one line."""
    texts = [f"all of sheet {n}" if n in alike else page.extract_text() for n, page in enumerate(pages, 1)]
    if not numbered:
        texts = [_SHEET_NUMBER.sub("Sheet", text) for text in texts]
    lines = [Line(n, " ".join(line.split())) for n, text in enumerate(texts, 1) for line in text.splitlines()]
    return [line for line in lines if line.words]


def _quoted(lines: Sequence[Line], other: Sequence[Line]) -> str:
    """Their words, from a little before the place where they depart from the ``other``."""
    words, theirs = (" ".join(line.words for line in listed) for listed in (lines, other))
    alike = next((n for n, (one, two) in enumerate(zip(words, theirs)) if one != two), min(len(words), len(theirs)))
    start = max(alike - _MOST_QUOTED // 2, 0)
    end = start + _MOST_QUOTED
    return f'"{"…" if start else ""}{words[start:end]}{"…" if end < len(words) else ""}"'


def _changes(book: Sequence[Line], again: Sequence[Line]) -> Iterator[str]:
    matcher = difflib.SequenceMatcher(None, [line.words for line in book], [line.words for line in again])
    for tag, start, end, start_again, end_again in matcher.get_opcodes():
        found, wanted = book[start:end], again[start_again:end_again]
        if tag == "replace":
            pairs = [([a], [b]) for a, b in zip(found, wanted)] if len(found) == len(wanted) else [(found, wanted)]
            for ours, theirs in pairs:
                if [line.words for line in ours] != [line.words for line in theirs]:
                    yield f"sheet {ours[0].sheet} has {_quoted(ours, theirs)} in place of {_quoted(theirs, ours)}"
        elif tag == "delete":
            yield f"sheet {found[0].sheet} adds {_quoted(found, ())}"
        elif tag == "insert":
            sheet = book[min(start, len(book) - 1)].sheet if book else 1
            yield f"sheet {sheet} lacks {_quoted(wanted, ())}"


def _drawn(page: pypdf.PageObject) -> tuple[list[bytes], list[str]]:
    """What is drawn on the page, with its pictures, and the kinds of what lies over it, such as a note or a stamp."""
    contents = page.get_contents()
    over = [str(annotation.get_object().get("/Subtype")) for annotation in page.get("/Annots") or ()]
    resources = page.get_inherited("/Resources", DictionaryObject())
    pictures = (
        [picture.get_object().get_data() for picture in resources["/XObject"].values()]
        if "/XObject" in resources
        else []
    )
    return [b"" if contents is None else contents.get_data(), *pictures], [kind for kind in over if kind != "/Link"]


def _letters(page: pypdf.PageObject) -> dict[str, bytes]:
    """What the codes of each font stand for. Two pages that are drawn alike read alike only if these agree."""
    resources = page.get_inherited("/Resources", DictionaryObject())
    fonts = {name: font.get_object() for name, font in resources["/Font"].items()} if "/Font" in resources else {}
    return {name: font["/ToUnicode"].get_data() for name, font in fonts.items() if "/ToUnicode" in font}


def compare(book: bytes, again: bytes, name: str) -> Compared:
    """How the PDF ``book``, which has this ``name``, departs from the one made ``again``."""
    fresh = pypdf.PdfReader(io.BytesIO(again)).pages
    if book == again:
        return Compared(len(fresh))
    try:
        pages = pypdf.PdfReader(io.BytesIO(book)).pages
        # With a sheet more or fewer, every sheet's own number would be reported.
        as_many = len(pages) == len(fresh)
        pairs = list(enumerate(zip(pages, fresh), 1)) if as_many else []
        alike = {n for n, (one, two) in pairs if _drawn(one) == _drawn(two) and _letters(one) == _letters(two)}
        lines = _lines(pages, as_many, alike)
    except Exception as error:  # a damaged PDF raises almost anything
        raise InputError(f"has a sheet that cannot be read ({error}).", name) from None
    changes = list(_changes(lines, _lines(fresh, as_many, alike)))
    if not as_many:
        changes.insert(0, f"the book has {len(pages)} sheets in place of {len(fresh)}")
    marked = [n for n, _ in pairs if n not in alike]
    return Compared(len(pages), changes, () if changes else marked)
