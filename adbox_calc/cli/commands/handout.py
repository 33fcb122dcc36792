"""Write the course's lessons as one PDF handout, without their solutions."""

import argparse
from pathlib import Path

from adbox_calc.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", metavar="OUT.pdf", type=Path, default="handout.pdf", help="by default handout.pdf"
    )


def run(options: argparse.Namespace) -> None:
    from adbox_calc.lessons.handout import handout
    from adbox_calc.safe_write import whole_file

    if options.output.suffix.lower() != ".pdf":
        raise InputError("is not the name of a PDF. Allowed: a name that ends in .pdf.", str(options.output))
    with whole_file(options.output) as scratch:
        scratch.write_bytes(handout())
    print(f"Wrote {options.output}")
