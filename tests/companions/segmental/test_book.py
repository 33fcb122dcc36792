"""The book shows what was computed, and can be checked without its table."""

import shutil

import nbformat
import pytest

from adbox_calc.companions import segmental
from adbox_calc.errors import InputError
from adbox_calc.notation.blocks import Figure, Heading, Notice, Table, as_plain
from adbox_calc.publish.exporter import CalcBookExporter
from tests.companions.segmental.girders import FOLDER, FORCES, PUBLISHED, Girder, chapters
from tests.support.commands import adbox, sheets
from tests.support.figures import watching_labels
from tests.support.readback import check_book


def test_the_published_example_reads_back_and_its_labels_are_clear():
    with watching_labels() as figures:
        blocks = chapters(segmental.calculate(PUBLISHED))
    factors = [e.defines.value for e in check_book(blocks) if e.defines and e.defines.name == "RF"]
    assert {4.68, 0.99, 1.01, 3.27, 1.74, 2.28, 2.12, 3.62, 1.36} <= {round(rf, 2) for rf in factors}
    assert figures == [[]] * 3
    assert sum(isinstance(b, Figure) and "Mohr" in as_plain(b.caption) for b in blocks) == 1
    (override,) = [b for b in blocks if isinstance(b, Notice) and "override" in b.title]
    assert "rates 0.025" in override.items[1]
    cells = [as_plain(cell) for b in blocks if isinstance(b, Table) for row in b.rows for cell in row]
    assert cells.count("Unconfirmed") == 2


def test_the_steps_from_forces_read_back_with_every_measure():
    girder = Girder(FORCES).add("pedestrians", {"moment (kip-ft)": 3000}).set("rating", pedestrians_with_all=True)
    tendons = {"area": 1, "spacing": 47, "force": 20, "strength": 150}
    girder.file["sections"][0] |= {"sealed_epoxy_joint": True}
    girder.file["sections"][1] |= {f"vertical_tendon_{name}": value for name, value in tendons.items()}
    girder.file["sections"][1] |= {"resal_shear": 50, "concrete_strength": 3}
    girder.avoid(
        joint_tension=True, slab_tension=True, crack_angle=True, resal=True, dead_load="weighed", uncracked_webs=True
    )
    calc = girder.calculate()
    with watching_labels() as figures:
        pages = [
            calc.basis,
            calc.work("Near pier", "T160 mixed"),
            calc.work("Midspan", "Type 3-3"),
            calc.work("Slab centre", "SU4"),
            calc.loads,
        ]
    for page in pages:
        assert check_book(page.blocks)
    assert figures == [[]]


def test_the_full_form_works_every_load():
    def worked(form):
        blocks = Girder(FORCES, "Midspan").calculate(form).longitudinal_flexure.blocks
        return sum(isinstance(block, Heading) for block in blocks)

    assert (worked("standard"), worked("full")) == (2, 6)


def test_many_long_names_keep_clear_of_each_other():
    girder = Girder(PUBLISHED, "C.4")
    names = [f"Span 12, joint {n}, $downstream$ <b>side" for n in range(70)]
    girder.file["sections"] = [girder.file["sections"][0] | {"name": name} for name in names]
    girder.rows = [row | {"section": name} for name in names for row in girder.rows]
    with watching_labels() as figures:
        page = girder.calculate().summary
    assert figures == [[], []]
    assert "<b>side" not in page.html()


def test_work_names_what_it_cannot_find():
    calc = segmental.calculate(PUBLISHED)
    with pytest.raises(InputError, match="SU4 is not rated at C.1"):
        calc.work("C.1", "SU4")
    with pytest.raises(InputError, match="Did you mean T160"):
        calc.work("C.3", "T16")


def test_the_pdf_is_checked_with_its_table_out_of_reach(tmp_path):
    folder, pdf = tmp_path / "input", tmp_path / "book.pdf"
    folder.mkdir()
    for suffix in ("toml", "csv"):
        shutil.copy(FOLDER / f"{PUBLISHED}.{suffix}", folder)
    calc = segmental.calculate(folder / f"{PUBLISHED}.toml")

    output = nbformat.v4.new_output("display_data", calc.cover._repr_mimebundle_())
    notebook = nbformat.v4.new_notebook(
        cells=[nbformat.v4.new_code_cell("calc.cover", outputs=[output], execution_count=1)]
    )
    pdf.write_bytes(CalcBookExporter().from_notebook_node(notebook, {"metadata": {"path": str(folder)}})[0])
    shutil.rmtree(folder)
    assert "0.025" in sheets(pdf)[0]
    ran = adbox("check", pdf)
    assert ran.status == 0 and ran.out.splitlines()[-1].startswith("The results still hold.")
