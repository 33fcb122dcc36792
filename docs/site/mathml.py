"""Set every equation as MathML, which a browser shows with no script and no network."""

import html
import re
from typing import Any

import pypandoc
from docutils import nodes
from sphinx.application import Sphinx
from sphinx.errors import ExtensionError
from sphinx.writers.html5 import HTML5Translator

# As the package writes an equation in a notebook's output. Those of the pages are marked alike.
EQUATION = re.compile(r"<span>(\$\$?[^$<]+\$\$?)</span>")


def _mark(writer: HTML5Translator, node: nodes.math | nodes.math_block) -> None:
    dollars = "$$" if isinstance(node, nodes.math_block) else "$"
    writer.body.append(f"<span>{dollars}{html.escape(node.astext().strip())}{dollars}</span>")
    raise nodes.SkipNode


def _typeset(app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: object) -> None:
    """All of a page's equations go through pandoc at once. One that it cannot set stops the build."""
    marked = list(dict.fromkeys(EQUATION.findall(context.get("body", ""))))
    if not marked:
        return
    latex = "\n\n".join(re.sub(r"\s+(?=\$)", "", " ".join(html.unescape(one).split())) for one in marked)
    flags = ["--mathml", "--wrap=none", "--fail-if-warnings"]
    try:
        converted = pypandoc.convert_text(latex, "html", "markdown", flags, verify_format=False)
    except RuntimeError as error:
        raise ExtensionError(f"{page} has an equation that cannot be set: {error}") from None
    bare = re.sub(r"(?s)<annotation .*?</annotation>", "", converted)
    as_mathml = dict(zip(marked, re.findall(r"(?s)<math .*?</math>", bare), strict=True))
    context["body"] = EQUATION.sub(lambda found: as_mathml[found[1]], context["body"])


def setup(app: Sphinx) -> None:
    app.add_html_math_renderer("mathml", (_mark, None), (_mark, None))
    app.connect("html-page-context", _typeset)
