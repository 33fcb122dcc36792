"""The T that stands for a drawn section, or for a deck wider than its beam, under the stress block.

The formulas of flexure know one flange and one web. Each takes the mean width of the concrete in its part of the
deepest block that the steel could call for, with no cut counted as wider than one above it. A block of any force up
to that one is then at least as deep as in the real section, and its center is no higher.
"""

import itertools
from typing import NamedTuple

from adbox_calc.agencies.sections import widths_of
from adbox_calc.box_beam.drawn_section import OUTLINE
from adbox_calc.box_beam.materials import Materials
from adbox_calc.box_beam.shape import Shape
from adbox_calc.formulas.lrfd.flexure import stress_block_intensity
from adbox_calc.notation.common import product, quotient, sum_of_products
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import IN2, INCH
from adbox_calc.prestressed.girder import Steel


class Tee(NamedTuple):
    """The widths of the flange and of the web."""

    b: float
    b_w: float


class _Layer(NamedTuple):
    """Its top and its bottom are below the top of the deck."""

    top: float
    bottom: float
    width: float


def _layers(shape: Shape, t_s: float) -> list[_Layer]:
    outline = shape.outline
    if outline.corners:
        cuts = [(outline.height - y, width) for y, width in widths_of(outline)]
    else:
        cuts = [(0.0, shape.b), (shape.t_tf, shape.b), (shape.t_tf, shape.b_w), (shape.h, shape.b_w)]
    narrowing = zip((depth + t_s for depth, _ in cuts), itertools.accumulate((width for _, width in cuts), min))
    beam = [_Layer(top, bottom, (b_1 + b_2) / 2) for (top, b_1), (bottom, b_2) in itertools.pairwise(narrowing)]
    return [_Layer(0.0, t_s, shape.spacing), *beam]


def _depth_of(layers: list[_Layer], area: float) -> float:
    for top, bottom, width in layers:
        if area <= width * (bottom - top):
            return top + area / width
        area -= width * (bottom - top)
    return layers[-1].bottom


def tee(sheet: Sheet, shape: Shape, t_s: float, material: Materials, steel: Steel, two_concretes: bool) -> Tee:
    """Under a deck ``t_s`` thick. A block of ``two_concretes`` gives the deck and the beam each its own strength."""
    if not shape.outline.corners and (not t_s or shape.spacing == shape.b):
        return Tee(shape.b, shape.b_w)
    sheet.heading("Concrete in compression")
    sheet.note(
        "Flexure takes the section as a T. Its flange and its web each have the mean width of the concrete in their "
        "part of the deepest stress block that the steel could call for. No cut counts as wider than one above it, "
        "and no grout counts. This is a simplification, on the safe side."
    )
    areas = [steel.A_p, *(row.area for row in steel.bars)]
    strengths = [material.f_pu, *(material.f_y for _ in steel.bars)]
    T_max = sheet(sum_of_products, areas, strengths, name="T_max", text="All the steel at its full strength")
    f_c = min(material.f_c, material.f_c_deck)
    alpha = sheet(stress_block_intensity, f_c, name="alpha_1min")
    f_blk = sheet(product, alpha, f_c, name="f_blk_min", text="Stress in a block of the weakest concrete")
    area = sheet(quotient, T_max, f_blk, name="A_blk", text="Area of concrete that balances the steel")
    layers = _layers(shape, t_s)
    a_max = sheet.given("a_max", _depth_of(layers, area), INCH, "Depth that holds this area", OUTLINE)

    def mean_width(start: float, end: float, tag: str, part: str) -> float:
        held = sum(width * max(min(bottom, end) - max(top, start), 0) for top, bottom, width in layers)
        words = f"Concrete of the {part}, from {start:.4g} to {end:.4g} in below the top"
        A = sheet.given(f"A_blk_{tag}", held, IN2, words, OUTLINE)
        t = sheet.given(f"t_blk_{tag}", end - start, INCH, "Depth of that concrete", OUTLINE)
        return sheet(quotient, A, t, name=f"b_blk_{tag}", text=f"Width of the {part} in compression")

    h_f = t_s + shape.t_tf
    # A mean over both would credit the beam's stronger concrete with some of the deck's width.
    start = t_s if two_concretes and a_max > t_s + 1e-6 else 0.0
    b = mean_width(start, min(a_max, h_f), "f", "flange")
    into_webs = a_max > h_f + 1e-6 and not shape.outline.solid
    return Tee(b, mean_width(h_f, a_max, "w", "webs") if into_webs else shape.b_w)
