"""What the report says of PGSuper's BIII-48 holds."""

import pytest

import adbox_calc as ab
from adbox_calc.notation.blocks import as_plain
from adbox_calc.units import kip_ft, ksi
from adbox_calc.verification.pgsuper import PGSuper
from adbox_calc.verification.published import DATA
from tests.verification.test_report import DOCS, markdown

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def compared():
    return PGSuper()


def test_with_its_values_flexure_and_service_agree_to_its_two_decimals(compared):
    rows = [row for row in compared.ratings().rows if row[0] != "Shear"]
    assert len(rows) == 13
    assert [float(row[5]) for row in rows] == pytest.approx([float(row[2]) for row in rows], abs=0.0075)


def test_with_its_beta_and_theta_shear_is_what_its_own_forces_give_at_the_critical_section(compared):
    """PGSuper stores 143.2 kip of factored shear there. Of that, 56.8 kip is dead load, by statics."""
    (row,) = (row for row in compared.ratings().rows if row[:2] == ("Shear", "HL-93 inventory"))
    assert float(row[5]) == pytest.approx((0.9 * compared.values["V_n"] - 56.8) / (143.2 - 56.8), rel=0.005)


def test_the_steps_are_those_of_the_book(compared):
    bridge = ab.load(DATA / "pgsuper-biii-48.toml")
    calc, ours = ab.calculate(bridge), {as_plain(row[0]): row[3] for row in compared.steps().rows}
    assert float(ours["V_n"].split()[0]) == pytest.approx(calc.shear.V_n / ab.units.kip, abs=0.05)
    curve = {"A_pw": 887 * ksi, "B_pw": 27613 * ksi, "C_pw": 112.4, "D_pw": 7.36}
    by_strain = bridge.replace(strain_compatibility=True).override(**curve, reason="PCI's curve")
    assert ab.calculate(by_strain).flexure.M_n / kip_ft == pytest.approx(3212, abs=1)


def test_the_docs_are_current(compared):
    current = markdown(compared.ratings())
    assert current + "\n\n" in DOCS.read_text("utf-8"), f"put this table in {DOCS.name}:\n\n{current}"
