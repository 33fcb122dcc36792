"""Load Factor Rating against a brute force, on seeded random bridges.

For a larger sample: python -m tests.validation.test_lfr_search 300
"""

import json
import sys

import pytest

import adbox_calc as ab
from adbox_calc.box_beam.rate import rate
from tests.validation.brute_force import lfr
from tests.validation.random_bridges import TOLERANCE, bridge, excess, load
from tests.validation.test_draped_search import draped_bridge

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
SEEDS = [*range(35), 587]  # the last has a stretch with no strands at all


def lfr_bridge(seed):
    """One in four has draped strands, or its losses at the section, or both."""
    file = (draped_bridge if seed % 4 == 1 else bridge)(seed) | {"method": "lfr"}
    if file["options"].get("losses_at_section"):
        file["options"].pop("losses", None)  # a lump sum is the same at every section
    if seed % 5 == 0:
        file["options"]["end_axle"] = False
    return file


def deviations(seed):
    """How far each check lies above the brute force's, for HS20 and one other load in turn."""
    file = lfr_bridge(seed)
    calc = ab.calculate(load(file))
    other = calc.ratings[-1 - seed % (len(calc.ratings) - 1)]
    loads = {("HS20", "inventory"), (other.vehicle, other.level)}
    found = {
        (r.vehicle, r.level, check.beam, check.effect): check.rf
        for r in calc.ratings
        for check in r.checks
        if (r.vehicle, r.level) in loads
    }
    expected = lfr.rate(file, loads)
    assert found.keys() == expected.keys()
    if any(excess(found[key], rf) < -TOLERANCE / 2 for key, rf in expected.items()):
        expected = lfr.rate(file, loads, points=4001)  # the package has found a narrower dip, or is wrong
    json.dumps(calc.to_json(), allow_nan=False)
    return {key: excess(found[key], rf) for key, rf in expected.items()}


@pytest.mark.slow
@pytest.mark.parametrize("seeds", [SEEDS[n::3] for n in range(3)], ids=str)
def test_every_check_agrees_with_the_brute_force(seeds):
    assert sum("damage" in lfr_bridge(seed) for seed in seeds) >= 2
    for seed in seeds:
        for key, deviation in deviations(seed).items():
            assert abs(deviation) < TOLERANCE, (seed, key)


@pytest.mark.slow
def test_the_quick_search_of_a_batch_finds_the_same_ratings():
    for seed in SEEDS[:10]:
        structure = load(lfr_bridge(seed))._structure
        quick, full = ([r.rf for r in rate(structure, every_check=every).ratings] for every in (False, True))
        assert quick == pytest.approx(full, rel=TOLERANCE, abs=TOLERANCE / 10), seed


if __name__ == "__main__":
    every = [(deviation, seed, key) for seed in range(int(sys.argv[1])) for key, deviation in deviations(seed).items()]
    print(f"{len(every)} factors; lowest {min(every)}; highest {max(every)}")
    print("Outside the tolerance:", *(one for one in every if abs(one[0]) >= TOLERANCE), sep="\n")
