"""The pages that every kind of calc book shares: title block, cover and table of inputs."""

import base64
import json
from collections.abc import Mapping, Sequence
from typing import Any

from adbox_calc.notation.blocks import Block, Marker, Notice, Paragraph, Table, Text, TitleBlock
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


def title_block(title: str, project: Project, source: Source, results: Mapping[str, Any]) -> TitleBlock:
    """The title block, with the input and the results for `adbox check` attached."""
    tables = {name: f"table-{n}.{name.rpartition('.')[2][:5]}" for n, name in enumerate(source.files, 1)}
    record = {"version": __version__, "fingerprint": source.fingerprint, "tables": tables, "result": results}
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
        fingerprint=source.fingerprint,
        attachments={name: base64.b64encode(content).decode() for name, content in files.items()},
    )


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
