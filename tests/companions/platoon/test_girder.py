"""Girders that the published examples do not reach, and files that are refused."""

import numpy as np
import pytest
from pytest import approx

from adbox_calc.companions.platoon.formulas import steel
from adbox_calc.companions.platoon.girder import heaviest
from tests.companions.platoon.files import NRL, factors, girder, refusals, shown

STOCKY = {"steel.shapes.0.web.thickness": 0.6}


@pytest.mark.parametrize(("width", "haunch"), [(192, 0), (140, 2), (98, 1), (24, 3)])
def test_the_plastic_moment_is_that_of_thin_fibres(width, haunch):
    calc = girder("E", STOCKY | {"deck.width": width, "deck.haunch": haunch, "layout.spacing": 16})
    y = np.arange(0.000625, 63.375 + haunch + 7.5, 0.00125)
    pull = 36 * np.select([y < 2.25, y < 62.25, y < 63.375], [14, 0.6, 12]) * 0.00125
    push = pull + 0.85 * 4 * width * (y > 63.375 + haunch) * 0.00125
    below = np.cumsum(pull) < push[::-1].cumsum()[::-1]
    arm = abs(y - y[below.sum()])
    assert shown(calc.flexure, "M_p") == approx([np.where(below, pull, push) @ arm / 12], rel=1e-4)


def test_the_buckling_ratio_is_nearly_continuous_and_never_rises():
    ratios = np.array([steel.buckling_ratio.raw(D, 1, 29000, 5, 50) for D in np.arange(40, 160, 0.1)])
    assert ratios[0] == 1 and np.abs(np.diff(ratios)).max() < 0.003 and ratios[-1] < 0.2


def test_stiffeners_too_far_apart_do_not_count():
    far, none = (girder("E", {"shears.1.stiffener_spacing": d_o}) for d_o in (181, None))
    assert factors(far, "shear", "inner panel") == factors(none, "shear", "inner panel")
    assert shown(none.shear, "V_n")[1] == approx(469.8 * 1.57 * 29000 * 5 / 36 / 160**2)


def test_a_weak_top_flange_governs():
    calc = girder("E", {"steel.shapes.0.top_flange": {"width": 6, "thickness": 0.3}, "moments.0.noncomposite": 1500})
    S_nc, S_LT, S_ST = (shown(calc.flexure, f"S_t{stage}")[0] for stage in ("nc", "LT", "ST"))
    dead = 12 * (1.25 * 1500 / S_nc + (1.25 * 268.8 + 1.5 * 332.3) / S_LT)
    assert factors(calc, "flexure", "midspan")[0] == approx((36 - dead) / (1.75 * 12 * 1958.8 / S_ST))


def test_a_continuous_compact_section_is_held_to_its_limit_on_yield():
    calc = girder("F", {"moments.1.noncomposite": 2000})
    assert min(shown(calc.flexure, "M_n")) == min(shown(calc.flexure, "M_max")) < 5474


def test_dead_load_that_relieves_takes_its_least_factor():
    calc = girder("D", {"moments.1.composite": 100})
    resistance = 0.9 * shown(calc.flexure, "M_n_neg")[0]
    assert factors(calc, "flexure", "pier")[0] == approx((resistance + 0.9 * 100) / (1.75 * 1006.1))


def test_a_block_below_the_deck_counts_only_the_web():
    flexure = girder("C", {"deck.width": 110}).flexure
    a, T = shown(flexure, "a")[0], shown(flexure, "T_ps")[0]
    assert a > 7.5 and 3.4 * (110 * 7.5 + 5.9375 * (a - 7.5)) == approx(T)


def test_a_platoon_heavier_than_the_design_load_has_its_own_shear_resistance():
    calc = girder("D", {"shears.0.live.NRL-5": 200})
    assert shown(calc.shear, "V_n1")[0] < shown(calc.shear, "V_n")[0]
    assert factors(calc, "shear", "critical section")[2] == approx((shown(calc.shear, "C_V1")[0] - 98.125) / 320)


def test_a_section_past_midspan_mirrors_one_before_it():
    mirrored = girder("C", {"shears.1.at": 122})
    assert factors(mirrored, "shear", "change of stirrups") == factors(girder("C"), "shear", "change of stirrups")


def test_case_two_takes_the_factor_of_two_lanes():
    one, two = (girder("C", {"platoons": [NRL | {"case": case}]}) for case in ("I", "II"))
    assert factors(one, "flexure", "midspan")[2] / factors(two, "flexure", "midspan")[2] == approx(1.8096, abs=1e-4)
    assert factors(one, "strand stress", "midspan") == approx(factors(two, "strand stress", "midspan"))


