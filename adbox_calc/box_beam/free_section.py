"""A box beam that can bend sideways: its concrete as outlines, and each of its strands in its place."""

from collections.abc import Sequence

from adbox_calc.agencies.sections import rectangle, rings
from adbox_calc.box_beam.bonds import Part
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.box_beam.section import Section
from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.lrfd.values import STRAND_CURVES
from adbox_calc.formulas.statics.sideways import TILTED_AXIS
from adbox_calc.notation.common import lesser, product, quotient
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import IN3, IN4, INCH, KSI, NONE
from adbox_calc.prestressed.development import Strands
from adbox_calc.prestressed.girder import Strand
from adbox_calc.prestressed.sideways import FreeSection, Place
from adbox_calc.prestressed.tilted_axis import Ring, StressBlock


def _beam_rings(section: Section) -> list[Ring]:
    outer, *voids = rings(section.shape.outline)
    return [Ring.of("Beam", outer), *(Ring.of("Void", void, void=True) for void in voids)]


def _deck_rings(section: Section) -> list[Ring]:
    """The structural deck, as wide as the beam with its joint. A haunch is left out."""
    shape, deck = section.shape, section.deck
    if not deck.t_s:
        return []
    left, bottom = (shape.outline.width - shape.spacing) / 2, deck.h_c - deck.t_s
    return [Ring.of("Deck", [(left + z, bottom + y) for z, y in rectangle(shape.spacing, deck.t_s)])]


def _block(sheet: Sheet, section: Section) -> StressBlock:
    f_c = section.materials.f_c
    if deck := section.girder.deck:
        f_c = sheet(lesser, f_c, deck.f_c, name="f_c_na", text="The weaker concrete of beam and deck")
    alpha_1 = sheet(f.stress_block_intensity, f_c, name="alpha_1na", clause=TILTED_AXIS)
    f_blk = sheet(product, alpha_1, f_c, name="f_blk_na", text="Stress in the block")
    beta_1 = sheet(f.stress_block_ratio, f_c, name="beta_1na", clause=TILTED_AXIS)
    return StressBlock([*_deck_rings(section), *_beam_rings(section)], f_blk, beta_1)


def _curve(sheet: Sheet, strand: Strand) -> tuple[float, float, float, float]:
    """A strand of another strength takes the curve of the nearest grade, scaled so that its modulus is kept."""
    grade = min({grade for grade, _ in STRAND_CURVES}, key=lambda grade: abs(grade - strand.f_pu))
    constants, source = STRAND_CURVES[grade, strand.type]
    A, B, C, D = [
        sheet.given(f"{letter}_pw", value, unit, "Constant of the strand's curve", source)
        for letter, value, unit in zip("ABCD", constants, (KSI, KSI, NONE, NONE))
    ]
    if grade != strand.f_pu:
        f_grade = sheet.given("f_grade", grade, KSI, "Tensile strength that the curve is for", source)
        r_grade = sheet(quotient, f_grade, strand.f_pu, name="r_grade", text="That, over this strand's")
        C = sheet(product, r_grade, C, name="C_pw_own", text="The constant for this strand", clause=TILTED_AXIS)
    return A, B, C, D


def _places(beam: BeamProperties, group: Strands, parts: Sequence[Part]) -> list[Place]:
    """A layer whose strands have no places is taken at the center."""
    width = beam.section.shape.outline.width
    if not (across := beam.inputs.strands.layers[group.layer].places(width)):
        return [Place("all", width / 2, group.area)]
    own = [part for part in parts if part.bond == group.bond]
    whole = sum(part.share for part in own)
    return [Place(str(part.number), across[part.number - 1], group.area * part.share / whole) for part in own]


def free_section(
    sheet: Sheet, beam: BeamProperties, groups: Sequence[Strands], parts: Sequence[Sequence[Part]]
) -> FreeSection:
    """For a ``beam`` whose strands are in these ``groups``, which are made of the ``parts`` of each layer."""
    section, flexure = beam.section, beam.flexure
    block, curve = _block(sheet, section), _curve(sheet, section.girder.strand)
    c = sheet.given("c_level", flexure.c, INCH, "Depth of the neutral axis of the intact midspan", "the flexure")
    d_t = sheet.given("d_level", flexure.tension.d_t, INCH, "Depth of its lowest strands", "the flexure")
    strain = sheet(f.section_strain, d_t, c, name="epsilon_level", clause=TILTED_AXIS)
    words = "Resistance factor that this strain earns"
    phi_level = sheet(f.flexure_resistance_factor, strain, name="phi_level", text=words, clause=TILTED_AXIS)

    A, Q_z, _, I_z = (sum(column) for column in zip(*(ring.properties() for ring in _beam_rings(section))))
    width = sheet.given("b_beam", section.shape.outline.width, INCH, "Width of the beam", "the outline")
    I_y = sheet.given("I_y", I_z - Q_z**2 / A, IN4, "Inertia of the beam about its vertical axis", "the outline")
    places = {group.tag: _places(beam, group, parts[group.layer]) for group in groups}
    first_moments = [
        sheet.given(
            f"Q_z{tag}",
            round(sum(place.area * (place.z - width / 2) for place in own), 10),
            IN3,
            f"First moment of group {tag} about the center of the beam, positive to the right",
            "its places",
        )
        for tag, own in places.items()
    ]
    return FreeSection(block, curve, phi_level, places, width, I_y, first_moments)
