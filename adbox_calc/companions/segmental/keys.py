"""The keys of a segmental girder's file. Values are read into kip and inch."""

from adbox_calc.agencies.vehicle_keys import Axles, CustomVehicle
from adbox_calc.companions.bare_numbers import Unmistakable
from adbox_calc.companions.segmental import factors
from adbox_calc.companions.segmental.formulas import FT2, FT3, FT4
from adbox_calc.notation.units import FOOT, IN2, INCH, KIP, KIP_FT, KSF, KSI, NONE, PSI, Unit
from adbox_calc.reading.project import Format, Project
from adbox_calc.reading.records import Many, Record, key
from adbox_calc.reading.values import Choice, Count, Flag, Measure, Words

STRESS, PRINCIPAL, FLEXURE, SHEAR = "stress", "principal tension", "flexure", "shear"
LEVELS = ("inventory", "operating", "legal", "permit")
MIXED, ALONE = "mixed", "alone"
_MOST = 100_000
_NAME = Words(40, empty=False)
_TENSION = Unmistakable(Measure(KSF, 0, 1500), under=(10, KSI))
_COMPRESSION = Unmistakable(Measure(KSF, 0, 1500), under=(10, KSI), over=(250, PSI))


def _size(unit: Unit, high: float) -> Measure:
    return Measure(unit, 0, high, positive=True)


class _Place(Record):
    """What a girder section and a place in the slab share. Which keys are needed depends on the checks."""

    name: str = key(_NAME, "name, as in the table of force effects", None)
    notes: str = key(Words(1000, lines=True), "notes, printed with the inputs", "")
    levels: tuple[str, ...] = key(Many(Choice(*LEVELS), 4, 1), "levels rated here", LEVELS)
    concrete_strength: float = key(Measure(KSI, 2.5, 20), "concrete strength", None)
    slenderness_factor: float = key(Measure(NONE, 0.3, 1), "reduction of the limit of compression", 1)
    condition_rating: int = key(Count(0, 9), "NBI condition rating", None)
    tendon_condition: str = key(Choice(*factors.TENDON_CONDITION), "state of tendons and joints", "sound")
    measured: bool = key(Flag(), "the member was thoroughly measured", False)
    repaired: bool = key(Flag(), "the member was repaired", False)
    new_directions: bool = key(Flag(), "built strictly to the 2002 New Directions rules", False)
    phi_flexure: float = key(Measure(NONE, 0.5, 1), "resistance factor for flexure", None)
    positive_moment_resistance: float = key(Measure(KIP_FT, 0, 1e7), "nominal resistance to positive moment", None)
    negative_moment_resistance: float = key(
        Measure(KIP_FT, 0, 1e7), "nominal resistance to negative moment, without its sign", None
    )
    bar_yield: float = key(Measure(KSI, 30, 100), "yield strength of the bars", None)
    condition_factor: float = key(Measure(NONE, 0.85, 1.1), "override of the condition factor", None)
    flexure_system_factor: float = key(Measure(NONE, 0.85, 1.3), "override of the system factor", None)
    override_reason: str = key(Words(300, empty=False), "why a factor is overridden", None)


