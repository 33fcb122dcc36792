"""An answer may be written in any of the usual units."""

import pytest

from adbox_calc import units
from adbox_calc.lessons import exercise
from tests.lessons.running import NUMBERS, run


@pytest.mark.parametrize("lesson", NUMBERS)
def test_every_unit_is_imported_and_no_cell_takes_its_name(lesson):
    listed = "deg ft inch kcf kip kip_ft kip_in klf ksf ksi lb psi ton"
    every = {name: getattr(units, name) for name in listed.split()}
    assert {name: run(lesson).names.get(name) for name in every} == every


def test_an_answer_in_kip_times_feet():
    assert eval("exercise('3.2').check(2087 * kip * ft)", run(3).names).correct


def test_a_given_value_cannot_be_assigned():
    with pytest.raises(AttributeError, match="a name of your own"):
        exercise("1.2").given.L = 70 * units.ft
    with pytest.raises(AttributeError, match="a name of your own"):
        exercise("1.2").given["L"] = 70 * units.ft
