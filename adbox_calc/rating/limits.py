"""A limit that the book prints as OK or NOT OK, and that is a warning where it is not met."""

from typing import NamedTuple

from adbox_calc.notation.common import at_least, at_most
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import Unit


class Limit(NamedTuple):
    what: str
    clause: str
    value: float
    limit: float
    unit: Unit
    ok: bool

    def warning(self, where: str) -> str:
        side = "over" if self.value > self.limit else "under"
        return (
            f"{self.what} is not met {where}: {plain(self.value, self.unit, 4)} is {side} the limit of "
            f"{plain(self.limit, self.unit, 4)} ({self.clause})."
        )


def lower_limit(sheet: Sheet, value: float, least: float, unit: Unit, what: str, clause: str) -> Limit:
    return Limit(what, clause, value, least, unit, bool(sheet(at_least, value, least, text=what, clause=clause)))


def upper_limit(sheet: Sheet, value: float, most: float, unit: Unit, what: str, clause: str) -> Limit:
    return Limit(what, clause, value, most, unit, bool(sheet(at_most, value, most, text=what, clause=clause)))
