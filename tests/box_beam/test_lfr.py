"""Load Factor Rating: a case worked apart from the package, and what the method does with each key of a file."""

import math

import pytest

import adbox_calc as ab
from adbox_calc.analysis.moving import worst_position
from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.lfr.input_warnings import UNUSED
from adbox_calc.box_beam.loaded_section import axle_by_axle
from adbox_calc.box_beam.overrides.symbols import symbols_of
from adbox_calc.companions import platoon
from adbox_calc.errors import InputError
from adbox_calc.notation.overrides import NO_OVERRIDES
from adbox_calc.notation.symbols import SymbolSheet
from adbox_calc.notation.text import plain
from tests.support.bridges import sample


def lfr(**changes):
    """Sample 15 without the factors and impacts that it gives for LRFR."""
    return sample(15, "lfr", rating={"impact": None, "live_load_factor": None}, vehicles=None).replace(
        **changes or {"skew": 24}
    )


def factors(bridge):
    return {(r.label, check.effect): check.rf for r in ab.calculate(bridge).ratings for check in r.by_effect}


@pytest.fixture(scope="module")
def usual():
    return factors(lfr())


@pytest.fixture(scope="module")
def simplified():
    """No bars, diaphragms or allowance; K = 1, 11 in of web, and the 28,000 ksi of the Standard Specifications."""
    bridge = lfr(bars=[], diaphragms=[], extra_beam_weight=0, shear_width=11, strands={"modulus": 28000})
    return ab.calculate(bridge.override(K_t=1.0, reason="The preliminary value for a box"))


def worked(calc, effect, level, x_ft):
    """Every symbol of one check under the HS20 truck, in kip and inch."""
    (found,) = calc._outcome.members
    (check,) = (rated.check for rated in found.checks if rated.check.effect == effect)
    case = next(c for c in found.cases if (c.load.vehicle.name, c.load.level) == ("HS20 truck", level))
    sheet, L = SymbolSheet(), found.member.beam.L
    position = worst_position(case.load.vehicle, L, 12 * x_ft, check.uses_shear)
    at = axle_by_axle(sheet, found.member, Station.at(L, 12.0 * x_ft), case, position, check.uses_shear)
    check.rating_factor(sheet, at)
    return {name: float(steps[-1].term) for name, steps in sheet.steps.items()}


def as_printed(figure):
    """Within half a unit of the last digit."""
    return pytest.approx(float(figure), abs=0.5001 * 10.0 ** -len(figure.partition(".")[2]))


def test_the_beam_of_the_worked_case(simplified):
    outcome = simplified._outcome
    (rated,) = outcome.structure.beams
    overrides = outcome.members[0].member.beam.overrides
    steps = symbols_of(outcome.structure, rated, outcome.specification, outcome.method, overrides).steps
    expected = {"C_t": "0.533", "D_w": "5.867", "g_wheel": "0.682", "M_dnc": "469.6", "M_barrier": "9.0"}
    expected |= {"SH": "6.50", "ES": "9.07", "CR_c": "14.64", "CR_s": "3.04", "f_pe": "169.25"}
    expected |= {"f_ps": "257.49", "a_trial": "4.72", "omega": "0.130", "M_n": "2052.0"}
    found = {name: steps[name][0].term / steps[name][0].term.unit.scale for name in expected}
    assert found == {name: as_printed(figure) for name, figure in expected.items()}


@pytest.mark.parametrize(
    ("effect", "level", "x_ft", "expected"),
    [
        ("flexure", "inventory", 30, {"RF": "1.902"}),
        ("flexure", "operating", 30, {"RF": "3.175"}),
        ("concrete tension", "inventory", 30, {"RF": "2.277"}),
        ("concrete compression", "inventory", 30, {"RF_top1": "10.28", "RF_top2": "7.17"}),
        ("strand stress", "inventory", 30, {"RF": "8.16"}),
        ("strand stress", "operating", 30, {"RF": "16.05"}),
        ("shear", "inventory", 15, {"IM_v": "0.294", "V_ci": "93.0", "V_cw": "167.0", "V_s": "123.3", "C_V": "194.6"}),
        ("shear", "inventory", 15, {"RF": "4.245"}),
    ],
)
def test_the_ratings_of_the_worked_case(simplified, effect, level, x_ft, expected):
    found = worked(simplified, effect, level, x_ft)
    assert {name: found[name] for name in expected} == {name: as_printed(v) for name, v in expected.items()}


