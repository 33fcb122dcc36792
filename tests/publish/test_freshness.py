"""A stale or mixed notebook makes no book, and the error names its cells."""

import ast
import itertools
import json
import shutil
from pathlib import Path

import nbformat
import pytest
from nbformat import v4

import adbox_calc as ab
from adbox_calc.api.loading import BUNDLED
from adbox_calc.notation.blocks import MIME
from adbox_calc.publish.exporter import CalcBookExporter
from tests.support.commands import adbox, sheets

FIRST = 'import adbox_calc as ab\nbridge = ab.load("creek.toml")\ncalc = ab.calculate(bridge)'
HEAVIER = FIRST.replace('toml")', 'toml").replace(surfacing_thickness=9)')
AGAIN = "calc = ab.calculate(bridge.replace(surfacing_thickness=9))"
NUMBER = "calc.rating('SU7').rf"


class Lab:
    """A notebook whose cells are run in any order, as in JupyterLab. Cells are numbered from 1."""

    def __init__(self, *sources):
        self.notebook = v4.new_notebook(cells=[v4.new_code_cell(source) for source in sources])
        self.restart().run(*range(1, len(sources) + 1))

    def restart(self):
        self.names, self.turns = {}, itertools.count(1)
        return self

    def edit(self, number, source):
        self.notebook.cells[number - 1].source = source
        return self

    def tag(self, number, tag):
        self.notebook.cells[number - 1].metadata.tags = [tag]
        return self

    def run(self, *numbers):
        for cell in (self.notebook.cells[number - 1] for number in numbers):
            cell.execution_count, cell.outputs = next(self.turns), []
            *statements, last = ast.parse(cell.source).body
            if not isinstance(last, ast.Expr):
                exec(cell.source, self.names)
                continue
            exec("\n".join(map(ast.unparse, statements)), self.names)
            value = eval(ast.unparse(last), self.names)
            data = {"text/plain": repr(value)} | getattr(value, "_repr_mimebundle_", dict)()
            cell.outputs = [v4.new_output("display_data", json.loads(json.dumps(data)))]
        return self

    def as_first_released(self):
        for cell in self.notebook.cells:
            for output in cell.outputs:
                del output.data[MIME]["input"]
        return self

    def export(self, folder="."):
        pdf = CalcBookExporter().from_notebook_node(self.notebook, {"metadata": {"path": str(folder)}})[0]
        return " ".join(" ".join(sheets(pdf)).split())

    def refusal(self, folder="."):
        with pytest.raises(ab.BookError) as caught:
            self.export(folder)
        return str(caught.value)


