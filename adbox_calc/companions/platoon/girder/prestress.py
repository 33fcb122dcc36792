"""A prestressed girder: its composite section, and its prestress on gross sections."""

from typing import NamedTuple

from adbox_calc.companions.platoon.factors import Scenario
from adbox_calc.companions.platoon.formulas import concrete as f
from adbox_calc.companions.platoon.formulas.steel import plates_centroid, plates_inertia
from adbox_calc.companions.platoon.girder.keys import GirderFile, Prestressed, SpanStrands, Strands
from adbox_calc.companions.platoon.girder.live_load import Slab
from adbox_calc.companions.platoon.reliability import Dead
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import losses, materials
from adbox_calc.formulas.lrfd.values import YIELD_RATIO
from adbox_calc.formulas.statics import section as geometry
from adbox_calc.notation.common import difference, product, quotient, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, IN2, IN4, INCH, KCF, KSI, NONE
from adbox_calc.prestressed.girder import CompositeDeck, Concrete, Girder, Gross, Harp, Row, Steel, Strand
from adbox_calc.prestressed.losses import LossOptions, aging, approximate, climate, refined
from adbox_calc.prestressed.prestress import Transfer, on_gross_sections

_STRAND_TYPE = "low-relaxation"


def _strand(sheet: Sheet, given: Strands) -> Strand:
    f_pu = sheet.given("f_pu", given.tensile_strength, KSI, "Strength of the strand", given.source("tensile_strength"))
    E_p = sheet.given("E_p", given.modulus, KSI, "Modulus of the strand", given.source("modulus"))
    area = sheet.given("A_strand", given.area, IN2, "Area of one strand")
    f_py = sheet(product, YIELD_RATIO[_STRAND_TYPE], f_pu, name="f_py", text="Yield strength", clause="LRFD 5.4.4.1")
    d_b = sheet.given("d_b", given.diameter, INCH, "Diameter of a strand") if given.diameter else 0.0
    return Strand(_STRAND_TYPE, area, f_pu, f_py, E_p, d_b)


def _steel(sheet: Sheet, given: Strands | SpanStrands, A_strand: float, h_c: float) -> Steel:
    """The straight strands as one row, and then the harped ones if there are any."""
    counts = [sheet.given(f"N_{n}", row.count, NONE, f"Strands in row {n}") for n, row in enumerate(given.straight, 1)]
    heights = [sheet.given(f"y_{n}", row.height, INCH, f"Height of row {n}") for n, row in enumerate(given.straight, 1)]
    y_p = given.centroid_height if isinstance(given, Strands) else None
    y_p = y_p and sheet.given("y_p", y_p, INCH, "Centroid of all strands, at midspan")
    areas = [sheet(product, N, A_strand, name=f"A_{n}", text=f"Area of row {n}") for n, N in enumerate(counts, 1)]
    A_st = sheet(total, areas, name="A_st", text="Area of the straight strands")
    y_st = sheet(plates_centroid, areas, heights, A_st, name="y_st", text="Centroid of the straight strands")
    straight = Row(A_st, y_st, sheet(difference, h_c, y_st, name="d_st", text="Their depth"), in_tension=True)
    if not (harped := given.harped):
        return Steel([straight], [], A_st, y_p or y_st)
    N_h = sheet.given("N_h", harped.count, NONE, "Harped strands")
    y_mid = sheet.given("y_mid", harped.middle_height, INCH, "Height of the harped strands between the harp points")
    y_end = sheet.given("y_end", harped.end_height, INCH, "Height of the harped strands at the end")
    harp = Harp(y_end, sheet.given("L_h", harped.length, FOOT, "Girder end to the harp point"))
    A_h = sheet(product, N_h, A_strand, name="A_h", text="Area of the harped strands")
    d_mid = sheet(difference, h_c, y_mid, name="d_mid", text="Their depth between the harp points")
    A_ps = sheet(total, [A_st, A_h], name="A_ps", text="Area of all strands")
    y_p = y_p or sheet(geometry.combined_centroid, A_st, y_st, A_h, y_mid, name="y_p", text="Centroid of all strands")
    return Steel([straight, Row(A_h, y_mid, d_mid, y_mid <= h_c / 2, harp)], [], A_ps, y_p)


