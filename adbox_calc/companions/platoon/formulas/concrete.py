"""A prestressed I-girder on gross sections: the elastic gains, and a moment of either sign."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import max
from adbox_calc.notation.units import Inertia, Length, Moment, RatingFactor, Ratio, Stress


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


@formula("LRFD 3.4.1")
def factored_magnitude(D: Moment, gamma: Ratio, M_LL: Moment) -> Moment:
    """Factored moment, of either sign."""
    M_u = abs(D + gamma * M_LL)
    return M_u


@formula("LRFD 5.7.3.4.2")
def rated_moment(M_D: Moment, RF_V: RatingFactor, gamma: Ratio, M_LL: Moment) -> Moment:
    """Factored moment under the rated load, in the sense that is rated."""
    M_u = max(M_D + RF_V * gamma * M_LL, 0)
    return M_u


@formula("LRFD 5.7.3.4.2")
def turning_factor(M_D: Moment, gamma: Ratio, M_LL: Moment) -> Ratio:
    """The multiple of the load below which the moment has the other sign."""
    r_turn = abs(M_D) / (gamma * M_LL)
    return r_turn
