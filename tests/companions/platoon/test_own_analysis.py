"""Girders that find their own loads: the report's continuous examples, the search, permits and bad files."""

import functools
import math
import re
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import adbox_calc as ab
from adbox_calc.companions import platoon
from adbox_calc.companions.platoon import headways
from adbox_calc.companions.platoon.formulas import reliability, steel
from adbox_calc.companions.platoon.girder import heaviest, search, stations
from adbox_calc.companions.platoon.girder.sections import MomentAt
from adbox_calc.notation.blocks import Equation, Heading, Table, as_plain
from adbox_calc.reading.source import Source
from tests.companions.books import book_of
from tests.companions.platoon.files import NRL, factors, girder, refusals, shown
from tests.support.readback import check_book

pytestmark = pytest.mark.slow
D, F = (str(Path(__file__).parent / "data" / f"example-{letter}.toml") for letter in "df")
STARTER = str(Path(platoon.__file__).parent / "starter.toml")
CRANE = {"name": "Crane", "loads": [30, 30, 30], "spacings": [10, 10]}
SIMPLE = {"layout.spans": [100], "steel.regions": [{"until": 100, "shape": "span"}], "steel.brace_spacing": None}
example = functools.cache(girder)


def effects(calc, span, feet, kind):
    """The dead load effects, then those of HL-93 and of the platoon, in kip and ft."""
    loads = calc._outcome.by.loads
    for at in stations.at_stations(calc._outcome.analysis, loads, loads[0], span, np.array([12.0 * feet])):
        if at.place.name == kind and isinstance(at, MomentAt):
            return [M / 12 for M in (at.dead.girder + at.dead.noncomposite, at.dead.composite, *at.live.values())]
        if at.place.name == kind:
            return [at.V_DC, *at.live.values()]


def over(found, published):
    """In percent."""
    return approx([100 * (ours / theirs - 1) for ours, theirs in zip(found, published, strict=True)], abs=0.1)


def test_example_d_from_its_geometry():
    calc = example(D)
    assert effects(calc, 1, 46.43, "web")[1:] == approx([111.6, 92.2], abs=0.05)
    assert effects(calc, 1, 60.83, "web")[1:] == approx([86.4, 62.4], abs=0.05)
    assert over(effects(calc, 1, 42.5, "negative moment")[2:], [1006.1, 870.6]) == [-0.7, -0.6]
    assert over(effects(calc, 1, 85, "positive moment")[2:], [1034.0, 647.6]) == [-2.1, -2.4]
    assert over(factors(calc, "flexure", "negative moment")[::2], [1.922, 2.429]) == [0.7, 0.6]
    assert over(factors(calc, "concrete tension", "positive moment"), [2.108, 2.171]) == [3.8, 4.2]


def test_the_dead_loads_of_example_d_are_those_of_a_span_between_bearings():
    L = 83 + 4 / 12
    w_girder, w_deck, w_barrier = 0.155 * 648.3 / 144, 0.155 * (132 * 8 + 48.25) / 144, 0.147
    assert [w * L**2 / 8 for w in (w_girder, w_deck, w_barrier)] == approx([605.7, 1031.8, 127.6], abs=0.05)
    assert (w_girder + w_deck) * (42.5 - 3.93) == approx(72.8, abs=0.05)
    calc = example(D)
    alone, barrier, *_ = effects(calc, 1, 85, "positive moment")
    assert (alone, barrier) == approx(((605.7 + 1031.8) * (85 / L) ** 2 * 150 / 155, 58.1), abs=0.1)
    # Near the pier the report's barrier is on a continuous girder of constant stiffness, as ours is.
    assert [effects(calc, 1, at, "negative moment")[1] for at in (42.5, 46.43)] == approx([74.7, 51.3], abs=0.05)


