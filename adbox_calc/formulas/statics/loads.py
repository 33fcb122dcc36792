"""Dead loads, and the statics of a simple span. ``x`` and ``p`` are measured from the same bearing."""

from collections.abc import Sequence

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import max, min
from adbox_calc.notation.units import Area, Feet, Force, Length, LineLoad, Moment, Ratio, UnitWeight, Value


@formula("MBE 6A.2.2.1")
def beam_weight(A_g: Area, w_c: UnitWeight, r_beam: Ratio) -> LineLoad:
    """Weight of the beam."""
    w_beam = A_g * w_c * (1 + r_beam)
    return w_beam


@formula("MBE 6A.2.2.1")
def deck_weight(b: Length, t_s: Length, w_c: UnitWeight, r_beam: Ratio) -> LineLoad:
    """Weight of the deck on one beam."""
    w_deck = b * t_s * w_c * (1 + r_beam)
    return w_deck


@formula("MBE 6A.2.2.1")
def fill_weight(A_fill: Area, w_grout: UnitWeight) -> LineLoad:
    """Weight of the fill between two beams."""
    w_fill = A_fill * w_grout
    return w_fill


@formula("LRFD 4.6.2.2.1")
def barrier_share(w_b: LineLoad, r_barrier: Ratio, N_b: Ratio) -> LineLoad:
    """Both barriers, shared equally."""
    w_barrier = 2 * w_b * (1 + r_barrier) / N_b
    return w_barrier


@formula("MBE 6A.2.2.1")
def diaphragm_weight(w_c: UnitWeight, t_d: Length, A_void: Area) -> Force:
    """Weight of a diaphragm."""
    P_d = w_c * t_d * A_void
    return P_d


@formula("MBE 6A.2.2.1")
def surfacing_share(t_ws: Length, w_ws: UnitWeight, W_r: Feet, N_b: Ratio, w_util: LineLoad) -> LineLoad:
    """Wearing surface, shared equally, and utilities."""
    w_DW = t_ws * w_ws * W_r / N_b + w_util
    return w_DW


@formula("Beam acting alone")
def own_barrier(w_b: LineLoad, r_barrier: Ratio, w_shared: LineLoad) -> LineLoad:
    """The whole barrier, or the equal share if that is more."""
    w_barrier = max(w_b * (1 + r_barrier), w_shared)
    return w_barrier


@formula("Beam acting alone")
def own_surfacing(t_ws: Length, w_ws: UnitWeight, b_ws: Length, w_util: LineLoad, w_shared: LineLoad) -> LineLoad:
    """The wearing surface on this beam, or the equal share if that is more."""
    w_DW = max(t_ws * w_ws * b_ws + w_util, w_shared)
    return w_DW


@formula("Statics")
def uniform_moment(w: LineLoad, L: Feet, x: Feet) -> Moment:
    """Moment of a uniform load."""
    M = w * x * (L - x) / 2
    return M


@formula("Statics")
def uniform_shear(w: LineLoad, L: Feet, x: Feet) -> Force:
    """Shear of a uniform load."""
    V = w * (L / 2 - x)
    return V


@formula("LRFD 3.6.1.3.1")
def partial_uniform_shear(w: LineLoad, L: Feet, x: Feet) -> Force:
    """Shear of a uniform load that lies only beyond the section."""
    V = w * (L - x) ** 2 / (2 * L)
    return V


@formula("Statics")
def moment_ordinate(p: Feet, L: Feet, x: Feet) -> Feet:
    """Moment influence ordinate."""
    m = min(p * (L - x), x * (L - p)) / L
    return m


@formula("Statics", elementwise=True)
def shear_ordinate(p: Feet, L: Feet, x: Feet) -> Ratio:
    """Shear influence ordinate."""
    if p >= x:
        v = 1 - p / L
    else:
        v = -(p / L)
    return v


@formula("Statics")
def shear_of_either_sign(V_points: Force) -> Force:
    """Point loads never relieve the web: beyond them the shear may reverse, and this covers that."""
    V_either = abs(V_points)
    return V_either


@formula("Statics")
def resultant_offset(loads: Sequence[Force], offsets: Sequence[Feet], R: Force) -> Feet:
    """Distance from the critical axle to the resultant."""
    e_R = sum(P * d / R for P, d in zip(loads, offsets))
    return e_R


@formula("Statics")
def critical_position(L: Feet, e_R: Feet) -> Feet:
    """The critical axle and the resultant stand equally far from the center."""
    x_crit = L / 2 - e_R / 2
    return x_crit


@formula("LRFD 3.6.2.1")
def live_effect(g: Ratio, IM: Ratio, axles: Value, lane: Value) -> Value:
    """Live load on one beam; impact acts on the axles only."""
    LL = g * ((1 + IM) * axles + lane)
    return LL


@formula("LRFD 3.6.2.1")
def axle_effect(g: Ratio, IM: Ratio, axles: Value) -> Value:
    """Live load on one beam, with impact."""
    LL = g * (1 + IM) * axles
    return LL
