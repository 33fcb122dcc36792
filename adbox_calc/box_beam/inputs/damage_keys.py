"""The keys of ``[damage]``, and of the rules that turn what an inspector saw into lost strands."""

from adbox_calc.box_beam.inputs.beam_names import BEAMS, BeamNames
from adbox_calc.box_beam.inputs.measures import ALONG, MAX_LAYERS, SHARE
from adbox_calc.notation.units import INCH, NONE
from adbox_calc.reading.records import Many, Record, key
from adbox_calc.reading.values import Choice, Count, Flag, Measure, Words

EXPOSED_STIRRUP = "exposed-stirrup"
EXPOSED_STRAND, BROKEN_STRAND, SPALL = "exposed-strand", "broken-strand", "spall"
_KIND = Choice(EXPOSED_STRAND, BROKEN_STRAND, "lengthwise-crack", SPALL, EXPOSED_STIRRUP)
_OR_NONE = BeamNames("none", "exterior", "interior", "both")
_ACROSS = Measure(INCH, 0, 96)


class Extent(Record):
    start: float = key(ALONG, "start, from the left bearing")
    end: float = key(ALONG, "end, from the left bearing")
    beam: str = key(BEAMS, "beam that is damaged", "both")


class LostStrands(Extent):
    layer: int = key(Count(1, MAX_LAYERS), "number of the layer, as listed")
    count: int = key(Count(1, 100), "strands lost")


class StirrupLoss(Extent):
    loss: float = key(SHARE, "share of the area lost")


class Observation(Extent):
    beam: str = key(BeamNames(), "beam")
    kind: str = key(_KIND, "what was seen")
    across: float = key(_ACROSS, "from the left face")
    across_to: float | None = key(_ACROSS, "to, if it has width", None)
    layer: int | None = key(Count(1, MAX_LAYERS), "layer, if not the lowest", None)
    depth: float | None = key(Measure(INCH, 0, 96, positive=True), "depth of a spall", None)
    unsound: bool = key(Flag(), "unsound concrete", False)
    note: str = key(Words(200), "note", "")


class Rule(Record):
    name: str = key(Words(60, empty=False), "name; a rule replaces an earlier one of its name")
    kind: str = key(_KIND, "what it applies to")
    loss: float = key(SHARE, "share of a strand's area that is lost")
    beside: float = key(_ACROSS, "reach to each side", "0 in")
    above: float = key(_ACROSS, "reach up and down", "0 in")
    only_unsound: bool = key(Flag(), "only where the concrete is unsound", False)


class RuleFile(Record):
    summed_within: float | None = key(Measure(NONE, 0, 10), "development lengths within which damage is added up", None)
    rules: tuple[Rule, ...] = key(Many(Rule, 30), "rule", [])


class InspectionRules(RuleFile):
    rule_file: str | None = key(Words(200, empty=False), "a file beside this one, in place of the default rules", None)


class Damage(Record):
    observed: tuple[Observation, ...] = key(Many(Observation, 60), "what the inspection found", [])
    lost_strands: tuple[LostStrands, ...] = key(Many(LostStrands, 20), "strands lost over a length", [])
    stirrup_loss: tuple[StirrupLoss, ...] = key(Many(StirrupLoss, 20), "stirrup section lost over a length", [])
    failed_shear_keys: str = key(_OR_NONE, "beam that acts alone", "none")
    bends_sideways: str = key(_OR_NONE, "other beam that can bend sideways", "none")
