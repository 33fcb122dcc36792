"""The precast beam: its sizes and its gross properties, as a plain box or from its drawn outline."""

from typing import NamedTuple

from adbox_calc.agencies.sections import Outline
from adbox_calc.box_beam import drawn_section
from adbox_calc.box_beam.drawn_section import OUTLINE, EndWeb
from adbox_calc.box_beam.inputs.beam_keys import Beam
from adbox_calc.formulas.statics import section as f
from adbox_calc.notation.common import difference, product, total
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import IN2, IN3, IN4, INCH
from adbox_calc.prestressed.girder import Gross


class Shape(NamedTuple):
    """A solid beam has one web as wide as itself, and a top flange as deep as itself."""

    outline: Outline
    b: float
    h: float
    t_tf: float
    t_bf: float
    webs: list[float]  # of a drawn beam, only one: a web at its side that has the center of its end web
    b_w: float
    A_void: float
    p_void: float
    spacing: float  # the beam with one joint
    A_fill: float = 0.0  # of that joint and its keyways, where they are known
    end_webs: tuple[EndWeb, ...] = ()  # of a drawn beam with voids


def _stated(sheet: Sheet, outline: Outline) -> tuple[float | None, float | None, float | None, float | None]:
    """The area, inertia, centroid and modulus that a table or the file states."""
    A, I, y, S = outline.area, outline.inertia, outline.centroid_height, outline.bottom_modulus
    return (
        A and sheet.given("A_g", A, IN2, "Area of the beam", outline.source),
        I and sheet.given("I_g", I, IN4, "Moment of inertia of the beam", outline.source),
        y and sheet.given("y_b", y, INCH, "Centroid above the soffit", outline.source),
        S and sheet.given("S_b", S, IN3, "Section modulus at the soffit", outline.source),
    )


def _modulus(sheet: Sheet, I: float, y: float) -> float:
    return sheet(f.section_modulus, I, y, name="S_b", text="Section modulus at the soffit")


def _plain_box(sheet: Sheet, outline: Outline, b: float, h: float) -> tuple[Shape, Gross]:
    source = outline.source
    if not outline.solid:
        t_tf = sheet.given("t_tf", outline.top_flange, INCH, "Top flange", source)
        t_bf = sheet.given("t_bf", outline.bottom_flange, INCH, "Bottom flange", source)
        t_w = sheet.given("t_w", outline.end_web, INCH, "Each end web", source)
        inner = [sheet.given(f"t_w_{n}", t, INCH, f"Inner web {n}") for n, (_, t) in enumerate(outline.inner_webs, 1)]
        c_v = sheet.given("c_v", outline.chamfer, INCH, "Chamfer of the void", source)
    A, I, y, S = _stated(sheet, outline)

    I_void = y_void = 0.0
    if outline.solid:
        shape = Shape(outline, b, h, h, 0.0, [b], b, 0.0, 0.0, b)
    else:
        webs = [t_w, *inner, t_w]
        b_w = sheet(f.web_width, webs)
        b_v = sheet(difference, b, b_w, name="b_v", text="Width of the void, all cells together")
        h_v = sheet(f.void_height, h, t_tf, t_bf)
        A_void = sheet(f.void_area, b_v, h_v, c_v)
        shape = Shape(outline, b, h, t_tf, t_bf, webs, b_w, A_void, sheet(f.void_perimeter, b_v, h_v, c_v), b)
        if not (I and y):
            y_void = sheet(f.centre_height, t_bf, h_v, name="y_void", text="Center of the void above the soffit")
            I_void = sheet(f.void_inertia, b_v, h_v, c_v)
    A = A or sheet(f.outline_area, b, h, shape.A_void)
    if not (I and y):
        y_outline = sheet(f.outline_centroid, b, h, shape.A_void, y_void, name="y_outline" if y else "y_b")
        y, I = y or y_outline, I or sheet(f.outline_inertia, b, h, y_outline, I_void, shape.A_void, y_void)
    return shape, Gross(A, I, y, S or _modulus(sheet, I, y))


def _drawn(sheet: Sheet, outline: Outline, b: float, h: float, with_keyways: bool) -> tuple[Shape, Gross]:
    A, I, y, _ = _stated(sheet, outline)
    strips = drawn_section.strips(sheet, outline)
    worked = [drawn_section.void(sheet, n, void) for n, void in enumerate(outline.voids, 1)]
    voids, A_void, p_void = [part for part, _ in worked], 0.0, 0.0
    if voids:
        A_void = sheet(total, [part.A for part in voids], name="A_void", text="Area of the voids")
        p_void = sheet(total, [perimeter for _, perimeter in worked], name="p_void", text="Perimeter of the voids")
    symbols = ["A_outline" if A else "A_g", "y_outline" if y else "y_b", "I_outline" if I else "I_g"]
    A_own, y_own, I_own = drawn_section.properties(sheet, strips, voids, A_void, symbols)
    I, y = I or I_own, y or y_own
    bare = Gross(A or A_own, I, y, _modulus(sheet, I, y))

    sheet.heading("Webs and flanges")
    shape = Shape(outline, b, h, h, 0.0, [b], drawn_section.least_width(sheet, outline), A_void, p_void, b)
    if voids:
        t_tf = sheet.given("t_tf", outline.top_flange, INCH, "Top flange, over the highest void", OUTLINE)
        t_bf = sheet.given("t_bf", outline.bottom_flange, INCH, "Bottom flange, under the lowest void", OUTLINE)
        ends = drawn_section.end_webs(sheet, outline)
        words = "A web at the side of the beam that has the same center, for the overhang"
        t_edge = sheet(product, 2.0, max(web.x for web in ends), name="t_edge", text=words)
        shape = shape._replace(t_tf=t_tf, t_bf=t_bf, webs=[t_edge], end_webs=ends)
    if with_keyways:
        shape = shape._replace(A_fill=drawn_section.keyways(sheet, outline, b, h, strips))
    return shape, bare


def _of_outline(sheet: Sheet, outline: Outline, with_keyways: bool) -> tuple[Shape, Gross]:
    b = sheet.given("b", outline.width, INCH, "Width of the beam", outline.source)
    h = sheet.given("h", outline.height, INCH, "Depth of the beam", outline.source)
    return _drawn(sheet, outline, b, h, with_keyways) if outline.corners else _plain_box(sheet, outline, b, h)


def precast_section(sheet: Sheet, beam: Beam) -> tuple[Shape, Gross]:
    """The shape of a ``beam``, with one joint, and its gross properties."""
    sheet.heading("Precast section")
    needs_fill = beam.joint_fill is None
    shape, bare = _of_outline(sheet, beam.outline(), needs_fill)
    if not beam.joint_width:
        return shape, bare
    b_joint = sheet.given("b_joint", beam.joint_width, INCH, "Width of a joint between the beams")
    words = "Spacing of the beams: the width of their deck, and that in the distribution factors"
    shape = shape._replace(spacing=sheet(total, [shape.b, b_joint], name="b_s", text=words))
    if not needs_fill:
        return shape, bare
    A_fill = sheet(product, b_joint, shape.h, name="A_joint", text="Area of the joint, taken as full")
    if shape.A_fill:
        A_fill = sheet(total, [A_fill, shape.A_fill], name="A_fill", text="Area of the joint and the keyways")
    return shape._replace(A_fill=A_fill), bare


def outline_properties(outline: Outline) -> Gross:
    """The properties that the outline alone gives, to check those that the file states."""
    unstated = outline._replace(area=None, inertia=None, centroid_height=None, bottom_modulus=None)
    return _of_outline(SILENT, unstated, with_keyways=False)[1]
