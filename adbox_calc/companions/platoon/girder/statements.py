"""What a girder's book says of its basis, its limits and the errata of the report."""

from adbox_calc.companions.platoon import tables
from adbox_calc.companions.platoon.girder.keys import GirderFile
from adbox_calc.notation.blocks import Block, Notice, Paragraph, Strong, Table

_EVERY = (
    "Only an interior girder without skew is rated, and only at the sections that the file names.",
    "The dead load effects are given. So are the live load effects of a continuous girder. "
    "They are checked only roughly, against statics and against each other.",
    "The deck, bearings and substructure are not rated. Resonance, and braking, are not covered.",
)
_CONCRETE = (
    "Strands are low-relaxation, stressed to 0.75 of their strength, and fully developed at each section rated.",
    "Strand fatigue, minimum reinforcement, the longitudinal steel for shear, interface shear and restraint "
    "moments are not checked.",
    "Service I is the simplified check of 75 % of the flexural resistance, with the factor of two or more lanes.",
    tables.CROSS_CHECK,
)
_STEEL = (
    "The girder is unshored and of one grade of steel. Under positive moment it is composite; under negative "
    "moment the steel acts alone, and the resistance of its bottom flange is given.",
    "Load shedding by the web, web bend-buckling, lateral bending, stiffeners and splices are not checked.",
    "The Case III factors hold a fixed load in the next lane. They can be unsafe for a weak girder under a "
    "light or widely spaced platoon, and no cross-check is made for steel.",
    "Fatigue was not calibrated for platoons. It is reported, and is no part of the rating factor.",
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
    design = file.prestressed.design if file.prestressed else ""
    unconfirmed = [_UNCONFIRMED_CODE, *[_UNCONFIRMED_GAIN] * design.endswith("0.8-Gains")]
    blocks: list[Block] = [
        Paragraph((Strong("Source: "), tables.SOURCE)),
        Notice("The load factors", (tables.STANDING, tables.CALIBRATION, tables.STEPPING), alert=False),
        Notice("Assumptions and limits", (*_EVERY, *(_STEEL if file.steel else _CONCRETE)), alert=False),
        Notice("Not confirmed", unconfirmed, alert=False),
    ]
    return blocks + ([Paragraph((Strong("Notes: "), file.project.notes))] if file.project.notes else [])


def errata() -> Table:
    return Table(("In the report", "What is wrong", "Here"), _ERRATA, "Errata of the report.", "lll")
