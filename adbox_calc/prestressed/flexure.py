"""The flexural resistance of the intact girder at midspan and over a pier, and the stress block."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.notation.common import difference, lesser, product, quotient, sum_of_products, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import INCH, Value
from adbox_calc.prestressed.girder import Girder, Row


class ConcreteLayer(NamedTuple):
    """A layer of concrete in compression. The last one of a section goes as deep as it must."""

    stress: float
    width: float
    top: float
    thickness: float


class TensionSteel(NamedTuple):
    """The strands on the tension side with their depth, the depth of the lowest, and the bars with theirs."""

    A_ps: float
    d_p: float
    d_t: float
    A_s: float
    d_s: float


class FlexuralResistance(NamedTuple):
    """``strand_stresses`` and ``bar_stresses`` go by row; None where a row is not counted."""

    tension: TensionSteel
    layers: list[ConcreteLayer]
    c: float
    a: float
    strand_stresses: Sequence[float | None]
    bar_stresses: Sequence[float | None]
    T_n: float
    M_n: float
    phi_f: float
    M_r: float
    # The moment at a section, from its tension, forces and depths, if that is not by the stress block of the layers.
    along_span: Callable[[Sheet, Value, Sequence[Value], Sequence[Value]], Value] | None = None


def _centroid(sheet: Sheet, rows: list[Row], tag: str, what: str) -> tuple[float, float]:
    areas, depths = [row.area for row in rows], [row.depth for row in rows]
    area = sheet(total, areas, name=f"A_{tag}", text=f"Area of the {what} in the lower half")
    moment = sheet(sum_of_products, areas, depths, name=f"Q_{tag}", text=f"First moment of the {what} about the top")
    return area, sheet(quotient, moment, area, name=f"d_{tag[0]}", text=f"Depth of the {what}")


def tension_steel(sheet: Sheet, girder: Girder) -> TensionSteel:
    """The rows that lie in the lower half at midspan."""
    strands = [row for row in girder.steel.strands if row.in_tension]
    bars = [row for row in girder.steel.bars if row.in_tension]
    A_ps, d_p = _centroid(sheet, strands, "ps", "strands")
    A_s, d_s = _centroid(sheet, bars, "s", "bars") if bars else (0.0, 0.0)
    return TensionSteel(A_ps, d_p, max(row.depth for row in strands), A_s, d_s)


def weaker_concrete(sheet: Sheet, girder: Girder) -> float:
    """The strength that a stress block of one concrete takes."""
    f_c = girder.concrete.f_c
    if not girder.deck:
        return f_c
    return sheet(lesser, f_c, girder.deck.f_c, name="f_c_min", text="The weaker concrete of beam and deck")


def flange_depth(sheet: Sheet, girder: Girder) -> float:
    """How deep the section has its full width."""
    if girder.deck and girder.t_tf:
        return sheet(total, [girder.t_tf, girder.deck.t_s], name="h_f", text="Depth of the flange")
    return girder.deck.t_s if girder.deck else girder.t_tf


def refuse_if_over_reinforced(girder: Girder, c: float, tension: TensionSteel) -> None:
    """Raises InputError if the neutral axis ``c`` lies below the strands."""
    if c >= tension.d_p:
        message = (
            f"{plain(tension.A_ps)} in² of strand put the neutral axis "
            f"{plain(c, INCH)} deep, below the strands "
            f"themselves. Allowed: under {plain(tension.d_p, INCH)}; check the counts and the section."
        )
        raise InputError([Problem(girder.strands_name, message)])


def factored(sheet: Sheet, tension: TensionSteel, c: float, M_n: float) -> tuple[float, float]:
    """The resistance factor, and ``M_n`` times it."""
    phi_f = sheet(f.flexure_resistance_factor, sheet(f.section_strain, tension.d_t, c))
    return phi_f, sheet(product, phi_f, M_n, name="M_r", text="Factored flexural resistance", clause="LRFD 5.6.3.2.1")


def approximate(block: Sheet, sheet: Sheet, girder: Girder, tension: TensionSteel, f_c: float) -> FlexuralResistance:
    """LRFD 5.6.3.1.1. The stress block, of a concrete of strength ``f_c``, goes on the sheet ``block``."""
    f_pu, f_y = girder.strand.f_pu, girder.steel.f_y
    A_ps, d_p, A_s, d_s = tension.A_ps, tension.d_p, tension.A_s, tension.d_s
    alpha_1, beta_1 = block(f.stress_block_intensity, f_c), block(f.stress_block_ratio, f_c)
    f_blk = block(product, alpha_1, f_c, name="f_blk", text="Stress in the block")
    k = block(f.strand_type_factor, girder.strand.f_py, f_pu)
    T_s = A_s and block(product, A_s, f_y, name="T_s", text="Force in the bars")
    h_f = flange_depth(block, girder)
    values = A_ps, f_pu, T_s, f_blk, beta_1, girder.b, k, d_p
    # A trial, which only chooses the symbols of the next two steps.
    flanged = block.silent(f.block_below_flange, beta_1 * block.silent(f.neutral_axis_rectangular, *values), h_f)
    c = block(f.neutral_axis_rectangular, *values, name="c_rect" if flanged else "c")
    a = block(product, beta_1, c, name="a_rect" if flanged else "a", text="Depth of the stress block")
    if flanged := bool(block(f.block_below_flange, a, h_f)):
        if not girder.t_tf:
            block.note("Below the deck only the width of the web is counted, which is on the safe side.")
        C_f = block(f.overhang_force, f_blk, girder.b, girder.b_w, h_f)
        c = block(f.neutral_axis_flanged, A_ps, f_pu, T_s, C_f, f_blk, beta_1, girder.b_w, k, d_p)
        a = block(product, beta_1, c, name="a", text="Depth of the stress block")
    refuse_if_over_reinforced(girder, c, tension)

    f_ps = sheet(f.strand_stress, f_pu, k, c, d_p)
    forces, depths = [sheet(product, A_ps, f_ps, name="T_ps", text="Force in the strands")], [d_p]
    if A_s:
        forces, depths = [*forces, T_s], [d_p, d_s]
    T_n = sheet(total, forces, name="T_n", text="Tension at nominal resistance") if A_s else forces[0]
    if flanged:
        M_web = sheet(f.nominal_moment, forces, depths, a, name="M_web", text="Moment of the steel")
        M_n = sheet(f.flanged_moment, M_web, C_f, a, h_f)
    else:
        M_n = sheet(f.nominal_moment, forces, depths, a)
    layers = [ConcreteLayer(f_blk, girder.b, 0.0, h_f), ConcreteLayer(f_blk, girder.b_w, h_f, np.inf)]
    strands = [f_ps if row.in_tension else None for row in girder.steel.strands]
    bars = [f_y if row.in_tension else None for row in girder.steel.bars]
    return FlexuralResistance(tension, layers, c, a, strands, bars, T_n, M_n, *factored(sheet, tension, c, M_n))


def negative(sheet: Sheet, girder: Girder, A_s: float, d_s: float, f_y: float, b: float) -> FlexuralResistance:
    """Deck bars of area ``A_s``, ``d_s`` above the soffit, against a bottom flange ``b`` wide. Strands are left out."""
    f_c = girder.concrete.f_c
    T_s = sheet(product, A_s, f_y, name="T_s", text="Force in the bars")
    alpha_1 = sheet(f.stress_block_intensity, f_c, name="alpha_1neg")
    f_blk = sheet(product, alpha_1, f_c, name="f_blk_neg", text="Stress in the block")
    a = sheet(f.layer_depth, 0.0, T_s, f_blk, b, name="a_neg")
    beta_1 = sheet(f.stress_block_ratio, f_c, name="beta_1neg")
    c = sheet(quotient, a, beta_1, name="c_neg", text="Depth of the neutral axis")
    phi_f = sheet(f.reinforced_resistance_factor, sheet(f.section_strain, d_s, c, name="epsilon_neg"), name="phi_neg")
    M_n = sheet(f.nominal_moment, [T_s], [d_s], a, name="M_n_neg")
    M_r = sheet(product, phi_f, M_n, name="M_r_neg", text="Factored flexural resistance", clause="LRFD 5.6.3.2.1")
    tension, layers = TensionSteel(0.0, 0.0, d_s, A_s, d_s), [ConcreteLayer(f_blk, b, 0.0, np.inf)]
    return FlexuralResistance(tension, layers, c, a, [], [f_y], T_s, M_n, phi_f, M_r)


def stress_block(
    sheet: Sheet, layers: Sequence[ConcreteLayer], T: Value
) -> tuple[list[Value], list[float], list[Value]]:
    """Share a tension among the layers of concrete, from the top: their forces, tops and bottoms."""
    forces, tops, bottoms = [], [], []
    for n, layer in enumerate(layers, 1):
        full = np.greater(T, layer.stress * layer.width * layer.thickness).any()
        C = sheet(f.layer_force, T, layer.stress, layer.width, layer.thickness, name=f"C_{n}") if full else T
        forces.append(C)
        tops.append(layer.top)
        bottoms.append(sheet(f.layer_depth, layer.top, C, layer.stress, layer.width, name=f"a_{n}"))
        if not full:
            break
        T = sheet(difference, T, C, name=f"T_below{n}", text="Tension still to balance")
    return forces, tops, bottoms
