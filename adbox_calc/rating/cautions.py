"""Warnings about the input: what is allowed but unusual, or outside the range of a formula."""

from collections.abc import Iterator
from typing import NamedTuple

from adbox_calc.formulas.shear import maximum_spacing
from adbox_calc.model.keys import CUSTOM, BeamLine
from adbox_calc.model.methods import Method
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DEGREE, FOOT, IN2, IN4, INCH, KCF, KSI, NONE, PERCENT, Unit
from adbox_calc.rating.basis import Basis
from adbox_calc.rating.distribution import floor_of_statics
from adbox_calc.rating.section import outline_properties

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
        low, high = (
            None if x is None else plain(x * self.unit.scale, self.unit) for x in (self.low, self.high)
        )
        return f"{low} to {high}" if low and high else f"{low} or more" if low else f"up to {high}"


def sharing_ranges(b: Basis) -> list[Range]:
    """LRFD 4.6.2.2.1, for sharing barriers and surfacing equally."""
    overhang = [Range("overhang", b.distribution.d_e, FOOT, None, 3)] * (b.beam.position == "exterior")
    return [Range("number of beams", b.section.layout.N_b, NONE, 4, None), *overhang]


def formula_ranges(b: Basis) -> list[Range]:
    """The ranges of the distribution formulas that are in use."""
    given, layout, shape = b.beam.line.distribution, b.section.layout, b.section.shape
    if given.moment and given.shear:
        return []
    ranges = [
        Range("beam width", shape.b, INCH, 35, 60),
        Range("span", layout.L, FOOT, 20, 120),
        Range("number of beams", layout.N_b, NONE, 5, 20),
    ]
    if b.beam.position == "exterior":
        ranges.append(Range("overhang", b.distribution.d_e, FOOT, None, 2))
    if given.connection == "loose" and not given.moment:
        ranges.append(Range("skew, for loosely tied beams", layout.skew, DEGREE, None, 45))
    if not given.shear:
        ranges.append(Range("torsion constant J, for shear", b.distribution.J, IN4, 25000, 610000))
        ranges.append(Range("moment of inertia I, for shear", b.section.composite.I, IN4, 40000, 610000))
        ranges += [Range("depth, for shear with skew", shape.h, INCH, 17, 60)] * (layout.skew > 0)
    return ranges


def _usual(line: BeamLine) -> Iterator[Range]:
    yield Range("rebar.yield_strength", line.rebar.yield_strength, KSI, 40, 75)
    yield Range("rebar.modulus", line.rebar.modulus, KSI, 28000, 30000)
    yield Range("strands.tensile_strength", line.strands.tensile_strength, KSI, 250, 270)
    yield Range("strands.modulus", line.strands.modulus, KSI, 27000, 29500)
    yield Range("beam.concrete_strength", line.beam.concrete_strength, KSI, 4, 10)
    yield Range("beam.unit_weight", line.beam.unit_weight, KCF, 0.14, 0.155)
    yield Range("loads.extra_beam_weight", line.loads.extra_beam_weight, PERCENT, None, 10)
    yield Range("loads.extra_barrier_weight", line.loads.extra_barrier_weight, PERCENT, None, 10)
    if line.deck:
        yield Range("deck.concrete_strength", line.deck.concrete_strength, KSI, 3, 10)
        yield Range("deck.thickness", line.deck.thickness, INCH, 4, 10)
    if line.loads.surfacing_thickness:
        yield Range("loads.surfacing_unit_weight", line.loads.surfacing_unit_weight, KCF, 0.12, 0.16)
    for n, diaphragm in enumerate(line.beam.diaphragms, 1):
        yield Range(f"beam.diaphragms[{n}].thickness", diaphragm.thickness, INCH, 6, 48)


