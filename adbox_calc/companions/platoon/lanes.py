"""The greatest static moment of one lane at a section of a simple span."""

from collections.abc import Sequence

import numpy as np

from adbox_calc.agencies.vehicles import DESIGN_LOAD, Loading, Vehicle
from adbox_calc.analysis.moving import traffic
from adbox_calc.formulas.statics.loads import uniform_moment
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KIP_FT, KLF, Value

HL_93 = Loading.of(DESIGN_LOAD)


def greatest_moment(sheet: Sheet, name: str, whose: str, vehicles: Sequence[Vehicle], span: float, x: Value) -> Value:
    """Of the worst of the vehicles, at one section or at an array of them."""
    moments = traffic(tuple(vehicles)).effects(span, np.atleast_1d(x))[0].max(axis=0)
    if isinstance(x, np.ndarray):
        return moments
    words = f"Greatest moment here from the axles of {whose}, in one lane"
    return sheet.given(name, float(moments[0]), KIP_FT, words, "every placement tried")


def lane_load(sheet: Sheet) -> float:
    return sheet.given("w_lane", HL_93.lane, KLF, "Design lane load", "LRFD 3.6.1.2.4")


def design_moments(sheet: Sheet, span: float, x: Value) -> tuple[Value, Value]:
    """Those of the axles and of the lane load of HL-93."""
    M_axles = greatest_moment(sheet, "M_HL93_axles", DESIGN_LOAD, HL_93.vehicles, span, x)
    return M_axles, sheet(uniform_moment, lane_load(sheet), span, x, name="M_lane", text="Moment of the lane load")
