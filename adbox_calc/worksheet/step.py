"""A call in a worksheet that is more than one formula: it may draw, tabulate, or work other lines again."""

import functools
import inspect
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, cast

from adbox_calc.notation.quantity import quantity
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import Unit, declared
from adbox_calc.notation.working import Term
from adbox_calc.worksheet.known import CalcError, Known
from adbox_calc.worksheet.reading import Remark


class Line(NamedTuple):
    """The line that calls a step: the ``sheet`` to write on, the ``names`` that it assigns, and its comment."""

    sheet: Sheet
    names: Sequence[str]
    remark: Remark

    def given(self, value: float, unit: Unit, text: str, source: str, which: int = 0) -> Term:
        """Print a kip-inch ``value`` under one of the line's names."""
        term = Term(value, self.names[which], unit)
        return cast(Term, self.sheet.given(term.name, term, unit, text, source))


class Step:
    """It takes values, checked against its annotations; or, where it works lines ``again``, each as a ``Known``."""

    def __init__(self, function: Callable[..., Any], results: int, again: bool) -> None:
        functools.update_wrapper(self, function)
        self.function, self.results, self._again = function, results, again
        whole = inspect.signature(function)
        self.__signature__ = whole.replace(parameters=list(whole.parameters.values())[1:])
        self._units = {name: declared(hint) for name, hint in function.__annotations__.items()}

    def __call__(self, *arguments: object, **named: object) -> None:
        raise CalcError(f"{self.function.__name__} shows its working, so call it on a line of a %%calc cell")

    def work(self, line: Line, arguments: Sequence[Known], named: dict[str, Known]) -> Any:
        if len(line.names) != self.results:
            raise CalcError(f"{self.function.__name__} needs {self.results} name(s) before the =")
        given = self.__signature__.bind(*arguments, **named).arguments
        if self._again:
            return self.function(line, *arguments, **named)
        for name, known in given.items():
            wanted = self._units[name]
            for item in known.value if isinstance(known.value, list) else [known.value]:
                if wanted and not (isinstance(item, Term) and item.unit.powers == wanted.powers):
                    shown = quantity(item, item.unit) if isinstance(item, Term) else item
                    raise CalcError(f"{self.function.__name__}: {name} = {shown!r:.40} must be {wanted.measures}")
        return self.function(line, **{name: known.value for name, known in given.items()})


def step(results: int = 1, again: bool = False) -> Callable[[Callable[..., Any]], Step]:
    return lambda function: Step(function, results, again)
