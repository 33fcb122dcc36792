import re
from unittest import mock

import pytest
from IPython.display import Markdown
from nbformat.v4 import new_output

from adbox_calc.lessons.course import QUESTIONS, TOPICS
from adbox_calc.lessons.handout import LESSONS
from adbox_calc.publish import notebooks
from tests.lessons.running import NUMBERS, run
from tests.support.commands import adbox, sheets


def without_a_kernel(notebook, folder):
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.execution_count = 1
            lesson, _, own_id = cell.id.partition("-")
            for value in run(int(lesson)).shown[own_id] if own_id else ():
                data = {"text/markdown": value.data} if isinstance(value, Markdown) else value._repr_mimebundle_()
                cell.outputs.append(new_output("display_data", data))
    return notebook


def test_the_handout_has_the_lessons_with_their_figures_and_exercises_and_no_code(tmp_path):
    with mock.patch.object(notebooks, "execute", without_a_kernel):
        ran = adbox("handout", "-o", tmp_path / "course.pdf")
    assert (ran.status, ran.err) == (0, "")
    pages = sheets(tmp_path / "course.pdf")
    whole = "\n".join(pages)
    for lesson in NUMBERS:
        title = run(lesson).cells[0].source.splitlines()[0].removeprefix("# ")
        assert " ".join(whole.split()).count(title) == 2, "in the contents, and over the lesson"
    assert whole.count("Goals.") == len(LESSONS)
    assert len(re.findall(r"\nExplore\n(?:(?!Predict).)*Figure\s\d-\d", whole, re.DOTALL)) == len(TOPICS)
    set_on = [found for page in pages if (found := re.findall(r"Exercise (\d+\.\d)", page))]
    assert sum(set_on, []) == list(QUESTIONS) and min(map(len, set_on)) == 2
    assert min(len(page) for page in pages if "Figure" not in page) > 300, "a sheet holds only the overflow of another"
    for stray in (
        "import ",
        "exercise(",
        "example.",
        "three dots",
        "Run All",
        "Solution",
        "Correct",
        "planted errors,",
        "\\",
        "**",
    ):
        assert stray not in whole


@pytest.mark.parametrize(("name", "words"), [("course.txt", "not the name of a PDF"), ("no/a.pdf", "no folder")])
def test_a_bad_output_is_refused_before_any_lesson_runs(tmp_path, name, words):
    with mock.patch.object(notebooks, "execute", side_effect=AssertionError):
        ran = adbox("handout", "-o", tmp_path / name)
    assert ran.status == 2 and words in ran.err
    assert list(tmp_path.iterdir()) == []
