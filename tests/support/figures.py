"""Catch labels that overlap, or that run off a figure, as each figure is saved."""

import contextlib
import itertools
from unittest import mock

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Text


def _faults(figure):
    renderer, drawn, draw = FigureCanvasAgg(figure).get_renderer(), {}, Text.draw

    def note(text, renderer):
        draw(text, renderer)
        if text.get_visible() and text.get_text().strip():
            drawn[id(text)] = text.get_text(), Text.get_window_extent(text, renderer).padded(-1)

    with mock.patch.object(Text, "draw", note):
        figure.draw(renderer)
    for words, box in drawn.values():
        if not (figure.bbox.contains(*box.min) and figure.bbox.contains(*box.max)):
            yield f"{words!r} runs off the figure"
    for (one, first), (other, second) in itertools.combinations(drawn.values(), 2):
        if first.overlaps(second):
            yield f"{one!r} overlaps {other!r}"


@contextlib.contextmanager
def watching_labels(drawings=None):
    """Yields a list that gains, for each figure saved in the block, the list of its faults.

    The set ``drawings`` gains its SVG.
    """
    figures, save = [], Figure.savefig

    def checked(figure, *args, **kwargs):
        figures.append(list(_faults(figure)))
        save(figure, *args, **kwargs)
        if drawings is not None:
            drawings.add(args[0].getvalue())

    with mock.patch.object(Figure, "savefig", checked):
        yield figures
