"""The nbconvert exporter: ``jupyter nbconvert --execute --to calcbook my.ipynb``."""

from pathlib import Path
from typing import Any

from nbconvert.exporters import Exporter
from nbformat import NotebookNode

from adbox_calc.publish.notebooks import as_pdf


class CalcBookExporter(Exporter):
    """An executed notebook as a PDF calc book."""

    export_from_notebook = "Calc book (PDF)"
    output_mimetype = "application/pdf"

    def _file_extension_default(self) -> str:
        return ".pdf"

    def from_notebook_node(self, nb: NotebookNode, resources: Any = None, **kw: Any) -> tuple[Any, Any]:
        notebook, resources = super().from_notebook_node(nb, resources, **kw)
        about = resources["metadata"]
        return as_pdf(notebook, Path(about.get("path") or "."), about.get("name") or ""), resources
