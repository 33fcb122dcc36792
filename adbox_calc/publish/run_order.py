"""Which cells of a saved notebook were run on other values than the cells above them give.

A printed number or a plot does not say which bridge it is of. The order in which the cells were run, and
the names that each sets and reads, do say whether it could be out of date.
"""

import ast
import symtable
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from IPython.core.inputtransformer2 import TransformerManager


class Run(NamedTuple):
    """One code cell: its number in the notebook, its turn in the kernel, and its global names."""

    number: int
    turn: int
    sets: frozenset[str]
    reads: frozenset[str]


def _globals_read(scope: symtable.SymbolTable) -> set[str]:
    names = {s.get_name() for s in scope.get_symbols() if s.is_referenced() and s.is_global()}
    return names.union(*map(_globals_read, scope.get_children()))


def _names(code: str) -> tuple[frozenset[str], frozenset[str]]:
    """The names that a cell sets, and those that it takes from other cells. An import is never stale."""
    if code.startswith("%%"):  # such as handcalcs' %%render, whose body is Python
        code = code.partition("\n")[2]
    sets, reads = set[str](), set[str]()
    try:
        for statement in ast.parse(TransformerManager().transform_cell(code)).body:
            scope = symtable.symtable(ast.unparse(statement), "cell", "exec")
            assigned = {symbol.get_name() for symbol in scope.get_symbols() if symbol.is_assigned()}
            # A loop reads its own variables; `calc = calculate(calc.bridge)` reads the earlier calc.
            own = set() if isinstance(statement, ast.Assign) else assigned
            reads |= _globals_read(scope) - sets - own
            sets |= assigned
    except (SyntaxError, ValueError):  # a cell in another language
        pass
    return frozenset(sets), frozenset(reads)


def runs(cells: Sequence[Mapping[str, Any]]) -> list[Run]:
    """The code cells that have been run."""
    return [
        Run(number, cell["execution_count"], *_names(cell["source"]))
        for number, cell in enumerate(cells, 1)
        if cell.get("execution_count") is not None
    ]


def out_of_order(ran: Sequence[Run]) -> set[int]:
    """The cells that read a name as some other run left it than that of the last cell above to set it."""
    stale = set[int]()
    for run in ran:
        for name in run.reads:
            setters = [other for other in ran if name in other.sets]
            above = [other for other in setters if other.number < run.number]
            earlier = [other for other in setters if other.turn < run.turn]
            used = max(earlier, key=lambda other: other.turn, default=None)
            if above and (used != above[-1] or above[-1].number in stale):
                stale.add(run.number)
    return stale


def after_setting_again(ran: Sequence[Run], number: int) -> set[int]:
    """The cells that use a name, such as ``calc``, with another value than it had in cell ``number``."""
    names = frozenset[str]().union(*(run.reads for run in ran if run.number == number))
    found, changed = set[int](), set[str]()
    for run in ran:
        if run.number > number:
            if run.reads & changed:
                found.add(run.number)
                changed |= run.sets
            elif run.sets & names:
                found.add(run.number)
                changed |= run.sets & names
    return found
