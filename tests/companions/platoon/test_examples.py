"""Examples C to F of the Nebraska report, to one unit of the last digit printed."""

import functools

import numpy as np
import pytest
from pytest import approx

from adbox_calc.companions.platoon.girder import fatigue
from tests.companions.platoon.files import REFERENCE, factors, girder, shown

EXAMPLES = REFERENCE["examples"]
example = functools.cache(girder)
LEVELS = ("inv", "op", "platoon")
TENSION, FLANGE = "concrete tension", "flange stress"


def published(letter, name):
    value, tolerance = next(group[name] for group in EXAMPLES[letter].values() if name in group)
    return approx(value, abs=tolerance)


def corrected(letter, name, tolerance=0.001):
    return approx(EXAMPLES[letter]["corrected"][name], abs=tolerance)


@pytest.mark.parametrize(
    ("letter", "stem", "effect", "section"),
    [
        ("C", "flexure", "flexure", "midspan"),
        ("C", "v1", "shear", "critical section"),
        ("C", "v2", "shear", "change of stirrups"),
        ("D", "flexure", "flexure", "midspan"),
        ("D", "v2", "shear", "change of stirrups"),
        ("E", "flexure", "flexure", "midspan"),
        ("E", "shear_end", "shear", "end panel"),
        ("E", "shear_4", "shear", "inner panel"),
        ("E", "serviceII", FLANGE, "midspan"),
        ("F", "flexure_pier", "flexure", "pier"),
        ("F", "shear_end", "shear", "end support"),
        ("F", "shear_pier", "shear", "pier"),
        ("F", "serviceII_end", FLANGE, "end span"),
        ("F", "serviceII_mid", FLANGE, "centre span"),
        ("F", "serviceII_pier", FLANGE, "pier"),
    ],
)
def test_rating_factors(letter, stem, effect, section):
    expected = [published(letter, f"RF_{stem}_{level}") for level in LEVELS]
    assert factors(example(letter), effect, section)[:3] == expected


@pytest.mark.parametrize("letter", "CD")
def test_prestressed_service(letter):
    calc = example(letter)
    expected = [published(letter, f"RF_serviceIII_{load}") for load in ("HL93", "platoon")]
    assert factors(calc, TENSION, "midspan") == expected
    assert calc.ratings[2].checks[-1].ratio == published(letter, "serviceI_ratio")
    assert calc.ratings[2].governing.effect == TENSION


SYMBOLS = {
    "section": "E_c:Ec E_ci:Eci A_c:Ac y_bc:y_cb I_c:Ic S_b:S_ncb S_bc:S_cb",
    "distribution": "K_g:Kg g_m2:g_m2",
    "prestress": "e_nc:e_nc e_c:e_c Delta_f_pES:df_pES psi_di:psi_td_ti psi_fi:psi_tf_ti psi_fd:psi_tf_td "
    "K_id:K_id K_df:K_df Delta_f_pSR:df_pSR Delta_f_pCR:df_pCR Delta_f_pid:df_pLT_id Delta_f_pSD:df_pSD "
    "Delta_f_cd:df_cd Delta_f_pCD:df_pCD Delta_f_pLT:df_pLT Delta_f_gD:gain_dead Delta_f_gL:gain_live "
    "f_pe:f_pe P_e:Pe f_pb:f_pb",
    "flexure": "c:c a:a f_ps:fps M_n:Mn",
    "shear": "V_p:Vp",
    "service": "f_t:f_t f_R:f_R f_D:f_D f_HL93:f_LL_HL93 f_LL1:f_platoon",
}


@pytest.mark.parametrize("letter", "CD")
def test_the_prestressed_books_print_the_published_values(letter):
    for chapter, pairs in SYMBOLS.items():
        for symbol, name in (pair.split(":") for pair in pairs.split()):
            assert shown(getattr(example(letter), chapter), symbol) == [published(letter, name)], symbol
    for symbol, name in (("d_v", "dv"), ("V_c", "Vc"), ("V_s", "Vs"), ("V_n", "Vn")):
        first = published("C", f"v1_{name}") if letter == "C" else corrected("D", f"v1_{name}", 0.006)
        assert shown(example(letter).shear, symbol) == [first, published(letter, f"v2_{name}")]


def test_example_c_finds_its_live_load_from_the_axles():
    effects = example("C").effects
    for symbol, load in (("HL93", "HL93"), ("LL1", "platoon")):
        assert shown(effects, f"M_{symbol}") == [published("C", f"M_{load}_{x}") for x in ("mid", 8)]
        assert shown(effects, f"V_{symbol}") == [published("C", f"V_{load}_{x}") for x in (5.87, 8)]


@pytest.mark.parametrize(("letter", "design", "platoon"), [("C", 3412.1, 2959.0), ("D", 1034.0, 647.6)])
def test_the_moment_on_all_lanes_follows_from_the_rounded_moment_that_is_printed(letter, design, platoon):
    calc = girder(letter, {"moments.0.live": {"HL-93": design, "NRL-5": platoon}})
    assert shown(calc.service, "M_multi1") == [published(letter, "M_platoon_multilane")]


