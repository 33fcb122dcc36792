"""A steel shape, alone and with its deck, and its plastic moment."""

import functools
from typing import NamedTuple

from adbox_calc.companions.platoon.formulas import steel as f
from adbox_calc.companions.platoon.girder.keys import Shape
from adbox_calc.companions.platoon.girder.live_load import Slab
from adbox_calc.formulas.statics import section as geometry
from adbox_calc.notation.common import difference, product, quotient, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import IN2, IN3, IN4, INCH
from adbox_calc.prestressed.girder import Gross


class Part(NamedTuple):
    """A plate: its area, its depth, the height of its center, and that of its top."""

    A: float
    t: float
    y: float
    top: float


class Composite(NamedTuple):
    short: Gross
    long: Gross
    A_d: float  # of the deck, transformed for the short term
    y_d: float
    D_t: float


class Shaped:
    """The properties of one shape. Those with the deck are worked out when they are first needed."""

    def __init__(self, sheet: Sheet, shape: Shape, deck: Slab, E: float) -> None:
        self._sheet, self.name, self.deck, self.E = sheet, shape.name, deck, E
        sheet.heading(f"Shape: {shape.name}", 2)
        sizes = [
            (
                sheet.given(b, plate.width, INCH, f"{wide} of the {what}"),
                sheet.given(t, plate.thickness, INCH, f"Thickness of the {what}"),
            )
            for b, t, wide, what, plate in (
                ("b_bf", "t_bf", "Width", "bottom flange", shape.bottom_flange),
                ("D", "t_w", "Depth", "web", shape.web),
                ("b_tf", "t_tf", "Width", "top flange", shape.top_flange),
            )
        ]
        (self.b_bf, t_bf), (self.D, self.t_w), (self.b_tf, t_tf) = sizes
        A_bf, A_w, A_tf = (
            sheet(product, *size, name=f"A_{tag}", text=f"Area of the {what}")
            for size, tag, what in zip(sizes, ("bf", "w", "tf"), ("bottom flange", "web", "top flange"))
        )
        h_w = sheet(total, [t_bf, self.D], name="h_w", text="Top of the web")
        self.h: float = sheet(total, [h_w, t_tf], name="h", text="Depth of the steel")
        self.parts = (
            Part(A_bf, t_bf, sheet(quotient, t_bf, 2.0, name="y_bf", text="Center of the bottom flange"), t_bf),
            Part(A_w, self.D, sheet(geometry.centre_height, t_bf, self.D, name="y_w", text="Center of the web"), h_w),
            Part(
                A_tf,
                t_tf,
                sheet(geometry.centre_height, h_w, t_tf, name="y_tf", text="Center of the top flange"),
                self.h,
            ),
        )
        self.symmetric = shape.top_flange == shape.bottom_flange
        self.bare = self._bare(shape)

    def _bare(self, shape: Shape) -> Gross:
        sheet = self._sheet
        if rolled := shape.rolled:
            A = sheet.given("A_s", rolled.area, IN2, "Area of the steel")
            I = sheet.given("I_s", rolled.inertia, IN4, "Moment of inertia of the steel")
            S = sheet.given("S_nc", rolled.modulus, IN3, "Section modulus of the steel")
            return Gross(A, I, sheet(quotient, self.h, 2.0, name="y_b", text="Centroid of the steel"), S)
        areas, depths, heights, _ = map(list, zip(*self.parts))
        A = sheet(total, areas, name="A_s", text="Area of the steel")
        y = sheet(f.plates_centroid, areas, heights, A)
        I = sheet(f.plates_inertia, areas, depths, heights, y, name="I_s")
        return Gross(A, I, y, sheet(geometry.section_modulus, I, y, name="S_nc", text="Modulus at the soffit"))

    @functools.cached_property
    def composite(self) -> Composite:
        sheet, deck, bare = self._sheet, self.deck, self.bare
        sheet.heading(f"With the deck: {self.name}", 2)
        h_d = sheet(total, [self.h, deck.t_h], name="h_d", text="Underside of the deck")
        y_d = sheet(geometry.centre_height, h_d, deck.t_s, name="y_d", text="Center of the deck")
        D_t = sheet(total, [h_d, deck.t_s], name="D_t", text="Depth of the composite section")
        ratio = sheet(quotient, deck.E, self.E, name="r_E", text="Modulus of the deck over that of steel")
        A_ST = sheet(
            geometry.transformed_deck_area, ratio, deck.b, deck.t_s, name="A_dST", text="Deck as steel, short term"
        )
        A_LT = sheet(quotient, A_ST, 3.0, name="A_dLT", text="Deck as steel, long term", clause="LRFD 6.10.1.1.1b")
        stages = []
        for tag, A_d, term in (("ST", A_ST, "Short"), ("LT", A_LT, "Long")):
            y = sheet(
                geometry.combined_centroid, bare.A, bare.y, A_d, y_d, name=f"y_{tag}", text=f"{term}-term centroid"
            )
            I = sheet(geometry.composite_inertia, bare.I, bare.A, bare.y, A_d, deck.t_s, y_d, y, name=f"I_{tag}")
            S = sheet(geometry.section_modulus, I, y, name=f"S_{tag}", text=f"{term}-term modulus at the soffit")
            stages.append(Gross(bare.A + A_d, I, y, S))
        return Composite(stages[0], stages[1], A_ST, y_d, D_t)


class Plastic(NamedTuple):
    M_p: float
    D_p: float
    D_cp: float


def plastic(sheet: Sheet, shaped: Shaped, F_y: float) -> Plastic:
    """Under positive moment, without the bars of the deck."""
    deck, composite = shaped.deck, shaped.composite
    P_t, P_w, P_c = steel = [
        sheet(product, F_y, part.A, name=f"P_{tag}", text=f"Plastic force of the {what}")
        for part, tag, what in zip(shaped.parts, "twc", ("bottom flange", "web", "top flange"))
    ]
    P_s = sheet(f.slab_force, deck.f_c, deck.b, deck.t_s)
    heights = [part.y for part in shaped.parts]
    if P_t + P_w + P_c <= P_s:
        sheet.note("The plastic neutral axis lies in the deck.")
        Y = sheet(f.axis_in_deck, deck.t_s, P_c, P_w, P_t, P_s)
        y_p = sheet(difference, composite.D_t, Y, name="y_p", text="Plastic neutral axis, above the soffit")
        return Plastic(sheet(f.plastic_moment_deck, Y, P_s, deck.t_s, steel, heights, y_p), Y, 0.0)
    forces, heights = [*steel, P_s], [*heights, composite.y_d]
    cut = next(n for n in range(3) if sum(forces[: n + 1]) >= sum(forces[n + 1 :]))
    sheet.note("The plastic neutral axis lies in the {}.", ("bottom flange", "web", "top flange")[cut])
    part, P = shaped.parts[cut], forces[cut]
    below = cut and sheet(total, forces[:cut], name="P_below", text="Force below that plate")
    Y = sheet(
        f.axis_in_plate,
        part.t,
        below,
        sheet(total, forces[cut + 1 :], name="P_above", text="Force above that plate"),
        P,
    )
    y_p = sheet(difference, part.top, Y, name="y_p", text="Plastic neutral axis, above the soffit")
    del forces[cut], heights[cut]
    M_p = sheet(f.plastic_moment_plate, Y, P, part.t, forces, heights, y_p)
    D_p = sheet(difference, composite.D_t, y_p, name="D_p", text="Plastic neutral axis, below the top of the deck")
    return Plastic(M_p, D_p, (shaped.D, Y, 0.0)[cut])
