"""Work a check at its governing point on a written sheet, and stop if that differs from what the search found."""

import collections

import numpy as np

from adbox_calc.analysis.moving import worst_position
from adbox_calc.analysis.stations import Station, given_station
from adbox_calc.box_beam.loaded_section import Draw, LoadedSection, axle_by_axle
from adbox_calc.box_beam.member import BeamDamage, Member, member
from adbox_calc.box_beam.properties import beam_properties
from adbox_calc.box_beam.span_ratings import GoverningPoint
from adbox_calc.notation.sheet import SILENT, Sheet, WrittenSheet, agree
from adbox_calc.rating.answer import answer_row
from adbox_calc.rating.limits import Limit
from adbox_calc.rating.loads import Case
from adbox_calc.rating.results import CheckResult


class WrittenBeam:
    """One beam's working, by part; ``damaged_parts`` holds what its damage changes."""

    def __init__(self, silent: Member) -> None:
        found = silent.beam
        self.parts: dict[str, WrittenSheet] = collections.defaultdict(WrittenSheet)
        self.damaged_parts: dict[str, WrittenSheet] = collections.defaultdict(WrittenSheet)
        self.beam = beam_properties(
            found.rated, found.specification, found.method, found.overrides, self.parts.__getitem__
        )
        self.intact = member(self.beam, sheets=self.parts.__getitem__)
        damage = BeamDamage.on(found.rated)
        self.damaged = member(self.beam, damage, self.damaged_parts.__getitem__) if any(damage) else None


def _section(
    sheet: Sheet, member: Member, case: Case, point: GoverningPoint, station: Station, draw: Draw | None
) -> LoadedSection:
    """The governing point, with the vehicle where the search found it worst."""
    check, loads, L, vehicle = point.rated.check, point.span_ratings.loads, member.beam.L, case.load.vehicle

    def first_to_reach(M_limit: float) -> LoadedSection:
        found = loads.where_first_to_reach(point.row, M_limit)
        peak = given_station(sheet, L, float(found.x), bool(found.right), "greatest moment")
        return axle_by_axle(sheet, member, peak, case, worst_position(vehicle, L, peak.x), False, draw)

    if check.uses_shear:
        with np.errstate(divide="ignore", invalid="ignore"):
            position = loads.worst_shear_position(check, point.row, point.station)
    else:
        position = worst_position(vehicle, L, station.x)
    at = axle_by_axle(sheet, member, station, case, position, check.uses_shear, draw)
    at.first_to_reach = first_to_reach
    return at


def reported_limits(result: CheckResult) -> list[Limit]:
    """The limits that the working of a check prints beside its rating factor."""
    point: GoverningPoint = result.point
    if not point.rated.check.has_limits(point.member):
        return []
    sheet = point.member.beam.along_span(SILENT)
    return point.rated.check.report(
        sheet, _section(sheet, point.member, point.case, point, point.station, None), result.rf
    )


def work_check(page: WrittenSheet, written: WrittenBeam, case: Case, result: CheckResult, draw: Draw | None) -> float:
    """Write one check, its answer first, for a ``case`` whose factors are on a written sheet. Returns its factor."""
    point: GoverningPoint = result.point
    working = WrittenSheet()
    sheet, check = written.beam.along_span(working), point.rated.check
    why = "least factor along the span" if point.rated.searched else "least factor of the rated points"
    station = given_station(sheet, written.beam.L, point.station.x, point.station.right, why)
    at = _section(
        sheet, written.damaged if result.damaged and written.damaged else written.intact, case, point, station, draw
    )
    RF: float = check.rating_factor(sheet, at)
    agree(f"{case.load.name} {check.effect}", RF, result.rf)
    check.report(sheet, at, RF)
    page.add(answer_row(working.blocks, RF, check.answer))
    page.include(working)
    return RF
