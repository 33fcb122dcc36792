"""Rate or screen an inventory from Python. The results show themselves in a notebook."""

import contextlib
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from adbox_calc.agencies.vehicle_keys import PERMITS, CustomVehicle
from adbox_calc.inventory import outputs, pages
from adbox_calc.inventory.axles import read_vehicle
from adbox_calc.inventory.batch import Rated, rate_each
from adbox_calc.inventory.permits import Application, Crossing
from adbox_calc.inventory.route import read_route
from adbox_calc.inventory.screening import screen_each
from adbox_calc.inventory.sources import Inventory, Refusal
from adbox_calc.notation.origin import Origin
from adbox_calc.notation.page import Page
from adbox_calc.notation.read_only import ReadOnly
from adbox_calc.publish.origins import table_origins
from adbox_calc.reading.values import checked

Where = str | os.PathLike[str]


class Ratings(ReadOnly):
    """Made by ``rate_all``: the rated ``bridges``, the ``refused``, and ``warnings`` about the whole."""

    _way = "To change an input, edit the inventory and call rate_all again."

    def __init__(self, results: Sequence[Rated | Refusal], inventory: Inventory, tables: Sequence[Origin] = ()) -> None:
        self._results, self._input, self._tables = results, inventory.path, tables
        self.bridges = tuple(result for result in results if isinstance(result, Rated))
        self.refused = tuple(result for result in results if isinstance(result, Refusal))
        self.warnings = tuple(inventory.notes)

    def chart(self) -> Page:
        """Histograms of the design and legal rating factors."""
        return Page([pages.chart(self.bridges)])._from_tables(self._tables)

    def save(self, path: Where) -> None:
        """Write a file whose ``path`` ends in .csv, .json or .xlsx, as `adbox batch` does."""
        outputs.check_output(Path(path), [self._input])
        outputs.write_ratings(Path(path), self._results, self.warnings)

    def __repr__(self) -> str:
        return f"<Ratings of {pages.counted(len(self.bridges))}, {len(self.refused):,} refused>"

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        page = Page(pages.ratings(self.bridges, self.refused, self.warnings))
        return page._from_tables(self._tables)._repr_mimebundle_()


def rate_all(inventory: Where, method: str | None = None, *, jobs: int | None = None) -> Ratings:
    """Rate an ``inventory``: a folder of bridge files, a CSV or Excel table, or the bundled "samples".

    ``method`` replaces each bridge's own. ``jobs`` is the number of processes; by default, one a core.
    A bad bridge is listed in ``refused``; an inventory that cannot be read at all raises InputError.
    """
    tables, opened = table_origins(inventory), Inventory(inventory)
    with contextlib.closing(rate_each(opened, method, jobs)) as results:
        return Ratings(list(results), opened, tables)


class Screening(ReadOnly):
    """Made by ``screen``: the ``bridges``, worst first, and ``warnings`` about the whole."""

    _way = "For another inventory, vehicle, permit or route, call screen again."

    def __init__(
        self,
        application: Application,
        bridges: Sequence[Crossing],
        notes: Sequence[str],
        inputs: Sequence[object],
        tables: Sequence[Origin] = (),
    ) -> None:
        self._application, self._inputs, self._tables = application, inputs, tables
        self.bridges, self.warnings = tuple(bridges), tuple(notes)

    @property
    def passes(self) -> bool:
        """Whether the vehicle may cross every bridge, each under its named restriction."""
        return all(bridge.passes for bridge in self.bridges)

    def save(self, path: Where) -> None:
        """Write a file whose ``path`` ends in .csv, .json or .xlsx, as `adbox screen` does."""
        vehicle, permit, impact = self._application
        terms = {
            "vehicle": vehicle.name,
            "loads_kip": list(vehicle.loads),
            "positions_ft": [position / 12 for position in vehicle.positions],
            "permit": permit,
            "impact_percent": impact,
        }
        outputs.check_output(Path(path), self._inputs)
        outputs.write_crossings(Path(path), self.bridges, terms, self.warnings)

    def __repr__(self) -> str:
        counts, *_ = pages.conclusion(self.bridges)
        return f"<Screening of {counts.removesuffix('.')}>"

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        page = Page(pages.screening(self._application, self.bridges, self.warnings))
        return page._from_tables(self._tables)._repr_mimebundle_()


def screen(
    inventory: Where,
    vehicle: Where | dict[str, Any],
    permit: str,
    *,
    route: Where | Iterable[str] | None = None,
    impact: float | str = 33,
    method: str | None = None,
    jobs: int | None = None,
) -> Screening:
    """Say which bridges a permit vehicle may cross.

    ``inventory``, ``method`` and ``jobs`` are as in ``rate_all``. ``permit`` is "routine", "multiple-trip",
    "single-trip" or "single-trip-escorted".
    ``vehicle`` is a table of axles, a standard vehicle's name, or ``{"loads": [...], "spacings": [...]}``.
    ``route`` is a list of bridge ids, or a file of them. ``impact`` is in percent.
    """
    permit = checked("permit", permit, PERMITS)
    percent = checked("impact", impact, CustomVehicle.keys["impact"].shape)  # type: ignore[arg-type]
    tables = table_origins(inventory, vehicle, route)
    axles = read_vehicle(vehicle)
    listed = None if route is None else read_route(route)
    opened, application = Inventory(inventory), Application(axles.vehicle, permit, percent)
    crossings = screen_each(opened, application, listed.ids if listed else None, method, jobs)
    notes = [*axles.notes, *(listed.notes if listed else ()), *opened.notes]
    if percent < 33:
        notes.append(
            f"An impact of {percent:g} % is taken on every bridge. The MBE allows none at 10 mph or less, "
            "and otherwise under 33 % only for a smooth riding surface on spans over 40 ft."
        )
    return Screening(application, crossings, notes, [opened.path, vehicle, route], tables)
