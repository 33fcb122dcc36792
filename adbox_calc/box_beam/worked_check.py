"""Work a check again on a written sheet, and stop if it does not give what the search found."""

import collections
from collections.abc import Callable

import numpy as np
from adbox_calc.rating.results import CheckResult

from adbox_calc.analysis.moving import AxlePosition, worst_position
from adbox_calc.analysis.stations import PointLoads, Station, given_station
from adbox_calc.box_beam import loaded_section
from adbox_calc.box_beam.dead_load import DeadEffects, dead_effects
from adbox_calc.box_beam.lrfr import bearing, detailing, load_factors, moment_checks, shear_checks
from adbox_calc.box_beam.member import BeamDamage, Member, member
from adbox_calc.box_beam.moving_loads import BearingSweep, Cases, ShearSweep
from adbox_calc.box_beam.properties import beam_properties
from adbox_calc.formulas.lrfd import flexure, shear
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.common import at_least, at_most, product, total
from adbox_calc.notation.sheet import SILENT, Sheet, WrittenSheet, agree
from adbox_calc.notation.units import KIP_FT, NONE
from adbox_calc.prestressed.steel import SteelAt
from adbox_calc.rating.limits import Limit, lower_limit

Draw = Callable[
    [Sheet, float, Station, PointLoads, float | None], None
]  # the axles, and where a lane load starts


class WrittenBeam:
    """One beam's working, by part; ``damaged_parts`` holds what its damage changes."""

    def __init__(self, silent: Member) -> None:
        self.beam = silent.basis.rated
        self.parts: dict[str, WrittenSheet] = collections.defaultdict(WrittenSheet)
        self.damaged_parts: dict[str, WrittenSheet] = collections.defaultdict(WrittenSheet)
        self.basis = beam_properties(self.beam, silent.basis.method, self.parts.__getitem__)
        self.intact = member(self.basis, sheets=self.parts.__getitem__)
        damage = BeamDamage.on(self.beam)
        self.damaged = member(self.basis, damage, self.damaged_parts.__getitem__) if any(damage) else None


