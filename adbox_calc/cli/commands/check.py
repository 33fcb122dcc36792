"""Rate again the input that travels inside a calc book, and say whether its results still hold.

A book of this version is also made again, and its sheets are compared. Exits with 1 if a result or a sheet differs,
and else with 0. No code from the PDF is run.
"""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from adbox_calc.publish.embedded import Embedded
    from adbox_calc.rating.calculation import Calculation
    from adbox_calc.reading.source import Source

_MOST_SHOWN = 20


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("book", metavar="BOOK.pdf", type=Path)


def _changed_ratings(stored: dict[str, Any], fresh: dict[str, Any]) -> Iterator[str]:
    from adbox_calc.notation import text
    from adbox_calc.publish.embedded import differences

    def factors(result: dict[str, Any]) -> dict[str, object]:
        listed = [r for key in ("ratings", "platoons") if isinstance(result.get(key), list) for r in result[key]]
        return {f"{r.get('vehicle')} {r.get('level')}": r.get("rf") for r in listed if isinstance(r, dict)}

    def shown(rf: object) -> str:
        return text.rating(rf) if isinstance(rf, int | float) else "not rated"

    now = factors(fresh)
    for name, then in factors(stored).items():
        if any(differences(then, now.get(name))):
            yield f"{name}: {shown(then)} in the book, {shown(now.get(name))} now"


def _own_code(result: dict[str, Any]) -> list[str]:
    """The checks and formulas of the engineer's own that the book was made with."""
    formulas = [entry for entry in result.get("overrides", ()) if "formula" in entry]
    named = [f"the formula {entry['formula']} for {entry.get('symbol')}" for entry in formulas]
    return [*(f"the check of {effect}" for effect in result.get("own_checks", ())), *dict.fromkeys(named)]


def _without_own_formulas(source: "Source") -> "Source":
    from adbox_calc.api.loading import load

    entries = source.toml().get("overrides")
    if not isinstance(entries, list) or all("formula" not in entry for entry in entries):
        return source
    values = [entry for entry in entries if "formula" not in entry]
    return load(source).replace(overrides=None).replace(overrides=values or None)._source


def _print_some(heading: str, lines: Sequence[str]) -> None:
    from adbox_calc.cli import terminal

    shown = lines[:_MOST_SHOWN]
    print(f"{len(shown)} of the {len(lines)} {heading}:", *map(terminal.safe, shown), sep="\n  ")


def _why_not_made_again(book: "Embedded") -> str:
    from adbox_calc.version import __version__

    if book.version != __version__:
        return "another version of adbox_calc lays a book out differently"
    if not book.layout:
        return "the book does not record how it was laid out"
    return "the book was made with code of the engineer's own" if _own_code(book.result) else ""


def _check_sheets(book: "Embedded", calc: "Calculation", name: str) -> int:
    """Give the verdict on a book whose attached results hold, and return the exit status."""
    from adbox_calc.api.loading import calculate
    from adbox_calc.publish import front_matter, notebooks, sheets

    only_attached = "The results still hold. That is said of the attached results only:"
    if why := _why_not_made_again(book):
        print(f"{only_attached} the numbers on the sheets were NOT compared, as {why}.")
        return 0
    if "platoons" not in book.result and "platoons" in calc.to_json():  # `write_book` leaves a file's platoons out
        calc = calculate(calc.bridge, book.form)
    notebook = calc._notebook()
    count, changes, marked = sheets.compare(book.pdf, notebooks.as_pdf(notebook), name)
    if changes and front_matter.layout_of(notebook) != book.layout:
        print("The book was exported from a notebook with cells of its own, which this cannot repeat.")
        _print_some("places where its text is not that of the standard book", changes)
        print(f"{only_attached} what the sheets print at those places is NOT verified.")
    elif changes:
        print("The attached results are right, but the sheets DO NOT hold: they are not those that this input gives.")
        _print_some("places that differ", changes)
        return 1
    elif marked:
        print(f"The text of all {count} sheets is that of the book made again.")
        listed = ", ".join(map(str, marked))
        print(f"{only_attached} look at sheets {listed}, which are drawn differently, or bear a note or a stamp.")
    else:
        print(f"The text of all {count} sheets is that of the book made again.\nThe results still hold.")
    return 0


def run(options: argparse.Namespace) -> int:
    from adbox_calc.cli import opening, terminal
    from adbox_calc.publish import embedded
    from adbox_calc.version import __version__

    book = embedded.extract(options.book)
    calc = opening.open_calculation(_without_own_formulas(book.source), form=book.form)
    result = calc.to_json()
    fingerprint = book.source.fingerprint
    changed = list(_changed_ratings(book.result, result))
    faults = list(embedded.differences(book.result, result))
    if fingerprint != book.fingerprint or not all(fingerprint in sheet for sheet in book.sheets):
        faults.insert(0, f"the attached input has the fingerprint {fingerprint}, which is not that of the sheets")
    terminal.show(calc._headline())
    terminal.warn(calc.warnings)
    print(terminal.safe(f"\nInput {fingerprint}: rated by adbox_calc {book.version}, and now by {__version__}."))
    if own_code := _own_code(book.result):
        print(
            terminal.safe(
                f"This runs no code, so it could not repeat {', '.join(own_code)}. It rated the bridge without."
            )
        )
    if not faults:
        return _check_sheets(book, calc, str(options.book))
    print(f"The results DO NOT hold: {len(changed)} ratings changed.", *map(terminal.safe, changed), sep="\n  ")
    _print_some("values that differ", faults)
    if book.version != __version__:
        print("The release notes (docs/release-notes.md) say which results were corrected, and what to do.")
    return 1
