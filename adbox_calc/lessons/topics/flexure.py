"""Lesson 3: flexure."""

import functools
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from adbox_calc.book.drafting import SMALL
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.statics import loads
from adbox_calc.lessons.checking import Question
from adbox_calc.lessons.example import member_of
from adbox_calc.lessons.playground import Slider
from adbox_calc.lessons.samples import sample, values, varied
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.units import INCH, KIP_FT, NONE, RATING, Value
from adbox_calc.publish.figures import BLUE, CONCRETE, DECK, GREY, INK, RED, canvas, finish

COMPOSITE, BARE = 15, 2
PER_LAYER, LAYER_GAP, MOST_STRANDS = 20, 2, 44  # a third layer has room only in the webs
CONTROLS = {
    "strands": Slider("Strands", 22, 10, MOST_STRANDS, 2),
    "deck": Slider("Deck, in", 6, 0, 8),
    "deck_strength": Slider("Deck concrete, ksi", 4.5, 3.0, 7.0, 0.5),
}


class Design(NamedTuple):
    calc: BoxBeamCalculation
    beam: BeamProperties
    rf: float


@functools.lru_cache(maxsize=64)
def design(strands: int, deck: float, deck_strength: float) -> Design:
    """The sample with another count of strands, which fill layers from the soffit."""
    layers = [
        {"count": min(strands - below, PER_LAYER), "height": LAYER_GAP * n}
        for n, below in enumerate(range(0, strands, PER_LAYER), 1)
    ]
    calc = varied(
        COMPOSITE,
        layers=layers,
        deck={"thickness": deck, "concrete_strength": deck_strength} if deck else None,
        beam={"section": f"{'CB' if deck else 'B'}27-48"},
    )
    checks = calc.rating("HL-93", "inventory").checks
    return Design(calc, member_of(calc).beam, next(check.rf for check in checks if check.effect == "flexure"))


def _section(axes: Axes, beam: BeamProperties) -> None:
    shape, h_c, bent = beam.section.shape, beam.section.deck.h_c, beam.flexure
    t_w = shape.webs[0]
    axes.add_patch(Rectangle((0, 0), shape.b, shape.h, fc=CONCRETE, ec=INK, lw=0.7))
    axes.add_patch(Rectangle((0, shape.h), shape.b, h_c - shape.h, fc=DECK, ec=INK, lw=0.7))
    axes.add_patch(Rectangle((0, h_c - bent.a), shape.b, bent.a, fc=RED, alpha=0.35, lw=0))
    void = shape.b - shape.b_w, shape.h - shape.t_tf - shape.t_bf
    axes.add_patch(Rectangle((t_w, shape.t_bf), *void, fc="white", ec=INK, lw=0.6))
    for row in beam.section.steel.strands:
        # The places fill from the webs inwards, where an upper layer has concrete around it.
        across = np.linspace(2, shape.b - 2, PER_LAYER)
        count = round(row.area / beam.section.materials.A_strand)
        taken = across[np.argsort(-abs(across - shape.b / 2), kind="stable")[:count]]
        axes.plot(taken, [row.height] * count, "o", ms=2, color=BLUE)
    axes.plot([-2, shape.b + 2], [h_c - bent.c] * 2, color=INK, lw=0.7, ls="-.")
    axes.set(xlim=(-3, shape.b + 3), ylim=(-1, 36), aspect="equal")
    strain, f_ps = f.section_strain.raw(bent.tension.d_t, bent.c), bent.strand_stresses[0]
    axes.set_title(
        f"Block {bent.a:.2f} in deep, neutral axis at {bent.c:.2f} in\n"
        f"Strands at {f_ps:.1f} ksi; strain {strain:.4f}, φ = {bent.phi_f:.3f}"
    )
    axes.set_axis_off()


def draw(strands: int, deck: float, deck_strength: float) -> Figure:
    own, counts = (design(strands, deck, deck_strength), sorted({*range(10, MOST_STRANDS, 4), MOST_STRANDS, strands}))
    bent = [design(count, deck, deck_strength).beam.flexure for count in counts]
    with canvas(2.7, layout=None) as figure:
        _section(figure.add_axes((0.01, 0.03, 0.44, 0.8)), own.beam)
        axes = figure.add_axes((0.56, 0.16, 0.42, 0.7))
        axes.plot(counts, [each.M_n / 12 for each in bent], color=GREY, ls="--", label="Nominal")
        axes.plot(counts, [each.M_r / 12 for each in bent], color=BLUE, label="Factored")
        M_r = own.beam.flexure.M_r / 12
        axes.plot(strands, M_r, "o", ms=4, color=RED, clip_on=False)
        axes.set(xlabel="Strands", ylabel="Resistance, kip-ft", xlim=(10, MOST_STRANDS), ylim=(0, 4500))
        axes.set_title(f"Factored {M_r:.0f} kip-ft: flexure RF {own.rf:.3f}")
        axes.legend(loc="upper left", fontsize=SMALL)
        axes.grid()
        topping = f"a {deck} in deck of {deck_strength:g} ksi" if deck else "no deck"
        return finish(
            figure,
            f"Sample {COMPOSITE} with {strands} strands and {topping}. The stress block is shaded. "
            "The rating is HL-93 inventory, for flexure alone.",
        )


