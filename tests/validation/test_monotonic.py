"""Harm never raises a governing rating, and the direction of travel never changes one.

A factor above zero may not rise by more than the tolerance of the search. A factor at or below zero must stay
there, but its size is not compared: it is a shortfall divided by the live load, so more live load brings it
nearer to zero.
"""

import pytest

import adbox_calc as ab
from tests.support.thorough import THOROUGH
from tests.validation.random_bridges import CHUNKS, TOLERANCE, Dice, bridge, excess, extent, load


def add_damage(file, name, entry):
    file.setdefault("damage", {}).setdefault(name, []).append(entry)


def lose_a_bottom_strand(file, where):
    lost = sum(each["count"] for each in file.get("damage", {}).get("lost_strands", []) if each["layer"] == 1)
    if lost < file["strands"]["layers"][0]["count"]:
        add_damage(file, "lost_strands", where | {"layer": 1, "count": 1})


def lose_stirrups(file, where):
    add_damage(file, "stirrup_loss", where | {"loss": 60})


def lose_shear_keys(file, _):
    file.setdefault("damage", {})["failed_shear_keys"] = "both"


def add_surfacing(file, _):
    file["loads"]["surfacing_thickness"] += 1


HARMS = (lose_a_bottom_strand, lose_stirrups, lose_shear_keys, add_surfacing)


def ratings(file):
    return ab.calculate(load(file)).ratings


def harmed(seed, damage):
    file = bridge(seed)
    span = file["geometry"]["total_span"] - file["geometry"]["end_offset"] / 6
    damage(file, extent(Dice(-seed - 1), round(span, 2)))
    return ratings(file)


@pytest.mark.slow
@pytest.mark.parametrize("seeds", CHUNKS[: 4 if THOROUGH else 2], ids=str)
def test_harm_never_raises_a_rating(seeds):
    lowered = 0
    for seed in seeds:
        damage = HARMS[seed % len(HARMS)]
        pairs = list(zip(ratings(bridge(seed)), harmed(seed, damage), strict=True))
        for old, new in pairs:
            assert excess(new.rf, old.rf) < TOLERANCE if old.rf > 0 else new.rf <= 0, (seed, damage, old, new)
        lowered += any(new.rf < old.rf - 0.001 for old, new in pairs)
    assert lowered > len(seeds) / 3


@pytest.mark.parametrize("seed", [187, 450])
def test_one_loss_never_moves_another_onto_a_debonded_strand(seed):
    for old, new in zip(ratings(bridge(seed)), harmed(seed, lose_a_bottom_strand), strict=True):
        assert excess(new.rf, old.rf) < TOLERANCE, (old, new)


@pytest.mark.slow
@pytest.mark.parametrize("method", ["aashto", "adbox"])
def test_reversing_a_vehicle_changes_no_check(method):
    for seed in range(15):
        file = bridge(seed) | {"method": method}
        if method == "adbox":
            file.pop("damage", None)
            file["options"].pop("bearing_rating", None)
        (forward,) = file["vehicles"]
        backward = {"name": "Reversed", "loads": forward["loads"][::-1], "spacings": forward["spacings"][::-1]}
        file["vehicles"].append(forward | backward)
        one, other = ([check.rf for check in rating.checks] for rating in ratings(file)[-2:])
        assert one == pytest.approx(other, rel=1e-7, abs=1e-9), seed
