"""How well one set of rating factors agrees with another."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.notation.formula import formula
from adbox_calc.notation.maths import sqrt
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import NONE, Percent, Ratio


@formula()
def mean_ratio(S_r: Ratio, n: Ratio) -> Ratio:
    """Mean of the ratios."""
    r_mean = S_r / n
    return r_mean


@formula()
def coefficient_of_variation(S_rr: Ratio, n: Ratio, r_mean: Ratio) -> Percent:
    """Coefficient of variation of the ratios: their sample standard deviation over their mean."""
    CV = 100 * sqrt(S_rr / (n - 1)) / r_mean
    return CV


@formula()
def determination(S_dd: Ratio, S_yy: Ratio) -> Ratio:
    """R², about the line of equality and not a fitted line."""
    R_sq = 1 - S_dd / S_yy
    return R_sq


@formula()
def root_mean_square_error(S_dd: Ratio, n: Ratio) -> Ratio:
    """Root mean square error of the rating factor."""
    RMSE = sqrt(S_dd / n)
    return RMSE


@formula()
def mean_difference(S_d: Ratio, n: Ratio) -> Ratio:
    """Bias of the rating factor; it is positive where ours are the higher."""
    bias = S_d / n
    return bias


class Agreement(NamedTuple):
    n: int
    mean: float
    cv: float  # percent
    r_squared: float
    rmse: float
    bias: float
    least: float
    greatest: float


def agreement(sheet: Sheet, pairs: Sequence[tuple[float, float]]) -> Agreement:
    """Each pair is a factor and the one that it is judged against."""
    ours, theirs = np.array(pairs).T
    ratios, gaps = ours / theirs, ours - theirs

    def summed(name: str, terms: np.ndarray, what: str) -> float:
        return sheet.given(name, float(terms.sum()), NONE, f"Sum of {what}", "every pair")

    n = sheet.given("n", len(pairs), NONE, "Number of pairs", "counted")
    S_r = summed("S_r", ratios, "the ratios, ours over theirs")
    S_rr = summed("S_rr", (ratios - ratios.mean()) ** 2, "the squares of the ratios about their mean")
    S_d = summed("S_d", gaps, "the differences, ours less theirs")
    S_dd = summed("S_dd", gaps**2, "the squares of the differences")
    S_yy = summed("S_yy", (theirs - theirs.mean()) ** 2, "the squares of their factors about their mean")
    mean = sheet(mean_ratio, S_r, n)
    return Agreement(
        len(pairs),
        mean,
        sheet(coefficient_of_variation, S_rr, n, mean),
        sheet(determination, S_dd, S_yy),
        sheet(root_mean_square_error, S_dd, n),
        sheet(mean_difference, S_d, n),
        float(ratios.min()),
        float(ratios.max()),
    )
