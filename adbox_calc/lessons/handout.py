"""The lessons as one PDF, without their solutions."""

import re
from typing import TYPE_CHECKING

from adbox_calc.notation.blocks import Heading, Marker, Paragraph, TitleBlock
from adbox_calc.publish import cells, notebooks
from adbox_calc.publish.document import Item
from adbox_calc.publish.markdown import Markdown
from adbox_calc.publish.pdf import compile_book

if TYPE_CHECKING:
    from nbformat import NotebookNode

FOLDER = notebooks.BUNDLED / "lessons"
_METHOD = ("why-rate", "influence-lines", "distribution", "flexure", "shear", "losses", "posting")
_PRACTICE = ("plans", "inspection", "review", "capstone")
LESSONS = [FOLDER / f"{number}-{name}.ipynb" for number, name in enumerate((*_METHOD, *_PRACTICE))]
_TITLE = TitleBlock("Load rating of adjacent box beam bridges", "Course handout", signed=False)
_PREFACE = (
    "These lessons follow a load rating from the truck to the sign at the end of the bridge. They are for "
    "engineers who know statics and some prestressed concrete, and are new to rating by load and resistance "
    "factors (LRFR).",
    "Lessons 0 to 6 teach the method. Lessons 7 to 10 apply it to plans, an inspection report and another rater's "
    "book. The worked examples are excerpts of the calc books that adbox_calc writes. An equation shows its "
    "symbols, its values and its result; the margin gives its clause, and the equations or tables (T) that its "
    "values come from.",
    "Each lesson is also a notebook, in which the figures have controls and your answers are checked. The "
    "command “adbox lab” opens the notebooks; the lessons are in the folder of that name.",
    "MBE is the AASHTO Manual for Bridge Evaluation, and LRFD the AASHTO LRFD Bridge Design Specifications. "
    "The sample bridges are from Maharjan, Dhungel and Guner, Innovative Evaluation of Precast, Prestressed "
    "Adjacent Box Beam Bridges (Ohio DOT, 2025). Where a lesson changes one, it says so. The training bridges, "
    "their plans and all inspection reports are invented. Nothing here is the rating of a bridge in service.",
)


def _joined() -> "NotebookNode":
    """One notebook, so that one kernel serves. No name survives from one lesson into the next."""
    from nbformat.v4 import new_code_cell, new_notebook

    whole: NotebookNode = new_notebook()
    for number, path in enumerate(LESSONS):
        whole.cells.append(new_code_cell("%reset -f"))
        for cell in notebooks.read(path).cells:
            cell.id = f"{number}-{cell.id}"
            if cells.LEAVE_OUT not in cells.tags(cell):  # such a cell may write a file
                whole.cells.append(cell)
    return whole


def _starts_a_sheet(item: Item) -> bool:
    """A lesson does, and its figure. So do its first and third exercises: none is parted from its room to answer."""
    if isinstance(item, Markdown):
        return item.text.startswith(("# ", "## Explore", "## Exercises"))
    return isinstance(item, Heading) and bool(re.fullmatch(r"Exercise \d+\.3", item.text))


def handout() -> bytes:
    """Run the lessons and return the PDF."""
    items: list[Item] = [_TITLE, *map(Paragraph, _PREFACE), Marker("contents")]
    for item in cells.items(notebooks.execute(_joined(), FOLDER), FOLDER, name_inputs=False):
        items += [Marker("pagebreak"), item] if _starts_a_sheet(item) else [item]
    return compile_book(items)
