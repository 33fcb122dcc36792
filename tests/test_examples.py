"""Every command and code block of the README and the manual is run, page by page, in an empty folder.

One that is not run here must be in ELSEWHERE, which says what runs it. Anything else fails.
"""

import ast
import importlib.util
import json
import re
import runpy
import shlex
import sys
import tomllib
from pathlib import Path
from unittest import mock

import pytest
import tomli_w
from markdown_it import MarkdownIt
from nbconvert.nbconvertapp import NbConvertApp
from PIL import Image

from adbox_calc.lessons import exercise
from adbox_calc.notation.screen import Screen
from adbox_calc.worksheet import magic
from adbox_calc.worksheet.cells import Worksheet
from tests.support.commands import adbox
from tests.support.examples import PAGES, ROOT, examples, is_usage, readme_commands

pytestmark = pytest.mark.slow

# A pattern of commands, the file that runs them, and the words in that file which do it.
# jupyter.py starts the JupyterLab of the browser tests; .ci/try_install.py starts one too.
ELSEWHERE = [
    (r"python3 -m venv \.venv|(source|\.) \.venv/bin/activate", ".ci/run", "python3 -m venv"),
    (r"pip install \.", ".ci/run", "pip wheel"),
    (r'pip install -e "\.\[(test|lint|docs|,)+\]"', ".ci/run", '-e ".[test,lint,docs]"'),
    (r"(ADBOX_THOROUGH=1 )?pytest( .+)?", ".ci/run", "pytest -n auto"),
    (r"ruff (check|format) \.", ".ci/run", "ruff format --check ."),
    (r"mypy|\.ci/run", ".ci/run", "\nmypy\n"),
    (r"sphinx-build -W -c docs/site \. \S+", ".ci/run", "sphinx-build -W -q -c docs/site ."),
    (r"adbox lab( \.)?", "tests/desk/jupyter.py", '"adbox_calc", "lab"'),
    (r"adbox handout( -o \S+)?", "tests/lessons/test_handout.py", 'adbox("handout", "-o"'),
    (r"adbox verify", "tests/verification/test_verify_command.py", 'adbox("verify"'),
    (r"python -m tests\.support\.generated", "tests/test_docs.py", "generated.pages()"),
    (r"python reports/build\.py", "tests/test_reports.py", "build("),
    (r"python reports/refresh\.py", "tests/worksheet/test_notebooks.py", "refresh"),
]
# The README's books take seconds each, and .ci/try_install.py makes them from the wheel.
ON_THE_WHEEL = [arguments for arguments in readme_commands() if arguments[0] in ("book", "check")]


def run_adbox(command):
    arguments = shlex.split(command.partition(" > ")[0])[1:]
    if arguments in ON_THE_WHEEL:
        return
    if is_usage(command):
        ran = adbox("--help") if arguments[0] == "COMMAND" else adbox(arguments[0], "--help")
        assert [flag for flag in re.findall(r"(?<![\w-])--?[a-z][\w-]*", command) if flag not in ran.out] == []
    else:
        ran = adbox(*arguments)
    assert ran.status == 0, ran.err


def run_command(command):
    for path in re.findall(r"\b(?:tests|reports)/[\w/.]+", command):
        assert (ROOT / path).exists()
    for module in re.findall(r"^python -m (\S+)", command):
        assert importlib.util.find_spec(module)
    if runners := [(file, words) for pattern, file, words in ELSEWHERE if re.fullmatch(pattern, command)]:
        assert all(words in (ROOT / file).read_text("utf-8") for file, words in runners)
    elif command.startswith(("adbox ", "python -m adbox_calc ")):
        run_adbox(command.replace("python -m adbox_calc", "adbox"))
    elif command.startswith("jupyter nbconvert "):
        NbConvertApp.launch_instance(shlex.split(command)[2:])
        NbConvertApp.clear_instance()
        assert Path(command.split()[-1]).with_suffix(".pdf").exists()
    elif measured := re.fullmatch(r"python -m (tests\.validation\.\w+)( \d+)?", command):
        with mock.patch.object(sys, "argv", ["", "2"] if measured[2] else [""]):  # two bridges, not hundreds
            runpy.run_path(importlib.util.find_spec(measured[1]).origin, run_name="__main__")
    else:
        raise AssertionError("nothing runs this command")


