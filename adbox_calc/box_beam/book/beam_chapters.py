"""B1.1 to B1.9, and the deterioration, for one beam. Each function writes one chapter on a sheet."""

import functools
from collections.abc import Sequence

from adbox_calc.analysis.moving import AxlePosition, absolute_maximum, worst_position
from adbox_calc.analysis.stations import PointLoads, Station, axles_on_span, point_effects
from adbox_calc.book.on_the_span import on_the_span
from adbox_calc.box_beam import input_warnings
from adbox_calc.box_beam.book import beam_figures
from adbox_calc.box_beam.book.each_beam import CONDITIONS
from adbox_calc.box_beam.book.elevation import elevation
from adbox_calc.box_beam.book.inspection import from_the_inspection, strands_of_groups
from adbox_calc.box_beam.book.sideways import bending_sideways
from adbox_calc.box_beam.critical_shear import heavier_end, most_shear_of
from adbox_calc.box_beam.dead_load import DeadEffects, dead_effects
from adbox_calc.box_beam.loaded_section import LaneEffects, LoadedSection, lane_effects
from adbox_calc.box_beam.span_ratings import SpanRatings
from adbox_calc.box_beam.steel_at import quoting_losses
from adbox_calc.box_beam.worked_check import WrittenBeam
from adbox_calc.formulas.statics import loads
from adbox_calc.notation.blocks import Table, verdict
from adbox_calc.notation.common import product, total
from adbox_calc.notation.sheet import Sheet, WrittenSheet, agree
from adbox_calc.notation.text import fixed, number, plain
from adbox_calc.notation.units import FOOT, KIP
from adbox_calc.rating.loads import Load


def draw_axles(sheet: Sheet, span: float, station: Station, axles: PointLoads, lane_from: float | None) -> None:
    sheet.add(on_the_span(span, station, axles, lane_from))


def _ranges(ranges: Sequence[input_warnings.Range], caption: str, assumed: Sequence[str] = ()) -> Table:
    rows = [(r.what[0].upper() + r.what[1:], plain(r.value, r.unit), r.allowed, verdict(r.ok)) for r in ranges]
    rows += [(words, "", "", "assumed") for words in assumed]
    return Table(CONDITIONS, rows, caption, "llll")


