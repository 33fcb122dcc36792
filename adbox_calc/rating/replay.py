"""Work a check again on a written sheet, and stop if it does not give what the search found."""

import collections
from collections.abc import Callable

import numpy as np

from adbox_calc.analysis.moving import Placement, worst_placement
from adbox_calc.formulas import flexure, rating, shear
from adbox_calc.notation.common import at_least, at_most, product, total
from adbox_calc.notation.sheet import SILENT, Sheet, WrittenSheet, agree
from adbox_calc.notation.units import KIP_FT, NONE
from adbox_calc.rating import bearing, cases, detailing, live_load, moment_checks, shear_checks
from adbox_calc.rating.basis import basis
from adbox_calc.rating.dead_load import DeadEffects, dead_effects, given_place
from adbox_calc.rating.limits import Limit, lower_limit
from adbox_calc.rating.member import Harm, Member, member
from adbox_calc.rating.results import Check
from adbox_calc.rating.statics import Place, PointLoads
from adbox_calc.rating.steel import SteelAt
from adbox_calc.rating.sweep import BearingSweep, Cases, ShearSweep

Draw = Callable[
    [Sheet, float, Place, PointLoads, float | None], None
]  # the axles, and where a lane load starts


class WrittenBeam:
    """One beam's working, by part; ``damaged_parts`` holds what its damage changes."""

    def __init__(self, silent: Member) -> None:
        self.beam = silent.basis.beam
        self.parts: dict[str, WrittenSheet] = collections.defaultdict(WrittenSheet)
        self.damaged_parts: dict[str, WrittenSheet] = collections.defaultdict(WrittenSheet)
        self.basis = basis(self.beam, silent.basis.method, self.parts.__getitem__)
        self.intact = member(self.basis, sheets=self.parts.__getitem__)
        harm = Harm.on(self.beam)
        self.damaged = member(self.basis, harm, self.damaged_parts.__getitem__) if any(harm) else None


