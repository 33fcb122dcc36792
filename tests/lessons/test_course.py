"""The course as a whole: its index, its folded cells, its plan, and the notebooks of the first release."""

import re
from pathlib import Path

import pytest

from adbox_calc import InputError
from adbox_calc.lessons import exhibit
from adbox_calc.lessons.checking import Feedback
from adbox_calc.lessons.exhibits import EXHIBITS
from adbox_calc.lessons.handout import FOLDER, LESSONS
from adbox_calc.publish import notebooks
from tests.lessons.running import NUMBERS, SOLUTIONS, run, run_notebook

HERE = Path(__file__).parent


def test_the_index_lists_every_lesson_in_order_and_every_link_leads_somewhere():
    links = {path.name: re.findall(r"\]\((\S+?\.ipynb)\)", path.read_text("utf-8")) for path in FOLDER.glob("*.ipynb")}
    assert links["index.ipynb"] == [path.name for path in LESSONS]
    assert set(links) == {*links["index.ipynb"], "index.ipynb", "solutions.ipynb"} >= set(sum(links.values(), []))


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_plumbing_is_folded_and_what_a_learner_writes_is_not(path):
    for cell in notebooks.read(path).cells:
        assert not cell.get("outputs"), "commit this notebook without its outputs"
        folded = cell.metadata.get("jupyter", {}).get("source_hidden", False)
        if cell.cell_type == "code" and (cell.source.startswith("%%calc") or ".check(" in cell.source):
            assert not folded
        elif cell.cell_type == "code" and re.search(r"import |\.steps\(|^(exhibit|figure|exercise)\(", cell.source):
            assert folded


def test_every_exhibit_is_shown_and_an_unknown_one_is_refused():
    sources = "".join(cell.source for lesson in (*NUMBERS, SOLUTIONS) for cell in run(lesson).cells)
    assert set(re.findall(r'exhibit\("(.*?)"\)', sources)) == set(EXHIBITS)
    assert all(exhibit(name).blocks for name in EXHIBITS)
    with pytest.raises(InputError, match="permit factors"):
        exhibit("permit factor")


def test_the_instructor_s_plan_has_every_lesson_once():
    guide = (HERE.parents[1] / "docs" / "trainers.md").read_text("utf-8")
    assert re.findall(r"^\| \d+:\d\d \| \d+ \| `(\S+)`", guide, re.MULTILINE) == [path.stem for path in LESSONS]


def test_the_released_solutions_still_pass():
    replies = run_notebook(HERE / "released" / "solutions.ipynb").of_kind(Feedback)
    assert [reply.correct for reply in replies] == [True] * 24


@pytest.mark.parametrize("path", LESSONS[1:7], ids=lambda path: path.stem)
def test_a_released_lesson_still_runs(path):
    assert [reply.correct for reply in run_notebook(HERE / "released" / path.name).of_kind(Feedback)] == [None] * 4
