"""Drawn sections against sectionproperties, which meshes them and solves St Venant's problem by finite elements."""

import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon

from adbox_calc.agencies import sections
from adbox_calc.box_beam import lrfr
from adbox_calc.box_beam.section import section
from adbox_calc.box_beam.shape import outline_properties
from adbox_calc.box_beam.torsion import torsion_constant
from adbox_calc.notation.sheet import SILENT
from tests.box_beam.test_outlines import LOPSIDED, bridge


def meshed(outline, sides, size):
    geometry = Geometry(Polygon(outline.corners, [void.corners(sides) for void in outline.voids]))
    found = Section(geometry.create_mesh([size], coarse=not size))
    found.calculate_geometric_properties()
    return found


@pytest.mark.slow
def test_area_centroid_and_inertia():
    """Exact, but that the mesh draws a circle with 64 sides, which leaves out 0.16 % of each round void."""
    for outline in [*sections.DRAWN.values(), bridge(beam=LOPSIDED)._structure.common.beam.outline()]:
        theirs = meshed(outline, 64, 0)
        tolerance = 8e-4 if any(void.round for void in outline.voids) else 1e-9
        expected = theirs.get_area(), theirs.get_ic()[0], theirs.get_c()[1]
        assert outline_properties(outline)[:3] == pytest.approx(expected, rel=tolerance)


# Our J over theirs. The code's thin-walled formula leaves out the walls' own stiffness, the chamfers, and the
# concrete around round voids. A lower J raises the distribution factors. The formula for a solid is an estimate.
@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "ratio"),
    [
        ("BI-36", 0.86),
        ("BIII-48", 0.9),
        ("4B28", 0.88),
        ("5B40ch", 0.88),
        ("SII-36", 0.81),
        ("SIV-48", 0.82),
        ("SI-48", 1.0),
        ("4SB15", 1.02),
        ("custom", 0.84),
    ],
)
def test_torsion_constant(name, ratio):
    structure = bridge(section=name, beam=LOPSIDED if name == "custom" else {}, deck=None)._structure
    ours = torsion_constant(
        SILENT, section(SILENT, structure.common, structure.method, lrfr.SPECIFICATION.density_factor)
    )
    theirs = meshed(structure.common.beam.outline(), 24, 12)
    theirs.calculate_warping_properties()
    assert ours / theirs.get_j() == pytest.approx(ratio, abs=0.01)
