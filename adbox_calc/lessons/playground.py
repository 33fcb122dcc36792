"""A figure with controls. One output serves both readers: JupyterLab takes the widget, a PDF the still."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import ipywidgets

from adbox_calc.errors import InputError
from adbox_calc.notation.blocks import Block, Figure, Notice
from adbox_calc.notation.page import Page
from adbox_calc.notation.read_only import ReadOnly


class Slider(NamedTuple):
    label: str
    start: float
    low: float
    high: float
    step: float = 1


class Pick(NamedTuple):
    label: str
    start: str
    options: Sequence[str]


def _widget(control: Slider | Pick) -> Any:
    common = {"description": control.label, "value": control.start, "style": {"description_width": "11em"}}
    common["layout"] = {"width": "30em"}
    if isinstance(control, Pick):
        return ipywidgets.Dropdown(options=control.options, **common)
    kind = ipywidgets.IntSlider if isinstance(control.step, int) else ipywidgets.FloatSlider
    # Drawing at every pixel of a drag would queue up figures that nobody sees.
    return kind(min=control.low, max=control.high, step=control.step, continuous_update=False, **common)


class Playground(ReadOnly):
    """``draw`` takes the value of each control by its name."""

    _way = "Use the figure's controls."

    def __init__(self, draw: Callable[..., Figure], controls: Mapping[str, Slider | Pick]) -> None:
        self._draw = draw
        self._controls = {name: _widget(control) for name, control in controls.items()}
        self._picture = ipywidgets.HTML()
        panel = ipywidgets.Box(list(self._controls.values()), layout={"flex_flow": "row wrap"})
        self._box = ipywidgets.VBox([panel, self._picture])
        for control in self._controls.values():
            control.observe(self._redraw, "value")
        self._redraw()

    def _redraw(self, _change: object = None) -> None:
        shown: Block
        try:
            shown = self._draw(**{name: control.value for name, control in self._controls.items()})
        except InputError as error:  # a widget swallows an error, and the old figure would stay
            shown = Notice("This bridge cannot be rated", str(error).splitlines())
        self._still = Page([shown])
        self._picture.value = self._still.html()

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        live = {**self._box._repr_mimebundle_(), "text/plain": repr(self)}
        return {**self._still._repr_mimebundle_(), **live}

    def __repr__(self) -> str:
        return "<a figure with controls: it displays in a notebook>"
