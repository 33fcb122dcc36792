"""Bridges with unequal sides, unlike beams and named loads, against the brute force and against hinged beams.

For a larger sample: python -m tests.validation.test_as_built 120
"""

import collections
import random
import sys

import numpy as np
import pytest

import adbox_calc as ab
from adbox_calc.box_beam.rate import rate
from tests.support.bridges import sample
from tests.validation import brute_force
from tests.validation.brute_force import BEARING, lfr
from tests.validation.brute_force.as_built import one_beam
from tests.validation.random_bridges import TOLERANCE, bridge, excess, load

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
SEEDS = range(18)


def _side(d, geometry):
    count, width = geometry["beam_count"], round(d.uniform(0.05, 0.27) * min(geometry["total_width"], 40), 2)
    side = {"edge_to_curb": width, "weight": round(d.uniform(0.1, 1.1), 3)}
    if d.random() < 0.75:
        side["outer_beams"] = d.randint(2, count)
        side |= {"sidewalk_width": round(0.8 * width, 2), "pedestrians": d.random() < 0.85}
        side |= {"pedestrian_load": 0.043} if side["pedestrians"] and d.random() < 0.25 else {}
    return side


def _named(d, name, count, weight):
    beams = "all" if d.random() < 0.3 else sorted({1, *d.sample(range(1, count + 1), d.randint(1, count))})
    kind, on = d.choice(["DC", "DW"]), d.choice(["bare", "composite"])
    return {"name": name, "weight": round(weight, 3), "kind": kind, "beams": beams, "on": on}


def as_built(seed):
    """One of the random bridges, with all that tells its beams apart. Every third is rated by load factors."""
    file, d = bridge(seed), random.Random(f"as built {seed}")
    geometry = file["geometry"]
    count, span = geometry["beam_count"], geometry["total_span"] - geometry["end_offset"] / 6
    file |= {"rating": file["rating"] | {"beam": "both"}} | ({"method": "lfr"} if seed % 3 == 2 else {})
    file |= {name: _side(d, geometry) for name in d.sample(["left_side", "right_side"], d.randint(1, 2))}
    file["line_loads"] = [_named(d, f"Line {n}", count, d.uniform(0.02, 0.3)) for n in range(d.randint(0, 2))]
    file["point_loads"] = [
        _named(d, f"Point {n}", count, d.uniform(1, 25)) | {"at": round(d.uniform(0, span - 0.01), 2)}
        for n in range(d.randint(0, 3))
    ]
    if seed % 2:
        other = {"concrete_strength": file["beam"]["concrete_strength"] + 2}
        if file["beam"]["section"][-2:] == "48" and file["beam"].get("standard") != "PSBD-1-25":
            other["section"] = file["beam"]["section"][:-2] + "36"
        file["beams"] = [{"numbers": d.sample(range(1, count + 1), 2), "beam": other}]
    file.pop("damage", None)
    if seed % 4 < 2:
        lost = {"layer": 1, "count": 1, "beam": [d.choice([1, 2])], "start": 0.3 * span, "end": 0.4 * span}
        file["damage"] = {"lost_strands": [lost], "failed_shear_keys": d.choice([[1], [1, 2], [count]])}
        if count == 3 and file["damage"]["failed_shear_keys"] == [1, 2]:
            file["damage"]["failed_shear_keys"] = [1]
    return file


def _expected(file, number, loads, points):
    own = one_beam(file, number)
    if file.get("method") == "lfr":
        return {(*key[:2], key[3]): rf for key, rf in lfr.rate(own, loads, points).items()}
    found = brute_force.rate(own, loads, points).items()
    return {
        (*key[:2], key[3]): rf for key, (rf, _) in found if key[3] != BEARING or file["options"].get("bearing_rating")
    }


