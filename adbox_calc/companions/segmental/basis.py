"""The basis of the book: the choices made, what is not covered, and the load factors."""

from collections.abc import Sequence

from adbox_calc.companions.segmental import factors, summaries, vehicles
from adbox_calc.companions.segmental.girder import count_design_lanes
from adbox_calc.companions.segmental.rating import Outcome
from adbox_calc.notation.blocks import Heading, Notice, Paragraph, Strong, Table, Text
from adbox_calc.notation.sheet import WrittenSheet
from adbox_calc.notation.units import NONE

_CHOICES = (
    "Every number of lanes from one up is tried, and the worst is "
    "kept. A limit is rated only if the live load "
    "moves toward it. A vehicle or lane load that would relieve it is left out.",
    "TU and half of TG act at inventory level, in the girder's service "
    "checks only (note B of Table 8.1.A1, and "
    "6.3). They and FR take the worst row given, or none.",
    "For principal tension at inventory level 8.2.1 implies a live load factor of 0.80 and 8.4.3 gives 1.00. "
    "The default is 1.00.",
    "The system factor is 1.00 for shear and for the slab (7.2). "
    "Example C.6 of the source uses 1.2 for shear, "
    "against that rule; only an override gives its result.",
    "The live load factor is applied once to shear, where Eqns B.40 "
    "and B.41 would apply it twice, and creep and "
    "shrinkage are kept, which Eqn B.37 drops.",
    "If Type 3-3 rates below 1.0 along the girder, on any span, its "
    "factor multiplies that of each other legal "
    "load (8.2.3).",
    "The compression of a web is that of the prestress, less any net axial tension of the other permanent "
    "loads at their service factors.",
    "Posting avoidance, where the file asks for it, changes the legal and permit ratings only.",
)
_BORROWED = (
    (
        "No gain from prestress in a web once flexure cracks the section; limit on the whole shear resistance",
        "LRFD 5.8.6",
        Strong("Unconfirmed", alert=True),
        "Each can only lower the resistance.",
    ),
    (
        "Moment resistance of the slab, and its bars in compression",
        "LRFD 5.6.3, formerly 5.7.3",
        Strong("Unconfirmed", alert=True),
        "It agrees with public calculations that cite the article, whose own text was not seen.",
    ),
    (
        "Minimum factors of 0.90 on DC and 0.65 on DW",
        "LRFD Table 3.4.1-2",
        "Confirmed at second hand",
        "As tabulated in Finite Element Analysis and Design of Steel and Steel-Concrete Composite Bridges, Table 3.16.",
    ),
    (
        "Design lanes: one in each whole 12 ft, and two from 20 ft",
        "LRFD 3.6.1.1.1",
        "Confirmed at second hand",
        "As in Civil Engineering License Review, 15th edition, chapter 3. Two from 18 ft "
        "(MBE 6A.2.3.2) is unconfirmed, and errs to more lanes.",
    ),
)
_SU4 = f"The source's legal loads are Florida's. {vehicles.TWO_SU4}, and a rating for one is no rating for the other."
_OF_TENDONS = (
    "Stress of an unbonded tendon; beside bonded ones it keeps its effective stress",
    "LRFD 5.6.3.1.2, 5.6.3.1.3b",
    Strong("Unconfirmed", alert=True),
    "From memory. Bars are not counted, and the minimum reinforcement is not checked.",
)
_OF_ANALYSIS = (
    "Placing HL-93, and the lanes across the roadway",
    "LRFD 3.6.1.3.1",
    Strong("Unconfirmed", alert=True),
    "From memory. Torsion is that of a straight, uniform girder, held against twist at every support.",
)
_NOT_COVERED = (
    "Staged construction, and the transverse analysis of the slab. Their force effects are the engineer's, "
    "and are checked only for plain contradictions. Only the sections that the file lists are rated.",
    "Hinges, diaphragms, joint beams, anchor zones, punching, the "
    "bottom slab, transverse bending of the webs, "
    "bearings and substructure.",
    "Flexure-shear cracking, large torsion, and shear across a dry "
    "joint: the shear method is for sections near "
    "supports. The engineer picks the sections, no nearer than half the height to a support.",
    "Compression in flanges and webs more slender than 15, unless the file gives its reduction.",
    "Stresses during construction, the optional check of steel stress under a permit, and posting loads.",
)


def _factors_table() -> Table:
    strength, along = factors.STRENGTH, factors.LONGITUDINAL
    lines = (
        ("Girder, strength", strength, along),
        ("Girder, service, inventory", factors.INVENTORY_SERVICE, along),
        ("Girder, service, other levels", factors.OPERATING_SERVICE, along),
        ("Slab, strength", strength, factors.TRANSVERSE),
        ("Slab, service", factors.OPERATING_SERVICE, factors.TRANSVERSE),
    )
    rows = [
        [name, *(f"{table[load]:.2f}" if load in table and load in acting else "–" for load in along)]
        for name, table, acting in lines
    ]
    caption = (
        "Factors on the permanent loads (Table 8.1.A1). In flexural strength P is part of the resistance, not a load."
    )
    return Table(("Limit state", *along), rows, caption)


def basis(sheet: WrittenSheet, outcome: Outcome) -> None:
    sheet.add(Notice("Where the source is silent, or at odds with itself", _CHOICES, alert=False))
    sheet.add(Notice("Not covered", _NOT_COVERED, alert=False), Paragraph(_SU4))
    borrowed = list[Sequence[Text]](_BORROWED)
    if outcome.girder.bending:
        borrowed.append(_OF_TENDONS)
    if outcome.girder.analysis:
        borrowed.append(_OF_ANALYSIS)
    sheet.add(
        Table(("Provision", "From", "Status", "Remark"), borrowed, "Provisions that are not in the source.", "llll")
    )
    sheet.add(_factors_table(), *summaries.avoidance(outcome))
    sheet.heading("Lanes")
    count_design_lanes(sheet, outcome.girder.file.lanes)
    sheet.given("N_s", outcome.girder.file.lanes.striped, NONE, "Number of striped lanes")
    sheet.note(
        "The girder's service checks at operating, legal and permit level "
        "load up to $N_s$ lanes, which may stand "
        "on the shoulders. Every other check loads up to $N_L$ (6.4.4)."
    )
    if notes := outcome.girder.file.project.notes:
        sheet.add(Heading("Notes of the engineer"), Paragraph(notes))
