"""What LRFR has to say of the input: the ranges of its formulas, and factors that are unusual."""

from collections.abc import Iterator

from adbox_calc.box_beam.input_warnings import Range, given_under_statics, stirrup_regions
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.box_beam.lrfr.distribution import floor_of_statics
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd.shear import maximum_spacing
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DEGREE, FOOT, IN4, INCH, KSI, NONE


def formula_ranges(beam: BeamProperties) -> list[Range]:
    """The ranges of the distribution formulas that are in use."""
    given, layout, shape = beam.inputs.distribution, beam.section.layout, beam.section.shape
    if given.moment and given.shear:
        return []
    ranges = [
        Range("beam width", shape.b, INCH, 35, 60),
        Range("span", layout.L, FOOT, 20, 120),
        Range("number of beams", layout.N_b, NONE, 5, 20),
    ]
    if beam.position == "exterior":
        ranges.append(Range("overhang", beam.distribution.d_e, FOOT, None, 2))
    if given.connection == "loose" and not given.moment:
        ranges.append(Range("skew, for loosely tied beams", layout.skew, DEGREE, None, 45))
    if not given.shear:
        ranges.append(Range("torsion constant J, for shear", beam.distribution.J, IN4, 25000, 610000))
        ranges.append(Range("moment of inertia I, for shear", beam.section.composite.I, IN4, 40000, 610000))
        if layout.skew > 0:
            ranges.append(Range("depth, for shear with skew", shape.h, INCH, 17, 60))
    return ranges


def _steel(beam: BeamProperties) -> Iterator[str]:
    strands = beam.inputs.strands
    yield from stirrup_regions(beam)
    widest = maximum_spacing.raw(0.0, beam.web.f_c, beam.web.d_v)
    rated = [region for region in beam.web.regions if region.start <= beam.web.x_v][-1]
    for n, region in enumerate(beam.web.regions, 1):
        if region.A_v and region.spacing > widest and region.start < rated.start:
            yield (
                f"The stirrups of region {n} are {plain(region.spacing, INCH)} apart, over the limit of "
                f"{plain(widest, INCH, 3)}."
            )
    if beam.flexure.c > 0.6 * beam.flexure.tension.d_t:
        yield (
            "The section is compression controlled: the steel may not reach "
            "the stress that the flexure formulas give it."
        )
    if beam.prestress.f_pe < 0.5 * strands.tensile_strength and not beam.method.strain_compatibility:
        yield (
            f"The effective prestress of {plain(beam.prestress.f_pe, KSI)} is "
            "under half the tensile strength, so the "
            "formula for the strand stress does not apply; set options.strain_compatibility."
        )


def of_beam(beam: BeamProperties) -> Iterator[str]:
    inputs, g = beam.inputs, beam.inputs.geometry
    if g.beam_count <= 4 and "system_factor" not in inputs.rating.given:
        yield (
            f"With {g.beam_count} beams the MBE (6A.4.2.4) may call for a system "
            "factor under 1; set rating.system_factor."
        )
    if inputs.distribution.moment or inputs.distribution.shear:
        yield (
            "If the given distribution factors come from a refined analysis, the MBE (6A.4.5.4.2) raises the load "
            "factors of permits, which is done here only through rating.live_load_factor."
        )
    yield from given_under_statics(
        beam, max(floor_of_statics(SILENT, beam.distribution.lanes, beam.section.layout.N_b))
    )
    yield from _steel(beam)


def of_bridge(structure: Structure, method: Method, shortest_span: float) -> Iterator[str]:
    inputs = structure.common
    if inputs.rating.permit_one_lane:
        if method.code_permits:
            yield ("rating.permit_one_lane is ignored: a routine permit takes the governing distribution factor.")
        else:
            yield ("rating.permit_one_lane rates routine permits with one lane; the MBE allows that only for culverts.")
    impacts = [(f"rating.impact.{group}", value, group) for group, value in inputs.rating.impact.items()]
    impacts += [(f"vehicles[{n}].impact", v.impact, v.level) for n, v in enumerate(inputs.vehicles, 1)]
    for key, value, group in impacts:
        usual = (33,) if group == "design" else (0, 10, 20, 33) if group == "permit" else (10, 20, 33)
        if value not in usual:
            yield f"{key} is {value:g} %, which is unusual ({', '.join(map(str, usual))} %)."
        elif value in (10, 20) and shortest_span <= 480:
            yield (
                f"{key} is {value:g} %; the MBE allows less than 33 % for the riding surface only on spans over 40 ft."
            )
    for n, rule in enumerate(structure.profile.load_factors, 1):
        if rule.specification == "LRFR" and not isinstance(rule.factor, str) and not 1 <= rule.factor <= 1.8:
            yield f"Load factor {n} of the profile is {rule.factor:g}, which is unusual (1 to 1.8)."
    for name, factor in inputs.rating.live_load_factor.items():
        if not 1 <= factor <= 1.8:
            yield f"rating.live_load_factor.{name} is {factor:g}, which is unusual (1 to 1.8)."
