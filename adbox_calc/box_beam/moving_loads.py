"""The rating factor of every case at many sections at once, on arrays."""

import functools
from collections.abc import Sequence

import numpy as np
from adbox_calc.rating.loads import Case

from adbox_calc.agencies.vehicles import LANE_LOAD
from adbox_calc.analysis.moving import Floats, Indices, traffic
from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.dead_load import dead_effects
from adbox_calc.box_beam.lrfr import bearing, moment_checks, shear_checks
from adbox_calc.box_beam.lrfr.load_factors import service_factor
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd import shear as shear_formulas
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.statics import loads
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.units import Value
from adbox_calc.prestressed.steel import SteelAt

NOTHING = 1e-9  # stands for zero in a divisor


def fully_developed(steel: SteelAt, beam: BeamProperties, station: Station) -> Value:
    return steel.T + np.zeros(len(station.x)) >= beam.flexure.T_n * (1 - 1e-9)


class Cases:
    """The cases of one member as columns of numbers, a row for each."""

    def __init__(self, member: Member, cases: Sequence[Case]) -> None:
        self.member, self.cases = member, cases
        vehicles = list({id(case.load.vehicle): case.load.vehicle for case in cases}.values())
        rows = {id(vehicle): n for n, vehicle in enumerate(vehicles)}
        self.traffic = traffic(tuple(vehicles))
        self.vehicle = np.array([rows[id(case.load.vehicle)] for case in cases])
        g = member.factors
        columns = [
            (
                case.gamma,
                case.IM,
                case.load.lane,
                *((g.g_m_permit, g.g_v_permit) if case.one_lane else (g.g_m, g.g_v)),
            )
            for case in cases
        ]
        self.gamma, self.IM, self.lane, self.g_m, self.g_v = np.array(columns, float).T[:, :, None]

    @functools.cached_property
    def placements(self) -> tuple[Indices, Indices]:
        """Every placement of every case: its row in the traffic's tables, and its case."""
        case_of, rows = (self.vehicle[:, None] == self.traffic.owner).nonzero()
        return rows, case_of

    def with_service(self, limit_state: str) -> list[int]:
        return [n for n, case in enumerate(self.cases) if case.load.service == limit_state]


class _Sections:
    def __init__(self, cases: Cases, station: Station, shear: bool) -> None:
        self.cases, self.place, self.member, self.b = cases, station, cases.member, cases.member.beam
        self.dead = dead_effects(SILENT, self.member.loads, self.b.L, station, shear)
        self.steel = SteelAt(SILENT, self.member, station)
        # A section and its mirror image share a column of the moving load's tables.
        columns: dict[float, int] = {}
        self.column = np.array([columns.setdefault(x, len(columns)) for x in station.x.tolist()])
        self.M, self.V = cases.traffic.effects(self.b.L, np.array(list(columns)))
        self.M_lane = loads.uniform_moment.raw(LANE_LOAD, self.b.L, station.x)


class MomentSweep(_Sections):
    def __init__(self, cases: Cases, station: Station) -> None:
        super().__init__(cases, station, shear=False)
        self.M_axles = cases.traffic.greatest(self.M)[cases.vehicle].take(self.column, axis=1)
        self.M_LL = loads.live_effect.raw(cases.g_m, cases.IM, self.M_axles, cases.lane * self.M_lane)
        self.M_L = cases.gamma * self.M_LL
        self.strength = moment_checks.flexure(SILENT, self.b, self.steel, self.dead)

    def flexure(self) -> Floats:
        return rating.rating_factor.raw(self.strength.C, self.strength.D, self.M_L)

    def concrete_tension(self, rows: list[int]) -> Floats:
        gamma = np.array([[service_factor(self.cases.cases[row].load)] for row in rows])
        f_LL = rating.live_load_stress.raw(self.M_LL[rows], self.b.section.composite.S)
        return rating.rating_factor.raw(
            *moment_checks.concrete_tension(SILENT, self.b, self.steel, self.dead), gamma * f_LL
        )

    def _service_moment(self, rows: list[int]) -> Floats:
        if self.b.method.code_permits:
            return loads.axle_effect.raw(self.member.factors.g_m, self.cases.IM[rows], self.M_axles[rows])
        return self.M_LL[rows]

    def strand_stress(self, rows: list[int]) -> Floats:
        cracked = moment_checks.strand_stress(SILENT, self.b, self.steel, self.dead)
        return rating.rating_factor.raw(cracked.C, cracked.D, self._service_moment(rows))

    def bar_stress(self, rows: list[int]) -> Floats:
        cracked = moment_checks.strand_stress(SILENT, self.b, self.steel, self.dead)
        C = moment_checks.bar_stress(SILENT, self.b, cracked)
        return rating.rating_factor.raw(C, cracked.D, self._service_moment(rows))


