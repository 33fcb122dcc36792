"""Rate a girder: the same steps give its numbers on silent sheets and its book on written ones."""

import functools
from collections.abc import Sequence
from typing import NamedTuple

from adbox_calc.analysis.continuous import Beam
from adbox_calc.analysis.extremes import extreme
from adbox_calc.companions.platoon import reliability
from adbox_calc.companions.platoon.girder import fatigue, given, search, stations
from adbox_calc.companions.platoon.girder.analysis import Analysis, Member
from adbox_calc.companions.platoon.girder.checks import Check, Checker
from adbox_calc.companions.platoon.girder.concrete import ConcreteGirder
from adbox_calc.companions.platoon.girder.fatigue import Fatigued
from adbox_calc.companions.platoon.girder.keys import GirderFile
from adbox_calc.companions.platoon.girder.live_load import Moving, Sought, shares, traffic
from adbox_calc.companions.platoon.girder.sections import MomentAt
from adbox_calc.companions.platoon.girder.steel import SteelGirder
from adbox_calc.notation.sheet import SILENT, Sheet, Sheets, agree, silent
from adbox_calc.notation.text import fixed
from adbox_calc.notation.units import FOOT
from adbox_calc.rating.loads import SERVICE_III, DistributionFactors

_CHAPTERS = ("flexure", "shear", "service")


class Outcome(NamedTuple):
    """A girder is either analyzed, and searched along ``curves``, or rated ``on`` the span that its file gives."""

    member: Member
    by: Checker
    checks: list[Check]
    analysis: Analysis | None = None
    curves: search.Curves = {}
    on: given.Traffic | None = None
    fatigue: Sequence[Fatigued] = ()

    @property
    def beam(self) -> Beam:
        """The one that carries live load."""
        return self.analysis.beam if self.analysis else Beam([self.by.file.layout.span])

    def factors_at(self, x: float) -> DistributionFactors:
        if self.analysis:
            return self.analysis.factors(int(self.beam.span_at(x)))
        assert self.on
        return self.on.g


def _member(sheet: Sheet, file: GirderFile) -> Member:
    if file.prestressed:
        return ConcreteGirder(sheet, file, file.prestressed)
    assert file.steel
    return SteelGirder(sheet, file, file.steel)


def _at_given_sections(sheets: Sheets, member: Member, by: Checker) -> Outcome:
    file, sheet = by.file, sheets("distribution")
    shape = next(section.shape for section in file.moments if not section.negative)
    if shape:
        sheet.note("The stiffness is that of the shape {}.", shape)
    L = sheet.given("L", file.layout.span, FOOT, "Span")
    girder = file, member.deck, member.stiff(shape)
    on = given.Traffic(L, shares(sheet, *girder, L), by.loads, functools.partial(shares, SILENT, *girder))
    sections = given.sections(sheets("effects"), file, on)
    jobs = [(step, at) for at in sections for step in member.steps(at)]
    if isinstance(member, ConcreteGirder):
        middle = next(at for at in sections if isinstance(at, MomentAt) and not at.place.negative)
        sheets("prestress").note("The girder was designed as {}: {}.", member.scenario.name, member.scenario.words)
        member.at_given_section(sheets("prestress"), by, middle)
        jobs.sort(key=lambda job: (_CHAPTERS.index(job[0].chapter), job[1] is not middle))
    checks = []
    for step, at in jobs:
        checks += by.rate(sheets(step.chapter), step, at.place.name, lambda _: at)  # noqa: B023 - called at once
    return Outcome(member, by, checks, on=on)


def _find_losses(sheet: Sheet, analysis: Analysis, member: ConcreteGirder) -> None:
    """Once for spans that are alike."""
    known: dict[object, int] = {}
    sheet.note("The girder was designed as {}: {}.", member.scenario.name, member.scenario.words)
    for span, girder in enumerate(member.girders):
        sought = Sought(analysis.beam, "moment", 1, span, analysis.middle(span))
        alike = girder.strands_name, *(round(M, 4) for M in stations.dead_effects(SILENT, analysis, sought))
        sheet.heading(f"At the middle of span {span + 1}", 2)
        if alike in known:
            sheet.note("The losses are those of span {}.", str(known[alike] + 1))
            member.losses[span] = member.losses[known[alike]]
        else:
            known[alike] = span
            member.find_losses(sheet, span, stations.dead_effects(sheet, analysis, sought))


