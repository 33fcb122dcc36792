"""The losses of prestress, the stresses in service and their limits. Compression is positive, but at the soffit."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import max, sqrt
from adbox_calc.notation.units import Area, Force, Inertia, Length, Moment, Percent, Psi, Ratio, Stress


@formula("STD 9.16.2.1.1", empirical=True)
def shrinkage_loss(H: Percent) -> Stress:
    """Shrinkage."""
    SH = 17 - 0.15 * H
    return SH


@formula("STD 9.16.2.1.3")
def later_stress_at_strands(
    M_deck: Moment, e_nc: Length, I_g: Inertia, M_sup: Moment, e_c: Length, I_c: Inertia
) -> Stress:
    """Concrete stress at the strands from the dead load that comes after transfer."""
    f_cds = M_deck * e_nc / I_g + M_sup * e_c / I_c
    return f_cds


@formula("STD 9.16.2.1.3")
def creep_loss(f_cir: Stress, f_cds: Stress) -> Stress:
    """Creep of the concrete."""
    CR_c = max(12 * f_cir - 7 * f_cds, 0)
    return CR_c


@formula("STD 9.16.2.1.4", empirical=True)
def low_relaxation_loss(ES: Stress, SH: Stress, CR_c: Stress) -> Stress:
    """Relaxation of low-relaxation strand."""
    CR_s = max(5 - 0.1 * ES - 0.05 * (SH + CR_c), 0)
    return CR_s


@formula("STD 9.16.2.1.4", empirical=True)
def stress_relieved_loss(ES: Stress, SH: Stress, CR_c: Stress) -> Stress:
    """Relaxation of stress-relieved strand."""
    CR_s = max(20 - 0.4 * ES - 0.2 * (SH + CR_c), 0)
    return CR_s


@formula("STD 9.20.2.4")
def standard_transfer_length(d_b: Length) -> Length:
    """Transfer length."""
    l_t = 50 * d_b
    return l_t


@formula("MBE 6B.5.3.3", empirical=True)
def allowable_tension(f_c: Psi) -> Stress:
    """Tensile stress limit."""
    f_t = 6 * sqrt(f_c) / 1000
    return f_t


@formula("STD 9.15.2.2", empirical=True)
def severe_allowable_tension(f_c: Psi) -> Stress:
    """Tensile stress limit, severe exposure."""
    f_t = 3 * sqrt(f_c) / 1000
    return f_t


@formula("STD 9.20.2.4")
def force_at_work(P_pe: Force, A_px: Area, A_p: Area) -> Force:
    """Prestress force that has been transferred here."""
    P_px = P_pe * A_px / A_p
    return P_px


@formula()
def permanent_compression(
    f_pb: Stress, P_px: Force, A_g: Area, y: Length, y_b: Length, M_dnc: Moment, I_g: Inertia
) -> Stress:
    """Compression at a height in the beam, from prestress and the loads on the bare beam."""
    f_nc = f_pb - (f_pb - P_px / A_g) * y / y_b + M_dnc * (y - y_b) / I_g
    return f_nc


@formula()
def fiber_stress(n: Ratio, M: Moment, c: Length, I: Inertia) -> Stress:
    """Stress from a moment, in a material of another modulus."""
    f = n * M * c / I
    return f
