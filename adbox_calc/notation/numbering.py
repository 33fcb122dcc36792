"""Number the equations, tables and figures by chapter, and trace each operand to its definition."""

import collections
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from adbox_calc.notation.blocks import GIVENS, STEP_TOWARD, Block, Definition, Equation, Figure, Heading, Table, Text
from adbox_calc.notation.text import symbol

UNTITLED = "0"  # the chapter of all that comes before the first numbered title


@dataclass(frozen=True)
class Place:
    """Where a symbol is defined: the words that cite it, and the label that links to it."""

    cited: str
    label: str


class Numbered(NamedTuple):
    """A block's number, or one for each of its lines; and where its operands come from, as it cites them."""

    numbers: Sequence[str] = ("",)
    origins: Sequence[Place] = ()


def chapter_code(title: str) -> str:
    """The B1.7 of "B1.7 Flexure", and nothing for a title that has no number."""
    code = re.match(r"([A-Z]{0,2}[0-9]+(?:\.[0-9]+)*|[A-Z](?=\.))\.?\s", title.replace("\\", ""))
    return code[1] if code else ""


def reads_as_rows(table: Table) -> bool:
    """A few given values read better as rows than as a table of their own, and are numbered as equations."""
    return table.header == GIVENS and len(table.rows) <= 4


def caption_of(table: Table) -> Text:
    return table.caption or ("Given values" if table.defines else "")


class Numbering:
    def __init__(self) -> None:
        self._chapter = UNTITLED
        self._counts: collections.Counter[tuple[str, str]] = collections.Counter()
        self._defined: dict[str, list[tuple[Definition, Place]]] = {}

    def copy(self) -> "Numbering":
        other = Numbering()
        other._chapter, other._counts, other._defined = self._chapter, self._counts.copy(), self._defined.copy()
        return other

    def take(self, block: Block) -> Numbered:
        """Number the next block, and keep the places of the symbols that it defines."""
        match block:
            case Heading(title, 1):
                self.start_chapter(title)
            case Equation(uses=uses, defines=defines):
                places = dict.fromkeys(filter(None, map(self._trace, uses)))
                return Numbered([self._line(defines)], [Place(self.shortened(p.cited), p.label) for p in places])
            case Table() if reads_as_rows(block):
                return Numbered([self._line(definition) for definition in block.defines])
            case Table() if caption_of(block):
                number = self._next("table")
                for definition in block.defines:
                    self._define(definition, Place(f"T{number}", f"t{number}"))
                return Numbered([number])
            case Figure(caption=caption) if caption:
                return Numbered([self._next("figure")])
        return Numbered()

    def _line(self, defines: Definition | None) -> str:
        number = self._next("equation")
        if defines:
            self._define(defines, Place(number, f"e{number}"))
        return number

    def start_chapter(self, title: str) -> None:
        """A chapter titled "B1.7 Flexure" numbers its parts B1.7-1 and so on; others carry on counting."""
        self._chapter = chapter_code(title) or self._chapter

    def _next(self, kind: str) -> str:
        self._counts[kind, self._chapter] += 1
        count = self._counts[kind, self._chapter]
        return str(count) if self._chapter == UNTITLED else f"{self._chapter}-{count}"

    def _define(self, definition: Definition, place: Place) -> None:
        # A new list, since a copy of this numbering shares the old one.
        self._defined[definition.name] = [*self._defined.get(definition.name, []), (definition, place)]

    def _trace(self, used: Definition) -> Place | None:
        """Where this very value was defined; or, if that is not printed, the latest place that equals it."""
        candidates = self._defined.get(used.name, [])[::-1]
        candidates.sort(key=lambda candidate: candidate[0].identity != used.identity)
        for definition, place in candidates:
            if math.isclose(definition.value, used.value, rel_tol=1e-9, abs_tol=1e-12):
                return place
        return None

    def shortened(self, cited: str) -> str:
        """Inside its own chapter, B1.7-3 is cited as 3."""
        return cited.replace(f"{self._chapter}-", "") if self._chapter != UNTITLED else cited

    def symbols(self) -> list[tuple[Definition, Place, bool]]:
        """The first definition of each symbol, Latin before Greek; True where it heads a numbered series."""

        def order(name: str) -> tuple[bool, list[str]]:
            greek = symbol(name).replace(r"\text", "").startswith("\\")
            return greek, [part.zfill(4) if part.isdigit() else part for part in name.lower().split("_")]

        families = collections.defaultdict(list)
        for name in sorted(self._defined, key=lambda n: (order(n), n)):
            meaning = self._defined[name][0][0].meaning
            if meaning.startswith(STEP_TOWARD):
                continue  # it is used on the next line only
            families[re.sub("[0-9]+", "0", name), re.sub("[0-9]+", "0", meaning)].append(name)
        return [(*self._defined[names[0]][0], len(names) > 1) for names in families.values()]
