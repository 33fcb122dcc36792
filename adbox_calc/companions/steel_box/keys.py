"""The keys of a steel box file, format 1. Values are read into kip and inch; percentages stay as typed."""

import itertools
from collections.abc import Sequence
from typing import TypeVar

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicle_keys import PERMITS, Axles
from adbox_calc.companions.bare_numbers import Unmistakable
from adbox_calc.companions.steel_box.formulas.strength import K_LIMIT
from adbox_calc.notation.units import DEGREE, FOOT, IN2, IN4, INCH, KCF, KLF, KSI, NONE, PERCENT
from adbox_calc.reading.project import Format, Project
from adbox_calc.reading.records import Many, Record, key
from adbox_calc.reading.values import Choice, Count, Measure, Words

KIND = "steel-box"
HS20 = "HS20"
NEAR = 0.25  # in: places typed to a hundredth of a foot are the same place
VEHICLES = Choice(
    HS20,
    *(name for name, vehicle in vehicles.STANDARD.items() if vehicle.group != "design"),
    aliases={"HS20-44": HS20, "3S2": "Type 3S2", "3-3": "Type 3-3"},
)
_MOST_REGIONS = 100
_PLATE = Measure(INCH, 0.1875, 6)
_LINE_LOAD = Measure(KLF, 0, 20)


class Geometry(Record):
    spans: tuple[float, ...] = key(Many(Measure(FOOT, 20, 500), 12, 1), "spans, between bearing centers")
    roadway_width: float = key(Measure(FOOT, 12, 200), "roadway, between curbs")
    boxes: int = key(Count(2, 20), "number of boxes")
    design_lanes: int | None = key(Count(1, 16), "design lanes, if not from the roadway width", None)
    skew: float = key(Measure(DEGREE, 0, 75), "skew", 0)

    @property
    def supports(self) -> list[float]:
        return [round(x, 6) for x in itertools.accumulate(self.spans, initial=0.0)]


class Region(Record):
    until: float = key(Measure(FOOT, 0, 6000, positive=True), "where it ends, from the first bearing")


class TopFlange(Region):
    width: float = key(Measure(INCH, 4, 60), "width of each of the two")
    thickness: float = key(_PLATE, "thickness")


class BottomFlange(Region):
    thickness: float = key(_PLATE, "thickness")
    stiffeners: int = key(Count(0, 5), "equally spaced longitudinal stiffeners", 0)
    stiffener_inertia: float | None = key(Measure(IN4, 0, 1e5, True), "of one, about its base", None)
    k: float | None = key(Measure(NONE, 0, K_LIMIT, True), "or the buckling coefficient", None)


class Web(Region):
    thickness: float = key(_PLATE, "thickness")
    stiffener_spacing: float | None = key(
        Unmistakable(Measure(INCH, 12, 1200), under=(16, FOOT)), "of transverse stiffeners, if any", None
    )


class Bars(Region):
    area: float = key(Measure(IN2, 0, 200), "within the effective width of one box")
    depth: float = key(Measure(INCH, 0, 24, positive=True), "of its centroid, below the top of the deck")


class Box(Record):
    yield_strength: float = key(Measure(KSI, 26, 100), "yield strength of every plate")
    web_depth: float = key(Measure(INCH, 12, 200), "vertical depth of the webs, between flanges")
    web_slope: float = key(Measure(NONE, 0, 0.6), "run over rise of a web: 0.25 is 1 in 4")
    flange_width: float = key(Measure(INCH, 18, 300), "width of the bottom plate")
    width_between_webs: float = key(Measure(INCH, 18, 300), "of the bottom plate, between the webs")
    top_flanges: tuple[TopFlange, ...] = key(Many(TopFlange, _MOST_REGIONS, 1), "top flanges")
    bottom_flanges: tuple[BottomFlange, ...] = key(Many(BottomFlange, _MOST_REGIONS, 1), "bottom flange")
    webs: tuple[Web, ...] = key(Many(Web, _MOST_REGIONS, 1), "webs")


