"""Flexure of a section with unbonded tendons."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import min
from adbox_calc.notation.units import Force, Length, Ratio, Stress

BESIDE_BONDED = "LRFD 5.6.3.1.3b"  # beside bonded tendons, an unbonded one may be taken at its effective stress


@formula("LRFD 5.6.3.1.2")
def effective_tendon_length(l_i: Length, N_hinge: Ratio) -> Length:
    """Effective length of an unbonded tendon."""
    l_e = 2 * l_i / (2 + N_hinge)
    return l_e


@formula("LRFD 5.6.3.1.2", empirical=True)
def unbonded_stress(f_pe: Stress, d_p: Length, c: Length, l_e: Length, f_py: Stress) -> Stress:
    """Stress of an unbonded tendon at nominal resistance."""
    f_ps = min(f_pe + 900 * (d_p - c) / l_e, f_py)
    return f_ps


@formula("LRFD 5.6.2.2")
def balancing_depth(T: Force, f_blk: Stress, b: Length) -> Length:
    """Depth of the stress block that balances a force."""
    a = T / (f_blk * b)
    return a
