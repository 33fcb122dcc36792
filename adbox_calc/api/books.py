"""Write a calc book: a bundled notebook, run on the given input and exported."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

from adbox_calc.api.loading import calculate
from adbox_calc.box_beam.bridge import BoxBeamBridge
from adbox_calc.box_beam.calculation import FORMS
from adbox_calc.publish import notebooks
from adbox_calc.reading.source import Source
from adbox_calc.reading.values import checked
from adbox_calc.safe_write import whole_file

if TYPE_CHECKING:
    from nbformat import NotebookNode

APPENDIX_B = notebooks.BUNDLED / "appendix-b.ipynb"


def bridge_notebook(source: Source, form: str = "standard") -> "NotebookNode":
    """The Appendix B notebook for this input. The summary form keeps only the cells tagged for it."""
    form = checked("form", form, FORMS)
    notebook = notebooks.read(APPENDIX_B)
    notebooks.assign(
        notebook,
        {"bridge": f"ab.load({notebooks.literal(source)})", "calc": f"ab.calculate(bridge, {form!r})"},
    )
    if form == "summary":
        notebook.cells = [
            c for c in notebook.cells if {"summary", notebooks.PARAMETERS} & {*c.metadata.get("tags", [])}
        ]
    return notebook


def write_book(bridge: BoxBeamBridge, path: str | os.PathLike[str], form: str = "standard") -> None:
    """Write the PDF calc book of a bridge, in its "standard", "summary" or "full" form."""
    calculate(bridge, form)  # bad input is refused here, in its own words, and not inside a kernel
    with whole_file(Path(path)) as scratch:
        scratch.write_bytes(notebooks.export(bridge_notebook(bridge._source, form)))
