"""Charts along the span: the rating factors."""

from collections.abc import Sequence

from adbox_calc.book.envelopes import legend_name
from adbox_calc.box_beam.span_ratings import along_span
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Figure
from adbox_calc.publish.figures import GREY, canvas, finish
from adbox_calc.rating.results import Rating, least


def factors_along_span(ratings: Sequence[Rating], span_name: str = "") -> Figure:
    """A panel for each check, with each rating's curve on its worst beam and its least factor marked."""
    checks = [[c for c in rating.checks if c.span == span_name] for rating in ratings]
    effects = list(dict.fromkeys(check.effect for own in checks for check in own))
    rows = -(-len(effects) // 2)
    height = 1.5 * rows + 0.7
    with canvas(height, layout=None) as figure:
        margins = {"left": 0.08, "right": 0.985, "top": 1 - 0.5 / height, "bottom": 0.42 / height}
        grid = figure.add_gridspec(rows, 2, hspace=0.45, wspace=0.16, **margins)
        panels = [figure.add_subplot(grid[divmod(n, 2)]) for n in range(len(effects))]
        handles = {}
        for axes, effect in zip(panels, effects):
            worst = [
                (n, least(c for c in own if c.effect == effect))
                for n, own in enumerate(checks)
                if any(c.effect == effect for c in own)
            ]
            for n, check in worst:
                style = "-" if check.point.rated.searched else "."
                (handles[n],) = axes.plot(*along_span(check), style, color=f"C{n}")
                axes.plot(check.x_ft, check.rf, "o", mfc="none", ms=7, color=f"C{n}", clip_on=False)
            lowest, highest = least(check for _, check in worst), max(check.rf for _, check in worst)
            axes.axhline(1, color=GREY, lw=0.7, ls="--")
            axes.set(xlim=(0, lowest.point.member.beam.L / 12), ylim=(min(0, 1.3 * lowest.rf), max(2 * highest, 1.5)))
            axes.set_title(f"{effect.capitalize()}: {text.rating(lowest.rf)} at {lowest.x_ft:.2f} ft", loc="left")
            axes.locator_params(nbins=4)
            axes.grid()
        for axes in panels[::2]:
            axes.set_ylabel("RF")
        for axes in panels[-2:]:
            axes.set_xlabel("From the left bearing, ft")
        figure.legend(
            [handles[n] for n in sorted(handles)], [legend_name(r.label) for r in ratings], loc="upper center", ncols=4
        )
        where = f"{span_name}: rating" if span_name else "Rating"
        return finish(figure, f"{where} factors, with the least of each check. A ring marks the least of each vehicle.")
