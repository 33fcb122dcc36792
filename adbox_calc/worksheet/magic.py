"""``%%calc``: the one worksheet of this kernel."""

import functools

from IPython.core.getipython import get_ipython
from IPython.display import display

from adbox_calc.worksheet.cells import Worksheet
from adbox_calc.worksheet.known import CalcError


@functools.cache
def current() -> Worksheet:
    if not (shell := get_ipython()):
        raise CalcError("a worksheet is made of %%calc cells, so it needs a notebook")
    return Worksheet(shell.user_ns)


def calc(chapter: str, lines: str) -> None:
    request = getattr(get_ipython(), "parent_header", {})  # JupyterLab says which cell this is; a batch run does not
    page, error = current().run(lines, chapter.strip(), request.get("metadata", {}).get("cellId", ""))
    if page.blocks:
        display(page)
    if error:
        raise error