def test_example_e_from_its_axles():
    calc = girder("E", dict.fromkeys(("moments.0.live", "shears.0.live", "shears.1.live")))
    for symbol, load in (("HL93", "HL93"), ("LL1", "platoon5"), ("LL2", "platoon50")):
        assert shown(calc.effects, f"M_{symbol}") == [published("E", f"M_{load}_mid")]
        assert shown(calc.effects, f"V_{symbol}") == [published("E", f"V_{load}_{x}") for x in (0, 4)]


def test_example_d_with_its_errata_corrected():
    for stem, effect, section in (("pier", "flexure", "pier"), ("v1", "shear", "critical section")):
        expected = [corrected("D", f"RF_{stem}_{level}", 1e-4) for level in LEVELS]
        assert factors(example("D"), effect, section) == expected


def test_example_d_as_printed_follows_from_its_wrong_sum_of_bars():
    calc = girder("D", {"prestressed.pier.bars": [{"area": 20.79, "height": 39.291}]})
    assert factors(calc, "flexure", "pier") == [published("D", f"RF_pier_{level}") for level in LEVELS]


def test_example_f_as_printed_follows_from_its_wrong_plastic_moment():
    assert shown(example("F").flexure, "M_n") == [corrected("F", "Mn_positive", 0.05)]
    calc = girder("F", {"moments.0.resistance": 5481.171, "moments.1.resistance": 5481.171})
    for stem, section in (("end", "end span"), ("mid", "centre span")):
        expected = [published("F", f"RF_flexure_{stem}_{level}") for level in LEVELS]
        assert factors(calc, "flexure", section) == expected


def test_fatigue_of_example_e_from_the_axles():
    truck, close, apart = example("E")._outcome.fatigue
    stresses = [published("E", f"df_{load}") for load in ("fatigue_truck", "platoon5", "platoon50")]
    assert [row.stress_range_ksi for row in (truck, close, apart)] == stresses
    assert truck.rf_infinite_life == published("E", "RF_fatigueI_truck")
    assert (close.rf_infinite_life, close.damage) == (published("E", "RF_fatigueI_platoon"), published("E", "CFD5"))
    assert close.stud_rf_infinite_life == corrected("E", "RF_stud_I_platoon")
    assert close.stud_rf_finite_life == corrected("E", "RF_stud_II_platoon")
    assert apart.cycles_per_crossing == corrected("E", "ENSC50")
    assert apart.damage == corrected("E", "CFD50", 1e-4)
    assert apart.equivalent_trucks == corrected("E", "damage_ratio50")


def test_fatigue_of_example_e_from_its_rounded_effects():
    effects = (("fatigue truck", 15, 596.4, 38.8), ("NRL-5", 33, 1522.7, 97.2), ("NRL-50", 33, 906.1, 57.0))
    loads = [{"name": n, "impact": IM, "moments": [M, 0], "shear": V} for n, IM, M, V in effects]
    truck, close, _ = girder("E", {"fatigue.loads": loads})._outcome.fatigue
    assert truck.stud_rf_infinite_life == corrected("E", "RF_stud_I_truck")
    assert 1.75 * close.stud_rf_infinite_life == published("E", "RF_stud_I_platoon")
    assert close.equivalent_trucks == published("E", "damage_ratio5")


def test_fatigue_of_example_f():
    truck, close = example("F")._outcome.fatigue
    assert truck.rf_infinite_life == published("F", "RF_fatigueI_truck")
    found = close.rf_infinite_life, close.rf_finite_life, close.damage, close.equivalent_trucks
    names = ("RF_fatigueI_platoon", "RF_fatigueII_platoon", "CFD5", "damage_ratio5")
    assert list(found) == [published("F", name) for name in names]
    changes = {"fatigue.loads.1.moments": [572.2, -59.3], "fatigue.loads.1.ranges": [483, 1058, 483, 611]}
    apart = girder("F", changes)._outcome.fatigue[1]
    assert (apart.cycles_per_crossing, apart.damage) == (corrected("F", "ENSC50"), corrected("F", "CFD50", 1e-4))


def test_the_studs_of_example_f_as_printed_mix_the_properties_of_two_shapes():
    span = shown(example("F").section, "I_ST")[0]
    pier = shown(girder("F", {"fatigue.studs.shape": "W36x245"}).section, "I_ST")[1]
    assert (span, pier) == (published("F", "I_st"), approx(37678.29, abs=0.05))
    assert shown(example("F").fatigue, "Q") == [published("F", "Q")]
    for row, load in zip(example("F")._outcome.fatigue, ("truck", "platoon")):
        assert 1.75 * row.stud_rf_infinite_life * pier / span == published("F", f"RF_stud_I_{load}")


def test_rainflow_counting_pairs_each_valley_with_the_lower_peak():
    assert fatigue.cycles(np.array([0, 3, 5, 2, 2, 9, 6, 8, 1, 4, 0.0])) == [9, 3, 3, 2]
