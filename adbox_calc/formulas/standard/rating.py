"""The rating equation of Load Factor Rating."""

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import min
from adbox_calc.notation.units import RatingFactor, Ratio, Value


@formula("MBE 6B.4.1")
def load_factor_rating(C: Value, A_1: Ratio, D: Value, A_2: Ratio, L_1I: Value) -> RatingFactor:
    """Rating factor."""
    RF = (C - A_1 * D) / (A_2 * L_1I)
    return RF


@formula("MBE 6B.4.1")
def load_factor_rating_beside_pedestrians(
    C: Value, A_1: Ratio, D: Value, A_2: Ratio, PL: Value, L_1I: Value
) -> RatingFactor:
    """Rating factor, with pedestrians on the sidewalk."""
    RF = (C - A_1 * D - A_2 * PL) / (A_2 * L_1I)
    return RF


load_factor_rating._in_its_own_symbols = load_factor_rating_beside_pedestrians._in_its_own_symbols = True


@formula()
def lesser_rating_factor(RF_1: RatingFactor, RF_2: RatingFactor) -> RatingFactor:
    """Rating factor: the lesser governs."""
    RF = min(RF_1, RF_2)
    return RF