def test_the_moments_of_the_worked_case(simplified):
    found = worked(simplified, "flexure", "inventory", 30)
    moments = [found["M_axles"] / 12, found["M_LL"] / 12, 1.2 * found["M_cr"] / 12]
    assert moments == [as_printed(figure) for figure in ("800", "346.4", "1603.5")]


def test_operating_shear_takes_its_own_load_factor_in_the_concretes_strength(simplified):
    """The worked case keeps the inventory level's strength at the operating level, and so has 7.085."""
    inventory, operating = (worked(simplified, "shear", level, 15) for level in ("inventory", "operating"))
    assert (inventory["C_V"] - operating["V_D"]) / operating["V_L"] == as_printed("7.085")
    assert 0.99 * 7.085 < operating["RF"] < 7.085


def test_hs20_is_the_worse_of_truck_and_lane():
    """By hand: at 200 ft the lane gives 0.64·200²/8 + 18·200/4 and 0.64·100 + 26; at 60 ft the truck governs."""
    long, short = ab.envelope(200, "HS20"), ab.envelope(60, "hs20-44")
    assert (max(long.moment_kip_ft), long.shear_kip[0]) == pytest.approx((4100, 90))
    assert (short.moment_kip_ft[short.x_ft.index(30)], short.shear_kip[0]) == pytest.approx((800, 60.8))


def test_tons_and_the_federal_items():
    calc = ab.calculate(lfr())
    inventory, operating = (calc.rating("HS20", level) for level in ("inventory", "operating"))
    assert (inventory.tons, operating.tons) == pytest.approx((36 * inventory.rf, 36 * operating.rf))
    assert operating.rf / inventory.rf == pytest.approx(2.17 / 1.3)
    items = calc.to_json()["federal_items"]
    assert (items["B.LR.04"], items["B.LR.05"]) == ("LFR", math.floor(100 * inventory.rf) / 100)


def test_posting_is_at_the_operating_rating():
    """Under LRFR a truck that rates under 0.3 would be barred."""
    calc = ab.calculate(lfr(lost_strands=[{"layer": 1, "count": 15, "start": 28, "end": 32}]))
    posted = [vehicle for vehicle in calc.to_json()["posting"]["vehicles"] if vehicle["rf"] < 1]
    assert any(vehicle["rf"] < 0.3 and vehicle["status"] == "posted" for vehicle in posted)
    for vehicle in posted:
        tons = math.floor(vehicle["rf"] * vehicle["weight_tons"])
        assert vehicle["safe_load_tons"] == (tons if tons >= 3 else 0)
    assert not calc.rating("PL65T").holds and "higher than LRFR" in " ".join(calc.warnings)


def test_a_beam_with_no_strands_left_closes_the_bridge():
    lost = [{"layer": n, "count": count, "start": 28, "end": 32} for n, count in ((1, 20), (2, 2))]
    calc = ab.calculate(lfr(bars=[], lost_strands=lost))
    assert calc.to_json()["posting"]["status"] == "close" and "own dead load" in calc.warnings[0]
    assert calc.work("SU7").blocks


NOT_USED = {
    "beam": {"aggregate_size": 0.25},
    "strands": {"extended": [{"count": 4, "length": 30}]},
    "rebar": {"modulus": 25000, "end_bars": [{"size": "#5", "count": 4, "length": 6}]},
    "loads": {"surfacing_measured": True},
    "losses": {"age_at_transfer": 3, "age_at_deck": 90, "final_age": 9000},
    "distribution": {"connection": "loose", "permit_moment": 0.2, "permit_shear": 0.2},
    "rating": {"condition_rating": 3, "system_factor": 0.85, "adtt": 50, "service_load_factor": 1}
    | {"permit": "single-trip", "permit_one_lane": True},
    "options": {"whole_span": False, "strain_compatibility": True, "statics_floor": False, "bearing_rating": True},
}


