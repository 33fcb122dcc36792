"""The results as tables, for the terminal and for the book."""

from collections.abc import Sequence

from adbox_calc.companions.steel_box.checks import INTERACTION
from adbox_calc.companions.steel_box.keys import BoxFile
from adbox_calc.notation.blocks import Block, Notice, Table, Text
from adbox_calc.notation.text import fixed
from adbox_calc.rating.results import Rating
from adbox_calc.rating.tables import factor, tons


def ratings_table(ratings: Sequence[Rating]) -> Table:
    """A row for each vehicle. Unlike the shared table, it says which part fails."""
    rows = []
    for inventory, operating in zip(ratings[::2], ratings[1::2]):
        check, row = inventory.governing, list[Text]([inventory.vehicle])
        for rating in (inventory, operating):
            row += [factor(rating.rf), tons(rating)]
        words = check.mode + (", with shear" if check.effect == INTERACTION else "")
        loading = check.loading.removeprefix(inventory.vehicle)
        rows.append([*row, words + (f" ({loading.strip()})" if loading else ""), fixed(check.x_ft, 2)])
    header = ("Vehicle", "Inventory", "Tons", "Operating", "Tons", "Governed by", "x, ft")
    return Table(header, rows, align="lrrrrlr")


def checks_table(ratings: Sequence[Rating]) -> Table:
    rows = [
        (
            check.loading,
            f"{check.limit_state}, {check.effect}",
            check.mode,
            str(check.section),
            fixed(check.x_ft, 2),
            factor(check.rf),
            factor(other.rf),
        )
        for inventory, operating in zip(ratings[::2], ratings[1::2])
        for check, other in zip(inventory.checks, operating.checks)
    ]
    header = ("Loading", "Check", "Part", "Section", "x, ft", "Inventory", "Operating")
    return Table(header, rows, "Every check at its worst location.", "lll")


def assumed(file: BoxFile) -> list[Block]:
    items = [f"{', '.join(entry.inputs)}: {entry.basis}" for entry in file.assumed]
    return [Notice("Assumed inputs", items)] if items else []
