"""A step with too few or too many values is caught before it runs."""

import re
from pathlib import Path

import pytest

import adbox_calc

STEPS = """\
from adbox_calc.notation.formula import formula
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Value


@formula("Test 1")
def share(M: Value, S: Value) -> Value:
    return M / S


def steps(sheet: Sheet) -> None:
    sheet(share, 1.0, 2.0, name="f_b")
    sheet(share, 1.0)  # wrong
    sheet(share, 1.0, 2.0, 3.0)  # wrong
"""


def test_a_formula_applied_to_the_wrong_number_of_values_is_a_type_error(tmp_path, monkeypatch):
    mypy = pytest.importorskip("mypy.api", reason="needs the lint extra")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MYPYPATH", str(Path(adbox_calc.__file__).parents[1]))
    # Reading the libraries' types would take most of a minute, and the count of values needs none of them.
    flags = ["--no-site-packages", "--ignore-missing-imports", "--follow-imports=silent", "--no-incremental"]
    report, _, _ = mypy.run([*flags, "-c", STEPS])
    wrong = [str(n) for n, line in enumerate(STEPS.splitlines(), 1) if line.endswith("# wrong")]
    assert re.findall(r"(?m)^<string>:(\d+): error", report) == wrong, report
