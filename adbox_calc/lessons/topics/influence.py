"""Lesson 1: influence lines and the absolute maximum moment."""

import numpy as np
from matplotlib.axes import Axes

from adbox_calc.agencies.vehicles import STANDARD, Loading, Vehicle
from adbox_calc.analysis.envelope import envelope_at
from adbox_calc.analysis.moving import AxlePosition, Floats, absolute_maximum, worst_position
from adbox_calc.analysis.stations import PointLoads, Station, axles_on_span, point_effects
from adbox_calc.book.drafting import SMALL, arrows, bearings, feet, spaced
from adbox_calc.book.load_figures import custom_vehicle
from adbox_calc.formulas.statics import loads as f
from adbox_calc.lessons.checking import Question
from adbox_calc.lessons.givens import Givens, given
from adbox_calc.lessons.playground import Pick, Slider
from adbox_calc.notation.blocks import Definition, Figure
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.text import fixed, number
from adbox_calc.notation.units import FOOT, KIP, KIP_FT, Value
from adbox_calc.publish.figures import BLUE, DECK, GREY, INK, RED, canvas, finish

TRUCK = STANDARD["HL-93 truck"]
CONTROLS = {
    "vehicle": Pick("Vehicle", TRUCK.name, list(STANDARD)),
    "span": Slider("Span, ft", 60, 20, 120),
    "section": Slider("Section, % of span", 25, 0, 100),
    "front": Slider("Front axle, ft", 40, 0, 190),
}


def _standing(vehicle: Vehicle, span: float, front: float) -> PointLoads:
    """The axles on the span, of a vehicle that drives from left to right."""
    return axles_on_span(vehicle, span, front, AxlePosition(0, True))


def _effects(axles: PointLoads, span: float, x: Value) -> tuple[Value, Value]:
    moment, shear = point_effects(SILENT, axles, span, Station.at(span, x), shear=True)
    return moment + 0 * x, shear + 0 * x  # an empty span gives one zero for all sections


def _beam(axes: Axes, span: float, axles: PointLoads) -> None:
    places = [p / 12 for p in axles.positions]
    axes.plot([0, span / 12], [0, 0], color=INK, lw=1.8, solid_capstyle="butt")
    bearings(axes, span / 12, 0)
    arrows(axes, places, 0.6, 0.05, BLUE)
    for at, label in spaced([(p, number(P)) for p, P in zip(places, axles.loads)], span / 10):
        axes.text(at, 0.65, label, ha="center", va="bottom", size=SMALL)
    axes.set(ylim=(-0.4, 1.1))
    axes.set_axis_off()


def _influence_line(axes: Axes, p: Floats, line: Floats, at: Floats, under: Floats) -> None:
    axes.fill_between(p / 12, line, color=DECK, lw=0)
    axes.plot(p / 12, line, color=INK, lw=0.9)
    axes.vlines(at / 12, 0, under, color=BLUE)
    axes.plot(at / 12, under, "o", ms=3.5, color=BLUE)


def draw(vehicle: str, span: float, section: float, front: float) -> Figure:
    train, L = STANDARD[vehicle], 12.0 * span
    x, axles = round(L * section / 100, 6), _standing(train, L, 12.0 * front)
    p, at = (np.union1d(np.linspace(0, L, 121), [max(x - 1e-3, 0), x, *axles.positions]), np.array(axles.positions))
    (M, V), peak = _effects(axles, L, x), absolute_maximum(train, L)
    (most_M,), (most_V,) = envelope_at(Loading.of(train), L, [x])
    with canvas(4.4, layout=None) as figure:
        margins = {"left": 0.09, "right": 0.99, "top": 0.99, "bottom": 0.09, "hspace": 0.42}
        panels = figure.subplots(4, sharex=True, height_ratios=(0.7, 1, 1, 1.4), gridspec_kw=margins)
        beam, moment, shear, diagram = panels
        _beam(beam, L, axles)
        _influence_line(moment, p, f.moment_ordinate.raw(p, L, x) / 12, at, f.moment_ordinate.raw(at, L, x) / 12)
        _influence_line(shear, p, f.shear_ordinate.raw(p, L, x), at, f.shear_ordinate.raw(at, L, x))
        moment.set(ylabel="m, ft", ylim=(0, 0.27 * span))
        shear.set(ylabel="v", ylim=(-1.05, 1.05))
        diagram.plot(p / 12, envelope_at(Loading.of(train), L, p)[0] / 12, color=GREY, label="Envelope")
        diagram.plot(p / 12, _effects(axles, L, p)[0] / 12, color=BLUE, label="This position")
        diagram.plot([peak.x / 12, span - peak.x / 12], [peak.moment / 12] * 2, "o", ms=3.5, color=RED)
        diagram.set(xlabel="From the left bearing, ft", ylabel="Moment, kip-ft", xlim=(-0.03 * span, 1.03 * span))
        diagram.set(ylim=(0, 1.12 * peak.moment / 12))
        diagram.legend(loc="upper right", fontsize=SMALL, borderaxespad=0)
        titles = (
            f"Influence line for moment: M = {fixed(M / 12, 1)} kip-ft now, {fixed(most_M / 12, 1)} at most",
            f"Influence line for shear: V = {fixed(V, 1)} kip now, {fixed(most_V, 1)} at most",
            f"Moment diagram: absolute maximum {peak.moment / 12:.1f} kip-ft, {peak.x / 12:.2f} ft from a bearing",
        )
        for axes, title in zip(panels[1:], titles):
            axes.set_title(title, loc="left")
            axes.axvline(x / 12, color=RED, lw=0.8, ls="--")
        return finish(
            figure,
            f"{vehicle} driving to the right on {span} ft, with its front "
            f"axle at {front} ft and its loads in "
            f"kip. The section, at {feet(x)} ft, is dashed. One lane, without impact or lane load.",
        )


