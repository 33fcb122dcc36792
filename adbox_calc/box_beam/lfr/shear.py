"""Shear: the lesser of flexure-shear and web-shear cracking, with the stirrups."""

import numpy as np

from adbox_calc.box_beam.check import Check
from adbox_calc.box_beam.critical_shear import heavier_end, most_shear_of, under_most_shear
from adbox_calc.box_beam.lfr.load_factors import impact
from adbox_calc.box_beam.lfr.rating_equation import dead_moment, dead_shear, strength_rating
from adbox_calc.box_beam.lfr.stresses import bare_beam_compression, soffit_tension
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.moving_loads import MovingLoads
from adbox_calc.formulas.lrfd.shear import harped_shear_either_way
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.standard import live_load, values
from adbox_calc.formulas.standard import strength as f
from adbox_calc.notation.common import lesser, product, total
from adbox_calc.notation.maths import choose
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KIP, RATING, Value
from adbox_calc.rating.loads import STRENGTH, Load
from adbox_calc.rating.results import SHEAR

_TRIALS = 6  # each leaves about a tenth of the error


def _unfactored_live_shear(sheet: Sheet, at: LoadedSection) -> Value:
    """The first section stands for all that is nearer the bearing, so its axle is taken as over that."""
    beam, first = at.beam, at.station.x <= at.beam.web.x_v
    if not (beam.method.end_axle and not beam.inputs.distribution.shear and np.count_nonzero(first)):
        return at.V_LL
    V_LL, spacings = at.V_LL, (sheet.look_up(values.WHEEL_CLEARANCE), sheet.look_up(values.WHEEL_GAUGE))
    P_max = sheet.given("P_max", at.factors.P_max, KIP, "Heaviest axle, or the concentrated load", "the vehicle")
    g_end = sheet(live_load.lever_rule_share, beam.section.shape.spacing, *spacings)
    added = sheet(live_load.end_axle_shear, g_end, at.member.factors.g_v, at.once(impact), P_max, beam.L, at.station.x)
    return sheet(total, [V_LL, choose(first, added, 0.0)], name="V_LL_end", text="Live load shear, with the end axle")


def _live_shear(sheet: Sheet, at: LoadedSection) -> Value:
    V_LL = at.once(_unfactored_live_shear)
    return sheet(product, at.factors.gamma, V_LL, name="V_L", text="Factored live load shear")


def _depth(sheet: Sheet, at: LoadedSection) -> Value:
    """That of midspan, unless the strands at work here lie higher."""
    member, d_v = at.member, at.beam.web.d_v
    if not (member.girder.harped or any(any(group.bond) for group in member.strands)):
        return d_v
    _, depth = at.steel.bonded_strands
    here = sheet(f.standard_shear_depth, depth, member.girder.h_c, name="d_v_work")
    return sheet(lesser, d_v, here, name="d_vx", text="Depth for shear here")


def _flexure_shear(sheet: Sheet, at: LoadedSection, V_o: Value, share: Value | None) -> Value:
    """Under the factored vehicle, or a ``share`` of it."""
    if share is None:
        V_u = sheet(total, [at.V_D, at.once(_live_shear)], name="V_u", text="Factored shear")
        M_u = sheet(total, [at.M_D, at.M_L], name="M_u", text="Factored moment")
    else:
        V_u = sheet(rating.rated_load, at.V_D, share, at.once(_live_shear), name="V_u", text="Shear of the rated load")
        M_u = sheet(rating.rated_load, at.M_D, share, at.M_L, name="M_u", text="Moment of the rated load")
    V_d, M_d = at.once(dead_shear), at.once(dead_moment)
    f_cre = sheet(f.flexural_cracking_stress, at.beam.web.f_c_t, at.steel.f_pb, at.once(soffit_tension))
    V_cr = sheet(f.shear_at_cracking, V_u, V_d, M_u, M_d, f_cre, at.beam.section.composite.S)
    return sheet(f.flexure_shear_strength, V_o, V_d, V_cr)


def _web_shear(sheet: Sheet, at: LoadedSection, V_o: Value, d_v: Value) -> Value:
    f_pc = bare_beam_compression(sheet, at, at.beam.section.composite.y, "f_pc", "at the centroid")
    if (V_p := at.steel.V_p) is not None:
        V_p = sheet(harped_shear_either_way, V_p, at.V_DC_one_way, at.once(_live_shear), at.beam.L, at.station.x)
    V_cw = sheet(f.web_shear_strength, V_o, f_pc, at.beam.web.b_w, d_v, name="V_cw" if V_p is None else "V_cw0")
    return V_cw if V_p is None else sheet(total, [V_cw, V_p], name="V_cw", text="With the harped strands")


def nominal_strength(sheet: Sheet, at: LoadedSection, share: Value | None = None) -> Value:
    at.once(_live_shear)  # the loads come first on the page
    web, f_y, d_v = at.beam.web, at.beam.section.materials.f_y, _depth(sheet, at)
    V_o = sheet(f.concrete_shear_unit, web.f_c_t, web.b_w, d_v)
    both = _flexure_shear(sheet, at, V_o, share), _web_shear(sheet, at, V_o, d_v)
    V_c = sheet(lesser, *both, name="V_c", text="Shear strength of the concrete", clause="STD 9.20.2.1")
    if f_y > values.STIRRUP_YIELD.value:
        f_y = sheet.look_up(values.STIRRUP_YIELD)
    V_s = sheet(f.stirrup_strength, at.stirrups.A_v, f_y, d_v, at.stirrups.spacing, V_o)
    return sheet(total, [V_c, V_s], name="V_n", text="Nominal shear strength", clause="STD 9.20.1.3")


class Shear(Check):
    effect = SHEAR
    uses_shear = True

    def limit_state(self, member: Member, load: Load) -> str | None:
        return STRENGTH

    def rating_factor(self, sheet: Sheet, at: LoadedSection) -> Value:
        def factor(sheet: Sheet, share: Value | None) -> Value:
            C = sheet(product, at.beam.web.phi_v, nominal_strength(sheet, at, share), name="C_V", text="Shear capacity")
            return strength_rating(sheet, at, C, at.once(dead_shear), at.dead.V_PL, at.once(_unfactored_live_shear))

        RF, share = factor(sheet.silent, None), None
        # A lighter vehicle leaves less shear for its moment, so V_ci under the whole one would be too high.
        if np.count_nonzero(RF < 1):
            for _ in range(_TRIALS):
                RF = factor(sheet.silent, np.clip(RF, 0, 1))
            words = "Share of the vehicle that the section carries; the working below gives it back"
            share = sheet.given("RF_trial", np.clip(RF, 0, 1), RATING, words, "solved")
        return factor(sheet, share)


def design_shear(sheet: Sheet, loads: MovingLoads) -> Value:
    """The first section under the design load, as the chapter on shear shows it."""
    case, _ = most_shear_of(loads)
    return nominal_strength(sheet, under_most_shear(sheet, loads.member, case, heavier_end(loads.member.beam)))
