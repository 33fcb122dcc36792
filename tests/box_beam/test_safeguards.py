"""Rules that keep a rating from being too high, each on a bridge that needs it."""

from pathlib import Path

import pytest

import adbox_calc as ab
from adbox_calc.notation.blocks import Equation, Strong, Table, runs
from adbox_calc.units import inch, kip, kip_ft, ksi
from tests.support.bridges import factor, sample, undrawn_blocks
from tests.support.commands import adbox

BRIDGES = Path(__file__).parent / "bridges"


def load(name, **changes):
    bridge = ab.load(BRIDGES / f"{name}.toml")
    return bridge.replace(**changes) if changes else bridge


def calculate(name, **changes):
    return ab.calculate(load(name, **changes))


def near(value):
    return pytest.approx(value, abs=1e-3)


def warned(calc, words):
    return any(words in warning for warning in calc.warnings)


def test_keyways_are_deducted_from_the_webs():
    calc = calculate("keyed-web")
    assert calc.shear.b_w_net == 9.5 * inch
    assert calc.rating("HL-93", "inventory").rf == near(1.267)
    assert factor(load("keyed-web", shear_width=12), "shear") == near(1.535)


def test_a_given_shear_width_counts_by_either_method_and_must_fit():
    for method in ("adbox", "aashto"):
        assert factor(sample(15, method, shear_width=8.5), "shear") < factor(sample(15, method), "shear")
    with pytest.raises(ab.InputError, match="beam.shear_width: 11.5 in .* up to 11 in"):
        sample(shear_width=11.5)
    assert "keyways are not deducted" in ab.calculate(sample(15, "aashto")).shear.html()


@pytest.mark.parametrize(("name", "rf", "without"), [("two-beams", 0.847, 1.614), ("five-beams", 1.308, 1.502)])
def test_the_beams_together_carry_the_trucks(name, rf, without):
    assert calculate(name).rating("EV3").rf == near(rf)
    assert calculate(name, statics_floor=False).rating("EV3").rf == near(without)


@pytest.mark.parametrize(("beams", "lanes", "floor"), [(2, 1, 0.6), (5, 2, 0.4), (6, 3, 0.425), (6, 5, 3.25 / 6)])
def test_the_floor_of_statics_comes_before_the_skew(beams, lanes, floor):
    calc = calculate("two-beams", beam_count=beams, design_lanes=lanes, skew=30, rating={"beam": "interior"})
    shares = calc.distribution
    assert shares.g_m == pytest.approx(shares.r_m * floor)
    assert shares.g_m_permit >= shares.r_m / beams - 1e-12


def test_a_given_factor_under_statics_is_kept_and_warned_of():
    calc = calculate("two-beams", distribution={"moment": 0.55, "shear": 0.7, "permit_moment": 0.45})
    assert calc.beam("interior").distribution.g_m == 0.55
    assert warned(calc, "distribution.moment is 0.55, under the 0.600")
    assert warned(calc, "distribution.permit_moment is 0.45, under the 0.500")
    assert not warned(calc, "distribution.shear is")


def test_no_permit_passes_over_a_posted_bridge():
    ran = adbox("screen", BRIDGES / "posted.toml", "--vehicle", "PL60T", "--permit", "single-trip")
    assert "1 fail" in ran.out and "needs posting: SU7 rates 0.340" in ran.out
    calc = calculate("posted")
    assert [r["holds"] for r in calc.to_json()["ratings"] if r["level"] == "permit"] == [False] * 3
    assert "permit: void" in adbox("rate", BRIDGES / "posted.toml").out
    assert "No permit rating holds" in calc.permit.html()


def test_a_posting_for_emergency_vehicles_alone_leaves_permits_open():
    result = calculate("emergency-posting", layers=[{"count": 6, "height": 2}]).to_json()
    assert [v["vehicle"] for v in result["posting"]["vehicles"] if v["status"] == "posted"] == ["EV3"]
    assert all(r["holds"] for r in result["ratings"] if r["level"] == "permit")


def least_legal(calc, key=lambda rating: rating.rf):
    return min(key(rating) for rating in calc.ratings if rating.level == "legal")


def at_bearing(calc):
    return least_legal(calc, lambda rating: rating.bearing.rf)


def test_the_steel_at_the_bearing_is_shown_and_governs_if_asked():
    calc = calculate("bearing")
    assert (least_legal(calc), at_bearing(calc)) == (near(2.784), near(1.562))
    assert calc.to_json()["ratings"][2]["bearing"]["rf"] == calc.ratings[2].bearing.rf
    assert "1.562" in adbox("rate", BRIDGES / "bearing.toml").out
    assert least_legal(calculate("bearing", bearing_rating=True)) == near(1.562)
    assert at_bearing(calculate("bearing", method="adbox")) == near(1.562)
    poor = calculate("bearing", condition_rating=4, end_offset=3)
    assert at_bearing(poor) < 1 and warned(poor, "at the bearing rates under 1.0")
    with pytest.raises(ab.InputError, match="options.bearing_rating"):
        load("bearing", method="adbox", bearing_rating=True)


def test_end_details_add_to_the_steel_at_the_bearing():
    bars = [{"size": "#5", "count": 3, "length": 4, "hooked": True}]
    calc = calculate("bearing", extended=[{"count": 4, "length": 30}], end_bars=bars, bearing_rating=True)
    steps = calc.work("SU7", effect="steel at the bearing")
    bond = calc.losses.f_pe * 8.5 / 30
    assert steps.T_ext / kip == pytest.approx(4 * 0.167 * (22 / 0.163 - bond / ksi))
    assert steps.T_e1 / kip == pytest.approx(3 * 0.31 * 60 * 8.5 / (38 * 0.625 / 7**0.5))
    assert at_bearing(calc) > 2
    with pytest.raises(ab.InputError, match=r"strands.extended.1..count: 9 .* up to the 8"):
        load("bearing", extended=[{"count": 9, "length": 30}])


