"""What a book says and works under LFR alone."""

from adbox_calc.box_beam.lfr.input_warnings import UNUSED
from adbox_calc.box_beam.lfr.shear import nominal_strength
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.specification import BookParts
from adbox_calc.formulas import status
from adbox_calc.formulas.standard.live_load import operating_posting_load
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KIP, KSI
from adbox_calc.rating.loads import Case

_LEADS = {
    "basis": (
        "The bridge is rated by load factors (LFR), to Part 6B of the AASHTO Manual for Bridge Evaluation (MBE) and"
        " the Standard Specifications for Highway Bridges (STD, 17th edition). A clause of LRFD is cited where a "
        "rule is taken over from there."
    ),
    "vehicles": (
        "HS20 is the worse of its truck and its lane loading, which is 0.64 kip/ft with one load of 18 kip for "
        "moment or 26 kip for shear. The truck's closest axle spacing governs a simple span."
    ),
    "loads": (
        "The components (DC) are the beam, deck, diaphragms and barriers. The wearing surface and utilities (DW) "
        "take the same load factor. There is no factor for condition or redundancy."
    ),
    "distribution": (
        "S/D is the same for every beam, for moment and shear, and for any skew. It counts lines of wheels, two to "
        "a lane."
    ),
    "shear_point": (
        "The first section that is rated lies half the depth from the face of the bearing. The depth for shear "
        "follows from the strands, which are therefore placed first."
    ),
    "shear": (
        "The concrete carries the lesser of the shear that turns a flexural crack diagonal, $V_ci$, and that which "
        "cracks the web, $V_cw$. The first depends on the load: each rating takes it under its own factored "
        "vehicle, or under the share of it that it carries if that is less. It is shown here for the design load."
    ),
    "losses": "The prestress acts on the gross section, so no elastic gain is counted.",
    "design": (
        "HS20 is rated at the inventory level, for strength and for stresses, and at the operating level, for "
        "strength and the stress in the strands. Its tons are those of the truck, even where the lane loading "
        "governs."
    ),
    "legal": "Under LFR the legal vehicles are rated at the operating level.",
    "permit": "Every type of permit is rated at the operating level, with traffic in the other lanes.",
    "posting": (
        "A legal vehicle that rates under 1.0 is posted at its operating rating in tons. One whose safe load is "
        "under 3 tons is barred."
    ),
    "along_span": "Every check is searched along the whole span.",
}


def _web(sheet: Sheet, at: LoadedSection, case: Case) -> None:
    """The chapter of the losses comes later, so what this one takes from there is stated first."""
    member, prestress, source = at.member, at.beam.prestress, "the losses"
    sheet.given("P_pe", prestress.P_pe, KIP, "Effective prestress force", source)
    if member.girder.harped or at.beam.method.losses_at_section:
        sheet.given("f_pi", prestress.f_pi, KSI, "Stress just before transfer", source)
        sheet.given("Delta_f_pT", prestress.long_term_loss, KSI, "Total loss", source)
    by_group = {group.tag: f_pb for group, f_pb in zip(member.strands, member.soffit_stresses)}
    for tag, f_pb in (by_group or {"": prestress.f_pb}).items():
        sheet.given(f"f_pb{tag}", f_pb, KSI, "Compression at the soffit from prestress", source)
    nominal_strength(at.sheet, at)


PARTS = BookParts(
    leads=_LEADS,
    assumptions=(
        "Stresses are those of the gross, uncracked section. Strand stress starts from the effective prestress.",
    ),
    connection=lambda inputs: "by shear keys and transverse ties",
    web=_web,
    posting_rules=(operating_posting_load.clause, status.PERMITS_WHEN_POSTED),
    losses={"refined": "estimated in four parts", "approximate": "a lump sum"},
    unused=UNUSED,
)
