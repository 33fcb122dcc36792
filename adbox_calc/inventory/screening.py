"""Screen an inventory, or a route through it, for one permit vehicle."""

import collections
import contextlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from adbox_calc.inventory import ids, running
from adbox_calc.inventory.permits import NOT_FOUND, NOT_RATED, WORST_FIRST, Application, Crossing, cross
from adbox_calc.inventory.rows import Layout
from adbox_calc.inventory.sources import Draft, Entry, Inventory
from adbox_calc.reading.values import quote


@dataclass(frozen=True)
class _Task:
    layout: Layout | None
    method: str | None
    application: Application
    wanted: frozenset[str] | None

    @property
    def stages(self) -> tuple[Callable[[Any], Any], ...]:
        return self._read, self._cross

    def __call__(self, entry: Entry) -> Crossing | None:
        return self._cross(self._read(entry))

    def _read(self, entry: Entry) -> Draft | None:
        """None for a bridge that is off the route. A file must be read to learn its id."""
        draft = Draft(entry, self.layout, self.method)
        if self.wanted is not None and draft.data and ids.without_zeros(draft.bridge_id) not in self.wanted:
            return None
        if draft.is_box_beam:
            with contextlib.suppress(Exception):  # it is raised again, and reported, when the bridge is rated
                draft.structure()
        return draft

    def _cross(self, draft: Draft | None) -> Crossing | None:
        if draft is None:
            return None
        try:
            return cross(draft, self.application)
        except Exception as error:
            return Crossing(draft.bridge_id, NOT_RATED, draft.source, cause=" ".join(draft.refusal(error).causes))


def _shared(bridge_id: str, twins: Sequence[Crossing]) -> Crossing:
    sources = [twin.source for twin in twins]
    cause = f"{len(twins)} bridges have this id: {ids.some(sources)}. Give each its own."
    return Crossing(bridge_id, NOT_RATED, cause=cause)


def _whole(crossings: Iterable[Crossing]) -> Iterator[Crossing]:
    by_id = collections.defaultdict(list)
    for crossing in crossings:
        by_id[ids.same(crossing.bridge_id)].append(crossing)
    for twins in by_id.values():
        shared = _shared(twins[0].bridge_id, twins) if len(twins) > 1 else None
        yield from (shared._replace(source=twin.source) if shared else twin for twin in twins)


def _on_route(bridge_id: str, alike: Sequence[Crossing]) -> Crossing:
    """``alike`` are the bridges with this id but for leading zeros, which a spreadsheet may have dropped."""
    exact = [crossing for crossing in alike if ids.same(crossing.bridge_id) == ids.same(bridge_id)]
    others = ids.some([crossing.bridge_id for crossing in alike if crossing not in exact])
    if not exact:
        hint = f" It has {others}: were leading zeros lost?" if others else ""
        fault = ids.ruined(bridge_id) or f"is not in the inventory.{hint}"
        return Crossing(bridge_id, NOT_FOUND, cause=f"{quote(bridge_id)} {fault}")
    if len(exact) > 1:
        return _shared(bridge_id, exact)
    if others and not ids.same(bridge_id).startswith("0"):
        cause = f"{quote(bridge_id)} could also be {others}, without its leading zeros. Give each its own id."
        return Crossing(bridge_id, NOT_RATED, cause=cause)
    return exact[0]


def _severity(crossing: Crossing) -> tuple[int, float]:
    return WORST_FIRST.index(crossing.verdict), crossing.rf or 0.0


def screen_each(
    inventory: Inventory, application: Application, route: Sequence[str] | None, method: str | None, jobs: object
) -> list[Crossing]:
    """The bridges, worst first."""
    wanted = None if route is None else frozenset(map(ids.without_zeros, route))
    entries: Iterable[Entry] = inventory.entries()
    total = inventory.length
    if wanted is not None and inventory.layout:
        entries = [entry for entry in entries if ids.without_zeros(entry.name) in wanted]
        total = len(entries)
    task = _Task(inventory.layout, running.method_named(method), application, wanted)
    with contextlib.closing(running.run(task, entries, total, running.jobs_for(jobs, total))) as results:
        crossings = [crossing for crossing in results if crossing]
    if route is None or wanted is None:
        return sorted(_whole(crossings), key=_severity)
    alike = collections.defaultdict(list)
    for crossing in crossings:
        alike[ids.without_zeros(crossing.bridge_id)].append(crossing)
    if unread := [c.source for c in crossings if ids.without_zeros(c.bridge_id) not in wanted]:
        inventory.notes.append(f"These could not be read, so their ids are not known: {ids.some(unread)}.")
    return sorted((_on_route(one, alike[ids.without_zeros(one)]) for one in route), key=_severity)
