"""A prestressed girder in shear."""

from adbox_calc.companions.platoon.factors import STRENGTH_I
from adbox_calc.companions.platoon.formulas import concrete as f
from adbox_calc.companions.platoon.girder.checks import Checker, Level, factored_shear
from adbox_calc.companions.platoon.girder.keys import ShearSection, Stirrups
from adbox_calc.companions.platoon.girder.live_load import Effects
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import shear as provisions
from adbox_calc.formulas.lrfd.values import PHI_SHEAR
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.mbe.values import GAMMA_DC, GAMMA_DW
from adbox_calc.formulas.statics.section import combined_centroid
from adbox_calc.notation.common import difference, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DEGREE, IN2, INCH, KIP_FT, KSI, NONE
from adbox_calc.prestressed import shear
from adbox_calc.prestressed.flexure import FlexuralResistance
from adbox_calc.prestressed.girder import Girder
from adbox_calc.prestressed.harping import StrandsAt
from adbox_calc.prestressed.shear import WebAt
from adbox_calc.rating.results import SHEAR

_BAR_MODULUS = 29000.0


def _web(
    sheet: Sheet,
    given: Stirrups,
    girder: Girder,
    section: ShearSection,
    strands: StrandsAt,
    flexure: FlexuralResistance,
    f_p: float,
) -> WebAt:
    A_v = sheet.given("A_v", given.area, IN2, "Area of a stirrup")
    f_y = sheet.given("f_yv", given.yield_strength, KSI, "Yield strength of the stirrups")
    spacing = sheet.given("s_v", section.stirrup_spacing, INCH, "Spacing of the stirrups")
    V_p = strands.V_p(f_p, {i: row.area for i, row in enumerate(girder.steel.strands)})
    d_e = flexure.tension.d_s
    if not section.negative:
        straight, *harped = girder.steel.strands
        y_p = straight.height
        if harped and section.depth_to != "straight":
            rows = straight.area, straight.height, harped[0].area, strands.rows[1].height
            y_p = sheet(combined_centroid, *rows, name="y_px", text="Centroid of all strands here")
        d_e = sheet(difference, girder.h_c, y_p, name="d_e", text="Effective depth")
    d_v, f_c = sheet(provisions.shear_depth, d_e, flexure.a, girder.h_c), girder.concrete.f_c
    return WebAt(f_c, girder.b_w, d_v, sheet(provisions.crushing_limit, f_c, girder.b_w, d_v), V_p, f_y, A_v, spacing)


def _tension_side(sheet: Sheet, girder: Girder, strands: StrandsAt, negative: bool, A_s: float) -> shear.TensionSide:
    """Under negative moment that is the upper half."""
    areas = [
        row.area for row, here in zip(girder.steel.strands, strands.rows) if bool(here.on_tension_side) != negative
    ]
    words = "Strands in the half of the depth that is in tension"
    A_px = sheet(total, areas, name="A_px", text=words) if areas else 0.0
    E_s = A_s and sheet.given("E_s", _BAR_MODULUS, KSI, "Modulus of the deck bars", "LRFD 5.4.3.2")
    return shear.tension_side(sheet, girder.strand, A_px, E_s, A_s)


def _capacity(sheet: Sheet, by: Checker, web: WebAt, beta: float, theta: float, tag: str) -> float:
    V_n = shear.resistance(sheet, web, beta, theta, tag).V_n
    return sheet(rating.capacity, by.phi_cs, sheet.look_up(PHI_SHEAR), V_n, name=f"C_V{tag}", text="Shear capacity")


