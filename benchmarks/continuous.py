"""A truck's envelopes on three continuous spans, beside pycba's: ``python -m benchmarks.continuous``.

Needs ``pip install ".[benchmark]"``.
"""

import os
import statistics
import time
import timeit

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the adbox command does, and for both alike

import numpy as np
import pycba

from adbox_calc.agencies.live_loads import live_loads
from adbox_calc.agencies.vehicles import STANDARD
from adbox_calc.analysis.continuous import Beam, Stiffness
from adbox_calc.analysis.extremes import envelopes
from adbox_calc.analysis.moving import Floats

SPANS, STIFFNESS = np.array([71.0, 118.0, 93.0]), [1.0, 1.6, 1.2]  # ft, and relative
TRUCK = STANDARD["HL-93 truck"]
SECTIONS = 101  # in each span, as pycba has them
ROUNDS = 5


def ours() -> Floats:
    """M_max, M_min, V_max and V_min as rows, in kip and foot."""
    beam = Beam(12 * SPANS, [Stiffness(*step) for step in zip(12 * SPANS.cumsum(), STIFFNESS)])
    sections = np.linspace(beam.supports[:-1], beam.supports[1:], SECTIONS).T
    found = np.hstack([envelopes(beam, live_loads(TRUCK), span, x).values for span, x in enumerate(sections)])
    found[:2] /= 12
    return found


def peers(step: float) -> Floats:
    """The same from pycba, which moves the truck ``step`` ft at a time, in each direction."""
    runs = []
    for way in (1, -1):
        bridge = pycba.BridgeAnalysis()
        bridge.add_bridge(SPANS, 1e6 * np.array(STIFFNESS), [-1, 0] * (len(SPANS) + 1))
        bridge.add_vehicle(np.diff(TRUCK.positions)[::way] / 12, np.array(TRUCK.loads)[::way])
        found = bridge.run_vehicle(step)
        # It repeats each end of a span, to close its diagrams.
        rows = np.array([found.Mmax, found.Mmin, found.Vmax, found.Vmin]).reshape(4, len(SPANS), -1)
        runs.append(rows[..., 1:-1].reshape(4, -1))
    signs = np.array([[1], [-1], [1], [-1]])
    both: Floats = signs * (signs * np.array(runs)).max(axis=0)
    return both


def main() -> None:
    own = ours()
    for step in (0.5, 0.05):
        off = 100 * abs(own - peers(step)).max(axis=1) / abs(own).max(axis=1)
        print(f"Steps of {step} ft. Greatest difference in M_max, M_min, V_max, V_min, % of each peak: {off.round(3)}")
    work = (ours, lambda: peers(0.5))
    rounds = [[timeit.timeit(run, number=1, timer=time.process_time) for run in work] for _ in range(ROUNDS)]
    mine, theirs = (statistics.median(times) for times in zip(*rounds))
    print(f"Ours {1000 * mine:.0f} ms; pycba in steps of 0.5 ft {1000 * theirs:.0f} ms: {theirs / mine:.0f} times")


if __name__ == "__main__":
    main()
