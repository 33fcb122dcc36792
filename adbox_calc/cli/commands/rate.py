"""Rate a bridge and print its ratings."""

import argparse


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("bridge", metavar="BRIDGE", help="an input file, or a bundled name such as sample-15")
    parser.add_argument("--method", metavar="M", help="aashto, adbox or lfr, in place of the file's own")
    parser.add_argument("--json", action="store_true", help="print JSON, not a table")


def run(options: argparse.Namespace) -> None:
    from adbox_calc.cli import opening, terminal

    calc = opening.open_calculation(options.bridge, options.method)
    if options.json:
        terminal.print_json(calc.to_json())
    else:
        terminal.show(calc._headline())
    terminal.warn(calc.warnings)
