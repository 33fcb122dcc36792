"""The provisions of FDOT Volume 10 A, one function each. Stress is compression positive."""

from typing import Annotated, TypeAlias

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import asin, max, min, sqrt, tan
from adbox_calc.notation.sheet import CodeValue
from adbox_calc.notation.units import (
    FOOT,
    KSF,
    PSI,
    Angle,
    Area,
    Feet,
    Force,
    Length,
    Moment,
    RatingFactor,
    Ratio,
    Stress,
    Unit,
    Value,
)

FT2 = Unit("ft²", 0, 2, 12.0**2, "an area")
FT3 = Unit("ft³", 0, 3, 12.0**3, "a section modulus or a first moment of area")
FT4 = Unit("ft⁴", 0, 4, 12.0**4, "a moment of inertia")

Ksf: TypeAlias = Annotated[Value, KSF]
Psi: TypeAlias = Annotated[Value, PSI]
Feet2: TypeAlias = Annotated[Value, FT2]
Feet3: TypeAlias = Annotated[Value, FT3]
Feet4: TypeAlias = Annotated[Value, FT4]

RATING_EQUATION = "10A 8.1, Eqn B.1"
LIVE_LOAD = "10A 6.4, 8.2"
_LIMITS = "10A Table 8.2.A"
_PRINCIPAL = "10A 8.4.3, Eqns B.2 to B.17"
_SHEAR = "10A Eqns B.18 to B.41"
UNCONFIRMED_SHEAR = "LRFD 5.8.6, unconfirmed"
_IN_LANE = "LRFD 3.6.1.3.1, unconfirmed"
LANE_WIDTH = CodeValue("w_12", 12, "Width of a design lane", "LRFD 3.6.1.1.1", FOOT)
TO_TRUCK_CENTER = CodeValue("x_edge", 5, "From the barrier to the center of a truck or a lane load", _IN_LANE, FOOT)


@formula(f"MBE 6A.4.2.1, {RATING_EQUATION}")
def rating_equation(
    C: Value, gamma_DC: Ratio, DC: Value, gamma_DW: Ratio, DW: Value, P_f: Value, gamma_LL: Ratio, LL_IM: Value
) -> RatingFactor:
    """Rating factor, with the other permanent loads factored."""
    RF = (C - gamma_DC * DC - gamma_DW * DW - P_f) / (gamma_LL * LL_IM)
    return RF


rating_equation._in_its_own_symbols = True


@formula(f"MBE 6A.4.2.1, {RATING_EQUATION}")
def service_rating(C: Value, f_D: Value, gamma_LL: Ratio, f_LL: Value) -> RatingFactor:
    """Rating factor, by stress."""
    RF = (C - f_D) / (gamma_LL * f_LL)
    return RF


@formula("LRFD 3.6.1.1.1")
def lane_width(W_r: Feet, n: Ratio, w_12: Feet) -> Feet:
    """Width of a lane."""
    w_lane = min(w_12, W_r / n)
    return w_lane


@formula(_IN_LANE)
def lane_arm(W_r: Feet, e_r: Feet, x_edge: Feet) -> Feet:
    """Lever arm of the outer lane about the center of the box."""
    e = W_r / 2 + e_r - x_edge
    return e


@formula()
def next_lane_arm(e_outer: Feet, w_lane: Feet) -> Feet:
    """Lever arm of the next lane."""
    e = e_outer - w_lane
    return e


@formula()
def traffic_torsion(V_0: Force, e: Feet) -> Moment:
    """Torsion in a span that is held against twist at both ends."""
    T = V_0 * abs(e)
    return T


@formula("10A Chapter 7")
def bounded_product(phi_c: Ratio, phi_s: Ratio) -> Ratio:
    """Condition and system factors together."""
    phi_cs = min(max(phi_c * phi_s, 0.85), 1.3)
    return phi_cs


@formula(_LIMITS)
def compression_limit(phi_w: Ratio, f_c: Stress) -> Ksf:
    """Limit of compression."""
    C = 0.6 * phi_w * f_c
    return C


@formula(_LIMITS, empirical=True)
def allowed_tension(k_t: Ratio, f_c: Psi) -> Ksf:
    """Tension allowed; 1 psi is 0.144 ksf."""
    f_t = 0.144 * k_t * sqrt(f_c)
    return f_t


@formula(_LIMITS)
def tension_limit(f_t: Ksf) -> Ksf:
    """Limit of tension, which is negative."""
    C = -f_t
    return C


@formula()
def strip_area(b: Feet, h: Feet) -> Feet2:
    """Area of the strip."""
    A_c = b * h
    return A_c


@formula()
def strip_modulus(b: Feet, h: Feet) -> Feet3:
    """Section modulus of the strip."""
    S = b * h**2 / 6
    return S


@formula()
def top_stress(N: Force, A_c: Feet2, M: Moment, S: Feet3) -> Ksf:
    """Stress at the top."""
    f = N / A_c + M / S
    return f


@formula()
def bottom_stress(N: Force, A_c: Feet2, M: Moment, S: Feet3) -> Ksf:
    """Stress at the bottom."""
    f = N / A_c - M / S
    return f


@formula("10A 8.4.3")
def net_web_width(t_w: Length, d_duct: Length) -> Length:
    """Width of one web, less half a grouted duct."""
    b_w = t_w - d_duct / 2
    return b_w


@formula(_PRINCIPAL)
def shear_stress(V: Force, Q: Feet3, I: Feet4, b_wt: Feet) -> Ksf:
    """Shear stress in the web."""
    v = V * Q / (I * b_wt)
    return v


