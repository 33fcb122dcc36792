"""Start a rating: write a commented bridge file and its notebook.

A NAME that ends in .csv or .xlsx gives an inventory to fill in instead. No file is ever replaced.
"""

import argparse


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help="mill-creek gives mill-creek.toml and mill-creek.ipynb")
    parser.add_argument("--kind", default="box-beam", help="box-beam (the default), platoon, segmental or steel-box")


def run(options: argparse.Namespace) -> None:
    from adbox_calc.desk.starter import start

    written = start(options.name, options.kind)
    print(f"Wrote {' and '.join(map(str, written))}")
    if len(written) > 1:
        print(f"The values in {written[0]} are examples: replace each with that of the plans.")
