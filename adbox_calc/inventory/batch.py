"""Rate every bridge of an inventory for its own vehicles."""

import contextlib
from collections.abc import Generator, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from adbox_calc.box_beam.comparison import Comparison
from adbox_calc.box_beam.rate import rate
from adbox_calc.box_beam.warnings import warnings_of
from adbox_calc.errors import BookError, InputError
from adbox_calc.inventory import ids, running
from adbox_calc.inventory.rows import Layout
from adbox_calc.inventory.sources import Draft, Entry, Inventory, Refusal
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
    x_ft: float
    holds: bool = True
    bearing_rf: float | None = None
    beam_numbers: tuple[int, ...] = ()

    @classmethod
    def of(cls, rating: Rating) -> "Factor":
        """What is kept of a ``rating``: plain values, which pass quickly between processes."""
        check = rating.governing
        return cls(
            *(rating.vehicle, rating.level, rating.rf, rating.tons, rating.intact_rf),
            *(check.limit_state, check.effect, check.beam, check.span, check.x_ft),
            holds=rating.holds,
            beam_numbers=check.beam_numbers,
            bearing_rf=rating.bearing.rf if rating.bearing else None,
        )


class Rated(NamedTuple):
    """``posting`` is "open", "review", "post" or "close". ``profile`` is the name of the owner whose policy it is."""

    bridge_id: str
    source: str
    method: str
    posting: str
    ratings: tuple[Factor, ...]
    warnings: tuple[str, ...]
    book_error: str = ""
    profile: str = ""

    @property
    def least_legal(self) -> Factor:
        return min((factor for factor in self.ratings if factor.level == "legal"), key=lambda f: f.rf)


class Books(NamedTuple):
    folder: Path
    form: str


def _write_book(draft: Draft, method: str | None, path: Path, form: str) -> str:
    """Why the book could not be written, or nothing. A row's logo and profile lie beside its table."""
    from adbox_calc.api import books, loading
    from adbox_calc.box_beam.inputs.editing import as_toml

    data = {name: table for name, table in draft.data.items() if normalize_name(name) != "platoons"}
    try:
        if (source := draft.file) is None:
            source = replace(draft.beside, text=as_toml(data), name=f"{path.stem}.toml")
            read_logo(source, draft.structure().common.project.logo)
            source = replace(source, folder=None)  # a file of that name beside the table is not this row
        if data != draft.data:
            source = replace(source, text=as_toml(data))
        books.write_book(loading.load(source, method), path, form)
    except (InputError, BookError, OSError) as error:
        return f"Its book was not written: {error}"
    return ""


@dataclass(frozen=True)
class _Task:
    layout: Layout | None
    method: str | None
    books: Books | None

    def __call__(self, item: tuple[Entry, str]) -> Rated | Refusal:
        entry, book_name = item
        draft = Draft(entry, self.layout, self.method)
        try:
            outcome = rate(draft.structure(), every_check=False)
            comparison = Comparison(outcome)
            warnings = warnings_of(outcome, comparison, name_options=False)
            status = outcome.posting.status
        except Exception as error:
            return draft.refusal(error)
        failure = ""
        if self.books:
            failure = _write_book(draft, self.method, self.books.folder / f"{book_name}.pdf", self.books.form)
        return Rated(
            draft.bridge_id,
            draft.source,
            outcome.method.name,
            status,
            tuple(map(Factor.of, comparison.with_bearings)),
            (*warnings, *draft.notes, *filter(None, [failure])),
            failure,
            outcome.structure.profile.name,
        )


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
