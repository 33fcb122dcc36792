"""Print results on standard output, and warnings on standard error."""

import json
import re
import sys
from collections.abc import Iterable
from typing import Any

from adbox_calc.notation import blocks as b


def safe(words: str) -> str:
    """Text from a file cannot steer the terminal."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "?", words)


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(f"warning: {safe(warning)}", file=sys.stderr)


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def _style(run: object) -> str:
    return ("bold red" if run.alert else "bold") if isinstance(run, b.Strong) else ""


def show(blocks: Iterable[b.Block]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    def styled(content: b.Text) -> Text:
        return Text.assemble(*((safe(b.as_plain(run)), _style(run)) for run in b.runs(content)))

    # A table keeps its full width, however narrow the window: a cut number would be a wrong one.
    console = Console(width=10_000, markup=False, highlight=False, emoji=False)
    for block in blocks:
        if isinstance(block, b.Heading):
            console.print(styled(b.Strong(block.text)))
        elif isinstance(block, b.Paragraph):
            console.print(styled(block.text))
        elif isinstance(block, b.Notice):
            console.print(styled(b.Strong(block.title, block.alert)), *map(styled, block.items), sep="\n")
        elif isinstance(block, b.Table):
            if block.caption:
                console.print(styled(block.caption))
            table = Table(box=box.SIMPLE_HEAD, show_header=bool(block.header), pad_edge=False, padding=(0, 1, 0, 0))
            for n, side in enumerate(b.alignment(block)):
                table.add_column(
                    styled(block.header[n]) if block.header else "", justify="right" if side == "r" else "left"
                )
            for row in block.rows:
                table.add_row(*map(styled, row))
            console.print(table)
