"""Write the PDF calc book of a bridge, or of your own notebook."""

import argparse
import atexit
import gc
from pathlib import Path

from adbox_calc.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("bridge", metavar="BRIDGE", help="an input file, a bundled name, or a notebook (.ipynb)")
    parser.add_argument("--method", metavar="M", help="aashto, adbox or lfr, in place of the file's own")
    parser.add_argument(
        "--form", help="standard (the default), summary (two pages), full (every vehicle worked) or owner (one sheet)"
    )
    parser.add_argument("-o", "--output", metavar="OUT.pdf", type=Path, help="by default the input's name, here")


def run(options: argparse.Namespace) -> None:
    from adbox_calc.cli import opening, terminal
    from adbox_calc.publish import notebooks
    from adbox_calc.safe_write import whole_file

    # A book makes many objects that last, and few cycles: searching them for garbage only takes time.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    given = Path(options.bridge)
    output = options.output or Path(f"{given.stem}.pdf")
    if output.suffix.lower() != ".pdf":
        raise InputError("is not the name of a PDF. Allowed: a name that ends in .pdf.", str(output))
    if given.suffix.lower() == ".ipynb":
        if options.method or options.form:
            raise InputError(
                "is a notebook, which sets its own method and form. Leave out --method and --form.", str(given)
            )
        with whole_file(output) as scratch:
            scratch.write_bytes(notebooks.export(notebooks.read(given), given.resolve().parent, given.stem))
    else:
        calc = opening.open_calculation(options.bridge, options.method, options.form or "standard", for_book=True)
        with whole_file(output) as scratch:
            scratch.write_bytes(notebooks.as_pdf(calc._notebook()))
        terminal.warn(calc.warnings)
    print(f"Wrote {output}")
