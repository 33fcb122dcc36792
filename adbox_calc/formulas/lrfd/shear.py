"""Shear resistance by the general procedure, and the longitudinal steel that it calls on."""

from collections.abc import Sequence

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import cot, max, min, sqrt
from adbox_calc.notation.units import Angle, Area, Feet, Force, Length, Moment, RatingFactor, Ratio, Stress


@formula("LRFD 5.7.2.8")
def shear_depth(d_p: Length, a: Length, h_c: Length) -> Length:
    """Effective shear depth."""
    d_v = max(d_p - a / 2, 0.9 * d_p, 0.72 * h_c)
    return d_v


@formula("LRFD 5.7.2.8")
def web_at_keyways(b_w: Length, d_key: Length) -> Length:
    """Least width of the webs, at the two keyways."""
    b_w_net = b_w - 2 * d_key
    return b_w_net


@formula("LRFD 5.7.3.2")
def critical_section(d_v: Length, b_brg: Length) -> Feet:
    """Critical section for shear, from the bearing center."""
    x_v = d_v + b_brg / 2
    return x_v


@formula("LRFD 5.7.2.5", empirical=True)
def minimum_stirrup_area(f_c: Stress, b_w: Length, s: Length, f_y: Stress) -> Area:
    """Least area of stirrups."""
    A_v_min = 0.0316 * sqrt(f_c) * b_w * s / f_y
    return A_v_min


@formula("Section loss")
def remaining_area(A_v: Area, r_loss: Ratio) -> Area:
    """Stirrup area left after corrosion."""
    A_v_net = A_v * (1 - r_loss)
    return A_v_net


@formula("LRFD 5.7.3.4.2", empirical=True)
def crack_spacing(d_v: Length, a_g: Length) -> Length:
    """Crack spacing parameter."""
    s_xe = min(max(1.38 * d_v / (a_g + 0.63), 12), 80)
    return s_xe


@formula("LRFD 5.7.3.4.2", empirical=True, elementwise=True)
def size_effect(A_v: Area, A_v_min: Area, s_xe: Length) -> Ratio:
    """Size effect: there is none if the stirrups reach the minimum."""
    if A_v >= A_v_min:
        k_size = 1
    else:
        k_size = 51 / (39 + s_xe)
    return k_size


@formula("LRFD 5.7.3.4.2")
def effective_strand_area(areas: Sequence[Area], stresses: Sequence[Stress], full: Sequence[Stress]) -> Area:
    """Strand area, in proportion to its development."""
    A_px = sum(A * f_px / f_ps for A, f_px, f_ps in zip(areas, stresses, full))
    return A_px


@formula("LRFD 5.7.3.4.2")
def tension_stiffness(E_s: Stress, A_s: Area, E_p: Stress, A_ps: Area) -> Force:
    """Axial stiffness of the steel on the tension side."""
    EA = E_s * A_s + E_p * A_ps
    return EA


@formula("LRFD 5.7.3.4.2")
def locked_in_force(A_ps: Area, f_pu: Stress) -> Force:
    """Force locked into the strands."""
    P_o = 0.7 * f_pu * A_ps
    return P_o


@formula()
def harped_height(y_end: Length, y_mid: Length, l_end: Feet, L_h: Feet) -> Length:
    """Height of the harped strands here."""
    y_h = y_end - (y_end - y_mid) * min(l_end / L_h, 1)
    return y_h


@formula("LRFD 5.7.3.4.2", elementwise=True)
def on_tension_side(y_h: Length, y_half: Length) -> Ratio:
    """Whether they lie in the lower half."""
    if y_h <= y_half:
        r_h = 1
    else:
        r_h = 0
    return r_h


@formula("LRFD 5.7.3.3", elementwise=True)
def harped_shear(f_p: Stress, A_h: Area, y_end: Length, y_mid: Length, l_end: Feet, L_h: Feet) -> Force:
    """Upward force of the harped strands."""
    if l_end < L_h:
        V_p = f_p * A_h * (y_end - y_mid) / sqrt((y_end - y_mid) ** 2 + L_h**2)
    else:
        V_p = 0
    return V_p


@formula("LRFD 5.7.3.3")
def harped_shear_either_way(V_p: Force, V_DC: Force, V_L: Force, L: Feet, x: Feet) -> Force:
    """What counts of it: near midspan the shear can reverse, and the strands then add to it."""
    V_pc = min(V_p, max(2 * V_DC + V_L * (L - 2 * x) / (L - x) - V_p, -V_p))
    return V_pc


@formula("LRFD 5.7.3.4.2")
def net_shear(V_u: Force, V_p: Force) -> Force:
    """Shear that the harped strands do not carry."""
    V_net = abs(V_u - V_p)
    return V_net


