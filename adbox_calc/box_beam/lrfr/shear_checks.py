"""The checks whose resistance depends on the load: shear, and the longitudinal steel that shear calls on."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.stations import Station, seen_from
from adbox_calc.box_beam.dead_load import DeadEffects
from adbox_calc.box_beam.inputs.keys import Extent
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd import shear as f
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.common import difference, product
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import NONE, Value
from adbox_calc.prestressed.steel import SteelAt

_SETTLED = 2e-10  # in the strain, which moves a rating factor by about one part in ten million


class WebAt(NamedTuple):
    """A section under factored dead load, or an array of them."""

    A_v: Value
    spacing: Value
    k_size: Value
    P_o: Value
    EA: Value
    M_D: Value
    V_D: Value


class Resisted(NamedTuple):
    V_n: Value
    V_s: Value
    c_theta: Value


def _crosses(beam: BeamProperties, station: Station, stretch: Extent) -> Value:
    """The crack of the critical section runs from the bearing, so it crosses any stirrup on the way."""
    bearing = seen_from(beam.L, 0.0, station.right)
    reach = np.where(station.x <= beam.web.x_v, bearing, station.x_left)
    return (stretch.start <= np.maximum(station.x_left, reach)) & (
        np.minimum(station.x_left, reach) <= stretch.end
    )


def _stirrups(sheet: Sheet, member: Member, station: Station) -> tuple[Value, Value, Value]:
    regions = member.beam.web.regions
    index = np.searchsorted([region.start for region in regions], station.x, "right") - 1
    if many := station.x.__class__ is np.ndarray:
        A_v, spacing, least = np.array([region[1:4] for region in regions]).T[:, index]
    else:
        A_v, spacing, least = regions[index][1:4]
    if member.damage.stirrup_loss:
        # Where two stretches overlap, the greater loss counts.
        loss = np.max(
            [e.loss / 100 * _crosses(member.beam, station, e) for e in member.damage.stirrup_loss], axis=0
        )
        if many or loss:
            A_v = sheet(
                f.remaining_area,
                A_v,
                sheet.given("r_loss", loss, NONE, "Share of the stirrup that is lost here"),
            )
    return A_v, spacing, least


def web_at(
    sheet: Sheet, member: Member, station: Station, steel: SteelAt, dead: DeadEffects, M_D: Value
) -> WebAt:
    beam = member.beam
    m = beam.section.materials
    V_D = sheet(
        rating.factored_dead_load,
        dead.V_DC,
        dead.V_DW,
        rating.GAMMA_DC,
        dead.gamma_DW,
        name="V_D",
        text="Factored dead load shear",
    )
    A_v, spacing, least = _stirrups(sheet, member, station)
    k_size = sheet(f.size_effect, A_v, least, beam.web.s_xe)
    EA = sheet(f.tension_stiffness, m.E_s, steel.A_s, m.E_p, steel.A_ps)
    return WebAt(A_v, spacing, k_size, sheet(f.locked_in_force, steel.A_ps, m.f_pu), EA, M_D, V_D)


def resisted(sheet: Sheet, beam: BeamProperties, web: WebAt, strain: Value) -> Resisted:
    V_s, c_theta = stirrup_share(sheet, beam, web, strain)
    V_c = sheet(
        f.concrete_shear,
        sheet(f.tension_factor, strain, web.k_size),
        beam.web.f_c,
        beam.web.b_w,
        beam.web.d_v,
    )
    return Resisted(sheet(f.nominal_shear, V_c, V_s, beam.web.V_max), V_s, c_theta)


def stirrup_share(sheet: Sheet, beam: BeamProperties, web: WebAt, strain: Value) -> tuple[Value, Value]:
    c_theta = sheet(f.crack_cotangent, sheet(f.crack_angle, strain))
    return sheet(
        f.stirrup_shear, web.A_v, beam.section.materials.f_y, beam.web.d_v, c_theta, web.spacing
    ), c_theta


class Loaded(NamedTuple):
    """A section with the factored live load of one placement, and the capacity of its lower steel."""

    web: WebAt
    M_L: Value
    V_L: Value
    C_T: Value


def shear_factor(sheet: Sheet, beam: BeamProperties, at: Loaded, strain: Value) -> Value:
    V_n = resisted(sheet, beam, at.web, strain).V_n
    C = sheet(rating.capacity, beam.phi_cs_v, beam.web.phi_v, V_n, name="C_V", text="Shear capacity")
    return sheet(rating.rating_factor, C, at.web.V_D, at.V_L)


def longitudinal_factor(sheet: Sheet, beam: BeamProperties, at: Loaded, strain: Value) -> Value:
    return factor_for_tension(sheet, beam, at, *stirrup_share(sheet, beam, at.web, strain))


def factor_for_tension(sheet: Sheet, beam: BeamProperties, at: Loaded, V_s: Value, c_theta: Value) -> Value:
    d_v, phi_f = beam.web.d_v, beam.flexure.phi_f
    T_D = sheet(
        f.moment_tension, at.web.M_D, d_v, phi_f, name="T_D", text="Tension from the dead load moment"
    )
    T_L = sheet(f.moment_tension, at.M_L, d_v, phi_f, name="T_L", text="Tension from the live load moment")
    T_net = sheet(difference, at.C_T, T_D, name="T_net", text="Tension left")
    return sheet(
        f.longitudinal_rating_factor,
        T_net,
        T_L,
        at.web.V_D,
        at.V_L,
        V_s,
        beam.web.phi_v,
        c_theta,
        name="RF_T",
    )


def bearing_factor(sheet: Sheet, beam: BeamProperties, at: Loaded, strain: Value) -> Value:
    """``at`` is the critical section, with the capacity of the steel at the bearing, where moment is nil."""
    V_s, c_theta = stirrup_share(sheet, beam, at.web, strain)
    return sheet(f.longitudinal_rating_factor, at.C_T, 0.0, at.web.V_D, at.V_L, V_s, beam.web.phi_v, c_theta)


def tension_capacity(sheet: Sheet, beam: BeamProperties, steel: SteelAt) -> Value:
    return sheet(product, beam.phi_cs, steel.T, name="C_T", text="Capacity of the longitudinal steel")


Factor = Callable[[Sheet, BeamProperties, Loaded, Value], Value]


def _strain(beam: BeamProperties, at: Loaded, load: Value) -> Value:
    """The strain, not yet held to its limits, under so many times the live load."""
    web = at.web
    M_u, V_u = rating.rated_load.raw(web.M_D, load, at.M_L), rating.rated_load.raw(web.V_D, load, at.V_L)
    return f.longitudinal_strain.raw(M_u, V_u, beam.web.d_v, web.P_o, web.EA)


def unpack(rows: Value) -> Loaded:
    return Loaded(WebAt(*rows[:7]), *rows[7:])


def carries(factor: Factor, beam: BeamProperties, rows: np.ndarray, load: Value) -> np.ndarray:
    """Whether each column of ``rows`` rates ``load`` or more, which takes no iteration."""
    at = unpack(rows)
    strain = f.limited_strain.raw(
        _strain(beam, at, load if beam.method.converged_strain else 1.0), f.MAX_STRAIN
    )
    return factor(SILENT, beam, at, strain) >= load


def _trial(factor: Factor, beam: BeamProperties, at: Loaded, strain: Value) -> tuple[Value, Value]:
    """The factor at an assumed strain, and by how much the strain that it implies exceeds that."""
    rf = factor(SILENT, beam, at, strain)
    return rf, _strain(beam, at, np.maximum(rf, 0)) - strain


def _bisected(factor: Factor, beam: BeamProperties, rows: np.ndarray) -> np.ndarray:
    at, low, high = unpack(rows), np.zeros(rows.shape[1]), np.full(rows.shape[1], f.MAX_STRAIN)
    for _ in range(32):
        middle = (low + high) / 2
        rf, excess = _trial(factor, beam, at, middle)
        low, high = np.where(excess > 0, middle, low), np.where(excess > 0, high, middle)
    return rf


def solve(factor: Factor, beam: BeamProperties, rows: np.ndarray) -> np.ndarray:
    """The rating factor of each column of ``rows``, which stacks the fields of ``Loaded``.

    With ``converged_strain`` the strain must be that of the load that the factor implies; a section that
    fails under dead load takes the strain of the dead load alone.
    """
    at = unpack(rows)
    if not beam.method.converged_strain:
        return factor(SILENT, beam, at, f.limited_strain.raw(_strain(beam, at, 1.0), f.MAX_STRAIN))
    result, excess = _trial(factor, beam, at, 0.0)
    (left,) = (excess > 0).nonzero()
    last, last_excess = np.zeros(len(left)), excess[left]
    at, strain = unpack(rows.take(left, axis=1)), np.minimum(1.2 * last_excess, 0.004)
    for _ in range(12):  # the secant method: the excess is smooth and falls as the strain rises
        if not len(left):
            return result
        result[left], excess = _trial(factor, beam, at, strain)
        unsettled = (np.abs(excess) > _SETTLED) & ((strain < f.MAX_STRAIN) | (excess < 0))
        step = unsettled * excess * (strain - last) / (last_excess - excess + 1e-300)
        last, last_excess, strain = strain, excess, f.limited_strain.raw(strain + step, f.MAX_STRAIN)
        if 2 * np.count_nonzero(unsettled) < len(left):
            left, last, last_excess, strain = (
                values[unsettled] for values in (left, last, last_excess, strain)
            )
            at = unpack(rows.take(left, axis=1))
    if len(left):
        result[left] = _bisected(factor, beam, rows.take(left, axis=1))
    return result
