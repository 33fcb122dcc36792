"""Mohr's circle for a web, and charts of the rating factors."""

import numpy as np
from matplotlib.axes import Axes

from adbox_calc.companions.segmental import factors, formulas
from adbox_calc.companions.segmental.checks import Circle
from adbox_calc.companions.segmental.keys import LEVELS
from adbox_calc.companions.segmental.rating import Outcome, least
from adbox_calc.companions.segmental.summaries import least_by_place
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.text import fixed
from adbox_calc.notation.units import KSF
from adbox_calc.publish.figures import AMBER, BLUE, GREEN, GREY, INK, RED, canvas, finish

_STYLES = dict(zip(LEVELS, ((BLUE, "o"), (GREEN, "s"), (AMBER, "^"), (INK, "D"))))
_HIGHEST = 5.0  # a greater factor is drawn at the edge of a chart
_MOST_NAMES = 24


def mohr(circle: Circle, permanent: float, live: float, limit: float, caption: str) -> Figure:
    """``permanent``, ``live`` and ``limit`` are shear stresses."""
    sigma_x, sigma_y, f_t = (stress / KSF.scale for stress in circle)
    center, turn = formulas.circle_centre.raw(sigma_x, sigma_y), np.linspace(0, 2 * np.pi, 181)
    drawn = (
        ("Permanent load", permanent, GREY, "-"),
        ("With the live load", permanent + live, BLUE, "-"),
        ("At the limit", limit, RED, "--"),
    )
    with canvas(3.1) as figure:
        axes = figure.subplots()
        for label, shear, color, dashes in drawn:
            v = shear / KSF.scale
            radius = formulas.circle_radius.raw(center, sigma_y, v)
            label += f"\nshear {fixed(v, 2)}, least principal {fixed(center - radius, 2)}"
            axes.plot(center + radius * np.cos(turn), radius * np.sin(turn), color=color, ls=dashes, label=label)
            axes.plot([sigma_x, sigma_y], [v, -v], color=color, lw=0.6, marker="o", ms=3)
        axes.axvline(-f_t, color=RED, lw=0.8, label=f"Limit of tension, {fixed(-f_t, 2)}")
        axes.axhline(0, color=INK, lw=0.5)
        axes.axvline(0, color=INK, lw=0.5)
        axes.set(xlabel="Normal stress, ksf (compression positive)", ylabel="Shear stress, ksf")
        axes.set_aspect("equal", adjustable="datalim")
        figure.legend(loc="outside right center", labelspacing=1)
        return finish(figure, caption)


def _factor_axis(axes: Axes, values: list[float], upright: bool) -> None:
    limits = min(0, max(min(values), -_HIGHEST) - 0.2), min(max(*values, 1), _HIGHEST) + 0.2
    axes.set(**{"ylim" if upright else "xlim": limits, "ylabel" if upright else "xlabel": "Rating factor"})
    (axes.axhline if upright else axes.axvline)(1, color=RED, lw=0.8)
    axes.grid(True)
    axes.set_axisbelow(True)


def _edge_note(values: list[float]) -> str:
    return f" A factor beyond {_HIGHEST:g} is drawn at {_HIGHEST:g}." if max(map(abs, values)) > _HIGHEST else ""


def by_check(outcome: Outcome) -> Figure:
    checks = [check for rating in outcome.ratings for check in rating.by_effect]
    effects = [name for name in factors.EFFECTS if any(check.case.effect == name for check in checks)]
    values: list[float] = []
    with canvas(0.9 + 0.26 * len(effects)) as figure:
        axes = figure.subplots()
        for n, (level, (color, marker)) in enumerate(_STYLES.items()):
            at_level = [check for check in checks if check.case.traffic.level == level]
            groups = ([check for check in at_level if check.case.effect == name] for name in effects)
            points = [(least(group).rf, row + 0.14 * (n - 1.5)) for row, group in enumerate(groups) if group]
            if points:
                x, y = zip(*points)
                values += x
                axes.plot(np.clip(x, -_HIGHEST, _HIGHEST), y, ls="", marker=marker, ms=4, color=color, label=level)
        axes.set_yticks(range(len(effects)), effects)
        axes.set_ylim(len(effects) - 0.5, -0.5)
        _factor_axis(axes, values, upright=False)
        figure.legend(loc="outside upper center", ncols=4)
        return finish(figure, f"The least factor of each check, by level.{_edge_note(values)}")


def by_place(outcome: Outcome) -> Figure:
    found = least_by_place(outcome)
    values = [check.rf for here in found.values() for check in here.values()]
    step = -(-len(found) // _MOST_NAMES)
    names = [name if len(name) <= 18 else f"{name[:17]}…" for name in found][::step]
    with canvas(3) as figure:
        axes = figure.subplots()
        for level, (color, marker) in _STYLES.items():
            points = [(n, here[level].rf) for n, here in enumerate(found.values()) if level in here]
            if points:
                x, y = zip(*points)
                size = 4 if step == 1 else 2
                axes.plot(x, np.clip(y, -_HIGHEST, _HIGHEST), ls="", marker=marker, ms=size, color=color, label=level)
        crowded = len(names) * max(map(len, names)) > 80
        axes.set_xticks(range(0, len(found), step), names, rotation=90 * crowded)
        axes.set_xlim(-0.6, len(found) - 0.4)
        _factor_axis(axes, values, upright=True)
        figure.legend(loc="outside upper center", ncols=4)
        return finish(figure, f"The least factor at each place, in the order of the file.{_edge_note(values)}")
