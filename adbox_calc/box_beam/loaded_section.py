"""A section of a beam under its dead load and one vehicle: what a check is given."""

import functools
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

import numpy as np

from adbox_calc.analysis.moving import AxlePosition
from adbox_calc.analysis.stations import PointLoads, Station, axles_on_span, point_effects
from adbox_calc.box_beam.dead_load import DeadEffects, dead_effects
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.steel_at import steel_at
from adbox_calc.box_beam.web import StirrupsAt, stirrups_at
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.statics import loads as f
from adbox_calc.notation.common import difference, greater, product
from adbox_calc.notation.maths import choose
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KIP, KLF, Value
from adbox_calc.prestressed.shear import TRACE
from adbox_calc.rating.loads import Case, LoadFactors

Step = TypeVar("Step")
Draw = Callable[[Sheet, float, Station, PointLoads, float | None], None]  # the axles, and where a lane load starts


class LaneEffects(NamedTuple):
    """One lane, without impact. The lane load's effects are None where no vehicle has one."""

    M_axles: Value
    V_axles: Value
    M_lane: Value | None
    V_lane: Value | None


def lane_effects(
    sheet: Sheet, member: Member, station: Station, w_lane: Value, M_axles: Value, V_axles: Value | None
) -> LaneEffects:
    """Add the lane load, if there is one, to the effects of the axles. Without ``V_axles`` shear is left out."""
    beam, M_lane, V_lane = member.beam, None, None
    if np.count_nonzero(w_lane):
        w = sheet.given("w_lane", w_lane, KLF, "Design lane load", "LRFD 3.6.1.2.4")
        M_lane = sheet(f.uniform_moment, w, beam.L, station.x, name="M_lane", text="Moment of the lane load")
        if V_axles is not None:
            formula = f.partial_uniform_shear if beam.method.partial_lane_load else f.uniform_shear
            V_lane = sheet(formula, w, beam.L, station.x, name="V_lane", text="Shear of the lane load")
    return LaneEffects(M_axles, V_axles, M_lane, V_lane)


