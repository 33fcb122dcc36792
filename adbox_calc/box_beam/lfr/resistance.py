"""The losses, the flexural strength, the web and the limits of one beam, by the Standard Specifications."""

from adbox_calc.box_beam.dead_load import DeadEffects
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.lfr import flexure
from adbox_calc.box_beam.properties import LossesAt, Resistance, Web
from adbox_calc.box_beam.section import Section
from adbox_calc.box_beam.web import refuse_if_deep, shear_width
from adbox_calc.formulas.lrfd.losses import elastic_shortening, soffit_prestress, stress_at_strands
from adbox_calc.formulas.standard import strength, stresses, values
from adbox_calc.notation.common import difference, product, total
from adbox_calc.notation.sheet import Sheet, Sheets
from adbox_calc.notation.units import KSI, PERCENT
from adbox_calc.prestressed.girder import Girder
from adbox_calc.prestressed.prestress import Losses, Prestress, StressedSection, before_transfer, refuse_if_out_of_range
from adbox_calc.prestressed.stirrups import regions

_RELAXATION = {"low-relaxation": stresses.low_relaxation_loss, "stress-relieved": stresses.stress_relieved_loss}


def _estimated_loss(
    sheet: Sheet, inputs: BeamInput, girder: Girder, dead: DeadEffects, e_nc: float, where: str = "at midspan"
) -> float:
    bare, strand, given = girder.bare, girder.strand, inputs.losses
    H = sheet.given("H", given.humidity, PERCENT, "Relative humidity", given.source("humidity"))
    share = sheet.look_up(values.AFTER_TRANSFER_RATIO[strand.type])
    f_pt = sheet(product, share, strand.f_pu, name="f_pt", text="Stress just after transfer")
    P_pt = sheet(product, f_pt, girder.steel.A_p, name="P_pt", text="Force just after transfer")
    M_g = sheet(total, [dead.M_beam, dead.M_diaphragms], name="M_g", text=f"Moment at transfer, {where}")
    f_cir = sheet(stress_at_strands, P_pt, bare.A, e_nc, bare.I, M_g, name="f_cir")
    M_sup = sheet(total, [dead.M_barrier, dead.M_DWc], name="M_sup", text=f"Superimposed moment {where}")
    e_c = e_nc
    if girder.deck:
        words = "Eccentricity on the composite section"
        e_c = sheet(difference, girder.composite.y, girder.steel.y_p, name="e_c", text=words)
    f_cds = sheet(stresses.later_stress_at_strands, dead.M_deck, e_nc, bare.I, M_sup, e_c, girder.composite.I)
    SH = sheet(stresses.shrinkage_loss, H)
    ES = sheet(elastic_shortening, strand.E_p, girder.concrete.E_ci, f_cir, name="ES")
    CR_c = sheet(stresses.creep_loss, f_cir, f_cds)
    CR_s = sheet(_RELAXATION[strand.type], ES, SH, CR_c)
    return sheet(total, [SH, ES, CR_c, CR_s], name="Delta_f_pT", text="Total loss", clause="STD 9.16.2.1")


def _prestress(sheet: Sheet, inputs: BeamInput, girder: Girder, midspan: DeadEffects, method: Method) -> Prestress:
    """On the gross sections, so the force is what all of the losses leave."""
    bare, f_pi = girder.bare, before_transfer(sheet, girder)
    e_nc = sheet(difference, bare.y, girder.steel.y_p, name="e_nc", text="Eccentricity on the beam")
    if inputs.losses.total:
        loss = sheet.given("Delta_f_pT", inputs.losses.total, KSI, "Total loss, with elastic shortening")
    elif method.losses == "approximate":
        loss = sheet.look_up(values.LUMP_SUM_LOSS)
    else:
        loss = _estimated_loss(sheet, inputs, girder, midspan, e_nc)
    f_pe = sheet(difference, f_pi, loss, name="f_pe", text="Effective prestress")
    refuse_if_out_of_range(girder, f_pe)
    P_pe = sheet(product, f_pe, girder.steel.A_p, name="P_pe", text="Effective prestress force")
    f_pb = sheet(soffit_prestress, P_pe, bare.A, e_nc, bare.S)
    return Prestress(f_pi, loss, f_pe, f_pb, StressedSection(*bare, e_nc), bare.S, girder.composite.S, P_pe=P_pe)


def _losses_at(inputs: BeamInput, method: Method, f_pi: float) -> LossesAt | None:
    def losses_at(sheet: Sheet, girder: Girder, dead: DeadEffects) -> Losses:
        e_nc = sheet(difference, girder.bare.y, girder.steel.y_p, name="e_nc", text="Eccentricity on the beam here")
        loss = _estimated_loss(sheet, inputs, girder, dead, e_nc, "here")
        return Losses(loss, sheet(difference, f_pi, loss, name="f_pe_x", text="Effective prestress here"))

    return losses_at if method.losses_at_section else None


def _web(sheet: Sheet, inputs: BeamInput, method: Method, section: Section, d_v: float, x_v: float) -> Web:
    phi_v, b_w = sheet.look_up(values.PHI_SHEAR), shear_width(sheet, inputs, method, section)
    f_y = section.materials.f_y

    def least(spacing: float, name: str) -> float:
        return sheet(strength.least_web_steel, b_w, spacing, min(f_y, values.STIRRUP_YIELD.value), name=name)

    stirrups = regions(sheet, section.girder, inputs.rebar.stirrups, section.layout.L, least, "STD 9.20.3.3")
    return Web(section.materials.f_c, b_w, d_v, x_v, phi_v, stirrups, f_c_t=section.materials.f_c_t)


def _tension_limit(sheet: Sheet, inputs: BeamInput, f_c: float) -> float:
    if inputs.rating.tension_limit is not None:
        return sheet.given("f_t", inputs.rating.tension_limit, KSI, "Tensile stress limit")
    severe = inputs.strands.corrosion == "severe"
    return sheet(stresses.severe_allowable_tension if severe else stresses.allowable_tension, f_c)


def resistance(sheets: Sheets, rated: RatedBeam, section: Section, midspan: DeadEffects, method: Method) -> Resistance:
    inputs, girder, f_c_t = rated.inputs, section.girder, section.materials.f_c_t
    prestress = _prestress(sheets("losses"), inputs, girder, midspan, method)

    sheet = sheets("stress block")
    flexural = flexure.at_midspan(sheet, sheets("flexure"), girder)
    d_v = sheet(strength.standard_shear_depth, flexural.tension.d_p, girder.h_c)
    x_v = sheet(strength.first_shear_section, girder.h_c, section.layout.b_brg)
    refuse_if_deep(inputs, section, x_v)
    web = _web(sheets("web"), inputs, method, section, d_v, x_v)

    sheet = sheets("limits")
    f_t = _tension_limit(sheet, inputs, f_c_t)
    f_r = sheet(strength.standard_rupture_modulus, f_c_t)
    return Resistance(prestress, flexural, web, f_r, f_t, losses_at=_losses_at(inputs, method, prestress.f_pi))
