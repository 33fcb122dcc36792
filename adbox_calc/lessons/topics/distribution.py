"""Lesson 2: distribution factors and multicell torsion."""

import itertools
import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from adbox_calc.book.drafting import SMALL
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.box_beam.lrfr.distribution import distribution
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd import distribution as f
from adbox_calc.formulas.statics import section as shape_formulas
from adbox_calc.lessons.checking import Question
from adbox_calc.lessons.example import known_symbols, member_of
from adbox_calc.lessons.givens import Givens, given
from adbox_calc.lessons.playground import Pick, Slider
from adbox_calc.lessons.samples import sample, symbols, values, varied
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.formula import AnyFormula
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.text import fixed
from adbox_calc.notation.units import IN2, IN4, INCH, NONE, Value
from adbox_calc.publish.figures import BLUE, CONCRETE, DECK, GREY, INK, RED, canvas, finish

TWO_CELLS, ONE_CELL = 18, 15
CONTROLS = {
    "web": Slider("Middle web at, in", 14, 10, 38),
    "skew": Slider("Skew, degrees", 10, 0, 60, 5),
    "beam": Pick("Beam", "exterior", ("exterior", "interior")),
}


def moved_web(at: float) -> dict[str, object]:
    width = member_of(sample(TWO_CELLS)).beam.section.shape.webs[1]
    return {"middle_web": None, "inner_webs": [{"at": at, "width": width}]}


def shear_flows(calc: BoxBeamCalculation) -> list[float]:
    """The flow round each of the two cells, at unit twist."""
    worked = {d.name: d.value for d in known_symbols(calc, None)}
    if "q_1" in worked:
        return [worked["q_1"], worked["q_2"]]
    # Equal cells are rated as one, whose flow is the torque over the torque of a unit flow.
    return [worked["J"] / shape_formulas.multicell_torsion_constant.raw([1.0], [worked["A_0"]])] * 2


def _arrow(axes: Axes, middle: tuple[float, float], along: tuple[float, float], color: str) -> None:
    head, tail = np.add(middle, along), np.subtract(middle, along)
    axes.annotate("", tuple(head), tuple(tail), arrowprops={"arrowstyle": "-|>", "color": color, "lw": 1})


def _cells(axes: Axes, beam: BeamProperties, flows: list[float]) -> None:
    shape, h_c = beam.section.shape, beam.section.deck.h_c
    low, high = shape.t_bf, shape.h - shape.t_tf
    level, webs = (low + high) / 2, shape.outline.webs
    axes.add_patch(Rectangle((0, 0), shape.b, shape.h, fc=CONCRETE, ec=INK, lw=0.7))
    axes.add_patch(Rectangle((0, shape.h), shape.b, h_c - shape.h, fc=DECK, ec=INK, lw=0.7))
    for q, ((at, t), (next_at, next_t)) in zip(flows, itertools.pairwise(webs)):
        left, right = at + t / 2, next_at - next_t / 2
        axes.add_patch(Rectangle((left, low), right - left, high - low, fc="white", ec=INK, lw=0.6))
        _arrow(axes, ((at + next_at) / 2, low / 2), (3.5, 0), BLUE)
        _arrow(axes, ((at + next_at) / 2, (high + h_c) / 2), (-3.5, 0), BLUE)
        axes.text((left + right) / 2, -1, fixed(q, 1), ha="center", va="top", color=BLUE)
    _arrow(axes, (webs[0][0], level), (0, -4), BLUE)
    _arrow(axes, (webs[2][0], level), (0, 4), BLUE)
    if net := round(flows[0] - flows[1], 6):
        _arrow(axes, (webs[1][0], level), (0, math.copysign(3, net)), RED)
    axes.text(webs[1][0], h_c + 1, f"middle web {fixed(abs(net), 1)}", ha="center", va="bottom", color=RED)
    axes.set(xlim=(-2, shape.b + 2), ylim=(-5, h_c + 5), aspect="equal")
    axes.set_title(f"Shear flows over Gθ, in²: J = {beam.distribution.J:.0f} in⁴")
    axes.set_axis_off()


def draw(web: float, skew: float, beam: str) -> Figure:
    calc = varied(TWO_CELLS, beam=moved_web(web), skew=skew, rating={"beam": beam})
    b = member_of(calc).beam
    spans, own = np.linspace(20, 120, 41), b.distribution.factors
    sections = (b.section._replace(layout=b.section.layout._replace(L=12 * L)) for L in spans.tolist())
    found = [distribution(SILENT, b.rated, s, b.method).factors for s in sections]
    with canvas(2.6, layout=None) as figure:
        _cells(figure.add_axes((0.01, 0.08, 0.44, 0.83)), b, shear_flows(calc))
        axes = figure.add_axes((0.55, 0.16, 0.43, 0.75))
        for name, what, color in (("g_v", "Shear", RED), ("g_m", "Moment", BLUE)):
            label = f"{what}: {getattr(own, name):.3f}"
            axes.plot(spans, [getattr(factors, name) for factors in found], color=color, label=label)
            axes.plot(b.L / 12, getattr(own, name), "o", ms=4, color=color)
        axes.axvline(b.L / 12, color=GREY, lw=0.7, ls="--")
        axes.set(xlabel="Span, ft", ylabel="Lanes on one beam", xlim=(20, 120), ylim=(0, 1.2))
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, fontsize=SMALL + 1, borderaxespad=0)
        axes.grid()
        return finish(
            figure,
            f"The {beam} beam of sample {TWO_CELLS}, with its middle web {web} in from the left face and "
            f"{skew}° of skew. The dots and the values are at its own span.",
        )


