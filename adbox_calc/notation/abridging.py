"""Shorten a whole book: a kind of step is worked in full once, and each repeat of it is one row.

This is the last step before the PDF, and knows only blocks. A ``Marker("abridge")`` turns it on for what follows.
"""

import dataclasses
import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from adbox_calc.notation.blocks import (
    GIVENS,
    STEP_TOWARD,
    Block,
    Definition,
    Equation,
    Figure,
    Heading,
    Marker,
    Math,
    Paragraph,
    Strong,
    Table,
    Text,
    as_plain,
    sym,
)

ABRIDGE = Marker("abridge")
_SAID_BEFORE = Marker("said before")
Other = TypeVar("Other")
_NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*")
_PLAIN_VALUE = re.compile(r"(-?[0-9.]+)(?:\\,\\text\{([^\\{}]+)\})?")
_MOST_SWAPS = 2  # with more, a step is easier to check in full
_OF_THE_FILE = ("input", "default")


@dataclass(frozen=True)
class Repeat:
    """A ``step`` that prints as a row: it is the arithmetic of ``model``, which stands in full before it.

    ``swaps`` pairs each symbol of the step with the one that it replaces in the model. With ``terms``, the
    step is instead a sum of that many terms, each like those of the model.
    """

    step: Equation
    model: Equation
    swaps: Sequence[tuple[str, str]] = ()
    terms: int = 0

    @property
    def result(self) -> Text:
        """The symbol with its value, or the condition with its outcome."""
        step = self.step
        if step.outcome:
            return Math(" ".join(step.symbolic)), ": ", Strong(step.outcome)
        value = step.results[-1] if step.results else " ".join(step.substituted or step.symbolic)
        if plain := _PLAIN_VALUE.fullmatch(value):  # which sets far faster as text
            return Math(step.symbol), f" = {plain[1].replace('-', '−')} {plain[2] or ''}".rstrip()
        return Math(step.symbol), " = ", Math(value)

    @property
    def changes(self) -> Text:
        """What a checker changes in the model, in words."""
        if self.terms:
            return f", over {self.terms} terms"
        return tuple(run for mine, theirs in self.swaps for run in (", ", sym(mine), " for ", sym(theirs)))


def said_before(*blocks: Block) -> list[Block]:
    """Blocks that a chapter shows in a notebook, but that an abridged book has on an earlier sheet."""
    return [marked for block in blocks for marked in (_SAID_BEFORE, block)]


def _key(value: Definition) -> tuple[str, str]:
    return value.name, f"{value.value + 0.0:.10g}"


def _unnumbered(words: str) -> str:
    return re.sub(r"(?<=[A-Za-z_])[0-9]+", "", words)


def _operands(step: Equation) -> list[str]:
    names = {used.name for used in step.uses}
    return [name for name in dict.fromkeys(_NAME.findall(step.code)) if name in names]


def _like_terms(step: Equation) -> list[str]:
    """The terms of a sum of products, if they differ only in their numbering."""
    terms = step.code.split(" + ")
    alike = len(set(map(_unnumbered, terms))) == 1 and re.fullmatch(r"\w+[0-9]( [*/] \w+)+", terms[0])
    return terms if alike and len(terms) > 1 else []


def _kind(step: Equation, opening: Equation) -> Hashable:
    """What makes two steps the same arithmetic. ``opening`` is the first equation of the step's formula."""
    units = {used.name: used.unit for used in step.uses}
    if terms := _like_terms(step):
        return opening.formula, _unnumbered(terms[0]), step.defines and step.defines.unit
    slots = {name: f"<{n} {units[name]}>" for n, name in enumerate(_operands(step))}
    shape = _NAME.sub(lambda name: slots.get(name[0], name[0]), step.code)
    # A plain sum or product has no clause, and is of one kind only with those that give the same symbol.
    subject = opening.clause or _unnumbered(step.defines.name if step.defines else step.code)
    return opening.formula, shape, subject, step.defines and step.defines.unit


def _repeat(step: Equation, model: Equation) -> Repeat:
    if step.code != model.code and (terms := _like_terms(step)):
        return Repeat(step, model, terms=len(terms))
    pairs = zip(_operands(step), _operands(model), strict=True)
    return Repeat(step, model, [(mine, theirs) for mine, theirs in pairs if mine != theirs])


