"""A prestressed girder: its resistance and its prestress by station, and its checks in flexure and in service."""

from typing import NamedTuple

from adbox_calc.companions.platoon import reliability
from adbox_calc.companions.platoon.factors import BESIDE_TRAFFIC, SCENARIOS, STRENGTH_I, adjacent_bias
from adbox_calc.companions.platoon.formulas import loads
from adbox_calc.companions.platoon.formulas.steel import plates_centroid
from adbox_calc.companions.platoon.girder import concrete_shear, prestress
from adbox_calc.companions.platoon.girder.checks import Checker, Step, dead_moment
from adbox_calc.companions.platoon.girder.keys import GirderFile, Prestressed
from adbox_calc.companions.platoon.girder.live_load import Stiff, slab
from adbox_calc.companions.platoon.girder.prestress import AfterLosses
from adbox_calc.companions.platoon.girder.sections import MomentAt, Place, ShearAt
from adbox_calc.companions.platoon.strands import strand_limit
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import flexure as provisions
from adbox_calc.formulas.lrfd import losses, materials, values
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.statics.section import combined_centroid
from adbox_calc.notation.common import difference, product, quotient, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import IN2, INCH, KSI
from adbox_calc.prestressed import flexure
from adbox_calc.prestressed.flexure import FlexuralResistance, TensionSteel
from adbox_calc.prestressed.girder import Girder
from adbox_calc.prestressed.harping import StrandsAt
from adbox_calc.rating.loads import SERVICE_I, SERVICE_III
from adbox_calc.rating.results import CONCRETE_TENSION, FLEXURE, SHEAR, STRAND_STRESS


class _Positive(NamedTuple):
    """``developed`` is the share of their stress that the strands can reach here; None if that is all of it."""

    resistance: FlexuralResistance
    M_n: float
    developed: float | None