class Section(_Place):
    checks: tuple[str, ...] = key(
        Many(Choice(STRESS, PRINCIPAL, FLEXURE, SHEAR), 4, 1), "checks made here", (STRESS, PRINCIPAL, FLEXURE, SHEAR)
    )
    without: tuple[str, ...] = key(
        Many(Choice(*factors.LONGITUDINAL[2:], "DW", "torsion"), 9), "effects that are nil here", ()
    )
    location: float = key(Measure(FOOT, 0, 20_000), "distance from the first bearing", None)
    span_over_200_ft: bool = key(Flag(), "the span is over 200 ft", None)
    joint: str = key(Choice(*factors.JOINTS), "type of joint, or of zone between joints", None)
    sealed_epoxy_joint: bool = key(Flag(), "the joint is epoxied, sound and sealed", False)
    construction: str = key(Choice(*factors.SYSTEM), "method of construction", None)
    span_type: str = key(Choice(*factors.SPAN_TYPES), "place of the span in its unit", None)
    tendons_per_web: int = key(Count(1, 100), "tendons in each web", None)
    webs: int = key(Count(2, 8), "number of webs", None)
    area: float = key(_size(FT2, 2000), "area of the section", None)
    top_modulus: float = key(_size(FT3, 20_000), "section modulus at the top", None)
    bottom_modulus: float = key(_size(FT3, 20_000), "section modulus at the bottom", None)
    inertia: float = key(_size(FT4, 200_000), "moment of inertia", None)
    first_moment: float = key(_size(FT3, 20_000), "first moment of the area above the level checked", None)
    enclosed_area: float = key(_size(FT2, 3000), "area inside the median line of the box", None)
    web_thickness: float = key(Measure(INCH, 4, 120), "thickness of an outer web, square to its faces", None)
    duct_diameter: float = key(Measure(INCH, 0, 8), "grouted duct within a diameter of the level checked", 0)
    total_web_width: float = key(Measure(INCH, 8, 600), "net width of all webs, if they differ", None)
    web_length: float = key(Measure(INCH, 24, 600), "sloped length of a web, between slab centers", None)
    web_share: float = key(Measure(NONE, 0.1, 1), "share of the shear in the critical web", None)
    axial_stress: float = key(_COMPRESSION, "longitudinal compression at the level checked", None)
    phi_shear: float = key(Measure(NONE, 0.5, 1), "resistance factor for shear", None)
    shear_resistance: float = key(_size(KIP, 1e5), "nominal shear resistance of one web", None)
    shear_system_factor: float = key(Measure(NONE, 0.85, 1.3), "override of the system factor for shear", None)
    height: float = key(Measure(INCH, 36, 600), "height of the section", None)
    top_flange_width: float = key(Measure(INCH, 60, 1800), "effective width of the top flange", None)
    top_flange_thickness: float = key(Measure(INCH, 4, 60), "least thickness of the top flange", None)
    bottom_flange_width: float = key(Measure(INCH, 48, 1800), "effective width of the bottom flange", None)
    bottom_flange_thickness: float = key(Measure(INCH, 4, 120), "least thickness of the bottom flange", None)
    shear_depth: float = key(Measure(INCH, 24, 600), "effective depth for shear", None)
    lever_arm: float = key(Measure(INCH, 24, 600), "distance between compression and tension", None)
    flexural_tension: float = key(_TENSION, "greatest factored tension at a face; 0 if none", None)
    stirrup_area: float = key(Measure(IN2, 0, 20), "all legs of a stirrup in one web", None)
    stirrup_spacing: float = key(Measure(INCH, 2, 48), "spacing of the stirrups", None)
    vertical_tendon_area: float = key(_size(IN2, 20), "area of a vertical tendon in one web", None)
    vertical_tendon_spacing: float = key(Measure(INCH, 4, 240), "spacing of the vertical tendons", None)
    vertical_tendon_force: float = key(Measure(KIP, 0, 2000), "effective force in a vertical tendon", None)
    vertical_tendon_strength: float = key(Measure(KSI, 100, 300), "tensile strength of the vertical tendons", None)
    resal_shear: float = key(Measure(KIP, 0, 1e5), "factored shear that the sloping flange carries", None)


class Slab(_Place):
    """A place across the top slab. Areas, forces and moments are those of a strip 1 ft wide."""

    checks: tuple[str, ...] = key(Many(Choice(STRESS, FLEXURE), 2, 1), "checks made here", (STRESS, FLEXURE))
    without: tuple[str, ...] = key(Many(Choice("DW", "EL", "P"), 3), "effects that are nil here", ())
    reinforcement: str = key(Choice(*factors.SLABS), "steel across the tension zone", None)
    thickness: float = key(Measure(INCH, 4, 60), "thickness of the slab", None)
    tendon_area: float = key(_size(IN2, 5), "bonded tendons in a foot", None)
    tendon_depth: float = key(_size(INCH, 60), "depth of the tendons below the top", None)
    tendon_strength: float = key(Measure(KSI, 100, 300), "tensile strength of the tendons", None)
    tendon_yield: float = key(Measure(KSI, 80, 280), "yield strength of the tendons", None)
    top_bar_area: float = key(_size(IN2, 5), "top bars in a foot", None)
    top_bar_depth: float = key(_size(INCH, 60), "depth of the top bars below the top", None)
    bottom_bar_area: float = key(_size(IN2, 5), "bottom bars in a foot", None)
    bottom_bar_depth: float = key(_size(INCH, 60), "depth of the bottom bars below the top", None)


Place = Section | Slab


class Lanes(Record):
    striped: int = key(Count(1, 12), "striped lanes")
    design: int = key(Count(1, 12), "design lanes", None)
    roadway_width: float = key(Measure(FOOT, 10, 155), "width between barriers, for the design lanes", None)


class KnownInertia(Record):
    at: float = key(Measure(FOOT, 0, 20_000), "distance from the first bearing")
    inertia: float = key(_size(FT4, 200_000), "moment of inertia")


class Geometry(Record):
    spans: tuple[float, ...] = key(Many(Measure(FOOT, 20, 1000), 30, 1), "spans, between bearings")
    continuous: bool = key(Flag(), "the spans are continuous", True)
    inertias: tuple[KnownInertia, ...] = key(Many(KnownInertia, 500), "inertia along the girder, if it varies", ())
    roadway_offset: float = key(Measure(FOOT, 0, 50), "from the center of the box to that of the roadway", 0)


