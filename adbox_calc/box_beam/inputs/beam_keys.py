"""The keys of the precast beam and of its deck."""

from adbox_calc.agencies import sections
from adbox_calc.agencies.sections import Outline
from adbox_calc.notation.units import FOOT, IN2, IN4, INCH, KCF, KSI, NONE
from adbox_calc.reading.records import Many, Record, key
from adbox_calc.reading.values import Choice, Measure

CUSTOM = "custom"
_PLAIN_SECTIONS = list(dict.fromkeys(name for _, name in sections.STANDARD))
_ALONG = Measure(FOOT, -10, 300)
_THICKNESS = Measure(INCH, 0, 60, positive=True)
_HEIGHT = Measure(INCH, 0, 96, positive=True)
_CONCRETE = Measure(KSI, 2, 15)
_CONCRETE_WEIGHT = Measure(KCF, 0.135, 0.155)


class Diaphragm(Record):
    at: float = key(_ALONG, "from the left bearing")
    thickness: float = key(Measure(INCH, 0, 240), "along the span")


class Web(Record):
    at: float = key(_HEIGHT, "center, from the left face")
    width: float = key(_THICKNESS, "width")


class Beam(Record):
    section: str = key(
        Choice(*_PLAIN_SECTIONS, *(f"C{name}" for name in _PLAIN_SECTIONS), CUSTOM),
        "standard section; a leading C is composite",
    )
    standard: str = key(Choice(*sections.DRAWINGS), "standard drawing", sections.DRAWINGS[0])
    width: float | None = key(Measure(INCH, 12, 96), "custom section: width", None)
    height: float | None = key(Measure(INCH, 6, 96), "custom section: precast depth", None)
    top_flange: float | None = key(_THICKNESS, "custom section: top flange; none if solid", None)
    bottom_flange: float | None = key(_THICKNESS, "custom section: bottom flange; none if solid", None)
    end_web: float | None = key(_THICKNESS, "custom section: each outer web; none if solid", None)
    middle_web: float | None = key(_THICKNESS, "custom section: web between two equal cells", None)
    inner_webs: tuple[Web, ...] | None = key(Many(Web, 10), "custom section: webs between cells", None)
    chamfer: float | None = key(Measure(INCH, 0, 24), "custom section: chamfer of the void", None)
    area: float | None = key(Measure(IN2, 50, 10000), "custom section: area", None)
    inertia: float | None = key(Measure(IN4, 200, 1e7), "custom section: moment of inertia", None)
    centroid_height: float | None = key(_HEIGHT, "custom section: centroid above the soffit", None)
    shear_width: float | None = key(Measure(INCH, 1, 96), "least width of all the webs together, at the keyways", None)
    concrete_strength: float = key(_CONCRETE, "strength of the beam's concrete")
    concrete_strength_at_transfer: float = key(_CONCRETE, "strength at transfer")
    unit_weight: float = key(_CONCRETE_WEIGHT, "unit weight of the concrete")
    aggregate_factor: float = key(Measure(NONE, 0.5, 1.5), "K1, in the modulus of elasticity", 1)
    aggregate_size: float = key(Measure(INCH, 0, 3), "largest aggregate", "0.75 in")
    diaphragms: tuple[Diaphragm, ...] = key(Many(Diaphragm, 40), "solid blocks in the void", [])

    def outline(self) -> Outline:
        if self.section != CUSTOM:
            return sections.STANDARD[self.standard, self.section.removeprefix("C")]
        width = self.width or 0.0
        webs = sorted((web.at, web.width) for web in self.inner_webs or ())
        return Outline(
            width,
            self.height or 0.0,
            self.top_flange or 0.0,
            self.bottom_flange or 0.0,
            self.end_web or 0.0,
            self.chamfer or 0.0,
            self.area,
            self.inertia,
            self.centroid_height,
            inner_webs=((width / 2, self.middle_web),) if self.middle_web else tuple(webs),
        )


class Deck(Record):
    thickness: float = key(Measure(INCH, 0, 24, positive=True), "thickness of the composite deck")
    concrete_strength: float = key(_CONCRETE, "strength of the deck's concrete")
    unit_weight: float | None = key(_CONCRETE_WEIGHT, "unit weight, if not the beam's", None)
    wearing_depth: float = key(Measure(INCH, 0, 6), "top part that only wears: it has weight, not strength", 0)
