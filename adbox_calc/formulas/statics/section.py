"""Geometry of the bridge and properties of the beam's section."""

from collections.abc import Sequence

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import sqrt
from adbox_calc.notation.units import Area, Feet, Inertia, Length, Modulus, Ratio, Stress


@formula()
def design_span(L_total: Feet, e_end: Length) -> Feet:
    """Design span, between bearing centers."""
    L = L_total - 2 * e_end
    return L


@formula()
def roadway_width(W: Feet, W_barrier: Feet) -> Feet:
    """Roadway width."""
    W_r = W - 2 * W_barrier
    return W_r


@formula()
def web_width(webs: Sequence[Length]) -> Length:
    """Sum of the webs."""
    b_w = sum(webs)
    return b_w


@formula()
def void_height(h: Length, t_tf: Length, t_bf: Length) -> Length:
    """Height of the void."""
    h_v = h - t_tf - t_bf
    return h_v


@formula()
def void_area(b_v: Length, h_v: Length, c_v: Length) -> Area:
    """Area of the void, less its four chamfers."""
    A_void = b_v * h_v - 2 * c_v**2
    return A_void


@formula()
def void_perimeter(b_v: Length, h_v: Length, c_v: Length) -> Length:
    """Perimeter of the void, taken as one opening."""
    p_void = 2 * (b_v + h_v) - 4 * c_v * (2 - sqrt(2))
    return p_void


@formula()
def void_inertia(b_v: Length, h_v: Length, c_v: Length) -> Inertia:
    """Inertia of the void about its own center."""
    I_void = b_v * h_v**3 / 12 - c_v**4 / 9 - 2 * c_v**2 * (h_v / 2 - c_v / 3) ** 2
    return I_void


@formula()
def centre_height(y_0: Length, t: Length) -> Length:
    """Height of the center of a layer."""
    y = y_0 + t / 2
    return y


@formula()
def outline_area(b: Length, h: Length, A_void: Area) -> Area:
    """Area of the outline."""
    A_g = b * h - A_void
    return A_g


@formula()
def outline_centroid(b: Length, h: Length, A_void: Area, y_void: Length) -> Length:
    """Centroid of the outline, above the soffit."""
    y_b = (b * h**2 / 2 - A_void * y_void) / (b * h - A_void)
    return y_b


@formula()
def outline_inertia(b: Length, h: Length, y_b: Length, I_void: Inertia, A_void: Area, y_void: Length) -> Inertia:
    """Inertia of the outline."""
    I_g = b * h**3 / 12 + b * h * (h / 2 - y_b) ** 2 - I_void - A_void * (y_void - y_b) ** 2
    return I_g


@formula()
def section_modulus(I: Inertia, y: Length) -> Modulus:
    """Section modulus."""
    S = I / y
    return S


@formula()
def modulus_at_height(I: Inertia, y_top: Length, y_b: Length) -> Modulus:
    """Section modulus above the centroid."""
    S_t = I / (y_top - y_b)
    return S_t


@formula()
def deck_modulus(I_c: Inertia, h_c: Length, y_bc: Length, n: Ratio) -> Modulus:
    """Composite modulus at the top of the deck."""
    S_tdeck = I_c / (n * (h_c - y_bc))
    return S_tdeck


@formula("LRFD 4.6.2.6.1")
def transformed_deck_area(n: Ratio, b: Length, t_s: Length) -> Area:
    """Area of the deck, transformed to beam concrete."""
    A_d = n * b * t_s
    return A_d


@formula()
def combined_centroid(A_1: Area, y_1: Length, A_2: Area, y_2: Length) -> Length:
    """Centroid of two parts, above the soffit."""
    y_b = (A_1 * y_1 + A_2 * y_2) / (A_1 + A_2)
    return y_b


@formula()
def composite_inertia(
    I_g: Inertia, A_g: Area, y_b: Length, A_d: Area, t_s: Length, y_d: Length, y_bc: Length
) -> Inertia:
    """Inertia of the composite section."""
    I_c = I_g + A_g * (y_bc - y_b) ** 2 + A_d * t_s**2 / 12 + A_d * (y_d - y_bc) ** 2
    return I_c


@formula("LRFD C5.9.3.2.3a")
def added_area_ratio(E_p: Stress, E_c: Stress) -> Ratio:
    """Concrete area added by a unit area of strand."""
    m = E_p / E_c - 1
    return m


@formula()
def transformed_area(A: Area, m: Ratio, A_p: Area) -> Area:
    """Transformed area."""
    A_t = A + m * A_p
    return A_t


@formula()
def transformed_centroid(A: Area, y: Length, m: Ratio, A_p: Area, y_p: Length, A_t: Area) -> Length:
    """Centroid of the transformed section."""
    y_t = (A * y + m * A_p * y_p) / A_t
    return y_t


@formula()
def transformed_inertia(
    I: Inertia, A: Area, y: Length, y_t: Length, m: Ratio, areas: Sequence[Area], heights: Sequence[Length]
) -> Inertia:
    """Inertia of the transformed section."""
    I_t = sum(m * A_i * (y_t - y_i) ** 2 for A_i, y_i in zip(areas, heights)) + I + A * (y - y_t) ** 2
    return I_t


@formula()
def cell_height(h_c: Length, t_top: Length, t_bf: Length) -> Length:
    """Height between the centerlines of the flanges."""
    h_0 = h_c - t_top / 2 - t_bf / 2
    return h_0


@formula("LRFD C4.6.2.2.1")
def wall_slenderness(b_0: Length, h_0: Length, t_top: Length, t_bf: Length, t_1: Length, t_2: Length) -> Ratio:
    """Sum of length over thickness around the cell."""
    Sigma_st = b_0 / t_top + b_0 / t_bf + h_0 / t_1 + h_0 / t_2
    return Sigma_st


@formula("LRFD C4.6.2.2.1")
def closed_torsion_constant(A_0: Area, Sigma_st: Ratio) -> Inertia:
    """Torsion constant of a closed thin-walled section."""
    J = 4 * A_0**2 / Sigma_st
    return J


@formula("Thin-walled torsion")
def cell_twist(
    q: Area, Sigma_st: Ratio, h_0: Length, A_0: Area, flows: Sequence[Area], webs: Sequence[Length]
) -> Ratio:
    """Twist of one cell, as a share of the section's."""
    theta = (q * Sigma_st - sum(q_j * h_0 / t_j for q_j, t_j in zip(flows, webs))) / (2 * A_0)
    return theta


@formula("Thin-walled torsion")
def multicell_torsion_constant(flows: Sequence[Area], areas: Sequence[Area]) -> Inertia:
    """Torsion constant, from the shear flows at unit twist."""
    J = sum(2 * q * A for q, A in zip(flows, areas))
    return J


@formula("LRFD C4.6.2.2.1")
def solid_torsion_constant(A: Area, I: Inertia, b: Length) -> Inertia:
    """Torsion constant of a solid section; the bracket is its polar inertia."""
    J = A**4 / (40 * (I + A * b**2 / 12))
    return J
