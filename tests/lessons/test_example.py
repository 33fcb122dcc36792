import pytest

from adbox_calc import InputError
from adbox_calc.lessons import Example
from adbox_calc.lessons.checking import Feedback
from adbox_calc.lessons.samples import sample, varied
from adbox_calc.notation.blocks import Equation
from adbox_calc.notation.page import Page
from tests.lessons.running import run
from tests.support.readback import undefined_symbols


@pytest.mark.parametrize("lesson", range(1, 7))
def test_a_lesson_defines_every_symbol_before_it_uses_it(lesson):
    pages = [page for page in run(lesson).of_kind(Page) if not isinstance(page, Feedback)]
    blocks = [block for page in pages for block in page.blocks]
    assert any(isinstance(block, Equation) for block in blocks)
    assert undefined_symbols(blocks) == []


def test_steps_are_the_chapter_s_own_and_a_value_is_given_once():
    calc = sample(15)
    example = Example(calc)
    first, second = example.steps(calc.shear_point, "c"), example.steps(calc.flexure, "f_ps", "T_ps", "M_n")
    assert all(block in calc.flexure.blocks for block in second.blocks[1:])
    assert {d.name for d in second.blocks[0].defines} == {"d_s", "a"}
    assert example.steps(calc.shear_point, "c").blocks == first.blocks


def test_a_result_comes_with_the_condition_that_chose_it():
    _, condition, result = Example(sample(15)).steps(sample(15).distribution, "N_L").blocks
    assert condition.clause and condition.outcome and result.defines.name == "N_L"


def test_misuse_is_refused_by_name():
    calc = sample(15)
    with pytest.raises(InputError, match=r"Mn: is not worked in this chapter\. Did you mean M_n"):
        Example(calc).steps(calc.flexure, "Mn")
    with pytest.raises(InputError, match="belongs to another bridge"):
        Example(calc).steps(sample(2).flexure, "f_ps")
    with pytest.raises(InputError, match="takes a calculation"):
        Example(calc.bridge)
    with pytest.raises(InputError, match="one beam"):
        Example(varied(15, rating={"beam": "both"}))
    with pytest.raises(InputError, match="takes a chapter"):
        Example(calc).steps("M_n")
