import re
from pathlib import Path

import pytest

import adbox_calc as ab
from tests.support import key_tables
from tests.support.commands import adbox

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_reference_lists_today_s_keys():
    listed = key_tables.PAGE.read_text("utf-8").split(key_tables.HEADING)[1]
    assert listed == key_tables.tables(), "run python -m tests.support.key_tables"


def test_the_reference_lists_every_command():
    commands = re.findall(r"^    (\w+) ", adbox("--help").out, re.MULTILINE)
    page = (ROOT / "docs" / "commands.md").read_text("utf-8")
    assert len(commands) >= 10 and [name for name in commands if f"`adbox {name}" not in page] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http|#)([^)#]+)", re.sub(r"(?s)```.*?```|`.*?`", "", page.read_text("utf-8")))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_examples_of_the_api_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    script = tmp_path / "examples.py"
    script.write_text(
        "\n".join(re.findall(r"(?s)```python\n(.*?)```", (ROOT / "docs" / "api.md").read_text("utf-8"))), "utf-8"
    )
    names = {}
    exec(compile(script.read_text("utf-8"), script, "exec"), names)
    assert names["calc"].rating("HL-93", "inventory").rf == pytest.approx(2.032, abs=5e-4)
    assert ab.load("longer.toml").to_toml() == names["longer"].to_toml()
