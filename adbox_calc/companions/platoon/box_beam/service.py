"""A platoon in service: Service III with its factor and with the adjacent lane explicit, and Service I."""

from collections.abc import Sequence

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.lrfr.moment_checks import ServiceCheck, soffit_stresses
from adbox_calc.box_beam.member import Member
from adbox_calc.companions.platoon import lanes
from adbox_calc.companions.platoon.factors import BESIDE_TRAFFIC, Factors, adjacent_bias
from adbox_calc.companions.platoon.formulas import loads as f
from adbox_calc.companions.platoon.strands import strand_limit
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Value
from adbox_calc.rating.loads import SERVICE_I, SERVICE_III, Load
from adbox_calc.rating.results import CONCRETE_TENSION, STRAND_STRESS


class PlatoonCheck(ServiceCheck):
    """A service check with the ``factors`` of one platoon."""

    def __init__(self, factors: Factors) -> None:
        self.factors = factors

    def rated_points(self, member: Member, vehicle: Vehicle) -> Sequence[float] | None:
        """Either method searches the whole span, as a platoon has no one critical point."""
        return None


class Tension(PlatoonCheck):
    effect = CONCRETE_TENSION

    def limit_state(self, member: Member, load: Load) -> str | None:
        return SERVICE_III

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        f_LL = sheet(rating.live_load_stress, at.M_LL, at.beam.section.composite.S)
        return sheet(rating.service_rating, *soffit_stresses(sheet, at), self.factors.service, f_LL)


class TensionBesideTraffic(PlatoonCheck):
    effect = BESIDE_TRAFFIC

    def limit_state(self, member: Member, load: Load) -> str | None:
        return SERVICE_III if self.factors.alone else None

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        f_LL = sheet(rating.live_load_stress, at.M_LL, at.beam.section.composite.S)
        f_R, f_D = soffit_stresses(sheet, at)
        g, L, bias = at.member.factors, at.beam.L, adjacent_bias(sheet, at.beam.L)
        M_adj = sheet(f.adjacent_moment, bias, g.g_m, g.g_m_permit, *lanes.design_moments(sheet, L, at.station.x))
        f_D = sheet(f.stress_with_adjacent_lane, f_D, self.factors.alone, M_adj, at.beam.section.composite.S)
        return sheet(rating.service_rating, f_R, f_D, self.factors.alone_own, f_LL)


class ServiceMoment(PlatoonCheck):
    effect = STRAND_STRESS

    def limit_state(self, member: Member, load: Load) -> str | None:
        return SERVICE_I

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        M_LL = at.live_moment(one_lane=False)
        RF, _ = strand_limit(sheet, at.steel.M_n, (at.dead.M_DC, at.dead.M_DW), M_LL, None)
        return RF


def checks(factors: Factors) -> list[PlatoonCheck]:
    return [Tension(factors), TensionBesideTraffic(factors), ServiceMoment(factors)]
