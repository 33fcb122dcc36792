"""Finding a formula, displaying it, and turning it round."""

import math
import random
import subprocess
import sys

import numpy as np
import pytest
import sympy

import adbox_calc as ab
from adbox_calc.maths import cos
from adbox_calc.notation.blocks import MIME, Equation, Paragraph, Table, as_plain, decode
from adbox_calc.units import Angle, Force, ft, inch, kip, kip_ft, klf, ksi, psi

f = ab.formulas
FORMULAS = {name: getattr(f, name) for name in dir(f)}


def names(query):
    return [formula.function.__name__ for formula in f.find(query)]


def shown(thing):
    return decode(thing._repr_mimebundle_()[MIME]["blocks"])


def test_find():
    assert {"crack_cotangent", "concrete_shear", "stirrup_shear", "nominal_shear"} <= set(names("5.7.3.3"))
    assert all("5.7.3.3" in formula.clause for formula in f.find("5.7.3.3"))
    assert names("LRFD 5.4.2.4") == ["concrete_modulus", "current_concrete_modulus"]
    assert set(names("5.7.3.3")) < set(names("5.7"))
    assert names("7.3.3") == names("5.1") == names("(") == []
    assert names("V_c") == names("Vc") == ["concrete_shear", "nominal_shear"]
    assert names("f'c") == names("f_c")
    assert names("Creep deck") == ["early_creep_loss", "late_creep_loss"]
    (table,) = shown(f.find("measured"))
    assert table.rows[0][0] == "measured_surface_factor" and table.rows[0][-1] == "unconfirmed"
    assert "No formula" in shown(f.find("zebra"))[0].text
    with pytest.raises(TypeError, match="5.7 must be text"):
        f.find(5.7)


def test_a_formula_displays_each_branch_its_symbols_and_its_status():
    first, second, table, units, status = shown(f.maximum_spacing)
    assert (first.clause, second.note) == ("LRFD 5.7.2.6", ("otherwise",))
    assert "0.8" in first.symbolic[0] and "0.125" in as_plain(first.note) and "0.4" in second.symbolic[0]
    assert table.rows[-1][1:] == ("d_v", "Effective shear depth", "in")
    assert "only in these units" in units.text and "civilpy" in status.text


def test_every_formula_displays():
    for formula in FORMULAS.values():
        assert {type(block) for block in shown(formula)} == {Equation, Table, Paragraph}


def test_sympy_is_imported_only_when_asked_for():
    code = "import sys, adbox_calc as ab; ab.formulas.find('V_c')[0]._repr_mimebundle_(); print('sympy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


def cases(name):
    """Seeded values, in the declared units, at which the formula is real, with its result there."""
    formula, chance = FORMULAS[name], random.Random(name)
    for _ in range(60):
        given = {key: 10 ** chance.uniform(-0.5, 1.5) for key in formula.parameters}
        if not name.endswith("_at_strain"):  # with so small a modulus, no real strain would reach the steel's limit
            given |= {key: value / 1e4 for key, value in given.items() if key.startswith("epsilon")}
        result = formula.function(**given)
        if not isinstance(result, complex):
            yield given, result


SCALAR = [
    name for name, formula in FORMULAS.items() if "Sequence" not in str(formula.function.__annotations__.values())
]


def test_the_sympy_expression_has_the_formulas_value():
    for name in SCALAR:
        given, result = next(cases(name))
        found = FORMULAS[name].to_sympy().xreplace({sympy.Symbol(k): sympy.Float(v) for k, v in given.items()})
        assert bool(found) == result if isinstance(result, bool) else float(found) == pytest.approx(result), name
    total = f.web_width.to_sympy()
    assert str(total.subs(total.limits[0][2], 2).doit()) == "webs[1] + webs[2]"


def round_trip(name, unknown):
    """Whether it could be tried. The value that went in must come back, as the only root or as one at either end."""
    formula = FORMULAS[name]
    try:
        solved = formula.solve_for(unknown)
    except ValueError as error:
        assert f"cannot solve {name} for {unknown}" in str(error)
        return False
    for given, result in cases(name):
        # A point on a cap has no single answer.
        if math.isclose(formula.function(**given | {unknown: given[unknown] * 1.001}), result, rel_tol=1e-12):
            continue
        if not formula.empirical:  # the bare function works in kip and inch
            scale = {key: unit.scale if unit else 1 for key, unit in formula.units.items()}
            given, result = {key: value / scale[key] for key, value in given.items()}, result / scale["return"]
        others = {key: value for key, value in given.items() if key != unknown}
        try:
            found = [solved(result, **others)]
        except ValueError as error:
            assert "Choose with" in str(error)
            found = [formula.solve_for(unknown, root)(result, **others) for root in ("least", "greatest")]
        assert pytest.approx(given[unknown], rel=1e-6) in found, (name, unknown)
        return True
    return False


