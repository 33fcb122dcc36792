"""Load rating of post-tensioned concrete segmental box girders, from the permanent force effects of a staged model.

    calc = calculate("segmental-example")
    calc.principal_tension

The public interface is ``calculate``, its result, and the module ``formulas``.
"""

from adbox_calc.companions.segmental import formulas
from adbox_calc.companions.segmental.calculation import SegmentalCalculation as Calculation
from adbox_calc.companions.segmental.calculation import calculate

__all__ = ["Calculation", "calculate", "formulas"]