@formula("LRFD 5.7.3.4.2")
def longitudinal_strain(M_u: Moment, V_u: Force, d_v: Length, P_o: Force, EA: Force) -> Ratio:
    """Strain of the tension steel."""
    epsilon_calc = (max(M_u / d_v, V_u) + V_u - P_o) / EA
    return epsilon_calc


@formula("LRFD 5.7.3.4.2")
def limited_strain(epsilon_calc: Ratio, epsilon_max: Ratio) -> Ratio:
    """The strain, held to its limits."""
    epsilon_s = min(max(epsilon_calc, 0), epsilon_max)
    return epsilon_s


@formula("LRFD 5.7.3.4.2")
def tension_factor(epsilon_s: Ratio, k_size: Ratio) -> Ratio:
    """Ability of cracked concrete to carry tension."""
    beta = 4.8 / (1 + 750 * epsilon_s) * k_size
    return beta


@formula("LRFD 5.7.3.4.2")
def crack_angle(epsilon_s: Ratio) -> Angle:
    """Angle of the diagonal compression."""
    theta = 29 + 3500 * epsilon_s
    return theta


@formula("LRFD 5.7.3.3")
def crack_cotangent(theta: Angle) -> Ratio:
    """Cotangent of the crack angle."""
    c_theta = cot(theta)
    return c_theta


@formula("LRFD 5.7.3.3", empirical=True)
def concrete_shear(beta: Ratio, f_c: Stress, b_w: Length, d_v: Length) -> Force:
    """Shear resistance of the concrete."""
    V_c = 0.0316 * sqrt(f_c) * b_w * d_v * beta
    return V_c


@formula("LRFD 5.7.3.3")
def stirrup_shear(A_v: Area, f_y: Stress, d_v: Length, c_theta: Ratio, s: Length) -> Force:
    """Shear resistance of the stirrups."""
    V_s = f_y * d_v * A_v * c_theta / s
    return V_s


@formula("LRFD 5.7.3.3")
def crushing_limit(f_c: Stress, b_w: Length, d_v: Length) -> Force:
    """Shear at which the webs crush."""
    V_max = 0.25 * f_c * b_w * d_v
    return V_max


@formula("LRFD 5.7.3.3")
def nominal_shear(V_c: Force, V_s: Force, V_max: Force) -> Force:
    """Nominal shear resistance."""
    V_n = min(V_c + V_s, V_max)
    return V_n


@formula("LRFD 5.7.2.8")
def shear_stress(V_u: Force, phi_v: Ratio, b_w: Length, d_v: Length) -> Stress:
    """Shear stress on the concrete."""
    v_u = V_u / (phi_v * b_w * d_v)
    return v_u


@formula("LRFD 5.7.3.2")
def sectional_shear_limit(f_c: Stress) -> Stress:
    """Shear stress beyond which the end region needs a strut-and-tie model."""
    v_max = 0.18 * f_c
    return v_max


@formula("LRFD 5.7.2.6", empirical=True)
def maximum_spacing(v_u: Stress, f_c: Stress, d_v: Length) -> Length:
    """Maximum spacing of stirrups."""
    if v_u < 0.125 * f_c:
        s_max = min(0.8 * d_v, 24)
    else:
        s_max = min(0.4 * d_v, 12)
    return s_max


@formula("LRFD 5.7.3.5")
def moment_tension(M_u: Moment, d_v: Length, phi_f: Ratio) -> Force:
    """Tension from the moment."""
    T_M = M_u / (d_v * phi_f)
    return T_M


@formula("LRFD 5.7.3.5")
def shear_tension(V_u: Force, phi_v: Ratio, V_s: Force, c_theta: Ratio) -> Force:
    """Tension from the shear."""
    T_V = (V_u / phi_v - 0.5 * min(V_s, V_u / phi_v)) * c_theta
    return T_V


@formula("LRFD 5.7.3.5")
def longitudinal_rating_factor(
    T_net: Force, T_L: Force, V_D: Force, V_L: Force, V_s: Force, phi_v: Ratio, c_theta: Ratio
) -> RatingFactor:
    """Rating factor of the longitudinal steel, with the stirrups at yield and below it."""
    V_T = phi_v * T_net / c_theta - V_D
    V_M = phi_v * T_L / c_theta + V_L
    RF = min((V_T + 0.5 * phi_v * V_s) / V_M, (V_T + 0.5 * V_D) / (V_M - 0.5 * V_L))
    return RF


@formula("LRFD 5.7.3.5")
def moment_the_steel_allows(C_T: Force, T_n: Force, M_r: Moment) -> Moment:
    """Greatest moment in the span whose tension this section can match."""
    M_T = C_T / T_n * M_r
    return M_T