def center_span_of_d(at, loads, spacings):
    """The greatest static moment ``at`` ft into the center span, and the area of its positive influence line.

    By the three-moment equation, without the package.
    """
    end, center, step = 42.5, 85, 0.05
    x = np.arange(0, 170 + step / 2, step)
    left, a, right = np.clip(x, 0, end), np.clip(x - end, 0, center), np.clip(170 - x, 0, end)
    terms = [u * (end**2 - u**2) / end + v * (center**2 - v**2) / center for u, v in ((left, center - a), (right, a))]
    M_1, M_2 = np.linalg.solve([[2 * (end + center), center], [center, 2 * (end + center)]], -np.array(terms))
    line = np.minimum(a, at) * (center - np.maximum(a, at)) / center + M_1 + (M_2 - M_1) * at / center
    axles = np.zeros(round(sum(spacings) / step) + 1)
    axles[np.rint(np.cumsum([0, *spacings]) / step).astype(int)] = loads
    return max(np.convolve(line, way).max() for way in (axles, axles[::-1])), step * line.clip(0).sum()


def test_the_live_moments_of_example_d_are_those_of_the_three_moment_equation():
    def moments(at, trucks=4):
        truck, area = center_span_of_d(at, [8, 32, 32], [14, 14])
        train, _ = center_span_of_d(at, [6, 8, 8, 17, 17, 8, 8, 8] * trucks, ([6, 4, 4, 4, 4, 4, 4, 5] * trucks)[:-1])
        return np.array([0.820077 * (1.33 * truck + 0.64 * area), 0.565014 / 1.2 * 1.33 * train])

    ours = effects(example(D), 1, 85, "positive moment")[2:]
    assert ours == approx(moments(42.5), abs=0.01) and ours == approx([1012.3, 632.1], abs=0.05)
    # The report's are not those of another section, nor of fewer trucks.
    assert np.max([moments(at) for at in np.arange(34, 43, 0.5)], axis=0) == approx([1013.3, 632.2], abs=0.05)
    assert [moments(42.5, trucks)[1] for trucks in (2, 3)] == approx([625.5, 665.7], abs=0.05)


def test_the_midspan_moments_account_for_the_service_factors_of_example_d():
    alone, barrier, design, train = effects(example(D), 1, 85, "positive moment")
    own_weight = 0.150 * 648.3 / 144 * 85**2 / 8
    live = {"moments.0.live": {"HL-93": design, "NRL-5": train}}
    dead = {"moments.0.girder": own_weight, "moments.0.noncomposite": alone - own_weight}
    assert over(factors(girder("D", live), "concrete tension", "midspan"), [2.108, 2.171]) == [2.0, 2.3]
    given = factors(girder("D", live | dead | {"moments.0.composite": barrier}), "concrete tension", "midspan")
    assert given == approx(factors(example(D), "concrete tension", "positive moment"), abs=0.001)


def test_example_f_from_its_geometry():
    calc = example(F)
    assert over(effects(calc, 1, 110, "positive moment"), [648.9, 47.4, 1278.0, 888.7]) == [-3.9, 1.9, 3.6, 3.4]
    assert over(effects(calc, 1, 60, "negative moment"), [933.7, 50.8, 947.7, 837.9]) == [-4.0, -1.6, -3.1, -3.1]
    assert over(effects(calc, 0, 0, "web")[1:] + effects(calc, 1, 60, "web")[1:], [91.1, 64.3, 114.8, 109.3]) == [
        *(-0.2, -0.4, -0.1, 0.2)
    ]
    assert over(effects(calc, 0, 24, "positive moment"), [175.8, 13.6, 939.11, 559.3]) == [-5.0, 2.6, -0.9, -0.9]
    # The moments at midspan and at the piers add up to w L² / 8, whatever the stiffness.
    ours = effects(calc, 1, 110, "positive moment")[0] + effects(calc, 1, 60, "negative moment")[0]
    assert [8 * M / 100**2 for M in (648.9 + 933.7, ours)] == approx([1.266, 1.216], abs=0.0005)


def test_the_stress_limit_and_the_moments_account_for_service_at_the_pier_of_example_f():
    def by_hand(share, dead, live):
        return (share * 50 * 895 / 12 - dead) / (1.9 * live)

    calc = example(F)
    alone, barrier, _, live = effects(calc, 1, 60, "negative moment")
    assert shown(calc.service, "f_R") == approx([0.95 * 50, 0.8 * 50])
    assert [by_hand(share, 933.7 + 50.8, 837.9) for share in (0.95, 0.8)] == approx([1.607, 1.256], abs=0.0005)
    ours = factors(calc, "flange stress", "negative moment")[-1]
    assert ours == approx(by_hand(0.8, alone + barrier, live)) and ours == approx(1.321, abs=0.0005)


