"""The flexural resistance of the intact beam at midspan, and the stress block."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.box_beam.section import Row, Section
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.notation.common import difference, lesser, product, quotient, sum_of_products, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import INCH, Value


class Slab(NamedTuple):
    """A layer of concrete in compression. The last one of a section goes as deep as it must."""

    stress: float
    width: float
    top: float
    thickness: float


class Tension(NamedTuple):
    """The steel in the lower half of the beam."""

    A_ps: float
    d_p: float
    d_t: float
    A_s: float
    d_s: float


class Flexure(NamedTuple):
    """``strand_stresses`` and ``bar_stresses`` go by layer; None where a layer is not counted."""

    tension: Tension
    slabs: list[Slab]
    c: float
    a: float
    strand_stresses: Sequence[float | None]
    bar_stresses: Sequence[float | None]
    T_n: float
    M_n: float
    phi_f: float
    M_r: float


def _centroid(sheet: Sheet, rows: list[Row], tag: str, what: str) -> tuple[float, float]:
    areas, depths = [row.area for row in rows], [row.depth for row in rows]
    area = sheet(total, areas, name=f"A_{tag}", text=f"Area of the {what} in the lower half")
    moment = sheet(sum_of_products, areas, depths, name=f"Q_{tag}", text=f"First moment of the {what} about the top")
    return area, sheet(quotient, moment, area, name=f"d_{tag[0]}", text=f"Depth of the {what}")


def tension_steel(sheet: Sheet, section: Section) -> Tension:
    strands = [row for row in section.steel.strands if row.in_tension]
    bars = [row for row in section.steel.bars if row.in_tension]
    A_ps, d_p = _centroid(sheet, strands, "ps", "strands")
    A_s, d_s = _centroid(sheet, bars, "s", "bars") if bars else (0.0, 0.0)
    return Tension(A_ps, d_p, max(row.depth for row in strands), A_s, d_s)


def weaker_concrete(sheet: Sheet, section: Section) -> float:
    m = section.materials
    if not section.deck.t_s:
        return m.f_c
    return sheet(lesser, m.f_c, m.f_c_deck, name="f_c_min", text="The weaker concrete of beam and deck")


def refuse_if_over_reinforced(c: float, tension: Tension) -> None:
    if c >= tension.d_p:
        message = (
            f"{plain(tension.A_ps)} in² of strand put the neutral axis "
            f"{plain(c, INCH)} deep, below the strands "
            f"themselves. Allowed: under {plain(tension.d_p, INCH)}; check the counts and the section."
        )
        raise InputError([Problem("strands.layers", message)])


def resistance(sheet: Sheet, tension: Tension, c: float, M_n: float) -> tuple[float, float]:
    phi_f = sheet(f.flexure_resistance_factor, sheet(f.section_strain, tension.d_t, c))
    return phi_f, sheet(product, phi_f, M_n, name="M_r", text="Factored flexural resistance", clause="LRFD 5.6.3.2.1")


def approximate(block: Sheet, sheet: Sheet, section: Section, tension: Tension, f_c: float) -> Flexure:
    """LRFD 5.6.3.1.1. The stress block goes on ``block``, as the shear depth needs it a chapter earlier."""
    m, shape, t_s = section.materials, section.shape, section.deck.t_s
    A_ps, d_p, _, A_s, d_s = tension
    alpha_1, beta_1 = block(f.stress_block_intensity, f_c), block(f.stress_block_ratio, f_c)
    f_blk = block(product, alpha_1, f_c, name="f_blk", text="Stress in the block")
    k = block(f.strand_type_factor, m.f_py, m.f_pu)
    T_s = A_s and block(product, A_s, m.f_y, name="T_s", text="Force in the bars")
    h_f = block(total, [shape.t_tf, t_s], name="h_f", text="Depth of the flange") if t_s else shape.t_tf
    values = A_ps, m.f_pu, T_s, f_blk, beta_1, shape.b, k, d_p
    flanged = f.block_below_flange.raw(beta_1 * block.silent(f.neutral_axis_rectangular, *values), h_f)
    c = block(f.neutral_axis_rectangular, *values, name="c_rect" if flanged else "c")
    a = block(product, beta_1, c, name="a_rect" if flanged else "a", text="Depth of the stress block")
    if flanged := bool(block(f.block_below_flange, a, h_f)):
        C_f = block(f.overhang_force, f_blk, shape.b, shape.b_w, h_f)
        c = block(f.neutral_axis_flanged, A_ps, m.f_pu, T_s, C_f, f_blk, beta_1, shape.b_w, k, d_p)
        a = block(product, beta_1, c, name="a", text="Depth of the stress block")
    refuse_if_over_reinforced(c, tension)

    f_ps = sheet(f.strand_stress, m.f_pu, k, c, d_p)
    forces, depths = [sheet(product, A_ps, f_ps, name="T_ps", text="Force in the strands")], [d_p]
    if A_s:
        forces, depths = [*forces, T_s], [d_p, d_s]
    T_n = sheet(total, forces, name="T_n", text="Tension at nominal resistance") if A_s else forces[0]
    if flanged:
        M_web = sheet(f.nominal_moment, forces, depths, a, name="M_web", text="Moment of the steel")
        M_n = sheet(f.flanged_moment, M_web, C_f, a, h_f)
    else:
        M_n = sheet(f.nominal_moment, forces, depths, a)
    slabs = [Slab(f_blk, shape.b, 0.0, h_f), Slab(f_blk, shape.b_w, h_f, np.inf)]
    strands = [f_ps if row.in_tension else None for row in section.steel.strands]
    bars = [m.f_y if row.in_tension else None for row in section.steel.bars]
    return Flexure(tension, slabs, c, a, strands, bars, T_n, M_n, *resistance(sheet, tension, c, M_n))


def stress_block(sheet: Sheet, slabs: Sequence[Slab], T: Value) -> tuple[list[Value], list[float], list[Value]]:
    """Share a tension among the layers of concrete, from the top: their forces, tops and bottoms."""
    forces, tops, bottoms = [], [], []
    for n, slab in enumerate(slabs, 1):
        full = np.greater(T, slab.stress * slab.width * slab.thickness).any()
        C = sheet(f.layer_force, T, slab.stress, slab.width, slab.thickness, name=f"C_{n}") if full else T
        forces.append(C)
        tops.append(slab.top)
        bottoms.append(sheet(f.layer_depth, slab.top, C, slab.stress, slab.width, name=f"a_{n}"))
        if not full:
            break
        T = sheet(difference, T, C, name=f"T_below{n}", text="Tension still to balance")
    return forces, tops, bottoms
