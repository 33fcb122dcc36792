"""Warnings about the input: what is allowed but unusual, or outside the range of a formula."""

from collections.abc import Iterator
from typing import NamedTuple

from adbox_calc.agencies.profile_keys import Profile
from adbox_calc.agencies.sections import DRAWN
from adbox_calc.box_beam.inputs.beam_keys import CUSTOM
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.sides import edges, has_sides
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.box_beam.shape import outline_properties
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DEGREE, FOOT, IN2, IN4, INCH, KCF, KIP, KSI, NONE, PERCENT, Unit

_TWO_LANES = "MBE 6A.2.3.2"
# Seven-wire strand: the least and greatest area made in each nominal diameter.
_STRAND_AREAS = {
    0.25: (0.036, 0.041),
    0.3125: (0.058, 0.061),
    0.375: (0.080, 0.085),
    0.4375: (0.108, 0.115),
    0.5: (0.144, 0.167),
    0.52: (0.165, 0.167),
    0.5625: (0.191, 0.192),
    0.6: (0.215, 0.217),
    0.62: (0.231, 0.231),
    0.7: (0.294, 0.294),
}


class Range(NamedTuple):
    what: str
    value: float
    unit: Unit
    low: float | None
    high: float | None

    @property
    def ok(self) -> bool:
        value = round(self.value / self.unit.scale, 9)
        return (self.low is None or value >= self.low) and (self.high is None or value <= self.high)

    @property
    def allowed(self) -> str:
        low, high = (None if x is None else plain(x * self.unit.scale, self.unit) for x in (self.low, self.high))
        return f"{low} to {high}" if low and high else f"{low} or more" if low else f"up to {high}"


def sharing_ranges(beam: BeamProperties) -> list[Range]:
    """LRFD 4.6.2.2.1, for sharing barriers and the wearing surface equally."""
    overhang = [Range("overhang", beam.distribution.d_e, FOOT, None, 3)] if beam.position == "exterior" else []
    return [Range("number of beams", beam.section.layout.N_b, NONE, 4, None), *overhang]


def _usual(inputs: BeamInput) -> Iterator[Range]:
    yield Range("rebar.yield_strength", inputs.rebar.yield_strength, KSI, 40, 75)
    yield Range("rebar.modulus", inputs.rebar.modulus, KSI, 28000, 30000)
    yield Range("strands.tensile_strength", inputs.strands.tensile_strength, KSI, 250, 270)
    yield Range("strands.modulus", inputs.strands.modulus, KSI, 27000, 29500)
    yield Range("beam.concrete_strength", inputs.beam.concrete_strength, KSI, 4, 10)
    if not inputs.beam.lightweight:
        yield Range("beam.unit_weight", inputs.beam.unit_weight, KCF, 0.14, 0.165)
    yield Range("loads.extra_beam_weight", inputs.loads.extra_beam_weight, PERCENT, None, 10)
    yield Range("loads.extra_barrier_weight", inputs.loads.extra_barrier_weight, PERCENT, None, 10)
    if inputs.deck:
        yield Range("deck.concrete_strength", inputs.deck.concrete_strength, KSI, 3, 10)
        yield Range("deck.thickness", inputs.deck.thickness, INCH, 4, 10)
    if inputs.loads.surfacing_thickness:
        yield Range("loads.surfacing_unit_weight", inputs.loads.surfacing_unit_weight, KCF, 0.12, 0.16)
    for n, diaphragm in enumerate(inputs.beam.diaphragms, 1):
        if diaphragm.thickness is not None:
            yield Range(f"beam.diaphragms[{n}].thickness", diaphragm.thickness, INCH, 6, 48)
        elif diaphragm.weight is not None:
            yield Range(f"beam.diaphragms[{n}].weight", diaphragm.weight, KIP, None, 5)
    yield Range("beam.joint_width", inputs.beam.joint_width, INCH, None, 3)


def _sides(inputs: BeamInput) -> Iterator[str]:
    if not has_sides(inputs):
        return
    lighter, heavier = sorted(edges(inputs), key=lambda edge: edge.weight)
    if heavier.weight > lighter.weight and not heavier.outer_beams:
        yield (
            f"The {heavier.name} side is the heavier, and all the beams share it equally. Those under it take more "
            f"than that; {heavier.name}_side.outer_beams puts it on them."
        )
    if inputs.loads.barrier > heavier.weight:
        yield "loads.barrier is more than the weight of either side, but is not used: the sides' weights replace it."
    for edge, side in zip(edges(inputs), (inputs.left_side, inputs.right_side)):
        if side and side.weight is None and edge.width > inputs.geometry.barrier_width:
            yield f"The {edge.name} side is wider than the usual barrier, but {edge.name}_side.weight is not given."
        if edge.sidewalk and not edge.pedestrians:
            yield f"Pedestrians on the {edge.name} sidewalk are taken not to act together with the trucks."


