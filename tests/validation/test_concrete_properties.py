"""Plain and one-sided flexure against concreteproperties, which meshes the section and shares no code with ours.

To print each difference: python -m tests.validation.test_concrete_properties
"""

import math

import numpy as np
import pytest
from concreteproperties import Concrete, ConcreteSection, SteelBar, add_bar
from concreteproperties import stress_strain_profile as profiles
from pytest import approx
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon, box

import adbox_calc as ab
from adbox_calc.units import kip_ft, ksi
from tests.support.bridges import sample

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::UserWarning")]
SAME = 2e-4  # their strands are small squares, and their curve is a chain of chords
WIDTH, DEPTH, AREA = 48, 27, 0.153
PLACES = {2: list(range(7, 42, 2)), 4: [3, 5, 43, 45]}  # by height
FLANGES = {"in the flange": (5.5, 0), "into the webs": (2.5, 0), "with a deck": (5.5, 6)}  # and the deck's thickness
LOST_UP_TO = {"in the flange": 11, "into the webs": 11, "with a deck": 19}  # of the lower layer, from the left


def bridge(name, **changes):
    """Beam and deck are both of 5 ksi, and there are no bars."""
    top, deck = FLANGES[name]
    walls = {"top_flange": top, "bottom_flange": 5.5, "end_web": 5.5, "chamfer": 3}
    beam = {"section": "custom", "width": WIDTH, "height": DEPTH, "concrete_strength": 5, **walls}
    layers = [{"count": len(across), "height": y, "across": across} for y, across in PLACES.items()]
    slab = {"thickness": deck, "concrete_strength": 5} if deck else None
    return sample(15, "aashto", beam=beam, deck=slab, layers=layers, bars=[], **changes)


class Prestrained(profiles.StressStrainProfile):
    """A strand's curve, moved by its prestrain: its class for prestress takes symmetric sections only."""

    def get_elastic_modulus(self):
        return 28500.0

    def get_yield_strength(self):
        return 243.0


def their_section(name, f_pe, cap=270.0, lost_up_to=0, chamfer=3):
    top, deck = FLANGES[name]
    low, high = 5.5, DEPTH - top
    left = [(5.5 + chamfer, high), (5.5, high - chamfer), (5.5, low + chamfer), (5.5 + chamfer, low)]
    void = Polygon([*left, *((WIDTH - z, y) for z, y in reversed(left))])
    block = profiles.RectangularStressBlock(compressive_strength=5, alpha=0.85, gamma=0.8, ultimate_strain=0.003)
    concrete = Concrete("concrete", 0, profiles.ConcreteLinear(elastic_modulus=4300), "grey", block, 0.5)
    strain = np.concatenate([np.linspace(0, 0.02, 201), [0.03, 0.05, 0.1, 1]])
    stress = np.minimum(strain * (725 + 28275 / (1 + (118 * strain) ** 10) ** 0.1), cap)
    curve = Prestrained(list(f_pe / 28500 - strain[::-1]), list(-stress[::-1]))  # its compression is positive
    strand, geometry = SteelBar("strand", 0, curve, "black"), Geometry(box(0, 0, WIDTH, DEPTH + deck) - void, concrete)
    for y, across in PLACES.items():
        for z in across:
            if y > 2 or z > lost_up_to:
                geometry = add_bar(geometry, AREA, strand, z, y)
    return ConcreteSection(geometry)


def plain(name, chamfer=3):
    """Ours over theirs, less one: by strain compatibility, and by the code's formula for the strand stress."""
    by_strain, by_formula = (ab.calculate(bridge(name, strain_compatibility=on)) for on in (True, False))
    theirs = their_section(name, by_strain.losses.f_pe / ksi, chamfer=chamfer).ultimate_bending_capacity().m_x / 12
    return [calc.flexure.M_n / kip_ft / theirs - 1 for calc in (by_strain, by_formula)]


def one_sided(name):
    """Our moment and tilt; and what gives theirs at that tilt, with the strands ``held`` to our f_ps or not."""
    seen = {"beam": 1, "kind": "broken-strand", "across": 0, "across_to": LOST_UP_TO[name], "start": 20, "end": 40}
    calc = ab.calculate(bridge(name, observed=[seen], bends_sideways=1))
    page = calc.work("HL-93", "inventory", "flexure")
    tilt = float(getattr(page.theta_na, "base", page.theta_na))

    def theirs(held):
        cap = calc.flexure.f_ps / ksi if held else 270.0
        section = their_section(name, calc.losses.f_pe / ksi, cap, LOST_UP_TO[name])
        return section.ultimate_bending_capacity(-math.radians(tilt))

    return 12 * (page.M_tilt / kip_ft), tilt, theirs


@pytest.mark.parametrize("name", ["in the flange", "with a deck"])
def test_plain_flexure(name):
    by_strain, by_formula = plain(name)
    assert by_strain == approx(0, abs=SAME)
    assert 0 < by_formula < 0.01  # the code's formula gives a little more stress than this strand curve


def test_plain_flexure_leaves_out_the_chamfers():
    assert max(plain("into the webs")) < 0
    assert plain("into the webs", chamfer=0)[0] == approx(0, abs=SAME)


@pytest.mark.parametrize("name", FLANGES)
def test_one_sided_flexure(name):
    ours, tilt, theirs = one_sided(name)
    held = theirs(held=True)
    assert (ours / held.m_x - 1, held.m_y / held.m_x) == approx((0, 0), abs=SAME) and abs(tilt) > 2


if __name__ == "__main__":
    for name in FLANGES:
        ours, tilt, theirs = one_sided(name)
        shares = *plain(name), *(ours / theirs(held).m_x - 1 for held in (True, False))
        print(f"{name:14}", *(f"{share:+.2%}" for share in shares), f"{tilt:.1f}°")
