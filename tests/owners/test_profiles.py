"""Owners' profiles: the bundled ones, a user's own, and a file's own legal vehicle."""

import csv

import openpyxl
import pytest

import adbox_calc as ab
from adbox_calc.desk import what_if
from adbox_calc.inventory import rate_all, screen, template
from tests.support import profile_tables

LOG_TRUCK = {"name": "Log truck", "loads": [32, 61, 61, 59.5, 59], "spacings": [13, 4.5, 9, 4.5]}
COUNTY = """name = "The county"
route_classes = ["haul road", "local"]
legal = ["Type 3", "EV2", "EV3"]
load_factors = [
  { vehicles = ["commercial"], factor = 1.52 },
  { vehicles = ["commercial"], factor = 1.61, route_class = "haul road" },
  { vehicles = ["EV2"], factor = "commercial" },
  { vehicles = ["Type 3"], factor = 1.43, specification = "LFR", reference = "Order 7", status = "confirmed" },
]
vehicles = [{ name = "Coal", loads = [20, 45, 45], spacings = [12, 4.5], route_class = "haul road" }]

[defaults]
deck = { wearing_depth = "0.75 in" }
rating = { route_class = "local", system_factor = 0.93 }
options = { current_modulus = true }
"""


@pytest.fixture(scope="module")
def plain():
    return ab.load("sample-15", "aashto").replace(live_load_factor=None, vehicles=None)


def in_county(bridge, folder, profile=COUNTY):
    (folder / "county.toml").write_text(profile)
    (folder / "creek.toml").write_text('profile = "county.toml"\n' + bridge.to_toml())
    return ab.load(folder / "creek.toml")


def gammas(bridge):
    return {r.vehicle: r.governing.point.case.factors.gamma for r in ab.calculate(bridge).ratings}


def factors(bridge):
    return {rating.label: rating.rf for rating in ab.calculate(bridge).ratings}


@pytest.mark.parametrize(("route_class", "ev3"), [("interstate", 1.2), ("Other", 1.1)])
def test_ohio(plain, route_class, ev3):
    ohio = plain.replace(profile="Ohio", route_class=route_class, adtt=3000)
    found = gammas(ohio)
    assert [found[name] for name in ("SU7", "EV2", "EV3", "PL60T")] == pytest.approx([1.375, 1.375, ev3, 1.4])
    assert gammas(ohio.replace(method="lfr"))["EV3"] == 1.3  # its factors are those of LRFR


def test_the_federal_profile_only_drops_vehicles(plain):
    federal = factors(plain.replace(profile="federal"))
    assert len(federal) == 11 and federal == pytest.approx({name: factors(plain)[name] for name in federal}, rel=5e-4)


@pytest.mark.parametrize("method", ["aashto", "lfr"])
def test_north_carolina(plain, method):
    same = {"name": "Same", "loads": [4.5, 25, 25], "spacings": [11, 4], "level": "legal"}
    calc = ab.calculate(plain.replace(profile="north carolina", route_class="other", method=method, vehicles=[same]))
    assert len(calc.to_json()["posting"]["vehicles"]) == 19
    assert calc.rating("SNCOTTS3").rf == pytest.approx(calc.rating("Same").rf)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"profile": "ohio"}, 'rating.route_class: is missing.*"Interstate", "other"'),
        ({"profile": "north-carolina", "route_class": "Interstate"}, "is not covered"),
        ({"profile": "federal", "optional_vehicles": ["4F1"]}, "not optional in the profile. Allowed: none"),
        ({"optional_vehicles": ["HL-93"]}, r"Allowed: 4F1\."),
        ({"profile": "texas"}, '"federal", "north-carolina", "ohio"'),
        ({"vehicles": [LOG_TRUCK | {"level": "legal", "permit": "routine"}]}, "is given for a legal vehicle"),
        ({"vehicles": [LOG_TRUCK | {"silhouette": "semitrailer"}]}, "is given for a permit vehicle"),
    ],
)
def test_refusals(plain, changes, words):
    with pytest.raises(ab.InputError, match=words):
        plain.replace(**changes)


def test_factors_and_vehicles_by_route_class_and_specification(plain, tmp_path):
    local = in_county(plain, tmp_path)
    assert list(gammas(local).items())[1:] == [("Type 3", 1.52), ("EV2", 1.52), ("EV3", 1.3)]
    haul = gammas(local.replace(route_class="Haul Road", live_load_factor={"type3": 1.7}))
    assert [haul[name] for name in ("Type 3", "EV2", "Coal")] == [1.7, 1.61, 1.61]
    assert list(gammas(local.replace(method="lfr")).values())[1:] == [1.43, 1.3, 1.3]


