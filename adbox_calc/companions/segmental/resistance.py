"""Nominal resistances of the slab and the web, and the factors on them."""

from typing import NamedTuple

from adbox_calc.companions.segmental import axial, factors, rules
from adbox_calc.companions.segmental import formulas as f
from adbox_calc.companions.segmental.cases import Case, give
from adbox_calc.companions.segmental.keys import FLEXURE, Section, Slab
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import flexure, shear
from adbox_calc.formulas.mbe import rating
from adbox_calc.notation.common import lesser, product, total
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DEGREE, IN2, INCH, KIP, KIP_FT, KSF, KSI, NONE, PSI, Value
from adbox_calc.reading.values import quote

STRIP = 12.0  # inches


def _condition_factor(sheet: Sheet, case: Case) -> Value:
    p = case.place
    if p.condition_factor and (case.overridden or p.condition_rating is None):
        return sheet.given("phi_c", p.condition_factor, NONE, "Condition factor", "OVERRIDE")
    phi_c = factors.condition_factor(p.condition_rating, p.tendon_condition, p.measured, p.repaired, p.new_directions)
    flags = [name.replace("_", " ") for name in ("measured", "repaired", "new_directions") if getattr(p, name)]
    state = ", ".join([f"NBI {p.condition_rating}", f"tendons {p.tendon_condition}", *flags])
    return sheet.given("phi_c", phi_c, NONE, f"Condition factor: {state}", "10A Table 7.1")


def _system_factor(sheet: Sheet, case: Case) -> Value:
    p = case.place
    override = p.shear_system_factor if isinstance(p, Section) and case.check != FLEXURE else p.flexure_system_factor
    by_rule: float | None = 1.0
    text, source = "System factor", "10A 7.2"
    if isinstance(p, Section) and case.check == FLEXURE:
        by_rule, source = rules.tabulated_system_factor(p), "10A Table 7.2"
        text += f": {p.construction}, {p.span_type} span, {p.webs} webs of {p.tendons_per_web} tendons"
    if override and (case.overridden or by_rule is None):
        return sheet.given("phi_s", override, NONE, "System factor", "OVERRIDE")
    return sheet.given("phi_s", by_rule, NONE, text, source)


def capacity(sheet: Sheet, case: Case, R_n: Value) -> Value:
    phi = give(sheet, case.place, "phi_flexure" if case.check == FLEXURE else "phi_shear", "phi", NONE)
    phi_cs = sheet(f.bounded_product, _condition_factor(sheet, case), _system_factor(sheet, case))
    return sheet(rating.capacity, phi_cs, phi, R_n, clause=f.RATING_EQUATION)


class _Bars(NamedTuple):
    area: float
    depth: float  # from the face in compression


class _Strip(NamedTuple):
    moment: Value
    axis: float


def _strip(sheet: Sheet, slab: Slab, d_p: float, tension: _Bars | None, compression: _Bars | None) -> _Strip:
    b = sheet.given("b", STRIP, INCH, "Width of the strip", "one foot")
    f_c, A_ps = (give(sheet, slab, "concrete_strength", "f_c", KSI), give(sheet, slab, "tendon_area", "A_ps", IN2))
    f_pu, f_py = (give(sheet, slab, "tendon_strength", "f_pu", KSI), give(sheet, slab, "tendon_yield", "f_py", KSI))
    d_p = sheet.given("d_p", d_p, INCH, "Depth of the tendons from the face in compression")
    layers = []
    f_y = give(sheet, slab, "bar_yield", "f_y", KSI) if tension or compression else None
    for bars, prime, side in ((tension, "", "tension"), (compression, "prime_", "compression")):
        if bars:
            A = sheet.given(f"A_{prime}s", bars.area, IN2, f"Bars at the face in {side}")
            layers.append((A, sheet.given(f"d_{prime}s", bars.depth, INCH, f"Depth of the bars in {side}"), prime))
    forces = [
        sheet(f.bar_compression, A, f_y)
        if prime
        else sheet(product, A, f_y, name="T_s", text="Force in the bars at yield")
        for A, _, prime in layers
    ]
    T_net = sheet(total, forces, name="T_net", text="Net force in the bars") if len(forces) > 1 else (*forces, 0.0)[0]
    f_blk = sheet(product, sheet(flexure.stress_block_intensity, f_c), f_c, name="f_blk", text="Stress in the block")
    beta_1, k = sheet(flexure.stress_block_ratio, f_c), sheet(flexure.strand_type_factor, f_py, f_pu)
    c = sheet(flexure.neutral_axis_rectangular, A_ps, f_pu, T_net, f_blk, beta_1, b, k, d_p)
    a = sheet(product, beta_1, c, name="a", text="Depth of the stress block")
    T_p = sheet(product, A_ps, sheet(flexure.strand_stress, f_pu, k, c, d_p), name="T_p", text="Force in the tendons")
    return _Strip(sheet(flexure.nominal_moment, [T_p, *forces], [d_p, *(d for _, d, _ in layers)], a), c)


