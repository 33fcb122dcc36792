import pytest

import adbox_calc as ab
from tests.support.bridges import factor, sample


def factors(vehicle, method=None, **changes):
    return ab.calculate(sample(15, method, **changes)).rating(vehicle).governing.point.case.factors


def truck(weight_per_foot, **keys):
    return [{"name": "T", "loads": [10 * weight_per_foot] * 2, "spacings": [20], **keys}]


@pytest.mark.parametrize(("adtt", "gamma"), [(0, 1.3), (1000, 1.3), (3000, 1.375), (5000, 1.45), ("unknown", 1.45)])
def test_legal_factor(adtt, gamma):
    assert factors("SU4", adtt=adtt).gamma == pytest.approx(gamma)


@pytest.mark.parametrize(
    ("adtt", "gammas"),
    [
        (50, (1.30, 1.20, 1.15)),
        (550, (1.325, 1.225, 1.175)),
        (1000, (1.35, 1.25, 1.20)),
        (3000, (1.375, 1.30, 1.25)),
        ("unknown", (1.40, 1.35, 1.30)),
    ],
)
def test_routine_permit_factor(adtt, gammas):
    assert [factors("T", adtt=adtt, vehicles=truck(w)).gamma for w in (1.99, 2, 3)] == pytest.approx(gammas)


@pytest.mark.parametrize(
    ("permit", "gamma"), [("single-trip-escorted", 1.1), ("single-trip", 1.2), ("multiple-trip", 1.4)]
)
def test_special_permits_take_one_lane(permit, gamma):
    found = factors("T", vehicles=truck(2, permit=permit))
    assert (found.gamma, found.one_lane) == (gamma, True)


def test_gvw_may_be_that_of_the_axles_on_the_span():
    vehicles = [{"name": "T", "loads": [20] * 4, "spacings": [4, 100, 4]}]
    assert factors("T", vehicles=vehicles).gamma == 1.4
    assert factors("T", vehicles=vehicles, gvw_on_span=True).gamma == 1.3


def test_only_the_published_method_honors_permit_one_lane():
    published, code = (factors("PL65T", method, permit_one_lane=True) for method in ("adbox", "aashto"))
    assert (published.gamma, published.one_lane) == (1.4, True)
    assert (code.gamma, code.one_lane) == (1.35, False)


def test_impact_goes_by_group():
    impact = {"legal": 20, "hauling": 10}
    assert [factors(name, impact=impact).IM for name in ("2F1", "SU5", "EV2", "12-axle")] == [0.2, 0.1, 0.2, 0.33]


def test_emergency_vehicles_take_their_own_factor():
    assert [factors(name, live_load_factor=None).gamma for name in ("EV2", "EV3")] == [1.3, 1.3]
    assert factors("type3_3", live_load_factor={"TYPE 3 3": 1.5}).gamma == 1.5


def test_4f1_is_rated_only_when_asked_for():
    names = [[r.vehicle for r in ab.calculate(sample(optional_vehicles=asked)).ratings] for asked in ([], ["4F1"])]
    assert (len(names[0]), set(names[1]) - set(names[0])) == (17, {"4F1"})


def test_the_condition_factor_enters_strength_only():
    good, fair, poor, failed = (sample(condition_rating=n) for n in (6, 5, 4, 0))
    assert factor(good, "flexure") > factor(fair, "flexure") > factor(poor, "flexure") == factor(failed, "flexure")
    assert factor(good, "concrete tension") == factor(poor, "concrete tension")


def test_service_checks_are_those_asked_for():
    calc = ab.calculate(sample(service=["legal", "permit"]))
    states = {r.level: [c.limit_state for c in r.checks][1:] for r in calc.ratings}
    assert states == {
        "inventory": ["Strength I"],
        "operating": ["Strength I"],
        "legal": ["Strength I", "Service III"],
        "permit": ["Strength II", "Service I"],
    }
