"""The analysis behind the table of data/steel-box-example.toml: three equal spans of constant stiffness.

To write the table again: python -m tests.companions.steel_box.example_analysis
"""

import numpy as np

from adbox_calc.agencies.vehicles import STANDARD
from adbox_calc.companions.steel_box.rules import read_file
from adbox_calc.reading.source import open_source
from tests.companions.steel_box.examples import TABLE, TABULATED

L, SPANS, STEP = 92.0, 3, 0.1  # ft
DEAD = {"DC1": 1.87, "DC2": 0.40, "DW": 0.35}  # kip/ft on one box
TRUCKS = {
    "HS20 truck": [((8, 32, 32), (0, 14, 14 + rear)) for rear in range(14, 31)],
    **{name: [(STANDARD[name].loads, np.array(STANDARD[name].positions) / 12)] for name in ("Type 3", "Type 3-3")},
}


def influence(span, x, p):
    """Moment and shear at x in a span (counted from 0), for unit loads at p along the girder."""
    loaded = np.clip(p // L, 0, SPANS - 1)
    a = p - loaded * L
    # The three-moment equation at each pier: M_left + 4 M + M_right = -a (L² - a²) / L², a from the far end.
    far = [np.where(loaded == pier, a, np.where(loaded == pier + 1, L - a, 0)) for pier in range(SPANS - 1)]
    piers = np.linalg.solve([[4, 1], [1, 4]], [-d * (L**2 - d**2) / L**2 for d in far])
    left, right = np.vstack([0 * p, piers, 0 * p])[span : span + 2]
    here, on = loaded == span, (p >= 0) & (p <= SPANS * L)
    M = here * np.minimum(a * (L - x), x * (L - a)) / L + left + (right - left) * x / L
    V = here * ((a > x) - a / L) + (right - left) / L
    return M * on, V * on


def effects(span, x):
    """For each load: M_max, M_min, V_max and V_min, in kip and foot."""
    # Loads stand on a grid through the section, a hair to either side, since shear jumps there.
    grid = span * L + x + STEP * np.arange(-round(SPANS * L / STEP) - 600, round(SPANS * L / STEP) + 600)
    grid = grid[(grid > -60) & (grid < SPANS * L + 60)]
    sides = np.array([influence(span, x, grid + hair) for hair in (-1e-7, 1e-7)])
    M, V = sides[0, 0], sides[:, 1]
    found = {name: [w * STEP * M.sum(), None, w * STEP * V.mean(0).sum(), None] for name, w in DEAD.items()}
    for name, trucks in TRUCKS.items():
        runs = [
            sum(P * np.roll(sides, way * round(at / STEP), axis=2) for P, at in zip(loads, places))
            for loads, places in trucks
            for way in (1, -1)
        ]
        found[name] = [pick(np.array(runs)[:, :, row]) for row in (0, 1) for pick in (np.max, np.min)]
    hogging = sorted(M[grid // L == n].min() for n in range(SPANS))[:2]
    found["HS20 lane"] = [
        0.64 * STEP * M.clip(0).sum() + 18 * M.max(),
        0.64 * STEP * M.clip(None, 0).sum() + 18 * sum(min(m, 0) for m in hogging),
        0.64 * STEP * V.clip(0).mean(0).sum() + 26 * V.max(),
        0.64 * STEP * V.clip(None, 0).mean(0).sum() + 26 * V.min(),
    ]
    return found


def table():
    """At the tenth points and wherever the girder changes."""
    file = read_file(open_source(TABULATED, {}))
    changes = {region.until / 12 for regions in file.regions().values() for region in regions}
    rows = {}
    for span in range(SPANS):
        places = {round(x, 2) for x in (*np.linspace(0, L, 11), *(x - span * L for x in changes))}
        for x in sorted(x for x in places if 0 <= x <= L):
            for name, values in effects(span, x).items():
                cells = ["" if value is None else f"{round(value, 2) + 0.0:.2f}" for value in values]
                rows.setdefault(name, []).append(",".join([name, str(span + 1), f"{x + 0.0:g}", *cells]))
    header = "load,span,x (ft),M_max (kip-ft),M_min (kip-ft),V_max (kip),V_min (kip)"
    return "\n".join([header, *(row for listed in rows.values() for row in listed)]) + "\n"


if __name__ == "__main__":
    TABLE.write_text(table())