def deviations(seed):
    """How far each check lies above the brute force's: for one load, on an exterior and on an interior beam."""
    file = as_built(seed)
    calc, count = ab.calculate(load(file)), file["geometry"]["beam_count"]
    rating, worst = calc.ratings[(0, -1, 3 + seed % 7)[seed // 3 % 3]], {}
    name = rating.vehicle, rating.level
    for number in ((1, 2), (1, count - 1), (2, count))[seed // 2 % 3]:
        found = {(*name, check.effect): check.rf for check in rating.checks if number in check.beam_numbers}
        expected = _expected(file, number, {name}, 201)
        assert found.keys() == expected.keys()
        if any(excess(found[key], rf) < -TOLERANCE / 2 for key, rf in expected.items()):
            expected = _expected(file, number, {name}, 4001)  # the package has found a narrower dip, or is wrong
        worst |= {(number, *key): excess(found[key], rf) for key, rf in expected.items()}
    return worst


@pytest.mark.slow
@pytest.mark.parametrize("seeds", [SEEDS[:9], SEEDS[9:]], ids=str)
def test_every_check_agrees_with_the_brute_force(seeds):
    for seed in seeds:
        for key, deviation in deviations(seed).items():
            assert abs(deviation) < TOLERANCE, (seed, key)


def test_the_bridges_reach_every_kind_of_load():
    seen = collections.Counter()
    for file in map(as_built, SEEDS):
        for table in ("line_loads", "point_loads"):
            seen.update({(table, one["kind"], one["on"]) for one in file[table]})
        seen[
            file.get("method"), any(file.get(side, {}).get("pedestrians") for side in ("left_side", "right_side"))
        ] += 1
    assert len(seen) == 12, seen


@pytest.mark.slow
def test_the_quick_search_of_a_batch_finds_the_same_ratings():
    for seed in SEEDS[:6]:
        structure = load(as_built(seed))._structure
        quick, full = ([r.rf for r in rate(structure, every_check=every).ratings] for every in (False, True))
        assert quick == pytest.approx(full, rel=TOLERANCE, abs=TOLERANCE / 10), seed


def hinged_shares(beams, span):
    """The most lanes that each of the (width, I, J) beams takes, if they are hinged together under a sine of load."""
    width, inertia, torsion = np.array(beams).T
    wave, joints = np.pi / span, np.cumsum([0, *width])
    stiffness = np.zeros((len(joints), len(joints)))
    for n, (bending, twisting) in enumerate(zip(inertia * wave**4 / 4, torsion / 2.4 * (wave / width) ** 2)):
        stiffness[n : n + 2, n : n + 2] += bending + twisting * np.array([[1, -1], [-1, 1]])
    wheels = np.arange(24, joints[-1] - 96 + 1, 6)
    loads = [(np.interp(wheels, joints, one) + np.interp(wheels + 72, joints, one)) / 2 for one in np.eye(len(joints))]
    sag = np.linalg.solve(stiffness, loads)
    one = ((sag[1:] + sag[:-1]) / 2).T * inertia * wave**4
    two = np.max([one[n] + one[n + 20 :].max(0) for n in range(len(one) - 20)], axis=0)  # trucks 10 ft or more apart
    return np.maximum(1.2 * one.max(0), two)


@pytest.mark.parametrize(
    ("numbers", "section"),
    [("1-4, 6-8", "B27-36"), ("3-6", "B27-36"), (5, "B27-36"), (4, "B33-48"), ([1, 8], "B42-48"), ("1-4", "B33-48")],
)
def test_the_factor_for_unlike_beams_covers_what_hinged_beams_draw(numbers, section):
    """Each beam's share among the others, over its share among beams like itself."""
    alike = sample(15, "aashto", beam={"section": "B27-48"}, deck=None, beam_count=8, rating={"beam": "both"})
    outcome = rate(
        alike.replace(beams=[{"numbers": numbers, "beam": {"section": section}}])._structure, every_check=False
    )
    beams = {n: found.member.beam for found in outcome.members for n in found.member.beam.rated.numbers}
    across = [(b.section.shape.b, b.section.composite.I, b.distribution.J) for _, b in sorted(beams.items())]
    for span in (360, 720, 1200):
        drawn = [hinged_shares(across, span)[n] / hinged_shares([own] * 8, span)[n] for n, own in enumerate(across)]
        assert max(drawn) > 1.005
        assert all(ratio <= beams[n].section.layout.unlike.k_u for n, ratio in enumerate(drawn, 1))


if __name__ == "__main__":
    every = [(d, seed, key) for seed in range(int(sys.argv[1])) for key, d in deviations(seed).items()]
    print(f"{len(every)} factors; lowest {min(every)}; highest {max(every)}")
    print("Outside the tolerance:", *(one for one in every if abs(one[0]) >= TOLERANCE), sep="\n")