def _section(sheet: Sheet, girder: Prestressed, deck: Slab) -> Girder:
    sheet.heading("The girder")
    h = sheet.given("h", girder.height, INCH, "Depth of the girder")
    A_g = sheet.given("A_g", girder.area, IN2, "Area of the girder")
    I_g = sheet.given("I_g", girder.inertia, IN4, "Moment of inertia of the girder")
    y_b = sheet.given("y_b", girder.centroid_height, INCH, "Centroid of the girder, above the soffit")
    b_tf = sheet.given("b_tf", girder.top_flange_width, INCH, "Width of the top flange and the haunch")
    b_w = sheet.given("b_w", girder.web_width, INCH, "Width of the web")
    e_end = sheet.given("e_end", girder.end_offset, INCH, "Girder end to bearing center")
    f_c = sheet.given("f_c", girder.concrete_strength, KSI, "Strength of the girder's concrete")
    f_ci = sheet.given("f_ci", girder.strength_at_transfer, KSI, "Strength at transfer")
    w_c = sheet.given("w_c", girder.unit_weight, KCF, "Unit weight of the girder")
    E_c = sheet(materials.current_concrete_modulus, 1.0, w_c, f_c)
    E_ci = sheet(materials.current_concrete_modulus, 1.0, w_c, f_ci, name="E_ci", text="Modulus at transfer")
    bare = Gross(A_g, I_g, y_b, sheet(geometry.section_modulus, I_g, y_b, name="S_b", text="Modulus at the soffit"))

    sheet.heading("The composite section")
    n = sheet(quotient, deck.E, E_c, name="n", text="Modular ratio of the deck")
    A_d = sheet(geometry.transformed_deck_area, n, deck.b, deck.t_s)
    A_f = sheet(geometry.transformed_deck_area, n, b_tf, deck.t_h, name="A_f", text="Area of the haunch, transformed")
    h_d = sheet(total, [h, deck.t_h], name="h_d", text="Underside of the deck")
    y_d = sheet(geometry.centre_height, h_d, deck.t_s, name="y_d", text="Center of the deck")
    y_f = sheet(geometry.centre_height, h, deck.t_h, name="y_f", text="Center of the haunch")
    h_c = sheet(total, [h_d, deck.t_s], name="h_c", text="Depth of the composite section")
    A_c = sheet(total, [A_g, A_d, A_f], name="A_c", text="Area of the composite section")
    y_bc = sheet(plates_centroid, [A_g, A_d, A_f], [y_b, y_d, y_f], A_c, name="y_bc")
    I_f = sheet(
        plates_inertia, [A_f], [deck.t_h], [y_f], y_bc, name="I_f", text="Inertia of the haunch about that centroid"
    )
    I_d = sheet(
        geometry.composite_inertia,
        I_g,
        A_g,
        y_b,
        A_d,
        deck.t_s,
        y_d,
        y_bc,
        name="I_gd",
        text="Inertia of girder and deck about it",
    )
    I_c = sheet(total, [I_d, I_f], name="I_c", text="Inertia of the composite section")
    S_bc = sheet(geometry.section_modulus, I_c, y_bc, name="S_bc", text="Composite modulus at the soffit")
    y_half = sheet(quotient, h_c, 2.0, name="y_half", text="Half its depth, which bounds the tension side")
    sheet.heading("The strands")
    strand = _strand(sheet, girder.strands)
    return Girder(
        h=h,
        h_c=h_c,
        mid_height=y_half,
        b=deck.b,
        t_tf=0.0,
        b_w=b_w,
        e_end=e_end,
        bare=bare,
        composite=Gross(A_c, I_c, y_bc, S_bc),
        concrete=Concrete(f_c, E_c, f_ci, E_ci),
        deck=CompositeDeck(deck.t_s, y_d, deck.f_c, deck.E),
        strand=strand,
        steel=_steel(sheet, girder.strands, strand.area, h_c),
        strands_name="prestressed.strands",
    )


def by_span(sheet: Sheet, given: Prestressed, deck: Slab, count: int) -> list[Girder]:
    """The girder of each of so many spans. They differ only in their strands."""
    girders = [usual := _section(sheet, given, deck)] * count
    for n, other in enumerate(given.other_strands, 1):
        sheet.heading(f"The strands of span {', '.join(map(str, other.spans))}")
        steel = _steel(sheet, other, usual.strand.area, usual.h_c)
        for span in other.spans:
            girders[span - 1] = usual._replace(steel=steel, strands_name=f"prestressed.other_strands[{n}]")
    return girders


class AfterLosses(NamedTuple):
    transfer: Transfer
    refined: float  # the whole loss by the refined method, however the girder was designed
    f_p0: float  # the effective prestress without gains
    gain: float  # under dead load
    f_dead: float  # the effective prestress without the gain under live load


