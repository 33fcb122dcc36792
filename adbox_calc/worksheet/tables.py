"""Values that a line takes from a table: of the specifications, or of the bridge's own regions."""

from collections.abc import Sequence

from adbox_calc.box_beam.lrfr.load_factors import by_traffic as _by_traffic
from adbox_calc.formulas.lrfd.values import BARS
from adbox_calc.formulas.mbe import values
from adbox_calc.notation.sheet import CodeTable
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, IN2, NONE, Feet, Ratio
from adbox_calc.notation.working import Term
from adbox_calc.reading.values import Choice, checked
from adbox_calc.worksheet.known import CalcError
from adbox_calc.worksheet.statics import Renaming
from adbox_calc.worksheet.step import Line, step


@step()
def bar_area(line: Line, size: str) -> Term:
    """The area of one bar of a ``size`` such as "#5"."""
    _, area = BARS[checked("size", size, Choice(*BARS))]
    return line.given(area, IN2, f"Area of one {size} bar", BARS.clause)


@step()
def condition_factor(line: Line, condition_rating: Ratio) -> Term:
    """The condition factor for the superstructure's NBI ``condition_rating``."""
    if condition_rating not in range(10):
        raise CalcError(f"the condition rating is {condition_rating:g}. Allowed: a whole number from 0 to 9")
    found = values.condition_factor(int(condition_rating))
    return line.given(found.value, NONE, found.meaning, found.clause)


@step()
def by_traffic(line: Line, table: CodeTable[int, float], ADTT: Term | str) -> float:
    """The live load factor that a ``table`` gives for the trucks a day one way, ``ADTT``, which may be "unknown"."""
    if ADTT != "unknown" and not (isinstance(ADTT, Term) and ADTT >= 0 and not any(ADTT.unit.powers)):
        raise CalcError('the ADTT must be a number of trucks, or "unknown"')
    (name,), trucks = line.names, ADTT if isinstance(ADTT, str) else round(ADTT)
    if not line.sheet.written:
        return Term(_by_traffic(line.sheet, trucks, table), name)
    sheet = Renaming({"gamma_LL": name})
    factor = _by_traffic(sheet, trucks, table)
    line.sheet.add(*sheet.blocks)
    return factor


@step()
def in_region(line: Line, entries: Sequence[Term], starts: Sequence[Feet], x: Feet) -> Term:
    """Of the ``entries``, one for each region, that which holds at ``x``; ``starts`` has where each region begins."""
    if len(entries) != len(starts) or list(starts) != sorted(starts) or not starts or x < starts[0]:
        raise CalcError("each region needs one entry and one start, in order, and the first must start at the bearing")
    n = sum(start <= x + 1e-6 for start in starts)  # a section at a change is in the region that it starts
    where = f"region {n}, from {plain(starts[n - 1], FOOT)}"
    return line.given(entries[n - 1], entries[n - 1].unit, line.remark.text, where)
