"""What a specification must list in order to rate a box beam. Each specification is a package, as ``lrfr`` is."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.box_beam.dead_load import DeadEffects, DeadLoads
from adbox_calc.box_beam.inputs.keys import BeamInput, Rating
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import RatedBeam, Structure
from adbox_calc.box_beam.materials import DensityFactor
from adbox_calc.box_beam.section import Section
from adbox_calc.notation.formula import AnyFormula
from adbox_calc.notation.sheet import CodeValue, Sheet, Sheets
from adbox_calc.notation.text import number
from adbox_calc.notation.units import Value
from adbox_calc.rating.loads import Case, Load
from adbox_calc.rating.posting import PostingRule

if TYPE_CHECKING:
    from adbox_calc.box_beam.check import Check
    from adbox_calc.box_beam.input_warnings import Range
    from adbox_calc.box_beam.loaded_section import LoadedSection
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


_WEARING_DEPTH = 1.0  # in; a trial value for a file that gives none, and no provision of the code


def switched(structure: Structure, subject: str, option: str, off: str, on: str) -> OtherWay:
    """The judgment that an ``option`` settles, with the words for it ``off`` and ``on``."""
    is_on = getattr(structure.method, option)
    taken, other = (on, off) if is_on else (off, on)
    return OtherWay(subject, taken, other, "options", option, not is_on)


def wearing_depth(structure: Structure) -> OtherWay | None:
    """The judgment, under any specification, of how much of a deck is structural."""
    depths = sorted({beam.inputs.deck.wearing_depth for beam in structure.beams if beam.inputs.deck})
    if not depths:
        return None
    whole, worn = "structural for its full depth", "top {} in not structural"
    if any(depths):
        return OtherWay("Deck", worn.format(" or ".join(map(number, depths))), whole, "deck", "wearing_depth", 0.0)
    return OtherWay("Deck", whole, worn.format(number(_WEARING_DEPTH)), "deck", "wearing_depth", _WEARING_DEPTH)


class BookParts(NamedTuple):
    """What a book says or works only under one specification."""

    leads: Mapping[str, str]  # the words that open a chapter, by the name of its page, in the notation of ``prose``
    assumptions: Sequence[str]
    connection: Callable[[BeamInput], str]  # how the distribution formulas take the beams to be joined
    web: "Callable[[Sheet, LoadedSection, Case], None]"  # works the critical section under the design load
    posting_rules: Sequence[
        str
    ]  # the clauses of the rules that are applied, without an equation, once a truck is posted
    losses: Mapping[str, str] = {"refined": "by the refined estimate", "approximate": "by the approximate estimate"}
    unused: Mapping[str, Sequence[str]] = {}  # the keys that play no part, by table


class Specification(NamedTuple):
    name: str
    levels: Sequence[str]
    checks: "Sequence[Check]"  # of two that tie, the earlier is named
    loads: Callable[[Structure], list[Load]]  # the vehicles of a bridge, at their levels
    permit_load: Callable[[Rating, Vehicle, str, float], Load]  # of a type of permit, with an impact
    case: "Callable[[Sheet, Load, BeamProperties], Case]"  # a load's factors on one span
    # The effect on the beam, with impact, of a distribution factor, axles and a lane load; under a name, with words.
    on_beam: "Callable[[LoadedSection, Value, Value, Value | None, str, str], Value]"
    density_factor: DensityFactor
    dead_loads: Callable[[Sheet, RatedBeam, Section], DeadLoads]  # with their factors
    distribution: "Callable[[Sheet, RatedBeam, Section, Method], Distribution]"
    one_lane: CodeValue  # the factor on one loaded lane, for a beam that acts alone
    resistance: "Callable[[Sheets, RatedBeam, Section, DeadEffects, Method], Resistance]"
    transfer_length: AnyFormula  # of the diameter of a strand
    design_shear: "Callable[[Sheet, MovingLoads], object]"  # works the critical section under the design load
    posting: PostingRule
    warnings: "Callable[[MovingLoads], Iterable[str]]"  # of limits that are reported, not rated
    beam_warnings: "Callable[[BeamProperties], Iterable[str]]"  # of the input
    bridge_warnings: Callable[[Structure, Method, float], Iterable[str]]  # the same, given the shortest span
    ranges: "Callable[[BeamProperties], list[Range]]"  # of the distribution formulas that are in use
    book: BookParts
    judgments: Sequence[Callable[[Structure], OtherWay | None]] = ()  # None where one plays no part
    idle_symbols: str = ""  # a pattern of those that a shared step prints, and none of its ratings uses
    clauses: Mapping[str, str] = {}  # its own clause, for a shared step that cites another specification
