"""Groups of controls, and the changes to a bridge file that they stand for."""

import re
from collections.abc import Iterable
from typing import Any

import ipywidgets as w

from adbox_calc.agencies import sections
from adbox_calc.agencies.vehicle_keys import PERMITS
from adbox_calc.box_beam.inputs import beam_rules
from adbox_calc.box_beam.inputs.beam_keys import CUSTOM
from adbox_calc.box_beam.inputs.beam_names import BOTH, EXTERIOR, INTERIOR, is_numbers, numbers_of
from adbox_calc.desk.changes import Part, Tables, entry
from adbox_calc.desk.controls import Amount, Control, choice, heading, remark, with_unit, words
from adbox_calc.notation.text import number, plain
from adbox_calc.notation.units import DEGREE, FOOT, INCH, NONE
from adbox_calc.reading.values import Count, Measure, checked, normalize_name

_LOST = Count(0, 100)


def _column(rows: Iterable[Any]) -> w.VBox:
    return w.VBox([row.widget if isinstance(row, Control) else row for row in rows])


def _recounted(table: Tables, count: Any) -> Tables:
    return {key: count if normalize_name(key) == "count" else value for key, value in table.items()}


class BeamForm:
    """The section, strands and wearing surface of one beam."""

    def __init__(self, part: Part, prefix: str) -> None:
        self._part, inputs = part, part.inputs
        # A change between composite and not would need a deck that nobody has described.
        listed = [name for drawing, name in sections.STANDARD if drawing == inputs.beam.standard]
        names = [f"C{name}" for name in listed] if inputs.deck else listed
        names += sections.DRAWN
        if inputs.beam.section == CUSTOM:
            names = [CUSTOM, *names]
        self.section = choice("Section", names, inputs.beam.section, f"{prefix}Section")
        thickness = inputs.loads.surfacing_thickness
        self.wearing_surface = Amount(
            "Wearing surface, in", thickness, INCH, (0, 12, 0.25), f"{prefix}Wearing surface, in"
        )
        self.layers = []
        for n, layer in enumerate(inputs.strands.layers, 1):
            label = f"Layer {n}, at {plain(layer.height, INCH)}"
            self.layers.append(Amount(label, layer.count, NONE, (1, 24, 1), f"{prefix}Strands in layer {n}"))
        self.controls = [self.section, self.wearing_surface, *self.layers]
        self.rows = [self.section, self.wearing_surface, heading("Strands"), *self.layers]

    def changes(self) -> Tables:
        found: Tables = {}
        if self.section.touched:
            found["beam"] = {"section": self.section.value, **dict.fromkeys(beam_rules.CUSTOM_KEYS)}
        if self.wearing_surface.touched:
            found["surfacing_thickness"] = self.wearing_surface.typed
        if any(count.touched for count in self.layers):
            found["layers"] = [
                _recounted(layer, count.typed) if count.touched else layer
                for layer, count in zip(entry(self._part.tables, "strands", "layers"), self.layers)
            ]
        return found


class LossForm:
    """The counts of the file's lost strands, and one further loss."""

    def __init__(self, part: Part, layers: int, prefix: str) -> None:
        self._part, inputs = part, part.inputs
        self.known = [
            Amount(f"Entry {n}, layer {loss.layer}", loss.count, NONE, (0, 24, 1), f"{prefix}Lost, entry {n}")
            for n, loss in enumerate(inputs.damage.lost_strands, 1)
        ]
        self.count = Amount("Lost strands", 0, NONE, (0, 24, 1), f"{prefix}Lost strands")
        self.layer = choice("In layer", range(1, layers + 1))
        rated = inputs.rating.beam
        numbers = [str(n) for n in sorted(numbers_of(rated, inputs.geometry.beam_count))]
        positions = [BOTH, EXTERIOR, INTERIOR] if rated == BOTH else [rated]
        self.beam = choice("Of beam", list(dict.fromkeys([*positions, *numbers])))
        self.start, self.end = words("From, ft", hint="left end"), words("To, ft", hint="right end")
        self.location = [self.layer, self.beam, self.start, self.end]
        self.controls = [*self.known, self.count]
        further = [remark("Those are the file's own. These add to them:")] if self.known else []
        self.rows = [heading("Damage"), *self.known, *further, self.count, *self.location]

    def changes(self, tables: Tables) -> Tables:
        """``tables`` are those of the beam at its new span, which has moved the file's own damage."""
        if not any(control.touched for control in self.controls):
            return {}
        losses = []
        for loss, count in zip(entry(tables, "damage", "lost_strands") or [], self.known):
            if checked(count.name, count.typed, _LOST):
                losses.append(_recounted(loss, count.typed) if count.touched else loss)
        if count := checked(self.count.name, self.count.typed, _LOST):
            overhang = self._part.inputs.geometry.end_offset
            length = Measure(FOOT)(entry(tables, "geometry", "total_span"))
            start, end = (
                with_unit(control.value or number(default / FOOT.scale, 12), FOOT)
                for control, default in ((self.start, -overhang), (self.end, length - overhang))
            )
            where = {"beam": self.beam.value, "layer": self.layer.value, "start": start, "end": end}
            losses.append({**where, "count": count})
        return {"lost_strands": losses}

    def description(self) -> str:
        ends = (with_unit(end.value, FOOT) or f"the {end.field.placeholder}" for end in (self.start, self.end))
        return f" (layer {self.layer.value}, beam: {self.beam.value}, {' to '.join(ends)})"


