"""The what-if panel: controls on the left, and on the right the rating of the bridge that they describe."""

from pathlib import Path
from typing import Any

import ipywidgets as w

from adbox_calc.agencies.profiles import BUNDLED
from adbox_calc.api.loading import calculate
from adbox_calc.box_beam.bridge import BoxBeamBridge
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.box_beam.inputs.keys import METHODS
from adbox_calc.desk import changes, view
from adbox_calc.desk.controls import choice, heading, remark, words
from adbox_calc.desk.forms import SpanForm, VehicleForm
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.blocks import Notice, Paragraph
from adbox_calc.notation.page import Page
from adbox_calc.notation.read_only import ReadOnly
from adbox_calc.rating.bridge import Bridge
from adbox_calc.reading.values import quote

# Longer than the name of a vehicle may be, so it cannot be mistaken for one.
ANOTHER = "Another vehicle, with axle loads of your own"


class Panel(ReadOnly):
    """Made by ``what_if``. It displays as the last line of a cell."""

    _way = "Use the panel's controls, or start another: what_if(bridge.replace(skew=20))."

    def __init__(self, bridge: Bridge) -> None:
        if not isinstance(bridge, Bridge):
            raise InputError(f"what_if takes a bridge, not {bridge!r:.60}. Write what_if(load(...)).")
        if not isinstance(bridge, BoxBeamBridge):
            raise InputError(f'what_if takes no bridge of the kind "{bridge.kind}". Allowed: "{BoxBeamBridge.kind}".')
        self._start = bridge
        ratings = calculate(bridge).ratings
        self._before = {rating.label: rating.rf for rating in ratings}
        self._span_names = list(dict.fromkeys(beam.span for beam in bridge._structure.beams))
        self._forms: dict[int, SpanForm] = {}
        self._resetting = False

        self._method = choice("Method", METHODS.names, bridge.method)
        named = bridge._structure.common.profile
        named = BUNDLED.find(named) or named
        self._profile = choice("Profile", list(dict.fromkeys([named, *BUNDLED.names])))
        self._route_class = words("Route class", bridge._structure.common.rating.route_class or "", "if it is needed")
        self._policy = {"method": self._method, "profile": self._profile, "route_class": self._route_class}
        self._design = {rating.label: rating.level for rating in ratings if rating.load.design}
        self._vehicle = choice("Vehicle", [*self._before, ANOTHER])
        self._trial = VehicleForm(self._before)
        self._span = choice("Span", self._span_names)
        for control in (*self._policy.values(), self._vehicle, *self._trial.controls, self._span):
            control.watch(self._update)
        self._file = words("Save as", f"{Path(bridge._source.name).stem}-what-if.toml")
        self._file.field.continuous_update = True  # the button must see the name without Enter
        save, reset = w.Button(description="Save"), w.Button(description="Reset")
        save.on_click(lambda _: self._save())
        reset.on_click(lambda _: self._reset())
        self._shown_form, self._saved = w.VBox(), w.HTML()
        self._results = w.HTML(layout={"flex": "1 1 30em", "min_width": "0", "overflow": "auto"})
        self._results.add_class("adbox-results")
        rows = [
            heading(bridge.bridge_id or bridge._source.name),
            *(control.widget for control in self._policy.values()),
            self._vehicle.widget,
            self._trial.widget,
            *([self._span.widget] if len(self._span_names) > 1 else []),
            self._shown_form,
            remark('Damage needs "aashto" or "lfr". Locations are from the left bearing.'),
            self._file.widget,
            w.HBox([save, reset]),
            self._saved,
        ]
        inputs = w.VBox(rows, layout={"flex": "0 0 26em", "margin": "0 1.5em 0 0"})
        self._widget = w.HBox([inputs, self._results], layout={"flex_flow": "row wrap"})
        self._update()

    @property
    def bridge(self) -> BoxBeamBridge:
        """The bridge as the controls stand. Raises InputError while one of them is refused."""
        shared: dict[str, Any] = {key: c.value or None for key, c in self._policy.items() if c.touched}
        if self._vehicle.value == ANOTHER:
            own = changes.entry(self._start._source.toml(), "vehicles") or []
            shared["vehicles"] = [*own, self._trial.table()]
        return changes.changed(self._start, {n: form.changes() for n, form in self._forms.items()}, **shared)

    def _form(self) -> SpanForm:
        n = self._span.field.index
        if n not in self._forms:
            self._forms[n] = SpanForm(changes.parts(self._start, n), self._span_names[n])
            for control in self._forms[n].controls:
                control.watch(self._update)
        return self._forms[n]

    def _view(self, calc: BoxBeamCalculation) -> str:
        trial = self._vehicle.value == ANOTHER
        label = self._trial.name.value if trial else self._vehicle.value
        # Another method may have another design load, which then stands in at the same level.
        alike = [r for r in calc.ratings if r.label == label or r.level == self._design.get(label)]
        # Another profile may not have the vehicle; the lowest legal one is then shown, under its own name.
        rating = min(alike or [r for r in calc.ratings if r.level == "legal"], key=lambda r: r.rf)
        differences = [
            f"{c.name}: {c.start or 'none'} → {c.value or 'none'}" for c in self._policy.values() if c.touched
        ]
        differences += [difference for form in self._forms.values() for difference in form.differences()]
        if trial:
            differences.append(self._trial.description())
        return view.results(calc, rating, self._span.value, self._before, differences)

    def _update(self) -> None:
        if self._resetting:
            return
        shown = view.refusal(["An unexpected error stopped the rating. JupyterLab's log console has it."])
        try:
            self._saved.value = ""
            self._shown_form.children = [self._form().widget]
            self._trial.widget.layout.display = None if self._vehicle.value == ANOTHER else "none"
            shown = self._view(BoxBeamCalculation(self.bridge))
        except InputError as error:
            shown = view.refusal([str(problem) for problem in error.problems])
        finally:
            self._results.value = shown  # whatever went wrong, the last numbers must go

    def _reset(self) -> None:
        self._resetting = True
        of_spans = [control for form in self._forms.values() for control in form.controls]
        for control in (*self._policy.values(), self._vehicle, *self._trial.controls, *of_spans):
            control.reset()
        self._resetting = False
        self._update()

    def _write(self) -> Path:
        path = Path(self._file.value)
        if path.suffix.lower() != ".toml":
            message = f"{quote(self._file.value)} is not a bridge file's name. Allowed: a name that ends in .toml."
            raise InputError([Problem("Save as", message)])
        calculate(self.bridge).bridge.save(path)
        return path

    def _save(self) -> None:
        try:
            words = f"Saved {self._write().resolve()}."
        except (InputError, OSError) as error:
            self._saved.value = Page([Notice("Not saved", str(error).splitlines())]).html()
            return
        project = self._start._structure.common.project
        if project.rated_by or project.checked_by:
            words += " It keeps the first file's rated_by and checked_by: see that they still hold."
        self._saved.value = Page([Paragraph(words)]).html()

    def _repr_mimebundle_(self, **options: Any) -> Any:
        return {**self._widget._repr_mimebundle_(**options), "text/plain": repr(self)}

    def __repr__(self) -> str:
        return f"<what-if panel of {self._start!r}: run the cell in JupyterLab to see it>"
