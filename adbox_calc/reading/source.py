"""An input file: its bytes decoded as they were saved, its TOML, and the files that it names."""

import codecs
import hashlib
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import tomli

from adbox_calc.errors import InputError
from adbox_calc.reading.values import nearest, normalize_name, quote

MAX_FILE_BYTES = 1_000_000
MAX_TABLE_BYTES = 200_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS = {0xDC00 + code: bytes([code]).decode("cp1252", "ignore") or "\0" for code in range(0x80, 0x100)}
_INCH_MARK = re.compile(r'(?<=[=,\[])([ \t]*"[-0-9.¼-¾⅓-⅞][^"\\\n]*)""(?=[ \t]*(?:[,\]}#]|$))', re.MULTILINE)
_UNQUOTED = (
    r"(?P<key>\b(?:bridge[_-]?id|job[_-]?number|name|revision)[ \t]*=[ \t]*)(?P<id>[0-9][\w.+-]*)(?=\s*(?:[,}#]|$))"
)
_UNQUOTED_ID = re.compile(_UNQUOTED, re.IGNORECASE | re.MULTILINE)
# Comments and strings are matched too, so that nothing inside them is taken for a key.
_TOKEN = re.compile(
    r"#.*|'''[\s\S]*?'''|'.*?'|" r'(?P<string>"""(?:\\[\s\S]|[^\\])*?"""|"(?:\\.|[^"\\\n])*")|' + _UNQUOTED,
    re.IGNORECASE | re.MULTILINE,
)
# A lone backslash after a drive or a server, or before the name of a file. Doubled ones are "/" by then.
_WINDOWS_PATH = re.compile(r'\b[A-Za-z]:\\(?!"|n[^a-z])|[" ]/[\w.-]+\\\w|\w\\[bfnrt][a-z][\w-]*\.[a-z]{3,4}\b')
_BACKSLASH = (
    "A backslash in double quotes starts a code, such as \\n for a new line. "
    "Write a path with /, or put it in single quotes."
)
_CURLY_STRING = re.compile(r'(?<=[=,\[])(\s*)[“”„‘]([^\n"]{0,5000}?)[”“’](?=[ \t]*(?:[,\]}#]|$))', re.MULTILINE)


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of the file at ``path``. Raises InputError if it has over ``limit`` bytes."""
    try:
        if path.exists() and not path.is_file():
            raise InputError("is not a file.", str(path))
        if (size := path.stat().st_size) > limit:
            raise InputError(f"is {size:,} bytes. Allowed: up to {limit:,}.", str(path))
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}.", str(path)) from None


def decode(raw: bytes, name: str) -> tuple[str, tuple[str, ...]]:
    """The text with plain line ends, and a note if its encoding had to be assumed."""
    encoding = next((encoding for mark, encoding in _MARKS if raw.startswith(mark)), "")
    head = raw[:200]
    if not encoding and head.count(0) > len(head) / 3:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    notes: tuple[str, ...] = ()
    try:
        words = raw.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        # Whatever is sound UTF-8 stays so: a line pasted in from an older file spoils no other.
        mixed = encoding in ("", "utf-8")
        words = raw.decode(errors="surrogateescape").translate(_WINDOWS) if mixed else "\0"
        line = raw.count(b"\n", 0, error.start) + 1
        notes = (
            f"{Path(name).name} is not UTF-8 (line {line}) and was read as Windows-1252. "
            "If a name looks wrong, save the file as UTF-8.",
        )
    if "\0" in words:
        raise InputError("is not a text file. Allowed: UTF-8, UTF-16 or Windows-1252 text.", name)
    return words.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a"), notes


def _mended(words: str) -> str:
    """Undo curly quotes around strings and no-break spaces, and escape an inch mark that ends a length."""
    return _INCH_MARK.sub(r'\1\\""', _CURLY_STRING.sub(r'\1"\2"', words.replace("\xa0", " ")))


def _is_path(token: re.Match[str]) -> bool:
    return bool(token["string"] and _WINDOWS_PATH.search(token["string"].replace("\\\\", "/")))


def _as_typed(words: str) -> str:
    """Quote an id that TOML would take for a number, and double the backslashes of a Windows path."""

    def kept(token: re.Match[str]) -> str:
        if _is_path(token):
            return re.sub(r'\\\\|\\(?!")', lambda backslashes: backslashes[0] * 2, token[0])
        return f'{token["key"]}"{token["id"]}"' if token["id"] else token[0]

    return _TOKEN.sub(kept, words) if "\\" in words or _UNQUOTED_ID.search(words) else words


def _path_notes(words: str, name: str) -> list[str]:
    paths = filter(_is_path, _TOKEN.finditer(words)) if "\\" in words else ()
    lines = [words.count("\n", 0, path.start()) + 1 for path in paths]
    return [
        f"{Path(name).name}: line {line} holds a Windows path, which was kept as typed. {_BACKSLASH}" for line in lines
    ]


@dataclass(frozen=True)
class Source:
    """The text of an input file. ``files`` holds the tables that it names, once they have been read.

    With no ``folder``, as when it comes out of a PDF, nothing is read from disk.
    """

    text: str
    name: str
    folder: Path | None = None
    notes: tuple[str, ...] = ()
    files: dict[str, bytes] = field(default_factory=dict)

    def toml(self) -> dict[str, Any]:
        """Its tables. Raises InputError."""
        _, tables = self.parsed()
        return tables

    def parsed(self) -> tuple[str, dict[str, Any]]:
        """Its text as valid TOML, with any slip of typing mended, and its tables. Raises InputError."""
        try:
            try:
                return (valid := _as_typed(self.text)), tomli.loads(valid)
            except tomli.TOMLDecodeError:
                return (valid := _as_typed(_mended(self.text))), tomli.loads(valid)
        except (ValueError, RecursionError) as error:
            number = getattr(error, "lineno", 1)
            line = self.text.split("\n")[number - 1].strip()
            hint = 'Put text and values with units in quotes, "62 ft 6 in", and write an inch mark as \\".'
            if re.search(r'\\[^"]|:\\', line):
                hint = _BACKSLASH
            cause = getattr(error, "msg", error)
            raise InputError(f"line {number}, {quote(line)}, is not valid TOML: {cause}. {hint}", self.name) from None

    def read(self, name: str, limit: int = MAX_TABLE_BYTES) -> bytes:
        """A table or picture that the file names, relative to its folder, of up to ``limit`` bytes."""
        if name not in self.files:
            if self.folder is None:
                raise InputError(f"names the table {quote(name)}, which did not come with it.", self.name)
            self.files[name] = read_bytes(self.folder / name, limit)
        return self.files[name]

    @property
    def fingerprint(self) -> str:
        """The start of the SHA-256 of the text, followed by that of each table it names."""
        digest = hashlib.sha256(self.text.encode())
        for name in sorted(self.files):
            digest.update(hashlib.sha256(self.files[name]).digest())
        return digest.hexdigest()[:16]


def open_source(where: "str | os.PathLike[str] | Source", bundled: Mapping[str, Path]) -> Source:
    """The file at the path ``where`` or, if there is none, the ``bundled`` one of that name."""
    if isinstance(where, Source):
        return where
    path, name = Path(where), os.fspath(where)
    if not os.path.isfile(path):
        spelled = {re.sub(r"(?<=\D)0+(?=\d)", "", normalize_name(known)): known for known in bundled}
        known = spelled.get(re.sub(r"(?<=\D)0+(?=\d)", "", normalize_name(name)))
        if known:
            path, name = bundled[known], known
        elif not os.path.exists(path):
            hint = nearest(name, bundled) or f"Bundled: {', '.join(bundled)}."
            raise InputError(f"no such file or bundled example. {hint}", name)
    raw = read_bytes(path, MAX_FILE_BYTES)
    if raw.startswith(b"PK\x03\x04") or path.suffix.lower() in (".csv", ".tsv"):
        raise InputError("is a table, not a TOML file. `adbox batch` rates a table of bridges.", name)
    words, notes = decode(raw, name)
    if not words.strip():
        raise InputError("is empty.", name)
    return Source(words, name, path.parent, (*notes, *_path_notes(words, name)))
