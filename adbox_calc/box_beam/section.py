"""The span, the materials, the section and its steel."""

from typing import NamedTuple

from adbox_calc.agencies.sections import Outline
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.strand_keys import Layer
from adbox_calc.formulas.lrfd import materials
from adbox_calc.formulas.lrfd.values import BARS, YIELD_RATIO
from adbox_calc.formulas.statics import section as f
from adbox_calc.notation.common import difference, product, quotient, sum_of_products, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import DEGREE, FOOT, IN2, IN3, IN4, INCH, KCF, KSI, NONE
from adbox_calc.prestressed.girder import CompositeDeck, Concrete, Girder, Gross, Harp, Row, Steel, Strand


class Layout(NamedTuple):
    L: float
    e_end: float
    b_brg: float
    W: float
    W_barrier: float
    W_r: float
    skew: float
    N_b: float


class Materials(NamedTuple):
    """Without a deck, the deck's values are the beam's and ``n`` is 1."""

    f_c: float
    f_ci: float
    w_c: float
    E_ci: float
    E_c: float
    f_c_deck: float
    w_c_deck: float
    E_deck: float
    n: float
    f_pu: float
    f_py: float
    E_p: float
    d_b: float
    A_strand: float
    f_y: float
    E_s: float


class Shape(NamedTuple):
    """A solid beam has one web as wide as itself, and a top flange as deep as itself."""

    outline: Outline
    b: float
    h: float
    t_tf: float
    t_bf: float
    webs: list[float]
    b_w: float
    A_void: float
    p_void: float


class Deck(NamedTuple):
    t_deck: float  # the whole thickness, which has weight
    t_s: float  # the structural part
    y_d: float
    h_c: float  # depth of beam and deck


class Section(NamedTuple):
    layout: Layout
    materials: Materials
    shape: Shape
    deck: Deck
    bare: Gross
    composite: Gross
    steel: Steel
    girder: Girder  # the same, as any pretensioned girder


def _layout(sheet: Sheet, inputs: BeamInput) -> Layout:
    g = inputs.geometry
    sheet.heading("Geometry")
    L_total = sheet.given("L_total", g.total_span, FOOT, "Length of the beams")
    e_end = sheet.given("e_end", g.end_offset, INCH, "Beam end to bearing center")
    b_brg = sheet.given("b_brg", g.bearing_width, INCH, "Width of a bearing")
    W = sheet.given("W", g.total_width, FOOT, "Width of the bridge")
    W_barrier = sheet.given("W_barrier", g.barrier_width, FOOT, "Width of each barrier")
    skew = sheet.given("theta_skew", g.skew, DEGREE, "Skew")
    N_b = sheet.given("N_b", g.beam_count, NONE, "Number of beams")
    L = sheet(f.design_span, L_total, e_end)
    return Layout(L, e_end, b_brg, W, W_barrier, sheet(f.roadway_width, W, W_barrier), skew, N_b)


def _materials(sheet: Sheet, inputs: BeamInput, method: Method) -> Materials:
    beam, deck, strands = inputs.beam, inputs.deck, inputs.strands
    sheet.heading("Materials")
    f_c = f_c_deck = sheet.given("f_c", beam.concrete_strength, KSI, "Strength of the beam's concrete")
    f_ci = sheet.given("f_ci", beam.concrete_strength_at_transfer, KSI, "Strength at transfer")
    w_c = w_c_deck = sheet.given("w_c", beam.unit_weight, KCF, "Unit weight of the concrete")
    K_1 = sheet.given("K_1", beam.aggregate_factor, NONE, "Aggregate factor", beam.source("aggregate_factor"))
    if deck:
        f_c_deck = sheet.given("f_c_deck", deck.concrete_strength, KSI, "Strength of the deck's concrete")
        if deck.unit_weight:
            w_c_deck = sheet.given("w_c_deck", deck.unit_weight, KCF, "Unit weight of the deck")
    d_b = sheet.given("d_b", strands.diameter, INCH, "Diameter of a strand")
    A_strand = sheet.given("A_strand", strands.area, IN2, "Area of one strand")
    f_pu = sheet.given("f_pu", strands.tensile_strength, KSI, "Tensile strength of the strand")
    E_p = sheet.given("E_p", strands.modulus, KSI, "Modulus of the strand", strands.source("modulus"))
    f_y = sheet.given("f_y", inputs.rebar.yield_strength, KSI, "Yield strength of bars and stirrups")
    E_s = sheet.given("E_s", inputs.rebar.modulus, KSI, "Modulus of the bars", inputs.rebar.source("modulus"))

    modulus = materials.current_concrete_modulus if method.current_modulus else materials.concrete_modulus
    E_ci = sheet(modulus, K_1, w_c, f_ci, name="E_ci", text="Modulus of the beam at transfer")
    E_c = E_deck = sheet(modulus, K_1, w_c, f_c, text="Modulus of the beam")
    n = 1.0
    if deck:
        E_deck = sheet(modulus, K_1, w_c_deck, f_c_deck, name="E_deck", text="Modulus of the deck")
        n = sheet(quotient, E_deck, E_c, name="n", text="Modular ratio of the deck")
    share, words = YIELD_RATIO[strands.type], f"Yield strength of {strands.type} strand"
    f_py = sheet(product, share, f_pu, name="f_py", text=words, clause="LRFD 5.4.4.1")
    return Materials(f_c, f_ci, w_c, E_ci, E_c, f_c_deck, w_c_deck, E_deck, n, f_pu, f_py, E_p, d_b, A_strand, f_y, E_s)


