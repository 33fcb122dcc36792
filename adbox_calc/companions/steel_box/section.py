"""One cross-section: flange buckling, properties by stage, flange strengths and the equivalent I-girder.

Everything is for half a box: one web, one top flange and half the bottom flange and deck.
"""

import bisect
import itertools
from typing import NamedTuple

from adbox_calc.companions.steel_box.formulas import section as f
from adbox_calc.companions.steel_box.formulas import strength
from adbox_calc.companions.steel_box.formulas.loads import half
from adbox_calc.companions.steel_box.keys import BoxFile, region_at
from adbox_calc.formulas.statics.section import combined_centroid, composite_inertia, modulus_at_height, section_modulus
from adbox_calc.notation.common import product, total
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import FOOT, IN2, IN4, INCH, KSI, NONE, Unit

STAGES = {"s": "steel alone", "3n": "composite, 3n", "n": "composite, n", "r": "steel and bars"}


class Shared(NamedTuple):
    """What is the same at every section."""

    file: BoxFile
    F_y: float
    D: float
    b_f: float
    b: float
    t_s: float
    t_h: float
    b_trib: float
    n: float
    theta: float
    D_w: float


def shared(sheet: Sheet, file: BoxFile) -> Shared:
    def given(name: str, path: str, words: str, unit: Unit = INCH) -> float:
        table, key = path.split(".")
        return sheet.given(name, getattr(getattr(file, table), key), unit, words, file.origin(path))

    F_y = given("F_y", "box.yield_strength", "Yield strength", KSI)
    D = given("D", "box.web_depth", "Vertical depth of the web")
    s_w = given("s_w", "box.web_slope", "Run over rise of the web", NONE)
    b_f = given("b_f", "box.flange_width", "Width of the bottom plate")
    b = given("b", "box.width_between_webs", "Width of the bottom plate between the webs")
    t_s = given("t_s", "deck.thickness", "Thickness of the deck")
    t_h = given("t_h", "deck.haunch", "Top of the web to the underside of the deck")
    b_trib = given("b_trib", "deck.tributary_width", "Deck on one box", FOOT)
    n = given("n", "deck.modular_ratio", "Modular ratio", NONE)
    theta = sheet(f.web_angle, s_w)
    return Shared(file, F_y, D, b_f, b, t_s, t_h, b_trib, n, theta, sheet(f.sloped_depth, D, theta))


class Flange(NamedTuple):
    """A bottom plate. If it has stiffeners, it has either their ``inertia`` or ``k``."""

    thickness: float
    stiffeners: int = 0
    inertia: float | None = None
    k: float | None = None


class Buckling(NamedTuple):
    t_b: float
    w: float
    k: float | None
    F_cr: float


def buckling(sheet: Sheet, c: Shared, flange: Flange) -> Buckling:
    origin = c.file.origin("box.bottom_flanges")
    t_b = sheet.given("t_b", flange.thickness, INCH, "Thickness of the bottom flange", origin)
    if not flange.stiffeners:
        return Buckling(t_b, c.b, None, sheet(strength.unstiffened_buckling, c.F_y, c.b, t_b))
    n_s = sheet.given("n_s", flange.stiffeners, NONE, "Longitudinal stiffeners", origin)
    if flange.k:
        k = sheet.given("k", flange.k, NONE, "Buckling coefficient, at most 4", origin)
        w = sheet(strength.panel_width, c.b, n_s)
    else:
        I_ls = sheet.given("I_ls", flange.inertia, IN4, "Inertia of a stiffener about its base", origin)
        w = sheet(strength.panel_width, c.b, n_s)
        k = sheet(strength.limited_coefficient, sheet(strength.stiffener_coefficient, I_ls, n_s, t_b, w))
    return Buckling(t_b, w, k, sheet(strength.stiffened_buckling, c.F_y, k, w, t_b))


class Cut(NamedTuple):
    """The plates and bars at a place, with its span ``L``.

    ``L_0`` is the length between points of no dead load moment, and ``L_min`` the shortest span it reaches.
    """

    b_t: float
    t_t: float
    flange: Flange
    t_w: float
    bar_area: float
    bar_depth: float
    L: float
    L_0: float
    L_min: float


