"""The keys of a girder file, ``kind = "platoon"``."""

from collections.abc import Mapping

from adbox_calc.agencies.vehicle_keys import CustomVehicle
from adbox_calc.box_beam.inputs.keys import Losses, Traffic
from adbox_calc.companions.bare_numbers import Unmistakable
from adbox_calc.companions.platoon.factors import SCENARIOS
from adbox_calc.companions.platoon.platoon import MOST_PLATOONS, Platoon
from adbox_calc.companions.platoon.reliability import SAMPLES, SEED
from adbox_calc.errors import Problem
from adbox_calc.notation.units import FOOT, IN2, IN3, IN4, INCH, KCF, KIP, KIP_FT, KLF, KSI, NONE, PERCENT
from adbox_calc.reading.project import Format, Project
from adbox_calc.reading.records import ByName, Many, Record, key
from adbox_calc.reading.values import Choice, Count, Flag, Measure, Words

STANDARD_SPECIFICATIONS = "Pre-1.0-No-gains"
_NAME = Words(40, empty=False)
_DEPTH = Measure(INCH, 0, 180, positive=True)
_PLATE = Measure(INCH, 0.1, 6)
_FC = Measure(KSI, 2, 15)
_WEIGHT = Measure(KCF, 0.135, 0.16)
_AT = Measure(FOOT, 0, 300)
_ALONG = Measure(FOOT, 0, 3000)
_SPAN = Measure(FOOT, 20, 300)
_LINE_LOAD = Measure(KLF, 0, 3)
_STIRRUPS = Unmistakable(Measure(INCH, 1, 48), under=(2.5, FOOT))
_STIFFENERS = Unmistakable(Measure(INCH, 1, 600), under=(16, FOOT))
_MOST_SPANS = 10
_MOMENT = Measure(KIP_FT, -100000, 100000)
_SHEAR = Measure(KIP, -5000, 5000)
_REBAR = Measure(KSI, 30, 100)


class Layout(Record):
    spans: tuple[float, ...] = key(Many(_SPAN, _MOST_SPANS), "every span; several are continuous", [])
    span: float = key(_SPAN, "span between bearings; if continuous, the one that is rated", None)
    continuous: bool = key(Flag(), "continuous for live load", False)
    spacing: float = key(Measure(FOOT, 3.5, 16), "spacing of the girders")

    def _completed(self, problems: list[Problem]) -> Mapping[str, object]:
        """Without a ``span``, that is the longest of the ``spans``; several of those are ``continuous``."""
        spans, found = getattr(self, "spans", None), dict[str, object]()
        if spans and "continuous" not in self.given:
            found["continuous"] = len(spans) > 1
        if "span" in self.given:
            return found
        if spans:
            return found | {"span": max(spans)}
        if spans is not None:
            problems.append(Problem("layout.spans", 'is missing. Allowed: every span, such as ["90 ft", "110 ft"].'))
        del vars(self)["span"]  # so that the rules that need it are passed over
        return found

    @property
    def lengths(self) -> tuple[float, ...]:
        """The spans that are known."""
        return self.spans or (self.span,)


class Deck(Record):
    width: float = key(Measure(INCH, 24, 200), "effective width")
    thickness: float = key(Measure(INCH, 4.5, 12), "effective thickness")
    thickness_for_distribution: float | None = key(Measure(INCH, 4.5, 12), "if it is another", None)
    haunch: float = key(Measure(INCH, 0, 12), "top of the girder to the underside of the deck", 0)
    concrete_strength: float = key(_FC, "strength of the deck's concrete")
    initial_strength: float | None = key(_FC, "when it starts to shrink, if not 80 % of that", None)
    unit_weight: float = key(_WEIGHT, "unit weight, for its modulus")


class StrandRow(Record):
    count: int = key(Count(1, 100), "strands")
    height: float = key(_DEPTH, "above the soffit")


class Harped(Record):
    count: int = key(Count(1, 100), "harped strands")
    end_height: float = key(_DEPTH, "their centroid at the end of the girder")
    middle_height: float = key(_DEPTH, "their centroid between the harp points")
    length: float = key(Measure(FOOT, 1, 150), "end of the girder to the harp point")


