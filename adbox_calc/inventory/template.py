"""The inventory table to start from: every key as a column, and the 18 samples as rows."""

from pathlib import Path
from typing import Any

from adbox_calc.agencies.vehicle_keys import FileVehicle
from adbox_calc.box_beam.inputs.samples import SAMPLES
from adbox_calc.inventory import entries, excel, headings, sheets
from adbox_calc.inventory.headings import Target
from adbox_calc.reading.records import REQUIRED
from adbox_calc.reading.source import open_source
from adbox_calc.safe_write import whole_file


def columns() -> dict[str, Target]:
    """By heading: the id first, and a custom vehicle spread over columns of its own."""
    usual = [t for name, t in headings.USUAL.items() if name not in ("format", "kind", "vehicles")]
    targets = sorted(usual, key=lambda target: target.path != headings.ID)
    found = {}
    for target in (*targets, *headings.leaves(FileVehicle, ("vehicles", 1))):
        name, legend = ("bridge_id" if target.path == headings.ID else target.name, entries.legend(target.shape))
        found[f"{name} ({legend})" if legend else name] = target
    return found


def _cell(data: Any, target: Target) -> Any:
    for part in target.path:
        try:
            data = data[part - 1 if isinstance(part, int) else part]
        except LookupError:
            return None
    if isinstance(data, bool):
        return "yes" if data else "no"
    if isinstance(data, int | float):
        return data
    words, unit = entries.written(target.shape, data), entries.unit_of(target.shape)
    number, _, given = words.partition(" ")
    if unit and unit in (given, given + "s") and number.replace(".", "").isdecimal():
        return float(number) if "." in number else int(number)
    return words


def row_of(data: dict[str, Any]) -> list[Any]:
    """The cells of a bridge file of one span, with at most one custom vehicle."""
    return [_cell(data, target) for target in columns().values()]


def _if_empty(target: Target) -> str:
    default = target.key.typed_default
    if default is REQUIRED:
        return {"deck": "no deck", "vehicles": "no vehicle"}.get(str(target.path[0]), "refused")
    return "" if default is None else entries.written(target.shape, default)


def write_template(path: Path) -> None:
    """Write it as .csv, or as .xlsx with a second sheet that explains each column."""
    ending, targets = sheets.ending(path, (".csv", ".xlsx")), columns()
    rows = [row_of(open_source(sample, {}).toml()) for sample in SAMPLES.values()]
    with whole_file(path) as scratch:
        if ending == ".csv":
            with sheets.csv_rows(scratch, list(targets)) as add:
                for row in rows:
                    add(row)
            return
        widths = {
            heading: min(max(len(str(cell or "")) for cell in (heading, *cells)) + 4, 60)
            for heading, *cells in zip(targets, *rows)
        }
        with excel.workbook(scratch) as book:
            bridges = book.sheet("Bridges", list(targets), widths=widths)
            for row in rows:
                bridges.add(row)
            guide = book.sheet("Guide", ("key", "if empty", "meaning", "allowed"))
            for heading, target in targets.items():
                guide.add((heading, _if_empty(target), target.key.meaning, entries.form(target.shape)))
