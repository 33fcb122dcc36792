"""The rating equation, and posting."""

from adbox_calc.formulas.mbe.values import GAMMA_DC, GAMMA_DW
from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import floor, max, min
from adbox_calc.notation.units import LineLoad, Modulus, Moment, RatingFactor, Ratio, Stress, Tons, Value


@formula("MBE 6A.4.2.1")
def condition_product(phi_c: Ratio, phi_s: Ratio) -> Ratio:
    """Condition and system factors together."""
    phi_cs = max(phi_c * phi_s, 0.85)
    return phi_cs


@formula("MBE 6A.4.2.1")
def capacity(phi_cs: Ratio, phi: Ratio, R_n: Value) -> Value:
    """Capacity."""
    C = phi_cs * phi * R_n
    return C


@formula("MBE Table 6A.4.2.2-1")
def factored_dead_load(
    DC: Value, DW: Value, gamma_DC: Ratio = GAMMA_DC.value, gamma_DW: Ratio = GAMMA_DW.value
) -> Value:
    """Factored dead load."""
    D = gamma_DC * DC + gamma_DW * DW
    return D


@formula("MBE Table 6A.4.2.2-1")
def measured_surface_factor(w_DW: LineLoad, w_util: LineLoad) -> Ratio:
    """Load factor of DW: 1.25 on a measured wearing surface, and 1.50 on the utilities."""
    gamma_DW = (1.25 * (w_DW - w_util) + 1.5 * w_util) / w_DW
    return gamma_DW


@formula("MBE 6A.4.2.1")
def rating_factor(C: Value, D: Value, L: Value) -> RatingFactor:
    """Rating factor: what the dead load leaves of the capacity, over the live load."""
    RF = (C - D) / L
    return RF


@formula("MBE 6A.4.2.1")
def rating_equation(
    C: Value, gamma_DC: Ratio, DC: Value, gamma_DW: Ratio, DW: Value, gamma_LL: Ratio, LL_IM: Value
) -> RatingFactor:
    """Rating factor."""
    RF = (C - gamma_DC * DC - gamma_DW * DW) / (gamma_LL * LL_IM)
    return RF


@formula("MBE 6A.4.2.1, MBE 6A.2.3.4")
def rating_beside_pedestrians(
    C: Value, gamma_DC: Ratio, DC: Value, gamma_DW: Ratio, DW: Value, gamma_LL: Ratio, PL: Value, LL_IM: Value
) -> RatingFactor:
    """Rating factor, with pedestrians on the sidewalk."""
    RF = (C - gamma_DC * DC - gamma_DW * DW - gamma_LL * PL) / (gamma_LL * LL_IM)
    return RF


rating_equation._in_its_own_symbols = rating_beside_pedestrians._in_its_own_symbols = True


@formula("MBE 6A.2.3.4")
def with_pedestrians(D: Value, gamma_LL: Ratio, PL: Value) -> Value:
    """Dead load and pedestrians, neither of which grows with the rating factor."""
    DP = D + gamma_LL * PL
    return DP


@formula("MBE 6A.5.4.1")
def service_rating(f_R: Stress, f_D: Stress, gamma_LL: Ratio, f_LL: Stress) -> RatingFactor:
    """Rating factor, by stress."""
    RF = (f_R - f_D) / (gamma_LL * f_LL)
    return RF


@formula("LRFD 5.7.3.5")
def either_factor(RF_T: RatingFactor, RF_M: RatingFactor) -> RatingFactor:
    """Rating factor: either condition is enough."""
    RF = max(RF_T, RF_M)
    return RF


@formula("MBE 6A.4.2.1")
def rated_load(D: Value, RF: RatingFactor, L: Value) -> Value:
    """The load that the rating factor implies."""
    U = D + RF * L
    return U


@formula("MBE 6A.5.4.1")
def dead_load_stress(M_dnc: Moment, S_b: Modulus, M_barrier: Moment, M_DW: Moment, S_bc: Modulus) -> Stress:
    """Tension at the soffit from dead load."""
    f_D = M_dnc / S_b + (M_barrier + M_DW) / S_bc
    return f_D


@formula("MBE 6A.5.4.1")
def live_load_stress(M_LL: Moment, S_bc: Modulus) -> Stress:
    """Tension at the soffit from live load."""
    f_LL = M_LL / S_bc
    return f_LL


@formula("MBE C6A.5.4.2.2b")
def service_moment_ratio(M_n: Moment, M: Moment) -> Ratio:
    """Simplified check: 75 % of the nominal resistance over the service moment."""
    r_M = 0.75 * M_n / M
    return r_M


@formula("MBE 6A.4.4.4", empirical=True)
def rating_in_tons(RF: RatingFactor, W: Tons) -> Tons:
    """Rating in tons."""
    RT = RF * W
    return RT


@formula("MBE 6A.8.3", empirical=True)
def safe_posting_load(W: Tons, RF: RatingFactor) -> Tons:
    """Safe posting load, rounded down."""
    W_post = max(floor(W * (RF - 0.3) / 0.7), 0)
    return W_post


@formula("FHWA emergency vehicle guidance", empirical=True)
def emergency_posting_load(W: Tons, RF: RatingFactor) -> Tons:
    """Posting load of an emergency vehicle, rounded down."""
    W_post = max(floor(RF * W), 0)
    return W_post


@formula("FHWA emergency vehicle guidance", empirical=True)
def emergency_axle_limit(W_axle: Tons, RF: RatingFactor) -> Tons:
    """Limit on an axle or a tandem of an emergency vehicle."""
    W_limit = min(RF, 1) * W_axle
    return W_limit
