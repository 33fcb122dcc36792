"""What the lessons say in words is what the package computes."""

import re

import pytest

import adbox_calc as ab
from adbox_calc import formulas as f
from adbox_calc.agencies.vehicles import STANDARD
from adbox_calc.analysis.moving import absolute_maximum, worst_position
from adbox_calc.lessons.example import member_of
from adbox_calc.lessons.samples import sample, varied
from adbox_calc.lessons.topics import distribution, flexure, influence, losses, posting, shear
from adbox_calc.lessons.topics.inspection import FIRST, inspected
from adbox_calc.rating.posting import LEAST_TONS
from adbox_calc.units import ft, inch, klf, ton
from tests.lessons.running import NUMBERS, SOLUTIONS, run

NAMES = r"\[[^]]*\]\([^)]*\)|\$\$[^$]*\$\$|HS20|HL-93|Type 3-3|SU7|[Ll]esson \d|[Ss]ample \d+|^#.*|`[^`]*`|\$[^$]*\$"


def quoted(lesson):
    """The numbers typed in a notebook's text, less those that only name something."""
    words = "\n".join(cell.source for cell in run(lesson).cells if cell.cell_type == "markdown")
    return [float(n) for n in re.findall(r"\d+(?:\.\d+)?", re.sub(NAMES, "", words, flags=re.MULTILINE))]


def first(values, holds):
    return next(value for value in values if holds(value))


def lesson_2(names):
    return [names["calc"].information.b / inch / 2]


def lesson_3(names):
    strain = first([n / 1000 for n in range(10)], lambda e: f.flexure_resistance_factor.raw(e) > 1 - 1e-9)
    work = names["work"]
    return [strain, 100 * work.IM, work.w_lane / klf, work.gamma_LL, names["operating"].gamma_LL]


def lesson_4(names):
    (built,) = {region.spacing for region in member_of(names["calc"]).beam.inputs.rebar.stirrups}
    return [built, names["opened"].shear.s_2 / inch, names["work"].x / ft, shear.CONTROLS["change"].start]


def lesson_5(names):
    work = names["work"]
    level = f.rating_factor(work.f_D + work.f_L, work.f_D, work.f_L)
    return [work.gamma_ser, level]


def lesson_6(names):
    def condition(calc):
        return member_of(calc).beam.inputs.rating.condition_rating

    def phi(rating):
        return member_of(varied(11, condition_rating=rating)).beam.phi_cs

    def gamma(adtt):
        return varied(11, adtt=adtt).rating("SU7").governing.point.case.factors.gamma

    assert gamma(999) == gamma(1000) < gamma(1001) and gamma(4999) < gamma(5000) == gamma("unknown")
    nothing = first([n / 100 for n in range(100, 0, -1)], lambda RF: f.safe_posting_load.raw(2000, RF) == 0)
    conditions = [condition(names["calc"]), condition(names["poor"]), phi(6), 6, phi(5), 5, phi(4)]
    assert all((v.rf < 1) == (v.status == "posted") for v in names["poor"]._outcome.posting.vehicles)
    presence = 1 / f.single_lane_factor.raw(1, 1)
    return [*conditions, gamma(1000), 1000, gamma(5000), 5000, 1, nothing, LEAST_TONS.value, presence]


def solutions(_):
    off_center = member_of(varied(18, beam=distribution.moved_web(14))).beam.distribution.J
    within = first(range(1, 100), lambda n: abs(off_center / sample(18).distribution.J.base - 1) < n / 100)
    single, double = (flexure.design(n, 6, 4.5).beam.flexure.M_r for n in (22, 44))
    flange = sample(15).information.t_tf.base
    tee = first(range(38, 46, 2), lambda n: flexure.design(n, 0, 4.5).beam.flexure.a > flange)
    clear = first(range(8, 20), lambda at: shear.least(shear.opened_up(7, at, 12)).point.station.x != 12 * at)
    bending = shear.least(sample(7), "flexure").rf
    widest = first(range(11, 5, -1), lambda sheet: shear.least(shear.opened_up(7, 5, sheet)).rf > bending)
    milled, mild = losses.stresses(70, 5, 0, "severe"), losses.stresses(70, 5, 4.8, "low-to-moderate")
    lifted = first(range(4, 10), lambda n: posting.rated(n, 5000, 2.5, "routine")._outcome.posting.status == "open")
    factors = round(milled["RF"], 2), round(mild["RF"], 2)
    return [1, within, round(double / single, 2), tee, clear, 5, widest, *factors, lifted]


COMPUTED = dict.fromkeys((0, 1, 7, 8, 9, 10), lambda _: [])
COMPUTED |= {2: lesson_2, 3: lesson_3, 4: lesson_4, 5: lesson_5, 6: lesson_6, SOLUTIONS: solutions}


