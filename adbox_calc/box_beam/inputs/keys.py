"""The keys of a bridge file, format 1. Values are read into kip and inch; percentages stay as typed."""

from typing import Any

from adbox_calc.agencies import profiles, vehicles
from adbox_calc.agencies.vehicle_keys import PERMITS, FileVehicle
from adbox_calc.box_beam.inputs import by_year
from adbox_calc.box_beam.inputs.beam_keys import Beam, Deck
from adbox_calc.box_beam.inputs.beam_names import BEAMS, MAX_BEAMS
from adbox_calc.box_beam.inputs.damage_keys import Damage, InspectionRules
from adbox_calc.box_beam.inputs.load_keys import MAX_NAMED_LOADS, LineLoad, PointLoad, Side
from adbox_calc.box_beam.inputs.measures import HEIGHT, MAX_LAYERS, SHARE, STEEL_MODULUS
from adbox_calc.box_beam.inputs.methods import CODE, LOAD_FACTOR, OPTIONS, PRESETS, PUBLISHED, Method
from adbox_calc.box_beam.inputs.project_keys import OwnersProject
from adbox_calc.box_beam.inputs.strand_keys import Strands
from adbox_calc.errors import Problem
from adbox_calc.formulas.lrfd.values import BARS
from adbox_calc.formulas.mbe.values import DESIGN_SERVICE_FACTOR
from adbox_calc.formulas.statics.section import design_span
from adbox_calc.notation.units import DAY, DEGREE, FOOT, IN2, INCH, KCF, KLF, KSI, NONE
from adbox_calc.reading.project import Format
from adbox_calc.reading.records import ByName, Many, Opaque, Record, key
from adbox_calc.reading.values import Choice, Count, Flag, Measure, Reader, Refused, Words, normalize_name

METHODS = Choice(CODE, PUBLISHED, LOAD_FACTOR)
_BAR = Choice(*BARS, aliases={f"{word}{size[1:]}": size for size in BARS for word in ("", "no", "no.")})
_AGE = Measure(DAY, 0, 100000, positive=True)
_FACTOR = Measure(NONE, 0.01, 3)


class Traffic(Count):
    """A count of trucks, or "unknown"."""

    def __init__(self) -> None:
        super().__init__(0, 500000)
        self.allowed += ', or "unknown"'

    def __call__(self, typed: Any) -> Any:
        unknown = isinstance(typed, str) and normalize_name(typed) in ("unknown", "unk", "n/a", "na")
        return "unknown" if unknown else super().__call__(typed)

    def show(self, value: Any) -> str:
        return str(value)


class Geometry(Record):
    total_span: float = key(Measure(FOOT, 5, 250), "length of the beams")
    end_offset: float = key(Measure(INCH, 0, 60), "beam end to bearing center")
    bearing_width: float = key(Measure(INCH, 0, 48), "width of a bearing, along the span")
    total_width: float = key(Measure(FOOT, 2, 400), "width of the bridge")
    barrier_width: float = key(Measure(FOOT, 0, 30), "barrier or sidewalk, each side")
    skew: float = key(Measure(DEGREE, 0, 85), "skew")
    beam_count: int = key(Count(1, MAX_BEAMS), "number of beams")
    design_lanes: int | None = key(Count(1, 30), "design lanes, if not from the roadway width", None)


class Bars(Record):
    size: str = key(_BAR, "bar size")
    count: int = key(Count(1, 100), "bars")
    height: float = key(HEIGHT, "above the soffit")


class EndBars(Record):
    size: str = key(_BAR, "bar size")
    count: int = key(Count(1, 100), "bars")
    length: float = key(Measure(FOOT, 0, 125, positive=True), "from the end of the beam")
    hooked: bool = key(Flag(), "with a standard hook at the end of the beam", False)


class Stirrups(Record):
    until: float = key(Measure(FOOT, 0, 250, positive=True), "end of the region, from the bearing center")
    size: str = key(_BAR, "bar size")
    legs: int = key(Count(0, 20), "legs; 0 where there are none")
    spacing: float = key(Measure(INCH, 1, 60), "spacing")
    lap: float | None = key(Measure(INCH, 0, 96), "lap of the legs, if made of two U bars", None)
    required_area: float | None = key(Measure(IN2, 0, 10, True), "area to count if the lap cannot anchor it all", None)


