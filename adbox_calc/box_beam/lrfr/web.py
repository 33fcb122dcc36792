"""The web at a loaded section, by the general procedure: its stirrups, its strain and its resistance."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import Floats, Indices
from adbox_calc.analysis.search import fixed_points
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd import shear as f
from adbox_calc.formulas.lrfd.values import MAX_STRAIN
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.common import total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import NONE, Value
from adbox_calc.prestressed import shear
from adbox_calc.prestressed.shear import ShearResistance, TensionSide, WebAt

_SETTLED = 2e-11  # in the strain, which moves a rating factor by about one part in a hundred million


class LoadedWeb(NamedTuple):
    """The factored loads on a section, and what resists them."""

    M_L: Value
    V_L: Value
    M_D: Value
    V_D: Value
    section: WebAt
    steel: TensionSide
    k_size: Value
    C_T: Value = 0.0  # the capacity of the longitudinal steel, for the checks of that
    assumed_rf: Value = 0.0  # as the section has it


class Strained(NamedTuple):
    M_u: Value
    V_u: Value
    strain: Value


Factor = Callable[[Sheet, BeamProperties, LoadedWeb, Value], Value]  # a rating factor at a given strain


def loaded_web(sheet: Sheet, at: LoadedSection) -> LoadedWeb:
    web, girder, loads = at.beam.web, at.member.girder, (at.M_L, at.V_L, at.M_D, at.V_D)
    A_v, spacing, least = at.stirrups
    k_size = sheet(f.size_effect, A_v, least, web.s_xe)
    A_s = at.steel.A_s
    steel = shear.tension_side(sheet, girder.strand, at.steel.A_ps, girder.steel.E_s, A_s)
    if (V_p := at.steel.V_p) is not None:
        V_p = sheet(f.harped_shear_either_way, V_p, at.V_DC_one_way, at.V_L, at.beam.L, at.station.x)
    section = WebAt(web.f_c_t, web.b_w, web.d_v, web.V_max, V_p, girder.steel.f_y, A_v, spacing)
    if (d_v := at.steel.d_v) is not None:
        section = section._replace(d_v=d_v, V_max=sheet(f.crushing_limit, web.f_c, web.b_w, d_v, name="V_max_x"))
    return LoadedWeb(*loads, section, steel, k_size, assumed_rf=at.assumed_rf)


def stirrup_share(sheet: Sheet, web: LoadedWeb, strain: Value) -> tuple[Value, Value]:
    return shear.stirrup_resistance(sheet, web.section, sheet(f.crack_angle, strain))


def resisted(sheet: Sheet, web: LoadedWeb, strain: Value) -> ShearResistance:
    return shear.resistance(sheet, web.section, *shear.general_procedure(sheet, strain, web.k_size))


def _factored(sheet: Sheet, web: LoadedWeb, RF: Value | None) -> tuple[Value, Value]:
    if RF is None:
        M_u = sheet(total, [web.M_D, web.M_L], name="M_u", text="Factored moment")
        return M_u, sheet(total, [web.V_D, web.V_L], name="V_u", text="Factored shear")
    M_u = sheet(rating.rated_load, web.M_D, RF, web.M_L, name="M_u", text="Moment at that rating factor")
    return M_u, sheet(rating.rated_load, web.V_D, RF, web.V_L, name="V_u", text="Shear at that rating factor")


def strained(sheet: Sheet, web: LoadedWeb, RF: Value | None = None) -> Strained:
    """Under the factored load, or with ``RF`` times its live load."""
    M_u, V_u = _factored(sheet, web, RF)
    return Strained(M_u, V_u, shear.strain_under(sheet, web.section, web.steel, M_u, V_u))


def _only(which: Indices, values: Iterable[Value]) -> list[Value]:
    return [value[which] if value.__class__ is np.ndarray else value for value in values]


def _converged_strain(sheet: Sheet, beam: BeamProperties, web: LoadedWeb, factor: Factor) -> Floats:
    """The strain that the load of its own rating factor causes; where that is negative, the dead load alone."""
    every = web._replace(V_L=np.atleast_1d(web.V_L))

    def implied(strain: Value, which: Indices) -> Value:
        some = every
        if len(which) < len(every.V_L):
            section, steel = WebAt(*_only(which, web.section)), TensionSide(*_only(which, web.steel))
            some = LoadedWeb(*_only(which, every))._replace(section=section, steel=steel)
        M_u, V_u = _factored(sheet, some, np.maximum(factor(sheet, beam, some, strain), 0))
        return shear.unlimited_strain(sheet, some.section, some.steel, M_u, V_u)

    return fixed_points(implied, len(every.V_L), MAX_STRAIN.value, _SETTLED)


def rated_strain(sheet: Sheet, beam: BeamProperties, web: LoadedWeb, factor: Factor) -> Value:
    """The strain at which a ``factor`` is taken: that of the factored vehicle, or of the load that it rates."""
    if not beam.method.converged_strain:
        return strained(sheet, web).strain
    if np.count_nonzero(web.assumed_rf):
        return strained(sheet, web, web.assumed_rf).strain
    with np.errstate(divide="ignore", invalid="ignore"):
        strain = _converged_strain(sheet.silent, beam, web, factor)
    if not sheet.written:
        return strain
    # The page proves the iteration, by working the strain from its answer.
    RF = float(factor(sheet.silent, beam, web, float(strain[0])))
    if RF < 0:
        sheet.note("The section fails under dead load alone, so its strain is that of the dead load.")
        return strained(sheet, web, 0.0).strain
    sheet.note("The resistance depends on the load. Iteration gives the factor below; substituting it returns it:")
    return strained(sheet, web, sheet.given("RF_trial", RF, NONE, "Converged rating factor", "solved")).strain
