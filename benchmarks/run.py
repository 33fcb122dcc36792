"""Measure the package beside civilpy and pycba, in one run: ``python -m benchmarks.run [--large]``.

Needs ``pip install ".[benchmark]"``. ``--large`` adds the batch of 80,000 bridges.
"""

import contextlib
import functools
import itertools
import os
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the adbox command does, and for all three alike

import numpy as np
import psutil
import pycba
from civilpy.structural.continuous_beam import ContinuousBeam, moving_load_envelope

import adbox_calc as ab
from adbox_calc.agencies.vehicles import STANDARD
from adbox_calc.analysis.moving import absolute_maximum
from benchmarks.bridges import write_inventory, write_superload

ROUNDS = 15


def civilpy_moment() -> float:
    return float(moving_load_envelope(ContinuousBeam([0, 60]), [8, 32, 32], [0, 14, 28], step=0.5).moment_max.max())


def pycba_moment() -> float:
    bridge = pycba.BridgeAnalysis()
    bridge.add_bridge([60.0], 1e6, [-1, 0, -1, 0])
    bridge.add_vehicle(np.array([14.0, 14.0]), np.array([8.0, 32.0, 32.0]))
    return float(bridge.run_vehicle(0.5).Mmax.max())


def our_moment() -> float:
    return absolute_maximum(STANDARD["HL-93 truck"], 720.0).moment / 12


def rate_all(bridges: list[ab.Bridge]) -> None:
    for bridge in bridges:
        ab.calculate(bridge)


def side_by_side() -> None:
    """Each round times every routine, so a slow spell of the machine falls on all of them."""
    work: dict[str, tuple[Callable[[], object], int, int]] = {
        "civilpy envelope (the yardstick)": (civilpy_moment, 5, 1),
        "pycba envelope": (pycba_moment, 1, 1),
        "exact maximum moment": (our_moment, 2000, 1),
    }
    for method in ("adbox", "aashto"):
        bridges = [ab.load(f"sample-{n}", method).replace(vehicles=None) for n in range(1, 19)]
        work[f"16 ratings of one beam, {method}"] = functools.partial(rate_all, bridges), 1, len(bridges)
    rounds = [[timeit.timeit(run, number=n) / n / each for run, n, each in work.values()] for _ in range(ROUNDS)]
    medians = [statistics.median(times) for times in zip(*rounds)]
    print(f"Greatest moment: civilpy {civilpy_moment():.2f}, pycba {pycba_moment():.2f}, exact {our_moment():.2f}")
    for name, seconds in zip(work, medians):
        print(f"{name}: {1000 * seconds:.3g} ms, {seconds / medians[0]:.3g} yardsticks")


def command(folder: Path, *arguments: str, repeats: int = 1) -> None:
    """The median wall time of a new process, and the most memory that it and its workers held together."""
    times, memory = [], 0
    for _ in range(repeats):
        start, quiet = time.perf_counter(), subprocess.DEVNULL
        process = subprocess.Popen(
            [sys.executable, "-m", "adbox_calc", *arguments], cwd=folder, stdout=quiet, stderr=quiet
        )
        parent = psutil.Process(process.pid)
        for tick in itertools.count():
            if process.poll() is not None:
                break
            if tick % 25 == 0:
                with contextlib.suppress(psutil.Error):
                    memory = max(memory, sum(p.memory_info().rss for p in [parent, *parent.children(recursive=True)]))
            time.sleep(0.01)
        times.append(time.perf_counter() - start)
        if process.returncode:
            sys.exit(f"adbox {' '.join(arguments)} exited with {process.returncode}")
    print(f"adbox {' '.join(arguments)}: {statistics.median(times):.3g} s, {memory / 1e6:.0f} MB", flush=True)


def main() -> None:
    side_by_side()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        write_inventory(folder / "8000.csv", 8000)
        write_superload(folder / "19-axle.csv")
        command(folder, "rate", "sample-15", repeats=9)
        command(folder, "book", "sample-15", repeats=3)
        command(folder, "screen", "8000.csv", "--vehicle", "19-axle.csv", "--permit", "single-trip", repeats=3)
        command(folder, "batch", "8000.csv", "-o", "ratings.csv")
        if "--large" in sys.argv:
            write_inventory(folder / "80000.csv", 80000)
            command(folder, "batch", "80000.csv", "-o", "ratings.csv")


if __name__ == "__main__":
    main()
