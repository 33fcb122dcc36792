"""A checked input file of any kind of structure, which can be changed and saved."""

import dataclasses
import importlib
import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Self

from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.origin import Origin
from adbox_calc.publish.origins import FromInput, origin_of
from adbox_calc.reading.inputs import Inputs
from adbox_calc.reading.logo import read_logo
from adbox_calc.reading.project import Project
from adbox_calc.reading.records import Record, read
from adbox_calc.reading.source import Source
from adbox_calc.reading.values import Choice, normalize_name, quote
from adbox_calc.safe_write import create, whole_file

if TYPE_CHECKING:
    from adbox_calc.rating.calculation import Calculation

# The `kind` of a file, and the subclass of Bridge that reads it. Each is imported when it is first needed.
KINDS = {
    "box-beam": "adbox_calc.box_beam.bridge.BoxBeamBridge",
    "platoon": "adbox_calc.companions.platoon.girder.calculation.GirderBridge",
    "segmental": "adbox_calc.companions.segmental.calculation.SegmentalBridge",
    "steel-box": "adbox_calc.companions.steel_box.calculation.SteelBoxBridge",
}


def kind_of(source: Source, tables: dict[str, Any] | None = None) -> str:
    """The kind of structure that a file describes: a box beam bridge, unless its ``tables`` say otherwise."""
    typed = {normalize_name(name): value for name, value in (tables or source.toml()).items()}.get("kind", "box-beam")
    kinds = Choice(*KINDS)
    if (kind := kinds.find(typed)) is None:
        raise InputError([Problem("kind", f"{quote(typed)} is not known. Allowed: {kinds.allowed}.")], source.name)
    return kind


def _source_of(source: object, tables: dict[str, Any]) -> Source:
    if isinstance(source, Source) and not tables:
        return source
    if source is not None:
        raise InputError(
            f"Bridge takes the tables of a file by name, not {source!r:.60}. Write Bridge(geometry=dict(...), ...), "
            "or read a file with load(...)."
        )
    from adbox_calc.reading.editing import typed_in

    return Source(typed_in(tables), "the notebook's bridge", Path.cwd())


class Bridge(FromInput):
    """The checked input of one structure, which never changes: ``replace`` returns another.

    ``load`` reads one from a file. Or give each table of that file by name, and it is checked as a file is:
    ``Bridge(geometry=dict(total_span=62 * ft, ...), beam=dict(...), ...)``. Every input reads back as an attribute,
    with its unit: ``bridge.geometry.total_span``.

    Attributes:
        kind: "box-beam", "platoon", "segmental" or "steel-box".
    """

    kind: ClassVar[str]
    _FILE: ClassVar[type[Record]]  # declares the keys that ``replace`` takes
    _project: Project
    _origin: Origin

    def __new__(cls, source: Source | None = None, began_as: Origin | None = None, **tables: Any) -> Self:
        if cls is Bridge:
            module, _, name = KINDS[kind_of(_source_of(source, tables))].rpartition(".")
            cls = getattr(importlib.import_module(module), name)
        return super().__new__(cls)

    def __init__(self, source: Source | None = None, began_as: Origin | None = None, **tables: Any) -> None:
        # ``began_as`` is the file that was read, where ``source`` holds changes to it.
        source = self._source = _source_of(source, tables)
        self._read()
        read_logo(source, self._project.logo)
        self._origin = dataclasses.replace(began_as or origin_of(source), fingerprint=source.fingerprint)

    def _read(self) -> None:
        """Check ``_source``, and keep its ``_project`` and whatever else the calculation needs."""
        raise NotImplementedError

    def _calculation(self) -> "type[Calculation]":
        """The class that rates it."""
        raise NotImplementedError

    def _tabulated_texts(self) -> Iterable[tuple[str, str]]:
        """The texts that its book prints from tables beside the file, each after where it stands."""
        return ()

    def _require_printable(self) -> None:
        """Raise InputError if its book would stop at a character or at the logo."""
        from adbox_calc.publish import printable

        texts = [*printable.texts_of(self._source), *self._tabulated_texts()]
        printable.require_printable(self._source, texts, self._project.logo)

    def _edited(self, changes: dict[str, Any]) -> str:
        """The text of the file with these changes."""
        from adbox_calc.reading import editing

        return editing.as_toml(editing.changed(self._source.toml(), self._FILE, changes), self._source)

    def _records(self) -> dict[str, Record]:
        """The checked file, as each beam that is rated reads it."""
        return {"": read(self._FILE, self._source.toml())[0]}

    if not TYPE_CHECKING:  # a type checker should go on refusing attributes that do not exist

        def __getattr__(self, name: str) -> object:
            if name.startswith("_"):
                raise AttributeError(name)
            return getattr(Inputs(self._records()), name)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._FILE.keys]

    def _with_text(self, text: str) -> Self:
        source = self._source
        return type(self)(Source(text, source.name, source.folder, files=dict(source.files)), self._origin)

    @property
    def bridge_id(self) -> str:
        """As the file's title block gives it."""
        return self._project.bridge_id

    @property
    def _title(self) -> str:
        return self.bridge_id or self._source.name

    def replace(self, **changes: Any) -> Self:
        """The bridge with other inputs, checked as a file is.

        Args:
            changes: Each names a key (``skew=20``), or a table with the keys to change
                (``deck={"thickness": 7 * inch}``); None removes one. An entry of a list goes by its number
                (``**{"line_loads[1].weight": 0.2}``). On a box beam bridge, ``span`` sets the design span,
                and moves diaphragms and damage in proportion.
        """
        return self._with_text(self._edited(changes))

    def to_toml(self) -> str:
        """The text of its file."""
        return self._source.text

    def save(self, path: str | os.PathLike[str], overwrite: bool = False) -> None:
        """Write its file at ``path``, and beside it any table, profile or logo that it names and that is not there.

        The file itself is replaced only with ``overwrite``; a different table, profile or logo never is.
        """
        path, content = Path(path), self.to_toml().encode()
        named = {path.parent / name: held for name, held in self._source.files.items()}
        missing = {other: held for other, held in named.items() if not other.is_file() or other.read_bytes() != held}
        create(missing if overwrite else missing | {path: content})
        if overwrite:
            with whole_file(path) as scratch:
                scratch.write_bytes(content)

    def __repr__(self) -> str:
        return f"<Bridge {self._title!r}, {self.kind}>"