class ConcreteGirder:
    """``girders`` and ``losses`` go by span; where the file gives the effects there is one of each."""

    def __init__(self, sheet: Sheet, file: GirderFile, given: Prestressed) -> None:
        self.file, self.given, self.scenario = file, given, SCENARIOS[given.design]
        self.deck = slab(sheet, file.deck)
        self.girders = prestress.by_span(sheet, given, self.deck, len(file.layout.lengths) if file.loads else 1)
        self.service_factors = [self.scenario.design_factor]
        self.losses: dict[int, AfterLosses] = {}
        # Each of these is worked where it is first needed, and cited after that.
        self._positives: dict[tuple[int, float | None], _Positive] = {}
        self._negatives: dict[tuple[int, ...], FlexuralResistance] = {}
        self._flexure = Step("flexure", STRENGTH_I, FLEXURE, self._in_flexure)
        self._shear = Step("shear", STRENGTH_I, SHEAR, self._in_shear)
        self._service = [
            Step("service", SERVICE_III, CONCRETE_TENSION, self._in_tension),
            Step("service", SERVICE_III, BESIDE_TRAFFIC, self._beside_traffic),
            Step("service", SERVICE_I, STRAND_STRESS, self._strand_stress),
        ]
        self.service_effect = CONCRETE_TENSION

    def stiff(self, shape: str | None = None) -> Stiff:
        girder = self.girders[0]
        return Stiff(girder.bare, girder.h, girder.concrete.E_c)

    def steps(self, at: MomentAt | ShearAt) -> list[Step]:
        if isinstance(at, ShearAt):
            return [self._shear]
        return [self._flexure] if at.place.negative else [self._flexure, *self._service]

    def find_losses(self, sheet: Sheet, span: int, dead: reliability.Dead) -> None:
        """Under the ``dead`` load moments of the middle of the ``span``."""
        self.losses[span] = prestress.after_losses(sheet, self.file, self.girders[span], self.scenario, dead)

    def _girder(self, place: Place) -> Girder:
        return self.girders[place.span or 0]

    def _centroid(self, sheet: Sheet, place: Place) -> float:
        """Of all strands. A section that the file gives lies between the harp points."""
        girder = self._girder(place)
        straight, *harped = girder.steel.strands
        harp = harped[0].harp if harped else None
        if place.span is None or not harp or (place.near or 0) + girder.e_end >= harp.length:
            return girder.steel.y_p
        rows = straight.area, straight.height, harped[0].area, StrandsAt(sheet, girder, place.near).rows[1].height
        return sheet(combined_centroid, *rows, name="y_px", text="Centroid of all strands here")

    def _positive(self, sheet: Sheet, place: Place) -> _Positive:
        """As in the report, all the strands act at their centroid."""
        key = (0, None) if place.span is None else (place.span, place.near)
        if key not in self._positives:
            girder = self._girder(place)
            f_c = flexure.weaker_concrete(sheet, girder)
            d_p = sheet(difference, girder.h_c, self._centroid(sheet, place), name="d_p", text="Depth of the strands")
            found = flexure.approximate(sheet, sheet, girder, TensionSteel(girder.steel.A_p, d_p, d_p, 0.0, 0.0), f_c)
            M_n, share = found.M_n, None
            if place.span is not None and self._developed(sheet.silent, place, found) < 1:
                share = self._developed(sheet, place, found)
                M_n = sheet(product, share, M_n, name="M_nx", text="Reduced for the strands' development")
            self._positives[key] = _Positive(found, M_n, share)
        return self._positives[key]

    def _developed(self, sheet: Sheet, place: Place, full: FlexuralResistance) -> float:
        girder, f_pe, f_ps = self._girder(place), self.losses[place.span or 0].f_p0, full.strand_stresses[0]
        kappa = sheet.look_up(values.KAPPA_SHALLOW if girder.h <= values.SHALLOW_DEPTH.value else values.KAPPA_DEEP)
        l_t = sheet(provisions.transfer_length, girder.strand.d_b)
        l_d = sheet(provisions.development_length, kappa, f_ps, f_pe, girder.strand.d_b, l_t)
        l_px = sheet(total, [place.near, girder.e_end], name="l_px", text="Bonded length")
        f_px = sheet(provisions.developed_stress, l_px, l_t, l_d, f_pe, f_ps)
        return sheet(quotient, f_px, f_ps, name="r_dev", text="Share of their stress that the strands develop")

    def _negative(self, sheet: Sheet, place: Place) -> FlexuralResistance:
        """The deck bars that reach this far, against the bottom flange."""
        pier = self.given.pier
        assert pier
        rows = {n: row for n, row in enumerate(pier.bars, 1) if row.reach is None or place.from_pier <= row.reach}
        if tuple(rows) in self._negatives:
            return self._negatives[tuple(rows)]
        areas = [sheet.given(f"A_s{n}", row.area, IN2, f"Area of the deck bars in row {n}") for n, row in rows.items()]
        heights = [sheet.given(f"y_s{n}", row.height, INCH, f"Height of deck bar row {n}") for n, row in rows.items()]
        f_y = sheet.given("f_y", pier.yield_strength, KSI, "Yield strength of the deck bars")
        b = sheet.given("b_bf", pier.flange_width, INCH, "Width of the bottom flange")
        A_s = sheet(total, areas, name="A_s", text="Area of the deck bars")
        d_s = sheet(plates_centroid, areas, heights, A_s, name="d_s", text="Height of the deck bars above the soffit")
        self._negatives[tuple(rows)] = resistance = flexure.negative(sheet, self._girder(place), A_s, d_s, f_y, b)
        if resistance.a > pier.flange_thickness:
            message = (
                f"{plain(pier.flange_thickness, INCH)} does not hold the stress block. "
                f"Allowed: {plain(resistance.a, INCH)} or more; a flanged section at the pier is not covered."
            )
            raise InputError([Problem("prestressed.pier.flange_thickness", message)])
        return resistance

    def _in_flexure(self, sheet: Sheet, by: Checker, at: MomentAt) -> None:
        if at.place.negative:
            resistance = self._negative(sheet, at.place)
            M_n = resistance.M_n
        else:
            resistance, M_n, _ = self._positive(sheet, at.place)
        C = sheet(rating.capacity, by.phi_cs, resistance.phi_f, M_n, name="C_M", text="Flexural capacity")
        by.in_strength(sheet, by.strength, C, dead_moment(sheet, at.dead), at.live)

    def _in_shear(self, sheet: Sheet, by: Checker, at: ShearAt) -> None:
        place = at.place
        if place.negative:
            resistance = self._negative(sheet, place)
            developed = None if place.span is None else self._positive(sheet, place).developed
        else:
            resistance, _, developed = self._positive(sheet, place)
        girder, f_p = self._girder(place), self.losses[place.span or 0].f_dead
        if girder.harped and (place.near or 0) + girder.e_end < provisions.transfer_length.raw(girder.strand.d_b):
            l_px = sheet(total, [place.near, girder.e_end], name="l_px", text="Bonded length")
            share = sheet(provisions.developed_share, l_px, sheet(provisions.transfer_length, girder.strand.d_b))
            f_p = sheet(product, share, f_p, name="f_p_x", text="Prestress within the transfer length")
        concrete_shear.in_shear(sheet, by, at, girder, resistance, f_p, developed)

    def _tension_limit(self, sheet: Sheet) -> float:
        severe = self.given.strands.corrosion == "severe"
        return sheet(
            materials.severe_tension_limit if severe else materials.tension_limit, self.girders[0].concrete.f_c
        )

    def _at_section(self, sheet: Sheet, at: MomentAt) -> AfterLosses:
        """The losses are those of midspan; the eccentricity and the gains are those of the section."""
        found = self.losses[at.place.span or 0]
        if at.place.span is None:
            return found
        return prestress.moved(
            sheet, self._girder(at.place), self.scenario, found, self._centroid(sheet, at.place), at.dead
        )

    def soffit_prestress(self, sheet: Sheet, by: Checker, at: MomentAt) -> float:
        girder, found = self._girder(at.place), self._at_section(sheet, at)
        f_pe = prestress.effective(sheet, girder, self.scenario, found, by.service[0].gamma, at.design)
        P_e, bare = (
            sheet(product, girder.steel.A_p, f_pe, name="P_e", text="Effective prestress force"),
            found.transfer.bare,
        )
        return sheet(losses.soffit_prestress, P_e, bare.A, bare.e, bare.S)

    def _stresses(self, sheet: Sheet, by: Checker, at: MomentAt) -> tuple[float, float]:
        """What the soffit can take, and what the dead load takes of it."""
        girder, dead = self._girder(at.place), at.dead
        # The chapter on prestress has worked that of a section that the file gives.
        f_pb = self.f_pb if at.place.span is None else self.soffit_prestress(sheet, by, at)
        limits = [f_pb, self._tension_limit(sheet)]
        f_R = sheet(total, limits, name="f_R", text="Stress resistance", clause="MBE 6A.5.4.1")
        M_dnc = sheet(total, [dead.girder, dead.noncomposite], name="M_dnc", text="Moment on the girder alone")
        moments = dead.composite, dead.surfacing
        return f_R, sheet(rating.dead_load_stress, M_dnc, girder.bare.S, *moments, girder.composite.S)

    def at_given_section(self, sheet: Sheet, by: Checker, at: MomentAt) -> None:
        """All of the prestress, at the one section under positive moment that the file gives."""
        self.find_losses(sheet, 0, at.dead)
        self.f_pb = self.soffit_prestress(sheet, by, at)

    def _in_tension(self, sheet: Sheet, by: Checker, at: MomentAt) -> None:
        if levels := [level for level in by.service if level.number in at.live]:
            live = {level.number: at.live[level.number] for level in levels}
            f_R, f_D = self._stresses(sheet, by, at)
            by.in_service(sheet, levels, f_R, f_D, by.stresses(sheet, live, self._girder(at.place).composite.S))

    def _beside_traffic(self, sheet: Sheet, by: Checker, at: MomentAt) -> None:
        beside = [level for level in by.service if level.load.factors.alone and level.number in at.live]
        if not beside:
            return
        (f_R, f_D), g, S_bc = self._stresses(sheet, by, at), at.place.g, self._girder(at.place).composite.S
        bias = adjacent_bias(sheet, at.place.L)
        M_adj = sheet(loads.adjacent_moment_from_girder, bias, g.g_m, g.g_m_permit, at.design)
        f_D = sheet(loads.stress_with_adjacent_lane, f_D, beside[0].load.factors.alone, M_adj, S_bc)
        levels = [level._replace(gamma=level.load.factors.alone_own) for level in beside]
        live = {level.number: at.live[level.number] for level in levels}
        by.in_service(sheet, levels, f_R, f_D, by.stresses(sheet, live, S_bc))

    def _strand_stress(self, sheet: Sheet, by: Checker, at: MomentAt) -> None:
        for level in by.service:
            if level.load.platoon and level.number in at.live:
                one_lane, M_n = at.place.g if level.load.one_lane else None, self._positive(sheet, at.place).M_n
                RF, ratio = strand_limit(sheet, M_n, at.dead, at.live[level.number], one_lane, level.tag)
                by.record(sheet, level, RF, float(ratio))

    def model(self, sheet: Sheet, at: MomentAt) -> reliability.Concrete:
        girder, found = self._girder(at.place), self._at_section(sheet, at)
        bare, composite, concrete = found.transfer.bare, found.transfer.composite, girder.concrete
        loss = sheet(difference, found.refined, found.gain, name="Delta_f_s", text="The loss that is simulated")
        section = bare.A, bare.S, composite.S, composite.I, girder.strand.E_p, concrete.E_c, concrete.f_c
        strands = girder.steel.A_p, bare.e, composite.e, found.transfer.f_pi, loss
        return reliability.Concrete(*section, self._tension_limit(sheet), *strands, at.dead)
