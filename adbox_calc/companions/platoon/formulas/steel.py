"""A steel I-girder: its section, its resistance in flexure and shear, and its flange stresses."""

from collections.abc import Sequence

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import max, min, pi, sqrt
from adbox_calc.notation.units import Area, Force, Inertia, Length, Modulus, Moment, Ratio, Stress

_PLASTIC = "LRFD Table D6.1-1"


@formula()
def plates_centroid(areas: Sequence[Area], heights: Sequence[Length], A: Area) -> Length:
    """Centroid, above the soffit."""
    y_b = sum(A_i * y_i for A_i, y_i in zip(areas, heights)) / A
    return y_b


@formula()
def plates_inertia(areas: Sequence[Area], depths: Sequence[Length], heights: Sequence[Length], y_b: Length) -> Inertia:
    """Moment of inertia."""
    I = sum(A_i * (t_i**2 / 12 + (y_i - y_b) ** 2) for A_i, t_i, y_i in zip(areas, depths, heights))
    return I


@formula("LRFD 6.10.1.1.1")
def staged_stress(M_nc: Moment, S_nc: Modulus, M_c: Moment, S_LT: Modulus) -> Stress:
    """Flange stress from load on the steel alone and on the long-term section."""
    f = M_nc / S_nc + M_c / S_LT
    return f


@formula("LRFD D6.1")
def slab_force(f_c: Stress, b: Length, t_s: Length) -> Force:
    """Plastic force of the deck."""
    P_s = 0.85 * f_c * b * t_s
    return P_s


@formula(_PLASTIC)
def axis_in_deck(t_s: Length, P_c: Force, P_w: Force, P_t: Force, P_s: Force) -> Length:
    """Plastic neutral axis, below the top of the deck."""
    Y = t_s * (P_c + P_w + P_t) / P_s
    return Y


@formula(_PLASTIC)
def axis_in_plate(t: Length, P_below: Force, P_above: Force, P: Force) -> Length:
    """Plastic neutral axis, below the top of the plate that it cuts."""
    Y = t / 2 * ((P_below - P_above) / P + 1)
    return Y


@formula(_PLASTIC)
def plastic_moment_deck(
    Y: Length, P_s: Force, t_s: Length, forces: Sequence[Force], heights: Sequence[Length], y_p: Length
) -> Moment:
    """Plastic moment."""
    M_p = sum(P_i * (y_p - y_i) for P_i, y_i in zip(forces, heights)) + Y**2 * P_s / (2 * t_s)
    return M_p


@formula(_PLASTIC)
def plastic_moment_plate(
    Y: Length, P: Force, t: Length, forces: Sequence[Force], heights: Sequence[Length], y_p: Length
) -> Moment:
    """Plastic moment."""
    M_p = sum(P_i * abs(y_p - y_i) for P_i, y_i in zip(forces, heights)) + P * (Y**2 + (t - Y) ** 2) / (2 * t)
    return M_p


@formula("LRFD 6.10.6.2.2")
def is_compact(D: Length, t_w: Length, D_cp: Length, E: Stress, F_y: Stress) -> bool:
    """Whether the section is compact."""
    if D / t_w <= 150 and 2 * D_cp / t_w <= 3.76 * sqrt(E / F_y):
        return True
    return False


@formula("LRFD 6.10.7.1.2")
def compact_moment(M_p: Moment, D_p: Length, D_t: Length) -> Moment:
    """Nominal flexural resistance."""
    M_n = M_p * min(1.07 - 0.7 * D_p / D_t, 1)
    return M_n


@formula("LRFD D6.2.2, 6.10.7.1.2")
def continuous_limit(M_D: Moment, F_y: Stress, f_D: Stress, S_ST: Modulus) -> Moment:
    """Limit in a continuous span: 1.3 times the yield moment."""
    M_max = 1.3 * (M_D + (F_y - f_D) * S_ST)
    return M_max


@formula("LRFD 6.10.1.10.2, unconfirmed")
def load_shedding(D_c: Length, t_w: Length, A_bf: Area, E: Stress, F_y: Stress) -> Ratio:
    """Factor for the load that a slender web sheds to the flange."""
    a_wc = 2 * D_c * t_w / A_bf
    R_b = min(1 - a_wc / (1200 + 300 * a_wc) * (2 * D_c / t_w - 5.7 * sqrt(E / F_y)), 1)
    return R_b


@formula("LRFD 6.10.8.2.2, unconfirmed")
def local_buckling(b_bf: Length, t_bf: Length, E: Stress, F_y: Stress) -> Stress:
    """Stress at local buckling of the flange."""
    lamb_f = b_bf / (2 * t_bf)
    lamb_pf = 0.38 * sqrt(E / F_y)
    lamb_rf = 0.56 * sqrt(E / (0.7 * F_y))
    F_flb = F_y * (1 - 0.3 * max(lamb_f - lamb_pf, 0) / (lamb_rf - lamb_pf))
    return F_flb


@formula("LRFD 6.10.8.2.3, unconfirmed")
def flange_gyration(b_bf: Length, A_bf: Area, D_c: Length, t_w: Length) -> Length:
    """Radius of gyration of the flange, with a third of the web in compression."""
    r_t = b_bf / sqrt(12 * (1 + D_c * t_w / (3 * A_bf)))
    return r_t


@formula("LRFD 6.10.8.2.3, unconfirmed")
def lateral_buckling(L_b: Length, r_t: Length, E: Stress, F_y: Stress) -> Stress:
    """Stress at lateral-torsional buckling, under uniform moment."""
    L_p = r_t * sqrt(E / F_y)
    L_r = pi * r_t * sqrt(E / (0.7 * F_y))
    if L_b <= L_r:
        F_ltb = F_y * (1 - 0.3 * max(L_b - L_p, 0) / (L_r - L_p))
    else:
        F_ltb = pi**2 * E / (L_b / r_t) ** 2
    return F_ltb


@formula("LRFD 6.10.9.3.2")
def buckling_ratio(D: Length, t_w: Length, E: Stress, k_v: Ratio, F_y: Stress) -> Ratio:
    """Shear at buckling over the plastic shear."""
    lamb_w = D / t_w / sqrt(E * k_v / F_y)
    if lamb_w <= 1.4:
        C_w = min(1.12 / lamb_w, 1)
    else:
        C_w = 1.57 / lamb_w**2
    return C_w


@formula("LRFD 6.10.9.3.2")
def tension_field_shear(V_pl: Force, C_w: Ratio, d_o: Length, D: Length, A_w: Area, A_tf: Area, A_bf: Area) -> Force:
    """Nominal shear resistance, with the tension field."""
    if 2 * A_w / (A_tf + A_bf) <= 2.5:
        V_n = V_pl * (C_w + 0.87 * (1 - C_w) / sqrt(1 + (d_o / D) ** 2))
    else:
        V_n = V_pl * (C_w + 0.87 * (1 - C_w) / (sqrt(1 + (d_o / D) ** 2) + d_o / D))
    return V_n
