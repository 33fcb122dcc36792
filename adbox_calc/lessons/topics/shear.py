"""Lesson 4: shear, and why a change of stirrups governs."""

import functools

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from adbox_calc.analysis.moving import Floats
from adbox_calc.analysis.stations import Station
from adbox_calc.book.drafting import SMALL
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.box_beam.moving_loads import MovingLoads
from adbox_calc.formulas.lrfd import shear as f
from adbox_calc.formulas.mbe import rating
from adbox_calc.lessons.checking import Question
from adbox_calc.lessons.example import member_of
from adbox_calc.lessons.playground import Slider
from adbox_calc.lessons.samples import sample, values, varied
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.chapter import Chapter
from adbox_calc.notation.units import INCH, KIP, RATING, Value
from adbox_calc.publish.figures import BLUE, CONCRETE, GREY, INK, RED, canvas, finish
from adbox_calc.rating.results import CheckResult

SHOWN, SET = 7, 2
CONTROLS = {"change": Slider("Change at, ft", 5, 3, 35), "spacing": Slider("Spacing beyond, in", 12, 6, 20)}


def opened_up(number: int, change: float, spacing: float) -> BoxBeamCalculation:
    """A sample whose first stirrups run to ``change`` ft, with another spacing from there to midspan."""
    beam = member_of(sample(number)).beam
    first = beam.inputs.rebar.stirrups[0]
    bars = {"size": first.size, "legs": first.legs}
    regions = ((change, first.spacing), (beam.L / 24, spacing))
    return varied(number, stirrups=[{"until": until, "spacing": s, **bars} for until, s in regions])


def least(calc: BoxBeamCalculation, effect: str = "shear") -> CheckResult:
    return next(check for check in calc.rating("HL-93", "inventory").checks if check.effect == effect)


def factors(calc: BoxBeamCalculation, x: Floats) -> Floats:
    """The inventory factor for shear at each section of the left half: the worse of truck and tandem."""
    point = least(calc).point
    loads = MovingLoads(point.member, [case for case in point.span_ratings.cases if case.load.level == "inventory"])
    stations = Station.at(point.member.beam.L, x, np.zeros(len(x), bool))
    with np.errstate(divide="ignore", invalid="ignore"):
        worse: Floats = loads.for_shear(stations).curves(point.rated.check).values.min(axis=0)
    return worse


def _elevation(axes: Axes, calc: BoxBeamCalculation) -> None:
    beam, start = member_of(calc).beam, 0.0
    axes.add_patch(Rectangle((0, 0), beam.L / 24, 1, fc=CONCRETE, ec=INK, lw=0.7, clip_on=False))
    for region in beam.inputs.rebar.stirrups:
        axes.vlines(np.arange(start, region.until, region.spacing) / 12, 0.1, 0.9, color=INK, lw=0.5)
        axes.text((start + region.until) / 24, 1.1, f"{region.spacing:g} in", ha="center", size=SMALL)
        start = region.until
    axes.set(ylim=(0, 1.5))
    axes.set_axis_off()


def draw(change: float, spacing: float) -> Figure:
    calc, built = opened_up(SHOWN, change, spacing), sample(SHOWN)
    beam, worst = member_of(calc).beam, least(calc)
    x = np.union1d(np.linspace(beam.web.x_v, beam.L / 2, 120), [12 * change - 0.01, 12 * change, worst.point.station.x])
    with canvas(3.0, layout=None) as figure:
        margins = {"left": 0.08, "right": 0.985, "top": 0.99, "bottom": 0.14, "hspace": 0.25}
        elevation, axes = figure.subplots(2, sharex=True, height_ratios=(1, 4.5), gridspec_kw=margins)
        _elevation(elevation, calc)
        axes.plot(x / 12, factors(built, x), color=GREY, label="Shear, as built")
        axes.plot(x / 12, factors(calc, x), color=BLUE, label="Shear, these stirrups")
        axes.axhline(least(calc, "flexure").rf, color=RED, lw=0.8, ls=":", label="Least for flexure")
        axes.axvline(beam.web.x_v / 12, color=INK, lw=0.7, ls="--", label="Critical section")
        axes.plot(worst.point.station.x / 12, worst.rf, "o", mfc="none", ms=7, color=BLUE)
        axes.set(xlabel="From the bearing, ft", ylabel="RF", xlim=(0, beam.L / 24), ylim=(0, 3))
        axes.set_title(f"Least for shear: {worst.rf:.3f} at {worst.point.station.x / 12:.2f} ft", loc="left")
        axes.legend(loc="lower right", ncols=4, fontsize=SMALL)
        axes.grid()
        return finish(
            figure,
            f"HL-93 inventory rating over half the span of sample {SHOWN}, with its stirrups at {spacing} in "
            f"from {change} ft on.",
        )


