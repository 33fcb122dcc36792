"""A prestressed I-girder on gross sections: elastic losses and gains, harped strands, and the pier."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import max, min, sqrt
from adbox_calc.notation.units import Area, Feet, Force, Inertia, Length, Moment, Ratio, Stress


@formula("LRFD C5.9.3.2.3a")
def direct_elastic_shortening(
    rho_g: Ratio, f_pi: Stress, M_g: Moment, e_nc: Length, I_g: Inertia, E_ci: Stress, E_p: Stress
) -> Stress:
    """Elastic shortening, in closed form."""
    Delta_f_pES = (rho_g * f_pi - M_g * e_nc / I_g) / (rho_g + E_ci / E_p)
    return Delta_f_pES


@formula("Report Eq. 3.1 to 3.5")
def dead_load_gain(
    E_p: Stress, E_c: Stress, M_nc: Moment, e_nc: Length, I_g: Inertia, M_sup: Moment, e_c: Length, I_c: Inertia
) -> Stress:
    """Elastic gain under the later dead load."""
    Delta_f_gD = E_p / E_c * (M_nc * e_nc / I_g + M_sup * e_c / I_c)
    return Delta_f_gD


@formula("Report Eq. 3.1 to 3.5")
def live_load_gain(E_p: Stress, E_c: Stress, gamma_L: Ratio, M_HL93: Moment, e_c: Length, I_c: Inertia) -> Stress:
    """Elastic gain under HL-93, which the platoon's rating keeps."""
    Delta_f_gL = E_p / E_c * gamma_L * M_HL93 * e_c / I_c
    return Delta_f_gL


@formula()
def harped_height(y_end: Length, y_mid: Length, x_end: Feet, L_h: Feet) -> Length:
    """Height of the harped strands here."""
    y_h = y_end - (y_end - y_mid) * min(x_end / L_h, 1)
    return y_h


@formula("LRFD 5.7.3.3")
def harped_shear(f_p: Stress, A_h: Area, y_end: Length, y_mid: Length, L_h: Feet) -> Force:
    """Upward force of the harped strands."""
    V_p = f_p * A_h * (y_end - y_mid) / sqrt((y_end - y_mid) ** 2 + L_h**2)
    return V_p


@formula("LRFD 3.4.1")
def factored_magnitude(D: Moment, gamma: Ratio, M_LL: Moment) -> Moment:
    """Factored moment, of either sign."""
    M_u = abs(D + gamma * M_LL)
    return M_u


@formula("LRFD 5.7.3.4.2")
def net_shear(V_u: Force, V_p: Force) -> Force:
    """Shear that the harped strands do not carry."""
    V_net = abs(V_u - V_p)
    return V_net


@formula("LRFD 5.6.3.1.1")
def bar_block_depth(T_s: Force, alpha_1: Ratio, f_c: Stress, b: Length) -> Length:
    """Depth of the stress block in the bottom flange."""
    a = T_s / (alpha_1 * f_c * b)
    return a


@formula("LRFD 5.5.4.2")
def reinforced_resistance_factor(epsilon_t: Ratio) -> Ratio:
    """Resistance factor for flexure, without prestress."""
    phi_f = min(max(0.75 + 0.15 * (epsilon_t - 0.002) / 0.003, 0.75), 0.9)
    return phi_f


@formula("LRFD 5.6.2.2")
def block_axis(a: Length, beta_1: Ratio) -> Length:
    """Depth of the neutral axis."""
    c = a / beta_1
    return c
