"""Tables as offices keep them: whatever looks like data is read, refused or named in a warning."""

import csv
import zipfile
from pathlib import Path

import openpyxl
import pytest

from adbox_calc.errors import InputError
from adbox_calc.inventory import rate_all, screen
from adbox_calc.inventory.axles import read_vehicle
from adbox_calc.inventory.route import read_route
from adbox_calc.inventory.template import write_template

FILES = Path(__file__).parent / "as-kept"
HEADER, ROW = csv.reader((FILES / "bridge.csv").read_text().splitlines())
BARE = [heading.split(" (")[0] for heading in HEADER]
TRUCK = "load,spacing\n17,12\n15,4.5\n15,\n"


def saved(tmp_path, rows, merged=()):
    """Text as a CSV file, or rows as a workbook."""
    if isinstance(rows, str):
        (tmp_path / "t.csv").write_text(rows)
        return tmp_path / "t.csv"
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    book.save(tmp_path / "t.xlsx")
    return tmp_path / "t.xlsx"


@pytest.mark.parametrize(
    ("name", "ids", "rf"),
    [
        ("units-row-ea.csv", ["A1"], 0.642),
        ("units-above.csv", ["A1"], 0.642),
        ("merged-across.xlsx", ["A1"], 0.969),
        ("format-id.xlsx", ["BR-0123"], 1.177),
        ("part-case.xlsx", ["A1"], 1.177),
        ("part-renamed.xlsx", ["A1"], 1.177),
        ("name-line-break.csv", ["A1"], 1.177),
        ("ft-in-heading.csv", ["A1"], 1.177),
        ("two-row-header.xlsx", ["A1"], 1.177),
        ("nbi-heading.csv", ["2500123"], 1.177),
        ("wrapped-ids.csv", ["0100021", "0100022", "2500124"], 1.177),
    ],
)
def test_an_inventory_is_read_as_it_shows(name, ids, rf):
    ratings = rate_all(FILES / name)
    assert [(b.bridge_id, round(b.ratings[0].rf, 3)) for b in ratings.bridges] == [(one, rf) for one in ids]
    assert not ratings.refused and not ratings.warnings


def test_the_commas_of_a_list_are_no_decimals_in_a_tab_separated_file(tmp_path):
    rows = csv.reader((FILES / "tab-list.txt").read_text().splitlines(), delimiter="\t")
    [bridge], [expected] = rate_all(FILES / "tab-list.txt").bridges, rate_all(saved(tmp_path, rows)).bridges
    assert bridge.ratings == expected.ratings


def test_a_row_of_totals_is_skipped_with_a_warning():
    ratings = rate_all(FILES / "totals-row.xlsx")
    assert [round(bridge.ratings[0].rf, 3) for bridge in ratings.bridges] == [1.177, 1.177]
    assert ratings.warnings == ('Row 4, "Total, 124", was taken for totals and was not rated.',)
    assert not ratings.refused


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("stacked-tables.csv", "two tables, headed in rows 2 and 7"),
        ("span-feet-and-inches.xlsx", 'beside "geometry.total_span" in column W: X3 "11"'),
        ("hidden-sheet.xlsx", "Unhide it"),
        ("html.xls", "web page"),
        ([ROW, HEADER, ROW], "row 1, .* looks like data"),
        ([HEADER, ROW, [heading.replace("(ft)", "(m)") for heading in HEADER], ROW], "two tables"),
        ([["Spans in meters"], BARE, ROW], 'A1 says "Spans in meters"'),
        ([BARE, ROW, ["All values are metric"]], "A3 says"),
        ([[*BARE, "span unit"], [*ROW, "m"]], 'X2 says "m"'),
        ([HEADER, [None, "m"], ROW], "one unit for a column"),
    ],
)
def test_an_inventory_in_doubt_is_refused(tmp_path, table, cause):
    with pytest.raises(InputError, match=cause):
        rate_all(FILES / table if isinstance(table, str) else saved(tmp_path, table))


def test_an_opendocument_file_is_named(tmp_path):
    with zipfile.ZipFile(tmp_path / "t.ods", "w") as archive:
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
    with pytest.raises(InputError, match=r"OpenDocument file \(.ods\)"):
        rate_all(tmp_path / "t.ods")


@pytest.mark.parametrize(
    ("name", "cause"),
    [("formula-no-value.xlsx", "no stored value"), ("comma-in-list.xlsx", "20,5, which could be one number")],
)
def test_a_cell_in_doubt_refuses_its_bridge(name, cause):
    ratings = rate_all(FILES / name)
    assert not ratings.bridges and cause in ratings.refused[0].causes[0]