class Strands(Record):
    area: float = key(Measure(IN2, 0.03, 0.35), "area of one low-relaxation strand")
    diameter: float | None = key(Measure(INCH, 0.25, 0.75), "its diameter, for development", None)
    tensile_strength: float = key(Measure(KSI, 200, 320), "tensile strength", 270)
    modulus: float = key(Measure(KSI, 27000, 30000), "modulus of elasticity", 28500)
    corrosion: str = key(Choice("low-to-moderate", "severe"), "exposure, for the tension limit")
    straight: tuple[StrandRow, ...] = key(Many(StrandRow, 20, 1), "row of straight strands")
    harped: Harped | None = key(Harped, "the harped strands", None)
    centroid_height: float | None = key(_DEPTH, "centroid at midspan, as the plans round it", None)


class SpanStrands(Record):
    spans: tuple[int, ...] = key(Many(Count(1, _MOST_SPANS), _MOST_SPANS, 1), "spans, by number")
    straight: tuple[StrandRow, ...] = key(Many(StrandRow, 20, 1), "row of straight strands")
    harped: Harped | None = key(Harped, "the harped strands", None)


class StirrupRegion(Record):
    until: float | None = key(_AT, "from each bearing of a span; the last runs to midspan", None)
    spacing: float = key(_STIRRUPS, "spacing")


class Stirrups(Record):
    area: float = key(Measure(IN2, 0, 4, True), "area of the legs of one stirrup")
    yield_strength: float = key(_REBAR, "their yield strength")
    regions: tuple[StirrupRegion, ...] = key(Many(StirrupRegion, 20), "region of stirrups", [])


class BarRow(Record):
    area: float = key(Measure(IN2, 0, 100, True), "area")
    height: float = key(_DEPTH, "above the soffit of the girder")
    reach: float | None = key(_AT, "developed to each side of a pier, if not throughout", None)


class Pier(Record):
    bars: tuple[BarRow, ...] = key(Many(BarRow, 10, 1), "row of deck bars over the pier")
    yield_strength: float = key(_REBAR, "their yield strength")
    flange_width: float = key(_DEPTH, "width of the bottom flange")
    flange_thickness: float = key(_DEPTH, "depth to which it has that width")


class Prestressed(Record):
    design: str = key(Choice(*SCENARIOS, STANDARD_SPECIFICATIONS), "how the girder was designed")
    height: float = key(Measure(INCH, 12, 120), "depth of the girder")
    area: float = key(Measure(IN2, 100, 3000), "its area")
    inertia: float = key(Measure(IN4, 5000, 5e6), "its moment of inertia")
    centroid_height: float = key(_DEPTH, "its centroid above the soffit")
    volume_to_surface: float = key(Measure(INCH, 1, 10), "its volume over its surface")
    top_flange_width: float = key(_DEPTH, "width of the top flange, and of the haunch")
    web_width: float = key(Measure(INCH, 3, 24), "width of the web")
    end_offset: float = key(Measure(INCH, 0, 60), "girder end to bearing center")
    concrete_strength: float = key(_FC, "strength of the girder's concrete")
    strength_at_transfer: float = key(_FC, "strength at transfer")
    unit_weight: float = key(_WEIGHT, "unit weight, for its modulus")
    strands: Strands = key(Strands, "the strands")
    other_strands: tuple[SpanStrands, ...] = key(Many(SpanStrands, _MOST_SPANS), "strands of other spans", [])
    stirrups: Stirrups | None = key(Stirrups, "the stirrups", None)
    pier: Pier | None = key(Pier, "the section under negative moment", None)
    losses: Losses = key(Losses, "loss of prestress", {})


class Plate(Record):
    width: float = key(Measure(INCH, 3, 180), "width of a flange, or depth of the web")
    thickness: float = key(_PLATE, "thickness")


class Rolled(Record):
    area: float = key(Measure(IN2, 3, 400), "area")
    inertia: float = key(Measure(IN4, 50, 200000), "moment of inertia")
    modulus: float = key(Measure(IN3, 10, 10000), "section modulus")


