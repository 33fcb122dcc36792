import numpy as np
import pytest

from adbox_calc import InputError
from adbox_calc.lessons import figure
from adbox_calc.lessons.course import TOPICS
from adbox_calc.lessons.example import member_of
from adbox_calc.lessons.playground import Pick, Playground, Slider
from adbox_calc.lessons.samples import sample
from adbox_calc.lessons.topics import flexure, losses, shear
from adbox_calc.notation.blocks import MIME, Figure, decode
from tests.support.figures import watching_labels


@pytest.mark.parametrize(("topic", "end"), [*zip(TOPICS, (-1, 0, -1, 0, 0, -1))])
def test_a_figure_is_legible_at_an_end_of_its_controls(topic, end):
    ends = {n: (c.options if isinstance(c, Pick) else (c.low, c.high))[end] for n, c in topic.CONTROLS.items()}
    with watching_labels() as faults:
        topic.draw(**ends)
    assert faults[-1] == []


def test_a_control_redraws_the_figure_and_a_pdf_gets_the_still():
    shown = figure(4)
    before = shown._picture.value
    shown._controls["spacing"].value = 9
    assert "at 12 in" in before and "at 9 in" in shown._picture.value
    bundle = shown._repr_mimebundle_()
    assert "application/vnd.jupyter.widget-view+json" in bundle
    assert [type(block) for block in decode(bundle[MIME]["blocks"])] == [Figure]


def test_a_refused_bridge_replaces_the_figure():
    def draw(span):
        sample(15).bridge.replace(span=span)
        return Figure("<svg/>", "drawn")

    shown = Playground(draw, {"span": Slider("Span", 60, 1, 120)})
    shown._controls["span"].value = 1
    assert "cannot be rated" in shown._picture.value and "drawn" not in shown._picture.value


def test_an_unknown_lesson_is_refused():
    with pytest.raises(InputError, match="lesson: 7"):
        figure(7)


def starts(topic):
    return {name: control.start for name, control in topic.CONTROLS.items()}


def test_the_flexure_figure_starts_at_the_worked_example():
    assert flexure.design(**starts(flexure)).beam.flexure == member_of(sample(15)).beam.flexure


def test_the_losses_drawn_add_up_and_start_at_the_worked_example():
    v = losses.stresses(**starts(losses))
    assert sum(v[name] for names in losses.PARTS.values() for name in names) == pytest.approx(v["f_pi"] - v["f_pe"])
    assert v["RF"] == pytest.approx(sample(16).rating("HL-93", "inventory").rf)


@pytest.mark.parametrize("change", [5, 20])
def test_the_shear_curve_bottoms_out_at_the_rating(change):
    calc = shear.opened_up(shear.SHOWN, change, 12)
    curve = shear.factors(calc, np.arange(30.0, 481.0))
    assert curve.min() == pytest.approx(shear.least(calc).rf, rel=5e-4)
