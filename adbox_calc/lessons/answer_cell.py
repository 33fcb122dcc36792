"""Work the lines of a ``%%calc exercise`` cell.

Each cell starts afresh from its exercise's given values. Exercises share names such as ``L``, so in the notebook's
own names one would quietly take the values of another.
"""

import ast
import re
from collections.abc import Mapping
from typing import NamedTuple

from adbox_calc import formulas, worksheet
from adbox_calc.notation.page import Page
from adbox_calc.notation.screen import Screen
from adbox_calc.notation.units import Value
from adbox_calc.worksheet import reading
from adbox_calc.worksheet.cells import CellPage, Worksheet
from adbox_calc.worksheet.known import CalcError

_BLANK = re.compile(r"^\w+ *(:[^=#\n]*)?= *\.\.\. *(#.*)?$", re.MULTILINE)


class Worked(NamedTuple):
    """``answer`` is the last value that the lines set, or None if that line is still blank."""

    page: Page
    error: str = ""
    answer: object = None


def work(lines: str, number: str, given: Mapping[str, Value]) -> Worked:
    """Lines that still read ``name = ...`` are passed over, so that a learner sees each step as it is written."""
    names = {**reading.UNITS, "f": formulas, "ws": worksheet, **given}
    try:
        page, error = Worksheet(names, Screen()).run(_BLANK.sub("", lines), number)
        setting = [tree for tree in reading.parse(lines) if reading.names(tree, ast.Store)]
    except CalcError as unread:
        return Worked(Page(), str(unread))
    page = CellPage(page.blocks, page._numbered(), lines)
    if error:
        advice = "Check its spelling, or set it on a line above"
        return Worked(page, str(error).replace("Check its spelling, and run the cell that sets it", advice))
    if not setting or _BLANK.match(ast.unparse(setting[-1])):
        return Worked(page)
    *_, last = (name for name in ["", *reading.names(setting[-1], ast.Store)] if not name or name in names)
    return Worked(page, answer=names.get(last))
