"""Tables that set the beams of a bridge side by side."""

from collections.abc import Mapping, Sequence
from typing import TypeGuard

from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.notation.blocks import Block, Table, Text, prose
from adbox_calc.notation.text import fixed, number
from adbox_calc.notation.units import KIP_FT, KLF

CONDITIONS = ("Condition", "Value", "Range", "Outcome")


def loads_table(beams: Sequence[BeamProperties]) -> Table:
    """A column that no beam fills is left out."""
    words = {
        **{"w_beam": "Own weight", "w_deck": "Deck and fill", "w_barrier": "Barriers"},
        **{"w_DW": "DW", "w_PL": "Pedestrians"},
    }
    columns: list[tuple[Text, str, list[Text]]] = [("Beam", "l", [beam.label for beam in beams])]
    for name, heading in words.items():
        if any(loads := [getattr(beam.loads, name) for beam in beams]):
            columns.append((heading, "r", [fixed(load / KLF.scale, 3) for load in loads]))
    if any(beam.loads.named for beam in beams):
        columns.append(("Named loads", "l", [", ".join(x.entry.name for x in beam.loads.named) for beam in beams]))
    header, align, cells = zip(*columns)
    return Table(header, list(zip(*cells)), "The uniform loads on each beam, in kip/ft.", "".join(align))


def not_worked_table(beams: Sequence[BeamProperties]) -> Table:
    """A row for each beam that governs no check."""
    header = ("Beam", "$g_m$", "$g_v$", "$f_pe$, ksi", "$M_n$, kip-ft")
    rows = []
    for beam in beams:
        g = beam.distribution.factors
        values = (g.g_m, g.g_v, beam.prestress.f_pe, beam.flexure.M_n / KIP_FT.scale)
        rows.append([beam.label, *map(number, values)])
    caption = (
        "Beams that govern no check, at midspan. They are rated in the same way, and the tables of ratings have "
        "their factors. From here on, only the full form works them."
    )
    return Table([prose(heading) for heading in header], rows, caption)


def is_conditions(block: Block) -> TypeGuard[Table]:
    return isinstance(block, Table) and tuple(block.header) == CONDITIONS


def conditions_of_all(tables: Mapping[str, Table]) -> Table:
    """One table from that of each beam, by its name. A row names its beams, unless it holds for all."""
    holders: dict[tuple[Text, ...], list[str]] = {}
    for name, table in tables.items():
        for row in table.rows:
            holders.setdefault(tuple(row), []).append(name)
    order = [row[0] for row in holders]
    rows = [
        (row[0], "all" if len(holders[row]) == len(tables) else "; ".join(holders[row]), *row[1:])
        for row in sorted(holders, key=lambda row: order.index(row[0]))
    ]
    return Table((CONDITIONS[0], "Beams", *CONDITIONS[1:]), rows, next(iter(tables.values())).caption, "lllll")
