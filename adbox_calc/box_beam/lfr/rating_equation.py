"""The rating equation of a check of strength, with the dead load that it takes."""

from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.formulas.standard import rating
from adbox_calc.notation.common import total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Value


def dead_moment(sheet: Sheet, at: LoadedSection) -> Value:
    return sheet(total, [at.dead.M_DC, at.dead.M_DW], name="M_d", text="Dead load moment, unfactored")


def dead_shear(sheet: Sheet, at: LoadedSection) -> Value:
    return sheet(total, [at.dead.V_DC, at.dead.V_DW], name="V_d", text="Dead load shear, unfactored")


def strength_rating(sheet: Sheet, at: LoadedSection, C: Value, D: Value, PL: Value, LL: Value) -> Value:
    """The factor of a capacity ``C`` under unfactored effects. All dead load takes one factor, that of DC."""
    A_1, A_2 = at.member.loads.gamma_DC, at.factors.gamma
    if at.member.loads.w_PL:
        return sheet(rating.load_factor_rating_beside_pedestrians, C, A_1, D, A_2, PL, LL)
    return sheet(rating.load_factor_rating, C, A_1, D, A_2, LL)
