"""The pages of the book that hold no working: cover, basis, inputs and the published examples."""

import dataclasses
from collections.abc import Sequence

from adbox_calc.book.load_figures import custom_vehicle, standard_vehicles
from adbox_calc.companions.steel_box import published
from adbox_calc.companions.steel_box.formulas.strength import K_LIMIT
from adbox_calc.companions.steel_box.girder import Girder
from adbox_calc.companions.steel_box.keys import HS20, OwnVehicle, Region
from adbox_calc.companions.steel_box.loads import weights
from adbox_calc.companions.steel_box.section import shared
from adbox_calc.companions.steel_box.traffic import distribution
from adbox_calc.notation.blocks import Block, Heading, Notice, Paragraph, Table
from adbox_calc.notation.sheet import WrittenSheet
from adbox_calc.notation.text import fixed, number, plain
from adbox_calc.notation.units import DEGREE, FOOT, INCH, KSI
from adbox_calc.publish import front_matter
from adbox_calc.reading.records import listing

_ASSUMPTIONS = (
    "The girder is straight, of constant depth and of one grade of steel. It was built without shoring, "
    "and is composite throughout.",
    "One web is rated, with half the real box and half its load. The equivalent I-girder is given for use "
    "in line-girder software; no rating here rests on it.",
    "Flexure is rated by the sum of the stresses of each stage, and stops at first yield or at buckling of "
    "the bottom flange. Longitudinal stiffeners add no area. A closed box does not buckle laterally.",
    "Bend-buckling of the web uses its depth along the slope, with the compression flange at its limit.",
    "Under negative live load moment the deck is cracked, and only its reinforcement counts.",
    "Dead load takes its full factor, also where it relieves the live load.",
    "Moment and shear interact at their greatest values, although those need not occur together.",
)
_CONTINUOUS = (
    "The supports are rigid, and hold the girder down. The whole deck is placed at once on the continuous steel. "
    "For stiffness the deck is uncracked, also over the piers. Every axle counts, even one that relieves."
)
_LISTS = {
    "box.top_flanges": "Each of the two top flanges",
    "box.bottom_flanges": "The bottom flange",
    "box.webs": "Each of the two webs",
    "deck.reinforcement": "Longitudinal bars in the deck, over one box",
}
_COLUMNS = {
    "width": "Width",
    "thickness": "Thickness",
    "stiffeners": "Longitudinal stiffeners",
    "stiffener_inertia": "Inertia of one",
    "k": "Buckling coefficient",
    "stiffener_spacing": "Stiffener spacing",
    "area": "Area",
    "depth": "Below the top of the deck",
}
_NOT_COVERED = (
    "Torsion, distortion, skew, curvature, system action and transverse bending from attachments.",
    "Hybrid girders, longitudinally stiffened webs, section loss, and plastic strength.",
    "Fatigue, construction stages, the limits on flange proportions, and web buckling under overload.",
    "The deck and its reinforcement, shear connectors, splices, transverse stiffeners, diaphragms, "
    "bearings and the substructure.",
    "Load and resistance factor rating, posting, sidewalk live load, and trains of legal trucks on long spans.",
)
_UNCONFIRMED = (
    ("The sine curve of inelastic flange buckling (it does reproduce examples B and C)", "Std 10.51.5.2"),
    ("Buckling of an unstiffened bottom flange", "Std 10.51.5.1 to 10.51.5.3"),
    ("Effective width of the deck", "Std 10.38.3"),
    ("The reduction for bend-buckling of the web", "Std 10.48.4.1"),
    ("The limit of 24 on width over thickness, noted for the equivalent flange", "Std 10.48.2.1"),
    ("No tension field in an end panel, or with stiffeners over three depths apart", "Std 10.48.8.3"),
    ("The web slenderness beyond which a warning is given", "Std 10.48.5.1, 10.48.8.1"),
    ("Interaction of moment and shear", "Std 10.48.8.2"),
    ("Adding the stresses of each stage", "Std 10.50"),
    ("The HS20 lane loading, and its second load for negative moment", "Std 3.7.1.2, 3.11.3"),
    ("An uncracked deck for the stiffness of a continuous girder", "Std 10.38.1.6"),
    ("Impact and its loaded lengths", "Std 3.8.2"),
    ("The rating equation and its load factors", "MBE 6B.4"),
    ("The overload limit and its load factors", "Std 10.57"),
)


def facts(girder: Girder) -> Table:
    file, c = girder.file, girder.shared
    geometry = file.geometry
    return front_matter.facts(
        [
            ("Spans", " + ".join(number(span / 12) for span in geometry.spans) + " ft"),
            ("Year built", str(file.project.year_built or "not given")),
            ("Roadway", f"{plain(geometry.roadway_width, FOOT)}, on {geometry.boxes} boxes"),
            ("Design lanes", number(girder.distribution.N_w)),
            ("Box", f"{plain(c.D, INCH)} webs, {plain(c.b_f, INCH)} flange"),
            ("Steel", plain(c.F_y, KSI)),
            ("Deck", f"{plain(c.t_s, INCH)}, composite"),
            ("Load effects", "from a table" if file.effects else "from this analysis"),
            ("Skew", plain(geometry.skew, DEGREE)),
        ]
    )


