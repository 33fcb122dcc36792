"""The controls of the panel. Each knows whether it has been touched, and how to say so."""

import contextlib
import re
from collections.abc import Callable, Sequence
from typing import Any

import ipywidgets as w

from adbox_calc.notation.page import escape
from adbox_calc.notation.text import number
from adbox_calc.notation.units import NONE, Unit
from adbox_calc.reading.values import Measure, Refused

_LABEL = {"description_width": "9.5em"}
_BARE = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)")
_FIGURES = 10


def heading(words: str) -> w.HTML:
    return w.HTML(f"<b>{escape(words)}</b>", layout={"margin": ".5em 0 0"})


def remark(words: str) -> w.HTML:
    return w.HTML(f'<div style="line-height:1.3;opacity:.72">{escape(words)}</div>')


class Control:
    """A box or a list with a label. ``name`` says what it changes, where there are several spans or beams."""

    def __init__(self, field: Any, name: str = "") -> None:
        self.field, self.start, self.name = field, field.value, name or field.description
        self.widget: w.Widget = field

    @property
    def value(self) -> Any:
        return self.field.value.strip() if isinstance(self.field, w.Text) else self.field.value

    @property
    def touched(self) -> bool:
        return bool(self.value != self.start)

    def watch(self, update: Callable[[], None]) -> None:
        self.field.observe(lambda _: update(), "value")

    def reset(self) -> None:
        self.field.value = self.start


def choice(label: str, options: Sequence[Any], start: Any = None, name: str = "") -> Control:
    value = options[0] if start is None else start
    layout = {"width": "auto"}
    return Control(w.Dropdown(description=label, options=options, value=value, style=_LABEL, layout=layout), name)


def _box(label: str, start: str, hint: str = "", width: str = "auto") -> w.Text:
    """A text box, since ipywidgets' number boxes turn what they cannot take into another number."""
    layout = {"width": width, "flex": "none"}
    return w.Text(start, description=label, placeholder=hint, continuous_update=False, style=_LABEL, layout=layout)


def words(label: str, start: str = "", hint: str = "") -> Control:
    return Control(_box(label, start, hint))


def with_unit(typed: str, unit: Unit) -> Any:
    """As a bridge file would hold it. What is no plain number goes as typed to the file's own reader."""
    if unit is NONE:
        return int(typed) if re.fullmatch(r"[0-9]{1,9}", typed) else typed
    return f"{typed} {'deg' if unit.label == '°' else unit.label}" if _BARE.fullmatch(typed) else typed


class Amount(Control):
    """A box that takes any value with any unit, and a slider that types into it."""

    def __init__(self, label: str, start: float, unit: Unit, reach: tuple[float, float, float], name: str = "") -> None:
        start /= unit.scale
        super().__init__(_box(label, number(start, _FIGURES), width="15em"), name)
        self.unit, self._following = unit, False
        low, high, step = reach
        low, high = min(low, start // 1), max(high, start // 1 + 1)
        self._steps = [low + n * step for n in range(round((high - low) / step) + 1)]
        # A browser rounds the value of a FloatSlider, and reports that as the user's own move.
        # This kind sends only the number of its step, which comes back as it went.
        self.slider = w.SelectionSlider(
            options=self._steps, value=self._nearest_step(start), readout=False, layout={"width": "auto", "flex": "1"}
        )
        self.slider.observe(self._type, "value")
        self.field.observe(self._follow, "value")
        self.widget = w.HBox([self.field, self.slider])

    @property
    def typed(self) -> Any:
        return with_unit(self.value, self.unit)

    def _nearest_step(self, value: float) -> float:
        return min(self._steps, key=lambda step: abs(step - value))

    def _type(self, _: object) -> None:
        if not self._following:
            self.field.value = number(self.slider.value, _FIGURES)

    def _follow(self, _: object) -> None:
        """The slider stops at its steps and ends, and must not type that back over the value."""
        self._following = True
        try:
            with contextlib.suppress(Refused):
                typed = Measure(self.unit)(self.value) / self.unit.scale
                self.slider.value = self._nearest_step(typed)
        finally:
            self._following = False
