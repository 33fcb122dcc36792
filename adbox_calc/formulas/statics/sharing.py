"""How beams that differ, and the beams of one side, share a load."""

from collections.abc import Sequence

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import max
from adbox_calc.notation.units import Feet, Length, LineLoad, Pressure, Ratio, Value


@formula()
def roadway_between(W: Feet, W_left: Feet, W_right: Feet) -> Feet:
    """Roadway width."""
    W_r = W - W_left - W_right
    return W_r


@formula("Statics")
def side_share(w_b: LineLoad, r_barrier: Ratio, N_side: Ratio) -> LineLoad:
    """The barrier and sidewalk of one side, shared equally by the beams that carry them."""
    w_side = w_b * (1 + r_barrier) / N_side
    return w_side


@formula("LRFD 3.6.1.6")
def pedestrian_share(q_PL: Pressure, W_walk: Feet, N_side: Ratio) -> LineLoad:
    """Pedestrians, shared equally by the beams that carry the sidewalk."""
    w_PL = q_PL * W_walk / N_side
    return w_PL


@formula()
def mean_over_beams(counts: Sequence[Ratio], values: Sequence[Value], N_b: Ratio) -> Value:
    """Mean over all the beams."""
    y = sum(N * value for N, value in zip(counts, values)) / N_b
    return y


@formula("Beams that differ")
def unlike_beam_factor(r_EI: Ratio, r_EI_mean: Ratio, b: Length, b_mean: Length) -> Ratio:
    """A beam that is stiffer or wider than the mean draws load in that proportion; no beam is relieved."""
    k_u = max(r_EI / r_EI_mean, b / b_mean, 1)
    return k_u


@formula("Beams that differ")
def unlike_width_factor(r_EI: Ratio, r_EI_mean: Ratio, b: Length, b_mean: Length) -> Ratio:
    """The same for a share that is already in proportion to the beam's width."""
    k_w = max(r_EI / r_EI_mean * (b_mean / b), 1)
    return k_w


@formula()
def relative_stiffness(E_c: Value, I: Value, E_1: Value, I_1: Value) -> Ratio:
    """Flexural stiffness, over that of beam 1."""
    r_EI = E_c * I / (E_1 * I_1)
    return r_EI
