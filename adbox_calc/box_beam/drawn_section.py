"""The properties of a section that is drawn: the strips of its outline, less its voids."""

import itertools
from typing import NamedTuple

from adbox_calc.agencies.sections import Outline, widths_of
from adbox_calc.agencies.shapes import Void
from adbox_calc.formulas.statics import outline as f
from adbox_calc.formulas.statics.section import centre_height
from adbox_calc.notation.common import difference, product, quotient, sum_of_products, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import INCH

OUTLINE = "the outline"


class Part(NamedTuple):
    """A strip or a void: what its symbols end in, its name, its area, its centroid and its own inertia."""

    tag: str
    name: str
    A: float
    y: float
    I: float


class EndWeb(NamedTuple):
    """Its even thickness, and its center from the side of the beam."""

    t: float
    x: float


def _strip(sheet: Sheet, n: int, y_0: float, b_low: float, b_high: float, t: float) -> Part:
    area, centroid, inertia = f"Area of strip {n}", f"Centroid of strip {n}", f"Own inertia of strip {n}"
    if b_low == b_high:
        A = sheet(product, b_low, t, name=f"A_o{n}", text=area)
        y = sheet(centre_height, y_0, t, name=f"y_o{n}", text=centroid)
        I = sheet(f.rectangle_inertia, b_low, t, name=f"I_o{n}", text=inertia)
    else:
        A = sheet(f.strip_area, b_low, b_high, t, name=f"A_o{n}", text=area)
        y = sheet(f.strip_centroid, y_0, b_low, b_high, t, name=f"y_o{n}", text=centroid)
        I = sheet(f.strip_inertia, b_low, b_high, t, name=f"I_o{n}", text=inertia)
    return Part(f"o{n}", f"strip {n}", A, y, I)


def strips(sheet: Sheet, outline: Outline) -> list[Part]:
    """From the soffit up."""
    sheet.note("The outline is cut into level strips at its corners, and they are numbered from the soffit up.")
    sizes = []
    for n, strip in enumerate(outline.strips, 1):
        y_0 = sheet.given(f"y_low{n}", strip.bottom, INCH, f"Bottom of strip {n}", OUTLINE)
        t = sheet.given(f"t_o{n}", strip.top - strip.bottom, INCH, f"Depth of strip {n}", OUTLINE)
        low, high = strip.width_at(strip.bottom), strip.width_at(strip.top)
        if abs(high - low) < 1e-9:
            b_low = b_high = sheet.given(f"b_o{n}", low, INCH, f"Width of strip {n}", OUTLINE)
        else:
            b_low = sheet.given(f"b_low{n}", low, INCH, f"Width of strip {n} at its bottom", OUTLINE)
            b_high = sheet.given(f"b_high{n}", high, INCH, f"Width of strip {n} at its top", OUTLINE)
        sizes.append((y_0, b_low, b_high, t))
    return [_strip(sheet, n, *size) for n, size in enumerate(sizes, 1)]


def void(sheet: Sheet, n: int, given: Void) -> tuple[Part, float]:
    """The void of number ``n``, and its perimeter."""
    tag, name = f"void{n}", f"void {n}"
    area, inertia, perimeter = f"Area of {name}", f"Own inertia of {name}", f"Perimeter of {name}"
    y = sheet.given(f"y_mid{n}", given.y, INCH, f"Center of {name} above the soffit", OUTLINE)
    if given.round:
        D = sheet.given(f"D_{tag}", given.width, INCH, f"Diameter of {name}", OUTLINE)
        A = sheet(f.circle_area, D, name=f"A_{tag}", text=area)
        I = sheet(f.circle_inertia, D, name=f"I_{tag}", text=inertia)
        return Part(tag, name, A, y, I), sheet(f.circle_perimeter, D, name=f"p_{tag}", text=perimeter)
    b_v = sheet.given(f"b_{tag}", given.width, INCH, f"Width of {name}", OUTLINE)
    h_v = sheet.given(f"h_{tag}", given.height, INCH, f"Height of {name}", OUTLINE)
    c_top = sheet.given(f"c_top{n}", given.top_chamfer, INCH, f"Top chamfers of {name}", OUTLINE)
    c_bot = sheet.given(f"c_bot{n}", given.bottom_chamfer, INCH, f"Bottom chamfers of {name}", OUTLINE)
    A = sheet(f.chamfered_area, b_v, h_v, c_top, c_bot, name=f"A_{tag}", text=area)
    e_v = 0.0
    if c_top != c_bot:
        e_v = sheet(f.chamfered_offset, h_v, c_top, c_bot, A, name=f"e_{tag}")
        y = sheet(total, [y, e_v], name=f"y_{tag}", text=f"Centroid of {name}")
    I_top = sheet(f.chamfer_inertia, h_v, c_top, name=f"I_top{n}") if c_top else 0.0
    I_bot = sheet(f.chamfer_inertia, h_v, c_bot, name=f"I_bot{n}") if c_bot else 0.0
    I = sheet(f.chamfered_inertia, b_v, h_v, I_top, I_bot, A, e_v, name=f"I_{tag}", text=inertia)
    p = sheet(f.chamfered_perimeter, b_v, h_v, c_top, c_bot, name=f"p_{tag}", text=perimeter)
    return Part(tag, name, A, y, I), p


