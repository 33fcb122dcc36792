"""Time the package side by side with the released commit. It needs a git clone, and a system that is not Windows.

python -m benchmarks.released                          a batch of intact bridges, and one of damaged bridges
python -m benchmarks.released book sample-15           any adbox command; give files by their full paths
python -m benchmarks.released notebooks/rating.ipynb   a notebook's kernel, beside that of the released notebook
"""

import argparse
import contextlib
import io
import os
import statistics
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

RELEASED = "ea24ddf"
RELEASED_NOTEBOOK = "notebooks/appendix-b.ipynb"
ROOT = Path(__file__).resolve().parent.parent
# The released code writes the bridges, so that both can read them.
_WRITE_BRIDGES = """
import pathlib, adbox_calc as ab, benchmarks.bridges
benchmarks.bridges.write_inventory(pathlib.Path("intact.csv"), 1000)
pathlib.Path("damaged").mkdir()
for n in range(180):
    lost = [{"layer": 1, "count": 1 + n % 4, "start": 2 + n // 18, "end": 6 + n // 18}]
    sample = ab.load(f"sample-{1 + n % 18}", "aashto")
    bridge = sample.replace(lost_strands=lost, project={"bridge_id": str(n)}, vehicles=None)
    pathlib.Path("damaged", f"{n}.toml").write_text(bridge.to_toml(), "utf-8")
"""


def _python(code: Path, *arguments: str) -> str:
    """Run Python on that ``code``, and return what it prints."""
    command = [sys.executable, "-P", *arguments]  # -P: not the package in the current folder
    done = subprocess.run(command, env=os.environ | {"PYTHONPATH": str(code)}, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{' '.join(arguments)} exited with {done.returncode} on {code}:\n{done.stderr[-2000:]}")
    return done.stdout


@contextlib.contextmanager
def released_code() -> Iterator[Path]:
    """The released commit, in a temporary folder. Meanwhile the current folder is an empty one, for outputs."""
    archive = subprocess.run(["git", "archive", RELEASED], cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as outputs, contextlib.chdir(outputs):
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
        for code in (Path(folder), ROOT):
            _python(code, "-m", "compileall", "-q", str(code / "adbox_calc"))  # as an installer does
        yield Path(folder)


def side_by_side(title: str, seconds: Callable[[Path], float], released: Path, rounds: int) -> None:
    """Print the median ``seconds`` of each code. Each round runs both, so a slow spell of the machine falls on both."""
    times = [(seconds(released), seconds(ROOT)) for _ in range(rounds)]
    then, now = (statistics.median(column) for column in zip(*times))
    ratios = [ours / theirs for theirs, ours in times]
    print(f"{title}: {now:.3g} s, and {then:.3g} s at {RELEASED}")
    print(f"Ratio {now / then:.2f}; single rounds gave {min(ratios):.2f} to {max(ratios):.2f}", flush=True)


def command(released: Path, arguments: Sequence[str], rounds: int) -> None:
    """By the processor time of the command and all that it runs, which other work disturbs less than a clock."""

    def seconds(code: Path) -> float:
        before = os.times()
        _python(code, "-m", "adbox_calc", *arguments)
        after = os.times()
        return after.children_user + after.children_system - before.children_user - before.children_system

    side_by_side(f"adbox {' '.join(arguments)}", seconds, released, rounds)


def notebook(released: Path, path: Path, rounds: int) -> None:
    def seconds(code: Path) -> float:
        own = released / RELEASED_NOTEBOOK if code == released else path
        return float(_python(code, str(ROOT / "benchmarks" / "kernel_time.py"), str(own)))

    side_by_side(f"The kernel of {path.name}", seconds, released, rounds)


def batches(released: Path, rounds: int) -> None:
    _python(released, "-c", _WRITE_BRIDGES)
    for bridges in ("intact.csv", "damaged"):
        command(released, ["batch", bridges, "-j", "1", "-o", "ratings.csv"], rounds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--rounds", type=int, default=5, help="how often each is run (5); give it first")
    parser.add_argument("work", nargs=argparse.REMAINDER, help="the arguments of adbox, or a notebook")
    asked, here = parser.parse_args(), Path.cwd()
    if asked.rounds < 1:
        parser.error(f"--rounds is {asked.rounds}; it must be at least 1")
    with released_code() as released:
        if not asked.work:
            batches(released, asked.rounds)
        elif asked.work[0].endswith(".ipynb"):
            notebook(released, here / asked.work[0], asked.rounds)
        else:
            command(released, asked.work, asked.rounds)


if __name__ == "__main__":
    main()
