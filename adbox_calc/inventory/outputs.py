"""The files that a batch and a screening write: CSV, JSON or a workbook, whole or not at all."""

import json
import os
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

from adbox_calc.agencies import profiles
from adbox_calc.agencies.vehicles import DESIGN_LOAD, HS20
from adbox_calc.errors import InputError
from adbox_calc.inventory import sheets
from adbox_calc.inventory.batch import Factor, Rated
from adbox_calc.inventory.permits import BOTH, CRAWL, ESCORT, Crossing
from adbox_calc.inventory.sources import Refusal
from adbox_calc.notation.text import runs
from adbox_calc.reading.project import FORMAT
from adbox_calc.safe_write import whole_file
from adbox_calc.version import __version__

if TYPE_CHECKING:
    from adbox_calc.inventory.excel import Book

ENDINGS = (".csv", ".json", ".xlsx")
_GOVERNING = ("limit_state", "effect", "beam", "span", "x_ft")
_RATING = ("vehicle", "level", "rf", "tons", "intact_rf", *_GOVERNING)
_LAST = (
    "holds",
    "bearing_rf",
    "beam_numbers",
)  # a new column goes last, as other programs may read the rest by position
_VOID = "VOID: the bridge needs posting"
_USUAL = profiles.load_profile(profiles.DEFAULT, None)
_SUMMED_UP = {
    **{f"{DESIGN_LOAD} {level}": (DESIGN_LOAD, level) for level in ("inventory", "operating")},
    **{vehicle.name: (vehicle.name, level) for level in ("legal", "permit") for vehicle in _USUAL.rated(level)},
}
_BY_LFR = {f"{HS20.name} {level}": (HS20.name, level) for level in ("inventory", "operating")}  # these go last too
_MOST_FURTHER = 200  # columns for other legal vehicles; the sheet of ratings has every one
_RESTRICTED = {"rf_crawl": CRAWL, "rf_escort": ESCORT, "rf_escort_crawl": BOTH}
_CROSSING = (
    *("bridge_id", "verdict", "restriction", "rf", *_RESTRICTED),
    *(*_GOVERNING, "method", "source", "cause", "warnings", "beam_numbers"),
)
Results = Iterable[Rated | Refusal]


def check_output(path: Path, inputs: Iterable[object]) -> None:
    """Refuse, before any work, a file that cannot be written or that would replace an input."""
    sheets.ending(path, ENDINGS)
    for given in inputs:
        if isinstance(given, str | os.PathLike) and os.path.exists(given) and path.exists() and path.samefile(given):
            raise InputError("is an input of this run. Allowed: another name for the results.", str(path))
    if path.is_dir() or not path.parent.is_dir():
        with whole_file(path):  # which says why not
            pass


def _cells(factor: Factor) -> dict[str, Any]:
    """By the names of the columns. Only a permit says whether it holds."""
    holds = "yes" if factor.holds else _VOID
    return factor._asdict() | {
        "holds": holds if factor.level == "permit" else "",
        "beam_numbers": runs(factor.beam_numbers),
    }


def _as_json(factor: Factor) -> dict[str, Any]:
    """As in `adbox rate --json`, only a permit has ``holds``, and only beams that are told apart have numbers."""
    kept = {"holds": factor.level == "permit", "beam_numbers": bool(factor.beam_numbers)}
    return {name: value for name, value in factor._asdict().items() if kept.get(name, True)}


def _ratings_csv(path: Path, results: Results, notes: Sequence[str]) -> None:
    header = ("bridge_id", *_RATING, "method", "source", "warnings", *_LAST, "profile")
    with sheets.csv_rows(path, header) as add:
        for bridge in results:
            if isinstance(bridge, Rated):
                for n, factor in enumerate(bridge.ratings):
                    row = bridge._asdict() | _cells(factor) | {"warnings": "" if n else " | ".join(bridge.warnings)}
                    add([row[name] for name in header])


def _ratings_json(path: Path, results: Results, notes: Sequence[str]) -> None:
    refused, comma = [], ""
    with path.open("w", encoding="ascii") as file:
        file.write(f'{{"format": {FORMAT}, "bridges": [')
        for bridge in results:
            if isinstance(bridge, Refusal):
                problems = [dict(zip(("column", "key", "cause"), problem)) for problem in bridge.problems]
                refused.append(bridge._asdict() | {"problems": problems})
                continue
            record = bridge._asdict() | {"ratings": [_as_json(factor) for factor in bridge.ratings]}
            del record["book_error"]
            file.write(f"{comma}\n{json.dumps(record, allow_nan=False)}")
            comma = ","
        file.write(f'\n], "refused": {json.dumps(refused, indent=1)}, "warnings": {json.dumps(notes)}}}\n')


