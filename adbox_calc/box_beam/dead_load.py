"""The dead loads on one beam, and their moment and shear at a section."""

from collections.abc import Sequence
from typing import NamedTuple

from adbox_calc.analysis.stations import PointLoads, Station, fixed_effects
from adbox_calc.box_beam.inputs.beam_names import EXTERIOR
from adbox_calc.box_beam.inputs.rated_beams import RatedBeam
from adbox_calc.box_beam.named_loads import NamedLoad, named_effects, named_loads
from adbox_calc.box_beam.own_weight import cast_in_place, solid_blocks
from adbox_calc.box_beam.section import Section
from adbox_calc.box_beam.side_loads import SideLoad, lies_under, pedestrians_alone, shares, side_loads
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.mbe.values import GAMMA_DW
from adbox_calc.formulas.statics import loads as f
from adbox_calc.notation.common import difference, total
from adbox_calc.notation.sheet import CodeValue, Sheet
from adbox_calc.notation.units import INCH, KCF, KLF, NONE, Value


class Superimposed(NamedTuple):
    """The inputs that a beam acting alone needs again."""

    sides: Sequence[SideLoad]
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
    named: Sequence[NamedLoad] = ()
    w_PL: float = 0.0  # pedestrians, who act beside the dead load but take the vehicle's factor

    @property
    def named_points(self) -> list[float]:
        """Where the named point loads stand, from the left bearing."""
        return [load.at for load in self.named if load.at is not None]


class DeadEffects(NamedTuple):
    """Unfactored. ``M_dnc`` acts on the bare beam, and ``M_barrier`` and ``M_DWc`` on the composite one."""

    M_beam: Value
    M_deck: Value  # with any named load that is put on the bare beam
    M_diaphragms: Value
    M_barrier: Value  # with any other DC on the composite section
    M_dnc: Value
    M_DC: Value
    M_DW: Value
    V_DC: Value
    V_DW: Value
    M_DWc: Value  # what there is of M_DW on the composite section
    M_PL: Value = 0.0  # pedestrians
    V_PL: Value = 0.0
    V_DC_points: Value = 0.0  # the part of V_DC that is of named point loads, and may be of either sign


