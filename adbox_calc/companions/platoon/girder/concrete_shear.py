"""A prestressed girder in shear."""

import numpy as np

from adbox_calc.analysis.moving import Floats, Indices
from adbox_calc.analysis.search import fixed_points
from adbox_calc.companions.platoon.formulas import concrete as f
from adbox_calc.companions.platoon.formulas.loads import reversed_sense
from adbox_calc.companions.platoon.girder.checks import Checker, DeadLoad, Level, dead_load
from adbox_calc.companions.platoon.girder.keys import Stirrups
from adbox_calc.companions.platoon.girder.sections import ShearAt
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import shear as provisions
from adbox_calc.formulas.lrfd.values import MAX_STRAIN, PHI_SHEAR
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.mbe.values import GAMMA_DC, GAMMA_DW
from adbox_calc.formulas.statics.section import combined_centroid
from adbox_calc.notation.common import difference, greater, product, total
from adbox_calc.notation.sheet import Sheet, agree
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DEGREE, IN2, INCH, KSI, NONE, Value
from adbox_calc.prestressed import shear
from adbox_calc.prestressed.flexure import FlexuralResistance
from adbox_calc.prestressed.girder import Girder
from adbox_calc.prestressed.harping import StrandsAt
from adbox_calc.prestressed.shear import WebAt

_BAR_MODULUS = 29000.0


def _web(
    sheet: Sheet,
    given: Stirrups,
    girder: Girder,
    at: ShearAt,
    strands: StrandsAt,
    flexure: FlexuralResistance,
    f_p: float,
) -> WebAt:
    A_v = sheet.given("A_v", given.area, IN2, "Area of a stirrup")
    f_y = sheet.given("f_yv", given.yield_strength, KSI, "Yield strength of the stirrups")
    spacing = sheet.given("s_v", at.spacing, INCH, "Spacing of the stirrups here")
    V_p = strands.V_p(f_p, {i: row.area for i, row in enumerate(girder.steel.strands)})
    if V_p is not None and at.reverse:
        V_p = sheet(reversed_sense, V_p, name="V_p_r", text="The harped strands add to a shear of this sign")
    d_e = flexure.tension.d_s
    if not at.place.negative:
        straight, *harped = girder.steel.strands
        y_p = straight.height
        if harped and not at.straight_only:
            rows = straight.area, straight.height, harped[0].area, strands.rows[1].height
            y_p = sheet(combined_centroid, *rows, name="y_px", text="Centroid of all strands here")
        d_e = sheet(difference, girder.h_c, y_p, name="d_e", text="Effective depth")
    d_v, f_c = sheet(provisions.shear_depth, d_e, flexure.a, girder.h_c), girder.concrete.f_c
    return WebAt(f_c, girder.b_w, d_v, sheet(provisions.crushing_limit, f_c, girder.b_w, d_v), V_p, f_y, A_v, spacing)


def _tension_side(
    sheet: Sheet, girder: Girder, strands: StrandsAt, negative: bool, A_s: float, developed: float | None
) -> shear.TensionSide:
    """Under negative moment that is the upper half."""
    areas = [
        row.area for row, here in zip(girder.steel.strands, strands.rows) if bool(here.on_tension_side) != negative
    ]
    words = "Strands in the half of the depth that is in tension"
    A_px = sheet(total, areas, name="A_px", text=words) if areas else 0.0
    if A_px and developed:
        A_px = sheet(product, developed, A_px, name="A_pd", text="Reduced for their development")
    E_s = A_s and sheet.given("E_s", _BAR_MODULUS, KSI, "Modulus of the deck bars", "LRFD 5.4.3.2")
    return shear.tension_side(sheet, girder.strand, A_px, E_s, A_s)


def _capacity(sheet: Sheet, by: Checker, web: WebAt, beta: float, theta: float, tag: str) -> float:
    V_n = shear.resistance(sheet, web, beta, theta, tag).V_n
    return sheet(rating.capacity, by.phi_cs, sheet.look_up(PHI_SHEAR), V_n, name=f"C_V{tag}", text="Shear capacity")


def _capacity_at(sheet: Sheet, by: Checker, web: WebAt, strain: Value, tag: str) -> float:
    # Plain β is the reliability index in this book.
    return _capacity(sheet, by, web, *shear.general_procedure(sheet, strain, 1.0, f"_v{tag}"), tag)


def _dead_moment(sheet: Sheet, at: ShearAt) -> float:
    factors = sheet.look_up(GAMMA_DC), sheet.look_up(GAMMA_DW)
    return sheet(rating.factored_dead_load, at.M_DC, at.M_DW, *factors, name="M_D", text="Factored dead load moment")


def _as_the_report(
    sheet: Sheet, by: Checker, at: ShearAt, web: WebAt, steel: shear.TensionSide, dead: DeadLoad
) -> None:
    """Every load takes the resistance of HL-93 at inventory, unless its own moment or shear is greater."""
    M_D, V_D = _dead_moment(sheet, at), dead.factored(sheet, "V_D", "shear")

    def demand(level: Level, tag: str) -> tuple[float, float]:
        moment = at.moments.get(level.number, 0.0)
        M_u = moment and sheet(f.factored_magnitude, M_D, level.gamma, moment, name=f"M_u{tag}")
        words = f"Factored shear, {level.label}"
        return M_u, sheet(rating.rated_load, V_D, level.gamma, at.live[level.number], name=f"V_u{tag}", text=words)

    def capacity(M_u: float, V_u: float, tag: str) -> float:
        return _capacity_at(sheet, by, web, shear.strain_under(sheet, web, steel, M_u, V_u, tag), tag)

    design = demand(by.strength[0], "")
    shared = capacity(*design, "")
    by.in_strength(sheet, by.strength[:2], shared, dead, at.live)
    for level in by.strength[2:]:
        own, C = demand(level, level.tag), shared
        if level.number not in at.moments:
            by.warn(
                f"No moment of {level.label} is given beside its shear {at.place.called}, so its factored moment "
                "there is taken as no greater than that of HL-93."
            )
        if own[0] > design[0] or own[1] > design[1]:
            sheet.note("{} loads the section more than HL-93 does, so its resistance is found again:", level.label)
            C = capacity(max(own[0], design[0]), max(own[1], design[1]), level.tag)
        by.in_strength(sheet, [level], C, dead, at.live)


