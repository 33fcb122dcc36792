"""The manual is whole and current. test_examples.py runs its examples, and .ci/run builds its site."""

import re

import pytest

import adbox_calc as ab
from tests.support import formula_pages, generated
from tests.support.commands import adbox
from tests.support.examples import PAGES, README, ROOT


@pytest.mark.slow
def test_the_generated_text_is_current():
    pages = generated.pages()
    stale = [path.name for path, text in pages.items() if not path.exists() or path.read_text("utf-8") != text]
    assert stale == [], "run python -m tests.support.generated"
    assert set(formula_pages.FOLDER.iterdir()) <= set(pages)


@pytest.mark.slow
def test_no_formula_of_the_reference_hides_another():
    listed = [formula for formulas in formula_pages.formulas_by_topic().values() for formula in formulas]
    names = [f.function.__name__ for f in listed if f.function.__module__.startswith(ab.formulas.__name__)]
    assert sorted(names) == dir(ab.formulas)


def test_the_reference_lists_every_command():
    commands = re.findall(r"^    (\w+) ", adbox("--help").out, re.MULTILINE)
    page = (ROOT / "docs" / "commands.md").read_text("utf-8")
    assert len(commands) >= 10 and [name for name in commands if f"`adbox {name}" not in page] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http|#)([^)#]+)", re.sub(r"(?s)```.*?```|`.*?`", "", page.read_text("utf-8")))
    assert [target for target in targets if not (page.parent / target).is_file()] == []


def test_the_readme_and_the_site_lead_to_every_page():
    readme, navigation = README.read_text("utf-8"), (ROOT / "docs" / "site" / "navigation.txt").read_text("utf-8")
    names = [f"docs/{page.stem}" for page in (ROOT / "docs").glob("*.md")]
    assert [name for name in names if f"({name}.md)" not in readme or name not in navigation] == []
