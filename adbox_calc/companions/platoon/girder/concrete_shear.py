"""A prestressed girder in shear."""

from typing import NamedTuple

from adbox_calc.companions.platoon.factors import STRENGTH_I
from adbox_calc.companions.platoon.formulas import concrete as f
from adbox_calc.companions.platoon.girder.checks import Checker, Level, factored_shear
from adbox_calc.companions.platoon.girder.concrete_checks import Bent
from adbox_calc.companions.platoon.girder.keys import Prestressed, ShearSection
from adbox_calc.companions.platoon.girder.live_load import Effects
from adbox_calc.companions.platoon.girder.prestress import Girder
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import shear
from adbox_calc.formulas.lrfd.values import MAX_STRAIN
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.mbe.values import GAMMA_DC, GAMMA_DW
from adbox_calc.formulas.statics.section import combined_centroid
from adbox_calc.notation.common import difference, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DEGREE, FOOT, IN2, INCH, KIP_FT, KSI, NONE
from adbox_calc.rating.results import SHEAR

_BAR_MODULUS = 29000.0


class _Web(NamedTuple):
    d_v: float
    V_p: float
    A_px: float  # the strands on the tension side
    A_v: float
    f_y: float
    spacing: float


def _web(sheet: Sheet, given: Prestressed, g: Girder, section: ShearSection, x: float, bent: Bent, f_p: float) -> _Web:
    t, harped, stirrups = g.tendons, given.strands.harped, given.stirrups
    assert stirrups
    A_v = sheet.given("A_v", stirrups.area, IN2, "Area of a stirrup")
    f_y = sheet.given("f_yv", stirrups.yield_strength, KSI, "Yield strength of the stirrups")
    spacing = sheet.given("s_v", section.stirrup_spacing, INCH, "Spacing of the stirrups")
    y_p, V_p, areas = t.y_st, 0.0, [] if section.negative else [t.A_st]
    if harped:
        e_end = sheet.given("e_end", given.end_offset, INCH, "Girder end to bearing centre")
        y_end = sheet.given("y_end", harped.end_height, INCH, "Height of the harped strands at the end")
        L_h = sheet.given("L_h", harped.length, FOOT, "Girder end to the harp point")
        x_end = sheet(total, [x, e_end], name="x_end", text="The section, from the end of the girder")
        y_h = sheet(f.harped_height, y_end, t.y_mid, x_end, L_h)
        V_p = sheet(f.harped_shear, f_p, t.A_h, y_end, t.y_mid, L_h) if x_end < L_h else 0.0
        if (y_h > g.h_c / 2) == section.negative:
            areas.append(t.A_h)
        if section.depth_to != "straight" and not section.negative:
            y_p = sheet(combined_centroid, t.A_st, t.y_st, t.A_h, y_h, name="y_px", text="Centroid of all strands here")
    d_e = bent.d if section.negative else sheet(difference, g.h_c, y_p, name="d_e", text="Effective depth")
    A_px = 0.0
    if areas and section.method != "simplified":
        A_px = sheet(total, areas, name="A_px", text="Strands in the half of the depth that is in tension")
    return _Web(sheet(shear.shear_depth, d_e, bent.a, g.h_c), V_p, A_px, A_v, f_y, spacing)


def _capacity(sheet: Sheet, by: Checker, g: Girder, web: _Web, beta: float, theta: float, tag: str) -> float:
    c_theta = sheet(shear.crack_cotangent, theta, name=f"c_theta{tag}")
    V_c = sheet(shear.concrete_shear, beta, g.f_c, g.b_w, web.d_v, name=f"V_c{tag}")
    V_s = sheet(shear.stirrup_shear, web.A_v, web.f_y, web.d_v, c_theta, web.spacing, name=f"V_s{tag}")
    V_max = sheet(shear.crushing_limit, g.f_c, g.b_w, web.d_v)
    V_n = sheet(shear.nominal_shear, V_c, V_s, V_max, name=f"V_{'cs' if web.V_p else 'n'}{tag}")
    if web.V_p:
        V_n = sheet(total, [V_n, web.V_p], name=f"V_n{tag}", text="With the harped strands", clause="LRFD 5.7.3.3")
    phi_v = sheet.given("phi_v", 0.9, NONE, "Resistance factor for shear", "LRFD 5.5.4.2")
    return sheet(rating.capacity, by.phi_cs, phi_v, V_n, name=f"C_V{tag}", text="Shear capacity")