def test_shorter_bare_regions_bring_the_live_moments_of_example_f_within_one_percent():
    """The 8 ft is fitted: it shows that the unknown length can account for the differences, not that it does."""
    calc = girder(F, {f"steel.regions.{n}.until": until for n, until in enumerate([52, 68, 152, 168])})
    sections = [(0, 24, "positive moment"), (1, 110, "positive moment"), (1, 60, "negative moment")]
    live = [M for section in sections for M in effects(calc, *section)[2:]]
    assert live == approx([939.11, 559.3, 1278.0, 888.7, 947.7, 837.9], rel=0.01)


def test_the_live_moments_of_example_f_lie_between_those_of_bare_and_of_uncracked_piers():
    studded = {f"steel.regions.{n}.composite": True for n in (1, 3)}
    bare, stiff = example(F), girder(F, studded | {"fatigue": None})
    assert effects(stiff, 1, 110, "positive moment")[3] < 888.7 < effects(bare, 1, 110, "positive moment")[3]
    assert effects(bare, 1, 60, "negative moment")[3] < 837.9 < effects(stiff, 1, 60, "negative moment")[3]


def test_a_simple_span_has_the_dead_loads_of_a_hand_calculation_and_rates_as_given_effects_do():
    calc = girder(STARTER, SIMPLE)
    w_girder = 1.1 * 0.490 * (14 * 0.875 + 48 * 0.4375 + 16 * 1.25) / 144
    w_deck = 0.150 * (114 * 8 + 14 * 2) / 144 + 0.1
    found = calc.rating("HL-93", "inventory").checks[0]
    area = found.x_ft * (100 - found.x_ft) / 2
    loads = {"girder": w_girder, "noncomposite": w_deck, "composite": 0.2, "surfacing": 0.22}
    moment = {"name": "m", "at": found.x_ft, "shape": "span"} | {name: w * area for name, w in loads.items()}
    shear = {"name": "v", "at": 0, "shape": "span", "components": 50 * (w_girder + w_deck + 0.2), "surfacing": 11}
    changes = {"layout.spans": [100], "steel.regions": None, "steel.brace_spacing": None, "loads": None}
    given = girder(STARTER, changes | {"moments": [moment], "shears": [shear]})
    assert found.rf == approx(factors(given, "flexure", "m")[0], rel=1e-6)
    assert factors(calc, "shear", "web") == approx(factors(given, "shear", "v"))
    # By hand, in kip, inch and second.
    w, I = (w_girder + w_deck + 0.42) / 12, shown(calc.section, "I_ST")[0]
    hertz = math.pi / (2 * 1200**2) * math.sqrt(29000 * I * 386.4 / w)
    for own in (calc, given):
        assert own._resonance[0][2:] == approx((hertz, hertz * 60 * 3600 / 5280))


@pytest.mark.parametrize("file", [D, F])
def test_a_fine_sweep_finds_nothing_lower_than_the_search(file):
    outcome = example(file)._outcome
    found = {(check.vehicle, check.level, check.label): check.rf for check in outcome.checks}
    for span in (0, 1):
        x = np.linspace(*outcome.beam.supports[span : span + 2], 88)
        for check in search._rate(outcome.analysis, outcome.by, outcome.by.loads, span, x):
            assert check.rf > 0.999 * found[check.vehicle, check.level, check.label]


def test_the_heaviest_truck_rates_one():
    outcome = example(D)._outcome
    (allowed,) = heaviest.heaviest(outcome, outcome.by.loads[1], [276])
    again = girder(D, {"platoons.0.headway": 23, "platoons.0.weight_ratio": allowed.weight / 80})
    assert again.ratings[2].rf == approx(1, abs=1e-4)


