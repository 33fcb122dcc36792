"""The sample bridges by the code method, and by strain compatibility against AASHTOWare BrR."""

import pytest
import tomli

import adbox_calc as ab
from adbox_calc.units import ft, kip
from tests.validation import brute_force
from tests.validation.random_bridges import TOLERANCE

EFFECTS = ("flexure", "shear", "concrete tension")
TOLERANCES = (0.002, 0.02, 0.002)
# HL-93 at inventory, from a separate calculation made before the package was written. It leaves out the
# rating of the longitudinal steel and the rule for low reinforcement.
REFERENCE = {
    (5, "adbox"): (1.548, 1.941, 1.495),
    (5, "aashto"): (1.619, 1.931, 1.561),
    (8, "adbox"): (1.638, 1.988, 2.021),
    (8, "aashto"): (1.634, 1.497, 2.000),
    (15, "adbox"): (2.032, 2.449, 2.223),
    (15, "aashto"): (2.029, 1.987, 2.216),
    (16, "adbox"): (1.517, 2.258, 1.001),
    (16, "aashto"): (1.514, 1.833, 0.999),
}
# Nominal moments by BrR in kip-ft, from Maharjan, Dhungel and Guner (2025), Ohio DOT report PID 120635.
BRR = {
    1: 697.75, 2: 1264.03, 3: 1571.3, 4: 598.52, 6: 1533.42, 7: 3161.57, 9: 1643.63,
    10: 1685.27, 12: 2108.44, 13: 935.1, 14: 2016.49, 15: 2052.02, 16: 3272.3,
}  # fmt: skip


def sample(number, method="aashto"):
    return ab.load(f"sample-{number:02}", method)


def bare_numbers(value):
    """A sample's values without their units, which are the usual ones."""
    if isinstance(value, dict):
        return {key: bare_numbers(each) for key, each in value.items()}
    if isinstance(value, list):
        return [bare_numbers(each) for each in value]
    if isinstance(value, str) and value[:1].isdigit() and " " in value:
        return float(value.split()[0])
    return value


@pytest.mark.parametrize(("number", "method"), REFERENCE)
def test_reference_values(number, method):
    bridge = sample(number, method).replace(longitudinal_rating=False, low_reinforcement=False)
    found = {check.effect: check.rf for check in ab.calculate(bridge).rating("HL-93", "inventory").checks}
    for effect, expected, tolerance in zip(EFFECTS, REFERENCE[number, method], TOLERANCES):
        assert found[effect] == pytest.approx(expected, rel=tolerance), effect


@pytest.mark.parametrize("number", range(1, 19))
def test_the_samples_agree_with_the_brute_force(number):
    bridge = sample(number)
    expected = brute_force.rate(bare_numbers(tomli.loads(bridge.to_toml())), {("HL-93", "inventory")})
    rating = ab.calculate(bridge).rating("HL-93", "inventory")
    found = {check.effect: check.rf for check in (*rating.checks, rating.bearing)}
    assert found == pytest.approx({key[-1]: rf for key, (rf, _) in expected.items()}, rel=TOLERANCE)


@pytest.mark.parametrize("number", range(1, 19))
def test_longitudinal_steel_and_low_reinforcement_govern_no_sample(number):
    plain = sample(number).replace(longitudinal_rating=False, low_reinforcement=False)
    with_both, without = ([each.rf for each in ab.calculate(b).ratings] for b in (sample(number), plain))
    assert with_both == pytest.approx(without, rel=TOLERANCE)


@pytest.mark.parametrize("number", BRR)
def test_strain_compatibility_is_near_brr(number):
    """BrR's deck inputs are not published, so a composite beam has the wider bound."""
    bridge = sample(number).replace(strain_compatibility=True)
    bound = 0.06 if "deck" in tomli.loads(bridge.to_toml()) else 0.02
    assert float(ab.calculate(bridge).flexure.M_n / (kip * ft)) == pytest.approx(BRR[number], rel=bound)
