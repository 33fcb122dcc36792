"""The platoon chapters of a box beam bridge's book."""

from collections.abc import Callable, Sequence

from adbox_calc.analysis.moving import worst_position
from adbox_calc.analysis.stations import given_station
from adbox_calc.box_beam import loaded_section
from adbox_calc.box_beam.book.beam_chapters import draw_axles
from adbox_calc.box_beam.dead_load import dead_effects
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.span_ratings import SpanRatings
from adbox_calc.box_beam.worked_check import WrittenBeam, replay
from adbox_calc.companions.platoon import tables
from adbox_calc.companions.platoon.box_beam import findings, rating, service
from adbox_calc.companions.platoon.box_beam.rating import Rated
from adbox_calc.companions.platoon.factors import STRENGTH_I, Factors
from adbox_calc.notation.blocks import Block, Notice, Paragraph, Strong, Table, prose
from adbox_calc.notation.common import at_least
from adbox_calc.notation.sheet import Sheet, agree
from adbox_calc.notation.text import fixed
from adbox_calc.prestressed.steel import SteelAt
from adbox_calc.rating.loads import Case
from adbox_calc.rating.results import CheckResult, least

_LIMITS = (
    "A platoon passes if it rates 1.0 or more in Strength I, Service "
    "III and Service I, whatever levels the bridge "
    "file names for service checks. Service is searched along the whole span by either method.",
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
            rows.append([label + ", acting alone" * found.member.damaged, *(fixed(value, 3) for value in values)])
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
        Notice("An extrapolation", (findings.EXTRAPOLATED, tables.CALIBRATION)),
        Paragraph((Strong("Source: "), tables.SOURCE)),
        Paragraph((Strong("Service III: "), match)),
        Paragraph((Strong("The adjacent lane: "), tables.CROSS_CHECK)),
        Notice("Assumptions and limits", _LIMITS, alert=False),
        _shares(outcome),
    ]


def _in_service(sheet: Sheet, beam: WrittenBeam, case: Case, check: CheckResult, factors: Factors) -> None:
    member = beam.damaged if check.damaged and beam.damaged else beam.intact
    b, vehicle = beam.basis, case.load.vehicle
    station = given_station(sheet, b.L, check.point.station.x, check.point.right, "least factor along the span")
    dead = dead_effects(sheet, member.loads, b.L, station, shear=False)
    axles = loaded_section.axles_on_span(vehicle, b.L, station.x, worst_position(vehicle, b.L, station.x))
    draw_axles(sheet, b.L, station, axles, None)
    M_LL = loaded_section.beam_moment(
        sheet, member, case, loaded_section.lane_effects(sheet, b, station, axles, False, False)
    )
    RF = service.factor(
        sheet,
        service.Loaded(member, station, SteelAt(sheet, member, station), dead, M_LL, case.one_lane),
        factors,
        check.effect,
    )
    agree(f"{case.load.name} {check.effect}", RF, check.rf)
    sheet(at_least, RF, 1.0, text=f"{check.limit_state}, {check.effect}")


def worst_checks(rated: Rated) -> list[CheckResult]:
    checks = rated.rating.checks
    return [least(c for c in checks if c.effect == effect) for effect in dict.fromkeys(c.effect for c in checks)]


def work(
    sheet: Sheet,
    written: Callable[[SpanRatings], WrittenBeam],
    rated: Rated,
    factors: Factors,
    checks: Sequence[CheckResult],
) -> None:
    """``factors`` are the platoon's, with their symbols."""
    sheet.heading(rated.platoon.name, 2)
    for check in checks:
        sheet.heading(f"{check.limit_state}, {check.effect}: {check.where}")
        beam, case = (
            written(check.point.span_ratings),
            check.point.case._replace(gamma=factors.strength, IM=factors.IM),
        )
        if check.limit_state != STRENGTH_I:
            _in_service(sheet, beam, case, check, factors)
        else:
            replay(sheet, beam, case, check, draw_axles)
