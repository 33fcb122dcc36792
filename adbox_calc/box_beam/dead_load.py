"""The dead loads on one beam, and their moment and shear at a section."""

from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.stations import PointLoads, Station, effects_at_many, point_effects, seen_from
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.own_weight import cast_in_place, solid_blocks
from adbox_calc.box_beam.section import Section
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.statics import loads as f
from adbox_calc.notation.common import difference, greater, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import INCH, KCF, KLF, NONE, Value


class Superimposed(NamedTuple):
    """The inputs that a beam acting alone needs again."""

    w_b: float
    r_barrier: float
    t_ws: float
    w_ws: float
    w_util: float
    measured: bool


class DeadLoads(NamedTuple):
    w_beam: float
    w_deck: float  # with the fill of the joints
    w_barrier: float
    w_DW: float
    gamma_DC: float
    gamma_DW: float
    diaphragms: PointLoads  # those between the bearings, placed from the left one
    superimposed: Superimposed


class DeadEffects(NamedTuple):
    """Unfactored. ``M_dnc`` acts on the bare beam: beam, deck and diaphragms."""

    M_beam: Value
    M_deck: Value
    M_diaphragms: Value
    M_barrier: Value
    M_dnc: Value
    M_DC: Value
    M_DW: Value
    V_DC: Value
    V_DW: Value


def dead_loads(
    sheet: Sheet, inputs: BeamInput, section: Section, gamma_DC: float, gamma_DW: float, measured: bool
) -> DeadLoads:
    """A wearing surface that is ``measured`` takes a lower factor than ``gamma_DW``."""
    given, layout, m = inputs.loads, section.layout, section.materials
    source = given.source
    r_beam = sheet.given(
        "r_beam", given.extra_beam_weight / 100, NONE, "Allowance on beam and deck", source("extra_beam_weight")
    )
    added = Superimposed(
        sheet.given("w_b", given.barrier, KLF, "Weight of each barrier"),
        sheet.given(
            "r_barrier",
            given.extra_barrier_weight / 100,
            NONE,
            "Allowance on the barrier",
            source("extra_barrier_weight"),
        ),
        sheet.given("t_ws", given.surfacing_thickness, INCH, "Thickness of the wearing surface"),
        sheet.given(
            "w_ws",
            given.surfacing_unit_weight,
            KCF,
            "Unit weight of the wearing surface",
            source("surfacing_unit_weight"),
        ),
        sheet.given("w_util", given.utilities, KLF, "Utilities on this beam", source("utilities")),
        measured,
    )

    w_beam = sheet(f.beam_weight, section.bare.A, m.w_c, r_beam)
    w_deck = cast_in_place(sheet, inputs, section, r_beam)
    w_barrier = sheet(f.barrier_share, added.w_b, added.r_barrier, layout.N_b)
    diaphragms = solid_blocks(sheet, inputs, section)
    w_DW = sheet(f.surfacing_share, added.t_ws, added.w_ws, layout.W_r, layout.N_b, added.w_util)
    gamma_DW = _surface_factor(sheet, added, w_DW, gamma_DW)
    return DeadLoads(w_beam, w_deck, w_barrier, w_DW, gamma_DC, gamma_DW, diaphragms, added)


def _surface_factor(sheet: Sheet, added: Superimposed, w_DW: float, usual: float, name: str = "") -> float:
    if added.measured and w_DW:
        return sheet(rating.measured_surface_factor, w_DW, added.w_util, name=name)
    return usual


def acting_alone(sheet: Sheet, shared: DeadLoads, section: Section, exterior: bool) -> DeadLoads:
    """The loads on a beam whose shear keys have failed. Losing a key is never allowed to lighten it."""
    added, b_ws, w_barrier = shared.superimposed, section.shape.spacing, shared.w_barrier
    if exterior:
        w_barrier = sheet(f.own_barrier, added.w_b, added.r_barrier, w_barrier, name="w_barrier_alone")
        clear = sheet(difference, b_ws, section.layout.W_barrier, name="b_clear", text="Beam inside the barrier")
        b_ws = sheet(greater, clear, 0.0, name="b_ws", text="Width of wearing surface on the beam")
    w_DW = sheet(f.own_surfacing, added.t_ws, added.w_ws, b_ws, added.w_util, shared.w_DW, name="w_DW_alone")
    return shared._replace(
        w_barrier=w_barrier, w_DW=w_DW, gamma_DW=_surface_factor(sheet, added, w_DW, shared.gamma_DW, "gamma_DW_alone")
    )


def dead_effects(
    sheet: Sheet, loads: DeadLoads, L: float, station: Station, shear: bool, example: bool = False
) -> DeadEffects:
    x, points = station.x, loads.diaphragms
    if x.__class__ is np.ndarray:
        M_diaphragms, V_diaphragms = effects_at_many(points, L, station, shear)
    else:
        points = points._replace(positions=[seen_from(L, p, station.right) for p in points.positions])
        M_diaphragms, V_diaphragms = point_effects(sheet, points, L, station, shear, 0 if example else None)
    M_beam = sheet(f.uniform_moment, loads.w_beam, L, x, name="M_beam", text="Moment of the beam")
    M_deck = loads.w_deck and sheet(
        f.uniform_moment, loads.w_deck, L, x, name="M_deck", text="Moment of the deck or fill"
    )
    M_barrier = sheet(f.uniform_moment, loads.w_barrier, L, x, name="M_barrier", text="Moment of the barriers")
    on_bare = [M_beam, M_deck] if loads.w_deck else [M_beam]
    if points.loads:
        on_bare.append(M_diaphragms)
    M_dnc = sheet(total, on_bare, name="M_dnc", text="Moment on the bare beam")
    M_DC = sheet(total, [M_dnc, M_barrier], name="M_DC", text="Moment of the components, DC")
    M_DW = sheet(
        f.uniform_moment, loads.w_DW, L, x, name="M_DW", text="Moment of the wearing surface and utilities, DW"
    )
    V_DC = V_DW = 0.0
    if shear:
        uniform = [w for w in (loads.w_beam, loads.w_deck) if w] + [loads.w_barrier]
        w_DC = sheet(total, uniform, name="w_DC", text="Uniform load of the components")
        V_DC = sheet(
            f.uniform_shear,
            w_DC,
            L,
            x,
            name="V_uniform" if points.loads else "V_DC",
            text="Shear of the uniform components",
        )
        if points.loads:
            V_DC = sheet(total, [V_DC, V_diaphragms], name="V_DC", text="Shear of the components, DC")
        V_DW = sheet(
            f.uniform_shear, loads.w_DW, L, x, name="V_DW", text="Shear of the wearing surface and utilities, DW"
        )
    return DeadEffects(M_beam, M_deck, M_diaphragms, M_barrier, M_dnc, M_DC, M_DW, V_DC, V_DW)
