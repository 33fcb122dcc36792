"""The committed reports are those that today's code builds, and every notebook runs from a clean kernel."""

import re
import shutil

import pypdf
import pytest

from adbox_calc.publish import notebooks
from reports.build import FOLDER, REPORTS, build
from reports.refresh import WITH_OUTPUTS
from tests.support.commands import sheets

NOTEBOOKS = [p for p in sorted(notebooks.BUNDLED.rglob("*.ipynb")) if ".ipynb_checkpoints" not in p.parts]
NOTEBOOKS = [path for path in NOTEBOOKS if path.name not in WITH_OUTPUTS]  # tests/worksheet runs those
NOTEBOOKS = [path for path in NOTEBOOKS if path.name != "start-here.ipynb"]  # it has no code
# tests/lessons runs every lesson without a kernel, and the handout runs them in one. The first stands for all here.
NOTEBOOKS = [path for path in NOTEBOOKS if path.parent.name != "lessons" or path.name.startswith("0-")]


def last_digit(number):
    return 10.0 ** -len(number.partition(".")[2])


@pytest.mark.parametrize("name", REPORTS)
def test_a_committed_report_is_up_to_date(name, tmp_path):
    """A value that falls exactly halfway may round either way on another processor."""
    fresh, committed = sheets(build(name, tmp_path)), sheets(FOLDER / f"{name}.pdf")
    stale = "is out of date: run python reports/build.py"
    assert len(fresh) == len(committed), f"{name}.pdf {stale}"
    for sheet, pages in enumerate(zip(fresh, committed), 1):
        new, old = (re.split(r"([0-9]+\.[0-9]+)", "".join(page.split())) for page in pages)
        assert new[::2] == old[::2], f"sheet {sheet} of {name}.pdf {stale}"
        for a, b in zip(new[1::2], old[1::2]):
            assert abs(float(a) - float(b)) < 1.5 * min(last_digit(a), last_digit(b)), f"sheet {sheet} {stale}"
        assert f"Sheet {sheet} of {len(fresh)}" in pages[0]
        assert not re.search(r"\\[a-z]{3,}|\$\$|\*\*|import ", pages[0]), f"raw markup on sheet {sheet}"
    assert len(pypdf.PdfReader(tmp_path / f"{name}.pdf").outline) > 3


def test_every_committed_pdf_has_its_command():
    assert sorted(path.stem for path in FOLDER.glob("*.pdf")) == sorted(REPORTS)


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_notebook_runs_from_a_clean_kernel(path, tmp_path):
    notebook = notebooks.read(path)
    assert not any(cell.get("outputs") for cell in notebook.cells), "commit this notebook without its outputs"
    folder = shutil.copytree(path.parent, tmp_path / "notebooks")
    outputs = [output for cell in notebooks.execute(notebook, folder).cells for output in cell.get("outputs", [])]
    assert any(output.output_type in ("execute_result", "display_data") for output in outputs)
