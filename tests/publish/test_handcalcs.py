"""handcalcs' own %%render, with our units, from a kernel to the PDF."""

import re

from nbformat import v4

from adbox_calc.publish import notebooks
from tests.support.commands import sheets


def test_units_are_set_as_in_our_own_equations(tmp_path):
    sources = (
        "import handcalcs.render\nfrom adbox_calc.units import ft, inch, kip_ft, klf",
        "%%render params\nw = 1.2 * klf\nL = 30 * ft\nI = 65000 * inch**4",
        "%%render\nM = w * L**2 / 8 + 20 * kip_ft",
    )
    notebook = v4.new_notebook(cells=[v4.new_code_cell(source) for source in sources])
    printed = sheets(notebooks.export(notebook, tmp_path))[0]
    given, worked = (cell.outputs[0].data["text/latex"] for cell in notebook.cells[1:])
    assert r"65000.000\,{\text{in}^{4}}" in given
    assert r"155.000\,\text{kip-ft}" in worked and r"20 \cdot \text{kip-ft}" in worked
    assert re.search(r"155\.000\s*kip-ft", printed) and "−" not in printed
