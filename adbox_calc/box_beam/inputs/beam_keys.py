"""The keys of the precast beam and of its deck."""

from adbox_calc.agencies import sections
from adbox_calc.agencies.sections import Outline
from adbox_calc.agencies.shapes import Void
from adbox_calc.box_beam.inputs.by_year import Strength
from adbox_calc.box_beam.inputs.measures import ALONG, HEIGHT
from adbox_calc.formulas.lrfd.values import LIGHTWEIGHT
from adbox_calc.notation.units import IN2, IN4, INCH, KCF, KIP, KLF, NONE
from adbox_calc.reading.records import Many, Record, key
from adbox_calc.reading.values import Choice, Measure

CUSTOM = "custom"
_PLAIN_SECTIONS = list(dict.fromkeys(name for _, name in sections.STANDARD))
_THICKNESS = Measure(INCH, 0, 60, positive=True)
_CONCRETE = Strength(2, 15)
_CONCRETE_WEIGHT = Measure(KCF, 0.09, 0.175)
_PLACE = Measure(INCH, 0, 96)
_CHAMFER = Measure(INCH, 0, 24)


class Diaphragm(Record):
    at: float = key(ALONG, "from the left bearing")
    thickness: float | None = key(Measure(INCH, 0, 240), "along the span", None)
    weight: float | None = key(Measure(KIP, 0, 20), "weight on this beam, in place of a thickness", None)

    by_place = ("thickness",)


class Corner(Record):
    x: float = key(_PLACE, "from the left face, where the beam is widest")
    y: float = key(_PLACE, "above the soffit")


class Opening(Record):
    x: float = key(_PLACE, "center, from the left face")
    y: float = key(_PLACE, "center, above the soffit")
    diameter: float | None = key(HEIGHT, "of a round void", None)
    width: float | None = key(HEIGHT, "of a rectangular void", None)
    height: float | None = key(HEIGHT, "of a rectangular void", None)
    chamfer: float | None = key(_CHAMFER, "at its corners", None)
    bottom_chamfer: float | None = key(_CHAMFER, "at its bottom corners, if they differ", None)

    def shape(self) -> Void:
        if self.diameter:
            return Void(self.x, self.y, self.diameter, self.diameter, round=True)
        top = self.chamfer or 0.0
        bottom = top if self.bottom_chamfer is None else self.bottom_chamfer
        return Void(self.x, self.y, self.width or 0.0, self.height or 0.0, top, bottom)


class Web(Record):
    at: float = key(HEIGHT, "center, from the left face")
    width: float = key(_THICKNESS, "width")


class Beam(Record):
    section: str = key(
        Choice(*_PLAIN_SECTIONS, *(f"C{name}" for name in _PLAIN_SECTIONS), *sections.DRAWN, CUSTOM),
        "standard section; a leading C, as in CB27-48, is composite",
    )
    standard: str = key(
        Choice(*sections.DRAWINGS), "standard drawing, of a section such as B27-48", sections.DRAWINGS[0]
    )
    width: float | None = key(Measure(INCH, 12, 96), "custom section: width", None)
    height: float | None = key(Measure(INCH, 6, 96), "custom section: precast depth", None)
    top_flange: float | None = key(_THICKNESS, "custom section: top flange; none if solid", None)
    bottom_flange: float | None = key(_THICKNESS, "custom section: bottom flange; none if solid", None)
    end_web: float | None = key(_THICKNESS, "custom section: each outer web; none if solid", None)
    middle_web: float | None = key(_THICKNESS, "custom section: web between two equal cells", None)
    inner_webs: tuple[Web, ...] | None = key(Many(Web, 10), "custom section: webs between cells", None)
    chamfer: float | None = key(_CHAMFER, "custom section: chamfer of the void", None)
    corners: tuple[Corner, ...] | None = key(Many(Corner, 40, 4), "custom section: corner of its outline", None)
    voids: tuple[Opening, ...] | None = key(Many(Opening, 10), "custom section: void, in place of the walls", None)
    area: float | None = key(Measure(IN2, 50, 10000), "custom section: area", None)
    inertia: float | None = key(Measure(IN4, 200, 1e7), "custom section: moment of inertia", None)
    centroid_height: float | None = key(HEIGHT, "custom section: centroid above the soffit", None)
    shear_width: float | None = key(Measure(INCH, 1, 96), "least width of all the webs together, at the keyways", None)
    concrete_strength: float = key(_CONCRETE, "strength of the beam's concrete")
    concrete_strength_at_transfer: float = key(_CONCRETE, "strength at transfer")
    unit_weight: float = key(_CONCRETE_WEIGHT, "unit weight of the concrete")
    density_factor: float | None = key(Measure(NONE, 0.5, 1), "λ of lightweight concrete, if it is known", None)
    aggregate_factor: float = key(Measure(NONE, 0.5, 1.5), "K1, in the modulus of elasticity", 1)
    aggregate_size: float = key(Measure(INCH, 0, 3), "largest aggregate", "0.75 in")
    diaphragms: tuple[Diaphragm, ...] = key(Many(Diaphragm, 40), "solid blocks in the void", [])
    solid_ends: float = key(Measure(INCH, 0, 120), "solid length at each end of the beam", 0)
    joint_width: float = key(Measure(INCH, 0, 12), "gap between the beams, where they are widest", 0)
    joint_fill: float | None = key(Measure(KLF, 0, 1), "weight of the fill in a joint, if not from its shape", None)

    @property
    def lightweight(self) -> bool:
        """By its weight, or because the file gives its λ."""
        return bool(self.density_factor) or self.unit_weight < LIGHTWEIGHT.value * KCF.scale * (1 - 1e-9)

    @property
    def drawn(self) -> bool:
        """Whether the file draws a custom section, by its corners or its voids."""
        return bool(self.corners or self.voids)

    def outline(self) -> Outline:
        if self.section in sections.DRAWN:
            return sections.DRAWN[self.section]
        if self.section != CUSTOM:
            return sections.STANDARD[self.standard, self.section.removeprefix("C")]
        width = self.width or 0.0
        if self.drawn:
            corners = [(one.x, one.y) for one in self.corners or ()] or sections.rectangle(width, self.height or 0.0)
            outline = sections.drawn(corners, [void.shape() for void in self.voids or ()])
            return outline._replace(area=self.area, inertia=self.inertia, centroid_height=self.centroid_height)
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
    haunch: float = key(Measure(INCH, 0, 12), "concrete between the beam and the deck, at midspan", 0)
    end_haunch: float | None = key(Measure(INCH, 0, 12), "the same at the bearings, if more: it adds weight", None)