def _section(beam: BeamProperties) -> Iterator[str]:
    inputs, outline = beam.inputs, beam.section.shape.outline
    if inputs.beam.lightweight:
        yield (
            f"The beam is rated as lightweight concrete, at {plain(inputs.beam.unit_weight, KCF)}. Creep and "
            "shrinkage are those of normal weight concrete, unless a total loss is given."
        )
    if inputs.beam.section in DRAWN:
        yield f"The outline of {inputs.beam.section} is {outline.basis}. Check it against the plans."
        return
    if inputs.beam.section != CUSTOM:
        if not outline.basis.startswith("published"):
            yield (
                f"The properties of {inputs.beam.section} are not published "
                f"({outline.basis}); check them against the plans."
            )
        return
    own = outline_properties(outline)
    for key, given, computed, unit in (
        ("area", outline.area, own.A, IN2),
        ("inertia", outline.inertia, own.I, IN4),
        ("centroid_height", outline.centroid_height, own.y, INCH),
    ):
        if given and abs(given / computed - 1) > 0.05:
            yield f"beam.{key} is {plain(given, unit)}, but the outline gives {plain(computed, unit)}."


def _steel(beam: BeamProperties) -> Iterator[str]:
    inputs, strands = beam.inputs, beam.inputs.strands
    low, high = _STRAND_AREAS[min(_STRAND_AREAS, key=lambda diameter: abs(diameter - strands.diameter))]
    if not 0.98 * low <= strands.area <= 1.02 * high:
        yield (
            f"strands.area is {plain(strands.area, IN2)}, which does not fit a diameter of "
            f"{plain(strands.diameter, INCH)} ({low:g} to {high:g} in²)."
        )
    if not inputs.rebar.stirrups:
        yield "The beam has no stirrups."
    elif (until := inputs.rebar.stirrups[-1].until) < beam.L / 2 - 1:
        yield (
            f"The stirrup regions stop at {plain(until, FOOT)}; the last is taken "
            f"to run on to midspan, {plain(beam.L / 2, FOOT)}."
        )


def stirrup_regions(beam: BeamProperties) -> Iterator[str]:
    """Stirrups that are not anchored, are under the minimum, or are not rated."""
    rated = [region for region in beam.web.regions if region.start <= beam.web.x_v][-1]
    for n, region in enumerate(beam.web.regions, 1):
        if not region.anchored:
            yield (
                f"The stirrups of region {n} do not lap far enough to be anchored "
                f"in full; {plain(region.A_v, IN2)} is counted."
            )
        if region.minimum and not region.minimum.ok:
            yield region.minimum.warning(f"in stirrup region {n}")
        if region.start < rated.start and region.A_v / region.spacing < rated.A_v / rated.spacing:
            yield (
                f"Region {n} has fewer stirrups than the critical section for "
                "shear, but ends before it and is not rated."
            )


def given_under_statics(beam: BeamProperties, floor: float) -> Iterator[str]:
    """Given distribution factors under the ``floor`` that all the lanes set, or under that of one."""
    N_b = beam.section.layout.N_b
    for key in ("moment", "shear", "permit_moment", "permit_shear"):
        given, least = getattr(beam.inputs.distribution, key), 1 / N_b if "permit" in key else floor
        if given and given < least - 1e-9:
            yield (
                f"distribution.{key} is {given:g}, under the {least:.3f} that statics needs for "
                f"{N_b:g} beams together to carry the trucks."
            )


def of_beam(beam: BeamProperties, profile: Profile) -> Iterator[str]:
    inputs, g = beam.inputs, beam.inputs.geometry
    if profile.skew_limit is not None and g.skew > profile.skew_limit + 1e-9:
        skew, limit = plain(g.skew, DEGREE), plain(profile.skew_limit, DEGREE)
        yield f"The skew of {skew} is over {profile.name}'s limit of {limit}."
    across = beam.rated.across if beam.rated.listed else (inputs,) * g.beam_count
    widths = (
        [other.beam.outline().width for other in across] if beam.rated.listed else [beam.section.shape.b] * g.beam_count
    )
    beams = sum(widths) + sum(other.beam.joint_width for other in across[1:])
    if abs(beams - g.total_width) > 1.5 * g.beam_count:  # the joints take up to this much
        each = " and ".join(plain(width, INCH) for width in sorted(set(widths)))
        yield (
            f"{g.beam_count} beams of {each} make {plain(beams, FOOT)}, "
            f"but geometry.total_width is {plain(g.total_width, FOOT)}."
        )
    yield from beam.specification.beam_warnings(beam)
    if g.design_lanes == 1 and beam.section.layout.W_r >= 216:
        yield (
            f"One design lane is given for a roadway of {plain(beam.section.layout.W_r, FOOT)}; "
            f"{beam.specification.clauses.get(_TWO_LANES, _TWO_LANES)} takes two from 18 ft."
        )
    for ranges, consequence in (
        (beam.specification.ranges(beam), "the range of the distribution formulas"),
        (sharing_ranges(beam), "the range for sharing dead load equally"),
    ):
        for r in ranges:
            if not r.ok:
                yield f"The {r.what} is {plain(r.value, r.unit)}: outside {consequence}, {r.allowed}."
    for r in _usual(inputs):
        if not r.ok:
            yield f"{r.what} is {plain(r.value, r.unit)}, which is unusual ({r.allowed})."
    yield from _sides(inputs)
    yield from _section(beam)
    yield from _steel(beam)


def unused_options(structure: Structure) -> Iterator[str]:
    """Those that the file sets and its specification does not have."""
    method, options = structure.method, structure.common.options
    if unused := [f"options.{key}" for key in options.keys if key in options.given and key not in method.takes]:
        yield f"{method.specification} has no such options, so they do not change the rating: {', '.join(unused)}."