def t_section() -> Figure:
    with canvas(2.1, layout=None) as figure:
        axes = figure.add_axes((0.2, 0.01, 0.6, 0.8))
        beam = design(MOST_STRANDS, 0, CONTROLS["deck_strength"].start).beam
        _section(axes, beam)
        axes.set(ylim=(-1, beam.section.shape.h + 1))
        return finish(figure, "The shaded stress block fills the top flange, and goes on down the webs.")


def _neutral_axis() -> Question:
    calc = sample(BARE)
    g = values(calc, "A_ps f_pu f_py d_p A_s f_y f_c b")
    block = {
        "T_s": g.A_s * g.f_y,
        "f_blk": g.apply(f.stress_block_intensity) * g.f_c,
        "beta_1": g.apply(f.stress_block_ratio),
        "k": g.apply(f.strand_type_factor),
    }

    def c(**slip: Value) -> Value:
        return g.apply(f.neutral_axis_rectangular, **block | slip)

    return Question(
        f"Sample {BARE} has no deck, and its stress block stays in the top flange. How deep is its neutral "
        "axis at the nominal resistance?",
        g,
        INCH,
        calc.shear_point.c,
        {
            "That is the depth $a$ of the stress block. The neutral axis lies deeper.": calc.shear_point.a,
            "The bars are in tension too: add their force.": c(T_s=0 * block["T_s"]),
            "The strands do not reach $f_pu$. Keep the term with $k$ in the denominator.": c(k=0),
            "$beta_1$ falls as the concrete gets stronger: work it out for this $f_c$.": (
                c(beta_1=f.stress_block_ratio.raw(0))
            ),
        },
        "Find $alpha_1$, $beta_1$ and $k$, then balance the steel's tension against the block's compression.",
    )


def _nominal_moment() -> Question:
    calc = sample(12)
    g = values(calc, "A_ps f_pu k d_p T_s d_s c beta_1")
    T_ps, depths, a = g.A_ps * g.apply(f.strand_stress), [g.d_p, g.d_s], g.beta_1 * g.c
    return Question(
        "The stress block of sample 12 stays in its top flange. What is the nominal resistance $M_n$?",
        g,
        KIP_FT,
        calc.flexure.M_n,
        {
            "The strands reach $f_ps$, which is less than $f_pu$.": (
                f.nominal_moment([g.A_ps * g.f_pu, g.T_s], depths, a)
            ),
            "The bars add their own force times its lever arm.": f.nominal_moment([T_ps], depths[:1], a),
            "The compression acts at half of $a$, not half of $c$.": f.nominal_moment([T_ps, g.T_s], depths, g.c),
            "The lever arm ends at the center of the stress block, not at the top of the beam.": (
                f.nominal_moment([T_ps, g.T_s], depths, 0 * a)
            ),
        },
        "Find $f_ps$ and $a$, then take moments about the center of the stress block.",
    )


def _resistance_factor() -> Question:
    calc = design(MOST_STRANDS, 6, 3.5).calc
    g = values(calc, "c a d_p d_p1")

    def phi(depth: Value = g.d_p1, c: Value = g.c) -> Value:
        return f.flexure_resistance_factor(f.section_strain(depth, c))

    return Question(
        f"Suppose that sample {COMPOSITE} had {MOST_STRANDS} strands and a weaker deck. What would its "
        "resistance factor for flexure be? Layer 1 is the lowest.",
        g,
        NONE,
        calc.flexure.phi_f,
        {
            "Take the strain of the lowest strands, not of their centroid.": phi(g.d_p),
            "This beam does not earn the full factor. Find its strain, from $c$ and not from $a$.": phi(c=g.a),
        },
        "The strain runs straight from crushing at the top, through zero at the neutral axis, to the strands.",
    )


def _rating_factor() -> Question:
    calc = sample(16)
    work = calc.work("HL-93", "inventory", "flexure")
    g = values(calc, "C_M M_DC M_DW M_axles M_lane g_m IM", work)
    dead, live = (rating.factored_dead_load(g.M_DC, g.M_DW), loads.live_effect(g.g_m, g.IM, g.M_axles, g.M_lane))

    def RF(D: Value = dead, LL: Value = live) -> Value:
        return rating.rating_factor(g.C_M, D, work.gamma_LL * LL)

    operating = calc.rating("HL-93", "operating").governing.point.case.factors.gamma
    return Question(
        "What is the HL-93 inventory rating factor of sample 16 for "
        "flexure? The dead load moments are on one "
        "beam, and the live load moments are of one lane. None is factored.",
        g,
        RATING,
        work.RF,
        {
            "Impact acts on the axles only, not on the lane load.": (
                RF(LL=loads.axle_effect(g.g_m, g.IM, g.M_axles + g.M_lane))
            ),
            "Impact is missing from the axles.": RF(LL=loads.live_effect(g.g_m, 0, g.M_axles, g.M_lane)),
            "HL-93 is the truck together with the lane load.": RF(LL=loads.axle_effect(g.g_m, g.IM, g.M_axles)),
            "One beam carries only the share $g_m$ of a lane.": RF(LL=live / g.g_m),
            "The dead loads take their load factors too.": RF(D=g.M_DC + g.M_DW),
            "That is the operating rating. Inventory has the higher load factor.": (
                RF(LL=live * operating / work.gamma_LL)
            ),
        },
        "Take the factored dead load from the capacity, and divide by the factored live load on one beam.",
    )


EXERCISES = (_neutral_axis, _nominal_moment, _resistance_factor, _rating_factor)
