"""A steel girder in flexure, in shear and in Service II."""

from typing import NamedTuple

from adbox_calc.companions import steel_webs
from adbox_calc.companions.platoon import reliability
from adbox_calc.companions.platoon.factors import SERVICE_II, STRENGTH_I
from adbox_calc.companions.platoon.formulas import steel as f
from adbox_calc.companions.platoon.girder.checks import Checker, Step, dead_load, dead_moment
from adbox_calc.companions.platoon.girder.keys import GirderFile, Steel
from adbox_calc.companions.platoon.girder.live_load import Stiff, slab
from adbox_calc.companions.platoon.girder.sections import MomentAt, Place, ShearAt
from adbox_calc.companions.platoon.girder.steel_section import Shaped, plastic
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.statics.section import modulus_at_height
from adbox_calc.notation.common import difference, lesser, product, quotient, total
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, INCH, KIP_FT, KSI, NONE
from adbox_calc.rating.results import FLEXURE, SHEAR
from adbox_calc.reading.values import normalize_name

FLANGE_STRESS = "flange stress"


class _Flange(NamedTuple):
    """The modulus that carries live load, and the dead load stresses."""

    S_ST: float
    f_DC: float
    f_DW: float


def _alone(place: Place) -> bool:
    """Under negative moment, or without studs, the steel acts alone."""
    return place.negative or not place.composite


def _flange(sheet: Sheet, shaped: Shaped, at: MomentAt, top: bool) -> _Flange:
    stages, dead = {"nc": shaped.bare}, at.dead
    if not _alone(at.place):
        stages |= {"LT": shaped.composite.long, "ST": shaped.composite.short}
    moduli = [
        sheet(modulus_at_height, stage.I, shaped.h, stage.y, name=f"S_t{tag}") if top else stage.S
        for tag, stage in stages.items()
    ]
    S_nc, S_LT, S_ST = moduli * 3 if _alone(at.place) else moduli
    M_dnc = sheet(total, list(dead[:2]), name="M_dnc", text="Moment on the steel alone")
    f_DC = sheet(f.staged_stress, M_dnc, S_nc, dead.composite, S_LT, name="f_DC")
    return _Flange(S_ST, f_DC, sheet(quotient, dead.surfacing, S_LT, name="f_DW", text="From the wearing surface"))


def _weaker_is_top(shaped: Shaped, at: MomentAt, limits: tuple[float, float], strength: bool) -> bool:
    """Which flange has room for less live load moment: the same one for every load."""
    if not _alone(at.place) and shaped.composite.short.y >= shaped.h:
        return False
    room = []
    for top, limit in zip((False, True), limits):
        S_ST, f_DC, f_DW = _flange(SILENT, shaped, at, top)
        f_D = dead_load(SILENT, f_DC, f_DW).factored(SILENT, "", "") if strength else f_DC + f_DW
        room.append((limit - f_D) * S_ST)
    # A rolled shape's tabulated modulus is rounded, which is no reason to change flange.
    return room[1] < room[0] and not (_alone(at.place) and shaped.symmetric and limits[0] <= limits[1])


