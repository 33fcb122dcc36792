"""Flexural resistance, cracking, and the development of strands."""

from collections.abc import Sequence

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import floor, max, min, sqrt
from adbox_calc.notation.units import Area, Feet, Force, Inertia, Length, Modulus, Moment, Ratio, Stress


@formula("LRFD 5.6.2.2", empirical=True)
def stress_block_intensity(f_c: Stress) -> Ratio:
    """Intensity of the stress block."""
    alpha_1 = min(max(0.85 - 0.02 * (f_c - 10), 0.75), 0.85)
    return alpha_1


@formula("LRFD 5.6.2.2", empirical=True)
def stress_block_ratio(f_c: Stress) -> Ratio:
    """Depth of the stress block over that of the neutral axis."""
    beta_1 = min(max(0.85 - 0.05 * (f_c - 4), 0.65), 0.85)
    return beta_1


@formula("LRFD 5.6.3.1.1")
def strand_type_factor(f_py: Stress, f_pu: Stress) -> Ratio:
    """Factor for the type of strand."""
    k = 2 * (1.04 - f_py / f_pu)
    return k


@formula("LRFD 5.6.3.1.1")
def neutral_axis_rectangular(
    A_ps: Area, f_pu: Stress, T_s: Force, f_blk: Stress, beta_1: Ratio, b: Length, k: Ratio, d_p: Length
) -> Length:
    """Depth of the neutral axis, as a rectangle."""
    c = (A_ps * f_pu + T_s) / (f_blk * beta_1 * b + k * A_ps * f_pu / d_p)
    return c


@formula("LRFD 5.6.3.2.2")
def block_below_flange(a: Length, h_f: Length) -> bool:
    """Whether the section acts as a T."""
    if a > h_f:
        return True
    return False


@formula("LRFD 5.6.3.1.1")
def overhang_force(f_blk: Stress, b: Length, b_w: Length, h_f: Length) -> Force:
    """Compression in the flange beside the webs."""
    C_f = f_blk * (b - b_w) * h_f
    return C_f


@formula("LRFD 5.6.3.1.1")
def neutral_axis_flanged(
    A_ps: Area, f_pu: Stress, T_s: Force, C_f: Force, f_blk: Stress, beta_1: Ratio, b_w: Length, k: Ratio, d_p: Length
) -> Length:
    """Depth of the neutral axis, as a T."""
    c = (A_ps * f_pu + T_s - C_f) / (f_blk * beta_1 * b_w + k * A_ps * f_pu / d_p)
    return c


@formula("LRFD 5.6.3.1.1")
def strand_stress(f_pu: Stress, k: Ratio, c: Length, d_p: Length) -> Stress:
    """Strand stress at nominal resistance."""
    f_ps = f_pu * (1 - k * c / d_p)
    return f_ps


@formula("LRFD 5.6.3.1.1")
def raised_strand_stress(f_px: Stress, f_pu: Stress, f_ps: Stress, d_p: Length, d_h: Length) -> Stress:
    """Stress of the harped strands here, with the neutral axis of midspan."""
    f_ph = min(f_px, max(f_pu - (f_pu - f_ps) * d_p / d_h, 0))
    return f_ph


@formula("LRFD 5.6.3.2")
def nominal_moment(forces: Sequence[Force], depths: Sequence[Length], a: Length) -> Moment:
    """Nominal flexural resistance."""
    M_n = sum(T * (d - a / 2) for T, d in zip(forces, depths))
    return M_n


@formula("LRFD 5.6.3.2.2")
def flanged_moment(M_web: Moment, C_f: Force, a: Length, h_f: Length) -> Moment:
    """Nominal flexural resistance, with the flange beside the webs."""
    M_n = M_web + C_f * (a - h_f) / 2
    return M_n


@formula("LRFD 5.6.2.1")
def section_strain(d: Length, c: Length) -> Ratio:
    """Net tensile strain."""
    epsilon_t = 0.003 * (d - c) / c
    return epsilon_t


@formula("PCI Bridge Design Manual 8.2.2.5")
def mean_block_ratio(forces: Sequence[Force], ratios: Sequence[Ratio], C: Force) -> Ratio:
    """Block ratio of the two concretes, weighted by their forces."""
    beta_1m = sum(C_i * beta / C for C_i, beta in zip(forces, ratios))
    return beta_1m


@formula("LRFD 5.6.3.2.5")
def block_force(f_blk: Stress, b: Length, a: Length, z_0: Length) -> Force:
    """Compression in this layer of concrete."""
    C = f_blk * b * (a - z_0)
    return C


