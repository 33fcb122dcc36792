"""The steps of each check, from the table's effects to the rating factor."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental import factors, resistance
from adbox_calc.companions.segmental import formulas as f
from adbox_calc.companions.segmental.cases import Case, Gauge, give
from adbox_calc.companions.segmental.keys import ALONE, FLEXURE, PRINCIPAL, SHEAR, STRESS, Section, Slab
from adbox_calc.companions.segmental.live import LiveLoad, Pattern, lane_count
from adbox_calc.companions.segmental.permanent import Permanent, permanent_load, unprinted
from adbox_calc.notation.common import difference, product
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import FOOT, INCH, KSF, KSI, NONE, PSI, Value


class Circle(NamedTuple):
    """What Mohr's circle needs beside the shear stress."""

    sigma_x: float
    sigma_y: float
    f_t: float


class Worked(NamedTuple):
    """The terms of the rating equation. With no live load toward the limit there is no factor."""

    capacity: float | None
    permanent: float
    live: float | None
    rf: float | None
    pattern: Pattern | None
    loads: LiveLoad
    circle: Circle | None = None


class Live(NamedTuple):
    """The live load with impact, its factor, and their product."""

    gamma_L: Value
    LL: Value
    factored: Value


def _live_factor(case: Case) -> tuple[float, str]:
    if case.strength:
        return factors.strength_live_factor(case.traffic.level, case.traffic.crossing == ALONE), "10A Table 8.1.A1"
    if case.inventory and case.check == PRINCIPAL:
        options = case.girder.file.rating
        chosen = "inventory_principal_factor" in options.given
        return options.inventory_principal_factor, "input" if chosen else "10A 8.4.3"
    return (0.8 if case.inventory and case.effect == "longitudinal tension" else 1.0), "10A Table 8.1.A1"


def _loads(sheet: Sheet, case: Case, gauge: Gauge) -> tuple[Permanent, Live | None, LiveLoad]:
    """The factored permanent and live loads."""
    if gauge.signs and case.sense < 0:
        sheet.note("The live load is negative here, so the sign of each {} is reversed.", case.columns[0])
    if e.TORSION in case.columns:
        sheet.note("Torsion is positive where it adds to the shear in the critical web, as that of traffic always may.")
    D, loads = permanent_load(sheet, case, gauge), LiveLoad(case, gauge)
    if loads.worst is None:
        return D, None, loads
    most, kind = lane_count(case)
    sheet.note(
        "Of the loadings given for the {} {} lanes, combination {} governs: {}.",
        f"{most}",
        kind,
        loads.worst.combination,
        loads.label(loads.worst),
    )
    factor, source = _live_factor(case)
    gamma_L = sheet.given("gamma_L", factor, NONE, f"Live load factor, {case.limit_state}", source)
    LL, name, text = loads.effect(sheet, loads.worst), f"{gauge.symbol}_L", "Factored live load"
    if case.check == PRINCIPAL or (case.check == SHEAR and case.avoidance.crack_angle):
        return D, Live(gamma_L, LL, sheet(product, gamma_L, LL, name=name, text=text)), loads
    return D, Live(gamma_L, LL, unprinted(sheet, product, gamma_L, LL, name=name, text=text)), loads


def _rated(
    sheet: Sheet, C: Value | None, D: Permanent, L: Live | None, loads: LiveLoad, circle: Circle | None = None
) -> Worked:
    if L is None:
        return Worked(C, D.total, None, None, loads.worst, loads, circle)
    if D.parts:
        rf = sheet(f.rating_equation, C, *D.parts, L.gamma_L, L.LL)
    else:
        rf = sheet(f.service_rating, C, D.total, L.gamma_L, L.LL)
    return Worked(C, D.total, L.factored, rf, loads.worst, loads, circle)


def _root_limit(sheet: Sheet, case: Case, k: float, text: str, source: str = "10A Table 8.2.A") -> Value:
    k_t = sheet.given("k_t", k, NONE, f"Tension allowed, over the root of the strength: {text}", source)
    return sheet(f.allowed_tension, k_t, give(sheet, case.place, "concrete_strength", "f_c", PSI))


def _stress_limit(sheet: Sheet, case: Case) -> Value:
    place, options = case.place, case.avoidance
    if case.sense > 0:
        phi_w = give(sheet, place, "slenderness_factor", "phi_w", NONE)
        return sheet(f.compression_limit, phi_w, give(sheet, place, "concrete_strength", "f_c", KSI))
    zone = place.reinforcement if isinstance(place, Slab) else place.joint
    k = (factors.SLABS if isinstance(place, Slab) else factors.JOINTS)[zone][not case.inventory]
    if isinstance(place, Slab) and options.slab_tension and k:
        return sheet(
            f.tension_limit,
            _root_limit(sheet, case, factors.UNCRACKED_SLAB_TENSION, "uncracked slab", "posting avoidance, 10A 9.6"),
        )
    if k:
        return sheet(f.tension_limit, _root_limit(sheet, case, k, zone))
    if isinstance(place, Section) and options.joint_tension and place.sealed_epoxy_joint and case.face == "bottom":
        return sheet.given(
            "C",
            -factors.SEALED_JOINT_TENSION,
            KSF,
            "Limit of tension at a sealed epoxy joint, 200 psi",
            "posting avoidance, 10A 9.5",
        )
    if zone == factors.TYPE_B and case.inventory:
        return sheet.given(
            "C", factors.DRY_JOINT_COMPRESSION, KSF, "Least compression at a dry joint, 100 psi", "10A Table 8.2.A"
        )
    return sheet.given("C", 0.0, KSF, f"Limit of tension: {zone}", "10A Table 8.2.A")


