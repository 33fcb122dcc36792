"""Run a worksheet in this process, which is quicker than a kernel."""

import ast
import contextlib
import io
from typing import NamedTuple
from unittest import mock

from adbox_calc.notation.screen import Screen
from adbox_calc.publish import notebooks
from adbox_calc.worksheet import magic
from adbox_calc.worksheet.cells import Worksheet

NAME = "appendix-b.ipynb"


class Worked(NamedTuple):
    names: dict
    blocks: list  # of the %%calc cells
    last: object  # what the last cell shows


def with_lines(source, lines):
    """The cell with other code after the ``name =`` of some lines."""
    changed = []
    for line in source.splitlines():
        name = line.partition(" = ")[0]
        changed.append(f"{name} = {lines[name]}" if name in lines else line)
    return "\n".join(changed)


def appendix_b(**lines):
    worksheet, blocks, last = Worksheet({}, Screen()), [], None
    cells = [cell["source"] for cell in notebooks.bundled(NAME)["cells"] if cell["cell_type"] == "code"]
    assert all(any(f"\n{name} = " in source for source in cells) for name in lines)
    with mock.patch.object(magic, "current", lambda: worksheet), contextlib.redirect_stdout(io.StringIO()):
        for source in cells:
            head, _, body = with_lines(source, lines).partition("\n")
            if head.startswith("%%calc"):
                page, error = worksheet.run(body, head.split()[1])
                if error:
                    raise error
                assert page.blocks
                blocks += page.blocks
            else:
                *statements, shown = ast.parse(source).body
                exec(compile(ast.Module(statements, []), "cell", "exec"), worksheet.names)
                last = eval(ast.unparse(shown), worksheet.names)
    return Worked(worksheet.names, blocks, last)
