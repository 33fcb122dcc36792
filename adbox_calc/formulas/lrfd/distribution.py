"""Live load distribution to one beam, in lanes."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import floor, max, min, sqrt, tan
from adbox_calc.notation.units import Angle, Feet, Inertia, Length, Ratio

_MOMENT = "LRFD Table 4.6.2.2.2b-1"
_SHEAR = "LRFD Table 4.6.2.2.3a-1"
_EXTERIOR_MOMENT = "LRFD Table 4.6.2.2.2d-1"
_EXTERIOR_SHEAR = "LRFD Table 4.6.2.2.3b-1"


@formula("LRFD 3.6.1.1.1, MBE 6A.2.3.2", empirical=True)
def design_lanes(W_r: Feet) -> Ratio:
    """Number of design lanes."""
    if W_r >= 18:
        N_L = max(floor(W_r / 12), 2)
    else:
        N_L = 1
    return N_L


@formula(_MOMENT)
def beam_count_factor(N_b: Ratio) -> Ratio:
    """Factor for the number of beams."""
    k_N = max(2.5 * N_b**-0.2, 1.5)
    return k_N


@formula(_MOMENT, empirical=True)
def moment_factor_one_lane(k_N: Ratio, b: Length, L: Feet, I: Inertia, J: Inertia) -> Ratio:
    """Interior beam, moment, one lane."""
    g_m1 = k_N * (b / (33.3 * L)) ** 0.5 * (I / J) ** 0.25
    return g_m1


@formula(_MOMENT, empirical=True)
def moment_factor_two_lanes(k_N: Ratio, b: Length, L: Feet, I: Inertia, J: Inertia) -> Ratio:
    """Interior beam, moment, two or more lanes."""
    g_m2 = k_N * (b / 305) ** 0.6 * (b / (12 * L)) ** 0.2 * (I / J) ** 0.06
    return g_m2


@formula(_SHEAR, empirical=True)
def shear_factor_one_lane(b: Length, L: Feet, I: Inertia, J: Inertia) -> Ratio:
    """Interior beam, shear, one lane."""
    g_v1 = (b / (130 * L)) ** 0.15 * (I / J) ** 0.05
    return g_v1


@formula(_SHEAR, empirical=True)
def shear_factor_two_lanes(b: Length, L: Feet, I: Inertia, J: Inertia) -> Ratio:
    """Interior beam, shear, two or more lanes."""
    g_v2 = (b / 156) ** 0.4 * (b / (12 * L)) ** 0.1 * (I / J) ** 0.05 * max(b / 48, 1)
    return g_v2


@formula("Published method")
def half_web(t_w: Length) -> Feet:
    """Center of the end web to the edge of the bridge."""
    d_e = t_w / 2
    return d_e


@formula("LRFD 4.6.2.2.1")
def web_to_barrier(t_w: Length, W_barrier: Feet) -> Feet:
    """Center of the end web to the face of the barrier."""
    d_e = t_w / 2 - W_barrier
    return d_e


@formula(_EXTERIOR_MOMENT, empirical=True)
def exterior_moment_one_lane(d_e: Feet, g_m1: Ratio) -> Ratio:
    """Exterior beam, moment, one lane."""
    g_m1_ext = max(1.125 + d_e / 30, 1) * g_m1
    return g_m1_ext


@formula(_EXTERIOR_MOMENT, empirical=True)
def exterior_moment_two_lanes(d_e: Feet, g_m2: Ratio) -> Ratio:
    """Exterior beam, moment, two or more lanes."""
    g_m2_ext = max(1.04 + d_e / 25, 1) * g_m2
    return g_m2_ext


@formula(_EXTERIOR_SHEAR, empirical=True)
def exterior_shear_one_lane(d_e: Feet, g_v1: Ratio) -> Ratio:
    """Exterior beam, shear, one lane."""
    g_v1_ext = max(1.25 + d_e / 20, 1) * g_v1
    return g_v1_ext


@formula(_EXTERIOR_SHEAR, empirical=True)
def exterior_shear_two_lanes(d_e: Feet, b: Length, g_v2: Ratio) -> Ratio:
    """Exterior beam, shear, two or more lanes."""
    g_v2_ext = (1 + sqrt(max(d_e + b / 12 - 2, 0) / 40)) * min(48 / b, 1) * g_v2
    return g_v2_ext


@formula("Statics, LRFD 3.6.1.1.2")
def equal_share(m: Ratio, N_L: Ratio, N_b: Ratio) -> Ratio:
    """The loaded lanes shared equally by all the beams: the least that the worst one carries."""
    g_min = m * N_L / N_b
    return g_min


@formula("LRFD Table 4.6.2.2.2e-1")
def moment_skew_factor(theta_skew: Angle) -> Ratio:
    """Skew correction for moment."""
    r_m = min(1.05 - 0.25 * tan(theta_skew), 1)
    return r_m


@formula("LRFD Table 4.6.2.2.3c-1", empirical=True)
def shear_skew_factor(L: Feet, h: Length, theta_skew: Angle) -> Ratio:
    """Skew correction for shear."""
    r_v = 1 + 12 * L / (90 * h) * sqrt(tan(theta_skew))
    return r_v


@formula("LRFD 4.6.2.2")
def governing_factor(r: Ratio, g_1: Ratio, g_2: Ratio) -> Ratio:
    """Governing factor, with skew."""
    g = r * max(g_1, g_2)
    return g


@formula("MBE 6A.4.5.4.2b")
def single_lane_factor(r: Ratio, g_1: Ratio) -> Ratio:
    """One lane without multiple presence, for special permits."""
    g_s = r * g_1 / 1.2
    return g_s


@formula(_MOMENT)
def stiffness_constant(mu: Ratio, I: Inertia, J: Inertia) -> Ratio:
    """Stiffness constant of beams tied only against relative deflection."""
    K_t = sqrt((1 + mu) * I / J)
    return K_t


@formula(_MOMENT)
def stiffness_parameter(K_t: Ratio, W: Feet, L: Feet) -> Ratio:
    """Stiffness parameter."""
    C_t = min(K_t * W / L, K_t)
    return C_t


@formula(_MOMENT, empirical=True)
def distribution_width(N_L: Ratio, C_t: Ratio) -> Feet:
    """Width over which one lane is spread."""
    if C_t <= 5:
        D_t = 11.5 - N_L + 1.4 * N_L * (1 - 0.2 * C_t) ** 2
    else:
        D_t = 11.5 - N_L
    return D_t


@formula("LRFD 3.6.1.1.2")
def lone_beam_factor(m_1: Ratio, g: Ratio) -> Ratio:
    """One wheel line on a beam acting alone, unless the formulas give more."""
    g_alone = max(0.5 * m_1, g)
    return g_alone
