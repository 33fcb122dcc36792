"""Number the equations, tables and figures by chapter, and trace each operand to its definition."""

import collections
import math
import re
from dataclasses import dataclass

from adbox_calc.notation.blocks import STEP_TOWARD, Definition
from adbox_calc.notation.text import symbol


@dataclass(frozen=True)
class Place:
    """Where a symbol is defined: the words that cite it, and the label that links to it."""

    cited: str
    label: str


class Numbering:
    def __init__(self) -> None:
        self._chapter = "0"
        self._counts: collections.Counter[tuple[str, str]] = collections.Counter()
        self._defined: dict[str, list[tuple[Definition, Place]]] = {}

    def start_chapter(self, title: str) -> None:
        """A chapter titled "B1.7 Flexure" numbers its parts B1.7-1 and so on; others carry on counting."""
        if code := re.match(r"([A-Z]{0,2}[0-9]+(?:\.[0-9]+)*|[A-Z](?=\.))\.?\s", title.replace("\\", "")):
            self._chapter = code[1]

    def next(self, kind: str) -> str:
        self._counts[kind, self._chapter] += 1
        count = self._counts[kind, self._chapter]
        return str(count) if self._chapter == "0" else f"{self._chapter}-{count}"

    def define(self, definition: Definition, place: Place) -> None:
        self._defined.setdefault(definition.name, []).append((definition, place))

    def trace(self, used: Definition) -> Place | None:
        """Where this very value was defined; or, if that is not printed, the latest place that equals it."""
        candidates = self._defined.get(used.name, [])[::-1]
        candidates.sort(key=lambda candidate: candidate[0].identity != used.identity)
        for definition, place in candidates:
            if math.isclose(definition.value, used.value, rel_tol=1e-9, abs_tol=1e-12):
                return place
        return None

    def shortened(self, cited: str) -> str:
        """Inside its own chapter, B1.7-3 is cited as 3."""
        return cited.replace(f"{self._chapter}-", "") if self._chapter != "0" else cited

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