def test_a_key_that_has_no_use_is_named_and_changes_nothing():
    assert {table: tuple(keys) for table, keys in NOT_USED.items() if table != "options"} == UNUSED
    bridge = lfr(surfacing_thickness=3, distribution={"moment": 0.4, "shear": 0.5})
    changed = bridge.replace(**NOT_USED)
    assert factors(changed) == factors(bridge)
    warnings = " ".join(ab.calculate(changed).warnings)
    assert [key for table, keys in NOT_USED.items() for key in keys if f"{table}.{key}" not in warnings] == []


def test_the_option_of_lfr_is_named_under_lrfr():
    assert "options.end_axle" in " ".join(ab.calculate(sample(15, "aashto", end_axle=False)).warnings)


@pytest.mark.parametrize(
    ("changes", "label", "effect", "ratio"),
    [
        ({"live_load_factor": {"SU7": 1.0}}, "SU7", "flexure", 1.3),
        ({"impact": {"legal": 0}}, "SU7", "flexure", 1 + 50 / 185),
    ],
)
def test_a_given_factor_or_impact_is_taken_and_named(usual, changes, label, effect, ratio):
    bridge = lfr(**changes)
    assert factors(bridge)[label, effect] == pytest.approx(ratio * usual[label, effect])
    assert any("in place of LFR's" in warning and label in warning for warning in ab.calculate(bridge).warnings)


def test_the_end_axle_lowers_shear_at_the_first_section_only():
    stirrups = [{"until": 30, "size": "#4", "legs": 2, "spacing": 6}]
    lever, shared = (factors(lfr(stirrups=stirrups, end_axle=on)) for on in (True, False))
    assert lever["HS20 inventory", "shear"] < shared["HS20 inventory", "shear"]
    assert lever["HS20 inventory", "flexure"] == shared["HS20 inventory", "flexure"]


def test_a_permit_vehicle_may_be_called_hs20():
    own = {"name": "HS20", "loads": [8, 32, 32], "spacings": [14, 14]}
    calc = ab.calculate(lfr(vehicles=[own]))
    assert calc.rating("HS20", "permit").rf == pytest.approx(calc.rating("HS20", "operating").rf)


def test_what_lfr_cannot_rate_is_refused():
    with pytest.raises(InputError, match="design lanes are beyond S/D"):
        ab.calculate(lfr(design_lanes=7))
    with pytest.raises(InputError, match="no load factors for platoons"):
        platoon.rate_box_beams("platoon-example-box-beam", "lfr")


def test_a_given_moment_reaches_the_rating():
    calc = ab.calculate(lfr().override(M_n="1800 kip-ft", reason="Load test"))
    found = worked(calc, "flexure", "inventory", 30)
    expected = (12 * 1800 - 1.3 * found["M_DC"]) / (2.17 * found["M_LL"])
    assert calc.rating("HS20", "inventory").rf == pytest.approx(expected, rel=0.02)
    assert calc.work("HS20", "inventory").blocks


@pytest.mark.slow
def test_each_symbol_of_lfr_that_is_given_moves_a_factor(usual):
    outcome = ab.calculate(lfr())._outcome
    (rated,) = outcome.structure.beams
    steps = symbols_of(outcome.structure, rated, outcome.specification, outcome.method, NO_OVERRIDES).steps
    for symbol in ("gamma_D", "D_w", "CR_s", "P_pe", "omega", "d_v", "V_c", "f_t"):
        term = steps[symbol][0].term
        assert factors(lfr().override(**{symbol: plain(0.7 * term, term.unit)}, reason="Trial")) != usual, symbol
    for symbol in ("V_o", "f_pc", "a_trial"):
        with pytest.raises(InputError, match="cannot be given"):
            lfr().override(**{symbol: 1}, reason="Trial")


def test_a_shear_rating_under_one_takes_v_ci_under_the_load_that_it_allows():
    calc = ab.calculate(sample(15, "lfr", stirrups=[], surfacing_thickness="19 in"))
    steps = calc.work("HS20", "inventory", effect="shear")
    assert steps.RF < 0.7 and steps.RF_trial == pytest.approx(steps.RF, rel=1e-6)
    assert steps.V_u / (steps.V_D + steps.RF * steps.V_L) == pytest.approx(1)
