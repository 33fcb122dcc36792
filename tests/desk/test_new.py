"""adbox new."""

import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import tomli

import adbox_calc as ab
from adbox_calc.desk import starter
from adbox_calc.publish import notebooks
from tests.support.commands import adbox

LINES = Path(starter.__file__).with_name("starter.toml").read_text("utf-8").split("\n")


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def listing():
    return sorted(path.name for path in Path().iterdir())


def optional_parts():
    """The line numbers of each optional key, and of each optional table."""
    parts, in_table = [], False
    for n, line in enumerate(LINES):
        if line.startswith("# "):
            parts += [[]] * (not in_table)
            parts[-1].append(n)
        in_table = line.startswith("# [") or (in_table and line.startswith("# "))
    return parts


def uncommented(numbers):
    Path("b.toml").write_text("\n".join(line[2:] if n in numbers else line for n, line in enumerate(LINES)))
    return ab.calculate(ab.load("b.toml"))


def test_the_file_rates_as_it_stands_and_names_nobody():
    ran = adbox("new", "mill-creek")
    assert (ran.status, listing()) == (0, ["mill-creek.ipynb", "mill-creek.toml"])
    calc = ab.calculate(ab.load("mill-creek.toml"))
    assert (calc.bridge.method, calc.bridge.bridge_id, calc.warnings) == ("aashto", "mill-creek", ())
    project = calc.bridge._structure.common.project
    assert project.rated_by == project.checked_by == ""


@pytest.mark.parametrize("numbers", optional_parts(), ids=lambda numbers: LINES[numbers[0]].split()[1])
def test_each_optional_part_is_valid_alone(numbers):
    calc = uncommented(numbers)
    assert calc.bridge._source.toml() != tomli.loads("\n".join(LINES))
    assert calc.ratings[0].rf > 0


def test_the_optional_parts_are_valid_together():
    calc = uncommented({n for part in optional_parts() for n in part})
    tables = calc.bridge._source.toml().keys()
    assert tables >= {"damage", "spans", "distribution", "options", "exterior", "vehicles", "losses"}
    assert calc.rating("5-axle").intact_rf is not None


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("creek.toml", "creek"),
        ("creek.IPYNB", "creek"),
        ("SR-7-12.45", "SR-7-12.45"),
        ("sample-15", "sample-15"),
        ("jobs/O'Hara #5 $1 é", "jobs/O'Hara #5 $1 é"),
        ("x" * 80, "x" * 80),
    ],
)
def test_the_notebook_is_appendix_b_for_the_file_beside_it(name, stem, monkeypatch):
    Path("jobs").mkdir()
    assert adbox("new", name).status == 0
    first, *rest = notebooks.read(Path(f"{stem}.ipynb")).cells
    assert rest == notebooks.template("rating.ipynb").cells[1:]
    written, names = Path(f"{stem}.toml").read_text("utf-8"), {}
    monkeypatch.chdir(Path(stem).parent)
    exec(first.source, names)
    assert names["calc"].bridge.to_toml() == written


@pytest.mark.parametrize("there", ["creek.toml", "creek.ipynb"])
def test_if_either_file_exists_neither_is_written(there):
    Path(there).write_text("mine")
    ran = adbox("new", "creek")
    assert ran.status == 2 and f"{there}: exists already" in ran.err
    assert (listing(), Path(there).read_text()) == ([there], "mine")


def test_of_several_at_once_only_one_writes():
    def attempt(_):
        try:
            return len(starter.start("creek"))
        except ab.InputError:
            return 0

    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(attempt, range(4))) == [0, 0, 0, 2]
    assert listing() == ["creek.ipynb", "creek.toml"]
    assert ab.load("creek.toml").bridge_id == "creek"


@pytest.mark.parametrize("name", ["", ".", "..", "jobs/", ".toml", ".csv", "a\nb", "none/creek", "x" * 300])
def test_a_bad_name_writes_nothing(name):
    ran = adbox("new", name)
    assert (ran.status, listing()) == (2, [])
    assert re.search("does not name a file. Allowed|cannot be written", ran.err)


@pytest.mark.parametrize("name", ["county.csv", "county.XLSX"])
def test_an_inventory_is_written_once(name):
    assert adbox("new", name).status == 0
    assert listing() == [name]
    assert Path(name).read_bytes().startswith(b"PK") == name.endswith("XLSX")
    Path(name).write_text("mine")
    assert (adbox("new", name).status, Path(name).read_text()) == (2, "mine")
