"""Print the moment and shear envelopes of a vehicle on one simple span, or on several continuous ones."""

import argparse

from adbox_calc.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--span",
        required=True,
        nargs="+",
        help="between bearings, in ft unless a unit is given; several are continuous",
    )
    which = parser.add_mutually_exclusive_group(required=True)
    which.add_argument("--vehicle", help='a standard vehicle, such as HL-93 or "Type 3-3"')
    which.add_argument("--loads", nargs="+", metavar="KIP", help="the axle loads of your own vehicle")
    parser.add_argument("--spacings", nargs="+", metavar="FT", help="the gaps between those axles")
    parser.add_argument("--json", action="store_true", help="print JSON, not a table")


def run(options: argparse.Namespace) -> None:
    from adbox_calc.api.envelopes import envelope
    from adbox_calc.cli import terminal

    if options.spacings and not options.loads:
        raise InputError("--spacings goes with --loads, not with --vehicle.")
    vehicle = {"loads": options.loads, "spacings": options.spacings} if options.loads else options.vehicle
    found = envelope(options.span, vehicle)
    if options.json:
        terminal.print_json(found.to_json())
    else:
        terminal.show([found._table()])