def test_emergency_vehicles_are_posted_by_axle_too():
    calc = calculate("emergency-posting")
    limits = calc.to_json()["posting"]["emergency"]
    assert limits == {"single_axle_tons": 16.75, "tandem_tons": pytest.approx(20.8, abs=0.01), "gross_tons": 28}
    assert "single axle 16 tons, tandem 20 tons, gross 28 tons" in calc.summary.html()
    assert ab.calculate(sample()).to_json()["posting"]["emergency"] is None


def test_closure_follows_the_three_aashto_trucks():
    posting = calculate("closure").to_json()["posting"]
    assert posting["status"] == "close" and posting["vehicles"][0]["safe_load_tons"] == 3
    assert calculate("closure", surfacing_thickness=12.6).to_json()["posting"]["status"] == "post"


MOSTLY_DEBONDED = [
    {"count": 8, "height": 2, "debonded": [{"count": 6, "length": 4}]},
    {"count": 6, "height": 4, "debonded": [{"count": 4, "length": 4}]},
]


def not_ok(calc):
    """What each NOT OK of the book is about."""
    for block in undrawn_blocks(calc):
        if isinstance(block, Equation) and block.outcome == "NOT OK":
            yield block.description
        elif isinstance(block, Table):
            for row in block.rows:
                if Strong("NOT OK", alert=True) in (run for cell in row for run in runs(cell)):
                    yield "Strength or service" if "RF" in block.header else row[0]


@pytest.mark.parametrize(
    ("name", "changes", "printed"),
    [
        ("stirrup-spacing", {}, "The maximum stirrup spacing"),
        ("stirrup-spacing", {"beam": {"concrete_strength": 4, "shear_width": 5}}, "The shear stress limit"),
        ("keyed-web", {"stirrups": [{"until": 30, "size": "#3", "legs": 1, "spacing": 20}]}, "The minimum transverse"),
        ("emergency-posting", {"method": "adbox"}, "The minimum reinforcement"),
        ("emergency-posting", {"service": ["permit"]}, "The simplified Service I"),
        ("bearing", {"layers": MOSTLY_DEBONDED}, "The longitudinal steel requirement"),
    ],
)
def test_every_not_ok_of_the_book_is_a_warning(name, changes, printed):
    calc = calculate(name, **changes)
    subjects, warnings = set(not_ok(calc)), " ".join(calc.warnings).lower()
    assert any(subject.startswith(printed) for subject in subjects)
    for subject in subjects:
        if subject.startswith(("Strength", "Service", "Strand stress")):
            assert "under 1.0" in warnings
        else:
            assert subject.lower() in warnings


def test_the_system_factor_leaves_shear_alone():
    plain, lowered = (sample(15, "aashto", system_factor=phi) for phi in (1, 0.85))
    assert factor(lowered, "shear") == factor(plain, "shear")
    assert factor(lowered, "flexure") < 0.85 * factor(plain, "flexure")
    assert factor(sample(system_factor=0.85), "shear") < factor(sample(), "shear")


def test_the_shear_strain_counts_bars_as_far_as_they_are_developed():
    shear = ab.calculate(sample(15, "aashto", bars=[{"size": "#8", "count": 4, "height": 2}])).shear
    developed = (shear.l_px / inch) / (2.4 * 1.0 * 60 / 7**0.5)
    assert developed < 1 and shear.A_sx / inch**2 == pytest.approx(4 * 0.79 * developed)


def test_service_one_limits_the_bars():
    calc = ab.calculate(sample(15, "aashto", service=["permit"], yield_strength=40))
    steps, by_effect = (calc.work("PL65T", effect="bar stress"), {c.effect: c.rf for c in calc.rating("PL65T").checks})
    stress = 6 * (steps.M_s_lim - steps.M_cr) * (31 * inch - steps.c_cr) / steps.I_cr
    assert stress / ksi == pytest.approx(36)
    assert by_effect["bar stress"] < by_effect["strand stress"]


def test_the_wearing_depth_has_weight_and_no_strength():
    worn, thin, whole = (
        ab.calculate(sample(deck=deck)) for deck in ({"wearing_depth": 1}, {"thickness": 5}, {"thickness": 6})
    )
    assert worn.flexure.M_n == thin.flexure.M_n and worn.information.S_bc == thin.information.S_bc
    assert worn.loads.w_deck == whole.loads.w_deck
    with pytest.raises(ab.InputError, match="deck.wearing_depth: 6 in .* under 6 in"):
        sample(wearing_depth=6)


def test_service_three_takes_a_given_factor_and_limit():
    usual = factor(sample(), "concrete tension")
    assert factor(sample(service_load_factor=1), "concrete tension") == pytest.approx(0.8 * usual)
    steps = ab.calculate(sample(tension_limit=0)).work("HL-93", "inventory", "concrete tension")
    assert steps.RF == pytest.approx(usual - 0.19 * 7**0.5 * ksi / steps.f_L)


def test_a_measured_wearing_surface_takes_less_and_utilities_do_not():
    calc = ab.calculate(sample(surfacing_thickness=3.3, utilities=0.07, surfacing_measured=True))
    steps = calc.work("SU7", effect="flexure")
    utilities = steps.M_DW * (0.07 / (calc.loads.w_DW / ab.units.klf))
    assert steps.M_D / kip_ft == pytest.approx((1.25 * (steps.M_DC + steps.M_DW) + 0.25 * utilities) / kip_ft)
