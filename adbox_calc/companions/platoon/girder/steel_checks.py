"""A steel girder in flexure, in shear and in Service II."""

from typing import NamedTuple

from adbox_calc.companions import steel_webs
from adbox_calc.companions.platoon.factors import SERVICE_II, STRENGTH_I
from adbox_calc.companions.platoon.formulas import steel as f
from adbox_calc.companions.platoon.girder.checks import Checker, factored, factored_moment, factored_shear
from adbox_calc.companions.platoon.girder.keys import MomentSection, ShearSection
from adbox_calc.companions.platoon.girder.steel_section import Shaped, plastic
from adbox_calc.companions.platoon.reliability import Dead
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.statics.section import modulus_at_height
from adbox_calc.notation.common import lesser, product, quotient, total
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import INCH, KIP_FT, KSI, NONE
from adbox_calc.rating.results import FLEXURE, SHEAR

FLANGE_STRESS = "flange stress"


class _Flange(NamedTuple):
    """The moduli that carry load on the steel alone, lasting load and live load; and the dead stresses."""

    S_ST: float
    f_DC: float
    f_DW: float


def _flange(sheet: Sheet, shaped: Shaped, section: MomentSection, dead: Dead, top: bool) -> _Flange:
    """Under negative moment the steel acts alone."""
    stages = {"nc": shaped.bare}
    if not section.negative:
        stages |= {"LT": shaped.composite.long, "ST": shaped.composite.short}
    moduli = [
        sheet(modulus_at_height, stage.I, shaped.h, stage.y, name=f"S_t{tag}") if top else stage.S
        for tag, stage in stages.items()
    ]
    S_nc, S_LT, S_ST = moduli * 3 if section.negative else moduli
    M_dnc = sheet(total, list(dead[:2]), name="M_dnc", text="Moment on the steel alone")
    f_DC = sheet(f.staged_stress, M_dnc, S_nc, dead.composite, S_LT, name="f_DC")
    return _Flange(S_ST, f_DC, sheet(quotient, dead.surfacing, S_LT, name="f_DW", text="From the wearing surface"))


def _weaker_is_top(
    shaped: Shaped, section: MomentSection, dead: Dead, limits: tuple[float, float], strength: bool
) -> bool:
    """Which flange has room for less live load moment: the same one for every load."""
    if not section.negative and shaped.composite.short.y >= shaped.h:
        return False
    room = []
    for top, limit in zip((False, True), limits):
        S_ST, f_DC, f_DW = _flange(SILENT, shaped, section, dead, top)
        room.append((limit - (factored(SILENT, f_DC, f_DW, "", "") if strength else f_DC + f_DW)) * S_ST)
    # A rolled shape's tabulated modulus is rounded, which is no reason to change flange.
    return room[1] < room[0] and not (section.negative and shaped.symmetric and limits[0] <= limits[1])


def _resistance(
    sheet: Sheet, by: Checker, shaped: Shaped, section: MomentSection, F_y: float, dead: Dead
) -> float | None:
    """The nominal moment of a compact section under positive moment; None if stresses are rated."""
    if section.resistance:
        # Hand calculations of the plastic moment differ a little, but not by so much.
        if section.resistance > (most := 1.1 * plastic(SILENT, shaped, F_y)[0]):
            message = (
                f"{plain(section.resistance, KIP_FT)} is more than the section can carry. "
                f"Allowed: up to {plain(most, KIP_FT, 4)}, 10 % over its plastic moment."
            )
            raise InputError([Problem(f"moments[{by.file.moments.index(section) + 1}].resistance", message)])
        return sheet.given("M_n", section.resistance, KIP_FT, "Nominal flexural resistance")
    M_p, D_p, D_cp = plastic(sheet, shaped, F_y)
    if D_p > 0.42 * shaped.composite.D_t:
        by.warnings.append(f"The section at {section.name} is not ductile (LRFD 6.10.7.3), so its stresses are rated.")
        sheet.note("The plastic neutral axis is deeper than 0.42 of the section, so it is rated as noncompact.")
        return None
    if not sheet(f.is_compact, shaped.D, shaped.t_w, D_cp, shaped.E, F_y):
        if shaped.D / shaped.t_w > 150:
            by.warnings.append(
                f"The web at {section.name} is more slender than 150. It is taken to shed no load to the flanges."
            )
        return None
    if not by.file.layout.continuous:
        return sheet(f.compact_moment, M_p, D_p, shaped.composite.D_t)
    M_pl = sheet(f.compact_moment, M_p, D_p, shaped.composite.D_t, name="M_n0")
    flange = _flange(sheet, shaped, section, dead, _weaker_is_top(shaped, section, dead, (F_y, F_y), True))
    f_D = factored(sheet, flange.f_DC, flange.f_DW, "f_D", "stress")
    M_max = sheet(f.continuous_limit, factored_moment(sheet, dead), F_y, f_D, flange.S_ST)
    return sheet(lesser, M_pl, M_max, name="M_n", text="Nominal flexural resistance")


