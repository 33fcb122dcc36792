"""Refuse, before a book is worked, what it could not print. Typst is asked, so no list of characters is kept."""

import re
from collections.abc import Iterable, Iterator
from pathlib import PurePath

from adbox_calc.errors import BookError, InputError, Problem
from adbox_calc.publish.document import string
from adbox_calc.publish.pdf import typeset
from adbox_calc.reading import logo, numbers
from adbox_calc.reading.source import Source, decode
from adbox_calc.reading.values import quote

_DATED = "#set document(date: datetime(year: 1980, month: 1, day: 1))\n"  # PDF/A needs a date
_ALLOWED = "Latin, Greek and Cyrillic letters, and the usual signs such as ° ½ × ≤ ′ ″"


def _texts(value: object, key: str) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from _texts(inner, f"{key}.{name}" if key else name)
    elif isinstance(value, list):
        for n, inner in enumerate(value, 1):
            yield from _texts(inner, f"{key}[{n}]")
    elif isinstance(value, str):
        # A number with its unit is printed from its value, whatever marks it was typed with.
        yield key, numbers.tidy(value) if re.match(r"\s*[-+.]?\d", value) and _prints(numbers.tidy(value)) else value


def texts_of(source: Source) -> Iterator[tuple[str, str]]:
    """Each text with its key: those of the file, and of any TOML file that it names, such as a profile."""
    yield from _texts(source.toml(), "")
    for name, content in source.files.items():
        if name.lower().endswith(".toml"):
            words, _ = decode(content, name)
            yield from ((f"{name}, {key}", text) for key, text in _texts(Source(words, name).toml(), ""))


def _prints(words: str) -> bool:
    if words.isascii():
        return True
    try:
        typeset(f"{_DATED}#{string(words)}", {})
    except BookError:
        return False
    return True


def _characters(texts: Iterable[tuple[str, str]]) -> Iterator[Problem]:
    unusual = [(key, words) for key, words in texts if not words.isascii()]
    if _prints(" ".join(words for _, words in unusual)):
        return
    for key, words in unusual:
        if not _prints(words):
            lacking = next((character for character in dict.fromkeys(words) if not _prints(character)), words)
            named = f"{quote(lacking)} (U+{ord(lacking):04X})" if len(lacking) == 1 else "a character"
            yield Problem(key, f"{quote(words)} holds {named}, which the book's fonts lack. Allowed: {_ALLOWED}.")


def _logo(source: Source, name: str) -> Iterator[Problem]:
    stored = f"file-0{PurePath(name).suffix.lower()}"
    try:
        typeset(f"{_DATED}#image({string(stored)}, width: 1in)", {stored: source.files[name]})
    except BookError as error:
        yield Problem(logo.KEY, f"{quote(name)} cannot be printed: {str(error).rstrip('.')}. Allowed: {logo.ALLOWED}.")


def require_printable(source: Source, texts: Iterable[tuple[str, str]], logo_name: str) -> None:
    """Raise InputError for each of the ``texts``, by key, that the fonts cannot set, and for a logo that cannot be."""
    problems = [*_characters(texts), *(_logo(source, logo_name) if logo_name else ())]
    if problems:
        raise InputError(problems, source.name)