def cut_at(file: BoxFile, x: float, zone: tuple[float, float]) -> Cut:
    """``zone`` holds the points of no dead load moment on either side of ``x``."""
    L = file.geometry.spans[bisect.bisect(file.geometry.supports, x) - 1]
    top, bottom = region_at(file.box.top_flanges, x), region_at(file.box.bottom_flanges, x)
    bars = region_at(file.deck.reinforcement, x) if file.deck.reinforcement else None
    flange = Flange(bottom.thickness, bottom.stiffeners, bottom.stiffener_inertia, bottom.k)
    area, depth = (bars.area, bars.depth) if bars else (0.0, 0.0)
    spans = itertools.pairwise(file.geometry.supports)
    L_min = min(end - start for start, end in spans if start < zone[1] and end > zone[0])
    t_w = region_at(file.box.webs, x).thickness
    return Cut(top.width, top.thickness, flange, t_w, area, depth, L, zone[1] - zone[0], L_min)


class Parts(NamedTuple):
    """What half the box and its equivalent girder have in common."""

    b_t: float
    t_t: float
    t_w: float
    b_b: float
    b_s: float
    A_t: float
    A_b: float
    A_n: float
    A_3n: float
    A_r: float
    d_r: float


def parts(sheet: Sheet, c: Shared, cut: Cut, t_b: float) -> Parts:
    origin, width = c.file.origin, c.file.deck.effective_width
    b_t = sheet.given("b_t", cut.b_t, INCH, "Width of the top flange", origin("box.top_flanges"))
    t_t = sheet.given("t_t", cut.t_t, INCH, "Thickness of the top flange", origin("box.top_flanges"))
    t_w = sheet.given("t_w", cut.t_w, INCH, "Thickness of the web", origin("box.webs"))
    A_r = d_r = 0.0
    if cut.bar_area:
        bars = origin("deck.reinforcement")
        A_r = sheet.given("A_bars", cut.bar_area, IN2, "Reinforcement over one box", bars)
        d_r = sheet.given("d_r", cut.bar_depth, INCH, "Its depth below the top of the deck", bars)
    L_0 = sheet.given("L_0", cut.L_0, FOOT, "Length between points of no dead load moment", "load effects")
    L_min = sheet.given("L_min", cut.L_min, FOOT, "Shortest span that it reaches", origin("geometry.spans"))
    L_e = sheet(f.effective_span, L_0, L_min)
    if width:
        b_deck = sheet.given("b_deck", width, INCH, "Effective deck of one box", origin("deck.effective_width"))
        b_s = sheet(half, b_deck, name="b_s", text="Effective width of the deck, for one web")
    else:
        b_s = sheet(f.effective_deck, sheet.given("L", cut.L, FOOT, "Span", origin("geometry.spans")), c.b_trib, c.t_s)
    b_b = sheet(f.effective_flange, c.b_f, L_e)
    A_t = sheet(product, b_t, t_t, name="A_t", text="Area of the top flange")
    A_b = sheet(product, b_b, t_b, name="A_b", text="Area of the bottom flange, without its stiffeners")
    A_n, A_3n = (sheet(formula, b_s, c.t_s, c.n) for formula in (f.short_term_deck, f.long_term_deck))
    if A_r:
        A_r = sheet(half, A_r, name="A_r", text="Reinforcement over one web")
    return Parts(b_t, t_t, t_w, b_b, b_s, A_t, A_b, A_n, A_3n, A_r, d_r)


class Stage(NamedTuple):
    """``S_top`` is at the top of the steel, and is negative where the neutral axis is above that."""

    y: float
    I: float
    S_top: float
    S_bottom: float


