"""The bundled examples, changed for a test."""

import csv
import io
from pathlib import Path

import pytest
import tomli
import tomli_w

from adbox_calc.companions import segmental
from adbox_calc.errors import InputError
from adbox_calc.reading.source import Source

FOLDER = Path(segmental.__file__).parent
PUBLISHED, FORCES, STARTER = "segmental-example", "segmental-example-forces", "starter"


class Girder:
    """``file`` is the TOML and ``rows`` the table, both free to change."""

    def __init__(self, name, only=None):
        self.file = tomli.loads((FOLDER / f"{name}.toml").read_text())
        self.file.pop("comparisons", None)
        self.rows = list(csv.DictReader(io.StringIO((FOLDER / f"{name}.csv").read_text())))
        self.tables = {}
        if only:
            for kind in ("sections", "slabs"):
                self.file[kind] = [place for place in self.file[kind] if place["name"] == only]
            self.rows = [row for row in self.rows if row["section"] == only]
            loads = {row["load"] for row in self.rows}
            self.file["vehicles"] = [v for v in self.file["vehicles"] if v["name"] in loads]
            if "tendons" in self.file:
                self.file["tendons"] = [t | {"sections": [only]} for t in self.file["tendons"] if only in t["sections"]]

    def at(self, **keys):
        """Set keys of the first place. None removes one."""
        place = (self.file["sections"] or self.file["slabs"])[0]
        place.update(keys)
        for name in [name for name, value in keys.items() if value is None]:
            for table in (place, self.file["every_section"], self.file.get("every_slab", {})):
                table.pop(name, None)
        return self

    def set(self, table, **keys):
        self.file.setdefault(table, {}).update(keys)
        return self

    def avoid(self, **keys):
        return self.set("posting_avoidance", **keys)

    def drop(self, *loads):
        self.rows = [row for row in self.rows if row["load"] not in loads]
        return self

    def add(self, load, cells):
        self.rows.append({"section": self.rows[0]["section"], "load": load, **cells})
        return self

    def change(self, load, cells):
        next(row for row in self.rows if row["load"] == load).update(cells)
        return self

    def source(self):
        table = io.StringIO()
        writer = csv.DictWriter(table, list(dict.fromkeys(name for row in self.rows for name in row)))
        writer.writeheader()
        writer.writerows(self.rows)
        files = {self.file["effects"]: table.getvalue().encode(), **self.tables}
        return Source(tomli_w.dumps(self.file), "girder.toml", files=files)

    def calculate(self, form="standard"):
        return segmental.calculate(self.source(), form)

    def rf(self, load, effect):
        return check(self.calculate().to_json(), load, effect)["rf"]

    def warnings(self):
        return "\n".join(self.calculate().warnings)

    def refusal(self):
        with pytest.raises(InputError) as refused:
            self.calculate()
        return str(refused.value)


def rating(result, load):
    """``load`` is as "HL-93 inventory", "SU4 legal" or "T160 mixed"."""
    (found,) = [r for r in result["ratings"] if f"{r['vehicle']} {r['crossing'] or r['level']}" == load]
    return found


def check(result, load, effect, section=None):
    checks = [c for c in rating(result, load)["checks"] if c["effect"] == effect and section in (None, c["section"])]
    return min(checks, key=lambda c: c["rf"])


def chapters(calc):
    names = "cover contents summary basis inputs longitudinal_stress slab_stress principal_tension"
    names += " longitudinal_flexure slab_flexure web_shear loads symbols"
    return [block for name in names.split() for block in getattr(calc, name).blocks]
