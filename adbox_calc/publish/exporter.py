"""The nbconvert exporter: ``jupyter nbconvert --execute --to calcbook my.ipynb``."""

from pathlib import Path
from typing import Any

from nbconvert.exporters import Exporter
from nbformat import NotebookNode

from adbox_calc.notation.blocks import TitleBlock
from adbox_calc.publish import cells, freshness
from adbox_calc.publish.front_matter import layout_of, with_layout
from adbox_calc.publish.pdf import compile_book


class CalcBookExporter(Exporter):
    """An executed notebook as a PDF calc book."""

    export_from_notebook = "Calc book (PDF)"
    output_mimetype = "application/pdf"

    def _file_extension_default(self) -> str:
        return ".pdf"

    def from_notebook_node(self, nb: NotebookNode, resources: Any = None, **kw: Any) -> tuple[Any, Any]:
        notebook, resources = super().from_notebook_node(nb, resources, **kw)
        about = resources["metadata"]
        title = notebook.metadata.get("title") or about.get("name") or "Calculation"
        folder = Path(about.get("path") or ".")
        items = list(cells.items(notebook, folder))
        freshness.check(notebook, folder)
        layout = layout_of(notebook)
        items = [with_layout(item, layout) if isinstance(item, TitleBlock) else item for item in items]
        return compile_book(items, str(title)), resources
