"""The manual as a site: ``sphinx-build -W -c docs/site . build/site``.

The source is the whole repository, so a link means the same in the site as in the Markdown.
"""

import posixpath
import re
import shutil
import sys
import tempfile
from pathlib import Path

import nbformat
from sphinx.application import Sphinx

from adbox_calc import __version__
from adbox_calc.publish import notebooks

HERE = Path(__file__).parent
sys.path.insert(0, str(HERE))

NAVIGATION = (HERE / "navigation.txt").read_text("utf-8")
NOTEBOOKS = {name: title for title, name in re.findall(r"(?m)^(.+) <(notebooks/.+)>$", NAVIGATION)}

project, release = "adbox_calc", __version__
extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "mathml"]
root_doc = "README"
include_patterns = ["*.md", "docs/**.md", "docs/*.rst", *(f"{name}.ipynb" for name in NOTEBOOKS)]
exclude_patterns = [".*", "build"]

myst_enable_extensions = ["dollarmath"]
myst_fence_as_directive = ["math"]
myst_heading_anchors = 3
smartquotes = False  # f'c, 62'-6" and --json stay as they are typed
highlight_language = "text"
nb_execution_mode = "off"
nb_output_stderr = "remove"
suppress_warnings = ["mystnb.unknown_mime_type"]  # what the exporter reads, beside each output's HTML

autodoc_member_order = "bysource"
autodoc_typehints = "none"
napoleon_use_ivar = True

html_math_renderer = "mathml"
html_theme = "furo"
html_title = f"{project} {release}"
html_static_path = html_css_files = ["style.css"]
html_show_search_summary = False  # a browser will not fetch them from a folder
html_show_copyright = html_copy_source = False


def _as_a_page(text: str, name: str) -> str:
    """A notebook under one title. One that is kept without its outputs is run."""
    notebook = nbformat.reads(text, 4)
    if not any(cell.get("outputs") for cell in notebook.cells):
        with tempfile.TemporaryDirectory() as folder:
            notebook = notebooks.execute(notebook, Path(folder))
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = re.sub(r"(?m)^#+ ", r"#\g<0>", cell.source)
    lead = f"# {NOTEBOOKS[name]}\n\nThis is `{name}.ipynb` after a run. `adbox lab` opens a copy that you can change."
    notebook.cells.insert(0, nbformat.v4.new_markdown_cell(lead))
    notebook.metadata.language_info = {"name": "python", "pygments_lexer": "python"}
    return str(nbformat.writes(notebook))


def _link(target: str, page: str) -> str:
    """A notebook or a note that is no page of the site is offered as a file, as any other file is."""
    name = posixpath.normpath(posixpath.join(posixpath.dirname(page), target)).rpartition(".")[0]
    is_page = name in NOTEBOOKS or name.startswith("docs/") or "/" not in name
    return f"]({target})" if is_page else f"](path:{target})"


def _prepare(app: Sphinx, name: str, source: list[str]) -> None:
    if name in NOTEBOOKS:
        source[0] = _as_a_page(source[0], name)
        return
    # GitHub's $`x`$, and its names for languages, in the site's terms.
    source[0] = re.sub(r"\$`([^`]+)`\$", r"{math}`\1`", source[0]).replace("```csv", "```text")
    source[0] = re.sub(r"\]\(([^):]+\.(?:md|ipynb))\)", lambda found: _link(found[1], name), source[0])
    if name == root_doc:
        for part in NAVIGATION.strip().split("\n\n"):
            caption, _, pages = part.partition("\n")
            source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {caption}\n\n{pages}\n```\n"
    if name == "docs/formulas/README":
        topics = "\n".join(re.findall(r"\| \[.+\]\((.+)\.md\)", source[0]))
        source[0] += f"\n```{{toctree}}\n:hidden:\n\n{topics}\n```\n"


def _write_index(app: Sphinx, error: Exception | None) -> None:
    if not error:
        shutil.copy(app.outdir / f"{root_doc}.html", app.outdir / "index.html")


def setup(app: Sphinx) -> None:
    app.connect("source-read", _prepare)
    app.connect("build-finished", _write_index)
