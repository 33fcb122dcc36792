"""Loss of prestress, and the stress that remains at the soffit."""

from collections.abc import Sequence

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import max
from adbox_calc.notation.units import Area, Days, Force, Inertia, Length, Modulus, Moment, Percent, Ratio, Stress


@formula("LRFD 5.9.3.2.3a")
def stress_at_strands(P_pi: Force, A_ti: Area, e_ti: Length, I_ti: Inertia, M_g: Moment) -> Stress:
    """Concrete stress at the strands, at transfer."""
    f_cgp = P_pi / A_ti + P_pi * e_ti**2 / I_ti - M_g * e_ti / I_ti
    return f_cgp


@formula("LRFD 5.9.3.2.3a")
def elastic_shortening(E_p: Stress, E_ci: Stress, f_cgp: Stress) -> Stress:
    """Elastic shortening."""
    Delta_f_pES = E_p / E_ci * f_cgp
    return Delta_f_pES


@formula("LRFD C5.9.3.2.3a")
def direct_elastic_shortening(
    rho_g: Ratio, f_pi: Stress, M_g: Moment, e_nc: Length, I_g: Inertia, E_ci: Stress, E_p: Stress
) -> Stress:
    """Elastic shortening, in closed form."""
    Delta_f_pES = (rho_g * f_pi - M_g * e_nc / I_g) / (rho_g + E_ci / E_p)
    return Delta_f_pES


@formula("LRFD 5.4.2.3.2")
def volume_to_surface(A_g: Area, b: Length, h: Length, p_void: Length) -> Length:
    """Volume over surface, with half of the void's surface."""
    VS = A_g / (2 * (b + h) + p_void / 2)
    return VS


@formula("LRFD 5.4.2.3.2", empirical=True)
def size_factor(VS: Length) -> Ratio:
    """Factor for the ratio of volume to surface."""
    k_s = max(1.45 - 0.13 * VS, 1)
    return k_s


@formula("LRFD 5.4.2.3.3", empirical=True)
def shrinkage_humidity_factor(H: Percent) -> Ratio:
    """Humidity factor for shrinkage."""
    k_hs = 2 - 0.014 * H
    return k_hs


@formula("LRFD 5.4.2.3.2", empirical=True)
def creep_humidity_factor(H: Percent) -> Ratio:
    """Humidity factor for creep."""
    k_hc = 1.56 - 0.008 * H
    return k_hc


@formula("LRFD 5.4.2.3.2", empirical=True)
def strength_factor(f_ci: Stress) -> Ratio:
    """Factor for the strength of the concrete."""
    k_f = 5 / (1 + f_ci)
    return k_f


@formula("LRFD 5.4.2.3.2", empirical=True)
def time_factor(t: Days, t_0: Days, f_ci: Stress) -> Ratio:
    """Time development factor."""
    k_td = (t - t_0) / (12 * (100 - 4 * f_ci) / (f_ci + 20) + t - t_0)
    return k_td


@formula("LRFD 5.4.2.3.2", empirical=True)
def creep_coefficient(k_s: Ratio, k_hc: Ratio, k_f: Ratio, k_td: Ratio, t_0: Days) -> Ratio:
    """Creep coefficient."""
    psi = 1.9 * k_s * k_hc * k_f * k_td * t_0**-0.118
    return psi


@formula("LRFD 5.4.2.3.3")
def shrinkage_strain(k_s: Ratio, k_hs: Ratio, k_f: Ratio, k_td: Ratio) -> Ratio:
    """Shrinkage strain."""
    epsilon_sh = 0.00048 * k_s * k_hs * k_f * k_td
    return epsilon_sh


@formula("LRFD 5.9.3.4.2a")
def strand_restraint(A_ps: Area, A: Area, e: Length, I: Inertia) -> Ratio:
    """Concrete stress at the strands for a unit stress in them."""
    rho = A_ps / A * (1 + A * e**2 / I)
    return rho


@formula("LRFD 5.9.3.4.2a")
def section_coefficient(E_p: Stress, E_ci: Stress, rho: Ratio, psi_fi: Ratio) -> Ratio:
    """Transformed section coefficient."""
    K = 1 / (1 + E_p / E_ci * rho * (1 + 0.7 * psi_fi))
    return K


@formula("LRFD 5.9.3.4.2a")
def early_shrinkage_loss(epsilon_di: Ratio, E_p: Stress, K_id: Ratio) -> Stress:
    """Shrinkage before the deck."""
    Delta_f_pSR = epsilon_di * E_p * K_id
    return Delta_f_pSR


@formula("LRFD 5.9.3.4.2b")
def early_creep_loss(Delta_f_pES: Stress, psi_di: Ratio, K_id: Ratio) -> Stress:
    """Creep before the deck."""
    Delta_f_pCR = Delta_f_pES * psi_di * K_id
    return Delta_f_pCR


@formula("LRFD 5.9.3.4.2c")
def stress_after_transfer(f_pi: Stress, Delta_f_pES: Stress, f_py: Stress) -> Stress:
    """Strand stress just after transfer."""
    f_pt = max(f_pi - Delta_f_pES, 0.55 * f_py)
    return f_pt


@formula("LRFD 5.9.3.4.2c")
def relaxation_loss(f_pt: Stress, K_L: Ratio, f_py: Stress) -> Stress:
    """Relaxation, in each of the two periods."""
    Delta_f_pR = f_pt / K_L * (f_pt / f_py - 0.55)
    return Delta_f_pR


