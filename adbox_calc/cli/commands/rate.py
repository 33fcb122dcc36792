"""Rate a bridge and print its ratings."""

import argparse
from typing import TYPE_CHECKING

from adbox_calc.errors import InputError

if TYPE_CHECKING:
    from adbox_calc.box_beam.calculation import BoxBeamCalculation
    from adbox_calc.rating.calculation import Calculation


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("bridge", metavar="BRIDGE", help="an input file, or a bundled name such as sample-15")
    parser.add_argument("--method", metavar="M", help="aashto, adbox or lfr, in place of the file's own")
    printed = parser.add_mutually_exclusive_group()
    printed.add_argument("--json", action="store_true", help="print JSON, not a table")
    printed.add_argument("--federal", action="store_true", help="print the federal items as a submittal's JSON")


def _of_box_beams(calc: "Calculation", name: str) -> "BoxBeamCalculation":
    from adbox_calc.box_beam.calculation import BoxBeamCalculation

    own = getattr(calc, "calc", calc)  # that of the bridge alone, where the file has platoons too
    if not isinstance(own, BoxBeamCalculation):
        raise InputError(f'is of the kind "{calc.kind}". Allowed with --federal: "box-beam".', name)
    return own


def run(options: argparse.Namespace) -> None:
    from adbox_calc.cli import opening, terminal

    calc = opening.open_calculation(options.bridge, options.method)
    if options.federal:
        fragment = _of_box_beams(calc, options.bridge).federal_fragment()
        terminal.print_json([fragment.record])
        terminal.warn(fragment.notes)
    elif options.json:
        terminal.print_json(calc.to_json())
    else:
        terminal.show(calc._headline())
    terminal.warn(calc.warnings)