class SteelGirder:
    """The shapes of a girder, and their checks."""

    service_factors = (1.3, 1.0)
    service_effect = FLANGE_STRESS

    def __init__(self, sheet: Sheet, file: GirderFile, given: Steel) -> None:
        self.file, self.given = file, given
        self.F_y = sheet.given("F_y", given.yield_strength, KSI, "Yield strength of the steel")
        E = sheet.given("E_s", given.modulus, KSI, "Modulus of the steel", given.source("modulus"))
        self.deck = slab(sheet, file.deck)
        self._shapes = {normalize_name(shape.name): Shaped(sheet, shape, self.deck, E) for shape in given.shapes}
        self._shear = [Step("shear", STRENGTH_I, SHEAR, self._in_shear)]
        self._moment = [
            Step("flexure", STRENGTH_I, FLEXURE, self._in_flexure),
            Step("service", SERVICE_II, FLANGE_STRESS, self._in_service),
        ]

    def shape(self, name: str | None) -> Shaped:
        return self._shapes[normalize_name(name or "")]

    def stiff(self, shape: str | None) -> Stiff:
        shaped = self.shape(shape)
        return Stiff(shaped.bare, shaped.h, shaped.E)

    def steps(self, at: MomentAt | ShearAt) -> list[Step]:
        return self._shear if isinstance(at, ShearAt) else self._moment

    def _resistance(self, sheet: Sheet, by: Checker, at: MomentAt) -> float | None:
        """The nominal moment of a compact section under positive moment; None if stresses are rated."""
        shaped, F_y, called = self.shape(at.place.shape), self.F_y, at.place.called
        if at.resistance:
            # Hand calculations of the plastic moment differ a little, but not by so much.
            if at.resistance > (most := 1.1 * plastic(SILENT, shaped, F_y)[0]):
                message = (
                    f"{plain(at.resistance, KIP_FT)} is more than the section can carry. "
                    f"Allowed: up to {plain(most, KIP_FT, 4)}, 10 % over its plastic moment."
                )
                raise InputError([Problem(f"{at.place.key}.resistance", message)])
            return sheet.given("M_n", at.resistance, KIP_FT, "Nominal flexural resistance")
        M_p, D_p, D_cp = plastic(sheet, shaped, F_y)
        if D_p > 0.42 * shaped.composite.D_t:
            by.warn(f"The section {called} is not ductile (LRFD 6.10.7.3), so its stresses are rated.")
            sheet.note("The plastic neutral axis is deeper than 0.42 of the section, so it is rated as noncompact.")
            return None
        if not sheet(f.is_compact, shaped.D, shaped.t_w, D_cp, shaped.E, F_y):
            if shaped.D / shaped.t_w > 150:
                by.warn(f"The web {called} is more slender than 150, but is taken to shed no load to the flanges.")
            return None
        if not self.file.layout.continuous:
            return sheet(f.compact_moment, M_p, D_p, shaped.composite.D_t)
        M_pl = sheet(f.compact_moment, M_p, D_p, shaped.composite.D_t, name="M_n0")
        flange = _flange(sheet, shaped, at, _weaker_is_top(shaped, at, (F_y, F_y), True))
        f_D = dead_load(sheet, flange.f_DC, flange.f_DW).factored(sheet, "f_D", "stress")
        M_D = dead_moment(sheet, at.dead).factored(sheet, "M_D", "moment")
        M_max = sheet(f.continuous_limit, M_D, F_y, f_D, flange.S_ST)
        return sheet(lesser, M_pl, M_max, name="M_n", text="Nominal flexural resistance")

    def _buckling(self, sheet: Sheet, shaped: Shaped) -> float:
        """What the bottom flange of one shape can take in compression."""
        flange, E, F_y = shaped.parts[0], shaped.E, self.F_y
        L_b = sheet.given("L_b", self.given.brace_spacing, FOOT, "Unbraced length of the bottom flange")
        D_c = sheet(difference, shaped.bare.y, flange.t, name="D_c", text="Depth of the web in compression")
        lateral = sheet(
            f.lateral_buckling, L_b, sheet(f.flange_gyration, shaped.b_bf, flange.A, D_c, shaped.t_w), E, F_y
        )
        local = sheet(f.local_buckling, shaped.b_bf, flange.t, E, F_y)
        F_cr = sheet(lesser, local, lateral, name="F_cr", text="Stress at buckling")
        R_b = sheet(f.load_shedding, D_c, shaped.t_w, flange.A, E, F_y)
        return sheet(product, R_b, F_cr, name="F_nc", text="Resistance of the bottom flange in compression")

    def _bottom_limit(self, sheet: Sheet, at: MomentAt) -> float:
        if not at.place.negative:
            return self.F_y
        if at.flange_resistance:
            return sheet.given("F_nc", at.flange_resistance, KSI, "Resistance of the bottom flange in compression")
        weakest = min(map(self.shape, at.unbraced), key=lambda shaped: self._buckling(SILENT, shaped))
        sheet.note("Within one unbraced length of here, the bottom flange of shape “{}” is the weakest.", weakest.name)
        return self._buckling(sheet, weakest)

    def _in_flexure(self, sheet: Sheet, by: Checker, at: MomentAt) -> None:
        shaped = self.shape(at.place.shape)
        phi_f = sheet.given("phi_f", 1.0, NONE, "Resistance factor for flexure", "LRFD 6.5.4.2")
        if not _alone(at.place) and (M_n := self._resistance(sheet, by, at)):
            C = sheet(rating.capacity, by.phi_cs, phi_f, M_n, name="C_M", text="Flexural capacity")
            by.in_strength(sheet, by.strength, C, dead_moment(sheet, at.dead), at.live)
            return
        bottom = self._bottom_limit(sheet, at)
        top = _weaker_is_top(shaped, at, (by.phi_cs * bottom, by.phi_cs * self.F_y), strength=True)
        sheet.note("Stresses are rated. Of the two flanges, the {} one governs:", "top" if top else "bottom")
        flange, limit = _flange(sheet, shaped, at, top), self.F_y if top else bottom
        C = sheet(rating.capacity, by.phi_cs, phi_f, limit, name="C_f", text="Capacity of the flange")
        dead = dead_load(sheet, flange.f_DC, flange.f_DW)
        by.in_strength(sheet, by.strength, C, dead, by.stresses(sheet, at.live, flange.S_ST))

    def _service_limit(self, sheet: Sheet, place: Place) -> float:
        share, words = (0.95, "") if place.composite else (0.8, ", without studs")
        return sheet(
            product, share, self.F_y, name="f_R", text=f"Limit on the flange stress{words}", clause="MBE 6A.6.4.2.2"
        )

    def _in_service(self, sheet: Sheet, by: Checker, at: MomentAt) -> None:
        shaped, f_R = self.shape(at.place.shape), self._service_limit(sheet, at.place)
        if at.place.negative:
            by.warn(
                f"The platoon factor of {SERVICE_II} is for positive moment, but is applied to negative moment too."
            )
        top = _weaker_is_top(shaped, at, (f_R, f_R), strength=False)
        sheet.note("Of the two flanges, the {} one governs:", "top" if top else "bottom")
        flange = _flange(sheet, shaped, at, top)
        f_D = sheet(total, [flange.f_DC, flange.f_DW], name="f_D_ser", text="Dead load stress")
        by.in_service(sheet, by.service, f_R, f_D, by.stresses(sheet, at.live, flange.S_ST))

    def _in_shear(self, sheet: Sheet, by: Checker, at: ShearAt) -> None:
        shaped, F_y, d_o = self.shape(at.place.shape), self.F_y, at.spacing
        D, t_w = shaped.D, shaped.t_w
        phi_v = sheet.given("phi_v", 1.0, NONE, "Resistance factor for shear", "LRFD 6.5.4.2")
        if d_o and d_o > (1.5 if at.end_panel else 3) * D:
            sheet.note("The stiffeners are too far apart to count (LRFD 6.10.9.1).")
            panel = " in the end panel" if at.end_panel else ""
            by.warn(f"The stiffeners {at.place.called} are too far apart to count{panel} (LRFD 6.10.9.1).")
            d_o = None
        if d_o:
            d_o = sheet.given("d_o", d_o, INCH, "Spacing of the stiffeners here")
            k_v = sheet(steel_webs.buckling_coefficient, d_o, D)
        else:
            k_v = sheet.given("k_v", 5.0, NONE, "Shear buckling coefficient of an unstiffened web", "LRFD 6.10.9.2")
        V_pl, C_w = sheet(steel_webs.plastic_shear, F_y, D, t_w), sheet(f.buckling_ratio, D, t_w, shaped.E, k_v, F_y)
        if d_o and not at.end_panel:
            A_bf, A_w, A_tf = (part.A for part in shaped.parts)
            V_n = sheet(f.tension_field_shear, V_pl, C_w, d_o, D, A_w, A_tf, A_bf)
        else:
            words = "Nominal shear resistance, with no tension field"
            V_n = sheet(product, C_w, V_pl, name="V_n", text=words, clause="LRFD 6.10.9")
        C = sheet(rating.capacity, by.phi_cs, phi_v, V_n, name="C_V", text="Shear capacity")
        by.in_strength(sheet, by.strength, C, dead_load(sheet, at.V_DC, at.V_DW), at.live)

    def model(self, sheet: Sheet, at: MomentAt) -> reliability.Steel:
        shaped = self.shape(at.place.shape)
        S_nc = S_LT = S_ST = shaped.bare.S
        if at.place.composite:
            S_LT, S_ST = shaped.composite.long.S, shaped.composite.short.S
        limit = self._service_limit(sheet, at.place)
        R_n = sheet(product, limit, S_ST, name="R_n", text="Nominal resistance in Service II")
        return reliability.Steel(R_n, S_nc, S_LT, S_ST, at.dead)
