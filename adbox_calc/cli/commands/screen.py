"""Say which bridges of an inventory, or of a route, a permit vehicle may cross."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from adbox_calc.cli import BAD_INPUT
from adbox_calc.cli.commands import batch


def configure(parser: argparse.ArgumentParser) -> None:
    batch.add_inventory(parser)
    parser.add_argument(
        "--vehicle", metavar="TABLE", required=True, help="axle loads and spacings, or a name such as PL65T"
    )
    parser.add_argument(
        "--permit", metavar="TYPE", required=True, help="routine, multiple-trip, single-trip or single-trip-escorted"
    )
    route = parser.add_mutually_exclusive_group()
    route.add_argument("--route", metavar="FILE", help="screen only the bridge ids in this list or table")
    route.add_argument("--ids", metavar="ID,ID", help="screen only these bridges")
    parser.add_argument("--impact", metavar="PERCENT", default=33, help="dynamic load allowance; 33 by default")
    parser.add_argument("-o", "--output", metavar="OUT", type=Path, help="also write .csv, .json or .xlsx")


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """Plain columns: the terminal's own tables take seconds over thousands of rows."""
    bridge, verdict, rf, restricted = (max(len(row[n]) for row in rows) for n in range(4))
    for a, b, c, d, e in rows:
        yield f"{a:<{bridge}}  {b:<{verdict}}  {c:>{rf}}  {d:>{restricted}}  {e}"


def run(options: argparse.Namespace) -> int:
    from adbox_calc.cli import terminal
    from adbox_calc.inventory import outputs, pages, screen
    from adbox_calc.notation.blocks import as_plain

    if options.output:
        outputs.check_output(options.output, [options.inventory, options.vehicle, options.route])
    found = screen(
        options.inventory,
        options.vehicle,
        options.permit,
        route=options.route if options.ids is None else options.ids.split(","),
        impact=options.impact,
        method=options.method,
        jobs=options.jobs,
    )
    if options.output:
        found.save(options.output)
    terminal.warn(f"{pages.about(c)}: {warning}" for c in found.bridges for warning in c.warnings)
    terminal.warn(found.warnings)
    unrated = [crossing for crossing in found.bridges if crossing.rf is None]
    for crossing in unrated:
        print(terminal.safe(f"error: {options.inventory}: {pages.about(crossing)}: {crossing.cause}"), file=sys.stderr)
    rows = [[as_plain(cell).replace("\n", " ") for cell in pages.crossing_row(c)] for c in found.bridges]
    table = _aligned([pages.CROSSING_HEADER, *rows])
    lines = [pages.terms(found._application), "", *table, "", *pages.conclusion(found.bridges)]
    print(terminal.safe("\n".join(lines)))
    return BAD_INPUT if len(unrated) == len(rows) else batch.SOME_REFUSED if unrated else 0
