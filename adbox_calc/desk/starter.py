"""The first files of a new rating: a bridge file and its notebook, or an inventory."""

import json
import os
import tempfile
from pathlib import Path

from adbox_calc.errors import InputError, Problem
from adbox_calc.publish import notebooks
from adbox_calc.reading import records
from adbox_calc.reading.project import Project
from adbox_calc.reading.values import quote
from adbox_calc.safe_write import create

INVENTORIES = (".csv", ".xlsx")


def _quoted(words: str) -> str:
    """A string that TOML and Python read alike."""
    return json.dumps(words, ensure_ascii=False)


def _bridge_file(stem: str) -> str:
    example = Path(__file__).with_name("starter.toml").read_text("utf-8")
    _, too_long = records.read(Project, {"bridge_id": stem}, ())
    return example if too_long else example.replace('bridge_id = ""', f"bridge_id = {_quoted(stem)}")


def _notebook(bridge_file: str) -> str:
    import nbformat

    notebook = notebooks.template("rating.ipynb")
    notebooks.assign(notebook, {"bridge": f"ab.load({_quoted(bridge_file)})"})
    return f"{nbformat.writes(notebook)}\n"


def _inventory(suffix: str) -> bytes:
    from adbox_calc.inventory.template import write_template

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"template{suffix}")
        write_template(path)
        return path.read_bytes()


def start(name: str) -> list[Path]:
    """Write the files for a name, which may lead through folders, and return their paths."""
    last = os.path.basename(name)
    stem, dot, ending = last.rpartition(".")
    suffix = f"{dot}{ending}".lower()
    if suffix not in (".toml", ".ipynb", *INVENTORIES):
        stem = last  # a route and mile point, such as SR-7-12.45, has no suffix
    if not stem.strip(". ") or not name.isprintable():
        allowed = "a name such as mill-creek, jobs/mill-creek or county.xlsx"
        raise InputError([Problem("NAME", f"{quote(name)} does not name a file. Allowed: {allowed}.")])
    path = Path(name)
    if suffix in INVENTORIES:
        files = {path: _inventory(suffix)}
    else:
        files = {
            path.with_name(f"{stem}.toml"): _bridge_file(stem).encode(),
            path.with_name(f"{stem}.ipynb"): _notebook(f"{stem}.toml").encode(),
        }
    create(files)
    return list(files)
