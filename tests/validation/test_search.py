"""The code method against a brute force, on seeded random bridges.

For a larger sample: python -m tests.validation.test_search 600
"""

import collections
import json
import sys

import numpy as np
import pytest
import tomli_w

import adbox_calc as ab
from tests.support.commands import adbox
from tests.validation import brute_force
from tests.validation.brute_force import BEARING, traffic
from tests.validation.brute_force.beam import Beam
from tests.validation.brute_force.checks import Checks
from tests.validation.random_bridges import CHUNKS, SEEDS, TOLERANCE, bridge, excess, load, plain_bridge

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
INVENTORY, CUSTOM = ("HL-93", "inventory"), ("Custom", "permit")


def expected_factors(file, loads, points=201):
    """By (vehicle, level, beam, effect). The beam is "either" for the factor that a rating keeps apart."""
    expected = {}
    for (vehicle, level, beam, effect), (rf, _) in brute_force.rate(file, loads, points).items():
        if effect == BEARING:
            apart = (vehicle, level, "either", effect)
            expected[apart] = min(expected.get(apart, rf), rf)
        if effect != BEARING or file["options"].get("bearing_rating"):
            expected[vehicle, level, beam, effect] = rf
    return expected


def deviations(file, calc, loads):
    """How far each check of those loads lies above the brute force's."""
    found = {}
    for rating in calc.ratings:
        if (name := (rating.vehicle, rating.level)) in loads:
            found |= {(*name, check.beam, check.effect): check.rf for check in rating.checks}
            found[*name, "either", BEARING] = rating.bearing.rf
    expected = expected_factors(file, loads)
    if any(excess(found.get(key, rf), rf) < -TOLERANCE / 2 for key, rf in expected.items()):
        # The package has found a dip narrower than the brute force's steps, or is wrong.
        expected = expected_factors(file, loads, points=4001)
    assert found.keys() == expected.keys()
    return {key: excess(found[key], rf) for key, rf in expected.items()}


