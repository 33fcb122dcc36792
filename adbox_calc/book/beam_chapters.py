"""B1.1 to B1.9, and the deterioration, for one beam. Each function writes one chapter on a sheet."""

import functools
from collections.abc import Sequence

from adbox_calc.analysis.moving import Placement, absolute_maximum, worst_placement
from adbox_calc.book import beam_figures, load_figures
from adbox_calc.formulas import loads, materials
from adbox_calc.model.sections import BARS
from adbox_calc.model.vehicles import Vehicle
from adbox_calc.notation.blocks import Table, prose, verdict
from adbox_calc.notation.common import product, total
from adbox_calc.notation.sheet import Sheet, WrittenSheet, agree
from adbox_calc.notation.text import fixed, number, plain
from adbox_calc.notation.units import FOOT, IN2, INCH, KIP
from adbox_calc.rating import cases, cautions, detailing, live_load
from adbox_calc.rating.dead_load import DeadEffects, dead_effects
from adbox_calc.rating.replay import WrittenBeam
from adbox_calc.rating.statics import Place, PointLoads
from adbox_calc.rating.survey import Survey


def draw_axles(s: Sheet, span: float, place: Place, axles: PointLoads, lane_from: float | None) -> None:
    s.add(load_figures.on_the_span(span, place, axles, lane_from))


def _ranges(ranges: Sequence[cautions.Range], caption: str, assumed: Sequence[str] = ()) -> Table:
    rows = [
        (r.what[0].upper() + r.what[1:], plain(r.value, r.unit), r.allowed, verdict(r.ok)) for r in ranges
    ]
    rows += [(words, "", "", "assumed") for words in assumed]
    return Table(("Condition", "Value", "Range", "Outcome"), rows, caption, "llll")


