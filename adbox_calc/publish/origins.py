"""Give each page the input that it was worked from, and tell later whether its files have changed."""

import functools
import hashlib
import inspect
import os
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar

from adbox_calc.collector import collector_held
from adbox_calc.errors import InputError
from adbox_calc.notation.origin import Origin
from adbox_calc.notation.page import Page
from adbox_calc.notation.read_only import CHANGE_THE_FILE, ReadOnly
from adbox_calc.reading.source import MAX_TABLE_BYTES, Source, open_source, read_bytes


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def origin_of(source: Source) -> Origin:
    """The origin of an input just as it was read, once the tables that it names have been read too."""
    path = source.folder / Path(source.name).name if source.folder else None
    if path is None or not path.is_file():
        return Origin(source.fingerprint, source.name)
    files = {name: _digest(content) for name, content in {"": source.text.encode(), **source.files}.items()}
    return Origin(source.fingerprint, source.name, str(path.absolute()), files)


def change_since(origin: Origin, folder: Path) -> str:
    """What has become of the input's files, or "" if they are as they were. ``folder`` is the notebook's."""
    if not origin.path:
        return ""
    # A notebook that was copied with its input goes by the copy beside it.
    beside = folder / origin.name
    try:
        source = open_source(beside if beside.is_file() else origin.path, {})
        now = {name: _digest(source.read(name) if name else source.text.encode()) for name in origin.files}
    except InputError as error:
        return f"{Path(error.source).name} can no longer be read"
    changed = [name or origin.name for name in now if now[name] != origin.files[name]]
    # The notebook may have saved the very bridge that it rated over the file that it began with.
    if not changed or source.fingerprint == origin.fingerprint:
        return ""
    return f"{changed[0]} has changed"


def _digest_on_disk(path: Path) -> str:
    """Of a table, or of a folder's bridge files. It is "" for what cannot be read."""
    try:
        if not path.is_dir():
            return _digest(read_bytes(path, MAX_TABLE_BYTES))
        files = sorted(file for file in path.iterdir() if file.suffix.lower() == ".toml" and file.is_file())
    except (InputError, OSError):
        return ""
    return _digest(repr([(file.name, _digest_on_disk(file)) for file in files]).encode())


def table_origins(*given: object) -> list[Origin]:
    """The origins of those arguments that name a table or a folder, and not a bundled or typed value."""
    names = [os.fspath(one) for one in given if isinstance(one, str | os.PathLike) and os.path.exists(one)]
    return [Origin(_digest_on_disk(Path(name)), name, os.path.abspath(name)) for name in names]


def table_change_since(origin: Origin, folder: Path) -> str:
    """As ``change_since``, for one of ``table_origins``."""
    beside = folder / origin.name
    now = _digest_on_disk(beside if beside.exists() else Path(origin.path))
    if now == origin.fingerprint:
        return ""
    return f"{origin.name} has changed" if now else f"{origin.name} can no longer be read"


class FromInput(ReadOnly):
    """Results of one input. Every page that a public attribute or method gives carries its ``_origin``."""

    _origin: Origin | None = None
    _NOTEBOOK: ClassVar[str] = ""  # the bundled notebook that lays its book out

    def _own(self, page: Page) -> Page:
        return page._from(self._origin, self._way)

    def _chapter_number(self, name: str) -> str:
        from adbox_calc.publish.notebooks import chapter_numbers

        return chapter_numbers(self._NOTEBOOK).get(name, "") if self._NOTEBOOK else ""

    if not TYPE_CHECKING:  # a type checker should go on refusing attributes that do not exist

        def __getattribute__(self, name: str) -> object:
            """Done here, once, so that a chapter added later cannot be left without its input."""
            if name.startswith("_"):
                return super().__getattribute__(name)
            with collector_held():
                value = super().__getattribute__(name)
            if isinstance(value, Page):
                return self._own(value)._as_chapter(functools.partial(self._chapter_number, name))
            if not inspect.ismethod(value):
                return value

            @functools.wraps(value)
            def method(*args: object, **kwargs: object) -> object:
                result = value(*args, **kwargs)
                return self._own(result) if isinstance(result, Page) else result

            return method


class FromFile(FromInput):
    """Results of an input that has no ``replace``, so that only its file can change it."""

    _way = CHANGE_THE_FILE