def _general(
    sheet: Sheet, by: Checker, section: ShearSection, web: WebAt, steel: shear.TensionSide, V_D: float, at: Effects
) -> None:
    """Every load takes the resistance of HL-93 at inventory, unless its own moment or shear is greater."""
    M_DC = sheet.given("M_DC", section.components_moment, KIP_FT, "Moment of the components here")
    M_DW = sheet.given("M_DW", section.surfacing_moment, KIP_FT, "Moment of the wearing surface here")
    M_D = sheet(
        rating.factored_dead_load,
        M_DC,
        M_DW,
        GAMMA_DC.value,
        GAMMA_DW.value,
        name="M_D",
        text="Factored dead load moment",
    )

    def demand(sheet: Sheet, level: Level, tag: str) -> tuple[float, float]:
        moment = at.moments[level.number]
        M_u = moment and sheet(f.factored_magnitude, M_D, level.gamma, moment, name=f"M_u{tag}")
        words = f"Factored shear, {level.label}"
        return M_u or 0.0, sheet(
            rating.rated_load, V_D, level.gamma, at.live[level.number], name=f"V_u{tag}", text=words
        )

    def capacity(M_u: float, V_u: float, tag: str) -> float:
        strain = shear.strain_under(sheet, web, steel, M_u, V_u, tag)
        # Plain β is the reliability index in this book.
        return _capacity(sheet, by, web, *shear.general_procedure(sheet, strain, 1.0, f"_v{tag}"), tag)

    design = demand(sheet, by.strength[0], "")
    shared, kind = capacity(*design, ""), (STRENGTH_I, SHEAR, section)
    by.rate(sheet, by.strength[:2], kind, (shared, V_D), at.live.__getitem__)
    for level in by.strength[2:]:
        own, C = demand(sheet, level, level.tag), shared
        if not at.moments[level.number]:
            by.warnings.append(
                f"No moment of {level.label} is given beside its shear at {section.name}. "
                "Its factored moment there is taken as no greater than that of HL-93."
            )
        if own[0] > design[0] or own[1] > design[1]:
            sheet.note("{} loads the section more than HL-93 does, so its resistance is found again:", level.label)
            C = capacity(max(own[0], design[0]), max(own[1], design[1]), level.tag)
        by.rate(sheet, [level], kind, (C, V_D), at.live.__getitem__)


def in_shear(
    sheet: Sheet,
    by: Checker,
    section: ShearSection,
    girder: Girder,
    flexure: FlexuralResistance,
    f_p: float,
    at: Effects,
) -> None:
    """``flexure`` is the resistance to the moment that acts here, and ``f_p`` the prestress under dead load."""
    assert by.file.prestressed and by.file.prestressed.stirrups and at.place
    sheet.heading(f"Section: {section.name}", 2)
    strands = StrandsAt(sheet, girder, at.place.x)
    web = _web(sheet, by.file.prestressed.stirrups, girder, section, strands, flexure, f_p)
    if web.A_v < (least := sheet(provisions.minimum_stirrup_area, web.f_c, web.b_w, web.spacing, web.f_y)):
        message = (
            f"{plain(web.spacing, INCH)} leaves less than the minimum of stirrups, which is not covered. "
            f"Allowed: up to {plain(web.spacing * web.A_v / least, INCH)}."
        )
        raise InputError([Problem(f"shears[{by.file.shears.index(section) + 1}].stirrup_spacing", message)])
    V_D = factored_shear(sheet, section)
    V_u = max(V_D + level.gamma * at.live[level.number] for level in by.strength)
    v_u = sheet.silent(provisions.shear_stress, V_u, PHI_SHEAR.value, web.b_w, web.d_v)
    most = sheet.silent(provisions.maximum_spacing, v_u, web.f_c, web.d_v)
    if web.spacing > most:
        by.warnings.append(
            f"The stirrups at {section.name} are further apart than the {plain(most, INCH)} that "
            "LRFD 5.7.2.6 allows, but are counted in full."
        )
    if section.method != "simplified":
        steel = _tension_side(sheet, girder, strands, section.negative, flexure.tension.A_s)
        _general(sheet, by, section, web, steel, V_D, at)
        return
    beta = sheet.given("beta_v", 2.0, NONE, "Ability of cracked concrete to carry tension", "LRFD 5.7.3.4.1")
    theta = sheet.given("theta_v", 45.0, DEGREE, "Angle of the diagonal compression", "LRFD 5.7.3.4.1")
    C = _capacity(sheet, by, web, beta, theta, "")
    by.rate(sheet, by.strength, (STRENGTH_I, SHEAR, section), (C, V_D), at.live.__getitem__)
