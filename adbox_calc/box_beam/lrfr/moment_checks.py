"""The checks that moment governs: flexure, concrete tension and strand stress.

Each gives a capacity and a dead load, at one section or at an array of them, whatever the vehicle.
"""

from typing import NamedTuple

from adbox_calc.box_beam.dead_load import DeadEffects
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.common import product, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Value
from adbox_calc.prestressed.steel import SteelAt


class Balance(NamedTuple):
    C: Value
    D: Value


class FlexureAt(NamedTuple):
    C: Value
    D: Value
    unreduced: Value
    M_r: Value
    M_cr: Value  # None unless light reinforcement reduces the capacity


class Cracked(NamedTuple):
    C: Value
    D: Value
    M_cr: Value
    f_lim: float
    n_p: float
    c_cr: Value
    I_cr: Value


def cracking_moment(
    sheet: Sheet, beam: BeamProperties, steel: SteelAt, dead: DeadEffects, factored: bool = True
) -> Value:
    gamma_1, gamma_2 = (1.6, 1.1) if factored else (1.0, 1.0)
    p = beam.prestress
    return sheet(f.cracking_moment, gamma_1, beam.f_r, gamma_2, steel.f_pb, p.S_btc, dead.M_dnc, p.S_btf)


def factored_dead_moment(sheet: Sheet, dead: DeadEffects) -> Value:
    return sheet(
        rating.factored_dead_load,
        dead.M_DC,
        dead.M_DW,
        rating.GAMMA_DC,
        dead.gamma_DW,
        name="M_D",
        text="Factored dead load moment",
    )


def flexure(sheet: Sheet, beam: BeamProperties, steel: SteelAt, dead: DeadEffects) -> FlexureAt:
    """The resistance factor stays that of the intact midspan, so that less steel never earns a higher one."""
    D, phi_f = factored_dead_moment(sheet, dead), beam.flexure.phi_f
    C = sheet(rating.capacity, beam.phi_cs, phi_f, steel.M_n, name="C_M", text="Flexural capacity")
    if not beam.method.low_reinforcement:
        return FlexureAt(C, D, C, None, None)
    M_r = sheet(product, phi_f, steel.M_n, name="M_rx", text="Factored resistance here")
    M_cr = cracking_moment(sheet, beam, steel, dead)
    return FlexureAt(sheet(f.lightly_reinforced_capacity, C, M_r, M_cr), D, C, M_r, M_cr)


def concrete_tension(sheet: Sheet, beam: BeamProperties, steel: SteelAt, dead: DeadEffects) -> Balance:
    f_R = sheet(total, [steel.f_pb, beam.f_t], name="f_R", text="Stress resistance", clause="MBE 6A.5.4.1")
    f_D = sheet(
        rating.dead_load_stress,
        dead.M_dnc,
        beam.section.bare.S,
        dead.M_barrier,
        dead.M_DW,
        beam.section.composite.S,
    )
    if beam.prestress.f_shrinkage is not None:
        f_D = sheet(
            total, [f_D, beam.prestress.f_shrinkage], name="f_D_sh", text="With the shrinkage of the deck"
        )
    return Balance(f_R, f_D)


def strand_stress(sheet: Sheet, beam: BeamProperties, steel: SteelAt, dead: DeadEffects) -> Cracked:
    m, code = beam.section.materials, beam.method.code_permits
    D = sheet(total, [dead.M_DC, dead.M_DW], name="M_D_ser", text="Dead load moment, unfactored")
    M_cr = cracking_moment(sheet, beam, steel, dead, factored=not code)
    n_p = n_A = sheet(f.whole_modular_ratio, m.E_p, m.E_c)
    if not code:
        n_A = sheet(
            product, 2.0, n_p, name="n_A", text="The published method doubles it in the cracked section"
        )
    area, depth = steel.bonded_strands
    A_tr = sheet(product, n_A, area, name="A_tr", text="Transformed area of the strands")
    b_tr = beam.section.shape.b
    if beam.section.deck.t_s:
        b_tr = sheet(product, m.n, b_tr, name="b_tr", text="Transformed width of the deck")
    c_cr = sheet(f.cracked_neutral_axis, A_tr, b_tr, depth)
    I_cr = sheet(f.cracked_inertia, b_tr, c_cr, A_tr, depth)
    f_lim = sheet(
        product, 0.9, m.f_py, name="f_lim", text="Limit on the strand stress", clause="MBE 6A.5.4.2.2b"
    )
    C = sheet(
        f.moment_at_strand_limit, M_cr, f_lim, beam.prestress.f_pe, I_cr, n_p, beam.flexure.tension.d_t, c_cr
    )
    return Cracked(C, D, M_cr, f_lim, n_p, c_cr, I_cr)


def bar_stress(sheet: Sheet, beam: BeamProperties, cracked: Cracked) -> Value:
    """The service moment that brings the lowest bars to their limit."""
    m, d_s = beam.section.materials, max(row.depth for row in beam.section.steel.bars)
    n_s = sheet(
        f.whole_modular_ratio, m.E_s, m.E_c, name="n_s", text="Modular ratio of the bars, to a whole number"
    )
    f_lim = sheet(
        product, 0.9, m.f_y, name="f_s_lim", text="Limit on the bar stress", clause="MBE 6A.5.4.2.2b"
    )
    return sheet(
        f.moment_at_bar_limit, cracked.M_cr, f_lim, cracked.I_cr, n_s, d_s, cracked.c_cr, name="M_s_lim"
    )
