"""The limit state functions that are sampled, their mean live loads, and the error of sampling."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import sqrt
from adbox_calc.notation.units import Area, Force, Inertia, Length, Modulus, Moment, Ratio, Stress


@formula("Report Eq. 7.1 to 7.3")
def total_cov(V_wt: Ratio, V_df: Ratio, V_im: Ratio, mu_IM: Ratio) -> Ratio:
    """Coefficient of variation of the platoon's load effect."""
    A_cov = V_wt**2 + V_df**2 + V_wt**2 * V_df**2
    B_cov = V_im**2 * (1 + A_cov)
    CoV = sqrt((1 + 2 * mu_IM) * A_cov + mu_IM**2 * (A_cov + B_cov)) / (1 + mu_IM)
    return CoV


@formula("Report Table 3.2")
def mean_design_load(g_m: Ratio, M_axles: Moment, M_lane: Moment) -> Moment:
    """Mean of the greatest moment in 75 years of routine traffic."""
    mu_L = 1.18 * (1.1 * M_axles + M_lane) * g_m
    return mu_L


@formula("Report Eq. 3.23")
def mean_adjacent_load(M_adj: Moment) -> Moment:
    """Mean moment of the next lane, at the mean impact."""
    mu_adj = 1.1 / 1.33 * M_adj
    return mu_adj


@formula("Report Eq. 3.24 to 3.30")
def mean_platoon(g: Ratio, M_axles: Moment) -> Moment:
    """Mean moment of the platoon, at the mean impact."""
    mu_pl = 1.1 * M_axles * g
    return mu_pl


@formula("Report Eq. 3.12")
def force_under_load(
    A_ps: Area, f_pi: Stress, loss: Stress, E_p: Stress, E_c: Stress, L: Moment, e_c: Length, I_c: Inertia
) -> Force:
    """Prestress force, with its gain under the live load."""
    P_L = A_ps * (f_pi - loss + E_p / E_c * L * e_c / I_c)
    return P_L


@formula("Report Eq. 3.11")
def concrete_margin(
    f_t: Stress,
    P: Force,
    A_g: Area,
    e_nc: Length,
    S_b: Modulus,
    D_gw: Moment,
    D_nc: Moment,
    D_c: Moment,
    D_w: Moment,
    L: Moment,
    S_bc: Modulus,
) -> Stress:
    """Margin of stress at the soffit; the limit is exceeded where it is negative."""
    G = f_t + P / A_g + P * e_nc / S_b - (D_gw + D_nc) / S_b - (D_c + D_w + L) / S_bc
    return G


@formula("Report Eq. 3.22")
def steel_margin(
    R: Moment,
    S_ST: Modulus,
    S_nc: Modulus,
    S_LT: Modulus,
    D_gw: Moment,
    D_nc: Moment,
    D_c: Moment,
    D_w: Moment,
    L: Moment,
) -> Moment:
    """Margin of moment; the limit is exceeded where it is negative."""
    r_nc = S_ST / S_nc
    r_LT = S_ST / S_LT
    G = R - r_nc * (D_gw + D_nc) - r_LT * (D_c + D_w) - L
    return G


@formula("Binomial sampling")
def probability_error(P_f: Ratio, N_s: Ratio) -> Ratio:
    """Standard error of that probability."""
    s_P = sqrt(P_f * (1 - P_f) / N_s)
    return s_P
