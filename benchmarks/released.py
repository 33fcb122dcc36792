"""Run an ``adbox`` command side by side with the released commit: ``python -m benchmarks.released [ARGUMENT ...]``.

With no arguments it runs a batch of 2,000 bridges. It needs a git clone, and a system that is not Windows.
"""

import io
import os
import statistics
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Sequence
from pathlib import Path

from benchmarks.bridges import write_inventory

RELEASED = "ea24ddf"
ROUNDS = 5
ROOT = Path(__file__).parent.parent


def _processor_time(code: Path, arguments: Sequence[str]) -> float:
    """Seconds of a new process and its workers, which other work on the machine disturbs less than it does a clock."""
    before = os.times()
    done = subprocess.run(
        [sys.executable, "-P", "-m", "adbox_calc", *arguments],  # -P: not the package in the current folder
        env=os.environ | {"PYTHONPATH": str(code)},
        capture_output=True,
        text=True,
    )
    if done.returncode:
        sys.exit(f"adbox {' '.join(arguments)} exited with {done.returncode} in {code}:\n{done.stderr[-2000:]}")
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def beside_released(arguments: Sequence[str], rounds: int = ROUNDS) -> None:
    """Print the median times and their ratio. Each round runs both, so a slow spell of the machine falls on both."""
    archive = subprocess.run(["git", "archive", RELEASED], cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout
    with tempfile.TemporaryDirectory() as folder:
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
        times = [[_processor_time(code, arguments) for code in (Path(folder), ROOT)] for _ in range(rounds + 1)]
    counted = times[1:]  # the first round compiles the modules
    released, now = (statistics.median(column) for column in zip(*counted))
    ratios = sorted(ours / theirs for theirs, ours in counted)
    print(f"adbox {arguments[0]}: {now:.3g} s, and {released:.3g} s at {RELEASED}")
    print(f"Ratio {now / released:.2f}; single rounds gave {ratios[0]:.2f} to {ratios[-1]:.2f}")


def batch(count: int = 2000, rounds: int = ROUNDS) -> None:
    with tempfile.TemporaryDirectory() as folder:
        write_inventory(inventory := Path(folder, "bridges.csv"), count)
        beside_released(["batch", str(inventory), "-j", "1", "-o", str(Path(folder, "ratings.csv"))], rounds)


if __name__ == "__main__":
    if sys.argv[1:]:
        beside_released(sys.argv[1:])
    else:
        batch()
