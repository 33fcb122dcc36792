"""The tables of keys in docs/bridge-file.md."""

import json
from pathlib import Path

from adbox_calc.box_beam.inputs import keys
from adbox_calc.reading.records import REQUIRED, Many, Record

PAGE = Path(__file__).parents[2] / "docs" / "bridge-file.md"
HEADING = "## Keys\n"
SHORT = {"section": 'a [standard name](sections.md#by-name), or "custom"', "size": '"#3" to "#11"'}


def _table_of(shape):
    inner = shape.item if isinstance(shape, Many) else shape
    return inner if isinstance(inner, type) and issubclass(inner, Record) else None


def _rows(record, prefix=""):
    for name, key in record.keys.items():
        allowed = SHORT.get(name) or key.shape.allowed
        if isinstance(key.shape, Many) and not _table_of(key.shape):
            allowed += f", each {key.shape.item.allowed}"
        default = key.typed_default
        shown = (
            "required" if default is REQUIRED else "" if default in (None, "", {}, []) else f"`{json.dumps(default)}`"
        )
        yield f"| `{prefix}{name}` | {key.meaning} | {allowed} | {shown} |"
        if inner := _table_of(key.shape):
            yield from _rows(inner, f"{name}[].")


def tables():
    lines = []
    for name, key in keys.BeamInput.keys.items():
        if record := _table_of(key.shape):
            title = f"[[{name}]]" if isinstance(key.shape, Many) else f"[{name}]"
            lines += [
                "",
                f"### `{title}`",
                "",
                "| Key | Meaning | Allowed | Default |",
                "|---|---|---|---|",
                *_rows(record),
            ]
    return "\n".join(lines) + "\n"


def current():
    """The page as it should be."""
    return PAGE.read_text("utf-8").split(HEADING)[0] + HEADING + tables()
