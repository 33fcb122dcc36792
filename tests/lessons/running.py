"""Run a lesson's cells in this process, in a namespace and a folder of its own, and keep what each cell shows."""

import ast
import contextlib
import functools
import io
import tempfile
from pathlib import Path
from typing import NamedTuple
from unittest import mock

from adbox_calc import write_book
from adbox_calc.lessons.handout import FOLDER, LESSONS
from adbox_calc.notation.screen import Screen
from adbox_calc.publish import notebooks
from adbox_calc.worksheet import magic
from adbox_calc.worksheet.cells import Worksheet

SOLUTIONS = "solutions"
NUMBERS = range(len(LESSONS))
_SCRATCH = tempfile.TemporaryDirectory()
WRITTEN = Path(_SCRATCH.name)  # where the lessons write their books
# A summary carries the same input as a whole book, which takes seconds and has its own tests.
_SHORT_BOOKS = mock.patch("adbox_calc.write_book", functools.partial(write_book, form="summary"))


class Run(NamedTuple):
    cells: list
    names: dict
    shown: dict  # a list of what each cell shows, by its id

    def of_kind(self, kind):
        return [value for values in self.shown.values() for value in values if isinstance(value, kind)]


def calc_cell(source, worksheet=None):
    """What a `%%calc` cell shows."""
    (head, _, lines), shown = source.partition("\n"), []
    with mock.patch.multiple(magic, current=lambda: worksheet, display=lambda *pages: shown.extend(pages)):
        magic.calc(head.removeprefix("%%calc "), lines)
    return shown


def run_cell(source, worksheet):
    if source.startswith("%%calc"):
        return calc_cell(source, worksheet)
    tree = ast.parse(source)
    last = tree.body.pop() if isinstance(tree.body[-1], ast.Expr) else None
    with contextlib.chdir(WRITTEN), contextlib.redirect_stdout(io.StringIO()), _SHORT_BOOKS:
        exec(compile(tree, "cell", "exec"), worksheet.names)
        value = last and eval(compile(ast.Expression(last.value), "cell", "eval"), worksheet.names)
    return [] if value is None else [value]


def run_notebook(path):
    cells, worksheet = notebooks.read(path).cells, Worksheet({}, Screen())
    shown = {cell.id: run_cell(cell.source, worksheet) for cell in cells if cell.cell_type == "code"}
    return Run(cells, worksheet.names, shown)


@functools.cache
def run(lesson):
    return run_notebook(FOLDER / "solutions.ipynb" if lesson == SOLUTIONS else LESSONS[lesson])