def _torsion_constant() -> Question:
    calc = sample(ONE_CELL)
    g = values(calc, "b h t_tf t_bf t_w t_s")

    def J(t_top: Value, h_c: Value, outside: bool = False) -> Value:
        b_0 = g.b if outside else g.b - g.t_w
        h_0 = h_c if outside else g.apply(shape_formulas.cell_height, h_c=h_c, t_top=t_top)
        walls = shape_formulas.wall_slenderness(b_0, h_0, t_top, g.t_bf, g.t_w, g.t_w)
        return shape_formulas.closed_torsion_constant(b_0 * h_0, walls)

    return Question(
        f"The beam of sample {ONE_CELL} has one cell and a composite deck. What is its torsion constant $J$?",
        g,
        IN4,
        calc.distribution.J,
        {
            "The deck is composite: add it to the top flange.": J(g.t_tf, g.h),
            "Measure the cell between the centerlines of its walls, not over their outer faces.": (
                J(g.t_tf + g.t_s, g.h + g.t_s, outside=True)
            ),
            "The deck thickens the top flange, and it also makes the section deeper.": J(g.t_tf + g.t_s, g.h),
        },
        "Find the width and the height between the centerlines of the walls, then go round all four walls.",
    )


def _middle_web() -> Question:
    calc = varied(17, beam=moved_web(17))
    t_m = given("t_m", member_of(calc).beam.section.shape.webs[1], INCH, "Middle web")
    g = Givens([*symbols(calc, "A_01 A_02 Sigma_st1 Sigma_st2 h_0"), t_m])
    q_1, q_2 = shear_flows(calc)
    apart = [
        1 / shape_formulas.cell_twist.raw(1.0, walls, g.h_0.base, area.base, [], [])
        for walls, area in ((g.Sigma_st1, g.A_01), (g.Sigma_st2, g.A_02))
    ]
    return Question(
        "Suppose that the middle web of sample 17 stood off center. How much shear flow would it carry, "
        "over Gθ? Give the size alone.",
        g,
        IN2,
        abs(q_2 - q_1),
        {
            "The two flows run opposite ways in the middle web.": q_1 + q_2,
            "Each cell's twist depends on its neighbor's flow too. Keep the terms in $Sigma_m$.": (
                abs(apart[1] - apart[0])
            ),
            "Only between equal cells does the web carry nothing.": 0,
        },
        "$Sigma_m$ is the height of the middle web over its thickness. Solve the two equations of twist.",
    )


def _interior_moment() -> Question:
    calc = sample(16)
    g = values(calc, "N_b b L I_c J")
    k_N = g.apply(f.beam_count_factor)

    def factor(formula: AnyFormula = f.moment_factor_two_lanes, **slip: Value) -> Value:
        return g.apply(formula, **{"k_N": k_N, "I": g.I_c, **slip})

    return Question(
        "Sample 16 has two lanes. What share of a lane's moment does an interior beam carry, before "
        "the correction for skew?",
        g,
        NONE,
        calc.distribution.g_m2,
        {
            "That is the factor for one lane. Work both; the greater governs.": factor(f.moment_factor_one_lane),
            "The span goes into this formula in feet; it turns them into inches itself.": factor(L=12 * g.L),
            "The factor $k_N$ for the number of beams is missing.": factor(k_N=1),
            "The ratio is $I_c$ over $J$, not the reverse.": factor(I=g.J, J=g.I_c),
        },
        "Find $k_N$ first. The formulas take $b$ in inches and $L$ in feet.",
    )


def _skewed_shear() -> Question:
    calc = sample(ONE_CELL)
    g = values(calc, "g_v1_ext g_v2_ext L h t_s theta_skew")

    def factor(r: Value) -> Value:
        return f.governing_factor(r, g.g_v1_ext, g.g_v2_ext)

    return Question(
        f"What is the distribution factor for shear of the exterior beam of sample {ONE_CELL}, with its skew?",
        g,
        NONE,
        calc.distribution.g_v,
        {
            "Skew is missing. It draws shear toward the obtuse corner.": factor(1),
            "That correction is the one for moment. Skew lowers moment, but raises shear.": (
                factor(g.apply(f.moment_skew_factor))
            ),
            "The correction takes the precast depth $h$, without the deck.": (
                factor(g.apply(f.shear_skew_factor, h=g.h + g.t_s))
            ),
        },
        "Find the correction $r_v$, with $L$ in feet, $h$ in inches and the angle in degrees.",
    )


EXERCISES = (_torsion_constant, _middle_web, _interior_moment, _skewed_shear)
