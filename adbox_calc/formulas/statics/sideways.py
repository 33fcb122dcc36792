"""A section whose steel lies to one side, and which nothing holds against bending sideways."""

from collections.abc import Sequence

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import cos, min, sin
from adbox_calc.notation.units import Angle, Area, Force, Inertia, Length, Modulus, Moment, Ratio, Stress

TILTED_AXIS = "Tilted neutral axis"


@formula()
def depth_from_corner(z_top: Length, y_corner: Length, z_p: Length, y_s: Length, theta_na: Angle) -> Length:
    """Depth below the most compressed corner, square to the neutral axis."""
    d_na = (z_top - z_p) * sin(theta_na) + (y_corner - y_s) * cos(theta_na)
    return d_na


@formula()
def centroid_of_parts(areas: Sequence[Area], places: Sequence[Length], A: Area) -> Length:
    """Centroid of several areas."""
    z_C = sum(A_i * z_i for A_i, z_i in zip(areas, places)) / A
    return z_C


@formula(TILTED_AXIS)
def tilted_moment(T: Force, y_C: Length, y_T: Length) -> Moment:
    """Nominal flexural resistance with the neutral axis tilted."""
    M_tilt = T * (y_C - y_T)
    return M_tilt


@formula(TILTED_AXIS)
def with_less_ductility(M_tilt: Moment, phi_na: Ratio, phi_level: Ratio) -> Moment:
    """The same, less the share by which the smaller strain lowers the resistance factor."""
    M_duct = M_tilt * min(phi_na / phi_level, 1)
    return M_duct


@formula(TILTED_AXIS)
def corner_prestress(f_pb: Stress, P_pe: Force, A_p: Area, Q_z: Modulus, b: Length, I_y: Inertia) -> Stress:
    """Compression from prestress at the corner of the soffit that has lost it."""
    f_pb_corner = f_pb - P_pe / A_p * abs(Q_z) * b / (2 * I_y)
    return f_pb_corner