def in_flexure(
    sheet: Sheet, by: Checker, section: MomentSection, shaped: Shaped, F_y: float, dead: Dead, live: list[float]
) -> None:
    kind = STRENGTH_I, FLEXURE, section
    phi_f = sheet.given("phi_f", 1.0, NONE, "Resistance factor for flexure", "LRFD 6.5.4.2")
    if not section.negative and (M_n := _resistance(sheet, by, shaped, section, F_y, dead)):
        C = sheet(rating.capacity, by.phi_cs, phi_f, M_n, name="C_M", text="Flexural capacity")
        by.rate(sheet, by.strength, kind, (C, factored_moment(sheet, dead)), live.__getitem__)
        return
    bottom = F_y
    if section.flange_resistance:
        bottom = sheet.given("F_nc", section.flange_resistance, KSI, "Resistance of the bottom flange in compression")
    top = _weaker_is_top(shaped, section, dead, (by.phi_cs * bottom, by.phi_cs * F_y), strength=True)
    sheet.note("Stresses are rated. Of the two flanges, the {} one governs:", "top" if top else "bottom")
    flange = _flange(sheet, shaped, section, dead, top)
    C = sheet(rating.capacity, by.phi_cs, phi_f, F_y if top else bottom, name="C_f", text="Capacity of the flange")
    f_D = factored(sheet, flange.f_DC, flange.f_DW, "f_D", "stress")
    by.rate(sheet, by.strength, kind, (C, f_D), by.stresses(sheet, live, flange.S_ST))


def in_service(
    sheet: Sheet, by: Checker, section: MomentSection, shaped: Shaped, F_y: float, dead: Dead, live: list[float]
) -> None:
    sheet.heading(f"{SERVICE_II}: {section.name}", 2)
    if section.negative:
        by.warnings.append(
            f"The {SERVICE_II} factor was calibrated for positive moment. At {section.name} it is applied to "
            "negative moment, and the steel alone is allowed 0.95 of yield, as in the report's example F."
        )
    f_R = sheet(product, 0.95, F_y, name="f_R", text="Limit on the flange stress", clause="MBE 6A.6.4.2.2")
    top = _weaker_is_top(shaped, section, dead, (f_R, f_R), strength=False)
    sheet.note("Of the two flanges, the {} one governs:", "top" if top else "bottom")
    flange = _flange(sheet, shaped, section, dead, top)
    f_D = sheet(total, [flange.f_DC, flange.f_DW], name="f_D_ser", text="Dead load stress")
    by.rate(sheet, by.service, (SERVICE_II, FLANGE_STRESS, section), (f_R, f_D), by.stresses(sheet, live, flange.S_ST))


def in_shear(sheet: Sheet, by: Checker, section: ShearSection, shaped: Shaped, F_y: float, live: list[float]) -> None:
    sheet.heading(f"Section: {section.name}", 2)
    D, t_w, d_o = shaped.D, shaped.t_w, section.stiffener_spacing
    phi_v = sheet.given("phi_v", 1.0, NONE, "Resistance factor for shear", "LRFD 6.5.4.2")
    if d_o and d_o > (1.5 if section.end_panel else 3) * D:
        sheet.note("The stiffeners are too far apart to count (LRFD 6.10.9.1).")
        by.warnings.append(f"The stiffeners at {section.name} are too far apart to count (LRFD 6.10.9.1).")
        d_o = None
    if d_o:
        d_o = sheet.given("d_o", d_o, INCH, "Spacing of the stiffeners")
        k_v = sheet(steel_webs.buckling_coefficient, d_o, D)
    else:
        k_v = sheet.given("k_v", 5.0, NONE, "Shear buckling coefficient of an unstiffened web", "LRFD 6.10.9.2")
    V_pl, C_w = sheet(steel_webs.plastic_shear, F_y, D, t_w), sheet(f.buckling_ratio, D, t_w, shaped.E, k_v, F_y)
    if d_o and not section.end_panel:
        A_bf, A_w, A_tf = (part.A for part in shaped.parts)
        V_n = sheet(f.tension_field_shear, V_pl, C_w, d_o, D, A_w, A_tf, A_bf)
    else:
        V_n = sheet(
            product, C_w, V_pl, name="V_n", text="Nominal shear resistance, with no tension field", clause="LRFD 6.10.9"
        )
    C = sheet(rating.capacity, by.phi_cs, phi_v, V_n, name="C_V", text="Shear capacity")
    by.rate(sheet, by.strength, (STRENGTH_I, SHEAR, section), (C, factored_shear(sheet, section)), live.__getitem__)
