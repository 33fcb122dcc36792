"""The pages that every kind of calc book shares: title block, cover and table of inputs."""

import base64
import dataclasses
import hashlib
import json
from collections.abc import Mapping, Sequence
from typing import Any

from adbox_calc.notation.blocks import Block, Marker, Notice, Paragraph, Table, Text, TitleBlock
from adbox_calc.publish.cells import LEAVE_OUT, tags
from adbox_calc.reading.project import Project
from adbox_calc.reading.records import Record, listing
from adbox_calc.reading.source import Source
from adbox_calc.version import __version__

INPUT, RESULTS = "input.toml", "results.json"


def _rounded(data: Any) -> Any:
    """Nine figures, so that the last bit of a sum does not change the bytes of a PDF."""
    if isinstance(data, dict):
        return {key: _rounded(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_rounded(item) for item in data]
    return float(f"{data:.9g}") if isinstance(data, float) else data


def title_block(title: str, project: Project, source: Source, results: Mapping[str, Any], form: str) -> TitleBlock:
    """The title block, with the input and the results for `adbox check` attached."""
    tables = {name: f"table-{n}.{name.rpartition('.')[2][:5]}" for n, name in enumerate(source.files, 1)}
    if project.logo:
        tables[project.logo] = f"logo.{project.logo.rpartition('.')[2].lower()}"
    record = {"version": __version__, "fingerprint": source.fingerprint, "tables": tables, "result": results}
    record |= {"form": form, "notes": source.notes}  # with these the book can be made again
    files = {
        INPUT: source.text.encode(),
        RESULTS: json.dumps(_rounded(record), allow_nan=False).encode(),
        **{attached: source.files[name] for name, attached in tables.items()},
    }
    return TitleBlock(
        title=title,
        subject=" – ".join(filter(None, (project.bridge_id, project.name))),
        rated_by=project.rated_by,
        checked_by=project.checked_by,
        date=project.date,
        revision=project.revision,
        firm=project.firm,
        job_number=project.job_number,
        logo=tables.get(project.logo, ""),
        fingerprint=source.fingerprint,
        attachments={name: base64.b64encode(content).decode() for name, content in files.items()},
    )


def layout_of(notebook: Mapping[str, Any]) -> str:
    """A digest of the cells that a notebook prints, which tells a bundled layout from an engineer's own."""
    printed = [
        cell["source"].strip()
        for cell in notebook["cells"]
        if LEAVE_OUT not in tags(cell) and (cell.get("outputs") or cell["cell_type"] == "markdown")
    ]
    return hashlib.sha256(json.dumps([words for words in printed if words]).encode()).hexdigest()[:16]


def with_layout(title: TitleBlock, layout: str) -> TitleBlock:
    """The title block, with the ``layout`` of its notebook noted in the results that it attaches."""
    if RESULTS not in title.attachments:
        return title
    record = json.loads(base64.b64decode(title.attachments[RESULTS])) | {"layout": layout}
    results = base64.b64encode(json.dumps(record).encode()).decode()
    return dataclasses.replace(title, attachments={**title.attachments, RESULTS: results})


def facts(pairs: Sequence[tuple[str, Text]]) -> Table:
    """Names and values, two pairs to a row."""
    cells: list[Text] = [cell for pair in pairs for cell in pair]
    if len(pairs) % 2:
        cells += ["", ""]
    return Table((), [cells[i : i + 4] for i in range(0, len(cells), 4)], align="llll")


def cover(title: TitleBlock, body: Sequence[Block], warnings: Sequence[str]) -> list[Block]:
    """A cover: the title, the data and results in ``body``, every warning, and blank lines to sign."""
    listed: Block = Notice("Warnings", list(warnings)) if warnings else Paragraph("There are no warnings.")
    return [title, *body, listed, Marker("signatures"), Marker("pagebreak")]


def inputs_table(record: Record, caption: Text, leave_out: Sequence[str] = ()) -> Table:
    """Every input in force, with the defaults marked. ``leave_out`` holds prefixes of keys."""
    rows = [
        (path, meaning, value, "given" if given else "default")
        for path, value, meaning, given in listing(record)
        if not path.startswith(tuple(leave_out))
    ]
    return Table(("Key", "Meaning", "Value", "Source"), rows, caption, "llll")
