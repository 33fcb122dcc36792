"""An inventory table holds whatever a bridge file does, and no column is misread."""

import pytest

from adbox_calc.box_beam.inputs.structure import build
from adbox_calc.errors import InputError
from adbox_calc.inventory import headings, ids, rate_all
from adbox_calc.inventory.sources import Draft, Inventory
from adbox_calc.inventory.template import write_template
from tests.inventory.tables import bridge, sample, write


def structures(path):
    inventory = Inventory(path)
    return [Draft(entry, inventory.layout, None).structure() for entry in inventory.entries()]


def edited(**tables):
    data = sample(15)
    for name, table in tables.items():
        data[name] = data.get(name, {}) | table if isinstance(table, dict) else table
    data["project"]["bridge_id"] = "A"
    return build(data)


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_the_template_holds_the_samples_exactly(tmp_path, name):
    write_template(tmp_path / name)
    assert structures(tmp_path / name) == [build(sample(n)) for n in range(1, 19)]
    assert Inventory(tmp_path / name).notes == []


def test_every_key_is_found_by_its_heading():
    for name, target in headings.USUAL.items():
        assert headings.target_of(name.upper().replace("_", " ")) == target


LAYERS = [{"count": 20, "height": 2, "debonded": [{"count": 2, "length": 3}, {"count": 4, "length": 5.5}]}]
CRANE = {"name": "Crane, big", "loads": [20, 30], "spacings": [4.5], "permit": "single-trip"}
LOST = {"start": 10, "end": 12.5, "layer": 1, "count": 2, "beam": "exterior"}
NO_VEHICLE = {f"vehicles[1].{key}": None for key in ("name", "loads", "positions", "permit", "impact")}


@pytest.mark.parametrize(
    ("changes", "tables"),
    [
        ({"geometry.total_span": None, "Total Span (m)": 18.8976, "geometry.skew": "24°"}, {}),
        ({"beam.concrete_strength (psi)": "7,000", "loads.barrier": "80 plf", "rating.adtt": "Unknown"}, {}),
        ({"bridge_id": None, "SFN": "A", "County": "Wood", "#skews": 3, "beam.width": "N/A"}, {}),
        ({"strands.layers": '20 @ 2"\n2 @ 4"', "rebar.bars": "No. 5,2,2"}, {}),
        ({"rating.live_load_factor": None, "rating.live_load_factor.EV2": 1.3, "rating.live_load_factor.EV3": 1.1}, {}),
        ({"rebar.stirrups": "none", "rating.service": "none"}, {"rebar": {"stirrups": []}, "rating": {"service": []}}),
        ({"strands.layers": "20, 2, debonded (2, 3; 4, 5'-6\")"}, {"strands": {"layers": LAYERS}}),
        (
            {"strands.layers": None, "Strands Layers 1 Count": 20, "strands.layers[1].height (mm)": 50.8}
            | {"strands.layers[1].debonded": "2, 3; 4, 5.5"},
            {"strands": {"layers": LAYERS}},
        ),
        (
            NO_VEHICLE | {"vehicles": "(Crane, big), (20; 30), spacings (4.5), permit = single-trip"},
            {"vehicles": [CRANE]},
        ),
        (
            {"method": "AASHTO", "damage.lost_strands": "10, 12.5, 1, 2, beam: exterior"},
            {"method": "aashto", "damage": {"lost_strands": [LOST]}},
        ),
        ({"exterior.loads.utilities (plf)": 50}, {"exterior": {"loads": {"utilities": 0.05}}}),
        (
            {"spans[2].geometry.total_span": 70, "spans[2].beam.section": "B27-48", "spans[2].deck": "none"},
            {"spans": [{}, {"geometry": {"total_span": 70}, "beam": {"section": "B27-48"}, "deck": False}]},
        ),
    ],
)
def test_a_row_gives_the_same_bridge_as_its_file(tmp_path, changes, tables):
    assert structures(write(tmp_path / "t.csv", bridge("A", changes))) == [edited(**tables)]