def slab_moment(sheet: Sheet, slab: Slab, sagging: bool) -> Value | None:
    """From the steel of a strip. None where the neutral axis is too deep for the steel to yield."""

    def bars(area: float | None, depth: float) -> _Bars | None:
        return _Bars(area, depth if sagging else slab.thickness - depth) if area else None

    top, bottom = (bars(slab.top_bar_area, slab.top_bar_depth), bars(slab.bottom_bar_area, slab.bottom_bar_depth))
    tension, compression = (bottom, top) if sagging else (top, bottom)
    d_p = slab.tendon_depth if sagging else slab.thickness - slab.tendon_depth
    found = _strip(SILENT, slab, d_p, tension, compression)
    note = ""
    if compression and found.axis < 3 * compression.depth:
        # Bars so deep cannot yield in compression, so they may lower the result but not raise it.
        bare = _strip(SILENT, slab, d_p, tension, None)
        if found.axis <= 0 or bare.moment <= found.moment:
            found, compression, note = bare, None, "are left out"
        else:
            note = f"are counted as if they did, which gives less than the {plain(bare.moment, KIP_FT)} without them"
    if found.axis >= d_p or (tension and found.axis > 0.6 * tension.depth):
        return None
    if note:
        sheet.note("The bars at the face in compression lie too deep to yield in compression. They {}.", note)
    return _strip(sheet, slab, d_p, tension, compression).moment


def moment_resistance(sheet: Sheet, case: Case) -> Value:
    """The engineer's own resistance, or else that of a section's tendons or a slab's steel."""
    place, key = case.place, f"{case.where}_moment_resistance"
    if getattr(place, key) is not None:
        return give(sheet, place, key, "R_n", KIP_FT)
    if isinstance(place, Slab):
        kind, worked = "slab", slab_moment(sheet, place, case.sense > 0)
    else:
        bending = case.girder.bending[place.name, case.where]
        kind, worked = "section", bending.work(sheet) if bending.resistance.is_ductile else None
    if worked is None:
        problem = Problem(
            f"{kind} {quote(place.name)}, {key}",
            "is missing, and cannot be worked out: the neutral axis is too deep for the steel to yield. "
            "Allowed: the resistance from strain compatibility.",
        )
        raise InputError([problem], case.girder.source.name)
    return worked