@pytest.mark.parametrize(
    ("changes", "effect"),
    [
        ({}, "tension"),
        ({"shears.1.at": 40, "shears.1.components_moment": 4200, "shears.1.stirrup_spacing": 30}, "shear"),
    ],
)
def test_the_heaviest_truck_rates_one(changes, effect):
    outcome = girder("C", changes)._outcome
    file, (allowed,) = outcome.by.file, heaviest.heaviest(outcome, outcome.by.loads[1], [240])
    again = girder("C", changes | {"platoons.0.headway": 20, "platoons.0.weight_ratio": allowed.weight / 80})
    peak = 1 + heaviest.missed_moment(file, file.platoons[0].train(240)) * (effect != "shear")
    assert 1 - 1e-9 <= again.ratings[2].rf / peak < 1.001 and effect in allowed.governed_by


def test_warnings_name_a_failure_and_effects_that_are_not_the_platoons():
    assert "NRL-5 may not cross" in girder("C", {"platoons.0.weight_ratio": 1.07}).warnings[0]
    assert any("β = 2" in warning for warning in girder("C", {}).warnings)
    assert any("17 % under that of its axles" in w for w in girder("E", {"platoons.0.weight_ratio": 1.2}).warnings)
    assert any("no room for live load" in w for w in girder("C", {"moments.0.surfacing": 9000}).warnings)


@pytest.mark.parametrize(
    ("example", "changes", "key", "words"),
    [
        ("C", {"prestressed.design": "Pre-1.0-No-gains"}, "prestressed.design", "no Service III factor"),
        ("C", {"prestressed.losses.total": 40}, "prestressed.losses.total", "no calibrated factor"),
        ("C", {"prestressed.losses.age_at_deck": 5000}, "prestressed.losses", "in order"),
        ("C", {"layout.span": 151}, "layout.span", "60 ft to 150 ft"),
        ("C", {"prestressed": None}, "prestressed", "one of the two"),
        ("C", {"moments.0.at": 20}, "moments[1].at", "harp points"),
        ("C", {"moments.0.at": None}, "moments[1].at", "from the axles"),
        ("C", {"moments.0.girder": None}, "moments[1].girder", "for the losses"),
        ("C", {"moments.0.composite": -1}, "moments[1].composite", "0 or more"),
        ("C", {"moments.0.shape": "W"}, "moments[1].shape", "not used"),
        ("C", {"shears.0.at": 131}, "shears[1].at", "from 0 to 130 ft"),
        ("C", {"shears.1.components_moment": None}, "shears[2].components_moment", "general method"),
        ("C", {"shears.1.stirrup_spacing": 48}, "shears[2].stirrup_spacing", "minimum of stirrups"),
        ("C", {"prestressed.strands.centroid_height": 4}, "prestressed.strands.centroid_height", "4.2308 in"),
        ("C", {"prestressed.strands.straight.0.height": 40}, "prestressed.strands.straight[1].height", "half"),
        ("C", {"deck.width": 24}, "prestressed.strands", "neutral axis"),
        ("D", {"moments.1.live": None}, "moments[2].live", "continuous"),
        ("D", {"moments.1.live.NRL-5": 5}, "moments[2].live", "all negative"),
        ("D", {"moments.0.live": {"HL-93": 1, "NRL5x": 2}}, "moments[1].live", "Did you mean NRL-5?"),
        ("D", {"moments.0.live": {}}, "moments[1].live", "0 usable entries for HL-93"),
        ("D", {"prestressed.pier": None}, "prestressed.pier", "negative moment"),
        ("D", {"prestressed.pier.flange_thickness": 3}, "prestressed.pier.flange_thickness", "stress block"),
        ("D", {"prestressed.pier.bars.0.height": 4}, "prestressed.pier.bars[1].height", "not in the deck"),
        ("E", {"moments.0.shape": "midle"}, "moments[1].shape", "Did you mean middle?"),
        ("E", {"shears.0.end_panel": None}, "shears[1].end_panel", "stiffened"),
        ("E", {"fatigue.height": 60}, "fatigue.height", "not in tension"),
        ("F", {"moments.2.flange_resistance": None}, "moments[3].flange_resistance", "compression"),
        ("F", {"layout.continuous": False}, "moments[3].live", "only if layout.continuous"),
        ("F", {"fatigue.loads": None}, "fatigue.loads", "fatigue truck"),
        ("F", {"fatigue.loads.0.moments": [0, 5]}, "fatigue.loads[1].moments", "greater one first"),
        ("F", {"steel.shapes.0.rolled.modulus": 8370}, "steel.shapes[1].rolled.modulus", "within 10 %"),
    ],
)
def test_a_bad_file_is_refused(example, changes, key, words):
    assert words in refusals(girder, example, changes)[key]


def test_a_peak_between_the_sections_and_uncounted_cycles_are_warned_of():
    assert any("over that at the sections" in w for w in girder("C", {"moments.0.at": 52}).warnings)
    assert any("one cycle" in w for w in girder("F", {"platoons.0.headway": 50}).warnings)


def test_every_problem_is_named_at_once():
    changes = {
        "deck.width": "wide",
        "platoons.0.cov": 0.3,
        "platoons.0.trucks": 1,
        "shears.0.at": 500,
        "shears.1.at": 140,
    }
    keys = {"deck.width", "platoons[1].cov", "platoons[1].trucks", "shears[1].at", "shears[2].at"}
    assert set(refusals(girder, "C", changes)) == keys
