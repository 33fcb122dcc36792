"""A harped row of strands, against a calculation by hand."""

import math

import numpy as np
import pytest
from pytest import approx

from adbox_calc.analysis.stations import Station
from adbox_calc.notation.sheet import SILENT
from adbox_calc.prestressed import flexure, shear
from adbox_calc.prestressed.development import Bond, bonded
from adbox_calc.prestressed.girder import Concrete, Girder, Gross, Harp, Row, Steel, Strand
from adbox_calc.prestressed.prestress import Prestress, StressedSection
from adbox_calc.prestressed.steel import SteelAt

SPAN, F_PE, SINE = 960.0, 165.0, 30 / math.hypot(30, 200)


@pytest.fixture(scope="module")
def member():
    """42 in deep. 20 strands lie 2 in up; 6 fall from 34 in to 4 in over 200 in. The bearing is 6 in from the end."""
    rows = [Row(3.06, 2.0, 40.0, True), Row(0.918, 4.0, 38.0, True, Harp(34.0, 200.0))]
    gross = Gross(840.0, 203000.0, 20.8, 9760.0)
    girder = Girder(
        h=42.0,
        h_c=42.0,
        mid_height=21.0,
        b=48.0,
        t_tf=5.5,
        b_w=11.0,
        e_end=6.0,
        bare=gross,
        composite=gross,
        concrete=Concrete(7.0, 5000.0, 5.0, 4300.0),
        deck=None,
        strand=Strand("low-relaxation", 0.153, 270.0, 243.0, 28500.0, 0.5),
        steel=Steel(rows, [], 3.978, 2.4615),
        strands_name="strands",
    )
    prestress = Prestress(202.5, 25.0, F_PE, 2.167, StressedSection(*gross, 18.34), gross.S, gross.S)
    resistance = flexure.approximate(SILENT, SILENT, girder, flexure.tension_steel(SILENT, girder), 7.0)
    return bonded(SILENT, SILENT, girder, prestress, resistance, [{Bond(0.0, ()): 20}, {Bond(0.0, ()): 6}], True)


def test_midspan_is_as_if_the_strands_were_straight(member):
    # d_p = 39.538; c = 1074.06 / (0.85·7·0.70·48 + 0.28·1074.06/39.538) = 5.1755; f_ps = 260.10; a = 3.6229
    steel = SteelAt(SILENT, member, Station.at(SPAN, SPAN / 2))
    assert steel.M_n == approx(3.978 * 260.10 * (39.538 - 3.6229 / 2), rel=1e-4)
    assert (steel.V_p, steel.d_v) == (None, approx(39.538 - 3.6229 / 2, rel=1e-4))


def test_on_the_slope(member):
    """150 in from the end all is developed, and the row is 34 − 30·150/200 = 11.5 in up, so 30.5 in deep."""
    steel = SteelAt(SILENT, member, Station.at(SPAN, 144.0))
    straight, harped = 3.06 * 260.10, 0.918 * (270 - 9.896 * 38 / 30.5)
    a = (straight + harped) / (0.85 * 7 * 48)
    assert steel.M_n == approx(straight * (40 - a / 2) + harped * (30.5 - a / 2), rel=1e-4)
    assert steel.f_pb == approx(177.5 * (3.978 / 840 + (3.06 * 18.8 + 0.918 * 9.3) / 9760))
    d_v, V_p = (3.06 * 40 + 0.918 * 30.5) / 3.978 - 3.6229 / 2, F_PE * 0.918 * SINE
    assert (steel.d_v, steel.V_p) == approx((d_v, V_p), rel=1e-4)

    web = shear.WebAt(7.0, 11.0, steel.d_v, 690.0, steel.V_p, 60.0, 0.4, 12.0)
    side = shear.tension_side(SILENT, member.girder.strand, steel.A_ps, 29000.0, 0.0)
    found = shear.strain_under(SILENT, web, side, 27000.0, 150.0)
    strain = (27000 / d_v + 150 - V_p - 0.7 * 270 * 3.978) / (28500 * 3.978)
    V_c = 0.0316 * 4.8 / (1 + 750 * strain) * math.sqrt(7) * 11 * d_v
    V_s = 0.4 * 60 * d_v / 12 / math.tan(math.radians(29 + 3500 * strain))
    V_n = shear.resistance(SILENT, web, *shear.general_procedure(SILENT, found, 1.0)).V_n
    assert (found, V_n) == approx((strain, V_c + V_s + V_p), rel=2e-4)


def test_near_the_end_the_row_is_above_mid_height_and_half_transferred(member):
    steel = SteelAt(SILENT, member, Station.at(SPAN, 9.0))
    assert steel.T == approx(3.06 * F_PE / 2)
    assert steel.V_p == approx(F_PE / 2 * 0.918 * SINE)
    assert steel.f_pb == approx(177.5 / 2 * (3.978 / 840 + (3.06 * 18.8 - 0.918 * 10.95) / 9760))


def test_an_array_of_stations_gives_what_each_one_does(member):
    x = [9.0, 80.0, 81.0, 144.0, 193.0, 195.0, 480.0]
    together = SteelAt(SILENT, member, Station.at(SPAN, np.array(x), np.zeros(len(x), bool)))
    for name in ("M_n", "T", "A_ps", "f_pb", "d_v", "V_p"):
        alone = [getattr(SteelAt(SILENT, member, Station.at(SPAN, one)), name) or 0.0 for one in x]
        assert getattr(together, name) == approx(alone), name
