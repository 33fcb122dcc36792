"""Flexural resistance by strain compatibility (LRFD 5.6.3.2.5): each layer of steel at its own strain."""

import math
from typing import NamedTuple

from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.section import Section
from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.lrfd import materials
from adbox_calc.formulas.lrfd.values import STRAND_CURVES
from adbox_calc.notation.common import product, quotient, total
from adbox_calc.notation.sheet import Sheet, agree
from adbox_calc.notation.units import INCH, KSI, NONE
from adbox_calc.prestressed.flexure import Flexure, Slab, Tension, refuse_if_over_reinforced, resistance


class _State(NamedTuple):
    c: float
    compressions: list[float]
    bottoms: list[float]
    stresses: list[float]  # strand layers, then bar layers
    tensions: list[float]
    C: float
    T: float


def _concrete(sheet: Sheet, section: Section) -> tuple[list[Slab], list[float]]:
    """The layers of concrete from the top, each with its own block ratio."""
    m, shape, t_s = section.materials, section.shape, section.deck.t_s

    def block(f_c: float, tag: str) -> tuple[float, float]:
        alpha = sheet(f.stress_block_intensity, f_c, name=f"alpha_1{tag}")
        stress = sheet(product, alpha, f_c, name=f"f_blk{tag}", text="Stress in the block")
        return stress, sheet(f.stress_block_ratio, f_c, name=f"beta_1{tag}")

    stress, beta = block(m.f_c, "")
    h_f = sheet(total, [shape.t_tf, t_s], name="h_f", text="Depth of the flange") if t_s else shape.t_tf
    slabs = [Slab(stress, shape.b, t_s, shape.t_tf), Slab(stress, shape.b_w, h_f, math.inf)]
    if not t_s:
        return slabs, [beta, beta]
    deck_stress, deck_beta = block(m.f_c_deck, "_deck")
    return [Slab(deck_stress, shape.b, 0.0, t_s), *slabs], [deck_beta, beta, beta]


def by_strain(
    sheet: Sheet, later: Sheet, inputs: BeamInput, section: Section, tension: Tension, f_pe: float
) -> Flexure:
    """The balanced state goes on ``s``, and the resistance that follows from it on ``later``."""
    m, steel = section.materials, section.steel
    slabs, ratios = _concrete(sheet, section)
    constants, source = STRAND_CURVES[round(m.f_pu), inputs.strands.type]
    A, B, C_pw, D = [
        sheet.given(f"{letter}_pw", value, unit, "Constant of the strand's curve", source)
        for letter, value, unit in zip("ABCD", constants, (KSI, KSI, NONE, NONE))
    ]
    f_pe = sheet.given("f_pe", f_pe, KSI, "Effective prestress", "the losses")

    def state(sheet: Sheet, a: float) -> _State:
        used = [slab for slab in slabs if slab.top < a]
        bottoms = [*(slab.top for slab in used[1:]), a]
        compressions = [
            sheet(f.block_force, slab.stress, slab.width, bottom, slab.top, name=f"C_{n}")
            for n, (slab, bottom) in enumerate(zip(used, bottoms), 1)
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
                    strain = sheet(f.strand_strain, f_pe, m.E_p, strain, name=f"epsilon_p{n}")
                    stresses.append(
                        sheet(materials.strand_stress_at_strain, strain, A, B, C_pw, D, m.f_pu, name=f"f_ps{n}")
                    )
                else:
                    stresses.append(sheet(materials.bar_stress_at_strain, strain, m.E_s, m.f_y, name=f"f_s{n}"))
                tensions.append(
                    sheet(product, row.area, stresses[-1], name=f"T_{kind}{n}", text=f"Force of {what} layer {n}")
                )
        return _State(
            c, compressions, bottoms, stresses, tensions, C, sheet(total, tensions, name="T_total", text="Tension")
        )

    low, high = 0.0, float(section.deck.h_c)
    for _ in range(45):
        trial = state(sheet.silent, (low + high) / 2)
        low, high = ((low + high) / 2, high) if trial.T > trial.C else (low, (low + high) / 2)
    sheet.note(
        "The depth of the stress block is found by bisection. The forces that follow from it balance, which proves it:"
    )
    a = sheet.given("a", high, INCH, "Depth of the stress block", "solved")
    final = state(sheet, a)
    refuse_if_over_reinforced(final.c, tension)
    agree("balance of the stress block", final.C, final.T)

    rows = [*steel.strands, *steel.bars]
    tops = [slab.top for slab in slabs[: len(final.bottoms)]]
    M_n = later(
        f.moment_of_forces, final.tensions, [row.depth for row in rows], final.compressions, tops, final.bottoms
    )
    lower = [force for force, row in zip(final.tensions, rows) if row.in_tension]
    T_n = later(total, lower, name="T_n", text="Tension in the lower half, at nominal resistance")
    strands, bars = final.stresses[: len(steel.strands)], final.stresses[len(steel.strands) :]
    return Flexure(tension, slabs, final.c, a, strands, bars, T_n, M_n, *resistance(later, tension, final.c, M_n))
