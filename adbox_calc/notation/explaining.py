"""Of all the working, only the steps that lead to one value."""

import dataclasses
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from adbox_calc.notation.blocks import GIVENS, Block, Definition, Equation, Notice, Table


class Step(NamedTuple):
    """One formula with its conditions, one given value, or one table of values."""

    blocks: list[Block]
    defines: list[Definition]
    uses: list[Definition]


def steps_of(blocks: Iterable[Block]) -> list[Step]:
    """The steps among ``blocks``. A notice, such as that of an override, stays with the step after it."""
    steps: list[Step] = []
    notices: list[Block] = []
    for block in blocks:
        if isinstance(block, Equation):
            if block.formula or not steps:
                steps.append(Step(notices, [], []))
            steps[-1].blocks.append(block)
            steps[-1].defines.extend([block.defines] if block.defines else [])
            steps[-1].uses.extend(block.uses)
        elif isinstance(block, Table) and tuple(block.header) == GIVENS:
            for row, defined in zip(block.rows, block.defines):
                given = dataclasses.replace(block, rows=(row,), defines=(defined,))
                steps.append(Step([*notices, given], [defined], []))
                notices = []
        elif isinstance(block, Table) and block.defines:
            steps.append(Step([block], list(block.defines), []))
        notices = [block] if isinstance(block, Notice) else []
    return steps


def _source(steps: Sequence[Step], used: Definition) -> int | None:
    """The step that gave this very value; or, where that is not printed, the first that gives an equal one."""
    equal = [
        (defined.identity != used.identity, n)
        for n, step in enumerate(steps)
        for defined in step.defines
        if defined.name == used.name and math.isclose(defined.value, used.value, rel_tol=1e-9, abs_tol=1e-12)
    ]
    return min(equal)[1] if equal else None


def _in_order(steps: Sequence[Step], n: int, seen: set[int]) -> Iterator[Step]:
    seen.add(n)
    for used in steps[n].uses:
        if (source := _source(steps, used)) is not None and source not in seen:
            yield from _in_order(steps, source, seen)
    yield steps[n]


def leading_to(steps: Sequence[Step], value: Definition) -> list[Block]:
    """One table of the given values that ``value`` depends on, then its equations, each after those that it uses."""
    start = _source(steps, value)
    givens: list[Table] = []
    working: list[Block] = []
    for step in _in_order(steps, start, set()) if start is not None else ():
        first = step.blocks[0]
        if isinstance(first, Table) and tuple(first.header) == GIVENS:
            givens.append(first)
        else:
            working += step.blocks
    if not givens:
        return working
    rows, defines = [table.rows[0] for table in givens], [table.defines[0] for table in givens]
    return [dataclasses.replace(givens[0], rows=rows, defines=defines), *working]