def _section(b: Basis) -> Iterator[str]:
    line, outline = b.beam.line, b.section.shape.outline
    if line.beam.section != CUSTOM:
        if not outline.basis.startswith("published"):
            yield (
                f"The properties of {line.beam.section} are not published "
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


def _steel(b: Basis) -> Iterator[str]:
    line, strands = b.beam.line, b.beam.line.strands
    low, high = _STRAND_AREAS[min(_STRAND_AREAS, key=lambda diameter: abs(diameter - strands.diameter))]
    if not 0.98 * low <= strands.area <= 1.02 * high:
        yield (
            f"strands.area is {plain(strands.area, IN2)}, which does not fit a diameter of "
            f"{plain(strands.diameter, INCH)} ({low:g} to {high:g} in²)."
        )
    if not line.rebar.stirrups:
        yield "The beam has no stirrups."
    elif (until := line.rebar.stirrups[-1].until) < b.L / 2 - 1:
        yield (
            f"The stirrup regions stop at {plain(until, FOOT)}; the last is taken "
            f"to run on to midspan, {plain(b.L / 2, FOOT)}."
        )
    widest = maximum_spacing.raw(0.0, b.web.f_c, b.web.d_v)
    rated = [region for region in b.web.regions if region.start <= b.web.x_v][-1]
    for n, region in enumerate(b.web.regions, 1):
        if not region.anchored:
            yield (
                f"The stirrups of region {n} do not lap far enough to be anchored "
                f"in full; {plain(region.A_v, IN2)} is counted."
            )
        if region.minimum and not region.minimum.ok:
            yield region.minimum.warning(f"in stirrup region {n}")
        if region.A_v and region.spacing > widest and region.start < rated.start:
            yield (
                f"The stirrups of region {n} are {plain(region.spacing, INCH)} apart, over the limit of "
                f"{plain(widest, INCH, 3)}."
            )
        if region.start < rated.start and region.A_v / region.spacing < rated.A_v / rated.spacing:
            yield (
                f"Region {n} has fewer stirrups than the critical section for "
                "shear, but ends before it and is not rated."
            )
    if b.flexure.c > 0.6 * b.flexure.tension.d_t:
        yield (
            "The section is compression controlled: the steel may not reach "
            "the stress that the flexure formulas give it."
        )
    if b.prestress.f_pe < 0.5 * strands.tensile_strength and not b.method.strain_compatibility:
        yield (
            f"The effective prestress of {plain(b.prestress.f_pe, KSI)} is "
            "under half the tensile strength, so the "
            "formula for the strand stress does not apply; set options.strain_compatibility."
        )


def _given_under_statics(b: Basis) -> Iterator[str]:
    N_b = b.section.layout.N_b
    floor = max(floor_of_statics(SILENT, b.distribution.lanes, N_b))
    for key in ("moment", "shear", "permit_moment", "permit_shear"):
        given, least = getattr(b.beam.line.distribution, key), 1 / N_b if "permit" in key else floor
        if given and given < least - 1e-9:
            yield (
                f"distribution.{key} is {given:g}, under the {least:.3f} that statics needs for "
                f"{N_b:g} beams together to carry the trucks."
            )


def of_beam(b: Basis) -> Iterator[str]:
    line, g = b.beam.line, b.beam.line.geometry
    if g.skew > 30 + 1e-9:
        yield f"The skew of {plain(g.skew, DEGREE)} is over ODOT's limit of 30°."
    beams = g.beam_count * b.section.shape.b
    if abs(beams - g.total_width) > 1.5 * g.beam_count:  # the joints take up to this much
        yield (
            f"{g.beam_count} beams of {plain(b.section.shape.b, INCH)} make {plain(beams, FOOT)}, "
            f"but geometry.total_width is {plain(g.total_width, FOOT)}."
        )
    if g.beam_count <= 4 and "system_factor" not in line.rating.given:
        yield (
            f"With {g.beam_count} beams the MBE (6A.4.2.4) may call for a system "
            "factor under 1; set rating.system_factor."
        )
    if line.distribution.moment or line.distribution.shear:
        yield (
            "Distribution factors are given. If they come from a refined "
            "analysis, the MBE (6A.4.5.4.2) raises the "
            "load factors of permits; that is not done here unless rating.live_load_factor sets them."
        )
    yield from _given_under_statics(b)
    if g.design_lanes == 1 and b.section.layout.W_r >= 216:
        yield (
            f"One design lane is given for a roadway of {plain(b.section.layout.W_r, FOOT)}; "
            "MBE 6A.2.3.2 takes two from 18 ft."
        )
    for ranges, consequence in (
        (formula_ranges(b), "the range of the distribution formulas"),
        (sharing_ranges(b), "the range for sharing dead load equally"),
    ):
        for r in ranges:
            if not r.ok:
                yield f"The {r.what} is {plain(r.value, r.unit)}: outside {consequence}, {r.allowed}."
    for r in _usual(line):
        if not r.ok:
            yield f"{r.what} is {plain(r.value, r.unit)}, which is unusual ({r.allowed})."
    yield from _section(b)
    yield from _steel(b)


def of_bridge(line: BeamLine, method: Method, shortest_span: float) -> Iterator[str]:
    if line.rating.permit_one_lane:
        if method.code_permits:
            yield (
                "rating.permit_one_lane is ignored: a routine permit takes the governing distribution factor."
            )
        else:
            yield (
                "rating.permit_one_lane rates routine permits with one lane; "
                "the MBE allows that only for culverts."
            )
    impacts = [(f"rating.impact.{group}", value, group) for group, value in line.rating.impact.items()]
    impacts += [(f"vehicles[{n}].impact", v.impact, "permit") for n, v in enumerate(line.vehicles, 1)]
    for key, value, group in impacts:
        usual = (33,) if group == "design" else (0, 10, 20, 33) if group == "permit" else (10, 20, 33)
        if value not in usual:
            yield f"{key} is {value:g} %, which is unusual ({', '.join(map(str, usual))} %)."
        elif value in (10, 20) and shortest_span <= 480:
            yield (
                f"{key} is {value:g} %; the MBE allows less than 33 % for the "
                "riding surface only on spans over 40 ft."
            )
    for name, factor in line.rating.live_load_factor.items():
        if not 1 <= factor <= 1.8:
            yield f"rating.live_load_factor.{name} is {factor:g}, which is unusual (1 to 1.8)."
