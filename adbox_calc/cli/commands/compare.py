"""Say why two ratings differ: the inputs, the ratings side by side, and each input's share of the change."""

import argparse


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("a", metavar="A", help="an input file, a calc book, or a bundled name such as sample-15")
    parser.add_argument("b", metavar="B", help="another")
    parser.add_argument("--json", action="store_true", help="print JSON, with the shares of every rating")


def run(options: argparse.Namespace) -> None:
    from adbox_calc.api.comparing import compare
    from adbox_calc.cli import terminal

    comparison = compare(options.a, options.b)
    if options.json:
        terminal.print_json(comparison.to_json())
    else:
        terminal.show(comparison.blocks)
