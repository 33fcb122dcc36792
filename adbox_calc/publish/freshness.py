"""Refuse a book whose cells are of different inputs, or of a file that has changed since they were run."""

import base64
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from adbox_calc.errors import BookError
from adbox_calc.notation import blocks
from adbox_calc.notation.origin import Origin
from adbox_calc.publish import run_order
from adbox_calc.publish.cells import LEAVE_OUT, OTHER_INPUT, first_line, tags
from adbox_calc.publish.front_matter import INPUT
from adbox_calc.publish.origins import change_since, table_change_since
from adbox_calc.reading.source import open_source

_RUN_ALL = "Run all cells again (Run > Restart Kernel and Run All Cells), then export."
_MOST_QUOTED = 3  # further cells go by their numbers alone


class _Shown(NamedTuple):
    """What a cell puts in the book."""

    origins: list[Origin]
    tables: list[Origin]  # the files of an inventory's results, which are of no one bridge
    covers: list[blocks.TitleBlock]
    unmarked: bool  # it has an output that does not say which input it is of, as a plot does not
    from_first_release: bool  # whose pages did not carry their input


def _shown(cell: Mapping[str, Any]) -> _Shown:
    pages = [output.get("data", {}).get(blocks.MIME) for output in cell["outputs"]]
    origins = [Origin(**page["input"]) for page in pages if page and page.get("input")]
    tables = [Origin(**table) for page in pages if page for table in page.get("tables", [])]
    titles = [block for page in pages if page for block in page["blocks"] if block["type"] == "TitleBlock"]
    covers = [cover for cover in blocks.decode(titles) if cover.fingerprint]
    from_first_release = any(page and "input" not in page for page in pages)
    return _Shown(origins, tables, covers, len(origins) < len(pages), from_first_release)


def _edited(cell: Mapping[str, Any]) -> bool:
    """A page of ``%%calc`` keeps the lines that it was worked from."""
    pages = [output.get("data", {}).get(blocks.MIME, {}) for output in cell["outputs"]]
    return any(
        page["lines"].strip() != cell["source"].strip().partition("\n")[2].strip() for page in pages if "lines" in page
    )


def _refuse(notebook: Mapping[str, Any], numbers: Iterable[int], why: str, remedy: str = _RUN_ALL) -> None:
    named = [
        f"cell {number} ({first_line(notebook['cells'][number - 1])})" if n < _MOST_QUOTED else str(number)
        for n, number in enumerate(sorted(numbers))
    ]
    if named:
        raise BookError(f"no book was made, since {why}: {', '.join(named)}. {remedy}")


def _check_files(notebook: Mapping[str, Any], shown: Mapping[int, _Shown], folder: Path) -> None:
    changes = {
        number: [change_since(origin, folder) for origin in cell.origins]
        + [table_change_since(table, folder) for table in cell.tables]
        for number, cell in shown.items()
    }
    if change := next((change for found in changes.values() for change in found if change), ""):
        stale = [number for number, found in changes.items() if change in found]
        _refuse(notebook, stale, f"{change} and these cells are stale")


def _check_file_of_old_cover(notebook: Mapping[str, Any], shown: Mapping[int, _Shown], folder: Path) -> None:
    """Such a cover holds its input but not the file's name. That is plain only where it is rated as read."""
    code = "\n".join(cell["source"] for cell in notebook["cells"] if cell["cell_type"] == "code")
    names = re.findall(r"""(?:load|calculate|rate_\w+)\(["']([^"'\n]+\.toml)["']\)""", code)
    if len(names) != 1 or ".replace(" in code or not (folder / names[0]).is_file():
        return
    covers = [cover for cell in shown.values() if cell.from_first_release for cover in cell.covers]
    if covers and base64.b64decode(covers[0].attachments[INPUT]).decode() != open_source(folder / names[0], {}).text:
        _refuse(notebook, shown, f"{names[0]} has changed and these cells are stale")


def check(notebook: Mapping[str, Any], folder: Path) -> None:
    """Raise BookError, which names the cells, unless every output is up to date and of the book's input."""
    cells = notebook["cells"]
    shown = {
        number: _shown(cell)
        for number, cell in enumerate(cells, 1)
        if cell.get("outputs") and LEAVE_OUT not in tags(cell)
    }
    edited = [number for number in shown if _edited(cells[number - 1])]
    _refuse(notebook, edited, "these cells were edited and not run again")
    _check_files(notebook, shown, folder)
    _check_file_of_old_cover(notebook, shown, folder)

    ran = run_order.runs(cells)
    stale = run_order.out_of_order(ran) & shown.keys()
    # To run the first cell again changes nothing, where a cell run since shows that the input is the same.
    own = {n: cell for n, cell in shown.items() if OTHER_INPUT not in tags(cells[n - 1])}
    current = {origin.fingerprint for n in own.keys() - stale for origin in own[n].origins}
    stale = {n for n in stale if shown[n].unmarked or {o.fingerprint for o in shown[n].origins} - current}
    if any(cell.origins for cell in shown.values()):
        stale |= {number for number, cell in shown.items() if cell.from_first_release}
    _refuse(notebook, stale, "these cells are stale, as a cell that they depend on was run out of turn")

    covered = next((number for number, cell in own.items() if cell.covers), None)
    if covered is None:
        return  # the book claims no one input, and `cells.items` says which each output is of
    fingerprint = own[covered].covers[0].fingerprint
    set_again = run_order.after_setting_again(ran, covered)
    # A page among those cells shows whether the new value is of another input; a bare number cannot.
    doubtful = set() if any(own[number].origins for number in set_again & own.keys()) else set_again
    others = [
        number
        for number, cell in own.items()
        if any(origin.fingerprint != fingerprint for origin in cell.origins) or number in doubtful
    ]
    alike = ", ".join(str(n) for n, cell in own.items() if n not in others and (cell.origins or cell.covers))
    _refuse(
        notebook,
        others,
        f"it would mix inputs. The cover's input, {fingerprint}, is that of cells {alike}, but not of",
        f"Make every change in the first cell. {_RUN_ALL} "
        f"A cell that is meant to show another input needs the tag {OTHER_INPUT} or {LEAVE_OUT}.",
    )