def properties(
    sheet: Sheet, solids: list[Part], voids: list[Part], A_void: float, symbols: list[str]
) -> tuple[float, float, float]:
    """The area, the centroid and the inertia, under these ``symbols``."""

    def first_moment(parts: list[Part], name: str, what: str) -> float:
        areas, heights = [part.A for part in parts], [part.y for part in parts]
        return sheet(sum_of_products, areas, heights, name=name, text=f"First moment of the {what} about the soffit")

    def about_centroid(parts: list[Part], name: str, text: str) -> float:
        words = "Inertia of {} about the centroid of the beam"
        each = [
            sheet(f.inertia_about, part.I, part.A, part.y, y, name=f"I_x_{part.tag}", text=words.format(part.name))
            for part in parts
        ]
        return sheet(total, each, name=name, text=text)

    area, centroid, inertia = symbols
    A = sheet(total, [part.A for part in solids], name="A_out" if voids else area, text="Area within the outline")
    Q = first_moment(solids, "Q_out", "strips")
    if voids:
        A = sheet(difference, A, A_void, name=area, text="Area of the beam")
        Q = sheet(difference, Q, first_moment(voids, "Q_void", "voids"), name="Q_g", text="First moment of the beam")
    y = sheet(quotient, Q, A, name=centroid, text="Centroid above the soffit")
    I = about_centroid(solids, "I_out" if voids else inertia, "Inertia within the outline")
    if voids:
        I_void = about_centroid(voids, "I_void", "Inertia of the voids")
        I = sheet(difference, I, I_void, name=inertia, text="Moment of inertia of the beam")
    return A, y, I


def least_width(sheet: Sheet, outline: Outline) -> float:
    """Over the whole depth, which is on the safe side."""
    y, _ = min(widths_of(outline), key=lambda cut: round(cut[1], 6))
    left, right = outline.faces(y)
    words = f"Width of the outline {y:.4g} in above the soffit, where the concrete is narrowest"
    b_out = sheet.given("b_out" if outline.voids else "b_w", round(right - left, 6), INCH, words, OUTLINE)
    if not outline.voids:
        return b_out
    chords = [
        sheet.given(f"b_cut{n}", round(one.width_at(y), 6), INCH, f"Width of void {n} there", OUTLINE)
        for n, one in enumerate(outline.voids, 1)
    ]
    return sheet(f.least_web_width, b_out, chords)


def _end_web(sheet: Sheet, side: str, x_void: float, steps: list[tuple[float, float]]) -> EndWeb:
    tag, name = side[:1].upper(), f"the {side} web" if side else "each end web"
    x_void = sheet.given(f"x_void{tag}", x_void, INCH, f"Side of the beam to the void, at {name}", OUTLINE)
    if len({t for _, t in steps}) == 1:
        t_w = sheet.given(f"t_w{tag}", steps[0][1], INCH, f"Thickness of {name}", OUTLINE)
    else:
        lengths, walls = [], []
        for n, (s, t) in enumerate(steps, 1):
            lengths.append(sheet.given(f"s_w{tag}{n}", s, INCH, f"Height of part {n} of {name}", OUTLINE))
            walls.append(sheet.given(f"t_w{tag}_{n}", t, INCH, "Mean thickness of that part", OUTLINE))
        h_w = sheet(total, lengths, name=f"h_w{tag}", text=f"Height of {name}")
        t_w = sheet(f.mean_wall, h_w, lengths, walls, name=f"t_w{tag}")
    return EndWeb(t_w, sheet(f.web_center, x_void, t_w, name=f"x_w{tag}"))


def end_webs(sheet: Sheet, outline: Outline) -> tuple[EndWeb, EndWeb]:
    """The left and the right, each beside the rectangle that encloses its void."""

    def steps(beside: Void, side: int) -> list[tuple[float, float]]:
        turns = sorted({beside.bottom, beside.top, *(y for _, y in outline.corners if beside.bottom < y < beside.top)})
        face = beside.right if side else beside.left
        return [
            (round(top - bottom, 6), round(abs(outline.faces((bottom + top) / 2)[side] - face), 6))
            for bottom, top in itertools.pairwise(turns)
        ]

    first, last = outline.voids[0], outline.voids[-1]
    left, right = (round(first.left, 6), steps(first, 0)), (round(outline.width - last.right, 6), steps(last, 1))
    if left == right:
        each = _end_web(sheet, "", *left)
        return each, each
    return _end_web(sheet, "left", *left), _end_web(sheet, "right", *right)


def keyways(sheet: Sheet, outline: Outline, b: float, h: float, parts: list[Part]) -> float:
    """The area that is open between two such beams, above the highest level at which they touch."""
    levels = [(y, strip.width_at(y)) for strip in outline.strips for y in (strip.bottom, strip.top)]
    widest = max(width for _, width in levels)
    y_key = max(y for y, width in levels if width > widest - 1e-9)
    above = [part.A for part, strip in zip(parts, outline.strips) if strip.bottom >= y_key]
    if not above:
        return 0.0
    return sheet(f.keyway_area, b, h, sheet.given("y_key", y_key, INCH, "Bottom of the keyways", OUTLINE), above)
