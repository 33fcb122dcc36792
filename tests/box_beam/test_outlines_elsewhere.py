"""A drawn beam with assumed strengths, in a table, a batch, a screening, the panel and a notebook's own bridge."""

import pytest

import adbox_calc as ab
from adbox_calc.inventory import rate_all, screen
from adbox_calc.units import inch, kip
from tests.desk.test_panel import Desk
from tests.inventory import tables
from tests.support.bridges import sample

CORNERS = [(0, 0), (48, 0), (48, 20.5), (47.25, 21), (47.25, 27), (0.75, 27), (0.75, 21), (0, 20.5)]
BEAM = {
    "section": "custom",
    "corners": [{"x": x * inch, "y": y * inch} for x, y in CORNERS],
    "voids": [{"x": x * inch, "y": 13.5 * inch, "diameter": 15.5 * inch} for x in (13.5, 34.5)],
    "diaphragms": [{"at": 20, "weight": 0.73 * kip}, {"at": 40, "thickness": 9 * inch}],
    "concrete_strength": "by year",
    "concrete_strength_at_transfer": "by year",
}
CELLS = {
    "year_built": 1961,
    "project.year_built": None,
    "beam.section": "custom",
    "beam.corners": "; ".join(f"{x}, {y}" for x, y in CORNERS),
    "beam.voids": "13.5, 13.5, diameter = 15.5; 34.5, 13.5, diameter = 15.5",
    "beam.diaphragms": "20, weight = 0.73; 40, 9",
    "beam.concrete_strength (psi)": "by year",
    "beam.concrete_strength_at_transfer": "By year",
}


@pytest.fixture(scope="module")
def drawn():
    data = tables.sample(15)
    return ab.Bridge(**data | {"beam": data["beam"] | BEAM, "project": {"year_built": 1961}})


@pytest.mark.slow
def test_a_row_of_a_table_rates_and_screens_as_its_file_does(drawn, tmp_path):
    path = tables.write(tmp_path / "in.csv", tables.bridge("A", CELLS))
    (rated,) = rate_all(path).bridges
    assert [factor.rf for factor in rated.ratings] == pytest.approx([one.rf for one in ab.calculate(drawn).ratings])
    (crossing,) = screen(path, {"loads": [12, 20, 20], "spacings": [14, 4.5]}, "routine").bridges
    for result in (rated, crossing):
        assert any("ASSUMED" in words for words in result.warnings)


@pytest.mark.slow
def test_the_panel_trades_a_drawn_section_for_a_named_one_and_flags_what_is_assumed(drawn):
    desk = Desk(drawn)
    assert "ASSUMED" in desk.words
    beam = desk.set("Section", "BII-48").tables["beam"]
    assert (beam["section"], beam["concrete_strength"], "corners" in beam) == ("BII-48", "by year", False)


def test_an_exterior_beam_may_have_a_drawn_section_of_its_own(drawn):
    mixed = drawn.replace(exterior={"beam": {"section": "BI-48"}}, rating={"beam": "both"})
    assert [len(beam.inputs.beam.outline().voids) for beam in mixed._structure.beams] == [1, 2]


def test_a_placed_strand_in_a_round_void_is_refused():
    def placed(across):
        return sample(15, section="SIV-48", layers=[{"count": 1, "height": 5, "across": [across]}])

    assert placed(14).strands.layers[0].count == 1  # in the corner of the rectangle around the void
    with pytest.raises(ab.InputError, match="10 in from the left face and 5 in up, which is not in the concrete"):
        placed(10)