def test_bars_that_stop_and_wide_stirrups_govern_where_they_begin():
    changes = {
        "prestressed.pier.bars.1.reach": 3,
        "prestressed.stirrups.regions": [{"until": 6, "spacing": 4}, {"spacing": 20}],
    }
    _, negative, web, _ = girder(D, changes).ratings[0].checks
    assert abs(negative.x_ft - 42.5) == approx(3, abs=0.001) and negative.rf < 1.2
    assert abs(web.x_ft - 42.5) == approx(6, abs=0.001)


def test_the_buckling_of_a_bottom_flange():
    r_t, limit = 5.0, 5.0 * math.pi * math.sqrt(29000 / 35)
    stresses = [steel.lateral_buckling.raw(L_b, r_t, 29000, 50) for L_b in (100, limit, limit + 1e-6, 2 * limit)]
    assert stresses == approx([50, 35, 35, 35 / 4])
    assert [steel.local_buckling.raw(b, 1, 29000, 50) for b in (18, 1.12 * math.sqrt(29000 / 35))] == approx([50, 35])
    assert steel.load_shedding.raw(50, 0.5, 25, 29000, 50) == approx(1 - (200 - 137.274) / 900, abs=1e-5)


def test_permit_vehicles_take_the_factors_of_the_manual():
    permits = [CRANE | {"name": kind, "permit": kind} for kind in ("routine", "single-trip", "multiple-trip")]
    calc = girder(STARTER, SIMPLE | {"vehicles": permits})
    routine, single, multiple = (calc.rating(permit["name"]) for permit in permits)
    assert (routine.level, routine.tons, routine.load.permit) == ("permit", approx(45 * routine.rf), "routine")
    assert [check.name for check in single.checks] == [
        "Strength II flexure",
        "Strength II shear",
        "Service II flange stress",
    ]
    # In shear, 9.5 ft apart. A GVW/AL of 4.5 kip/ft and an ADTT of 2500 give 1.2375.
    one, two = (0.36 + 9.5 / 25) / 1.2, 0.2 + 9.5 / 12 - (9.5 / 35) ** 2
    V_u = [1.33 * 81 * factor for factor in (1.2375 * two, 1.2 * one, 1.4 * one)]
    room = calc.rating("HL-93", "inventory").checks[1].rf * 1.75 * two * (1.33 * 65.28 + 32)
    assert [rating.checks[1].rf for rating in (routine, single, multiple)] == approx([room / V for V in V_u])


def test_a_permit_has_a_lane_load_with_it_only_for_negative_moment():
    outcome = example(F)._outcome
    permit = outcome.by.loads[1]._replace(permit="routine")
    lanes = [
        12 * permit.ways(outcome.beam, *sought)[0].lane for sought in (("moment", -1), ("moment", 1), ("shear", -1))
    ]
    assert lanes == approx([0.2, 0, 0])


def test_each_row_of_an_answer_has_the_live_load_of_its_own_load():
    answer = girder("C").flexure.blocks[1]
    assert [as_plain(row[3]).split()[-2][:4] for row in answer.rows] == ["3412", "3412", "2959"]


def test_the_optional_lines_of_the_starter_and_the_girder_of_the_manual_can_be_used():
    manual = (Path(__file__).parents[3] / "docs" / "platoons.md").read_text()
    starter = platoon.rate_girder(Source(re.sub(r"(?m)^# ", "", Path(STARTER).read_text()), "all.toml"))
    assert starter.rating("Crane").rf > 1 and len(starter._outcome.fatigue) == 2
    prestressed = ab.load(Source(re.search(r"```toml\n(kind = .*?)```", manual, re.DOTALL)[1], "manual.toml"))
    assert prestressed.kind == "platoon"


def test_a_permit_does_not_hold_where_the_bridge_may_need_posting():
    light = {"name": "Light", "loads": [5, 5], "spacings": [12]}
    calc = girder(STARTER, SIMPLE | {"vehicles": [light], "loads.wearing_surface": 1.2})
    assert calc.rating("Light").rf > 1 and not calc.rating("Light").holds
    assert any("Light may not cross" in warning for warning in calc.warnings)


