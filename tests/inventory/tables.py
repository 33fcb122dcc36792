"""Small inventories for the tests."""

import csv

from adbox_calc.box_beam.inputs.samples import SAMPLES
from adbox_calc.inventory import template
from adbox_calc.reading.source import open_source


def sample(number):
    return open_source(f"sample-{number}", SAMPLES).toml()


_HEADINGS = list(template.columns())
_ROW = {h: cell for h, cell in zip(_HEADINGS, template.row_of(sample(15))) if cell is not None}


def bridge(bridge_id="A", changes=None):
    """Sample 15 as a row. A change replaces the column of that key, whatever its unit; None removes it."""
    changes = {"bridge_id": bridge_id} | (changes or {})
    replaced = {heading.split(" (")[0] for heading in changes}
    kept = {h: cell for h, cell in _ROW.items() if h in changes or h.split(" (")[0] not in replaced}
    return {heading: cell for heading, cell in (kept | changes).items() if cell is not None}


def write(path, *rows, delimiter=","):
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list({h: 0 for row in rows for h in row}), delimiter=delimiter)
        writer.writeheader()
        writer.writerows(rows)
    return path


def read(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))
