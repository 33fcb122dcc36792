"""The web at a loaded section, by the general procedure: its stirrups, its strain and its resistance."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import Floats, Indices
from adbox_calc.analysis.search import fixed_points
from adbox_calc.analysis.stations import seen_from
from adbox_calc.box_beam.inputs.keys import Extent
from adbox_calc.box_beam.loaded_section import TRACE, LoadedSection
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd import shear as f
from adbox_calc.formulas.lrfd.values import MAX_STRAIN
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.common import greater, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KIP, NONE, Value

_SETTLED = 2e-11  # in the strain, which moves a rating factor by about one part in a hundred million


class LoadedWeb(NamedTuple):
    """The factored loads on a section, and what resists them."""

    M_L: Value
    V_L: Value
    M_D: Value
    V_D: Value
    A_v: Value
    spacing: Value
    k_size: Value
    EA: Value
    P_o: Value
    C_T: Value = 0.0  # the capacity of the longitudinal steel, for the checks of that
    assumed_rf: Value = 0.0  # as the section has it


class Strained(NamedTuple):
    M_u: Value
    V_u: Value
    strain: Value


class Resisted(NamedTuple):
    V_n: Value
    V_s: Value
    c_theta: Value


Factor = Callable[[Sheet, BeamProperties, LoadedWeb, Value], Value]  # a rating factor at a given strain


def _crosses(at: LoadedSection, stretch: Extent) -> Value:
    """The crack of the critical section runs from the bearing, so it crosses any stirrup on the way."""
    station = at.station
    reach = np.where(station.x <= at.beam.web.x_v, seen_from(at.beam.L, 0.0, station.right), station.x_left)
    return (stretch.start <= np.maximum(station.x_left, reach)) & (np.minimum(station.x_left, reach) <= stretch.end)


def _stirrups(sheet: Sheet, at: LoadedSection) -> tuple[Value, Value, Value]:
    """The area and the spacing of the stirrups, and the least area allowed."""
    regions = at.beam.web.regions
    index = np.searchsorted([region.start for region in regions], at.station.x, "right") - 1
    rows = [(region.A_v, region.spacing, region.A_v_min) for region in regions]
    A_v, spacing, least = np.array(rows).T[:, index] if np.ndim(index) else rows[index]
    if losses := at.member.damage.stirrup_loss:
        loss = np.max([entry.loss / 100 * _crosses(at, entry) for entry in losses], axis=0)  # the greater of two counts
        if np.count_nonzero(loss):
            A_v = sheet(
                f.remaining_area, A_v, sheet.given("r_loss", loss, NONE, "Share of the stirrup that is lost here")
            )
    return A_v, spacing, least


def loaded_web(sheet: Sheet, at: LoadedSection) -> LoadedWeb:
    m, loads = at.beam.section.materials, (at.M_L, at.V_L, at.M_D, at.V_D)
    A_v, spacing, least = _stirrups(sheet, at)
    k_size = sheet(f.size_effect, A_v, least, at.beam.web.s_xe)
    EA = sheet(f.tension_stiffness, m.E_s, at.steel.A_s, m.E_p, at.steel.A_ps)
    if np.count_nonzero(EA < TRACE):
        trace = sheet.given("EA_0", TRACE, KIP, "A trace of stiffness, which keeps the strain finite", "nominal")
        EA = sheet(greater, EA, trace, name="EA_net", text="No steel is bonded, so the strain will be at its limit")
    P_o = sheet(f.locked_in_force, at.steel.A_ps, m.f_pu)
    return LoadedWeb(*loads, A_v, spacing, k_size, EA, P_o, assumed_rf=at.assumed_rf)


def stirrup_share(sheet: Sheet, beam: BeamProperties, web: LoadedWeb, strain: Value) -> tuple[Value, Value]:
    c_theta = sheet(f.crack_cotangent, sheet(f.crack_angle, strain))
    return sheet(f.stirrup_shear, web.A_v, beam.section.materials.f_y, beam.web.d_v, c_theta, web.spacing), c_theta


def resisted(sheet: Sheet, beam: BeamProperties, web: LoadedWeb, strain: Value) -> Resisted:
    V_s, c_theta = stirrup_share(sheet, beam, web, strain)
    V_c = sheet(f.concrete_shear, sheet(f.tension_factor, strain, web.k_size), beam.web.f_c, beam.web.b_w, beam.web.d_v)
    return Resisted(sheet(f.nominal_shear, V_c, V_s, beam.web.V_max), V_s, c_theta)


def _unlimited(sheet: Sheet, beam: BeamProperties, web: LoadedWeb, RF: Value | None) -> Strained:
    if RF is None:
        M_u = sheet(total, [web.M_D, web.M_L], name="M_u", text="Factored moment")
        V_u = sheet(total, [web.V_D, web.V_L], name="V_u", text="Factored shear")
    else:
        M_u = sheet(rating.rated_load, web.M_D, RF, web.M_L, name="M_u", text="Moment at that rating factor")
        V_u = sheet(rating.rated_load, web.V_D, RF, web.V_L, name="V_u", text="Shear at that rating factor")
    return Strained(M_u, V_u, sheet(f.longitudinal_strain, M_u, V_u, beam.web.d_v, web.P_o, web.EA))


def strained(sheet: Sheet, beam: BeamProperties, web: LoadedWeb, RF: Value | None = None) -> Strained:
    """Under the factored load, or with ``RF`` times its live load."""
    state = _unlimited(sheet, beam, web, RF)
    return state._replace(strain=sheet(f.limited_strain, state.strain, MAX_STRAIN.value))


def _converged_strain(sheet: Sheet, beam: BeamProperties, web: LoadedWeb, factor: Factor) -> Floats:
    """The strain that the load of its own rating factor causes; where that is negative, the dead load alone."""
    table = np.empty((len(web), np.size(web.V_L)))
    for row, values in zip(table, web):
        row[:] = values

    def implied(strain: Value, which: Indices) -> Value:
        some = LoadedWeb(*table.take(which, axis=1))
        return _unlimited(sheet, beam, some, np.maximum(factor(sheet, beam, some, strain), 0)).strain

    return fixed_points(implied, table.shape[1], MAX_STRAIN.value, _SETTLED)


def rated_strain(sheet: Sheet, beam: BeamProperties, web: LoadedWeb, factor: Factor) -> Value:
    """The strain at which a ``factor`` is taken: that of the factored vehicle, or of the load that it rates."""
    if not beam.method.converged_strain:
        return strained(sheet, beam, web).strain
    if np.count_nonzero(web.assumed_rf):
        return strained(sheet, beam, web, web.assumed_rf).strain
    with np.errstate(divide="ignore", invalid="ignore"):
        strain = _converged_strain(sheet.silent, beam, web, factor)
    if not sheet.written:
        return strain
    # The page proves the iteration, by working the strain from its answer.
    RF = float(factor(sheet.silent, beam, web, float(strain[0])))
    if RF < 0:
        sheet.note("The section fails under dead load alone, so its strain is that of the dead load.")
        return strained(sheet, beam, web, 0.0).strain
    sheet.note("The resistance depends on the load. Iteration gives the factor below; substituting it returns it:")
    return strained(sheet, beam, web, sheet.given("RF_trial", RF, NONE, "Converged rating factor", "solved")).strain
