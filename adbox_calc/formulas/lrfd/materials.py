"""Concrete, strand and bar."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import max, min, sqrt
from adbox_calc.notation.units import Area, Length, Ratio, Stress, UnitWeight


@formula("LRFD C5.4.2.4", empirical=True)
def concrete_modulus(K_1: Ratio, w_c: UnitWeight, f_c: Stress) -> Stress:
    """Modulus of elasticity of concrete."""
    E_c = 33000 * K_1 * w_c**1.5 * sqrt(f_c)
    return E_c


@formula("LRFD 5.4.2.4", empirical=True)
def current_concrete_modulus(K_1: Ratio, w_c: UnitWeight, f_c: Stress) -> Stress:
    """Modulus of elasticity of concrete, by the current formula."""
    E_c = 120000 * K_1 * w_c**2 * f_c**0.33
    return E_c


@formula("LRFD 5.4.2.8", empirical=True)
def density_factor(w_c: UnitWeight) -> Ratio:
    """Factor for lightweight concrete."""
    lamb = min(max(7.5 * w_c, 0.75), 1)
    return lamb


@formula("Lightweight concrete")
def lightweight_strength(lamb: Ratio, f_c: Stress) -> Stress:
    """Strength of the normal weight concrete that is as strong in tension."""
    f_c_lamb = lamb**2 * f_c
    return f_c_lamb


@formula("LRFD 5.4.2.6", empirical=True)
def modulus_of_rupture(f_c: Stress) -> Stress:
    """Modulus of rupture."""
    f_r = 0.24 * sqrt(f_c)
    return f_r


@formula("LRFD 5.9.2.3.2b", empirical=True)
def tension_limit(f_c: Stress) -> Stress:
    """Tensile stress limit, low to moderate corrosion."""
    f_t = min(0.19 * sqrt(f_c), 0.6)
    return f_t


@formula("LRFD 5.9.2.3.2b", empirical=True)
def severe_tension_limit(f_c: Stress) -> Stress:
    """Tensile stress limit, severe corrosion."""
    f_t = min(0.0948 * sqrt(f_c), 0.3)
    return f_t


@formula("LRFD 5.10.8.2.1", empirical=True)
def bar_development_length(d_b: Length, f_y: Stress, f_c: Stress, A_req: Area, A_prov: Area) -> Length:
    """Development length of a bar."""
    l_d = max(2.4 * d_b * f_y / sqrt(f_c) * (A_req / A_prov), 12)
    return l_d


@formula("LRFD 5.10.8.2.4", empirical=True)
def hook_development_length(d_b: Length, f_y: Stress, f_c: Stress) -> Length:
    """Development length of a standard hook."""
    l_dh = max(38 * d_b * f_y / (60 * sqrt(f_c)), 8 * d_b, 6)
    return l_dh


@formula("LRFD 5.10.8.2.6d")
def stirrup_lap_length(l_d: Length) -> Length:
    """Lap that makes two U bars one stirrup."""
    l_lap = 1.3 * l_d
    return l_lap


@formula("LRFD 5.6.3.2.5", empirical=True)
def strand_stress_at_strain(
    epsilon_p: Ratio, A_pw: Stress, B_pw: Stress, C_pw: Ratio, D_pw: Ratio, f_pu: Stress
) -> Stress:
    """Strand stress by the power formula."""
    f_ps = min(epsilon_p * (A_pw + B_pw / (1 + (C_pw * abs(epsilon_p)) ** D_pw) ** (1 / D_pw)), f_pu)
    return f_ps


@formula("LRFD 5.4.3.2")
def bar_stress_at_strain(epsilon_s: Ratio, E_s: Stress, f_y: Stress) -> Stress:
    """Bar stress, elastic and then plastic."""
    f_s = max(min(E_s * epsilon_s, f_y), -f_y)
    return f_s