def test_a_default_rates_as_if_typed_and_is_named_in_the_book(plain, tmp_path):
    bridge = in_county(plain.replace(wearing_depth=None), tmp_path)
    typed = plain.replace(wearing_depth="0.75 in", system_factor=0.93, current_modulus=True)
    assert factors(bridge)["HL-93 inventory"] == pytest.approx(factors(typed)["HL-93 inventory"])
    basis = ab.calculate(bridge).basis.html()
    assert "Taken from the profile: system factor" in basis and "Order 7" in basis and "not stated" in basis
    own = bridge.replace(system_factor=1)
    assert own.rating.system_factor == 1 and "profile: system factor" not in ab.calculate(own).basis.html()


def test_no_default_makes_a_deck(tmp_path):
    bare = next(b for b in (ab.load(f"sample-{n}") for n in range(1, 19)) if b.deck is None)
    assert in_county(bare.replace(live_load_factor=None), tmp_path).deck is None


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("system_factor = 0.93", "system_factor = 93", "county.toml, defaults.rating.system_factor: 93"),
        ("system_factor = 0.93", "condition_rating = 7", "defaults.rating.condition_rating: unknown key"),
        ('1.61, route_class = "haul road"', "1.61", "a second factor"),
        ('1.61, route_class = "haul road"', '1.61, route_class = "haul"', "not a class of the profile"),
        ('["EV2"], factor', '["Type 3"], factor', "only for EV2 and EV3"),
        ('vehicles = ["Type 3"]', 'vehicles = ["SU7"]', "no vehicle of the profile"),
        ('vehicles = ["Type 3"], ', "", "neither vehicles nor permits"),
        ('legal = ["Type 3", ', "legal = [", 'no commercial truck for the route class "local"'),
    ],
)
def test_a_bad_profile(plain, tmp_path, old, new, words):
    with pytest.raises(ab.InputError, match=words):
        in_county(plain, tmp_path, COUNTY.replace(old, new))


@pytest.mark.parametrize("method", ["aashto", "lfr"])
def test_a_files_own_legal_vehicle_is_posted(plain, method):
    calc = ab.calculate(plain.replace(method=method, vehicles=[LOG_TRUCK | {"level": "legal"}]))
    rf, posted = calc.rating("Log truck").rf, calc.to_json()["posting"]["vehicles"][-1]
    assert rf < 1 and posted["safe_load_tons"] == int(136.25 * (rf if method == "lfr" else (rf - 0.3) / 0.7))
    assert not calc.rating("PL60T").holds


def test_a_table_of_mixed_profiles(plain, tmp_path):
    county = in_county(plain, tmp_path).replace(route_class="haul road")
    carolina = plain.replace(profile="north-carolina", route_class="other", method="lfr")
    bridges = [plain, county, carolina, plain.replace(profile="ohio", route_class="other")]
    with (tmp_path / "table.csv").open("w", newline="") as file:
        rows = [template.row_of(b.replace(bridge_id=f"B{n}")._source.toml()) for n, b in enumerate(bridges)]
        csv.writer(file).writerows([[*template.columns(), "Design load"], *([*row, "5"] for row in rows)])
    rate_all(tmp_path / "table.csv", jobs=1).save(tmp_path / "out.xlsx")
    header, *rows = openpyxl.load_workbook(tmp_path / "out.xlsx")["Bridges"].values
    for bridge, row in zip(bridges, rows, strict=True):
        shown = {name: cell for name, cell in zip(header, row) if cell is not None}
        others = {"bridge_id", "posting", "least legal", "method", "source", "warned", "profile"}
        assert {name: shown[name] for name in shown.keys() - others} == pytest.approx(factors(bridge), rel=1e-3)
    assert [row[header.index("profile")] for row in rows[1:]] == ["The county", "North Carolina DOT", "Ohio DOT"]


def test_screening_takes_the_owners_permit_factor(plain, tmp_path):
    ohio = plain.replace(profile="ohio", route_class="other", adtt=90, impact=None)
    ohio.save(tmp_path / "creek.toml")
    found = screen(tmp_path, {"loads": [10, 20, 20, 20, 20, 20, 20], "spacings": [10, 4, 4, 22, 4, 4]}, "routine")
    assert found.bridges[0].rf == pytest.approx(factors(ohio)["PL65T"], rel=1e-3)
    assert gammas(ohio)["PL65T"] == 1.4 > gammas(ohio.replace(profile=None))["PL65T"]


def test_the_panel_changes_the_profile(plain):
    panel = what_if(plain)
    panel._vehicle.field.value = "2F1"
    panel._profile.field.value = "north-carolina"
    assert "route_class" in panel._results.value and "Rating factor of" not in panel._results.value
    panel._route_class.field.value = "other"
    assert "TNAGT5B" in panel._results.value and panel.bridge.profile == "north-carolina"


def test_the_manual_has_the_bundled_rules_and_a_profile_that_works(plain, tmp_path):
    page = profile_tables.PAGE.read_text("utf-8")
    assert page.endswith(profile_tables.tables()) and "not stated |\n" not in profile_tables.tables()
    example = page.split("```toml\n")[2].split("```")[0]
    assert gammas(in_county(plain, tmp_path, example).replace(route_class="haul road"))["Log truck"] == 1.6
