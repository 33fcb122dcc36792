"""What a notebook contributes to its book: Markdown and outputs, never code."""

import base64
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from adbox_calc.errors import BookError
from adbox_calc.notation import blocks
from adbox_calc.publish import markdown
from adbox_calc.publish.document import Item, Picture, Printed
from adbox_calc.publish.markdown import Markdown

LEAVE_OUT = "not-in-book"  # a cell tag
OTHER_INPUT = "other-input"  # the tag of a cell that is meant to show another input than the cover's
_PLOT_HANDLE = re.compile(r"[\[(]*(Text\(|<matplotlib\.|<Axes|<BarContainer)")  # what a plotting call returns
_COLOR_CODES = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")


def tags(cell: Mapping[str, Any]) -> list[str]:
    return list(cell["metadata"].get("tags", []))


def first_line(cell: Mapping[str, Any]) -> str:
    """Enough of a cell's code to know it by."""
    lines = (line.strip() for line in cell["source"].splitlines())
    return next((line[:60] for line in lines if line and not line.startswith("#")), "")


def failure(number: int, cell: Mapping[str, Any], name: str, value: str) -> BookError:
    return BookError(f"cell {number} ({first_line(cell)}) failed: {name}: {_COLOR_CODES.sub('', value)}")


def _output(data: Mapping[str, Any], number: int) -> Iterator[Item]:
    if blocks.MIME in data:
        yield from blocks.decode(data[blocks.MIME]["blocks"])
    elif "application/vnd.jupyter.widget-view+json" in data:
        return
    elif "image/svg+xml" in data:
        yield Picture(data["image/svg+xml"].encode(), "svg")
    elif kind := next((kind for kind in ("png", "jpeg") if f"image/{kind}" in data), None):
        yield Picture(base64.b64decode(data[f"image/{kind}"]), kind)
    elif "text/markdown" in data:
        yield Markdown(data["text/markdown"], {})
    elif "text/latex" in data:
        latex = re.sub(r"^\s*(\$+|\\\[)|(\$+|\\\])\s*$", "", data["text/latex"]).replace(r"\displaystyle", "")
        # Typst sets no gap between the columns of handcalcs' parameters, or before its comments.
        latex = re.sub(r"\\;\s*(?=&(?!=)|\\textrm)", r"\\qquad ", latex)
        yield Markdown(f"$${' '.join(latex.split())}$$", {})
    elif "text/html" in data and data.get("text/plain", "<").startswith("<"):
        raise BookError(f"cell {number} shows HTML only, which a book cannot; tag the cell {LEAVE_OUT}")
    elif "text/plain" in data:
        yield Printed(data["text/plain"])


def _input(output: Mapping[str, Any]) -> tuple[str, str] | None:
    """The fingerprint and the name of the input that an output is of."""
    origin = output.get("data", {}).get(blocks.MIME, {}).get("input")
    return (origin["fingerprint"], Path(origin["name"]).name) if origin else None


def _needs_labels(notebook: Mapping[str, Any]) -> bool:
    """Whether the book shows several inputs, and has no cover to say which one it is of."""
    outputs = [o for cell in notebook["cells"] if LEAVE_OUT not in tags(cell) for o in cell.get("outputs", [])]
    pages = [output.get("data", {}).get(blocks.MIME, {}) for output in outputs]
    covered = any(block["type"] == "TitleBlock" for page in pages for block in page.get("blocks", []))
    return not covered and len({found[0] for found in map(_input, outputs) if found}) > 1


def items(notebook: Mapping[str, Any], folder: Path, name_inputs: bool = True) -> Iterator[Item]:
    """The parts of the book in order. A cell that failed or was never run is an error.

    With ``name_inputs``, a book of several inputs and no cover names each where it takes over.
    """
    labeled, last = name_inputs and _needs_labels(notebook), None
    for number, cell in enumerate(notebook["cells"], 1):
        outputs = cell.get("outputs", [])
        for output in outputs:
            if output["output_type"] == "error":
                raise failure(number, cell, output["ename"], output["evalue"])
        if LEAVE_OUT in tags(cell) or not cell["source"].strip():
            continue
        if cell["cell_type"] == "markdown":
            yield markdown.read(cell, folder, number)
        elif cell["cell_type"] == "code" and cell["execution_count"] is None:
            raise BookError(f"cell {number} has not been run; execute the notebook before exporting it")
        if outputs and OTHER_INPUT in tags(cell):
            named = [f"Input {found[0]}, from {found[1]}." for found in dict.fromkeys(map(_input, outputs)) if found]
            yield blocks.Notice("For comparison only: what follows is not of this book's input", named)
        drawn = any(kind.startswith("image/") for output in outputs for kind in output.get("data", {}))
        for output in outputs:
            if drawn and _PLOT_HANDLE.match(output.get("data", {}).get("text/plain", "")):
                continue
            if labeled and (found := _input(output)) and found != last:
                yield blocks.Notice(f"What follows is of the input {found[0]}, from {found[1]}.", alert=False)
                last = found
            if output["output_type"] != "stream":
                yield from _output(output["data"], number)
            elif output["name"] == "stdout":
                yield Printed(_COLOR_CODES.sub("", output["text"]).rstrip("\n"))
        if outputs and OTHER_INPUT in tags(cell):
            yield blocks.Notice("End of the comparison", alert=False)


def cover_first(parts: list[Item]) -> list[Item]:
    """A worksheet knows its results only at its end, so its cover is made there and is moved to the front."""
    front = blocks.Marker("front")
    if front not in parts:
        return parts
    if parts.count(front) > 1:
        raise BookError("the notebook shows more than one summary of its worksheet; a book has one cover")
    end = parts.index(front)
    start = max(n for n in range(end) if isinstance(parts[n], blocks.TitleBlock))
    return [*parts[start:end], *parts[:start], *parts[end + 1 :]]
