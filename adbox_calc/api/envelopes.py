"""The envelopes of any vehicle on any simple span."""

from collections.abc import Mapping
from typing import Any

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicle_keys import CustomVehicle, axle_places
from adbox_calc.agencies.vehicles import Loading
from adbox_calc.analysis.envelope import envelope_at, table_places
from adbox_calc.book.envelopes import envelope_table
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.blocks import Table
from adbox_calc.notation.page import Page
from adbox_calc.notation.read_only import ReadOnly
from adbox_calc.notation.units import FOOT
from adbox_calc.reading import records
from adbox_calc.reading.values import Measure, checked

_SPAN = Measure(FOOT, 1, 1000)


class Envelope(ReadOnly):
    """Made by ``envelope``. It displays as a chart and a table; the three lists hold the table."""

    _way = "For another span or vehicle, call ab.envelope(span, vehicle) again."

    def __init__(self, loading: Loading, span: float) -> None:
        self._loading, self._span = loading, span
        places = table_places(loading, span)
        moment, shear = envelope_at(loading, span, places)
        self.x_ft: list[float] = [x / 12 for x in places]
        self.moment_kip_ft: list[float] = (moment / 12).tolist()
        self.shear_kip: list[float] = shear.tolist()

    def to_json(self) -> dict[str, list[float]]:
        return {"x_ft": self.x_ft, "moment_kip_ft": self.moment_kip_ft, "shear_kip": self.shear_kip}

    def _table(self) -> Table:
        return envelope_table(self._loading, self._span)

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        from adbox_calc.book.envelopes import envelope_chart

        return Page([envelope_chart([self._loading], self._span), self._table()])._repr_mimebundle_()


def envelope(span: Any, vehicle: str | Mapping[str, Any]) -> Envelope:
    """Moment and positive shear of one lane, without distribution or impact.

    ``span`` is a quantity, text with a unit, or feet. ``vehicle`` is a standard name, or the keys of a
    ``[[vehicles]]`` entry: ``{"loads": [8, 32, 32], "spacings": [14, 14]}``.
    """
    problems, loading = list[Problem](), None
    try:
        length = checked("span", span, _SPAN)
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
    return Envelope(loading, length)
