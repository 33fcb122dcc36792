"""The span, the materials, the section and its steel."""

from typing import NamedTuple

from adbox_calc.box_beam.compression_flange import tee
from adbox_calc.box_beam.inputs import beam_keys
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.rated_beams import RatedBeam
from adbox_calc.box_beam.inputs.sides import edges, has_sides
from adbox_calc.box_beam.inputs.strand_keys import Layer
from adbox_calc.box_beam.materials import DensityFactor, Materials, materials
from adbox_calc.box_beam.shape import Shape, precast_section
from adbox_calc.formulas.lrfd.values import BARS
from adbox_calc.formulas.statics import section as f
from adbox_calc.formulas.statics.outline import mean_haunch
from adbox_calc.formulas.statics.sharing import roadway_between
from adbox_calc.notation.common import difference, product, quotient, sum_of_products, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import DEGREE, FOOT, IN2, INCH, NONE
from adbox_calc.prestressed.girder import CompositeDeck, Concrete, Girder, Gross, Harp, Row, Steel, Strand


class Unlike(NamedTuple):
    """What a beam takes because the others of its span differ from it."""

    k_u: float  # the factor on its shares
    N_eq: float  # the number of beams like it that would take the same share
    beside_the_mean: tuple[float, float, float, float]  # its stiffness and the mean; its width and the mean


class Layout(NamedTuple):
    L: float
    e_end: float
    b_brg: float
    W: float
    W_left: float  # from the edge to the curb
    W_right: float
    W_r: float
    skew: float
    N_b: float
    unlike: Unlike | None = None

    @property
    def sharing(self) -> float:
        """What a load on all the beams is divided by, to give this one's share."""
        return self.unlike.N_eq if self.unlike else self.N_b

    def barrier_beside(self, rated: RatedBeam) -> float:
        """The width of the barrier and sidewalk on the side of an exterior beam."""
        if len(rated.across) == 1:
            return min(self.W_left, self.W_right)
        return self.W_left if 1 in rated.numbers else self.W_right


class Deck(NamedTuple):
    t_deck: float  # the mean thickness with the haunch, which has weight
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
    if has_sides(inputs):
        W_left, W_right = (
            sheet.given(f"W_{e.name}", e.width, FOOT, f"Edge to curb, on the {e.name}") for e in edges(inputs)
        )
    else:
        W_left = W_right = sheet.given("W_barrier", g.barrier_width, FOOT, "Width of each barrier")
    skew = sheet.given("theta_skew", g.skew, DEGREE, "Skew")
    N_b = sheet.given("N_b", g.beam_count, NONE, "Number of beams")
    L = sheet(f.design_span, L_total, e_end)
    W_r = sheet(roadway_between, W, W_left, W_right) if has_sides(inputs) else sheet(f.roadway_width, W, W_left)
    return Layout(L, e_end, b_brg, W, W_left, W_right, W_r, skew, N_b)


def _thicknesses(sheet: Sheet, deck: beam_keys.Deck) -> tuple[float, float]:
    """The thickness that has weight, and the one that has strength."""
    plain = not (deck.wearing_depth or deck.haunch)
    t_deck = t_s = sheet.given("t_s" if plain else "t_deck", deck.thickness, INCH, "Thickness of the deck")
    if deck.wearing_depth:
        t_wear = sheet.given("t_wear", deck.wearing_depth, INCH, "Top part of the deck that only wears")
        name = "t_slab" if deck.haunch else "t_s"
        t_s = sheet(difference, t_deck, t_wear, name=name, text="Structural thickness of the deck")
    if not (deck.haunch or deck.end_haunch):
        return t_deck, t_s
    haunch = sheet.given("t_h", deck.haunch, INCH, "Haunch at midspan", deck.source("haunch"))
    if deck.haunch:
        t_s = sheet(total, [t_s, haunch], name="t_s", text="Structural thickness, with the haunch")
    if deck.end_haunch:
        haunch = sheet(mean_haunch, haunch, sheet.given("t_he", deck.end_haunch, INCH, "Haunch at the bearings"))
    return sheet(total, [t_deck, haunch], name="t_mean", text="Mean thickness, for the weight"), t_s


def _composite(sheet: Sheet, inputs: BeamInput, n: float, shape: Shape, bare: Gross) -> tuple[Deck, Gross]:
    if not inputs.deck:
        sheet.note("There is no composite deck, so the bare beam carries every load.")
        return Deck(0.0, 0.0, shape.h, shape.h), bare
    sheet.heading("Composite section")
    t_deck, t_s = _thicknesses(sheet, inputs.deck)
    h_c = sheet(total, [shape.h, t_s], name="h_c", text="Depth of beam and deck")
    A_d = sheet(f.transformed_deck_area, n, shape.spacing, t_s)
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


def section(sheet: Sheet, inputs: BeamInput, method: Method, density_factor: DensityFactor) -> Section:
    layout, material = _layout(sheet, inputs), materials(sheet, inputs, method, density_factor)
    shape, bare = precast_section(sheet, inputs.beam)
    deck, composite = _composite(sheet, inputs, material.n, shape, bare)
    steel = _steel(sheet, inputs, material, shape.h, deck.h_c)
    flange = tee(sheet, shape, deck.t_s, material, steel, method.strain_compatibility)
    slab = CompositeDeck(deck.t_s, deck.y_d, material.f_c_deck, material.E_deck, shape.spacing)
    girder = Girder(
        h=shape.h,
        h_c=deck.h_c,
        mid_height=shape.h / 2,
        b=flange.b,
        t_tf=shape.t_tf,
        b_w=flange.b_w,
        e_end=layout.e_end,
        bare=bare,
        composite=composite,
        concrete=Concrete(material.f_c, material.E_c, material.f_ci, material.E_ci, material.f_c_t),
        deck=slab if inputs.deck else None,
        strand=Strand(inputs.strands.type, material.A_strand, material.f_pu, material.f_py, material.E_p, material.d_b),
        steel=steel,
        strands_name="strands.layers",
    )
    return Section(layout, material, shape, deck, bare, composite, steel, girder)
