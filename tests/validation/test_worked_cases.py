"""What no published example covers, each worked in plain arithmetic on one simple beam. Kip and inch.

The beam is a bare B27-48 on 50 ft with one layer of strands. Its losses and distribution factors are given,
and the vehicle is one axle of 40 kip, so that each case has only its own subject to work out. Where the least
factor lies on a smooth curve, the case is worked at the section that the package names; a factor that needs
iteration is proved by substitution.
"""

from math import radians, sqrt, tan

import pytest

import adbox_calc as ab
from tests.validation.random_bridges import load

L, OVERHANG = 600, 6
A, I, Y_B, S_B = 713.8, 66222, 13.39, 4945
STRAND, D_P, F_PE, L_T = 0.153, 27 - 2, 0.75 * 270 - 40, 60 * 0.5
W_BEAM, W_BARRIER, W_DW = A * 0.15 / 1728, 2 * 0.2 / 12 / 8, 3 * 0.145 / 1728 * 48
W_U = 1.25 * (W_BEAM + W_BARRIER) + 1.5 * W_DW
P_U = 1.5 * 40
E_CI, E_C = (33000 * 0.15**1.5 * sqrt(strength) for strength in (5, 7))


def rated(count=16, debonded=(), permit="routine", **changes):
    file = {
        "geometry": {"total_span": 51, "end_offset": 6, "bearing_width": 6, "total_width": 32}
        | {"barrier_width": 0, "skew": 0, "beam_count": 8},
        "beam": {"section": "B27-48", "unit_weight": 0.15}
        | {"concrete_strength": 7, "concrete_strength_at_transfer": 5},
        "strands": {"type": "low-relaxation", "diameter": 0.5, "area": STRAND, "tensile_strength": 270}
        | {"corrosion": "low-to-moderate", "layers": [{"count": count, "height": 2, "debonded": [*debonded]}]},
        "rebar": {"yield_strength": 60, "stirrups": [{"until": 25, "size": "#4", "legs": 2, "spacing": 12}]},
        "loads": {"barrier": 0.2, "surfacing_thickness": 3},
        "losses": {"total": 40},
        "distribution": {"moment": 0.3, "shear": 0.5},
        "rating": {"beam": "interior", "condition_rating": 9, "service": ["legal"], "impact": {"legal": 0}}
        | {"live_load_factor": {"Axle": 1.5}},
        "options": {"low_reinforcement": False},
        "vehicles": [{"name": "Axle", "loads": [40], "spacings": [], "impact": 0, "permit": permit}],
    }
    for table, keys in changes.items():
        file[table] = {key: value for key, value in (file.get(table, {}) | keys).items() if value is not None}
    return ab.calculate(load(file))


def check(calc, effect):
    """(rf, x) of the axle; for Service III, of the 2F1, as a permit has no such check."""
    rating = calc.rating("2F1" if effect == "concrete tension" else "Axle")
    (found,) = (each for each in rating.checks if each.effect == effect)
    return found.rf, 12 * found.x_ft


def worked(*values):
    return pytest.approx(values, rel=2e-5)


def f_ps(count=16):
    area = count * STRAND
    c = area * 270 / (0.85 * 7 * 0.70 * 48 + 0.28 * area * 270 / D_P)
    return 270 * (1 - 0.28 * c / D_P)


def lever_arm(tension):
    return D_P - tension / (0.85 * 7 * 48) / 2


def developed(length, kappa):
    """Stress of a strand bonded for more than the transfer length."""
    l_d = kappa * (f_ps() - 2 / 3 * F_PE) * 0.5
    return min(F_PE + (f_ps() - F_PE) * (length - L_T) / (l_d - L_T), f_ps())


T_N = 16 * STRAND * f_ps()
D_V = lever_arm(T_N)
M_N = T_N * D_V


def flexure_factor(capacity, x=L / 2, g=0.3, w=W_U, span=L):
    return (capacity - w * x * (span - x) / 2) / (g * P_U * x * (span - x) / span)


