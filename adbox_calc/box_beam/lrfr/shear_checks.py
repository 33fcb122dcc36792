"""The checks whose resistance depends on the load: shear, and the longitudinal steel that shear calls on."""

from collections.abc import Sequence

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.box_beam.check import Check
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.lrfr.load_factors import strength
from adbox_calc.box_beam.lrfr.web import LoadedWeb, loaded_web, rated_strain, resisted, stirrup_share
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd import shear as f
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.common import difference, product
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Value
from adbox_calc.rating.answer import Answer
from adbox_calc.rating.loads import Load
from adbox_calc.rating.results import SHEAR


def stirrup_changes(beam: BeamProperties) -> list[float]:
    """The critical section, and each change of stirrups beyond it."""
    return [beam.web.x_v, *(region.start for region in beam.web.regions if region.start > beam.web.x_v)]


def _shear_capacity(sheet: Sheet, beam: BeamProperties, web: LoadedWeb, strain: Value) -> Value:
    V_n = resisted(sheet, web, strain).V_n
    return sheet(rating.capacity, beam.phi_cs_v, beam.web.phi_v, V_n, name="C_V", text="Shear capacity")


def _shear_factor(sheet: Sheet, beam: BeamProperties, web: LoadedWeb, strain: Value) -> Value:
    """For the trials of the strain, which have their loads factored already."""
    return sheet(rating.rating_factor, _shear_capacity(sheet, beam, web, strain), web.V_D, web.V_L)


class Shear(Check):
    effect = SHEAR
    uses_shear = True

    def limit_state(self, member: Member, load: Load) -> str | None:
        return strength(load)

    def rated_points(self, member: Member, vehicle: Vehicle) -> Sequence[float] | None:
        return None if member.beam.method.whole_span else stirrup_changes(member.beam)

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        web = at.once(loaded_web)
        C = _shear_capacity(sheet, at.beam, web, rated_strain(sheet, at.beam, web, _shear_factor))
        return at.rating_equation(C, at.dead.V_DC, at.dead.V_DW, at.dead.V_PL, at.V_LL)


def _tension_factor(sheet: Sheet, beam: BeamProperties, web: LoadedWeb, strain: Value) -> Value:
    V_s, c_theta = stirrup_share(sheet, web, strain)
    d_v, phi_f = web.section.d_v, beam.flexure.phi_f
    T_D = sheet(f.moment_tension, web.M_D, d_v, phi_f, name="T_D", text="Tension from the dead load moment")
    T_L = sheet(f.moment_tension, web.M_L, d_v, phi_f, name="T_L", text="Tension from the live load moment")
    T_net = sheet(difference, web.C_T, T_D, name="T_net", text="Tension left")
    return sheet(f.longitudinal_rating_factor, T_net, T_L, web.V_D, web.V_L, V_s, beam.web.phi_v, c_theta, name="RF_T")


def _tension_capacity(sheet: Sheet, at: LoadedSection) -> Value:
    return sheet(product, at.beam.phi_cs, at.steel.T, name="C_T", text="Capacity of the longitudinal steel")


def _by_greatest_moment(sheet: Sheet, at: LoadedSection) -> Value:
    sheet.note("The tension need not exceed that of the greatest moment in the span, which gives a second factor:")
    M_T = sheet(f.moment_the_steel_allows, at.once(_tension_capacity), at.beam.flexure.T_n, at.beam.flexure.M_r)
    peak = at.first_to_reach(M_T)
    return sheet(rating.rating_factor, M_T, peak.M_D, peak.M_L, name="RF_M", text="Greatest moment in the span")


class LongitudinalSteel(Shear):
    effect = "longitudinal reinforcement"
    answer = Answer(["C_T"], ["M_D", "M_DP", "V_D", "V_DP"], ["M_L", "V_L"])

    def limit_state(self, member: Member, load: Load) -> str | None:
        return strength(load) if member.beam.method.longitudinal_rating else None

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        web = at.once(loaded_web)._replace(C_T=at.once(_tension_capacity))
        RF_T = _tension_factor(sheet, at.beam, web, rated_strain(sheet, at.beam, web, _tension_factor))
        return sheet(rating.either_factor, RF_T, at.once(_by_greatest_moment))

    def floor(self, at: LoadedSection) -> Value | None:
        """The greater of two factors has corners, but the second follows the steel alone, which has none."""
        return at.once(_by_greatest_moment)
