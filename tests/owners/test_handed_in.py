"""The owner's sheet, the posting signs and the federal fragment."""

import json
import random

import pytest

import adbox_calc as ab
from adbox_calc.agencies.vehicles import STANDARD, Vehicle
from adbox_calc.rating.loads import Load
from adbox_calc.rating.posting import posting
from adbox_calc.rating.results import Rating
from adbox_calc.rating.signs import signs
from tests.owners.test_profiles import in_county
from tests.support.commands import adbox, sheets

SHAPES = {
    "single unit": ("2F1", "3F1", "Type 3", "SU4", "SU5", "SU6", "SU7"),
    "semitrailer": ("5C1", "Type 3S2"),
    "truck and trailer": ("Type 3-3",),
}
TRUCKS = [name for names in SHAPES.values() for name in names]
VEHICLES = STANDARD | {"Own": Vehicle("Own", (20.0, 30.0), (0.0, 150.0))}


def signs_of(factors, chosen=None):
    ratings = [Rating(v, "legal", rf, None, (), load=Load(v, "legal", VEHICLES[v], 33)) for v, rf in factors.items()]
    posted = posting(ratings, 1)
    return posted, signs(posted, ratings, chosen)


def tons(found):
    return {shape: limit.tons for shape, limit in found.silhouettes.items()}


@pytest.fixture(scope="module")
def posted():
    plain = ab.load("sample-15", "aashto").replace(live_load_factor=None, vehicles=None)
    return plain.replace(surfacing_thickness="33 in")


def test_the_values_by_hand():
    factors = dict.fromkeys(TRUCKS, 1.1) | {"SU4": 0.95, "SU7": 0.71, "Type 3S2": 0.99, "EV2": 0.93, "EV3": 0.73}
    _, found = signs_of(factors)
    assert tons(found) == {"single unit": 22, "semitrailer": 35}  # 38.75 × 0.41 / 0.7, and 36 × 0.69 / 0.7
    assert found.gross == (22, "SU7") and found.emergency == (15, 22, 26)
    assert signs_of(factors, "R12-1")[1].silhouettes == {} and signs_of(factors, "R12-5")[1].gross is None


def test_no_sign_is_above_a_truck_that_it_covers():
    chance = random.Random(5)
    for _ in range(300):
        result, found = signs_of({name: chance.uniform(0.25, 1.6) for name in TRUCKS})
        safe = {v.vehicle: v.safe_load_tons for v in result.vehicles if v.safe_load_tons is not None}
        least = {shape: [safe[name] for name in names if name in safe] for shape, names in SHAPES.items()}
        assert tons(found) == {shape: min(loads) for shape, loads in least.items() if loads}
        assert (found.gross and found.gross.tons) == min(safe.values(), default=None)


def test_an_unknown_shape_and_one_that_was_not_rated_take_the_least():
    assert tons(signs_of(dict.fromkeys(TRUCKS, 1.2) | {"Own": 0.8})[1]) == dict.fromkeys(SHAPES, 17)
    assert tons(signs_of({"SU7": 0.71, "5C1": 1.1})[1]) == {"single unit": 22, "truck and trailer": 22}


@pytest.mark.parametrize("rf", [1.0, 0.2])
def test_an_open_or_closed_bridge_has_no_limits(rf):
    assert not any(signs_of(dict.fromkeys(TRUCKS, rf))[1])


def test_the_signs_are_drawn_with_the_postings_values(posted):
    calc = ab.calculate(posted)
    (svg,) = (block.svg for block in calc.posting.blocks if hasattr(block, "svg"))
    result = calc.to_json()["posting"]
    least = min(v["safe_load_tons"] or 99 for v in result["vehicles"] if v["vehicle"] in SHAPES["single unit"])
    for words in (least, f"{least}T", *(f"{int(value)}T" for value in result["emergency"].values()), "R12-7"):
        assert f"<!-- {words} -->" in svg


def test_the_federal_fragment(posted, tmp_path):
    project = {"state_code": 39, "design_load": "HS20-44", "date": "2026-03-04", "bridge_id": "0012345"}
    posted.replace(project=project, posting_sign="R12-5").save(tmp_path / "creek.toml")
    run, result = adbox("rate", tmp_path / "creek.toml", "--federal"), ab.calculate(posted).to_json()
    (record,) = json.loads(run.out)
    each = {entry.pop("BEP01"): entry for entry in record.pop("PostingEvaluations")}
    factors = {f"BLR0{n}": result["federal_items"][f"B.LR.0{n}"] for n in (4, 5, 6, 7)}
    assert record == {"BL01": 39, "BID01": "0012345", "BLR01": "HS20", "BLR03": "20260304", **factors}
    assert list(each)[:7] == ["S-2F1", "S-3F1", "S-5C1", "3", "3S2", "3-3", "SU4"]
    assert [entry["BEP02"] for entry in each.values()] == result["federal_items"]["B.EP.02"]
    safe = {v["vehicle"]: v["safe_load_tons"] for v in result["posting"]["vehicles"]}
    assert each["SU4"]["BEP03"] == "T" and each["SU4"]["BEP04"] == str(safe["SU7"]) != str(safe["SU4"])
    assert list(each["S-2F1"]) == list(each["3-3"]) == ["BEP02"]
    assert "BLR02 is left out" in run.err and "from memory" in run.err


def test_the_fragment_guesses_nothing(posted):
    record, _ = ab.calculate(posted.replace(bridge_id=None, method="lfr")).federal_fragment()
    assert list(record) == ["BLR04", "BLR05", "BLR06", "BLR07", "PostingEvaluations"] and record["BLR04"] == "LFR"
    assert not any("BEP03" in entry for entry in record["PostingEvaluations"] if entry["BEP01"][:2] != "EV")
    with pytest.raises(ab.InputError, match="BID01"):
        ab.calculate(posted.replace(bridge_id="LUC/20")).federal_fragment()
    own = {"name": "A very long log truck", "loads": [20], "level": "legal"}
    with pytest.raises(ab.InputError, match="BEP01"):
        ab.calculate(posted.replace(vehicles=[own])).federal_fragment()


@pytest.mark.slow
def test_forty_vehicles_fit_on_one_sheet_that_can_be_checked(posted, tmp_path):
    own = [f'{{ name = "Truck {n}", loads = [12, {20 + n}, 24], spacings = [11, 4.5] }}' for n in range(38)]
    in_county(posted, tmp_path, f'name = "The county"\nlegal = ["EV2", "EV3"]\nvehicles = [{", ".join(own)}]')
    adbox("book", tmp_path / "creek.toml", "--form", "owner", "-o", tmp_path / "sheet.pdf")
    (sheet,) = sheets(tmp_path / "sheet.pdf")
    assert all(words in " ".join(sheet.split()) for words in ("Truck 37", "Profile: The county", "Seal"))
    (tmp_path / "county.toml").unlink()
    assert adbox("check", tmp_path / "sheet.pdf").out.endswith("The results still hold.\n")
