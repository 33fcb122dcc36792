"""A written sheet that does not spell out a sum over dozens of axles, which their table already shows."""

from typing import Any, cast

from adbox_calc.notation.common import sum_of_products
from adbox_calc.notation.formula import Arguments, FormulaOf
from adbox_calc.notation.sheet import WrittenSheet
from adbox_calc.notation.units import KIP, KIP_FT

_MOST_TERMS = 8
_TOTALS = {"M_axles": KIP_FT, "V_axles": KIP}


class PlatoonSheet(WrittenSheet):
    def __call__(
        self, formula: FormulaOf[*Arguments], *values: *Arguments, name: str = "", text: str = "", clause: str = ""
    ) -> float:
        lists = cast(tuple[Any, ...], values)
        if formula.function is sum_of_products.function and name in _TOTALS and len(lists[0]) > _MOST_TERMS:
            return self.given(name, formula.raw(*values), _TOTALS[name], text, "sum of the table above")
        return super().__call__(formula, *values, name=name, text=text, clause=clause)
