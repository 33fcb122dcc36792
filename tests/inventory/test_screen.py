"""`adbox screen`: verdicts against single ratings, ids that must not pass, and the vehicle's table."""

import json

import openpyxl
import pytest
import tomli_w

import adbox_calc as ab
from adbox_calc.errors import InputError
from adbox_calc.inventory import screen
from adbox_calc.inventory.axles import read_vehicle
from adbox_calc.inventory.route import read_route
from tests.inventory.tables import bridge, read, sample, write
from tests.support.commands import adbox

LIGHT = {"loads": [12, 20, 20], "spacings": [14, 4.5]}
TABLE = "axle,load (kip),spacing (ft)\n1,12,14\n2,20,4.5\n3,20,\n"


def heavy(load):
    return {"loads": [load] * 6, "spacings": [5] * 5}


def alone(tmp_path, vehicle, permit, impact, data=None):
    """The factor that `adbox rate` gives the vehicle, by AASHTO LRFR."""
    data = (data or sample(15)) | {"vehicles": [vehicle | {"name": "V", "permit": permit, "impact": impact}]}
    (tmp_path / "one.toml").write_text(tomli_w.dumps(data))
    return ab.calculate(ab.load(tmp_path / "one.toml", "aashto")).rating("V").rf


def under_each(tmp_path, vehicle, terms):
    """The same for each (permit, impact), from one rating."""
    own = [vehicle | {"name": f"V{n}", "permit": permit, "impact": impact} for n, (permit, impact) in enumerate(terms)]
    (tmp_path / "one.toml").write_text(tomli_w.dumps(sample(15) | {"vehicles": own}))
    calc = ab.calculate(ab.load(tmp_path / "one.toml", "aashto"))
    return [calc.rating(each["name"]).rf for each in own]


@pytest.fixture
def one(tmp_path):
    return write(tmp_path / "in.csv", bridge("A", {"method": "aashto"}))


@pytest.mark.parametrize("permit", ["routine", "multiple-trip", "single-trip", "single-trip-escorted"])
def test_the_mildest_restriction_that_rates_one_or_more_is_named(one, tmp_path, permit):
    escorted = "single-trip-escorted"
    terms = {"": (permit, 33), "crawl speed": (permit, 0), "escort": (escorted, 33)}
    terms["escort and crawl speed"] = escorted, 0
    seen = set()
    for load in (30, 56, 70, 80, 92, 104, 150):
        factors = dict(zip(terms, under_each(tmp_path, heavy(load), terms.values())))
        expected = next((name for name, rf in factors.items() if rf >= 1), None)
        (found,) = screen(one, heavy(load), permit).bridges
        assert found.verdict == {None: "fail", "": "pass"}.get(expected, "restricted")
        assert found.restriction == (expected or "")
        assert {"": found.rf} | found.factors == pytest.approx({n: factors[n] for n in ("", *found.factors)})
        seen.add(found.verdict)
    assert seen == {"pass", "restricted", "fail"}


def test_a_routine_permit_never_takes_the_one_lane_rule_of_culverts(tmp_path):
    path = write(tmp_path / "in.csv", bridge("A"), bridge("B", {"rating.permit_one_lane": "yes"}))
    first, second = screen(path, LIGHT, "routine").bridges
    assert first.rf == pytest.approx(second.rf)


def test_a_pass_that_the_code_method_would_not_give_is_flagged(tmp_path):
    (tmp_path / "b.toml").write_text(tomli_w.dumps(sample(13)))
    (light,) = screen(tmp_path / "b.toml", heavy(20), "single-trip").bridges
    vehicle = heavy(20 * light.rf * 0.97)
    (found,) = screen(tmp_path / "b.toml", vehicle, "single-trip").bridges
    assert found.verdict == "pass" and alone(tmp_path, vehicle, "single-trip", 33, sample(13)) < 1
    assert found.warnings[0] == "It would not pass as applied for by AASHTO LRFR."


@pytest.fixture
def district(tmp_path):
    rows = [bridge(name) for name in ("good", "twin", "TWIN", "0123", "0456", "456")]
    weak = bridge("weak", {"strands.layers (count, height in)": "2, 2"})
    return write(tmp_path / "in.csv", *rows, weak, bridge("bad", {"geometry.skew (deg)": "steep"}))


def test_a_bridge_that_is_unrated_missing_or_ambiguous_never_passes(district):
    route = [" GOOD", "weak", "bad", "twin", "absent", "123", "456", "0456", "good"]
    found = screen(district, LIGHT, "routine", route=route)
    assert [(c.bridge_id, c.verdict) for c in found.bridges] == [
        *[("absent", "not found"), ("123", "not found")],
        *[("bad", "not rated"), ("twin", "not rated"), ("456", "not rated")],
        *[("weak", "fail"), ("good", "pass"), ("0456", "pass")],
    ]
    assert "leading zeros" in found.bridges[1].cause and "geometry.skew" in found.bridges[2].cause
    assert not found.passes and screen(district, LIGHT, "routine", route=["good"]).passes
    assert "2 not found, 3 not rated, 1 fail, 2 pass" in found._repr_mimebundle_()["text/html"]