def _work(sheets: Sheets, analysis: Analysis, by: Checker, found: Sequence[Check]) -> list[Check]:
    """Work each check where the search ``found`` it least. That which governs a load is worked from its axles."""
    shown: dict[tuple[int, str, str, object], Check] = {}
    least = {
        load.number: min((c for c in found if c.load.number == load.number), key=lambda c: c.rf) for load in by.loads
    }
    for check in sorted(found, key=lambda check: _CHAPTERS.index(check.step.chapter)):
        load, place = by.loads[check.load.number], check.place
        if (key := (load.number, check.level, check.label, place)) not in shown:
            assert place.x is not None and place.span is not None
            step = next(step for step in analysis.member.steps(check.at) if step.effect == check.step.effect)
            design = by.loads[0] if step.limit_state == SERVICE_III else None
            section = functools.partial(
                stations.worked,
                analysis=analysis,
                at=check.at,
                load=load,
                design=design,
                drawn=check is least[load.number],
            )
            span = f" in span {place.span + 1}" if len(analysis.spans) > 1 else ""
            where = f"{load.name}, {place.name}, at {fixed(place.x / 12, 2)} ft{span}"
            for one in by.rate(sheets(step.chapter), step, where, section):
                shown[load.number, one.level, one.label, place] = one
        agree(f"{check.vehicle}, {check.label}", shown[key].rf, check.rf)
    return [shown[check.load.number, check.level, check.label, check.place] for check in found]


def _along_the_girder(sheets: Sheets, member: Member, by: Checker, found: Sequence[Check] | None) -> Outcome:
    assert by.file.loads
    analysis = Analysis(sheets, by.file, by.file.loads, member)
    if isinstance(member, ConcreteGirder):
        _find_losses(sheets("prestress"), analysis, member)
    if found:
        return Outcome(member, by, _work(sheets, analysis, by, found), analysis)
    curves = search.search(analysis, by, by.loads)
    return Outcome(member, by, search.governing(curves), analysis, curves)


def run(file: GirderFile, sheets: Sheets = silent, found: Sequence[Check] | None = None) -> Outcome:
    """Rate a file. A written run is told what the silent one ``found``, and does not search again."""
    loads, member = list(traffic(sheets("platoons"), file)), _member(sheets("section"), file)
    by = Checker(sheets("platoons"), file, loads, member.service_factors)
    outcome = _along_the_girder(sheets, member, by, found) if file.loads else _at_given_sections(sheets, member, by)
    if not (file.fatigue and isinstance(member, SteelGirder)):
        return outcome
    rows = fatigue.rate(sheets("fatigue"), member, file.fatigue, loads, outcome.beam, outcome.factors_at)
    return outcome._replace(fatigue=rows)


def rate_instead(outcome: Outcome, others: Sequence[Moving]) -> list[Check]:
    """The checks of some ``others``, numbered from 1, on the same girder."""
    member, design = outcome.member, outcome.by.loads[0]
    by = Checker(SILENT, outcome.by.file, [design, *others], member.service_factors)
    if outcome.analysis:
        return search.governing(search.search(outcome.analysis, by, others, every_check=False))
    return [check for check in _at_given_sections(silent, member, by).checks if check.load.number]


def simulated_section(outcome: Outcome) -> Check | None:
    """Where service under positive moment is worst for a platoon; None if the static effects there are not known."""
    effect = outcome.member.service_effect
    service = [check for check in outcome.checks if check.step.effect == effect and not check.place.negative]
    if outcome.analysis:
        service = [check for check in service if check.load.platoon]
    check = min(service, key=lambda check: round(check.rf, 6))
    unknown = check.place.x is None or (outcome.by.file.layout.continuous and not outcome.analysis)
    return None if unknown else check


def model(sheet: Sheet, outcome: Outcome, check: Check) -> reliability.Model:
    """The girder and its loads at the section of a ``check``."""
    place, beam, static = check.place, outcome.beam, []
    assert isinstance(check.at, MomentAt) and place.x is not None
    sought = Sought(beam, "moment", 1, place.span or 0, place.x)
    loads = [load for load in outcome.by.loads if not load.permit]
    for load in loads:
        found = extreme(beam, load.ways(beam, "moment", 1), "moment", 1, sought.span, sought.x)
        name = f"M_pl{load.number}" if load.number else "M_HL93_axles"
        static.append(
            sought.quoted(sheet, name, float(found.axles[0]), f"Moment of the axles of {load.name}, in one lane")
        )
        if not load.number:
            static.append(sought.quoted(sheet, "M_lane", float(found.lane[0]), "Moment of the lane load"))
    live = reliability.live_loads(sheet, place.L, static, place.g.g_m, place.g.g_m_permit, outcome.by.file.platoons)
    return reliability.Model(outcome.member.model(sheet, check.at), live)