def _stress_from_forces(sheet: Sheet, case: Case) -> Callable[[Sheet, Mapping[str, Value], str, str], Value]:
    place = case.place
    if isinstance(place, Slab):
        b, h = (
            sheet.given("b", resistance.STRIP, FOOT, "Width of the strip", "one foot"),
            give(sheet, place, "thickness", "h", INCH),
        )
        A_c, S = sheet(f.strip_area, b, h), sheet(f.strip_modulus, b, h)
    else:
        A_c, S = (give(sheet, place, "area", "A_c", f.FT2), give(sheet, place, f"{case.face}_modulus", "S", f.FT3))
    stress = f.top_stress if case.face == "top" else f.bottom_stress
    return lambda sheet, v, name, text: sheet(
        stress, v[e.AXIAL], A_c, v[e.MOMENT], S, name=name, text=f"Stress at the {case.face}: {text}"
    )


def _stress(sheet: Sheet, case: Case) -> Worked:
    C = _stress_limit(sheet, case)
    convert = _stress_from_forces(sheet, case) if e.MOMENT in case.columns else None
    return _rated(sheet, C, *_loads(sheet, case, Gauge("f", convert, toward=case.sense)))


def _web_signs(case: Case) -> dict[str, int]:
    return {case.columns[0]: case.sense, e.TORSION: case.side}


def _principal(sheet: Sheet, case: Case, section: Section) -> Worked:
    web = resistance.Web(sheet, case, section)
    f_t = _root_limit(sheet, case, factors.PRINCIPAL_TENSION[not case.inventory], "web")
    sigma_x, sigma_y = web.axial_stress(), web.vertical_stress()
    center = sheet(f.circle_centre, sigma_x, sigma_y)
    C = sheet(f.shear_stress_limit, sheet(f.limiting_radius, center, f_t), sigma_x, center)
    bending = None if e.WEB in case.columns else web.bending()
    twist = (give(sheet, section, "enclosed_area", "A_0", f.FT2), web.width()) if e.TORSION in case.columns else ()

    def stress(sheet: Sheet, v: Mapping[str, Value], name: str, text: str) -> Value:
        text = f"Shear stress in the web: {text}"
        assert bending is not None  # the gauge takes a given stress as it is
        if twist:
            return sheet(
                f.shear_and_torsion_stress, v[e.SHEAR_FORCE], *bending, v[e.TORSION], *twist, name=name, text=text
            )
        return sheet(f.shear_stress, v[e.SHEAR_FORCE], *bending, name=name, text=text)

    gauge = Gauge("v", stress if bending else None, _web_signs(case))
    return _rated(sheet, C, *_loads(sheet, case, gauge), Circle(sigma_x, sigma_y, f_t))


def _flexure(sheet: Sheet, case: Case) -> Worked:
    D, L, loads = _loads(sheet, case, Gauge("M", signs={e.MOMENT: case.sense}))
    bending = case.girder.bending.get((case.place.name, case.where))
    is_given = getattr(case.place, f"{case.where}_moment_resistance") is not None
    if L is None and not (is_given or (bending and bending.resistance.is_ductile)):
        return _rated(sheet, None, D, L, loads)
    return _rated(sheet, resistance.capacity(sheet, case, resistance.moment_resistance(sheet, case)), D, L, loads)


def _shear(sheet: Sheet, case: Case, section: Section) -> Worked:
    web = resistance.Web(sheet, case, section)
    G, twist = web.share(), e.TORSION in case.columns
    box = (
        (give(sheet, section, "web_length", "S_1", FOOT), give(sheet, section, "enclosed_area", "A_0", f.FT2))
        if twist
        else ()
    )

    def in_one_web(sheet: Sheet, v: Mapping[str, Value], name: str, text: str) -> Value:
        text = f"Shear in the critical web: {text}"
        if twist:
            return sheet(f.web_shear, G, v[e.SHEAR_FORCE], v[e.TORSION], *box, name=name, text=text)
        return sheet(product, G, v[e.SHEAR_FORCE], name=name, text=text)

    D, L, loads = _loads(sheet, case, Gauge("V_1", in_one_web, _web_signs(case)))
    if case.avoidance.resal and section.resal_shear and D.total > 0 and D.parts:
        relief, words = web.resal(D.total, G), "in the web, less the Resal effect"
        net = sheet(difference, D.total, relief, name="V_1_net", text=f"Permanent shear {words}")
        others = sheet(difference, D.parts[4], relief, name="V_1_rest", text=f"Other permanent loads {words}")
        D = Permanent(net, (*D.parts[:4], others))
    V_n = web.resistance(D.total, L.factored if L else None)
    return _rated(sheet, resistance.capacity(sheet, case, V_n), D, L, loads)


def work(sheet: Sheet, case: Case) -> Worked:
    if case.check == STRESS:
        return _stress(sheet, case)
    if case.check == FLEXURE or isinstance(case.place, Slab):
        return _flexure(sheet, case)
    return (_principal if case.check == PRINCIPAL else _shear)(sheet, case, case.place)