def test_a_route_through_a_folder_goes_by_the_ids_in_the_files(tmp_path):
    for n in (1, 2):
        (tmp_path / f"{n}.toml").write_text(tomli_w.dumps(sample(n)))
    (tmp_path / "3.toml").write_text("= 1")
    found = screen(tmp_path, "s-pl60t", "routine", route=["sample 2", "Sample 3"])
    assert [(c.source, c.verdict) for c in found.bridges] == [("", "not found"), ("2.toml", "pass")]
    assert '"3.toml"' in found.warnings[0]


def test_the_command_lists_the_worst_first_and_writes_each_kind_of_file(district, tmp_path):
    (tmp_path / "v.csv").write_text(TABLE)
    command = "screen", district, "--vehicle", tmp_path / "v.csv", "--permit", "Single Trip"
    for ending in ("csv", "json", "xlsx"):
        status, out, err = adbox(*command, "-o", tmp_path / f"out.{ending}")
        assert status == 1 and "column I, geometry.skew" in err
    assert out.startswith("v: 3 axles, 52 kip over 18.5 ft; single-trip permit, impact 33 %.")
    expected = ["not rated"] * 3 + ["fail"] + ["pass"] * 4
    assert out.index("bad ") < out.index("weak ") < out.index("good ")
    assert [row["verdict"] for row in read(tmp_path / "out.csv")] == expected
    assert [b["verdict"] for b in json.loads((tmp_path / "out.json").read_text())["bridges"]] == expected
    assert [row[1] for row in openpyxl.load_workbook(tmp_path / "out.xlsx").active.values][1:] == expected
    assert [adbox(*command, "--ids", ids).status for ids in ("good,weak", "good,x", "x", "")] == [0, 1, 2, 2]
    assert "is an input" in adbox(*command, "-o", tmp_path / "v.csv").err


@pytest.mark.parametrize(
    "words",
    [
        TABLE,
        'Superload 7\n\nAxle No.,Weight (lb),Spacing\n1.0,"12,000",0\n2.0,"20,000",14\'-0"\n3.0,"20,000",4\'-6"\n',
        "load;spacing to next (in)\n12;168\n20,0;54\n20;-\n",
        "load_kip,position_ft,tires\n12,2,2\n20,16,4\n20,20.5,4",
        "load (tons),spacing,position\n6,,0\n10,14,14\n10,4.5,18.5\n",
        TABLE + "Total,52,18.5\n",
    ],
)
def test_a_vehicle_as_it_is_typed(tmp_path, words):
    (tmp_path / "v.csv").write_text(words)
    assert read_vehicle(tmp_path / "v.csv").vehicle[1:3] == ((12, 20, 20), (0, 168, 222))


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (TABLE.replace("1,12,", "1,12000,"), 'row 2, column B, load: "12000" is out of range.*"12000 lb"'),
        (TABLE.replace("20,\n", "20,5\n"), "Allowed: 2 spacings"),
        (TABLE.replace(",14", ","), "Allowed: 2 spacings"),
        (TABLE.replace("4.5", ""), "row 3, column C, spacing: is empty"),
        (TABLE.replace("4.5", "0"), "two axles in one place"),
        (TABLE.replace("spacing", "spacing from previous"), "Allowed: 2 spacings"),
        (TABLE.replace("2,20,4.5\n", ""), '"3" is out of order'),
        (TABLE + "GVW,72,\n", "not that of the axles"),
        ("load,spacing\n10,\n10,5\n10,5\n30,10\n", "sum of the others"),
        ("load,position\n12,0\n20,14\n20,4.5\n", "are these spacings"),
        ("load,position,spacing\n12,0,\n20,14,12\n", "does not agree"),
        ("load,gap\n12,14\n", "has the headings"),
        ("load,spacing\n" + "20,5\n" * 500, "over 100 axles"),
        ("load,spacing\n", "no axles"),
    ],
    ids=range(14),
)
def test_a_doubtful_vehicle_is_refused(tmp_path, words, cause):
    (tmp_path / "v.csv").write_text(words)
    with pytest.raises(InputError, match=cause):
        read_vehicle(tmp_path / "v.csv")


def test_spacings_that_look_like_inches_draw_a_warning(tmp_path):
    (tmp_path / "v.csv").write_text("load,spacing\n12,168\n20,54\n20,\n")
    assert "in inches?" in read_vehicle(tmp_path / "v.csv").notes[0]


@pytest.mark.parametrize(
    "words", ["007\nB 2\n\n007\n", "007, B 2", "007;B 2;", "Bridges\nNo.,SFN,Road\n1,007,US 23\n2,B 2,SR 7\n"]
)
def test_a_route_as_it_is_typed(tmp_path, words):
    (tmp_path / "route.txt").write_text(words, "utf-16")
    assert read_route(tmp_path / "route.txt").ids == ("007", "B 2")


def test_a_row_of_a_route_with_no_id_is_not_passed_over(tmp_path):
    (tmp_path / "route.csv").write_text("bridge_id,road\n007,US 23\n,SR 7\n")
    with pytest.raises(InputError, match="row 3, column A has no id"):
        read_route(tmp_path / "route.csv")
