"""Geometry and properties of half a box, and the equivalent I-girder. Heights are from the soffit."""

from adbox_calc.companions.steel_box.formulas.strength import Psi
from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import atan, cos, max, min, sqrt
from adbox_calc.notation.units import Angle, Area, Feet, Inertia, Length, Ratio


@formula("Geometry")
def web_angle(s_w: Ratio) -> Angle:
    """Angle of the web from plumb."""
    theta = atan(s_w)
    return theta


@formula("Geometry")
def sloped_depth(D: Length, theta: Angle) -> Length:
    """Depth of the web along its slope."""
    D_w = D / cos(theta)
    return D_w


@formula("LRFD 6.11.1.1; lower limit by statics")
def effective_span(L_0: Feet, L_min: Feet) -> Feet:
    """Effective span. Live load bends a greater length than a short zone of dead load moment has."""
    # Even between fixed ends, a uniform load hogs over 0.42 of a span and a point load sags over half.
    L_e = max(L_0, 0.4 * L_min)
    return L_e


@formula("LRFD 6.11.1.1")
def effective_flange(b_f: Length, L_e: Feet) -> Length:
    """Effective width of the bottom flange, for one web."""
    b_b = min(b_f, L_e / 5) / 2
    return b_b


@formula("Std 10.38.3, unconfirmed")
def effective_deck(L: Feet, b_trib: Feet, t_s: Length) -> Length:
    """Effective width of the deck, for one web."""
    b_s = min(L / 4, b_trib / 2, 12 * t_s)
    return b_s


@formula("Geometry")
def steel_height(t_b: Length, D: Length, t_t: Length) -> Length:
    """Height of the steel."""
    h = t_b + D + t_t
    return h


@formula("Geometry")
def steel_centroid(
    A_b: Area, t_b: Length, A_w: Area, D: Length, A_t: Area, t_t: Length, h: Length, A_s: Area
) -> Length:
    """Centroid of the steel."""
    y_s = (A_b * t_b / 2 + A_w * (t_b + D / 2) + A_t * (h - t_t / 2)) / A_s
    return y_s


@formula("Geometry")
def plate_inertia(A: Area, d: Length, y_0: Length, y_s: Length) -> Inertia:
    """Inertia of a plate about the centroid of the steel."""
    I = A * (d**2 / 12 + (y_0 + d / 2 - y_s) ** 2)
    return I


@formula("Geometry")
def deck_height(y_w: Length, t_h: Length, t_s: Length) -> Length:
    """Height of the center of the deck."""
    y_d = y_w + t_h + t_s / 2
    return y_d


@formula("Geometry")
def bar_height(y_w: Length, t_h: Length, t_s: Length, d_r: Length) -> Length:
    """Height of the reinforcement."""
    y_r = y_w + t_h + t_s - d_r
    return y_r


@formula("Transformed section")
def short_term_deck(b_s: Length, t_s: Length, n: Ratio) -> Area:
    """The deck as steel, under live load."""
    A_n = b_s * t_s / n
    return A_n


@formula("Transformed section")
def long_term_deck(b_s: Length, t_s: Length, n: Ratio) -> Area:
    """The deck as steel, under lasting load."""
    A_3n = b_s * t_s / (3 * n)
    return A_3n


@formula("Transformed section")
def inertia_with_bars(I_s: Inertia, A_s: Area, y_s: Length, A_r: Area, y_r: Length, y: Length) -> Inertia:
    """Inertia of the steel and the reinforcement."""
    I = I_s + A_s * (y - y_s) ** 2 + A_r * (y_r - y) ** 2
    return I


@formula("Geometry")
def web_in_compression(upper: Length, lower: Length, D: Length, theta: Angle) -> Length:
    """Depth of the web in compression, along its slope."""
    D_c = min(max(upper - lower, 0), D) / cos(theta)
    return D_c


@formula("Std 10.48.2", empirical=True)
def matching_proportion(F_cr: Psi) -> Ratio:
    """Thickness over width at which an I-girder's flange buckles at the stress that the box's does."""
    rho = sqrt(F_cr) / 4400
    return rho


@formula("Equal area")
def equivalent_thickness(A_b: Area, rho: Ratio) -> Length:
    """Thickness of the equivalent bottom flange."""
    t_eq = sqrt(A_b * rho)
    return t_eq


@formula("Equal area")
def equivalent_width(A_b: Area, rho: Ratio) -> Length:
    """Width of the equivalent bottom flange."""
    b_eq = sqrt(A_b / rho)
    return b_eq
