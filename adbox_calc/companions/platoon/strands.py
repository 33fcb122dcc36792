"""Service I by the report's criterion: the service moment, on all lanes, against 75 % of the resistance."""

from collections.abc import Sequence

from adbox_calc.companions.platoon.formulas.loads import on_all_lanes
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.common import product, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Value
from adbox_calc.rating.loads import DistributionFactors


def strand_limit(
    sheet: Sheet, M_n: Value, dead: Sequence[Value], M_LL: Value, one_lane: DistributionFactors | None, tag: str = ""
) -> tuple[Value, Value]:
    """The rating factor and the ratio, which pass together. Give ``one_lane`` if ``M_LL`` is of one lane."""
    M_D = sheet(total, list(dead), name="M_D_ser", text="Dead load moment, unfactored")
    if one_lane:
        M_LL = sheet(on_all_lanes, M_LL, one_lane.g_m, one_lane.g_m_permit, name=f"M_multi{tag}")
    M = sheet(total, [M_D, M_LL], name=f"M_ser{tag}", text="Service moment")
    ratio = sheet(rating.service_moment_ratio, M_n, M, name=f"r_M{tag}")
    C = sheet(product, 0.75, M_n, name="M_lim", text="Limit on the service moment", clause="MBE C6A.5.4.2.2b")
    words = "The same limit as a rating factor"
    return sheet(rating.rating_factor, C, M_D, M_LL, name=f"RF_{tag}" if tag else "RF", text=words), ratio
