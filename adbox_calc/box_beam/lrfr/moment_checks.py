"""The checks that moment governs: flexure, tension in the concrete, and the stress of strands and bars."""

from collections.abc import Sequence
from typing import NamedTuple

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.analysis.moving import absolute_maximum
from adbox_calc.box_beam.check import Check, StressCheck
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.lrfr.load_factors import strength
from adbox_calc.box_beam.member import Member
from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.lrfd.values import CRACKING_VARIABILITY, PRESTRESS_VARIABILITY
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.mbe.values import SERVICE_STRESS_RATIO
from adbox_calc.notation.common import at_most, product, total
from adbox_calc.notation.sheet import Sheet, agree
from adbox_calc.notation.units import KIP_FT, NONE, Value
from adbox_calc.rating.limits import Limit, lower_limit
from adbox_calc.rating.loads import SERVICE_I, SERVICE_III, Load
from adbox_calc.rating.results import CONCRETE_TENSION, FLEXURE, STRAND_STRESS


def _cracking_moment(sheet: Sheet, at: LoadedSection, factored: bool = True) -> Value:
    gamma_1, gamma_2 = (CRACKING_VARIABILITY.value, PRESTRESS_VARIABILITY.value) if factored else (1.0, 1.0)
    p = at.beam.prestress
    return sheet(f.cracking_moment, gamma_1, at.beam.f_r, gamma_2, at.steel.f_pb, p.S_btc, at.dead.M_dnc, p.S_btf)


def _capacity(sheet: Sheet, at: LoadedSection) -> Value:
    """The resistance factor stays that of the intact midspan, so that less steel never earns a higher one."""
    return sheet(
        rating.capacity, at.beam.phi_cs, at.beam.flexure.phi_f, at.steel.M_n, name="C_M", text="Flexural capacity"
    )


def _resistance(sheet: Sheet, at: LoadedSection) -> Value:
    return sheet(product, at.beam.flexure.phi_f, at.steel.M_n, name="M_rx", text="Factored resistance here")


def _reduced_capacity(sheet: Sheet, at: LoadedSection) -> Value:
    return sheet(f.lightly_reinforced_capacity, at.once(_capacity), at.once(_resistance), at.once(_cracking_moment))


class AtTheCriticalPoint(Check):
    """Unless the whole span is searched, a check of moment is made at midspan and at the vehicle's critical point."""

    def rated_points(self, member: Member, vehicle: Vehicle) -> Sequence[float] | None:
        L = member.beam.L
        return None if member.beam.method.whole_span else (absolute_maximum(vehicle, L).x, L / 2)


class Flexure(AtTheCriticalPoint):
    effect = FLEXURE

    def limit_state(self, member: Member, load: Load) -> str | None:
        return strength(load)

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        M_LL, dead = at.M_LL, at.dead
        C = at.once(_reduced_capacity if at.beam.method.low_reinforcement else _capacity)
        return at.rating_equation(C, dead.M_DC, dead.M_DW, dead.M_PL, M_LL)

    def has_limits(self, member: Member) -> bool:
        return not member.beam.method.low_reinforcement

    def report(self, sheet: Sheet, at: LoadedSection, RF: float) -> list[Limit]:
        M_L, M_D = at.M_L, at.M_D
        if self.has_limits(at.member):
            M_u = sheet(total, [M_D, M_L], name="M_u", text="Factored moment")
            M_min = sheet(f.minimum_moment, M_u, at.once(_cracking_moment))
            return [
                lower_limit(sheet, at.once(_resistance), M_min, KIP_FT, "The minimum reinforcement", "LRFD 5.6.3.3")
            ]
        if 0 < at.once(_reduced_capacity) < at.once(_capacity):
            M_u = sheet(rating.rated_load, M_D, RF, M_L, name="M_u", text="Moment at that rating factor")
            M_min = sheet(f.minimum_moment, M_u, at.once(_cracking_moment))
            proof = sheet(f.reduced_capacity, at.once(_capacity), at.once(_resistance), M_min)
            agree("the reduced flexural capacity", proof, at.once(_reduced_capacity))
        return []


class ServiceCheck(StressCheck, AtTheCriticalPoint):
    """A stress, at the points that the method rates."""


def soffit_stresses(sheet: Sheet, at: LoadedSection) -> tuple[Value, Value]:
    """The tension that the soffit can take, and what the dead load takes of it."""
    beam, dead = at.beam, at.dead
    f_R = sheet(total, [at.steel.f_pb_least, beam.f_t], name="f_R", text="Stress resistance", clause="MBE 6A.5.4.1")
    S_b, S_bc = beam.section.bare.S, beam.section.composite.S
    f_D = sheet(rating.dead_load_stress, dead.M_dnc, S_b, dead.M_barrier, dead.M_DWc, S_bc)
    if beam.prestress.f_shrinkage is not None:
        f_D = sheet(total, [f_D, beam.prestress.f_shrinkage], name="f_D_sh", text="With the shrinkage of the deck")
    return f_R, at.with_pedestrians(f_D, at.factors.gamma_service, at.at_the_soffit, "f_DP")


def _unfactored_stress(sheet: Sheet, at: LoadedSection) -> Value:
    return sheet(rating.live_load_stress, at.M_LL, at.beam.section.composite.S)


def live_stress(sheet: Sheet, at: LoadedSection, gamma: Value) -> Value:
    return sheet(product, gamma, at.once(_unfactored_stress), name="f_L", text="Factored live load stress")