class LoadedSection:
    """Each value is worked on the sheet once, when it is first asked for. All are in kip and inch.

    On a page they are numbers. In the search they are arrays, for many sections and vehicles at once.

    Attributes:
        member: The beam in its condition; ``beam`` has its properties.
        station: Where the section is.
        dead: The unfactored dead load effects: ``M_DC``, ``M_DW``, ``V_DC``, ``V_DW`` and their parts; and
            those of any pedestrians, ``M_PL`` and ``V_PL``.
        steel: What the strands and bars can give here: ``M_n``, ``T``, ``f_pb``.
        factors: Those of the vehicle: ``gamma``, ``IM``, ``gamma_service``.
    """

    # The section under the same vehicle that is first to reach a given factored moment, anywhere in the span.
    first_to_reach: Callable[[Value], "LoadedSection"]
    # If not zero, the search asks only whether the section carries this many times the vehicle, so a resistance
    # that depends on the load is taken under that load, with no iteration.
    assumed_rf: Value = 0.0

    def __init__(
        self, sheet: Sheet, member: Member, station: Station, dead: DeadEffects, lane: LaneEffects, factors: LoadFactors
    ) -> None:
        self.member, self.beam, self.station, self.dead, self.lane = member, member.beam, station, dead, lane
        self.factors, self.steel = factors, steel_at(sheet, member, station, dead)
        self.sheet, self._worked = sheet, dict[object, Any]()

    def once(self, steps: Callable[[Sheet, "LoadedSection"], Step]) -> Step:
        """The result of ``steps``, worked only the first time that a check asks for it."""
        if steps not in self._worked:
            self._worked[steps] = steps(self.sheet, self)
        result: Step = self._worked[steps]
        return result

    def _factored(self, DC: Value, DW: Value, PL: Value, name: str, what: str) -> Value:
        loads, words = self.member.loads, f"Factored dead load {what}"
        D = self.sheet(rating.factored_dead_load, DC, DW, loads.gamma_DC, loads.gamma_DW, name=name, text=words)
        return self.sheet(rating.with_pedestrians, D, self.factors.gamma, PL, name=f"{name}P") if loads.w_PL else D

    @functools.cached_property
    def M_D(self) -> Value:
        """Factored dead load moment, with that of any pedestrians."""
        return self._factored(self.dead.M_DC, self.dead.M_DW, self.dead.M_PL, "M_D", "moment")

    @functools.cached_property
    def V_D(self) -> Value:
        """Factored dead load shear, with that of any pedestrians."""
        self._needs_shear()
        return self._factored(self.dead.V_DC, self.dead.V_DW, self.dead.V_PL, "V_D", "shear")

    @functools.cached_property
    def V_DC_one_way(self) -> Value:
        """The dead load shear that can be counted on to oppose a live load shear of the other sign."""
        if not np.count_nonzero(self.dead.V_DC_points):
            return self.dead.V_DC
        return self.sheet(
            difference, self.dead.V_DC, self.dead.V_DC_points, name="V_DCu", text="Without the point loads"
        )

    def rating_equation(self, C: Value, DC: Value, DW: Value, PL: Value, LL: Value) -> Value:
        """The factor of a capacity ``C``, under these unfactored effects. ``PL`` is that of any pedestrians."""
        loads, gamma = self.member.loads, self.factors.gamma
        if loads.w_PL:
            return self.sheet(
                rating.rating_beside_pedestrians, C, loads.gamma_DC, DC, loads.gamma_DW, DW, gamma, PL, LL
            )
        return self.sheet(rating.rating_equation, C, loads.gamma_DC, DC, loads.gamma_DW, DW, gamma, LL)

    def with_pedestrians(self, dead: Value, gamma: Value, effect: Callable[[Value], Value], name: str) -> Value:
        """A ``dead`` load's effect in service, and ``gamma`` times the ``effect`` of the moment of any pedestrians."""
        if not self.member.loads.w_PL:
            return dead
        return self.sheet(rating.with_pedestrians, dead, gamma, effect(self.dead.M_PL), name=name)

    def at_the_soffit(self, M_PL: Value) -> Value:
        """The tension there from the moment ``M_PL`` of pedestrians."""
        S_bc = self.beam.section.composite.S
        return self.sheet(rating.live_load_stress, M_PL, S_bc, name="f_PL", text="Tension from the pedestrians")

    @functools.cached_property
    def stirrups(self) -> StirrupsAt:
        """What damage leaves of them: ``A_v`` and ``spacing``."""
        return stirrups_at(self.sheet, self.beam, self.member.damage.stirrup_loss, self.station)

    def _needs_shear(self) -> None:
        if self.lane.V_axles is None:
            raise ValueError("a check that reads the shear must set uses_shear = True")

    def _on_beam(self, name: str, what: str, g: Value, axles: Value, lane: Value | None) -> Value:
        words = f"Live load {what} on the beam, with impact"
        return self.beam.specification.on_beam(self, g, axles, lane, name, words)

    def live_moment(self, one_lane: Value) -> Value:
        """The live load moment on the beam, by the factor of ``one_lane`` or else by the governing one."""
        g = choose(one_lane, self.member.factors.g_m_permit, self.member.factors.g_m)
        return self._on_beam("M_LL", "moment", g, self.lane.M_axles, self.lane.M_lane)

    @functools.cached_property
    def M_LL(self) -> Value:
        """Live load moment on the beam, with impact."""
        return self.live_moment(self.factors.one_lane)

    @functools.cached_property
    def M_L(self) -> Value:
        """Factored live load moment."""
        return self.sheet(product, self.factors.gamma, self.M_LL, name="M_L", text="Factored live load moment")

    @functools.cached_property
    def V_LL(self) -> Value:
        """Live load shear on the beam, with impact."""
        self._needs_shear()
        g = choose(self.factors.one_lane, self.member.factors.g_v_permit, self.member.factors.g_v)
        V_LL = self._on_beam("V_LL", "shear", g, self.lane.V_axles, self.lane.V_lane)
        if np.count_nonzero(V_LL < TRACE):
            trace = self.sheet.given("V_0", TRACE, KIP, "A trace of shear, which keeps the factor finite", "nominal")
            return self.sheet(greater, V_LL, trace, name="V_LL_net", text="Shear of the other sign gives no relief")
        return V_LL

    @functools.cached_property
    def V_L(self) -> Value:
        """Factored live load shear."""
        return self.sheet(product, self.factors.gamma, self.V_LL, name="V_L", text="Factored live load shear")


def axle_by_axle(
    sheet: Sheet,
    member: Member,
    station: Station,
    case: Case,
    position: AxlePosition,
    shear: bool,
    draw: Draw | None = None,
) -> LoadedSection:
    """One section, with the vehicle of ``case`` in one ``position``."""
    beam = member.beam
    dead = dead_effects(sheet, member.loads, beam.L, station, shear)
    axles = axles_on_span(case.load.vehicle, beam.L, station.x, position)
    if draw:
        lane_from = station.x if shear and beam.method.partial_lane_load else 0.0
        draw(sheet, beam.L, station, axles, lane_from if case.load.lane else None)
    M, V = point_effects(sheet, axles, beam.L, station, shear)
    lane = lane_effects(sheet, member, station, case.load.lane, M, V if shear else None)
    return LoadedSection(sheet, member, station, dead, lane, case.factors)
