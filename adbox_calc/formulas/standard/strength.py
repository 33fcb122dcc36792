"""Flexural strength, and shear strength by the lesser of flexure-shear and web-shear cracking."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import max, min, sqrt
from adbox_calc.notation.units import Area, Feet, Force, Length, Modulus, Moment, Psi, Ratio, Stress


@formula("STD 9.17.4.1")
def ultimate_strand_stress(
    f_pu: Stress, gamma_p: Ratio, beta_1: Ratio, A_ps: Area, T_s: Force, b: Length, d_p: Length, f_c: Stress
) -> Stress:
    """Strand stress at ultimate load."""
    f_ps = f_pu * (1 - gamma_p / beta_1 * (A_ps * f_pu + T_s) / (b * d_p * f_c))
    return f_ps


@formula("STD 9.17.2")
def block_depth(T: Force, f_c: Stress, b: Length) -> Length:
    """Depth of the stress block, as a rectangle."""
    a = T / (0.85 * f_c * b)
    return a


@formula("STD 9.17.3")
def flange_force(f_c: Stress, b: Length, b_w: Length, h_f: Length) -> Force:
    """Compression in the flange beside the webs."""
    C_f = 0.85 * f_c * (b - b_w) * h_f
    return C_f


@formula("STD 9.18.1")
def reinforcement_index(T: Force, b: Length, d: Length, f_c: Stress) -> Ratio:
    """Reinforcement index."""
    omega = T / (b * d * f_c)
    return omega


@formula("STD 9.17.2, STD 9.18.1", elementwise=True)
def rectangular_strength(T: Force, d: Length, omega: Ratio, beta_1: Ratio, f_c: Stress, b: Length) -> Moment:
    """Nominal flexural strength: of the steel, unless the index is over its limit."""
    if omega <= 0.36 * beta_1:
        M_n = T * d * (1 - 0.6 * omega)
    else:
        M_n = (0.36 * beta_1 - 0.08 * beta_1**2) * f_c * b * d**2
    return M_n


@formula("STD 9.17.3")
def flanged_strength(M_web: Moment, C_f: Force, d: Length, h_f: Length) -> Moment:
    """Nominal flexural strength, with the flange beside the webs."""
    M_n = M_web + C_f * (d - h_f / 2)
    return M_n


@formula("STD 9.18.2.1", empirical=True)
def standard_rupture_modulus(f_c: Psi) -> Stress:
    """Modulus of rupture."""
    f_r = 7.5 * sqrt(f_c) / 1000
    return f_r


@formula("STD 9.18.2.1")
def standard_cracking_moment(f_r: Stress, f_pb: Stress, S_bc: Modulus, M_dnc: Moment, S_b: Modulus) -> Moment:
    """Cracking moment."""
    M_cr = (f_r + f_pb) * S_bc - M_dnc * (S_bc / S_b - 1)
    return M_cr


@formula("MBE 6B.5.3.3", elementwise=True)
def minimum_steel_capacity(M_r: Moment, M_cr: Moment) -> Moment:
    """Flexural capacity: it is not reduced if the strength reaches 1.2 times the cracking moment."""
    if M_r >= 1.2 * M_cr:
        C_M = M_r
    else:
        C_M = M_r * M_r / (1.2 * M_cr)
    return C_M


@formula("STD 9.20.2.2")
def standard_shear_depth(d_p: Length, h_c: Length) -> Length:
    """Depth for shear."""
    d_v = max(d_p, 0.8 * h_c)
    return d_v


@formula("STD 9.20.1.4")
def first_shear_section(h_c: Length, b_brg: Length) -> Feet:
    """First section for shear, from the bearing center."""
    x_v = h_c / 2 + b_brg / 2
    return x_v


@formula("STD 9.20.2.2", empirical=True)
def flexural_cracking_stress(f_c: Psi, f_pb: Stress, f_D: Stress) -> Stress:
    """Stress that further load must add at the soffit to crack it."""
    f_cre = 6 * sqrt(f_c) / 1000 + f_pb - f_D
    return f_cre


@formula("STD 9.20.2.2")
def shear_at_cracking(V_u: Force, V_d: Force, M_u: Moment, M_d: Moment, f_cre: Stress, S_bc: Modulus) -> Force:
    """Shear that goes with the further moment that cracks the soffit."""
    V_cr = (V_u - V_d) * f_cre * S_bc / (M_u - M_d)
    return V_cr


@formula("STD 9.20.2.2", empirical=True)
def concrete_shear_unit(f_c: Psi, b_w: Length, d_v: Length) -> Force:
    """Common term of the shear strengths."""
    V_o = sqrt(f_c) * b_w * d_v / 1000
    return V_o


@formula("STD 9.20.2.2")
def flexure_shear_strength(V_o: Force, V_d: Force, V_cr: Force) -> Force:
    """Shear at which a flexural crack turns diagonal."""
    V_ci = max(0.6 * V_o + V_d + V_cr, 1.7 * V_o)
    return V_ci


@formula("STD 9.20.2.3")
def web_shear_strength(V_o: Force, f_pc: Stress, b_w: Length, d_v: Length) -> Force:
    """Shear at which the web cracks."""
    V_cw = 3.5 * V_o + 0.3 * f_pc * b_w * d_v
    return V_cw


@formula("STD 9.20.3.1")
def stirrup_strength(A_v: Area, f_y: Stress, d_v: Length, s: Length, V_o: Force) -> Force:
    """Shear strength of the stirrups."""
    V_s = min(A_v * f_y * d_v / s, 8 * V_o)
    return V_s


@formula("STD 9.20.3.3", empirical=True)
def least_web_steel(b_w: Length, s: Length, f_y: Psi) -> Area:
    """Least area of stirrups."""
    A_v_min = 50 * b_w * s / f_y
    return A_v_min


@formula("STD 9.20.3.2", empirical=True)
def greatest_stirrup_spacing(h_c: Length) -> Length:
    """Maximum spacing of stirrups."""
    s_max = min(0.75 * h_c, 24)
    return s_max