class ConcreteTension(ServiceCheck):
    effect = CONCRETE_TENSION

    def limit_state(self, member: Member, load: Load) -> str | None:
        return SERVICE_III if load.service and not load.permit else None

    def rated_points(self, member: Member, vehicle: Vehicle) -> Sequence[float] | None:
        return None if member.beam.method.whole_span else (member.beam.L / 2,)

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        f_LL = at.once(_unfactored_stress)
        return sheet(rating.service_rating, *soffit_stresses(sheet, at), at.factors.gamma_service, f_LL)

    def report(self, sheet: Sheet, at: LoadedSection, RF: float) -> list[Limit]:
        live_stress(sheet, at, at.factors.gamma_service)
        return []


class _Cracked(NamedTuple):
    """The cracked section, and the service moments on it."""

    M_LL: Value
    M_D: Value
    M_cr: Value
    n_p: float
    c_cr: Value
    I_cr: Value


def _cracked(sheet: Sheet, at: LoadedSection) -> _Cracked:
    section, code = at.beam.section, at.beam.method.code_permits
    m = section.materials
    M_LL = at.live_moment(one_lane=False) if code else at.M_LL
    M_D = sheet(total, [at.dead.M_DC, at.dead.M_DW], name="M_D_ser", text="Dead load moment, unfactored")
    M_D = at.with_pedestrians(M_D, 1.0, lambda M_PL: M_PL, "M_DP_ser")
    M_cr = _cracking_moment(sheet, at, factored=not code)
    n_p = n_A = sheet(f.whole_modular_ratio, m.E_p, m.E_c)
    if not code:
        n_A = sheet(product, 2.0, n_p, name="n_A", text="The published method doubles it in the cracked section")
    area, depth = at.steel.bonded_strands
    A_tr = sheet(product, n_A, area, name="A_tr", text="Transformed area of the strands")
    b_tr = section.girder.b
    if section.deck.t_s:
        b_tr = sheet(product, m.n, b_tr, name="b_tr", text="Transformed width of the deck")
    c_cr = sheet(f.cracked_neutral_axis, A_tr, b_tr, depth)
    return _Cracked(M_LL, M_D, M_cr, n_p, c_cr, sheet(f.cracked_inertia, b_tr, c_cr, A_tr, depth))


def _strand_limit(sheet: Sheet, at: LoadedSection) -> float:
    f_py = at.beam.section.materials.f_py
    return sheet(
        product,
        SERVICE_STRESS_RATIO.value,
        f_py,
        name="f_lim",
        text="Limit on the strand stress",
        clause="MBE 6A.5.4.2.2b",
    )


class StrandStress(ServiceCheck):
    effect = STRAND_STRESS

    def limit_state(self, member: Member, load: Load) -> str | None:
        return SERVICE_I if load.service and load.permit else None

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        c, f_pe, d_t = at.once(_cracked), at.steel.f_pe, at.beam.flexure.tension.d_t
        M_lim = sheet(f.moment_at_strand_limit, c.M_cr, at.once(_strand_limit), f_pe, c.I_cr, c.n_p, d_t, c.c_cr)
        return sheet(rating.rating_factor, M_lim, c.M_D, c.M_LL)

    def has_limits(self, member: Member) -> bool:
        return True

    def report(self, sheet: Sheet, at: LoadedSection, RF: float) -> list[Limit]:
        c, f_pe, d_t = at.once(_cracked), at.steel.f_pe, at.beam.flexure.tension.d_t
        M = sheet(total, [c.M_D, c.M_LL], name="M_ser", text="Service moment")
        r_M = sheet(rating.service_moment_ratio, at.steel.M_n, M)
        simplified = lower_limit(sheet, r_M, 1.0, NONE, "The simplified Service I check", "MBE C6A.5.4.2.2b")
        if not sheet(f.is_cracked, M, c.M_cr):
            sheet.note(
                "The section is uncracked under this vehicle, so the strand stress stays near its effective prestress."
            )
        elif c.I_cr:
            f_p = sheet(f.cracked_strand_stress, f_pe, c.n_p, M, c.M_cr, d_t, c.c_cr, c.I_cr)
            sheet(at_most, f_p, at.once(_strand_limit), text="Strand stress")
        return [simplified]


class BarStress(ServiceCheck):
    effect = "bar stress"

    def limit_state(self, member: Member, load: Load) -> str | None:
        limits_bars = member.beam.method.code_permits and member.beam.flexure.tension.A_s
        return SERVICE_I if load.service and load.permit and limits_bars else None

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        c, m = at.once(_cracked), at.beam.section.materials
        d_s = max(row.depth for row in at.beam.section.steel.bars)
        n_s = sheet(
            f.whole_modular_ratio, m.E_s, m.E_c, name="n_s", text="Modular ratio of the bars, to a whole number"
        )
        f_lim = sheet(
            product,
            SERVICE_STRESS_RATIO.value,
            m.f_y,
            name="f_s_lim",
            text="Limit on the bar stress",
            clause="MBE 6A.5.4.2.2b",
        )
        M_lim = sheet(f.moment_at_bar_limit, c.M_cr, f_lim, c.I_cr, n_s, d_s, c.c_cr, name="M_s_lim")
        return sheet(rating.rating_factor, M_lim, c.M_D, c.M_LL)
