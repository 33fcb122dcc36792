"""What a girder's book says of its basis, its limits and the errata of the report."""

from adbox_calc.companions.platoon import tables
from adbox_calc.companions.platoon.girder.keys import GirderFile
from adbox_calc.notation.blocks import Block, Notice, Paragraph, Strong, Table

_EVERY = (
    "Only an interior girder without skew is rated. The deck, bearings, substructure and braking are not.",
    "No legal load is rated, so the book does not say whether the bridge needs posting.",
)
_GIVEN = (
    "Only the sections that the file names are rated. Their dead load effects are given, and so are the live load "
    "effects of a continuous girder. They are checked only roughly, against statics and against each other."
)
_ANALYZED = (
    "Each check is searched along the whole girder, under moment and shear of both signs. Locations are from the "
    "first bearing. Supports are rigid, and dead load that relieves takes its least factor."
)
_CONCRETE = (
    "Strands are low-relaxation, stressed to 0.75 of their strength, and not debonded. Strand fatigue, minimum "
    "reinforcement, the longitudinal steel for shear, interface shear and restraint moments are not checked.",
    "Service I is the simplified check of 75 % of the flexural resistance, with the factor of two or more lanes.",
    tables.CROSS_CHECK,
)
_CONCRETE_GIVEN = "The strands are fully developed at each section rated."
_CONCRETE_ANALYZED = (
    "The girder and the deck rest on simple spans; later loads act on the continuous girder, of constant stiffness. "
    "Losses are those of midspan, and gains those of the section. Positive moment is rated from the end of the "
    "transfer length, so not in the connection over a pier. Shear is rated from 0.72 of the depth from each "
    "bearing, with the envelope of moment of either sign, at the strain of the rated load."
)
_STEEL = (
    "The girder is unshored and of one grade of steel. Under negative moment the steel acts alone. Load shedding "
    "under positive moment, web bend-buckling, lateral bending, stiffeners and splices are not checked.",
    "The Case III factors hold a fixed load in the next lane. They can be unsafe for a weak girder under a "
    "light or widely spaced platoon, and no cross-check is made for steel.",
    "Fatigue was not calibrated for platoons. It is reported, and is no part of the rating factor.",
)
_STEEL_GIVEN = "The resistance of a bottom flange in compression is given."
_STEEL_ANALYZED = (
    "The deck is cast all at once, braces the top flange, and stiffens the girder wherever it has studs, also over "
    "a pier. A bottom flange in compression buckles as the weakest shape within one unbraced length would under "
    "uniform moment, which is on the safe side."
)
_PERMITS = (
    "A permit vehicle is rated in Strength II, and on steel in Service II. A special permit takes one lane without "
    "multiple presence. For negative moment, and on spans over 200 ft, a lane load of 0.2 kip/ft goes with it "
    "(MBE 6A.4.5.4.1, unconfirmed)."
)
_UNCONFIRMED_GAIN = (
    "The gain under live load is taken with 0.8 on HL-93, the design "
    "factor. The report's examples show only a "
    "factor of 1.0; 0.8 gives the lower rating."
)
_UNCONFIRMED_CODE = (
    "The clauses of the LRFD Specifications and of the Manual were not checked against their texts. They are "
    "confirmed only as far as the report's examples C to F exercise them."
)
_ERRATA = (
    (
        "Table 5.10",
        "1.15 for Service II is under the simulated 1.21 at a CoV of 0.16 and over.",
        "1.25, from Table A-1.",
    ),
    ("Eq. 3.21", "The factor of 1.3 on live load is missing.", "It is applied."),
    ("Eq. 3.24 to 3.30", "The one-lane factor keeps its multiple presence.", "It is divided by 1.2."),
    ("Examples C, D", "A stress from prestress of 2.550 ksi is quoted from another example.", "It is computed."),
    ("Examples C, D", "The check of the longitudinal steel departs from LRFD 5.7.3.5.", "It is left out."),
    ("Example D", "The factored shear of 377.3 kip counts one dead load twice.", "It is counted once."),
    ("Example D", "The deck bars are summed to 20.79 in².", "The rows are summed."),
    ("Examples E, F", "The ratios of the cycles are scaled by impact and distribution.", "They are not scaled."),
    ("Examples E, F", "The studs are checked without a load factor.", "1.75 or 0.80 is applied."),
    ("Example F", "The plastic moment has the force of the web for that of the top flange.", "LRFD Table D6.1-1."),
    ("Example F", "The studs take Q from the span's shape and I from the pier's.", "Both from one shape."),
    ("Tables 8.3, 8.7", "The constant of category C′ has lost its zeros.", "44 × 10⁸ ksi³."),
    ("Table 8.8", "The end support is labeled as an interior one.", "The end support."),
)


def basis(file: GirderFile) -> list[Block]:
    unconfirmed, limits = [_UNCONFIRMED_CODE], [*_EVERY, _ANALYZED if file.loads else _GIVEN]
    if file.prestressed:
        limits += [_CONCRETE_ANALYZED if file.loads else _CONCRETE_GIVEN, *_CONCRETE]
        if file.prestressed.design.endswith("0.8-Gains"):
            unconfirmed.append(_UNCONFIRMED_GAIN)
    else:
        limits += [_STEEL_ANALYZED if file.loads else _STEEL_GIVEN, *_STEEL]
    if file.steel and not file.fatigue:
        limits.append("The file names no detail, so fatigue is not checked.")
    if file.vehicles:
        limits.append(_PERMITS)
    blocks: list[Block] = [
        Paragraph((Strong("Source: "), tables.SOURCE)),
        Notice("The load factors", (tables.STANDING, tables.CALIBRATION, tables.STEPPING), alert=False),
        Notice("Assumptions and limits", limits, alert=False),
        Notice("Not confirmed", unconfirmed, alert=False),
    ]
    return blocks + ([Paragraph((Strong("Notes: "), file.project.notes))] if file.project.notes else [])


def errata() -> Table:
    return Table(("In the report", "What is wrong", "Here"), _ERRATA, "Errata of the report.", "lll")
