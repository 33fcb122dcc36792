"""What LFR has to say of the input: the keys that it has no use for, and the limits of its formulas."""

from collections.abc import Iterator

from adbox_calc.box_beam.input_warnings import Range, given_under_statics, stirrup_regions
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.box_beam.lfr.distribution import floor_of_statics
from adbox_calc.box_beam.lfr.load_factors import loads
from adbox_calc.box_beam.member import BeamDamage
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.standard.strength import greatest_stirrup_spacing
from adbox_calc.formulas.standard.values import LIVE_FACTORS
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DEGREE, INCH, KSI

# By table. An option is of use if the method takes it.
UNUSED = {
    "beam": ("aggregate_size",),
    "strands": ("extended",),
    "rebar": ("modulus", "end_bars"),
    "loads": ("surfacing_measured",),
    "losses": ("age_at_transfer", "age_at_deck", "final_age"),
    "distribution": ("connection", "permit_moment", "permit_shear"),
    "rating": ("condition_rating", "system_factor", "adtt", "service_load_factor", "permit", "permit_one_lane"),
}


def _unused(inputs: BeamInput) -> Iterator[str]:
    for table, keys in UNUSED.items():
        yield from (f"{table}.{key}" for key in keys if key in getattr(inputs, table).given)
    yield from (f'"{level}" in rating.service' for level in inputs.rating.service if level != "design")
    yield from (f"vehicles[{n}].permit" for n, own in enumerate(inputs.vehicles, 1) if "permit" in own.given)


def of_bridge(structure: Structure, method: Method, shortest_span: float) -> Iterator[str]:
    damages = map(BeamDamage.on, structure.beams)
    if any(damage.lost_strands or any(found.removals for found in damage.findings) for damage in damages):
        yield (
            "LFR has no condition factor and does not check the longitudinal steel beside lost strands, "
            "so it may rate this bridge far higher than LRFR does."
        )
    given = (key for beam in structure.beams for key in _unused(beam.inputs))
    # Every file must give the condition, so it alone is no cause for a warning.
    if (unused := list(dict.fromkeys(given))) != ["rating.condition_rating"]:
        yield f"LFR does not use these inputs, so they do not change the rating: {', '.join(unused)}."
    rated = loads(structure)
    if impacts := {load.name: f"{load.name} {load.impact:g} %" for load in rated if load.impact is not None}:
        yield f"Impact is given in place of LFR's 50/(L + 125): {', '.join(impacts.values())}."
    usual = LIVE_FACTORS["operating"].value
    if factors := [f"{load.name} {load.given_factor:g}" for load in rated if load.given_factor not in (None, usual)]:
        yield f"Live load factors are given in place of LFR's {usual:g}: {', '.join(factors)}."


def formula_ranges(beam: BeamProperties) -> list[Range]:
    """The range of S/D, if it is in use."""
    given = beam.inputs.distribution
    return [] if given.moment and given.shear else [Range("skew", beam.section.layout.skew, DEGREE, None, 45)]


def of_beam(beam: BeamProperties) -> Iterator[str]:
    yield from given_under_statics(beam, floor_of_statics(SILENT, beam.distribution.lanes, beam.section.layout.N_b))
    yield from stirrup_regions(beam)
    widest = greatest_stirrup_spacing.raw(beam.section.deck.h_c)
    for n, region in enumerate(beam.web.regions, 1):
        if region.A_v and region.spacing > widest:
            yield (
                f"The stirrups of region {n} are {plain(region.spacing, INCH)} apart, over the limit of "
                f"{plain(widest, INCH, 3)} (STD 9.20.3.2)."
            )
    if beam.prestress.f_pe < 0.5 * beam.section.materials.f_pu:
        yield (
            f"The effective prestress of {plain(beam.prestress.f_pe, KSI)} is under half the tensile strength, so the "
            "formula for the strand stress at ultimate load does not apply (STD 9.17.4.1) and may overstate it."
        )
