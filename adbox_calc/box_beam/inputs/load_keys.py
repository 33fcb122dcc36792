"""The keys of each side of the bridge, and of loads that have a name."""

from adbox_calc.box_beam.inputs.beam_names import ALL, EXTERIOR, INTERIOR, MAX_BEAMS, BeamNames
from adbox_calc.box_beam.inputs.measures import ALONG
from adbox_calc.notation.units import FOOT, KIP, KLF, KSF
from adbox_calc.reading.records import Record, key
from adbox_calc.reading.values import Choice, Count, Flag, Measure, Words

MAX_NAMED_LOADS = 20
SIDES = ("left_side", "right_side")
NAMED_LOADS = ("line_loads", "point_loads")


class Side(Record):
    edge_to_curb: float | None = key(Measure(FOOT, 0, 30), "edge of the bridge to the curb", None)
    weight: float | None = key(Measure(KLF, 0, 5), "weight of barrier and sidewalk", None)
    outer_beams: int | None = key(Count(1, MAX_BEAMS), "number of outer beams that carry it", None)
    sidewalk_width: float | None = key(Measure(FOOT, 0, 30, positive=True), "clear width of the sidewalk", None)
    pedestrians: bool | None = key(Flag(), "pedestrians act together with the trucks", None)
    pedestrian_load: float | None = key(Measure(KSF, 0.005, 0.15), "load of pedestrians, if not the code's", None)


_NAME = Words(60, empty=False)
_CLASS = Choice("DC", "DW")
_SHARING = BeamNames(ALL, EXTERIOR, INTERIOR)
_SECTION = Choice("composite", "bare")


class LineLoad(Record):
    name: str = key(_NAME, "name")
    weight: float = key(Measure(KLF, 0, 5, positive=True), "whole weight")
    kind: str = key(_CLASS, "DC or DW")
    beams: str = key(_SHARING, "beams that share it")
    on: str = key(_SECTION, "section that carries it", "composite")


class PointLoad(Record):
    name: str = key(_NAME, "name")
    weight: float = key(Measure(KIP, 0, 100, positive=True), "whole weight")
    at: float = key(ALONG, "from the left bearing")
    kind: str = key(_CLASS, "DC or DW")
    beams: str = key(_SHARING, "beams that share it")
    on: str = key(_SECTION, "section that carries it", "composite")
