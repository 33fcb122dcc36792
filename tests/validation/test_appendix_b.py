"""The printed pages against the hand calculation of sample 15, and the examples of Appendix A.

data/appendix-b.csv and the figures here are from Maharjan, Dhungel and Guner (2025), Ohio DOT PID 120635.
"""

import csv
import functools
from pathlib import Path

import pytest

import adbox_calc as ab
from adbox_calc.notation.blocks import Equation
from adbox_calc.units import ft, inch, kip, kip_ft, klf, ksi
from tests.validation.test_published import LIGHT_PL60T

VALUES = list(csv.DictReader((Path(__file__).parent / "data" / "appendix-b.csv").read_text().splitlines()))
UNITS = {
    "": 1,
    "ksi": ksi,
    "in": inch,
    "in^2": inch**2,
    "in^3": inch**3,
    "in^4": inch**4,
    "ft": ft,
    "kip": kip,
    "kip/ft": klf,
    "kip-ft": kip_ft,
}
# The chapter or working that prints each value, and its symbol there.
WHERE = {
    "information": {
        "modulus of the beam at transfer": "E_ci",
        "modulus of the beam": "E_c",
        "modulus of the deck": "E_deck",
        "modular ratio": "n",
        "composite area": "A_c",
        "composite inertia": "I_c",
        "composite centroid height": "y_bc",
        "composite modulus at the soffit": "S_bc",
        "composite modulus at the top of the beam": "S_tc",
        "composite modulus at the top of the deck (divided by n)": "S_tdeck",
        "strand centroid height": "y_p",
    },
    "loads": {
        "beam weight": "w_beam",
        "deck weight": "w_deck",
        "barrier weight": "w_barrier",
        "weight of one diaphragm": "P_dia",
    },
    "distribution": {
        "k": "k_N",
        "enclosed area": "A_0",
        "sum of s/t": "Sigma_st",
        "torsion constant": "J",
        "interior moment factor for one lane": "g_m1",
        "interior moment factor for two lanes": "g_m2",
        "skew factor for moment": "r_m",
        "moment factor": "g_m",
        "interior shear factor for one lane": "g_v1",
        "interior shear factor for two lanes": "g_v2",
        "skew factor for shear": "r_v",
        "shear factor": "g_v",
    },
    "centre": {
        "B1.4 design truck moment per beam": "M_truck",
        "B1.4 lane moment per beam": "M_lane_beam",
        "beam weight moment": "M_beam",
        "deck moment": "M_deck",
        "diaphragm moment": "M_diaphragms",
        "barrier moment": "M_barrier",
    },
    "critical_point": {
        "critical point": "x_crit",
        "B1.5 design truck moment per beam": "M_truck",
        "B1.5 lane moment per beam": "M_lane_beam",
        "DC moment": "M_DC",
    },
    "shear_point": {
        "neutral axis depth": "c",
        "stress block depth": "a",
        "effective shear depth": "d_v",
        "critical section": "x_v",
        "design truck shear per beam": "V_truck",
        "lane shear per beam": "V_lane_beam",
        "DC shear at the far end": "V_DC",
    },
    "flexure": {"strand stress": "f_ps", "nominal moment": "M_n"},
    "shear": {
        "concrete shear resistance": "V_c",
        "stirrup resistance at 6 in spacing": "V_s",
        "nominal shear at 6 in spacing": "V_n",
        "web crushing limit": "V_max",
    },
    "losses": {
        "transformed area at transfer": "A_ti",
        "transformed inertia at transfer": "I_ti",
        "transformed area in service": "A_tf",
        "transformed inertia in service": "I_tf",
        "transformed composite area": "A_tc",
        "transformed composite inertia": "I_tc",
        "volume to surface ratio": "VS",
        "K_id": "K_id",
        "K_df": "K_df",
        "elastic shortening": "Delta_f_pES",
        "shrinkage before the deck": "Delta_f_pSR",
        "creep before the deck": "Delta_f_pCR",
        "relaxation in each period": "Delta_f_pR",
        "shrinkage after the deck": "Delta_f_pSD",
        "creep after the deck": "Delta_f_pCD",
        "deck shrinkage": "Delta_f_pSS",
        "long-term loss": "Delta_f_pLT",
        "effective prestress": "f_pe",
        "soffit stress from prestress": "f_pb",
    },
    ("HL-93", "inventory", "flexure"): {"flexure inventory at the critical point": "RF"},
    ("HL-93", "operating", "flexure"): {"flexure operating at the critical point": "RF"},
    ("HL-93", "inventory", "shear"): {"shear inventory at the critical section with 6 in spacing": "RF"},
    ("HL-93", "operating", "shear"): {"shear operating at the critical section with 6 in spacing": "RF"},
    ("HL-93", "inventory", "concrete tension"): {
        "stress resistance": "f_R",
        "dead load stress": "f_D",
        "live load stress": "f_LL",
        "Service III inventory": "RF",
    },
    ("light", "permit", "flexure"): {
        "PL60T moment per beam with impact (last axle 19.0 kip)": "M_LL",
        "PL60T rating factor (last axle 19.0 kip)": "RF",
    },
    ("light", "permit", "strand stress"): {
        "cracking moment": "M_cr",
        "ratio of 0.75 Mn to the service moment (last axle 19.0 kip)": "r_M",
        "cracked neutral axis depth": "c_cr",
        "cracked inertia": "I_cr",
    },
}
PLACES = {name: (where, symbol) for where, names in WHERE.items() for name, symbol in names.items()}


