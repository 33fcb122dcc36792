"""The properties of a section that is drawn: strips of its outline, less its voids."""

from collections.abc import Sequence

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import pi, sqrt
from adbox_calc.notation.units import Area, Inertia, Length


@formula()
def rectangle_inertia(b: Length, t: Length) -> Inertia:
    """Inertia of a rectangle about its own center."""
    I = b * t**3 / 12
    return I


@formula()
def strip_area(b_low: Length, b_high: Length, t: Length) -> Area:
    """Area of a strip."""
    A = (b_low + b_high) * t / 2
    return A


@formula()
def strip_centroid(y_0: Length, b_low: Length, b_high: Length, t: Length) -> Length:
    """Centroid of a strip, above the soffit."""
    y = y_0 + t * (b_low + 2 * b_high) / (3 * (b_low + b_high))
    return y


@formula()
def strip_inertia(b_low: Length, b_high: Length, t: Length) -> Inertia:
    """Inertia of a strip about its own centroid."""
    I = t**3 * (b_low**2 + 4 * b_low * b_high + b_high**2) / (36 * (b_low + b_high))
    return I


@formula()
def circle_area(D_v: Length) -> Area:
    """Area of a round void."""
    A = pi * D_v**2 / 4
    return A


@formula()
def circle_inertia(D_v: Length) -> Inertia:
    """Inertia of a round void about its own center."""
    I = pi * D_v**4 / 64
    return I


@formula()
def circle_perimeter(D_v: Length) -> Length:
    """Perimeter of a round void."""
    p_void = pi * D_v
    return p_void


@formula()
def chamfered_area(b_v: Length, h_v: Length, c_top: Length, c_bot: Length) -> Area:
    """Area of a void, less its chamfers."""
    A = b_v * h_v - c_top**2 - c_bot**2
    return A


@formula()
def chamfered_offset(h_v: Length, c_top: Length, c_bot: Length, A_void: Area) -> Length:
    """Centroid of a void above its center, as its chamfers differ."""
    e_v = (c_bot**2 * (h_v / 2 - c_bot / 3) - c_top**2 * (h_v / 2 - c_top / 3)) / A_void
    return e_v


@formula()
def chamfer_inertia(h_v: Length, c_v: Length) -> Inertia:
    """Inertia of a pair of chamfers about the center of the void."""
    I = c_v**4 / 18 + c_v**2 * (h_v / 2 - c_v / 3) ** 2
    return I


@formula()
def chamfered_inertia(b_v: Length, h_v: Length, I_top: Inertia, I_bot: Inertia, A_void: Area, e_v: Length) -> Inertia:
    """Inertia of a void about its own centroid."""
    I = b_v * h_v**3 / 12 - I_top - I_bot - A_void * e_v**2
    return I


@formula()
def chamfered_perimeter(b_v: Length, h_v: Length, c_top: Length, c_bot: Length) -> Length:
    """Perimeter of a void."""
    p_void = 2 * (b_v + h_v) - 2 * (c_top + c_bot) * (2 - sqrt(2))
    return p_void


@formula()
def inertia_about(I: Inertia, A: Area, y: Length, y_b: Length) -> Inertia:
    """Inertia of a part about the centroid of the beam."""
    I_x = I + A * (y - y_b) ** 2
    return I_x


@formula("LRFD 5.7.2.8")
def least_web_width(b_out: Length, chords: Sequence[Length]) -> Length:
    """Least width of concrete: all the webs together."""
    b_w = b_out - sum(chords)
    return b_w


@formula("Thin-walled torsion")
def mean_wall(h_v: Length, lengths: Sequence[Length], walls: Sequence[Length]) -> Length:
    """Equivalent uniform thickness of the web."""
    t_w = h_v / sum(s / t for s, t in zip(lengths, walls))
    return t_w


@formula()
def cell_width(b: Length, x_L: Length, x_R: Length) -> Length:
    """Width between the centerlines of the end webs."""
    b_0 = b - x_L - x_R
    return b_0


@formula()
def web_center(x_void: Length, t_w: Length) -> Length:
    """Center of an end web, from the face of the beam."""
    x_w = x_void - t_w / 2
    return x_w


@formula()
def keyway_area(b: Length, h: Length, y_key: Length, parts: Sequence[Area]) -> Area:
    """Area of the keyways: what the strips above the last full width leave open."""
    A_key = b * (h - y_key) - sum(parts)
    return A_key


@formula()
def mean_haunch(t_mid: Length, t_end: Length) -> Length:
    """Mean depth of a haunch over a parabolic camber."""
    t_hm = t_mid + (t_end - t_mid) / 3
    return t_hm