class _Replay:
    def __init__(self, s: Sheet, written: Member, case: cases.Case, check: Check, draw: Draw) -> None:
        self.s, self.member, self.b, self.case, self.check, self.draw = (
            s,
            written,
            written.basis,
            case,
            check,
            draw,
        )
        self.limits: list[Limit] = []

    def _loads(
        self, place: Place, placement: Placement | None = None
    ) -> tuple[DeadEffects, live_load.LaneEffects]:
        s, L, load = self.s, self.b.L, self.case.load
        with_shear = placement is not None
        placement = placement or worst_placement(load.vehicle, L, place.x)
        dead = dead_effects(s, self.member.loads, L, place, with_shear)
        axles = live_load.axles_on_span(load.vehicle, L, place.x, placement)
        lane_from = place.x if with_shear and self.b.method.partial_lane_load else 0.0
        self.draw(s, L, place, axles, lane_from if load.lane else None)
        return dead, live_load.lane_effects(s, self.b, place, axles, load.lane, with_shear)

    def flexure(self, place: Place) -> float:
        s, b = self.s, self.b
        dead, effects = self._loads(place)
        M_L, steel = (
            live_load.factored_moment(s, self.member, self.case, effects),
            SteelAt(s, self.member, place),
        )
        at = moment_checks.flexure(s, b, steel, dead)
        RF = s(rating.rating_factor, at.C, at.D, M_L)
        if not b.method.low_reinforcement:
            M_u = s(total, [at.D, M_L], name="M_u", text="Factored moment")
            M_min = s(flexure.minimum_moment, M_u, moment_checks.cracking_moment(s, b, steel, dead))
            M_r = s(product, b.flexure.phi_f, steel.M_n, name="M_rx", text="Factored resistance here")
            self.limits.append(
                lower_limit(s, M_r, M_min, KIP_FT, "The minimum reinforcement", "LRFD 5.6.3.3")
            )
        elif 0 < at.C < at.unreduced:
            M_u = s(rating.rated_load, at.D, RF, M_L, name="M_u", text="Moment at that rating factor")
            proof = s(flexure.reduced_capacity, at.unreduced, at.M_r, s(flexure.minimum_moment, M_u, at.M_cr))
            agree("the reduced flexural capacity", proof, at.C)
        return RF

    def concrete_tension(self, place: Place) -> float:
        s = self.s
        dead, effects = self._loads(place)
        f_LL = s(
            rating.live_load_stress,
            live_load.beam_moment(s, self.member, self.case, effects),
            self.b.section.composite.S,
        )
        f_L = s(
            product,
            cases.service_factor(self.case.load, s),
            f_LL,
            name="f_L",
            text="Factored live load stress",
        )
        balance = moment_checks.concrete_tension(s, self.b, SteelAt(s, self.member, place), dead)
        return s(rating.rating_factor, *balance, f_L)

    def strand_stress(self, place: Place) -> float:
        s, b = self.s, self.b
        dead, effects = self._loads(place)
        case = self.case._replace(one_lane=False) if b.method.code_permits else self.case
        M_LL, steel = live_load.beam_moment(s, self.member, case, effects), SteelAt(s, self.member, place)
        at = moment_checks.strand_stress(s, b, steel, dead)
        M = s(total, [at.D, M_LL], name="M_ser", text="Service moment")
        r_M = s(rating.service_moment_ratio, steel.M_n, M)
        self.limits.append(
            lower_limit(s, r_M, 1.0, NONE, "The simplified Service I check", "MBE C6A.5.4.2.2b")
        )
        if s(flexure.is_cracked, M, at.M_cr) and at.I_cr:
            values = b.prestress.f_pe, at.n_p, M, at.M_cr, b.flexure.tension.d_t, at.c_cr, at.I_cr
            s(at_most, s(flexure.cracked_strand_stress, *values), at.f_lim, text="Strand stress")
        elif M <= at.M_cr:
            s.note(
                "The section is uncracked under this vehicle, so the strand "
                "stress stays near its effective prestress."
            )
        return s(rating.rating_factor, at.C, at.D, M_LL)

    def bar_stress(self, place: Place) -> float:
        s, b = self.s, self.b
        dead, effects = self._loads(place)
        M_LL = live_load.beam_moment(s, self.member, self.case._replace(one_lane=False), effects)
        at = moment_checks.strand_stress(s, b, SteelAt(s, self.member, place), dead)
        return s(rating.rating_factor, moment_checks.bar_stress(s, b, at), at.D, M_LL)

    def steel_at_the_bearing(self, edge: Place) -> float:
        s, b = self.s, self.b
        placement, solved = self._governing_placement(shear_checks.bearing_factor)
        place = Place.at(b.L, b.web.x_v, edge.right)
        at, _ = detailing.loaded(s, self.member, self.case, place, *self._loads(place, placement))
        at = at._replace(C_T=bearing.capacity(s, self.member, edge.right))
        return shear_checks.bearing_factor(s, b, at, self._strained(at, solved).strain)

    def _governing_placement(self, factor: shear_checks.Factor) -> tuple[Placement, float]:
        spot, at_bearing = self.check.spot, factor is shear_checks.bearing_factor
        x = float(self.b.web.x_v) if at_bearing else spot.x
        place = Place.at(self.b.L, np.array([x]), np.array([spot.right]))
        with np.errstate(divide="ignore", invalid="ignore"):
            sweep = (BearingSweep if at_bearing else ShearSweep)(
                Cases(spot.survey.member, [spot.case]), place
            )
            factors = sweep.each(factor)
        worst = int(factors.argmin())
        return sweep.cases.traffic.placement(sweep.row[worst]), float(factors[worst])

    def _strained(self, at: shear_checks.Loaded, solved: float) -> detailing.Strained:
        s = self.s
        if not self.b.method.converged_strain:
            return detailing.strained(s, self.b, at)
        if solved < 0:
            s.note("The section fails under dead load alone, so its strain is that of the dead load.")
            return detailing.strained(s, self.b, at, 0.0)
        s.note(
            "The resistance depends on the load. Iteration gives the factor below; "
            "substituting it returns it, which proves it:"
        )
        return detailing.strained(
            s, self.b, at, s.given("RF_trial", solved, NONE, "Converged rating factor", "solved")
        )

    def shear(self, place: Place) -> float:
        placement, solved = self._governing_placement(shear_checks.shear_factor)
        at, _ = detailing.loaded(self.s, self.member, self.case, place, *self._loads(place, placement))
        return shear_checks.shear_factor(self.s, self.b, at, self._strained(at, solved).strain)

    def longitudinal_reinforcement(self, place: Place) -> float:
        s, b, found = self.s, self.b, self.check.spot.survey
        placement, solved = self._governing_placement(shear_checks.longitudinal_factor)
        at, steel = detailing.loaded(s, self.member, self.case, place, *self._loads(place, placement))
        at = at._replace(C_T=shear_checks.tension_capacity(s, b, steel))
        state = self._strained(at, solved)
        stirrups = shear_checks.stirrup_share(s, b, at.web, state.strain)
        RF_T = shear_checks.factor_for_tension(s, b, at, *stirrups)
        if b.method.converged_strain and solved >= 0:
            required = detailing.required_tension(s, b, state, *stirrups)
            agree("the tension at the rated load", required, at.C_T)

        s.note(
            "The tension need not exceed that of the greatest moment in "
            "the span, which gives a second factor:"
        )
        M_T = s(shear.moment_the_steel_allows, at.C_T, b.flexure.T_n, b.flexure.M_r)
        assert found.peak
        row = found.cases.index(self.check.spot.case)
        where = int(rating.rating_factor.raw(M_T, found.peak.M_D, found.peak.M_L[row]).argmin())
        top = found.peak.place
        peak = given_place(s, b.L, float(top.x[where]), bool(top.right[where]), "greatest moment")
        dead, effects = self._loads(peak)
        M_L = live_load.factored_moment(s, self.member, self.case, effects)
        RF_M = s(rating.rating_factor, M_T, moment_checks.factored_dead_moment(s, dead), M_L, name="RF_M")
        return s(rating.either_factor, RF_T, RF_M)


def reported_limits(check: Check) -> list[Limit]:
    """The limits that the working of a check prints beside its rating factor."""
    member = check.spot.survey.member
    steps = _Replay(SILENT, member, check.spot.case, check, lambda *_: None)
    if check.effect == "strand stress":
        steps.strand_stress(check.spot.place)
    elif check.effect == "flexure" and not member.basis.method.low_reinforcement:
        steps.flexure(check.spot.place)
    return steps.limits


def replay(s: Sheet, beam: WrittenBeam, case: cases.Case, check: Check, draw: Draw) -> float:
    """Write the working of one check, for a case whose factors are on a written sheet. Returns its factor."""
    written = beam.damaged if check.damaged and beam.damaged else beam.intact
    why = (
        "least factor along the span" if beam.basis.method.whole_span else "least factor of the rated points"
    )
    place = given_place(s, beam.basis.L, check.spot.x, check.spot.right, why)
    RF: float = getattr(_Replay(s, written, case, check, draw), check.effect.replace(" ", "_"))(place)
    agree(f"{case.load.name} {check.effect}", RF, check.rf)
    s(at_least, RF, 1.0, text=f"{check.limit_state}, {check.effect}")
    return RF