class Deck(Record):
    thickness: float = key(Measure(INCH, 4, 18), "structural thickness")
    haunch: float = key(Measure(INCH, 0, 18), "top of the web to the underside of the deck")
    tributary_width: float = key(Measure(FOOT, 4, 60), "deck on one box")
    effective_width: float | None = key(Measure(FOOT, 1, 60), "for one box, if not by the rule", None)
    modular_ratio: float = key(Measure(NONE, 5, 15), "modular ratio, n")
    reinforcement: tuple[Bars, ...] = key(Many(Bars, _MOST_REGIONS), "longitudinal bars", [])


class Loads(Record):
    steel_details: float = key(Measure(PERCENT, 0, 100), "stiffeners and bracing, over the plates' weight")
    noncomposite: float = key(_LINE_LOAD, "haunches and forms on one box")
    composite: float = key(_LINE_LOAD, "barriers and sidewalks on one box (DC2)")
    wearing_surface: float = key(_LINE_LOAD, "wearing surface and utilities on one box (DW)")
    concrete_weight: float = key(Measure(KCF, 0.09, 0.17), "unit weight of the deck", 0.15)


class Effects(Record):
    table: str = key(Words(200, empty=False), "CSV or Excel table of load effects")
    analysis: str = key(Words(1500, lines=True, empty=False), "the analysis that the table came from")


class Rating(Record):
    vehicles: tuple[str, ...] = key(Many(VEHICLES, 30), "standard vehicles to rate", [HS20])
    support_shear_factor: float | None = key(
        Measure(NONE, 0.1, 6), "wheel lines on one web at a support, by the lever rule", None
    )


class OwnVehicle(Axles):
    permit: str = key(PERMITS, "permit type, on which no factor of this method depends", "routine")
    impact: float | None = key(Measure(PERCENT, 0, 100), "impact, if not by the formula", None)


class Assumption(Record):
    inputs: tuple[str, ...] = key(Many(Words(80, empty=False), 30, 1), "keys whose values are assumed")
    basis: str = key(Words(400, empty=False), "what they rest on")


class BoxFile(Record):
    format: int = key(Format(), "format of the file", 1)
    kind: str = key(Choice(KIND), "kind of calculation")
    project: Project = key(Project, "title block", {})
    geometry: Geometry = key(Geometry, "the bridge")
    box: Box = key(Box, "the steel of one box")
    deck: Deck = key(Deck, "the deck")
    loads: Loads | None = key(Loads, "dead loads", None)
    effects: Effects | None = key(Effects, "load effects from another analysis", None)
    rating: Rating = key(Rating, "what to rate", {})
    vehicles: tuple[OwnVehicle, ...] = key(Many(OwnVehicle, 20), "vehicle", [])
    assumed: tuple[Assumption, ...] = key(Many(Assumption, 12), "assumed inputs", [])

    def regions(self) -> dict[str, Sequence[Region]]:
        """Each list of regions along the girder, by its key."""
        return {
            "box.top_flanges": self.box.top_flanges,
            "box.bottom_flanges": self.box.bottom_flanges,
            "box.webs": self.box.webs,
            "deck.reinforcement": self.deck.reinforcement,
        }

    def origin(self, path: str, otherwise: str = "input") -> str:
        """Where the value of a key came from, for the book."""
        names = [name for entry in self.assumed for name in entry.inputs]
        if any(covers(name, path) for name in names):
            return "assumed"
        return "assumed in part" if any(covers(path, name) for name in names) else otherwise


def covers(name: str, path: str) -> bool:
    """Whether ``name`` is this key, or a table or list that holds it."""
    return path == name or path.startswith((f"{name}.", f"{name}["))


R = TypeVar("R", bound=Region)


def region_at(regions: Sequence[R], x: float) -> R:
    return next((region for region in regions if x < region.until), regions[-1])
