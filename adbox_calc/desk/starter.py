"""The first files of a new rating: a bridge file and its notebook, or an inventory."""

import json
import os
import re
import tempfile
from pathlib import Path

from adbox_calc.errors import InputError, Problem
from adbox_calc.publish import notebooks
from adbox_calc.rating.bridge import KINDS
from adbox_calc.reading import records
from adbox_calc.reading.project import Project
from adbox_calc.reading.values import Choice, checked, quote
from adbox_calc.safe_write import create

INVENTORIES = (".csv", ".xlsx")
BOX_BEAM = "box-beam"
_EXAMPLE = re.compile(r'\("(sample-15|[\w-]+-example)"\)')  # what the first cell of a bundled notebook rates


def _quoted(words: str) -> str:
    """A string that TOML and Python read alike."""
    return json.dumps(words, ensure_ascii=False)


def _bridge_files(kind: str, stem: str) -> dict[str, str]:
    """The starter of this ``kind``, and the table that it names if it has one, by the ending of each."""
    package = Path(__file__).parent
    folder = package if kind == BOX_BEAM else package.with_name("companions") / kind.replace("-", "_")
    files = {path.suffix: path.read_text("utf-8") for path in sorted(folder.glob("starter.*")) if path.suffix != ".py"}
    example = files[".toml"].replace('"starter.csv"', _quoted(f"{stem}.csv"))
    _, too_long = records.read(Project, {"bridge_id": stem}, ())
    named = example if too_long else example.replace('bridge_id = ""', f"bridge_id = {_quoted(stem)}")
    return {".toml": "", **files} | {".toml": named}


def _notebook(kind: str, bridge_file: str) -> str:
    import nbformat

    notebook = notebooks.template("rating.ipynb" if kind == BOX_BEAM else f"{kind}.ipynb")
    first = notebook.cells[0]
    first.source = _EXAMPLE.sub(lambda _: f"({_quoted(bridge_file)})", first.source, count=1)
    return f"{nbformat.writes(notebook)}\n"


def _inventory(suffix: str) -> bytes:
    from adbox_calc.inventory.template import write_template

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"template{suffix}")
        write_template(path)
        return path.read_bytes()


def start(name: str, kind: str = BOX_BEAM) -> list[Path]:
    """Write the files of a ``kind`` of structure under a ``name``, which may lead through folders. Returns them."""
    kind = checked("--kind", kind, Choice(*KINDS))
    last = os.path.basename(name)
    stem, dot, ending = last.rpartition(".")
    suffix = f"{dot}{ending}".lower()
    if suffix not in (".toml", ".ipynb", *INVENTORIES):
        stem = last  # a route and mile point, such as SR-7-12.45, has no suffix
    if not stem.strip(". ") or not name.isprintable():
        allowed = "a name such as mill-creek, jobs/mill-creek or county.xlsx"
        raise InputError([Problem("NAME", f"{quote(name)} does not name a file. Allowed: {allowed}.")])
    path = Path(name)
    if suffix not in INVENTORIES:
        texts = _bridge_files(kind, stem) | {".ipynb": _notebook(kind, f"{stem}.toml")}
        files = {path.with_name(stem + ending): text.encode() for ending, text in texts.items()}
    elif kind == BOX_BEAM:
        files = {path: _inventory(suffix)}
    else:
        raise InputError([Problem("--kind", f"{quote(kind)} has no inventory table. Allowed: a NAME with no ending.")])
    create(files)
    return list(files)
