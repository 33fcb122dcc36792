"""The keys of ``[damage]``."""

from adbox_calc.box_beam.inputs.beam_names import BEAMS, BeamNames
from adbox_calc.box_beam.inputs.measures import ALONG, MAX_LAYERS, SHARE
from adbox_calc.reading.records import Many, Record, key
from adbox_calc.reading.values import Count


class Extent(Record):
    start: float = key(ALONG, "start, from the left bearing")
    end: float = key(ALONG, "end, from the left bearing")
    beam: str = key(BEAMS, "beam that is damaged", "both")


class LostStrands(Extent):
    layer: int = key(Count(1, MAX_LAYERS), "number of the layer, as listed")
    count: int = key(Count(1, 100), "strands lost")


class StirrupLoss(Extent):
    loss: float = key(SHARE, "share of the area lost")


class Damage(Record):
    lost_strands: tuple[LostStrands, ...] = key(Many(LostStrands, 20), "strands lost over a length", [])
    stirrup_loss: tuple[StirrupLoss, ...] = key(Many(StirrupLoss, 20), "stirrup section lost over a length", [])
    failed_shear_keys: str = key(BeamNames("none", "exterior", "interior", "both"), "beam that acts alone", "none")
