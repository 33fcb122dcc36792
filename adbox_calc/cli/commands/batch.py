"""Rate every bridge of a folder, or of a CSV or Excel table."""

import argparse
import collections
import contextlib
import sys
from collections.abc import Generator, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from adbox_calc.errors import InputError

if TYPE_CHECKING:
    from adbox_calc.inventory.batch import Books, Rated
    from adbox_calc.inventory.sources import Inventory, Refusal

SOME_REFUSED = 1


def add_inventory(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inventory",
        metavar="FOLDER_OR_TABLE",
        help='a folder of bridge files, a table with one bridge a row, or the bundled "samples"',
    )
    parser.add_argument("--method", metavar="M", help="aashto, adbox or lfr, in place of each bridge's own")
    parser.add_argument("-j", "--jobs", metavar="N", help="the number of processes; by default, one a core")


def configure(parser: argparse.ArgumentParser) -> None:
    add_inventory(parser)
    parser.add_argument(
        "-o", "--output", metavar="OUT", type=Path, required=True, help="the results: .csv, .json or .xlsx"
    )
    parser.add_argument("--books", metavar="FOLDER", type=Path, help="also write a PDF book of each bridge")
    parser.add_argument("--form", help="of the books: standard (the default), summary, full or owner")


def _books(options: argparse.Namespace) -> "Books | None":
    from adbox_calc.inventory.batch import Books
    from adbox_calc.reading.values import checked

    if options.books is None:
        if options.form:
            raise InputError("--form is for the books. Add --books FOLDER, or leave it out.")
        return None
    from adbox_calc.box_beam.calculation import BoxBeamCalculation

    form = checked("--form", options.form or "standard", BoxBeamCalculation._FORMS)
    try:
        options.books.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot be a folder for the books: {error.strerror}.", str(options.books)) from None
    return Books(options.books, form)


def _reported(
    results: Iterable["Rated | Refusal"], inventory: "Inventory", counts: collections.Counter[str]
) -> Generator["Rated | Refusal", None, None]:
    """Pass the results on, printing their errors and warnings. Raises InputError if none was rated."""
    from adbox_calc.cli import terminal
    from adbox_calc.inventory.pages import about
    from adbox_calc.inventory.sources import Refusal

    # Each print redraws the progress bar, so messages go out in bundles.
    lines: list[str] = []
    try:
        for result in results:
            if isinstance(result, Refusal):
                counts["refused"] += 1
                lines += [f"error: {inventory.name}: {about(result)}: {cause}" for cause in result.causes]
            else:
                counts.update(rated=1, warned=bool(result.warnings), unwritten=bool(result.book_error))
                lines += [f"warning: {about(result)}: {warning}" for warning in result.warnings]
            if len(lines) >= 200:
                print(terminal.safe("\n".join(lines)), file=sys.stderr)
                lines.clear()
            yield result
    finally:
        if lines:
            print(terminal.safe("\n".join(lines)), file=sys.stderr)
    terminal.warn(inventory.notes)
    if not counts["rated"]:
        raise InputError("no bridge could be rated, and nothing was written.", inventory.name)


def run(options: argparse.Namespace) -> int:
    from adbox_calc.inventory import outputs
    from adbox_calc.inventory.batch import rate_each
    from adbox_calc.inventory.pages import counted
    from adbox_calc.inventory.sources import Inventory

    outputs.check_output(options.output, [options.inventory])
    inventory = Inventory(options.inventory)
    counts: collections.Counter[str] = collections.Counter()
    with (
        contextlib.closing(rate_each(inventory, options.method, options.jobs, _books(options))) as results,
        contextlib.closing(_reported(results, inventory, counts)) as reported,
    ):
        outputs.write_ratings(options.output, reported, inventory.notes)
    print(
        f"Wrote {options.output}: {counted(counts['rated'])} rated, "
        f"{counts['warned']:,} with warnings; {counts['refused']:,} refused."
    )
    if options.books:
        print(f"Wrote {counted(counts['rated'] - counts['unwritten'], 'book')} in {options.books}.")
    return SOME_REFUSED if counts["refused"] or counts["unwritten"] else 0