class BeamChapters:
    def __init__(self, found: SpanRatings) -> None:
        self.found, self.written = found, WrittenBeam(found.member)
        self.beam = self.written.beam
        self.design = [case.load for case in found.cases if case.load.level == "inventory"]
        self.for_moment = [load for load in self.design if load.suits(uses_shear=False)]

    def _copy(self, sheet: WrittenSheet, *names: str, damaged: bool = False) -> None:
        for name in names:
            sheet.include((self.written.damaged_parts if damaged else self.written.parts)[name])

    def information(self, sheet: WrittenSheet) -> None:
        sheet.add(beam_figures.cross_section(self.beam.rated), elevation(self.beam.rated))
        self._copy(sheet, "section")

    def loads(self, sheet: WrittenSheet) -> None:
        self._copy(sheet, "loads")
        assumed = (
            "Constant width",
            "Parallel beams" if self.beam.section.layout.unlike else "Parallel beams of like stiffness",
            "No curvature in plan",
        )
        sheet.add(
            _ranges(
                input_warnings.sharing_ranges(self.beam),
                "Conditions for sharing loads equally (LRFD 4.6.2.2.1).",
                assumed,
            )
        )

    def distribution(self, sheet: WrittenSheet) -> None:
        self._copy(sheet, "distribution")
        if ranges := self.beam.specification.ranges(self.beam):
            but = ", except as in B1.9.1" if self.written.damaged and self.written.damaged.damage.alone else ""
            tied = self.beam.specification.book.connection(self.beam.inputs)
            sheet.add(_ranges(ranges, "Range of applicability.", [f"The beams are connected {tied}{but}"]))

    def _design_vehicle(
        self,
        sheet: Sheet,
        station: Station,
        load: Load,
        position: AxlePosition,
        shear: bool = False,
        example: bool = False,
    ) -> LaneEffects:
        beam, sheet = self.beam, self.beam.cited(sheet)
        tag = "point" if load.only else load.vehicle.name.split()[-1]
        kind = "concentrated load" if load.only else tag
        axles = axles_on_span(load.vehicle, beam.L, station.x, position)
        lane_from = station.x if shear and beam.method.partial_lane_load else 0.0
        draw_axles(sheet, beam.L, station, axles, lane_from if load.lane else None)
        M, V = point_effects(sheet, axles, beam.L, station, shear, len(axles.loads) - 1 if example else None)
        effects = lane_effects(sheet, self.written.intact, station, load.lane, M, V if shear else None)
        g = beam.distribution.factors
        shares = [
            ("M", "Moment", g.g_m, effects.M_axles, effects.M_lane),
            ("V", "Shear", g.g_v, effects.V_axles, effects.V_lane),
        ]
        for letter, what, factor, of_axles, of_lane in shares[: 1 + shear]:
            sheet(
                product,
                factor,
                of_axles,
                name=f"{letter}_{tag}",
                text=f"{kind.capitalize()} {what.lower()} per beam, no impact",
            )
            if load.lane:
                sheet(product, factor, of_lane, name=f"{letter}_lane_beam", text=f"Lane load {what.lower()} per beam")
        return effects

    def center(self, sheet: WrittenSheet) -> None:
        sheet.heading("Dead load")
        self._copy(sheet, "midspan")
        for n, load in enumerate(self.for_moment):
            sheet.heading(load.vehicle.name)
            position = worst_position(load.vehicle, self.beam.L, self.beam.L / 2)
            self._design_vehicle(sheet, self.beam.midspan, load, position, example=not n)

    def critical_point(self, sheet: WrittenSheet) -> None:
        L = self.beam.L
        load = max(self.for_moment, key=lambda load: absolute_maximum(load.vehicle, L))
        peak, vehicle = absolute_maximum(load.vehicle, L), load.vehicle
        sheet.heading(f"{vehicle.name}, whose axles give the greater moment")
        axles = axles_on_span(vehicle, L, peak.x, peak.position)
        weights = [
            sheet.given(f"P_a{n}", P, KIP, f"Load of axle {n}", "A3") for n, P in zip(axles.numbers, axles.loads)
        ]
        offsets = [
            sheet.given(f"d_a{n}", round(p - peak.x, 6), FOOT, f"Axle {n} from the critical axle", "A3")
            for n, p in zip(axles.numbers, axles.positions)
        ]
        R = sheet(total, weights, name="R", text="Resultant of the axles on the span")
        x = sheet(loads.critical_position, L, sheet(loads.resultant_offset, weights, offsets, R))
        agree("the critical point", x, peak.x)
        station = Station.at(L, x)
        dead_effects(self.beam.along_span(sheet), self.beam.loads, L, station, shear=False)
        agree(
            "the absolute maximum moment",
            self._design_vehicle(sheet, station, load, peak.position).M_axles,
            peak.moment,
        )
        rows = []
        for each in dict.fromkeys(case.load.vehicle for case in self.found.cases if not case.load.only):
            peak = absolute_maximum(each, L)
            on = len(axles_on_span(each, L, peak.x, peak.position).loads)
            rows.append(
                (
                    each.name,
                    str(peak.position.axle + 1),
                    f"{on} of {len(each.loads)}",
                    fixed(peak.x / 12, 2),
                    fixed(peak.moment / 12, 2),
                )
            )
        header = ("Vehicle", "Critical axle", "Axles on the span", "Critical point, ft", "Moment, kip-ft")
        sheet.add(Table(header, rows, "The absolute maximum moment of each vehicle's axles: one lane, without impact."))

    @functools.cached_property
    def _at_critical_section(self) -> tuple[WrittenSheet, Station, Load, DeadEffects, LaneEffects]:
        beam, sheet = self.beam, WrittenSheet()
        station = heavier_end(beam)
        load = most_shear_of(self.found.loads)[0].load
        sheet.heading(f"Dead load at the {station.side} critical section")
        dead = dead_effects(beam.along_span(sheet), beam.loads, beam.L, station, shear=True)
        sheet.heading(f"{load.vehicle.name}, which gives the greater shear")
        position = worst_position(load.vehicle, beam.L, station.x, for_shear=True)
        return (
            sheet,
            station,
            load,
            dead,
            self._design_vehicle(sheet, station, load, position, shear=True, example=True),
        )

    def shear_point(self, sheet: WrittenSheet) -> None:
        sheet.heading("Stress block and effective shear depth")
        self._copy(sheet, "stress block")
        sheet.include(self._at_critical_section[0])

    def flexure(self, sheet: WrittenSheet) -> None:
        self._copy(sheet, "flexure")
        if self.written.parts["development"].blocks:
            sheet.heading("Bond and development")
            self._copy(sheet, "development")

    def shear(self, sheet: WrittenSheet) -> None:
        beam, member = self.beam, quoting_losses(self.written.intact)
        _, station, load, dead, effects = self._at_critical_section
        self._copy(sheet, "web")
        sheet.heading("At the critical section, under the factored design load")
        case, scaled = (beam.specification.case(sheet, load._replace(service=False), beam), beam.along_span(sheet))
        beam.specification.book.web(sheet, LoadedSection(scaled, member, station, dead, effects, case.factors), case)

    def losses(self, sheet: WrittenSheet) -> None:
        self._copy(sheet, "losses", "soffit")
        sheet.heading("Limits and factors for the rating")
        self._copy(sheet, "limits")

    def deterioration(self, sheet: WrittenSheet) -> None:
        damaged = self.written.damaged
        if not damaged:
            sheet.note("No damage is recorded.")
            return
        damage = damaged.damage
        rows = [
            (f"{e.count} strands of layer {e.layer} lost", number(e.start / 12), number(e.end / 12))
            for e in damage.lost_strands
        ]
        rows += [
            (f"{e.loss:g} % of the stirrups lost", number(e.start / 12), number(e.end / 12))
            for e in damage.stirrup_loss
        ]
        if damage.alone:
            rows.append(("Shear keys failed: the beam acts alone", "", ""))
        elif damage.sideways:
            rows.append(("The beam can bend sideways", "", ""))
        if rows:
            sheet.add(Table(("Damage", "From, ft", "To, ft"), rows, "The damage, placed from the left bearing."))
        if damage.lost_strands:
            sheet.add(beam_figures.cross_section(self.beam.rated, damaged=True))
        if damage.lost_strands or damage.stirrup_loss or damage.findings:
            sheet.add(elevation(self.beam.rated, damaged=True))
        if damage.findings:
            from_the_inspection(sheet, damaged, self.written.damaged_parts["summing"])
        if damage.alone:
            sheet.heading("The beam acting alone")
            sheet.note("These loads and factors replace those of B1.2 and B1.3. The beams beside it keep theirs:")
            self._copy(sheet, "alone", damaged=True)
        if any(group.bond.lost for group in damaged.strands):
            sheet.heading("The strands in groups")
            words = "Lost strands carry nothing over the damage, and beyond it pick up stress like debonded strands."
            if damage.lost_strands:
                words += " At each section the nearest loss is taken to fall on the best bonded strands, and the next"
                words += " nearest on the next."
            if damage.findings:
                words += " A strand that is partly lost is split between two groups."
            sheet.note(words)
            if damage.findings:
                sheet.add(strands_of_groups(damaged))
            self._copy(sheet, "development", "soffit", damaged=True)
        if damaged.free:
            bending_sideways(sheet, damaged, self.written.damaged_parts["sideways"])
