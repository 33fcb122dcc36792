"""What a specification must list in order to rate a box beam. Each specification is a package, as ``lrfr`` is."""

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from adbox_calc.box_beam.dead_load import DeadEffects, DeadLoads
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import RatedBeam, Structure
from adbox_calc.box_beam.section import Section
from adbox_calc.notation.sheet import Sheet, Sheets
from adbox_calc.rating.loads import Case, Load

if TYPE_CHECKING:
    from adbox_calc.box_beam.check import Check
    from adbox_calc.box_beam.moving_loads import MovingLoads
    from adbox_calc.box_beam.properties import BeamProperties, Distribution, Resistance


class OtherWay(NamedTuple):
    """A judgment in words, and the ``value`` of the ``key`` in a ``table`` of the file that takes it the other way."""

    subject: str
    taken: str
    other: str
    table: str
    key: str
    value: Any  # in kip and inch


class Specification(NamedTuple):
    name: str
    levels: Sequence[str]
    checks: "Sequence[Check]"  # of two that tie, the earlier is named
    loads: Callable[[Structure], list[Load]]  # the vehicles of a bridge, at their levels
    case: "Callable[[Sheet, Load, BeamProperties], Case]"  # a load's factors on one span
    dead_loads: Callable[[Sheet, RatedBeam, Section], DeadLoads]  # with their factors
    distribution: "Callable[[Sheet, RatedBeam, Section, Method], Distribution]"
    resistance: "Callable[[Sheets, RatedBeam, Section, DeadEffects, Method], Resistance]"
    design_shear: "Callable[[Sheet, MovingLoads], object]"  # works the critical section under the design load
    warnings: "Callable[[MovingLoads], Iterable[str]]"  # of limits that are reported, not rated
    judgments: Sequence[Callable[[Structure], OtherWay | None]] = ()  # None where one plays no part