class _Summary:
    """The sheet with a row for each bridge. Its rows wait in a file, as the last bridge may add a column."""

    def __init__(self, book: "Book", waiting: IO[str]) -> None:
        self._factors = ("least legal", *_SUMMED_UP)
        header = ("bridge_id", "posting", *self._factors, "method", "source", "warned", *_BY_LFR, "profile")
        self._sheet, self._waiting = book.sheet("Bridges", header, (*self._factors, *_BY_LFR)), waiting
        self._further: dict[str, None] = {}  # the legal vehicles of other profiles, and of the files themselves

    def add(self, bridge: Rated | Refusal) -> None:
        row: list[str | float | None] = [bridge.bridge_id]
        void = []
        if isinstance(bridge, Refusal):
            row += ["not rated", *[None] * (len(self._factors) + 1), bridge.source]
        else:
            rf = {(factor.vehicle, factor.level): factor.rf for factor in bridge.ratings}
            for vehicle, level in rf:
                usual = _SUMMED_UP.get(vehicle) == (vehicle, level)
                if level == "legal" and not usual and len(self._further) < _MOST_FURTHER:
                    self._further[vehicle] = None
            row += [bridge.posting, bridge.least_legal and bridge.least_legal.rf, *map(rf.get, _SUMMED_UP.values())]
            row += [bridge.method, bridge.source, len(bridge.warnings), *map(rf.get, _BY_LFR.values()), bridge.profile]
            row += [rf.get((vehicle, "legal")) for vehicle in self._further]
            void = [factor.vehicle for factor in bridge.ratings if not factor.holds]
        print(json.dumps([row, void]), file=self._waiting)

    def write(self) -> None:
        self._sheet.widen(list(self._further))
        self._waiting.seek(0)
        for line in self._waiting:
            self._sheet.add(*json.loads(line))


def _ratings_workbook(path: Path, results: Results, notes: Sequence[str]) -> None:
    from adbox_calc.inventory.excel import workbook

    with workbook(path) as book, tempfile.TemporaryFile("w+", encoding="ascii") as waiting:
        ratings = book.sheet("Ratings", ("bridge_id", *_RATING, *_LAST), ("rf", "intact_rf", "bearing_rf"))
        summary = _Summary(book, waiting)
        refused = book.sheet("Refused", ("bridge_id", "source", "column", "key", "cause"))
        warned = book.sheet("Warnings", ("bridge_id", "source", "warning"))
        for bridge in results:
            summary.add(bridge)
            if isinstance(bridge, Refusal):
                for problem in bridge.problems:
                    refused.add((bridge.bridge_id, bridge.source, *problem))
                continue
            for factor in bridge.ratings:
                cells = _cells(factor)
                row = bridge.bridge_id, *(cells[name] for name in (*_RATING, *_LAST))
                ratings.add(row, void=() if factor.holds else ("rf", "tons"))
            for warning in bridge.warnings:
                warned.add((bridge.bridge_id, bridge.source, warning))
        for note in notes:
            warned.add(("", "", note))
        summary.write()


def write_ratings(path: Path, results: Results, notes: Sequence[str]) -> None:
    """``notes`` may grow while the results are read."""
    write = dict(zip(ENDINGS, (_ratings_csv, _ratings_json, _ratings_workbook)))[sheets.ending(path, ENDINGS)]
    with whole_file(path) as scratch:
        write(scratch, results, notes)


def _crossing(c: Crossing, warnings: object) -> list[Any]:
    governing = [getattr(c.governing, name, None) for name in _GOVERNING]
    restricted = map(c.factors.get, _RESTRICTED.values())
    numbers = runs(c.governing.beam_numbers) if c.governing else None
    return [
        c.bridge_id,
        c.verdict,
        c.restriction,
        c.rf,
        *restricted,
        *governing,
        c.method,
        c.source,
        c.cause,
        warnings,
        numbers,
    ]


def write_crossings(path: Path, crossings: Sequence[Crossing], terms: Mapping[str, Any], notes: Sequence[str]) -> None:
    """``terms`` describe the vehicle and its permit."""
    ending = sheets.ending(path, ENDINGS)
    rows = (_crossing(c, " | ".join(c.warnings)) for c in crossings)
    with whole_file(path) as scratch:
        if ending == ".json":
            bridges = [dict(zip(_CROSSING, _crossing(c, c.warnings))) for c in crossings]
            record = {"format": FORMAT, **terms, "bridges": bridges, "warnings": notes}
            scratch.write_text(json.dumps(record, allow_nan=False) + "\n", encoding="ascii")
        elif ending == ".csv":
            with sheets.csv_rows(scratch, _CROSSING) as add:
                for row in rows:
                    add(row)
        else:
            from adbox_calc.inventory.excel import workbook

            with workbook(scratch) as book:
                listed = book.sheet("Screening", _CROSSING, ("rf", *_RESTRICTED))
                for row in rows:
                    listed.add(row)
                about = book.sheet("Permit", ("key", "value"))
                for key, value in (*terms.items(), ("version", __version__), *(("warning", n) for n in notes)):
                    about.add((key, "; ".join(f"{x:g}" for x in value) if isinstance(value, list) else str(value)))
