"""What the report says of PGSuper's BIII-48 holds."""

import pytest

import adbox_calc as ab
from adbox_calc.notation.blocks import as_plain
from adbox_calc.units import kip_ft, ksi
from adbox_calc.verification import pgsuper_shear
from adbox_calc.verification.pgsuper import LOADS, PGSuper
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


def test_the_table_gives_what_it_stores_at_the_critical_section(compared):
    found = pgsuper_shear.at_critical_section(compared.member, compared.cases(LOADS[0]), compared.critical)
    assert (found.beta, found.theta) == (compared.values["beta"], compared.values["theta"])
    assert (found.x, found.V_u, found.V_n) == pytest.approx((39.55, 143.2, compared.values["V_n"]), rel=0.001)


def test_by_its_procedure_shear_agrees_to_its_two_decimals_and_is_least_where_it_says(compared):
    found = [compared.by_the_table(load, compared.debonded) for load in LOADS]
    assert [round(factor, 2) for factor, _ in found] == compared.factors["shear"]
    assert [(section.x + 6) / 12 for _, section in found] == pytest.approx(compared.locations, abs=0.017)  # 5 mm
    assert [float(row[9]) for row in compared.shears().rows] == pytest.approx([one for one, _ in found], abs=0.001)


def test_under_its_own_strain_type_3_would_rate_higher(compared):
    alone = compared.cases("Type 3")
    section = pgsuper_shear.tabled(compared.member, alone, compared.debonded)
    assert round(pgsuper_shear.factor(compared.member, alone, section), 2) == 1.87


def test_its_factors_bound_the_area_of_strand_that_it_does_not_store(compared):
    def factors(A_ps):
        return [compared.by_the_table(load, compared.debonded._replace(A_ps=A_ps))[0] for load in LOADS]

    theirs = compared.factors["shear"]
    assert round(compared.debonded.A_ps, 2) == 2.55
    met = [factors(A_ps) == pytest.approx(theirs, abs=0.005) for A_ps in (2.40, 2.45, 2.55, 2.60)]
    assert met == [False, True, True, False]
    assert [round(100 * (ours / one - 1)) for ours, one in zip(factors(3.10), theirs)] == [2, 5, 5, 5, 5, 0, 0]


def test_a_section_beyond_the_corner_of_the_table_is_refused(compared):
    with pytest.raises(ValueError, match="at 570 in lies beyond"):
        pgsuper_shear.tabled(compared.member, compared.cases(LOADS[0]), compared.debonded._replace(x=570))


def test_strain_compatibility_and_the_concrete_curve_are_each_half_of_the_gap_in_moment(compared):
    rows = compared.moments().rows
    assert [float(row[4]) for row in rows] == pytest.approx([-2.3, -1.25, -1.25, -0.1], abs=0.03)
    assert rows[1][3] == "3212 kip-ft"  # as the package's own strain compatibility gives, below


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
