"""What the file gives, set beside what this program finds: live load effects and moment resistances."""

from collections.abc import Iterator
from typing import NamedTuple

from adbox_calc.analysis.comparing import disagreement
from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental.factors import IMPACT
from adbox_calc.companions.segmental.girder import Girder
from adbox_calc.companions.segmental.keys import Section
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import KIP_FT

# A given resistance outside these shares of ours is warned of. One that is too great would raise a rating.
_LEAST_SHARE, _MOST_SHARE = 0.85, 1.05


class Compared(NamedTuple):
    """One side of the envelope of one lane, without impact."""

    section: Section
    load: str
    column: str
    sign: int
    given: float
    own: float


def _from_forces(section: Section, column: str) -> tuple[str, float] | None:
    """The force that a column follows from, and its multiplier."""
    if column == e.TOP and section.top_modulus:
        return e.MOMENT, 1 / section.top_modulus
    if column == e.BOTTOM and section.bottom_modulus:
        return e.MOMENT, -1 / section.bottom_modulus
    return (column, 1.0) if column in (e.MOMENT, e.SHEAR_FORCE) else None


def live_loads(girder: Girder) -> Iterator[Compared]:
    """Each effect of the table that the analysis finds too."""
    if not (analysis := girder.analysis):
        return
    for section in girder.sections:
        for column in e.COLUMNS:
            if not (force := _from_forces(section, column)):
                continue
            for load in analysis.loads:
                rows = [row for row in girder.effects[section.name].of(load, column) if not row.analyzed]
                given = [row.values[column] / (1 + IMPACT if row.with_impact else 1) for row in rows]
                own = [value * force[1] for value in analysis.sides(section, load, force[0])]
                for sign, pick in ((1, max), (-1, min)) if given and own else ():
                    theirs, ours = pick(0.0, *given), pick(0.0, *own)
                    if theirs or ours:
                        yield Compared(section, load, column, sign, theirs, ours)


def _live_load_warnings(girder: Girder) -> Iterator[str]:
    """One for each load and effect. Each side is judged apart, since the lesser one may govern a check."""
    groups: dict[tuple[str, str], list[Compared]] = {}
    for one in live_loads(girder):
        groups.setdefault((one.load, one.column), []).append(one)
    for (load, column), listed in groups.items():
        for sign in dict.fromkeys(one.sign for one in listed):
            x, given, own = zip(*((one.section.location, one.given, one.own) for one in listed if one.sign == sign))
            if words := disagreement(f"{load}: the table's {column}", x, given, own, e.COLUMNS[column].unit):
                yield words
                break


def resistances(girder: Girder) -> Iterator[tuple[Section, str, float, float]]:
    """The section, the sign, the given resistance and that of the tendons, wherever there are both."""
    for section in girder.sections:
        for sign in ("positive", "negative"):
            given, bending = getattr(section, f"{sign}_moment_resistance"), girder.bending.get((section.name, sign))
            if given is not None and bending and bending.resistance.is_ductile:
                yield section, sign, given, bending.resistance.M_n


def warnings(girder: Girder) -> Iterator[str]:
    yield from _live_load_warnings(girder)
    for section, sign, given, own in resistances(girder):
        if not _LEAST_SHARE * own <= given <= _MOST_SHARE * max(own, 0):
            yield (
                f"The {sign} moment resistance at {section.name} is taken as given, {plain(given, KIP_FT)}, "
                f"where its tendons give {plain(own, KIP_FT)}."
            )
