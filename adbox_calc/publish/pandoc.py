"""Markdown and LaTeX to Typst, all in one call of pandoc."""

import re
import subprocess
from collections.abc import Iterable

from adbox_calc.errors import BookError

# Raw HTML, TeX and Typst are off: what an engineer types is text or maths, and is never run.
_MARKDOWN = (
    "markdown-raw_html-raw_tex-raw_attribute-native_divs-native_spans-smart-citations-yaml_metadata_block"
    "-pandoc_title_block-auto_identifiers-blank_before_header-subscript-superscript-fancy_lists-example_lists"
    "-link_attributes-bracketed_spans-fenced_divs-header_attributes-inline_code_attributes"
    "-implicit_figures-fenced_code_attributes+lists_without_preceding_blankline"
)
_BREAK = "ADBOXFRAGMENTBREAK"


def convert(fragments: Iterable[str]) -> dict[str, str]:
    """Each Markdown fragment with its Typst. Maths that pandoc cannot read is an error, not raw text."""
    import pypandoc  # slow to import, and a notebook needs it only to export

    distinct = list(dict.fromkeys(fragments))
    command = [pypandoc.get_pandoc_path(), "-f", _MARKDOWN, "-t", "typst-smart", "--wrap=none"]
    done = subprocess.run(
        [*command, "--fail-if-warnings", "--sandbox"],
        input=f"\n\n{_BREAK}\n\n".join(["", *distinct]),
        capture_output=True,
        encoding="utf-8",
    )
    if done.returncode:
        raise BookError(f"some text or maths cannot be typeset:\n{done.stderr.strip()}")
    converted = re.split(rf"^{_BREAK}$", done.stdout, flags=re.MULTILINE)[1:]
    if len(converted) != len(distinct):
        raise BookError("a Markdown cell leaves a code block or an equation open")
    return {fragment: typst.strip() for fragment, typst in zip(distinct, converted)}
