"""The keys of ``[strands]``."""

from adbox_calc.box_beam.inputs.by_year import Strength
from adbox_calc.box_beam.inputs.measures import HEIGHT, MAX_LAYERS, STEEL_MODULUS
from adbox_calc.formulas.lrfd.shear import harped_height
from adbox_calc.notation.units import FOOT, IN2, INCH
from adbox_calc.reading.records import Many, Record, key
from adbox_calc.reading.values import Choice, Count, Measure


class Debonding(Record):
    count: int = key(Count(1, 100), "strands")
    length: float = key(Measure(FOOT, 0, 125, positive=True), "from each end of the beam")
    numbers: tuple[int, ...] = key(Many(Count(1, 100), 100), "which strands of the layer, counted from the left", [])


class Layer(Record):
    count: int = key(Count(1, 100), "strands")
    height: float = key(HEIGHT, "above the soffit")
    spacing: float | None = key(Measure(INCH, 0.5, 96), "spacing, centered on the beam", None)
    across: tuple[float, ...] = key(Many(Measure(INCH, 0, 96), 100), "each strand from the left face", [])
    end_height: float | None = key(HEIGHT, "draped: height at the ends", None)
    hold_down: float | None = key(Measure(FOOT, 1, 125), "draped: beam end to hold-down", None)
    debonded: tuple[Debonding, ...] = key(Many(Debonding, 10), "debonded strands among them", [])

    def places(self, width: float) -> list[float]:
        """Each strand from the left face of a beam of this ``width``, in that order; empty if the file does not say."""
        if self.spacing:
            return [width / 2 + (n - (self.count - 1) / 2) * self.spacing for n in range(self.count)]
        return sorted(self.across)

    def height_at(self, from_end: float) -> float:
        """Above the soffit, at a distance ``from_end`` of the beam."""
        if not (self.end_height and self.hold_down):
            return self.height
        return float(harped_height.raw(self.end_height, self.height, from_end, self.hold_down))


class ExtendedStrands(Record):
    count: int = key(Count(1, 100), "fully bonded strands of the lowest layer")
    length: float = key(Measure(INCH, 8, 120), "embedded in cast concrete beyond the end of the beam")


class Strands(Record):
    type: str = key(
        Choice("low-relaxation", "stress-relieved", aliases={"low-lax": "low-relaxation"}), "type of strand"
    )
    diameter: float = key(Measure(INCH, 0.25, 0.75), "diameter of a strand")
    area: float = key(Measure(IN2, 0.03, 0.35), "area of one strand")
    tensile_strength: float = key(Strength(200, 320), "tensile strength")
    modulus: float = key(STEEL_MODULUS, "modulus of elasticity", "28500 ksi")
    corrosion: str = key(Choice("low-to-moderate", "severe"), "exposure, for the tension limit")
    layers: tuple[Layer, ...] = key(Many(Layer, MAX_LAYERS, 1), "layer of strands")
    extended: tuple[ExtendedStrands, ...] = key(Many(ExtendedStrands, 1), "strands anchored beyond the ends", [])
