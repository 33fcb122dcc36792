"""Run an ``adbox`` command side by side with the released commit: ``python -m benchmarks.released [ARGUMENT ...]``.

With no arguments it runs a batch of 1,000 bridges. It needs a git clone, and a system that is not Windows.
"""

import contextlib
import io
import os
import statistics
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

RELEASED = "ea24ddf"
ROUNDS = 5
ROOT = Path(__file__).parent.parent


@contextlib.contextmanager
def released_code() -> Iterator[Path]:
    """The released commit, in a temporary folder."""
    archive = subprocess.run(["git", "archive", RELEASED], cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout
    with tempfile.TemporaryDirectory() as folder:
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
        yield Path(folder)


def _python(code: Path, *arguments: str) -> float:
    """Run Python on that ``code``. Returns the processor time, which other work disturbs less than it does a clock."""
    before = os.times()
    command = [sys.executable, "-P", *arguments]  # -P: not the package in the current folder
    done = subprocess.run(command, env=os.environ | {"PYTHONPATH": str(code)}, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{' '.join(arguments)} exited with {done.returncode} on {code}:\n{done.stderr[-2000:]}")
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def side_by_side(released: Path, arguments: Sequence[str], rounds: int = ROUNDS) -> None:
    """Print the median times and their ratio. Each round runs both, so a slow spell of the machine falls on both."""
    both = released, ROOT
    for code in both:
        _python(code, "-m", "compileall", "-q", str(code / "adbox_calc"))  # as an installer does
    times = [[_python(code, "-m", "adbox_calc", *arguments) for code in both] for _ in range(rounds)]
    then, now = (statistics.median(column) for column in zip(*times))
    ratios = [ours / theirs for theirs, ours in times]
    print(f"adbox {arguments[0]}: {now:.3g} s, and {then:.3g} s at {RELEASED}")
    print(f"Ratio {now / then:.2f}; single rounds gave {min(ratios):.2f} to {max(ratios):.2f}")


def batch(released: Path, count: int = 1000, rounds: int = ROUNDS) -> None:
    """The released code writes the table, so that both can read it."""
    table = released / "bridges.csv"
    write = f"import pathlib, benchmarks.bridges as b; b.write_inventory(pathlib.Path({str(table)!r}), {count})"
    _python(released, "-c", write)
    side_by_side(released, ["batch", str(table), "-j", "1", "-o", str(released / "ratings.csv")], rounds)


def main(arguments: Sequence[str]) -> None:
    with released_code() as released:
        if arguments:
            side_by_side(released, arguments)
        else:
            batch(released)


if __name__ == "__main__":
    main(sys.argv[1:])