class Rebar(Record):
    yield_strength: float = key(by_year.Strength(30, 100), "yield strength of bars and stirrups")
    modulus: float = key(STEEL_MODULUS, "modulus of elasticity", "29000 ksi")
    bars: tuple[Bars, ...] = key(Many(Bars, MAX_LAYERS), "layer of full-length bars", [])
    end_bars: tuple[EndBars, ...] = key(Many(EndBars, 5), "bottom bars at both ends, over the bearing", [])
    stirrups: tuple[Stirrups, ...] = key(Many(Stirrups, 20), "region of stirrups, mirrored about midspan")


class Loads(Record):
    barrier: float = key(Measure(KLF, 0, 5), "weight of the barrier, each side")
    surfacing_thickness: float = key(Measure(INCH, 0, 60), "wearing surface")
    surfacing_unit_weight: float = key(Measure(KCF, 0, 0.25), "unit weight of the wearing surface", "0.145 kcf")
    surfacing_measured: bool = key(Flag(), "the thickness was measured in the field, so takes 1.25", False)
    utilities: float = key(Measure(KLF, 0, 2), "utilities on the rated beam", 0)
    extra_beam_weight: float = key(SHARE, "allowance on the beam and deck", "0 %")
    extra_barrier_weight: float = key(SHARE, "allowance on the barrier", "0 %")


class Losses(Record):
    humidity: float = key(SHARE, "mean relative humidity", "70 %")
    age_at_transfer: float = key(_AGE, "age at transfer", 1)
    age_at_deck: float = key(_AGE, "age when the deck or wearing surface is placed", 28)
    final_age: float = key(_AGE, "final age", 18250)
    total: float | None = key(Measure(KSI, 0, 120, True), "given loss, with elastic shortening", None)


class Distribution(Record):
    connection: str = key(Choice("unit", "loose"), "beams act as a unit, or are loosely tied", "unit")
    moment: float | None = key(_FACTOR, "given factor for moment, in lanes, with skew", None)
    shear: float | None = key(_FACTOR, "given factor for shear, in lanes, with skew", None)
    permit_moment: float | None = key(_FACTOR, "the same for one lane without multiple presence", None)
    permit_shear: float | None = key(_FACTOR, "the same for one lane without multiple presence", None)


class Rating(Record):
    beam: str = key(BEAMS, "beam to rate", "both")
    condition_rating: int = key(Count(0, 9), "NBI condition of the superstructure")
    system_factor: float = key(Measure(NONE, 0.85, 1), "system factor, for flexure and the longitudinal steel", 1)
    adtt: int | str = key(Traffic(), "trucks a day, one way", "unknown")
    service: tuple[str, ...] = key(
        Many(Choice("design", "legal", "permit"), 3), "levels with a service check", ["design"]
    )
    service_load_factor: float = key(
        Measure(NONE, 0.8, 1), "live load factor of HL-93 in Service III", DESIGN_SERVICE_FACTOR.value
    )
    tension_limit: float | None = key(
        Measure(KSI, 0, 1), "tension allowed in Service III, in place of the code's", None
    )
    impact: dict[str, float] = key(
        ByName(SHARE, Choice("design", "legal", *vehicles.LEGAL_GROUPS, "permit")),
        "dynamic load allowance by group, where not 33 % or by LFR's formula",
        {},
    )
    live_load_factor: dict[str, float] = key(
        ByName(Measure(NONE, 0.5, 3)), "live load factor by vehicle, where not from the tables", {}
    )
    permit: str = key(PERMITS, "permit type of the profile's permit vehicles", "routine")
    permit_one_lane: bool = key(Flag(), "rate routine permits with one lane (published method)", False)
    optional_vehicles: tuple[str, ...] = key(
        Many(Words(40, empty=False), 50), "further legal vehicles to rate, of the profile's optional ones", []
    )
    route_class: str | None = key(Words(40, empty=False), "class of the route, of those that the profile lists", None)
    posting_sign: str | None = key(Choice("R12-1", "R12-5"), "sign for trucks; if not given, both are drawn", None)
    posting_threshold: float | None = key(
        Measure(NONE, 1, 2), "commercial trucks under this are flagged, if not as in the profile", None
    )


def _item(name: str) -> Any:
    return key(Flag(), OPTIONS[name][1], None)


