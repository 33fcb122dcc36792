"""Run the two notebooks that are kept with their outputs, and save them: ``python reports/refresh.py [NAME ...]``."""

import sys
import tempfile
from pathlib import Path

import nbformat

from adbox_calc.publish import notebooks

WITH_OUTPUTS = ("appendix-b.ipynb", "rating.ipynb")


def lightened(notebook: nbformat.NotebookNode) -> nbformat.NotebookNode:
    """A copy of an executed notebook with only what a reader sees.

    Its cells count as not run, so that nobody can export a book of outputs that they did not work out.
    """
    light: nbformat.NotebookNode = nbformat.from_dict(notebook)
    light.metadata.language_info = {"name": "python"}
    for cell in light.cells:
        if cell.cell_type == "code":
            cell.execution_count = None
            cell.outputs = [_seen(output) for output in cell.outputs if output.get("name") != "stderr"]
    return light


def _seen(output: nbformat.NotebookNode) -> nbformat.NotebookNode:
    if "data" not in output:
        return output
    data = {"text/html": output.data["text/html"]} if "text/html" in output.data else output.data
    seen: nbformat.NotebookNode = nbformat.from_dict({"output_type": "display_data", "data": data, "metadata": {}})
    return seen


def refresh(name: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        notebook = lightened(notebooks.execute(notebooks.template(name), Path(folder)))
    nbformat.write(notebook, notebooks.BUNDLED / name)


if __name__ == "__main__":
    if unknown := [name for name in sys.argv[1:] if name not in WITH_OUTPUTS]:
        sys.exit(f"error: {', '.join(unknown)} is not kept with its outputs. Allowed: {', '.join(WITH_OUTPUTS)}.")
    for wanted in sys.argv[1:] or WITH_OUTPUTS:
        refresh(wanted)