def _beam(sheet: Sheet, inputs: BeamInput) -> tuple[Shape, Gross]:
    o = inputs.beam.outline()
    source = o.source
    sheet.heading("Precast section")
    b = sheet.given("b", o.width, INCH, "Width of the beam", source)
    h = sheet.given("h", o.height, INCH, "Depth of the beam", source)
    if not o.solid:
        t_tf = sheet.given("t_tf", o.top_flange, INCH, "Top flange", source)
        t_bf = sheet.given("t_bf", o.bottom_flange, INCH, "Bottom flange", source)
        t_w = sheet.given("t_w", o.end_web, INCH, "Each end web", source)
        inner = [sheet.given(f"t_w_{n}", t, INCH, f"Inner web {n}") for n, (_, t) in enumerate(o.inner_webs, 1)]
        c_v = sheet.given("c_v", o.chamfer, INCH, "Chamfer of the void", source)
    A = o.area and sheet.given("A_g", o.area, IN2, "Area of the beam", source)
    I = o.inertia and sheet.given("I_g", o.inertia, IN4, "Moment of inertia of the beam", source)
    y = o.centroid_height and sheet.given("y_b", o.centroid_height, INCH, "Centroid above the soffit", source)
    S = o.bottom_modulus and sheet.given("S_b", o.bottom_modulus, IN3, "Section modulus at the soffit", source)

    I_void = y_void = 0.0
    if o.solid:
        shape = Shape(o, b, h, h, 0.0, [b], b, 0.0, 0.0)
    else:
        webs = [t_w, *inner, t_w]
        b_w = sheet(f.web_width, webs)
        b_v = sheet(difference, b, b_w, name="b_v", text="Width of the void, all cells together")
        h_v = sheet(f.void_height, h, t_tf, t_bf)
        A_void = sheet(f.void_area, b_v, h_v, c_v)
        shape = Shape(o, b, h, t_tf, t_bf, webs, b_w, A_void, sheet(f.void_perimeter, b_v, h_v, c_v))
        if not (I and y):
            y_void = sheet(f.centre_height, t_bf, h_v, name="y_void", text="Center of the void above the soffit")
            I_void = sheet(f.void_inertia, b_v, h_v, c_v)
    A = A or sheet(f.outline_area, b, h, shape.A_void)
    if not (I and y):
        y_outline = sheet(f.outline_centroid, b, h, shape.A_void, y_void, name="y_outline" if y else "y_b")
        y, I = y or y_outline, I or sheet(f.outline_inertia, b, h, y_outline, I_void, shape.A_void, y_void)
    S = S or sheet(f.section_modulus, I, y, name="S_b", text="Section modulus at the soffit")
    return shape, Gross(A, I, y, S)


def outline_properties(outline: Outline) -> Gross:
    """The properties that the outline alone gives, to check those that the file states."""
    b, h = outline.width, outline.height
    void = (0.0, 0.0, 0.0)
    if not outline.solid:
        h_v = f.void_height.raw(h, outline.top_flange, outline.bottom_flange)
        void = (b - sum(width for _, width in outline.webs), h_v, outline.chamfer)
    A_void, y_void = f.void_area.raw(*void), f.centre_height.raw(outline.bottom_flange, void[1])
    y = f.outline_centroid.raw(b, h, A_void, y_void)
    I = f.outline_inertia.raw(b, h, y, f.void_inertia.raw(*void), A_void, y_void)
    return Gross(f.outline_area.raw(b, h, A_void), I, y, f.section_modulus.raw(I, y))


