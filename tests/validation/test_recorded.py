"""The ratings of the samples and of 300 random bridges stay as they are recorded, within the search's tolerance.

The record holds the random bridges' files too, so it does not depend on their generator. When a rating is meant
to change, write it again with: python -m tests.validation.test_recorded
"""

import collections
import csv
import gzip
import json
from pathlib import Path

import pytest
import tomli_w

import adbox_calc as ab
from tests.support.commands import adbox
from tests.support.thorough import THOROUGH
from tests.validation.random_bridges import excess, load

RECORD = Path(__file__).parent / "data" / "recorded.json.gz"
ENTRIES = json.loads(gzip.decompress(RECORD.read_bytes()))
SEARCH_TOLERANCE = 3e-4  # written out, so that loosening the search does not loosen this
FAMILIAR_FIRST = ["flexure", "shear", "longitudinal reinforcement"]
# Its factor lies within the tolerance of a whole ton, and the record has the higher side.
A_TON_LOWER = {"random 259": "SU6"}


def _name(check):
    return [check["beam"], check["limit_state"], check["effect"]]


def _rating(rating):
    values = {" ".join(_name(check)): check["rf"] for check in rating["checks"]}
    values |= {key: rating.get(key) for key in ("rf", "tons", "intact_rf")}
    values["bearing"] = rating.get("bearing", {}).get("rf")
    rounded = {name: float(f"{value:.6g}") for name, value in values.items() if value is not None}
    return {"governing": _name(rating["governing"]), "holds": rating.get("holds"), "values": rounded}


def summary(result):
    """What is recorded of a calculation's JSON."""
    ratings = {f"{rating['vehicle']} {rating['level']}": _rating(rating) for rating in result["ratings"]}
    signs = {each["vehicle"]: [each["status"], each["safe_load_tons"]] for each in result["posting"]["vehicles"]}
    return {"ratings": ratings, "posting": result["posting"]["status"], "signs": signs}


def rated(entry):
    return summary(ab.calculate(load(entry["file"]) if "file" in entry else ab.load(*entry["sample"])).to_json())


def assert_same_rating(found, recorded, where):
    values = recorded["values"]
    assert found["values"].keys() == values.keys() and found["holds"] == recorded["holds"], where
    for name, value in found["values"].items():
        per_rf = values["tons"] / values["rf"] if name == "tons" else 1
        assert abs(excess(value / per_rf, values[name] / per_rf)) < SEARCH_TOLERANCE, (*where, name)
    if found["governing"] != recorded["governing"]:
        assert excess(values[" ".join(found["governing"])], values["rf"]) < SEARCH_TOLERANCE, where
        assert FAMILIAR_FIRST.index(found["governing"][-1]) < FAMILIAR_FIRST.index(recorded["governing"][-1]), where


def assert_as_recorded(name):
    found, recorded = rated(ENTRIES[name]), ENTRIES[name]
    assert list(found["ratings"]) == list(recorded["ratings"]), name
    for label, rating in found["ratings"].items():
        assert_same_rating(rating, recorded["ratings"][label], (name, label))
    signs = dict(recorded["signs"])
    if vehicle := A_TON_LOWER.get(name):
        signs[vehicle] = ["posted", signs[vehicle][1] - 1]
    assert (found["posting"], found["signs"]) == (recorded["posting"], signs), name


SAMPLES = [name for name, entry in ENTRIES.items() if "sample" in entry]
RANDOM = [name for name, entry in ENTRIES.items() if "file" in entry]


@pytest.mark.parametrize("name", SAMPLES + RANDOM[:20])
def test_a_bridge_rates_as_recorded(name):
    assert_as_recorded(name)


@pytest.mark.slow
@pytest.mark.parametrize("start", range(20, len(RANDOM), 70))
def test_the_other_random_bridges_rate_as_recorded(start):
    for name in RANDOM[start : start + 70]:
        assert_as_recorded(name)


@pytest.mark.slow
def test_a_batch_finds_the_recorded_ratings(tmp_path):
    """To save time, a batch searches only the checks that may govern."""
    names = RANDOM if THOROUGH else RANDOM[::4]
    for name in names:
        file = ENTRIES[name]["file"] | {"project": {"bridge_id": name}}
        (tmp_path / f"{name}.toml").write_text(tomli_w.dumps(file), "utf-8")
    out = tmp_path / "ratings.csv"
    assert adbox("batch", tmp_path, "-j", 1, "-o", out).status == 0
    rows = list(csv.DictReader(out.read_text("utf-8-sig").splitlines()))
    assert len(rows) == sum(len(ENTRIES[name]["ratings"]) for name in names)
    for row in rows:
        values = ENTRIES[row["bridge_id"]]["ratings"][f"{row['vehicle']} {row['level']}"]["values"]
        for recorded in (values["rf"], values[" ".join(_name(row))]):
            assert abs(excess(float(row["rf"]), recorded)) < SEARCH_TOLERANCE, row


def test_every_check_governs_on_some_bridges():
    counts = collections.Counter()
    for name in RANDOM:
        ratings = ENTRIES[name]["ratings"].values()
        counts.update({rating["governing"][-1] for rating in ratings})
        counts["sound" if min(rating["values"]["rf"] for rating in ratings) > 0 else "fails under dead load"] += 1
    assert len(counts) == 9 and min(counts.values()) >= 5 and counts["sound"] > 200, counts


if __name__ == "__main__":
    written = json.dumps({name: entry | rated(entry) for name, entry in ENTRIES.items()}, separators=(",", ":"))
    RECORD.write_bytes(gzip.compress(written.encode(), mtime=0))
    print("Recorded. Empty A_TON_LOWER, which corrects the old record.")
