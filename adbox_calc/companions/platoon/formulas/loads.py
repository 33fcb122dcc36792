"""Load factors, the lane beside a platoon, and distribution to an interior I-girder."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import max, pi, sqrt
from adbox_calc.notation.units import (
    Area,
    Feet,
    Force,
    Inertia,
    Length,
    LineLoad,
    Modulus,
    Moment,
    Ratio,
    Stress,
    UnitWeight,
    Value,
)

_MOMENT, _SHEAR = "LRFD Table 4.6.2.2.2b-1", "LRFD Table 4.6.2.2.3a-1"


@formula("Report, notes to its factor tables")
def factor_for_impact(gamma_table: Ratio, IM: Ratio) -> Ratio:
    """The factor for another impact, which leaves the factored load as it was."""
    gamma = gamma_table * 1.33 / (1 + IM)
    return gamma


@formula()
def platoon_weight(N_t: Ratio, alpha: Ratio, W_t: Force) -> Force:
    """Weight of the platoon."""
    W_pl = N_t * alpha * W_t
    return W_pl


@formula("Report Eq. 3.23")
def adjacent_moment(lamb_max: Ratio, g_m: Ratio, g_1: Ratio, M_axles: Moment, M_lane: Moment) -> Moment:
    """Moment on this beam from the traffic in the next lane."""
    M_adj = lamb_max * max(g_m - g_1, 0) * (1.33 * M_axles + M_lane)
    return M_adj


@formula("Report Eq. 3.23")
def adjacent_moment_from_girder(lamb_max: Ratio, g_m: Ratio, g_1: Ratio, M_HL93: Moment) -> Moment:
    """Moment on this girder from the traffic in the next lane."""
    M_adj = lamb_max * (1 - g_1 / g_m) * M_HL93
    return M_adj


@formula("Derived from Report Eq. 3.1 and 3.23")
def stress_with_adjacent_lane(f_D: Stress, gamma_I: Ratio, M_adj: Moment, S_bc: Modulus) -> Stress:
    """Tension at the soffit before the platoon comes on."""
    f_D_adj = f_D + gamma_I * M_adj / S_bc
    return f_D_adj


@formula("Statics")
def reversed_sense(Q: Value) -> Value:
    """The same, positive in the sense that is rated."""
    Q_r = -Q
    return Q_r


@formula("LRFD 3.5.1")
def steel_weight(A_s: Area, w_s: UnitWeight, r_det: Ratio) -> LineLoad:
    """Weight of the steel, with its details."""
    w_gw = A_s * w_s * (1 + r_det)
    return w_gw


@formula("LRFD 3.5.1")
def deck_weight(S: Feet, t_cast: Length, b_tf: Length, t_h: Length, w_rc: UnitWeight, w_add: LineLoad) -> LineLoad:
    """Weight of the deck, the haunch and the forms."""
    w_nc = (S * t_cast + b_tf * t_h) * w_rc + w_add
    return w_nc


@formula("LRFD Table 4.6.2.2.1-2, unconfirmed")
def span_at_pier(L_left: Feet, L_right: Feet) -> Feet:
    """Length for the distribution of negative moment near a pier."""
    L = (L_left + L_right) / 2
    return L


@formula("Report Eq. 7.7", empirical=True)
def first_frequency(L: Feet, E: Stress, I: Inertia, w_D: LineLoad) -> Ratio:
    """First frequency of a simple span, in Hz."""
    f_1 = pi / (2 * L**2) * sqrt(32.2 * E * I / (144 * w_D))
    return f_1


@formula("Report Eq. 7.9", empirical=True)
def resonant_speed(f_1: Ratio, d_t: Feet) -> Ratio:
    """Speed at which one truck arrives in each cycle, in mph."""
    v_res = f_1 * d_t * 3600 / 5280
    return v_res


@formula("Statics")
def adding_shear(V: Force) -> Force:
    """A dead load shear adds to the live load's, whichever sign the analysis gave it."""
    V_add = abs(V)
    return V_add


@formula("LRFD 4.6.2.2.1")
def deck_eccentricity(h: Length, y_b: Length, t_h: Length, t_g: Length) -> Length:
    """From the centroid of the girder to that of the deck."""
    e_g = h - y_b + t_h + t_g / 2
    return e_g


@formula("LRFD 4.6.2.2.1")
def longitudinal_stiffness(E: Stress, E_deck: Stress, I: Inertia, A: Area, e_g: Length) -> Inertia:
    """Longitudinal stiffness parameter."""
    K_g = E / E_deck * (I + A * e_g**2)
    return K_g


@formula(_MOMENT, empirical=True)
def stiffness_term(K_g: Inertia, L: Feet, t_g: Length) -> Ratio:
    """Stiffness of the girder against that of the deck."""
    k_g = (K_g / (12 * L * t_g**3)) ** 0.1
    return k_g


@formula(_MOMENT, empirical=True)
def girder_moment_one_lane(S: Feet, L: Feet, k_g: Ratio) -> Ratio:
    """Moment, one lane."""
    g_m1 = 0.06 + (S / 14) ** 0.4 * (S / L) ** 0.3 * k_g
    return g_m1


@formula(_MOMENT, empirical=True)
def girder_moment_two_lanes(S: Feet, L: Feet, k_g: Ratio) -> Ratio:
    """Moment, two or more lanes."""
    g_m2 = 0.075 + (S / 9.5) ** 0.6 * (S / L) ** 0.2 * k_g
    return g_m2


@formula(_SHEAR, empirical=True)
def girder_shear_one_lane(S: Feet) -> Ratio:
    """Shear, one lane."""
    g_v1 = 0.36 + S / 25
    return g_v1


@formula(_SHEAR, empirical=True)
def girder_shear_two_lanes(S: Feet) -> Ratio:
    """Shear, two or more lanes."""
    g_v2 = 0.2 + S / 12 - (S / 35) ** 2
    return g_v2


@formula("MBE C6A.5.4.2.2b")
def on_all_lanes(M_LL: Moment, g_m: Ratio, g_1: Ratio) -> Moment:
    """The platoon's moment with the factor of two or more lanes."""
    M_multi = M_LL * g_m / g_1
    return M_multi