def test_a_cell_with_no_heading_is_named(tmp_path):
    [warning] = rate_all(saved(tmp_path, [HEADER, [*ROW, None, "closed in May"]])).warnings
    assert 'Y2 "closed in May"' in warning


@pytest.mark.parametrize(("samples", "read", "named"), [(1, "Bridges", "Ours"), (0, "Ours", "Bridges")])
def test_a_sheet_beside_the_template_is_read_or_named(tmp_path, samples, read, named):
    write_template(path := tmp_path / "t.xlsx")
    book = openpyxl.load_workbook(path)
    book["Bridges"].delete_rows(2 + samples, 18)
    book.create_sheet("Ours").append(HEADER)
    book["Ours"].append(ROW)
    book.save(path)
    assert rate_all(path).warnings == (f't.xlsx: only sheet "{read}" was read, not "{named}".',)


@pytest.mark.parametrize(
    ("name", "rf"),
    [
        ("truck-ok.csv", 0.756),
        ("truck-units-above.csv", 0.756),
        ("merged-last-axle.xlsx", 0.756),
        ("inch-mark-heading.csv", 0.737),
    ],
)
def test_a_vehicle_is_read_whole(name, rf):
    assert round(screen(FILES / "bridge.csv", FILES / name, "single-trip").bridges[0].rf, 3) == rf


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("two-trucks.csv", "two tables, headed in rows 2 and 9"),
        ("left-right-wheels.xlsx", 'beside "load" in column B: C2 "7", C3 "15"'),
        ("feet-and-inch-columns.xlsx", 'beside "spacing" in column B: .*C3 "6"'),
        ("format-T.xlsx", '"15 T" could be in US or metric tons'),
        ("open-quote.csv", "line 3 opens a quotation mark"),
    ],
)
def test_a_vehicle_in_doubt_is_refused(name, cause):
    with pytest.raises(InputError, match=cause):
        read_vehicle(FILES / name)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("Weights (tons)\n" + TRUCK, "A1 says"),
        ("Units: kN and m\n" + TRUCK, "A1 says"),
        (TRUCK + "\nNote: spacings in inches\n", "A6 says"),
        ("load,spacing,remarks\n17,12,tons\n15,,tons\n", "C2 says"),
        ("Wheel loads\n" + TRUCK, "its whole load in one column"),
        ("load,spacing,no. of axles\n17,12,1\n15,,2\n", "may change the loads"),
        ("load,load 2,spacing\n17,17,12\n15,15,\n", "may change the loads"),
        ("load,spacing (ft),in\n17,12,6\n15,,\n", 'C2 "6"'),
        ("20,14\n" + TRUCK, "looks like data"),
        ('load,spacing,note\n17,12,"a\n15,4,b\n15,4,c"\n15,,d\n', "opens a quotation mark"),
    ],
)
def test_other_layouts_that_would_lighten_a_vehicle_are_refused(tmp_path, table, cause):
    with pytest.raises(InputError, match=cause):
        read_vehicle(saved(tmp_path, table))


@pytest.mark.parametrize("title", ["Loads in kips and feet", "Ft. Wayne Rigging", "Permit 12 for a 60 ton crane"])
def test_a_title_that_changes_no_unit_is_passed_over(tmp_path, title):
    vehicle, notes = read_vehicle(saved(tmp_path, f"{title}\n{TRUCK}"))
    assert (vehicle.loads, vehicle.positions, notes) == ((17, 15, 15), (0, 144, 198), ())


@pytest.mark.parametrize(
    ("rows", "merged", "loads"),
    [
        ([[14, 12], [30, 4.5], [], [30]], ["A3:A4", "B3:B4"], (14, 30, 30, 30)),
        ([[14, 12], [], [30], []], ["A2:A3", "B2:B3", "A4:A5"], (14, 30)),  # each axle is two rows tall
    ],
)
def test_merged_rows_of_axles(tmp_path, rows, merged, loads):
    assert read_vehicle(saved(tmp_path, [["load", "spacing"], *rows], merged)).vehicle.loads == loads


def test_a_route_in_the_federal_layout():
    screening = screen(FILES / "three-bridges.csv", "PL65T", "single-trip", route=FILES / "nbi-route.csv")
    assert [(bridge.bridge_id, bridge.verdict) for bridge in screening.bridges] == [("A1", "pass")]


def test_no_id_of_a_route_is_left_out_in_silence(tmp_path):
    assert read_route(saved(tmp_path, "sfn\n'0100021'\n=\"0100022\"\n")).ids == ("0100021", "0100022")
    assert 'not "next"' in read_route(saved(tmp_path, "sfn,next\nA1,A3\n")).notes[0]
    with pytest.raises(InputError, match="may be an id"):
        read_route(saved(tmp_path, "A3\nsfn\nA1\n"))