def _composite(sheet: Sheet, inputs: BeamInput, n: float, shape: Shape, bare: Gross) -> tuple[Deck, Gross]:
    if not inputs.deck:
        sheet.note("There is no composite deck, so the bare beam carries every load.")
        return Deck(0.0, 0.0, shape.h, shape.h), bare
    sheet.heading("Composite section")
    if inputs.deck.wearing_depth:
        t_deck = sheet.given("t_deck", inputs.deck.thickness, INCH, "Thickness of the deck")
        t_wear = sheet.given("t_wear", inputs.deck.wearing_depth, INCH, "Top part of the deck that only wears")
        t_s = sheet(difference, t_deck, t_wear, name="t_s", text="Structural thickness of the deck")
    else:
        t_deck = t_s = sheet.given("t_s", inputs.deck.thickness, INCH, "Thickness of the deck")
    h_c = sheet(total, [shape.h, t_s], name="h_c", text="Depth of beam and deck")
    A_d = sheet(f.transformed_deck_area, n, shape.b, t_s)
    y_d = sheet(f.centre_height, shape.h, t_s, name="y_d", text="Center of the deck above the soffit")
    A = sheet(total, [bare.A, A_d], name="A_c", text="Area of the composite section")
    y = sheet(f.combined_centroid, bare.A, bare.y, A_d, y_d, name="y_bc", text="Composite centroid above the soffit")
    I = sheet(f.composite_inertia, bare.I, bare.A, bare.y, A_d, t_s, y_d, y)
    S = sheet(f.section_modulus, I, y, name="S_bc", text="Composite modulus at the soffit")
    if sheet.written:
        sheet(f.modulus_at_height, I, shape.h, y, name="S_tc", text="Composite modulus at the top of the beam")
        sheet(f.deck_modulus, I, h_c, y, n)
    return Deck(t_deck, t_s, y_d, h_c), Gross(A, I, y, S)


def _draped(sheet: Sheet, n: int, row: Row, layer: Layer) -> Row:
    if not (layer.end_height and layer.hold_down):
        return row
    y_end = sheet.given(f"y_end{n}", layer.end_height, INCH, f"Height of strand layer {n} at the ends of the beam")
    L_h = sheet.given(f"L_h{n}", layer.hold_down, FOOT, f"End of the beam to the hold-down of layer {n}")
    return row._replace(harp=Harp(y_end, L_h))


def _steel(sheet: Sheet, inputs: BeamInput, material: Materials, h: float, h_c: float) -> Steel:
    sheet.heading("Strands and bars")
    layers: list[tuple[str, int, int, str, float]] = [
        ("p", n, layer.count, "", layer.height) for n, layer in enumerate(inputs.strands.layers, 1)
    ]
    layers += [("s", n, bars.count, bars.size, bars.height) for n, bars in enumerate(inputs.rebar.bars, 1)]
    given = []
    for kind, n, number, size, above in layers:
        count = sheet.given(f"N_{kind}{n}", number, NONE, f"{'Bars' if size else 'Strands'} in layer {n}")
        A_bar = size and sheet.given(f"A_bar{n}", BARS[size][1], IN2, f"Area of one {size} bar", "ASTM A615")
        given.append(
            (
                kind,
                n,
                size,
                count,
                A_bar,
                sheet.given(f"y_{kind}{n}", above, INCH, f"Height of {'bar' if size else 'strand'} layer {n}"),
            )
        )
    rows: dict[str, list[Row]] = {"p": [], "s": []}
    for kind, n, size, count, A_bar, height in given:
        what = f"{'bar' if A_bar else 'strand'} layer {n}"
        area = sheet(product, count, A_bar or material.A_strand, name=f"A_{kind}{n}", text=f"Area of {what}")
        depth = sheet(difference, h_c, height, name=f"d_{kind}{n}", text=f"Depth of {what}")
        rows[kind].append(Row(area, height, depth, height <= h / 2, bar_size=size))
    rows["p"] = [_draped(sheet, n, *pair) for n, pair in enumerate(zip(rows["p"], inputs.strands.layers), 1)]
    areas, heights = [row.area for row in rows["p"]], [row.height for row in rows["p"]]
    A_p = sheet(total, areas, name="A_p", text="Area of all strands")
    Q_p = sheet(sum_of_products, areas, heights, name="Q_p", text="First moment of the strands about the soffit")
    y_p = sheet(quotient, Q_p, A_p, name="y_p", text="Centroid of all strands")
    return Steel(rows["p"], rows["s"], A_p, y_p, material.f_y, material.E_s)


def section(sheet: Sheet, inputs: BeamInput, method: Method) -> Section:
    layout, material = _layout(sheet, inputs), _materials(sheet, inputs, method)
    shape, bare = _beam(sheet, inputs)
    deck, composite = _composite(sheet, inputs, material.n, shape, bare)
    steel = _steel(sheet, inputs, material, shape.h, deck.h_c)
    girder = Girder(
        h=shape.h,
        h_c=deck.h_c,
        mid_height=shape.h / 2,
        b=shape.b,
        t_tf=shape.t_tf,
        b_w=shape.b_w,
        e_end=layout.e_end,
        bare=bare,
        composite=composite,
        concrete=Concrete(material.f_c, material.E_c, material.f_ci, material.E_ci),
        deck=CompositeDeck(deck.t_s, deck.y_d, material.f_c_deck, material.E_deck) if inputs.deck else None,
        strand=Strand(inputs.strands.type, material.A_strand, material.f_pu, material.f_py, material.E_p, material.d_b),
        steel=steel,
        strands_name="strands.layers",
    )
    return Section(layout, material, shape, deck, bare, composite, steel, girder)
