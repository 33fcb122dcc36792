"""Write a calc book: a bundled notebook, filled with a calculation and exported."""

import os
from pathlib import Path

from adbox_calc.api.loading import calculate
from adbox_calc.publish import notebooks
from adbox_calc.rating.bridge import Bridge
from adbox_calc.safe_write import whole_file


def write_book(bridge: Bridge, path: str | os.PathLike[str], form: str = "standard") -> None:
    """Write a PDF calc book.

    Args:
        bridge: Any kind of structure, from ``load``.
        path: Of the PDF, which is written whole or not at all.
        form: "standard", "summary", "full", or the one sheet for the "owner".
    """
    if isinstance(bridge, Bridge):  # `calculate` refuses anything else
        bridge._require_printable()
    notebook = calculate(bridge, form)._notebook()
    with whole_file(Path(path)) as scratch:
        scratch.write_bytes(notebooks.as_pdf(notebook))