class Web:
    """The properties of a web. Each goes on the sheet when it is first needed."""

    def __init__(self, sheet: Sheet, case: Case, section: Section) -> None:
        self.s, self.case, self.section = sheet, case, section
        self._known: dict[str, Value] = {}

    def width(self) -> Value:
        if "b_w" not in self._known:
            sheet, section = self.s, self.section
            width = give(sheet, section, "web_thickness", "t_w" if section.duct_diameter else "b_w", INCH)
            if section.duct_diameter:
                width = sheet(f.net_web_width, width, give(sheet, section, "duct_diameter", "d_duct", INCH))
            self._known["b_w"] = width
        return self._known["b_w"]

    def bending(self) -> tuple[Value, Value, Value]:
        """The first moment, the inertia, and the width of all the webs."""
        sheet, section = self.s, self.section
        Q, I = give(sheet, section, "first_moment", "Q", f.FT3), give(sheet, section, "inertia", "I", f.FT4)
        if section.total_web_width:
            return Q, I, give(sheet, section, "total_web_width", "b_wt", INCH)
        return (
            Q,
            I,
            sheet(
                product,
                give(sheet, section, "webs", "N_w", NONE),
                self.width(),
                name="b_wt",
                text="Width of all the webs",
            ),
        )

    def axial_stress(self) -> Value:
        if "sigma_x" not in self._known:
            sheet, section = self.s, self.section
            if section.axial_stress is not None:
                stress = give(sheet, section, "axial_stress", "sigma_x", KSF)
            else:
                with_temperature = self.case.inventory and not self.case.strength
                P_eff = axial.effective_force(sheet, self.case.found, with_temperature)
                stress = sheet(f.axial_stress, P_eff, give(sheet, section, "area", "A_c", f.FT2))
            self._known["sigma_x"] = stress
        return self._known["sigma_x"]

    def vertical_stress(self) -> Value:
        sheet, section = self.s, self.section
        if not section.vertical_tendon_area:
            return sheet.given("sigma_y", 0.0, KSF, "Vertical compression", "no vertical tendons")
        P_v = give(sheet, section, "vertical_tendon_force", "P_v", KIP)
        return sheet(f.vertical_stress, P_v, give(sheet, section, "vertical_tendon_spacing", "s_p", INCH), self.width())

    def _crack_angle(self, V_D: Value, V_L: Value | None) -> Value:
        sheet = self.s
        if not self.case.avoidance.crack_angle or V_L is None or V_D + V_L <= 0:
            return sheet.given("theta", 45.0, DEGREE, "Angle of the crack", "10A 9.10")
        sheet.note(
            "Posting avoidance: the crack lies at the angle computed under this vehicle (10A 9.10). "
            "A heavier load would steepen it, so a factor over 1 is no measure of a heavier vehicle."
        )
        V_u = sheet(total, [V_D, V_L], name="V_u", text="Factored shear in the web")
        Q, I, b_wt = self.bending()
        v_u = sheet(f.one_web_stress, V_u, Q, I, give(sheet, self.section, "webs", "N_w", NONE), b_wt)
        sigma_x, sigma_y = self.axial_stress(), self.vertical_stress()
        r = sheet(f.circle_radius, sheet(f.circle_centre, sigma_x, sigma_y), sigma_y, v_u)
        return sheet(f.crack_angle, v_u, r, sigma_x, sigma_y)

    def resistance(self, V_D: Value, V_L: Value | None) -> Value:
        sheet, p = self.s, self.section
        if p.shear_resistance:
            return give(sheet, p, "shear_resistance", "V_n", KIP)
        f_c, d = give(sheet, p, "concrete_strength", "f_c", PSI), give(sheet, p, "shear_depth", "d", INCH)
        f_tu, b_w = give(sheet, p, "flexural_tension", "f_tu", PSI), self.width()
        if sheet(f.is_cracked_in_flexure, f_tu, f_c):
            K = sheet.given("K", 1.0, NONE, "No gain from prestress in a cracked section", f.UNCONFIRMED_SHEAR)
        else:
            K = sheet(f.stress_variable, self.axial_stress(), f_c)
        V_c = sheet(f.concrete_shear, K, f_c, b_w, d)
        theta = self._crack_angle(V_D, V_L)
        d_CT, H = give(sheet, p, "lever_arm", "d_CT", INCH), give(sheet, p, "height", "H", INCH)
        A_v, f_y = give(sheet, p, "stirrup_area", "A_v", IN2), give(sheet, p, "bar_yield", "f_y", KSI)
        spacing = give(sheet, p, "stirrup_spacing", "s", INCH)
        L_c = sheet(f.crack_length, d_CT, H, theta)
        steel = sheet(f.stirrup_shear, A_v, f_y, L_c, spacing)
        if p.vertical_tendon_area:
            A_pv, f_pu = (
                give(sheet, p, "vertical_tendon_area", "A_pv", IN2),
                give(sheet, p, "vertical_tendon_strength", "f_pu", KSI),
            )
            V_sp = sheet(f.tendon_shear, A_pv, f_pu, L_c, give(sheet, p, "vertical_tendon_spacing", "s_p", INCH))
            steel = sheet(total, [steel, V_sp], name="V_steel", text="Stirrups and tendons together")
        most = sheet(f.root_shear, 8, f_c, b_w, d, name="V_s_max", text="Limit on the steel's part")
        V_s = sheet(lesser, steel, most, name="V_s", text="Shear that the steel carries")
        V_max = sheet(
            f.root_shear, 12, f_c, b_w, d, name="V_max", text="Limit on the whole", clause=f.UNCONFIRMED_SHEAR
        )
        return sheet(
            shear.nominal_shear, V_c, V_s, V_max, text="Nominal shear resistance of one web", clause=f.UNCONFIRMED_SHEAR
        )

    def share(self) -> Value:
        if self.section.web_share:
            return give(self.s, self.section, "web_share", "G", NONE)
        return self.s.given("G", 0.5, NONE, "Share of the shear in one of two webs", "two webs")

    def resal(self, V_D: Value, G: Value) -> Value:
        """The flange relieves only the shear that the permanent load causes."""
        sheet = self.s
        V_R = sheet(
            product,
            G,
            give(sheet, self.section, "resal_shear", "V_Resal", KIP),
            name="V_1_Resal",
            text="Posting avoidance: the Resal effect in one web",
            clause="10A 9.11",
        )
        return sheet(lesser, V_R, V_D, name="V_1_relief", text="It cannot exceed the permanent shear")
