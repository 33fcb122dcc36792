"""Find formulas by clause, symbol or word."""

import re
from collections.abc import Iterable
from typing import Any

from adbox_calc.formulas.status import statuses
from adbox_calc.notation.blocks import Paragraph, Table, sym
from adbox_calc.notation.formula import AnyFormula
from adbox_calc.notation.page import Page

_NOTHING = 'No formula was found. Try a clause ("5.7.3"), a symbol ("V_c") or a word ("creep").'


class Found(tuple[AnyFormula, ...]):
    """Formulas. They display as a table."""

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        rows = [
            (f.function.__name__, sym(f.symbol) if f.symbol else "", f.description, f.clause, _status(f)) for f in self
        ]
        table = Table(("Formula", "Gives", "Description", "Clause", "Status"), rows, align="lllll")
        return Page([table if rows else Paragraph(_NOTHING)])._repr_mimebundle_()

    def __repr__(self) -> str:
        return "\n".join(map(repr, self)) or _NOTHING


def _status(formula: AnyFormula) -> str:
    found = statuses(formula.clause, formula.function.__name__).values()
    if any(status.doubt for status in found):
        return "partly confirmed" if all(status.confirmed_in for status in found) else "unconfirmed"
    return "confirmed" if any(status.confirmed_in for status in found) else ""


def _bare(symbol: str) -> str:
    """So that f'c, fc and f_c are alike."""
    return re.sub(r"[_'′]", "", symbol)


def _matches(formula: AnyFormula, word: str) -> bool:
    if any(_bare(word) == _bare(symbol.name) for symbol in formula.symbols):
        return True
    if re.match(r"[Cc]?\d", word):  # a clause, with its commentary and all that stands under it
        return bool(re.search(rf" C?{re.escape(word)}(?!\d)", formula.clause, re.IGNORECASE))
    words = f"{formula.function.__name__} {formula.description} {formula.clause}"
    return len(word) > 2 and bool(re.search(rf"(?<![a-z]){re.escape(word)}", words, re.IGNORECASE))


def search(formulas: Iterable[AnyFormula], query: str) -> Found:
    """Those that match every word of the ``query``; first any whose result it names."""
    if not isinstance(query, str):
        raise TypeError(f'query = {query!r} must be text in quotes, such as "5.7.3", "V_c" or "creep"')
    found = (formula for formula in formulas if all(_matches(formula, word) for word in query.split()))
    return Found(sorted(found, key=lambda formula: _bare(formula.symbol) != _bare(query.strip())))