def stirrups(*regions):
    return [{"until": until, "size": "#4", "legs": 2, "spacing": spacing} for until, spacing in regions]


@functools.cache
def as_by_hand():
    """The hand calculation takes stirrups at 6 in throughout and a lighter PL60T, and checks Service I."""
    bridge = ab.load("sample-15").replace(
        stirrups=stirrups((30 * ft, 6 * inch)),
        service=["design", "permit"],
        vehicles=[{**LIGHT_PL60T, "impact": "20 %"}],
    )
    return ab.calculate(bridge)


@functools.cache
def page(where):
    return getattr(as_by_hand(), where) if isinstance(where, str) else as_by_hand().work(*where)


def printed(where, symbol):
    chapter = page(where)
    assert any(isinstance(b, Equation) and b.defines and b.defines.name == symbol for b in chapter.blocks)
    return getattr(chapter, symbol)


def flexure_at_midspan():
    """The book works flexure only where it governs, so this takes the midspan moments that it prints."""
    service, flexure = (page(("HL-93", "inventory", "concrete tension")), page(("HL-93", "inventory", "flexure")))
    assert service.x == 30 * ft
    dead = ab.formulas.factored_dead_load(service.M_DC, service.M_DW)
    return ab.formulas.rating_factor(flexure.C_M, dead, flexure.gamma_LL * service.M_LL)


@pytest.mark.parametrize("row", VALUES, ids=lambda row: f"{row['chapter']} {row['quantity']}")
def test_appendix_b_value(row):
    name = row["quantity"]
    if name == "flexure inventory at midspan":
        value = flexure_at_midspan()
    else:
        value = printed(*(PLACES.get(name) or PLACES[f"{row['chapter']} {name}"]))
    last_digit = 10 ** -len(row["value"].partition(".")[2])
    assert value / UNITS[row["unit"]] == pytest.approx(float(row["value"]), rel=0.001, abs=last_digit)


def test_no_value_is_left_out():
    assert len(VALUES) == len(PLACES) + 1 == 84


def test_the_bundled_sample_has_the_published_design_ratings():
    calc = ab.calculate(ab.load("sample-15"))
    assert [round(calc.rating("HL-93", level).rf, 3) for level in ("inventory", "operating")] == [2.032, 2.634]


@pytest.mark.parametrize(
    ("sample", "close", "wide"),
    [("sample-02", (200.74, 2.492), (138.46, 1.819)), ("sample-07", (289.83, 2.978), (192.60, 1.876))],
)
def test_appendix_a_a_change_of_spacing_governs_shear(sample, close, wide):
    bridge = ab.load(sample)
    widened = bridge.replace(stirrups=stirrups((5 * ft, 6 * inch), (60 * ft, 12 * inch)))
    calcs = [ab.calculate(each) for each in (bridge, widened)]
    places = calcs[0].shear_point.x_v, 5 * ft
    for calc, x, (V_n, RF) in zip(calcs, places, (close, wide)):
        work = calc.work("HL-93", "operating", "shear")
        # The report takes the diaphragms' shear a little differently, which moves its factors.
        assert (work.V_n / kip, work.RF) == (pytest.approx(V_n, abs=0.01), pytest.approx(RF, rel=0.01))
        assert work.x / ft == pytest.approx(x / ft)


def test_development_length_and_lap_of_a_stirrup():
    l_d = ab.formulas.bar_development_length(0.5 * inch, 60 * ksi, 7 * ksi, 0.18 * inch**2, 0.40 * inch**2)
    assert l_d / inch == pytest.approx(12.25, abs=0.01)
    assert ab.formulas.stirrup_lap_length(l_d) / inch == pytest.approx(1.3 * 12.25, abs=0.01)


@pytest.mark.parametrize(("lap", "outcome"), [("16 in", "OK"), ("15.8 in", "NOT OK")])
def test_the_shear_chapter_checks_that_lap(lap, outcome):
    (region,) = stirrups((30 * ft, 6 * inch))
    bridge = ab.load("sample-15").replace(stirrups=[{**region, "lap": lap, "required_area": "0.18 in^2"}])
    chapter = ab.calculate(bridge).shear
    assert chapter.l_dv1_part / inch == pytest.approx(12.25, abs=0.01)
    checks = [b for b in chapter.blocks if isinstance(b, Equation) and b.description.startswith("Anchorage")]
    assert [check.outcome for check in checks] == ["NOT OK", outcome]  # the whole area, then the part
