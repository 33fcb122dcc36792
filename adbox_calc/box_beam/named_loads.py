"""The line and point loads that a file names: one beam's share of each, and their effects at a section."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.stations import PointLoads, Station, fixed_effects
from adbox_calc.box_beam.inputs.beam_names import ALL, numbers_of
from adbox_calc.box_beam.inputs.load_keys import LineLoad, PointLoad
from adbox_calc.box_beam.inputs.rated_beams import RatedBeam
from adbox_calc.box_beam.section import Layout
from adbox_calc.formulas.statics import loads as f
from adbox_calc.notation.common import quotient
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KIP, KLF, NONE, Value


class NamedLoad(NamedTuple):
    """One load as it bears on one beam. Line loads are numbered first, and point loads go on from there."""

    number: int
    entry: LineLoad | PointLoad
    whole: float
    share: float

    @property
    def at(self) -> float | None:
        """From the left bearing; None for a line load."""
        return round(self.entry.at, 6) if isinstance(self.entry, PointLoad) else None


class NamedEffect(NamedTuple):
    kind: str  # "DC" or "DW"
    bare: bool
    M: Value
    V: Value
    of_points: bool = False  # then the shear is its size, whatever its sign


def named_loads(sheet: Sheet, rated: RatedBeam, layout: Layout) -> tuple[NamedLoad, ...]:
    """Those that the ``rated`` beam shares."""
    entries: tuple[LineLoad | PointLoad, ...] = (*rated.inputs.line_loads, *rated.inputs.point_loads)
    given = []
    for n, entry in enumerate(entries, 1):
        if rated.named_by(entry.beams):
            letter, unit = ("P", KIP) if isinstance(entry, PointLoad) else ("w", KLF)
            words = f"Load {n}, {entry.name}: {entry.kind}, on the {entry.on} section"
            whole, count = sheet.given(f"{letter}_whole{n}", entry.weight, unit, words), layout.sharing
            if entry.beams != ALL:
                sharing = len(numbers_of(entry.beams, len(rated.across)))
                count = sheet.given(f"N_q{n}", sharing, NONE, f"Beams that share load {n}")
            given.append((n, entry, letter, whole, count))
    return tuple(
        NamedLoad(n, entry, whole, sheet(quotient, whole, count, name=f"{letter}_q{n}", text=f"Its share of load {n}"))
        for n, entry, letter, whole, count in given
    )


def named_effects(
    sheet: Sheet, loads: Sequence[NamedLoad], L: float, station: Station, shear: bool
) -> Iterator[NamedEffect]:
    """Of each line load, then of the point loads of each kind and section together."""
    points: dict[tuple[str, bool], list[NamedLoad]] = {}
    for load in loads:
        kind, bare, n = load.entry.kind, load.entry.on == "bare", load.number
        if load.at is not None:
            points.setdefault((kind, bare), []).append(load)
            continue
        M = sheet(f.uniform_moment, load.share, L, station.x, name=f"M_q{n}", text=f"Moment of load {n}, {kind}")
        V = 0.0
        if shear:
            V = sheet(f.uniform_shear, load.share, L, station.x, name=f"V_q{n}", text=f"Shear of load {n}, {kind}")
        yield NamedEffect(kind, bare, M, V)
    for (kind, bare), own in points.items():
        numbers, shares, places = zip(*((load.number, load.share, load.at) for load in own))
        group = PointLoads(f"{kind} load", "q", numbers, shares, places, f"points{numbers[0]}")
        M, V = fixed_effects(sheet, group, L, station, shear)
        if np.count_nonzero(V < 0):
            V = sheet(f.shear_of_either_sign, V, name=f"V_either{numbers[0]}")
        yield NamedEffect(kind, bare, M, V, of_points=True)
