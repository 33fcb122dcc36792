"""Every provision has a status, every symbol a meaning, and the book and the manual take them from one table."""

import ast
import pydoc
import re
from pathlib import Path

import pytest

import adbox_calc as ab
from adbox_calc.formulas import glossary, status
from adbox_calc.formulas.lrfd import values as lrfd
from adbox_calc.formulas.mbe import values as mbe
from adbox_calc.formulas.standard import values as standard
from adbox_calc.notation.blocks import Equation, Notice
from adbox_calc.notation.formula import Formula
from adbox_calc.notation.sheet import CodeTable, CodeValue
from adbox_calc.units import Stress
from tests.support.bridges import damaged, sample

FORMULAS = {name: f for name in dir(ab.formulas) if isinstance(f := getattr(ab.formulas, name), Formula)}
PACKAGE = Path(ab.__file__).parent


def test_every_formula_and_value_has_a_status():
    cited = [f.clause for f in FORMULAS.values()] + [mbe.condition_factor(5).clause]
    for name, value in [*vars(lrfd).items(), *vars(mbe).items(), *vars(standard).items()]:
        if name.isupper() and isinstance(value, int | float | tuple | dict):
            entries = value.values() if type(value) is dict else [value]
            assert all(isinstance(entry, CodeValue | CodeTable) for entry in entries), f"{name} has no clause"
            cited += [entry.clause for entry in entries]
    assert {clause for words in cited for clause in words.split(", ")} - set(status.BY_CLAUSE) == set()
    assert {*standard.SAME_PROVISION, *standard.SAME_PROVISION.values()} <= set(status.BY_CLAUSE)
    assert set(status.BY_FORMULA) <= set(FORMULAS)


def test_every_clause_that_a_box_beam_book_can_cite_has_a_status():
    cited = set()
    for path in (p for part in ("box_beam", "prestressed", "rating", "book") for p in (PACKAGE / part).rglob("*.py")):
        nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
        docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
        for node in nodes:
            if isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in docstrings:
                found = re.findall(r"\b(LRFD|MBE|ASTM|STD) \(?((?:Table )?[CA]?\d[\w.-]*\w)", node.value)
                cited |= {" ".join(clause) for clause in found}
    assert len(cited) > 10
    assert cited - set(status.BY_CLAUSE) == set()


def test_every_provision_comes_from_a_source_with_an_edition():
    for clause, found in status.BY_CLAUSE.items():
        assert clause.startswith(tuple(status.EDITIONS)) or (not found.confirmed_in and not re.search(r"\d", clause))


def test_a_clause_that_the_table_lacks_is_unconfirmed():
    (sentence,) = status.unconfirmed([Equation("", [], [], [], clause="LRFD 9.9.9")])
    assert "LRFD 9.9.9" in sentence and "Unconfirmed" in sentence


def to_confirm(bridge):
    blocks = ab.calculate(bridge).basis.blocks
    (notice,) = (b for b in blocks if isinstance(b, Notice) and b.title == "For the checker to confirm")
    return " ".join(notice.items)


def test_a_book_lists_the_unconfirmed_provisions_that_it_used():
    sound = to_confirm(sample(15, "adbox"))
    worn = to_confirm(damaged(loads={"surfacing_thickness": 3, "surfacing_measured": True}))
    for words in ("failed shear keys", "Lost strands", "measured wearing", "Lane load only", "unfactored cracking"):
        assert words in worn and words not in sound
    assert "MBE 6A.2.2.1" in sound and "as a factor" in worn
    assert "strand curves" not in worn and "LRFD 5.7.3.3" not in worn


def test_help_explains_every_symbol():
    assert [(name, s.name) for name, f in FORMULAS.items() for s in f.symbols if not s.meaning] == []
    assert set(glossary.MEANINGS) <= {s.name for f in FORMULAS.values() for s in f.symbols}
    for name, own in glossary.IN_FORMULA.items():
        assert set(own) <= set(FORMULAS[name].parameters)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("concrete_shear", "d_v [in]: Effective shear depth"),
        ("concrete_shear", "V_c [kip]: Shear resistance of the concrete"),
        ("concrete_shear", "10th edition"),
        ("uniform_moment", "L [ft]: Design span"),
        ("rating_factor", "Factored live load effect"),
        ("measured_surface_factor", "Unconfirmed: from memory"),
    ],
)
def test_help(name, words):
    assert words in pydoc.render_doc(FORMULAS[name], renderer=pydoc.plaintext)


def test_nothing_is_claimed_for_a_formula_of_the_users_own():
    @ab.formula("LRFD 5.4.2.6")
    def modulus_of_rupture(f_c: Stress) -> Stress:
        """Mine."""
        f_r = 0.1 * f_c
        return f_r

    assert modulus_of_rupture.status == ""
    assert "f_c [ksi]" in modulus_of_rupture.__doc__
