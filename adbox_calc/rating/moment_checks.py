"""The checks that moment governs: flexure, concrete tension and strand stress.

Each gives a capacity and a dead load, at one section or at an array of them, whatever the vehicle.
"""

from typing import NamedTuple

from adbox_calc.formulas import flexure as f
from adbox_calc.formulas import rating
from adbox_calc.notation.common import product, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Value
from adbox_calc.rating.basis import Basis
from adbox_calc.rating.dead_load import DeadEffects
from adbox_calc.rating.steel import SteelAt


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


def cracking_moment(s: Sheet, b: Basis, steel: SteelAt, dead: DeadEffects, factored: bool = True) -> Value:
    gamma_1, gamma_2 = (1.6, 1.1) if factored else (1.0, 1.0)
    p = b.prestress
    return s(f.cracking_moment, gamma_1, b.f_r, gamma_2, steel.f_pb, p.S_btc, dead.M_dnc, p.S_btf)


def factored_dead_moment(s: Sheet, dead: DeadEffects) -> Value:
    return s(
        rating.factored_dead_load,
        dead.M_DC,
        dead.M_DW,
        rating.GAMMA_DC,
        dead.gamma_DW,
        name="M_D",
        text="Factored dead load moment",
    )


def flexure(s: Sheet, b: Basis, steel: SteelAt, dead: DeadEffects) -> FlexureAt:
    """The resistance factor stays that of the intact midspan, so that less steel never earns a higher one."""
    D, phi_f = factored_dead_moment(s, dead), b.flexure.phi_f
    C = s(rating.capacity, b.phi_cs, phi_f, steel.M_n, name="C_M", text="Flexural capacity")
    if not b.method.low_reinforcement:
        return FlexureAt(C, D, C, None, None)
    M_r = s(product, phi_f, steel.M_n, name="M_rx", text="Factored resistance here")
    M_cr = cracking_moment(s, b, steel, dead)
    return FlexureAt(s(f.lightly_reinforced_capacity, C, M_r, M_cr), D, C, M_r, M_cr)


def concrete_tension(s: Sheet, b: Basis, steel: SteelAt, dead: DeadEffects) -> Balance:
    f_R = s(total, [steel.f_pb, b.f_t], name="f_R", text="Stress resistance", clause="MBE 6A.5.4.1")
    f_D = s(
        rating.dead_load_stress,
        dead.M_dnc,
        b.section.bare.S,
        dead.M_barrier,
        dead.M_DW,
        b.section.composite.S,
    )
    if b.prestress.f_shrinkage is not None:
        f_D = s(total, [f_D, b.prestress.f_shrinkage], name="f_D_sh", text="With the shrinkage of the deck")
    return Balance(f_R, f_D)


def strand_stress(s: Sheet, b: Basis, steel: SteelAt, dead: DeadEffects) -> Cracked:
    m, code = b.section.materials, b.method.code_permits
    D = s(total, [dead.M_DC, dead.M_DW], name="M_D_ser", text="Dead load moment, unfactored")
    M_cr = cracking_moment(s, b, steel, dead, factored=not code)
    n_p = n_A = s(f.whole_modular_ratio, m.E_p, m.E_c)
    if not code:
        n_A = s(product, 2.0, n_p, name="n_A", text="The published method doubles it in the cracked section")
    area, depth = steel.bonded_strands
    A_tr = s(product, n_A, area, name="A_tr", text="Transformed area of the strands")
    b_tr = b.section.shape.b
    if b.section.deck.t_s:
        b_tr = s(product, m.n, b_tr, name="b_tr", text="Transformed width of the deck")
    c_cr = s(f.cracked_neutral_axis, A_tr, b_tr, depth)
    I_cr = s(f.cracked_inertia, b_tr, c_cr, A_tr, depth)
    f_lim = s(product, 0.9, m.f_py, name="f_lim", text="Limit on the strand stress", clause="MBE 6A.5.4.2.2b")
    C = s(f.moment_at_strand_limit, M_cr, f_lim, b.prestress.f_pe, I_cr, n_p, b.flexure.tension.d_t, c_cr)
    return Cracked(C, D, M_cr, f_lim, n_p, c_cr, I_cr)


def bar_stress(s: Sheet, b: Basis, cracked: Cracked) -> Value:
    """The service moment that brings the lowest bars to their limit."""
    m, d_s = b.section.materials, max(row.depth for row in b.section.steel.bars)
    n_s = s(
        f.whole_modular_ratio, m.E_s, m.E_c, name="n_s", text="Modular ratio of the bars, to a whole number"
    )
    f_lim = s(product, 0.9, m.f_y, name="f_s_lim", text="Limit on the bar stress", clause="MBE 6A.5.4.2.2b")
    return s(f.moment_at_bar_limit, cracked.M_cr, f_lim, cracked.I_cr, n_s, d_s, cracked.c_cr, name="M_s_lim")
