"""What a companion's notebook shows, without a kernel."""

from adbox_calc.publish import notebooks


def blocks_of(notebook, **names):
    """Each code cell is one expression, a page. ``names`` stand in for the parameters cell."""
    cells = [cell for cell in notebook["cells"] if notebooks.PARAMETERS not in cell["metadata"].get("tags", [])]
    return [block for cell in cells if cell["cell_type"] == "code" for block in eval(cell["source"], names).blocks]


def book_of(calc):
    return blocks_of(notebooks.bundled(calc._NOTEBOOK), calc=calc)
