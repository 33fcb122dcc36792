"""Find the bundled notebooks, run a notebook in a clean kernel, and export it."""

import functools
import json
import os
import re
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from adbox_calc.errors import BookError, InputError
from adbox_calc.notation.blocks import MIME, TitleBlock
from adbox_calc.notation.numbering import chapter_code
from adbox_calc.publish import cells
from adbox_calc.publish.cells import LEAVE_OUT, failure
from adbox_calc.reading.source import MAX_TABLE_BYTES, decode, read_bytes

if TYPE_CHECKING:
    from nbformat import NotebookNode

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds the notebooks inside the package; a checkout holds them beside it.
BUNDLED = _PACKAGE / "notebooks" if (_PACKAGE / "notebooks").is_dir() else _PACKAGE.parent / "notebooks"
PARAMETERS = "parameters"  # the tag of the cell that names the input
Notebook = dict[str, Any]  # as its file has it


def read(path: Path) -> "NotebookNode":
    import nbformat

    words, _ = decode(read_bytes(path, MAX_TABLE_BYTES), str(path))
    try:
        notebook: NotebookNode = nbformat.reads(words, as_version=4)
        nbformat.validate(notebook)
    except Exception as error:  # nbformat raises a dozen unrelated kinds
        raise InputError(f"is not a Jupyter notebook: {str(error).splitlines()[0]:.200}", str(path)) from None
    return notebook


def bundled(name: str) -> Notebook:
    """One of the package's own notebooks, without the outputs of its example. nbformat takes seconds to import."""
    notebook: Notebook = json.loads((BUNDLED / name).read_text(encoding="utf-8"))
    for cell in notebook["cells"]:
        cell["source"] = "".join(cell["source"])
        if cell["cell_type"] == "code":
            cell["outputs"], cell["execution_count"] = [], None
    return notebook


def template(name: str) -> "NotebookNode":
    """The same, for nbformat to write or for a kernel to run."""
    from nbformat import from_dict

    notebook: NotebookNode = from_dict(bundled(name))
    return notebook


@functools.cache
def chapter_numbers(name: str) -> dict[str, str]:
    """For each page that a bundled notebook shows, such as ``flexure``, the number of the chapter that it opens."""
    found, chapter = {}, ""
    for cell in bundled(name)["cells"]:
        if cell["cell_type"] == "markdown" and cell["source"].startswith("# "):
            chapter = chapter_code(cell["source"][2:])
        elif page := re.fullmatch(r"calc\.(\w+)", cell["source"]):
            found[page[1]], chapter = chapter, ""
    return found


def filled(notebook: Notebook, names: Mapping[str, Any], only: str = "") -> Notebook:
    """A bundled notebook with its outputs, and no kernel needed: each of its cells shows one page.

    ``names`` stand in for its parameters cell. With ``only``, just the cells with that tag are kept.
    """
    kept: list[Any] = []
    for cell in notebook["cells"]:
        tags = cells.tags(cell)
        if PARAMETERS in tags or LEAVE_OUT in tags or (only and only not in tags):
            continue
        if cell["cell_type"] == "code":
            page = eval(cell["source"], dict(names))  # the package's own notebook, never a user's
            output = {"output_type": "display_data", "data": {MIME: page._saved()}, "metadata": {}}
            cell = {**cell, "execution_count": len(kept) + 1, "outputs": [output]}
        kept.append(cell)
    return notebook | {"cells": kept}


def execute(notebook: "NotebookNode", folder: Path) -> "NotebookNode":
    """Run every cell in a new kernel of this same Python. The first cell that fails is an error."""
    from jupyter_client.kernelspec import KernelSpecManager
    from jupyter_client.manager import AsyncKernelManager
    from nbclient import NotebookClient
    from nbclient.exceptions import DeadKernelError

    def stop_at_an_error(cell: Any, cell_index: int, **_: Any) -> None:
        for output in cell.outputs:
            if output.output_type == "error":
                raise failure(cell_index + 1, cell, output.ename, output.evalue)

    with tempfile.TemporaryDirectory() as scratch:
        # A socket file cannot collide with the kernel of another book, as a free port can.
        link = {"transport": "ipc", "ip": os.path.join(scratch, "k")} if os.name == "posix" else {}
        if len(link.get("ip", "")) > 90:  # too long a path for a socket
            link = {}
        kernels = KernelSpecManager(kernel_dirs=[])
        manager = AsyncKernelManager(kernel_name="python3", kernel_spec_manager=kernels, **link)
        client = NotebookClient(
            notebook,
            km=manager,
            resources={"metadata": {"path": str(folder)}},
            timeout=None,
            record_timing=False,
            allow_errors=True,
            on_cell_executed=stop_at_an_error,
            shutdown_kernel="immediate",
            extra_arguments=["--InlineBackend.figure_formats=svg"],
        )
        try:
            client.execute(cleanup_kc=True)
        except DeadKernelError:
            raise BookError("the kernel died while running the notebook") from None
    return notebook


def as_pdf(notebook: Mapping[str, Any], folder: Path = Path(), name: str = "") -> bytes:
    """The PDF of a notebook that has its outputs, and whose files are in ``folder``."""
    from adbox_calc.publish import freshness
    from adbox_calc.publish.front_matter import layout_of, with_layout
    from adbox_calc.publish.pdf import compile_book

    items = cells.cover_first(list(cells.items(notebook, folder)))
    freshness.check(notebook, folder)
    layout = layout_of(notebook)
    items = [with_layout(item, layout) if isinstance(item, TitleBlock) else item for item in items]
    return compile_book(items, str(notebook["metadata"].get("title") or name or "Calculation"))


def export(notebook: "NotebookNode", folder: Path | None = None, name: str = "") -> bytes:
    """Run a notebook and return its PDF. With no ``folder`` it runs in an empty one."""
    with tempfile.TemporaryDirectory() as empty:
        folder = folder or Path(empty)
        return as_pdf(execute(notebook, folder), folder, name)
