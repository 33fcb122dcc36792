"""The losses, the flexural resistance, the web and the limits of one beam, by the LRFD specifications."""

from adbox_calc.box_beam.dead_load import DeadEffects
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.properties import LossesAt, Resistance, Web
from adbox_calc.box_beam.section import Section
from adbox_calc.box_beam.web import refuse_if_deep, shear_width
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import materials, values
from adbox_calc.formulas.lrfd import shear as f
from adbox_calc.formulas.lrfd.losses import effective_prestress, volume_to_surface
from adbox_calc.formulas.mbe.rating import condition_product
from adbox_calc.formulas.mbe.values import condition_factor
from adbox_calc.notation.common import difference, lesser, total
from adbox_calc.notation.sheet import Sheet, Sheets
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import INCH, KSI, NONE
from adbox_calc.prestressed import compatibility, flexure, losses
from adbox_calc.prestressed.girder import Girder
from adbox_calc.prestressed.losses import Aging, Climate, LossOptions
from adbox_calc.prestressed.prestress import (
    Losses,
    Prestress,
    Transfer,
    after_losses,
    at_another_section,
    on_transformed_sections,
)
from adbox_calc.prestressed.stirrups import regions


def _given_loss(sheet: Sheet, given: float, ES: float) -> float:
    if given < ES:
        message = f"{plain(given, KSI)} is less than the elastic shortening alone. Allowed: {plain(ES, KSI)} or more."
        raise InputError([Problem("losses.total", message)])
    loss = sheet.given("Delta_f_pT", given, KSI, "Total loss, with elastic shortening")
    return sheet(difference, loss, ES, name="Delta_f_pLT", text="Long-term loss")


def _long_term_loss(
    sheet: Sheet, girder: Girder, transfer: Transfer, age: Climate, aged: Aging | None, dead: DeadEffects, where: str
) -> float:
    """By the approximate method, unless the concrete's creep and shrinkage, ``aged``, are worked out."""
    if not aged:
        return losses.approximate(sheet, girder, transfer, age)
    M_sup = sheet(total, [dead.M_barrier, dead.M_DWc], name="M_sup", text=f"Superimposed moment {where}")
    return losses.refined(sheet, girder, transfer, aged, dead.M_deck, M_sup, LossOptions())


def _prestress(
    sheet: Sheet, inputs: BeamInput, section: Section, midspan: DeadEffects, method: Method
) -> tuple[Prestress, LossesAt | None]:
    girder = section.girder
    transfer = on_transformed_sections(sheet, girder, [midspan.M_beam, midspan.M_diaphragms])
    sheet.heading("Creep and shrinkage")
    age, aged = losses.climate(sheet, inputs.losses), None
    if inputs.losses.total:
        loss = _given_loss(sheet, inputs.losses.total, transfer.elastic_shortening)
    else:
        if method.losses == "refined":
            VS = sheet(volume_to_surface, girder.bare.A, section.shape.b, girder.h, section.shape.p_void)
            aged = losses.aging(sheet, girder, age, VS, LossOptions())
        loss = _long_term_loss(sheet, girder, transfer, age, aged, midspan, "at midspan")
    sheet.heading("Effective prestress")
    prestress = after_losses(sheet, girder, transfer, loss)
    if method.deck_shrinkage_stress:
        tension = losses.shrinkage_tension(sheet, girder, age, aged.deck if aged else None)
        prestress = prestress._replace(f_shrinkage=tension)

    def losses_at(sheet: Sheet, girder: Girder, dead: DeadEffects) -> Losses:
        here = at_another_section(sheet, girder, transfer, [dead.M_beam, dead.M_diaphragms])
        loss = _long_term_loss(sheet, girder, here, age, aged, dead, "here")
        f_pe = sheet(effective_prestress, here.f_pi, here.elastic_shortening, loss, name="f_pe_x")
        return Losses(loss, f_pe)

    return prestress, losses_at if method.losses_at_section else None