@formula(_PRINCIPAL)
def shear_and_torsion_stress(V: Force, Q: Feet3, I: Feet4, b_wt: Feet, T: Moment, A_0: Feet2, b_w: Feet) -> Ksf:
    """Shear stress in the outer web, from shear and torsion."""
    v = V * Q / (I * b_wt) + T / (2 * A_0 * b_w)
    return v


@formula("10A 8.4.3, Eqn B.35")
def restrained_prestress(N_P: Force, N_R: Force) -> Force:
    """Prestress left by the restraint of the supports; a gain is not counted."""
    P_eff = N_P + min(N_R, 0)
    return P_eff


@formula(_PRINCIPAL)
def axial_stress(P_eff: Force, A_c: Feet2) -> Ksf:
    """Longitudinal compression at the neutral axis."""
    sigma_x = P_eff / A_c
    return sigma_x


@formula(_PRINCIPAL)
def vertical_stress(P_v: Force, s_p: Feet, b_w: Feet) -> Ksf:
    """Vertical compression from the post-tensioning of the web."""
    sigma_y = P_v / (s_p * b_w)
    return sigma_y


@formula(_PRINCIPAL)
def circle_centre(sigma_x: Ksf, sigma_y: Ksf) -> Ksf:
    """Center of Mohr's circle."""
    sigma_m = (sigma_x + sigma_y) / 2
    return sigma_m


@formula(_PRINCIPAL)
def circle_radius(sigma_m: Ksf, sigma_y: Ksf, v: Ksf) -> Ksf:
    """Radius of Mohr's circle."""
    r = sqrt((sigma_m - sigma_y) ** 2 + v**2)
    return r


@formula(_PRINCIPAL)
def limiting_radius(sigma_m: Ksf, f_t: Ksf) -> Ksf:
    """Radius of the circle that touches the limit of tension."""
    R = sigma_m + f_t
    return R


@formula(_PRINCIPAL)
def shear_stress_limit(R: Ksf, sigma_x: Ksf, sigma_m: Ksf) -> Ksf:
    """Shear stress at the limit of tension."""
    v_cap = sqrt(R**2 - (sigma_x - sigma_m) ** 2)
    return v_cap


@formula(_SHEAR)
def web_shear(G: Ratio, V: Force, T: Moment, S_1: Feet, A_0: Feet2) -> Force:
    """Shear in the outer web, from shear and torsion."""
    V_1 = G * V + T * S_1 / (2 * A_0)
    return V_1


@formula(_SHEAR)
def crack_angle(v: Ksf, r: Ksf, sigma_x: Ksf, sigma_y: Ksf) -> Angle:
    """Angle of the first crack to the axis of the girder."""
    if sigma_x >= sigma_y:
        theta = asin(min(v / r, 1)) / 2
    else:
        theta = 90 - asin(min(v / r, 1)) / 2
    return theta


@formula(_SHEAR)
def crack_length(d_CT: Length, H: Length, theta: Angle) -> Length:
    """Length of girder that the crack crosses."""
    L_c = max(d_CT, 0.8 * H) / tan(theta)
    return L_c


@formula(_SHEAR)
def stirrup_shear(A_v: Area, f_y: Stress, L_c: Length, s: Length) -> Force:
    """Shear that the stirrups carry."""
    V_sv = A_v * f_y * L_c / s
    return V_sv


@formula(_SHEAR)
def tendon_shear(A_pv: Area, f_pu: Stress, L_c: Length, s_p: Length) -> Force:
    """Shear that the vertical tendons carry, at yield."""
    V_sp = 0.9 * f_pu * A_pv * L_c / s_p
    return V_sp


@formula(_SHEAR, empirical=True)
def root_shear(k: Ratio, f_c: Psi, b_w: Length, d: Length) -> Force:
    """A multiple of the root of the concrete strength, over one web."""
    V = k * sqrt(f_c) * b_w * d / 1000
    return V


@formula(_SHEAR, empirical=True)
def stress_variable(f_pc: Ksf, f_c: Psi) -> Ratio:
    """Gain from the longitudinal prestress; 1 psi is 0.144 ksf."""
    K = min(sqrt(1 + f_pc / (2 * 0.144 * sqrt(f_c))), 2)
    return K


@formula(UNCONFIRMED_SHEAR, empirical=True)
def is_cracked_in_flexure(f_tu: Psi, f_c: Psi) -> bool:
    """Whether factored flexure cracks the section."""
    if f_tu > 6 * sqrt(f_c):
        return True
    return False


@formula(_SHEAR, empirical=True)
def concrete_shear(K: Ratio, f_c: Psi, b_w: Length, d: Length) -> Force:
    """Shear that the concrete of one web carries."""
    V_c = 2 * K * sqrt(f_c) * b_w * d / 1000
    return V_c


@formula(_SHEAR)
def one_web_stress(V_1: Force, Q: Feet3, I: Feet4, N_w: Ratio, b_wt: Feet) -> Ksf:
    """Factored shear stress in the web."""
    v_u = N_w * V_1 * Q / (I * b_wt)
    return v_u


@formula()
def bar_compression(A_prime_s: Area, f_y: Stress) -> Force:
    """Force in the bars at the face in compression, which is negative."""
    T_prime_s = -A_prime_s * f_y
    return T_prime_s


@formula(_PRINCIPAL)
def service_shear_stress(v_D: Ksf, v_L: Ksf) -> Ksf:
    """Shear stress under the permanent and live loads."""
    v = v_D + v_L
    return v