def transformed(count, modulus):
    """Area, strand eccentricity, inertia and bottom modulus."""
    added = (28500 / modulus - 1) * count * STRAND
    y = (A * Y_B + added * 2) / (A + added)
    inertia = I + A * (Y_B - y) ** 2 + added * (y - 2) ** 2
    return A + added, y - 2, inertia, inertia / y


def soffit_prestress(count=16, long_term=None, span=L):
    area, e, inertia, _ = transformed(count, E_CI)
    f_cgp = 202.5 * count * STRAND * (1 / area + e**2 / inertia) - W_BEAM * span**2 / 8 * e / inertia
    long_term = long_term or 40 - 28500 / E_CI * f_cgp
    area, e, _, modulus = transformed(count, E_C)
    return (202.5 - long_term) * count * STRAND * (1 / area + e / modulus)


def service_factor(f_pb, x, w_deck=0, S_bc=S_B):
    """The 2F1 has 20 kip at the section and 10 kip ten feet away, on the longer side."""
    x = min(x, L - x)
    f_dead = ((W_BEAM + w_deck) / S_B + (W_BARRIER + W_DW) / S_bc) * x * (L - x) / 2
    return (f_pb + 0.19 * sqrt(7) - f_dead) / (0.3 * (20 * (L - x) + 10 * (L - x - 120)) * x / L / S_bc)


def web(rf, x, A_ps, A_v=0.4, g_v=0.5):
    """M_u, V_u, the strain, cot θ and V_s under rf times the axle."""
    M_u = (W_U / 2 + rf * 0.3 * P_U / L) * x * (L - x)
    V_u = W_U * (L / 2 - x) + rf * g_v * P_U * (L - x) / L
    strain = min(max((max(M_u / D_V, V_u) + V_u - A_ps * 0.7 * 270) / (28500 * A_ps), 0), 0.006)
    cot = 1 / tan(radians(29 + 3500 * strain))
    return M_u, V_u, strain, cot, A_v * 60 * D_V * cot / 12


def test_longitudinal_steel_near_the_support():
    rf, x = check(rated(distribution={"shear": 0.9}), "longitudinal reinforcement")
    assert 3 + D_V <= x < 72
    f_px = developed(x + OVERHANG, 1.6)
    M_u, V_u, _, cot, V_s = web(rf, x, 16 * STRAND * f_px / f_ps(), g_v=0.9)
    assert V_s < V_u / 0.9
    assert (M_u / D_V + (V_u / 0.9 - 0.5 * V_s) * cot,) == worked(16 * STRAND * f_px)
    assert flexure_factor(f_px / f_ps() * M_N) < rf < flexure_factor(M_N)


def test_longitudinal_steel_need_not_exceed_that_of_the_greatest_moment():
    rf, _ = check(rated(distribution={"shear": 0.2}), "longitudinal reinforcement")
    assert (rf,) == worked(flexure_factor(M_N))
    M_u, V_u, _, cot, V_s = web(rf, L / 2, 16 * STRAND, g_v=0.2)
    assert M_u / D_V + (V_u / 0.9 - 0.5 * min(V_s, V_u / 0.9)) * cot > T_N


@pytest.mark.parametrize(("count", "cracking_governs"), [(9, True), (5, False)])
def test_low_reinforcement(count, cracking_governs):
    span = 40 * 12
    calc = rated(count, geometry={"total_span": 41}, options={"low_reinforcement": True})
    tension = count * STRAND * f_ps(count)
    M_n = tension * lever_arm(tension)
    M_cr = (1.6 * 0.24 * sqrt(7) + 1.1 * soffit_prestress(count, span=span)) * transformed(count, E_C)[3]
    # M_u = M_n * M_n / min(1.33 M_u, M_cr)
    M_u = M_n**2 / M_cr if cracking_governs else M_n / sqrt(1.33)
    assert M_u < M_n and (M_cr < 1.33 * M_u) == cracking_governs
    assert check(calc, "flexure") == worked(flexure_factor(M_u, span / 2, span=span), span / 2)


