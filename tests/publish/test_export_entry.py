"""The entry that the guide names for a JupyterLab that `adbox lab` did not start."""

import pkgutil
from pathlib import Path

import tomli

from adbox_calc.publish.exporter import CalcBookExporter

ROOT = Path(__file__).parents[2]


def test_an_entry_says_pdf_and_the_guide_names_it():
    project = tomli.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    entries = project["entry-points"]["nbconvert.exporters"]
    assert {pkgutil.resolve_name(target) for target in entries.values()} == {CalcBookExporter}
    assert "calcbook" in entries  # `jupyter nbconvert --to calcbook` is released
    (name,) = (name for name in entries if "PDF" in name)
    shown = name[0].upper() + name[1:]  # as JupyterLab's menu sets it
    assert f"**{shown}**" in (ROOT / "docs" / "engineers.md").read_text("utf-8")
