"""The invented bridges of the lessons on plans, review and the capstone."""

import functools
from pathlib import Path
from typing import Any

from adbox_calc.box_beam.bridge import BoxBeamBridge
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.reading.source import Source
from adbox_calc.reading.values import Choice, checked

_NAMES = Choice("A", "B", "submitted")
_BARS = {"size": "#4", "legs": 2}
# What the rater of the submitted book is supposed to have done, and the input that came of it.
PLANTED: dict[str, dict[str, Any]] = {
    "Took the area of the heavier half-inch strand": {"strands": {"area": "0.167 in^2"}},
    "Took the wearing surface of the plans, without the overlay": {"loads": {"surfacing_thickness": "1.5 in"}},
    "Kept the condition rating of an earlier inspection": {"rating": {"condition_rating": 6}},
    "Missed where the stirrups open up": {"rebar": {"stirrups": [{"until": "33.25 ft", **_BARS, "spacing": "6 in"}]}},
    "Gave both barriers' weight for each side": {"loads": {"barrier": "0.9 kip/ft"}},
}


def _read(name: str) -> BoxBeamBridge:
    file = f"training-bridge-{name.lower()}.toml"
    return BoxBeamBridge(Source((Path(__file__).with_name("data") / file).read_text(encoding="utf-8"), file))


def with_errors(*errors: str) -> BoxBeamBridge:
    """Bridge A with these of the planted ``errors``."""
    bridge = _read("A")
    for error in errors:
        bridge = bridge.replace(**PLANTED[error])
    return BoxBeamBridge(Source(bridge.to_toml(), "submitted.toml"))


def training_bridge(name: str) -> BoxBeamBridge:
    """An invented bridge: "A" or "B" as its papers have it, or A as it was "submitted" for review, with errors."""
    name = checked("name", name, _NAMES)
    return with_errors(*PLANTED) if name == "submitted" else _read(name)


@functools.cache
def rated(name: str) -> BoxBeamCalculation:
    return BoxBeamCalculation(training_bridge(name))


@functools.cache
def with_one_put_right() -> dict[str, BoxBeamCalculation]:
    """For each planted error, the submitted bridge without it."""
    return {error: BoxBeamCalculation(with_errors(*(one for one in PLANTED if one != error))) for error in PLANTED}