def after_losses(sheet: Sheet, file: GirderFile, girder: Girder, scenario: Scenario, dead: Dead) -> AfterLosses:
    assert file.prestressed
    transfer = on_gross_sections(sheet, girder, dead.girder)
    M_sup = sheet(total, [dead.composite, dead.surfacing], name="M_sup", text="Superimposed moment")

    is_refined = scenario.losses != "approximate"
    sheet.heading("Refined long-term loss" if is_refined else "Refined long-term loss, for the simulation only")
    sheet.note("The relaxation and the shrinkage of the deck are worked as in the report's examples.")
    options = LossOptions(
        fixed_relaxation=True, deck_size_factor=True, deck_ages_as_girder=True, f_ci_deck=file.deck.initial_strength
    )
    age = climate(sheet, file.prestressed.losses)
    VS = sheet.given("VS", file.prestressed.volume_to_surface, INCH, "Volume over surface")
    name = "Delta_f_pLT" if is_refined else "Delta_f_pLT_ref"
    aged = aging(sheet, girder, age, VS, options)
    loss = refined_loss = refined(sheet, girder, transfer, aged, dead.noncomposite, M_sup, options, name)
    if not is_refined:
        sheet.heading("Approximate long-term loss")
        loss = approximate(sheet, girder, transfer, age, "Delta_f_pR_all")

    sheet.heading("Elastic gains and effective prestress")
    ES = transfer.elastic_shortening
    whole = sheet(total, [ES, refined_loss], name="Delta_f_pT", text="Refined loss, with elastic shortening")
    f_p0 = sheet(losses.effective_prestress, transfer.f_pi, ES, loss, name="f_p0" if scenario.gains else "f_pe")
    found = _with_gain(sheet, girder, scenario, AfterLosses(transfer, whole, f_p0, 0.0, 0.0), dead.noncomposite, M_sup)
    if found.f_dead <= 0 or transfer.bare.e <= 0:
        raise _out_of_range(girder, found, found.f_dead)
    return found


def _out_of_range(girder: Girder, found: AfterLosses, f_pe: float) -> InputError:
    message = (
        f"with the dead load moments leave {plain(f_pe, KSI)} at an eccentricity of "
        f"{plain(found.transfer.bare.e, INCH)}. Allowed: over 0 and under {plain(girder.strand.f_py, KSI)}, "
        "below the girder's centroid."
    )
    return InputError([Problem(girder.strands_name, message)])


def _with_gain(
    sheet: Sheet, girder: Girder, scenario: Scenario, found: AfterLosses, M_nc: float, M_sup: float
) -> AfterLosses:
    bare, composite, moduli = found.transfer.bare, found.transfer.composite, (girder.strand.E_p, girder.concrete.E_c)
    gain = sheet(f.dead_load_gain, *moduli, M_nc, bare.e, bare.I, M_sup, composite.e, composite.I)
    f_dead = found.f_p0
    if scenario.gains:
        f_dead = sheet(total, [f_dead, gain], name="f_pD", text="With the gain under dead load")
    return found._replace(gain=gain, f_dead=f_dead)


def moved(sheet: Sheet, girder: Girder, scenario: Scenario, found: AfterLosses, y_p: float, dead: Dead) -> AfterLosses:
    """The same losses at a section that has its strands at ``y_p``, with the gain under its own ``dead`` load."""
    bare, composite = found.transfer.bare, found.transfer.composite
    e_nc = sheet(difference, bare.y, y_p, name="e_nc", text="Eccentricity on the girder")
    e_c = sheet(difference, composite.y, y_p, name="e_c", text="Eccentricity on the composite section")
    transfer = found.transfer._replace(bare=bare._replace(e=e_nc), composite=composite._replace(e=e_c))
    M_sup = sheet(total, [dead.composite, dead.surfacing], name="M_sup", text="Superimposed moment")
    return _with_gain(sheet, girder, scenario, found._replace(transfer=transfer), dead.noncomposite, M_sup)


def effective(
    sheet: Sheet, girder: Girder, scenario: Scenario, found: AfterLosses, gamma: float, M_HL93: float
) -> float:
    """With the gain under HL-93 at its service factor ``gamma``, if the scenario counts gains."""
    f_pe, composite = found.f_dead, found.transfer.composite
    if scenario.gains:
        gain = sheet(f.live_load_gain, girder.strand.E_p, girder.concrete.E_c, gamma, M_HL93, composite.e, composite.I)
        f_pe = sheet(total, [f_pe, gain], name="f_pe", text="Effective prestress, with both gains")
    if f_pe >= girder.strand.f_py:
        raise _out_of_range(girder, found, f_pe)
    return f_pe