class BeamChapters:
    def __init__(self, found: Survey) -> None:
        self.survey, self.written = found, WrittenBeam(found.member)
        self.b, self.beam = self.written.basis, self.written.beam
        self.design = [case.load for case in found.cases if case.load.level == "inventory"]

    def _copy(self, s: WrittenSheet, *names: str, damaged: bool = False) -> None:
        for name in names:
            s.include((self.written.damaged_parts if damaged else self.written.parts)[name])

    def information(self, s: WrittenSheet) -> None:
        s.add(beam_figures.cross_section(self.beam), beam_figures.elevation(self.beam))
        self._copy(s, "section")

    def loads(self, s: WrittenSheet) -> None:
        self._copy(s, "loads")
        assumed = ("Constant width", "Parallel beams of like stiffness", "No curvature in plan")
        s.add(
            _ranges(
                cautions.sharing_ranges(self.b),
                "Conditions for sharing loads equally (LRFD 4.6.2.2.1).",
                assumed,
            )
        )

    def distribution(self, s: WrittenSheet) -> None:
        self._copy(s, "distribution")
        if ranges := cautions.formula_ranges(self.b):
            loose = self.beam.line.distribution.connection == "loose"
            but = ", except as in B1.9.1" * bool(self.written.damaged and self.written.damaged.harm.alone)
            tied = "against relative deflection only" if loose else "well enough to act as a unit"
            s.add(_ranges(ranges, "Ranges of the formulas.", [f"The beams are connected {tied}{but}"]))

    def _design_vehicle(
        self,
        s: Sheet,
        place: Place,
        vehicle: Vehicle,
        placement: Placement,
        shear: bool = False,
        example: bool = False,
    ) -> live_load.LaneEffects:
        b, kind = self.b, vehicle.name.split()[-1]
        axles = live_load.axles_on_span(vehicle, b.L, place.x, placement)
        draw_axles(s, b.L, place, axles, place.x if shear and b.method.partial_lane_load else 0.0)
        effects = live_load.lane_effects(
            s, b, place, axles, True, shear, len(axles.loads) - 1 if example else None
        )
        g = b.distribution.factors
        shares = [
            ("M", "Moment", g.g_m, effects.M_axles, effects.M_lane),
            ("V", "Shear", g.g_v, effects.V_axles, effects.V_lane),
        ]
        for letter, what, factor, of_axles, of_lane in shares[: 1 + shear]:
            s(
                product,
                factor,
                of_axles,
                name=f"{letter}_{kind}",
                text=f"{what} of the {kind} on one beam, without impact",
            )
            s(
                product,
                factor,
                of_lane,
                name=f"{letter}_lane_beam",
                text=f"{what} of the lane load on one beam",
            )
        return effects

    def centre(self, s: WrittenSheet) -> None:
        s.heading("Dead load")
        self._copy(s, "midspan")
        for n, load in enumerate(self.design):
            s.heading(load.vehicle.name)
            placement = worst_placement(load.vehicle, self.b.L, self.b.L / 2)
            self._design_vehicle(s, self.b.midspan, load.vehicle, placement, example=not n)

    def critical_point(self, s: WrittenSheet) -> None:
        L = self.b.L
        peak, vehicle = max((absolute_maximum(load.vehicle, L), load.vehicle) for load in self.design)
        s.heading(f"{vehicle.name}, which gives the greater moment")
        axles = live_load.axles_on_span(vehicle, L, peak.x, peak.placement)
        weights = [
            s.given(f"P_a{n}", P, KIP, f"Load of axle {n}", "A3") for n, P in zip(axles.numbers, axles.loads)
        ]
        offsets = [
            s.given(f"d_a{n}", round(p - peak.x, 6), FOOT, f"Axle {n} from the critical axle", "A3")
            for n, p in zip(axles.numbers, axles.positions)
        ]
        R = s(total, weights, name="R", text="Resultant of the axles on the span")
        x = s(loads.critical_position, L, s(loads.resultant_offset, weights, offsets, R))
        agree("the critical point", x, peak.x)
        place = Place.at(L, x)
        dead_effects(s, self.b.loads, L, place, shear=False)
        agree(
            "the absolute maximum moment",
            self._design_vehicle(s, place, vehicle, peak.placement).M_axles,
            peak.moment,
        )
        rows = []
        for each in dict.fromkeys(case.load.vehicle for case in self.survey.cases):
            peak = absolute_maximum(each, L)
            on = len(live_load.axles_on_span(each, L, peak.x, peak.placement).loads)
            rows.append(
                (
                    each.name,
                    str(peak.placement.axle + 1),
                    f"{on} of {len(each.loads)}",
                    fixed(peak.x / 12, 2),
                    fixed(peak.moment / 12, 2),
                )
            )
        header = ("Vehicle", "Critical axle", "Axles on the span", "Critical point, ft", "Moment, kip-ft")
        s.add(
            Table(
                header, rows, "The absolute maximum moment of each vehicle's axles: one lane, without impact."
            )
        )

    @functools.cached_property
    def _at_critical_section(
        self,
    ) -> tuple[WrittenSheet, Place, cases.Load, DeadEffects, live_load.LaneEffects]:
        b, s = self.b, WrittenSheet()
        place = detailing.heavier_end(b)
        design = [case for case in self.survey.cases if case.load.level == "inventory"]
        load = detailing.most_shear_of(design, self.survey.member).load
        s.heading(f"Dead load at the {place.side} critical section")
        dead = dead_effects(s, b.loads, b.L, place, shear=True)
        s.heading(f"{load.vehicle.name}, which gives the greater shear")
        placement = worst_placement(load.vehicle, b.L, place.x, for_shear=True)
        return (
            s,
            place,
            load,
            dead,
            self._design_vehicle(s, place, load.vehicle, placement, shear=True, example=True),
        )

    def shear_point(self, s: WrittenSheet) -> None:
        s.heading("Stress block and effective shear depth")
        self._copy(s, "stress block")
        s.include(self._at_critical_section[0])

    def flexure(self, s: WrittenSheet) -> None:
        self._copy(s, "flexure")
        if self.written.parts["development"].blocks:
            s.heading("Bond and development")
            self._copy(s, "development")

    def shear(self, s: WrittenSheet) -> None:
        b, member = self.b, self.written.intact
        _, place, load, dead, effects = self._at_critical_section
        self._copy(s, "web")
        s.heading("At the critical section, under the factored design load")
        case = cases.case(load, self.beam.line.rating, b.L, b.method, s)
        at, steel = detailing.loaded(s, member, case, place, dead, effects)
        detailing.web_limits(s, b, at, steel)
        s.add(self._regions_table(case))
        self._anchorage(s)

    def _regions_table(self, case: cases.Case) -> Table:
        rows = [
            [fixed(x / 12, 2), fixed(at.V_u, 1), fixed(at.V_n, 1)]
            + [number(at.spacing.value), fixed(at.spacing.limit, 1), verdict(at.spacing.ok)]
            + [fixed(at.tension.limit, 1), fixed(at.tension.value, 1), verdict(at.tension.ok)]
            for x, at in detailing.limits_by_region(self.written.intact, case).items()
        ]
        header = (
            "$x$, ft",
            "$V_u$, kip",
            "$V_n$, kip",
            "$s$, in",
            "$s_max$, in",
            "Spacing",
            "$T_req$, kip",
            "Available, kip",
            "Tension",
        )
        return Table(
            [prose(h) for h in header],
            rows,
            "The same at the critical section and at each later change of stirrups.",
            "r",
        )

    def _anchorage(self, s: Sheet) -> None:
        given = next(
            (region for region in self.beam.line.rebar.stirrups if region.legs and region.lap is None), None
        )
        if given:
            m = self.b.section.materials
            s.heading("Anchorage of the stirrups")
            s.note(
                "The stirrups are taken as anchored. If each is two U bars, their legs must lap as below; "
                "a lone top U bar adds nothing. Giving the lap in the bridge file checks it:"
            )
            d_b = s.given("d_bv", BARS[given.size][0], INCH, f"Diameter of a {given.size} bar", "ASTM A615")
            area = s.given(
                "A_leg", BARS[given.size][1], IN2, "Area of one leg, all taken as needed", "ASTM A615"
            )
            s(
                materials.stirrup_lap_length,
                s(materials.bar_development_length, d_b, m.f_y, m.f_c, area, area, name="l_dv"),
            )

    def losses(self, s: WrittenSheet) -> None:
        self._copy(s, "losses", "soffit")
        s.heading("Limits and factors for the rating")
        self._copy(s, "limits")

    def deterioration(self, s: WrittenSheet) -> None:
        damaged = self.written.damaged
        if not damaged:
            s.note("No damage is recorded.")
            return
        harm = damaged.harm
        rows = [
            (f"{e.count} strands of layer {e.layer} lost", number(e.start / 12), number(e.end / 12))
            for e in harm.lost_strands
        ]
        rows += [
            (f"{e.loss:g} % of the stirrups lost", number(e.start / 12), number(e.end / 12))
            for e in harm.stirrup_loss
        ]
        rows += [("Shear keys failed: the beam acts alone", "", "")] * harm.alone
        s.add(Table(("Damage", "From, ft", "To, ft"), rows, "The damage, placed from the left bearing."))
        if harm.lost_strands:
            s.add(beam_figures.cross_section(self.beam, damaged=True))
        if harm.lost_strands or harm.stirrup_loss:
            s.add(beam_figures.elevation(self.beam, damaged=True))
        if harm.alone:
            s.heading("The beam acting alone")
            s.note("These loads and factors replace those of B1.2 and B1.3. The beams beside it keep theirs:")
            self._copy(s, "alone", damaged=True)
        if harm.lost_strands:
            s.heading("The strands in groups")
            s.note(
                "Lost strands carry nothing over the damage, and beyond it "
                "pick up stress like debonded strands. At each section the nearest loss is taken to fall "
                "on the best bonded strands, and the next nearest on the next:"
            )
            self._copy(s, "development", "soffit", damaged=True)