def stages(sheet: Sheet, c: Shared, p: Parts, t_b: float, web_length: float) -> dict[str, Stage]:
    """The four stages of a girder whose bottom flange is ``t_b`` thick."""

    def stage(tag: str, y: float, I: float) -> Stage:
        S_top = sheet(modulus_at_height, I, h, y, name=f"S_t_{tag}", text=f"Top modulus, {STAGES[tag]}")
        return Stage(
            y, I, S_top, sheet(section_modulus, I, y, name=f"S_b_{tag}", text=f"Bottom modulus, {STAGES[tag]}")
        )

    sheet.heading("Steel alone", 4)
    A_w = sheet(product, p.t_w, web_length, name="A_w", text="Area of the web")
    A_s = sheet(total, [p.A_b, A_w, p.A_t], name="A_s", text="Area of the steel")
    y_w = sheet(total, [t_b, c.D], name="y_w", text="Height of the top of the web")
    h = sheet(f.steel_height, t_b, c.D, p.t_t)
    y_s = sheet(f.steel_centroid, p.A_b, t_b, A_w, c.D, p.A_t, p.t_t, h, A_s)
    plates = (("b", "bottom flange", p.A_b, t_b), ("w", "web", A_w, c.D), ("t", "top flange", p.A_t, p.t_t))
    inertias = [
        sheet(f.plate_inertia, A, d, base, y_s, name=f"I_{tag}", text=f"Inertia of the {what} about that centroid")
        for (tag, what, A, d), base in zip(plates, (0.0, t_b, y_w))
    ]
    I_s = sheet(total, inertias, name="I_s", text="Inertia of the steel")
    found = {"s": stage("s", y_s, I_s)}
    sheet.heading("Composite with the deck", 4)
    y_d = sheet(f.deck_height, y_w, c.t_h, c.t_s)
    for tag, A_d in (("3n", p.A_3n), ("n", p.A_n)):
        y = sheet(combined_centroid, A_s, y_s, A_d, y_d, name=f"y_{tag}", text=f"Centroid, {STAGES[tag]}")
        I = sheet(composite_inertia, I_s, A_s, y_s, A_d, c.t_s, y_d, y, name=f"I_{tag}")
        found[tag] = stage(tag, y, I)
    if not p.A_r:
        return found | {"r": found["s"]}
    sheet.heading("Steel and reinforcement, for negative moment", 4)
    y_bar = sheet(f.bar_height, y_w, c.t_h, c.t_s, p.d_r, name="y_bar")
    y = sheet(combined_centroid, A_s, y_s, p.A_r, y_bar, name="y_r", text=f"Centroid, {STAGES['r']}")
    return found | {"r": stage("r", y, sheet(f.inertia_with_bars, I_s, A_s, y_s, p.A_r, y_bar, y, name="I_r"))}


class Compression(NamedTuple):
    """A flange in compression, and its strength ``F_u`` once the web has shed its load to it."""

    D_c: float
    R_b: float
    F_u: float


def compression(
    sheet: Sheet, c: Shared, t_w: float, heights: tuple[float, float], A_fc: float, F: float
) -> Compression:
    """The web is in compression between the two ``heights``. The flange is taken to be at its limit ``F``."""
    D_c = sheet(f.web_in_compression, *heights, c.D, c.theta)
    R_b = sheet(strength.load_shedding, D_c, c.D_w, t_w, A_fc, F)
    return Compression(D_c, R_b, sheet(product, R_b, F, name="F_u", text="Strength of the flange in compression"))


class Equivalent(NamedTuple):
    b_eq: float
    t_eq: float
    F_cr: float
    stages: dict[str, Stage]


class Section(NamedTuple):
    cut: Cut
    buckling: Buckling
    parts: Parts
    stages: dict[str, Stage]
    top: Compression
    bottom: Compression
    M_u: float


def section(sheet: Sheet, c: Shared, cut: Cut, flange: Buckling) -> Section:
    p = parts(sheet, c, cut, flange.t_b)
    box = stages(sheet, c, p, flange.t_b, c.D_w)
    sheet.heading("Top flange in compression", 4)
    sheet.note(
        "The deck braces the flange. The web in compression is that of the steel alone, "
        "which is deeper than at any later stage."
    )
    y_w = sheet(total, [flange.t_b, c.D], name="y_w", text="Height of the top of the web")
    top = compression(sheet, c, p.t_w, (y_w, box["s"].y), p.A_t, c.F_y)
    sheet.heading("Bottom flange in compression", 4)
    cracked = box["r"]
    bottom = compression(sheet, c, p.t_w, (cracked.y, flange.t_b), p.A_b, flange.F_cr)
    words = "Negative moment strength, for comparison only: it overlooks the load on the bare steel"
    M_u = sheet(strength.flexural_strength, c.F_y, cracked.S_top, bottom.F_u, cracked.S_bottom, text=words)
    return Section(cut, flange, p, box, top, bottom, M_u)


def equivalent(sheet: Sheet, c: Shared, real: Section) -> Equivalent:
    """The plumb girder whose bottom flange has the area and the buckling stress of half the box's."""
    A_b, rho = real.parts.A_b, sheet(f.matching_proportion, real.buckling.F_cr)
    b_eq, t_eq = sheet(f.equivalent_width, A_b, rho), sheet(f.equivalent_thickness, A_b, rho)
    F_cr = sheet(strength.i_girder_buckling, c.F_y, b_eq, t_eq)
    return Equivalent(b_eq, t_eq, F_cr, stages(SILENT, c, real.parts, t_eq, c.D))


def modulus_ratios(real: Section, girder: Equivalent) -> dict[str, tuple[float, float]]:
    """Half the box over the equivalent girder in percent, at top and bottom: over 100 is conservative."""
    return {
        tag: (100 * box.S_top / girder.stages[tag].S_top, 100 * box.S_bottom / girder.stages[tag].S_bottom)
        for tag, box in real.stages.items()
    }
