"""Shear as PGSuper rates it, by the table of β and θ of 2003, under our loads. No rating uses it."""

from collections.abc import Sequence
from typing import NamedTuple

from adbox_calc.analysis.moving import worst_position
from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.loaded_section import LoadedSection, axle_by_axle
from adbox_calc.box_beam.member import Member
from adbox_calc.formulas.lrfd import shear
from adbox_calc.formulas.mbe.rating import rating_factor
from adbox_calc.notation.sheet import SILENT
from adbox_calc.rating.loads import Case

# The corner of LRFD Table 5.8.3.4.2-1 (2003) that this beam needs, as WBFL has it: θ and β, by the greatest v_u / f'c
# of the row and the greatest strain of the column.
_STRAINS = (-0.2e-3, -0.1e-3, -0.05e-3, 0.0)
_TABLE = {
    0.075: ((22.3, 6.32), (20.4, 4.75), (21.0, 4.10), (21.8, 3.75)),
    0.100: ((18.1, 3.79), (20.4, 3.38), (21.4, 3.24), (22.5, 3.14)),
    0.125: ((19.9, 3.18), (21.9, 2.99), (22.8, 2.94), (23.7, 2.87)),
}


class WebSection(NamedTuple):
    """Its place from the bearing, its shear depth, and the developed strands and the concrete of its lower half."""

    x: float
    d_v: float
    A_ps: float
    A_c: float


class Tabled(NamedTuple):
    """One section under the envelope of a group of vehicles. ``stress`` is v_u / f'c."""

    x: float
    V_u: float
    M_u: float
    stress: float
    strain: float
    theta: float
    beta: float
    V_n: float


def loaded(member: Member, case: Case, x: float, for_shear: bool = True) -> LoadedSection:
    """The section at ``x`` with the vehicle placed for the most shear, or else for the most moment."""
    L = member.beam.L
    position = worst_position(case.load.vehicle, L, x, for_shear=for_shear)
    return axle_by_axle(SILENT, member, Station.at(L, x), case, position, for_shear)


def tabled(member: Member, group: Sequence[Case], section: WebSection) -> Tabled:
    """The cell of the table, without interpolation, under the greatest shear and the greatest moment of a ``group``."""
    girder, web, (x, d_v, A_ps, A_c) = member.girder, member.beam.web, section
    V_u = max(at.V_D + at.V_L for at in (loaded(member, case, x) for case in group))
    M_u = max(V_u * d_v, *(at.M_D + at.M_L for at in (loaded(member, case, x, for_shear=False) for case in group)))
    stress = shear.shear_stress.raw(V_u, web.phi_v, web.b_w, d_v) / web.f_c
    P_o, stirrups = shear.locked_in_force.raw(A_ps, girder.strand.f_pu), web.regions[0]
    # Every column here is of a strain below zero, where the concrete adds its stiffness.
    stiffness = 2 * (girder.concrete.E_c * A_c + girder.strand.E_p * A_ps)
    row = next((cells for most, cells in _TABLE.items() if stress <= most), ())
    for most, (theta, beta) in zip(_STRAINS, row):
        c_theta = shear.crack_cotangent.raw(theta)
        if (strain := (M_u / d_v + 0.5 * V_u * c_theta - P_o) / stiffness) <= most:
            V_c = shear.concrete_shear.raw(beta, web.f_c, web.b_w, d_v)
            V_s = shear.stirrup_shear.raw(stirrups.A_v, girder.steel.f_y, d_v, c_theta, stirrups.spacing)
            return Tabled(x, V_u, M_u, stress, strain, theta, beta, V_c + V_s)
    raise ValueError(f"the section at {x:g} in lies beyond the part of the table of 2003 that is held here")


def at_critical_section(member: Member, group: Sequence[Case], near: WebSection) -> Tabled:
    """In 2003 it lay the greater of d_v and 0.5 d_v cot θ from the support. θ is taken from a section ``near`` it."""
    c_theta = shear.crack_cotangent.raw(tabled(member, group, near).theta)
    return tabled(member, group, near._replace(x=near.d_v * max(1, 0.5 * c_theta)))


def factor(member: Member, cases: Sequence[Case], section: Tabled) -> float:
    """The least rating factor of the ``cases`` of one load, at a ``section`` whose resistance is known."""
    C = member.beam.web.phi_v * section.V_n
    return float(min(rating_factor.raw(C, at.V_D, at.V_L) for at in (loaded(member, one, section.x) for one in cases)))