@pytest.mark.slow
@pytest.mark.parametrize("topic", ["lrfd.materials", "lrfd.distribution", "lrfd.shear", "mbe.rating"])
def test_what_is_turned_round_gives_back_the_value_that_went_in(topic):
    own = [name for name in SCALAR if FORMULAS[name].symbol and FORMULAS[name].__module__.endswith(topic)]
    tried = [round_trip(name, unknown) for name in own for unknown in FORMULAS[name].parameters]
    assert sum(tried) > 0.8 * len(tried) > 15


@pytest.mark.parametrize(
    ("name", "unknown", "why"),
    [
        ("safe_posting_load", "RF", "it rounds"),
        ("cracked_inertia", "c_cr", "no closed form"),
        ("size_effect", "A_v", "only chooses"),
    ],
)
def test_what_has_no_answer_is_refused(name, unknown, why):
    with pytest.raises(ValueError, match=why):
        FORMULAS[name].solve_for(unknown)


def test_a_solved_formula_takes_quantities_and_prints_itself():
    strength = f.modulus_of_rupture.solve_for("f_c")
    f_c = strength(f_r=600 * psi)
    assert f_c == 6.25 * ksi
    (equation,) = f_c.working.blocks
    assert equation.code == "(f_r / 0.24) ** 2" and equation.clause == "LRFD 5.4.2.6"
    assert "in ksi" in as_plain(equation.note)
    assert strength(np.array([0.48, 0.6])) == pytest.approx([4, 6.25])
    assert "Modulus of rupture" in strength.__doc__ and strength.status == f.modulus_of_rupture.status
    assert strength.solve_for("f_r") is f.modulus_of_rupture
    with pytest.raises(ab.UnitError, match="must be a stress"):
        strength(3 * ft)
    assert f.factored_dead_load.solve_for("DC")(155 * kip, 20 * kip) == 100 * kip


def test_several_roots_are_listed_until_one_is_chosen():
    given = {"M": 250 * kip_ft, "w": 1 * klf, "L": 60 * ft}
    with pytest.raises(ValueError, match="x = 10 ft and at 50 ft"):
        f.uniform_moment.solve_for("x")(**given)
    assert f.uniform_moment.solve_for("x", root="greatest")(**given) == 50 * ft
    assert f.uniform_moment.solve_for("x")(0.7 * 61.3**2 / 8, 0.7, 61.3) == pytest.approx(30.65)


def test_only_the_branch_in_force_answers():
    depth = f.maximum_spacing.solve_for("d_v")
    assert depth(12 * inch, v_u=0.1 * ksi, f_c=7 * ksi) == 15 * inch
    assert depth(10 * inch, v_u=1 * ksi, f_c=7 * ksi) == 25 * inch


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: f.modulus_of_rupture.solve_for("f_c")(-0.6), "fixes no value of f_c"),
        (lambda: f.tension_limit.solve_for("f_c")(0.7), "fixes no value of f_c"),
        (lambda: f.tension_limit.solve_for("f_c")(0.6), "is a limit"),
        (lambda: f.uniform_moment.solve_for("x")(451, 1, 60), "fixes no value of x"),
        (lambda: f.uniform_moment.solve_for("w")(0, 60, 0), "fixes no value of w"),
        (lambda: f.uniform_moment.solve_for("q"), "its symbols are w, L, x"),
        (lambda: f.uniform_moment.solve_for("x", root="first"), "Allowed"),
        (lambda: f.is_cracked.solve_for("M"), "verdict"),
        (lambda: f.nominal_moment.solve_for("a"), "sums over lists"),
    ],
)
def test_no_answer_is_an_error(attempt, words):
    with pytest.raises(ValueError, match=words):
        attempt()


def test_a_formula_of_the_users_own_turns_round():
    allowance = 2 * kip

    @ab.formula()
    def pull(P: Force, theta: Angle) -> Force:
        """Along the beam."""
        H = P * cos(theta) + allowance
        return H

    assert pull.solve_for("theta", "greatest")(7 * kip, 10 * kip) == pytest.approx(60)