class _Replay:
    def __init__(
        self, sheet: Sheet, written: Member, case: load_factors.Case, check: CheckResult, draw: Draw
    ) -> None:
        self.s, self.member, self.b, self.case, self.check, self.draw = (
            sheet,
            written,
            written.basis,
            case,
            check,
            draw,
        )
        self.limits: list[Limit] = []

    def _loads(
        self, station: Station, position: AxlePosition | None = None
    ) -> tuple[DeadEffects, loaded_section.LaneEffects]:
        s, L, load = self.s, self.b.L, self.case.load
        with_shear = position is not None
        position = position or worst_position(load.vehicle, L, station.x)
        dead = dead_effects(s, self.member.loads, L, station, with_shear)
        axles = loaded_section.axles_on_span(load.vehicle, L, station.x, position)
        lane_from = station.x if with_shear and self.b.method.partial_lane_load else 0.0
        self.draw(s, L, station, axles, lane_from if load.lane else None)
        return dead, loaded_section.lane_effects(s, self.b, station, axles, load.lane, with_shear)

    def flexure(self, station: Station) -> float:
        sheet, beam = self.s, self.b
        dead, effects = self._loads(station)
        M_L, steel = (
            loaded_section.factored_moment(sheet, self.member, self.case, effects),
            SteelAt(sheet, self.member, station),
        )
        at = moment_checks.flexure(sheet, beam, steel, dead)
        RF = sheet(rating.rating_factor, at.C, at.D, M_L)
        if not beam.method.low_reinforcement:
            M_u = sheet(total, [at.D, M_L], name="M_u", text="Factored moment")
            M_min = sheet(
                flexure.minimum_moment, M_u, moment_checks.cracking_moment(sheet, beam, steel, dead)
            )
            M_r = sheet(product, beam.flexure.phi_f, steel.M_n, name="M_rx", text="Factored resistance here")
            self.limits.append(
                lower_limit(sheet, M_r, M_min, KIP_FT, "The minimum reinforcement", "LRFD 5.6.3.3")
            )
        elif 0 < at.C < at.unreduced:
            M_u = sheet(rating.rated_load, at.D, RF, M_L, name="M_u", text="Moment at that rating factor")
            proof = sheet(
                flexure.reduced_capacity, at.unreduced, at.M_r, sheet(flexure.minimum_moment, M_u, at.M_cr)
            )
            agree("the reduced flexural capacity", proof, at.C)
        return RF

    def concrete_tension(self, station: Station) -> float:
        sheet = self.s
        dead, effects = self._loads(station)
        f_LL = sheet(
            rating.live_load_stress,
            loaded_section.beam_moment(sheet, self.member, self.case, effects),
            self.b.section.composite.S,
        )
        f_L = sheet(
            product,
            load_factors.service_factor(self.case.load, sheet),
            f_LL,
            name="f_L",
            text="Factored live load stress",
        )
        balance = moment_checks.concrete_tension(sheet, self.b, SteelAt(sheet, self.member, station), dead)
        return sheet(rating.rating_factor, *balance, f_L)

    def strand_stress(self, station: Station) -> float:
        sheet, beam = self.s, self.b
        dead, effects = self._loads(station)
        case = self.case._replace(one_lane=False) if beam.method.code_permits else self.case
        M_LL, steel = (
            loaded_section.beam_moment(sheet, self.member, case, effects),
            SteelAt(sheet, self.member, station),
        )
        at = moment_checks.strand_stress(sheet, beam, steel, dead)
        M = sheet(total, [at.D, M_LL], name="M_ser", text="Service moment")
        r_M = sheet(rating.service_moment_ratio, steel.M_n, M)
        self.limits.append(
            lower_limit(sheet, r_M, 1.0, NONE, "The simplified Service I check", "MBE C6A.5.4.2.2b")
        )
        if sheet(flexure.is_cracked, M, at.M_cr) and at.I_cr:
            values = beam.prestress.f_pe, at.n_p, M, at.M_cr, beam.flexure.tension.d_t, at.c_cr, at.I_cr
            sheet(at_most, sheet(flexure.cracked_strand_stress, *values), at.f_lim, text="Strand stress")
        elif M <= at.M_cr:
            sheet.note(
                "The section is uncracked under this vehicle, so the strand "
                "stress stays near its effective prestress."
            )
        return sheet(rating.rating_factor, at.C, at.D, M_LL)

    def bar_stress(self, station: Station) -> float:
        sheet, b = self.s, self.b
        dead, effects = self._loads(station)
        M_LL = loaded_section.beam_moment(sheet, self.member, self.case._replace(one_lane=False), effects)
        at = moment_checks.strand_stress(sheet, b, SteelAt(sheet, self.member, station), dead)
        return sheet(rating.rating_factor, moment_checks.bar_stress(sheet, b, at), at.D, M_LL)

    def steel_at_the_bearing(self, edge: Station) -> float:
        s, beam = self.s, self.b
        position, solved = self._governing_placement(shear_checks.bearing_factor)
        station = Station.at(beam.L, beam.web.x_v, edge.right)
        at, _ = detailing.loaded(s, self.member, self.case, station, *self._loads(station, position))
        at = at._replace(C_T=bearing.capacity(s, self.member, edge.right))
        return shear_checks.bearing_factor(s, beam, at, self._strained(at, solved).strain)

    def _governing_placement(self, factor: shear_checks.Factor) -> tuple[AxlePosition, float]:
        spot, at_bearing = self.check.point, factor is shear_checks.bearing_factor
        x = float(self.b.web.x_v) if at_bearing else spot.x
        station = Station.at(self.b.L, np.array([x]), np.array([spot.right]))
        with np.errstate(divide="ignore", invalid="ignore"):
            sweep = (BearingSweep if at_bearing else ShearSweep)(
                Cases(spot.survey.member, [spot.case]), station
            )
            factors = sweep.each(factor)
        worst = int(factors.argmin())
        return sweep.cases.traffic.placement(sweep.row[worst]), float(factors[worst])

    def _strained(self, at: shear_checks.Loaded, solved: float) -> detailing.Strained:
        sheet = self.s
        if not self.b.method.converged_strain:
            return detailing.strained(sheet, self.b, at)
        if solved < 0:
            sheet.note("The section fails under dead load alone, so its strain is that of the dead load.")
            return detailing.strained(sheet, self.b, at, 0.0)
        sheet.note(
            "The resistance depends on the load. Iteration gives the factor below; "
            "substituting it returns it, which proves it:"
        )
        return detailing.strained(
            sheet, self.b, at, sheet.given("RF_trial", solved, NONE, "Converged rating factor", "solved")
        )

    def shear(self, station: Station) -> float:
        position, solved = self._governing_placement(shear_checks.shear_factor)
        at, _ = detailing.loaded(self.s, self.member, self.case, station, *self._loads(station, position))
        return shear_checks.shear_factor(self.s, self.b, at, self._strained(at, solved).strain)

    def longitudinal_reinforcement(self, station: Station) -> float:
        sheet, beam, found = self.s, self.b, self.check.point.span_ratings
        position, solved = self._governing_placement(shear_checks.longitudinal_factor)
        at, steel = detailing.loaded(sheet, self.member, self.case, station, *self._loads(station, position))
        at = at._replace(C_T=shear_checks.tension_capacity(sheet, beam, steel))
        state = self._strained(at, solved)
        stirrups = shear_checks.stirrup_share(sheet, beam, at.web, state.strain)
        RF_T = shear_checks.factor_for_tension(sheet, beam, at, *stirrups)
        if beam.method.converged_strain and solved >= 0:
            required = detailing.required_tension(sheet, beam, state, *stirrups)
            agree("the tension at the rated load", required, at.C_T)

        sheet.note(
            "The tension need not exceed that of the greatest moment in "
            "the span, which gives a second factor:"
        )
        M_T = sheet(shear.moment_the_steel_allows, at.C_T, beam.flexure.T_n, beam.flexure.M_r)
        assert found.peak
        row = found.cases.index(self.check.point.case)
        where = int(rating.rating_factor.raw(M_T, found.peak.M_D, found.peak.M_L[row]).argmin())
        top = found.peak.place
        peak = given_station(sheet, beam.L, float(top.x[where]), bool(top.right[where]), "greatest moment")
        dead, effects = self._loads(peak)
        M_L = loaded_section.factored_moment(sheet, self.member, self.case, effects)
        RF_M = sheet(
            rating.rating_factor, M_T, moment_checks.factored_dead_moment(sheet, dead), M_L, name="RF_M"
        )
        return sheet(rating.either_factor, RF_T, RF_M)


def reported_limits(check: CheckResult) -> list[Limit]:
    """The limits that the working of a check prints beside its rating factor."""
    member = check.point.member
    steps = _Replay(SILENT, member, check.point.case, check, lambda *_: None)
    if check.effect == "strand stress":
        steps.strand_stress(check.point.station)
    elif check.effect == "flexure" and not member.beam.method.low_reinforcement:
        steps.flexure(check.point.station)
    return steps.limits


def replay(sheet: Sheet, beam: WrittenBeam, case: load_factors.Case, check: CheckResult, draw: Draw) -> float:
    """Write the working of one check, for a case whose factors are on a written sheet. Returns its factor."""
    written = beam.damaged if check.damaged and beam.damaged else beam.intact
    why = (
        "least factor along the span" if beam.basis.method.whole_span else "least factor of the rated points"
    )
    station = given_station(sheet, beam.basis.L, check.point.station.x, check.point.right, why)
    RF: float = getattr(_Replay(sheet, written, case, check, draw), check.effect.replace(" ", "_"))(station)
    agree(f"{case.load.name} {check.effect}", RF, check.rf)
    sheet(at_least, RF, 1.0, text=f"{check.limit_state}, {check.effect}")
    return RF
