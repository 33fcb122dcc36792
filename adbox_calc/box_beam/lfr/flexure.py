"""The flexural strength of a section whose steel forces are known: at midspan, or wherever they are less."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd.flexure import block_below_flange, stress_block_ratio
from adbox_calc.formulas.standard import strength as f
from adbox_calc.formulas.standard import values
from adbox_calc.notation.common import difference, product, quotient, sum_of_products, total
from adbox_calc.notation.maths import choose
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import KIP_FT, Value
from adbox_calc.prestressed.flexure import FlexuralResistance, flange_depth, tension_steel, weaker_concrete
from adbox_calc.prestressed.girder import Girder


class CompressionSide(NamedTuple):
    """The concrete that balances the steel. ``h_f`` is how deep it has its full width."""

    f_c: float
    beta_1: float
    b: float
    b_w: float
    h_f: float

    def strength(self, sheet: Sheet, T: Value, d: Value, tag: str) -> tuple[Value, Value]:
        """Under a tension ``T`` at a depth ``d``: the nominal moment, and the depth of a rectangular block."""
        a = sheet(f.block_depth, T, self.f_c, self.b, name=f"a_trial{tag and '_'}{tag}")
        flanged = a > self.h_f if np.ndim(a) else sheet(block_below_flange, a, self.h_f)
        if not np.count_nonzero(flanged):
            return self._of_rectangle(sheet, T, d, self.b, f"M_n{tag}", tag), a
        C_f = choose(flanged, sheet(f.flange_force, self.f_c, self.b, self.b_w, self.h_f, name=f"C_f{tag}"), 0.0)
        T_web = sheet(difference, T, C_f, name=f"T_web{tag}", text="Tension that the webs balance")
        M_web = self._of_rectangle(sheet, T_web, d, choose(flanged, self.b_w, self.b), f"M_web{tag}", tag)
        return sheet(f.flanged_strength, M_web, C_f, d, self.h_f, name=f"M_n{tag}"), a

    def _of_rectangle(self, sheet: Sheet, T: Value, d: Value, b: Value, name: str, tag: str) -> Value:
        omega = sheet(f.reinforcement_index, T, b, d, self.f_c, name=f"omega{tag and '_'}{tag}")
        return sheet(f.rectangular_strength, T, d, omega, self.beta_1, self.f_c, b, name=name)

    def along_span(self, sheet: Sheet, T: Value, forces: Sequence[Value], depths: Sequence[Value]) -> Value:
        """The nominal moment of the ``forces`` that the steel can develop at a section. ``T`` is their sum."""
        if not np.count_nonzero(T):
            return sheet.given("M_nx", 0.0, KIP_FT, "No steel is developed here", "the forces above")
        M_n, _ = self.strength(sheet, T, _resultant_depth(sheet, T, forces, depths, "x"), "x")
        return choose(T > 0, M_n, 0.0)


def _resultant_depth(sheet: Sheet, T: Value, forces: Sequence[Value], depths: Sequence[Value], tag: str) -> Value:
    if len(forces) == 1:
        return depths[0]
    Q = sheet(sum_of_products, forces, depths, name=f"M_T{tag}", text="Moment of the tension about the top")
    return sheet(quotient, Q, T, name=f"d_T{tag}", text="Depth of the tension")


def at_midspan(block: Sheet, sheet: Sheet, girder: Girder) -> FlexuralResistance:
    """The steel and the concrete go on the sheet ``block``. Raises InputError where the strand has no stress."""
    tension, f_c = tension_steel(block, girder), weaker_concrete(block, girder)
    concrete = CompressionSide(f_c, block(stress_block_ratio, f_c), girder.b, girder.b_w, flange_depth(block, girder))
    T_s = tension.A_s and sheet(product, tension.A_s, girder.steel.f_y, name="T_s", text="Force in the bars")
    gamma_p, f_pu = sheet.look_up(values.STEEL_TYPE_FACTOR[girder.strand.type]), girder.strand.f_pu
    f_ps = sheet(
        f.ultimate_strand_stress, f_pu, gamma_p, concrete.beta_1, tension.A_ps, T_s, girder.b, tension.d_p, f_c
    )
    if f_ps <= 0:
        message = (
            f"{plain(tension.A_ps)} in² of strand is more than the concrete can balance. "
            "Allowed: less; check the counts and the section."
        )
        raise InputError([Problem(girder.strands_name, message)])
    forces, depths = [sheet(product, tension.A_ps, f_ps, name="T_ps", text="Force in the strands")], [tension.d_p]
    T_n = forces[0]
    if tension.A_s:
        forces, depths = [*forces, T_s], [*depths, tension.d_s]
        T_n = sheet(total, forces, name="T_n", text="Tension at ultimate load")
    M_n, a = concrete.strength(sheet, T_n, _resultant_depth(sheet, T_n, forces, depths, ""), "")
    phi_f = sheet.look_up(values.PHI_FLEXURE)
    M_r = sheet(product, phi_f, M_n, name="M_r", text="Design flexural strength", clause="STD 9.14")
    strands = [f_ps if row.in_tension else None for row in girder.steel.strands]
    bars = [girder.steel.f_y if row.in_tension else None for row in girder.steel.bars]
    return FlexuralResistance(
        tension, [], a / concrete.beta_1, a, strands, bars, T_n, M_n, phi_f, M_r, along_span=concrete.along_span
    )