def _general(
    sheet: Sheet, by: Checker, section: ShearSection, g: Girder, web: _Web, A_s: float, V_D: float, at: Effects
) -> None:
    """Every load takes the resistance of HL-93 at inventory, unless its own moment or shear is greater."""
    M_DC = sheet.given("M_DC", section.components_moment, KIP_FT, "Moment of the components here")
    M_DW = sheet.given("M_DW", section.surfacing_moment, KIP_FT, "Moment of the wearing surface here")
    E_s = A_s and sheet.given("E_s", _BAR_MODULUS, KSI, "Modulus of the deck bars", "LRFD 5.4.3.2")
    M_D = sheet(
        rating.factored_dead_load,
        M_DC,
        M_DW,
        GAMMA_DC.value,
        GAMMA_DW.value,
        name="M_D",
        text="Factored dead load moment",
    )
    EA = sheet(shear.tension_stiffness, E_s, A_s, g.tendons.E_p, web.A_px)
    P_o = sheet(shear.locked_in_force, web.A_px, g.tendons.f_pu)

    def demand(sheet: Sheet, level: Level, tag: str) -> tuple[float, float]:
        moment = at.moments[level.number]
        M_u = moment and sheet(f.factored_magnitude, M_D, level.gamma, moment, name=f"M_u{tag}")
        words = f"Factored shear, {level.label}"
        return M_u or 0.0, sheet(
            rating.rated_load, V_D, level.gamma, at.live[level.number], name=f"V_u{tag}", text=words
        )

    def capacity(M_u: float, V_u: float, tag: str) -> float:
        V_net = sheet(f.net_shear, V_u, web.V_p, name=f"V_net{tag}") if web.V_p else V_u
        strain = sheet(shear.longitudinal_strain, M_u, V_net, web.d_v, P_o, EA, name=f"epsilon_calc{tag}")
        strain = sheet(shear.limited_strain, strain, MAX_STRAIN.value, name=f"epsilon_s{tag}")
        beta = sheet(shear.tension_factor, strain, 1.0, name=f"beta_v{tag}")
        return _capacity(sheet, by, g, web, beta, sheet(shear.crack_angle, strain, name=f"theta_v{tag}"), tag)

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


def in_shear(sheet: Sheet, by: Checker, section: ShearSection, g: Girder, bent: Bent, f_p: float, at: Effects) -> None:
    """``bent`` is the resistance to the moment that acts here, and ``f_p`` the prestress under dead load."""
    assert by.file.prestressed and at.place
    sheet.heading(f"Section: {section.name}", 2)
    web = _web(sheet, by.file.prestressed, g, section, at.place.x, bent, f_p)
    if web.A_v < (least := sheet(shear.minimum_stirrup_area, g.f_c, g.b_w, web.spacing, web.f_y)):
        message = (
            f"{plain(web.spacing, INCH)} leaves less than the minimum of stirrups, which is not covered. "
            f"Allowed: up to {plain(web.spacing * web.A_v / least, INCH)}."
        )
        raise InputError([Problem(f"shears[{by.file.shears.index(section) + 1}].stirrup_spacing", message)])
    V_D = factored_shear(sheet, section)
    V_u = max(V_D + level.gamma * at.live[level.number] for level in by.strength)
    most = shear.maximum_spacing.raw(shear.shear_stress.raw(V_u, 0.9, g.b_w, web.d_v), g.f_c, web.d_v)
    if web.spacing > most:
        by.warnings.append(
            f"The stirrups at {section.name} are further apart than the {plain(most, INCH)} that "
            "LRFD 5.7.2.6 allows, but are counted in full."
        )
    if section.method != "simplified":
        _general(sheet, by, section, g, web, bent.A_s, V_D, at)
        return
    beta = sheet.given("beta_v", 2.0, NONE, "Ability of cracked concrete to carry tension", "LRFD 5.7.3.4.1")
    theta = sheet.given("theta_v", 45.0, DEGREE, "Angle of the diagonal compression", "LRFD 5.7.3.4.1")
    C = _capacity(sheet, by, g, web, beta, theta, "")
    by.rate(sheet, by.strength, (STRENGTH_I, SHEAR, section), (C, V_D), at.live.__getitem__)