def _called(part: str) -> str:
    if not is_numbers(part):
        return f"{part} beam"
    return f"beam {part}" if part.isdigit() else f"beams {part}"


def _may_be_rated(part: str, rated: str, has_exterior: bool) -> bool:
    """Without an exterior part, the interior one stands for both."""
    return rated in (part, BOTH) or is_numbers(part) or is_numbers(rated) or not has_exterior


class SpanForm:
    """Every control of one span. ``name`` is empty where the bridge has only one."""

    def __init__(self, parts: dict[str, Part], name: str) -> None:
        self._inner, prefix = parts[INTERIOR], f"{name}, " if name else ""
        geometry, rated = self._inner.inputs.geometry, self._inner.inputs.rating.beam
        span = geometry.total_span - 2 * geometry.end_offset
        self.span = Amount("Design span, ft", span, FOOT, (20, 120, 1), f"{prefix}Design span, ft")
        self.skew = Amount("Skew, deg", geometry.skew, DEGREE, (0, 60, 1), f"{prefix}Skew, deg")
        apart = len(parts) > 1
        self.beams = {p: BeamForm(part, f"{prefix}{_called(p)}, " if apart else prefix) for p, part in parts.items()}
        shown = {p: form for p, form in self.beams.items() if not apart or _may_be_rated(p, rated, EXTERIOR in parts)}
        self.losses = LossForm(self._inner, max(len(form.layers) for form in shown.values()), prefix)
        rows: list[Any] = [self.span, self.skew]
        for position, form in shown.items():
            if apart:
                rows.append(heading(_called(position).capitalize()))
            rows += form.rows
        self.widget = _column([*rows, *self.losses.rows])
        of_beams = [control for form in shown.values() for control in form.controls]
        self._inputs = [self.span, self.skew, *of_beams, *self.losses.controls]
        self.controls = [*self._inputs, *self.losses.location]

    def changes(self) -> dict[str, Tables]:
        """For each beam, the arguments of ``Bridge.replace``."""
        shared = {key: c.typed for key, c in (("span", self.span), ("skew", self.skew)) if c.touched}
        shared |= self.losses.changes(self._inner.changed(shared))
        return {position: shared | form.changes() for position, form in self.beams.items()}

    def differences(self) -> list[str]:
        return [
            f"{c.name}: {c.start} → {c.value}{self.losses.description() if c is self.losses.count else ''}"
            for c in self._inputs
            if c.touched
        ]


def _listed(typed: str) -> list[Any]:
    """Values between commas, or plain numbers between spaces, as a spreadsheet's row is pasted."""
    if re.fullmatch(r"[0-9.\s]*", typed):
        values = typed.split()
    else:
        values = [value.strip() for value in re.split(r"[,;]", typed)]
    return [float(value) if re.fullmatch(r"[0-9]+\.?[0-9]*", value) else value for value in values]


class VehicleForm:
    """A permit vehicle that the file does not have."""

    def __init__(self, taken: Iterable[str]) -> None:
        names, used = ("Trial", *(f"Trial {n}" for n in range(2, 100))), set(map(normalize_name, taken))
        self.name = words("Name", next(name for name in names if normalize_name(name) not in used))
        self.loads = words("Axle loads, kip", "12, 20, 20, 20, 20")
        self.spacings = words("Spacings, ft", "14, 4.5, 30, 4.5")
        self.permit = choice("Permit", PERMITS.names)
        self.controls = [self.name, self.loads, self.spacings, self.permit]
        self.widget = _column(self.controls)

    def table(self) -> Tables:
        axles = {"loads": _listed(self.loads.value), "spacings": _listed(self.spacings.value)}
        return {"name": self.name.value, **axles, "permit": self.permit.value}

    def description(self) -> str:
        return f"Added {self.name.value}: axles {self.loads.value}; spacings {self.spacings.value or 'none'}"