@pytest.mark.parametrize("lesson", [*NUMBERS, SOLUTIONS])
def test_every_number_typed_in_the_text_is_the_computed_one(lesson):
    assert quoted(lesson) == pytest.approx(COMPUTED[lesson](run(lesson).names))


def test_lesson_1_reads_its_example_rightly():
    names, truck = run(1).names, STANDARD["HL-93 truck"]
    assert names["calc"].critical_point.d_a2 == 0 and names["peak"] > names["middle"]
    assert absolute_maximum(truck, 720).moment == pytest.approx(names["peak"].base)
    section = 720 * influence.CONTROLS["section"].start / 100
    assert worst_position(truck, 720, section) == worst_position(truck, 720, section, True) == (2, True)
    assert worst_position(truck, 720, 345) == (1, False)


def test_lesson_3_has_a_beam_that_is_not_reduced():
    work = run(3).names["work"]
    assert work.C_min == work.C_M and run(3).names["calc"].shear_point.a < run(3).names["calc"].shear_point.h_f


def test_in_lesson_4_the_change_governs_and_the_critical_section_does_not():
    names = run(4).names
    work, built = names["work"], names["built"]
    assert work.epsilon_calc < 0 == work.epsilon_s and work.RF == pytest.approx(work.RF_trial)
    assert work.RF < built.RF and built.V_c < work.V_c and built.x > 2 * names["calc"].shear_point.x_v


def test_in_lesson_5_service_governs():
    calc = run(5).names["calc"]
    assert calc.rating("HL-93", "inventory").governing.limit_state == "Service III"
    assert calc.losses.Delta_f_pSS < 0 and member_of(calc).beam.inputs.strands.corrosion == "severe"


def test_in_lesson_6_only_the_poor_bridge_is_posted_and_only_the_escorted_truck_passes():
    names = run(6).names
    assert names["design"].rf < 1 < names["legal"].rf and names["legal"].vehicle == "SU7"
    assert names["routine"].RF < 1 < names["escorted"].RF
    for calc, work in (("poor", "routine"), ("escort", "escorted")):
        assert names[calc].rating("PL65T").rf == pytest.approx(names[work].RF)
    signs = {v.vehicle: v.safe_load_tons for v in names["poor"]._outcome.posting.vehicles}
    assert signs["SU7"] * ton in run(6).of_kind(object)
    assert posting.rated(4, 100, 2.5, "routine")._outcome.posting.status == "post"
    assert names["poor"].rating("Type 3-3").rf > names["poor"].rating("SU7").rf


def test_lesson_0_works_the_rating_again_and_answers_its_questions():
    names = run(0).names
    assert names["RF"] == pytest.approx(names["work"].RF)
    poor = [ab.calculate(names[calc].bridge.replace(condition_rating=4)) for calc in ("calc", "by_lfr")]
    assert poor[0].rating("SU7").rf < names["calc"].rating("SU7").rf
    assert poor[1].rating("SU7").rf == names["by_lfr"].rating("SU7").rf


def test_lesson_7_works_the_section_as_the_package_does():
    outline = dict(section="custom", width=48, height=27, top_flange=5.5, bottom_flange=5.5, end_web=5.5, chamfer=3)
    calc, names = varied(15, beam=outline, surfacing_thickness=2, extra_beam_weight=0), run(7).names
    of_section = dict.fromkeys(("A_g", "y_b", "I_g", "y_bc", "I_c"), calc.information)
    for name, chapter in (of_section | {"P_dia": calc.loads, "w_DW": calc.loads, "M_DW": calc.center}).items():
        assert names[name].base == pytest.approx(getattr(chapter, name).base), name
    assert names["w_DC"].base == pytest.approx((calc.loads.w_beam + calc.loads.w_deck + calc.loads.w_barrier).base)


def test_lesson_8_rates_the_report_that_it_prints_and_answers_its_questions():
    names = run(8).names
    calc, rating = names["calc"], names["rating"]
    assert [one.rf for one in calc.ratings] == pytest.approx([one.rf for one in inspected(FIRST).ratings])
    assert names["RF"] == pytest.approx(names["work"].RF)
    assert rating.governing.effect == "longitudinal reinforcement" and rating.rf < names["RF"]

    def moved(*which):
        observed = [one | dict(start=0, end=3) if n in which else one for n, one in enumerate(names["observed"])]
        return ab.calculate(calc.bridge.replace(damage=dict(observed=observed)))

    assert moved(0, 1).rating("SU7").rf > rating.rf
    assert moved(1).work("SU7", effect="flexure").RF > names["RF"]