def _critical_section(sheet: Sheet, inputs: BeamInput, section: Section, d_v: float) -> float:
    if section.girder.harped:
        words = "The least shear depth, as the strands rise toward the bearing"
        d_v = sheet(f.shear_depth, 0.0, 0.0, section.deck.h_c, name="d_v_least", text=words)
    x_v = sheet(f.critical_section, d_v, section.layout.b_brg)
    refuse_if_deep(inputs, section, x_v)
    return x_v


def _web(sheet: Sheet, inputs: BeamInput, method: Method, section: Section, d_v: float, x_v: float, f_c: float) -> Web:
    if not method.code_shear:
        phi_v = sheet.look_up(values.PHI_SHEAR_PUBLISHED)
    elif any(layer.debonded for layer in inputs.strands.layers):
        phi_v = sheet.look_up(values.PHI_SHEAR_DEBONDED)
    else:
        phi_v = sheet.look_up(values.PHI_SHEAR)
    a_g = sheet.given(
        "a_g", inputs.beam.aggregate_size, INCH, "Largest aggregate", inputs.beam.source("aggregate_size")
    )
    b_w = shear_width(sheet, inputs, method, section)
    V_max, s_xe = sheet(f.crushing_limit, f_c, b_w, d_v), sheet(f.crack_spacing, d_v, a_g)
    f_c_t = section.materials.f_c_t if inputs.beam.lightweight else f_c
    if inputs.beam.lightweight and inputs.deck and not method.code_shear:
        f_c_t = sheet(lesser, f_c_t, f_c, name="f_c_v", text="The weaker in tension of beam and deck")

    def least(spacing: float, name: str) -> float:
        return sheet(f.minimum_stirrup_area, f_c_t, b_w, spacing, section.materials.f_y, name=name)

    stirrups = regions(sheet, section.girder, inputs.rebar.stirrups, section.layout.L, least, "LRFD 5.7.2.5")
    return Web(f_c, b_w, d_v, x_v, phi_v, stirrups, V_max, s_xe, f_c_t)


def _tension_limit(sheet: Sheet, inputs: BeamInput, f_c: float) -> float:
    if inputs.rating.tension_limit is not None:
        return sheet.given("f_t", inputs.rating.tension_limit, KSI, "Tensile stress limit")
    return sheet(
        materials.severe_tension_limit if inputs.strands.corrosion == "severe" else materials.tension_limit, f_c
    )


def resistance(sheets: Sheets, rated: RatedBeam, section: Section, midspan: DeadEffects, method: Method) -> Resistance:
    inputs, girder, f_c = rated.inputs, section.girder, section.materials.f_c
    stress, losses_at = _prestress(sheets("losses"), inputs, section, midspan, method)

    sheet = sheets("stress block")
    tension, f_c_min = flexure.tension_steel(sheet, girder), flexure.weaker_concrete(sheet, girder)
    if method.strain_compatibility:
        strength = compatibility.by_strain(sheet, sheets("flexure"), girder, tension, stress.f_pe)
    else:
        strength = flexure.approximate(sheet, sheets("flexure"), girder, tension, f_c_min)
    d_v = sheet(f.shear_depth, strength.tension.d_p, strength.a, section.deck.h_c)
    x_v = _critical_section(sheet, inputs, section, d_v)
    web = _web(sheets("web"), inputs, method, section, d_v, x_v, f_c if method.code_shear else f_c_min)

    sheet, rating, f_c_t = sheets("limits"), inputs.rating, section.materials.f_c_t
    phi_c = sheet.look_up(condition_factor(rating.condition_rating))
    phi_s = sheet.given("phi_s", rating.system_factor, NONE, "System factor", rating.source("system_factor"))
    phi_cs, f_t = sheet(condition_product, phi_c, phi_s), _tension_limit(sheet, inputs, f_c_t)
    f_r = sheet(materials.modulus_of_rupture, f_c_t)
    return Resistance(stress, strength, web, f_r, f_t, phi_cs, phi_c if method.code_shear else phi_cs, losses_at)
