"""Fatigue of a steel detail and of the shear studs."""

from collections.abc import Sequence

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import log10, max
from adbox_calc.notation.units import Force, Inertia, Length, Modulus, Moment, RatingFactor, Ratio, Stress, Value


@formula("LRFD 3.6.2.1")
def at_fatigue_impact(Q: Value, IM: Ratio) -> Value:
    """The same with the impact of fatigue."""
    Q_f = Q * 1.15 / (1 + IM)
    return Q_f


@formula("LRFD 6.6.1.2.1")
def stress_range(M_f: Moment, y_ST: Length, y_det: Length, I_ST: Inertia) -> Stress:
    """Range of stress at the detail."""
    Delta_f = M_f * (y_ST - y_det) / I_ST
    return Delta_f


@formula("Report Eq. 2.6")
def equivalent_cycles(ranges: Sequence[Moment], primary: Moment) -> Ratio:
    """Equivalent cycles in one crossing."""
    ENSC = 1 + sum((M_r / primary) ** 3 for M_r in ranges)
    return ENSC


@formula("LRFD 6.6.1.2.5")
def lifetime_cycles(Y_life: Ratio, ENSC: Ratio, n_day: Ratio) -> Ratio:
    """Cycles in the life of the bridge."""
    N_cyc = 365 * Y_life * ENSC * n_day
    return N_cyc


@formula("LRFD 6.6.1.2.5", empirical=True)
def finite_life_range(A_det: Ratio, N_cyc: Ratio) -> Stress:
    """Range of stress that lasts so many cycles."""
    Delta_F_n = (A_det / N_cyc) ** (1 / 3)
    return Delta_F_n


@formula("LRFD 6.6.1.2.2")
def fatigue_rating(Delta_F: Stress, gamma: Ratio, Delta_f: Stress) -> RatingFactor:
    """Rating factor in fatigue."""
    RF = Delta_F / (gamma * Delta_f)
    return RF


@formula("Report Eq. 2.9", empirical=True)
def fatigue_damage(N_cyc: Ratio, Delta_f: Stress, A_det: Ratio) -> Ratio:
    """Cumulative damage; the life is spent at 1."""
    CFD = N_cyc * Delta_f**3 / A_det
    return CFD


@formula("Report Eq. 2.9")
def equivalent_trucks(ENSC: Ratio, Delta_f: Stress, Delta_f_truck: Stress) -> Ratio:
    """Fatigue trucks that do the damage of one platoon."""
    n_eq = ENSC * (Delta_f / Delta_f_truck) ** 3
    return n_eq


@formula("LRFD 6.10.10.2", empirical=True)
def stud_infinite_life(d_stud: Length) -> Force:
    """Resistance of a stud, for infinite life."""
    Z_I = 5.5 * d_stud**2
    return Z_I


@formula("LRFD 6.10.10.2", empirical=True)
def stud_finite_life(N_cyc: Ratio, d_stud: Length) -> Force:
    """Resistance of a stud, for so many cycles."""
    Z_II = max(34.5 - 4.28 * log10(N_cyc), 0) * d_stud**2
    return Z_II


@formula("LRFD 6.10.10.1.2")
def stud_rating(
    n_stud: Ratio, Z_r: Force, gamma: Ratio, V_f: Force, Q: Modulus, I_ST: Inertia, p_stud: Length
) -> RatingFactor:
    """Rating factor of the studs."""
    RF = n_stud * Z_r * I_ST / (gamma * V_f * Q * p_stud)
    return RF
