"""The calibrated live load factors of a platoon.

The figures are those of Steelman, Puckett, Linzell and Yang (2023), Nebraska DOT report SPR-FY22(011).
It gives no rule for interpolating, so each condition steps up to the next one that it tabulates.
"""

import bisect
import itertools
from typing import NamedTuple

from adbox_calc.companions.platoon.formulas import loads as f
from adbox_calc.companions.platoon.platoon import Platoon
from adbox_calc.notation.common import interpolate
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import FOOT, KIP, NONE

STRENGTH_I, SERVICE_II = "Strength I", "Service II"
BESIDE_TRAFFIC = "tension, adjacent lane"  # the effect of the cross-check
_COV = (0.0, 0.05, 0.10, 0.15, 0.20)
_SINGLE_TRIP = (1.00, 1.05, 1.10, 1.20, 1.25)
# Table 2.2, Case III: by crossings a day and ADTT.
_BESIDE_TRAFFIC = {
    (10, "over 5000"): (1.35, 1.35, 1.40, 1.45, 1.55),
    (10, "1000"): (1.35, 1.35, 1.40, 1.45, 1.50),
    (10, "under 100"): (1.35, 1.35, 1.40, 1.45, 1.50),
    (100, "over 5000"): (1.35, 1.40, 1.45, 1.50, 1.60),
    (100, "1000"): (1.35, 1.40, 1.45, 1.45, 1.55),
    (100, "under 100"): (1.35, 1.35, 1.45, 1.45, 1.55),
}
# Table 2.1, for 100 crossings a day and an ADTT of 5000, the only traffic with a Service III factor.
_ADJACENT = ((30, 1.172), (60, 1.062), (90, 1.047), (120, 1.059), (150, 1.085), (200, 1.061))


class Scenario(NamedTuple):
    """A way of finding the prestress, with the Service III factors that go with it and with no other."""

    name: str
    table: str
    losses: str
    design_factor: float
    gains: bool
    single_trip: float
    beside_traffic: float

    @property
    def words(self) -> str:
        gains = "with" if self.gains else "without"
        return f"{self.losses} losses {gains} elastic gains, and {self.design_factor:.1f} on HL-93"


SCENARIOS = {
    row.name: row
    for row in (
        Scenario("Post-1.0-Gains", "5.9", "refined", 1.0, True, 0.85, 1.55),
        Scenario("Post-0.8-Gains", "A-2", "refined", 0.8, True, 0.90, 1.75),
        Scenario("Approx-0.8-Gains", "A-3", "approximate", 0.8, True, 0.90, 1.65),
        Scenario("Post-0.8-No-gains", "A-4", "refined", 0.8, False, 0.75, 1.20),
        Scenario("Approx-0.8-No-gains", "A-5", "approximate", 0.8, False, 0.80, 1.30),
    )
}


class Factors(NamedTuple):
    """``alone`` is the tabulated Case I factor of the cross-check, and ``alone_own`` that at this impact."""

    IM: float
    strength: float
    service: float
    alone: float = 0.0
    alone_own: float = 0.0


def _strength(platoon: Platoon, adtt: int | str) -> tuple[float, str, str]:
    column = bisect.bisect_left(_COV, platoon.cov)
    words = f"Strength I, Case {platoon.case}, CoV {_COV[column]:.2f}"
    if platoon.case != "III":
        return _SINGLE_TRIP[column], words, "Report Table 2.2"
    crossings = 10 if platoon.crossings <= 10 else 100
    band = "over 5000" if isinstance(adtt, str) or adtt > 1000 else "1000" if adtt >= 100 else "under 100"
    words += f", {crossings} crossings a day, ADTT {band}"
    return _BESIDE_TRAFFIC[crossings, band][column], words, "Report Table 2.2"


def _service(platoon: Platoon, scenario: Scenario | None) -> tuple[float, str, str]:
    beside = platoon.case == "III"
    if scenario:
        factor = scenario.beside_traffic if beside else scenario.single_trip
        return factor, f"Service III, Case {platoon.case}, {scenario.name}", f"Report Table {scenario.table}"
    # Table 5.10 keeps 1.15 at any CoV, but the simulation behind it (Table 5.6) reaches 1.21.
    factor = 1.90 if beside else 1.15 if platoon.cov <= 0.12 else 1.25
    return factor, f"Service II, Case {platoon.case}, CoV {platoon.cov:.3g}", "Report Table A-1"


def _describe(sheet: Sheet, platoon: Platoon) -> float:
    N_t = sheet.given("N_t", platoon.trucks, NONE, "Number of trucks")
    W_t = sheet.given("W_t", platoon.one_truck.weight, KIP, "Weight of the truck as listed", "its axles")
    alpha = sheet.given("alpha", platoon.weight_ratio, NONE, "Weight ratio", platoon.source("weight_ratio"))
    sheet.given("H_way", platoon.headway, FOOT, "Headway, from a last axle to the next first axle")
    IM: float = sheet.given("IM", platoon.impact / 100, NONE, "Dynamic load allowance", platoon.source("impact"))
    sheet(f.platoon_weight, N_t, alpha, W_t)
    if platoon.weighing:
        platoon.weighing.cov(sheet)
    return IM


def factors(sheet: Sheet, platoon: Platoon, scenario: Scenario | None, adtt: int | str = "unknown") -> Factors:
    """Without a ``scenario`` the girder is steel. ``adtt`` serves where the platoon gives none."""
    IM = _describe(sheet, platoon)

    def at_impact(name: str, factor: float) -> float:
        return factor if IM == 0.33 else sheet(f.factor_for_impact, factor, IM, name=name)

    def tabulated(name: str, factor: float, words: str, table: str) -> float:
        return at_impact(name, sheet.given(name + ("_table" if IM != 0.33 else ""), factor, NONE, words, table))

    if platoon.strength_factor:
        strength = sheet.given("gamma_str", platoon.strength_factor, NONE, "Strength I, the engineer's own")
    else:
        strength = tabulated("gamma_str", *_strength(platoon, adtt if platoon.adtt is None else platoon.adtt))
    if platoon.service_factor:
        service = sheet.given("gamma_ser", platoon.service_factor, NONE, "Service, the engineer's own")
    else:
        service = tabulated("gamma_ser", *_service(platoon, scenario))
    if not scenario or platoon.case != "III":
        return Factors(IM, strength, service)
    words = f"Service III, Case I, {scenario.name}, for the cross-check"
    alone = sheet.given("gamma_I", scenario.single_trip, NONE, words, f"Report Table {scenario.table}")
    return Factors(IM, strength, service, alone, at_impact("gamma_I_pl", alone))


def adjacent_bias(sheet: Sheet, span: float) -> float:
    """The greatest load of the next lane while a platoon crosses, over HL-93."""
    words, table = "Greatest load of the next lane, over HL-93", "Report Table 2.1"
    feet = span / 12
    for (low, first), (high, second) in itertools.pairwise(_ADJACENT):
        if low < feet < high:
            L_0 = sheet.given("L_0", 12.0 * low, FOOT, f"Tabulated span, with a ratio of {first}", table)
            L_1 = sheet.given("L_1", 12.0 * high, FOOT, f"Tabulated span, with a ratio of {second}", table)
            return sheet(interpolate, span, L_0, first, L_1, second, name="lamb_max", text=words, clause=table)
    nearest, ratio = min(_ADJACENT, key=lambda row: abs(row[0] - feet))
    return sheet.given("lamb_max", ratio, NONE, f"{words}, at {nearest} ft", table)
