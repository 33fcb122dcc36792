"""A bridge: a checked bridge file that shows itself, and can be changed and saved."""

import dataclasses
import os
from pathlib import Path
from typing import Any

from adbox_calc.box_beam.inputs.keys import METHODS
from adbox_calc.box_beam.inputs.samples import SAMPLES
from adbox_calc.box_beam.inputs.structure import build
from adbox_calc.notation.blocks import Heading
from adbox_calc.notation.origin import Origin
from adbox_calc.notation.page import Page
from adbox_calc.publish.origins import FromInput, origin_of
from adbox_calc.reading.source import Source, open_source
from adbox_calc.reading.values import checked
from adbox_calc.safe_write import create, whole_file


class BoxBeamBridge(FromInput):
    """Made by ``load``. It never changes: ``replace`` returns another."""

    def __init__(self, source: Source, began_as: Origin | None = None) -> None:
        """``began_as`` is the file that was read, where ``source`` holds changes to it."""
        self._source = source
        self._structure = build(source.toml(), source.name)
        self._origin = dataclasses.replace(began_as or origin_of(source), fingerprint=source.fingerprint)

    @property
    def bridge_id(self) -> str:
        return self._structure.common.project.bridge_id

    @property
    def method(self) -> str:
        return self._structure.method.name

    def replace(self, **changes: Any) -> "BoxBeamBridge":
        """The bridge with other inputs, checked as a file is.

        Name a key (``skew=20``), or a table with the keys to change (``deck={"thickness": 7 * inch}``); None
        removes one. ``span`` sets the design span, and moves diaphragms and damage in proportion.
        """
        from adbox_calc.box_beam.inputs import editing

        data = editing.changed(self._source.toml(), self._structure, changes)
        return BoxBeamBridge(
            Source(editing.as_toml(data, self._source), self._source.name, self._source.folder), self._origin
        )

    def to_toml(self) -> str:
        """The text of its bridge file."""
        return self._source.text

    def save(self, path: str | os.PathLike[str], overwrite: bool = False) -> None:
        """Write its bridge file. A file that exists is replaced only with ``overwrite``."""
        content = self.to_toml().encode()
        if not overwrite:
            create({Path(path): content})
            return
        with whole_file(Path(path)) as scratch:
            scratch.write_bytes(content)

    def __repr__(self) -> str:
        return f"<Bridge {self.bridge_id or self._source.name!r}, method {self.method}>"

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        from adbox_calc.box_beam.book import beam_figures, front

        structure = self._structure
        drawings = [beam_figures.cross_section(beam) for beam in front.distinct_beams(structure)]
        title = Heading(self.bridge_id or self._source.name, 2)
        return self._own(Page([title, front.bridge_facts(structure), *drawings]))._repr_mimebundle_()


def load(bridge: "str | os.PathLike[str] | Source", method: str | None = None) -> BoxBeamBridge:
    """Read a bridge file, or a bundled one such as "sample-15". ``method`` replaces the file's own.

    Raises InputError, which names every problem.
    """
    source = open_source(bridge, SAMPLES)
    as_read = origin_of(source)
    if method is not None:
        from adbox_calc.box_beam.inputs.editing import with_method

        method = checked("method", method, METHODS)
        source = dataclasses.replace(source, text=with_method(source.text, source.toml(), method))
    return BoxBeamBridge(source, as_read)
