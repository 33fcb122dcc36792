"""Rate every bridge of an inventory for its own vehicles."""

import contextlib
from collections.abc import Generator, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from adbox_calc.agencies.vehicles import DESIGN_LOAD, HS20, LEGAL_GROUPS, STANDARD
from adbox_calc.box_beam.comparison import Comparison
from adbox_calc.box_beam.rate import rate
from adbox_calc.box_beam.warnings import warnings_of
from adbox_calc.errors import BookError, InputError
from adbox_calc.inventory import ids, running
from adbox_calc.inventory.rows import Layout
from adbox_calc.inventory.sources import Draft, Entry, Inventory, Refusal
from adbox_calc.rating.bridge import Bridge
from adbox_calc.rating.calculation import Calculation
from adbox_calc.rating.results import Rating
from adbox_calc.reading.logo import read_logo
from adbox_calc.reading.values import normalize_name


class Factor(NamedTuple):
    """One vehicle at one level, and the check that governs it.

    ``holds`` is False for a permit over a bridge that needs posting, whatever its factor. ``bearing_rf`` is
    that of the longitudinal steel at the bearing, which counts in ``rf`` only if the bridge asks for it.
    ``beam_numbers`` count from the left, and are empty unless the bridge tells its beams apart.
    """

    vehicle: str
    level: str
    rf: float
    tons: float | None
    intact_rf: float | None
    limit_state: str
    effect: str
    beam: str
    span: str
    x_ft: float | None
    holds: bool = True
    bearing_rf: float | None = None
    beam_numbers: tuple[int, ...] = ()

    @property
    def is_design(self) -> bool:
        return self.vehicle in (DESIGN_LOAD, HS20.name)

    @property
    def is_legal(self) -> bool:
        """A steel box has no legal level: it rates the legal trucks at the operating one."""
        standard = self.vehicle in STANDARD and STANDARD[self.vehicle].group in LEGAL_GROUPS
        return self.level == "legal" or (self.level == "operating" and standard)

    @classmethod
    def of(cls, rating: Rating) -> "Factor":
        """What is kept of a ``rating``: plain values, which pass quickly between processes."""
        check = rating.governing
        return cls(
            *(rating.vehicle, rating.level, rating.rf, rating.tons, rating.intact_rf),
            *(check.limit_state, check.effect, check.beam, str(check.span), check.x_ft),
            holds=rating.holds,
            beam_numbers=check.beam_numbers,
            bearing_rf=rating.bearing.rf if rating.bearing else None,
        )


class Rated(NamedTuple):
    """``posting`` is "open", "review", "post" or "close"; for a ``kind`` other than box beams, "not assessed".

    ``profile`` is the name of the owner whose policy it is.
    """

    bridge_id: str
    source: str
    method: str
    posting: str
    ratings: tuple[Factor, ...]
    warnings: tuple[str, ...]
    book_error: str = ""
    profile: str = ""
    kind: str = "box-beam"

    @property
    def least_legal(self) -> Factor | None:
        """None for a girder whose file rates no legal truck."""
        return min((factor for factor in self.ratings if factor.is_legal), key=lambda f: f.rf, default=None)


class Books(NamedTuple):
    folder: Path
    form: str


def _write_book(draft: Draft, method: str | None, path: Path, form: str) -> str:
    """Why the book could not be written, or nothing. A row's logo and profile lie beside its table."""
    from adbox_calc.api import books, loading
    from adbox_calc.box_beam.inputs.editing import as_toml

    left_out = "platoons" if draft.is_box_beam else None
    data = {name: table for name, table in draft.data.items() if normalize_name(name) != left_out}
    try:
        if (source := draft.file) is None:
            source = replace(draft.beside, text=as_toml(data), name=f"{path.stem}.toml")
            read_logo(source, draft.structure().common.project.logo)
            source = replace(source, folder=None)  # a file of that name beside the table is not this row
        if data != draft.data:
            source = replace(source, text=as_toml(data))
        books.write_book(loading.load(source, method if draft.is_box_beam else None), path, form)
    except (InputError, BookError, OSError) as error:
        return f"Its book was not written: {error}"
    return ""


def _box_beams(draft: Draft) -> Rated:
    outcome = rate(draft.structure(), every_check=False)
    comparison = Comparison(outcome)
    warnings = (*warnings_of(outcome, comparison, name_options=False), *draft.notes)
    factors = tuple(map(Factor.of, comparison.with_bearings))
    method, status, profile = outcome.method.name, outcome.posting.status, outcome.structure.profile.name
    return Rated(draft.bridge_id, draft.source, method, status, factors, warnings, profile=profile)


def _girder(draft: Draft) -> Rated:
    """Any other kind of structure."""
    calc = Calculation(Bridge(draft.file))
    factors, warnings = tuple(map(Factor.of, calc.ratings)), (*calc.warnings, *draft.notes)
    return Rated(draft.bridge_id, draft.source, draft.kind, "not assessed", factors, warnings, kind=draft.kind)


@dataclass(frozen=True)
class _Task:
    layout: Layout | None
    method: str | None
    books: Books | None

    def __call__(self, item: tuple[Entry, str]) -> Rated | Refusal:
        entry, book_name = item
        draft = Draft(entry, self.layout, self.method)
        try:
            rated = _box_beams(draft) if draft.is_box_beam else _girder(draft)
        except Exception as error:
            return draft.refusal(error)
        if self.books:
            path = self.books.folder / f"{book_name}.pdf"
            if failure := _write_book(draft, self.method, path, self.books.form):
                return rated._replace(warnings=(*rated.warnings, failure), book_error=failure)
        return rated


def _named(inventory: Inventory, wanted: bool) -> Iterator[tuple[Entry, str]]:
    names = ids.FileNames()
    return ((entry, names.of(entry.name or entry.source) if wanted else "") for entry in inventory.entries())


def rate_each(
    inventory: Inventory, method: str | None = None, jobs: object = None, books: Books | None = None
) -> Generator[Rated | Refusal, None, None]:
    """Each bridge, in the inventory's order. Use it under ``contextlib.closing``."""
    task, slow = _Task(inventory.layout, running.method_named(method), books), books is not None
    count = running.jobs_for(jobs, inventory.length, slow)
    first: dict[str, str] = {}
    with contextlib.closing(running.run(task, _named(inventory, slow), inventory.length, count, slow)) as results:
        for result in results:
            earlier = first.setdefault(ids.same(result.bridge_id), result.source)
            if earlier != result.source and isinstance(result, Rated):
                twice = f"Its id is also that of {earlier}; tell the two apart by their source."
                result = result._replace(warnings=(twice, *result.warnings))
            yield result
