"""The load factors, limits and posting rules of the Manual for Bridge Evaluation."""

from adbox_calc.formulas.status import CLOSURE
from adbox_calc.notation.sheet import CodeTable, CodeValue
from adbox_calc.notation.units import KSI, TON

_LIMIT_STATES = "MBE Table 6A.4.2.2-1"
GAMMA_DC = CodeValue("gamma_DC", 1.25, "Load factor of the components", _LIMIT_STATES)
GAMMA_DW = CodeValue("gamma_DW", 1.5, "Load factor of the wearing surface and utilities", _LIMIT_STATES)
DESIGN_SERVICE_FACTOR = CodeValue("gamma_ser", 0.8, "Live load factor, Service III", _LIMIT_STATES)
LEGAL_SERVICE_FACTOR = CodeValue("gamma_ser", 1.0, "Live load factor, Service III", _LIMIT_STATES)
DESIGN_FACTORS = {
    "inventory": CodeValue("gamma_LL", 1.75, "Live load factor, inventory", "MBE Table 6A.4.3.2.2-1"),
    "operating": CodeValue("gamma_LL", 1.35, "Live load factor, operating", "MBE Table 6A.4.3.2.2-1"),
}
EMERGENCY_FACTOR = CodeValue(
    "gamma_LL", 1.3, "Live load factor of an emergency vehicle", "FHWA emergency vehicle guidance"
)

# By ADTT, to be interpolated.
LEGAL_FACTORS = CodeTable("Legal load factor", "MBE Table 6A.4.4.2.3a-1", {1000: 1.30, 5000: 1.45})
_PERMITS = "MBE Table 6A.4.5.4.2a-1"
# Each column of the table, by the least GVW/AL that it is for, in kip/ft.
ROUTINE_PERMIT_FACTORS = {
    0: CodeTable("Routine permit, GVW/AL under 2 kip/ft", _PERMITS, {100: 1.30, 1000: 1.35, 5000: 1.40}),
    2: CodeTable("Routine permit, GVW/AL from 2 to 3 kip/ft", _PERMITS, {100: 1.20, 1000: 1.25, 5000: 1.35}),
    3: CodeTable("Routine permit, GVW/AL of 3 or more kip/ft", _PERMITS, {100: 1.15, 1000: 1.20, 5000: 1.30}),
}
SPECIAL_PERMIT_FACTORS = {
    permit: CodeValue("gamma_LL", factor, f"Load factor of a {permit} permit", _PERMITS)
    for permit, factor in {"single-trip-escorted": 1.10, "single-trip": 1.20, "multiple-trip": 1.40}.items()
}
ONE_LANE_PERMIT_FACTOR = CodeValue("gamma_LL", 1.4, "Routine permit rated with one lane", "Published method")

SERVICE_STRESS_RATIO = CodeValue("r_y", 0.9, "Share of its yield strength that steel may reach", "MBE 6A.5.4.2.2b")

LEAST_TONS = CodeValue("W_min", 3, "Least load that may be posted", "MBE 6A.8.3", TON)
LEAST_FACTOR = CodeValue("RF_min", 0.3, "Least rating factor of a vehicle that may cross", "MBE 6A.8.3")
CLOSING_TRUCKS = CodeTable(
    "The bridge is closed if every one of these trucks is under its rating factor",
    CLOSURE,
    dict.fromkeys(("Type 3", "Type 3S2", "Type 3-3"), LEAST_FACTOR.value),
)
EMERGENCY_AXLES = CodeTable(
    "The vehicle, and the number of its rear axles, that set each axle limit",
    "FHWA emergency vehicle guidance",
    {"single": ("EV2", 1), "tandem": ("EV3", 2)},
)


def condition_factor(condition_rating: int) -> CodeValue:
    """For the superstructure's NBI ``condition_rating``."""
    factor = {5: 0.95}.get(condition_rating, 1.0 if condition_rating >= 6 else 0.85)
    meaning = f"Condition factor, for a condition rating of {condition_rating}"
    return CodeValue("phi_c", factor, meaning, "MBE 6A.4.2.3")


def _assumed(symbol: str, ksi: float, what: str) -> CodeValue:
    return CodeValue(symbol, ksi, f"Assumed for {what}", "MBE 6A.5.2", KSI)


# For a bridge whose plans give no strengths, by the first year in which each holds.
CONCRETE_BY_YEAR = {0: _assumed("f_c", 2.5, "concrete before 1959"), 1959: _assumed("f_c", 3.0, "concrete since 1959")}
STRAND_BY_YEAR = {0: _assumed("f_pu", 232.0, "strand before 1963"), 1963: _assumed("f_pu", 250.0, "strand since 1963")}
BARS_BY_YEAR = {0: _assumed("f_y", 33.0, "bars before 1954"), 1954: _assumed("f_y", 40.0, "bars since 1954")}
PRESTRESSED_INCREASE = CodeValue("k_ps", 1.25, "Increase for the concrete of a prestressed beam", "MBE 6A.5.2")
ASSUMED_TRANSFER_RATIO = CodeValue("k_ci", 0.8, "Assumed share of the strength at transfer", "Strength at transfer")
