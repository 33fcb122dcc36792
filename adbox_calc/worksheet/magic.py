"""``%%calc``: the one worksheet of this kernel."""

import functools
from collections.abc import Callable, Sequence

from IPython.core.getipython import get_ipython
from IPython.display import display

from adbox_calc.notation.page import Page
from adbox_calc.worksheet.cells import Worksheet
from adbox_calc.worksheet.known import CalcError

# By its number, what works the lines of `%%calc exercise 3.1` among that exercise's own values, and judges them.
EXERCISES: dict[str, Callable[[str], Sequence[Page]]] = {}


@functools.cache
def current() -> Worksheet:
    if not (shell := get_ipython()):
        raise CalcError("a worksheet is made of %%calc cells, so it needs a notebook")
    return Worksheet(shell.user_ns)


def calc(chapter: str, lines: str) -> None:
    if chapter.startswith("exercise "):
        if (number := chapter.removeprefix("exercise ").strip()) not in EXERCISES:
            raise CalcError(f"Exercise {number} has not been set. Run the cell that shows its question first.")
        display(*EXERCISES[number](lines))
        return
    request = getattr(get_ipython(), "parent_header", {})  # JupyterLab says which cell this is; a batch run does not
    page, error = current().run(lines, chapter.strip(), request.get("metadata", {}).get("cellId", ""))
    if page.blocks:
        display(page)
    if error:
        raise error
