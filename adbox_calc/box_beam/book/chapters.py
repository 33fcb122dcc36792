"""The chapters of one rating's book. Each is written when it is first asked for."""

import dataclasses
import functools
from collections.abc import Sequence

from adbox_calc.box_beam.book import each_beam, rating_chapters
from adbox_calc.box_beam.book.beam_chapters import BeamChapters
from adbox_calc.box_beam.book.plan_words import sentence
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.span_ratings import SpanRatings
from adbox_calc.box_beam.worked_check import WrittenBeam
from adbox_calc.notation.abridging import said_before
from adbox_calc.notation.blocks import Block, Equation, Figure, Heading, Marker, Paragraph, Strong, Table, prose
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


def _twin(blocks: list[Block], seen: Sequence[tuple[RatedBeam, list[Block]]]) -> RatedBeam | None:
    """The first earlier beam whose working is the same."""
    alike = (other for other, earlier in seen if not _differing(blocks, earlier) and not _differing(earlier, blocks))
    return next(alike, None)


def _new_beside(beam: RatedBeam, blocks: list[Block], seen: Sequence[tuple[RatedBeam, list[Block]]]) -> list[Block]:
    """What differs from another beam of the span; or all."""
    if (nearest := _nearest(beam, blocks, seen)) and (differing := _differing(blocks, nearest[1])):
        name = beam_label(nearest[0].position, nearest[0].shown_numbers)
        return [Paragraph(f"As for {'' if beam.numbered else 'the '}{name}, except for the following:"), *differing]
    if beam.numbered:  # the notes, and the table of the vehicles, are mostly the same for every beam
        printed = {repr(block) for _, earlier in seen for block in earlier if isinstance(block, Table | Paragraph)}
        return [b for b in blocks if repr(b) not in printed or (isinstance(b, Table) and b.defines)]
    return blocks


def _in_turn(workings: Sequence[tuple[RatedBeam, list[Block]]]) -> list[Block]:
    """Each beam's working, less what is printed already; then the beams that repeat another, and the conditions."""
    shown: list[Block] = []
    seen: list[tuple[RatedBeam, list[Block]]] = []
    twins: dict[str, list[str]] = {}
    for beam, whole in workings:
        blocks = [block for block in whole if not each_beam.is_conditions(block)]
        if twin := _twin(blocks, seen):
            twins.setdefault(twin.in_a_sentence, []).append(beam.label)
        else:
            shown += [Heading(sentence(beam.label), 2), *_new_beside(beam, blocks, seen)]
            seen.append((beam, blocks))
    for twin_name, names in twins.items():
        shown.append(Paragraph((Strong(f"{sentence('; '.join(names))}: "), f"the same as for {twin_name}.")))
    conditions = {beam.label: block for beam, whole in workings for block in whole if each_beam.is_conditions(block)}
    return [*shown, each_beam.conditions_of_all(conditions)] if conditions else shown


class Book:
    def __init__(self, outcome: Outcome, every_beam: bool = True) -> None:
        """Without ``every_beam``, a beam that governs no check is a row, but for the usual two of one span."""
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
        if Marker("empty") in chapter.blocks[:1]:
            return chapter
        terms = [term for known in chapter._terms.values() for term in known]
        return Chapter([*self.lead(page), *chapter.blocks], terms)

    def _is_worked(self, chapters: BeamChapters) -> bool:
        """Beyond its section, loads and distribution."""
        beam = chapters.beam.rated
        if self._every_beam or not (beam.numbered or len(self.beams) > 2):
            return True
        if chapters.written.damaged or any(chapters.beam.overrides):
            return True
        governing = (check for rating in self.outcome.ratings for check in (*rating.by_effect, rating.bearing) if check)
        return any((check.span, check.beam_name) == (beam.span, beam.name) for check in governing)

    def _opening(self, name: str, beams: Sequence[BeamChapters], left_out: Sequence[BeamChapters]) -> list[Block]:
        if name == "loads" and any(chapters.beam.rated.numbered for chapters in beams):
            return [each_beam.loads_table([chapters.found.member.beam for chapters in beams])]
        if not left_out or name == "deterioration":
            return []
        table = each_beam.not_worked_table([chapters.found.member.beam for chapters in left_out])
        return [table] if name == "center" else said_before(table)

    def of_beams(self, name: str, only: tuple[str, str] | None = None) -> Chapter:
        """One of B1.1 to B1.9, for each beam in turn, without repeating what beams share."""
        beams = [self.beams[only]] if only else list(self.beams.values())
        if name == "deterioration" and not any(chapters.written.damaged for chapters in beams):
            return Chapter([Marker("empty"), Paragraph("No damage is recorded.")])
        if len(beams) == 1:
            return written(getattr(beams[0], name))
        if name == "deterioration":
            left_out = [chapters for chapters in beams if not chapters.written.damaged]
        else:
            left_out = [chapters for chapters in beams if name not in _OF_EVERY_BEAM and not self._is_worked(chapters)]
        terms, workings = [], []
        for chapters in beams:
            part = WrittenSheet()
            getattr(chapters, name)(part)
            terms += part.terms  # of every beam, so that a symbol whose value differs is never read as the bridge's
            if chapters not in left_out:
                workings.append((chapters.beam.rated, part.blocks))
        if name == "deterioration":  # in full, as what one beam lacks of another's damage would not show
            return Chapter([b for beam, own in workings for b in (Heading(sentence(beam.label), 2), *own)], terms)
        return Chapter([*self._opening(name, beams, left_out), *_in_turn(workings)], terms)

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
