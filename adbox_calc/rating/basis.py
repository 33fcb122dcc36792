"""Everything about an intact beam that does not depend on the vehicle or on the section rated."""

from collections.abc import Callable
from typing import NamedTuple

from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas import materials
from adbox_calc.formulas import rating as rating_formulas
from adbox_calc.formulas import shear as f
from adbox_calc.model.methods import Method
from adbox_calc.model.structure import RatedBeam
from adbox_calc.notation.common import quotient
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, INCH, KSI, NONE
from adbox_calc.rating import compatibility, flexure
from adbox_calc.rating.dead_load import DeadEffects, DeadLoads, dead_effects, dead_loads
from adbox_calc.rating.distribution import Distribution, distribution
from adbox_calc.rating.losses import Prestress, prestress
from adbox_calc.rating.section import Section, section
from adbox_calc.rating.statics import Place
from adbox_calc.rating.stirrups import Region, regions

Sheets = Callable[[str], Sheet]  # the sheet for each named part of the working


def silent(part: str) -> Sheet:
    return SILENT


class Web(NamedTuple):
    f_c: float
    b_w: float  # the width that resists shear
    d_v: float
    x_v: float  # the critical section
    phi_v: float
    V_max: float
    s_xe: float
    regions: list[Region]


class Basis(NamedTuple):
    beam: RatedBeam
    method: Method
    section: Section
    loads: DeadLoads
    distribution: Distribution
    midspan: Place
    dead_at_midspan: DeadEffects
    prestress: Prestress
    flexure: flexure.Flexure
    web: Web
    f_r: float
    f_t: float
    phi_cs: float
    phi_cs_v: float  # the same for shear

    @property
    def L(self) -> float:
        return self.section.layout.L


def _web(
    sheets: Sheets, beam: RatedBeam, method: Method, sec: Section, bent: flexure.Flexure, f_c_min: float
) -> Web:
    s, line = sheets("stress block"), beam.line
    d_v = s(f.shear_depth, bent.tension.d_p, bent.a, sec.deck.h_c)
    x_v = s(f.critical_section, d_v, sec.layout.b_brg)
    if x_v >= sec.layout.L / 2:
        message = (
            f"{plain(line.geometry.total_span, FOOT)} makes a deep beam, with the critical section for shear "
        )
        allowed = f"past midspan. Allowed: a design span over {plain(2 * x_v, FOOT)}."
        raise InputError([Problem("geometry.total_span", message + allowed)])
    s = sheets("web")
    if not method.code_shear:
        phi_v = s.given("phi_v", 1.0, NONE, "Resistance factor for shear", "published method")
    elif any(layer.debonded for layer in line.strands.layers):
        phi_v = s.given(
            "phi_v", 0.85, NONE, "Resistance factor for shear, with debonded strands", "LRFD 5.5.4.2"
        )
    else:
        phi_v = s.given("phi_v", 0.9, NONE, "Resistance factor for shear", "LRFD 5.5.4.2")
    a_g = s.given(
        "a_g", line.beam.aggregate_size, INCH, "Largest aggregate", line.beam.source("aggregate_size")
    )
    f_c = sec.materials.f_c if method.code_shear else f_c_min
    b_w = _shear_width(s, beam, method, sec)
    V_max, s_xe = s(f.crushing_limit, f_c, b_w, d_v), s(f.crack_spacing, d_v, a_g)
    return Web(f_c, b_w, d_v, x_v, phi_v, V_max, s_xe, regions(s, line, sec, f_c, b_w))


def _shear_width(s: Sheet, beam: RatedBeam, method: Method, sec: Section) -> float:
    given, key_depth = beam.line.beam, sec.shape.outline.key_depth
    if given.shear_width:
        return s.given("b_w_net", given.shear_width, INCH, "Least width of the webs, at the keyways")
    if method.code_shear and key_depth:
        d_key = s.given("d_key", key_depth, INCH, "Depth of a keyway", f"ODOT {given.standard}")
        return s(f.web_at_keyways, sec.shape.b_w, d_key)
    why = "their depth is not known" if method.code_shear else "the published method leaves them in"
    s.note("The keyways are not deducted from the webs, as {}; beam.shear_width would do that.", why)
    return sec.shape.b_w


def _limits(s: Sheet, beam: RatedBeam, method: Method, f_c: float) -> tuple[float, float, float, float]:
    rating = beam.line.rating
    condition = rating.condition_rating
    factor = 1.0 if condition >= 6 else 0.95 if condition == 5 else 0.85
    phi_c = s.given(
        "phi_c", factor, NONE, f"Condition factor, for a condition rating of {condition}", "MBE 6A.4.2.3"
    )
    phi_s = s.given("phi_s", rating.system_factor, NONE, "System factor", rating.source("system_factor"))
    phi_cs = s(rating_formulas.condition_product, phi_c, phi_s)
    severe = beam.line.strands.corrosion == "severe"
    if rating.tension_limit is None:
        f_t = s(materials.severe_tension_limit if severe else materials.tension_limit, f_c)
    else:
        f_t = s.given("f_t", rating.tension_limit, KSI, "Tensile stress limit")
    return s(materials.modulus_of_rupture, f_c), f_t, phi_cs, phi_c if method.code_shear else phi_cs


def basis(beam: RatedBeam, method: Method, sheets: Sheets = silent) -> Basis:
    line = beam.line
    sec = section(sheets("section"), line, method)
    loads = dead_loads(sheets("loads"), line, sec)
    shares = distribution(sheets("distribution"), line, sec, method, beam.position == "exterior")
    s, L = sheets("midspan"), sec.layout.L
    midspan = Place.at(L, s(quotient, L, 2.0, name="x", text="Midspan"))
    dead = dead_effects(s, loads, L, midspan, shear=False, example=True)
    stress = prestress(sheets("losses"), line, sec, dead, method)

    s = sheets("stress block")
    tension, f_c_min = flexure.tension_steel(s, sec), flexure.weaker_concrete(s, sec)
    if method.strain_compatibility:
        bent = compatibility.by_strain(s, sheets("flexure"), line, sec, tension, stress.f_pe)
    else:
        bent = flexure.approximate(s, sheets("flexure"), sec, tension, f_c_min)
    web = _web(sheets, beam, method, sec, bent, f_c_min)
    limits = _limits(sheets("limits"), beam, method, sec.materials.f_c)
    return Basis(beam, method, sec, loads, shares, midspan, dead, stress, bent, web, *limits)
