"""Flexural resistance by strain compatibility (LRFD 5.6.3.2.5): each layer of steel at its own strain."""

import math
from typing import NamedTuple

from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.lrfd import materials
from adbox_calc.formulas.lrfd.values import STRAND_CURVES
from adbox_calc.notation.common import product, quotient, total
from adbox_calc.notation.sheet import Sheet, agree
from adbox_calc.notation.units import INCH, KSI, NONE
from adbox_calc.prestressed.flexure import (
    ConcreteLayer,
    FlexuralResistance,
    TensionSteel,
    factored,
    flange_depth,
    refuse_if_over_reinforced,
)
from adbox_calc.prestressed.girder import Girder


class _Trial(NamedTuple):
    c: float
    compressions: list[float]
    bottoms: list[float]
    stresses: list[float]  # strand layers, then bar layers
    tensions: list[float]
    C: float
    T: float


def _concrete(sheet: Sheet, girder: Girder) -> tuple[list[ConcreteLayer], list[float]]:
    """The layers of concrete from the top, each with its own block ratio."""

    def block(f_c: float, tag: str) -> tuple[float, float]:
        alpha = sheet(f.stress_block_intensity, f_c, name=f"alpha_1{tag}")
        stress = sheet(product, alpha, f_c, name=f"f_blk{tag}", text="Stress in the block")
        return stress, sheet(f.stress_block_ratio, f_c, name=f"beta_1{tag}")

    stress, beta = block(girder.concrete.f_c, "")
    h_f, t_s = flange_depth(sheet, girder), girder.deck.t_s if girder.deck else 0.0
    layers = [ConcreteLayer(stress, girder.b, t_s, girder.t_tf), ConcreteLayer(stress, girder.b_w, h_f, math.inf)]
    if not girder.deck:
        return layers, [beta, beta]
    deck_stress, deck_beta = block(girder.deck.f_c, "_deck")
    return [ConcreteLayer(deck_stress, girder.b, 0.0, t_s), *layers], [deck_beta, beta, beta]


def by_strain(sheet: Sheet, later: Sheet, girder: Girder, tension: TensionSteel, f_pe: float) -> FlexuralResistance:
    """The balanced state goes on ``sheet``, and the resistance that follows from it on ``later``."""
    strand, steel = girder.strand, girder.steel
    layers, ratios = _concrete(sheet, girder)
    constants, source = STRAND_CURVES[round(strand.f_pu), strand.type]
    A, B, C_pw, D = [
        sheet.given(f"{letter}_pw", value, unit, "Constant of the strand's curve", source)
        for letter, value, unit in zip("ABCD", constants, (KSI, KSI, NONE, NONE))
    ]
    f_pe = sheet.given("f_pe", f_pe, KSI, "Effective prestress", "the losses")

    def state(sheet: Sheet, a: float) -> _Trial:
        used = [layer for layer in layers if layer.top < a]
        bottoms = [*(layer.top for layer in used[1:]), a]
        compressions = [
            sheet(f.block_force, layer.stress, layer.width, bottom, layer.top, name=f"C_{n}")
            for n, (layer, bottom) in enumerate(zip(used, bottoms), 1)
        ]
        C = sheet(total, compressions, name="C_total", text="Compression")
        beta = (
            ratios[0]
            if len(set(ratios[: len(used)])) == 1
            else sheet(f.mean_block_ratio, compressions, ratios[: len(used)], C)
        )
        c = sheet(quotient, a, beta, name="c", text="Depth of the neutral axis")
        stresses, tensions = [], []
        for kind, what, rows in (("p", "strand", steel.strands), ("s", "bar", steel.bars)):
            for n, row in enumerate(rows, 1):
                strain = sheet(
                    f.section_strain, row.depth, c, name=f"epsilon_t_{kind}{n}", text=f"Strain at {what} layer {n}"
                )
                if kind == "p":
                    strain = sheet(f.strand_strain, f_pe, strand.E_p, strain, name=f"epsilon_p{n}")
                    stresses.append(
                        sheet(materials.strand_stress_at_strain, strain, A, B, C_pw, D, strand.f_pu, name=f"f_ps{n}")
                    )
                else:
                    stresses.append(sheet(materials.bar_stress_at_strain, strain, steel.E_s, steel.f_y, name=f"f_s{n}"))
                tensions.append(
                    sheet(product, row.area, stresses[-1], name=f"T_{kind}{n}", text=f"Force of {what} layer {n}")
                )
        return _Trial(
            c, compressions, bottoms, stresses, tensions, C, sheet(total, tensions, name="T_total", text="Tension")
        )

    low, high = 0.0, float(girder.h_c)
    for _ in range(45):
        trial = state(sheet.silent, (low + high) / 2)
        low, high = ((low + high) / 2, high) if trial.T > trial.C else (low, (low + high) / 2)
    sheet.note(
        "The depth of the stress block is found by bisection. The forces that follow from it balance, which proves it:"
    )
    a = sheet.given("a", high, INCH, "Depth of the stress block", "solved")
    final = state(sheet, a)
    refuse_if_over_reinforced(girder, final.c, tension)
    agree("balance of the stress block", final.C, final.T)

    rows = [*steel.strands, *steel.bars]
    tops = [layer.top for layer in layers[: len(final.bottoms)]]
    M_n = later(
        f.moment_of_forces, final.tensions, [row.depth for row in rows], final.compressions, tops, final.bottoms
    )
    lower = [force for force, row in zip(final.tensions, rows) if row.in_tension]
    T_n = later(total, lower, name="T_n", text="Tension in the lower half, at nominal resistance")
    strands, bars = final.stresses[: len(steel.strands)], final.stresses[len(steel.strands) :]
    return FlexuralResistance(
        tension, layers, final.c, a, strands, bars, T_n, M_n, *factored(later, tension, final.c, M_n)
    )
