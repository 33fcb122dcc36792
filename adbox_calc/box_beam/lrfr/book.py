"""What a book says and works under LRFR alone."""

from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.loaded_section import LoadedSection
from adbox_calc.box_beam.lrfr import detailing
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.box_beam.specification import BookParts
from adbox_calc.formulas import status
from adbox_calc.formulas.lrfd import materials
from adbox_calc.formulas.lrfd.values import BARS
from adbox_calc.notation.blocks import Table, prose, verdict
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import fixed, number
from adbox_calc.notation.units import IN2, INCH
from adbox_calc.rating.loads import Case

_LEADS = {
    "basis": (
        "The bridge is rated by load and resistance factors (LRFR), to the AASHTO Manual for Bridge Evaluation "
        "(MBE, 2018) and LRFD Bridge Design Specifications (10th edition)."
    ),
    "vehicles": (
        "HL-93 is the worse of its truck and its tandem, each with a lane load of 0.64 kip/ft. The truck's closest "
        "axle spacing governs a simple span."
    ),
    "loads": (
        "The components (DC) are the beam, deck, diaphragms and barriers. The wearing surface and utilities (DW) "
        "are less certain, and take a higher load factor."
    ),
    "distribution": "The larger of the factors for one lane and for several governs.",
    "shear_point": (
        "The critical section lies one effective shear depth from the face of the bearing. That depth follows from "
        "the stress block, which is therefore found first."
    ),
    "shear": (
        "Concrete and stirrups both resist less as the tension steel stretches, so the resistance depends on the "
        "load. It is shown here for the design load; each rating finds its own."
    ),
    "losses": (
        "The strands are transformed into the section, which allows for their elastic shortening. Service III puts "
        "the loads on the gross sections, so no elastic gain is counted."
    ),
    "design": (
        "HL-93 is rated at the inventory level, the reliability of a new design, and at the lower operating level."
    ),
    "permit": (
        "A routine permit mixes with traffic and takes the governing distribution factor, unless the inputs "
        "give it one lane. A special permit takes the factor of one lane, without multiple presence."
    ),
    "posting": (
        "A legal vehicle that rates under 1.0 is posted. One that rates under 0.3, or whose safe load is under 3 "
        "tons, is barred."
    ),
    "along_span": ("A check that is searched along the span is a curve; one that is rated at a few points is dots."),
    "comparison": "AASHTO LRFR differs from the published method in ten provisions. Any that matter here are named.",
}


def _connection(inputs: BeamInput) -> str:
    loose = inputs.distribution.connection == "loose"
    return "against relative deflection only" if loose else "well enough to act as a unit"


def _regions_table(member: Member, case: Case) -> Table:
    rows = [
        [fixed(x / 12, 2), fixed(at.V_u, 1), fixed(at.V_n, 1)]
        + [number(at.spacing.value), fixed(at.spacing.limit, 1), verdict(at.spacing.ok)]
        + [fixed(at.tension.limit, 1), fixed(at.tension.value, 1), verdict(at.tension.ok)]
        for x, at in detailing.limits_by_region(member, case).items()
    ]
    header = (
        "$x$, ft",
        "$V_u$, kip",
        "$V_n$, kip",
        "$s$, in",
        "$s_max$, in",
        "Spacing",
        "$T_req$, kip",
        "Available, kip",
        "Tension",
    )
    return Table(
        [prose(h) for h in header], rows, "The same at the critical section and at each later change of stirrups.", "r"
    )


def _anchorage(sheet: Sheet, beam: BeamProperties) -> None:
    given = next((region for region in beam.inputs.rebar.stirrups if region.legs and region.lap is None), None)
    if given:
        m = beam.section.materials
        sheet.heading("Anchorage of the stirrups")
        sheet.note(
            "The stirrups are taken as anchored. If each is two U bars, their legs must lap as below; "
            "a lone top U bar adds nothing. No lap is given, so check this one against the plans:"
        )
        d_b = sheet.given("d_bv", BARS[given.size][0], INCH, f"Diameter of a {given.size} bar", "ASTM A615")
        area = sheet.given("A_leg", BARS[given.size][1], IN2, "Area of one leg, all taken as needed", "ASTM A615")
        sheet(
            materials.stirrup_lap_length,
            sheet(materials.bar_development_length, d_b, m.f_y, m.f_c_t, area, area, name="l_dv"),
        )


def _web(sheet: Sheet, at: LoadedSection, case: Case) -> None:
    detailing.web_limits(at.sheet, at)
    sheet.add(_regions_table(at.member, case))
    _anchorage(sheet, at.beam)


PARTS = BookParts(
    leads=_LEADS,
    assumptions=("Service I takes the cracked section as a rectangle, without its bars.",),
    connection=_connection,
    web=_web,
    posting_rules=(status.CLOSURE, status.BARRED_EMERGENCY_VEHICLE),
)
