"""The simulation, against the report's calibration girders and against closed forms."""

import math
from statistics import NormalDist

import numpy as np
import pytest
from pytest import approx

from adbox_calc.companions.platoon import reliability as r
from adbox_calc.companions.platoon.simulation import EXTREME, LOGNORMAL, NORMAL, Variable, simulate
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.units import NONE
from tests.companions.platoon.files import NRL, REFERENCE, girder
from tests.companions.platoon.test_factors import platoon

SAMPLES = 200_000


def indices(row, beam, platoons=()):
    n, L = row["nominal_inputs"], 12 * row["span_ft"]
    loads = r.live_loads(SILENT, L, r.on_simple_span(SILENT, L, L / 2, platoons), n["g_m2"], n["g_m1"] / 1.2, platoons)
    return [estimate.beta for estimate in r.assess("", r.Model(beam, loads), SAMPLES).estimates.values()]


def dead(n):
    return r.Dead(*(12 * n[name] for name in ("D_gw", "D_nc", "D_c", "D_w")))


@pytest.mark.parametrize("row", REFERENCE["prestressed_girders"], ids=lambda row: row["girder"])
def test_prestressed_calibration_girders(row):
    n, known = row["nominal_inputs"], row["recomputed"]
    names = [
        "Ag",
        "S_ncb",
        "S_cb",
        "Ic",
        "Ep",
        "Ec",
        "fc",
        "f_t",
        "Aps",
        "e_nc",
        "e_c",
        "fpi",
        "loss_without_live_gain",
    ]
    limiting = [
        platoon(name=f"{case}{i}", case=case, cov=known["cov"][i], weight_ratio=known[f"alpha_case_{case}"][i])
        for case in ("I", "III")
        for i in (0, 5)
    ]
    implicit, *platoons, low, middle, high = indices(row, r.Concrete(*map(n.get, names), dead(n)), limiting)
    assert [implicit, low, middle, high] == approx(
        [known["beta_implicit"], *known["beta_cracking_kappa_024_030_037"]], abs=0.02
    )
    assert platoons == approx([-0.6] * 4, abs=0.02)
    assert low == approx(row["published"]["beta_cracking_kappa_024"], abs=0.03)
    assert row["span_ft"] == 60 or implicit == approx(row["published"]["beta_implicit"], abs=0.03)


@pytest.mark.parametrize("row", REFERENCE["steel_girders"], ids=lambda row: row["span_ft"])
def test_steel_calibration_girders(row):
    n, ratios = row["nominal_inputs"], row["table_3_4"]
    beam = r.Steel(12 * n["Rn"], 1 / ratios["Sst_over_Snc"], 1 / ratios["Sst_over_Slt"], 1, dead(n))
    assert indices(row, beam) == approx([row["recomputed"]["beta_implicit"]], abs=0.02)


@pytest.mark.parametrize(("law", "skew"), [(NORMAL, 0), (LOGNORMAL, 0.608), (EXTREME, 1.14)])
def test_each_distribution_has_its_mean_scatter_and_skew(law, skew):
    variable = Variable("x", "", NONE, 10, 1.1, 0.2, law)
    x = simulate(lambda draw: {0: draw(variable, "x")}, 50_000, 3)[0].margins
    assert (x.mean(), x.std()) == approx((11, 2.2), rel=0.015)
    assert np.mean(((x - x.mean()) / x.std()) ** 3) == approx(skew, abs=0.08)


def test_the_stated_error_is_the_scatter_between_seeds():
    variable = Variable("x", "", NONE, 1, 1, 1 / 1.5)
    found = [simulate(lambda draw: {0: draw(variable, "x")}, 10_000, seed)[0] for seed in range(200)]
    betas = np.array([estimate.beta for estimate in found])
    assert betas.mean() == approx(1.5, abs=3 * betas.std() / math.sqrt(200))
    assert betas.std() == approx(found[0].beta_error, rel=0.15)
    assert found[0].probability == approx(NormalDist().cdf(-found[0].beta))


def test_with_every_sample_on_one_side_there_is_only_a_bound():
    variable = Variable("x", "", NONE, 1, 1, 0.01)
    safe, unsafe = simulate(lambda draw: {n: n * draw(variable, "x") for n in (1, -1)}, 60_001, 1).values()
    bound = NormalDist().inv_cdf(1 - 3 / 60_001)
    assert safe.to_json()["beta"] is None and safe.to_json()["beta_over"] == approx(bound, abs=0.001)
    assert unsafe.failures == 60_001 and unsafe.to_json()["beta_under"] == approx(-bound, abs=0.001)


def test_a_seed_fixes_the_result_whatever_else_is_rated():
    def failures(changes):
        return [row["failures"] for row in girder("C", changes)._simulated.to_json()["results"]]

    first = failures({"platoons": [NRL]})
    more = failures({"platoons": [NRL | {"name": "other", "case": "I"}, NRL]})
    assert first == [more[0], *more[2:]] != failures({"platoons": [NRL], "reliability.seed": 2})
