"""Draped strands, and the losses of the section rated, against the brute force.

For a larger sample: python -m tests.validation.test_draped_search 200
"""

import sys

import pytest

import adbox_calc as ab
from tests.validation.brute_force.beam import Beam
from tests.validation.random_bridges import TOLERANCE, Dice, bridge, load
from tests.validation.test_search import deviations, in_turn

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def draped_bridge(seed):
    """Two in three have draped layers, and two in three take their losses at the section."""
    file, d = bridge(seed), Dice(f"draped {seed}")
    depth, length = Beam(file).h, file["geometry"]["total_span"]
    for height in (2.5, 4.5)[: d.one(1, 1, 2)] if seed % 3 else ():
        path = {
            "end_height": d.one(depth - 3, d.between(height + 1, depth - 2)),
            "hold_down": d.one(length / 2, d.between(0.25 * length, 0.45 * length), round(0.4 * length, 2)),
        }
        file["strands"]["layers"].append({"count": d.one(2, 4, 6), "height": height, **path})
    if seed % 3 != 1:
        file["losses"].pop("total", None)
        file["options"]["losses_at_section"] = True
    return file


def worst_deviation(seed):
    file = draped_bridge(seed)
    calc = ab.calculate(load(file))
    return max((abs(value), value, key) for key, value in deviations(file, calc, in_turn(calc, seed // 3)).items())


@pytest.mark.slow
def test_every_check_agrees_with_the_brute_force():
    for seed in range(9):
        size, _, key = worst_deviation(seed)
        assert size < TOLERANCE, (seed, key)


if __name__ == "__main__":
    for _, deviation, key, seed in sorted((*worst_deviation(seed), seed) for seed in range(int(sys.argv[1])))[-8:]:
        print(f"{deviation:+.4%}", seed, *key)