class Shape(Record):
    name: str = key(_NAME, "name")
    top_flange: Plate = key(Plate, "top flange")
    web: Plate = key(Plate, "web")
    bottom_flange: Plate = key(Plate, "bottom flange")
    rolled: Rolled | None = key(Rolled, "tabulated properties of a rolled shape", None)


class Region(Record):
    until: float = key(_ALONG, "from the first bearing")
    shape: str = key(_NAME, "shape")
    stiffener_spacing: float | None = key(_STIFFENERS, "spacing of the stiffeners", None)
    composite: bool = key(Flag(), "has shear studs", True)
    flange_resistance: float | None = key(Measure(KSI, 0, 70, True), "given Fnc of the bottom flange", None)


class Steel(Record):
    yield_strength: float = key(Measure(KSI, 26, 70), "yield strength of flanges and web")
    modulus: float = key(Measure(KSI, 28000, 30000), "modulus of elasticity", 29000)
    shapes: tuple[Shape, ...] = key(Many(Shape, 20, 1), "steel shape")
    regions: tuple[Region, ...] = key(Many(Region, 60), "length of one shape and one stiffener spacing", [])
    brace_spacing: float | None = key(Measure(FOOT, 3, 60), "greatest unbraced length of the bottom flange", None)


class Diaphragm(Record):
    at: float = key(_ALONG, "from the first bearing")
    weight: float = key(Measure(KIP, 0, 30, True), "weight on one girder")


class Loads(Record):
    deck_thickness: float = key(Measure(INCH, 4.5, 14), "thickness of the deck as cast")
    concrete_weight: float = key(Measure(KCF, 0.135, 0.17), "unit weight of reinforced concrete", "0.150 kcf")
    steel_details: float | None = key(Measure(PERCENT, 0, 50), "stiffeners and bracing, over the shapes' weight", None)
    noncomposite: float = key(_LINE_LOAD, "forms and the like, on the girder alone", 0)
    diaphragms: tuple[Diaphragm, ...] = key(Many(Diaphragm, 60), "diaphragm, on the girder alone", [])
    composite: float = key(_LINE_LOAD, "barriers and sidewalks, on one girder")
    wearing_surface: float = key(_LINE_LOAD, "wearing surface and utilities, on one girder")


class Section(Record):
    name: str = key(_NAME, "name")
    at: float | None = key(_AT, "from the left bearing of the span", None)
    shape: str | None = key(_NAME, "steel: its shape", None)


class MomentSection(Section):
    girder: float = key(_MOMENT, "moment of the girder's weight", 0)
    noncomposite: float = key(_MOMENT, "of other dead load on the girder alone")
    composite: float = key(_MOMENT, "of components on the composite section")
    surfacing: float = key(_MOMENT, "of the wearing surface, DW")
    live: dict[str, float] | None = key(ByName(_MOMENT), "of each load on the girder, with impact", None)
    resistance: float | None = key(Measure(KIP_FT, 0, 100000, True), "steel: a given Mn", None)
    flange_resistance: float | None = key(Measure(KSI, 0, 70, True), "steel, negative moment: Fnc", None)

    @property
    def negative(self) -> bool:
        return any(moment < 0 for moment in (self.live or {}).values())

    @property
    def relieving(self) -> dict[str, float]:
        """The dead load moments that oppose the live load, by their keys."""
        moments = {name: getattr(self, name) for name in ("girder", "noncomposite", "composite", "surfacing")}
        return {name: moment for name, moment in moments.items() if moment and (moment > 0) == self.negative}


class ShearSection(Section):
    components: float = key(_SHEAR, "shear of the components, DC; it adds to the live load")
    surfacing: float = key(_SHEAR, "of the wearing surface, DW")
    live: dict[str, float] | None = key(
        ByName(Measure(KIP, 0, 5000, True)), "of each load on the girder, with impact", None
    )
    stirrup_spacing: float | None = key(_STIRRUPS, "prestressed: spacing of the stirrups", None)
    method: str | None = key(Choice("general", "simplified"), "prestressed: general, unless given", None)
    depth_to: str | None = key(Choice("all", "straight"), "prestressed: strands that set the depth", None)
    components_moment: float | None = key(_MOMENT, "general method: moment of DC here", None)
    surfacing_moment: float | None = key(_MOMENT, "general method: moment of DW here", None)
    live_moment: dict[str, float] | None = key(ByName(_MOMENT), "general method: of each load", None)
    stiffener_spacing: float | None = key(_STIFFENERS, "steel: spacing of the stiffeners", None)
    end_panel: bool | None = key(Flag(), "steel: the panel is at the end of the girder", None)

    @property
    def negative(self) -> bool:
        return any(moment < 0 for moment in (self.live_moment or {}).values())


