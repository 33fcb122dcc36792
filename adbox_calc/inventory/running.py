"""What a batch and a screening share: the arguments of a run, its workers and its progress bar."""

import contextlib
import sys
import time
from collections.abc import Callable, Generator, Iterable, Iterator
from typing import Any

from adbox_calc.box_beam.inputs.keys import METHODS
from adbox_calc.inventory import workers
from adbox_calc.inventory.workers import Item, Result
from adbox_calc.reading.values import Count, checked

_JOBS = Count(1, 60)
_CHUNK = 40
_WORTH_A_WORKER = 150  # bridges that take about as long to rate as a process takes to start


def method_named(typed: str | None) -> str | None:
    return None if typed is None else str(checked("method", typed, METHODS))


def jobs_for(typed: object, bridges: int, slow: bool = False) -> int:
    if typed is not None:
        return int(checked("jobs", typed, _JOBS))
    return max(1, min(workers.cores(), bridges if slow else bridges // _WORTH_A_WORKER))


@contextlib.contextmanager
def _bar(total: int) -> Iterator[Callable[[int], object]]:
    """Shown in a terminal or a notebook, and gone at the end. A log file gets none."""
    if not (sys.stderr.isatty() or ("ipykernel" in sys.modules and total > _WORTH_A_WORKER)):
        yield lambda done: None
        return
    from rich import progress
    from rich.console import Console

    columns: list[Any] = ["Rating", progress.BarColumn(), progress.MofNCompleteColumn()]
    with progress.Progress(
        *columns,
        progress.TimeRemainingColumn(),
        console=Console(stderr=True, soft_wrap=True),
        auto_refresh=False,
        transient=True,
    ) as bar:
        task = bar.add_task("", total=total)
        yield lambda done: bar.update(task, completed=done, refresh=True)


def run(
    task: Callable[[Item], Result], items: Iterable[Item], total: int, jobs: int, slow: bool = False
) -> Generator[Result, None, None]:
    """The result of each item, in order. Use it under ``contextlib.closing``."""
    shown = 0.0
    results = workers.spread(task, items, jobs, 1 if slow else _CHUNK)
    with _bar(total) as show, contextlib.closing(results):
        for done, result in enumerate(results, 1):
            if (now := time.monotonic()) > shown + 0.2:
                show(done)
                shown = now
            yield result