class _Printed:
    """What the book has shown so far."""

    def __init__(self, used: set[tuple[str, str]]) -> None:
        self._used = used
        self._values: set[tuple[str, str]] = set()
        self._seen: set[Hashable] = set()
        self._models: dict[Hashable, list[Equation]] = {}
        self._opening = Equation("", (), (), ())
        self._opening_in_full = True

    def _again(self, what: Hashable) -> bool:
        again = what in self._seen
        self._seen.add(what)
        return again

    def equation(self, step: Equation, shorten: bool) -> Equation | Repeat | None:
        if step.formula:
            self._opening = step
        opening, result = self._opening, step.defines and _key(step.defines)
        again = self._again((step.code, result or opening.description, *map(_key, step.uses)))
        nil = step.defines and not step.defines.value and any(not used.value for used in step.uses)
        nothing_new = again or (nil and result in self._values and "max(" not in step.code)
        traced = all(_key(used) in self._values for used in step.uses)
        if result:
            self._values.add(result)
        models = self._models.setdefault(_kind(step, opening), [])
        alone = self._standing_alone(step)
        row = min((_repeat(alone, model) for model in models), key=lambda row: len(row.swaps), default=None)
        short = shorten and traced and row and (nothing_new or len(row.swaps) <= _MOST_SWAPS)
        shown: Equation | Repeat | None
        if not short or step.in_full or step.boxed or step.outcome == "NOT OK":
            shown = step if step.formula or self._opening_in_full else alone
            models.append(shown)
        else:
            shown = None if nothing_new else row
        if step.formula:
            self._opening_in_full = isinstance(shown, Equation)
        return shown

    def _standing_alone(self, step: Equation) -> Equation:
        """A later step of a formula, with the words and the clause that only its first one had."""
        if step.defines and step.defines.meaning.startswith(STEP_TOWARD):
            return dataclasses.replace(
                step, description=step.defines.meaning.split(",")[0], clause=self._opening.clause
            )
        if step.formula:
            return step
        words = step.defines.meaning if step.defines else self._opening.description
        return dataclasses.replace(step, description=words, clause=self._opening.clause)

    def table(self, table: Table, shorten: bool) -> Table | None:
        if tuple(table.header) == GIVENS:
            kept = [pair for pair in zip(table.rows, table.defines) if self._given(pair[1], pair[0][-1]) or not shorten]
            rows, defines = [row for row, _ in kept], [value for _, value in kept]
            self._values.update(map(_key, defines))
            return dataclasses.replace(table, rows=rows, defines=defines) if kept else None
        self._values.update(map(_key, table.defines))
        if table.defines and self._again((repr((table.caption, table.rows)), *map(_key, table.defines))) and shorten:
            return None
        return table

    def _given(self, value: Definition, source: object) -> bool:
        """Whether a given value is news. Each section that is rated states its location, even an earlier one."""
        again = self._again((_key(value), value.meaning, source)) and value.name != "x"
        if source not in _OF_THE_FILE:
            return not (again and _key(value) in self._values)
        plays_a_part = _key(value) in self._used or (source == "input" and value.value != 0)
        return plays_a_part and _key(value) not in self._values

    def figure(self, figure: Figure, shorten: bool) -> Figure | None:
        return None if self._again(figure.svg) and shorten else figure


def _shortened(items: Sequence[Other]) -> Iterator[object]:
    printed = _Printed({_key(used) for item in items if isinstance(item, Equation) for used in item.uses})
    shorten = False
    for before, item in zip([None, *items], items):
        if item == ABRIDGE:
            shorten = True
        elif item == _SAID_BEFORE or (shorten and before == _SAID_BEFORE):
            continue
        elif isinstance(item, Equation):
            yield printed.equation(item, shorten)
        elif isinstance(item, Table):
            yield printed.table(item, shorten)
        elif isinstance(item, Figure):
            yield printed.figure(item, shorten)
        else:
            yield item


def _leads_nowhere(item: object, following: object) -> bool:
    """A heading, or words that end in a colon, whose working has all been left out."""
    if following is None or (isinstance(following, Block | Repeat) and not isinstance(following, Heading)):
        return False
    level = following.level if isinstance(following, Heading) else 1
    if isinstance(item, Heading):
        return item.level >= max(level, 2)
    return level <= 2 and isinstance(item, Paragraph) and as_plain(item.text).endswith(":")


def _only_chooses(item: object, following: object) -> bool:
    """A row that only picks a branch of its formula, which the next row names anyway."""
    if not (isinstance(item, Repeat) and isinstance(following, Repeat)):
        return False
    return item.step.outcome in ("true", "false") and item.step.description == following.step.description


def abridged(items: Iterable[Other]) -> list[Other | Repeat]:
    """The ``items`` of a book, in which whatever is not a block passes unchanged.

    A step, table or figure that would only say again what is printed is left out, and so is a default that no
    equation uses. A rating factor, a limit that is missed and an equation marked ``in_full`` are never shortened.
    """
    listed = list(items)
    if ABRIDGE not in listed:
        return [item for item in listed if item != _SAID_BEFORE]
    kept: list[Other | Repeat] = []
    for item in _shortened(listed):
        while kept and (_leads_nowhere(kept[-1], item) or _only_chooses(kept[-1], item)):
            kept.pop()
        if item is not None:
            kept.append(item)  # type: ignore[arg-type]
    return kept