class Options(Record):
    whole_span: bool | None = _item("whole_span")
    barrier_offset: bool | None = _item("barrier_offset")
    code_shear: bool | None = _item("code_shear")
    partial_lane_load: bool | None = _item("partial_lane_load")
    converged_strain: bool | None = _item("converged_strain")
    strand_development: bool | None = _item("strand_development")
    longitudinal_rating: bool | None = _item("longitudinal_rating")
    low_reinforcement: bool | None = _item("low_reinforcement")
    code_permits: bool | None = _item("code_permits")
    statics_floor: bool | None = _item("statics_floor")
    strain_compatibility: bool = key(Flag(), "flexural resistance by strain compatibility", False)
    current_modulus: bool = key(Flag(), "modulus of concrete by the current formula", False)
    losses: str = key(Choice("refined", "approximate"), "long-term losses, unless a total is given", "refined")
    losses_at_section: bool = key(Flag(), "losses worked at each section rated, not at midspan", False)
    gvw_on_span: bool = key(Flag(), "GVW/AL of a permit from the axles on the span", False)
    deck_shrinkage_stress: bool = key(Flag(), "count the soffit tension from deck shrinkage", False)
    bearing_rating: bool = key(Flag(), "let the longitudinal steel at the bearing govern", False)
    end_axle: bool = key(Flag(), "LFR: the lever rule for an axle on the first section for shear", True)


class AsTyped(Reader):
    """A value whose unit is known only once its symbol has been found."""

    allowed = 'a number, with its unit in quotes if it has one: "1900 kip-ft"'

    def __call__(self, typed: object) -> str:
        if isinstance(typed, bool) or not isinstance(typed, str | int | float):
            raise Refused("is not a number")
        return str(typed)


class Override(Record):
    symbol: str = key(Words(60, empty=False), "symbol as the calc book prints it, such as M_n")
    value: str | None = key(AsTyped(), "value to take in place of the computed one", None)
    formula: str | None = key(Words(5000, lines=True), "record of a formula given in a notebook; it is never run", None)
    reason: str = key(Words(300, empty=False), "why, for the checker")
    beam: str = key(BEAMS, "beam that it is for", "both")
    span: str | None = key(Words(40, empty=False), "span that it is for, if not all", None)


class BeamInput(Record):
    """All that is needed to rate one beam of one span."""

    format: int = key(Format(), "version of the file format", 1)
    kind: str = key(Choice("box-beam"), "kind of calculation", "box-beam")
    method: str = key(METHODS, "rating method", CODE)
    profile: str = key(Words(200, empty=False), "the owner's vehicles and policy: a name, or a file", profiles.DEFAULT)
    project: OwnersProject = key(OwnersProject, "title block", {})
    geometry: Geometry = key(Geometry, "the span and the width")
    beam: Beam = key(Beam, "the precast beam")
    deck: Deck | None = key(Deck, "the composite deck", None)
    strands: Strands = key(Strands, "the prestressing strands")
    rebar: Rebar = key(Rebar, "bars and stirrups")
    loads: Loads = key(Loads, "dead loads")
    left_side: Side | None = key(Side, "the left side, at beam 1", None)
    right_side: Side | None = key(Side, "the right side", None)
    line_loads: tuple[LineLoad, ...] = key(Many(LineLoad, MAX_NAMED_LOADS), "dead load along the whole span", [])
    point_loads: tuple[PointLoad, ...] = key(Many(PointLoad, MAX_NAMED_LOADS), "dead load at one location", [])
    losses: Losses = key(Losses, "loss of prestress", {})
    distribution: Distribution = key(Distribution, "live load distribution", {})
    damage: Damage = key(Damage, "deterioration", {})
    inspection_rules: InspectionRules = key(InspectionRules, "how observations become lost strands", {})
    rating: Rating = key(Rating, "what is rated")
    options: Options = key(Options, "departures from the method's preset", {})
    vehicles: tuple[FileVehicle, ...] = key(Many(FileVehicle, 50), "custom vehicle", [])
    overrides: tuple[Override, ...] = key(Many(Override, 50), "value of the engineer's own", [])
    platoons: tuple[dict[str, Any], ...] = key(Many(Opaque(), 20), "truck platoon", [])

    def method_named(self, name: str) -> Method:
        """That preset, with those of the file's options that it takes."""
        preset = PRESETS[name]
        return preset._replace(**{key: getattr(self.options, key) for key in preset.takes if key in self.options.given})

    def _completed(self, problems: list[Problem]) -> dict[str, Record]:
        return by_year.assume(self, problems)

    @property
    def span(self) -> float:
        """The design span, between the centers of the bearings."""
        return design_span.raw(self.geometry.total_span, self.geometry.end_offset)  # type: ignore[no-any-return]
