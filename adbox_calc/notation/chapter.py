"""A page whose symbols can be read back as quantities."""

import difflib
import math
from collections.abc import Callable, Iterable
from typing import Any

from adbox_calc.notation.blocks import Block
from adbox_calc.notation.page import Page
from adbox_calc.notation.quantity import quantity
from adbox_calc.notation.sheet import WrittenSheet
from adbox_calc.notation.working import Term


class Chapter(Page):
    """Displays as equations. Each symbol on it is an attribute: ``calc.flexure.M_n``."""

    def __init__(self, blocks: Iterable[Block], terms: Iterable[Term] = ()) -> None:
        super().__init__(blocks)
        self._terms: dict[str, list[Term]] = {}
        for term in terms:
            known = self._terms.setdefault(term.name, [])
            if not any(math.isclose(term, other, rel_tol=1e-9) for other in known):
                known.append(term)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        values = [quantity(term, term.unit) for term in self._terms.get(name, [])]
        if len(values) == 1:
            return values[0]
        if values:
            raise AttributeError(
                f"{name} takes {len(values)} values in this chapter ({', '.join(map(str, values))}); "
                "read it from the working of one beam or one check"
            )
        near = difflib.get_close_matches(name, self._terms, n=3) or list(self._terms)
        raise AttributeError(f"this chapter has no symbol {name}; it has {', '.join(near) or 'none'}")

    def __dir__(self) -> list[str]:
        return list(self._terms)


def written(write: Callable[[WrittenSheet], object]) -> Chapter:
    """The chapter that ``write`` puts on a new sheet."""
    sheet = WrittenSheet()
    write(sheet)
    return Chapter(sheet.blocks, sheet.terms)
