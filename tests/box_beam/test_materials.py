"""Heavy and lightweight concrete, and strengths that are assumed from the year built."""

import pytest

import adbox_calc as ab
from adbox_calc.notation.blocks import Notice, as_plain
from adbox_calc.units import ksi
from tests.box_beam.test_outlines import beam_of
from tests.support.bridges import factor, sample

UNKNOWN = {
    "beam": {"concrete_strength": "by year", "concrete_strength_at_transfer": "By-Year"},
    "deck": {"concrete_strength": "by year"},
    "tensile_strength": "by year",
    "yield_strength": "by year",
}


def test_heavy_concrete_adds_weight_and_no_stiffness():
    usual, heavy = (beam_of(sample(15, "aashto", beam={"unit_weight": w})) for w in (0.155, 0.165))
    assert heavy.loads.w_beam / usual.loads.w_beam == pytest.approx(165 / 155)
    assert heavy.section.materials.E_c == pytest.approx(usual.section.materials.E_c)


@pytest.mark.parametrize(
    ("method", "beam", "share"),
    [
        ("aashto", {"unit_weight": 0.12}, 0.9),
        ("aashto", {"unit_weight": 0.095}, 0.75),
        ("aashto", {"unit_weight": 0.12, "density_factor": 0.8}, 0.8),
        ("lfr", {"unit_weight": 0.12}, 0.75),
        ("lfr", {"unit_weight": 0.12, "density_factor": 0.85}, 0.85),
    ],
)
def test_lightweight_concrete_cracks_sooner(method, beam, share):
    usual, light = beam_of(sample(15, method)), beam_of(sample(15, method, beam=beam))
    assert (light.f_r / usual.f_r, light.f_t / usual.f_t) == pytest.approx((share, share))
    assert (light.web.V_max, light.web.phi_v) == (usual.web.V_max, usual.web.phi_v)


def test_lightweight_concrete_carries_less_shear_and_bonds_less():
    usual, light = (ab.calculate(sample(15, "aashto", density_factor=share)) for share in (None, 0.8))
    assert light.shear.V_c / usual.shear.V_c == pytest.approx(0.8 * light.shear.beta / usual.shear.beta)
    assert light.shear.A_v1_min / usual.shear.A_v1_min == pytest.approx(0.8)
    assert usual.shear.l_dv / light.shear.l_dv == pytest.approx(0.8)
    assert any("lightweight" in words for words in light.warnings)
    assert factor(sample(15, "lfr", density_factor=0.8), "shear", "SU7") < factor(sample(15, "lfr"), "shear", "SU7")


def test_approximate_losses_are_refused_for_lightweight_concrete():
    with pytest.raises(ab.InputError, match="normal weight concrete only"):
        sample(15, beam={"unit_weight": 0.12}, options={"losses": "approximate"})


@pytest.mark.parametrize(
    ("year", "strengths"),
    [
        (1953, (3.125, 2.5, 2.5, 232, 33)),
        (1958, (3.125, 2.5, 2.5, 232, 40)),
        (1959, (3.75, 3, 3, 232, 40)),
        (1963, (3.75, 3, 3, 250, 40)),
    ],
)
def test_strengths_by_year(year, strengths):
    bridge = sample(15, "aashto", year_built=year, **UNKNOWN)
    used = beam_of(bridge).section.materials
    assert (used.f_c, used.f_ci, used.f_c_deck, used.f_pu, used.f_y) == pytest.approx(strengths)
    assert bridge.beam.concrete_strength == strengths[0] * ksi
    assert bridge.replace(year_built=1990).strands.tensile_strength == 250 * ksi


@pytest.mark.slow
def test_assumed_strengths_are_flagged_on_the_cover_and_for_the_checker():
    calc = ab.calculate(sample(15, "aashto", year_built=1961, tensile_strength="by year"))

    def notices(page):
        return " ".join(as_plain(item) for block in page.blocks if isinstance(block, Notice) for item in block.items)

    assert "ASSUMED from the year built, 1961" in notices(calc.cover)
    assert "232 ksi for the strand. " in notices(calc.cover)
    assert "[MBE 6A.5.2]. Unconfirmed: from memory" in notices(calc.basis)


def test_a_missing_strength_is_never_assumed_and_its_error_makes_the_offer():
    with pytest.raises(ab.InputError, match='is missing.*or "by year" to assume one from project.year_built'):
        sample(15, year_built=1961, beam={"concrete_strength": None})
    with pytest.raises(ab.InputError) as refusal:
        sample(15, year_built=None, **UNKNOWN)
    assert [problem.message[:36] for problem in refusal.value.problems] == ['"by year" needs project.year_built. '] * 5
