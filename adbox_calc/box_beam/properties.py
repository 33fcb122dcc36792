"""Everything about an intact beam that does not depend on the vehicle or on the section rated."""

from collections.abc import Callable
from typing import NamedTuple

from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.dead_load import DeadEffects, DeadLoads, dead_effects, dead_loads
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.lrfr.distribution import Distribution, distribution
from adbox_calc.box_beam.section import Section, section
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import materials
from adbox_calc.formulas.lrfd import shear as f
from adbox_calc.formulas.mbe import rating as rating_formulas
from adbox_calc.notation.common import quotient
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, INCH, KSI, NONE
from adbox_calc.prestressed import compatibility, flexure
from adbox_calc.prestressed.losses import Prestress, prestress
from adbox_calc.prestressed.stirrups import Region, regions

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


class BeamProperties(NamedTuple):
    beam: RatedBeam
    method: Method
    section: Section
    loads: DeadLoads
    distribution: Distribution
    midspan: Station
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
    sheet, inputs = sheets("stress block"), beam.inputs
    d_v = sheet(f.shear_depth, bent.tension.d_p, bent.a, sec.deck.h_c)
    x_v = sheet(f.critical_section, d_v, sec.layout.b_brg)
    if x_v >= sec.layout.L / 2:
        message = f"{plain(inputs.geometry.total_span, FOOT)} makes a deep beam, with the critical section for shear "
        allowed = f"past midspan. Allowed: a design span over {plain(2 * x_v, FOOT)}."
        raise InputError([Problem("geometry.total_span", message + allowed)])
    sheet = sheets("web")
    if not method.code_shear:
        phi_v = sheet.given("phi_v", 1.0, NONE, "Resistance factor for shear", "published method")
    elif any(layer.debonded for layer in inputs.strands.layers):
        phi_v = sheet.given(
            "phi_v", 0.85, NONE, "Resistance factor for shear, with debonded strands", "LRFD 5.5.4.2"
        )
    else:
        phi_v = sheet.given("phi_v", 0.9, NONE, "Resistance factor for shear", "LRFD 5.5.4.2")
    a_g = sheet.given(
        "a_g", inputs.beam.aggregate_size, INCH, "Largest aggregate", inputs.beam.source("aggregate_size")
    )
    f_c = sec.materials.f_c if method.code_shear else f_c_min
    b_w = _shear_width(sheet, beam, method, sec)
    V_max, s_xe = sheet(f.crushing_limit, f_c, b_w, d_v), sheet(f.crack_spacing, d_v, a_g)
    return Web(f_c, b_w, d_v, x_v, phi_v, V_max, s_xe, regions(sheet, inputs, sec, f_c, b_w))


def _shear_width(sheet: Sheet, beam: RatedBeam, method: Method, sec: Section) -> float:
    given, key_depth = beam.inputs.beam, sec.shape.outline.key_depth
    if given.shear_width:
        return sheet.given("b_w_net", given.shear_width, INCH, "Least width of the webs, at the keyways")
    if method.code_shear and key_depth:
        d_key = sheet.given("d_key", key_depth, INCH, "Depth of a keyway", f"ODOT {given.standard}")
        return sheet(f.web_at_keyways, sec.shape.b_w, d_key)
    why = "their depth is not known" if method.code_shear else "the published method leaves them in"
    sheet.note("The keyways are not deducted from the webs, as {}; beam.shear_width would do that.", why)
    return sec.shape.b_w


def _limits(sheet: Sheet, beam: RatedBeam, method: Method, f_c: float) -> tuple[float, float, float, float]:
    rating = beam.inputs.rating
    condition = rating.condition_rating
    factor = 1.0 if condition >= 6 else 0.95 if condition == 5 else 0.85
    phi_c = sheet.given(
        "phi_c", factor, NONE, f"Condition factor, for a condition rating of {condition}", "MBE 6A.4.2.3"
    )
    phi_s = sheet.given("phi_s", rating.system_factor, NONE, "System factor", rating.source("system_factor"))
    phi_cs = sheet(rating_formulas.condition_product, phi_c, phi_s)
    severe = beam.inputs.strands.corrosion == "severe"
    if rating.tension_limit is None:
        f_t = sheet(materials.severe_tension_limit if severe else materials.tension_limit, f_c)
    else:
        f_t = sheet.given("f_t", rating.tension_limit, KSI, "Tensile stress limit")
    return sheet(materials.modulus_of_rupture, f_c), f_t, phi_cs, phi_c if method.code_shear else phi_cs


def beam_properties(beam: RatedBeam, method: Method, sheets: Sheets = silent) -> BeamProperties:
    line = beam.inputs
    sec = section(sheets("section"), line, method)
    loads = dead_loads(sheets("loads"), line, sec)
    shares = distribution(sheets("distribution"), line, sec, method, beam.position == "exterior")
    sheet, L = sheets("midspan"), sec.layout.L
    midspan = Station.at(L, sheet(quotient, L, 2.0, name="x", text="Midspan"))
    dead = dead_effects(sheet, loads, L, midspan, shear=False, example=True)
    stress = prestress(sheets("losses"), line, sec, dead, method)

    sheet = sheets("stress block")
    tension, f_c_min = flexure.tension_steel(sheet, sec), flexure.weaker_concrete(sheet, sec)
    if method.strain_compatibility:
        bent = compatibility.by_strain(sheet, sheets("flexure"), line, sec, tension, stress.f_pe)
    else:
        bent = flexure.approximate(sheet, sheets("flexure"), sec, tension, f_c_min)
    web = _web(sheets, beam, method, sec, bent, f_c_min)
    limits = _limits(sheets("limits"), beam, method, sec.materials.f_c)
    return BeamProperties(beam, method, sec, loads, shares, midspan, dead, stress, bent, web, *limits)
