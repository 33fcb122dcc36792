"""Distribution, impact, dead load and the rating equations."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import cos, floor, max, min
from adbox_calc.notation.units import (
    Angle,
    Area,
    Feet,
    Force,
    Length,
    LineLoad,
    Modulus,
    Moment,
    RatingFactor,
    Ratio,
    Stress,
    UnitWeight,
    Value,
)


@formula("Std 10.39.2.1", empirical=True)
def design_lanes(W_c: Feet) -> Ratio:
    """Design lanes."""
    N_w = floor(W_c / 12)
    return N_w


@formula("Std 10.39.2.1")
def lanes_per_box(N_w: Ratio, N_b: Ratio) -> Ratio:
    """Lanes per box.

    It is not held to its upper limit of 1.5, which would understate the load.
    """
    R = max(N_w / N_b, 0.5)
    return R


@formula("Std Eq. 10-70")
def wheel_lines_per_box(R: Ratio, N_w: Ratio) -> Ratio:
    """Wheel lines on one box."""
    W_L = 0.1 + 1.7 * R + 0.85 / N_w
    return W_L


@formula()
def half(whole: Value) -> Value:
    """One web's half."""
    y = whole / 2
    return y


@formula()
def half_of_both(first: Value, second: Value) -> Value:
    """One web's half of two loads."""
    y = (first + second) / 2
    return y


@formula("Std 3.8.2, unconfirmed", empirical=True)
def impact(L_I: Feet) -> Ratio:
    """Impact fraction."""
    I = min(50 / (L_I + 125), 0.3)
    return I


@formula()
def live_load(DF: Ratio, lane: Value) -> Value:
    """Live load on one web, without impact. A lane is two wheel lines."""
    L = DF / 2 * lane
    return L


@formula()
def with_impact(L: Value, I: Ratio) -> Value:
    """Live load with impact."""
    y = L * (1 + I)
    return y


@formula("Statics")
def reversed_sign(effect: Value) -> Value:
    """In the sense that is rated."""
    y = -effect
    return y


@formula("Geometry")
def plate_area(b_f: Length, t_b: Length, t_w: Length, D_w: Length, b_t: Length, t_t: Length) -> Area:
    """Steel in the plates of one box."""
    A_box = b_f * t_b + 2 * t_w * D_w + 2 * b_t * t_t
    return A_box


@formula("Statics")
def noncomposite_load(
    A_box: Area, w_s: UnitWeight, r_det: Ratio, b_trib: Feet, t_s: Length, w_c: UnitWeight, w_add: LineLoad
) -> LineLoad:
    """Load on the steel of one box before the deck hardens."""
    w_DC1 = A_box * w_s * (1 + r_det) + b_trib * t_s * w_c + w_add
    return w_DC1


@formula("Std 10.50, unconfirmed")
def staged_stress(M_1: Moment, S_1: Modulus, M_2: Moment, S_2: Modulus) -> Stress:
    """Dead load stress: each load on the section that carried it."""
    f_D = M_1 / S_1 + M_2 / S_2
    return f_D


@formula("Std 10.50, unconfirmed")
def live_stress(M_live: Moment, S: Modulus) -> Stress:
    """Live load stress; none is counted where it would relieve the flange."""
    f_live = max(M_live / S, 0)
    return f_live


@formula("Statics")
def dead_shear(V_DC1: Force, V_DC2: Force, V_DW: Force) -> Force:
    """Vertical dead load shear on one web."""
    V_dead = (V_DC1 + V_DC2 + V_DW) / 2
    return V_dead


@formula("Statics")
def shear_along_web(V: Force, theta: Angle) -> Force:
    """Shear in the plane of the inclined web."""
    V_w = V / cos(theta)
    return V_w


@formula("MBE 6B.4, unconfirmed")
def rating_factor(C: Value, A_1: Ratio, D: Value, A_2: Ratio, L: Value, I: Ratio) -> RatingFactor:
    """Rating factor."""
    RF = (C - A_1 * D) / (A_2 * L * (1 + I))
    return RF


rating_factor._in_its_own_symbols = True


@formula("Std 10.48.8.2, unconfirmed")
def interaction_factor(
    V_u: Force, V_D: Force, V_L: Force, F_u: Stress, f_D: Stress, f_L: Stress, A_1: Ratio, A_2: Ratio
) -> RatingFactor:
    """Rating factor at which V/Vu + 1.6 M/Mu reaches 2.2."""
    RF = (2.2 - A_1 * (V_D / V_u + 1.6 * f_D / F_u)) / (A_2 * (V_L / V_u + 1.6 * f_L / F_u))
    return RF
