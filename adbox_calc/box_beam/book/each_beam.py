"""The table of what each beam carries, for a bridge whose beams are told apart by number."""

from collections.abc import Sequence

from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.notation.blocks import Table, Text, prose
from adbox_calc.notation.text import fixed
from adbox_calc.notation.units import KLF


def loads_table(beams: Sequence[BeamProperties]) -> Table:
    """A column that no beam fills is left out."""
    words = {"w_beam": "$w_beam$", "w_deck": "$w_deck$", "w_barrier": "$w_barrier$", "w_DW": "$w_DW$", "w_PL": "$w_PL$"}
    columns: list[tuple[Text, str, list[Text]]] = [("Beam", "l", [beam.label for beam in beams])]
    for name, heading in words.items():
        if any(loads := [getattr(beam.loads, name) for beam in beams]):
            columns.append((prose(heading), "r", [fixed(load / KLF.scale, 3) for load in loads]))
    if any(beam.loads.named for beam in beams):
        columns.append(("Named loads", "l", [", ".join(x.entry.name for x in beam.loads.named) for beam in beams]))
    header, align, cells = zip(*columns)
    return Table(header, list(zip(*cells)), "The uniform loads on each beam, in kip/ft.", "".join(align))