def test_decimal_commas_reach_into_lists(tmp_path):
    row = {heading: str(cell).replace(".", ",") for heading, cell in bridge().items()}
    assert structures(write(tmp_path / "t.csv", row, delimiter=";")) == [edited()]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"damage.lost_strand": "1, 2, 1, 2"}, "Did you mean damage.lost_strands?"),
        ({"Lost stands": "1, 2, 1, 2"}, "Did you mean damage.lost_strands?"),
        ({"utilities": 0.1}, "Did you mean loads.utilities?"),
        ({"total": 30}, "Did you mean losses.total?"),
        ({"exterior.loads.barier": 1}, "Did you mean exterior.loads.barrier?"),
        ({"spans[2].geometry.skwe": 1}, "Did you mean spans[2].geometry.skew?"),
        ({"loads.pipes": 1}, "is not a key"),
        ({"damage": "two strands cut"}, "is not a key"),
        ({"skew": 3}, "gives geometry.skew, as column"),
        ({"strands.layers[1].count": 3}, "gives strands.layers[1].count, as column"),
        ({"geometry.skew (ft)": 3}, 'cannot be in "ft"'),
        ({"strands.layers (height, count)": "2, 20"}, "Allowed: (count, height in)"),
        ({"geometry.skew": None}, "has no column for geometry.skew"),
    ],
)
def test_a_doubtful_heading_stops_the_table(tmp_path, changes, cause):
    with pytest.raises(InputError) as error:
        Inventory(write(tmp_path / "t.csv", bridge("A", changes)))
    assert cause in str(error.value)


def test_a_column_that_is_not_read_is_named(tmp_path):
    found = rate_all(write(tmp_path / "t.csv", bridge("A", {"County": "Wood", "# mine": 1})))
    (note,) = found.warnings
    assert '"County"' in note and "mine" not in note


@pytest.mark.parametrize(
    ("heading", "cell", "key", "cause"),
    [
        ("beam.concrete_strength (ksi)", 7000, "beam.concrete_strength", 'did you mean "7000 psi"'),
        ("strands.layers", "20, 2; 2, 40", "strands.layers[2].height", "outside the section"),
        ("strands.layers", "20, 2,5", "strands.layers", 'a value too many, "5"'),
        ("strands.layers", "20, 2, debonded (2, 3", "strands.layers", "brackets"),
        ("strands.layers", "1, 2;" * 21, "strands.layers", "a list of 1 to 20"),
        ("rating.live_load_factor", "EV2 = 1.3; EV2 = 1.1", "rating.live_load_factor", "a name twice"),
        ("vehicles[1].loads", "20;;20", "vehicles[1].loads[2]", "is not a number"),
        ("losses.humidity", "n/a", "losses.humidity", "is not a number"),
        ("geometry.skew", "", "geometry.skew", "is missing"),
        ("bridge_id", "2.50012E+14", "project.bridge_id", "digits are lost"),
    ],
)
def test_a_bad_cell_is_reported_at_its_column(tmp_path, heading, cell, key, cause):
    path = write(tmp_path / "t.csv", bridge("A", {heading: cell}))
    letter = next(c.letter for c in Inventory(path).layout.used if c.name == heading.split(" (")[0])
    (refusal,) = rate_all(path).refused
    (problem,) = refusal.problems
    assert (refusal.source, *problem[:2]) == ("row 2", letter, key)
    assert cause in problem[2]


def test_ids_that_a_spreadsheet_changed_draw_a_warning():
    assert ids.doubts("3-Mar") and ids.doubts("2025-03-01") and not ids.doubts("WOO-25-0312")
    assert '"500123"' in ids.lost_zeros(["2500123", "2500124", "500123"])[0]
    assert not ids.lost_zeros(["0500123", "2500124", "500123"])


def test_book_names_stay_in_their_folder_and_never_collide():
    names = map(ids.FileNames().of, ["../../x", "X", "x.2", "CON", "Café/1", "桥", "..", "a" * 300])
    assert list(names) == ["x", "X.2", "x-2", "CON-bridge", "Cafe-1", "bridge", "bridge.2", "a" * 80]