class FatigueLoad(Record):
    name: str = key(_NAME, 'a platoon, or "fatigue truck"')
    impact: float = key(Measure(PERCENT, 0, 100), "impact that these effects include")
    moments: tuple[float, ...] = key(Many(_MOMENT, 2, 2), "greatest and least moment at the detail")
    shear: float | None = key(Measure(KIP, 0, 5000, True), "range of shear at the studs", None)
    ranges: tuple[float, ...] = key(
        Many(Measure(KIP_FT, 0, 100000, True), 20), "each cycle of one crossing, to any one scale", []
    )


class Studs(Record):
    shape: str = key(_NAME, "shape where the studs are checked")
    at: float = key(_ALONG, "from the left bearing", 0)
    per_row: int = key(Count(1, 10), "studs in a row")
    diameter: float = key(Measure(INCH, 0.5, 1.25), "their diameter")
    pitch: float = key(Measure(INCH, 2, 48), "pitch of the rows")


class Fatigue(Record):
    shape: str = key(_NAME, "shape at the detail")
    at: float | None = key(_ALONG, "from the left bearing", None)
    height: float = key(Measure(INCH, 0, 180), "the detail, above the soffit")
    threshold: float = key(Measure(KSI, 1, 30), "constant amplitude threshold of its category")
    constant: float = key(Measure(NONE, 1e8, 3e10), "constant A of its category, in ksi³")
    years: int = key(Count(1, 200), "life, in years", 75)
    studs: Studs | None = key(Studs, "the shear studs", None)
    loads: tuple[FatigueLoad, ...] = key(Many(FatigueLoad, MOST_PLATOONS + 1), "given fatigue effects", [])


class Rating(Record):
    condition_factor: float = key(Measure(NONE, 0.85, 1), "condition factor", 1)
    system_factor: float = key(Measure(NONE, 0.85, 1), "system factor", 1)
    adtt: int | str = key(Traffic(), "trucks a day, one way", "unknown")


class Sampling(Record):
    samples: int = key(Count(10_000, 20_000_000), "Monte Carlo samples", SAMPLES)
    seed: int = key(Count(0, 2**31), "their seed", SEED)


class GirderFile(Record):
    format: int = key(Format(), "version of the file format", 1)
    kind: str = key(Choice("platoon"), "kind of calculation")
    project: Project = key(Project, "title block", {})
    layout: Layout = key(Layout, "the span and the spacing")
    deck: Deck = key(Deck, "the composite deck")
    prestressed: Prestressed | None = key(Prestressed, "a prestressed girder", None)
    steel: Steel | None = key(Steel, "or a steel girder", None)
    loads: Loads | None = key(Loads, "dead loads, for the girder's own analysis", None)
    moments: tuple[MomentSection, ...] = key(Many(MomentSection, 20), "or a section rated for moment", [])
    shears: tuple[ShearSection, ...] = key(Many(ShearSection, 20), "section rated for shear", [])
    fatigue: Fatigue | None = key(Fatigue, "steel: a detail checked for fatigue", None)
    rating: Rating = key(Rating, "factors on the resistance", {})
    reliability: Sampling = key(Sampling, "the simulation", {})
    platoons: tuple[Platoon, ...] = key(Many(Platoon, MOST_PLATOONS, 1), "truck platoon")
    vehicles: tuple[CustomVehicle, ...] = key(Many(CustomVehicle, 50), "custom permit vehicle", [])

    @property
    def sections(self) -> list[MomentSection | ShearSection]:
        return [*self.moments, *self.shears]
