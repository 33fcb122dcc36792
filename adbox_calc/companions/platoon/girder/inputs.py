"""The inputs of a girder, in the words of the plans."""

import collections
import dataclasses
from collections.abc import Iterable, Iterator, Sequence

from adbox_calc.companions.platoon.girder.keys import GirderFile
from adbox_calc.notation.blocks import GIVENS, Block, Definition, Equation, Heading, Paragraph, Table, Text
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT
from adbox_calc.reading.records import Record, listing


def _single_values(working: Sequence[Block]) -> Table:
    """Each input whose symbol has one value. The others stand where they are worked."""
    used = {value.name for block in working if isinstance(block, Equation) for value in block.uses}
    found: dict[str, dict[float, tuple[Sequence[Text], Definition]]] = collections.defaultdict(dict)
    tables = [block for block in working if isinstance(block, Table) and block.header == GIVENS]
    for table in tables:
        for row, value in zip(table.rows, table.defines):
            if row[-1] == "input" or (row[-1] == "default" and value.name in used):
                found[value.name].setdefault(value.value, (row, value))
    single = [pair for values in found.values() if len(values) == 1 for pair in values.values()]
    return dataclasses.replace(tables[0], rows=[row for row, _ in single], defines=[value for _, value in single])


def _of_the_girder(chapter: Sequence[Block]) -> Iterator[Block]:
    """The plates of a shape, and the rows of strands, stay together under their own heading."""
    for block in chapter:
        if isinstance(block, Heading) and block.text.startswith(("Shape: ", "The strands")):
            return
        yield block


def _listed(caption: str, entries: Sequence[Record]) -> Iterator[Table]:
    """A row for each entry, and a column for each key that any of them gives."""
    if entries:
        keys = {name: key.meaning for name, key in entries[0].keys.items() if any(name in one.given for one in entries)}
        shown = [{path: value for path, value, _, _ in listing(entry)} for entry in entries]
        header = [
            f"Until, {words}" if name == "until" else words[0].upper() + words[1:] for name, words in keys.items()
        ]
        yield Table(header, [[own.get(name, "") for name in keys] for own in shown], caption, "l" * len(keys))


def _choices(file: GirderFile) -> Iterator[str]:
    """The inputs that have no symbol."""
    if girder := file.prestressed:
        yield f"The exposure to corrosion is {girder.strands.corrosion.replace('-', ' ')}."
    if detail := file.fatigue:
        for what, entry in (("fatigue detail is", detail), ("studs are checked", detail.studs)):
            if entry:
                at = "" if entry.at is None else f", {plain(entry.at, FOOT)} from the first bearing"
                yield f"The {what} on the shape {entry.shape}{at}."


def inputs(file: GirderFile, chapters: Iterable[Sequence[Block]]) -> list[Block]:
    """``chapters`` are those of the girder itself, without its platoons and its sections."""
    blocks: list[Block] = [_single_values([block for chapter in chapters for block in _of_the_girder(chapter)])]
    if file.steel:
        blocks += _listed("The regions of the girder.", file.steel.regions)
    if girder := file.prestressed:
        blocks += _listed("The stirrups.", girder.stirrups.regions if girder.stirrups else ())
        blocks += _listed("The deck bars over the piers.", girder.pier.bars if girder.pier and file.loads else ())
    blocks += _listed("The diaphragms.", file.loads.diaphragms if file.loads else ())
    choices = " ".join(_choices(file))
    return [*blocks, Paragraph(choices)] if choices else blocks
