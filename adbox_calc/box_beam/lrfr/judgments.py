"""Where LRFR leaves the choice to the engineer. Each function gives the other way, or None if it plays no part."""

from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.box_beam.specification import OtherWay, switched, wearing_depth
from adbox_calc.formulas.mbe.values import DESIGN_SERVICE_FACTOR
from adbox_calc.notation.text import number


def connection(structure: Structure) -> OtherWay | None:
    given = [beam.inputs.distribution for beam in structure.beams]
    ways = {one.connection for one in given if not one.moment}
    if not ways:
        return None
    unit, loose = "acting as a unit", "loosely tied"
    if ways == {"loose"}:
        return OtherWay("Beams", loose, unit, "distribution", "connection", "unit")
    taken = unit if ways == {"unit"} else f"some {unit}"
    return OtherWay("Beams", taken, loose, "distribution", "connection", "loose")


def service_load_factor(structure: Structure) -> OtherWay | None:
    rating = structure.common.rating
    if "design" not in rating.service:
        return None
    taken = rating.service_load_factor
    other = DESIGN_SERVICE_FACTOR.value if taken == 1 else 1.0
    return OtherWay(
        "Service III", f"γ = {number(taken)}", f"γ = {number(other)}", "rating", "service_load_factor", other
    )


def deck_shrinkage(structure: Structure) -> OtherWay | None:
    has_deck = any(beam.inputs.deck for beam in structure.beams)
    if not has_deck or not {"design", "legal"} & set(structure.common.rating.service):
        return None
    return switched(structure, "Deck shrinkage", "deck_shrinkage_stress", "tension left out", "tension counted")


def steel_at_the_bearing(structure: Structure) -> OtherWay | None:
    if not structure.method.strand_development:
        return None
    return switched(structure, "Steel at the bearing", "bearing_rating", "reported only", "allowed to govern")


def shear_strain(structure: Structure) -> OtherWay:
    return switched(structure, "Shear strain", "converged_strain", "under the factored vehicle", "at the rated load")


def strand_stress(structure: Structure) -> OtherWay:
    ways = "by the approximate formula", "by strain compatibility"
    return switched(structure, "Flexure", "strain_compatibility", *ways)


JUDGMENTS = (
    connection,
    wearing_depth,
    service_load_factor,
    deck_shrinkage,
    steel_at_the_bearing,
    shear_strain,
    strand_stress,
)