@formula("LRFD 5.6.3.2.5")
def strand_strain(f_pe: Stress, E_p: Stress, epsilon_t: Ratio) -> Ratio:
    """Strain of a strand, with its prestrain."""
    epsilon_p = f_pe / E_p + epsilon_t
    return epsilon_p


@formula("LRFD 5.5.4.2")
def flexure_resistance_factor(epsilon_t: Ratio) -> Ratio:
    """Resistance factor for flexure."""
    phi_f = min(max(0.75 + 0.25 * (epsilon_t - 0.002) / 0.003, 0.75), 1)
    return phi_f


@formula("LRFD 5.5.4.2")
def reinforced_resistance_factor(epsilon_t: Ratio) -> Ratio:
    """Resistance factor for flexure, without prestress."""
    phi_f = min(max(0.75 + 0.15 * (epsilon_t - 0.002) / 0.003, 0.75), 0.9)
    return phi_f


@formula("LRFD 5.6.2.2")
def layer_force(T: Force, f_blk: Stress, b: Length, t: Length) -> Force:
    """Compression that this layer of concrete takes."""
    C = min(T, f_blk * b * t)
    return C


@formula("LRFD 5.6.2.2")
def layer_depth(z_0: Length, C: Force, f_blk: Stress, b: Length) -> Length:
    """Depth of the stress block."""
    a = z_0 + C / (f_blk * b)
    return a


@formula("LRFD 5.6.3.2.5")
def moment_of_forces(
    tensions: Sequence[Force],
    depths: Sequence[Length],
    compressions: Sequence[Force],
    tops: Sequence[Length],
    bottoms: Sequence[Length],
) -> Moment:
    """Nominal flexural resistance: moments about the top."""
    M_n = sum(T * d for T, d in zip(tensions, depths)) - sum(
        C * (z + a) / 2 for C, z, a in zip(compressions, tops, bottoms)
    )
    return M_n


@formula("LRFD 5.6.3.3")
def cracking_moment(
    gamma_1: Ratio, f_r: Stress, gamma_2: Ratio, f_pb: Stress, S_btc: Modulus, M_dnc: Moment, S_btf: Modulus
) -> Moment:
    """Cracking moment."""
    M_cr = (gamma_1 * f_r + gamma_2 * f_pb) * S_btc - M_dnc * (S_btc / S_btf - 1)
    return M_cr


@formula("LRFD 5.6.3.3")
def minimum_moment(M_u: Moment, M_cr: Moment) -> Moment:
    """Least factored resistance allowed."""
    M_min = min(1.33 * M_u, M_cr)
    return M_min


@formula("MBE 6A.5.6", elementwise=True)
def lightly_reinforced_capacity(C: Moment, M_r: Moment, M_cr: Moment) -> Moment:
    """Capacity: it is not reduced if the resistance reaches the cracking moment."""
    if M_r >= M_cr:
        C_min = C
    else:
        C_min = max(sqrt(C * M_r / 1.33), C * M_r / M_cr)
    return C_min


@formula("MBE 6A.5.6")
def reduced_capacity(C: Moment, M_r: Moment, M_min: Moment) -> Moment:
    """Proof: the capacity times the ratio of resistance to minimum."""
    C_proof = C * min(M_r / M_min, 1)
    return C_proof


@formula("LRFD 5.9.4.3.1")
def transfer_length(d_b: Length) -> Length:
    """Transfer length."""
    l_t = 60 * d_b
    return l_t


@formula("LRFD 5.9.4.3.2", empirical=True)
def development_length(kappa: Ratio, f_ps: Stress, f_pe: Stress, d_b: Length, l_t: Length) -> Length:
    """Development length."""
    l_d = max(kappa * (f_ps - 2 * f_pe / 3) * d_b, l_t + 1)
    return l_d


@formula("LRFD 5.9.4.3.3")
def bonded_length(x: Feet, e_end: Length, l_debond: Length) -> Length:
    """Bonded length from the near end."""
    l_px = max(x + e_end - l_debond, 0)
    return l_px


@formula("LRFD 5.9.4.3.3")
def length_from_damage(x_left: Feet, x_start: Feet, x_end: Feet) -> Length:
    """Distance from the damaged length."""
    l_px = max(x_start - x_left, x_left - x_end, 0)
    return l_px


@formula("LRFD 5.9.4.3.1")
def developed_share(l_px: Length, l_d: Length) -> Ratio:
    """Share of the full stress that has been picked up."""
    r = min(l_px / l_d, 1)
    return r