def _at_the_rated_load(
    sheet: Sheet, by: Checker, at: ShearAt, web: WebAt, steel: shear.TensionSide, dead: DeadLoad
) -> None:
    """The strain is that of the load that the rating factor implies. The moments are in the sense that is rated."""
    M_D, V_D = _dead_moment(sheet, at), dead.factored(sheet, "V_D", "shear")
    levels = [level for level in by.strength if level.number in at.live and (at.moments[level.number] or M_D >= 0)]
    loads = np.array([(level.gamma, at.live[level.number], at.moments[level.number]) for level in levels]).reshape(
        -1, 3
    )

    def strain_at(sheet: Sheet, RF: Value, gamma: Value, V_LL: Value, M_LL: Value, tag: str = "") -> Value:
        V_L = sheet(product, gamma, V_LL, name=f"V_L{tag}", text="Factored live load shear")
        V_u = sheet(rating.rated_load, V_D, RF, V_L, name=f"V_u{tag}", text="Shear under the rated load")
        M_u = sheet(f.rated_moment, M_D, RF, gamma, M_LL, name=f"M_u{tag}")
        return shear.strain_under(sheet, web, steel, M_u, V_u, tag)

    def implied(strain: Value, which: Indices) -> Floats:
        silent, (gamma, V_LL, M_LL) = sheet.silent, loads[which].T
        RF = silent(rating.rating_equation, _capacity_at(silent, by, web, strain, ""), *dead, gamma, V_LL)
        found: Floats = strain_at(silent, RF, gamma, V_LL, M_LL)
        return found

    for level, found in zip(levels, fixed_points(implied, len(levels), MAX_STRAIN.value, 1e-11)):
        V_LL, M_LL, words = at.live[level.number], at.moments[level.number], f"Strain under the rated {level.label}"
        strain = sheet.given(f"epsilon_0{level.tag}", float(found), NONE, words, "iteration; proved below")
        C = _capacity_at(sheet, by, web, strain, level.tag)
        RF = least = sheet(rating.rating_equation, C, *dead, level.gamma, V_LL, **level.naming)
        # This side of the section is in tension only once the live load has turned the moment.
        if M_D < 0 and sheet.silent(f.turning_factor, M_D, level.gamma, M_LL) > RF:
            turn = sheet(f.turning_factor, M_D, level.gamma, M_LL)
            least = sheet(
                greater, RF, turn, name=f"r_V{level.tag}", text="Rating factor: this side is not in tension below it"
            )
        by.record(sheet, level, least)
        if sheet.written:
            agree("the shear strain", 1000 * strain_at(sheet, RF, level.gamma, V_LL, M_LL, level.tag), 1000 * strain)


def in_shear(
    sheet: Sheet,
    by: Checker,
    at: ShearAt,
    girder: Girder,
    flexure: FlexuralResistance,
    f_p: float,
    developed: float | None,
) -> None:
    """``flexure`` is the resistance to the moment that acts here, and ``f_p`` the prestress under dead load.

    ``developed`` is the share of their stress that the strands can reach, if that is not all of it.
    """
    assert by.file.prestressed and by.file.prestressed.stirrups
    strands = StrandsAt(sheet, girder, at.place.near)
    web = _web(sheet, by.file.prestressed.stirrups, girder, at, strands, flexure, f_p)
    if web.A_v < (least := sheet(provisions.minimum_stirrup_area, web.f_c, web.b_w, web.spacing, web.f_y)):
        message = (
            f"{plain(web.spacing, INCH)} leaves less than the minimum of stirrups, which is not covered. "
            f"Allowed: up to {plain(web.spacing * web.A_v / least, INCH)}."
        )
        name = "stirrup_spacing" if at.place.span is None else "spacing"
        raise InputError([Problem(f"{at.place.key}.{name}", message)])
    dead = dead_load(sheet, at.V_DC, at.V_DW)
    V_L = max(level.gamma * at.live.get(level.number, 0) for level in by.strength)
    V_u = dead.factored(sheet.silent, "", "") + V_L
    v_u = sheet.silent(provisions.shear_stress, V_u, PHI_SHEAR.value, web.b_w, web.d_v)
    if web.spacing > sheet.silent(provisions.maximum_spacing, v_u, web.f_c, web.d_v):
        by.warn(
            f"The stirrups {at.place.called}, {plain(web.spacing, INCH)} apart, are further apart than "
            "LRFD 5.7.2.6 allows, but are counted in full."
        )
    if at.simplified:
        beta = sheet.given("beta_v", 2.0, NONE, "Ability of cracked concrete to carry tension", "LRFD 5.7.3.4.1")
        theta = sheet.given("theta_v", 45.0, DEGREE, "Angle of the diagonal compression", "LRFD 5.7.3.4.1")
        by.in_strength(sheet, by.strength, _capacity(sheet, by, web, beta, theta, ""), dead, at.live)
        return
    steel = _tension_side(sheet, girder, strands, at.place.negative, flexure.tension.A_s, developed)
    general = _as_the_report if at.place.span is None else _at_the_rated_load
    general(sheet, by, at, web, steel, dead)