class ShearSweep(_Sections):
    """Each section with each placement that could govern there; ``case`` and ``section`` index them.

    ``asked`` leaves out some cases at some sections, whose factors are then infinite.
    """

    def __init__(self, cases: Cases, station: Station, asked: Value = None) -> None:
        super().__init__(cases, station, shear=True)
        beam, owner = self.b, cases.traffic.owner
        lane_shear = loads.partial_uniform_shear if beam.method.partial_lane_load else loads.uniform_shear
        self.V_lane = lane_shear.raw(LANE_LOAD, beam.L, station.x)

        # More shear or more moment only lowers a factor. So a placement matters only if it has the most
        # shear, or lies between that one and the one with the most moment.
        greatest = cases.traffic.greatest
        most_shear = self.V >= (greatest(self.V) - 1e-9)[owner]
        M_there = greatest(np.where(most_shear, self.M, -np.inf))[owner]
        first = most_shear & (self.M >= M_there)
        kept = first
        if beam.method.converged_strain:
            V_there = greatest(np.where(self.M >= greatest(self.M)[owner], self.V, -np.inf))[owner]
            kept = first | ((self.M > M_there + 1e-9) & (self.V >= V_there))
        rows, case_of = cases.placements
        kept = kept[rows].take(self.column, axis=1)
        pick, section = (kept if asked is None else kept & asked[case_of]).nonzero()
        self.section: Indices = section
        self.case, self.row = case_of[pick], rows[pick]
        self._cell = self.row * self.M.shape[1] + self.column[section]
        self.most_shear = first.take(self._cell)

    @functools.cached_property
    def C_T(self) -> Floats:
        return shear_checks.tension_capacity(SILENT, self.b, self.steel) + np.zeros(len(self.place.x))

    @functools.cached_property
    def columns(self) -> Floats:
        """The fields of ``Loaded``, stacked."""
        cases, case, section = self.cases, self.case, self.section
        M_D = moment_checks.factored_dead_moment(SILENT, self.dead)
        web = shear_checks.web_at(SILENT, self.member, self.place, self.steel, self.dead, M_D)
        by_section = np.empty((8, len(self.place.x)))
        for row, value in zip(by_section, (*web, self.C_T)):
            row[:] = value
        np.maximum(
            by_section[4], NOTHING, out=by_section[4]
        )  # with no bonded steel the strain is at its limit
        gamma, IM, lane, g_m, g_v = (
            column[case, 0] for column in (cases.gamma, cases.IM, cases.lane, cases.g_m, cases.g_v)
        )
        stacked = by_section[[0, 1, 2, 3, 4, 5, 6, 7, 7, 7]].take(section, axis=1)
        stacked[7] = gamma * loads.live_effect.raw(
            g_m, IM, self.M.take(self._cell), lane * self.M_lane[section]
        )
        V_LL = loads.live_effect.raw(g_v, IM, self.V.take(self._cell), lane * self.V_lane[section])
        stacked[8] = gamma * np.maximum(V_LL, NOTHING)
        return stacked

    def heaviest(self, section: int) -> tuple[int, shear_checks.Loaded]:
        """The case with the most factored shear at one of the sections, and that section under it."""
        (here,) = ((self.section == section % len(self.place.x)) & self.most_shear).nonzero()
        worst = here[shear_checks.unpack(self.columns).V_L[here].argmax()]
        return int(self.case[worst]), shear_checks.unpack(self.columns[:, worst].tolist())

    def each(self, factor: shear_checks.Factor, enough: Floats | None = None, skip: Value = False) -> Floats:
        """The factor of each placement; or ``enough``, one for each, where it is at least that or is skipped.

        Where the section fails under dead load alone, only the placement with the most shear is rated.
        """
        if enough is None:
            rf = shear_checks.solve(factor, self.b, self.columns)
        else:
            rf = enough.copy()
            (short,) = (~(skip | shear_checks.carries(factor, self.b, self.columns, enough))).nonzero()
            if len(short):
                rf[short] = shear_checks.solve(factor, self.b, self.columns.take(short, axis=1))
        rf[(rf < 0) & ~self.most_shear] = np.inf
        return rf

    def _least(self, rf: Floats) -> Floats:
        count = len(self.place.x)
        least = np.full(len(self.cases.vehicle) * count, np.inf)
        np.minimum.at(least, self.case * count + self.section, rf)
        return least.reshape(-1, count)

    def _enough(self, ceiling: Floats | None) -> Floats | None:
        """Far enough above the ceiling that the curve near it keeps its true slope."""
        return None if ceiling is None else np.minimum(np.maximum(1.15 * ceiling, 0.05), 1e9)[self.case]

    def shear(self, ceiling: Floats | None = None) -> Floats:
        """A row for each case. Factors well above a case's ``ceiling`` may be understated."""
        return self._least(self.each(shear_checks.shear_factor, self._enough(ceiling)))

    def _by_greatest_moment(self, peak: "Peak") -> Floats:
        """The factor at which the greatest moment in the span calls for all of each section's tension."""
        allowed = shear_formulas.moment_the_steel_allows.raw(self.C_T, self.b.flexure.T_n, self.b.flexure.M_r)
        distinct, which = np.unique(allowed, return_inverse=True)
        return rating.rating_factor.raw(distinct[:, None], peak.M_D, peak.M_L[:, None, :]).min(axis=2)[
            :, which
        ]

    def longitudinal(self, peak: "Peak") -> Floats:
        """The greater of two factors: that of the section's own loads, and that of the greatest moment."""
        return np.maximum(
            self._least(self.each(shear_checks.longitudinal_factor)), self._by_greatest_moment(peak)
        )

    def _well_developed(self, reach: int) -> Value:
        """Whether the steel is fully developed at each section, and at so many on either side."""
        short = ~fully_developed(self.steel, self.b, self.place)
        return np.convolve(short, np.ones(2 * reach + 1))[reach:-reach] == 0

    def longitudinal_may_govern(self, ceiling: Floats) -> bool:
        """Only steel that is not fully developed can rate under flexure, so look there and just beside it."""
        near = ~self._well_developed(1)
        carried = shear_checks.carries(
            shear_checks.longitudinal_factor, self.b, self.columns, self._enough(ceiling)
        )
        return not carried[near[self.section]].all()

    def longitudinal_near_least(self, peak: "Peak", ceiling: Floats) -> Floats:
        """The same, but factors well above ``ceiling`` may be understated. It lowers the ceiling."""
        factor, by_moment = shear_checks.longitudinal_factor, self._by_greatest_moment(peak)
        floor = by_moment[self.case, self.section]
        # Where any placement falls short of the second factor, that is the section's, with no iteration.
        settled = np.zeros(by_moment.shape, bool)
        short = (floor > 0) & ~shear_checks.carries(factor, self.b, self.columns, floor)
        settled[self.case[short], self.section[short]] = True
        np.minimum(ceiling, np.where(settled, by_moment, np.inf).min(axis=1), out=ceiling)
        # Fully developed steel cannot rate under a section that has settled, so it needs no more work.
        skip: Value = settled | (settled.any(axis=1, keepdims=True) & self._well_developed(2))
        own = self._least(self.each(factor, self._enough(ceiling), skip[self.case, self.section]))
        return np.where(settled, by_moment, np.maximum(own, by_moment))


class BearingSweep(ShearSweep):
    """The critical section at each end, with the steel of the bearing beside it."""

    @functools.cached_property
    def C_T(self) -> Floats:
        return np.array([bearing.capacity(SILENT, self.member, right) for right in self.place.right.tolist()])

    def factors(self) -> Floats:
        return self._least(self.each(shear_checks.bearing_factor))


class Peak:
    """The factored moments in the middle half of the span, where the greatest of any load lies."""

    def __init__(self, sweeps: Sequence[MomentSweep]) -> None:
        middle = [sweep.place.x >= sweep.b.L / 4 for sweep in sweeps]
        self.place = Station._make(
            np.concatenate(parts) for parts in zip(*(s.place.take(m) for s, m in zip(sweeps, middle)))
        )
        self.M_D = np.concatenate([sweep.strength.D[m] for sweep, m in zip(sweeps, middle)])
        self.M_L = np.concatenate([sweep.M_L[:, m] for sweep, m in zip(sweeps, middle)], axis=1)
