"""No assignment is accepted and then ignored."""

import copy
import pickle

import pytest

import adbox_calc as ab
from adbox_calc.units import inch, kip_ft, ksi


@pytest.fixture(scope="module")
def names():
    bridge = ab.load("sample-15")
    return {"ab": ab, "bridge": bridge, "calc": ab.calculate(bridge), "ksi": ksi}


@pytest.mark.parametrize(
    "target",
    [
        "bridge.surfacing_thickness",
        "bridge.method",
        "calc.bridge",
        "calc.flexure",
        "calc.warnings",
        "calc.flexure.M_n",
        "calc.flexure.M_n.value",
        "calc.results.blocks",
        "calc.beam('exterior').flexure",
        "calc.work('SU7').RF",
        "calc.ratings.rf",
        "calc.rating('SU7').rf",
        "calc.rating('SU7').governing.rf",
        "ab.formulas.modulus_of_rupture",
        "ab.formulas.brand_new",
        "ab.formulas.materials.modulus_of_rupture",
        "ab.formulas.modulus_of_rupture.clause",
        "ab.formulas.modulus_of_rupture(7).f_c",
        "ab.formulas.modulus_of_rupture(7 * ksi).f_c",
    ],
)
def test_an_assignment_is_refused_with_the_way_to_do_it(names, target):
    with pytest.raises(AttributeError, match=r"cannot be changed.*bridge\.replace\("):
        exec(f"{target} = 8", dict(names))


def test_a_refusal_leaves_the_value_and_so_does_deleting(names):
    calc = names["calc"]
    before = calc.flexure.M_n
    with pytest.raises(AttributeError, match="M_n cannot be changed"):
        calc.flexure.M_n += 100 * kip_ft
    with pytest.raises(AttributeError, match="ratings cannot be changed"):
        del calc.ratings
    assert calc.flexure.M_n == before and calc.ratings


def test_an_envelope_names_its_own_way():
    with pytest.raises(AttributeError, match=r"ab\.envelope\("):
        ab.envelope(60, "SU7").span = 70


def test_copies_work_and_are_read_only_too(names):
    for twin in (copy.copy(names["bridge"]), pickle.loads(pickle.dumps(3 * inch))):
        with pytest.raises(AttributeError, match="cannot be changed"):
            twin.skew = 20
