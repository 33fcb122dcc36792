"""Run the adbox command in this process, and read a PDF back."""

import contextlib
import functools
import io
from pathlib import Path
from typing import NamedTuple

import pypdf

from adbox_calc.cli import main


class Ran(NamedTuple):
    status: int
    out: str
    err: str


def adbox(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
    return Ran(status, out.getvalue(), err.getvalue())


@functools.lru_cache(maxsize=4)
def _texts(content):
    """A book takes seconds to read, and a report that is built again is mostly the very bytes that are committed."""
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages]


def sheets(pdf):
    """The text of each page of a PDF, given as a path or as bytes."""
    return list(_texts(pdf if isinstance(pdf, bytes) else Path(pdf).read_bytes()))
