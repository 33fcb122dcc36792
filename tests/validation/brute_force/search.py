"""The least factor of each check over the span."""

import numpy as np

from tests.validation.brute_force import traffic
from tests.validation.brute_force.beam import Beam
from tests.validation.brute_force.checks import Checks

HAIR = 1e-6
BEARING = "steel at the bearing"


def least(factor, start, end, breaks, points):
    """(rf, x): even steps and both sides of each break, then ever finer steps around the lowest dips."""
    x = np.add.outer([start, end, *breaks], [-HAIR, 0, HAIR]).ravel()
    x = np.union1d(np.linspace(start, end, points), x[(x >= start) & (x <= end)])
    rf = factor(x)
    walls = np.concatenate([[np.inf], rf, [np.inf]])
    dips = np.flatnonzero((rf <= walls[:-2]) & (rf <= walls[2:]))
    centres = x[dips[np.argsort(rf[dips])[:4]]]
    best, reach = (rf.min(), x[rf.argmin()]), (end - start) / (points - 1)
    for _ in range(2):
        x = np.clip(np.add.outer(centres, np.linspace(-reach, reach, 33)), start, end)
        rf = factor(x.ravel()).reshape(x.shape)
        best = min(best, (rf.min(), x.flat[rf.argmin()]))
        centres, reach = x[np.arange(len(x)), rf.argmin(1)], reach / 16
    return best


def limits(checks, case):
    """Each check of a load case, and how near to a bearing centre it is searched."""
    beam = checks.beam
    edge = beam.file["geometry"]["bearing_width"] / 2
    yield "flexure", max(edge, 1)
    yield "shear", beam.critical
    yield "longitudinal reinforcement", beam.critical
    if case.service_gamma:
        transferred = min(max(checks.steel.transfer - beam.offset, edge, 1), beam.L / 4)
        yield "strand stress" if case.level == "permit" else "concrete tension", transferred
        if case.level == "permit" and beam.bars:
            yield "bar stress", transferred


def rate(file, vehicles=None, points=201):
    """{(vehicle, level, beam, effect): (rf, x in ft)}, the lesser of the beam intact and damaged.

    The steel at the bearing is among them, whether or not the file lets it govern.
    """
    beam, found = Beam(file), {}
    asked = file["rating"].get("beam", "both")
    cases = [case for case in traffic.cases(file, beam.L) if vehicles is None or (case.name, case.level) in vehicles]
    for position in ("exterior", "interior") if asked == "both" else (asked,):
        for damage in ({}, file["damage"]) if "damage" in file else ({},):
            checks = Checks(beam, position, damage)
            breaks = {beam.L / 2, *checks.steel.breaks(), *beam.points}
            for case in cases:
                for effect, start in limits(checks, case):
                    check = getattr(checks, effect.replace(" ", "_"))
                    rf, x = least(lambda x: check(case, x), start, beam.L - start, breaks, points)  # noqa: B023
                    key = (case.name, case.level, position, effect)
                    found[key] = min(found.get(key, (np.inf, 0)), (float(rf), float(x) / 12))
                key, edge = (case.name, case.level, position, BEARING), file["geometry"]["bearing_width"] / 2
                for right, x in ((False, edge), (True, beam.L - edge)):
                    rf = checks.steel_at_the_bearing(case, right)
                    found[key] = min(found.get(key, (np.inf, 0)), (float(rf), x / 12))
    return found
