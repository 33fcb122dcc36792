"""Compile a book to PDF/A with Typst: embedded fonts, no network, and the same bytes each time."""

import re
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

import typst

from adbox_calc.errors import BookError
from adbox_calc.publish.document import Document, Item


def _cause(error: Exception) -> str:
    message = str(error)
    if clipped := re.search(r"CLIPPED ([^\n\"]*)", message):
        return f"{clipped[1]}; shorten it or split it. The export stops rather than clip it."
    if glyph := re.search(r"the text (.*?) could not be displayed", message):
        return f"the book's fonts have no character for {glyph[1]}; spell it another way."
    return f"the book cannot be typeset: {message}"


def typeset(source: str, files: Mapping[str, bytes]) -> bytes:
    """The PDF of a Typst ``source`` that reads these ``files``. Raises BookError."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "book.typ").write_bytes(Path(__file__).with_name("book.typ").read_bytes())
        (folder / "main.typ").write_bytes(source.encode())
        for name, content in files.items():
            if re.fullmatch(r"file-[0-9]+\.\w+", name):
                (folder / name).write_bytes(content)
        try:
            compiler = typst.Compiler(str(folder / "main.typ"), root=scratch, ignore_system_fonts=True)
            pdf = compiler.compile(format="pdf", pdf_standards=["a-3b"], timestamp=0, pdf_tags=False)
        except RuntimeError as error:
            raise BookError(_cause(error)) from None
    assert isinstance(pdf, bytes)
    return pdf


def compile_book(items: Sequence[Item], fallback_title: str = "Calculation") -> bytes:
    """The PDF of these blocks. ``fallback_title`` heads a book that has no title block."""
    document = Document(items, fallback_title)
    return typeset(document.source, document.files)