def test_debonding():
    calc = rated(debonded=[{"count": 8, "length": 12}])
    x = 144 - OVERHANG
    tension = 8 * STRAND * developed(144, 1.6)
    assert check(calc, "flexure") == worked(flexure_factor(tension * lever_arm(tension), x), x)
    assert check(calc, "concrete tension") == worked(service_factor(soffit_prestress() / 2, x), x)

    rf, at = check(calc, "shear")
    _, V_u, strain, _, V_s = web(rf, x, tension / f_ps())
    V_c = 0.0316 * 4.8 / (1 + 750 * strain) * sqrt(7) * 11 * D_V
    assert (V_u, at) == worked(0.85 * (V_c + V_s), x)


def test_strands_lost_at_midspan():
    calc = rated(damage={"lost_strands": [{"layer": 1, "count": 4, "start": 20, "end": 30}]})
    tension = 12 * STRAND * f_ps()
    assert check(calc, "flexure") == worked(flexure_factor(tension * lever_arm(tension)), L / 2)
    rf, x = check(calc, "concrete tension")
    assert abs(x - L / 2) < 24
    assert (rf,) == worked(service_factor(soffit_prestress() * 12 / 16, x))


def test_lost_strands_develop_again_beyond_the_damage():
    rf, x = check(rated(damage={"lost_strands": [{"layer": 1, "count": 2, "start": 10, "end": 15}]}), "flexure")
    assert 180 + L_T < x < L / 2 and developed(x - 180, 2.0) < f_ps()
    tension = STRAND * (14 * f_ps() + 2 * developed(x - 180, 2.0))
    assert (rf,) == worked(flexure_factor(tension * lever_arm(tension), x))
    assert rf < flexure_factor(M_N)


@pytest.mark.parametrize(("loss", "under_the_minimum"), [(50, False), (75, True)])
def test_stirrup_loss(loss, under_the_minimum):
    rf, x = check(rated(damage={"stirrup_loss": [{"loss": loss, "start": 8, "end": 12}]}), "shear")
    A_v = 0.4 * (1 - loss / 100)
    assert 96 <= x <= 144 and (A_v < 0.0316 * sqrt(7) * 11 * 12 / 60) == under_the_minimum
    _, V_u, strain, _, V_s = web(rf, x, 16 * STRAND * developed(x + OVERHANG, 1.6) / f_ps(), A_v)
    size = 51 / (39 + 1.38 * D_V / (0.75 + 0.63)) if under_the_minimum else 1
    V_c = 0.0316 * size * 4.8 / (1 + 750 * strain) * sqrt(7) * 11 * D_V
    assert (V_u,) == worked(0.9 * (V_c + V_s))


@pytest.mark.parametrize(("permit", "lanes"), [("routine", 0.5 * 1.2), ("single-trip", 0.5)])
@pytest.mark.parametrize(("beam", "barrier", "paved"), [("exterior", 0.2 / 12, 42), ("interior", W_BARRIER, 48)])
def test_failed_shear_keys(permit, lanes, beam, barrier, paved):
    """Between barriers 2 ft wide, a beam's share of the surfacing is 42 in. Its own is 24 or 48 in."""
    bridge = {"permit": permit, "geometry": {"barrier_width": 2}, "rating": {"beam": beam}}
    calc, intact = rated(**bridge, damage={"failed_shear_keys": beam}), rated(**bridge)
    alone = 1.25 * (W_BEAM + barrier) + 1.5 * W_DW * paved / 48
    shared = 1.25 * (W_BEAM + W_BARRIER) + 1.5 * W_DW * 42 / 48
    assert check(calc, "flexure") == worked(flexure_factor(M_N, g=lanes, w=alone), L / 2)
    assert check(intact, "flexure") == worked(flexure_factor(M_N, w=shared), L / 2)
    assert (calc.rating("Axle").intact_rf,) == worked(intact.rating("Axle").rf)


