"""Impact, and the share of the live load that one of several adjacent beams carries."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import floor, max, min
from adbox_calc.notation.units import Feet, Force, RatingFactor, Ratio, Tons, Value


@formula("STD 3.8.2.1", empirical=True)
def impact_fraction(L: Feet) -> Ratio:
    """Impact."""
    IM = min(50 / (L + 125), 0.3)
    return IM


@formula("STD 3.8.2.2", empirical=True)
def shear_impact_fraction(L: Feet, x: Feet) -> Ratio:
    """Impact for shear, on the length from the section to the far bearing."""
    IM_v = min(50 / (L - x + 125), 0.3)
    return IM_v


@formula("STD 3.8.2.1")
def lane_loading_effect(g: Ratio, IM: Ratio, axles: Value, lane: Value) -> Value:
    """Live load on one beam; impact acts on the uniform load too."""
    LL = g * (1 + IM) * (axles + lane)
    return LL


@formula("STD 3.23.4.3", empirical=True)
def wheel_line_width(N_L: Ratio, C_t: Ratio) -> Feet:
    """Width over which one line of wheels is spread."""
    if C_t <= 5:
        D_w = 5.75 - 0.5 * N_L + 0.7 * N_L * (1 - 0.2 * C_t) ** 2
    else:
        D_w = 5.75 - 0.5 * N_L
    return D_w


@formula("STD 3.23.1.2")
def lever_rule_share(b: Feet, s_truck: Feet, s_wheel: Feet) -> Ratio:
    """Share of an axle over the bearing, by the lever rule, in lanes."""
    g_end = (1 + max(1 - s_truck / b, 0) + max(1 - s_wheel / b, 0)) / 2
    return g_end


@formula("STD 3.23.1.2")
def end_axle_shear(g_end: Ratio, g: Ratio, IM: Ratio, P_max: Force, L: Feet, x: Feet) -> Force:
    """Shear that the lever rule adds, for the heaviest axle on the first section."""
    V_end = max(g_end - g, 0) * (1 + IM) * P_max * (1 - x / L)
    return V_end


@formula("MBE 6B.7.3", empirical=True)
def operating_posting_load(W: Tons, RF: RatingFactor) -> Tons:
    """Posting load: the operating rating in tons, rounded down."""
    W_post = max(floor(RF * W), 0)
    return W_post
