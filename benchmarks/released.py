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
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

RELEASED = "ea24ddf"
RELEASED_NOTEBOOK = "notebooks/appendix-b.ipynb"
ROOT = Path(__file__).resolve().parent.parent
# The released code writes the bridges, so that both can read them.
_WRITE_BRIDGES = """
import os, pathlib, sys, adbox_calc as ab, benchmarks.bridges
os.chdir(sys.argv[1])
benchmarks.bridges.write_inventory(pathlib.Path("intact.csv"), 1000)
pathlib.Path("damaged").mkdir()
for n in range(180):
    lost = [{"layer": 1, "count": 1 + n % 4, "start": 2 + n // 18, "end": 6 + n // 18}]
    sample = ab.load(f"sample-{1 + n % 18}", "aashto")
    bridge = sample.replace(lost_strands=lost, project={"bridge_id": str(n)}, vehicles=None)
    pathlib.Path("damaged", f"{n}.toml").write_text(bridge.to_toml(), "utf-8")
"""


class Run(NamedTuple):
    printed: str
    seconds: float  # of the processor, with all the programs that it ran


def _python(code: Path, *arguments: str) -> Run:
    """Run Python on that ``code``, in an empty folder."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as errors:
        environment = os.environ | {"PYTHONPATH": str(code)}
        process = subprocess.Popen([sys.executable, *arguments], cwd=folder, env=environment, stdout=out, stderr=errors)
        _, status, used = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        errors.seek(0)
        if process.returncode:
            sys.exit(f"{' '.join(arguments)} failed on {code}:\n{errors.read().decode()[-2000:]}")
        return Run(out.read().decode(), used.ru_utime + used.ru_stime)


@contextlib.contextmanager
def released_code() -> Iterator[Path]:
    """The released commit, in a temporary folder."""
    archive = subprocess.run(["git", "archive", RELEASED], cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout
    with tempfile.TemporaryDirectory() as folder:
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
        for code in (Path(folder), ROOT):
            _python(code, "-m", "compileall", "-q", str(code / "adbox_calc"))  # as an installer does
        yield Path(folder)


def side_by_side(title: str, seconds: Callable[[Path], float], released: Path, rounds: int) -> None:
    """Print the median ``seconds`` of each code. Both run at once, so a slow spell of the machine falls on both."""
    with ThreadPoolExecutor(2) as pool:
        times = [list(pool.map(seconds, (released, ROOT))) for _ in range(rounds)]
    then, now = (statistics.median(column) for column in zip(*times))
    ratios = [ours / theirs for theirs, ours in times]
    print(f"{title}: {now:.3g} s, and {then:.3g} s at {RELEASED}")
    print(f"Ratio {now / then:.2f}; single rounds gave {min(ratios):.2f} to {max(ratios):.2f}", flush=True)


def command(released: Path, arguments: Sequence[str], rounds: int) -> None:
    """By the processor time of the command and all that it runs, which other work disturbs less than a clock."""

    def seconds(code: Path) -> float:
        return _python(code, "-m", "adbox_calc", *arguments).seconds

    side_by_side(f"adbox {' '.join(arguments)}", seconds, released, rounds)


def notebook(released: Path, path: Path, rounds: int) -> None:
    def seconds(code: Path) -> float:
        own = released / RELEASED_NOTEBOOK if code == released else path
        return float(_python(code, str(ROOT / "benchmarks" / "kernel_time.py"), str(own)).printed)

    side_by_side(f"The kernel of {path.name}", seconds, released, rounds)


def batches(released: Path, rounds: int) -> None:
    _python(released, "-c", _WRITE_BRIDGES, str(released))
    for bridges in ("intact.csv", "damaged"):
        command(released, ["batch", str(released / bridges), "-j", "1", "-o", "ratings.csv"], rounds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--rounds", type=int, default=5, help="how often each is run (5); give it first")
    parser.add_argument("work", nargs=argparse.REMAINDER, help="the arguments of adbox, or a notebook")
    asked = parser.parse_args()
    if asked.rounds < 1:
        parser.error(f"--rounds is {asked.rounds}; it must be at least 1")
    with released_code() as released:
        if not asked.work:
            batches(released, asked.rounds)
        elif asked.work[0].endswith(".ipynb"):
            notebook(released, Path(asked.work[0]).resolve(), asked.rounds)
        else:
            command(released, asked.work, asked.rounds)


if __name__ == "__main__":
    main()
