"""Where LFR leaves the choice to the engineer. Each function gives the other way, or None if it plays no part."""

from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.box_beam.specification import OtherWay, switched, wearing_depth


def concrete_stresses(structure: Structure) -> OtherWay:
    service, rated, left_out = structure.common.rating.service, "rated at inventory", "left out"
    if "design" in service:
        return OtherWay("Concrete stresses", rated, left_out, "rating", "service", ())
    return OtherWay("Concrete stresses", left_out, rated, "rating", "service", ("design",))


def end_axle(structure: Structure) -> OtherWay | None:
    if all(beam.inputs.distribution.shear for beam in structure.beams):
        return None
    return switched(structure, "Axle at the end", "end_axle", "shared by S/D", "shared by the lever rule")


def losses(structure: Structure) -> OtherWay | None:
    if structure.method.losses_at_section or any(beam.inputs.losses.total for beam in structure.beams):
        return None
    estimated, lump_sum = "estimated in four parts", "as a lump sum"
    if structure.method.losses == "approximate":
        return OtherWay("Losses", lump_sum, estimated, "options", "losses", "refined")
    return OtherWay("Losses", estimated, lump_sum, "options", "losses", "approximate")


JUDGMENTS = (wearing_depth, concrete_stresses, end_axle, losses)