class Tendon(Record):
    """A group of like tendons, in all the webs together."""

    sections: tuple[str, ...] = key(Many(_NAME, _MOST, 1), "sections that it crosses at this depth")
    area: float = key(_size(IN2, 1000), "area")
    depth: float = key(Measure(INCH, 2, 600), "depth below the top")
    bonded: bool = key(Flag(), "grouted inside the concrete")
    effective_stress: float = key(Measure(KSI, 50, 240), "effective stress")
    strength: float = key(Measure(KSI, 100, 300), "tensile strength", 270)
    yield_strength: float = key(Measure(KSI, 80, 280), "yield strength", 243)
    length: float = key(Measure(FOOT, 20, 3000), "length between anchorages, if unbonded", None)
    support_hinges: int = key(Count(0, 2), "support hinges that it crosses as its span fails", 0)


class ListedVehicle(CustomVehicle):
    """Known by its axles, by a standard name, or only by its rows in the table."""

    loads: tuple[float, ...] = key(Axles.keys["loads"].shape, "axle loads", None)
    name: str = key(_NAME, "name, as in the table of force effects")
    level: str = key(Choice("legal", "permit"), "level at which it is rated", "permit")
    weight: float = key(Measure(KIP, 10, 5000), "gross weight, for the rating in tons", None)
    crossings: tuple[str, ...] = key(Many(Choice(MIXED, ALONE), 2, 1), "how a permit crosses", None)


class Options(Record):
    new_design: bool = key(Flag(), "the bridge is a new design, so posting avoidance is refused", False)
    minimum_load_factors: bool = key(Flag(), "0.90 on a DC and 0.65 on a DW that relieves the section", False)
    inventory_principal_factor: float = key(
        Measure(NONE, 0.8, 1), "live load factor for principal tension at inventory level", 1
    )
    pedestrians_with_all: bool = key(Flag(), "pedestrians join legal and permit loads too", False)


class Avoidance(Record):
    approval: str = key(Words(300), "reference of the approval", "")
    legal_impact: bool = key(Flag(), "impact of 25 % on legal loads", False)
    slow_permits: bool = key(Flag(), "no impact on a permit vehicle, which crosses under 10 mph", False)
    riding_surface: str = key(Choice(*factors.SURFACE_IMPACT), "impact by the riding surface", None)
    refined_analysis: bool = key(Flag(), "the force effects come from a refined analysis", False)
    barrier_stiffness: bool = key(Flag(), "the force effects count the stiffness of the barriers", False)
    joint_tension: bool = key(Flag(), "200 psi of tension at the bottom of sound, sealed epoxy joints", False)
    slab_tension: bool = key(Flag(), "tension of 7.5 √f′c in an uncracked slab with bonded steel", False)
    uncracked_webs: bool = key(Flag(), "principal tension rates 1.00 in uncracked webs of enough strength", False)
    dead_load: str = key(Choice(*factors.DEAD_LOAD), "lower factor on DC, whose weight is known", None)
    limerock: bool = key(Flag(), "DC is that of verified limerock concrete, 138 pcf and its steel", False)
    surveyed_dw_factor: float = key(Measure(NONE, 1.25, 1.5), "lower factor on DW, after a survey", None)
    crack_angle: bool = key(Flag(), "the shear crack lies at its computed angle, not at 45°", False)
    resal: bool = key(Flag(), "the Resal effect is deducted from the shear", False)


class Comparison(Record):
    section: str = key(_NAME, "section or place in the slab")
    vehicle: str = key(_NAME, "vehicle")
    level: str = key(Choice(*LEVELS), "level")
    crossing: str = key(Choice(MIXED, ALONE), "how a permit crosses", None)
    effect: str = key(Choice(*factors.EFFECTS), "effect")
    rf: float = key(Measure(NONE, -1000, 1000), "rating factor of the other calculation")


class File(Record):
    format: int = key(Format(), "version of the file format", 1)
    kind: str = key(Choice("segmental"), "kind of calculation")
    effects: str = key(Words(300, empty=False), "table of force effects, CSV or Excel")
    section_table: str = key(Words(300, empty=False), "table of further sections", None)
    slab_table: str = key(Words(300, empty=False), "table of further places in the slab", None)
    project: Project = key(Project, "the project", {})
    girder: Geometry | None = key(Geometry, "the spans, from which the live load effects are found", None)
    tendons: tuple[Tendon, ...] = key(Many(Tendon, _MOST), "longitudinal tendons", ())
    lanes: Lanes = key(Lanes, "the lanes")
    rating: Options = key(Options, "options of the rating", {})
    posting_avoidance: Avoidance = key(Avoidance, "measures of posting avoidance", {})
    vehicles: tuple[ListedVehicle, ...] = key(Many(ListedVehicle, 100), "legal and permit vehicles", ())
    every_section: Section = key(Section, "what the sections share", {})
    every_slab: Slab = key(Slab, "what the places in the slab share", {})
    sections: tuple[Section, ...] = key(Many(Section, _MOST), "sections of the girder", ())
    slabs: tuple[Slab, ...] = key(Many(Slab, _MOST), "places in the top slab", ())
    comparisons: tuple[Comparison, ...] = key(Many(Comparison, 100), "results of another calculation", ())
