"""The stiffness and the weight of each span, for the resonance screen."""

from collections.abc import Iterator

from adbox_calc.analysis.continuous import Beam, Uniform
from adbox_calc.companions.platoon import resonance
from adbox_calc.companions.platoon.girder.concrete import ConcreteGirder
from adbox_calc.companions.platoon.girder.run import Outcome
from adbox_calc.companions.platoon.girder.sections import MomentAt
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KLF


def _span(
    sheet: Sheet, outcome: Outcome, number: int, L: float, shape: str | None, composite: bool, w: float
) -> resonance.Span:
    member = outcome.member
    if isinstance(member, ConcreteGirder):
        section = member.girders[0].composite
    else:
        section = member.shape(shape).composite.short if composite else member.shape(shape).bare
    words = f"Uniform load that gives span {number} its dead load moment as a simple span"
    return resonance.Span(number, L, member.stiff(shape).E, section.I, sheet.given("w_D", w, KLF, words, "dead loads"))


def _spans(sheet: Sheet, outcome: Outcome) -> Iterator[resonance.Span]:
    if analysis := outcome.analysis:
        simple = Beam(analysis.beam.spans, continuous=False)
        for span, L in enumerate(analysis.spans):
            line, region = simple.lines("moment", span, analysis.middle(span)), analysis.region(analysis.middle(span))
            w = sum(line.under(stage.loads)[0] for stage in analysis.stages) / line.under([Uniform(1.0)])[0]
            yield _span(
                sheet, outcome, span + 1, L, region.shape if region else None, not region or region.composite, w
            )
    elif not outcome.by.file.layout.continuous:
        placed = [check.at for check in outcome.checks if isinstance(check.at, MomentAt) and check.place.x]
        if at := max(placed, key=lambda at: sum(at.dead), default=None):
            w = sum(at.dead) / outcome.beam.lines("moment", 0, at.place.x or 0).under([Uniform(1.0)])[0]
            yield _span(sheet, outcome, 1, at.place.L, at.place.shape, True, w)


def screen(sheet: Sheet, outcome: Outcome) -> list[resonance.Resonance]:
    """Empty where the file's effects do not tell what a span weighs."""
    spans = list(_spans(sheet, outcome))
    return resonance.screen(sheet, spans, outcome.by.file.platoons) if spans else []
