"""Shear in a steel web, where LRFD and the Standard Specifications (10.48.8.1) have the same formula."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.read_only import seal_formulas
from adbox_calc.notation.units import Force, Length, Ratio, Stress


@formula("LRFD 6.10.9.3.2")
def plastic_shear(F_y: Stress, D: Length, t_w: Length) -> Force:
    """Plastic shear force."""
    V_pl = 0.58 * F_y * D * t_w
    return V_pl


@formula("LRFD 6.10.9.3.2")
def buckling_coefficient(d_o: Length, D: Length) -> Ratio:
    """Shear buckling coefficient."""
    k_v = 5 + 5 / (d_o / D) ** 2
    return k_v


seal_formulas(__name__)