@pytest.fixture(autouse=True)
def creek(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ab.load("sample-11").save("creek.toml")


def resurface(path="creek.toml"):
    ab.load(path).replace(surfacing_thickness=9).save(path, overwrite=True)


def test_cells_that_were_not_run_again_are_named():
    lab = Lab(FIRST, "calc.cover", "calc.posting", "calc.results", NUMBER).edit(1, HEAVIER).run(1, 4)
    assert "cell 2 (calc.cover), cell 3 (calc.posting), cell 5 (calc.rating('SU7').rf)." in lab.refusal()
    assert f"{lab.names['calc'].rating('SU7').rf:.3f}" in lab.run(2, 3, 5).export()


def test_a_number_is_stale_through_the_cells_that_it_came_from():
    lab = Lab(FIRST, "calc.cover", f"rf = {NUMBER}", "2 * rf", "1 + 1").edit(1, HEAVIER).run(1, 2, 4)
    assert ": cell 4 (2 * rf)." in lab.refusal()


def test_a_restart_does_not_hide_the_mix():
    lab = Lab(FIRST, "calc.cover", "calc.posting", "calc.results").edit(1, HEAVIER).restart().run(1, 2)
    assert "cell 3 (calc.posting), cell 4 (calc.results)." in lab.refusal()


def test_running_a_cell_again_with_the_same_input_is_no_fault():
    assert "SU7" in Lab(FIRST, "calc.cover", "calc.posting", "calc.results", NUMBER).run(1, 4, 2, 5).export()


@pytest.mark.parametrize(
    "shown",
    ["calc", "calc.bridge", "calc.ratings", "calc.results", "calc.work('SU7')", "calc.beam('interior').losses", NUMBER],
)
def test_calc_assigned_again_halfway_down(shown):
    assert f"but not of: cell 4 ({shown})." in Lab(FIRST, "calc.cover", AGAIN, shown).refusal()


def test_the_command_refuses_it_too_and_writes_nothing():
    nbformat.write(Lab(FIRST, "calc.cover", AGAIN, "calc.results").notebook, "creek.ipynb")
    ran = adbox("book", "creek.ipynb")
    assert ran.status and "cell 4 (calc.results)" in ran.err and not Path("creek.pdf").exists()


def test_a_comparison_is_tagged_and_the_book_says_what_it_is():
    lab = Lab(FIRST, "calc.cover", "ab.calculate(bridge.replace(skew=12)).ratings", "calc.results")
    assert "other-input" in lab.refusal()
    assert "For comparison only" in lab.tag(3, "other-input").export()
    assert "For comparison only" not in lab.tag(3, "not-in-book").export()


def test_a_study_without_a_cover_names_each_input():
    lab = Lab(FIRST, "calc.ratings", AGAIN, "calc.ratings")
    assert lab.export().count("What follows is of the input") == 2


@pytest.mark.parametrize("first", [FIRST, HEAVIER, FIRST.replace('toml"', 'toml", "aashto"')])
def test_a_file_that_has_changed_since(first):
    lab = Lab(first, "calc.cover", "calc.results")
    assert "SU7" in lab.export()
    ab.load("creek.toml").replace(skew=12).save("creek.toml", overwrite=True)
    assert "creek.toml has changed and these cells are stale: cell 2 (calc.cover), cell 3" in lab.refusal()
    Path("creek.toml").unlink()
    assert "creek.toml can no longer be read" in lab.refusal()


def test_a_copied_folder_goes_by_its_own_file():
    lab = Lab(FIRST, "calc.cover")
    Path("copy").mkdir()
    shutil.copy("creek.toml", "copy")
    resurface()
    assert "SU7" in lab.export("copy")


def test_outputs_saved_by_the_first_release():
    lab = Lab(FIRST, "calc.cover", "calc.posting", "calc.results").as_first_released()
    assert "SU7" in lab.export()
    resurface()
    assert "creek.toml has changed" in lab.refusal()
    assert ": cell 3 (calc.posting), cell 4 (calc.results)." in lab.restart().run(1, 2).refusal()


COMPANIONS = {
    "segmental-example": "segmental import calculate",
    "steel-box-example": "steel_box import calculate",
    "platoon-example-d": "platoon import rate_girder as calculate",
    "platoon-example-box-beam": "platoon import rate_box_beams as calculate",
}


def companion(name, *cells):
    for path in BUNDLED[name].parent.glob(f"{name}.*"):
        shutil.copy(path, ".")
    return Lab(f"from adbox_calc.companions.{COMPANIONS[name]}\ncalc = calculate('{name}.toml')", *cells)


@pytest.mark.parametrize("name", COMPANIONS)
def test_the_companions_are_held_to_the_same(name):
    lab = companion(name, "calc.cover", "calc.basis", "calc")
    path = Path(f"{name}.toml")
    path.write_text(path.read_text("utf-8") + "\n# checked\n", "utf-8")
    assert f"{name}.toml has changed and these cells are stale: cell 2" in lab.refusal()
    Path("other.toml").write_bytes(path.read_bytes() + b"# again\n")
    lab.edit(3, "calc = calculate('other.toml')").run(1, 2, 3, 4)
    assert "but not of: cell 4 (calc)." in lab.refusal()
    for target in ("calc.span", "calc.warnings", "calc.basis.M_n"):
        with pytest.raises(AttributeError, match="bridge.replace"):
            exec(f"{target} = 1", lab.names)


@pytest.mark.parametrize("name", ["steel-box-example", "platoon-example-d"])
def test_a_companion_s_rating_refuses_an_assignment(name):
    with pytest.raises(AttributeError, match="bridge.replace"):
        companion(name).names["calc"].ratings[0].rf = 2


def test_a_companion_s_table_counts_as_its_input():
    lab = companion("segmental-example", "calc.cover")
    table = Path("segmental-example.csv")
    table.write_bytes(table.read_bytes() + b"\n")
    assert "segmental-example.csv has changed" in lab.refusal()


@pytest.mark.parametrize("changed", ["county/creek.toml", "county/new.toml", "truck.csv", "route.txt"])
def test_a_screening_whose_files_have_changed_since(changed):
    Path("county").mkdir()
    ab.load("creek.toml").replace(bridge_id="A1").save("county/creek.toml")
    Path("truck.csv").write_text("load,spacing\n12,14\n31.5,\n")
    Path("route.txt").write_text("A1\n")
    lab = Lab(
        "from adbox_calc.inventory import rate_all, screen\nratings = rate_all('county', jobs=1)",
        "screening = screen('county', 'truck.csv', 'single-trip', route='route.txt', jobs=1)\nscreening",
        "ratings",
    )
    assert "A1" in lab.export()
    with open(changed, "a") as file:
        file.write("\n")
    refusal = lab.refusal()
    assert f"{Path(changed).parts[0]} has changed and these cells are stale: cell 2" in refusal
    assert ("cell 3 (ratings)" in refusal) == changed.startswith("county")
    for target in ("ratings.bridges", "screening.impact"):
        with pytest.raises(AttributeError, match="call (rate_all|screen) again"):
            exec(f"{target} = 1", lab.names)
