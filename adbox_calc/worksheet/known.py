"""The values of a worksheet. Each knows the line that gave it, so that it can be worked again from other values."""

import itertools
from collections.abc import Callable, Iterable, Mapping
from numbers import Real
from typing import Any, NamedTuple

from adbox_calc.notation.quantity import Quantity, adopt, quantity
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.working import Term, as_term

_TURNS = itertools.count()


class CalcError(ValueError):
    """A line of a ``%%calc`` cell cannot be worked, or cannot be printed truly."""

    def _render_traceback_(self) -> list[str]:
        """In a notebook the line matters, not the call stack."""
        return str(self).splitlines()


class Known(NamedTuple):
    """A term, a list of terms or any other object. ``run`` is None unless a line of a worksheet gave it."""

    name: str
    value: Any
    run: "Run | None" = None


Work = Callable[[Mapping[str, Known], Sheet], dict[str, Known]]


class Run:
    """One time that a line was worked: how to ``work`` it, its ``code``, and the ``inputs`` that it had."""

    def __init__(self, work: Work, code: str, inputs: Mapping[str, Known]) -> None:
        self.work, self.code, self.inputs, self.turn = work, code, inputs, next(_TURNS)
        self.depends_on: frozenset[str] = frozenset(inputs).union(*(k.run.depends_on for k in inputs.values() if k.run))


def tidied(term: Term) -> Term:
    """A trip through SI leaves 20 ft a hair from 240 in, which could put a section on the wrong side of a load."""
    return Term(float(f"{term:.13g}"), term.name, term.unit, term.identity)


def taken_in(name: str, value: Any) -> Any:
    """A Python value as a worksheet holds it: numbers and quantities become terms."""
    if isinstance(adopt(value), Quantity | Real) and not isinstance(value, bool):
        return tidied(as_term(value, name))
    if type(value) in (list, tuple):
        return [taken_in(name and f"{name}_{n}", item) for n, item in enumerate(value, 1)]
    return value


def handed_out(value: Any) -> Any:
    """The other way: as the notebook's own Python sees it."""
    if isinstance(value, list):
        return [handed_out(item) for item in value]
    return quantity(value, value.unit) if isinstance(value, Term) else value


def refuse_idle_changes(results: Iterable[Known], changes: Iterable[str]) -> None:
    """A change that reaches no result would be accepted and ignored."""
    listed = list(results)
    for name in changes:
        if not any(known.run and name in known.run.depends_on for known in listed):
            raise CalcError(f"no line that leads to {' or '.join(known.name for known in listed)} uses {name}")


def reworked(result: Known, changes: Mapping[str, Known], sheet: Sheet) -> Known:
    """The ``result``, once each line between it and the ``changes`` has been worked again on the ``sheet``."""
    reached: dict[Run, dict[str, Known]] = {}
    waiting = [result]
    while waiting:
        run = waiting.pop().run
        if run and run not in reached and not run.depends_on.isdisjoint(changes):
            reached[run] = {}
            waiting += [known for name, known in run.inputs.items() if name not in changes]

    def now(known: Known) -> Known:
        if known.run not in reached:
            return known
        if known.name not in reached[known.run]:
            raise CalcError(f"with other values of {', '.join(changes)}, no branch of an `if` sets {known.name}")
        return reached[known.run][known.name]

    for run in sorted(reached, key=lambda run: run.turn):
        inputs = {name: changes.get(name) or now(known) for name, known in run.inputs.items()}
        reached[run] = run.work(inputs, sheet)
    return now(result)
