"""Find the code blocks and commands of the README and the manual. It needs only the standard library.

A comment on the line above a block says what the block is, where its language does not:

    <!-- file: NAME -->   a file, which later examples of the page use
    <!-- from: PATH -->   lines of a notebook or file of the repository, which other tests run
"""

import re
import shlex
import textwrap
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[2]
README = ROOT / "README.md"
PAGES = [README, ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]

_FOUND = re.compile(
    r"(?ms)(?:^ *<!-- (?P<mark>\w+): (?P<name>\S+) -->\n)?^ *```(?P<language>\w*)\n(?P<block>.*?)^ *```"
    r"|`(?P<inline>[^`]+)`"
)
_PROGRAM = re.compile(r"(adbox|python3?|pytest|jupyter|pip|ruff|sphinx-build) \S|mypy$|\.ci/run$")


class Example(NamedTuple):
    """A block in a ``language``, or one "command" of a shell block or a sentence."""

    line: int
    language: str
    text: str
    mark: str = ""
    name: str = ""


def _commands(text):
    for line in text.splitlines():
        for step in line.partition("#")[0].split("&&"):
            if step.strip():
                yield step.strip().removeprefix(".venv/bin/")


def examples(page):
    """Those of one page, in order."""
    text = page.read_text("utf-8")
    for found in _FOUND.finditer(text):
        line = text.count("\n", 0, found.start()) + 1
        inline = " ".join((found["inline"] or "").split())
        if found["language"] == "sh" or _PROGRAM.match(inline):
            yield from (Example(line, "command", command) for command in _commands(inline or found["block"]))
        elif not inline and found["block"]:
            yield Example(line, found["language"], textwrap.dedent(found["block"]), found["mark"], found["name"])


def is_usage(command):
    """Whether an adbox command only names a command or its flags, or has CAPITALS or [brackets] to fill in."""
    arguments = shlex.split(command)[2:]
    to_fill_in = any(re.fullmatch(r"\[.*|[A-Z_]+(\.\w+)?", argument) for argument in arguments)
    return to_fill_in or not arguments or arguments[0].startswith("-") and arguments[-1].startswith("-")


def readme_commands():
    """The arguments of each adbox command of the README."""
    commands = [example.text for example in examples(README) if example.language == "command"]
    whole = [c for c in commands if c.startswith("adbox ") and (c == "adbox lab" or not is_usage(c))]
    return [shlex.split(command)[1:] for command in dict.fromkeys(whole)]