@formula("Published method", elementwise=True)
def bonded_share(l_px: Length) -> Ratio:
    """A strand counts in full wherever it is bonded."""
    if l_px > 0:
        r = 1
    else:
        r = 0
    return r


@formula("LRFD 5.9.4.3.2", elementwise=True)
def developed_stress(l_px: Length, l_t: Length, l_d: Length, f_pe: Stress, f_ps: Stress) -> Stress:
    """Stress that the strand can develop here."""
    if l_px >= l_d:
        f_px = f_ps
    elif l_px > l_t:
        f_px = min(f_pe + (l_px - l_t) / (l_d - l_t) * (f_ps - f_pe), f_ps)
    else:
        f_px = min(f_pe * l_px / l_t, f_ps)
    return f_px


@formula("MBE 6A.5.4.2.2b")
def is_cracked(M: Moment, M_cr: Moment) -> bool:
    """Whether the section cracks."""
    if M > M_cr:
        return True
    return False


@formula("MBE 6A.5.4.2.2b")
def whole_modular_ratio(E_p: Stress, E_c: Stress) -> Ratio:
    """Modular ratio of the strand, to a whole number."""
    n_p = floor(E_p / E_c + 0.5)
    return n_p


@formula("MBE 6A.5.4.2.2b")
def cracked_neutral_axis(A_tr: Area, b_tr: Length, d_p: Length) -> Length:
    """Neutral axis of the cracked section."""
    c_cr = (sqrt(A_tr**2 + 2 * b_tr * A_tr * d_p) - A_tr) / b_tr
    return c_cr


@formula("MBE 6A.5.4.2.2b")
def cracked_inertia(b_tr: Length, c_cr: Length, A_tr: Area, d_p: Length) -> Inertia:
    """Inertia of the cracked section."""
    I_cr = b_tr * c_cr**3 / 3 + A_tr * (d_p - c_cr) ** 2
    return I_cr


@formula("MBE 6A.5.4.2.2b")
def cracked_strand_stress(
    f_pe: Stress, n_p: Ratio, M: Moment, M_cr: Moment, d_t: Length, c_cr: Length, I_cr: Inertia
) -> Stress:
    """Stress in the lowest strands of the cracked section."""
    f_p = f_pe + n_p * (M - M_cr) * (d_t - c_cr) / I_cr
    return f_p


@formula("MBE 6A.5.4.2.2b")
def moment_at_strand_limit(
    M_cr: Moment, f_lim: Stress, f_pe: Stress, I_cr: Inertia, n_p: Ratio, d_t: Length, c_cr: Length
) -> Moment:
    """Moment at which the lowest strands reach their limit."""
    M_lim = M_cr + (f_lim - f_pe) * I_cr / (n_p * (d_t - c_cr))
    return M_lim


@formula(empirical=True)
def depth_at_work(Q_pt: Modulus, A_pt: Area) -> Length:
    """Depth of the strands at work; zero where there are none."""
    d_pt = Q_pt / max(A_pt, 0.000001)
    return d_pt


@formula("MBE 6A.5.4.2.2b")
def moment_at_bar_limit(M_cr: Moment, f_lim: Stress, I_cr: Inertia, n_s: Ratio, d_s: Length, c_cr: Length) -> Moment:
    """Moment at which the lowest bars reach their limit."""
    M_lim = M_cr + f_lim * I_cr / (n_s * (d_s - c_cr))
    return M_lim


@formula("LRFD 5.12.3.3.9c", empirical=True)
def extended_strand_stress(l_dsh: Length, f_ps: Stress) -> Stress:
    """Stress that a strand anchors by its length beyond the end of the beam."""
    f_pul = min((l_dsh - 8) / 0.163, f_ps)
    return f_pul


@formula("LRFD 5.7.3.5")
def extended_strand_force(N_ext: Ratio, A_strand: Area, f_pul: Stress, f_px: Stress) -> Force:
    """Tension that the extended strands add to what their bond in the beam develops."""
    T_ext = N_ext * A_strand * max(f_pul - f_px, 0)
    return T_ext


@formula("LRFD 5.10.8.2")
def end_bar_force(A_s: Area, f_y: Stress, l_px: Length, l_outer: Length, l_bar: Length, l_d: Length) -> Force:
    """Tension that bars at the end of the beam develop, from the shorter of their two sides."""
    T_bar = A_s * f_y * min(l_px / l_outer, max(l_bar - l_px, 0) / l_d, 1)
    return T_bar
