"""Shear strength of one web panel, in the plane of the web."""

from typing import NamedTuple

from adbox_calc.companions import steel_webs
from adbox_calc.companions.steel_box.formulas import strength as f
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import INCH, NONE


class Panel(NamedTuple):
    """A panel ``at_end`` of the girder has nothing to anchor a tension field."""

    thickness: float
    spacing: float | None = None
    at_end: bool = False

    @property
    def name(self) -> str:
        spacing = f"stiffeners at {plain(self.spacing, INCH)}" if self.spacing else "no stiffeners"
        return f"{plain(self.thickness, INCH)} web, {spacing}" + (", end panel" if self.at_end else "")


class WebStrength(NamedTuple):
    V_p: float
    k_v: float
    C: float
    V_u: float
    tension_field: bool


def web_strength(sheet: Sheet, F_y: float, depth: float, panel: Panel, origin: str = "input") -> WebStrength:
    """``depth`` is along the slope for the real web, and vertical for the equivalent one."""
    t_w = sheet.given("t_w", panel.thickness, INCH, "Thickness of the web", origin)
    d_o = panel.spacing and sheet.given("d_o", panel.spacing, INCH, "Spacing of the stiffeners", origin)
    stiffened = bool(d_o and sheet(f.counts_as_stiffened, d_o, depth))
    if stiffened:
        k_v = sheet(steel_webs.buckling_coefficient, d_o, depth, clause="Std 10.48.8.1")
    else:
        k_v = sheet.given("k_v", 5.0, NONE, "Shear buckling coefficient, unstiffened", "Std 10.48.8.1")
    V_p = sheet(steel_webs.plastic_shear, F_y, depth, t_w, name="V_p", clause="Std 10.48.8.1")
    C = sheet(f.shear_buckling_ratio, F_y, k_v, depth, t_w)
    if stiffened and not panel.at_end:
        return WebStrength(V_p, k_v, C, sheet(f.tension_field_shear, C, V_p, d_o, depth), True)
    clause = "Std 10.48.8.3, unconfirmed" if panel.spacing else ""
    return WebStrength(V_p, k_v, C, sheet(f.buckling_shear, C, V_p, clause=clause), False)