def basis(girder: Girder) -> list[Block]:
    notes = girder.file.project.notes
    caption = (
        "Unconfirmed provisions. The source does not quote them, and they have not been read in the "
        "specifications. Check them before you sign; each is marked where it is used."
    )
    analyzed = [_CONTINUOUS] if len(girder.effects) > 1 and not girder.file.effects else []
    blocks: list[Block] = [
        Notice("Basis", [*_ASSUMPTIONS, *analyzed], alert=False),
        Notice("Not covered", _NOT_COVERED, alert=False),
        Table(("Provision", "Attributed to"), _UNCONFIRMED, caption, "ll"),
    ]
    return [*blocks, Heading("Notes"), Paragraph(notes)] if notes else blocks


def _regions(caption: str, regions: Sequence[Region], origin: str) -> Table:
    """A row for each region, and a column for each key that any of them has."""
    shown = [{path: value for path, value, _, _ in listing(region)} for region in regions]
    names = [name for name in regions[0].keys if name != "until" and any(name in one.given for one in regions)]
    ends = [fixed(x / 12, 2) for x in (0, *(region.until for region in regions))]
    rows = [
        [f"{start} to {end}", *(own.get(name, "none") for name in names)]
        for start, end, own in zip(ends, ends[1:], shown)
    ]
    caption += "." if origin == "input" else f" ({origin})."
    return Table(("From the first bearing, ft", *(_COLUMNS[name] for name in names)), rows, caption)


def inputs(girder: Girder) -> list[Block]:
    """The single values, with the symbols that the working knows them by; the regions; and the trucks."""
    file, sheet = girder.file, WrittenSheet()
    distribution(sheet, file)
    shared(sheet, file)
    if file.loads and not file.effects:
        weights(sheet, file, file.loads)
    if width := file.deck.effective_width:
        sheet.given("b_deck", width, INCH, "Effective deck of one box", file.origin("deck.effective_width"))
    givens = [block for block in sheet.blocks if isinstance(block, Table)]
    rows, defines = [row for one in givens for row in one.rows], [value for one in givens for value in one.defines]
    blocks: list[Block] = [dataclasses.replace(givens[0], rows=rows, defines=defines)]
    blocks += [_regions(_LISTS[path], one, file.origin(path)) for path, one in file.regions().items() if one]
    axles = [loading.load.vehicle for loading in girder.loadings if loading.load.vehicle]
    if standard := [vehicle for vehicle in axles if vehicle.group != "custom"]:
        blocks.append(standard_vehicles(standard))
    if HS20 in file.rating.vehicles and len(girder.effects) > 1:
        blocks.append(Paragraph("The rear axle of the HS20 truck stands 14 to 30 ft behind the middle one."))
    for own in file.vehicles:
        blocks += [custom_vehicle(own.vehicle()), _axles(own)]
    return blocks


def _axles(own: OwnVehicle) -> Table:
    vehicle = own.vehicle()
    rows = [
        (str(n), number(load), number(position / 12))
        for n, (load, position) in enumerate(zip(vehicle.loads, vehicle.positions), 1)
    ]
    caption = f"{own.name}: {number(vehicle.weight)} kip, in every lane"
    caption += f", whatever its type of permit ({own.permit})." if "permit" in own.given else "."
    return Table(("Axle", "Load, kip", "From the first axle, ft"), rows, caption)


def examples() -> list[Block]:
    rows = [
        (one.example, one.quantity, number(one.published, 6), number(one.computed, 6), "met" if one.met else "NOT met")
        for one in published.comparisons()
    ]
    limited = published.stress_of_b(K_LIMIT)
    errata = (
        f"Example B is met only with k over the limit of {K_LIMIT} that "
        "the source itself states. Its stiffeners "
        f"give k = {fixed(published.coefficient_of_b(), 2)}. This book enforces the limit, which gives "
        f"{limited:,.0f} psi; the published stress is {fixed(100 * (44342.6 / limited - 1), 0)} % higher.",
        "The box plates of example C and the lanes of example E are not published. They are worked back from "
        "the results, so those rows show consistency, not an independent match.",
        "The source prints no load effects, so none of its rating factors can be reproduced; nor can example "
        "D's yield moment, or example E's lever rule factors. Its checks "
        "of lateral bracing are not needed here.",
    )
    header = ("Example", "Quantity", "Published", "Computed", "")
    return [
        Table(header, rows, "The source's examples, by the formulas of this book.", "llrrl"),
        Notice("Where the source is not followed, or cannot be checked", errata, alert=False),
    ]
