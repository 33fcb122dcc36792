"""The values that a worksheet states and does not work out."""

import dataclasses
from typing import Any

from adbox_calc.notation import text
from adbox_calc.notation.blocks import Table, sym
from adbox_calc.notation.sheet import Sheet, WrittenSheet
from adbox_calc.notation.units import Unit
from adbox_calc.notation.working import Term
from adbox_calc.worksheet.known import CalcError
from adbox_calc.worksheet.reading import Remark

_LISTED = ("Name", "Value", "Meaning")  # the header of a table of lists and choices


def _as_text(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_as_text, value)) or "none"
    return text.plain(value, value.unit) if isinstance(value, Term) else str(value)


def give(sheet: Sheet, name: str, value: Any, unit: Unit | None, remark: Remark) -> Any:
    """Print a ``value`` that no equation gives, in its own unit or in ``unit``, and return it with its ``name``."""

    def named(item: Any, symbol: str) -> Any:
        if not isinstance(item, Term):
            return item
        if unit and unit.powers != item.unit.powers:
            raise CalcError(f"{_as_text(item)} is {item.unit.measures}, but {name} is declared as {unit.measures}")
        return Term(item, symbol, unit or item.unit)

    if isinstance(value, Term):
        term = named(value, name)
        return sheet.given(name, term, term.unit, remark.text, remark.source or "input")
    if isinstance(value, list):
        value = [named(item, f"{name}_{n}") for n, item in enumerate(value, 1)]
    elif not isinstance(value, str):
        raise CalcError(f"{value!r:.40} is not a number, a quantity, a list or text")
    if isinstance(sheet, WrittenSheet):
        table = Table(_LISTED, (), align="lll")
        if sheet.blocks and isinstance(last := sheet.blocks[-1], Table) and last.header == _LISTED:
            table = last
            sheet.blocks.pop()
        terms = [item for item in value if isinstance(item, Term)]
        words = f"{remark.text} [{remark.source}]" if remark.source else remark.text
        row = (sym(name) if terms else name.replace("_", " "), _as_text(value), words)
        defines = (*table.defines, *(term.definition(remark.text) for term in terms))
        sheet.add(dataclasses.replace(table, rows=(*table.rows, row), defines=defines))
    return value
