"""Rate again the input that travels inside a calc book, and say whether its results still hold.

Exits with 0 if they hold and 1 if they do not. No code from the PDF is run.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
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


def run(options: argparse.Namespace) -> int:
    from adbox_calc.cli import opening, terminal
    from adbox_calc.publish import embedded
    from adbox_calc.version import __version__

    book = embedded.extract(options.book)
    calc = opening.open_calculation(_without_own_formulas(book.source))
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
        print("The results still hold.")
        return 0
    print(f"The results DO NOT hold: {len(changed)} ratings changed.", *map(terminal.safe, changed), sep="\n  ")
    shown = faults[:_MOST_SHOWN]
    print(f"{len(shown)} of the {len(faults)} values that differ:", *map(terminal.safe, shown), sep="\n  ")
    if book.version != __version__:
        print("The release notes (docs/release-notes.md) say which results were corrected, and what to do.")
    return 1