def test_loosely_tied_beams():
    J = 4 * (42.5 * 21.5) ** 2 / (2 * (42.5 + 21.5) / 5.5)
    C = sqrt(1.2 * I / J) * 32 / 50
    D = 11.5 - 2 + 1.4 * 2 * (1 - 0.2 * C) ** 2
    calc = rated(distribution={"moment": None, "connection": "loose"})
    assert check(calc, "flexure") == worked(flexure_factor(M_N, g=4 / D), L / 2)


def test_unequal_cells():
    outline = {"width": 48, "height": 27, "top_flange": 5.5, "bottom_flange": 5.5, "end_web": 5.5, "chamfer": 3}
    custom = {"section": "custom", "inner_webs": [{"at": 12, "width": 4}], "area": A, "inertia": I, **outline}
    calc = rated(beam=custom, distribution={"moment": None})
    (b_1, b_2), h = (12 - 2.75, 45.25 - 12), 21.5
    shared = h / 4
    around_1, around_2 = ((2 * b + h) / 5.5 + shared for b in (b_1, b_2))
    # Equal twist: around_1 q_1 - shared q_2 = 2 A_1, and around_2 q_2 - shared q_1 = 2 A_2.
    q_1 = 2 * h * (b_1 * around_2 + b_2 * shared) / (around_1 * around_2 - shared**2)
    q_2 = 2 * h * (b_2 * around_1 + b_1 * shared) / (around_1 * around_2 - shared**2)
    J = 2 * h * (q_1 * b_1 + q_2 * b_2)
    g = 2.5 * 8**-0.2 * (48 / 305) ** 0.6 * (48 / 600) ** 0.2 * (I / J) ** 0.06
    assert check(calc, "flexure") == worked(flexure_factor(M_N, g=g), L / 2)
    assert (float(calc.distribution.J / ab.units.inch**4),) == worked(J)


def test_approximate_losses():
    calc = rated(losses={"total": None, "humidity": 60}, options={"losses": "approximate"})
    climate = (1.7 - 0.01 * 60) * 5 / (1 + 5)
    long_term = 10 * 202.5 * 16 * STRAND / A * climate + 12 * climate + 2.4
    rf, x = check(calc, "concrete tension")
    assert abs(x - L / 2) < 24
    assert (rf,) == worked(service_factor(soffit_prestress(long_term=long_term), x))


@pytest.mark.parametrize("counted", [True, False])
def test_deck_shrinkage_stress(counted):
    deck = {"thickness": 6, "concrete_strength": 4.5}
    calc = rated(beam={"section": "CB27-48"}, deck=deck, options={"deck_shrinkage_stress": counted})
    E_deck = 33000 * 0.15**1.5 * sqrt(4.5)
    slab = 48 * 6 * E_deck / E_C
    y = (A * Y_B + slab * 30) / (A + slab)
    S_bc = (I + A * (y - Y_B) ** 2 + slab * (6**2 / 12 + (30 - y) ** 2)) / y
    strength, days = 0.8 * 4.5, 18250 - 28
    aged = 5 / (1 + strength) * days / (12 * (100 - 4 * strength) / (strength + 20) + days)
    shrinkage, creep = 0.48e-3 * (2 - 0.014 * 70) * aged, 1.9 * (1.56 - 0.008 * 70) * aged
    # The deck's restrained shrinkage presses on the composite section at the deck's own level.
    force = shrinkage * 48 * 6 * E_deck / (1 + 0.7 * creep)
    tension = force * (30 - y) / S_bc - force / (A + slab)
    rf, x = check(calc, "concrete tension")
    assert tension > 0.15 and abs(x - L / 2) < 24
    assert (rf,) == worked(service_factor(soffit_prestress() - counted * tension, x, 288 * 0.15 / 1728, S_bc))
