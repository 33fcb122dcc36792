"""A box beam bridge with platoons as a job for the commands: its own book, with their chapters in it."""

from typing import TYPE_CHECKING

from adbox_calc.box_beam.calculation import FORMS
from adbox_calc.companions.platoon import rate_box_beams
from adbox_calc.job import Job
from adbox_calc.publish import notebooks
from adbox_calc.reading.source import Source
from adbox_calc.reading.values import checked

if TYPE_CHECKING:
    from nbformat import NotebookNode

_CHAPTERS = "platoon-chapter"  # the tag of the cells that go into the bridge's book


def _book(source: Source, form: str) -> "NotebookNode":
    from adbox_calc.api.books import bridge_notebook

    form = checked("--form", form, FORMS)
    book, own = bridge_notebook(source, form), notebooks.read(notebooks.BUNDLED / "platoon-box-beam.ipynb")
    notebooks.assign(own, {"platoons": f"rate_box_beams({notebooks.literal(source)}, form={form!r})"})
    shown = [cell.source for cell in book.cells]
    added = {cell.source: cell for cell in own.cells}
    if form != "summary":
        last = next(n for n, words in enumerate(shown) if words.startswith("# Symbols"))
        book.cells[last:last] = [cell for cell in own.cells if _CHAPTERS in cell.metadata.get("tags", [])]
    book.cells.insert(shown.index("calc.summary") + 1, added["platoons.summary"])
    book.cells[shown.index("calc.cover")] = added["platoons.cover"]
    book.cells[0].source += f"\n{own.cells[0].source}"
    return book


def job(source: Source, method: str | None = None) -> Job:
    platoons = rate_box_beams(source, method)
    source = platoons.calc.bridge._source
    return Job(source, platoons.to_json(), platoons._headline(), lambda form: _book(source, form))
