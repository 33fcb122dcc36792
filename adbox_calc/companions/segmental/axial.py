"""The permanent axial force that compresses a web."""

from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental import factors
from adbox_calc.companions.segmental import formulas as f
from adbox_calc.companions.segmental.keys import PRINCIPAL, SHEAR, Section
from adbox_calc.notation.common import sum_of_products
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KIP, Value


def is_needed(section: Section) -> bool:
    """Whether a check of this section rests on the compression of its web."""
    return PRINCIPAL in section.checks or (SHEAR in section.checks and section.shear_resistance is None)


def effective_force(sheet: Sheet, found: e.Effects, with_temperature: bool) -> Value:
    """The prestress, less the tension that the other permanent loads leave in service."""
    prestress = found.of("P", e.AXIAL)[0]
    usual = factors.INVENTORY_SERVICE if with_temperature else factors.OPERATING_SERVICE
    others = {}
    for load in usual:
        if load != "P" and (rows := found.of(load, e.AXIAL)):
            row = min(rows, key=lambda row: row.values[e.AXIAL])
            if row.values[e.AXIAL] < 0 or (row.values[e.AXIAL] and load not in factors.REVERSIBLE):
                others[load] = row
    name = "N_P" if others else "P_eff"
    N_P = sheet.given(name, prestress.values[e.AXIAL], KIP, "Effective prestress", f"row {prestress.number}")
    if not others:
        return N_P
    forces = [
        sheet.given(f"N_{load}", row.values[e.AXIAL], KIP, f"Axial force: {load}", f"row {row.number}")
        for load, row in others.items()
    ]
    words = "Axial force of the other permanent loads"
    weights = [usual[load] for load in others]
    N_R = sheet(sum_of_products, weights, forces, name="N_R", text=words, clause="10A Table 8.1.A1")
    return sheet(f.restrained_prestress, N_P, N_R)