@formula("LRFD 5.9.3.4.3a")
def late_shrinkage_loss(epsilon_fi: Ratio, epsilon_di: Ratio, E_p: Stress, K_df: Ratio) -> Stress:
    """Shrinkage after the deck."""
    Delta_f_pSD = (epsilon_fi - epsilon_di) * E_p * K_df
    return Delta_f_pSD


@formula("LRFD 5.9.3.4.3b")
def stress_change_at_strands(
    Delta_f_pid: Stress,
    rho_g: Ratio,
    M_deck: Moment,
    e_tf: Length,
    I_tf: Inertia,
    M_sup: Moment,
    e_tc: Length,
    I_tc: Inertia,
) -> Stress:
    """Change of concrete stress at the strands, from early losses and later dead load."""
    Delta_f_cd = -Delta_f_pid * rho_g - M_deck * e_tf / I_tf - M_sup * e_tc / I_tc
    return Delta_f_cd


@formula("LRFD 5.9.3.4.3b")
def late_creep_loss(
    Delta_f_pES: Stress,
    psi_fi: Ratio,
    psi_di: Ratio,
    K_df: Ratio,
    E_p: Stress,
    E_c: Stress,
    Delta_f_cd: Stress,
    psi_fd: Ratio,
) -> Stress:
    """Creep after the deck."""
    Delta_f_pCD = Delta_f_pES * (psi_fi - psi_di) * K_df + E_p / E_c * Delta_f_cd * psi_fd * K_df
    return Delta_f_pCD


@formula("LRFD 5.9.3.4.3d")
def deck_shrinkage_force(epsilon_deck: Ratio, b: Length, t_s: Length, E_deck: Stress, psi_deck: Ratio) -> Force:
    """Force from the shrinkage of the deck."""
    P_sh = epsilon_deck * b * t_s * E_deck / (1 + 0.7 * psi_deck)
    return P_sh


@formula("LRFD 5.9.3.4.3d")
def deck_shrinkage_stress(P_sh: Force, A_c: Area, e: Length, e_d: Length, I_c: Inertia) -> Stress:
    """Concrete stress from deck shrinkage; compression is positive."""
    Delta_f_cdf = P_sh * (1 / A_c - e * e_d / I_c)
    return Delta_f_cdf


@formula("LRFD 5.9.3.4.3d")
def deck_shrinkage_gain(E_p: Stress, E_c: Stress, Delta_f_cdf: Stress, K_df: Ratio, psi_fd: Ratio) -> Stress:
    """Deck shrinkage; a negative loss is a gain."""
    Delta_f_pSS = E_p / E_c * Delta_f_cdf * K_df * (1 + 0.7 * psi_fd)
    return Delta_f_pSS


@formula("LRFD 5.9.3.3", empirical=True)
def approximate_humidity_factor(H: Percent) -> Ratio:
    """Humidity factor."""
    gamma_h = 1.7 - 0.01 * H
    return gamma_h


@formula("LRFD 5.9.3.3", empirical=True)
def approximate_loss(f_pi: Stress, A_p: Area, A_g: Area, gamma_h: Ratio, k_f: Ratio, Delta_f_pR: Stress) -> Stress:
    """Long-term loss, by the approximate method."""
    Delta_f_pLT = 10 * f_pi * A_p / A_g * gamma_h * k_f + 12 * gamma_h * k_f + Delta_f_pR
    return Delta_f_pLT


@formula("LRFD 5.9.3.1")
def effective_prestress(f_pi: Stress, Delta_f_pES: Stress, Delta_f_pLT: Stress) -> Stress:
    """Effective prestress."""
    f_pe = f_pi - Delta_f_pES - Delta_f_pLT
    return f_pe


@formula("LRFD C5.9.3.2.3a")
def prestress_force(f_pi: Stress, Delta_f_pLT: Stress, A_p: Area) -> Force:
    """Prestress force on the transformed section, which allows for elastic shortening itself."""
    P_pe = (f_pi - Delta_f_pLT) * A_p
    return P_pe


@formula()
def soffit_prestress(P_pe: Force, A_tf: Area, e_tf: Length, S_btf: Modulus) -> Stress:
    """Compression at the soffit from prestress."""
    f_pb = P_pe / A_tf + P_pe * e_tf / S_btf
    return f_pb


@formula("LRFD 5.9.4.3.1")
def transferred_total(shares: Sequence[Ratio], stresses: Sequence[Stress]) -> Stress:
    """Compression at the soffit from the prestress transferred here."""
    f_pbx = sum(r * f for r, f in zip(shares, stresses))
    return f_pbx


@formula("LRFD 5.9.3.4.3d")
def shrinkage_tension(Delta_f_cb: Stress) -> Stress:
    """Tension at the soffit from the shrinkage of the deck."""
    f_sh = max(-Delta_f_cb, 0)
    return f_sh


@formula()
def local_force_ratio(f_pi: Stress, Delta_f_here: Stress, Delta_f_pLT: Stress) -> Ratio:
    """Prestress force with the losses of this section, over that with the losses of midspan."""
    r_P = (f_pi - Delta_f_here) / (f_pi - Delta_f_pLT)
    return r_P
