"""Bridges that many tests share, and the whole book of one as blocks."""

from unittest import mock

import adbox_calc as ab
from adbox_calc.publish import notebooks

AWKWARD_NAME = r'#5 @ 6" $12 a_b <x> \new *c* =1+1'
LONG_VEHICLE = {
    "name": "35-axle",
    "loads": [14] + [18.5, 20] * 17,
    "spacings": [14] + [4.5, 4.5, 12] * 11,
    "permit": "single-trip",
}


def sample(number=15, method=None, **changes):
    bridge = ab.load(f"sample-{number}", method)
    return bridge.replace(**changes) if changes else bridge


def damaged(**changes):
    return sample(
        15,
        "aashto",
        rating={"beam": "both", "service": ["design", "permit"], "condition_rating": 4},
        layers=[
            {"count": 20, "height": 2, "debonded": [{"count": 4, "length": 6}]},
            {"count": 2, "height": 4},
            {"count": 2, "height": 24},
        ],
        damage={
            "lost_strands": [
                {"layer": 1, "count": 6, "start": 20, "end": 26, "beam": "exterior"},
                {"layer": 1, "count": 3, "start": 40, "end": 46},
            ],
            "stirrup_loss": [{"loss": 70, "start": 45, "end": 55}],
            "failed_shear_keys": "exterior",
        },
        vehicles=[LONG_VEHICLE],
    ).replace(**changes)


def inspected(*observed, method="aashto", **changes):
    """Sample 15 with its strands in their places, and with what was ``observed`` on it."""
    layers = [{"count": 20, "height": 2, "spacing": 2}, {"count": 4, "height": 4, "across": [3, 5, 43, 45]}]
    return sample(15, method, **{"layers": layers, "observed": list(observed), **changes})


def book_blocks(calc):
    """What the cells of the notebook of its book show, in their order."""
    cells = [cell["source"] for cell in notebooks.bundled(calc._NOTEBOOK)["cells"]]
    names = [cell.removeprefix("calc.") for cell in cells if cell.startswith("calc.")]
    return [block for name in names for block in getattr(calc, name).blocks]


def undrawn_blocks(calc):
    """The same with blank figures, for tests that read only words and equations: drawing is most of a book's time."""
    with mock.patch("matplotlib.figure.Figure.savefig"):
        return book_blocks(calc)


def factor(bridge, effect=None, vehicle="HL-93", level="inventory"):
    rating = ab.calculate(bridge).rating(vehicle, level if vehicle == "HL-93" else None)
    return min(check.rf for check in rating.checks if effect in (None, check.effect))
