"""The shear resistance of the web at a station, or at an array of them. A ``tag`` ends each symbol."""

from typing import NamedTuple

import numpy as np

from adbox_calc.formulas.lrfd import shear as f
from adbox_calc.formulas.lrfd.values import MAX_STRAIN
from adbox_calc.notation.common import greater, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KIP, Value
from adbox_calc.prestressed.girder import Strand

TRACE = 1e-6  # kip; stands for zero in a divisor


class WebAt(NamedTuple):
    """The web and its stirrups at a station. ``V_p`` is None where no strand slopes."""

    f_c: float
    b_w: float
    d_v: Value
    V_max: Value
    V_p: Value | None
    f_y: float
    A_v: Value
    spacing: Value


class TensionSide(NamedTuple):
    """The stiffness of the steel that the strain is taken in, and the force locked into it."""

    EA: Value
    P_o: Value


class ShearResistance(NamedTuple):
    """The whole of it, the stirrups' share, and the cotangent of the crack's angle."""

    V_n: Value
    V_s: Value
    c_theta: Value


def tension_side(sheet: Sheet, strand: Strand, A_ps: Value, E_s: float, A_s: Value) -> TensionSide:
    """Of an area ``A_ps`` of strand, and an area ``A_s`` of bars with the modulus ``E_s``."""
    EA = sheet(f.tension_stiffness, E_s, A_s, strand.E_p, A_ps)
    if np.count_nonzero(EA < TRACE):
        trace = sheet.given("EA_0", TRACE, KIP, "A trace of stiffness, which keeps the strain finite", "nominal")
        EA = sheet(greater, EA, trace, name="EA_net", text="No steel is bonded, so the strain will be at its limit")
    return TensionSide(EA, sheet(f.locked_in_force, A_ps, strand.f_pu))


def unlimited_strain(sheet: Sheet, web: WebAt, steel: TensionSide, M_u: Value, V_u: Value, tag: str = "") -> Value:
    """The strain of the ``steel`` under a factored moment and shear, before its limits."""
    if web.V_p is not None:
        V_u = sheet(f.net_shear, V_u, web.V_p, name=f"V_net{tag}")
    return sheet(f.longitudinal_strain, M_u, V_u, web.d_v, steel.P_o, steel.EA, name=f"epsilon_calc{tag}")


def strain_under(sheet: Sheet, web: WebAt, steel: TensionSide, M_u: Value, V_u: Value, tag: str = "") -> Value:
    """The same, held to its limits."""
    strain = unlimited_strain(sheet, web, steel, M_u, V_u, tag)
    return sheet(f.limited_strain, strain, MAX_STRAIN.value, name=f"epsilon_s{tag}")


def general_procedure(sheet: Sheet, strain: Value, k_size: Value, tag: str = "") -> tuple[Value, Value]:
    """β and θ at a ``strain``, with the size effect ``k_size``."""
    beta = sheet(f.tension_factor, strain, k_size, name=f"beta{tag}")
    return beta, sheet(f.crack_angle, strain, name=f"theta{tag}")


def stirrup_resistance(sheet: Sheet, web: WebAt, theta: Value, tag: str = "") -> tuple[Value, Value]:
    """What the stirrups carry across a crack at ``theta``, and the cotangent of that."""
    c_theta = sheet(f.crack_cotangent, theta, name=f"c_theta{tag}")
    return sheet(f.stirrup_shear, web.A_v, web.f_y, web.d_v, c_theta, web.spacing, name=f"V_s{tag}"), c_theta


def resistance(sheet: Sheet, web: WebAt, beta: Value, theta: Value, tag: str = "") -> ShearResistance:
    """Of the concrete, the stirrups and the harped strands."""
    V_s, c_theta = stirrup_resistance(sheet, web, theta, tag)
    V_c = sheet(f.concrete_shear, beta, web.f_c, web.b_w, web.d_v, name=f"V_c{tag}")
    V_n = sheet(f.nominal_shear, V_c, V_s, web.V_max, name=f"V_n{tag}" if web.V_p is None else f"V_cs{tag}")
    if web.V_p is not None:
        V_n = sheet(total, [V_n, web.V_p], name=f"V_n{tag}", text="With the harped strands", clause="LRFD 5.7.3.3")
    return ShearResistance(V_n, V_s, c_theta)