def run_python(example, worksheet):
    """As a notebook would. A comment that opens with a number gives the value of its line."""
    head, _, lines = example.text.partition("\n")
    if head.startswith("%%calc exercise "):
        if (number := head.split()[-1]) not in magic.EXERCISES:
            exercise(number)._repr_mimebundle_()  # as the lesson's cell above does
        assert "Correct" in magic.EXERCISES[number](lines)[-1].html()
        return
    if head.startswith("%%calc"):
        page, error = worksheet.run(lines, head.removeprefix("%%calc").strip())
        if error:
            raise error
        assert "NOT OK" not in page.html()
        return
    path = Path(f"line_{example.line}.py").resolve()  # a formula is typeset from its source
    path.write_text(example.text, "utf-8")
    for statement in ast.parse(example.text).body:
        if not isinstance(statement, ast.Expr):
            exec(compile(ast.Module([statement], []), path, "exec"), worksheet.names)
            continue
        value = eval(compile(ast.Expression(statement.value), path, "eval"), worksheet.names)
        if hasattr(value, "_repr_mimebundle_"):
            value._repr_mimebundle_()
        if said := re.search(r"  # (-?\d+\.(\d+))( |$)", example.text.splitlines()[statement.end_lineno - 1]):
            assert f"{float(str(value).split()[0].replace(',', '')):.{len(said[2])}f}" == said[1]


def merged(tables, added):
    both = {key for key in added if isinstance(added[key], dict) and isinstance(tables.get(key), dict)}
    return tables | added | {key: merged(tables[key], added[key]) for key in both}


def rate_with_keys(example):
    """A block with a kind is a whole file. Any other is added to the starter file."""
    file, tables = Path(f"line-{example.line}.toml"), tomllib.loads(example.text)
    if "kind" not in tables:
        assert adbox("new", file.stem).status == 0
        tables = merged(tomllib.loads(file.read_text("utf-8")), tables)
    file.write_text(tomli_w.dumps(tables), "utf-8")
    ran = adbox("rate", file)
    assert ran.status == 0, ran.err


def find_in_its_source(example):
    text = (ROOT / example.name).read_text("utf-8")
    if example.name.endswith(".ipynb"):
        text = "\n".join("".join(cell["source"]) for cell in json.loads(text)["cells"])
    assert [line for line in example.text.splitlines() if line.strip() not in text] == []


def run(example, worksheet, later):
    """``later`` is the text of the page's examples after this one."""
    if example.mark == "file":
        assert example.name in later, "no example uses this file"
        Path(example.name).write_text(example.text, "utf-8")
    elif example.mark == "from":
        find_in_its_source(example)
    elif example.language == "command":
        run_command(example.text)
    elif example.language == "python":
        run_python(example, worksheet)
    elif example.language == "toml":
        rate_with_keys(example)
    else:
        assert example.language == "math", "nothing runs this block"  # the site's build sets each equation


def run_page(page):
    indented = [token.map for token in MarkdownIt().parse(page.read_text("utf-8")) if token.type == "code_block"]
    assert indented == [], "put these lines in a fence, with their language"
    worksheet, found = Worksheet({"__name__": "__main__"}, Screen()), list(examples(page))
    for n, example in enumerate(found):
        try:
            with mock.patch.object(magic, "current", lambda: worksheet):
                run(example, worksheet, " ".join(later.text for later in found[n + 1 :]))
        except Exception as error:
            error.add_note(f"in {page.name}, line {example.line}:\n{example.text}")
            raise


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Image.new("RGB", (60, 20)).save("logo.png")  # the one file that a reader brings
    run_page(page)


@pytest.mark.parametrize(
    "text",
    [
        "```text\nsome output\n```",
        "    adbox rate sample-15",
        "```sh\nmake book\n```",
        "Run `adbox rate sample-99`.",
        "Run `adbox rate BRIDGE [--colour]`.",
        "Run `pytest tests/gone`.",
        "```python\n1 + 1.0  # 3.0\n```",
        "```toml\n[geometry]\nskw = 3\n```",
        "<!-- file: unused.csv -->\n```csv\n1,2\n```",
        "<!-- from: pyproject.toml -->\n```python\nx = 1\n```",
    ],
)
def test_an_example_that_is_wrong_or_that_nothing_runs_fails(text, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("page.md").write_text(text, "utf-8")
    with pytest.raises(AssertionError):
        run_page(Path("page.md"))
