"""``%%calc``: the one worksheet of this kernel."""

import functools

from adbox_calc.worksheet.cells import Worksheet
from adbox_calc.worksheet.known import CalcError


@functools.cache
def current() -> Worksheet:
    from IPython.core.getipython import get_ipython

    if not (shell := get_ipython()):
        raise CalcError("a worksheet is made of %%calc cells, so it needs a notebook")
    return Worksheet(shell.user_ns)


def calc(chapter: str, lines: str) -> None:
    from IPython.display import display

    page, error = current().run(lines, chapter.strip())
    if page.blocks:
        display(page)
    if error:
        raise error
