"""The platoon chapters of a box beam bridge's book."""

from collections.abc import Callable, Sequence

from adbox_calc.box_beam.book.beam_chapters import draw_axles
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.span_ratings import GoverningPoint, SpanRatings
from adbox_calc.box_beam.worked_check import WrittenBeam, work_check
from adbox_calc.companions.platoon import tables
from adbox_calc.companions.platoon.box_beam import rating, service
from adbox_calc.companions.platoon.box_beam.warnings import EXTRAPOLATED
from adbox_calc.companions.platoon.factors import Factors
from adbox_calc.notation.blocks import Block, Notice, Paragraph, Strong, Table, prose
from adbox_calc.notation.sheet import WrittenSheet
from adbox_calc.notation.text import fixed
from adbox_calc.rating.results import CheckResult

_LIMITS = (
    "A platoon passes if it rates 1.0 or more in Strength I, Service "
    "III and Service I, whatever levels the bridge "
    "file names for service checks. As a permit load, it is void over a bridge that needs posting. "
    "Service is searched along the whole span by either method.",
    "Cases I and III take the one-lane distribution factor without "
    "multiple presence; Case II and Service I take "
    "the governing factor. No lane load is added, and every axle on the span is kept.",
    tables.STEPPING,
    "Service I is the simplified check of 75 % of the flexural resistance, as in the report.",
    "Fatigue, resonance and braking are not covered. A platoon plays no part in posting.",
)


def _shares(outcome: Outcome) -> Table:
    rows = []
    for found in outcome.members:
        if not found.member.damaged or found.member.damage.alone:
            g, label = found.member.factors, found.member.beam.label
            values = g.g_m, g.g_m_permit, g.g_m / g.g_m_permit
            rows.append(
                [label + (", acting alone" if found.member.damaged else ""), *(fixed(value, 3) for value in values)]
            )
    caption = (
        "The Case III factor depends on the ratio of the two distribution "
        "factors. It is 1.67 to 1.78 for the "
        "girders of the calibration; a like ratio is encouraging, but is not a calibration."
    )
    return Table(("Beam", prose("All lanes, $g_m$"), prose("One lane, $g_m_permit$"), "Ratio"), rows, caption)


def basis(outcome: Outcome) -> list[Block]:
    row = rating.scenario(outcome.structure)
    if any(beam.inputs.losses.total for beam in outcome.structure.beams):
        match = (
            "The loss of prestress is given, and matches no calibrated "
            "factor. The engineer's own is used, and the "
            "cross-check takes the greatest Case I factor that the report has."
        )
    else:
        match = (
            "A Service III factor holds only with the losses for which it "
            f"was calibrated. This book uses {row.words}: "
            "its loads act on gross sections. So it takes the factors of the scenario "
            f"{row.name} (Report Table {row.table}): {row.single_trip:.2f} for Cases I and II, and "
            f"{row.beside_traffic:.2f} for Case III."
        )
    return [
        Notice("An extrapolation", (EXTRAPOLATED, tables.CALIBRATION)),
        Paragraph((Strong("Source: "), tables.SOURCE)),
        Paragraph((Strong("Service III: "), match)),
        Paragraph((Strong("The adjacent lane: "), tables.CROSS_CHECK)),
        Notice("Assumptions and limits", _LIMITS, alert=False),
        _shares(outcome),
    ]


def work(
    sheet: WrittenSheet, written: Callable[[SpanRatings], WrittenBeam], factors: Factors, checks: Sequence[CheckResult]
) -> None:
    """Work some ``checks`` of one platoon. ``factors`` are the platoon's, with their symbols."""
    with_symbols = {check.effect: check for check in service.checks(factors)}
    for check in checks:
        sheet.heading(f"{check.limit_state}, {check.effect}: {check.where}")
        point: GoverningPoint = check.point
        case = point.case._replace(factors=point.case.factors._replace(gamma=factors.strength, IM=factors.IM))
        rated = point.rated._replace(check=with_symbols.get(check.effect, point.rated.check))
        shown = check._replace(point=point._replace(rated=rated))
        work_check(sheet, written(point.span_ratings), case, shown, draw_axles)
