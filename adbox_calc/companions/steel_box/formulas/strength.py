"""Buckling of the bottom flange, bend-buckling of the web, and shear."""

from typing import Annotated, TypeAlias

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import min, sin, sqrt
from adbox_calc.notation.units import PSI, Area, Force, Inertia, Length, Modulus, Moment, Ratio, Stress, Value

Psi: TypeAlias = Annotated[Value, PSI]
K_LIMIT = 4  # a panel between rigid lines of support can do no better


@formula("Std 10.51.5")
def panel_width(b: Length, n_s: Ratio) -> Length:
    """Width of a panel between equally spaced stiffeners."""
    w = b / (n_s + 1)
    return w


@formula("Std Eq. 10-138")
def stiffener_coefficient(I_ls: Inertia, n_s: Ratio, t_b: Length, w: Length) -> Ratio:
    """Buckling coefficient that the stiffeners are stiff enough for."""
    if n_s == 1:
        k_s = (8 * I_ls / (t_b**3 * w)) ** (1 / 3)
    else:
        k_s = (I_ls / (0.07 * n_s**4 * t_b**3 * w)) ** (1 / 3)
    return k_s


@formula("Std 10.51.5")
def limited_coefficient(k_s: Ratio) -> Ratio:
    """Buckling coefficient, within its limit."""
    k = min(k_s, 4)
    return k


@formula("Std 10.51.5; sine curve unconfirmed", empirical=True)
def stiffened_buckling(F_y: Psi, k: Ratio, w: Length, t_b: Length) -> Psi:
    """Buckling stress of a stiffened box flange."""
    if w / t_b <= 3070 * sqrt(k / F_y):
        F_cr = F_y
    elif w / t_b <= 6650 * sqrt(k / F_y):
        c = (6650 * sqrt(k) - w / t_b * sqrt(F_y)) / (3580 * sqrt(k))
        F_cr = 0.592 * F_y * (1 + 0.687 * sin(90 * c))
    else:
        F_cr = 26.2 * 10**6 * k * (t_b / w) ** 2
    return F_cr


@formula("Std 10.51.5.1 to 3, unconfirmed", empirical=True)
def unstiffened_buckling(F_y: Psi, b: Length, t_b: Length) -> Psi:
    """Buckling stress of an unstiffened box flange."""
    if b / t_b <= 6140 / sqrt(F_y):
        F_cr = F_y
    elif b / t_b <= 13300 / sqrt(F_y):
        c = (13300 - b / t_b * sqrt(F_y)) / 7160
        F_cr = 0.592 * F_y * (1 + 0.687 * sin(90 * c))
    else:
        F_cr = 105 * 10**6 * (t_b / b) ** 2
    return F_cr


@formula("Std 10.48.2", empirical=True)
def i_girder_buckling(F_y: Psi, b_eq: Length, t_eq: Length) -> Psi:
    """Buckling stress of an I-girder's flange."""
    F_cr_eq = min((4400 * t_eq / b_eq) ** 2, F_y)
    return F_cr_eq


@formula("Std 10.48.4.1, unconfirmed", empirical=True)
def load_shedding(D_c: Length, D_w: Length, t_w: Length, A_fc: Area, f_b: Psi) -> Ratio:
    """Reduction for bend-buckling of the web."""
    if D_c <= D_w / 2:
        lamb = 15400
    else:
        lamb = 12500
    R_b = min(1 - 0.002 * (D_c * t_w / A_fc) * (D_c / t_w - lamb / sqrt(f_b)), 1)
    return R_b


@formula("Std Eqs. 10-98, 10-99")
def flexural_strength(F_t: Stress, S_xt: Modulus, F_c: Stress, S_xc: Modulus) -> Moment:
    """Moment at which either flange reaches its strength, were all of it on one section."""
    M_u = min(F_t * S_xt, F_c * S_xc)
    return M_u


@formula("Std 10.57, unconfirmed")
def overload_limit(F_y: Stress) -> Stress:
    """Limit on flange stress under overload."""
    F_ol = 0.95 * F_y
    return F_ol


@formula("Std 10.48.5.1, unconfirmed", empirical=True)
def stiffened_web_limit(F_y: Psi) -> Ratio:
    """Greatest depth over thickness of a web with transverse stiffeners only."""
    r_max = 36500 / sqrt(F_y)
    return r_max


@formula("Std 10.48.8.3, unconfirmed")
def counts_as_stiffened(d_o: Length, D_w: Length) -> Value:
    """Stiffeners count only if they are close enough."""
    return d_o <= 3 * D_w


@formula("Std 10.48.8.1", empirical=True)
def shear_buckling_ratio(F_y: Psi, k_v: Ratio, D_w: Length, t_w: Length) -> Ratio:
    """Buckling shear over plastic shear."""
    if D_w / t_w < 6000 * sqrt(k_v / F_y):
        C = 1
    elif D_w / t_w <= 7500 * sqrt(k_v / F_y):
        C = 6000 * sqrt(k_v / F_y) / (D_w / t_w)
    else:
        C = 4.5 * 10**7 * k_v / ((D_w / t_w) ** 2 * F_y)
    return C


@formula("Std 10.48.8.1")
def buckling_shear(C: Ratio, V_p: Force) -> Force:
    """Shear strength with no tension field."""
    V_u = C * V_p
    return V_u


@formula("Std 10.48.8.1")
def tension_field_shear(C: Ratio, V_p: Force, d_o: Length, D_w: Length) -> Force:
    """Shear strength with a tension field."""
    V_u = V_p * (C + 0.87 * (1 - C) / sqrt(1 + (d_o / D_w) ** 2))
    return V_u
