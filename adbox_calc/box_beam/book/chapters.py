"""The chapters of one rating's book. Each is written when it is first asked for."""

import dataclasses
import functools
from collections.abc import Sequence

from adbox_calc.box_beam.book import rating_chapters
from adbox_calc.box_beam.book.beam_chapters import BeamChapters
from adbox_calc.box_beam.book.each_beam import loads_table
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.span_ratings import SpanRatings
from adbox_calc.box_beam.worked_check import WrittenBeam
from adbox_calc.notation.blocks import Block, Equation, Figure, Heading, Marker, Paragraph, Table, prose
from adbox_calc.notation.chapter import Chapter, written
from adbox_calc.notation.sheet import WrittenSheet
from adbox_calc.rating.results import CheckResult, Rating, beam_label

_OF_EVERY_BEAM = ("information", "loads", "distribution")


def _differing(blocks: Sequence[Block], earlier: Sequence[Block]) -> list[Block]:
    """The blocks that the earlier working lacks, under their headings."""
    known = {block.svg if isinstance(block, Figure) else repr(block) for block in earlier}
    kept: list[Block] = []
    heading: list[Block] = []
    for block in blocks:
        if isinstance(block, Heading):
            heading = [block]
        elif (block.svg if isinstance(block, Figure) else repr(block)) not in known:
            kept, heading = [*kept, *heading, block], []
    return kept


def _symbols(blocks: Sequence[Block]) -> set[str]:
    tables = (block for block in blocks if isinstance(block, Table))
    used = (value for block in blocks if isinstance(block, Equation) for value in block.uses)
    return {value.name for value in (*used, *(value for table in tables for value in table.defines))}


def _nearest(
    beam: RatedBeam, blocks: list[Block], seen: Sequence[tuple[RatedBeam, list[Block]]]
) -> tuple[RatedBeam, list[Block]] | None:
    """The earlier beam to refer to. A reference cannot show what is left out, so that one must have no load more."""
    if not beam.numbered:
        return seen[-1] if seen and seen[-1][0].inputs is beam.inputs else None
    own = _symbols(blocks)
    within = [(other, earlier) for other, earlier in seen if other.span == beam.span and _symbols(earlier) <= own]
    return min(within, key=lambda pair: len(_differing(blocks, pair[1])), default=None)


def _new_beside(beam: RatedBeam, blocks: list[Block], seen: Sequence[tuple[RatedBeam, list[Block]]]) -> list[Block]:
    """A reference to an earlier beam that is the same; or what differs from the span's other beam; or all."""
    for other, earlier in seen:
        name = other.label if other.span or other.numbered else f"the {other.label}"
        if not _differing(blocks, earlier) and not _differing(earlier, blocks):
            return [Paragraph(f"The same as for {name}.")]
    if (nearest := _nearest(beam, blocks, seen)) and (differing := _differing(blocks, nearest[1])):
        name = beam_label(nearest[0].position, nearest[0].shown_numbers)
        return [Paragraph(f"As for {'' if beam.numbered else 'the '}{name}, except for the following:"), *differing]
    if beam.numbered:  # the tables of conditions and of vehicles are mostly the same for every beam
        printed = {repr(block) for _, earlier in seen for block in earlier if isinstance(block, Table)}
        return [b for b in blocks if not (isinstance(b, Table) and not b.defines and repr(b) in printed)]
    return blocks


class Book:
    def __init__(self, outcome: Outcome, every_beam: bool = True) -> None:
        """Without ``every_beam``, a numbered beam that governs no check is worked only as far as its loads."""
        self.outcome, self._every_beam = outcome, every_beam

    @functools.cached_property
    def beams(self) -> dict[tuple[str, str], BeamChapters]:
        return {
            (found.member.beam.span, found.member.beam.rated.name): BeamChapters(found) for found in self.outcome.intact
        }

    def _written_beam(self, found: SpanRatings) -> WrittenBeam:
        return self.beams[found.member.beam.span, found.member.beam.rated.name].written

    def lead(self, page: str) -> list[Block]:
        """What the specification says at the head of a ``page``, if anything."""
        words = self.outcome.specification.book.leads.get(page)
        return [Paragraph(prose(words))] if words else []

    def led(self, page: str, chapter: Chapter) -> Chapter:
        terms = [term for known in chapter._terms.values() for term in known]
        return Chapter([*self.lead(page), *chapter.blocks], terms)

    def _is_worked(self, chapters: BeamChapters, name: str) -> bool:
        beam = chapters.beam.rated
        if not beam.numbered:
            return True
        if name == "deterioration":
            return chapters.written.damaged is not None
        if self._every_beam or name in _OF_EVERY_BEAM or chapters.written.damaged or any(chapters.beam.overrides):
            return True
        governing = (check for rating in self.outcome.ratings for check in (*rating.by_effect, rating.bearing) if check)
        return any((check.span, check.beam_name) == (beam.span, beam.name) for check in governing)

    def of_beams(self, name: str, only: tuple[str, str] | None = None) -> Chapter:
        """One of B1.1 to B1.9, for each beam in turn, without repeating what beams share."""
        beams = [self.beams[only]] if only else list(self.beams.values())
        if name == "deterioration" and not any(chapters.written.damaged for chapters in beams):
            return Chapter([Marker("empty"), Paragraph("No damage is recorded.")])
        if len(beams) == 1:
            return written(getattr(beams[0], name))
        whole, seen = WrittenSheet(), list[tuple[RatedBeam, list[Block]]]()
        if name == "loads" and any(chapters.beam.rated.numbered for chapters in beams):
            whole.add(loads_table([chapters.found.member.beam for chapters in beams]))
        worked = [chapters for chapters in beams if self._is_worked(chapters, name)]
        if name != "deterioration" and (others := [one.beam.label for one in beams if one not in worked]):
            whole.add(Paragraph(f"Rated in the same way, but governing no check and not shown: {'; '.join(others)}."))
        for chapters in worked:
            part, beam = WrittenSheet(), chapters.beam.rated
            getattr(chapters, name)(part)
            whole.heading(beam.label if beam.span else beam.label.capitalize(), 2)
            whole.terms += part.terms
            shared = name != "deterioration"  # what one beam lacks of another's damage would not show
            whole.blocks += _new_beside(beam, part.blocks, seen) if shared else part.blocks
            seen.append((beam, part.blocks))
        return Chapter(whole.blocks, whole.terms)

    def of_levels(self, levels: Sequence[str], every: bool) -> Chapter:
        if not any(rating.level in levels for rating in self.outcome.ratings):  # an owner may have no permit vehicles
            return Chapter([Marker("empty"), Paragraph("No vehicle is rated at this level.")])
        return written(lambda sheet: rating_chapters.level(sheet, self._written_beam, self.outcome, levels, every))

    def of_checks(self, rating: Rating, checks: Sequence[CheckResult]) -> Chapter:
        """What the engineer asks to see stays in full in any book."""
        sheet = WrittenSheet()
        rating_chapters.work_rating(sheet, self._written_beam, rating, checks)
        blocks = (dataclasses.replace(b, in_full=True) if isinstance(b, Equation) else b for b in sheet.blocks)
        return Chapter(blocks, sheet.terms)