@pytest.mark.parametrize(
    ("V_L", "V_G", "V_I", "published"),
    [(0.12, 0.12, 0.8, 0.19), (0, 0.12, 0.8, 0.14), (0.12, 0.12, 0, 0.17), (0, 0, 0.8, 0.07), (0.12, 0, 0, 0.12)],
)
def test_the_total_cov_is_that_of_table_7_3(V_L, V_G, V_I, published):
    assert reliability.total_cov.raw(V_L, V_G, V_I, 0.1) == approx(published, abs=0.005)


def test_weighing_sets_the_load_factor_and_warns_of_heavy_trucks():
    calc = girder("C", {"platoons": [NRL | {"weighing": {"weights": [80, 84] * 5}}]})
    assert shown(calc.platoons, "V_wt") == approx([2 * math.sqrt(10 / 9) / 82])
    assert shown(calc.platoons, "gamma_str") == [1.5] and any("average 82 kip" in w for w in calc.warnings)


@pytest.mark.parametrize("file", [D, F])
def test_the_book_reads_back_and_opens_each_check_with_its_answer(file, monkeypatch):
    monkeypatch.setattr(headways, "TABULATED", (60.0, 600.0))
    calc = girder(file, {"vehicles": [CRANE], "platoons.0.weighing": {"weight_cov": 0.031}})
    assert len(check_book(book_of(calc))) > 200
    blocks = calc.flexure.blocks
    openings = [after for block, after in zip(blocks, blocks[1:]) if isinstance(block, Heading)]
    assert len(openings) == 6 and all(isinstance(row, Table) and "Capacity" in row.header for row in openings)
    assert {block.formula for block in blocks if isinstance(block, Equation) and block.boxed} == {"rating_equation"}


@pytest.mark.parametrize(
    ("file", "changes", "key", "words"),
    [
        ("C", {"vehicles": [CRANE]}, "vehicles", "cannot be rated on given effects"),
        ("C", {"moments": None}, "loads", "is missing"),
        ("C", {"layout.span": None}, "layout.spans", "is missing"),
        ("D", {"layout.span": 80}, "layout.span", "not among the spans"),
        ("C", {"platoons.0.weighing": {"weight_cov": 0.03}}, "platoons[1].cov", "beside weighing"),
        (F, {"platoons.0.weighing": {"weight_cov": 0.2}}, "platoons[1].weighing", "outside the calibration"),
        (F, {"platoons.0.weighing": {"impact_cov": 0.2}}, "platoons[1].weighing", "weights, or weight_cov"),
        (F, {"layout.continuous": False}, "layout.continuous", "3 spans"),
        (F, {"steel.regions.4.until": 200}, "steel.regions[5].until", "220 ft"),
        (F, {"steel.regions.1.until": 30}, "steel.regions[2].until", "out of order"),
        (F, {"steel.regions.1.shape": "W36"}, "steel.regions[2].shape", "not known"),
        (F, {"steel.regions.1.flange_resistance": None}, "steel.brace_spacing", "compression"),
        (F, {"loads.deck_thickness": 7}, "loads.deck_thickness", "7.5 in or more"),
        (F, {"fatigue.at": 60}, "fatigue.shape", "W36x245"),
        (F, {"vehicles": [CRANE | {"name": "nrl-5"}]}, "vehicles[1].name", "is taken"),
        (D, {"prestressed.other_strands": None}, "prestressed.strands.harped.length", "half the girder"),
        (D, {"prestressed.other_strands.0.spans": [1, 3, 4]}, "prestressed.other_strands[1].spans", "1 to 3"),
        (D, {"prestressed.strands.diameter": None}, "prestressed.strands.diameter", "is missing"),
        (D, {"prestressed.stirrups.regions.1.spacing": 48}, "prestressed.stirrups.regions[2].spacing", "minimum"),
    ],
)
def test_a_bad_file_is_refused(file, changes, key, words):
    assert words in refusals(girder, file, changes)[key]


def test_a_continuous_girder_warns_that_a_shorter_platoon_may_govern():
    calc = ab.calculate(ab.load(Path(__file__).with_name("data") / "example-d.toml"))
    assert any("a shorter platoon may rate lower" in words for words in calc.warnings)
