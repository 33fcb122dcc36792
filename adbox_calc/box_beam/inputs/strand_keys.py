"""The keys of ``[strands]``."""

from adbox_calc.box_beam.inputs.measures import HEIGHT, MAX_LAYERS, STEEL_MODULUS
from adbox_calc.notation.units import FOOT, IN2, INCH, KSI
from adbox_calc.reading.records import Many, Record, key
from adbox_calc.reading.values import Choice, Count, Measure


class Debonding(Record):
    count: int = key(Count(1, 100), "strands")
    length: float = key(Measure(FOOT, 0, 125, positive=True), "from each end of the beam")


class Layer(Record):
    count: int = key(Count(1, 100), "strands")
    height: float = key(HEIGHT, "above the soffit")
    debonded: tuple[Debonding, ...] = key(Many(Debonding, 10), "debonded strands among them", [])


class ExtendedStrands(Record):
    count: int = key(Count(1, 100), "fully bonded strands of the lowest layer")
    length: float = key(Measure(INCH, 8, 120), "embedded in cast concrete beyond the end of the beam")


class Strands(Record):
    type: str = key(
        Choice("low-relaxation", "stress-relieved", aliases={"low-lax": "low-relaxation"}), "type of strand"
    )
    diameter: float = key(Measure(INCH, 0.25, 0.75), "diameter of a strand")
    area: float = key(Measure(IN2, 0.03, 0.35), "area of one strand")
    tensile_strength: float = key(Measure(KSI, 200, 320), "tensile strength")
    modulus: float = key(STEEL_MODULUS, "modulus of elasticity", "28500 ksi")
    corrosion: str = key(Choice("low-to-moderate", "severe"), "exposure, for the tension limit")
    layers: tuple[Layer, ...] = key(Many(Layer, MAX_LAYERS, 1), "layer of straight strands")
    extended: tuple[ExtendedStrands, ...] = key(Many(ExtendedStrands, 1), "strands anchored beyond the ends", [])
