"""The envelopes of any vehicle on one simple span, or on several continuous ones."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.live_loads import live_loads
from adbox_calc.agencies.vehicle_keys import CustomVehicle, axle_places
from adbox_calc.agencies.vehicles import Loading
from adbox_calc.analysis.continuous import Beam
from adbox_calc.analysis.envelope import envelope_at, table_places
from adbox_calc.book import continuous_envelopes
from adbox_calc.book.envelopes import envelope_table
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.blocks import Table
from adbox_calc.notation.page import Page
from adbox_calc.notation.read_only import ReadOnly
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT
from adbox_calc.reading import records
from adbox_calc.reading.values import Measure, checked

_SPAN = Measure(FOOT, 1, 1000)
_MOST_SPANS = 20
_MOST_RATIO = 20  # of the longest span to the shortest


class Envelope(ReadOnly):
    """Made by ``envelope``. It displays as a chart and a table; its lists hold the values, and have each pier twice."""

    _way = "For another span or vehicle, call ab.envelope(span, vehicle) again."

    def __init__(self, loading: Loading, spans: Sequence[float]) -> None:
        self._loading, self._beam = loading, Beam(spans)
        first = loading.vehicles[0]
        self._loads = live_loads(first if first.group == "custom" else loading.name)
        if len(spans) > 1:
            self._columns = continuous_envelopes.columns(self._beam, self._loads)
        else:
            x = np.array(table_places(loading, spans[0]))
            moment, shear = envelope_at(loading, spans[0], x)
            self._columns = np.array([x, moment, 0 * x, shear, 0.0 - envelope_at(loading, spans[0], spans[0] - x)[1]])
        x, M_max, M_min, V_max, V_min = self._columns
        self.x_ft: list[float] = (x / 12).tolist()
        self.moment_kip_ft: list[float] = (M_max / 12).tolist()
        self.shear_kip: list[float] = V_max.tolist()
        self.negative_moment_kip_ft: list[float] = (M_min / 12).tolist()
        self.negative_shear_kip: list[float] = V_min.tolist()

    def to_json(self) -> dict[str, list[float]]:
        """The five lists, by name."""
        names = ("x_ft", "moment_kip_ft", "shear_kip", "negative_moment_kip_ft", "negative_shear_kip")
        return {name: getattr(self, name) for name in names}

    def _table(self) -> Table:
        if len(self._beam.spans) > 1:
            return continuous_envelopes.table(self._loading.name, self._beam, self._columns)
        return envelope_table(self._loading, self._beam.spans[0])

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        from adbox_calc.book.envelopes import envelope_chart

        if len(self._beam.spans) > 1:
            chart = continuous_envelopes.chart(self._beam, self._loads)
        else:
            chart = envelope_chart([self._loading], self._beam.spans[0])
        return Page([chart, self._table()])._repr_mimebundle_()


def _spans(typed: Any) -> list[float]:
    """Raises InputError, which names every span that is wrong."""
    if not isinstance(typed, list | tuple) and not (isinstance(typed, np.ndarray) and typed.ndim):
        return [checked("span", typed, _SPAN)]
    if not 1 <= len(typed) <= _MOST_SPANS:
        raise InputError([Problem("span", f"has {len(typed)} entries. Allowed: 1 to {_MOST_SPANS}.")])
    spans, problems = list[float](), list[Problem]()
    for n, one in enumerate(typed, 1):
        try:
            spans.append(checked(f"span[{n}]" if len(typed) > 1 else "span", one, _SPAN))
        except InputError as error:
            problems += error.problems
    if not problems and max(spans) > _MOST_RATIO * min(spans):
        shortest, longest = (plain(length, FOOT) for length in (min(spans), max(spans)))
        allowed = f"Allowed: a longest span up to {_MOST_RATIO} times the shortest."
        problems.append(Problem("span", f"has spans of {shortest} and {longest}. {allowed}"))
    if problems:
        raise InputError(problems)
    return spans


def envelope(span: Any, vehicle: str | Mapping[str, Any]) -> Envelope:
    """Moment and shear of one lane, without distribution or impact.

    ``span`` is a quantity, text with a unit, or feet; or a list of those, for a continuous beam of constant
    stiffness. ``vehicle`` is a standard name, or the keys of a
    ``[[vehicles]]`` entry: ``{"loads": [8, 32, 32], "spacings": [14, 14]}``.
    """
    problems, loading = list[Problem](), None
    try:
        spans = _spans(span)
    except InputError as error:
        problems += error.problems
    if isinstance(vehicle, Mapping):
        given, found = records.read(CustomVehicle, {"name": "the vehicle", **vehicle}, [axle_places])
        problems += found
        loading = None if found else Loading.of(given.vehicle())
    else:
        try:
            loading = Loading.of(checked("vehicle", vehicle, vehicles.LOADINGS))
        except InputError as error:
            problems += error.problems
    if problems or loading is None:
        raise InputError(problems)
    return Envelope(loading, spans)