@functools.cache
def _worked(number: int, change: float, spacing: float) -> tuple[BoxBeamCalculation, Chapter]:
    calc = opened_up(number, change, spacing)
    return calc, calc.work("HL-93", "inventory", "shear")


def _critical_section() -> Question:
    calc = sample(6)
    g = values(calc, "d_p a h_c b_brg")
    d_v = g.apply(f.shear_depth)
    return Question(
        "How far from the center of its bearing is the critical section of sample 6?",
        g,
        INCH,
        calc.shear_point.x_v,
        {
            "That is the distance from the face of the bearing, not from its center.": d_v,
            "The face is only half the bearing's width from its center.": d_v + g.b_brg,
            "The lever arm has two lower limits, and here one of them governs.": (
                f.critical_section(g.d_p - g.a / 2, g.b_brg)
            ),
        },
        "Find the shear depth $d_v$, the greatest of three values, and measure it from the face of the bearing.",
    )


def _concrete() -> Question:
    calc, work = _worked(SET, 10, 12)
    g = values(calc, "epsilon_s f_c t_w d_v", work)

    def V_c(strain: float = g.epsilon_s, webs: int = 2, beta: float | None = None) -> Value:
        return g.apply(f.concrete_shear, beta=beta or f.tension_factor(strain, 1), b_w=webs * g.t_w)

    return Question(
        f"The beam of sample {SET} has two webs, and more than the minimum of stirrups. What shear does its "
        "concrete resist at this strain?",
        g,
        KIP,
        work.V_c,
        {
            "A box has two webs, and both carry shear.": V_c(webs=1),
            "That is the resistance at no strain. As the cracks open, $beta$ falls.": V_c(strain=0),
            "That $beta$ is the simplified one for concrete without prestress. Find it from the strain.": (V_c(beta=2)),
        },
        "Find $beta$ from the strain. The formula takes $f_c$ in ksi and gives kip.",
    )


def _stirrups() -> Question:
    calc, work = _worked(SET, 10, 12)
    g = values(calc, "epsilon_s N_v2 A_leg2 s_2 f_y d_v", work)
    c_theta = f.crack_cotangent(g.apply(f.crack_angle))

    def V_s(run: float = c_theta, legs: float = g.N_v2) -> Value:
        return g.apply(f.stirrup_shear, A_v=legs * g.A_leg2, c_theta=run, s=g.s_2)

    return Question(
        f"Suppose that sample {SET} had these stirrups. What shear would they resist at this strain?",
        g,
        KIP,
        work.V_s,
        {
            "Count every leg that the crack crosses.": V_s(legs=1),
            "You used the tangent. A flatter crack crosses more stirrups, so it is the cotangent.": (V_s(1 / c_theta)),
            "That is a crack at 45°. Find $theta$ from the strain.": V_s(f.crack_cotangent(45)),
            "That is the crack angle at no strain. Strain makes it steeper.": (
                V_s(f.crack_cotangent(f.crack_angle(0)))
            ),
        },
        "Find $theta$, in degrees, then count the stirrups that the crack crosses in the depth $d_v$.",
    )


def _at_the_change() -> Question:
    calc, work = _worked(SET, 5, 12)
    g = values(calc, "V_c V_s V_max phi_v V_DC V_DW V_LL gamma_LL", work)
    nominal, dead = g.apply(f.nominal_shear), rating.factored_dead_load(g.V_DC, g.V_DW)

    def RF(V_n: Value = nominal, phi: float = g.phi_v, D: Value = dead) -> Value:
        return rating.rating_factor(rating.capacity(1, phi, V_n), D, g.gamma_LL * g.V_LL)

    close = g.V_s * calc.shear.s_2 / calc.shear.s_1
    return Question(
        f"Suppose that the stirrups of sample {SET} open from {calc.shear.s_1} to {calc.shear.s_2} at a "
        "section, in a beam in good condition. $V_s$ is that of the wider "
        "spacing, and the strain has converged. "
        "What is the rating factor for shear there?",
        g,
        RATING,
        work.RF,
        {
            "The closer spacing ends here. Rate the weaker side of a change.": RF(g.V_c + close),
            "The resistance factor $phi_v$ is missing.": RF(phi=1),
            "$V_max$ is only a cap. The resistance is the lesser of it and the sum.": RF(g.V_max),
            "The dead loads take their load factors too.": RF(D=g.V_DC + g.V_DW),
        },
        "Find $V_n$ and factor it, take away the factored dead load, and divide by the factored live load.",
    )


EXERCISES = (_critical_section, _concrete, _stirrups, _at_the_change)