def dead_loads(
    sheet: Sheet, rated: RatedBeam, section: Section, gamma_DC: float, gamma_DW: float, measured: bool, crowd: CodeValue
) -> DeadLoads:
    """A wearing surface that is ``measured`` takes a lower factor than ``gamma_DW``. ``crowd`` is pedestrians."""
    inputs = rated.inputs
    given, layout, m = inputs.loads, section.layout, section.materials
    source = given.source
    r_beam = sheet.given(
        "r_beam", given.extra_beam_weight / 100, NONE, "Allowance on beam and deck", source("extra_beam_weight")
    )
    added = Superimposed(
        side_loads(sheet, rated, crowd),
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
    w_barrier, w_PL = shares(sheet, rated, added.sides, added.r_barrier, layout)
    diaphragms = solid_blocks(sheet, inputs, section)
    w_DW = sheet(f.surfacing_share, added.t_ws, added.w_ws, layout.W_r, layout.sharing, added.w_util)
    named = named_loads(sheet, rated, layout)
    gamma_DW = _surface_factor(sheet, added, w_DW, named, gamma_DW)
    return DeadLoads(w_beam, w_deck, w_barrier, w_DW, gamma_DC, gamma_DW, diaphragms, added, named, w_PL)


def _surface_factor(
    sheet: Sheet, added: Superimposed, w_DW: float, named: Sequence[NamedLoad], usual: float, tag: str = ""
) -> float:
    """One factor serves all of DW, so it is the mean over its uniform loads."""
    if not (added.measured and w_DW):
        return usual
    others, w_util = [load for load in named if load.entry.kind == "DW"], added.w_util
    if any(load.at is not None for load in others):
        sheet.note("Beside a point load of DW, the measured wearing surface keeps the usual load factor.")
        return sheet.look_up(GAMMA_DW, f"gamma_DW{tag}")
    if lines := [load.share for load in others]:
        w_DW = sheet(total, [w_DW, *lines], name=f"w_DW_all{tag}", text="All of DW")
        w_util = sheet(total, [w_util, *lines], name=f"w_util_all{tag}", text="All but the wearing surface")
    return sheet(rating.measured_surface_factor, w_DW, w_util, name=tag and f"gamma_DW{tag}")


def acting_alone(sheet: Sheet, shared: DeadLoads, section: Section, rated: RatedBeam) -> DeadLoads:
    """The loads on a beam whose shear keys have failed. Losing a key is never allowed to lighten it."""
    added, b_ws, w_barrier = shared.superimposed, section.shape.spacing, shared.w_barrier
    exterior = rated.position == EXTERIOR
    above = [side for side in added.sides if (exterior or rated.numbered) and lies_under(rated, side.edge)]
    if above:
        w_b = max(side.weight for side in above)
        w_barrier = sheet(f.own_barrier, w_b, added.r_barrier, w_barrier, name="w_barrier_alone")
    if exterior and (W_barrier := section.layout.barrier_beside(rated)) >= b_ws:
        b_ws = sheet.given("b_ws", 0.0, INCH, "Width of wearing surface on the beam", "the barrier covers it")
    elif exterior:
        b_ws = sheet(difference, b_ws, W_barrier, name="b_ws", text="Width of wearing surface on the beam")
    w_DW = sheet(f.own_surfacing, added.t_ws, added.w_ws, b_ws, added.w_util, shared.w_DW, name="w_DW_alone")
    w_PL = pedestrians_alone(sheet, above, shared.w_PL)
    named = [load._replace(share=max(load.whole, load.share)) for load in shared.named]
    if named:
        sheet.note("Any named load that it shared may stand on it, so it takes the whole of each.")
    gamma_DW = _surface_factor(sheet, added, w_DW, named, shared.gamma_DW, "_alone")
    return shared._replace(w_barrier=w_barrier, w_DW=w_DW, gamma_DW=gamma_DW, named=named, w_PL=w_PL)


def _with(sheet: Sheet, first: Value, others: Sequence[Value], name: str, words: str) -> Value:
    return sheet(total, [first, *others], name=name, text=words) if others else first


def _shears(
    sheet: Sheet, loads: DeadLoads, L: float, x: Value, more_DC: list[Value], more_DW: list[Value]
) -> tuple[Value, Value]:
    uniform = [w for w in (loads.w_beam, loads.w_deck) if w] + [loads.w_barrier]
    w_DC = sheet(total, uniform, name="w_DC", text="Uniform load of the components")
    name = "V_uniform" if more_DC else "V_DC"
    V_DC = sheet(f.uniform_shear, w_DC, L, x, name=name, text="Shear of the uniform components")
    V_DC = _with(sheet, V_DC, more_DC, "V_DC", "Shear of the components, DC")
    words = "Wearing surface and utility shear, DW"
    V_DW = sheet(f.uniform_shear, loads.w_DW, L, x, name="V_ws" if more_DW else "V_DW", text=words)
    return V_DC, _with(sheet, V_DW, more_DW, "V_DW", "Shear of all DW")


def dead_effects(
    sheet: Sheet, loads: DeadLoads, L: float, station: Station, shear: bool, example: bool = False
) -> DeadEffects:
    x, points = station.x, loads.diaphragms
    M_diaphragms, V_diaphragms = fixed_effects(sheet, points, L, station, shear, 0 if example else None)
    named = list(named_effects(sheet, loads.named, L, station, shear)) if loads.named else []
    bare, of_DW = [one.M for one in named if one.bare], [one.M for one in named if one.kind == "DW"]
    M_beam = sheet(f.uniform_moment, loads.w_beam, L, x, name="M_beam", text="Moment of the beam")
    M_deck = loads.w_deck and sheet(
        f.uniform_moment, loads.w_deck, L, x, name="M_deck", text="Moment of the deck or fill"
    )
    M_barrier = sheet(f.uniform_moment, loads.w_barrier, L, x, name="M_barrier", text="Moment of the barriers")
    on_bare = [M_beam, M_deck] if loads.w_deck else [M_beam]
    if points.loads:
        on_bare.append(M_diaphragms)
    M_DCb = M_dnc = sheet(total, on_bare + bare, name="M_dnc", text="Moment on the bare beam")
    if bare:
        placed = [M_deck, *bare] if loads.w_deck else bare
        M_deck = _with(sheet, placed[0], placed[1:], "M_placed", "What is placed on it after transfer")
    words = "Wearing surface and utility moment, DW"
    M_DW = sheet(f.uniform_moment, loads.w_DW, L, x, name="M_ws" if of_DW else "M_DW", text=words)
    M_DWc = M_DW = _with(sheet, M_DW, of_DW, "M_DW", "Moment of all DW")
    if bare_DW := [one.M for one in named if one.bare and one.kind == "DW"]:
        M_DWb = _with(sheet, bare_DW[0], bare_DW[1:], "M_DWb", "DW on the bare beam")
        M_DWc = sheet(difference, M_DW, M_DWb, name="M_DWc", text="DW on the composite section")
        M_DCb = sheet(difference, M_dnc, M_DWb, name="M_DCb", text="DC on the bare beam")
    later = [one.M for one in named if one.kind == "DC" and not one.bare]
    M_barrier = _with(sheet, M_barrier, later, "M_DCc", "DC on the composite section")
    M_DC = sheet(total, [M_DCb, M_barrier], name="M_DC", text="Moment of the components, DC")
    V_DC = V_DW = M_PL = V_PL = V_DC_points = 0.0
    if shear:
        more_DC, more_DW = ([one.V for one in named if one.kind == kind] for kind in ("DC", "DW"))
        V_DC, V_DW = _shears(sheet, loads, L, x, [V_diaphragms, *more_DC] if points.loads else more_DC, more_DW)
        if of_points := [one.V for one in named if one.of_points and one.kind == "DC"]:
            V_DC_points = _with(sheet, of_points[0], of_points[1:], "V_DCp", "Shear of the point loads of DC")
    if loads.w_PL:
        M_PL = sheet(f.uniform_moment, loads.w_PL, L, x, name="M_PL", text="Moment of the pedestrians")
    if loads.w_PL and shear:
        V_PL = sheet(f.partial_uniform_shear, loads.w_PL, L, x, name="V_PL", text="Shear of the pedestrians")
    return DeadEffects(
        M_beam, M_deck, M_diaphragms, M_barrier, M_dnc, M_DC, M_DW, V_DC, V_DW, M_DWc, M_PL, V_PL, V_DC_points
    )
