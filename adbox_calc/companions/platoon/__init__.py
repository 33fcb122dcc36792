"""Load rating for truck platoons, after Steelman, Puckett, Linzell and Yang (2023).

girder = rate_girder("platoon-example")
platoons = rate_box_beams("platoon-example-box-beam")
"""

import os
from pathlib import Path
from typing import TYPE_CHECKING

from adbox_calc.reading.source import Source, open_source

if TYPE_CHECKING:
    from adbox_calc.companions.platoon.box_beam.calculation import BoxBeamPlatoons
    from adbox_calc.companions.platoon.girder.calculation import GirderCalculation

__all__ = ["rate_box_beams", "rate_girder"]
_EXAMPLES = {path.stem: path for path in sorted(Path(__file__).parent.glob("*-example*.toml"))}


def rate_girder(file: "str | os.PathLike[str] | Source") -> "GirderCalculation":
    """Rate a ``file`` of ``kind = "platoon"``, or a bundled one. Raises InputError with every problem."""
    from adbox_calc.companions.platoon.girder.calculation import GirderBridge, GirderCalculation

    return GirderCalculation(GirderBridge(open_source(file, _EXAMPLES)))


def rate_box_beams(
    file: "str | os.PathLike[str] | Source", method: str | None = None, form: str = "standard"
) -> "BoxBeamPlatoons":
    """Rate a bridge ``file`` that has ``[[platoons]]``. ``method`` and ``form`` are as for the bridge alone."""
    from adbox_calc.companions.platoon.box_beam.calculation import BoxBeamPlatoons, load_with_platoons

    return BoxBeamPlatoons(load_with_platoons(open_source(file, _EXAMPLES), method), form)