def _span_and_axles(span: float, vehicle: Vehicle) -> list[Definition]:
    places = vehicle.positions
    return [
        given("L", span, FOOT, "Span"),
        *(given(f"P_{n}", P, KIP, f"Axle {n}, from the front") for n, P in enumerate(vehicle.loads, 1)),
        *(
            given(f"s_{n}", (places[n] - places[n - 1]) / 12, FOOT, f"From axle {n} to axle {n + 1}")
            for n in range(1, len(places))
        ),
    ]


def _axles(vehicle: Vehicle) -> Figure:
    return Figure(custom_vehicle(vehicle).svg, f"{vehicle.name}, front axle first: loads in kip, spacings in ft.")


def _moment_at_a_section() -> Question:
    vehicle = STANDARD["EV2"]
    g = Givens([*_span_and_axles(60, vehicle), given("x", 20, FOOT, "The section, from the left bearing")])
    L, x = g.L.base, g.x.base

    def moment(axle: int, reverse: bool) -> float:
        return float(_effects(axles_on_span(vehicle, L, x, AxlePosition(axle, reverse)), L, x)[0])

    return Question(
        "The emergency vehicle EV2 may cross in either direction. What is its greatest moment at the section?",
        g,
        KIP_FT,
        moment(*worst_position(vehicle, L, x)),
        {
            "The heavy axle is in the right place. Turn the vehicle round, so that the other axle stands on "
            "the flatter side of the influence line.": moment(1, False),
            "Put the heavier axle on the peak of the influence line.": moment(0, False),
            "The axles cannot both stand on the peak: each has its own ordinate.": (
                vehicle.weight * f.moment_ordinate.raw(x, L, x)
            ),
        },
        "Sketch the influence line, put an axle on its peak, and add each load times its ordinate.",
        drawings=[_axles(vehicle)],
    )


def _shear_at_a_section() -> Question:
    g = Givens([*_span_and_axles(60, TRUCK), given("x", 18, FOOT, "The section, from the left bearing")])
    L, x = g.L.base, g.x.base

    def shear(at: float, axle: int, reverse: bool) -> float:
        return float(_effects(axles_on_span(TRUCK, L, at, AxlePosition(axle, reverse)), L, at)[1])

    return Question(
        "What is the greatest positive shear that the HL-93 truck causes at the section?",
        g,
        KIP,
        shear(x, *worst_position(TRUCK, L, x, for_shear=True)),
        {
            "Turn the truck round: a heavy axle belongs on the highest ordinate.": shear(x, 0, False),
            "An axle behind the section has a negative ordinate. Keep all of them beyond it.": shear(x, 1, True),
            "That is the greatest shear at the bearing, not at the section.": shear(0.0, 2, True),
        },
        "The influence line jumps at the section. Put the rear axle just beyond the jump.",
        drawings=[_axles(TRUCK)],
    )


def _critical_point() -> Question:
    vehicle = STANDARD["Type 3"]
    g = Givens(_span_and_axles(40, vehicle))
    L = g.L.base
    x = absolute_maximum(vehicle, L).x
    return Question(
        "How far from the nearer bearing does the Type 3 truck cause its absolute maximum moment?",
        g,
        FOOT,
        x,
        {
            "That is midspan. The critical axle stands to one side of it.": L / 2,
            "That is the right point, measured from the farther bearing.": L - x,
            "You put the resultant on midspan. Midspan lies halfway between it and the axle.": 2 * x - L / 2,
        },
        "Find the resultant of the three axles, and its distance from the axle nearest to it.",
        drawings=[_axles(vehicle)],
    )


def _short_span() -> Question:
    g = Givens(_span_and_axles(30, TRUCK))
    L, gap = g.L.base, g.s_1.base
    x = f.critical_position.raw(L, f.resultant_offset.raw(TRUCK.loads, TRUCK.offsets(1, False), TRUCK.weight))
    on_span = float(_effects(_standing(TRUCK, L, L - x + gap), L, L - x)[0])
    return Question(
        "What is the absolute maximum moment of the HL-93 truck on this short span? "
        "Check that each axle you count is on the span.",
        g,
        KIP_FT,
        absolute_maximum(TRUCK, L).moment,
        {
            "You placed the truck by the resultant of three axles, but the front one is then off the span. "
            "Place it again by the other two.": on_span,
            "The front axle is off the span there, so it has no ordinate, not a negative one. "
            "Place the truck again by the other two.": (
                on_span + TRUCK.loads[0] * f.moment_ordinate.raw(x - gap, L, x)
            ),
            "That is the greatest moment at midspan. The critical point gives more.": (
                envelope_at(Loading.of(TRUCK), L, [L / 2])[0][0]
            ),
        },
        "Try the two heavy axles alone: find their resultant, then the critical point, then the moment there.",
        drawings=[_axles(TRUCK)],
    )


EXERCISES = (_moment_at_a_section, _shear_at_a_section, _critical_point, _short_span)
