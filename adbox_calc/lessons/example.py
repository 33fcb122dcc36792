"""A worked example is an excerpt of a calc book, so a lesson teaches the very steps that rate a bridge."""

import dataclasses
import math
from collections.abc import Iterable, Iterator, Sequence

from IPython.display import Markdown

from adbox_calc.box_beam.book import beam_figures
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.box_beam.member import Member
from adbox_calc.errors import InputError, Problem
from adbox_calc.lessons.givens import Givens
from adbox_calc.notation.blocks import Block, Definition, Equation, Figure, Table
from adbox_calc.notation.page import Page
from adbox_calc.publish.origins import FromInput
from adbox_calc.rating.calculation import Calculation
from adbox_calc.reading.values import nearest

FIGURE = "figure"


def _defined(blocks: Iterable[Block]) -> Iterator[Definition]:
    for block in blocks:
        if isinstance(block, Table):
            yield from block.defines
        elif isinstance(block, Equation) and block.defines:
            yield block.defines


def _same(one: Definition, other: Definition) -> bool:
    return one.name == other.name and math.isclose(one.value, other.value, rel_tol=1e-9, abs_tol=1e-12)


def _names(block: Block) -> list[str]:
    if isinstance(block, Equation) and not block.defines:
        return [block.code]
    return [FIGURE] if isinstance(block, Figure) else [d.name for d in _defined([block])]


def _chosen(blocks: Sequence[Block], names: Sequence[str]) -> list[Block]:
    """The first block of each name, in the chapter's order."""
    places = set()
    for name in names:
        at = next((n for n, block in enumerate(blocks) if name in _names(block)), None)
        if at is None:
            hint = nearest(name, [known for block in blocks for known in _names(block)])
            raise InputError([Problem(name, f"is not worked in this chapter. {hint}".strip())])
        places.add(at)
        # A formula of several lines has its description and its clause on the first.
        while at and isinstance(line := blocks[at], Equation) and not line.description:
            places.add(at := at - 1)
    return [blocks[at] for at in sorted(places)]


def in_a_row(*expressions: object) -> Markdown:
    """Expressions of sympy's, side by side."""
    from sympy import latex

    return Markdown("$$" + r" \qquad ".join(map(latex, expressions)) + "$$")


def member_of(calc: BoxBeamCalculation) -> Member:
    """The one beam that a lesson's bridge rates."""
    return calc._outcome.members[0].member


def known_symbols(calc: BoxBeamCalculation, chapter: Page | None) -> list[Definition]:
    """The chapter's own symbols, then those that describe the beam: the first, where several are rated."""
    beam, *_ = calc._book.beams.values()
    of_beam = (block for part in beam.written.parts.values() for block in part.blocks)
    return list(_defined([*(chapter.blocks if chapter else ()), *of_beam]))


class Example(FromInput):
    """Shows chosen steps of the rating of one beam, each time with the values not yet seen."""

    def __init__(self, calc: Calculation) -> None:
        if not isinstance(calc, Calculation):
            raise InputError(f"Example takes a calculation, not {calc!r:.60}. Write Example(calculate(...)).")
        if not isinstance(calc, BoxBeamCalculation):
            raise InputError(f'Example takes no bridge of the kind "{calc.kind}". Allowed: "box-beam".')
        if len(calc._book.beams) > 1:
            raise InputError('Example works one beam of one span. Set rating.beam to "exterior" or "interior".')
        self._calc, self._origin = calc, calc._origin
        self._shown: dict[tuple[Definition, ...], Page] = {}

    @property
    def section(self) -> Page:
        """The beam's cross-section."""
        return Page([beam_figures.cross_section(member_of(self._calc).beam.rated)])

    def steps(self, chapter: Page, *names: str) -> Page:
        """The equations and tables of ``chapter`` that define these symbols.

        A condition goes by its Python (``"a > h_f"``), and the chapter's first drawing by ``"figure"``.
        """
        if not isinstance(chapter, Page):
            raise InputError(f"steps takes a chapter first, such as calc.flexure, not {chapter!r:.60}.")
        blocks = _chosen(chapter.blocks, names)
        key = tuple(_defined(blocks))
        seen = list(key)
        for earlier, page in self._shown.items():
            if earlier == key:  # a cell that is run again shows what it showed before
                break
            seen += _defined(page.blocks)
        known, needed = known_symbols(self._calc, chapter), set[int]()
        for used in (used for block in blocks if isinstance(block, Equation) for used in block.uses):
            if not any(_same(used, d) for d in seen):
                at = next((n for n, d in enumerate(known) if _same(used, d)), None)
                if at is None:
                    raise InputError(
                        f"this chapter's {used.name} belongs to another bridge. Make an Example of its calculation."
                    )
                needed.add(at)
        given = [known[at] for at in sorted(needed)]
        table = [dataclasses.replace(Givens(given).table(), defines=given)] if given else []
        self._shown[key] = Page([*table, *blocks])
        return self._shown[key]