def in_turn(calc, seed):
    """The brute force is slow, so a bridge takes HL-93, its custom vehicle or one of the other loads."""
    others = calc.ratings[1:-1]
    other = others[seed // 3 % len(others)]
    return {(INVENTORY, CUSTOM, (other.vehicle, other.level))[seed % 3]}


@pytest.mark.slow
@pytest.mark.parametrize("seeds", CHUNKS, ids=str)
def test_every_check_agrees_with_the_brute_force(seeds):
    for seed in seeds:
        file = bridge(seed)
        calc = ab.calculate(load(file))
        for key, deviation in deviations(file, calc, in_turn(calc, seed)).items():
            assert abs(deviation) < TOLERANCE, (seed, key)

        json.dumps(calc.to_json(), allow_nan=False)
        assert not {"nan", "inf"} & set(" ".join(calc.warnings).split()), seed
        fails = any(rating.rf <= 0 for rating in calc.ratings)
        assert fails == any("under its own dead load" in warning for warning in calc.warnings), seed


@pytest.mark.slow
@pytest.mark.parametrize(
    ("seeds", "vehicle", "permit"),
    [
        (SEEDS[0::12], "PL65T", "routine"),
        (SEEDS[1::12], "PL60T", "single-trip"),
        (SEEDS[2::12], "PL65T", "multiple-trip"),
    ],
    ids=str,
)
def test_screening_finds_the_governing_factor(seeds, vehicle, permit, tmp_path):
    """To save time, ``screen`` searches only the checks that may govern."""
    expected = {}
    for seed in seeds:
        file, path = bridge(seed), tmp_path / f"{seed}.toml"
        file["project"] = {"bridge_id": f"Bridge {seed}"}
        # Screening takes its terms from the application, not from the file.
        file["rating"] |= {"permit": permit, "impact": {"permit": 33}, "live_load_factor": {}}
        path.write_text(tomli_w.dumps(file), "utf-8")
        expected[path.name] = ab.calculate(ab.load(path)).rating(vehicle).rf
    out = tmp_path / "screened.json"
    assert adbox("screen", tmp_path, "--vehicle", vehicle, "--permit", permit, "-j", 1, "-o", out).status == 0
    found = {each["source"]: each["rf"] for each in json.loads(out.read_text("utf-8"))["bridges"]}
    assert found == pytest.approx(expected, rel=TOLERANCE, abs=TOLERANCE / 10)


@pytest.mark.parametrize(
    ("seed", "load_name"),
    [
        (28, CUSTOM),
        (85, CUSTOM),
        (142, INVENTORY),
        (168, INVENTORY),
        (515, INVENTORY),
        (774, ("SU6", "legal")),
        (901, ("2F1", "legal")),
        (1137, INVENTORY),
        (1871, CUSTOM),
    ],
)
def test_dips_that_hide_beside_a_corner(seed, load_name):
    file = plain_bridge(seed)
    assert max(map(abs, deviations(file, ab.calculate(load(file)), {load_name}).values())) < TOLERANCE


@pytest.mark.slow
@pytest.mark.parametrize("seed", [9, 28])
def test_the_brute_force_is_dense_enough(seed):
    usual, finer = (brute_force.rate(bridge(seed), {INVENTORY}, points) for points in (201, 2001))
    assert max(abs(excess(usual[key][0], finer[key][0])) for key in finer) < TOLERANCE / 5


@pytest.mark.slow
def test_strain_compatibility_gives_finite_ratings():
    for seed in SEEDS[:15]:
        file = bridge(seed)
        file["options"]["strain_compatibility"] = True
        result = ab.calculate(load(file)).to_json()
        assert all(np.isfinite(check["rf"]) for rating in result["ratings"] for check in rating["checks"]), seed


def input_regimes(file):
    beam, damage = Beam(file), file.get("damage", {})
    checks = Checks(beam, "exterior", {})
    reduced, full = checks.carried_moment(np.array([beam.L / 2]))
    stirrups = checks.steel.stirrups(np.linspace(beam.critical, beam.L / 2, 50))
    vehicle, rating = file["vehicles"][0], file["rating"]
    end_bars = file["rebar"].get("end_bars", [])
    unfloored, whole = (
        file | {"options": file["options"] | {option: False}} for option in ("statics_floor", "gvw_on_span")
    )
    gammas = [[case.gamma for case in traffic.cases(each, beam.L)] for each in (file, whole)]
    floored, bare = (traffic.distribution(each, False, False) for each in (beam, Beam(unfloored)))
    return {
        "short": beam.L < 30 * 12,
        "long": beam.L > 90 * 12,
        "composite": beam.ts > 0,
        "bare": beam.ts == 0,
        "solid": beam.solid,
        "unequal cells": "inner_webs" in file["beam"],
        "skewed": file["geometry"]["skew"] > 0,
        "debonded": checks.phi_v == 0.85,
        "top strands": any(y > beam.h / 2 for _, y in beam.layers),
        "lightly reinforced": reduced[0] < 0.999 * full[0],
        "not tension controlled": beam.phi < 1,
        "T-section": beam.a > beam.hf,
        "sparse stirrups": stirrups.min() * beam.fy < 0.0316 * beam.fc**0.5 * beam.bv,
        "15 axles, longer than the span": len(vehicle["loads"]) >= 15 and 12 * sum(vehicle["spacings"]) > beam.L,
        "service at every level": len(file["rating"]["service"]) == 3,
        "loosely tied": file.get("distribution", {}).get("connection") == "loose",
        "approximate losses": "losses" in file["options"],
        "deck shrinkage": file["options"]["deck_shrinkage_stress"],
        "keyways": beam.bv < beam.bw and "shear_width" not in file["beam"],
        "given shear width": "shear_width" in file["beam"],
        "floor of statics": floored[0] != bare[0],
        "floor of statics, one lane": floored[1] != bare[1],
        "no floor of statics": "statics_floor" in file["options"],
        "system factor": checks.phi_cs < checks.phi_c,
        "bars in Service I": bool(beam.bars) and "permit" in rating["service"],
        "wearing depth": beam.ts < beam.poured,
        "given Service III factor": "service_load_factor" in rating and "design" in rating["service"],
        "given tension limit": "tension_limit" in rating and "design" in rating["service"],
        "measured surfacing": "surfacing_measured" in file["loads"] and beam.w_surfacing > 0,
        "bearing may govern": "bearing_rating" in file["options"],
        "extended strands": "extended" in file["strands"],
        "extended strands, some lost": "extended" in file["strands"] and "lost_strands" in damage,
        "hooked end bars": any(bars["hooked"] for bars in end_bars),
        "straight end bars": any(not bars["hooked"] for bars in end_bars),
        "GVW/AL of the axles on the span": gammas[0] != gammas[1],
        **{name: name in damage for name in ("lost_strands", "stirrup_loss", "failed_shear_keys")},
    }


@pytest.mark.slow
def test_the_bridges_reach_every_regime():
    counts = collections.Counter()
    for seed in SEEDS:
        counts.update({name: int(reached) for name, reached in input_regimes(bridge(seed)).items()})
    assert min(counts.values()) >= len(SEEDS) / 20, counts


def report(count):
    worst, checked, refused = {}, 0, []
    for seed in range(count):
        file = bridge(seed)
        try:
            calc = ab.calculate(load(file))
        except ab.InputError:
            refused.append(seed)
            continue
        other = calc.ratings[1 + seed % (len(calc.ratings) - 2)]
        for key, deviation in deviations(file, calc, {INVENTORY, CUSTOM, (other.vehicle, other.level)}).items():
            checked += 1
            worst[key[-1]] = max(worst.get(key[-1], (0, 0)), (abs(deviation), seed))
    print(f"{checked} checks on {count - len(refused)} bridges; refused as input: {refused}")
    for effect, (deviation, seed) in worst.items():
        print(f"{effect}: at worst {deviation:.4%}, on bridge {seed}")


if __name__ == "__main__":
    report(int(sys.argv[1]))
